"""The table that gives some regions shares of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..errors import InputError, listing
from ..messages import tr
from .table.cells import name_key
from .table.column import Column
from .table.percentages import percent_rows, with_percentages
from .table.table import Table

REGION_FIELDS = ("region", "min", "max")


def read_shares(table: Table, regions: Sequence[str], field: str) -> dict[str, dict[str, float]]:
    """By region, the "min" and "max" that are filled in. field: of the parcels, which may head the names."""
    naming = table.find("region", field)
    sides = {side: name for side in ("min", "max") if (name := table.find(side, f"region_{side}"))}
    if not naming or not sides:
        raise InputError(
            tr(
                "{table} needs the field region, and min, max or both. Its fields are: {names}. Rename the "
                "ones to use.",
                table=table.title,
                names=listing(table.names),
            )
        )
    names, *columns = table.read([naming, *sides.values()])
    table.refuse_misspelt(*(side for side in ("min", "max") if side not in sides))
    table.note_unused([names, *columns])
    rows = _regions_of(names, regions)
    shares: dict[str, dict[str, float]] = {}
    for side, column in zip(sides, columns):
        for index, share in enumerate(with_percentages(column, percent_rows(table, column))):
            if math.isnan(share):
                continue
            if not 0 <= share <= 100:
                raise InputError(
                    tr(
                        "Field {field} has {share:g} in {place}. Give a percentage, from 0 to 100.",
                        field=column.name,
                        share=share,
                        place=column.place(index),
                    )
                )
            if shares.setdefault(rows[index], {}).setdefault(side, share) != share:
                raise InputError(
                    tr(
                        "{table} gives the region {name} more than one {side}. Keep one row for it.",
                        table=table.title,
                        name=rows[index],
                        side=side,
                    )
                )
    return shares


def _regions_of(column: Column, regions: Sequence[str]) -> list[str]:
    """Each row's region, as the parcels spell it."""
    names, codes = column.ids()
    if (codes < 0).any():
        raise InputError(
            tr(
                "There is no region in {place}. Fill it in, or remove the row.",
                place=column.places(codes < 0),
            )
        )
    spelling = {**{name_key(name): name for name in regions}, **{name: name for name in regions}}
    found = [spelling.get(name) or spelling.get(name_key(name), "") for name in names]
    if unknown := [name for name, region in zip(names, found) if not region]:
        raise InputError(
            tr(
                "{table} names regions that no parcel is in: {names}. The regions are: {other_names}. "
                "Correct the names, or remove those rows.",
                table=column.table.title,
                names=listing(unknown),
                other_names=listing(regions),
            )
        )
    return [found[code] for code in codes.tolist()]
