"""Tells the species columns of a parcel table from its other columns."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from fnmatch import fnmatchcase

import numpy as np

from ...errors import InputError, listing
from ..table.cells import garbled, name_key, require_legible
from ..table.column import Column
from ..table.numerals import is_number
from ..table.placeholders import is_placeholder
from ..table.table import is_total
from .names import is_binomial

_ID_OR_PLACE = re.compile(
    "|".join(
        [
            r"|unnamed: \d+|field_1",  # row numbers from R or pandas
            r"f?id|[gou]id|uuid|puid|objectid|globalid|index|name|label|.*[_ ]f?id|f?id_\d+",
            r"parcel|pu|planning[_ ]unit|site|plot|cell|hex|hexagon",
            r"left|top|right|bottom|row_index|col_index|row|col|column",  # QGIS's Create Grid
            r"[xy]loc|[xy]_?coord|lat|lon|long|latitude|longitude|easting|northing|wkt|geom|geometry",
        ]
    )
)
_WELL_KNOWN = re.compile(
    "|".join(
        [
            _ID_OR_PLACE.pattern,
            r"area|area_?(?:km2|sqkm|km|m2|ha)|hectares|acres|perimeter|shape_+(?:area|leng|length|le)",
            r"cost|price|status|lock(?:ed)?(?:[_ ]?(?:in|out))?|protected|reserved?|selected|row labels",
            r"hs_.*|richness|solution|n_covered|score|in_best|frequency",  # our own outputs
        ]
    )
)
_NO_DATA_FROM = -99  # from here down, a number among indices is a code for "no data"
_WELL_KNOWN_UNLESS_PRESENCE = ("x", "y", "z", "cat")  # coordinates and GRASS's id, or short species names


class Kind(Enum):
    EMPTY = auto()
    PRESENCE = auto()  # 0/1, boolean or yes/no
    COUNTS = auto()  # other numbers, with a zero or a NULL among them
    NEVER_ZERO = auto()  # other whole numbers: a year, or counts of a species that lives everywhere
    MEASURE = auto()  # other numbers still, such as a temperature
    MIXED = auto()  # text, with some numbers
    TEXT = auto()


def is_set_aside(name: str) -> bool:
    """True for a name that says the column is not a species."""
    return bool(_WELL_KNOWN.fullmatch(name_key(name))) or is_total(name)


def is_id_or_place(name: str) -> bool:
    return bool(_ID_OR_PLACE.fullmatch(name_key(name)))


def matches(name: str, pattern: str) -> bool:
    """Whether a name fits a pattern in which only * and ? are special."""
    return fnmatchcase(name_key(name), name_key(pattern).replace("[", "[[]"))


def kind_of(column: Column) -> Kind:
    """A slip or a no-data code does not change the kind, so it is reported and no species is lost."""
    numbers, ambiguous, unreadable = column.interpret(answers=True)
    is_known = ~np.isnan(numbers)
    known = numbers[is_known]
    if unreadable:
        rows = np.bincount(column.codes)
        has_numbers = bool(ambiguous) or any(is_number(column.cells[c]) for c in np.flatnonzero(is_known))
        if not has_numbers and not known.any():  # the N of N and S is not a no
            return Kind.TEXT
        if rows[unreadable].sum() > rows[is_known].sum() + rows[ambiguous].sum():
            is_patchy = has_numbers or all(is_placeholder(column.cells[code]) for code in unreadable)
            return Kind.MIXED if is_patchy else Kind.TEXT
    if not ambiguous:
        if not len(known):
            return Kind.EMPTY
        if ((known <= 0) | (known == 1)).all() and (known < 0).sum() <= 1 and (known >= 0).any():
            return Kind.PRESENCE
    if (known == 0).any() or len(numbers) > len(known) + len(ambiguous) + len(unreadable):
        return Kind.COUNTS
    return Kind.NEVER_ZERO if ((known > 0) & (known % 1 == 0)).all() else Kind.MEASURE


def choose_species(columns: Sequence[Column], pattern: str) -> list[Column]:
    """The species among columns that are not set aside and that match the pattern, if there is one."""
    if not columns:
        return []
    table, kinds, names = columns[0].table, {}, defaultdict(list)
    if unknown := [column for column in columns if is_placeholder(column.name)]:
        table.note(
            f"These fields name no species, so they were left out: {listing(c.name for c in unknown)}. "
            "To count them, choose them as species fields (SPECIES_FIELDS)."
        )
    for column in (column for column in columns if column not in unknown):
        # The last letter of "sí" may be lost, which would make a species look like text.
        require_legible((cell for cell in garbled(column.cells) if len(cell) <= len("não")), table.title)
        kind = kind_of(column)
        if kind == Kind.PRESENCE or name_key(column.name) not in _WELL_KNOWN_UNLESS_PRESENCE:
            kinds[column] = kind
            names[kind].append(column.name)
    if texts := names[Kind.MIXED] + (names[Kind.TEXT] if pattern.strip("*") else []):
        table.note(f"These fields hold text, so they were not taken as species: {listing(texts)}.")
    if pattern:
        return [column for column, kind in kinds.items() if kind not in (Kind.TEXT, Kind.MIXED)]
    numeric = names[Kind.COUNTS] + names[Kind.NEVER_ZERO] + names[Kind.MEASURE]
    if names[Kind.COUNTS] or (numeric and not names[Kind.PRESENCE]):
        raise InputError(
            f"These fields of {table.title} might be counts of species, or might be something else: "
            f"{listing(numeric)}. Choose the species fields (SPECIES_FIELDS), or give a pattern such as "
            "sp_* (SPECIES_PATTERN); * takes every numeric field."
        )
    species = [column for column, kind in kinds.items() if kind in (Kind.PRESENCE, Kind.EMPTY)]
    measures = [column for column, kind in kinds.items() if kind == Kind.MEASURE]
    if doubts := names[Kind.NEVER_ZERO] + _like_species(measures, species):
        table.note(
            "These numeric fields are never zero or NULL, so they were not taken as species: "
            f"{listing(doubts)}. If they are species, choose the species fields or a pattern."
        )
    return species


def _like_species(measures: Sequence[Column], species: Sequence[Column]) -> list[str]:
    """The fields of fractions that may be species. A slope or a temperature beside them is no cause to warn.

    They may be if they outnumber the species, are named like them, or hold indices from 0 to 1.
    """
    stems = {_stem(column.name) for column in species}
    return [
        column.name
        for column in measures
        if len(measures) > len(species)
        or _stem(column.name) in stems
        or is_binomial(column.name)
        or _holds_indices(column)
    ]


def _stem(name: str) -> str:
    """The orchid of orchid_b and the sp of sp12."""
    return re.split(r"[\W\d_]", name_key(name))[0]


def _holds_indices(column: Column) -> bool:
    numbers = column.interpret(answers=True)[0]
    return not ((numbers > 1) | ((numbers < 0) & (numbers > _NO_DATA_FROM))).any()
