"""Words and numbers that stand in for a value that is not known."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from .cells import Cell, name_key
from .column import Column

_WORD = re.compile(
    r"\?+|-{2,}|\.|-9+|9{4,}|#(?:value!|ref!|name\?|div/0!)|n\.?[ad]\.?|spp?\.?|indet\.?"
    r"|(?:unknown|unidentified|undetermined|indeterminate|unspecified)(?: (?:species|taxon|spp?\.?))?"
    r"|not (?:known|identified|determined|recorded|available|applicable)|incertae sedis"
    r"|missing|no ?(?:data|name|id|species)|\((?:blank|empty)\)|<null>"
)

BEYOND_ANY_MEASURE = 9.9e36  # NetCDF's fill value, and the largest single and double floats, lie above
# Each usual code for "no data", and how many times larger than the other values it must be to raise doubt.
# A short code is more often a true count, so it has to stand out further.
_CODES = {
    **dict.fromkeys([99, 255, 999], 10),
    **dict.fromkeys([10**digits - 1 for digits in range(4, 16)], 2),
    **dict.fromkeys([2**15 - 1, 2**16 - 1, 2**31 - 1, 2**32 - 1, 2.0**63, 1e20, 1e30], 2),
}
_MAY_BE_A_COUNT = 99  # if it stands once; it is also what is left of 100%


def is_placeholder(cell: Cell) -> bool:
    """True for "unknown" and the like. Blank cells are `is_blank`."""
    return bool(_WORD.fullmatch(name_key(cell)))


def checked_numbers(column: Column) -> np.ndarray:
    """A number per row, NaN where blank, with no code for "no data" among them."""
    numbers = column.numbers()
    check_placeholders([(column, column.amounts())])
    return numbers


def check_placeholders(columns: Iterable[tuple[Column, np.ndarray]], are_amounts: bool = False) -> None:
    """Refuse numbers that can only mean "no data", and warn once of those that may.

    columns: each column of one table, with the number that each of its distinct cells stands for.
    are_amounts: a code among them would put a species where it is not, while a cost of 9999 may be meant.
    """
    doubts = []
    for column, numbers in columns:
        largest = float(np.fmax.reduce(numbers, initial=0))
        if largest < BEYOND_ANY_MEASURE and not _stands_out(largest, numbers):
            continue
        rows = (numbers == largest)[column.codes]
        example, may_be_meant = column.example(rows), largest == _MAY_BE_A_COUNT and rows.sum() == 1
        if largest >= BEYOND_ANY_MEASURE or (are_amounts and not may_be_meant):
            raise InputError(
                tr(
                    "Field {field} has {cell} in {place}, which stands for 'no data'. Correct it, or "
                    "empty it. If it is a true value, change it by 1.",
                    **example,
                )
            )
        doubts.append(tr("{field} has {value} in {place}", value=f"{largest:.15g}", **example))
    if doubts:
        column.table.note(
            tr(
                "Field {names}. That is a usual code for 'no data', and far above the other values, but it "
                "was read as a number. If it is a code, correct it or empty it.",
                names=listing(doubts, 3),
            )
        )


def _stands_out(largest: float, numbers: np.ndarray) -> bool:
    if largest not in _CODES:
        return False
    others = numbers[(numbers > 0) & (numbers < largest)]
    if not len(others):
        return largest >= 9999
    return bool(largest > _CODES[largest] * others.max())
