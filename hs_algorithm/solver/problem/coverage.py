"""A selection in detail: species by species, and parcel by parcel."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..model.sparse import Sparse
from .occurrences import Label
from .problem import TARGET_TOLERANCE, Problem


class Coverage:
    """Arrays by species follow `problem.species`; those by parcel follow `positions`."""

    def __init__(self, problem: Problem, parcels: Iterable[Label]) -> None:
        selected = problem.mask(parcels)
        self.held = problem.held(selected)
        self.covered = problem.covered(self.held)
        self.shortfall = np.where(self.covered, 0.0, np.maximum(problem.target - self.held, 0.0))

        self.positions = np.flatnonzero(selected)  # in `problem.parcels`
        own = problem.holdings.take(self.positions)
        self.richness = own.lengths
        without = self.held[own.columns] - own.entries()
        lost = self.covered[own.columns] & (without < problem.target[own.columns] * (1 - TARGET_TOLERANCE))
        # Row i holds the covered species that are lost if parcel i goes.
        self.unique = Sparse.from_lengths(
            own.reduce_rows(lost.astype(int)), own.columns[lost], None, own.width
        )
