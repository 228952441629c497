"""Delimited text as people save it: any usual separator and encoding, gzipped or not.

GDAL's reader is not used because it stops at 2,000 columns, takes a title for the header, shifts
the columns of a table that R wrote, and is several times slower.
"""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import itertools
import re
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, TextIO

import numpy as np

from ..solver.errors import InputError
from . import numerals
from .header import SAMPLE_ROWS, Rows, expected_names
from .rows import RowTable
from .table import Block, Progress

SEPARATORS = "\t;,|"  # on a tie the earlier wins, since a comma may be a decimal mark
BLOCK_CHARACTERS = 1 << 20
LONGEST_LINE = 1 << 24

# A byte that is not UTF-8 arrives as a lone surrogate, and is then read as Windows-1252.
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_WINDOWS = {chr(0xDC00 + byte): bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
# The apostrophe that keeps a spreadsheet from running text as a formula, as in our own CSV output.
_GUARD = re.compile(r"''*[=+\-@\t\r]")


class TextTable(RowTable):
    def __init__(self, path: str | Path, expected: Sequence[str] = (), progress: Progress = None) -> None:
        """expected: names that the header is likely to hold, which help to tell it from a title."""
        self.path = Path(path)
        with self._opened() as (_, stream):
            lines = list(itertools.islice(self._lines(stream), SAMPLE_ROWS))
        self.separator = max(SEPARATORS, key=lambda separator: _fit(_sample(lines, separator), expected))
        sample = _sample(lines, self.separator)
        super().__init__(self.path.name, sample, expected, progress)
        self.names = _unguarded(self.names)
        self.decimal_mark = numerals.UNSURE if self.separator == ";" else ""
        if self._has_row_names(sample[self.header_row :], lines[self.header_row :]):
            self.names.insert(0, "")

    def blocks(self, positions: Sequence[int]) -> Iterator[Block]:
        with self._opened() as (file, stream):
            size, lines = max(self.path.stat().st_size, 1), self._lines(stream)
            for _ in range(self.header_row):
                next(lines, "")
            row = self.header_row + 1
            while chunk := self._decoded(stream.read(BLOCK_CHARACTERS)):
                chunk += "" if chunk.endswith("\n") else next(lines, "")
                chunk += "" if chunk.endswith("\n") else "\n"
                block = self._split(chunk, row, positions) or self._parse(chunk, lines, row, positions)
                row += len(block[0])
                self.progress(file.tell() / size)
                yield (block[0], list(map(_unguarded, block[1]))) if _GUARD.search(chunk) else block

    def _split(self, chunk: str, first_row: int, positions: Sequence[int]) -> Block | None:
        """The fast way, for lines that have no quotes and all the same number of cells."""
        if '"' in chunk:
            return None
        count, step = chunk.count("\n"), len(self.names) + 1
        cells = chunk.replace("\n", f"{self.separator}\n{self.separator}").split(self.separator)
        cells.pop()
        if len(cells) != count * step or cells[step - 1 :: step].count("\n") != count:
            return None
        return np.arange(first_row, first_row + count), [cells[position::step] for position in positions]

    def _parse(self, chunk: str, later: Iterator[str], first_row: int, positions: Sequence[int]) -> Block:
        """The general way. A quoted cell may run on into the later lines."""
        own = io.StringIO(chunk)
        lines = itertools.chain(own, later)
        reader, rows = _reader(lines, self.separator), []
        try:
            while own.tell() < len(chunk):
                row = self._tabbed_row(lines) if self.separator == "\t" else next(reader)
                if "\n" in "".join(row) and any(map(self._has_swallowed_rows, row)):
                    raise csv.Error
                rows.append(row)
        except csv.Error as error:
            raise InputError(
                f"Row {first_row + len(rows)} of {self.title} opens a quote that it does not close, or has "
                f"a cell of over {csv.field_size_limit():,} characters. Correct or remove that cell."
            ) from error
        return self.block_of(rows, first_row, positions)

    def _tabbed_row(self, lines: Iterator[str]) -> list[str]:
        """GBIF writes tabs and no quoting, so a quote in a line of the right width may be mere text."""
        line = next(lines)
        cells = line[:-1].split("\t") if line.endswith("\n") else line.split("\t")
        if '"' not in line:
            return cells
        if len(cells) != len(self.names):
            return next(_reader(itertools.chain([line], lines), "\t"))
        return [c[1:-1].replace('""', '"') if len(c) > 1 and c[0] == c[-1] == '"' else c for c in cells]

    def _has_swallowed_rows(self, cell: str) -> bool:
        return any(line.count(self.separator) >= len(self.names) - 1 for line in cell.split("\n")[1:])

    def _has_row_names(self, rows: Rows, lines: list[str]) -> bool:
        """R starts each row with a name for which the header has no cell."""
        rows = [row for row in rows if row]
        if {len(row) for row in rows} != {len(self.names) + 1} or not any(row[-1].strip() for row in rows):
            return False
        # Between commas, the extra cell could also be the decimals of an unquoted number.
        is_plain = self.separator != "," or all(line.startswith('"') for line in lines if line.strip())
        is_counted = [row[0] for row in rows] == [str(number + 1) for number in range(len(rows))]
        has_decimals = any(a.isdigit() and b.isdigit() for row in rows for a, b in zip(row[1:], row[2:]))
        return (is_plain or (is_counted and not has_decimals)) and len({row[0] for row in rows}) == len(rows)

    def _lines(self, stream: TextIO) -> Iterator[str]:
        while line := stream.readline(LONGEST_LINE):
            if len(line) == LONGEST_LINE:
                raise InputError(
                    f"{self.path.name} has a line of over {LONGEST_LINE:,} characters, which is the limit. "
                    "Check that it is a table, with one row on each line."
                )
            yield self._decoded(line)

    def _decoded(self, chunk: str) -> str:
        if "\0" in chunk:
            raise InputError(f"{self.path.name} is damaged, or is not a text file. Save it again as CSV.")
        return chunk if chunk.isascii() else _NOT_UTF8.sub(lambda byte: _WINDOWS[byte[0]], chunk)

    @contextmanager
    def _opened(self) -> Iterator[tuple[BinaryIO, TextIO]]:
        """The file on disk, which tells the progress, and its text."""
        try:
            with self.path.open("rb") as file:
                data: Any = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
                encoding = _encoding(data.peek(4)[:4])
                with io.TextIOWrapper(data, encoding, "surrogateescape") as stream:
                    yield file, stream
        except (OSError, EOFError, zlib.error, UnicodeError) as error:
            raise InputError(
                f"{self.path} can't be read ({getattr(error, 'strerror', None) or error}). "
                "Check the path, and that the file is whole."
            ) from error


def _unguarded(cells: Sequence[str]) -> list[str]:
    return [cell[1:] if _GUARD.match(cell) else cell for cell in cells]


def _encoding(start: bytes) -> str:
    if start in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE):
        return "utf-32"
    if start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "utf-16"
    if b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def _reader(lines: Iterator[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _sample(lines: list[str], separator: str) -> list[list[str]]:
    """A row for each line, so that a stray quote in a title can't hide the header."""
    rows = []
    for line in lines:
        try:
            rows.append(next(_reader(iter([line.rstrip("\n")]), separator), []))
        except csv.Error:  # a cell past the size that csv allows
            rows.append([line])
    return rows


def _fit(rows: Rows, expected: Sequence[str]) -> tuple[int, ...]:
    """How well a separator suits the rows that it gave."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    names = max((expected_names(row, expected) for row in rows), default=0)
    return names, sum(widths.values()), max(widths.values(), default=0)
