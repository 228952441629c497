"""What Marxan's tables have in common: numbers in named columns, and whole numbers as ids."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import name_key, text
from ..table.column import Column
from ..table.delimited import TextTable
from ..table.reading import OnProgress
from ..table.table import Block, Table
from ..table.text_file import open_text, unless_unicode

LARGEST_ID = 10**15  # a float holds every whole number up to it
_NO_HEADER = re.compile(
    r'[\s,;"]*[+-]?\d(?:[\s,;:"\d.eE+-]*|\d*"?[\s,;][^,;\t]+\s*)'
)  # numbers, or an id and a name
_GAPS = dict.fromkeys(b',;:^*"/\\', " ")
_BLOCK_ROWS = 50_000


@dataclass(frozen=True)
class Reader:
    """Opens the tables of one project, and keeps what they have to say."""

    warnings: list[str] = field(default_factory=list)
    progress: OnProgress = None
    encoding: str = ""  # of the files that are not Unicode

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def open(self, path: Path, expected: Sequence[str], bare_names: Sequence[str] = ()) -> Table:
        """bare_names: the columns of a table that has no header, if it may have none."""
        encoding = unless_unicode(self.encoding, path)
        with open_text(path, encoding=encoding) as file:
            first = list(itertools.islice(file, 100))
        start = [line for line in first if line.strip()]
        separator = _separator(start)
        table: Table
        if start and bare_names and _NO_HEADER.fullmatch(start[0]):
            table = BareTable(path, bare_names, separator, self.progress, encoding)
        elif separator is None:
            names, header = _cells(start[0], None), first.index(start[0]) + 1
            table = BareTable(path, names, None, self.progress, encoding, header)
        else:
            table = TextTable(path, expected, self.progress, encoding=encoding)
        table.log_to(self.warn)
        return table


class NamedTable:
    """pu.dat, spec.dat or the block definitions. So many of the `known` columns are `required`."""

    def __init__(self, reader: Reader, path: Path, known: Sequence[str], required: int = 1) -> None:
        table = reader.open(path, known)
        self.title, self.names, self.note = table.title, table.names, table.note
        keys = [name_key(name) for name in table.names]
        if repeated := [name for name in known if keys.count(name) > 1]:
            raise InputError(
                tr(
                    "{table} has more than one column {columns}. Remove all but one.",
                    table=self.title,
                    columns=listing(repeated),
                )
            )
        names = [*known[:required], *(name for name in known[required:] if name in keys)]
        self.columns = dict(zip(names, table.read(names)))
        self.key = self.columns[known[0]]
        unknown = self._unknown = [name for name in table.names if name_key(name) not in (*known, "")]
        if unknown:
            table.note(
                tr(
                    "These columns of {table} are not Marxan's, and were left out: {columns}.",
                    table=self.title,
                    columns=listing(unknown),
                )
            )

    def refuse_misnamed(self, *names: str) -> None:
        """If none of these columns is there, one that is not Marxan's may be meant for it."""
        if self._unknown and not self.columns.keys() & set(names):
            raise InputError(
                tr(
                    "{table} has none of the columns {expected}, but has some that are not Marxan's: "
                    "{columns}. Rename the one that is meant, or remove them.",
                    table=self.title,
                    expected=listing(names),
                    columns=listing(self._unknown),
                )
            )

    def ids(self) -> np.ndarray:
        """The key column, in which no two rows may agree."""
        self.key.require_rows(tr("Check that the file is whole."))
        ids = whole_numbers(self.key)
        self.key.refuse_repeats(ids)
        return ids

    def numbers(self, name: str) -> np.ndarray:
        """NaN where the cell is empty or the column is absent."""
        return self.columns[name].numbers() if name in self.columns else np.full(len(self.key), np.nan)


class BareTable(Table):
    """Rows with no header, or with spaces between the cells, as Marxan allows. A row may stop short."""

    def __init__(
        self,
        path: Path,
        names: Sequence[str],
        separator: str | None,
        progress: OnProgress,
        encoding: str,
        header: int = 0,
    ) -> None:
        """separator: None for any that Marxan knows. header: the number of lines before the rows."""
        super().__init__(path.name, names, progress)
        self._path, self._separator, self._encoding, self.header = path, separator, encoding, header

    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        width = len(self.names)
        with open_text(self._path, encoding=self._encoding) as file:
            done = len(list(itertools.islice(file, self.header)))
            while block := list(itertools.islice(file, _BLOCK_ROWS)):
                rows = [_cells(line, self._separator) for line in block]
                for number, row in enumerate(rows, done + 1):
                    if any(row[width:]):
                        raise InputError(
                            tr(
                                "Row {row} of {table} has more cells than {columns}. Add a row that names "
                                "the columns, and write numbers with a decimal point.",
                                row=number,
                                table=self.title,
                                columns=listing(self.names),
                            )
                        )
                self.progress(file.share_read())
                cells = [[row[p] if p < len(row) else "" for row in rows] for p in positions]
                yield np.arange(done + 1, done + len(rows) + 1), cells
                done += len(rows)


def _separator(rows: list[str]) -> str | None:
    """None where it takes spaces, or another of Marxan's marks, to part the cells."""
    usual = max("\t;,", key="".join(rows).count)
    if rows and len(_cells(rows[-1], usual)) == 1 < len(_cells(rows[-1], None)) <= len(_cells(rows[0], None)):
        return None
    return usual


def _cells(line: str, separator: str | None) -> list[str]:
    if separator is None:
        return line.translate(_GAPS).split()
    return line.replace('"', "").rstrip().split(separator)


def read_by_position(table: Table, usual: Sequence[Sequence[str]], layout: str) -> list[Column]:
    """Marxan goes by position, whatever the header says.

    usual: the names that each column is known by. layout: a sentence on what a row stands for.
    """
    filled = [position for position, name in enumerate(table.names) if name]
    named = [next((p for p in filled if name_key(table.names[p]) in names), None) for names in usual]
    order, count = listing(names[0] for names in usual), len(usual)
    if None not in named:
        positions = [position for position in named if position is not None]
    elif len(filled) in (count, count + 1) and all(given in (None, p) for given, p in zip(named, filled)):
        positions = filled[:count]
    else:
        raise InputError(
            tr(
                "The columns of {table} are {columns}. {layout} Give it the columns {order}, separated by "
                "commas, tabs or semicolons.",
                table=table.title,
                columns=listing(table.names),
                layout=layout,
                order=order,
            )
        )
    if positions != filled[:count]:
        table.note(
            tr(
                "The columns of {table} were read by their names. Marxan goes by position, and needs them "
                "in the order {order}.",
                table=table.title,
                order=order,
            )
        )
    if others := [table.names[position] for position in filled if position not in positions]:
        table.note(
            tr(
                "These columns of {table} are not modelled, and were left out: {columns}.",
                table=table.title,
                columns=listing(others),
            )
        )
    return table.read_at(positions)


def whole_numbers(column: Column) -> np.ndarray:
    values = column.numbers()
    faulty = ~(np.abs(values) < LARGEST_ID) | (values != np.floor(values))
    column.refuse(faulty, tr("Marxan's ids are whole numbers: give every row one."))
    return values.astype(np.int64)


def quantities(column: Column) -> np.ndarray:
    values = column.numbers()
    column.refuse(~(values >= 0), tr("Give every row a number, zero or more."))
    return values


def lines(columns: dict[str, Sequence[object]], separator: str = ",") -> Iterator[str]:
    """A table as text."""
    yield separator.join(columns) + "\n"
    for row in zip(*columns.values()):
        yield separator.join(map(text, row)) + "\n"


def in_quotes(cell: str) -> str:
    return '"{}"'.format(cell.replace('"', '""'))


def positions_in(known: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Where each wanted id is among the known ones; -1 if it is not."""
    order = known.argsort()
    found = order[known[order].searchsorted(wanted).clip(max=len(known) - 1)]
    return np.where(known[found] == wanted, found, -1)
