"""A table with a row per sighting, such as a GBIF download."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listing
from ..table.cells import Cell, answer, is_blank, name_key, quoted
from ..table.column import Column
from ..table.table import Table

SPECIES_FIELDS = (
    *("species", "scientificName", "scientific_name", "scientific name", "species_name", "species name"),
    *("sci_name", "binomial", "taxon", "taxon_name"),
)
_DEGREE_FIELDS = (
    ("decimalLongitude", "decimalLatitude"),
    ("longitude", "latitude"),
    *((longitude, "lat") for longitude in ("lon", "long", "lng")),
)
_COORDINATE_FIELDS = (*_DEGREE_FIELDS, ("x", "y"), ("easting", "northing"))
_COUNT_FIELDS = ("individualCount", "count", "abundance")
_STATUS_FIELDS = ("occurrenceStatus", "occurrence_status", "presence", "present")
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
        fields = replace(self, species=species, status=self.status or table.find(*_STATUS_FIELDS) or "")
        if not with_coordinates:
            return fields
        for usual_x, usual_y in _COORDINATE_FIELDS:
            x, y = self.x or table.find(usual_x), self.y or table.find(usual_y)
            if x and y:
                return replace(fields, x=x, y=y)
        raise _missing(table, "coordinates", "X_FIELD and Y_FIELD")

    @property
    def are_degrees(self) -> bool:
        return any((name_key(self.x), name_key(self.y)) == (x.lower(), y.lower()) for x, y in _DEGREE_FIELDS)

    @property
    def are_swapped(self) -> bool:
        """Whether x has a usual name of y, and y one of x."""
        xs, ys = ({name.lower() for name in names} for names in zip(*_COORDINATE_FIELDS))
        return name_key(self.x) in ys and name_key(self.y) in xs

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

    def placed(self, rows: np.ndarray, places: np.ndarray) -> Sightings:
        """With a record at each place given for its row. Rows with no place stay, without coordinates."""
        order = self.rows.argsort()
        known = np.isin(rows, self.rows)
        records = order[self.rows[order].searchsorted(rows[known])]
        unplaced = np.flatnonzero(np.bincount(records, minlength=len(order)) == 0)
        records, places = np.append(records, unplaced), np.vstack([places[known], self.places[unplaced]])
        return Sightings(self.names, self.species[records], self.counts[records], places, self.rows[records])


def read_sightings(table: Table, fields: SightingFields) -> Sightings:
    # These mark an absence by 0 and by "absent", also where they are not asked for.
    count_field, status_field = (
        fields.count or table.find(*_COUNT_FIELDS),
        fields.status or table.find("status"),
    )
    wanted = [name for name in (fields.species, count_field, fields.x, fields.y, status_field) if name]
    columns = dict(zip(wanted, table.read(wanted)))
    named = columns[fields.species]
    if not len(named):
        raise InputError(
            f"{table.title} has no records. Check the file, or the layer's filter and selection."
        )
    counts, places = np.ones(len(named)), np.full((len(named), 2), np.nan)
    if fields.count:
        counts = _counts(columns[fields.count])
    elif count_field:
        counts[rows_where(columns[count_field], _is_zero)] = 0
    if status_field:
        counts[rows_where(columns[status_field], is_absent if fields.status else says_absent)] = 0
    if fields.x:
        places = np.column_stack([_coordinates(columns[fields.x]), _coordinates(columns[fields.y])])
    return Sightings(*named.species(), counts, places, named.rows)


def rows_where(column: Column, test: Callable[[Cell], bool]) -> np.ndarray:
    return np.array([test(cell) for cell in column.cells], bool)[column.codes]


def is_absent(cell: Cell) -> bool:
    return says_absent(cell) or _is_zero(cell) or answer(cell) is False


def says_absent(cell: Cell) -> bool:
    return name_key(cell) in ("absent", "absence", "not detected", "notdetected", "not present")


def _is_zero(cell: Cell) -> bool:
    return "0" in name_key(cell) and not name_key(cell).strip("0.,")


def _counts(column: Column) -> np.ndarray:
    counts = column.amounts()[column.codes]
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
