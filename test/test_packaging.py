"""The four ways to install: the zip, a clone in the plugins folder, a wheel, and a git URL."""

import configparser
import email
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest

# The richest parcel, a, is left out: b and c hold all six species between them.
PARCELS = "parcel,s1,s2,s3,s4,s5,s6\na,1,1,1,1,0,0\nb,1,1,0,0,1,0\nc,0,0,1,1,0,1\n"
NOTEBOOK = """
import importlib.util, json, hs_algorithm as hs
matrix = [[1, 1, 1, 1, 0, 0], [1, 1, 0, 0, 1, 0], [0, 0, 1, 1, 0, 1]]
result = hs.solve(hs.Problem(hs.Occurrences.from_matrix(matrix, parcels="abc"), max_parcels=2))
others = [name for name in ("qgis", "scipy") if importlib.util.find_spec(name)]
print(json.dumps([sorted(result.best.parcels), hs.__file__, others]))
"""


def call(*command, **options):
    process = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def pip(command, *arguments):
    call(sys.executable, "-m", "pip", command, "--no-deps", "--no-index", "--no-build-isolation", *arguments)


@pytest.fixture(scope="module")
def metadata(root):
    parser = configparser.ConfigParser()
    parser.read(root / "metadata.txt", encoding="utf-8")
    return parser["general"]


@pytest.fixture(scope="module")
def repository(root, tmp_path_factory):
    """A git repository of the tree as it stands, uncommitted changes included."""
    path = tmp_path_factory.mktemp("git") / "repository.git"
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment["GIT_CONFIG_GLOBAL"] = os.devnull
    git = ("git", "-c", "user.name=Test", "-c", "user.email=", f"--git-dir={path}", f"--work-tree={root}")
    call("git", "init", "--bare", path, env=environment)
    call(*git, "add", "--all", env=environment)
    call(*git, "commit", "--message=Snapshot", env=environment)
    return path


def check_main_job(profile, folder):
    (folder / "parcels.csv").write_text(PARCELS)
    results = profile.run(
        "hsreserve:select",
        INPUT=folder / "parcels.csv",
        MAX_PARCELS=2,
        OUTPUT=folder / "best.csv",
        OUTPUT_REPORT=folder / "report.html",
    )
    assert (results["SPECIES_COVERED"], results["PROVEN_OPTIMAL"]) == (6, True)
    assert sorted(line[0] for line in (folder / "best.csv").read_text().splitlines()[1:]) == ["b", "c"]
    assert "2 parcels cover all 6 species." in (folder / "report.html").read_text("utf-8")


def check_library(site, metadata):
    [info] = site.glob("*.dist-info")
    fields = email.message_from_string((info / "METADATA").read_text("utf-8"))
    assert fields["Version"] == metadata["version"]
    assert [need for need in fields.get_all("Requires-Dist") if "extra" not in need] == ["numpy>=1.20"]
    assert {path.name for path in site.iterdir()} == {"hs_algorithm", info.name}
    assert (site / "hs_algorithm" / "py.typed").exists()
    assert not (site / "hs_algorithm" / "report").exists()  # it needs Qt and Jinja2

    for path in Path(np.__file__).parents[1].glob("numpy*"):
        (site / path.name).symlink_to(path)
    # With -E and -S, Python sees the standard library and this folder, and nothing else.
    parcels, location, others = json.loads(call(sys.executable, "-E", "-S", "-c", NOTEBOOK, cwd=site))
    assert parcels == ["b", "c"]
    assert Path(location).parents[1].samefile(site)
    assert others == []


def test_zip_meets_the_rules_of_the_plugin_repository(plugin_zip, metadata):
    with zipfile.ZipFile(plugin_zip) as archive:
        paths = [Path(name) for name in archive.namelist()]
    [folder] = {path.parts[0] for path in paths}
    inside = {path.relative_to(folder).as_posix() for path in paths}

    assert folder.isidentifier()
    assert plugin_zip.stat().st_size < 25e6
    assert {"__init__.py", "metadata.txt", "LICENSE", metadata["icon"]} <= inside
    assert [name for name in inside if name.startswith("test") or "__pycache__" in name or "/." in name] == []
    for key in ("name", "qgisMinimumVersion", "description", "about", "version", "author", "email"):
        assert metadata[key]


def test_zip_runs_the_main_job_in_an_empty_profile(qgis_process, tmp_path):
    check_main_job(qgis_process, tmp_path)


def test_clone_in_the_plugins_folder_runs_the_main_job(repository, empty_profile, tmp_path):
    call("git", "clone", repository, empty_profile.plugins / "any-folder-name")
    empty_profile.enable("any-folder-name")
    check_main_job(empty_profile, tmp_path)


def test_wheel_solves_with_numpy_alone(root, metadata, tmp_path):
    pip("wheel", "--wheel-dir", tmp_path, root)
    pip("install", "--target", tmp_path / "site", *tmp_path.glob("*.whl"))
    check_library(tmp_path / "site", metadata)


def test_install_from_a_git_url_solves_with_numpy_alone(repository, metadata, tmp_path):
    pip("install", "--target", tmp_path, f"git+{repository.as_uri()}")
    check_library(tmp_path, metadata)


def test_demo_says_where_its_layers_are(root, tmp_path):
    from qgis.core import QgsVectorLayer

    printed = call(root / "scripts" / "demo", tmp_path / "a folder")

    assert f"The layers are in {tmp_path / 'a folder'}." in printed
    assert QgsVectorLayer(str(tmp_path / "a folder" / "best.gpkg")).featureCount() == 10
