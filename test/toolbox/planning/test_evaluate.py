import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
)


@pytest.fixture
def evaluate(run, strip):
    layers = dict.fromkeys(["OUTPUT", "OUTPUT_SPECIES", "OUTPUT_SAME_COUNT", "OUTPUT_SAME_COST"], "memory:")
    return lambda **given: run("hsreserve:evaluate", **{"INPUT": strip, **layers, **given})


@pytest.fixture
def reserves(make_layer, stretch):
    """In degrees: all of A, 60% of B, and twice the same 30% of D."""
    to_degrees = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:32610"),
        QgsCoordinateReferenceSystem("EPSG:4326"),
        QgsProject.instance(),
    )
    shapes = [stretch(0, 1.6), stretch(3, 3.3), stretch(3, 3.3)]
    for shape in shapes:
        shape.transform(to_degrees)
    return make_layer(["name:string"], [(shape, "park") for shape in shapes], crs="EPSG:4326")


def test_twins_each_add_nothing_and_the_same_means_cover_more(evaluate, rows, feedback, tmp_path):
    found = evaluate(
        SELECTION="parcel in ('A', 'C', 'D')", COST_FIELD="cost", OUTPUT_REPORT=tmp_path / "r.html"
    )

    assert rows(found["OUTPUT"], "parcel", "hs_unique", "hs_idle") == [("A", 2, 0), ("C", 0, 1), ("D", 0, 1)]
    assert [name for name, covered in rows(found["OUTPUT_SPECIES"], "species", "covered") if not covered] == [
        "s5",
        "s7",
        "s8",
    ]
    assert (found["SPECIES_COVERED"], found["TOTAL_COST"], found["PARCELS_IDLE"]) == (5, 10, 2)
    assert (found["SAME_COUNT_SCORE"], found["SAME_COST_SCORE"], found["SAME_COST_BOUND"]) == (7, 6, 6)
    assert rows(found["OUTPUT_SAME_COUNT"], "parcel") == ["B", "C", "E"]
    assert rows(found["OUTPUT_SAME_COST"], "parcel") == ["B", "C"]
    assert "Species missed (2): s5, s7." in feedback.log
    assert "Beside the best plans found" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_without_costs_there_is_no_comparison_by_money(evaluate):
    found = evaluate(SELECTION="parcel = 'A'")
    assert found["SAME_COUNT_SCORE"] == 4
    assert not found["SAME_COST_SCORE"]
    assert found["OUTPUT_SAME_COST"].featureCount() == 0


@pytest.mark.parametrize(
    ("parameters", "parcels"),
    [
        ({}, "AB"),
        ({"MIN_OVERLAP": 100}, "A"),
        ({"MIN_OVERLAP": 60}, "AB"),
        ({"MIN_OVERLAP": 61}, "A"),
        ({"MIN_OVERLAP": 0}, "ABD"),  # C only touches
        ({"SELECTION": "parcel = 'E'"}, "ABE"),
    ],
)
def test_polygons_in_another_crs_take_parcels_by_their_share(evaluate, reserves, rows, parameters, parcels):
    assert rows(evaluate(RESERVES=reserves, **parameters)["OUTPUT"], "parcel") == list(parcels)


def test_a_reserve_is_needed_and_must_hold_a_parcel(evaluate):
    with pytest.raises(QgsProcessingException, match="No reserve is given"):
        evaluate()
    with pytest.raises(QgsProcessingException, match="holds no parcel"):
        evaluate(SELECTION="cost > 99")


def test_an_overlap_needs_polygons_and_a_crs(evaluate, reserves, make_layer):
    table = make_layer(["owl:integer"], [(None, 1)], kind="None")
    with pytest.raises(QgsProcessingException, match="no polygons"):
        evaluate(INPUT=table, RESERVES=reserves)
    reserves.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(QgsProcessingException, match="No CRS"):
        evaluate(RESERVES=reserves)


def test_locked_in_parcels_outside_the_reserve_are_named(evaluate, feedback):
    evaluate(SELECTION="parcel = 'A'", LOCKED_IN="parcel = 'F'")

    assert "not in the reserve, so its rivals need not hold them either: F." in feedback.warnings


def test_with_targets_each_parcel_has_its_contribution_and_role(evaluate, rows, feedback, tmp_path):
    """Seven targets of two parcels. C and D meet three of them, and E half of one."""
    found = evaluate(SELECTION="parcel > 'B'", TARGET=2, OUTPUT_REPORT=tmp_path / "r.html")

    assert rows(found["OUTPUT"], "parcel", "hs_idle", "hs_role", "hs_share") == [
        ("C", 0, "target", pytest.approx(150 / 7)),
        ("D", 0, "target", pytest.approx(150 / 7)),
        ("E", 1, "progress", pytest.approx(50 / 7)),
        ("F", 1, "nothing", 0),
    ]
    assert "add nothing to the others (1): F." in feedback.log
    assert ">21.4<" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_boundary_and_the_patches_are_measured_unasked(evaluate, feedback):
    evaluate(SELECTION="parcel in ('A', 'C', 'D')")
    assert "The reserve has 2 patches and a boundary of 10 km." in feedback.log


def test_parcels_that_cannot_be_measured_are_still_evaluated(evaluate, strip):
    strip.setCrs(QgsCoordinateReferenceSystem())
    assert evaluate(SELECTION="parcel = 'A'")["SPECIES_COVERED"] == 4


def test_rivals_that_are_locked_to_the_reserve_fill_their_outputs_in_silence(evaluate, rows, feedback):
    found = evaluate(SELECTION="parcel = 'A'", LOCKED_IN="parcel = 'A'", COST_FIELD="cost")

    assert rows(found["OUTPUT_SAME_COUNT"], "parcel") == rows(found["OUTPUT_SAME_COST"], "parcel") == ["A"]
    assert (found["SAME_COUNT_SCORE"], found["SAME_COST_SCORE"]) == (4, 4)
    assert "the same" not in feedback.log


def test_the_least_cost_aim_gives_the_cheapest_plan_that_meets_as_much(evaluate, rows, feedback):
    found = evaluate(
        SELECTION="parcel in ('A', 'D')", OBJECTIVE=1, COST_FIELD="cost", OUTPUT_CHEAPEST="memory:"
    )
    assert rows(found["OUTPUT_CHEAPEST"], "parcel") == ["B", "C"]  # for 4, and not 8
    assert (found["CHEAPEST_COST"], found["CHEAPEST_BOUND"]) == (4, 4)
    assert "meets as much of every target saves 4 (50%). That is proven" in feedback.log


def test_a_reserve_is_evaluated_though_no_rival_can_keep_the_rules(evaluate, feedback):
    ends = "parcel in ('A', 'F')"
    found = evaluate(SELECTION=ends, LOCKED_IN=ends, MAX_PATCHES=1)

    assert (found["SPECIES_COVERED"], found["PROVEN_OPTIMAL"]) == (4, False)
    assert found["OUTPUT_SAME_COUNT"].featureCount() == 0
    assert "There is no comparison with as many parcels." in feedback.warnings


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"BOUNDARY_WEIGHT": 0.1}, "That plan has a boundary of 6 km in 1 patch"),
        (
            {"PREFER": 1, "ALLOWANCE": 0.4},
            "That plan has a boundary of 6 km in 1 patch",
        ),  # it keeps two parcels
    ],
)
def test_rivals_honour_compactness(evaluate, feedback, options, words):
    evaluate(SELECTION="parcel in ('A', 'F')", **options)
    assert words in feedback.log


@pytest.mark.parametrize(
    ("aim", "value", "words"),
    [
        (0, 7 - 20, "choose that aim (OBJECTIVE): the value is then 34"),
        (1, 14 + 20, "is a cost of 14, with the weight of 2 times the boundary of 10 km"),
        (2, 0 + 20, "is 100% of the targets, with the weight of 2"),
    ],
)
def test_the_value_is_that_of_the_chosen_aim(evaluate, feedback, tmp_path, aim, value, words):
    given = {"SELECTION": "parcel in ('B', 'C', 'E')", "COST_FIELD": "cost", "BOUNDARY_WEIGHT": 2}
    found = evaluate(OBJECTIVE=aim, OUTPUT_REPORT=tmp_path / "r.html", **given)
    assert found["VALUE"] == pytest.approx(value, 1e-3)
    assert words in feedback.log
    assert words in (tmp_path / "r.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"OBJECTIVE": 1, "BOUNDARY_WEIGHT": 2}, "reaches 6 species, a gain of 2 species. That is proven"),
        ({"OBJECTIVE": 2}, "reaches 85.7% of the targets, a gain of 28.6 percentage points. That is proven"),
        (
            {"OBJECTIVE": 2, "BOUNDARY_WEIGHT": 0.1},
            "reaches a value of 1.6, a gain of 2.2 in value. That is proven",
        ),
    ],
)
def test_rivals_are_told_in_the_terms_of_the_aim(evaluate, feedback, options, words):
    evaluate(SELECTION="parcel in ('A', 'F')", **options)
    assert words in feedback.log


@pytest.mark.parametrize(("aim", "idle"), [(0, 1), (1, 1), (2, 0)])
def test_progress_keeps_a_parcel_only_where_the_aim_credits_it(evaluate, feedback, aim, idle):
    found = evaluate(SELECTION="parcel = 'A'", TARGET=100, TARGET_UNIT=2, OBJECTIVE=aim)
    assert found["PARCELS_IDLE"] == idle
    assert ("meets as much of every target" in feedback.log) == (aim == 1)
