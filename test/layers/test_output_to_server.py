"""Tables on a server get the protection that files have."""

import os
from urllib.parse import quote

import pytest
from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from .test_output import fail, write

pytestmark = pytest.mark.usefixtures("provider")


@pytest.fixture
def land(postgis):
    postgis.sql(
        "CREATE TABLE lots (id serial PRIMARY KEY, name text CHECK (name <> 'bad'), "
        "geom geometry(MultiPolygon, 3857)); INSERT INTO lots (name) VALUES ('keep')"
    )
    return postgis


def tables(server):
    """{table: the names in it}"""
    names = [name for [name] in server.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")]
    return {name: [cell for [cell] in server.sql(f'SELECT name FROM "{name}" ORDER BY id')] for name in names}


def assert_refused(server, message, parameters, **options):
    before = tables(server)
    with pytest.raises(QgsProcessingException, match=message) as error:
        write(parameters, **options)
    assert "Traceback" not in str(error.value)
    assert "Sesame" not in str(error.value)
    assert tables(server) == before


def appending_to(destination):
    mapping = QgsRemappingSinkDefinition()
    mapping.addMappedField("name", QgsProperty.fromField("name"))
    definition = QgsProcessingOutputLayerDefinition(destination)
    definition.setRemappingDefinition(mapping)
    return definition


OUTPUTS = [
    'postgis:{login} table="public"."{table}" (geom)',
    'postgres://{login} port=5432 table="{table}" (geom)',
    "ogr:dbname='PG:{login}' table=\"{table}\" (geom)",
]


@pytest.mark.parametrize("output", OUTPUTS)
def test_a_rerun_replaces_the_table_and_leaves_no_other(land, output):
    context, output = QgsProcessingContext(), output.format(login=land.login, table="plan")
    write({"OUTPUT": output})
    result = write(
        {"OUTPUT": QgsProcessingOutputLayerDefinition(output, QgsProject.instance())},
        context,
        names=["Kākā"],
    )
    assert tables(land) == {"lots": ["keep"], "plan": ["Kākā"]}
    assert list(context.layersToLoadOnCompletion()) == [result["OUTPUT"]]
    assert QgsProcessingUtils.mapLayerFromString(result["OUTPUT"], context).isSpatial()


def test_a_table_without_shapes_may_have_any_name(land):
    write({"OUTPUT": "memory:", "TABLE": "postgres://" + land.uri("It's $$ A; plan")})
    assert land.sql('SELECT name FROM "It\'s $$ A; plan"') == [["a"], ["b"]]


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize(
    "source",
    [
        "postgres://{uri}",
        "postgres://{login} key='id' table=\"(SELECT * FROM lots)\" (geom)",
        "postgres://{login} key='id' table=\"seen\" (geom)",
        "PG:{login}|layername=lots",
        "PG:{login} tables=lots",
        "PG:postgresql:///land?host={folder}&user=planner&password={password}|layername=public.lots",
        "virtual://?layer=postgres:{encoded}:lots:UTF-8",
    ],
)
def test_the_table_of_an_input_is_kept(land, source, output):
    land.sql("CREATE VIEW seen AS SELECT * FROM lots")
    uri = land.uri("lots")
    source = source.format(uri=uri, encoded=quote(uri, safe=""), password=land.password, **vars(land))
    output = output.format(login=land.login, table="lots")
    assert_refused(land, "would overwrite an input", {"INPUT": source, "OUTPUT": output})


def test_an_output_may_lie_beside_an_input(land):
    layer = QgsVectorLayer(land.uri("lots"), "Lots", "postgres")
    write({"INPUT": layer, "OUTPUT": "postgis:" + land.uri("Lots")})
    assert tables(land) == {"lots": ["keep"], "Lots": ["a", "b"]}


def test_two_outputs_to_one_table_are_refused(land):
    first, second = (output.format(login=land.login, table="plan") for output in OUTPUTS[:2])
    assert_refused(land, "Two outputs", {"OUTPUT": first, "TABLE": second})


def test_a_table_that_a_view_depends_on_is_refused_before_the_work(land):
    land.sql("CREATE VIEW seen AS SELECT * FROM lots")
    assert_refused(land, "depend on it", {"OUTPUT": "postgis:" + land.uri("lots")}, last=fail)


@pytest.mark.parametrize("provider_key", ["postgis", "nosuch"])
def test_a_database_that_cannot_be_reached_is_refused_before_the_work(land, provider_key):
    output = f"{provider_key}:" + land.uri("lots").replace("dbname=land", "dbname=sea")
    assert_refused(land, "can't be written", {"OUTPUT": output}, last=fail)


def test_a_failed_run_leaves_the_tables_as_they_were(land, tmp_path, monkeypatch):
    outputs = {"OUTPUT": "postgis:" + land.uri("lots"), "TABLE": "postgis:" + land.uri("new")}
    assert_refused(land, "It went wrong", outputs, last=fail)
    if Qgis.versionInt() >= 34400:  # 3.22 makes a key of its own
        by_name = {"OUTPUT": "postgis:" + land.uri("lots", key="name")}
        assert_refused(land, "duplicate key", by_name, names=["twin", "twin"])

    def deny(source, target):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "replace", deny)  # after the tables have gone into place
    assert_refused(land, "Access is denied", {**outputs, "PAGE": tmp_path / "page.html"})


def test_rows_are_appended_all_or_none(land):
    land.sql("CREATE TABLE strict (id serial PRIMARY KEY, name text CHECK (name <> 'a'))")
    lots, strict = "postgres://" + land.uri("lots"), "postgres://" + land.uri("strict", geometry="")
    assert_refused(land, "check constraint", {"OUTPUT": appending_to(lots)}, names=["good", "bad"])
    assert_refused(land, "check constraint", {"OUTPUT": appending_to(lots), "TABLE": appending_to(strict)})
    write({"OUTPUT": appending_to(lots)})
    assert tables(land)["lots"] == ["keep", "a", "b"]
