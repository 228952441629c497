import pytest
from qgis.core import QgsProcessingException

from hs_reserve_selection.hs_algorithm.solver import run as solver_run


@pytest.fixture
def what_if(run, strip):
    layers = {"OUTPUT": "memory:", "OUTPUT_STAND_INS": "memory:"}
    return lambda **given: run("hsreserve:irreplaceability", INPUT=strip, **layers, **given)


@pytest.mark.parametrize(
    "plan", [{"MAX_PARCELS": 2, "COST_FIELD": "cost"}, {"SELECTION": "parcel in ('B', 'C')"}]
)
def test_a_twin_stands_in_and_the_other_parcel_costs_a_species(what_if, rows, feedback, plan):
    found = what_if(**plan)
    assert rows(found["OUTPUT"], "parcel", "hs_unique", "hs_lost", "hs_score", "hs_proven", "hs_standin") == [
        ("B", 3, 1, 1, 1, None),
        ("C", 3, 0, 0, 1, "D"),
    ]
    assert rows(found["OUTPUT_STAND_INS"], "parcel", "replaces") == [("D", "C")]
    assert (found["IRREPLACEABLE"], found["PROVEN_OPTIMAL"]) == (1, True)
    assert "at a loss: parcel B. Replaceable at no loss: parcel C." in feedback.log


def test_the_output_of_select_can_be_the_plan(run, what_if, strip, rows):
    best = run("hsreserve:select", INPUT=strip, MAX_PARCELS=2, COST_FIELD="cost", OUTPUT="memory:")["OUTPUT"]
    assert rows(what_if(RESERVES=best)["OUTPUT"], "parcel", "hs_lost") == [("B", 1), ("C", 0)]


def test_a_minimum_set_loses_money_or_becomes_impossible(what_if, rows):
    found = what_if(OBJECTIVE=1, COST_FIELD="cost")
    assert rows(found["OUTPUT"], "parcel", "hs_needed", "hs_extra") == [
        ("B", 1, None),
        ("C", 0, 1),
        ("E", 1, None),
    ]
    assert (found["IRREPLACEABLE"], found["PARCELS_NEEDED"]) == (3, 2)


def test_the_report_and_the_log_tell_the_kinds_apart(what_if, feedback, tmp_path):
    what_if(OBJECTIVE=1, COST_FIELD="cost", OUTPUT_REPORT=tmp_path / "r.html")
    answer = "Needed in every plan: parcels B, E. Replacement found, at a loss: parcel C."
    assert answer in feedback.log
    assert answer in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_parcel_that_joins_the_reserve_is_needed_under_a_patch_rule(what_if, rows):
    found = what_if(OBJECTIVE=1, COST_FIELD="cost", MAX_PATCHES=1)
    assert rows(found["OUTPUT"], "parcel", "hs_needed") == [(parcel, 1) for parcel in "BCDE"]


def test_a_loss_counts_the_weighted_boundary(what_if, rows):
    """D in the place of C costs 1 more, and joins E as C joined B."""
    found = what_if(OBJECTIVE=1, COST_FIELD="cost", BOUNDARY_WEIGHT=2, SELECTION="parcel in ('B', 'C', 'E')")
    losses = rows(found["OUTPUT"], "parcel", "hs_loss", "hs_least", "hs_extra")
    assert losses[1] == ("C", pytest.approx(1, abs=0.01), pytest.approx(1, abs=0.01), 1)


def test_a_preference_is_said_to_be_no_part_of_the_losses(what_if, rows, feedback):
    """A quarter more buys D, which closes the gap. Nothing is lost without it."""
    found = what_if(OBJECTIVE=1, COST_FIELD="cost", PREFER=1, ALLOWANCE=0.25, EDGE_FACTOR=0)
    assert rows(found["OUTPUT"], "parcel", "hs_loss") == [("B", None), ("C", 1), ("D", 0), ("E", None)]
    assert "leave out the allowance" in feedback.log


def test_no_plan_for_want_of_time_proves_nothing(what_if, feedback, monkeypatch):
    monkeypatch.setattr(solver_run, "OVERTIME", 0)
    found = what_if(MAX_PARCELS=2, TIME_LIMIT=1e-9)
    assert (found["PARCELS_SELECTED"], found["PROVEN_OPTIMAL"]) == (0, False)
    assert "time limit" in feedback.warnings


def test_a_locked_in_parcel_is_not_in_question(what_if, rows):
    found = what_if(MAX_PARCELS=2, COST_FIELD="cost", LOCKED_IN="parcel = 'B'")
    assert rows(found["OUTPUT"], "parcel", "hs_locked", "hs_needed", "hs_lost") == [
        ("B", 1, 0, None),
        ("C", 0, 0, 0),
    ]
    assert found["IRREPLACEABLE"] == 0


@pytest.mark.parametrize(
    ("parameters", "message"),
    [({}, "No limit is set"), ({"OBJECTIVE": 1, "MAX_PARCELS": 2}, "Leave both limits out")],
)
def test_limits_must_suit_the_aim(what_if, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        what_if(**parameters)


def test_the_least_shortfall_loses_progress(what_if, rows):
    """With two parcels wanted of each, A and any of B, C and D hold seven halves. Without A, it is six."""
    found = what_if(OBJECTIVE=2, TARGET=2, SELECTION="parcel in ('A', 'B')")
    assert rows(found["OUTPUT"], "parcel", "hs_loss", "hs_least", "hs_standin") == [
        ("A", pytest.approx(0.5), pytest.approx(0.5), None),
        ("B", 0, 0, "C, D"),
    ]
