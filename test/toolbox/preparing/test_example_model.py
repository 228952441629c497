import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsVectorLayer

MODEL = "hsreserve:sightingstoreserve"


@pytest.fixture
def demo(root):
    folder = root / "resources" / "demo"
    return {"STUDY_AREA": folder / "study_area.gpkg", "POINTS": folder / "sightings.csv"}


def test_the_toolbox_lists_the_model_with_its_outputs(provider):
    model = QgsApplication.processingRegistry().algorithmById(MODEL)

    outputs = {output.description() for output in model.destinationParameterDefinitions()}
    assert outputs == {"Richness", "Reserve", "Report"}


def test_the_file_opens_in_the_designer_without_faults(provider, root):
    model = QgsProcessingModelAlgorithm()

    assert model.fromFile(str(root / "resources" / "sightings_to_reserve.model3"))
    assert model.validate() == (True, [])


def test_with_temporary_outputs_one_parcel_is_the_richest(run, demo):
    keys = ("tabulate:Richness", "select:Reserve")

    results = run(MODEL, MAX_PARCELS=1, **demo, **dict.fromkeys(keys, "TEMPORARY_OUTPUT"))

    (chosen,) = results["select:Reserve"].getFeatures()
    assert chosen["hs_species"] == max(
        parcel["richness"] for parcel in results["tabulate:Richness"].getFeatures()
    )


def test_it_runs_in_qgis_process_from_sightings_to_a_report(qgis_process, demo, tmp_path):
    reserve, report = tmp_path / "reserve.gpkg", tmp_path / "report.html"

    qgis_process.run(MODEL, MAX_PARCELS=3, **demo, **{"select:Reserve": reserve, "select:Report": report})

    assert QgsVectorLayer(str(reserve)).featureCount() == 3
    assert "3 parcels cover" in report.read_text("utf-8")
    assert not list(qgis_process.folder.rglob("processing/models/*"))
