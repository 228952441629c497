"""What a record's own fields say against it: that it is no living wild occurrence, or is badly placed.

The fields and words are those of Darwin Core, GBIF, eBird, iNaturalist and the IUCN Red List's range maps.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...messages import tr
from ..table.cells import Cell, answer, field_key, is_blank, name_key, term_key, text, truth
from ..table.column import Column
from ..table.table import SHAPEFILE_LETTERS, Table
from .names import SCIENTIFIC_FIELDS, higher_taxa
from .sightings import says_absent

RECENT_YEAR = 1950  # older records were mostly placed later, from a place name, and the land has changed
NEAR_CENTROID_METRES = 2000  # sources disagree by about this much on where a country's centre is
METRES_PER_DEGREE = 111_320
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
    key = re.sub(r"\W", "", term_key(cell))
    return _NUMBERED_TERMS.get(key, key)


def _terms(*names: str) -> frozenset[str]:
    """The names, also as a shapefile cuts them."""
    return frozenset(field_key(name[:letters]) for name in names for letters in (None, SHAPEFILE_LETTERS))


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


def _are_higher_taxa(column: Column) -> np.ndarray:
    names = list(map(text, column.cells))
    taxa = set(higher_taxa(names))
    return np.array([name in taxa or bool(_PAIR.fullmatch(name)) for name in names], bool)


_BASIS = _terms("basisOfRecord")
_STATUS = _terms("occurrenceStatus", "presence", "presenc", "status", "legend")
_ORIGIN = _terms("establishmentMeans", "degreeOfEstablishment", "origin", "legend")
_PRESENCE = _terms("presence", "presenc")
_SEASON = _terms("seasonal", "seasona")
_WITHHELD = _terms("informationWithheld", "dataGeneralizations", "geoprivacy", "taxon_geoprivacy")
_UNCERTAINTY = _terms(
    *("coordinateUncertaintyInMeters", "coordinateUncertainty", "coordinateUncertainty_m", "uncertainty"),
    *("uncertainty_m", "positional_accuracy", "public_positional_accuracy", "accuracy", "accuracy_m"),
)
_PRECISION = frozenset(["coordinateprecision"])
_OBSCURED = "coordinatesobscured"
_OF_PUBLIC_PLACE = _WITHHELD | _terms("public_positional_accuracy") | {_OBSCURED}
_EXOTIC = _terms("exotic code", "exoticCategory")
_VERIFIED = _terms("identificationVerificationStatus")

_RANKS = "kingdom|phylum|class|order|family|tribe|genus"
_ABOVE_SPECIES = f"^(spuh|slash|hybrid|complex|(sub|super|infra|epi)?({_RANKS}|section))$"
_PAIR = re.compile(r"[A-Z][a-z]+ [a-z]+/[a-z]+")  # as Aythya marila/affinis
_GBIF_ISSUES = "zerocoordinate|coordinate(outofrange|invalid)|countrycoordinatemismatch|presumed(swap|negat)"

Rule = tuple[str, Verdict, Collection[str], Test]  # the reason, the verdict, the fields and their test


def _wrong_rules() -> list[tuple[str, Collection[str], Test]]:
    captive = tr("captive or cultivated")
    return [
        (tr("fossil"), _BASIS, _says("fossil")),
        (captive, _BASIS, _says("livingspecimen")),
        (captive, _ORIGIN | _STATUS, _says("^(captiv|cultivat|managed$|planted$|domestic)")),
        (captive, _terms("captive_cultivated", "captive", "cultivated"), _each(truth)),
        (captive, _terms("category", *SCIENTIFIC_FIELDS), _says("^domestic$|domestictype")),
        (captive, _terms("wild", "is_wild"), _each(lambda cell: answer(cell) is False)),
        (tr("escaped"), _EXOTIC, _says("^(x|escapee)$")),
        (tr("extinct there"), _STATUS, _says("^(locally|regionally)?(extinct|extirpated)")),
        (tr("reported in error"), _STATUS, _says("^excluded$")),
    ]


def _doubtful_rules() -> list[tuple[str, Collection[str], Test]]:
    alien, disputed = tr("not known to be native"), tr("coordinates disputed by the publisher")
    return [
        (
            tr("presence not certain"),
            _STATUS,
            _says("^(possibly|probably)ext|^(presence)?uncertain|^doubtful"),
        ),
        (alien, _ORIGIN, _says("(?<!re)introduced|invasive|naturali[sz]ed|^alien|nonnative")),
        (alien, _ORIGIN, _says("^exotic|assistedcoloni|originuncertain")),
        (alien, _EXOTIC, _says("^(n|p|naturalized|provisional)$")),
        (tr("vagrant or released"), _ORIGIN | _STATUS, _says("vagrant|^(casual|released|failing)")),
        (tr("found dead"), _terms("vitality"), _says("^dead$")),
        (tr("extinct in the wild"), _terms("iucnRedListCategory", "category"), _says("^e[xw]$")),
        (tr("identification rejected"), _VERIFIED, _says("^(rejected|notaccepted|incorrect)")),
        (tr("not verified"), _terms("approved", "obsValid", "quality_grade"), _says("^(0|false|casual)$")),
        (tr("from before {year}", year=RECENT_YEAR), _terms("year", "event_year"), _from(1000, RECENT_YEAR)),
        (tr("place blurred on purpose"), _WITHHELD, _says("obscured|generali[sz]ed|coordinate|rounded")),
        (tr("place blurred on purpose"), {_OBSCURED}, _each(truth)),
        (disputed, _terms("issue", "issues"), _says(_GBIF_ISSUES)),
        (disputed, _terms("hasGeospatialIssues"), _each(truth)),
        (tr("at the centre of a country"), {"distancefromcentroidinmeters"}, _from(0, NEAR_CENTROID_METRES)),
    ]


def _iucn_rules() -> list[Rule]:
    return [
        (tr("extinct there"), Verdict.WRONG, _PRESENCE, _codes(5)),
        (tr("presence not certain"), Verdict.DOUBTFUL, _PRESENCE, _codes(2, 3, 4, 6, 7)),
        (tr("not known to be native"), Verdict.DOUBTFUL, {"origin"}, _codes(3, 5, 6)),
        (tr("vagrant or released"), Verdict.DOUBTFUL, {"origin"}, _codes(4)),
        (tr("only on passage"), Verdict.DOUBTFUL, _SEASON, _codes(4)),
    ]


def _rank_rules(named_by: str) -> list[Rule]:
    reason = tr("not identified to a species")
    return [
        (reason, Verdict.WRONG, _terms("category", "taxonRank", "rank"), _says(_ABOVE_SPECIES)),
        (reason, Verdict.WRONG, {"taxonspeciesname"}, _each(is_blank)),
        (reason, Verdict.WRONG, {field_key(named_by)}, _are_higher_taxa),
    ]


class Screen:
    """Read the table's columns at `positions`, and give them to `flags` and `radii`."""

    def __init__(self, table: Table, is_range_map: bool = False, named_by: str = "") -> None:
        """named_by: the field of the names in sightings. A plan may well be for genera or families."""
        keys = list(map(field_key, table.names))
        self._rules: list[Rule] = [
            (tr("marked absent"), Verdict.UNUSABLE, _STATUS, _each(says_absent)),
            *((reason, Verdict.WRONG, terms, test) for reason, terms, test in _wrong_rules()),
            *((reason, Verdict.DOUBTFUL, terms, test) for reason, terms, test in _doubtful_rules()),
        ]
        # Among sightings, a lone `presence` may well be a count.
        if _PRESENCE.intersection(keys) and (is_range_map or _SEASON.union(["origin"]) & set(keys)):
            self._rules += _iucn_rules()
        if named_by and not re.search(_RANKS, field_key(named_by)):
            self._rules += _rank_rules(named_by)
        terms = set().union(*(rule[2] for rule in self._rules), _UNCERTAINTY, _PRECISION)
        self._keys = {position: key for position, key in enumerate(keys) if key in terms}
        self.positions = list(self._keys)

    def flags(
        self,
        columns: Mapping[int, Column],
        filtered: Collection[str],
        has_true_place: np.ndarray | None = None,
    ) -> list[Flag]:
        """filtered: the fields in the user's filter. What it lets through is only doubted."""
        raised: dict[tuple[str, Verdict], dict[str, np.ndarray]] = {}  # by field
        for reason, verdict, terms, test in self._rules:
            for position, key in self._keys.items():
                if key in terms and (cells := test(column := columns[position])).any():
                    masks = raised.setdefault((reason, verdict), {})
                    rows = cells[column.codes]
                    if has_true_place is not None and key in _OF_PUBLIC_PLACE:
                        rows &= ~has_true_place
                    masks[column.name] = masks.get(column.name, False) | rows
        flags = []
        for (reason, verdict), masks in raised.items():
            named = reason if verdict == Verdict.UNUSABLE else f"{reason} ({', '.join(masks)})"
            is_meant = verdict == Verdict.WRONG and set(map(field_key, masks)) & set(map(field_key, filtered))
            flags.append(Flag(named, Verdict.DOUBTFUL if is_meant else verdict, np.any([*masks.values()], 0)))
        return flags

    def radii(self, columns: Mapping[int, Column], has_true_place: np.ndarray) -> dict[str, np.ndarray]:
        """By field, how many metres from its coordinates each record may really lie. NaN if not stated."""
        radii = {}
        for position, key in self._keys.items():
            column = columns[position]
            if key in _UNCERTAINTY:
                radii[column.name] = _metres(column)[column.codes]
                radii[column.name][has_true_place & (key in _OF_PUBLIC_PLACE)] = np.nan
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
        Flag(tr("at longitude 0 and latitude 0"), Verdict.WRONG, (x == 0) & (y == 0)),
        Flag(tr("longitude equal to latitude"), Verdict.DOUBTFUL, copied),
    ]


def rounding_radii(degrees: np.ndarray) -> np.ndarray:
    """The metres by which a record in whole degrees may be off, and 0 for the others."""
    radii, whole = np.zeros(len(degrees)), (degrees == degrees.round()).all(axis=1)
    radii[whole] = METRES_PER_DEGREE / 2 * np.cos(np.radians(degrees[whole, 1]))
    return radii
