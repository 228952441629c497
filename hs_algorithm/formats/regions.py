"""The table that gives some regions shares of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..errors import InputError, listing
from ..messages import tr
from .table.cells import name_key
from .table.column import Column
from .table.percentages import percents
from .table.table import Table

REGION_FIELDS = ("region", "min", "max")


def read_shares(table: Table, regions: Sequence[str], field: str) -> dict[str, dict[str, float]]:
    """By region, the "min" and "max" that are filled in. field: of the parcels, which may head the names."""
    names, *columns = table.read_settings(REGION_FIELDS, 1, region=field, min="region_min", max="region_max")
    if not any(column.name for column in columns):
        table.require("min", "max")
    rows = _regions_of(names, regions)
    shares: dict[str, dict[str, float]] = {}
    for side, column in zip(("min", "max"), columns):
        clashes = [
            not math.isnan(share) and shares.setdefault(region, {}).setdefault(side, share) != share
            for region, share in zip(rows, percents(column).tolist())
        ]
        column.refuse(clashes, tr("An earlier row gives this region another. Keep one."))
    return shares


def _regions_of(column: Column, regions: Sequence[str]) -> list[str]:
    """Each row's region, as the parcels spell it."""
    names, codes = column.ids()
    column.refuse_blanks(codes < 0)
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
