"""Random small problems, with every option mixed in, against a plain listing of all selections."""

import itertools
import random
from fractions import Fraction

import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, solve
from hs_reserve_selection.hs_algorithm.solver.analysis.curve import coverage_curve, least_limit


def difference(first, second):
    return min(len(set(first) - set(second)), len(set(second) - set(first)))


@pytest.mark.parametrize("seed", range(200))
def test_default_method_proves_the_optimum_and_takes_the_cheapest_tie(random_case, seed):
    case = random_case(seed, plain=seed % 5 == 0)

    result = solve(case.problem, seed=seed)

    optimum = case.check(result)
    assert result.proven_optimal
    assert result.stopped_by == "proof"
    assert case.cost(result.best.parcels) == min(
        case.cost(s) for s in case.selections() if case.value(s) == optimum
    )


@pytest.mark.parametrize("seed", range(200, 300))
def test_alternatives_are_good_enough_differ_enough_and_run_out_only_when_none_are_left(random_case, seed):
    case, rng = random_case(seed, plain=seed % 3 == 0), random.Random(seed)
    count, least, tolerance = rng.choice([3, 200]), rng.choice([1, 1, 2]), rng.choice([0, 0, 0.25])

    result = solve(case.problem, seed=seed, alternatives=count, min_difference=least, tolerance=tolerance)

    optimum = case.check(result)
    good_enough = optimum - abs(optimum) * Fraction(str(tolerance))
    returned = [selection.parcels for selection in (result.best, *result.alternatives)]
    values = [case.value(parcels) for parcels in returned]
    assert values == sorted(values, reverse=True)
    assert min(values) >= good_enough
    assert all(difference(*pair) >= least for pair in itertools.combinations(returned, 2))
    assert result.no_more_alternatives == (len(result.alternatives) < count)
    if result.no_more_alternatives:
        for other in case.selections():
            if case.value(other) >= good_enough and not case.is_padded(other):
                assert min(difference(other, parcels) for parcels in returned) < least


@pytest.mark.parametrize("seed", range(300, 320))
@pytest.mark.parametrize("method", ["harmony", "annealing", "interchange", "greedy", "exact"])
def test_rivals_keep_the_limits_and_claim_no_more_than_is_true(random_case, method, seed):
    if method == "exact":
        pytest.importorskip("scipy", minversion="1.9")
    case = random_case(seed, by_count=method in ("harmony", "annealing"))

    result = solve(
        case.problem, method, seed=seed, alternatives=3, harmony=HarmonySettings(max_iterations=200)
    )

    optimum = case.check(result)
    if method == "exact" and 1e12 not in case.options.get("costs", {}).values():
        assert result.proven_optimal
        assert case.value(result.best.parcels) == optimum


@pytest.mark.parametrize("seed", range(400, 440))
def test_a_run_cancelled_at_any_moment_still_tells_the_truth(random_case, seed):
    case, calls = random_case(seed), itertools.count()

    result = solve(case.problem, alternatives=5, stop=lambda done: next(calls) >= seed % 20)

    case.check(result)
    assert (result.stopped_by == "cancel") == (next(calls) > seed % 20)


@pytest.mark.parametrize("seed", range(500, 525))
def test_curve_is_the_optimum_at_every_limit(random_case, seed):
    case = random_case(seed, by_count=True)
    by, limit = ("budget", "budget") if "costs" in case.options and seed % 2 else ("parcels", "max_parcels")
    limits = [least_limit(case.problem, by) + step for step in range(5)]

    curve = coverage_curve(case.problem, limits, by)

    expected = [max(map(case.score, case.selections(**{limit: value}))) for value in limits]
    assert [case.score(result.best.parcels) for result in curve] == expected
    assert all(result.proven_optimal for result in curve)


@pytest.mark.parametrize("seed", range(525, 535))
def test_curve_with_no_time_claims_no_more_than_is_true(random_case, seed):
    case = random_case(seed, by_count=True)
    limits = [least_limit(case.problem, "parcels") + step for step in range(4)]

    curve = coverage_curve(case.problem, limits, time_limit=0)

    for limit, result in zip(limits, curve):
        optimum = max(map(case.score, case.selections(max_parcels=limit)))
        assert case.score(result.best.parcels) <= optimum <= result.bound + 1e-9
        assert not result.proven_optimal or case.score(result.best.parcels) == optimum
    assert len(curve) == len(limits)
