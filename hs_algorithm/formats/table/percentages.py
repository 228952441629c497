"""Numbers that are typed or formatted as percentages, such as 30%."""

from __future__ import annotations

import math
from dataclasses import replace

from .cells import text
from .column import Column
from .placeholders import check_placeholders
from .table import Table


def percent_rows(table: Table, column: Column) -> dict[int, float]:
    """The percentage in each row that shows one."""
    formatted, percents = table.percent_rows(column.name), {}
    bare = replace(column, cells=[text(cell).removesuffix("%") for cell in column.cells])
    numbers = bare.numbers(lenient=True).tolist()
    for index, (row, cell, number) in enumerate(zip(column.rows.tolist(), column.texts(), numbers)):
        if not math.isnan(number) and (cell.endswith("%") or row in formatted):
            # A spreadsheet stores 7% as 0.07, which times 100 is not quite 7.
            percents[index] = number if cell.endswith("%") else round(100 * number, 10)
    return percents


def with_percentages(column: Column, percents: dict[int, float]) -> list[float]:
    """Each row's percentage, or else its plain number; NaN where blank."""
    typed = {column.codes[index] for index in percents if text(column.cells[column.codes[index]])[-1] == "%"}
    column = replace(
        column, cells=[None if code in typed else cell for code, cell in enumerate(column.cells)]
    )
    numbers = column.numbers().tolist()
    check_placeholders([(column, column.amounts())])
    return [percents.get(index, number) for index, number in enumerate(numbers)]
