"""Tells the species columns of a parcel table from its other columns."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from fnmatch import fnmatchcase

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import field_key, garbled, name_key, require_legible
from ..table.column import Column
from ..table.numerals import is_number
from ..table.placeholders import is_placeholder
from ..table.table import SHAPEFILE_LETTERS, is_total
from .names import is_latin, refuse_higher_taxa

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
FEWEST_OF_A_STYLE = 3  # two names may be alike by chance
# As in is_marine, grazed (but not knapweed) and public land.
_FLAG = re.compile(r"(?:is|has|in)[_ ]|[a-z]{2,}[^e]ed$|(?:private|public|urban|owner|road)(?![a-z])")
_DATED = re.compile(r"[^\W\d_]{3,}[ _]?(?:19|20)\d\d")  # natura2000 and burnt_2019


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
    return any(map(_WELL_KNOWN.fullmatch, (name_key(name), field_key(name)))) or is_total(name)


def is_id_or_place(name: str) -> bool:
    return any(map(_ID_OR_PLACE.fullmatch, (name_key(name), field_key(name))))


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
            tr(
                "These fields name no species, so they were left out: {names}. To count them, choose them "
                "as species fields (SPECIES_FIELDS).",
                names=listing(c.name for c in unknown),
            )
        )
    for column in (column for column in columns if column not in unknown):
        # The last letter of "sí" may be lost, which would make a species look like text.
        require_legible((cell for cell in garbled(column.cells) if len(cell) <= len("não")), table.title)
        kind = kind_of(column)
        if kind == Kind.PRESENCE or name_key(column.name) not in _WELL_KNOWN_UNLESS_PRESENCE:
            kinds[column] = kind
            names[kind].append(column.name)
    if texts := names[Kind.MIXED] + (names[Kind.TEXT] if pattern.strip("*") else []):
        table.note(
            tr("These fields hold text, so they were not taken as species: {names}.", names=listing(texts))
        )
    numbers = [column for column, kind in kinds.items() if kind not in (Kind.TEXT, Kind.MIXED)]
    species = [column.name for column, kind in kinds.items() if kind in (Kind.PRESENCE, Kind.EMPTY)]
    refuse_higher_taxa(
        _whole([column.name for column in numbers] if pattern else species), table, "SPECIES_FIELDS"
    )
    if pattern:
        return numbers
    numeric = names[Kind.COUNTS] + names[Kind.NEVER_ZERO] + names[Kind.MEASURE]
    stems = set(map(_stem, species))
    alike = [name for name in numeric if _stem(name) in stems or is_latin([name])]
    if names[Kind.COUNTS] or alike or (numeric and not names[Kind.PRESENCE]):
        raise InputError(
            tr(
                "These fields of {table} might be counts of species, or might be something else: {names}. "
                "Choose the species fields (SPECIES_FIELDS), or give a pattern such as sp_* "
                "(SPECIES_PATTERN); * takes every numeric field.",
                table=table.title,
                names=listing(numeric),
            )
        )
    if odd := _unlike_the_others(species):
        raise InputError(
            tr(
                "These fields of {table} hold 0 and 1, but are not named like the species beside them: "
                "{names}. Choose the species fields (SPECIES_FIELDS), or give a pattern (SPECIES_PATTERN); "
                "* takes these too.",
                table=table.title,
                names=listing(odd),
            )
        )
    # A slope or a temperature beside the species is no cause to warn.
    measures = [column for column, kind in kinds.items() if kind == Kind.MEASURE]
    likely = [column.name for column in measures if len(measures) > len(species) or _holds_indices(column)]
    if doubts := names[Kind.NEVER_ZERO] + likely:
        table.note(
            tr(
                "These numeric fields are never zero or NULL, so they were not taken as species: {names}. "
                "If they are species, choose the species fields or a pattern.",
                names=listing(doubts),
            )
        )
    return [column for column, kind in kinds.items() if kind in (Kind.PRESENCE, Kind.EMPTY)]


def _unlike_the_others(names: list[str]) -> list[str]:
    """The names that break a style which the others share, as `private` does beside Pica pica or sp12."""
    if flags := [name for name in names if _FLAG.match(name_key(name))]:
        return flags if len(flags) < len(names) else []
    stems = Counter(map(_stem, names))  # taxon2000 may be one of a series
    dated = [name for name in names if _DATED.fullmatch(name) and stems[_stem(name)] == 1]
    if dated and len(names) - len(dated) >= max(FEWEST_OF_A_STYLE, len(dated)):
        return dated
    two_words = [name for name in names if re.match(r"[A-Za-z][a-zë]*[ _.]+[^\W\d]", name)]
    two_words = [name for name in two_words if name[0].isupper()] or two_words
    if len(two_words) > 1 and is_latin([name[0].upper() + name[1:] for name in two_words]):
        alike = set(two_words)
        return [name for name in _whole(names) if name not in alike]
    for style in (_prefix, _has_digit, _letter_case):
        styles = list(map(style, names))
        for usual, count in Counter(filter(None, styles)).most_common(1):
            is_shared = count >= max(FEWEST_OF_A_STYLE, len(names) / 2)
            if is_shared and (odd := [name for name, own in zip(names, styles) if own != usual]):
                return odd
    return []


def _whole(names: list[str]) -> list[str]:
    """Without those that a shapefile may have cut down to their genus."""
    may_be_cut = max(map(len, names), default=0) <= SHAPEFILE_LETTERS
    return [name for name in names if not (may_be_cut and re.fullmatch("[A-Z][a-z]{8,}_?", name))]


def _prefix(name: str) -> str:
    return name.partition("_")[0] if "_" in name else ""


def _has_digit(name: str) -> bool:
    return bool(re.search(r"\d", name))


def _letter_case(name: str) -> str:
    """AMRO, Barn owl and otter are of three styles."""
    return "upper" if name.isupper() else "capital" if name[0].isupper() else "lower"


def _stem(name: str) -> str:
    """The orchid of orchid_b and the sp of sp12."""
    return re.split(r"[\W\d_]", name_key(name))[0]


def _holds_indices(column: Column) -> bool:
    numbers = column.interpret(answers=True)[0]
    return not ((numbers > 1) | ((numbers < 0) & (numbers > _NO_DATA_FROM))).any()
