"""Numbers written as text, with a decimal point or a decimal comma."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

import numpy as np

from .cells import Cell, text

UNSURE = "?"  # in place of a decimal mark: the file may well use a point to group thousands

_SPACED = r"[1-9]\d{0,2}(?:[ '\u2019]\d{3})+"
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_WITH_POINT = re.compile(
    rf"[+-]?(?:(?:\d+|{_SPACED}|[1-9]\d{{0,2}}(?:,\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}", re.ASCII
)
_WITH_COMMA = re.compile(
    rf"[+-]?(?:(?:\d+|{_SPACED}|[1-9]\d{{0,2}}(?:\.\d{{3}})+)(?:,\d+)?|,\d+){_EXPONENT}", re.ASCII
)
_NOT_PLAIN = {
    mark: re.compile(rf"[^0-9eE+\- {safe}]")
    for mark, safe in {"": ".", ".": ".", ",": ",", UNSURE: ""}.items()
}
_GROUPING = {".": str.maketrans("", "", ", '\u2019"), ",": str.maketrans(",", ".", ". '\u2019")}


def is_number(cell: Cell) -> bool:
    return bool(_readings(cell))


def usual_mark(cells: Iterable[Cell], presumed: str) -> str:
    """The decimal mark of a table, from the cells that can be read in one way only."""
    readings = (_readings(cell) for cell in cells if isinstance(cell, str) and not cell.isdigit())
    marks = {mark for reading in readings if len(reading) == 1 for mark in reading}
    if marks == {"."} or (marks == {","} and presumed):  # elsewhere, "1,2" may be a list
        return marks.pop()
    return UNSURE if marks else presumed


def parse(
    cells: Sequence[Cell], table_mark: str, cancellable: Callable[[Sequence[Cell]], Iterable[Cell]]
) -> tuple[np.ndarray, list[int]]:
    """The cells of one column as numbers, NaN for the rest; and the positions of ambiguous ones.

    table_mark: the decimal mark of the table as a whole: ".", ",", UNSURE, or "" if nothing shows it.
    """
    with suppress(ValueError):
        plain = _plain_numbers(cells, table_mark, cancellable)
        return np.where(np.isinf(plain), math.nan, plain), []
    readings = [_readings(cell) for cell in cancellable(cells)]
    sure = [(mark, cell) for cell, reading in zip(cells, readings) if len(reading) == 1 for mark in reading]
    marks = {mark for mark, _ in sure} or {table_mark}
    grouping = {other for mark, cell in sure for other in ".," if other != mark and other in str(cell)}

    numbers, ambiguous = np.full(len(cells), math.nan), []
    for position, (cell, reading) in enumerate(zip(cancellable(cells), readings)):
        if len(set(reading.values())) == 1:
            numbers[position] = next(iter(reading.values()))
        elif reading:
            mark = _mark_meant("," if "," in cell else ".", marks, grouping)
            if mark:
                numbers[position] = reading[mark]
            else:
                ambiguous.append(position)
    return numbers, ambiguous


def _plain_numbers(
    cells: Sequence[Cell], table_mark: str, cancellable: Callable[[Sequence[Cell]], Iterable[Cell]]
) -> np.ndarray:
    """The fast way, for numbers with no grouping and no words among them. Otherwise a ValueError."""
    is_all_text = set(map(type, cells)) == {str}
    if _NOT_PLAIN[table_mark].search("".join(cells if is_all_text else (c for c in cells if type(c) is str))):
        raise ValueError
    if is_all_text and table_mark != ",":
        filled = [cell or "nan" for cell in cells] if "" in cells else cells
        return np.fromiter(map(float, cancellable(filled)), float, len(cells))
    pointed = (c.replace(",", ".") or None if isinstance(c, str) else c for c in cancellable(cells))
    return np.array([math.nan if cell is None else float(cell) for cell in pointed])


def _mark_meant(written: str, marks: set[str], grouping: set[str]) -> str | None:
    """The decimal mark by which to read 1,234 or 1.234, if the cells around it leave no doubt."""
    if len(marks) == 1 and written in grouping:
        return next(iter(marks))
    return written if marks == {written} or (written == "." and marks == {""}) else None


def _readings(cell: Cell) -> dict[str, float]:
    """The value of the cell with each decimal mark that it may have been written with."""
    if isinstance(cell, str):
        written = text(cell).replace("\u2212", "-").strip("$€£¥ ")
        readings = {
            mark: float(written.translate(_GROUPING[mark]))
            for mark, pattern in ((".", _WITH_POINT), (",", _WITH_COMMA))
            if pattern.fullmatch(written)
        }
    else:
        readings = {} if cell is None else dict.fromkeys(".,", float(cell))
    return {mark: value for mark, value in readings.items() if math.isfinite(value)}
