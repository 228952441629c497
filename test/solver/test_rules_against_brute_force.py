"""Boundaries, quotas, patch rules, the shortfall and preferences, against a listing of all selections."""

import itertools
import os
import random
from fractions import Fraction

import pytest

from hs_reserve_selection.hs_algorithm import InputError, solve

EXTRAS = ("shortfall", "weight", "quotas", "patches")
MIXES = [mix for count in (1, 2, 4) for mix in itertools.combinations(EXTRAS, count)]
SEEDS = range(int(os.environ.get("BRUTE_FORCE_SEEDS", 10)))  # raise it after a change to the bounds


def solved(case, method="hybrid", **options):
    """None if no selection keeps the rules, which the solver must then say."""
    if case.selections():
        return solve(case.problem, method, **options)
    with pytest.raises(InputError, match="No selection can keep every rule"):
        solve(case.problem, method, **options)
    return None


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", MIXES, ids="+".join)
def test_default_method_proves_the_optimum(random_case, extras, seed):
    case = random_case(f"{extras}{seed}", extras=extras)

    if result := solved(case, seed=seed):
        case.check(result)
        assert result.proven_optimal
        assert result.reference is result.preferred_bound is None


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", [(), *MIXES[:4], EXTRAS, ("worst",), ("worst", *EXTRAS[1:])], ids="+".join)
@pytest.mark.parametrize("prefer", ["compact", "previous", "benefit"])
def test_the_best_is_the_most_preferred_within_the_allowance(random_case, prefer, extras, seed):
    case = random_case(f"{prefer}{extras}{seed}", extras=(*extras, prefer))

    if result := solved(case, seed=seed, alternatives=3):
        case.check(result)
        allowed = case.within_allowance(result.reference.parcels)
        assert all(set(each.parcels) in allowed for each in (result.best, *result.alternatives))
        least = min(map(case.preferred, allowed))
        ties = [
            each for each in allowed if case.preferred(each) <= least + case.tie(result.reference.parcels)
        ]
        assert result.proven_optimal
        assert set(result.best.parcels) in ties
        assert result.best.value == pytest.approx(case.stated(max(map(case.value, ties))), abs=1e-8)
        assert result.preferred_bound == pytest.approx(
            float(-least if prefer == "benefit" else least), abs=1e-8
        )
        assert result.best.benefit == (
            pytest.approx(float(case.benefit(result.best.parcels))) if prefer == "benefit" else None
        )
        assert result.best.changes == (case.changes(result.best.parcels) if prefer == "previous" else None)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", [(), *MIXES[1:4], EXTRAS[1:]], ids="+".join)
def test_the_worst_off_species_comes_first_and_then_the_summed_shortfall(random_case, extras, seed):
    case = random_case(f"worst{extras}{seed}", by_count=seed % 2, extras=("worst", *extras))

    if result := solved(case, seed=seed):
        optimum = case.check(result)
        assert result.proven_optimal
        if "weight" not in extras and not case.min_set:
            least = min(case.shortfall(each) for each in case.selections() if case.value(each) == optimum)
            assert result.best.relative_shortfall == pytest.approx(float(least), abs=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("extras", MIXES[:4], ids="+".join)
def test_alternatives_run_out_only_when_none_are_left(random_case, extras, seed):
    case = random_case(f"alternatives{extras}{seed}", extras=extras)
    tolerance = random.Random(seed).choice([0, 0.25])

    if result := solved(case, seed=seed, alternatives=600, tolerance=tolerance):
        optimum = case.check(result)
        good_enough = optimum - abs(optimum) * Fraction(str(tolerance))
        returned = [set(each.parcels) for each in (result.best, *result.alternatives)]
        assert min(map(case.value, returned)) >= good_enough - case.leeway(optimum)
        assert result.no_more_alternatives
        for other in case.selections():
            if case.value(other) >= good_enough and not case.is_padded(other):
                assert any(other <= parcels or parcels <= other for parcels in returned)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "extras", [("weight",), ("shortfall", "quotas"), ("compact",), ("previous", "weight")], ids="+".join
)
def test_exact_claims_no_more_than_is_true(random_case, extras, seed):
    pytest.importorskip("scipy", minversion="1.9")
    case = random_case(f"exact{extras}{seed}", extras=extras)

    if case.selections():
        result = solve(case.problem, "exact")
        case.check(result)
        if result.reference:
            allowed = case.within_allowance(result.reference.parcels)
            assert result.preferred_bound <= min(map(case.preferred, allowed)) + 1e-8


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "extras",
    [("weight",), ("shortfall", "compact"), ("quotas", "patches"), ("worst", "previous")],
    ids="+".join,
)
def test_a_run_cancelled_at_any_moment_keeps_the_rules_or_says_that_it_found_none(random_case, extras, seed):
    case, calls = random_case(f"cancel{extras}{seed}", extras=extras), itertools.count()

    try:
        result = solve(case.problem, alternatives=2, stop=lambda done: next(calls) >= 3 * (seed % 16))
    except InputError as error:
        message = str(error)
    else:
        case.check(result)
        return
    assert "though one may exist" in message or not case.selections()
