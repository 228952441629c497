"""Random small problems, with every option mixed in, against a plain listing of all selections."""

import itertools
import math
import random
from fractions import Fraction

import pytest

from hs_reserve_selection.hs_algorithm import HarmonySettings, Occurrences, Problem, solve
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import assess
from hs_reserve_selection.hs_algorithm.solver.analysis.curve import coverage_curve, least_limit
from hs_reserve_selection.hs_algorithm.solver.analysis.irreplaceability import irreplaceability


def exactly(number):
    return Fraction(str(number))


class Case:
    """A random problem, and its rules written again in exact fractions."""

    def __init__(self, seed, plain=False, by_count=False):
        rng = random.Random(seed)

        def sometimes(chance):
            return not plain and rng.random() < chance

        self.parcels, self.species = range(rng.randint(3, 9)), range(rng.randint(2, 12))
        density, amounts = rng.uniform(0.15, 0.6), rng.choice([[1], [1, 2, 5], [0.1, 0.2, 0.7]])
        self.matrix = [
            [rng.choice(amounts) * (rng.random() < density) for _ in self.species] for _ in self.parcels
        ]
        self.matrix[0][0] = amounts[0]
        if rng.random() < 0.3:
            self.matrix[-1] = list(self.matrix[0])
        self.options = options = {}
        if sometimes(0.6):
            prices = rng.choice([[0, 1, 2, 3], [0.1, 0.2, 0.3], [0.001, 0.002, 5, 1e12], [2], None])
            options["costs"] = {p: rng.choice(prices) if prices else rng.uniform(1, 9) for p in self.parcels}
        if sometimes(0.4):
            weights = rng.choice([[0, 1, 3], [0.1, 0.25, 2], None])
            options["weights"] = {s: rng.choice(weights) if weights else rng.random() for s in self.species}
        if sometimes(0.5):
            levels = {"parcels": [0, 1, 2, 3], "amount": [0.3, 0.8, 2], "percent": [10, 50, 100]}
            units = {s: rng.choice(list(levels)) for s in self.species if rng.random() < 0.7}
            options.update(target_unit=units, targets={s: rng.choice(levels[u]) for s, u in units.items()})
        if sometimes(0.4):
            locked = rng.sample(self.parcels, 3)
            options.update(locked_in=locked[: rng.randint(0, 2)], locked_out=locked[2:])
            options["locked_in_counts"] = rng.random() < 0.5
        if not by_count and sometimes(0.3):
            options.update(objective="min_set", lower_targets=True)
        else:
            if not by_count and "costs" in options and rng.random() < 0.7:
                bought = [*options.get("locked_in", ()), *rng.sample(self.parcels, rng.randint(0, 3))]
                options["budget"] = float(self.cost(bought))
            if "budget" not in options or rng.random() < 0.5:
                options["max_parcels"] = rng.randint(max(len(options.get("locked_in", ())), 1), 5)
        self.min_set = "objective" in options
        self.locked_in = frozenset(options.get("locked_in", ()))
        self.available = [p for p in self.parcels if p not in options.get("locked_out", ())]
        self.problem = Problem(Occurrences.from_matrix(self.matrix), **options)
        self.targets = {s: self._target(s) for s in self.species if self._held(s, self.parcels)}
        self.required = self.covered(self.available)

    def _held(self, species, parcels):
        amounts = [exactly(self.matrix[p][species]) for p in parcels if self.matrix[p][species]]
        return (
            len(amounts)
            if self.options.get("target_unit", {}).get(species, "parcels") == "parcels"
            else sum(amounts)
        )

    def _target(self, species):
        target = exactly(self.options.get("targets", {}).get(species, 1))
        if self.options.get("target_unit", {}).get(species) == "percent":
            target *= self._held(species, self.parcels) / 100
        return min(target, self._held(species, self.available) or target) if self.min_set else target

    def covered(self, parcels):
        return {s for s, target in self.targets.items() if self._held(s, parcels) >= target}

    def score(self, parcels):
        return sum(exactly(self.options.get("weights", {}).get(s, 1)) for s in self.covered(parcels))

    def cost(self, parcels):
        return sum(exactly(self.options.get("costs", {}).get(p, 1)) for p in parcels)

    def value(self, parcels):
        return -self.cost(parcels) if self.min_set else self.score(parcels)

    def allows(self, parcels, **limits):
        limits = {**self.options, **limits}
        counted = parcels if limits.get("locked_in_counts", True) else set(parcels) - self.locked_in
        return (
            self.locked_in <= set(parcels) <= set(self.available)
            and len(counted) <= limits.get("max_parcels", math.inf)
            and float(self.cost(counted)) <= limits.get("budget", math.inf) * (1 + 3e-16)
            and (not self.min_set or self.covered(parcels) == self.required)
        )

    def is_padded(self, parcels):
        merit = self.covered if self.min_set else self.score
        return any(merit(set(parcels) - {p}) == merit(parcels) for p in set(parcels) - self.locked_in)

    def selections(self, **limits):
        subsets = (itertools.combinations(self.available, size) for size in range(len(self.available) + 1))
        return [frozenset(s) for s in itertools.chain(*subsets) if self.allows(s, **limits)]

    def check(self, result):
        """What every method owes. Returns the optimum."""
        optimum = max(map(self.value, self.selections()))
        for selection in (result.best, *result.alternatives):
            assert self.allows(selection.parcels)
            assert not self.is_padded(selection.parcels)
            assert selection.species_covered == len(self.covered(selection.parcels))
            assert selection.score == pytest.approx(float(self.score(selection.parcels)), rel=1e-14)
            assert selection.cost == pytest.approx(float(self.cost(selection.parcels)), rel=1e-14)
        bound = -result.bound if self.min_set else result.bound
        assert bound >= float(optimum) - 1e-15 * abs(bound)
        if result.proven_optimal:
            assert self.value(result.best.parcels) == optimum
        return optimum


def difference(first, second):
    return min(len(set(first) - set(second)), len(set(second) - set(first)))


@pytest.mark.parametrize("seed", range(200))
def test_default_method_proves_the_optimum_and_takes_the_cheapest_tie(seed):
    case = Case(seed, plain=seed % 5 == 0)

    result = solve(case.problem, seed=seed)

    optimum = case.check(result)
    assert result.proven_optimal
    assert result.stopped_by == "proof"
    assert case.cost(result.best.parcels) == min(
        case.cost(s) for s in case.selections() if case.value(s) == optimum
    )


@pytest.mark.parametrize("seed", range(200, 300))
def test_alternatives_are_good_enough_differ_enough_and_run_out_only_when_none_are_left(seed):
    case, rng = Case(seed, plain=seed % 3 == 0), random.Random(seed)
    count, least, tolerance = rng.choice([3, 200]), rng.choice([1, 1, 2]), rng.choice([0, 0, 0.25])

    result = solve(case.problem, seed=seed, alternatives=count, min_difference=least, tolerance=tolerance)

    optimum = case.check(result)
    good_enough = optimum - abs(optimum) * exactly(tolerance)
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
def test_rivals_keep_the_limits_and_claim_no_more_than_is_true(method, seed):
    if method == "exact":
        pytest.importorskip("scipy", minversion="1.9")
    case = Case(seed, by_count=method in ("harmony", "annealing"))

    result = solve(
        case.problem, method, seed=seed, alternatives=3, harmony=HarmonySettings(max_iterations=200)
    )

    optimum = case.check(result)
    if method == "exact" and 1e12 not in case.options.get("costs", {}).values():
        assert result.proven_optimal
        assert case.value(result.best.parcels) == optimum


@pytest.mark.parametrize("seed", range(400, 440))
def test_a_run_cancelled_at_any_moment_still_tells_the_truth(seed):
    case, calls = Case(seed), itertools.count()

    result = solve(case.problem, alternatives=5, stop=lambda done: next(calls) >= seed % 20)

    case.check(result)
    assert (result.stopped_by == "cancel") == (next(calls) > seed % 20)


@pytest.mark.parametrize("seed", range(500, 525))
def test_curve_is_the_optimum_at_every_limit(seed):
    case = Case(seed, by_count=True)
    by, limit = ("budget", "budget") if "costs" in case.options and seed % 2 else ("parcels", "max_parcels")
    limits = [least_limit(case.problem, by) + step for step in range(5)]

    curve = coverage_curve(case.problem, limits, by)

    expected = [max(map(case.score, case.selections(**{limit: value}))) for value in limits]
    assert [case.score(result.best.parcels) for result in curve] == expected
    assert all(result.proven_optimal for result in curve)


@pytest.mark.parametrize("seed", range(600, 640))
def test_irreplaceability_is_the_loss_on_solving_again(seed):
    case = Case(seed)

    found = irreplaceability(case.problem)

    plan = set(found.plan.parcels)
    assert [replacement.parcel for replacement in found.replacements] == list(found.plan.parcels)
    for replacement in found.replacements:
        others = [s for s in case.selections() if replacement.parcel not in s]
        assert replacement.possible == bool(others)
        assert replacement.proven
        if others:
            loss = case.value(plan) - max(map(case.value, others))
            reported = replacement.extra_cost if case.min_set else replacement.score_lost
            assert reported == pytest.approx(
                float(loss), rel=1e-12, abs=1e-9 + 1e-15 * found.plan.cost * case.min_set
            )
        swapped = {p: plan - {replacement.parcel} | {p} for p in case.parcels if p not in plan}
        merit = (lambda s: len(case.covered(s))) if case.min_set else case.score
        able = {p for p, s in swapped.items() if case.allows(s) and merit(s) >= merit(plan)}
        assert set(replacement.stand_ins) == able


@pytest.mark.parametrize("seed", range(640, 680))
def test_irreplaceability_with_no_time_never_understates_a_loss(seed):
    case = Case(seed)
    plan = solve(case.problem).best.parcels

    found = irreplaceability(case.problem, plan, time_limit=0)

    assert tuple(replacement.parcel for replacement in found.replacements) == plan
    for replacement in found.replacements:
        others = [s for s in case.selections() if replacement.parcel not in s]
        assert replacement.possible == bool(others)
        if others:
            loss = float(case.value(plan) - max(map(case.value, others)))
            reported = replacement.extra_cost if case.min_set else replacement.score_lost
            assert reported >= loss - 1e-9 - 1e-12 * found.plan.cost * case.min_set
            assert not replacement.proven
            assert case.min_set or not replacement.stand_ins or reported <= 1e-9


@pytest.mark.parametrize("seed", range(525, 535))
def test_curve_with_no_time_claims_no_more_than_is_true(seed):
    case = Case(seed, by_count=True)
    limits = [least_limit(case.problem, "parcels") + step for step in range(4)]

    curve = coverage_curve(case.problem, limits, time_limit=0)

    for limit, result in zip(limits, curve):
        optimum = max(map(case.score, case.selections(max_parcels=limit)))
        assert case.score(result.best.parcels) <= optimum <= result.bound + 1e-9
        assert not result.proven_optimal or case.score(result.best.parcels) == optimum
    assert len(curve) == len(limits)


@pytest.mark.parametrize("seed", range(700, 725))
def test_assessment_compares_with_the_best_for_the_same_means(seed):
    case = Case(seed, by_count=True)
    reserve = case.locked_in | set(random.Random(seed).sample(case.available, 2))

    found = assess(case.problem, reserve)

    assert set(found.idle) == {p for p in reserve if case.covered(reserve - {p}) == case.covered(reserve)}
    as_many = case.selections(max_parcels=len(reserve), locked_in_counts=True)
    assert case.score(found.same_count.best.parcels) == max(map(case.score, as_many))
    if "costs" in case.options:
        as_dear = case.selections(
            max_parcels=math.inf, budget=float(case.cost(reserve)), locked_in_counts=True
        )
        assert case.score(found.same_cost.best.parcels) == max(map(case.score, as_dear))
