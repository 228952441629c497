"""A table with named columns, whether it comes from a file or from a layer."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from difflib import get_close_matches
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import MAX_OCCURRENCES
from . import numerals
from .cells import Cell, field_key, name_key, quoted, require_legible, text
from .column import Column, ColumnBuilder
from .reading import OnProgress, Reading

Block = tuple[np.ndarray, Sequence[Any]]  # row numbers, and the cells of those rows in each column

MAX_CELLS = 1_000_000_000  # of the columns that are read; most take one byte each
SHAPEFILE_LETTERS = 10  # of a field's name
STEM_LETTERS = 6  # as "direction" shares with "directed"
ALIKE = 0.75  # the share of their letters that two names have in common after one slip in four letters
# What other programs call the nearest thing, which may be on another scale.
_KIN = {"weight": ("wt", "spf", "priority", "importance"), "target": ("prop", "goal")}

_TOTAL = re.compile(
    r"(?:(?:grand |column |sub-?)?(?:totals?|totale|totaal|totaux|sum|summe|suma|soma|somme|gesamt)"
    r"|(?:all|total)[ _](?:sites|parcels|plots|cells|units|species|taxa)) ?:?"
)
_FOOTNOTE = re.compile(r"#|(?:sources?|notes?) ?:|(?:generated|exported|printed|created) (?:on|by|at|from) ")


def is_total(cell: Cell) -> bool:
    return bool(_TOTAL.fullmatch(name_key(cell)))


class Table(Reading, ABC):
    most_rows = MAX_OCCURRENCES
    is_numbered = False  # its first column is a database's key, so no row is blank or starts with a label

    def __init__(self, title: str, names: Sequence[str], progress: OnProgress = None) -> None:
        super().__init__(title, progress)
        self.names = [text(name) for name in names]
        self.rows = np.zeros(0, np.int64)  # the number or feature id of each row that was last read

    @abstractmethod
    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        """The cells of the given columns, some rows at a time."""

    def find(self, *candidates: str) -> str | None:
        """The table's own spelling of the first of these names that it has."""
        for candidate in candidates:
            if positions := self._matches(candidate):
                return self.names[positions[0]]
        return None

    def position(self, name: str) -> int:
        positions = self._matches(name)
        if not positions:
            require_legible(self.names, self.title)
            raise InputError(
                tr(
                    "{table} has no field {text}. Its fields are: {names}. Choose one of them, or correct "
                    "the header.",
                    table=self.title,
                    text=quoted(name),
                    names=listing(self.names),
                )
            )
        if len(positions) > 1:
            raise InputError(
                tr(
                    "{table} has more than one field {text}. Rename or remove one.",
                    table=self.title,
                    text=quoted(name),
                )
            )
        return positions[0]

    def read(self, names: Sequence[str]) -> list[Column]:
        """The named columns, in one pass, without the rows that are not data."""
        return self.read_at([self.position(name) for name in names])

    def require(self, *candidates: str) -> str:
        """As `find`, but the table must have one of them."""
        if name := self.find(*candidates):
            return name
        raise InputError(
            tr(
                "{table} has no field {wanted}. Its fields are: {names}. Add it, or rename one.",
                table=self.title,
                wanted=" / ".join(candidates),
                names=listing(self.names),
            )
        )

    def read_settings(self, fields: Sequence[str], required: int, **others: str) -> list[Column]:
        """The columns of a table that is typed for one purpose. Past those required, an absent one is blank.

        others: another name that a field may have.
        """
        names = [
            (self.require if place < required else self.find)(field, *filter(None, [others.get(field)]))
            for place, field in enumerate(fields)
        ]
        present = list(filter(None, names))
        read = dict(zip(present, self.read(present)))
        self.refuse_misspelt(*(field for field, name in zip(fields, names) if not name), used=present)
        self.note_unused(list(read.values()))
        blank = Column(self, "", [None], np.zeros(len(self.rows), np.uint8), self.rows)
        return [read[name] if name else blank for name in names]

    def read_at(self, positions: Sequence[int]) -> list[Column]:
        may_skip_rows = self.is_typed_by_hand and not self.is_numbered
        label_column = [0] if may_skip_rows and self.names else []  # where "Total" would stand
        wanted = sorted({*label_column, *positions})
        columns = self._gather(wanted)
        if may_skip_rows and columns:
            keep = self._data_rows(columns)
            if not keep.all():
                self.rows = self.rows[keep]
                columns = [column.take(keep, self.rows) for column in columns]
        self.decimal_mark = numerals.usual_mark(
            self.cancellable([cell for column in columns for cell in column.cells[:100]]), self.decimal_mark
        )
        by_position = dict(zip(wanted, columns))
        return [by_position[position] for position in positions]

    def refuse_misspelt(self, *wanted: str, used: Sequence[str] = ()) -> None:
        """Stop at a field that looks like one of these, if the table lacks that one."""
        for name in wanted:
            for own, key in zip(self.names, () if self.find(name) else self._keys):
                has_stem = (
                    key.startswith(name[:STEM_LETTERS]) or key.endswith(name) or key in _KIN.get(name, ())
                )
                if (has_stem or get_close_matches(key, [name], 1, ALIKE)) and own not in map(self.find, used):
                    raise InputError(
                        tr(
                            "{table} has a field {text}, which would not be used. If it means {name}, "
                            "rename it so. Otherwise, remove it.",
                            table=self.title,
                            text=quoted(own),
                            name=name,
                        )
                    )

    def note_unused(self, used: Sequence[Column]) -> None:
        names = {"fid", "", *(name_key(column.name) for column in used)}
        if unused := [name for name in self.names if name_key(name) not in names]:
            self.note(
                tr("These fields of {table} are not used: {names}.", table=self.title, names=listing(unused))
            )

    def check_size(self, rows: int, columns: int) -> None:
        if rows > self.most_rows:
            raise InputError(
                tr(
                    "{table} has over {limit:,} rows, which is past the limit. Use larger parcels, a "
                    "smaller study area or fewer species.",
                    table=self.title,
                    limit=self.most_rows,
                )
            )
        if rows * columns > MAX_CELLS:
            raise InputError(
                tr(
                    "{table} has over {limit:,} cells to read, which is the limit. Give the species as a "
                    "long table, with a row for each occurrence.",
                    table=self.title,
                    limit=MAX_CELLS,
                )
            )

    @cached_property
    def _keys(self) -> list[str]:
        return list(map(field_key, self.names))

    def _matches(self, name: str) -> list[int]:
        if text(name) in self.names:
            return [position for position, own in enumerate(self.names) if own == text(name)]
        key = name_key(name)
        alike = [position for position, own in enumerate(self.names) if own.casefold() == key]
        key = field_key(name)
        return alike or [position for position, own in enumerate(self._keys) if own == key]

    def _gather(self, positions: Sequence[int]) -> list[Column]:
        builders = [ColumnBuilder() for _ in positions]
        row_blocks, count = [np.zeros(0, np.int64)], 0
        for rows, block in self.blocks(positions):
            count += len(rows)
            self.check_size(count, len(positions))
            row_blocks.append(rows)
            for builder, cells in zip(builders, block):
                builder.add(cells)
        rows = self.rows = np.concatenate(row_blocks)
        return [
            Column(self, self.names[p], *builder.finish(), rows) for p, builder in zip(positions, builders)
        ]

    def _data_rows(self, columns: list[Column]) -> np.ndarray:
        """False for blank rows, repeats of the header, and the totals and footnotes at the end."""
        keep = ~_in_every(columns, lambda column, cell: cell is None or not str(cell).strip())
        headers = _in_every(columns, lambda column, cell: str(cell).strip() == column.name)
        if (headers := headers & keep).any():
            self.note(
                tr("The header is repeated in {place}, which was skipped.", place=columns[0].places(headers))
            )
            keep &= ~headers
        for index in np.flatnonzero(keep)[:-20:-1]:
            filled = [cell for column in columns if text(cell := column.cells[column.codes[index]])]
            words = [cell for cell in filled if not numerals.is_number(cell)]
            is_footnote = len(filled) == 1 and _FOOTNOTE.match(name_key(filled[0]))
            if not is_footnote and not (words and is_total(words[0]) and words[0] is filled[0]):
                break
            label, place = quoted(filled[0]), columns[0].place(index)
            self.note(
                tr("{label} in {place} was skipped as a totals row or a footnote.", label=label, place=place)
            )
            keep[index] = False
        return keep


def _in_every(columns: list[Column], test: Callable[[Column, Cell], bool]) -> np.ndarray:
    """True for each row that passes the test in every column."""
    passed = np.ones(len(columns[0]), bool)
    for column in sorted(columns, key=lambda column: len(column.cells)):
        passed &= column.where(partial(test, column))
        if not passed.any():
            break
    return passed
