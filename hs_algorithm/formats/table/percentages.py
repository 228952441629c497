"""Numbers that are typed or formatted as percentages, such as 30%."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...messages import tr
from .cells import text
from .column import Column
from .numerals import is_number
from .placeholders import check_placeholders


def numbers_or_percents(column: Column, lenient: bool = False) -> tuple[np.ndarray, np.ndarray]:
    """Each row's number, as `Column.numbers` gives it, and whether that is a percentage: 30 for 30%."""
    texts = list(map(text, column.legible_cells()))
    has_sign = np.array([each.endswith("%") and is_number(each[:-1]) for each in texts], bool)
    cells = [each[:-1] if signed else cell for cell, each, signed in zip(column.cells, texts, has_sign)]
    bare = replace(column, cells=cells)
    numbers, is_typed = bare.numbers(lenient), has_sign[column.codes]
    if not lenient:
        check_placeholders([(bare, np.where(has_sign, np.nan, bare.amounts()))])
    formatted = column.table.percent_rows(column.name) if column.name else ()
    is_formatted = np.array([row in formatted for row in column.rows.tolist()], bool)
    is_formatted &= ~is_typed & ~np.isnan(numbers)
    # A spreadsheet stores 7% as 0.07, which times 100 is not quite 7.
    numbers[is_formatted] = (100 * numbers[is_formatted]).round(10)
    return numbers, is_typed | is_formatted


def percents(column: Column) -> np.ndarray:
    """Each row's percentage, whether or not it has the sign; NaN where blank."""
    numbers = numbers_or_percents(column)[0]
    refuse_beyond_percent(column, numbers)
    return numbers


def refuse_beyond_percent(column: Column, numbers: np.ndarray) -> None:
    column.refuse((numbers < 0) | (numbers > 100), tr("Give a percentage from 0 to 100."))
