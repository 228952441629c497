"""The fields of a long table that nobody chose, but that would change the answer if they were understood."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import field_key, is_blank, name_key, quoted
from ..table.column import Column, paired
from ..table.table import Table
from .detection import Kind, is_id_or_place, kind_of
from .screening import Screen, Verdict
from .sightings import COUNT_FIELDS, STATUS_FIELDS, is_absent, says_absent

_COUNT = {*map(field_key, COUNT_FIELDS), "counts"}
_PRESENCE = set(map(field_key, STATUS_FIELDS))
_VISIT = ("month", "day", "date", "time", "eventdate")
_FUTURE = re.compile(r"scenario|future|^(?:ssp|rcp|gcm|climate)$")
_OTHER_TIME = re.compile(r"(?:19|20)\d\d|(?:ssp|rcp)\d|future")
_WITH_UNIT = re.compile(r"\d[\d.,]* ?(?:%|ha|k?m[2²]|acres?)")
_PERIOD = re.compile(r"^years?$|period|horizon|timestep")


def telling_fields(table: Table, positions: Sequence[int]) -> list[int]:
    """Without ids, coordinates and dates. A lone x stays: R's `aggregate` names its sums so."""
    ruled_out = (*_VISIT, *(("x", "y") if table.find("x") and table.find("y") else ()))
    return [
        position
        for position, name in zip(positions, map(table.names.__getitem__, positions))
        if _FUTURE.search(field_key(name)) or not (field_key(name) in ruled_out or is_id_or_place(name))
    ]


def choose_amount(columns: Sequence[Column]) -> Column | None:
    """The column that is plainly the amount, or None if every row is plainly a presence."""
    columns = [column for column in columns if not _is_time(column)]
    named = [column for column in columns if _is_plainly_amount(column)]
    suspects = [column for column in columns if _may_mark_absence(column)]
    rivals = [column for column in suspects if column not in named]
    if len(named) == 1 and (named[0] in suspects or not rivals):
        return named[0]
    if suspects:
        raise InputError(
            tr(
                "{table} has no field named amount, but these fields may mark absences with a 0, a no or an "
                "empty cell: {names}. Choose the one that holds the amount (OCCURRENCE_AMOUNT_FIELD). If "
                "every row is a presence, remove those fields, or add a field named amount that holds 1.",
                table=suspects[0].table.title,
                names=listing(column.name for column in suspects),
            )
        )
    return None


def refuse_unused_amounts(columns: Sequence[Column], species: np.ndarray, units: Collection[str]) -> None:
    """For a table that has no field named amount, and for which none was chosen. units: of the targets."""
    for column in columns:
        has_numbers = kind_of(column) in (Kind.COUNTS, Kind.NEVER_ZERO, Kind.MEASURE)
        if _is_time(column) or not (
            has_numbers or any(map(_WITH_UNIT.fullmatch, map(name_key, column.cells)))
        ):
            continue
        if "amount" in units or ("percent" in units and _varies(column, species)):
            raise InputError(
                tr(
                    "The targets are of amounts, but the field {field} of {table} would not be used. Choose "
                    "the field that holds the amount as 'Occurrence table: amount field' "
                    "(OCCURRENCE_AMOUNT_FIELD). If each row counts as 1, remove that field.",
                    table=column.table.title,
                    field=column.name,
                )
            )


def refuse_dated_amounts(columns: Sequence[Column], amount: Column) -> None:
    """For an amount that nobody chose, with the like of amount_2050 beside it."""
    stem = field_key(amount.name)
    keys = {column.name: field_key(column.name) for column in columns}
    if dated := [name for name, key in keys.items() if stem in key and _OTHER_TIME.search(key)]:
        raise InputError(
            tr(
                "Beside {field}, {table} has amounts of other times or futures, which would not be used: "
                "{names}. To plan for one, choose it as 'Occurrence table: amount field' "
                "(OCCURRENCE_AMOUNT_FIELD). For all, give each its own rows, named in a field future.",
                field=amount.name,
                table=amount.table.title,
                names=listing(dated),
            )
        )


def refuse_mixed_units(columns: Sequence[Column], species: np.ndarray) -> None:
    for column in columns:
        if field_key(column.name) in ("unit", "units") and _varies(column, species):
            raise InputError(
                tr(
                    "Field {field} of {table} gives one species amounts in different units ({names}). "
                    "Convert them to one or, if these are no units, remove that field.",
                    table=column.table.title,
                    field=column.name,
                    names=listing(map(quoted, column.cells), 5),
                )
            )


def refuse_wrong_rows(
    screen: Screen, columns: Mapping[int, Column], counted: np.ndarray, species: Column
) -> None:
    """Such rows are left out of sightings, but a table of occurrences is taken to be screened."""
    for flag in screen.flags(columns, ()):
        if flag.verdict >= Verdict.WRONG and (wrong := flag.mask & counted).any():
            raise InputError(
                tr(
                    "The species in {place} would count as present, but is: {reason}. Remove such rows or, "
                    "if they should count, the field that says so.",
                    place=species.places(wrong),
                    reason=flag.reason,
                )
            )


def refuse_mixed_rows(
    columns: Sequence[Column],
    parcels: np.ndarray,
    species: np.ndarray,
    has_amounts: bool,
    sums_matter: bool,
    has_futures: bool,
) -> None:
    """Rows of one species add up, which is wrong if they are of different futures, years or the like.

    species: with futures, a number for each species in each.
    """
    pairs = np.unique(paired(parcels, species), return_inverse=True)[1] if columns else parcels
    for column in columns:
        if _FUTURE.search(field_key(column.name)) or (has_futures and _is_time(column)):
            is_mixed = _varies(column, species)
        elif _is_time(column):
            is_mixed = (has_amounts or sums_matter) and _varies(column, pairs)
        else:  # whatever its name, a few values that recur may be the names of scenarios
            is_class = 2 * len(column.cells) <= len(column)
            is_mixed = has_amounts and sums_matter and is_class and _varies(column, pairs)
        if is_mixed:
            raise InputError(
                tr(
                    "Rows of {table} that differ in {field} would be added up ({names}). If they are "
                    "futures, choose one field that tells them all apart as 'Occurrence table: future field' "
                    "(OCCURRENCE_FUTURE_FIELD). If they are parts of one amount, remove that field.",
                    table=column.table.title,
                    field=column.name,
                    names=listing(map(quoted, column.cells), 5),
                )
            )


def _varies(column: Column, groups: np.ndarray) -> bool:
    """Whether two rows of one group differ in this column. A group is a small number, or -1."""
    last = np.zeros(int(groups.max(initial=0)) + 2, column.codes.dtype)
    last[groups] = column.codes
    return bool(((last[groups] != column.codes) & (groups >= 0)).any())


def _is_time(column: Column) -> bool:
    key = field_key(column.name)
    return bool(_PERIOD.search(key) or _FUTURE.search(key))


def _is_plainly_amount(column: Column) -> bool:
    """An empty count may be an absence or a sighting that nobody counted, so it is not plain."""
    name = field_key(column.name)
    if name not in _COUNT | _PRESENCE:
        return False
    numbers = column.interpret(answers=True)[0]
    # IUCN's presence holds codes from 1 to 6.
    return bool((numbers >= 0).all() if name in _COUNT else np.isin(numbers, (0, 1)).all())


def _may_mark_absence(column: Column) -> bool:
    kind, cells = kind_of(column), column.table.cancellable(column.cells)
    if kind == Kind.TEXT:
        words = set(map(name_key, cells))
        return words - {""} == {"p", "a"} or any(map(says_absent, words))
    if kind == Kind.MIXED:
        return any(map(is_absent, cells))
    return kind != Kind.EMPTY and any(is_blank(cell) or is_absent(cell) for cell in cells)
