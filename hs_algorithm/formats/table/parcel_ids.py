"""The column that names the parcels."""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError, listing
from .column import Column
from .table import is_total

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")


def unique_ids(column: Column) -> list[str]:
    """Each row's id, as `id_key` gives it. Every row needs one of its own."""
    keys, codes = column.ids()
    faults = []
    if (codes < 0).any():
        faults.append(
            f"Field {column.name} has no id (NULL) in {column.places(codes < 0)}. "
            "Give every parcel an id, or remove the row if it is not a parcel."
        )
    repeated = np.flatnonzero(np.bincount(codes[codes >= 0]) > 1)
    if len(repeated):
        faults.append(
            f"Field {column.name} has duplicate ids: {listing(keys[code] for code in repeated)}. "
            "Give each parcel an id of its own, or choose another id field."
        )
    totals = [key for key in keys if key[-5:].lower() == "total" and is_total(key)]
    if totals and column.table.is_typed_by_hand:
        faults.append(f"{column.table.title} has a totals row, {totals[0]}, among its parcels. Remove it.")
    if faults:
        raise InputError("\n".join(faults))
    return [keys[code] for code in codes.tolist()]


def typed_ids(keys: list[str]) -> list[int] | list[str]:
    """Ids read from text: integers if that loses nothing, such as the zeros of 007."""
    return list(map(int, keys)) if all(map(_INTEGER.fullmatch, keys)) else keys
