"""Tells the species columns of a parcel table from its other columns."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from fnmatch import fnmatchcase

import numpy as np

from ..solver.errors import InputError, listing
from .cells import name_key
from .column import Column

_WELL_KNOWN = re.compile(
    "|".join(
        [
            r"|unnamed: \d+",  # row numbers from R or pandas
            r"f?id|[gou]id|uuid|puid|objectid|globalid|parcel|pu|index|cat|name|label|.*[_ ]f?id|f?id_\d+",
            r"left|top|right|bottom|row_index|col_index|row|col|column",  # QGIS's Create Grid
            r"[xyz]|[xy]loc|[xy]_?coord|lat|lon|long|latitude|longitude|easting|northing|wkt|geom|geometry",
            r"area|area_?(?:km2|sqkm|km|m2|ha)|hectares|acres|perimeter|shape_+(?:area|leng|length|le)",
            r"cost|price|status|lock(?:ed)?(?:[_ ]?(?:in|out))?|protected|reserved?|selected|totals?|sum",
            r"hs_.*|richness|solution|n_covered|score|in_best|frequency",  # our own outputs
        ]
    )
)


class Kind(Enum):
    EMPTY = auto()
    PRESENCE = auto()  # 0/1, boolean or yes/no
    NEVER_ZERO = auto()  # such as an elevation
    COUNTS = auto()  # other numbers, with a zero or a NULL among them
    TEXT = auto()


def is_set_aside(name: str) -> bool:
    """True for a name that says the column is not a species."""
    return bool(_WELL_KNOWN.fullmatch(name_key(name)))


def matches(name: str, pattern: str) -> bool:
    """Whether a name fits a pattern in which only * and ? are special."""
    return fnmatchcase(name_key(name), name_key(pattern).replace("[", "[[]"))


def kind_of(column: Column) -> Kind:
    """A slip or a no-data code does not change the kind, so it is reported and no species is lost."""
    numbers, ambiguous, unreadable = column.interpret(answers=True)
    known = numbers[~np.isnan(numbers)]
    is_presence = not ambiguous and bool(((known == 0) | (known == 1) | (known < 0)).all())
    if unreadable:
        rows = np.bincount(column.codes)
        if rows[unreadable].sum() > rows[~np.isnan(numbers)].sum() + rows[ambiguous].sum():
            return Kind.TEXT
    if not len(known) and not ambiguous:
        return Kind.EMPTY
    if is_presence and (known < 0).sum() <= 1 and (known >= 0).any():
        return Kind.PRESENCE
    has_blank = len(numbers) > len(known) + len(ambiguous) + len(unreadable)
    return Kind.COUNTS if has_blank or (known == 0).any() else Kind.NEVER_ZERO


def choose_species(columns: Sequence[Column], pattern: str) -> list[Column]:
    """The species among columns that are not set aside and that match the pattern, if there is one."""
    if not columns:
        return []
    table, kinds, names = columns[0].table, [], defaultdict(list)
    for column in columns:
        table.progress(1)
        kinds.append(kind_of(column))
        names[kinds[-1]].append(column.name)
    if pattern:
        if names[Kind.TEXT] and pattern != "*":
            table.note(
                f"These fields match the pattern but were left out as text: {listing(names[Kind.TEXT])}."
            )
        return [column for column, kind in zip(columns, kinds) if kind != Kind.TEXT]
    if names[Kind.COUNTS] or (names[Kind.NEVER_ZERO] and not names[Kind.PRESENCE]):
        raise InputError(
            f"These fields of {table.title} might be counts of species, or might be something else: "
            f"{listing(names[Kind.COUNTS] + names[Kind.NEVER_ZERO])}. Choose the species fields "
            "(SPECIES_FIELDS), or give a pattern such as sp_* (SPECIES_PATTERN); * takes every numeric field."
        )
    if names[Kind.NEVER_ZERO]:
        table.note(
            "These numeric fields are never zero or NULL, so they were not taken as species: "
            f"{listing(names[Kind.NEVER_ZERO])}. If they are species, choose the species fields or a pattern."
        )
    return [column for column, kind in zip(columns, kinds) if kind in (Kind.PRESENCE, Kind.EMPTY)]
