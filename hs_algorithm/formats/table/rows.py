"""A table that arrives as rows of text with the header somewhere near the top."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import MAX_SPECIES
from .cells import quoted
from .header import SAMPLE_ROWS, Rows, expected_names, find_header, is_header
from .reading import OnProgress
from .table import Block, Table

SHEET_BLOCK_CELLS = 500_000


class RowTable(Table):
    def __init__(self, title: str, sample: Rows, expected: Sequence[str], progress: OnProgress) -> None:
        position = find_header(sample, expected)
        if position is None:
            raise InputError(
                tr("{table} is empty. Give a table with a header and at least one row.", table=title)
            )
        header = list(sample[position])
        if not is_header(header) and not expected_names(header, expected):
            raise InputError(
                tr(
                    "{table} has no header: row {row} holds values ({names}). Add a row that names the "
                    "columns.",
                    table=title,
                    row=position + 1,
                    names=listing(header, 5),
                )
            )
        if len(header) > MAX_SPECIES:
            raise InputError(
                tr(
                    "{table} has {count:,} columns, and the limit is {limit:,}.",
                    table=title,
                    count=len(header),
                    limit=MAX_SPECIES,
                )
            )
        super().__init__(title, header, progress)
        self.header_row = position + 1
        self.first_short_row = 0
        above = [cell for row in sample[:position] for cell in row if cell.strip()]
        if above:
            self.note(
                tr(
                    "The header of {table} is row {row}; {text} above it was skipped.",
                    table=title,
                    row=position + 1,
                    text=quoted(above[0]),
                )
            )

    def block_of(self, rows: list[list[str]], first_row: int, positions: Sequence[int]) -> Block:
        """Rows as columns. A row may stop short, but may not hold more than the header names."""
        width = len(self.names)
        if set(map(len, rows)) != {width}:
            for number, row in enumerate(rows, first_row):
                if "".join(row[width:]).strip():
                    raise InputError(
                        tr(
                            "Row {number} of {table} has {count} cells, but the header has {width}. Put "
                            "quotes around any text or decimal comma that holds the separator, or name "
                            "every column.",
                            number=number,
                            table=self.title,
                            count=len(row),
                            width=width,
                        )
                    )
                if len(row) < width:
                    self._note_short(number, row)
        self.check_size(len(rows), len(positions))
        columns = list(itertools.zip_longest(*rows, fillvalue=""))
        empty = [""] * len(rows)
        cells = [columns[position] if position < len(columns) else empty for position in positions]
        return np.arange(first_row, first_row + len(rows)), cells

    def _note_short(self, number: int, row: list[str]) -> None:
        if "".join(row).strip() and any(self.names[len(row) :]) and not self.first_short_row:
            self.first_short_row = number
            self.note(
                tr(
                    "Row {number} of {table} is the first with fewer cells than the header. The missing "
                    "cells were read as empty.",
                    number=number,
                    table=self.title,
                )
            )


class SheetTable(RowTable):
    """The rows of a spreadsheet."""

    def __init__(
        self, title: str, rows: list[list[str]], expected: Sequence[str] = (), progress: OnProgress = None
    ) -> None:
        super().__init__(title, rows[:SAMPLE_ROWS], expected, progress)
        self._body = rows[self.header_row :]

    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        step = SHEET_BLOCK_CELLS // len(self.names) + 1
        for start in range(0, len(self._body), step):
            self.progress(1)
            yield self.block_of(self._body[start : start + step], self.header_row + 1 + start, positions)
