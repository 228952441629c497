"""The table of limits: a least or a most for the sum of any field over the chosen parcels."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..errors import InputError, listing
from ..messages import tr
from .table.column import Column
from .table.percentages import percent_rows, with_percentages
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
    present = {role: name for role in LIMIT_FIELDS if (name := table.find(role))}
    if "field" not in present or not present.keys() & {"min", "max"}:
        raise InputError(
            tr(
                "{table} needs the columns field, and min, max or both. Its columns are: {names}. Rename "
                "the ones to use.",
                table=table.title,
                names=listing(table.names),
            )
        )
    columns = dict(zip(present, table.read(list(present.values()))))
    table.refuse_misspelt("min", "max", "zone")
    table.note_unused(list(columns.values()))
    count = len(table.rows)
    if count > MOST_LIMITS:
        raise InputError(
            tr("{table} has over {most} limits. Give fewer.", table=table.title, most=MOST_LIMITS)
        )
    least, most = (_sides(table, columns[r]) if r in columns else [None] * count for r in ("min", "max"))
    fields, zones, names = (
        columns[role].texts() if role in columns else [""] * count for role in ("field", "zone", "name")
    )
    rows = []
    for index in range(count):
        place = columns["field"].place(index)
        if not fields[index] or (least[index] is None and most[index] is None):
            raise InputError(
                tr(
                    "The limit in {place} needs a field, and a min or a max. Fill them in, or remove it.",
                    place=place,
                )
            )
        own_zones = tuple(filter(None, map(str.strip, zones[index].split(";"))))
        rows.append(LimitRow(place, fields[index], least[index], most[index], own_zones, names[index]))
    return rows


def _sides(table: Table, column: Column) -> list[Side | None]:
    percents = percent_rows(table, column)
    for index, percent in percents.items():
        if not 0 <= percent <= 100:
            raise InputError(
                tr(
                    "Field {field} has {share:g}% in {place}. Give a percentage from 0 to 100.",
                    field=column.name,
                    share=percent,
                    place=column.place(index),
                )
            )
    numbers = with_percentages(column, percents)
    return [None if math.isnan(each) else Side(each, index in percents) for index, each in enumerate(numbers)]
