"""A selection in detail: species by species, and parcel by parcel."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.credit import ALL_OR_NOTHING, EXPECTED, Joint
from ..model.credit import Credit as Curve
from ..model.exchanges import product
from ..model.sparse import Sparse
from .chances import as_chance
from .choices import Plan
from .goals import Credit, Goals
from .occurrences import Label
from .problem import Problem


class Standing(NamedTuple):
    """By species, in its worst future. With probabilities, the amounts are chances."""

    held: np.ndarray
    target: np.ndarray
    total: np.ndarray
    future: list[Label | None]


def standing(problem: Problem, held: np.ndarray) -> Standing:
    """held: of the goals `per_future`."""
    futures, goals = problem.futures, problem.per_future
    if futures is None:
        return Standing(problem.by_species(held), problem.target, problem.total, [None] * len(held))
    worst = futures.worst(goals, held)
    names = [futures.names[future] if future >= 0 else None for future in futures.future[worst].tolist()]
    if problem.probabilities:
        return Standing(as_chance(held[worst]), problem.target, as_chance(goals.total[worst]), names)
    return Standing(held[worst], goals.target[worst], goals.total[worst], names)


def richness(problem: Problem) -> np.ndarray:
    """The species in each choice. With probabilities, those expected there, rounded up."""
    holdings = problem.holdings
    if not problem.probabilities:
        return holdings.lengths
    return np.ceil(holdings.reduce_rows(as_chance(holdings.entries())).round(9)).astype(np.intp)


class Coverage:
    """Arrays by species follow `problem.species`; those by parcel follow `positions`."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        taken = problem.choices.mask(plan)
        goals = problem.per_future
        self._held = held = goals.held(taken)
        self.covered = problem.covered(problem.by_species(held))
        self.held, self.target, self.total, self.future = standing(problem, held)
        self.shortfall = np.where(self.covered, 0.0, np.maximum(self.target - self.held, 0.0))

        self.positions = np.flatnonzero(taken)  # among the choices, which without zones are the parcels
        self._problem = problem
        self._own = own = goals.amounts.take(self.positions)
        self.richness = richness(problem)[self.positions]
        species = goals.species[own.columns]
        lost = self.covered[species] & (held[own.columns] - own.entries() < goals.enough[own.columns])
        rows, species = np.divmod(
            np.unique(own.rows()[lost] * np.int64(len(self.held)) + species[lost]), len(self.held)
        )
        # Row i holds the covered species that are lost if parcel i goes.
        self.unique = Sparse.from_entries(
            rows.astype(np.intp), species.astype(np.intp), None, (len(own), len(self.held))
        )

    @property
    def makes_progress(self) -> np.ndarray:
        """True for each parcel that holds some of a species whose target is not met."""
        return self._own.reduce_rows(
            ~self._problem.per_future.met(self._held)[self._own.columns], np.logical_or
        )

    @property
    def contribution(self) -> np.ndarray:
        """Each parcel's part of the weighted mean of min(1, held / target).

        A target that is exceeded is shared among its parcels by their amounts, so that the parts add up.
        """
        goals = self._problem.per_future
        weight = goals.reward * goals.counts
        whole = np.maximum(self._held, goals.target) * weight.sum()
        return self._own.dot(np.divide(weight, whole, out=np.zeros(len(weight)), where=whole > 0))


def held_inside(problem: Problem, shares: Mapping[Label, float]) -> np.ndarray:
    """By species, when each parcel counts for its share, as if the species were spread evenly in it."""
    inside = np.zeros(len(problem.parcels))
    inside[problem.positions(list(shares))] = list(shares.values())
    return problem.by_species(problem.per_future.amounts.column_sums(inside))


def changes_in_cover(problem: Problem, selected: np.ndarray, moves: Sparse) -> tuple[np.ndarray, np.ndarray]:
    """The species and the score that each move gains. moves x parcels: 1 adds a parcel, and -1 drops one."""
    goals = problem.per_future
    scored = problem.branches or (problem.goals if problem.goals.credit is Credit.CHANCE else goals)
    covering = Joint(goals.species) if problem.futures else ALL_OR_NOTHING
    scoring = EXPECTED if scored.credit is Credit.CHANCE else covering
    change = product(moves, goals.amounts)
    scored_change = change if scored.amounts is goals.amounts else product(moves, scored.amounts)
    each = 1 / np.bincount(goals.species)[goals.species]
    return (
        _gains(replace(goals, reward=each), covering, selected, change).round(),
        _gains(scored, scoring, selected, scored_change),
    )


def _gains(goals: Goals, credit: Curve, selected: np.ndarray, change: Sparse) -> np.ndarray:
    needed = goals.target if credit.is_partial else goals.enough
    per_amount = np.divide(1, needed, out=np.zeros(len(goals)), where=needed > 0)
    held = goals.held(selected) * per_amount + (needed == 0)
    shares = change.scaled(per_amount).entries()
    return change.reduce_rows(credit.gains(goals.reward, held, change.rows(), change.columns, shares))
