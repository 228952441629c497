"""Safe writing, through a small algorithm that copies its input and can be made to fail."""

import csv
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm import InputError
from hs_reserve_selection.hs_algorithm.layers import compat
from hs_reserve_selection.hs_algorithm.layers.write.places import Place
from hs_reserve_selection.hs_algorithm.toolbox.algorithm import Algorithm

pytestmark = pytest.mark.usefixtures("provider")


class Writer(Algorithm):
    def __init__(self, names=("a", "b"), columns=("name",), last=lambda feedback: None):
        super().__init__()
        self.options = names, columns, last

    def createInstance(self):
        return Writer(*self.options)

    def name(self):
        return "writer"

    def displayName(self):
        return "Writer"

    def initAlgorithm(self, config=None):
        self.add(QgsProcessingParameterFeatureSource("INPUT", "Input", [compat.ANY_TABLE], optional=True), "")
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", "Layer"), "")
        self.add(QgsProcessingParameterFeatureSink("TABLE", "Table", optional=True), "")
        self.add(QgsProcessingParameterFileDestination("PAGE", "Page", optional=True), "")

    def execute(self, parameters, context, feedback, outputs):
        names, columns, last = self.options
        fields = [compat.field(column, str, "An alias") for column in columns]
        rows = [[name] * len(columns) for name in names]
        square = QgsGeometry.fromWkt("MultiPolygon(((0 0, 1 0, 1 1, 0 1, 0 0)))")
        outputs.write_layer(
            "OUTPUT",
            fields,
            [(square, row) for row in rows],
            compat.WKB_MULTIPOLYGON,
            QgsCoordinateReferenceSystem("EPSG:3857"),
            name="Squares",
            style=lambda layer: layer.setOpacity(0.25),
        )
        outputs.write_table("TABLE", fields, rows)
        outputs.write_file("PAGE", "text")
        last(feedback)
        return {"COUNT": len(rows)}


def write(parameters, context=None, **options):
    algorithm = Writer(**options).create()
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    context = context or QgsProcessingContext()
    return algorithm.run(parameters, context, QgsProcessingFeedback(), {}, False)[0]


def layer_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def names_in(source):
    return [feature.attributes()[-1] for feature in QgsVectorLayer(str(source)).getFeatures()]


def fail(feedback):
    raise InputError("It went wrong.")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_rows_reach_the_file_and_a_second_run_replaces_them(tmp_path, suffix):
    path = tmp_path / f"out.{suffix}"
    write({"OUTPUT": path})
    assert write({"OUTPUT": path}, names=["c"]) == {"OUTPUT": str(path), "COUNT": 1}
    assert names_in(path) == ["c"]


@pytest.mark.parametrize("suffix", ["shp", "dbf"])
def test_a_table_saved_as_a_shapefile_loads_from_its_dbf(tmp_path, suffix):
    context, dbf = QgsProcessingContext(), str(tmp_path / "out.dbf")
    table = QgsProcessingOutputLayerDefinition(str(tmp_path / f"out.{suffix}"), QgsProject.instance())
    assert write({"OUTPUT": "memory:", "TABLE": table}, context)["TABLE"] == dbf
    assert list(context.layersToLoadOnCompletion()) == [dbf]
    assert names_in(dbf) == ["a", "b"]


def test_a_geopackage_opens_with_its_style_and_aliases(tmp_path):
    layer = QgsVectorLayer(write({"OUTPUT": tmp_path / "out.gpkg"})["OUTPUT"])
    assert layer.opacity() == 0.25
    assert layer.fields().field("name").alias() == "An alias"


@pytest.mark.parametrize("file", [None, "out.shp", "out.gpkg"])
def test_a_layer_that_will_load_is_named_and_styled(tmp_path, file):
    context = QgsProcessingContext()
    destination = str(tmp_path / file) if file else "TEMPORARY_OUTPUT"
    output = write(
        {"OUTPUT": QgsProcessingOutputLayerDefinition(destination, QgsProject.instance())}, context
    )
    assert context.layerToLoadOnCompletionDetails(output["OUTPUT"]).name == "Squares"
    assert QgsProcessingUtils.mapLayerFromString(output["OUTPUT"], context).opacity() == 0.25


@pytest.mark.parametrize("form", ["{}", "{}|layername=all", layer_in("{}", "all")])
def test_other_layers_of_a_geopackage_are_kept(tmp_path, form):
    path = tmp_path / "all.gpkg"
    write({"OUTPUT": layer_in(path, "precious")}, names=["keep"])
    result = write({"OUTPUT": form.format(path)})
    assert names_in(result["OUTPUT"]) == ["a", "b"]
    assert names_in(f"{path}|layername=precious") == ["keep"]


def test_an_output_may_join_the_input_in_its_geopackage(tmp_path):
    path = tmp_path / "in.gpkg"
    write({"OUTPUT": path})
    write({"INPUT": path, "OUTPUT": layer_in(path, "one"), "TABLE": layer_in(path, "two")})
    assert sorted(Place(path).layers()) == ["in", "one", "two"]


@pytest.mark.parametrize(
    ("source", "key", "output"),
    [
        ("in.gpkg", "OUTPUT", "{}/in.gpkg"),
        ("in.gpkg", "OUTPUT", "{}/in"),
        ("in.gpkg", "OUTPUT", "{}/link.gpkg"),
        ("in.gpkg", "OUTPUT", layer_in("{}/in.gpkg", "IN")),
        ("in.gpkg", "PAGE", "{}/in.gpkg"),
        ("in.shp", "TABLE", "{}/in.dbf"),
    ],
)
@pytest.mark.parametrize("loaded", [False, True])
def test_an_input_is_never_overwritten(tmp_path, source, key, output, loaded):
    path = write({"OUTPUT": tmp_path / source}, names=["keep"])["OUTPUT"]
    (tmp_path / "link.gpkg").symlink_to(path)
    given = QgsVectorLayer(path) if loaded else path
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        write({"INPUT": given, "OUTPUT": "memory:", key: output.format(tmp_path)})
    assert names_in(path) == ["keep"]


@pytest.mark.parametrize(
    ("table", "message"),
    [("out.gpkg", "Two outputs"), ("absent/table.csv", "folder does not exist"), ("", "is a folder")],
)
def test_a_bad_output_is_refused_before_anything_is_written(tmp_path, table, message):
    with pytest.raises(QgsProcessingException, match=message) as error:
        write({"OUTPUT": tmp_path / "out.gpkg", "TABLE": tmp_path / table})
    assert "Traceback" not in str(error.value)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_failure_and_cancel_leave_nothing(tmp_path, suffix):
    parameters = {"OUTPUT": tmp_path / f"out.{suffix}", "TABLE": "memory:", "PAGE": tmp_path / "page.html"}
    with pytest.raises(QgsProcessingException, match="It went wrong"):
        write(parameters, last=fail)
    assert not list(tmp_path.iterdir())
    context = QgsProcessingContext()
    assert write(parameters, context, last=lambda feedback: feedback.cancel()) == {}
    assert not list(tmp_path.iterdir())
    assert context.temporaryLayerStore().count() == 0


def test_failure_removes_only_its_own_layer_from_a_geopackage(tmp_path):
    path = tmp_path / "all.gpkg"
    write({"OUTPUT": layer_in(path, "precious")})
    with pytest.raises(QgsProcessingException):
        write({"OUTPUT": path}, last=fail)
    assert Place(path).layers() == ["precious"]


def test_formulas_stay_text_in_a_csv(tmp_path):
    names = ["=1+1", "@x", "-x", "'=1", "-12.5", 'Pica "pica"', "'t Zand"]
    write({"OUTPUT": "memory:", "TABLE": tmp_path / "out.csv"}, names=names, columns=["=A1", "name"])
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        cells = [row[0] for row in csv.reader(file)]
    assert cells == ["'=A1", "'=1+1", "'@x", "'-x", "''=1", "-12.5", 'Pica "pica"', "'t Zand"]


def test_more_columns_than_the_format_holds_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"256 columns.*at most 255"):
        write({"OUTPUT": tmp_path / "out.shp"}, columns=[f"c{number}" for number in range(256)])
    assert not list(tmp_path.iterdir())


def test_a_write_that_the_format_rejects_is_reported_and_removed(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"out\.gpkg can't be written"):
        write({"OUTPUT": tmp_path / "out.gpkg"}, columns=["name", "NAME"])
    assert not list(tmp_path.iterdir())


def test_appending_keeps_the_rows_that_were_there_even_on_failure(tmp_path):
    path = write({"OUTPUT": tmp_path / "out.gpkg"}, names=["old"])["OUTPUT"]
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(QgsVectorLayer(path).fields())
    mapping.setDestinationWkbType(compat.WKB_MULTIPOLYGON)
    mapping.addMappedField("name", QgsProperty.fromField("name"))
    destination = QgsProcessingOutputLayerDefinition(path)
    destination.setRemappingDefinition(mapping)
    write({"OUTPUT": destination})
    assert names_in(path) == ["old", "a", "b"]
    with pytest.raises(QgsProcessingException, match="It went wrong"):
        write({"OUTPUT": destination}, last=fail)
    assert names_in(path)[:3] == ["old", "a", "b"]


def test_a_file_that_is_open_in_the_project_loads_with_the_new_rows(tmp_path, qgis_new_project):
    path, context = str(tmp_path / "out.gpkg"), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    QgsProject.instance().addMapLayer(QgsVectorLayer(write({"OUTPUT": path})["OUTPUT"]))
    write({"OUTPUT": QgsProcessingOutputLayerDefinition(path, context.project())}, context, names=["c"])
    assert [each["name"] for each in QgsProcessingUtils.mapLayerFromString(path, context).getFeatures()] == [
        "c"
    ]
    QgsProject.instance().clear()
    assert names_in(path) == ["c"]


def test_a_project_stored_in_the_geopackage_is_kept(tmp_path):
    path = write({"OUTPUT": tmp_path / "out.gpkg"})["OUTPUT"]
    assert QgsProject().write(f"geopackage:{path}?projectName=plan")
    write({"OUTPUT": path})
    assert QgsProject().read(f"geopackage:{path}?projectName=plan")
