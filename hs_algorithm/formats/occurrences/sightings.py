"""A table with a row per sighting, such as a GBIF download."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listing
from ..table.cells import Cell, answer, field_key, is_blank, name_key, quoted, term_key
from ..table.column import Column
from ..table.placeholders import check_placeholders
from ..table.table import Table
from .names import name_fields, species_names

SPECIES_FIELDS = (
    *("species", "scientificName", "scientific_name", "scientific name", "species_name", "species name"),
    *("sci_name", "binomial", "taxon", "taxon_name"),
)
_DEGREE_FIELDS = (
    *((f"decimal{gap}Longitude", f"decimal{gap}Latitude") for gap in ("", " ", "_")),
    ("longitude", "latitude"),
    *((longitude, "lat") for longitude in ("lon", "long", "lng")),
)
_COORDINATE_FIELDS = (*_DEGREE_FIELDS, ("x", "y"), ("easting", "northing"))
_COUNT_FIELDS = ("individualCount", "count", "abundance", "organismQuantity", "individual count")
STATUS_FIELDS = ("occurrenceStatus", "occurrence_status", "presence", "present")
_ABSENT = re.compile("absente?|absence|ausente|undetected|not(?:detected|present|found|seen|observed)")
EXPECTED_FIELDS = (*SPECIES_FIELDS, *(name for pair in _COORDINATE_FIELDS for name in pair))


@dataclass(frozen=True)
class SightingFields:
    """The names of the table's fields. Empty where there is none, or none was chosen."""

    species: str = ""
    count: str = ""
    x: str = ""
    y: str = ""
    status: str = ""

    def completed(self, table: Table, with_coordinates: bool) -> SightingFields:
        """With well-known names in place of those that were not chosen."""
        species = self.species or table.find(*SPECIES_FIELDS)
        if not species:
            raise _missing(table, "species name", "SPECIES_FIELD")
        fields = replace(self, species=species, status=self.status or table.find(*STATUS_FIELDS) or "")
        if not with_coordinates:
            return fields
        for usual_x, usual_y in _COORDINATE_FIELDS:
            x, y = self.x or table.find(usual_x), self.y or table.find(usual_y)
            if x and y:
                return replace(fields, x=x, y=y)
        raise _missing(table, "coordinates", "X_FIELD and Y_FIELD")

    @property
    def are_degrees(self) -> bool:
        return any(
            (field_key(self.x), field_key(self.y)) == (x.lower(), y.lower()) for x, y in _DEGREE_FIELDS
        )

    @property
    def are_swapped(self) -> bool:
        """Whether x has a usual name of y, and y one of x."""
        xs, ys = ({name.lower() for name in names} for names in zip(*_COORDINATE_FIELDS))
        return field_key(self.x) in ys and field_key(self.y) in xs

    def summary(self) -> str:
        roles = ", ".join(f"{role} from '{name}'" for role, name in vars(self).items() if name)
        return f"Reading {roles}." + ("" if self.count else " Each record counts as 1.")


@dataclass(frozen=True)
class Sightings:
    """Parallel arrays with an entry per record."""

    names: list[str]
    species: np.ndarray  # positions in `names`; -1 for no name
    counts: np.ndarray  # 0 for a record of absence
    places: np.ndarray  # (n, 2); NaN for no coordinates
    rows: np.ndarray  # in the file, or feature ids

    def placed(self, rows: np.ndarray, places: np.ndarray) -> tuple[Sightings, np.ndarray]:
        """With a record at each place given for its row, and the old position of each record.

        Rows with no place stay, without coordinates.
        """
        order = self.rows.argsort()
        known = np.isin(rows, self.rows)
        records = order[self.rows[order].searchsorted(rows[known])]
        unplaced = np.flatnonzero(np.bincount(records, minlength=len(order)) == 0)
        records, places = np.append(records, unplaced), np.vstack([places[known], self.places[unplaced]])
        placed = Sightings(
            self.names, self.species[records], self.counts[records], places, self.rows[records]
        )
        return placed, records


def read_sightings(
    table: Table, fields: SightingFields, others: Sequence[int] = ()
) -> tuple[Sightings, dict[int, Column]]:
    """The records and, by position, the other columns that are wanted from the same pass."""
    count_field = fields.count or table.find(*_COUNT_FIELDS)  # 0 marks an absence, even if not asked for
    naming = name_fields(table, fields.species)
    wanted = [name for name in (*naming, count_field, fields.x, fields.y, fields.status) if name]
    read = table.read_at([*map(table.position, wanted), *others])
    columns = dict(zip(wanted, read))
    if not len(table.rows):
        raise InputError(
            f"{table.title} has no records. Check the file, or the layer's filter and selection."
        )
    counts, places = np.ones(len(table.rows)), np.full((len(table.rows), 2), np.nan)
    if fields.count:
        counts = _counts(columns[fields.count])
    elif count_field:
        counts[rows_where(columns[count_field], _is_zero)] = 0
    if fields.status:
        counts[rows_where(columns[fields.status], is_absent)] = 0
    if fields.x:
        places = np.column_stack([_coordinates(columns[fields.x]), _coordinates(columns[fields.y])])
    names, species = species_names(*(columns[name] for name in naming))
    return Sightings(names, species, counts, places, table.rows), dict(zip(others, read[len(wanted) :]))


def rows_where(column: Column, test: Callable[[Cell], bool]) -> np.ndarray:
    return np.array([test(cell) for cell in column.cells], bool)[column.codes]


def is_absent(cell: Cell) -> bool:
    return says_absent(cell) or _is_zero(cell) or answer(cell) is False


def says_absent(cell: Cell) -> bool:
    return bool(_ABSENT.fullmatch(term_key(cell)))


def _is_zero(cell: Cell) -> bool:
    return "0" in name_key(cell) and not name_key(cell).strip("0.,")


def _counts(column: Column) -> np.ndarray:
    distinct = column.amounts()
    check_placeholders([(column, distinct)])
    counts = distinct[column.codes]
    faulty = (counts < 0) | np.isinf(counts)
    if faulty.any():
        raise InputError(
            f"Field {column.name} has the count {counts[faulty][0]:g} in {column.places(faulty)}. Use zero "
            "or more, or leave it empty where the number is not known."
        )
    return np.nan_to_num(counts, nan=1.0)


def _coordinates(column: Column) -> np.ndarray:
    numbers = column.numbers(lenient=True)
    suspects = np.unique(column.codes[np.isnan(numbers)]).tolist()
    unreadable = np.isin(column.codes, [code for code in suspects if not is_blank(column.cells[code])])
    if unreadable.any():
        column.table.note(
            f"Field {column.name} has {quoted(column.cells[column.codes[unreadable.argmax()]])} in "
            f"{column.places(unreadable)}, which counts as no coordinate. Write decimal numbers, like -12.5."
        )
    return numbers


def _missing(table: Table, what: str, keys: str) -> InputError:
    return InputError(
        f"It is not clear where {table.title} has the {what}. Its fields are: {listing(table.names, 20)}. "
        f"Choose {keys}."
    )
