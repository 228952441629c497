"""A table with a row per sighting, such as a download from GBIF, eBird or iNaturalist."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import Cell, answer, field_key, name_key, require_legible, term_key, truth
from ..table.column import Column
from ..table.placeholders import check_placeholders
from ..table.table import SHAPEFILE_LETTERS, Table
from .names import SCIENTIFIC_FIELDS, name_fields, species_level, species_names

# The first two name the species of a subspecies, and are empty for a higher taxon: GBIF's and iNaturalist's.
SPECIES_FIELDS = ("species", "taxon_species_name", *SCIENTIFIC_FIELDS, "species_name", "taxon", "taxon_name")
# By these, a table is known to be from eBird or iNaturalist, whose observers may name a subspecies or not.
_OBSERVERS_FIELDS = ("iconic_taxon_name", "quality_grade", "coordinates_obscured", "Submission ID", "subId")
TRUE_PLACE_FIELDS = ("private_longitude", "private_latitude")  # iNaturalist's, where it blurred the others
_DEGREE_FIELDS = (
    ("decimalLongitude", "decimalLatitude"),
    ("longitude", "latitude"),
    *((longitude, "lat") for longitude in ("lon", "long", "lng")),
    TRUE_PLACE_FIELDS,
)
_COORDINATE_FIELDS = (*_DEGREE_FIELDS, ("x", "y"), ("easting", "northing"))
COUNT_FIELDS = ("individualCount", "count", "abundance", "observation_count", "howMany", "organismQuantity")
STATUS_FIELDS = (
    *("occurrenceStatus", "species_observed", "presence", "present", "detected", "observed"),
    *("presence_absence", "presence/absence", "pres_abs"),
)
_PRESENT = re.compile("p|presente?|presence|detected")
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
    true_x: str = ""  # these two take the place of x and y, or of a point, where they are filled in
    true_y: str = ""
    joins_subspecies: bool = False

    def completed(self, table: Table, with_coordinates: bool) -> SightingFields:
        """With well-known names in place of those that were not chosen."""
        species = self.species or table.find(*SPECIES_FIELDS)
        if not species:
            raise _missing(table, "SPECIES_FIELD")
        fields = replace(
            self,
            species=species,
            status=self.status or table.find(*STATUS_FIELDS) or "",
            joins_subspecies=not self.species and bool(table.find(*_OBSERVERS_FIELDS)),
        )
        if not fields.status and (unclear := table.find("pa")):
            raise InputError(
                tr(
                    "The field {field} of {table} may say whether a species was present or absent. If so, "
                    "choose it as 'Present or absent field' (STATUS_FIELD). Otherwise, rename it.",
                    field=unclear,
                    table=table.title,
                )
            )
        true_x, true_y = (table.find(name, name[:SHAPEFILE_LETTERS]) for name in TRUE_PLACE_FIELDS)
        if true_x and true_y and self.x in ("", true_x):
            fields = replace(fields, true_x=true_x, true_y=true_y)
        if not with_coordinates:
            return fields
        for usual_x, usual_y in _COORDINATE_FIELDS:
            x, y = self.x or table.find(usual_x), self.y or table.find(usual_y)
            if x and y:
                return replace(fields, x=x, y=y)
        raise _missing(table, "X_FIELD", "Y_FIELD")

    @property
    def are_degrees(self) -> bool:
        own = field_key(self.x), field_key(self.y)
        return any(own == (field_key(x), field_key(y)) for x, y in _DEGREE_FIELDS)

    @property
    def are_swapped(self) -> bool:
        """Whether x has a usual name of y, and y one of x."""
        xs, ys = (set(map(field_key, names)) for names in zip(*_COORDINATE_FIELDS))
        return field_key(self.x) in ys and field_key(self.y) in xs

    def summary(self) -> str:
        names = listing(f"'{name}'" for name in vars(self).values() if name and isinstance(name, str))
        if self.count:
            return tr("Reading the fields {names}.", names=names)
        return tr("Reading the fields {names}. Each record counts as 1.", names=names)


@dataclass(frozen=True)
class Sightings:
    """Parallel arrays with an entry per record."""

    names: list[str]
    species: np.ndarray  # positions in `names`; -1 for no name
    counts: np.ndarray  # 0 for a record of absence
    places: np.ndarray  # (n, 2); NaN for no coordinates
    true_places: np.ndarray  # the same, in degrees, for the records whose `places` are blurred
    rows: np.ndarray  # in the file, or feature ids

    @property
    def has_true_place(self) -> np.ndarray:
        return np.isfinite(self.true_places).all(axis=1)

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
            self.names,
            self.species[records],
            self.counts[records],
            places,
            self.true_places[records],
            self.rows[records],
        )
        return placed, records


def read_sightings(
    table: Table, fields: SightingFields, others: Sequence[int] = ()
) -> tuple[Sightings, dict[int, Column]]:
    """The records and, by position, the other columns that are wanted from the same pass."""
    count_field = fields.count or table.find(*COUNT_FIELDS)  # 0 marks an absence, even if not asked for
    naming = name_fields(table, fields.species)
    coordinates = (fields.x, fields.y, fields.true_x, fields.true_y)
    stated = fields.status or table.find("status")  # which may hold anything, so a 0 there is no absence
    wanted = [name for name in (*naming, count_field, *coordinates, stated) if name]
    read = table.read_at([*map(table.position, wanted), *others])
    columns = dict(zip(wanted, read))
    read[0].require_rows(tr("Check the file, or the layer's filter and selection."))
    counts = np.ones(len(table.rows))
    if fields.count:
        counts = _counts(columns[fields.count])
    elif count_field:
        counts[columns[count_field].where(_is_zero)] = 0
    if stated:
        counts[(counts == 0) & columns[stated].where(_says_present)] = 1  # seen, but not counted
    if fields.status:
        status = columns[fields.status]
        require_legible(status.cells, table.title)
        counts[status.where(is_absent) | status.where(lambda cell: name_key(cell) == "a")] = 0
    unknown = np.broadcast_to(np.nan, len(counts))
    numbers = [_coordinates(columns[name]) if name else unknown for name in coordinates]
    named = columns[fields.species]
    if field_key(named.name) in map(field_key, SCIENTIFIC_FIELDS):
        columns[fields.species] = species_level(named, fields.joins_subspecies)
    names, species = species_names(*(columns[name] for name in naming))
    places, true_places = np.column_stack(numbers[:2]), np.column_stack(numbers[2:])
    sightings = Sightings(names, species, counts, places, true_places, table.rows)
    return sightings, dict(zip(others, read[len(wanted) :]))


def is_absent(cell: Cell) -> bool:
    return says_absent(cell) or _is_zero(cell) or answer(cell) is False


def says_absent(cell: Cell) -> bool:
    return bool(_ABSENT.fullmatch(term_key(cell)))


def _says_present(cell: Cell) -> bool:
    return bool(truth(cell) or _PRESENT.fullmatch(term_key(cell)))


def _is_zero(cell: Cell) -> bool:
    return "0" in name_key(cell) and not name_key(cell).strip("0.,")


def _counts(column: Column) -> np.ndarray:
    distinct = column.amounts()
    check_placeholders([(column, distinct)], are_amounts=True)
    counts = distinct[column.codes]
    remedy = tr("A count is zero or more. Leave it empty where the number is not known.")
    column.refuse((counts < 0) | np.isinf(counts), remedy)
    return np.nan_to_num(counts, nan=1.0)


def _coordinates(column: Column) -> np.ndarray:
    numbers = column.numbers(lenient=True)
    unread = np.unique(column.codes[np.isnan(numbers)]).tolist()
    # A word stands for no coordinate, but degrees and minutes are a place that would be lost.
    lost = [code for code in unread if re.search(r"\d", name_key(column.cells[code]))]
    column.refuse(np.isin(column.codes, lost), tr("Write a decimal number, like -12.5, or empty it."))
    return numbers


def _missing(table: Table, *keys: str) -> InputError:
    require_legible(table.names, table.title)
    return InputError(
        tr(
            "It is not clear which fields of {table} to read. Its fields are: {names}. Choose {keys}.",
            table=table.title,
            names=listing(table.names, 20),
            keys=listing(keys),
        )
    )
