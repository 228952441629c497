"""A table that arrives as rows of text with the header somewhere near the top."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from ...errors import InputError, listing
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
            raise InputError(f"{title} is empty. Give a table with a header and at least one row.")
        header = list(sample[position])
        if not is_header(header) and not expected_names(header, expected):
            raise InputError(
                f"{title} has no header: row {position + 1} holds values ({listing(header, 5)}). "
                "Add a row that names the columns."
            )
        if len(header) > MAX_SPECIES:
            raise InputError(f"{title} has {len(header):,} columns, and the limit is {MAX_SPECIES:,}.")
        super().__init__(title, header, progress)
        self.header_row = position + 1
        self._has_short_row = False
        above = [cell for row in sample[:position] for cell in row if cell.strip()]
        if above:
            self.note(
                f"The header of {title} is row {position + 1}; {quoted(above[0])} above it was skipped."
            )

    def block_of(self, rows: list[list[str]], first_row: int, positions: Sequence[int]) -> Block:
        """Rows as columns. A row may stop short, but may not hold more than the header names."""
        width = len(self.names)
        if set(map(len, rows)) != {width}:
            for number, row in enumerate(rows, first_row):
                if "".join(row[width:]).strip():
                    raise InputError(
                        f"Row {number} of {self.title} has {len(row)} cells, but the header has {width}. "
                        "Put quotes around any text or decimal comma that holds the separator, or name "
                        "every column."
                    )
                if len(row) < width:
                    self._note_short(number, row)
        self.check_size(len(rows), len(positions))
        columns = list(itertools.zip_longest(*rows, fillvalue=""))
        empty = [""] * len(rows)
        cells = [columns[position] if position < len(columns) else empty for position in positions]
        return np.arange(first_row, first_row + len(rows)), cells

    def _note_short(self, number: int, row: list[str]) -> None:
        if "".join(row).strip() and any(self.names[len(row) :]) and not self._has_short_row:
            self._has_short_row = True
            self.note(
                f"Row {number} of {self.title} is the first with fewer cells than the header. The missing "
                "cells were read as empty: check that the file was not cut short."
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
