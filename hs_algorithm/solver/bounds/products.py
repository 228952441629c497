"""Products with a program's matrix, each block stored in the way that makes them fastest."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

import numpy as np

from ..model.charges import Pairs
from ..model.sparse import Sparse
from .program import Program

DENSE_CELLS = 30_000_000  # 120 MB in single precision
DENSE_SPEED = 16  # cells of a dense product take as long as one entry of a sparse one
SPARSE_OVERHEAD = 30_000  # the cells that the extra calls of a sparse product are worth
SMALL_WHOLE_SUM = 1e6  # single precision tells whole numbers apart up to here, with digits to spare
SINGLE_RANGE = 1e15  # products of numbers this large or small still fit single precision
TYPICAL_DEGREE = 95  # percentile: parcels with more pairs than this are summed apart from the rest


class Products:
    """Points are cases x columns, and duals cases x duals."""

    def __init__(self, program: Program, batched: bool) -> None:
        self._program, self._rows = program, program.rows
        self.precision: type[np.floating] = np.float32 if _single_will_do(program) else np.float64
        entries = len(program.shares.columns) + len(program.sides.columns)
        self._dense: np.ndarray | None = None
        self._dense_sizes: np.ndarray | None = None
        cells = len(program) * program.rows
        if batched or cells <= min(DENSE_CELLS, SPARSE_OVERHEAD + DENSE_SPEED * entries):
            blocks = [block.dense(self.precision) for block in (program.shares, program.sides)]
            self._dense = np.hstack(blocks)
        else:
            self.precision = np.float64
        self._ends = Ends(program.pairs, self.precision) if len(program.pairs) else None

    def among(self, columns: np.ndarray, rows: np.ndarray) -> Products:
        """With only the masked columns and rows, of a dense matrix without pairs."""
        part = copy(self)
        if self._dense is not None:
            part._dense = self._dense[columns].compress(rows, axis=1)
        return part

    def earned(self, duals: np.ndarray) -> np.ndarray:
        """What each column earns from the rows and pairs at these duals."""
        earned = self._by_column(duals[:, : self._rows], self._dense, self._program.sides)
        if self._ends is not None:
            earned += self._ends.net(duals[:, self._rows :])
        return earned

    def supplied(self, x: np.ndarray) -> np.ndarray:
        """What the point supplies to each row, and its difference across each pair."""
        supplied, pairs = self._by_row(x, self._dense, self._program.sides), self._program.pairs
        if self._ends is None:
            return supplied
        both = np.empty((len(x), self._rows + len(pairs)), self.precision)
        both[:, : self._rows] = supplied
        first, second = x.take(pairs.first, 1, mode="wrap"), x.take(pairs.second, 1, mode="wrap")
        np.subtract(first, second, out=both[:, self._rows :])
        return both

    def sizes(self, x: np.ndarray, duals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`earned` and `supplied`, with every entry of the matrix taken as positive."""
        pairs, sides = self._program.pairs, self._program.sides
        if self._dense is None:
            sides = replace(sides, values=np.abs(sides.entries()))
        elif self._dense_sizes is None:
            self._dense_sizes = np.abs(self._dense) if sides.width else self._dense
        x, row_duals = x.astype(self.precision), duals[:, : self._rows].astype(self.precision)
        pull = self._by_column(row_duals, self._dense_sizes, sides).astype(float)
        load = self._by_row(x, self._dense_sizes, sides)
        if len(pairs):
            pull += pairs.at_ends(duals[0, self._rows :], duals[0, self._rows :])  # the same in every case
            load = np.hstack([load, x[:, pairs.first] + x[:, pairs.second]])
        return pull, load

    def _by_column(self, duals: np.ndarray, dense: np.ndarray | None, sides: Sparse) -> np.ndarray:
        if dense is not None:
            return duals @ dense.T
        earned = self._program.shares.dot(duals[0])
        return (earned + sides.dot(duals[0, self._program.goals :]) if sides.width else earned)[None]

    def _by_row(self, x: np.ndarray, dense: np.ndarray | None, sides: Sparse) -> np.ndarray:
        if dense is not None:
            return x @ dense
        held = self._program.shares.transposed.dot(x[0])
        return (np.append(held, sides.column_sums(x[0])) if sides.width else held)[None]


class Ends:
    """Sums a number per pair into its parcels by gathering, which is several times faster than scattering."""

    def __init__(self, pairs: Pairs, precision: type) -> None:
        ends = Sparse.from_entries(
            np.append(pairs.first, pairs.second), np.arange(2 * len(pairs)), None, (pairs.parcels, 0)
        )
        slots = max(int(np.percentile(ends.lengths, TYPICAL_DEGREE)), 1)
        parcel = ends.rows()
        slot = np.arange(len(parcel)) - ends.starts[parcel]
        fits = slot < slots
        self._table = np.full((slots, pairs.parcels), 2 * len(pairs))  # an empty slot points at a zero
        self._table[slot[fits], parcel[fits]] = ends.columns[fits]
        self._crowded, self._starts = np.unique(parcel[~fits], return_index=True)
        self._overflow, self._precision = ends.columns[~fits], precision

    def net(self, flows: np.ndarray) -> np.ndarray:
        """Each pair's number, added at its first parcel and taken off at its second."""
        count = flows.shape[1]
        signed: np.ndarray = np.empty((len(flows), 2 * count + 1), self._precision)
        signed[:, :count], signed[:, -1] = flows, 0
        np.negative(flows, out=signed[:, count:-1])
        return self.summed(signed)

    def summed(self, at_ends: np.ndarray) -> np.ndarray:
        """at_ends: in each row, a number for each pair's first parcel, one for each second, and a zero."""
        sums = at_ends.take(self._table, 1, mode="wrap").sum(axis=1)
        if len(self._crowded):
            sums[:, self._crowded] += np.add.reduceat(at_ends.take(self._overflow, 1), self._starts, axis=1)
        return sums


def _single_will_do(program: Program) -> bool:
    """Single precision is twice as fast. With pairs the steps are too many to come near its limits."""
    numbers = np.append(np.abs(program.gain), program.penalty[program.penalty < np.inf])
    if len(program.pairs):
        return bool(1 / SINGLE_RANGE < program.pairs.price.max() < SINGLE_RANGE > numbers.max())
    return bool(numbers.sum() < SMALL_WHOLE_SUM and (numbers % 1 == 0).all())
