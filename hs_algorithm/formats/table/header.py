"""Finds the header among the first rows of a file, below any title."""

from __future__ import annotations

from collections.abc import Sequence

from .cells import answer, name_key
from .numerals import is_number

SAMPLE_ROWS = 60

Rows = Sequence[Sequence[str]]


def expected_names(row: Sequence[str], expected: Sequence[str]) -> int:
    """How many of the expected names a row holds."""
    return len({cell.strip().casefold() for cell in row} & set(map(name_key, filter(None, expected))))


def find_header(rows: Rows, expected: Sequence[str]) -> int | None:
    """The position of the header, or None if every row is blank."""
    filled = {
        index: count for index, row in enumerate(rows) if (count := sum(map(bool, map(str.strip, row))))
    }
    if not filled:
        return None
    widest = max(filled.values())
    # A title fills few cells, even when a spreadsheet has padded it to the full width.
    candidates = [index for index, count in filled.items() if count > widest / 2]
    named = max(candidates, key=lambda index: expected_names(rows[index], expected))
    if expected_names(rows[named], expected):
        return named
    header = candidates[0]
    for index in candidates[1:]:
        if filled[index] <= filled[header] or any(map(_is_value, rows[index])):
            break
        header = index
    return header


def is_header(row: Sequence[str]) -> bool:
    """False for a row that is plainly data. Species may be numbered, but no two have one number."""
    cells = [name_key(cell) for cell in row[1:] if cell.strip()]
    if not cells or not all(map(_is_value, cells)):
        return True
    is_presence = set(cells) <= {"0", "1", "yes", "no", "true", "false"}
    return not (is_number(row[0]) or is_presence or len(set(cells)) < len(cells))


def _is_value(cell: str) -> bool:
    return is_number(cell) or answer(cell) is not None
