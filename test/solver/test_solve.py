import itertools
import sys

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, InputError, Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.solver import run
from hs_reserve_selection.hs_algorithm.solver.solve import METHODS

BRIEF = HarmonySettings(max_iterations=300)


def problem_of(matrix, **options):
    return Problem(Occurrences.from_matrix(matrix), **options)


def scattered(parcels, species, density, **options):
    return problem_of(np.random.default_rng(0).random((parcels, species)) < density, **options)


@pytest.mark.parametrize("method", METHODS)
def test_richest_parcel_is_left_out_when_two_poorer_ones_complement_each_other(method):
    if method == "exact":
        pytest.importorskip("scipy", minversion="1.9")
    problem = problem_of([[1, 1, 1, 1, 0, 0], [1, 1, 0, 0, 1, 0], [0, 0, 1, 1, 0, 1]], max_parcels=2)

    result = solve(problem, method, harmony=BRIEF)

    assert result.best.species_covered == (5 if method == "greedy" else 6)
    assert result.bound == 6


def test_p_above_the_number_of_parcels_returns_only_the_parcels_needed():
    result = solve(problem_of([[1, 0], [1, 1], [0, 1]], max_parcels=99), alternatives=5)

    assert result.best.parcels == (1,)
    assert [selection.parcels for selection in result.alternatives] == [(0, 2)]
    assert result.no_more_alternatives


def test_a_target_of_two_takes_both_twins():
    assert solve(problem_of([[1, 1], [1, 1], [1, 0]], max_parcels=2, targets=2)).best.parcels == (0, 1)


def test_a_dominated_parcel_comes_back_as_an_alternative():
    result = solve(
        problem_of([[1, 1, 1, 0, 0], [0, 1, 0, 1, 0], [0, 0, 0, 1, 0]], max_parcels=2), alternatives=3
    )

    assert {selection.parcels for selection in (result.best, *result.alternatives)} == {(0, 1), (0, 2)}


def test_a_thousandth_is_saved_beside_a_trillion():
    costs = {0: 1e12, 1: 0.003, 2: 0.001, 3: 0.001}
    problem = problem_of([[1, 0, 0], [0, 1, 1], [0, 1, 0], [0, 0, 1]], costs=costs, objective="min_set")

    assert solve(problem).best.parcels == (0, 2, 3)


def test_ties_fall_by_the_seed_and_not_by_row_order():
    problem = problem_of(np.ones((20, 1)), max_parcels=1)

    assert len({solve(problem, seed=seed).best.parcels for seed in range(20)}) > 8


@pytest.mark.parametrize("seed", range(10))
def test_alternatives_share_no_parcel_when_they_need_not(seed):
    # Four species, each in six parcels of its own: six selections with nothing in common exist.
    result = solve(problem_of(np.eye(4).repeat(6, axis=0), max_parcels=4), alternatives=3, seed=seed)

    selections = [set(selection.parcels) for selection in (result.best, *result.alternatives)]
    assert len(selections) == 4
    assert all(not first & second for first, second in itertools.combinations(selections, 2))


@pytest.mark.parametrize("method", ["hybrid", "harmony", "annealing", "interchange"])
def test_one_seed_gives_one_answer(method):
    problem = scattered(50, 80, 0.1, max_parcels=6)

    first, second = (solve(problem, method, seed=3, alternatives=3, harmony=BRIEF) for _ in range(2))

    assert (first.best, first.alternatives, first.found_at) == (
        second.best,
        second.alternatives,
        second.found_at,
    )


def test_a_search_that_cannot_prove_its_answer_stalls_and_reports_the_gap():
    result = solve(scattered(200, 300, 0.04, max_parcels=20), time_limit=None)

    assert (result.stopped_by, result.proven_optimal) == ("stall", False)
    assert result.best.score < result.bound <= 300
    assert [step.value for step in result.history] == sorted(step.value for step in result.history)
    assert (result.history[-1].value, result.history[-1].bound) == (result.best.score, result.bound)


def test_a_minimum_set_covers_everything_even_with_no_time():
    problem = scattered(200, 300, 0.04, objective="min_set")

    result = solve(problem, time_limit=0)

    assert (result.stopped_by, result.best.species_covered) == ("time_limit", problem.species_total)
    assert result.bound < result.best.cost


def test_a_first_selection_is_finished_even_with_no_time(monkeypatch):
    monkeypatch.setattr(run, "OVERTIME", 600)
    problem = problem_of(np.eye(4).repeat([1, 4, 2, 3], axis=1), max_parcels=2)

    result = solve(problem, time_limit=0)

    assert (result.stopped_by, result.best.parcels, result.proven_optimal) == ("time_limit", (1, 3), False)


@pytest.mark.parametrize("calls_allowed", [2, 5, 30])
@pytest.mark.parametrize("method", ["hybrid", "interchange", "greedy"])
def test_a_minimum_set_covers_everything_when_its_method_is_cut_off(method, calls_allowed):
    problem, calls = scattered(200, 300, 0.04, objective="min_set"), itertools.count()

    result = solve(problem, method, stop=lambda done: next(calls) >= calls_allowed)

    assert (result.stopped_by, result.best.species_covered) == ("cancel", problem.species_total)


@pytest.mark.parametrize("method", ["hybrid", "harmony", "annealing", "interchange"])
def test_a_method_that_is_cut_off_midway_returns_what_it_has_found(method):
    problem, calls = scattered(200, 300, 0.04, max_parcels=20), itertools.count()

    result = solve(problem, method, stop=lambda done: next(calls) >= 1500)

    assert (result.stopped_by, len(result.best.parcels)) == ("cancel", 20)
    assert result.iterations > 0


@pytest.mark.parametrize("memory_size", [1, 2, 3, 1000])
def test_any_size_of_memory_gives_a_whole_answer(memory_size):
    holds = np.random.default_rng(0).random((150, 200)) < 0.1
    problem = problem_of(holds, max_parcels=15, targets=2)

    result = solve(problem, harmony=HarmonySettings(memory_size=memory_size, max_iterations=3))

    assert result.iterations == 3
    assert len(result.best.parcels) <= 15
    assert result.best.score == (holds[list(result.best.parcels)].sum(axis=0) >= 2).sum()


def test_iterating_improves_on_the_first_selections_where_the_bound_is_loose():
    problem = scattered(300, 400, 0.05, max_parcels=30, targets=2)

    first, later = (solve(problem, harmony=HarmonySettings(max_iterations=count)) for count in (0, 15))

    assert later.best.score > first.best.score


def test_progress_runs_forward_from_zero_to_one():
    reported = []

    solve(scattered(50, 80, 0.1, max_parcels=6), alternatives=5, stop=reported.append)

    assert reported == sorted(reported)
    assert 0 <= reported[0] < reported[-1] <= 1


def test_exact_says_how_to_get_scipy(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)

    with pytest.raises(InputError, match="pip install scipy"):
        solve(problem_of([[1]], max_parcels=1), "exact")
