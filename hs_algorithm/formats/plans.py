"""Plans from other programs, which list every parcel and mark the selected ones in a field of 0 and 1."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ..errors import InputError, listing
from ..messages import tr
from .table.cells import id_key, name_key, truth
from .table.column import Column
from .table.table import Table
from .zones import ZONE_FIELD

NEARLY_ALL = 0.9  # of the parcels; a program may drop those that have no cost
_CHOICE_FIELD = re.compile(r"(?:best_?)?solution(?:_?\d+)?|selected|chosen|best|in_(?:plan|reserve|solution)")


def chosen_rows(table: Table, parcel_fields: Collection[str], parcel_count: int) -> np.ndarray | None:
    """True for each row that a field such as `solution_1` selects. None if every row is meant."""
    _refuse_zoning(table, parcel_count)
    names = [name for name in table.names if _CHOICE_FIELD.fullmatch(name_key(name))]
    if not names or _is_our_output(table):
        return None
    columns = table.read(names)
    if len(table.rows) < parcel_count:  # just some parcels, which brought their own fields along
        columns = [column for column in columns if column.name not in parcel_fields]
    choices = {column.name: column.where(truth) for column in columns if _is_yes_or_no(column)}
    is_filtered = len(table.rows) < parcel_count and any(chosen.all() for chosen in choices.values())
    if not choices or is_filtered:
        return None
    if len(choices) > 1:
        raise _unclear(table, list(choices))
    return next(iter(choices.values()))


def check_whole_plan(table: Table, parcel_fields: Collection[str], parcel_count: int, held: int) -> None:
    """Refuse a plan that seems to hold all the parcels only because its field of 0 and 1 was not read."""
    if held < NEARLY_ALL * parcel_count or _is_our_output(table):
        return
    names = [name for name in table.names if name and name not in parcel_fields]
    suspects = _may_select(table, names)
    if not suspects and held == parcel_count and names:
        suspects = [column.name for column in table.read(names) if _sorts_parcels(column)]
    if not suspects and held == parcel_count:
        suspects = _may_select(table, [name for name in table.names if name in parcel_fields])
    if suspects:
        raise _unclear(table, suspects)
    if held == parcel_count > 1:
        table.note(
            tr(
                "{table} holds every parcel. If only some were selected, filter it to those.",
                table=table.title,
            )
        )


def zone_field(table: Table, *other_names: str) -> str | None:
    """The field that makes a table a zoning. A selection may have brought one along from its parcels."""
    return None if table.find("hs_species") else table.find(ZONE_FIELD, *other_names)


def _refuse_zoning(table: Table, parcel_count: int) -> None:
    """It lists every parcel, so it would be taken for a reserve of them all."""
    field = zone_field(table)
    if field and len(table.read([field])[0].cells) > 1 and len(table.rows) >= parcel_count:
        raise InputError(
            tr(
                "{table} is a zoning of every parcel. Filter it to the zones that you mean or, to take it as "
                "a zoning, give the table of zones (ZONES).",
                table=table.title,
            )
        )


def _may_select(table: Table, names: list[str]) -> list[str]:
    return [
        column.name
        for column in (table.read(names) if names else [])
        if _is_yes_or_no(column) or _CHOICE_FIELD.fullmatch(name_key(column.name))
        if len(set(map(truth, column.cells))) > 1
    ]


def _sorts_parcels(column: Column) -> bool:
    """Into two classes, or by the number of runs that chose each."""
    return 1 < len(column.cells) < len(column) and (
        len(column.cells) == 2 or "0" in map(id_key, column.cells)
    )


def _is_our_output(table: Table) -> bool:
    """It holds just the parcels of a plan."""
    return any(name.startswith("hs_") for name in table.names)


def _is_yes_or_no(column: Column) -> bool:
    return all(truth(cell) is not None for cell in column.cells)


def _unclear(table: Table, fields: list[str]) -> InputError:
    return InputError(
        tr(
            "{table} lists the parcels whether they are selected or not, and may mark the plan in any of "
            'these fields: {fields}. Filter the layer to the plan, as with "{field}" = 1, or keep only the '
            "field that marks it and name it solution.",
            table=table.title,
            fields=listing(fields),
            field=fields[0],
        )
    )
