"""The table that gives some regions shares of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..errors import InputError, listing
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
            f"{table.title} needs the field region, and min, max or both. Its fields are: "
            f"{listing(table.names)}. Rename the ones to use."
        )
    names, *columns = table.read([naming, *sides.values()])
    used = {"fid", "", *(name_key(column.name) for column in (names, *columns))}
    if unused := [name for name in table.names if name_key(name) not in used]:
        table.note(f"These fields of {table.title} are not used: {listing(unused)}.")
    rows = _regions_of(names, regions)
    shares: dict[str, dict[str, float]] = {}
    for side, column in zip(sides, columns):
        for index, share in enumerate(with_percentages(column, percent_rows(table, column))):
            if math.isnan(share):
                continue
            if not 0 <= share <= 100:
                raise InputError(
                    f"Field {column.name} has {share:g} in {column.place(index)}. "
                    "Give a percentage, from 0 to 100."
                )
            if shares.setdefault(rows[index], {}).setdefault(side, share) != share:
                raise InputError(
                    f"{table.title} gives the region {rows[index]} more than one {side}. Keep one row for it."
                )
    return shares


def _regions_of(column: Column, regions: Sequence[str]) -> list[str]:
    """Each row's region, as the parcels spell it."""
    names, codes = column.ids()
    if (codes < 0).any():
        raise InputError(f"There is no region in {column.places(codes < 0)}. Fill it in, or remove the row.")
    spelling = {**{name_key(name): name for name in regions}, **{name: name for name in regions}}
    found = [spelling.get(name) or spelling.get(name_key(name), "") for name in names]
    if unknown := [name for name, region in zip(names, found) if not region]:
        raise InputError(
            f"{column.table.title} names regions that no parcel is in: {listing(unknown)}. "
            f"The regions are: {listing(regions)}. Correct the names, or remove those rows."
        )
    return [found[code] for code in codes.tolist()]
