import pytest
from qgis.core import QgsProcessingException


@pytest.fixture
def curve(run, strip):
    layers = {"OUTPUT": "memory:", "OUTPUT_SELECTIONS": "memory:"}
    return lambda **given: run("hsreserve:coveragecurve", INPUT=strip, COST_FIELD="cost", **layers, **given)


def test_the_best_two_do_not_contain_the_best_one(curve, rows, feedback, tmp_path):
    found = curve(MAX_PARCELS=4, OUTPUT_REPORT=tmp_path / "curve.html")
    assert rows(found["OUTPUT"], "step", "limit", "n_parcels", "n_covered", "cost", "bound", "proven") == [
        (1, 1, 1, 4, 5, 4, 1),
        (2, 2, 2, 6, 4, 6, 1),
        (3, 3, 3, 7, 14, 7, 1),
        (4, 4, 3, 7, 14, 7, 1),
    ]
    assert rows(found["OUTPUT_SELECTIONS"], "step", "parcel")[:3] == [(1, "A"), (2, "B"), (2, "C")]
    assert (found["STEPS"], found["SPECIES_COVERED"], found["PROVEN_OPTIMAL"]) == (4, 7, True)
    assert "from 4 species with 1 parcel, up to 7 species with 3 parcels" in feedback.log
    assert "Step by step" in (tmp_path / "curve.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("parameters", "points"),
    [
        ({"BUDGET": 14, "STEP": 3}, {3: 3, 6: 6, 9: 6, 12: 6, 14: 7}),
        ({"BUDGET": 6, "STEP": 2, "MAX_PARCELS": 1}, {2: 3, 4: 3, 6: 4}),
        ({"BUDGET": 3}, {0.3: 0, 0.6: 0, 0.9: 0, 1.2: 0, 1.5: 0, 1.8: 0, 2.1: 3, 2.4: 3, 2.7: 3, 3: 3}),
        ({"BUDGET": 14, "STEP": 4, "LOCKED_IN": "parcel = 'E'"}, {10: 1, 12: 4, 14: 7}),
        ({"MAX_PARCELS": 5, "STEP": 2}, {2: 6, 4: 7, 5: 7}),
        ({"MAX_PARCELS": 1_000_000}, {1: 4, 2: 6, 3: 7, 4: 7, 5: 7, 6: 7}),
        ({"MAX_PARCELS": 3, "LOCKED_IN": "parcel in ('E', 'F')"}, {2: 1, 3: 5}),
        ({"MAX_PARCELS": 2, "LOCKED_IN": "parcel = 'E'", "LOCKED_IN_COUNTS": False}, {1: 5, 2: 7}),
    ],
)
def test_steps_start_where_the_locks_allow_and_end_at_the_limit(curve, rows, parameters, points):
    assert rows(curve(**parameters)["OUTPUT"], "limit", "n_covered") == list(points.items())


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "No limit is set"),
        ({"MAX_PARCELS": 3, "STEP": 0.5}, "a whole one"),
        ({"BUDGET": 3, "STEP": 0}, "above 0"),
        ({"BUDGET": 1e12, "STEP": 1}, "over 1,000 steps"),
    ],
)
def test_a_bad_step_is_refused(curve, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        curve(**parameters)


def test_progress_toward_the_targets_is_a_curve_of_its_own(curve, rows, feedback, tmp_path):
    # B holds half of s1 and s2, and all of s5. C holds half of s6, and a third of s3 and s4.
    targets = {"TARGET": 100, "TARGET_UNIT": 2, "OUTPUT_REPORT": tmp_path / "curve.html"}
    found = curve(BUDGET=4, STEP=2, LEAST_SHORTFALL=True, **targets)
    steps = rows(found["OUTPUT"], "rel_short", "value", "bound")
    assert steps == [pytest.approx([5 - 7 / 6] * 3), pytest.approx([5] * 3)]
    assert (
        "from 28.5% of the targets with a budget of 2, up to 45.2% of the targets with a budget of 4"
        in feedback.log
    )
    assert "Targets met, on average (%)" in (tmp_path / "curve.html").read_text(encoding="utf-8")


def test_a_step_that_cannot_keep_the_rules_is_an_empty_row(curve, rows, feedback, tmp_path):
    rules = {"LOCKED_IN": "parcel in ('A', 'C')", "MAX_PATCHES": 1, "OUTPUT_REPORT": tmp_path / "curve.html"}
    found = curve(MAX_PARCELS=3, **rules)
    assert rows(found["OUTPUT"], "limit", "n_covered", "patches", "proven") == [
        (2, None, None, 1),
        (3, 6, 1, 1),
    ]
    assert rows(found["OUTPUT_SELECTIONS"], "step", "parcel") == [(2, "A"), (2, "B"), (2, "C")]
    assert "The first step, with 2 parcels, has no plan. No selection can keep" in feedback.warnings
    assert "has no plan" in (tmp_path / "curve.html").read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match="No selection can keep"):
        curve(MAX_PARCELS=2, **rules)
