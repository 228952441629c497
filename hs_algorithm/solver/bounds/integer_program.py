"""A model as an integer program that a solver with tolerances can be believed on.

Such a solver goes wrong where a selection keeps or breaks a row by less than its tolerance. So the rows are
rounded outward to a far coarser grid. That admits every true selection and a few more, which the caller
recounts and cuts off.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.limits import ROUNDING
from ..model.model import Model
from .program import Program

GRID = 2.0**-16  # of a row's largest entry: 15 times what HiGHS lets a row or a whole number be off by
LEAST_ENTRY = 1e-8  # HiGHS takes one that is ten times smaller for 0


class Rows(NamedTuple):
    """Entry i puts `values[i]` at `rows[i]` and `columns[i]`. Each row must add up to its `need` or more."""

    rows: np.ndarray
    columns: np.ndarray
    values: np.ndarray
    need: np.ndarray

    def sums(self, per_entry: np.ndarray) -> np.ndarray:
        return np.bincount(self.rows, per_entry, len(self.need))

    def leeway(self) -> np.ndarray:
        """More than the model's own count of a row can differ from this one."""
        return 2 * ROUNDING * (self.sums(np.abs(self.values)) + np.abs(self.need))

    def above(self, other: Rows) -> Rows:
        return Rows(*map(np.append, self, other._replace(rows=other.rows + len(self.need))))


class IntegerProgram:
    """Maximise `offset + gain . x` within `rows`, for x from 0 to 1.

    The columns are the linear program's, then what each rewarded goal lacks, then whether each pair is
    split one way round.
    """

    def __init__(self, model: Model) -> None:
        program = Program.of(model)
        pairs, soft = program.pairs, np.flatnonzero(program.penalty < np.inf)
        own_gain = program.gain + pairs.at_ends(pairs.price, -pairs.price)
        self.gain = np.concatenate([own_gain, -program.penalty[soft], -2 * pairs.price])
        self.offset, self._parcels = program.offset, len(model)

        columns = np.arange(len(self.gain))
        is_lack = (columns >= len(model)) & (columns < len(model) + (model.reward > 0).sum())
        # The other columns come out whole by themselves, but for the lack of a target that earns in part.
        self.must_be_whole = (columns < len(model)) | (is_lack & model.is_stepwise)

        supply, numbers = program.shares.beside(program.sides), np.arange(len(pairs))
        self._true = Rows(
            np.append(supply.columns, soft),
            np.append(supply.per_entry(columns[: len(program)]), len(program) + np.arange(len(soft))),
            np.append(supply.entries(), np.ones(len(soft))),
            program.row_need,
        )
        self._is_stepped = self._true.sums((is_lack & model.credit.is_partial)[self._true.columns]) == 0
        splits = Rows(
            np.tile(numbers, 3),
            np.concatenate([len(program) + len(soft) + numbers, pairs.first, pairs.second]),
            np.repeat([1.0, -1.0, 1.0], len(pairs)),
            np.zeros(len(pairs)),
        )
        self.rows = _rounded_outward(self._true, self._is_stepped).above(splits)

    def cut_off(self, point: np.ndarray) -> None:
        """Rule out this point's selection, and all points that break a true row as it does.

        point: True for each column that is 1.
        """
        true, parcels = self._true, np.arange(self._parcels)
        is_on = point[true.columns]
        is_broken = self._is_stepped & (true.sums(true.values * is_on) < true.need - true.leeway())
        would_help = is_on == (true.values < 0)
        self._require_a_flip(parcels, point)
        for row in np.flatnonzero(is_broken):
            self._require_a_flip(true.columns[would_help & (true.rows == row)], point)

    def _require_a_flip(self, columns: np.ndarray, point: np.ndarray) -> None:
        is_on = point[columns]
        cut = Rows(np.zeros_like(columns), columns, np.where(is_on, -1.0, 1.0), np.array([1.0 - is_on.sum()]))
        self.rows = self.rows.above(cut)


def _rounded_outward(true: Rows, is_stepped: np.ndarray) -> Rows:
    """In units of each row's largest entry. A row with a fractional column has no steps, and is eased."""
    largest = np.full(len(true.need), 1e-300)
    np.maximum.at(largest, true.rows, np.abs(true.values))
    values = true.values / largest[true.rows]
    unrounded = np.where(np.abs(values) < LEAST_ENTRY, LEAST_ENTRY * (values > 0), values)
    values = np.where(is_stepped[true.rows], np.ceil(values / GRID) * GRID, unrounded)
    # No row can add up to more than its number of entries.
    most = largest * (true.sums(np.ones(len(values))) + 1)
    need = np.clip(true.need - true.leeway(), -most, most) / largest
    return true._replace(values=values, need=np.where(is_stepped, np.ceil(need / GRID) * GRID, need - GRID))
