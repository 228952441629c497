"""Delimited text as people save it.

GDAL's reader is not used because it stops at 2,000 columns, takes a title for the header, shifts
the columns of a table that R wrote, and is several times slower.
"""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from . import numerals
from .column import Column
from .header import SAMPLE_ROWS, Rows, expected_names
from .reading import OnProgress
from .rows import RowTable
from .table import Block
from .text_file import open_text, unless_unicode

SEPARATORS = "\t;,|"  # on a tie the earlier wins, since a comma may be a decimal mark
CHUNK_CHARACTERS = 1 << 20
# Picking a few columns from many is quicker if all their cells fit in the processor's cache.
FEW_COLUMNS, PICKING_CHUNK_CHARACTERS = 32, 1 << 17

# The apostrophe that keeps a spreadsheet from running text as a formula, as in our own CSV output.
_GUARD = re.compile(r"''*[=+\-@\t\r]")


class TextTable(RowTable):
    def __init__(
        self,
        path: str | Path,
        expected: Sequence[str] = (),
        progress: OnProgress = None,
        member: str = "",
        encoding: str = "",
    ) -> None:
        """expected: names that the header is likely to hold, which help to tell it from a title.

        encoding: that of the file, if it is not Unicode.
        """
        self.path, self._member = Path(path), member
        self._ends_mid_line = False
        self._encoding = unless_unicode(encoding, self.path, member)
        with open_text(self.path, member, self._encoding) as file:
            lines = list(itertools.islice(file, SAMPLE_ROWS))
        self.separator = max(SEPARATORS, key=lambda separator: _fit(_sample(lines, separator), expected))
        sample = _sample(lines, self.separator)
        super().__init__(self.path.name, sample, expected, progress)
        self.names = _unguarded(self.names)
        self.decimal_mark = numerals.UNSURE if self.separator == ";" else ""
        if sample[self.header_row - 1][-1].endswith("\n"):
            raise InputError(
                tr(
                    "The header of {table} has a line break in a name, or a quote that it does not close. "
                    "Remove it.",
                    table=self.title,
                )
            )
        if self._has_row_names(sample[self.header_row :], lines[self.header_row :]):
            self.names.insert(0, "")
        # The rows may all stop short of the header, or all end in a spare separator.
        usual = Counter(line.count(self.separator) for line in lines[self.header_row :] if '"' not in line)
        self._separators_in_a_row = {len(self.names) - 1, *(n for n, _ in usual.most_common(1) if n)}

    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        with open_text(self.path, self._member, self._encoding) as file:
            for _ in range(self.header_row):
                next(file, "")
            row = self.header_row + 1
            is_picking = len(positions) <= min(FEW_COLUMNS, len(self.names) // 2)
            size = min(CHUNK_CHARACTERS, PICKING_CHUNK_CHARACTERS) if is_picking else CHUNK_CHARACTERS
            while chunk := file.chunk(size):
                rows, columns = self._split(chunk, row, positions) or self._parse(chunk, file, row, positions)
                row += len(rows)
                # Refuse at once a file that is heading for twice the limit.
                self.check_size(int(row / file.share_read() / 2), len(positions))
                self.progress(file.share_read())
                yield rows, list(map(_unguarded, columns)) if _GUARD.search(chunk) else columns
            self._ends_mid_line = file.ends_mid_line

    def read_at(self, positions: Sequence[int]) -> list[Column]:
        columns = super().read_at(positions)
        if self._ends_mid_line and self.first_short_row in self.rows[1:][-1:]:
            raise InputError(
                tr(
                    "{table} ends in the middle of row {row}, so it seems to have been cut short. Copy or "
                    "download it again, or complete that row.",
                    table=self.title,
                    row=self.first_short_row,
                )
            )
        return columns

    def _split(self, chunk: str, first_row: int, positions: Sequence[int]) -> Block | None:
        """The fast way, for lines of equal width whose quotes, if any, hide nothing."""
        separator = self.separator
        if '"' in chunk:
            parts = chunk.split('"')
            inside, pairs = "".join(parts[1::2]), len(parts) // 2
            opening = chunk.count(f'{separator}"') + chunk.count('\n"') + chunk.startswith('"')
            closing = chunk.count(f'"{separator}') + chunk.count('"\n')
            if separator in inside or "\n" in inside or not opening == closing == pairs:
                return None
            chunk = "".join(parts)
        count, step = chunk.count("\n"), len(self.names) + 1
        cells = chunk.replace("\n", f"{separator}\n{separator}").split(separator)
        cells.pop()
        if len(cells) != count * step or cells[step - 1 :: step].count("\n") != count:
            return None
        return np.arange(first_row, first_row + count), [cells[position::step] for position in positions]

    def _parse(self, chunk: str, later: Iterator[str], first_row: int, positions: Sequence[int]) -> Block:
        """The general way. A quoted cell may run on into the later lines."""
        own, rows = io.StringIO(chunk), []
        try:
            for line in own:
                is_plain = '"' not in line
                rows.append(
                    line[:-1].split(self.separator) if is_plain else self._quoted_row(line, own, later)
                )
        except csv.Error as error:
            raise InputError(
                tr(
                    "Row {row} of {table} opens a quote that it does not close, or has a cell of over "
                    "{limit:,} characters. Correct or remove that cell.",
                    row=first_row + len(rows),
                    table=self.title,
                    limit=csv.field_size_limit(),
                )
            ) from error
        return self.block_of(rows, first_row, positions)

    def _quoted_row(self, line: str, *following: Iterable[str]) -> list[str]:
        if self.separator == "\t" and self._is_unquoted(line):
            # GBIF writes tabs and no quoting, so a quote in a line of the right width may be mere text.
            cells = line[:-1].split("\t")
            return [c[1:-1].replace('""', '"') if len(c) > 1 and c[0] == c[-1] == '"' else c for c in cells]
        row = next(_reader([line], self.separator))
        if row[-1].endswith("\n"):  # the quote is still open
            row = next(_reader(itertools.chain([line], *following), self.separator, strict=True))
            # A line within the cell that has the separators of a whole row is more likely a row.
            enough = min(*self._separators_in_a_row, len(row) - 1)
            later = [part.count(self.separator) for cell in row for part in cell.split("\n")[1:]]
            closing = max(position for position, cell in enumerate(row) if "\n" in cell)
            last_line = later[-1] + len(row) - 1 - closing
            if max(later) >= enough or min(line.count(self.separator), last_line) >= enough:
                raise csv.Error
        return row

    def _is_unquoted(self, line: str) -> bool:
        """Whether a line of tabs is a whole row as it stands, with no tab hidden in quotes."""
        tabs = line.count("\t")
        if tabs == len(self.names) - 1:
            return True
        return tabs in self._separators_in_a_row and next(_reader([line], "\t"))[-1].endswith("\n")

    def _has_row_names(self, rows: Rows, lines: list[str]) -> bool:
        """R starts each row with a name for which the header has no cell."""
        rows = [row for row in rows if row]
        if {len(row) for row in rows} != {len(self.names) + 1} or not any(row[-1].strip() for row in rows):
            return False
        names = [row[0] for row in rows]
        if all(line.startswith('"') for line in lines if line.strip()) and len(set(names)) == len(names):
            return self.separator != "," or not all(row[-1].isdigit() and row[-2].isdigit() for row in rows)
        # Unquoted, and between commas, the extra cell could be the decimals of a number.
        return self.separator != "," and names == [str(number + 1) for number in range(len(rows))]


def _unguarded(cells: Sequence[str]) -> list[str]:
    return [cell[1:] if _GUARD.match(cell) else cell for cell in cells]


def _reader(lines: Iterable[str], separator: str, **options: Any) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, **options)


def _sample(lines: list[str], separator: str) -> list[list[str]]:
    """A row for each line, so that a stray quote in a title can't hide the header."""
    rows = []
    for line in lines:
        try:
            rows.append(next(_reader([line], separator)))
        except csv.Error:  # a cell past the size that csv allows
            rows.append([line])
    return rows


def _fit(rows: Rows, expected: Sequence[str]) -> tuple[int, ...]:
    """How well a separator suits the rows that it gave."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    names = max((expected_names(row[:100], expected) for row in rows), default=0)
    return names, sum(widths.values()), max(widths.values(), default=0)
