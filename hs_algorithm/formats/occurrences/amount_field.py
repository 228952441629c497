"""Looks for the amount of a long table that has no field named for it, so that no absence counts."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import InputError, listing
from ..table.cells import is_blank, name_key
from ..table.column import Column
from ..table.table import Table
from .detection import Kind, is_id_or_place, kind_of
from .sightings import is_absent, says_absent

_COUNT = re.compile(r"counts?|abundance|individual[_ ]?count")
_PRESENCE = re.compile(r"present|presence(?:[_ /]?absence)?|occurrence[_ ]?status")
_DATES = ("year", "month", "day", "date", "time")


def possible_amounts(table: Table, positions: Sequence[int]) -> list[int]:
    """Without the fields whose names rule them out. A lone x stays: R's `aggregate` names its sums so."""
    ruled_out = (*_DATES, *(("x", "y") if table.find("x") and table.find("y") else ()))
    names = {position: name_key(table.names[position]) for position in positions}
    return [p for p, name in names.items() if name not in ruled_out and not is_id_or_place(name)]


def choose_amount(columns: Sequence[Column]) -> Column | None:
    """The column that is plainly the amount, or None if every row is plainly a presence."""
    named = [column for column in columns if _is_plainly_amount(column)]
    suspects = [column for column in columns if _may_mark_absence(column)]
    rivals = [column for column in suspects if column not in named]
    if len(named) == 1 and (named[0] in suspects or not rivals):
        return named[0]
    if suspects:
        raise InputError(
            f"{suspects[0].table.title} has no field named amount, but these fields may mark absences with "
            f"a 0, a no or an empty cell: {listing(column.name for column in suspects)}. Choose the one that "
            "holds the amount (OCCURRENCE_AMOUNT_FIELD). If every row is a presence, remove those fields, or "
            "add a field named amount that holds 1."
        )
    return None


def _is_plainly_amount(column: Column) -> bool:
    """An empty count may be an absence or a sighting that nobody counted, so it is not plain."""
    name = name_key(column.name)
    if not _COUNT.fullmatch(name) and not _PRESENCE.fullmatch(name):
        return False
    numbers = column.interpret(answers=True)[0]
    # IUCN's presence holds codes from 1 to 6.
    return bool((numbers >= 0).all() if _COUNT.fullmatch(name) else np.isin(numbers, (0, 1)).all())


def _may_mark_absence(column: Column) -> bool:
    kind, cells = kind_of(column), column.table.cancellable(column.cells)
    if kind == Kind.TEXT:
        words = set(map(name_key, cells))
        return words - {""} == {"p", "a"} or any(map(says_absent, words))
    if kind == Kind.MIXED:
        return any(map(is_absent, cells))
    return kind != Kind.EMPTY and any(is_blank(cell) or is_absent(cell) for cell in cells)
