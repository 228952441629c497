"""A sparse matrix in plain index arrays, since QGIS does not always ship scipy."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

BLOCK = 1_000_000  # entries transposed between two looks at the clock
NOTHING = np.zeros(0, np.intp)


def mask(selected: np.ndarray, size: int) -> np.ndarray:
    is_in = np.zeros(size, bool)
    is_in[selected] = True
    return is_in


@dataclass(frozen=True, eq=False)
class Sparse:
    """Compressed rows: row i has `values[a:b]` in `columns[a:b]`, where `a, b = starts[i : i + 2]`."""

    starts: np.ndarray
    columns: np.ndarray
    values: np.ndarray | None  # None when every entry is 1
    width: int

    @classmethod
    def from_lengths(
        cls, lengths: np.ndarray, columns: np.ndarray, values: np.ndarray | None, width: int
    ) -> Sparse:
        starts = np.zeros(len(lengths) + 1, np.intp)
        np.cumsum(lengths, out=starts[1:])
        return cls(starts, columns, values, width)

    @classmethod
    def from_entries(
        cls, rows: np.ndarray, columns: np.ndarray, values: np.ndarray | None, shape: tuple[int, int]
    ) -> Sparse:
        order = np.argsort(rows, kind="stable")
        lengths = np.bincount(rows, minlength=shape[0])
        return cls.from_lengths(lengths, columns[order], None if values is None else values[order], shape[1])

    @classmethod
    def from_dense(cls, matrix: np.ndarray) -> Sparse:
        rows, columns = matrix.nonzero()
        starts = rows.searchsorted(np.arange(len(matrix) + 1))
        return cls(starts, columns, matrix[rows, columns], matrix.shape[1])

    @classmethod
    def empty(cls, height: int, width: int) -> Sparse:
        return cls(np.zeros(height + 1, np.intp), NOTHING, None, width)

    def __len__(self) -> int:
        return len(self.starts) - 1

    @cached_property
    def lengths(self) -> np.ndarray:
        return self.starts[1:] - self.starts[:-1]

    def rows(self) -> np.ndarray:
        """The row of each entry."""
        return self.per_entry(np.arange(len(self), dtype=np.intp))

    def cells(self, per_row: np.ndarray | None = None) -> np.ndarray:
        """Each entry's place in the full table, or in one with its row renumbered. It may exceed 32 bits."""
        rows = np.arange(len(self)) if per_row is None else per_row
        return self.per_entry(rows.astype(np.int64) * self.width) + self.columns

    def entries(self) -> np.ndarray:
        """The value of each entry."""
        return np.ones(len(self.columns)) if self.values is None else self.values

    def row(self, index: int) -> np.ndarray:
        """The columns that one row fills."""
        return self.columns[self.starts[index] : self.starts[index + 1]]

    def row_values(self, index: int) -> np.ndarray | float:
        return 1.0 if self.values is None else self.values[self.starts[index] : self.starts[index + 1]]

    def per_entry(self, per_row: np.ndarray) -> np.ndarray:
        """Give each entry the number of its row in `per_row`."""
        return per_row.repeat(self.lengths)

    def reduce_rows(self, per_entry: np.ndarray, operation: np.ufunc = np.add) -> np.ndarray:
        """Combine one number per entry into one per row. An empty row gives 0."""
        filled = self._filled_rows
        if len(filled) == len(self):
            return operation.reduceat(per_entry, self.starts[:-1])
        reduced = operation.reduceat(per_entry, self.starts[filled])
        combined = np.zeros(len(self), reduced.dtype)
        combined[filled] = reduced
        return combined

    def dot(self, per_column: np.ndarray) -> np.ndarray:
        """The product `matrix @ per_column`."""
        terms = per_column.take(self.columns)
        return self.reduce_rows(terms if self.values is None else terms * self.values)

    def column_sums(self, per_row: np.ndarray | None = None) -> np.ndarray:
        """The product `per_row @ matrix`; every row counts once by default."""
        terms = self.values
        if per_row is not None:
            terms = self.per_entry(per_row) if terms is None else self.per_entry(per_row) * terms
        return np.bincount(self.columns, terms, self.width).astype(float, copy=False)

    def exact_column_sums(self) -> np.ndarray:
        """With no rounding on the way, so that parcels which just fit a budget do fit."""
        if self.values is None:
            return self.column_sums()
        columns = self.transposed
        ends, values = columns.starts.tolist(), columns.entries().tolist()
        return np.array([math.fsum(values[start:stop]) for start, stop in zip(ends, ends[1:])])

    def column_maxima(self, per_entry: np.ndarray) -> np.ndarray:
        """The largest of these numbers in each column, or 0."""
        maxima = np.zeros(self.width, per_entry.dtype)
        np.maximum.at(maxima, self.columns, per_entry)
        return maxima

    def take(self, rows: np.ndarray) -> Sparse:
        """The given rows, in the given order."""
        lengths = self.lengths[rows]
        starts = np.zeros(len(rows) + 1, np.intp)
        lengths.cumsum(out=starts[1:])
        source = (self.starts[rows] - starts[:-1]).repeat(lengths)
        source += np.arange(len(source))
        values = None if self.values is None else self.values.take(source)
        return Sparse(starts, self.columns.take(source), values, self.width)

    def keep_columns(self, keep: np.ndarray) -> Sparse:
        """The columns where `keep` is true, numbered afresh."""
        if keep.all():
            return self
        source = np.flatnonzero(keep.take(self.columns))
        columns = (keep.cumsum() - 1).take(self.columns.take(source))
        values = None if self.values is None else self.values.take(source)
        return Sparse(source.searchsorted(self.starts), columns, values, int(keep.sum()))

    def beside(self, right: Sparse) -> Sparse:
        """These columns, then those of a matrix with as many rows."""
        if not (self.width and right.width):
            return right if right.width else self
        here = np.arange(len(self.columns)) + self.per_entry(right.starts[:-1])
        there = np.arange(len(right.columns)) + right.per_entry(self.starts[1:])
        columns, values = np.empty(len(here) + len(there), np.intp), np.empty(len(here) + len(there))
        columns[here], columns[there] = self.columns, right.columns + self.width
        values[here], values[there] = self.entries(), right.entries()
        return Sparse(self.starts + right.starts, columns, values, self.width + right.width)

    def above(self, below: Sparse) -> Sparse:
        """These rows, then those of a matrix with as many columns."""
        is_plain = self.values is None and below.values is None
        return Sparse(
            np.append(self.starts, self.starts[-1] + below.starts[1:]),
            np.append(self.columns, below.columns),
            None if is_plain else np.append(self.entries(), below.entries()),
            self.width,
        )

    def scaled(self, per_column: np.ndarray) -> Sparse:
        return Sparse(self.starts, self.columns, self.entries() * per_column[self.columns], self.width)

    def with_values(self, values: np.ndarray | None) -> Sparse:
        all_ones = values is None or bool((values == 1).all())
        return Sparse(self.starts, self.columns, None if all_ones else values, self.width)

    @cached_property
    def transposed(self) -> Sparse:
        return self.transpose()

    def transpose(self, between_blocks: Callable[[], None] = lambda: None) -> Sparse:
        """Work out `transposed` now, a block at a time, so that a large one can be interrupted."""
        if "transposed" in vars(self):
            return self.transposed
        lengths, rows = np.bincount(self.columns, minlength=self.width), self.rows()
        values = None if self.values is None else np.empty_like(self.values)
        flipped = Sparse.from_lengths(lengths, np.empty_like(rows), values, len(self))
        next_place = flipped.starts[:-1].copy()
        for first in range(0, len(rows), BLOCK):
            between_blocks()
            columns = self.columns[first : first + BLOCK]
            # numpy sorts 16-bit keys by radix, several times faster than wider ones.
            order = first + (columns.astype(np.uint16) if self.width <= 2**16 else columns).argsort(
                kind="stable"
            )
            counts = np.bincount(columns, minlength=self.width)
            places = (next_place - counts.cumsum() + counts).repeat(counts) + np.arange(len(order))
            flipped.columns[places] = rows.take(order)
            if values is not None and self.values is not None:
                values[places] = self.values.take(order)
            next_place += counts
        vars(self)["transposed"] = flipped
        return flipped

    def dense(self, dtype: type = np.float64) -> np.ndarray:
        cells: np.ndarray = np.zeros(len(self) * self.width, dtype)
        cells[self.cells()] = 1 if self.values is None else self.values
        return cells.reshape(len(self), self.width)

    @cached_property
    def as_dense(self) -> np.ndarray:
        return self.dense()

    @cached_property
    def as_lists(self) -> list[list[int]]:
        """The columns of each row, for loops in Python."""
        starts = self.starts.tolist()
        columns = self.columns.tolist()
        return [columns[start:stop] for start, stop in zip(starts, starts[1:])]

    @cached_property
    def _filled_rows(self) -> np.ndarray:
        return np.flatnonzero(self.lengths)
