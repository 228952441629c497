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
    assert "without a loss: 1 of 2 (B)." in feedback.log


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
    assert found["IRREPLACEABLE"] == 3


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
