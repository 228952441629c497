"""What a record's own fields say against it: that it is no living wild occurrence, or is badly placed.

The fields and words are those of Darwin Core, GBIF, iNaturalist and the IUCN Red List's range maps.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..table.cells import Cell, name_key, term_key, truth
from ..table.column import Column
from ..table.table import Table
from .sightings import says_absent

RECENT_YEAR = 1950  # older records were mostly placed later, from a place name, and the land has changed
NEAR_CENTROID_METRES = 2000  # sources disagree by about this much on where a country's centre is
METRES_PER_DEGREE = 111_320
_SHAPEFILE_LETTERS = 10  # of a field's name
# The addresses of Darwin Core's degreeOfEstablishment and establishmentMeans end in a number, not a word.
_NUMBERED_TERMS = {
    **{"d002": "captive", "d003": "cultivated", "d004": "released", "d005": "failing", "d006": "casual"},
    **{"d010": "invasive", "d011": "invasive", "e003": "introduced", "e004": "introduced", "e005": "vagrant"},
}


class Verdict(IntEnum):
    DOUBTFUL = 1
    WRONG = 2
    UNUSABLE = 3  # no setting keeps it


@dataclass(frozen=True)
class Flag:
    reason: str
    verdict: Verdict
    mask: np.ndarray  # True for each record that it is raised on


Test = Callable[[Column], np.ndarray]  # gives a boolean per distinct cell


def _key(cell: Cell) -> str:
    """Equal for FOSSIL_SPECIMEN, FossilSpecimen, "fossil specimen" and the term's web address."""
    key = term_key(cell)
    return _NUMBERED_TERMS.get(key, key)


def _terms(*names: str) -> frozenset[str]:
    """The names, also as a shapefile cuts them."""
    return frozenset(_key(name[:letters]) for name in names for letters in (None, _SHAPEFILE_LETTERS))


def _each(test: Callable[[Cell], object]) -> Test:
    return lambda column: np.array([bool(test(cell)) for cell in column.cells], bool)


def _says(pattern: str) -> Test:
    return _each(lambda cell: re.search(pattern, _key(cell)))


def _numbers(column: Column) -> np.ndarray:
    return column.interpret(answers=False)[0]


def _metres(column: Column) -> np.ndarray:
    numbers, _, unreadable = column.interpret(answers=False)
    for code in unreadable:
        if length := re.fullmatch(r"\D?(\d+(?:[.,]\d\d?)?) ?(k?)m", name_key(column.cells[code])):
            numbers[code] = float(length[1].replace(",", ".")) * (1000 if length[2] else 1)
    return numbers


def _from(least: float, below: float) -> Test:
    return lambda column: ((numbers := _numbers(column)) >= least) & (numbers < below)


def _codes(*codes: int) -> Test:
    def test(column: Column) -> np.ndarray:
        numbers = _numbers(column)
        # The IUCN's lists end at 7. A field with other numbers is something else, such as a percentage.
        return np.isin(numbers, codes) & np.isin(numbers[~np.isnan(numbers)], range(8)).all()

    return test


_BASIS = _terms("basisOfRecord", "basis_of_record")
_STATUS = _terms("occurrenceStatus", "occurrence_status", "presence", "presenc", "status", "legend")
_ORIGIN = _terms("establishmentMeans", "establishment_means", "degreeOfEstablishment", "origin", "legend")
_PRESENCE = _terms("presence", "presenc")
_SEASON = _terms("seasonal", "seasona")
_WITHHELD = _terms("informationWithheld", "dataGeneralizations", "geoprivacy", "taxon_geoprivacy")
_UNCERTAINTY = _terms(
    *("coordinateUncertaintyInMeters", "coordinateUncertainty", "coordinateUncertainty_m", "uncertainty"),
    *("uncertainty_m", "positional_accuracy", "public_positional_accuracy", "accuracy", "accuracy_m"),
)
_PRECISION = frozenset(["coordinateprecision"])

_CAPTIVE, _UNSURE, _ALIEN = "captive or cultivated", "presence not certain", "not known to be native"
_BLURRED, _DISPUTED = "place blurred on purpose", "coordinates disputed by the publisher"
_GBIF_ISSUES = "zerocoordinate|coordinate(outofrange|invalid)|countrycoordinatemismatch|presumed(swap|negat)"

Rule = tuple[str, Verdict, Collection[str], Test]
_RULES: list[Rule] = [
    ("marked absent", Verdict.UNUSABLE, _STATUS, _each(says_absent)),
    ("fossil", Verdict.WRONG, _BASIS, _says("fossil")),
    (_CAPTIVE, Verdict.WRONG, _BASIS, _says("livingspecimen")),
    (_CAPTIVE, Verdict.WRONG, _ORIGIN | _STATUS, _says("^(captiv|cultivat|managed$|planted$|domestic)")),
    (_CAPTIVE, Verdict.WRONG, _terms("captive_cultivated", "captive", "cultivated"), _each(truth)),
    ("extinct there", Verdict.WRONG, _STATUS, _says("^(locally|regionally)?(extinct|extirpated)")),
    ("reported in error", Verdict.WRONG, _STATUS, _says("^excluded$")),
    (_UNSURE, Verdict.DOUBTFUL, _STATUS, _says("^(possibly|probably)ext|^(presence)?uncertain|^doubtful")),
    (_ALIEN, Verdict.DOUBTFUL, _ORIGIN, _says("(?<!re)introduced|invasive|naturali[sz]ed|^alien|nonnative")),
    (_ALIEN, Verdict.DOUBTFUL, _ORIGIN, _says("^exotic|assistedcoloni|originuncertain")),
    ("vagrant or released", Verdict.DOUBTFUL, _ORIGIN | _STATUS, _says("vagrant|^(casual|released|failing)")),
    ("found dead", Verdict.DOUBTFUL, _terms("vitality"), _says("^dead$")),
    ("extinct in the wild", Verdict.DOUBTFUL, _terms("iucnRedListCategory", "category"), _says("^e[xw]$")),
    (
        "identification rejected",
        Verdict.DOUBTFUL,
        _terms("identificationVerificationStatus"),
        _says("^(rejected|notaccepted|incorrect)"),
    ),
    (f"from before {RECENT_YEAR}", Verdict.DOUBTFUL, _terms("year", "event_year"), _from(1000, RECENT_YEAR)),
    (_BLURRED, Verdict.DOUBTFUL, _WITHHELD, _says("obscured|generali[sz]ed|coordinate|rounded")),
    (_BLURRED, Verdict.DOUBTFUL, {"coordinatesobscured"}, _each(truth)),
    (_DISPUTED, Verdict.DOUBTFUL, _terms("issue", "issues"), _says(_GBIF_ISSUES)),
    (_DISPUTED, Verdict.DOUBTFUL, _terms("hasGeospatialIssues"), _each(truth)),
    (
        "at the centre of a country",
        Verdict.DOUBTFUL,
        {"distancefromcentroidinmeters"},
        _from(0, NEAR_CENTROID_METRES),
    ),
]
_IUCN_RULES: list[Rule] = [
    ("extinct there", Verdict.WRONG, _PRESENCE, _codes(5)),
    (_UNSURE, Verdict.DOUBTFUL, _PRESENCE, _codes(2, 3, 4, 6, 7)),
    (_ALIEN, Verdict.DOUBTFUL, {"origin"}, _codes(3, 5, 6)),
    ("vagrant or released", Verdict.DOUBTFUL, {"origin"}, _codes(4)),
    ("only on passage", Verdict.DOUBTFUL, _SEASON, _codes(4)),
]


class Screen:
    """Read the table's columns at `positions`, and give them to `flags` and `radii`."""

    def __init__(self, table: Table, is_range_map: bool = False) -> None:
        keys = list(map(_key, table.names))
        # Among sightings, a lone `presence` may well be a count.
        is_iucn = _PRESENCE.intersection(keys) and (is_range_map or _SEASON.union(["origin"]) & set(keys))
        self._rules = _RULES + _IUCN_RULES if is_iucn else _RULES
        terms = set().union(*(rule[2] for rule in self._rules), _UNCERTAINTY, _PRECISION)
        self._keys = {position: key for position, key in enumerate(keys) if key in terms}
        self.positions = list(self._keys)

    def flags(self, columns: Mapping[int, Column], filtered: Collection[str]) -> list[Flag]:
        """filtered: the fields in the user's filter. What it lets through is only doubted."""
        raised: dict[tuple[str, Verdict], dict[str, np.ndarray]] = {}  # by field
        for reason, verdict, terms, test in self._rules:
            for position, key in self._keys.items():
                if key in terms and (cells := test(column := columns[position])).any():
                    masks = raised.setdefault((reason, verdict), {})
                    masks[column.name] = masks.get(column.name, False) | cells[column.codes]
        flags = []
        for (reason, verdict), masks in raised.items():
            named = reason if verdict == Verdict.UNUSABLE else f"{reason} ({', '.join(masks)})"
            is_meant = verdict == Verdict.WRONG and set(map(_key, masks)) & set(map(_key, filtered))
            flags.append(Flag(named, Verdict.DOUBTFUL if is_meant else verdict, np.any([*masks.values()], 0)))
        return flags

    def radii(self, columns: Mapping[int, Column]) -> dict[str, np.ndarray]:
        """By field, how many metres from its coordinates each record may really lie. NaN if not stated."""
        radii = {}
        for position, key in self._keys.items():
            column = columns[position]
            if key in _UNCERTAINTY:
                radii[column.name] = _metres(column)[column.codes]
            elif key in _PRECISION:
                step = _numbers(column)  # in degrees, but some publishers put metres here
                radii[column.name] = np.where(step <= 1, step / 2 * METRES_PER_DEGREE, step)[column.codes]
        return radii


def coordinate_flags(degrees: np.ndarray) -> list[Flag]:
    """For (n, 2) longitudes and latitudes."""
    x, y = degrees.T
    copied = x == y
    copied[copied] = x[copied].round(3) != x[copied]  # with fewer decimals, they may be equal by chance
    return [
        Flag("at longitude 0 and latitude 0", Verdict.WRONG, (x == 0) & (y == 0)),
        Flag("longitude equal to latitude", Verdict.DOUBTFUL, copied),
    ]


def rounding_radii(degrees: np.ndarray) -> np.ndarray:
    """The metres by which a record in whole degrees may be off, and 0 for the others."""
    radii, whole = np.zeros(len(degrees)), (degrees == degrees.round()).all(axis=1)
    radii[whole] = METRES_PER_DEGREE / 2 * np.cos(np.radians(degrees[whole, 1]))
    return radii
