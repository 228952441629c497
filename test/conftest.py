"""Makes the checkout importable as `hs_reserve_selection`, whatever its folder is called; shared fixtures."""

import gc
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "hs_reserve_selection"

spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[PACKAGE])


@pytest.fixture(scope="session")
def root():
    """The checkout."""
    return ROOT


@pytest.fixture(scope="session")
def real_data():
    """The folder of public data sets, which is not part of the repository."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip(f"{folder} is absent")
    return folder


@pytest.fixture(scope="session")
def provider(qgis_processing):
    from hs_reserve_selection.plugin import ReserveSelectionPlugin

    plugin = ReserveSelectionPlugin()
    plugin.initProcessing()
    yield
    close_leaked_layers()
    plugin.unload()


def close_leaked_layers():
    """PyQGIS keeps the frames of an exception forever, and closing their layers after QGIS exits crashes."""
    from qgis.core import QgsMapLayer, QgsProcessingContext
    from qgis.PyQt import sip

    for item in gc.get_objects():
        is_layer = isinstance(item, (QgsMapLayer, QgsProcessingContext))
        if is_layer and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture
def feedback():
    """Records the whole `log` and its `warnings` as text, and each `progress_values` as it is set."""
    from qgis.core import QgsProcessingFeedback

    class Recorder(QgsProcessingFeedback):
        def __init__(self):
            super().__init__()
            self.log = self.warnings = ""
            self.progress_values = []
            self.progressChanged.connect(self.progress_values.append)

        def pushInfo(self, text):
            self.log += text + "\n"

        def pushWarning(self, text):
            self.log += text + "\n"
            self.warnings += text + "\n"

        def reportError(self, text, fatalError=False):
            self.pushWarning(text)

    return Recorder()


@pytest.fixture
def run(provider, feedback):
    """run("hsreserve:select", INPUT=...) gives the outputs, as `processing.run` does, and logs to `feedback`.

    A refusal raises QgsProcessingException. So would a crash, so that fails the test instead.
    """
    import processing
    from qgis.core import QgsProcessingException

    def run_algorithm(algorithm, context=None, **parameters):
        parameters = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
        try:
            return processing.run(algorithm, parameters, feedback=feedback, context=context)
        except QgsProcessingException as error:
            if "Traceback" in str(error):
                pytest.fail(f"{algorithm} crashed:\n{error}", pytrace=False)
            raise

    return run_algorithm


class Profile:
    """An empty QGIS profile, and `qgis_process` running in it."""

    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            k: v for k, v in os.environ.items() if k not in ("QGIS_PLUGINPATH", "QGIS_OPTIONS_PATH")
        }
        self.environment.update(QGIS_CUSTOM_CONFIG_PATH=str(folder), XDG_CONFIG_HOME=str(folder))

    def call(self, *arguments):
        """The finished process, whether or not it succeeded."""
        command = ["qgis_process", *map(str, arguments)]
        return subprocess.run(
            command, cwd=self.folder, env=self.environment, capture_output=True, text=True, timeout=600
        )

    def enable(self, plugin):
        process = self.call("plugins", "enable", plugin)
        assert process.returncode == 0, process.stdout + process.stderr

    def attempt(self, algorithm, **parameters):
        """The finished process of one algorithm. A list gives its parameter once for each item."""
        lists = {key: value if isinstance(value, list) else [value] for key, value in parameters.items()}
        pairs = [f"{key}={value}" for key, values in lists.items() for value in values]
        return self.call("run", algorithm, "--json", "--", *pairs)

    def run(self, algorithm, **parameters):
        """The outputs of one algorithm, which must succeed."""
        process = self.attempt(algorithm, **parameters)
        assert process.returncode == 0, process.stdout + process.stderr
        return json.loads(process.stdout)["results"]


@pytest.fixture
def empty_profile(tmp_path):
    return Profile(tmp_path / "profile")


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    path = tmp_path_factory.mktemp("dist") / f"{PACKAGE}.zip"
    subprocess.run([sys.executable, ROOT / "scripts" / "build_zip.py", path], check=True)
    return path


@pytest.fixture(scope="session")
def qgis_process(plugin_zip, tmp_path_factory):
    """A `Profile` with the plugin installed from the zip."""
    profile = Profile(tmp_path_factory.mktemp("profile"))
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(profile.plugins)
    profile.enable(PACKAGE)
    return profile


class Postgis:
    """The database `land`, which asks for a password. It listens only on a socket in `folder`."""

    password = "Open/Sesame42"  # pragma: allowlist secret

    def __init__(self, folder):
        self.folder = folder
        self.login = f"dbname=land host={folder} user=planner password={self.password}"

    def sql(self, statements):
        """The rows of the last statement, as lists of text."""
        output = self.call("psql", self.login, "-XqAt", "-v", "ON_ERROR_STOP=1", "-c", statements)
        return [line.split("|") for line in output.splitlines()]

    def uri(self, table, geometry="geom", key="id"):
        """For the provider "postgres". Put postgres:// before it for an input, and postgis: for an output."""
        column = f" ({geometry})" if geometry else ""
        return f'{self.login} key=\'{key}\' table="public"."{table}"{column}'

    def ogr(self, table):
        """The same table, as GDAL names it."""
        return f"PG:{self.login}|layername={table}"

    def load(self, path, table):
        """Copy a file's layer in, with the key `id` and the shapes in `geom`."""
        names = ["-nln", table, "-lco", "FID=id", "-lco", "GEOMETRY_NAME=geom", "-lco", "PRECISION=NO"]
        subprocess.run(["ogr2ogr", f"PG:{self.login}", path, *names, "-nlt", "PROMOTE_TO_MULTI"], check=True)

    def call(self, program, *arguments):
        command = [Path(os.environ["POSTGIS_BIN"], program), *arguments]
        user = "nobody" if os.geteuid() == 0 else None  # the server refuses to run as root
        process = subprocess.run(command, cwd=self.folder, user=user, capture_output=True, text=True)
        assert process.returncode == 0, process.stdout + process.stderr
        return process.stdout


@pytest.fixture(scope="session")
def postgis_server():
    assert "POSTGIS_BIN" in os.environ, "There is no PostGIS here. `make test` fetches one."
    with tempfile.TemporaryDirectory() as folder:  # pytest's own is closed to other users
        if os.geteuid() == 0:
            shutil.chown(folder, "nobody")
        server = Postgis(folder)
        Path(folder, "password").write_text(server.password)
        login = ["--username=planner", "--pwfile=password", "--auth=scram-sha-256"]
        server.call("initdb", "data", *login, "--encoding=UTF8", "--no-locale", "--no-sync")
        options = f"-c listen_addresses='' -c unix_socket_directories={folder} -c fsync=off"
        server.call("pg_ctl", "start", "--pgdata=data", "--log=log", "--options", options)
        try:
            server.call("psql", f"{server.login} dbname=postgres", "-c", "CREATE DATABASE land")
            server.sql("CREATE SCHEMA gis; CREATE EXTENSION postgis SCHEMA gis")
            server.sql("ALTER DATABASE land SET search_path = public, gis")
            yield server
        finally:
            server.call("pg_ctl", "stop", "--pgdata=data", "--mode=immediate")


@pytest.fixture
def postgis(postgis_server):
    """A `Postgis` with no tables."""
    postgis_server.sql("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
    return postgis_server
