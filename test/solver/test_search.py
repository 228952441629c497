"""The search itself, on generated problems too large for branching to rescue, with a cap on iterations."""

import itertools
import time
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, HarmonySettings, Occurrences, Problem, Quota, solve


def ranges(side, species, seed, radii):
    """Cells x species: a round range with holes for each, in which the amounts fall off from the middle."""
    rng = np.random.default_rng(seed)
    row, column = np.divmod(np.arange(side * side)[:, None], side)
    distance = np.hypot(row - side * rng.random(species), column - side * rng.random(species))
    nearness = 1 - distance / (side * rng.uniform(*radii, species))
    luck = rng.random(nearness.shape)
    return np.ceil(100 * np.maximum(nearness, 0) * luck) * (luck > 0.4)


def sides(side):
    cells = np.arange(side * side).reshape(side, side)
    first = np.append(cells[:-1], cells[:, :-1])
    second = np.append(cells[1:], cells[:, 1:])
    return Boundaries.from_records(first.tolist(), second.tolist(), [1] * len(first))


def minimum_set(side, species, seed, **options):
    costs = np.random.default_rng(seed).integers(50, 150, side * side)
    return Problem(
        Occurrences.from_matrix(ranges(side, species, seed, (0.2, 0.5))),
        costs=dict(enumerate(costs.tolist())),
        **{"objective": "min_set", "targets": 20, "target_unit": "percent", **options},
    )


def covering():
    return Problem(Occurrences.from_matrix(ranges(20, 500, 1, (0.04, 0.13)) > 0), max_parcels=30)


def covering_twice():
    is_present = ranges(18, 250, 3, (0.05, 0.15)) > 0
    return Problem(Occurrences.from_matrix(is_present), max_parcels=35, targets=2)


def amounts():
    return minimum_set(20, 6, 2)


def boundary():
    return minimum_set(20, 5, 3, boundaries=sides(20), boundary_weight=25)


def allowance():
    return minimum_set(16, 4, 4, boundaries=sides(16), prefer="compact", allowance=0.15)


def shortfall():
    return minimum_set(20, 20, 5, objective="min_shortfall", budget=2000)


def shares():
    strips = [Quota(f"strip {k}", dict.fromkeys(range(k * 100, k * 100 + 100), 1), 7, 9) for k in range(4)]
    return minimum_set(20, 6, 6, quotas=strips)


def patches():
    """By construction, the best of 30 cells in 2 patches hold 30 x 8 species: those of two winding paths.

    No cell has over 8. Those on the paths have their own, and all others draw theirs from 200 more.
    """
    side, rng = 24, np.random.default_rng(7)
    is_present = np.zeros((side * side, 440), bool)
    for cell in range(side * side):
        is_present[cell, 240 + rng.choice(200, 8, replace=False)] = True
    paths = [start + np.cumsum(rng.choice([1, side], 15)) for start in (0, 6 * side + 8)]
    for number, cell in enumerate(np.concatenate(paths)):
        is_present[cell] = np.arange(440) // 8 == number
    return Problem(Occurrences.from_matrix(is_present), max_parcels=30, boundaries=sides(side), max_patches=2)


class Known(NamedTuple):
    best: float  # of the value, or with a preference of the boundary
    bound: float
    first_within: float  # how near the best we must be, on average: before any iteration...
    last_within: float  # ...and after the last


# From HiGHS, by `benchmarks.highs.solve_with_highs`; the patches are by construction.
KNOWN = {
    covering: Known(291, 291, 0.004, 0),
    covering_twice: Known(108, 112, 0.11, 0.025),
    amounts: Known(2473, 2473, 0.02, 0.007),
    boundary: Known(3795, 3795, 0.012, 0.002),
    allowance: Known(43, 43, 0.04, 0.012),
    shortfall: Known(4.843267945, 4.843267945, 0.01, 0.001),
    shares: Known(2704, 2704, 0.03, 0.004),
    patches: Known(240, 240, 0.06, 0),
}
SEEDS = range(2)
every_case = pytest.mark.parametrize("case", KNOWN, ids=lambda case: case.__name__)


@cache
def results(case, iterations):
    settings = HarmonySettings(max_iterations=iterations)
    return [solve(case(), seed=seed, time_limit=None, harmony=settings) for seed in SEEDS]


def searched(case):
    return results(case, 30 if case is covering_twice else 8)


def reached(result):
    """The value and its bound."""
    if result.reference is None:
        return result.best.value, result.bound
    return result.best.boundary, result.preferred_bound


def loss(case, found):
    sign = 1 if case().objective == "max_cover" else -1
    return sign * (1 - np.mean([reached(result)[0] for result in found]) / KNOWN[case].best)


@every_case
def test_the_relaxation_seeds_a_plan_near_the_best(case):
    assert loss(case, results(case, 0)) <= KNOWN[case].first_within


@every_case
def test_a_few_iterations_reach_the_best_or_nearly(case):
    assert loss(case, searched(case)) <= KNOWN[case].last_within


@every_case
def test_no_value_or_bound_contradicts_what_is_known(case):
    sign = 1 if case().objective == "max_cover" else -1
    for value, bound in map(reached, searched(case)):
        assert sign * value <= sign * KNOWN[case].bound + 1e-6
        assert sign * bound >= sign * KNOWN[case].best - 1e-6


def test_branching_proves_what_the_relaxation_cannot():
    assert not any(result.proven_optimal for result in results(covering, 0))
    assert all(result.proven_optimal for result in searched(covering))


def test_an_easy_case_ends_before_any_improvisation_and_says_so():
    result = solve(Problem(Occurrences.from_matrix(np.eye(5)), max_parcels=2))

    assert (result.found_by, result.iterations, result.stopped_by) == ("greedy", 0, "proof")


def test_the_papers_method_finds_by_improvisation_alone():
    result = solve(covering(), "harmony", harmony=HarmonySettings(max_iterations=100))

    assert result.found_by == "improvisation"


def rough_landscape():
    return minimum_set(22, 20, 8, boundaries=sides(22), boundary_weight=60)


def hidden_partition():
    """Twenty parcels hold all 160 species, 8 each, among richer ones whose species overlap."""
    is_present = np.random.default_rng(1).random((250, 160)).argsort(axis=1) < 11
    is_present[:20] = np.arange(160) // 8 == np.arange(20)[:, None]
    return Problem(Occurrences.from_matrix(is_present), max_parcels=20)


def long_reserve():
    is_present = ranges(20, 300, 9, (0.05, 0.15)) > 0
    return Problem(Occurrences.from_matrix(is_present), max_parcels=28, boundaries=sides(20), max_patches=2)


@pytest.mark.parametrize(
    ("case", "iterations", "steps"),
    [
        (hidden_partition, 20, {"improvisation"}),
        (covering_twice, 30, {"neighbourhood"}),
        (rough_landscape, 1, {"improvisation", "merging", "window"}),
        (shares, 1, {"neighbourhood"}),
        (long_reserve, 1, {"improvisation", "annealing"}),
    ],
)
def test_each_step_is_the_one_that_finds_the_best_on_some_seed(case, iterations, steps):
    problem, settings = case(), HarmonySettings(max_iterations=iterations)
    missing = set(steps)
    for seed in range(40):
        missing.discard(solve(problem, seed=seed, time_limit=None, harmony=settings).found_by)
        if not missing:
            break

    assert missing == set()


def test_a_large_map_spends_its_allowance_and_comes_near_the_least_boundary():
    problem = minimum_set(165, 8, 10, boundaries=sides(165), prefer="compact", allowance=0.1)

    result = solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=0))

    assert 1.095 < result.best.cost / result.reference.cost <= 1.1
    assert result.best.boundary < 1.05 * result.preferred_bound


def test_a_relaxation_that_spreads_thin_is_still_rounded_to_clumps():
    # Outer edges are free, so the whole map has no boundary, and a fifth of every cell has none either.
    problem = minimum_set(40, 20, 12, boundaries=sides(40), boundary_weight=300)

    for seed in SEEDS:
        first = solve(problem, seed=seed, time_limit=None, harmony=HarmonySettings(max_iterations=0)).best
        assert first.value < 0.55 * problem.cost.sum()


@pytest.fixture(scope="module")
def strips():
    """160,000 cells in 8 strips, each with a species of its own; and the least cost of a quarter of each."""
    cells = np.arange(160_000)
    cost = np.random.default_rng(0).uniform(1, 2, (8, 20_000)) * np.arange(1, 9)[:, None]
    occurrences = Occurrences(range(len(cells)), range(8), cells, cells // 20_000)
    problem = Problem(occurrences, costs=cost.ravel(), targets=5_000, objective="min_set")
    return problem, np.sort(cost)[:, :5_000].sum(axis=1)


def test_a_huge_map_is_solved_from_a_sample_and_ends_when_the_gap_is_slight(strips):
    problem, least = strips

    result = solve(problem, time_limit=None)

    assert result.bound <= least.sum() * (1 + 1e-9)  # a proof holds to nine digits
    assert (result.bound, result.best.cost) == pytest.approx((least.sum(),) * 2, rel=3e-4)
    assert result.iterations < 10


def test_on_a_huge_map_the_money_goes_to_whole_targets(strips):
    problem, least = strips
    problem = problem.replace(objective="max_cover", budget=least[:5].sum() + 0.9 * least[5])

    assert solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=0)).best.score == 5


def test_annealing_links_the_middles_of_four_edges_by_a_cross():
    # Any link spans 20 steps each way, so it has 41 cells at the least.
    holders = np.arange(21 * 21)[:, None] == [10, 210, 230, 430]
    problem = Problem(
        Occurrences.from_matrix(holders), objective="min_set", boundaries=sides(21), max_patches=1
    )

    assert solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=3)).best.cost == 41


def test_the_time_for_a_preference_goes_to_a_first_plan_while_there_is_none(monkeypatch):
    monkeypatch.setattr(time, "perf_counter", itertools.count().__next__)  # each look at the clock is 1 s
    problem = shares().replace(boundaries=sides(20), boundary_weight=25)
    first = solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=0)).history[0]

    result = solve(problem.replace(prefer="previous", previous=[]), time_limit=2 * first.seconds)

    assert result.best.species_covered == 6


def test_a_cheap_cell_in_dear_land_is_given_up_and_not_grown_into_a_patch():
    side = 70
    row, column = np.divmod(np.arange(side * side), side)
    costs = np.select([column < 8, column < 30], [2, 3], 100)
    costs[(row % 20 == 10) & (column == 55)] = 1
    problem = Problem(
        Occurrences.from_matrix(np.ones((side * side, 1))),
        objective="min_set",
        targets=8 * side,
        costs=dict(enumerate(costs.tolist())),
        boundaries=sides(side),
        min_patch_size=50,
    )

    result = solve(problem, time_limit=None, harmony=HarmonySettings(max_iterations=0))

    assert result.best.cost == 2 * 8 * side


@pytest.mark.parametrize("seed", SEEDS)
def test_a_budget_that_pays_for_every_target_meets_them_all(seed):
    problem = amounts().replace(objective="max_cover", budget=1.023 * KNOWN[amounts].best)

    result = solve(problem, seed=seed, time_limit=None, harmony=HarmonySettings(max_iterations=0))

    assert (result.best.species_covered, result.proven_optimal) == (6, True)
