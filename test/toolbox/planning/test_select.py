"""hsreserve:select and hsreserve:minimumset on the strip of conftest.py."""

import csv

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm.layers import compat

EVERY_LAYER = dict.fromkeys(
    ["OUTPUT", "OUTPUT_ALTERNATIVES", "OUTPUT_FREQUENCY", "OUTPUT_SPECIES"], "memory:"
)


def last_line(feedback):
    """Before the results, which QGIS itself adds."""
    return feedback.log.partition("\nResults:")[0].splitlines()[-1]


@pytest.fixture
def select(run, strip):
    return lambda **parameters: run("hsreserve:select", **{"INPUT": strip, **EVERY_LAYER, **parameters})


def test_two_poorer_parcels_beat_the_richest(select, rows, feedback):
    found = select(MAX_PARCELS=2, COST_FIELD="cost")

    assert {key: value for key, value in found.items() if not key.startswith("OUTPUT")} == {
        "SPECIES_COVERED": 6,
        "SPECIES_TOTAL": 7,
        "PARCELS_SELECTED": 2,
        "TOTAL_COST": 4,
        "NEW_COST": 4,
        "VALUE": 6,
        "RELATIVE_SHORTFALL": 1,
        "LARGEST_SHORTFALL": 1,
        "BENEFIT": None,
        "BOUNDARY": None,
        "PATCHES": None,
        "CHANGES": None,
        "SCORE": 6,
        "BOUND": 6,
        "PROVEN_OPTIMAL": True,
        "STOPPED_BY": "proof",
        "ALTERNATIVES_FOUND": 1,
    }
    assert rows(found["OUTPUT"], "parcel", "cost", "s5", "hs_species", "hs_unique", "hs_locked") == [
        ("B", 2, 1, 3, 3, 0),
        ("C", 2, 0, 3, 3, 0),
    ]
    assert rows(
        found["OUTPUT_ALTERNATIVES"], "solution", "parcel", "n_covered", "score", "cost", "in_best"
    ) == [
        (1, "B", 6, 6, 5, 1),
        (1, "D", 6, 6, 5, 0),
    ]
    assert dict(rows(found["OUTPUT_FREQUENCY"], "parcel", "frequency")) == dict(
        zip("ABCDEF", [0, 1, 0.5, 0.5, 0, 0])
    )
    assert rows(found["OUTPUT_SPECIES"], "species", "covered", "held", "target", "shortfall", "total")[
        5:
    ] == [
        ("s6", 1, 1, 1, 0, 2),
        ("s7", 0, 0, 1, 1, 1),
        ("s8", 0, 0, 1, 1, 0),
    ]
    assert "1 of the 25 alternatives" in feedback.log
    assert "s8" in feedback.warnings
    assert last_line(feedback).endswith(
        "cover 6 of 7 species. No plan does better under the same limits and rules."
    )
    assert feedback.progress_values == sorted(feedback.progress_values)
    assert feedback.progress_values[-1] == 100


def test_each_row_lies_on_its_own_parcel(select, stretch):
    found = select(MAX_PARCELS=2)
    for key in ("OUTPUT", "OUTPUT_ALTERNATIVES", "OUTPUT_FREQUENCY"):
        assert found[key].crs().authid() == "EPSG:32610"
        for feature in found[key].getFeatures():
            km = "ABCDEF".index(feature["parcel"])
            assert feature.geometry().equals(stretch(km, km + 1))


@pytest.mark.parametrize(
    ("parameters", "parcels", "covered"),
    [
        ({"MAX_PARCELS": 1}, "A", 4),
        ({"MAX_PARCELS": 99}, "BCE", 7),
        ({"BUDGET": 13}, "BC", 6),
        ({"BUDGET": 0}, "", 0),
        ({"BUDGET": 1e13}, "BCE", 7),
        ({"BUDGET": 5, "MAX_PARCELS": 1}, "A", 4),
        ({"MAX_PARCELS": 2, "LOCKED_OUT": "parcel = 'C'"}, "BD", 6),
        ({"MAX_PARCELS": 2, "LOCKED_IN": "parcel = 'F'"}, "AF", 4),
        ({"MAX_PARCELS": 2, "LOCKED_IN": "parcel = 'F'", "LOCKED_IN_COUNTS": False}, "BCF", 6),
        ({"MAX_PARCELS": 2, "TARGET": 2}, "CD", 3),
    ],
)
def test_limits_locks_and_targets(select, rows, parameters, parcels, covered):
    found = select(COST_FIELD="cost", **parameters)
    assert rows(found["OUTPUT"], "parcel") == list(parcels)
    assert found["SPECIES_COVERED"] == covered


@pytest.mark.parametrize(("method", "covered"), [(0, 6), (1, 6), (2, 6), (3, 6), (4, 5)])
def test_each_method_runs_and_only_greedy_falls_for_the_richest(select, method, covered):
    assert select(MAX_PARCELS=2, METHOD=method, MAX_ITERATIONS=300)["SPECIES_COVERED"] == covered


def test_near_best_alternatives_keep_their_distance(select, rows):
    # Two swaps from B and C, and covering 5, are A and D, or A and E; those are one swap apart.
    found = select(MAX_PARCELS=2, COST_FIELD="cost", TOLERANCE=0.2, MIN_DIFFERENCE=2)
    assert rows(found["OUTPUT_ALTERNATIVES"], "n_covered", "in_best") == [(5, 0), (5, 0)]


def test_the_log_tells_when_fewer_parcels_are_enough(select, feedback):
    select(MAX_PARCELS=5)
    assert "3 of the 5 parcels" in feedback.log


def test_few_targets_met_points_to_the_minimum_set(select, feedback):
    select(MAX_PARCELS=1, TARGET=2)
    assert "s1 (0 of 2)" in feedback.warnings
    assert "Meet every target at the least cost" in feedback.warnings


def test_a_minimum_set_covers_all_at_the_least_cost(run, strip, rows, feedback):
    found = run("hsreserve:minimumset", INPUT=strip, COST_FIELD="cost", TOLERANCE=0.1, **EVERY_LAYER)
    assert rows(found["OUTPUT"], "parcel") == ["B", "C", "E"]
    assert (found["TOTAL_COST"], found["BOUND"], found["PROVEN_OPTIMAL"]) == (14, 14, True)
    assert rows(found["OUTPUT_ALTERNATIVES"], "parcel", "cost") == [("B", 15), ("D", 15), ("E", 15)]
    assert "all 7 species" in last_line(feedback)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "No limit is set"),
        ({"MAX_PARCELS": 0}, r"\(MAX_PARCELS\) is 0. Use a whole number, 1 or more"),
        ({"MAX_PARCELS": "2.5"}, "is 2.5. Use a whole number"),
        ({"MAX_PARCELS": "ten"}, "is ten. Use a whole number"),
        ({"MAX_PARCELS": 2, "TOLERANCE": 5}, "is 5. Use a number from 0 to 1"),
        ({"MAX_PARCELS": 2, "TIME_LIMIT": 0}, "leaves no time"),
        ({"BUDGET": 5}, "needs costs"),
        ({"MAX_PARCELS": 2, "COST_FIELD": "price"}, "price"),
        ({"MAX_PARCELS": 1, "LOCKED_IN": "cost = 2"}, "2 parcels are locked in"),
    ],
)
def test_bad_input_is_named_and_leaves_no_file(select, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        select(OUTPUT=tmp_path / "best.gpkg", **parameters)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("percent", [0, 20, 93])
def test_cancel_leaves_no_file(select, tmp_path, feedback, percent):
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    files = {"OUTPUT": tmp_path / "best.gpkg", "OUTPUT_REPORT": tmp_path / "report.html"}
    assert select(MAX_PARCELS=2, **files) == {}
    assert not list(tmp_path.iterdir())


def test_selected_features_only(select, strip, rows, qgis_new_project):
    QgsProject.instance().addMapLayer(strip)
    strip.selectByExpression("parcel in ('A', 'D', 'F')")
    found = select(INPUT=QgsProcessingFeatureSourceDefinition(strip.id(), True), MAX_PARCELS=2)
    assert rows(found["OUTPUT"], "parcel") == ["A", "D"]
    assert rows(found["OUTPUT_FREQUENCY"], "parcel") == ["A", "D", "F"]
    assert (found["SPECIES_COVERED"], found["SPECIES_TOTAL"]) == (5, 5)


def test_an_output_can_be_planned_again(select):
    first = select(MAX_PARCELS=3)["OUTPUT"]
    second = select(INPUT=first, MAX_PARCELS=1)
    assert second["OUTPUT"].fields().names() == first.fields().names()
    assert second["SPECIES_COVERED"] == 3


def test_temporary_outputs_can_be_saved_to_a_geopackage(run, select, make_layer, stretch, rows, tmp_path):
    # Merged layers often repeat a fid.
    layer = make_layer(
        ["fid:integer", "owl:integer", "elk:integer"],
        [
            (stretch(0, 1), 7, 1, 0),
            (stretch(1, 2), 7, 0, 1),
            (stretch(2, 3), 7, 0, 1),
            (stretch(3, 4), 7, 0, 1),
        ],
    )
    found = select(INPUT=layer, MAX_PARCELS=2)
    for key, count in (("OUTPUT", 2), ("OUTPUT_ALTERNATIVES", 4), ("OUTPUT_FREQUENCY", 4)):
        path = str(tmp_path / f"{key}.gpkg")
        options, context = QgsVectorFileWriter.SaveVectorOptions(), QgsCoordinateTransformContext()
        assert not QgsVectorFileWriter.writeAsVectorFormatV3(found[key], path, context, options)[0]
        assert len(rows(path, "parcel")) == count
        assert rows(path, "parcel")[0] == 1


def test_species_columns_give_way_when_the_format_is_too_narrow(
    select, make_layer, stretch, tmp_path, feedback
):
    layer = make_layer(
        ["owner:string", *(f"s{n}:integer" for n in range(300))], [(stretch(0, 1), "Ann", *[1] * 300)]
    )
    found = select(INPUT=layer, MAX_PARCELS=1, OUTPUT=tmp_path / "best.shp")
    names = QgsVectorLayer(found["OUTPUT"]).fields().names()
    assert names == ["owner", "parcel", "hs_species", "hs_unique", "hs_locked"]
    assert "species columns are left out" in feedback.warnings


def test_a_table_with_awkward_names_comes_back_as_text(select, rows, tmp_path):
    table = tmp_path / "table.csv"
    table.write_text('parcel,=1+1,<script>,"Pica ""pica"""\n=A1,1,1,1\nb,1,0,0\n')
    files = {"OUTPUT": tmp_path / "best.csv", "OUTPUT_SPECIES": tmp_path / "species.csv"}
    select(INPUT=table, MAX_PARCELS=1, OUTPUT_REPORT=tmp_path / "report.html", **files)
    with files["OUTPUT_SPECIES"].open(encoding="utf-8-sig") as file:
        assert [row["species"] for row in csv.DictReader(file)] == ["'=1+1", "<script>", 'Pica "pica"']

    again = select(INPUT=files["OUTPUT"], MAX_PARCELS=1)
    assert rows(again["OUTPUT"], "parcel") == ["=A1"]
    assert rows(again["OUTPUT_SPECIES"], "species") == ["<script>", "=1+1", 'Pica "pica"']


def test_the_dialog_loads_the_alternatives_and_tucks_the_settings_away(provider):
    algorithm = QgsApplication.processingRegistry().algorithmById("hsreserve:select")
    assert algorithm.parameterDefinition("OUTPUT_ALTERNATIVES").createByDefault()
    for key in ("METHOD", "SEED", "TIME_LIMIT", "MEMORY_SIZE", "MEMORY_RATE"):
        assert algorithm.parameterDefinition(key).flags() & compat.ADVANCED
