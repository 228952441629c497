"""The values of many selections that each differ from one selection in a few parcels.

The work follows the size of the changes, not that of the selection. Patch rules are not applied.
"""

from __future__ import annotations

import math

import numpy as np

from .model import FULL, Model
from .sparse import Sparse, mask

CELLS_PER_ENTRY = 4  # with fewer cells than this to each entry, a table of sums is quicker than a sort


class Exchanges:
    """Around a selection that keeps the rules, in a model with no preference."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        self.model, self.selected = model, selected
        self.is_in = mask(selected, len(model))
        self.held, self._used = model.held(selected), model.limits.used(selected)
        self.value = model.merit(selected, self.held)
        self.marginal = model.charges.marginal(self.is_in)

    def values(self, moves: Sparse) -> np.ndarray:
        """The value after each move, or -inf. moves x parcels: 1 adds a parcel, and -1 drops one."""
        model, goals, limits = self.model, product(moves, self.model.shares), self.model.limits
        after = self.held[goals.columns] + goals.entries()
        terms = model.credit.gains(model.reward, self.held, goals.rows(), goals.columns, goals.entries())
        gain = goals.reduce_rows(terms)
        is_short = goals.reduce_rows(model.required[goals.columns] & (after < FULL), np.logical_or)
        usage = product(moves, limits.usage)
        is_broken = self._breaks(self._used[usage.columns] + usage.entries(), usage.columns)
        is_allowed = ~is_short & ~usage.reduce_rows(is_broken, np.logical_or)
        return np.where(is_allowed, self.value + (gain - self._charged(moves)), -math.inf)

    def swaps(self, parcel: int) -> tuple[np.ndarray, np.ndarray]:
        """For each parcel in the place of this one: the value, or -inf; and whether the reward is kept."""
        model, held = self.model, self.held.copy()
        held[model.shares.row(parcel)] -= model.shares.row_values(parcel)
        short = np.flatnonzero(held < FULL)
        lost = model.reward @ (1.0 * model.credit(self.held) - model.credit(held))

        ranges = model.shares.transposed.take(short)
        before = ranges.per_entry(held[short])
        goals = ranges.per_entry(short)
        terms = model.credit.gains(model.reward, held, ranges.columns, goals, ranges.entries())
        gain = np.bincount(ranges.columns, terms, len(model))
        is_met = ranges.per_entry(model.required[short]) & (before + ranges.entries() >= FULL)
        meets_all = np.bincount(ranges.columns[is_met], minlength=len(model)) == model.required[short].sum()

        charged, neighbours = self.marginal - self.marginal[parcel], model.charges.pairs.neighbours
        charged[neighbours.row(parcel)] += 2 * neighbours.row_values(parcel)
        is_allowed = ~self.is_in & meets_all & self._fit_in_place_of(parcel)
        values = np.where(is_allowed, self.value + (gain - lost - charged), -math.inf)
        return values, gain >= lost * FULL

    def _fit_in_place_of(self, parcel: int) -> np.ndarray:
        """True for each parcel that mends every limit which the loss breaks, and breaks no other."""
        usage, used = self.model.limits.usage, self._used.copy()
        used[usage.row(parcel)] -= usage.row_values(parcel)
        was_broken = self._breaks(used, np.arange(len(used)))
        is_broken = self._breaks(used[usage.columns] + usage.entries(), usage.columns)
        return usage.reduce_rows(is_broken.astype(int) - was_broken[usage.columns]) == -was_broken.sum()

    def _breaks(self, used: np.ndarray, limits: np.ndarray) -> np.ndarray:
        return (used < self.model.limits.lower[limits]) | (used > self.model.limits.upper[limits])

    def _charged(self, moves: Sparse) -> np.ndarray:
        """Each flip's own charge, corrected where both parcels of a pair flip."""
        charged, pairs = moves.dot(self.marginal), self.model.charges.pairs
        if len(pairs):
            flipped_beside = entries_at(product(moves, pairs.neighbours), moves.rows(), moves.columns)
            charged -= moves.reduce_rows(moves.entries() * flipped_beside)
        return charged


def product(left: Sparse, right: Sparse) -> Sparse:
    """The matrix product, with each row's columns in order."""
    terms = right.take(left.columns)
    cells = terms.cells(left.rows())
    values = terms.per_entry(left.entries()) * terms.entries()
    if len(left) * right.width <= CELLS_PER_ENTRY * len(cells):
        sums = np.bincount(cells, values, len(left) * right.width)
        cells = np.flatnonzero(sums)
        sums = sums[cells]
    else:
        cells, which = np.unique(cells, return_inverse=True)
        sums = np.bincount(which, values, len(cells))
    rows, columns = np.divmod(cells, max(right.width, 1))
    lengths = np.bincount(rows, minlength=len(left))
    return Sparse.from_lengths(lengths, columns, sums.astype(float), right.width)


def entries_at(matrix: Sparse, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """The value in each of these cells, or 0, of a matrix that has each row's columns in order."""
    cells = matrix.cells()
    wanted = rows.astype(np.int64) * matrix.width + columns
    if not len(cells):
        return np.zeros(len(wanted))
    place = np.minimum(cells.searchsorted(wanted), len(cells) - 1)
    return np.where(cells[place] == wanted, matrix.entries()[place], 0.0)
