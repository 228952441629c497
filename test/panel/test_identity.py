"""A remembered parcel is found again, or is known to be gone. It is never taken for another."""

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm.panel.state.reading import Reading
from hs_reserve_selection.hs_algorithm.panel.state.tools import tool_for
from hs_reserve_selection.hs_algorithm.question import Question
from hs_reserve_selection.hs_algorithm.toolbox.options.group import Options

# Two halves of one square, with the same box and area, and two more squares.
SHAPES = {
    "lower": "POLYGON((0 0, 100 0, 100 100, 0 0))",
    "upper": "POLYGON((0 0, 100 100, 0 100, 0 0))",
    "middle": "POLYGON((100 0, 200 0, 200 100, 100 100, 100 0))",
    "east": "POLYGON((200 0, 300 0, 300 100, 200 100, 200 0))",
}
GROWN = "POLYGON((200 0, 500 0, 500 100, 200 100, 200 0))"


def saved(path, shapes):
    layer = QgsVectorLayer("Polygon?crs=EPSG:32633&field=name:string&field=otter:integer", "", "memory")
    for name, shape in shapes.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name, 1])
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return QgsVectorLayer(str(path), "parcels")


def read(layer, **values):
    """The register, and the name of the parcel that each label stands for."""
    project = QgsProject()
    project.addMapLayer(layer)
    question = Question("min_set", {"INPUT": layer.id(), "SPECIES_FIELDS": ["otter"], **values})
    options = Options.for_question(tool_for(question).create(), question, project)
    reading = Reading(question, options, None, QgsProcessingFeedback())
    names = [layer.getFeature(each)["name"] for each in reading.parcels.feature_ids]
    return reading.register, dict(zip(reading.parcels.labels, names))


def matches(before, after):
    """The name that each parcel had, with the name of the one that it is taken for now."""
    (old, old_names), (new, new_names) = before, after
    found = new.find(map(old.identity, old.labels))
    return {old_names[identity.label]: new_names[label] for identity, label in found.items()}


@pytest.mark.parametrize(("first", "second"), [("shp", "shp"), ("gpkg", "gpkg"), ("shp", "gpkg")])
def test_renumbered_parcels_are_known_by_their_shapes(provider, tmp_path, first, second):
    before = read(saved(tmp_path / f"a.{first}", SHAPES))
    after = read(saved(tmp_path / f"b.{second}", dict(list(SHAPES.items())[1:])))

    assert matches(before, after) == {"upper": "upper", "middle": "middle", "east": "east"}


@pytest.mark.parametrize(("extension", "gone"), [("gpkg", set()), ("shp", {"east"})])
def test_only_a_key_finds_a_parcel_that_was_reshaped(provider, tmp_path, extension, gone):
    before = read(saved(tmp_path / f"a.{extension}", SHAPES))
    after = read(saved(tmp_path / f"b.{extension}", {**SHAPES, "east": GROWN}))

    assert matches(before, after) == {name: name for name in SHAPES.keys() - gone}


def test_an_id_field_outranks_the_shape_and_may_be_chosen_or_dropped(provider, tmp_path):
    unnamed = read(saved(tmp_path / "a.shp", SHAPES))
    named = read(saved(tmp_path / "b.shp", SHAPES), ID_FIELD="name")
    moved = read(saved(tmp_path / "c.shp", dict(zip(SHAPES, reversed(SHAPES.values())))), ID_FIELD="name")

    for before, after in (unnamed, named), (named, unnamed), (named, moved):
        assert matches(before, after) == {name: name for name in SHAPES}


def test_a_database_is_known_by_its_own_key(provider, postgis):
    """QGIS numbers the rows of a table with a text key as it meets them."""
    rows = ", ".join(f"('{name}', 1, ST_GeomFromText('{shape}', 32633))" for name, shape in SHAPES.items())
    postgis.sql("CREATE TABLE parcels (name text PRIMARY KEY, otter int, geom geometry(Polygon, 32633))")
    postgis.sql(f"INSERT INTO parcels VALUES {rows}")
    before = read(QgsVectorLayer(postgis.uri("parcels", key="name"), "parcels", "postgres"))

    postgis.sql("DELETE FROM parcels WHERE name = 'lower'")
    postgis.sql(f"UPDATE parcels SET geom = ST_GeomFromText('{GROWN}', 32633) WHERE name = 'east'")
    after = read(QgsVectorLayer(postgis.uri("parcels", key="name"), "parcels", "postgres"))

    assert matches(before, after) == {"upper": "upper", "middle": "middle", "east": "east"}
