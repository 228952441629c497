"""What holds for all the tools that prepare data."""

import contextlib

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

TABULATE = ["tabulatepoints", "tabulateranges", "tabulaterasters"]


@pytest.fixture
def inputs(squares, layer, raster):
    """In each, parcel 1 has an elm, and parcel 3 an elm and an oak."""
    trees = [(500, "Elm"), (2500, "Elm"), (2600, "Oak")]
    points = layer([(f"POINT({x} 500)", name) for x, name in trees], "species:string", kind="Point")
    ranges = layer([((x, 0, x + 300, 500), name) for x, name in trees], "species:string")
    rasters = raster([[[2, 0, 3]], [[0, 0, 0.5]]], descriptions=["Elm", "Oak"])
    return {
        "hexgrid": {"INPUT": squares, "AREA": 0.01},
        "tabulatepoints": {"INPUT": squares, "POINTS": points},
        "tabulateranges": {"INPUT": squares, "RANGES": [ranges]},
        "tabulaterasters": {"INPUT": squares, "RASTERS": [rasters]},
    }


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("tool", TABULATE)
def test_the_table_and_the_presence_columns_each_feed_a_selection(run, inputs, tmp_path, tool, suffix):
    parcels, table = tmp_path / f"parcels.{suffix}", tmp_path / f"table.{suffix.replace('shp', 'csv')}"
    run(f"hsreserve:{tool}", **inputs[tool], SPECIES_COLUMNS=1, OUTPUT=parcels, OUTPUT_OCCURRENCES=table)

    for species in ({}, {"OCCURRENCES": table}):
        results = run("hsreserve:select", INPUT=parcels, MAX_PARCELS=1, OUTPUT="memory:", **species)

        assert (results["SPECIES_COVERED"], results["SPECIES_TOTAL"]) == (2, 2)
        assert [(each["parcel"], each["richness"]) for each in results["OUTPUT"].getFeatures()] == [(3, 2)]


@pytest.mark.parametrize("tool", ["hexgrid", *TABULATE])
def test_the_progress_bar_only_moves_forward(run, inputs, feedback, tool):
    run(f"hsreserve:{tool}", **inputs[tool], OUTPUT="memory:", OUTPUT_OCCURRENCES="memory:")

    assert feedback.progress_values == sorted(feedback.progress_values)
    assert len(set(feedback.progress_values)) > 3


@pytest.mark.parametrize("percent", [10, 45, 70])
@pytest.mark.parametrize("tool", ["hexgrid", *TABULATE])
def test_cancel_leaves_no_file(run, inputs, feedback, tmp_path, tool, percent):
    feedback.progressChanged.connect(lambda done: feedback.cancel() if done >= percent else None)
    outputs = {"OUTPUT": tmp_path / "parcels.gpkg", "OUTPUT_OCCURRENCES": tmp_path / "table.gpkg"}

    with contextlib.suppress(QgsProcessingException):
        run(f"hsreserve:{tool}", **inputs[tool], **outputs)

    assert "Cancelled" in feedback.log
    assert not list(tmp_path.glob("*.gpkg"))


@pytest.mark.parametrize("tool", TABULATE)
def test_parcels_need_polygons_a_crs_and_distinct_ids(run, inputs, layer, tool):
    square = (0, 0, 1000, 1000)
    cases = {
        "no polygons in the parcel layer": layer([(None, 1)], "parcel:integer", kind="None"),
        "No CRS is set for the parcel layer": layer([(square,)], crs=""),
        r"\b7\b": layer([(square, 7), (square, 7)], "parcel:integer"),
    }

    for message, parcels in cases.items():
        with pytest.raises(QgsProcessingException, match=message):
            run(f"hsreserve:{tool}", **{**inputs[tool], "INPUT": parcels}, OUTPUT_OCCURRENCES="memory:")


@pytest.mark.parametrize(("tool", "key"), [("tabulateranges", "RANGES"), ("tabulaterasters", "RASTERS")])
def test_a_missing_file_is_refused_also_where_parameters_are_not_checked_first(
    provider, inputs, feedback, tool, key
):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hsreserve:{tool}")
    parameters = {**inputs[tool], key: [*inputs[tool][key], "gone.gpkg"], "OUTPUT_OCCURRENCES": "memory:"}

    _, succeeded = algorithm.run(parameters, QgsProcessingContext(), feedback)

    assert not succeeded
    assert "'gone.gpkg' can't be opened" in feedback.warnings
