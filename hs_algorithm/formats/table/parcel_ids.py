"""The column that names the parcels."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Sequence

import numpy as np

from ...errors import Findings, listing
from ...messages import tr
from .column import Column
from .table import is_total

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_NO_PLACE_NAME = re.compile(r"^all|^total|total$", re.IGNORECASE)  # as Somme or Soma may be


def unique_ids(column: Column) -> list[str]:
    """Each row's id, as `id_key` gives it. Every row needs one of its own."""
    keys, codes = column.ids()
    findings = Findings()
    with findings.collected():
        column.refuse(codes < 0, tr("Give every parcel an id, or remove the row if it is not a parcel."))
    repeated = np.flatnonzero(np.bincount(codes[codes >= 0]) > 1)
    if len(repeated):
        findings.error(
            tr(
                "Field {field} has duplicate ids: {names}. Give each parcel an id of its own, or choose "
                "another id field.",
                field=column.name,
                names=listing(keys[code] for code in repeated),
            )
        )
    may_be_totals = filter(_NO_PLACE_NAME.search, keys) if column.table.is_typed_by_hand else ()
    if totals := list(filter(is_total, may_be_totals)):
        findings.error(
            tr(
                "{table} has a totals row, {name}, among its parcels. Remove it.",
                table=column.table.title,
                name=totals[0],
            )
        )
    findings.raise_errors()
    return [keys[code] for code in codes.tolist()]


def parcel_positions(
    column: Column, keys: Sequence[str], all_keys: Callable[[], Container[str]], findings: Findings
) -> np.ndarray:
    """Each row's position among the parcels' `keys`; -1 if it is left out.

    all_keys: also gives the parcels that a selection or a filter left out. Any other id is an error.
    """
    named, codes = column.ids()
    with findings.collected():
        column.refuse_blanks(codes < 0)
    cancellable = column.table.cancellable
    positions = {key: position for position, key in enumerate(cancellable(keys))}
    found = [positions.get(key, -1) for key in cancellable(named)]
    if unmatched := [key for key, position in zip(named, found) if position < 0]:
        known = all_keys()
        if unknown := [key for key in unmatched if key not in known]:
            fault = tr(
                "{table} names parcels that the parcel layer lacks: {names}.",
                table=column.table.title,
                names=listing(unknown),
            )
            findings.error(" ".join([fault, _remedy(unknown, keys)]))
    return np.array([*found, -1], np.int32)[codes]


def _remedy(unknown: Sequence[str], keys: Sequence[str]) -> str:
    loose = {key.lstrip("0").casefold(): key for key in keys}
    for key in unknown:
        if alike := loose.get(key.lstrip("0").casefold()):
            return tr(
                '"{id}" is not "{other}": write the ids alike, with the same leading zeros and case.',
                id=key,
                other=alike,
            )
    return tr(
        "Check the id field, whose ids are {ids} and so on, or remove those rows.", ids=listing(keys[:3])
    )


def typed_ids(keys: list[str]) -> list[int] | list[str]:
    """Ids read from text: integers if that loses nothing, such as the zeros of 007."""
    return list(map(int, keys)) if all(map(_INTEGER.fullmatch, keys)) else keys
