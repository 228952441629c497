"""The password of a source reaches no output, report, log or error."""

from urllib.parse import quote

import pytest
from qgis.core import Qgis, QgsApplication, QgsProcessingException, QgsVectorLayer

SQUARES = """
CREATE TABLE lots AS SELECT id, id % 2 AS emu, 1 - id % 2 AS wren,
    ST_MakeEnvelope(id * 1000, 0, id * 1000 + 1000, 1000, 3857)::geometry(Polygon, 3857) AS geom
    FROM generate_series(1, 4) id;
CREATE TABLE seen AS SELECT id, 'Emu' AS species, ST_Centroid(geom)::geometry(Point, 3857) AS geom FROM lots;
CREATE TABLE ranges AS SELECT id, 'Emu' AS species, geom FROM lots;
CREATE TABLE zones AS SELECT id, 'z' || id AS zone, id - 1 AS cost, id - 1 AS contribution, geom
    FROM lots WHERE id < 3;
CREATE TABLE west AS SELECT id, geom FROM lots WHERE id < 3;
CREATE TABLE east AS SELECT id, geom FROM lots WHERE id > 2;
"""
TABLES = ("lots", "seen", "ranges", "west", "east", "zones")


def through_gdal(server, table):
    """Processing in 3.22 can't open such a source from its text."""
    source = server.ogr(table)
    return source if Qgis.versionInt() >= 34400 else QgsVectorLayer(source, source, "ogr")


FORMS = {
    "gdal": through_gdal,
    "postgres": lambda server, table: f"postgres://{server.uri(table)}",
    "virtual": lambda server, table: f"virtual://?layer=postgres:{quote(server.uri(table), safe='')}:t:UTF-8",
}
RUNS = {
    "select": {"INPUT": "lots", "MAX_PARCELS": 2, "PREVIOUS": "west", "REGION_FIELD": "id"},
    "zoning": {"INPUT": "lots", "ZONES": "zones", "PREVIOUS": "west", "REGION_FIELD": "id"},
    "evaluate": {"INPUT": "lots", "RESERVES": "west"},
    "compare": {"INPUT": "lots", "PLANS": ["west", "east"]},
    "tabulatepoints": {"INPUT": "lots", "POINTS": "seen"},
    "tabulateranges": {"INPUT": "lots", "RANGES": ["ranges"]},
}


@pytest.fixture
def land(postgis):
    postgis.sql(SQUARES + "".join(f"ALTER TABLE {table} ADD PRIMARY KEY (id);" for table in TABLES))
    return postgis


def every_output(tool, folder):
    outputs = QgsApplication.processingRegistry().algorithmById(tool).destinationParameterDefinitions()
    return {each.name(): folder / f"{each.name()}.{each.defaultFileExtension()}" for each in outputs}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", RUNS)
def test_outputs_hold_no_password(run, feedback, land, tmp_path, name, form):
    def given(value):
        if isinstance(value, list):
            return list(map(given, value))
        return FORMS[form](land, value) if value in TABLES else value

    tool = f"hsreserve:{name}"
    inputs = {key: given(value) for key, value in RUNS[name].items()}
    results = run(tool, **inputs, **every_output(tool, tmp_path))

    files = list(tmp_path.iterdir())
    assert files
    assert [file.name for file in files if b"Sesame" in file.read_bytes()] == []
    assert "Sesame" not in f"{feedback.log} {results}"


@pytest.mark.parametrize("form", FORMS)
def test_an_error_holds_no_password(run, feedback, land, form):
    with pytest.raises(QgsProcessingException, match="absent") as error:
        run(
            "hsreserve:select",
            INPUT=FORMS[form](land, "lots"),
            COST_FIELD="absent",
            BUDGET=1,
            OUTPUT="memory:",
        )
    assert "Sesame" not in f"{feedback.log} {error.value}"
