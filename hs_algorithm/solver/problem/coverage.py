"""A selection in detail: species by species, and parcel by parcel."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..model.exchanges import product
from ..model.sparse import Sparse
from .choices import Plan
from .occurrences import Label
from .problem import Problem


class Coverage:
    """Arrays by species follow `problem.species`; those by parcel follow `positions`."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        taken = problem.choices.mask(plan)
        self.held = problem.held(taken)
        self.covered = problem.covered(self.held)
        self.shortfall = np.where(self.covered, 0.0, np.maximum(problem.target - self.held, 0.0))

        self.positions = np.flatnonzero(taken)  # among the choices, which without zones are the parcels
        self._problem = problem
        self._own = own = problem.holdings.take(self.positions)
        self.richness = own.lengths
        without = self.held[own.columns] - own.entries()
        lost = self.covered[own.columns] & (without < problem.per_species.enough[own.columns])
        # Row i holds the covered species that are lost if parcel i goes.
        self.unique = Sparse.from_lengths(
            own.reduce_rows(lost.astype(int)), own.columns[lost], None, own.width
        )

    @property
    def makes_progress(self) -> np.ndarray:
        """True for each parcel that holds some of a species whose target is not met."""
        return self._own.reduce_rows(~self.covered[self._own.columns], np.logical_or)

    @property
    def contribution(self) -> np.ndarray:
        """Each parcel's part of the weighted mean of min(1, held / target).

        A target that is exceeded is shared among its parcels by their amounts, so that the parts add up.
        """
        problem = self._problem
        weight = problem.weight * (problem.is_found & (problem.target > 0))
        whole = np.maximum(self.held, problem.target) * weight.sum()
        return self._own.dot(np.divide(weight, whole, out=np.zeros(len(weight)), where=whole > 0))


def held_inside(problem: Problem, shares: Mapping[Label, float]) -> np.ndarray:
    """By species, when each parcel counts for its share, as if the species were spread evenly in it."""
    inside = np.zeros(len(problem.parcels))
    inside[problem.positions(list(shares))] = list(shares.values())
    return problem.holdings.column_sums(inside)


def changes_in_cover(problem: Problem, held: np.ndarray, moves: Sparse) -> tuple[np.ndarray, np.ndarray]:
    """The species and the score that each move gains. moves x parcels: 1 adds a parcel, and -1 drops one."""
    change = product(moves, problem.holdings)
    species, enough = change.columns, problem.per_species.enough
    is_covered = held[species] + change.entries() >= enough[species]
    gained = 1.0 * (is_covered | (enough[species] == 0)) - problem.covered(held)[species]
    return change.reduce_rows(gained), change.reduce_rows(gained * problem.weight[species])
