"""The zones among which the parcels are divided."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression, QgsProcessingFeedback
from qgis.PyQt.QtGui import QColor

from ....errors import InputError, within
from ....formats.zones import (
    PAIR_FIELDS,
    SETTING_FIELDS,
    ZONE_FIELDS,
    ZoneRow,
    ZoneSettings,
    read_zone_boundaries,
    read_zone_settings,
    read_zones,
)
from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ....solver.problem.zones import Zone, check_zoning_size
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..group import Options
from ..spatial.neighbours import needing_boundaries
from ..study import ProblemGroup, Study


class Zones(ProblemGroup):
    """List it after the groups that read the species."""

    IS_ESSENTIAL = True  # a limit would seem to name zones that are not there
    IS_OPTIONAL = False

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("ZONES", tr("Zones"), optional=cls.IS_OPTIONAL),
            tr(
                "A table with a row for each zone, from what is left open to the strictest: zone, cost (a "
                "number that multiplies the cost field, or an expression) and contribution (the part of a "
                "species that counts there, 0 to 1). It may add target (the percent of each species that "
                "must lie in the zone), locked_in and locked_out (expressions), and colour."
            ),
        )
        algorithm.add(
            TableParameter("ZONE_SETTINGS", tr("Zones: contributions and targets by species"), optional=True),
            tr(
                "A table with the fields zone and species, and any of contribution, target and unit "
                "(percent by default). With a field parcel, a contribution is for that parcel alone."
            ),
        )
        algorithm.add(
            TableParameter("ZONE_BOUNDARIES", tr("Zones: boundary multipliers"), optional=True),
            tr(
                "A table with the fields zone1, zone2 and multiplier: what a boundary between them counts "
                "for, 1 by default. For a buffer, give the two zones that it is to keep apart 4 or so. It "
                "needs a boundary weight, or a preference for compactness."
            ),
        )

    def __init__(self, options: Options) -> None:
        """The table is read at once, since the fields that it names are no species."""
        table = options.table("ZONES", QgsProcessingFeedback(), ZONE_FIELDS)
        if table is None and any(map(options.has_source, ("ZONE_SETTINGS", "ZONE_BOUNDARIES"))):
            raise InputError(tr("Settings for zones need the zones. Choose their table as 'Zones' (ZONES)."))
        self.rows = read_zones(table) if table else []
        self.colours = {row.name: _colour(row) for row in self.rows if row.colour}
        self._notes = table.notes if table else []
        self._keywords: dict[str, Any] = {}
        self.gives_costs = self.wants_boundaries = bool(self.rows)
        texts = [text for row in self.rows for text in (row.cost, row.locked_in, row.locked_out)]
        written = [text for text in texts if text and isinstance(text, str)]
        self.expressions = [*written, *map(QgsExpression.quotedColumnRef, written)]

    def depends_on(self, options: Options) -> list[Any]:
        is_priced = bool(needing_boundaries(options)) and options.has_source("ZONE_BOUNDARIES")
        return [*super().depends_on(options), repr(self.rows), is_priced]  # as text, since NaN != NaN

    def check(self, study: Study) -> None:
        study.zone_names = [row.name for row in self.rows]

    def read(self, study: Study) -> None:
        names = study.zone_names
        if not self.rows or not study.occurrences:
            return
        check_zoning_size(len(study.labels), len(names))
        for note in self._notes:
            study.warn(note)
        settings = {name: ZoneSettings() for name in names}
        if table := study.open_table("ZONE_SETTINGS", SETTING_FIELDS):
            settings = read_zone_settings(table, names, study.occurrences)
        self._keywords = {
            "zones": [_zone(row, settings[row.name], study, study.occurrences) for row in self.rows]
        }
        if table := study.open_table("ZONE_BOUNDARIES", PAIR_FIELDS):
            self._keywords["zone_boundaries"] = read_zone_boundaries(table, names)
        if table and not needing_boundaries(study.options) and not self.IS_OPTIONAL:
            study.warn(
                tr(
                    "The boundary multipliers (ZONE_BOUNDARIES) shape nothing until you prefer a compact "
                    "reserve (PREFER) or give a boundary weight (BOUNDARY_WEIGHT)."
                )
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return self._keywords


class OptionalZones(Zones):
    """For a tool that counts a given plan, which may be a zoning."""

    IS_OPTIONAL = True


def _zone(row: ZoneRow, settings: ZoneSettings, study: Study, occurrences: Occurrences) -> Zone:
    with within(row.place):
        cost: Any = row.cost
        if isinstance(cost, str):
            cost = dict(zip(study.labels, study.numbers(cost).tolist()))
        locked_in, locked_out = (
            study.matching(QgsExpression.quotedColumnRef(text) if text and study.has_field(text) else text)
            for text in (row.locked_in, row.locked_out)
        )
    by_species = settings.arguments(occurrences, row.contribution, row.target)
    return Zone(row.name, cost, **by_species, locked_in=locked_in, locked_out=locked_out)


def _colour(row: ZoneRow) -> str:
    colour = QColor(row.colour)
    if not colour.isValid():
        raise InputError(
            tr(
                "The colour {colour} in {place} is unknown. Write it like #0072b2, or as an English name.",
                colour=row.colour,
                place=row.place,
            )
        )
    return colour.name()
