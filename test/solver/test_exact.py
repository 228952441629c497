"""The method `exact` where tolerances could mislead HiGHS: numbers that differ by a millionth or less."""

import itertools
import random
import warnings
from fractions import Fraction

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import InputError, Occurrences, Problem, Quota, solve
from hs_reserve_selection.hs_algorithm.solver import solve as entry

pytest.importorskip("scipy", minversion="1.9")

MISLEADING = 150, 236, 261  # seeds on which HiGHS gives a false bound for the rows as they are


class NearTies:
    """Whole numbers that are all but equal, so that brute force needs no tolerance."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.parcels, self.species = range(rng.randint(4, 9)), range(rng.randint(2, 6))
        big = 10 ** rng.choice([5, 6, 6, 7, 8])

        def near(multiples=(1,)):
            return big * rng.choice(multiples) + rng.randint(0, 3)

        is_near = rng.random() < 0.5
        self.amounts = [
            [
                (near((1, 1, 2)) if is_near else rng.randint(1, 5)) * (rng.random() < 0.45)
                for _ in self.species
            ]
            for _ in self.parcels
        ]
        self.amounts[0] = [amount or near() ** is_near for amount in self.amounts[0]]
        totals = map(sum, zip(*self.amounts))
        self.targets = [min(near((1, 2, 3)) if is_near else rng.randint(1, 9), total) for total in totals]
        self.costs = [near((1, 1, 1, 2)) for _ in self.parcels]
        self.weights = [rng.choice([near(), near(), rng.randint(1, big)]) for _ in self.species]
        self.objective = rng.choice(["max_cover", "max_cover", "min_set", "min_shortfall"])
        self.budget = None if self.objective == "min_set" else near((2, 3, 4)) + rng.randint(0, 3)
        self.quota = None
        if rng.random() < 0.3:
            least = near((1, 2))
            self.quota = {p: near((-1, 1, 1)) for p in self.parcels}, least, least + rng.choice([0, 2, big])
        self.previous = rng.sample(self.parcels, 3) if rng.random() < 0.2 else None
        self.problem = Problem(
            Occurrences.from_matrix(self.amounts),
            objective=self.objective,
            budget=self.budget,
            costs=dict(enumerate(self.costs)),
            weights=dict(enumerate(self.weights)),
            targets=dict(enumerate(self.targets)),
            target_unit="amount",
            quotas=[Quota("rule", *self.quota)] if self.quota else [],
            previous=self.previous,
            prefer=self.previous and "previous",
        )

    def value(self, parcels):
        """More is better. None for a selection that breaks a rule."""
        cost = sum(self.costs[p] for p in parcels)
        held = [Fraction(sum(self.amounts[p][s] for p in parcels), self.targets[s]) for s in self.species]
        if self.quota and not self.quota[1] <= sum(self.quota[0][p] for p in parcels) <= self.quota[2]:
            return None
        if self.objective == "min_set":
            return -cost if min(held) >= 1 else None
        if cost > self.budget:
            return None
        if self.objective == "max_cover":
            return sum(weight for weight, share in zip(self.weights, held) if share >= 1)
        return sum(weight * min(share - 1, 0) for weight, share in zip(self.weights, held))

    def check(self):
        """Whether it reached a proof. Whatever it claims must be true."""
        subsets = (itertools.combinations(self.parcels, size) for size in range(len(self.parcels) + 1))
        values = {each: self.value(each) for each in itertools.chain(*subsets)}
        values = {each: value for each, value in values.items() if value is not None}
        try:
            result = solve(self.problem, "exact")
        except InputError as error:
            is_proof = "No selection can" in str(error)
            assert not (is_proof and values)
            return is_proof
        optimum, sign = max(values.values()), 1 if self.objective == "max_cover" else -1
        # A shortfall is no sum of whole numbers, so it is proven to nine digits of the weights.
        leeway = 2e-9 * sum(self.weights) * (self.objective == "min_shortfall")
        assert sign * result.bound >= optimum - leeway
        assert result.best.parcels in values
        if result.proven_optimal:
            assert values[(result.reference or result.best).parcels] >= optimum - 2 * leeway
        if self.previous:
            allowed = (each for each, value in values.items() if value >= values[result.reference.parcels])
            assert result.preferred_bound <= min(len(set(each) ^ set(self.previous)) for each in allowed)
        return result.proven_optimal


def test_near_ties_get_no_false_claim_and_most_get_a_proof():
    proofs = [NearTies(seed).check() for seed in (*range(47), *MISLEADING)]

    assert sum(proofs) >= 45


def test_a_budget_that_three_parcels_keep_or_break_by_a_millionth():
    # Parcels 0 and 2 hold the first species, 1 and 3 the second, and 4 the third. By pencil, 0 + 2 + 4
    # cost 1 too much, so the best are 1 + 3 + 4.
    amounts = [[3, 0, 0], [0, 4, 0], [4, 0, 0], [0, 1, 0], [0, 0, 5]]
    problem = Problem(
        Occurrences.from_matrix(amounts),
        costs=dict(enumerate([1_000_001, 1_000_001, 1_000_001, 1_000_000, 1_000_001])),
        budget=3_000_002,
        weights={0: 70.5, 1: 67.25, 2: 21.5},
        targets={0: 7, 1: 5, 2: 4},
        target_unit="amount",
    )

    result = solve(problem, "exact")

    assert (result.best.parcels, result.bound, result.proven_optimal) == ((1, 3, 4), 88.75, True)


def test_a_time_limit_that_may_not_hold_is_announced(monkeypatch):
    problem = Problem(
        Occurrences.from_matrix(np.eye(5) + np.eye(5, k=1) + np.eye(5, k=-4)), objective="min_set"
    )
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert not entry.may_overrun(problem)
        solve(problem, "exact", time_limit=5)
        monkeypatch.setattr(entry, "PUNCTUAL_ENTRIES", 9)
        solve(problem, "exact", time_limit=None)

    assert entry.may_overrun(problem)
    with pytest.warns(RuntimeWarning, match="past the time limit"):
        solve(problem, "exact", time_limit=5)
