"""What Marxan's tables have in common: numbers in named columns, and whole numbers as ids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ..table.cells import name_key, quoted, text
from ..table.column import Column
from ..table.delimited import TextTable
from ..table.table import Progress

LARGEST_ID = 10**15  # a float holds every whole number up to it


class NamedTable:
    """pu.dat, spec.dat or the block definitions. So many of the `known` columns are `required`."""

    def __init__(
        self, path: Path, known: Sequence[str], warnings: list[str], progress: Progress, required: int = 1
    ) -> None:
        table = TextTable(path, known, progress)
        table.log = warnings.append
        warnings += table.notes
        self.title = table.title
        keys = [name_key(name) for name in table.names]
        if repeated := [name for name in known if keys.count(name) > 1]:
            raise InputError(
                f"{self.title} has more than one column {listing(repeated)}. Remove all but one."
            )
        names = [*known[:required], *(name for name in known[required:] if name in keys)]
        self.columns = dict(zip(names, table.read(names)))
        self.key = self.columns[known[0]]
        if unknown := [name for name in table.names if name_key(name) not in (*known, "")]:
            warnings.append(
                f"These columns of {self.title} are not Marxan's, and were left out: {listing(unknown)}."
            )

    def ids(self) -> np.ndarray:
        """The key column, in which no two rows may agree."""
        if not len(self.key):
            raise InputError(f"{self.title} has a header but no rows. Check that the file is whole.")
        ids = whole_numbers(self.key)
        distinct, counts = np.unique(ids, return_counts=True)
        if (counts > 1).any():
            raise InputError(
                f"{self.title} has more than one row for {self.key.name} "
                f"{listing(distinct[counts > 1].tolist())}. Keep one row for each."
            )
        return ids

    def numbers(self, name: str) -> np.ndarray:
        """NaN where the cell is empty or the column is absent."""
        return self.columns[name].numbers() if name in self.columns else np.full(len(self.key), np.nan)


def refuse(column: Column, faulty: np.ndarray, remedy: str) -> None:
    if faulty.any():
        cell = column.cells[column.codes[faulty.argmax()]]
        raise InputError(f"Field {column.name} has {quoted(cell)} in {column.places(faulty)}. {remedy}")


def whole_numbers(column: Column) -> np.ndarray:
    values = column.numbers()
    faulty = ~(np.abs(values) < LARGEST_ID) | (values != np.floor(values))
    refuse(column, faulty, "Marxan's ids are whole numbers: give every row one.")
    return values.astype(np.int64)


def quantities(column: Column) -> np.ndarray:
    values = column.numbers()
    refuse(column, ~(values >= 0), "Give every row a number, zero or more.")
    return values


def lines(columns: dict[str, Sequence[object]], separator: str = ",") -> Iterator[str]:
    """A table as text."""
    yield separator.join(columns) + "\n"
    for row in zip(*columns.values()):
        yield separator.join(map(text, row)) + "\n"


def positions_in(known: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Where each wanted id is among the known ones; -1 if it is not."""
    order = known.argsort()
    found = order[known[order].searchsorted(wanted).clip(max=len(known) - 1)]
    return np.where(known[found] == wanted, found, -1)
