import dataclasses

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import (
    Boundaries,
    HarmonySettings,
    InputError,
    Occurrences,
    Problem,
    Quota,
    evaluate,
    solve,
)

WOODS = Occurrences.from_records(["a", "a", "b", "c"], ["owl", "oak", "oak", "elk"], [1, 0.1, 0.7, 2])
COSTS = {"a": 3, "b": 1, "c": 2}


def test_repeated_records_add_up():
    occurrences = Occurrences.from_records([7, 7, 8], ["owl"] * 3, [1, 2, 2])

    problem = Problem(occurrences, targets=3, target_unit="amount")

    assert [evaluate(problem, [parcel]).species_covered for parcel in (7, 8)] == [1, 0]


def test_labels_come_back_as_plain_python_values():
    occurrences = Occurrences.from_matrix(np.eye(2), parcels=np.array([10, 20]))

    parcels = solve(Problem(occurrences, max_parcels=2)).best.parcels

    assert [(parcel, type(parcel)) for parcel in parcels] == [(10, int), (20, int)]


def test_a_data_frame_keeps_its_labels():
    class Frame(list):
        index, columns = (7, 5), ("owl", "elk")

    problem = Problem(Occurrences.from_matrix(Frame([[1, 0], [0, 1]])), max_parcels=1, weights={"elk": 2})

    assert solve(problem).best.parcels == (5,)


def test_a_target_met_exactly_in_decimals_is_met():
    problem = Problem(WOODS, targets={"oak": 0.8}, target_unit="amount", weights={"elk": 0}, max_parcels=2)

    assert solve(problem).best.parcels == ("a", "b")


def test_a_percentage_is_of_the_total_including_locked_out_parcels():
    problem = Problem(WOODS, targets={"oak": 50}, target_unit="percent", locked_out=["b"])

    assert evaluate(problem, ["a"]).species_covered == 1
    assert "oak (needs 0.4, has 0.1)" in problem.warnings[0]


def test_a_target_out_of_reach_is_lowered_only_on_request():
    with pytest.raises(InputError, match=r"owl \(needs 2, has 1\).*lowered"):
        Problem(WOODS, objective="min_set", targets=2)

    assert len(solve(Problem(WOODS, objective="min_set", targets=2, lower_targets=True)).best.parcels) == 3


def test_a_species_found_nowhere_is_reported_and_not_counted():
    problem = Problem(Occurrences.from_matrix([[1, 0]], species=["owl", "dodo"]), targets=0)

    assert (problem.species_total, evaluate(problem, [0]).species_covered) == (1, 1)
    assert "dodo" in problem.warnings[0]


def test_a_parcel_with_no_occurrences_can_be_locked_in_and_paid_for():
    problem = Problem(WOODS, costs={**COSTS, "bare": 2}, locked_in=["bare"], budget=3)

    assert solve(problem).best.parcels == ("b", "bare")


def test_sound_input_raises_no_warning():
    assert Problem(WOODS, costs=COSTS, budget=4, locked_in=["b"], weights={"owl": 2}).warnings == ()


def test_a_problem_is_not_changed_by_assignment_by_its_input_or_by_a_variant():
    costs = dict(COSTS)
    problem = Problem(WOODS, costs=costs, budget=3, locked_in=iter(["b"]))

    with pytest.raises(dataclasses.FrozenInstanceError):
        problem.budget = 9
    with pytest.raises(ValueError, match="read-only"):
        problem.target[0] = 9
    costs["c"] = 99
    variant = problem.replace(weights={"elk": 5}, locked_out=["a"])

    assert (solve(variant).best.parcels, solve(variant).best.score) == (("b", "c"), 6)
    assert (solve(problem).best.score, problem.locked_out) == (2, ())


def test_numbered_parcels_take_arrays():
    """Four cells in a row. The last is dear, and the first must stay."""
    cells = range(4)
    problem = Problem(
        Occurrences(cells, ["owl", "elk"], np.array([0, 2, 3]), np.array([0, 1, 1])),
        objective="min_set",
        costs=np.array([1, 2, 3, 9], np.uint8),
        areas=np.full(4, 0.5),
        locked_in=np.array([0]),
        boundaries=Boundaries(cells, np.arange(3), np.arange(1, 4), np.ones(3)),
        quotas=[Quota("carbon", np.array([0.0, 5, 0, 0]), at_least=5)],
    )

    best = solve(problem).best

    assert (best.parcels, best.cost, best.boundary) == ((0, 1, 2), 6, 1)


def test_an_array_is_refused_where_its_order_would_be_a_guess():
    with pytest.raises(InputError, match="dictionary"):
        Problem(WOODS, costs=np.array([1, 2, 3]))


def test_a_conflict_names_the_budget_that_bars_the_one_parcel_of_a_quota():
    problem = Problem(WOODS, costs=COSTS, budget=2, quotas=[Quota("owls", {"a": 1}, at_least=1)])

    with pytest.raises(InputError, match=r"together: the budget of 2, the quota owls .* at least 3\."):
        solve(problem)


def test_all_findings_are_reported_together_by_name():
    with pytest.raises(InputError) as raised:
        Problem(
            WOODS,
            max_parcels=1,
            budget=1,
            costs={"a": 3, "b": None, "c": -2},
            locked_in=["a", "c"],
            locked_out=["c"],
            weights={"ouzel": 2},
        )

    for finding in (
        "no cost (NULL): b",
        "negative or not a number: c",
        "match no species: ouzel",
        "both locked in and locked out: c",
        "2 parcels are locked in (a, c)",
        "cost 3, but the budget is 1",
        "only in locked-out parcels, so they can't be covered: elk",
    ):
        assert finding in str(raised.value)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Occurrences.from_matrix([1, 0]), "two dimensions"),
        (lambda: Occurrences.from_matrix([[1, 0], [1]]), "only numbers"),
        (
            lambda: Occurrences.from_matrix([[1, -9999]], ["a"], ["owl", "elk"]),
            "elk has the amount -9999 in parcel a",
        ),
        (lambda: Occurrences.from_matrix([[np.nan]]), "amount nan"),
        (lambda: Occurrences.from_matrix([[1], [1]], ["a", "a"]), "more than once: a"),
        (lambda: Occurrences.from_matrix([[1]], ["a", "b"]), "2 parcel labels"),
        (lambda: Occurrences.from_matrix(np.broadcast_to(True, (1_000_001, 2))), "limit is 1,000,000"),
        (lambda: Occurrences.from_records([1, 2], ["owl"]), "different lengths"),
        (lambda: Occurrences.from_records([None], ["owl"]), "no label"),
        (lambda: Problem(Occurrences.from_records([], [])), "No species occurs"),
        (lambda: Problem(Occurrences.from_matrix([[1]]), locked_in=["0"]), "another type"),
        (lambda: Problem(WOODS, max_parcels=0), "1 or more"),
        (lambda: Problem(WOODS, max_parcels=1.5), "whole number"),
        (lambda: Problem(WOODS, budget=5), "needs costs"),
        (lambda: Problem(WOODS, costs=[1, 2, 3]), "dictionary"),
        (lambda: Problem(WOODS, weights=-1), "weight is -1"),
        (lambda: Problem(WOODS, targets=101, target_unit="percent"), "above 100"),
        (lambda: Problem(WOODS, targets=1, target_unit="km2"), "km2 is unknown"),
        (lambda: Problem(WOODS, locked_in="a"), "list of labels"),
        (lambda: Problem(WOODS, objective="min_set", max_parcels=2), "no limit"),
        (lambda: evaluate(Problem(WOODS), ["z"]), "no parcel 'z'"),
        (lambda: Problem(WOODS, locked_in=np.array([False, False, True])), "not as a yes or no"),
        (lambda: Problem(WOODS, locked_out=[0, 0, 1]), "not as a yes or no"),
        (lambda: Problem(WOODS, locked_in={"a": True, "b": False}), "not as a yes or no"),
        (lambda: solve(WOODS), "Solve a Problem"),
        (lambda: solve(Problem(WOODS)), "Nothing limits"),
        (lambda: solve(Problem(WOODS, max_parcels=1), "magic"), "unknown"),
        (lambda: solve(Problem(WOODS, max_parcels=1), seed=-1), "seed"),
        (lambda: solve(Problem(WOODS, max_parcels=1), time_limit=-1), "time limit"),
        (lambda: solve(Problem(WOODS, max_parcels=1), tolerance=5), "fraction"),
        (lambda: solve(Problem(WOODS, costs=COSTS, budget=1), "harmony"), "can't honour a budget"),
        (lambda: solve(Problem(WOODS, objective="min_set"), "annealing"), "can't honour a minimum set"),
        (lambda: HarmonySettings(memory_rate=95), "0 to 1"),
        (lambda: HarmonySettings(memory_size=0), "1 or more"),
    ],
)
def test_bad_input_is_named(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()
