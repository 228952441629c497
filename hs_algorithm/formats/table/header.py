"""Finds the header among the first rows of a file, below any title."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from .cells import answer, field_key, is_blank, name_key
from .numerals import is_number

SAMPLE_ROWS = 60

Rows = Sequence[Sequence[str]]


def expected_names(row: Sequence[str], expected: Sequence[str]) -> int:
    """How many of the expected names a row holds."""
    return len(_keys(tuple(expected)).intersection(map(field_key, set(row))))


@lru_cache(maxsize=1)  # every row of the sample is tried with every separator
def _keys(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(field_key, filter(None, names)))


def find_header(rows: Rows, expected: Sequence[str]) -> int | None:
    """The position of the header, or None if every row is blank.

    It is the first row that can be one, unless a later row shows that to be a title.
    """
    filled = {
        index: count for index, row in enumerate(rows) if (count := sum(map(bool, map(str.strip, row))))
    }
    if not filled:
        return None
    widest = max(filled.values())
    # A title fills few cells, even when a spreadsheet has padded it to the full width.
    header, *later = [index for index, count in filled.items() if count > widest / 2]
    known = {index: expected_names(rows[index], expected) for index in (header, *later)}
    is_near = True  # no row of values has come since the first
    for index in later:
        is_near = is_near and not any(map(_is_value, rows[index]))
        if known[index] > known[header]:
            if _outranks(rows, index, rows[header], expected):
                header = index
        elif (
            is_near and not known[header] and filled[index] > filled[header] and _starts_a_table(rows, index)
        ):
            header = index
    return header


def _outranks(rows: Rows, index: int, first: Sequence[str], expected: Sequence[str]) -> bool:
    """Whether a row with an expected name is the header. A cell of data may say "species" too."""
    row = [cell for cell in rows[index] if cell.strip()]
    is_title = any(map(is_number, first)) and not _has_distinct_keys(first)
    if any(map(is_number, row)):
        is_title = is_title or sum(map(bool, map(str.strip, first))) < len(row)
        return is_title and bool(expected_names(row[:1], expected)) and _has_distinct_keys(row)
    return is_title or expected_names(row, expected) >= min(2, len(row)) or _starts_a_table(rows, index)


def _starts_a_table(rows: Rows, index: int) -> bool:
    """Whether a row of words stands over values, or follows a gap."""
    if index + 1 == len(rows) or not any(map(str.strip, rows[index + 1])):
        return False
    if not any(map(str.strip, rows[index - 1])):
        return True
    return any(
        is_number(cell) or (answer(cell) is not None and answer(name) is None)
        for name, cell in zip(rows[index], rows[index + 1])
        if not is_blank(name)
    )


def _has_distinct_keys(row: Sequence[str]) -> bool:
    """Whether the values of a row could be the numbers of species: several, whole and all different."""
    values = [cell.strip() for cell in row if is_number(cell)]
    return len(set(values)) == len(values) > 1 and all(value.isdigit() and value != "0" for value in values)


def is_header(row: Sequence[str]) -> bool:
    """False for a row that is plainly data. Species may be numbered, but no two have one number."""
    cells = [name_key(cell) for cell in row[1:] if cell.strip()]
    if not cells or not all(map(_is_value, cells)):
        return True
    is_presence = set(cells) <= {"0", "1", "yes", "no", "true", "false"}
    return not (is_number(row[0]) or is_presence or len(set(cells)) < len(cells))


def _is_value(cell: str) -> bool:
    return is_number(cell) or answer(cell) is not None
