"""A sparse matrix in plain index arrays, since QGIS does not always ship scipy."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

BLOCK = 1_000_000  # entries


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

    def __len__(self) -> int:
        return len(self.starts) - 1

    @cached_property
    def lengths(self) -> np.ndarray:
        return self.starts[1:] - self.starts[:-1]

    def rows(self) -> np.ndarray:
        """The row of each entry."""
        return self.spread(np.arange(len(self)))

    def entries(self) -> np.ndarray:
        """The value of each entry."""
        return np.ones(len(self.columns)) if self.values is None else self.values

    def row(self, index: int) -> np.ndarray:
        """The columns that one row fills."""
        return self.columns[self.starts[index] : self.starts[index + 1]]

    def row_values(self, index: int) -> np.ndarray | float:
        return 1.0 if self.values is None else self.values[self.starts[index] : self.starts[index + 1]]

    def spread(self, per_row: np.ndarray) -> np.ndarray:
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
            terms = self.spread(per_row) if terms is None else self.spread(per_row) * terms
        return np.bincount(self.columns, terms, self.width).astype(float, copy=False)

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
        row_offsets = self.spread(np.arange(len(self)) * self.width)
        cells[row_offsets + self.columns] = 1 if self.values is None else self.values
        return cells.reshape(len(self), self.width)

    @cached_property
    def _filled_rows(self) -> np.ndarray:
        return np.flatnonzero(self.lengths)
