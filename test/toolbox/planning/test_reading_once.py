"""A run reads its layers whole or stops, and nothing that happens to them later changes its plan."""

import shutil
import sqlite3

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    edit,
)

SEARCHING = 20  # percent of the progress bar


def save(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    return path


@pytest.fixture
def project(provider):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def select_while(project, feedback, tmp_path, rows):
    """Plans two parcels of the strip in the steps that a dialog takes. `change` comes at a percent."""

    def select(layer, change, percent):
        tool = QgsApplication.processingRegistry().createAlgorithmById("hsreserve:select")
        context, pending = QgsProcessingContext(), [change]
        context.setProject(project)
        parameters = {
            "INPUT": project.addMapLayer(layer).id(),
            "MAX_PARCELS": 2,
            "COST_FIELD": "cost",
            "LOCKED_OUT": "cost > 5",
            "OUTPUT": str(tmp_path / "plan.gpkg"),
            "OUTPUT_REPORT": str(tmp_path / "plan.html"),
        }
        assert tool.prepare(parameters, context, feedback)
        feedback.progressChanged.connect(lambda done: done >= percent and pending and pending.pop()())
        if not percent:
            pending.pop()()
        tool.runPrepared(parameters, context, feedback)
        tool.postProcess(context, feedback)
        assert not pending
        return rows(tmp_path / "plan.gpkg", "parcel", "cost", "s5")

    return select


BEST_PAIR = [("B", 2, 1), ("C", 2, 0)]


def without_first_row(layer):
    with edit(layer):
        layer.deleteFeature(next(layer.getFeatures()).id())


def test_saving_a_shapefile_during_the_search_does_not_move_the_plan(select_while, strip, tmp_path):
    layer = QgsVectorLayer(str(save(strip, tmp_path / "strip.shp")))
    assert select_while(layer, lambda: without_first_row(layer), SEARCHING) == BEST_PAIR


def test_saving_a_shapefile_before_it_is_read_stops_the_run(select_while, strip, tmp_path):
    layer = QgsVectorLayer(str(save(strip, tmp_path / "strip.shp")), "strip")
    with pytest.raises(QgsProcessingException, match="strip changed while it was being read"):
        select_while(layer, lambda: without_first_row(layer), 0)


@pytest.mark.parametrize("percent", [0, SEARCHING])
@pytest.mark.parametrize("kind", ["memory", "shp", "gpkg", "virtual"])
def test_a_run_outlives_its_project(select_while, project, strip, tmp_path, kind, percent):
    if kind == "virtual":
        layer = QgsVectorLayer(f"?layer_ref={project.addMapLayer(strip).id()}", "view", "virtual")
    else:
        layer = strip if kind == "memory" else QgsVectorLayer(str(save(strip, tmp_path / f"strip.{kind}")))
    assert select_while(layer, project.clear, percent) == BEST_PAIR


def test_a_shapefile_that_is_cut_short_says_how_many_rows_are_left(run, strip, tmp_path):
    path = save(strip, tmp_path / "strip.shp")
    table = path.with_suffix(".dbf").read_bytes()
    header, row = (int.from_bytes(table[start : start + 2], "little") for start in (8, 10))
    path.with_suffix(".dbf").write_bytes(table[: header + 4 * row])
    with pytest.raises(QgsProcessingException, match="Only 4 of the 6 rows of strip could be read"):
        run("hsreserve:select", INPUT=path, MAX_PARCELS=2, OUTPUT=tmp_path / "plan.csv")
    assert not (tmp_path / "plan.csv").exists()


def test_rows_that_a_shapefile_marks_as_deleted_are_not_missed(run, rows, strip, tmp_path):
    path = save(strip, tmp_path / "strip.shp")
    table = bytearray(path.with_suffix(".dbf").read_bytes())
    table[int.from_bytes(table[8:10], "little")] = ord("*")
    path.with_suffix(".dbf").write_bytes(table)
    found = run("hsreserve:select", INPUT=path, MAX_PARCELS=1, COST_FIELD="cost", OUTPUT="memory:")
    assert found["SPECIES_COVERED"] == 3  # A had four


def test_a_geopackage_view_that_fails_on_a_row_stops_the_run(run, strip, tmp_path):
    path = shutil.copy(save(strip, tmp_path / "strip.gpkg"), tmp_path / "view.gpkg")
    database = sqlite3.connect(path)
    database.executescript(
        """
        CREATE VIEW failing AS SELECT fid, parcel, s1,
            CASE WHEN fid = 4 THEN abs(-9223372036854775804 - fid) ELSE s2 END AS s2 FROM strip;
        INSERT INTO gpkg_contents (table_name, data_type) VALUES ('failing', 'attributes');
        """
    )
    database.close()
    with pytest.raises(QgsProcessingException, match="Only 3 of the 6 rows"):
        run("hsreserve:select", INPUT=f"{path}|layername=failing", MAX_PARCELS=2, OUTPUT="memory:")


# A row in the second fetch of 2,000 fails. The connection is dropped from within, so no timing is involved.
FAULTS = {"division": "1 / (id - id)", "connection": "pg_terminate_backend(pg_backend_pid())::int"}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("way", ["postgres", "estimated", "gdal"])
def test_a_database_read_that_breaks_off_stops_the_run(run, postgis, way, fault):
    postgis.sql(
        f"""
        CREATE TABLE land AS SELECT generate_series(1, 3000) AS id;
        CREATE TABLE faulty (id int);
        CREATE VIEW seen AS SELECT id, id AS parcel, id % 2 AS emu,
            CASE WHEN id IN (SELECT id FROM faulty) THEN {FAULTS[fault]} ELSE 1 END AS owl FROM land
        """
    )
    uri = "estimatedmetadata=true " * (way == "estimated") + postgis.uri("seen", "")
    layer = QgsVectorLayer(postgis.ogr("seen")) if way == "gdal" else QgsVectorLayer(uri, "seen", "postgres")
    postgis.sql("INSERT INTO faulty VALUES (2500)")
    with pytest.raises(QgsProcessingException, match=r"could be read|failed after") as refusal:
        run("hsreserve:select", INPUT=layer, MAX_PARCELS=1, OUTPUT="memory:")
    assert postgis.password not in str(refusal.value)


def test_a_table_that_is_missing_is_named_without_its_password(run, postgis):
    with pytest.raises(QgsProcessingException, match="lost") as refusal:
        run("hsreserve:select", INPUT=f"postgres://{postgis.uri('lost')}", MAX_PARCELS=1, OUTPUT="memory:")
    assert postgis.password not in str(refusal.value)


def test_a_count_that_the_database_only_estimates_is_no_fault(run, postgis):
    postgis.sql(
        """
        CREATE TABLE land (id int PRIMARY KEY, owl int, emu int) WITH (autovacuum_enabled = false);
        INSERT INTO land SELECT id, (id = 1)::int, (id = 2)::int FROM generate_series(1, 100) AS id;
        ANALYZE land;
        DELETE FROM land WHERE id > 10
        """
    )
    source = f"postgres://estimatedmetadata=true {postgis.uri('land', '')}"
    assert run("hsreserve:select", INPUT=source, MAX_PARCELS=2, OUTPUT="memory:")["SPECIES_COVERED"] == 2
