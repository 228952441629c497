"""Safe writing, through a small algorithm that copies its input and can be made to fail."""

import csv
import os
import resource
import shutil
import sqlite3
import zipfile
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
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
        self.add(QgsProcessingParameterFileDestination("PAGE", "Page", "HTML (*.html)", optional=True), "")
        self.add(QgsProcessingParameterFolderDestination("FOLDER", "Folder", optional=True), "")
        self.add(
            QgsProcessingParameterMultipleLayers("RASTERS", "Rasters", compat.RASTERS, optional=True), ""
        )
        self.add(QgsProcessingParameterExpression("RULE", "Rule", optional=True), "")

    def answer(self, values, feedback, outputs):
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
        outputs.write_file("PAGE", " ".join(names))
        outputs.write_folder("FOLDER", {"input/names.dat": names, "stale.dat": None})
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


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@contextmanager
def refused(folder, message):
    """The run fails with this message, and not a byte in the folder changes."""
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match=message) as error:
        yield
    assert "Traceback" not in str(error.value)
    assert contents(folder) == before


@contextmanager
def files_limited_to(size):
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def execute_sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


@pytest.fixture
def context(qgis_new_project):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    yield context
    QgsProject.instance().clear()


def opened(source, name="Layer", provider="ogr"):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), name, provider))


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


def appending_to(path):
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(QgsVectorLayer(path).fields())
    mapping.setDestinationWkbType(compat.WKB_MULTIPOLYGON)
    mapping.addMappedField("name", QgsProperty.fromField("name"))
    destination = QgsProcessingOutputLayerDefinition(path)
    destination.setRemappingDefinition(mapping)
    return destination


@pytest.mark.parametrize(
    "name", ["o.gpkg", "o.gpkg|layername=x", "o.sqlite|layername=x", "o.shp", "o.geojson"]
)
def test_rows_are_appended_only_by_a_run_that_succeeds(tmp_path, name):
    path = write({"OUTPUT": tmp_path / name}, names=["old"])["OUTPUT"]
    write({"OUTPUT": appending_to(path)})
    assert names_in(path) == ["old", "a", "b"]
    with pytest.raises(QgsProcessingException, match="It went wrong"):
        write({"OUTPUT": appending_to(path)}, last=fail)
    assert names_in(path) == ["old", "a", "b"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_a_file_that_is_open_in_the_project_loads_with_the_new_rows(tmp_path, qgis_new_project, suffix):
    path, context = str(tmp_path / f"out.{suffix}"), QgsProcessingContext()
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


def test_a_styled_geopackage_is_not_left_in_write_ahead_mode(tmp_path):
    path = write({"OUTPUT": tmp_path / "out.gpkg"})["OUTPUT"]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("delete",)


def vrt(source, layer, around="{}"):
    inner = f'<SrcDataSource relativeToVRT="1">{source}</SrcDataSource><SrcLayer>{layer}</SrcLayer>'
    return "<OGRVRTDataSource>{}</OGRVRTDataSource>".format(
        around.format(f'<OGRVRTLayer name="v">{inner}</OGRVRTLayer>')
    )


@pytest.fixture(scope="module")
def originals(provider, tmp_path_factory):
    tmp_path = tmp_path_factory.mktemp("inputs")
    (tmp_path / "folder").mkdir()
    write({"OUTPUT": tmp_path / "b.gpkg|layername=first", "TABLE": tmp_path / "b.gpkg|layername=parcels"})
    write({"OUTPUT": tmp_path / "e.shp", "TABLE": tmp_path / "t.csv"})
    write({"OUTPUT": tmp_path / "folder/f.shp", "TABLE": tmp_path / "folder/g.dbf"})
    execute_sql(tmp_path / "b.gpkg", "CREATE VIEW seen AS SELECT * FROM parcels")
    (tmp_path / "v.vrt").write_text(vrt("e.shp", "e"))
    (tmp_path / "nested.vrt").write_text(vrt("v.vrt", "v"))
    union = '<OGRVRTUnionLayer name="u">{}</OGRVRTUnionLayer>'
    (tmp_path / "union.vrt").write_text(vrt("b.gpkg", "parcels", union))
    (tmp_path / "pu.dat").write_text("id,cost\n1,2\n")
    (tmp_path / "d.json.geojson").write_text('{"type": "FeatureCollection", "features": []}')
    with zipfile.ZipFile(tmp_path / "z.zip", "w") as archive:
        archive.write(tmp_path / "t.csv", "t.csv")
    return tmp_path


@pytest.fixture
def data(originals, tmp_path):
    """Inputs of many kinds."""
    shutil.copytree(originals, tmp_path, dirs_exist_ok=True)
    (tmp_path / "linked").symlink_to(tmp_path / "folder")
    os.link(tmp_path / "t.csv", tmp_path / "hard.csv")
    return tmp_path


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("{}/b.gpkg|layerid=1", "b.gpkg|layername=parcels"),
        ("{}/b.gpkg|layername=seen", "b.gpkg|layername=parcels"),
        ("{}/b.gpkg|subset=SELECT * FROM parcels", "b.gpkg|layername=parcels"),
        ("ogr://{}/b.gpkg|layername=parcels", "b.gpkg|layername=Parcels"),
        ("delimitedtext://file://{}/t.csv?type=csv&geomType=none", "t.csv"),
        ("virtual://?layer=ogr:{}/e.shp:e", "e.shp"),
        ("CSV:{}/t.csv", "t.csv"),
        ("{}/v.vrt", "e.shp"),
        ("{}/nested.vrt", "e.shp"),
        ("{}/union.vrt", "b.gpkg|layername=parcels"),
        ("{}/e.shp", "e.SHP"),
        ("{}/e.dbf", "e.shp"),
        ("{}/folder", "folder/f.shp"),
        ("{}/folder|layername=f", "linked/f.shp"),
        ("{}/t.csv", "hard.csv"),
        ("{}/pu.dat", "pu.tab"),  # MapInfo keeps its rows in a .dat file
        ("{}/d.json.geojson", "d.json"),  # QGIS adds the ending
    ],
)
def test_every_file_that_an_input_reads_is_kept(data, source, output):
    with refused(data, "would overwrite an input"):
        write({"INPUT": source.format(data), "OUTPUT": data / output})


@pytest.mark.parametrize("source", ["/vsizip/{}/z.zip/t.csv", "/vsizip/{{{}/z.zip}}/t.csv"])
def test_the_archive_of_an_input_is_kept(data, source):
    with refused(data, "would overwrite an input"):
        write({"INPUT": source.format(data), "OUTPUT": "memory:", "PAGE": data / "z.zip"})


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("b.gpkg|layerid=1", "b.gpkg|layername=first"),
        ("union.vrt", "b.gpkg|layername=first"),
        ("folder|layername=f", "folder/g.shp"),
        ("t.csv", "t.shp"),
        ("e.shp", "e.csv"),
    ],
)
def test_an_output_may_lie_beside_an_input_run_after_run(data, source, output):
    for name in "xy":
        assert names_in(write({"INPUT": data / source, "OUTPUT": data / output}, names=[name])["OUTPUT"]) == [
            name
        ]


def test_a_joined_table_and_a_layer_in_an_expression_are_inputs(data, context):
    parcels, join = opened(data / "e.shp"), QgsVectorLayerJoinInfo()
    join.setJoinLayer(opened(data / "t.csv", "Prices"))
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    parcels.addJoin(join)
    selected = QgsProcessingFeatureSourceDefinition(parcels.id(), selectedFeaturesOnly=True)
    for inputs in ({"INPUT": selected}, {"RULE": "aggregate('Prices', 'count', name) > 1"}):
        with refused(data, "would overwrite an input"):
            write({**inputs, "OUTPUT": data / "t.csv"}, context)


@pytest.mark.filterwarnings("ignore:Neither gdal.UseExceptions")
def test_the_projection_of_a_raster_behind_a_mosaic_is_kept(tmp_path):
    raster = gdal.GetDriverByName("MEM").Create("", 1, 1)
    raster.SetGeoTransform([0, 1, 0, 1, 0, -1])
    raster.SetProjection(QgsCoordinateReferenceSystem("EPSG:32633").toWkt())
    gdal.Translate(str(tmp_path / "otter.asc"), raster)
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [str(tmp_path / "otter.asc")])
    with refused(tmp_path, r"would overwrite an input, .*otter\.prj"):
        write({"RASTERS": [str(tmp_path / "all.vrt")], "OUTPUT": tmp_path / "otter.shp"})


@pytest.mark.parametrize(
    "source",
    [
        'NETCDF:"{}":otter',
        "GTIFF_DIR:1:{}",
        "virtualraster://?crs=EPSG:4326&extent=0,0,1,1&width=1&height=1&formula=1&a:uri={}&a:provider=gdal",
    ],
)
def test_the_file_within_the_name_of_a_raster_is_kept(tmp_path, source):
    path = tmp_path / "raster.html"
    path.touch()
    with refused(tmp_path, "would overwrite an input"):
        write({"RASTERS": [source.format(path)], "OUTPUT": "memory:", "PAGE": path})


FORMATS = ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "fgb", "gml", "tab", "sqlite", "kml"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_failed_or_cancelled_rerun_leaves_every_output_as_it_was(tmp_path, suffix):
    outputs = {"OUTPUT": f"out.{suffix}", "TABLE": "table.csv", "PAGE": "page.html", "FOLDER": "project"}
    outputs = {key: tmp_path / name for key, name in outputs.items()}
    write(outputs)
    (tmp_path / "project/stale.dat").touch()
    before = contents(tmp_path)
    with refused(tmp_path, "It went wrong"):
        write(outputs, names=["c"], last=fail)
    assert write(outputs, names=["c"], last=lambda feedback: feedback.cancel()) == {}
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", ["gdb", "tab", "gml"])
def test_cancel_leaves_no_side_file_and_no_new_folder(tmp_path, suffix):
    outputs = {"OUTPUT": tmp_path / f"out.{suffix}", "FOLDER": tmp_path / "new/project"}
    with suppress(QgsProcessingException):  # an old GDAL can't write GDB
        write(outputs, last=lambda feedback: feedback.cancel())
    assert not contents(tmp_path)


@pytest.mark.parametrize("suffix", [*FORMATS, "sql"])
@pytest.mark.parametrize("share", [0.5, 0.98])
def test_a_file_that_the_disk_cuts_short_is_a_failure(tmp_path, suffix, share):
    path, names = tmp_path / f"out.{suffix}", [str(7**power)[:40] for power in range(1000)]
    write({"OUTPUT": path}, names=names)
    if suffix == "gpkg":  # its style comes after the run, and to lose that is only a warning
        execute_sql(path, "DROP TABLE layer_styles; VACUUM")
    limit = int(share * max(file.stat().st_size for file in tmp_path.iterdir()))
    with refused(tmp_path, "can't be written"), files_limited_to(limit):
        write({"OUTPUT": path.with_stem("new")}, names=names)


def test_a_csv_file_cut_within_its_last_row_is_a_failure(tmp_path):
    path, names = tmp_path / "out.csv", ["x" * 100] * 1000
    write({"OUTPUT": path}, names=names)
    with refused(tmp_path, "can't be written"), files_limited_to(path.stat().st_size - 10):
        write({"OUTPUT": path}, names=names)


def test_a_geopackage_that_cannot_grow_keeps_its_layers(data):
    path = data / "b.gpkg"
    write({"OUTPUT": layer_in(path, "big")}, names=["x" * 1000] * 500)
    execute_sql(path, "PRAGMA journal_mode = DELETE")  # or the rows would find room in the log file
    layers = Place(path).layers()
    with (
        pytest.raises(QgsProcessingException, match="can't be written"),
        files_limited_to(path.stat().st_size),
    ):
        write({"OUTPUT": layer_in(path, "first")}, names=["y" * 1000] * 200)
    assert Place(path).layers() == layers
    assert names_in(f"{path}|layername=first") == ["a", "b"]


def test_an_output_that_cannot_go_into_place_takes_the_others_back(data, monkeypatch):
    outputs = {"OUTPUT": data / "b.gpkg|layername=first", "TABLE": data / "t.csv", "FOLDER": data / "new/one"}
    before, layers, replace = contents(data), Place(data / "b.gpkg").layers(), os.replace

    def held_open_elsewhere(source, target):
        if Path(target).name == "names.dat":
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", held_open_elsewhere)
    with pytest.raises(QgsProcessingException, match=r"names\.dat can't be written: Access is denied"):
        write(outputs, names=["c"])
    assert {path for path, _ in contents(data).items() ^ before.items()} == {data / "b.gpkg"}
    assert Place(data / "b.gpkg").layers() == layers
    assert names_in(data / "b.gpkg|layername=first") == ["a", "b"]


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(data, monkeypatch):
    earlier, replace = (data / "t.csv").read_bytes(), os.replace

    def only_away(source, target):
        if target == data / "t.csv":
            raise OSError(5, "Input/output error")
        replace(source, target)

    monkeypatch.setattr(os, "replace", only_away)
    with pytest.raises(QgsProcessingException, match=r"Look for: .*old.t\.csv"):
        write({"OUTPUT": data / "t.csv"}, names=["c"])
    assert [file.read_bytes() for file in data.glob(".*/old/t.csv")] == [earlier]


def test_a_rerun_drops_the_old_index_and_keeps_the_users_files(tmp_path):
    write({"OUTPUT": tmp_path / "out.shp"})
    for ending in ("qix", "qml", "shp.xml"):
        (tmp_path / f"out.{ending}").touch()
    write({"OUTPUT": tmp_path / "out.shp"})
    endings = {file.name[len("out.") :] for file in tmp_path.iterdir()}
    assert endings == {"shp", "shx", "dbf", "prj", "cpg", "qml", "shp.xml"}


def test_the_log_of_a_deleted_geopackage_is_not_applied_to_the_new_one(tmp_path):
    path = tmp_path / "out.gpkg"
    write({"OUTPUT": path})
    with closing(sqlite3.connect(path)) as database:
        database.executescript("PRAGMA journal_mode = WAL; DROP TABLE out")
        log = Path(f"{path}-wal").read_bytes()
    path.unlink()
    Path(f"{path}-wal").write_bytes(log)
    assert names_in(write({"OUTPUT": path}, names=["c"])["OUTPUT"]) == ["c"]


def test_a_folder_gets_the_named_files_and_keeps_the_rest(tmp_path):
    for name in ("stale.dat", "notes.txt"):
        (tmp_path / name).touch()
    write({"OUTPUT": "memory:", "FOLDER": tmp_path})
    expected = {"notes.txt": b"", "input": False, "input/names.dat": b"ab"}
    assert contents(tmp_path) == {tmp_path / name: value for name, value in expected.items()}


def test_layers_of_a_geopackage_that_is_open_in_the_project_are_kept_and_refreshed(data, context):
    path = data / "b.gpkg"
    first, parcels = opened(f"{path}|layername=first"), opened(f"{path}|layername=parcels")
    parcels.startEditing()  # puts the file in write-ahead mode
    assert len([*first.getFeatures(), *parcels.getFeatures()]) == 4
    outputs = {"OUTPUT": layer_in(path, "first"), "TABLE": layer_in(path, "new")}
    result = write(outputs, context, names=["c"], columns=["title"])
    assert [each["title"] for each in first.getFeatures()] == names_in(result["TABLE"]) == ["c"]
    parcels.changeAttributeValue(1, 1, "edited")
    assert parcels.commitChanges()
    QgsProject.instance().clear()
    assert names_in(f"{path}|layername=parcels") == ["edited", "b"]
    assert not [name for name in Place(path).layers() if name.startswith("hsreserve")]


def test_a_replaced_layer_keeps_its_spatial_index_its_views_and_the_users_styles(data):
    path = data / "b.gpkg"
    execute_sql(path, "UPDATE layer_styles SET styleName = 'Mine'")
    write({"OUTPUT": layer_in(path, "first"), "TABLE": layer_in(path, "parcels")}, names=["c"])
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT name FROM seen").fetchall() == [("c",)]
        assert database.execute("SELECT count(*) FROM rtree_first_geom").fetchall() == [(1,)]
        styles = database.execute("SELECT f_table_name FROM layer_styles WHERE styleName = 'Mine'")
        assert sorted(styles) == [("first",), ("parcels",)]
        assert "hsreserve_" not in "".join(database.iterdump())


def test_a_layer_of_geopackage_1_4_is_replaced_or_the_older_gdal_says_why_not(data):
    path = data / "b.gpkg"
    for retired in "update1", "update3":
        execute_sql(path, f"DROP TRIGGER IF EXISTS rtree_first_geom_{retired}")
    layers, is_old = Place(path).layers(), int(gdal.VersionInfo()) < 3_080_000
    refusal = pytest.raises(QgsProcessingException, match=r"a newer QGIS wrote its layer first.*another name")
    with refusal if is_old else nullcontext():
        write({"OUTPUT": layer_in(path, "first")}, names=["c"])
    assert sorted(Place(path).layers()) == sorted(layers)
    assert names_in(f"{path}|layername=first") == (["a", "b"] if is_old else ["c"])


def test_other_layers_of_a_spatialite_file_are_kept(tmp_path):
    path = tmp_path / "all.sqlite"
    write({"OUTPUT": layer_in(path, "precious")}, names=["keep"])
    assert names_in(write({"OUTPUT": path})["OUTPUT"]) == ["a", "b"]
    assert names_in(f"{path}|layername=precious") == ["keep"]


def test_a_column_named_by_a_number_is_no_missing_row(tmp_path):
    write({"OUTPUT": tmp_path / "out.csv"}, columns=["name", "2480242"])
    assert (tmp_path / "out.csv").read_text(encoding="utf-8-sig").split() == ["name,2480242", "a,a", "b,b"]


def test_a_page_named_as_a_pdf_is_refused_before_any_work(tmp_path):
    with refused(tmp_path, r"written as HTML.*Name it x\.html.*print it"):
        write({"OUTPUT": "memory:", "PAGE": tmp_path / "x.pdf"}, last=fail)
    assert write({"OUTPUT": "memory:", "PAGE": tmp_path / "x.HTM"})["PAGE"] == str(tmp_path / "x.HTM")


@pytest.mark.parametrize("suffix", ["sqlite", "db"])
@pytest.mark.parametrize("key", ["OUTPUT", "TABLE"])
def test_the_users_plain_tables_in_an_sqlite_file_are_kept(tmp_path, suffix, key):
    path = tmp_path / f"all.{suffix}"
    file = write({"OUTPUT": path})["OUTPUT"]  # QGIS makes all.db.sqlite of all.db
    execute_sql(file, "CREATE TABLE notes (note); INSERT INTO notes VALUES ('keep')")
    for name in "xy":
        assert names_in(write({"OUTPUT": "memory:", key: path}, names=[name])[key]) == [name]
    with closing(sqlite3.connect(file)) as database:
        assert database.execute("SELECT * FROM notes").fetchall() == [("keep",)]


@pytest.mark.parametrize("form", ["spatialite:", "spatialite://"])
def test_a_spatialite_table_is_protected_like_a_file(tmp_path, form):
    path = tmp_path / "all.sqlite"
    write({"OUTPUT": layer_in(path, "lots")}, names=["keep"])
    lots, plan = (f"dbname='{path}' table=\"{name}\" (geom)" for name in ("lots", "plan"))
    with refused(tmp_path, "would overwrite an input"):
        write({"INPUT": f"spatialite://{lots}", "OUTPUT": form + lots})
    assert names_in(write({"INPUT": f"spatialite://{lots}", "OUTPUT": form + plan})["OUTPUT"]) == ["a", "b"]


@pytest.mark.filterwarnings("ignore:Neither gdal.UseExceptions")
@pytest.mark.parametrize("suffix", ["xlsx", "ods", "kml", "gml"])
def test_a_workbook_is_replaced_unless_it_holds_other_sheets(tmp_path, suffix):
    path = tmp_path / f"2030 Plan-B for the northern half of the island.{suffix}"
    write({"OUTPUT": path})
    write({"OUTPUT": path})
    both = write(
        {"OUTPUT": layer_in(tmp_path / "a.gpkg", path.stem), "TABLE": layer_in(tmp_path / "a.gpkg", "Mine")}
    )
    path.unlink()
    gdal.VectorTranslate(str(path), both["TABLE"].partition("|")[0], layers=[path.stem, "Mine"])
    for output in (path, f"{path}|layername=new"):
        with refused(tmp_path, "other sheets or layers.*Mine"):
            write({"OUTPUT": output}, last=fail)


@pytest.mark.parametrize("key", ["OUTPUT", "TABLE"])
def test_a_geopackage_written_again_opens_as_the_same_layer(tmp_path, key):
    path = tmp_path / "occ.gpkg"
    for name in "xy":
        write({"OUTPUT": "memory:", key: path}, names=[name])
        assert names_in(path) == [name]
    write({"OUTPUT": "memory:", key: layer_in(path, "later")})
    write({"OUTPUT": "memory:", key: path}, names=["z"])
    assert names_in(path) == ["z"]


@pytest.mark.parametrize("suffix", ["csv", "shp"])
def test_text_is_unicode_whatever_the_code_page_of_the_system(tmp_path, suffix):
    context, path = QgsProcessingContext(), tmp_path / f"out.{suffix}"
    context.setDefaultEncoding("windows-1252")
    write({"OUTPUT": path}, context, names=["Kākā", "Kēkē"])
    write({"OUTPUT": appending_to(str(path))}, context, names=["Kōkō"])
    assert names_in(path) == ["Kākā", "Kēkē", "Kōkō"]
    assert "Kēkē".encode() in path.with_suffix(".dbf" if suffix == "shp" else ".csv").read_bytes()


@pytest.mark.parametrize(
    ("key", "name", "held"), [("OUTPUT", "e.shp", "e.dbf"), ("PAGE", "p.html", "p.html")]
)
def test_a_file_that_windows_holds_open_is_refused_before_the_work(data, monkeypatch, key, name, held):
    def as_on_windows(source, target):
        if Path(source).name == held:
            raise PermissionError(13, "The file is being used by another process")

    (data / held).touch()
    monkeypatch.setattr(os, "rename", as_on_windows)
    with refused(data, f"{held} can't be written.*another process. Close it"):
        write({"OUTPUT": "memory:", key: data / name}, last=fail)


def test_a_geopackage_that_another_program_is_changing_is_refused_before_the_work(data, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "1")
    with closing(sqlite3.connect(data / "b.gpkg")) as database:
        database.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="locked"):
            write({"OUTPUT": layer_in(data / "b.gpkg", "new")}, last=fail)


def test_a_drive_that_numbers_every_file_0_takes_a_rerun_and_still_keeps_the_input(data, monkeypatch):
    def stat(*arguments, real=os.stat, **keywords):
        mode, _, *rest = real(*arguments, **keywords)
        return os.stat_result((mode, 0, *rest))

    monkeypatch.setattr(os, "stat", stat)
    assert names_in(write({"INPUT": data / "e.shp", "OUTPUT": data / "t.csv"}, names=["c"])["OUTPUT"]) == [
        "c"
    ]
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        write({"INPUT": data / "e.shp", "OUTPUT": data / "e.shp"})
