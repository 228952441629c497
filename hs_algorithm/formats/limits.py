"""The table of limits: a least or a most for the sum of any field over the chosen parcels."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..messages import tr
from .table.column import Column
from .table.percentages import numbers_or_percents, refuse_beyond_percent
from .table.table import Table

LIMIT_FIELDS = ("field", "min", "max", "zone", "name")
MOST_LIMITS = 200  # each takes a pass over the parcels


class Side(NamedTuple):
    number: float
    is_percent: bool = False


class LimitRow(NamedTuple):
    place: str  # for a message
    field: str  # or an expression
    least: Side | None
    most: Side | None
    zones: tuple[str, ...] = ()
    name: str = ""


def read_limits(table: Table) -> list[LimitRow]:
    fields, least, most, zones, names = table.read_settings(LIMIT_FIELDS, required=1)
    table.require("min", "max")
    if len(fields) > MOST_LIMITS:
        raise InputError(
            tr("{table} has over {most} limits. Give fewer.", table=table.title, most=MOST_LIMITS)
        )
    sides = list(zip(_sides(least), _sides(most)))
    is_incomplete = [not field or own == (None, None) for field, own in zip(fields.texts(), sides)]
    fields.refuse(is_incomplete, tr("A limit needs a field, and a min or a max. Fill them in, or remove it."))
    return [
        LimitRow(fields.place(row), field, *own, tuple(filter(None, map(str.strip, zone.split(";")))), name)
        for row, (field, own, zone, name) in enumerate(
            zip(fields.texts(), sides, zones.texts(), names.texts())
        )
    ]


def _sides(column: Column) -> list[Side | None]:
    numbers, is_percent = numbers_or_percents(column)
    refuse_beyond_percent(column, np.where(is_percent, numbers, 0))
    sides = map(Side, numbers.tolist(), is_percent.tolist())
    return [None if math.isnan(side.number) else side for side in sides]
