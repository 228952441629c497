"""Limits on the sum of anything: a second cost, the area, the carbon."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsProcessingFeedback

from ....errors import InputError, listing, within
from ....formats.limits import LIMIT_FIELDS, LimitRow, read_limits
from ....formats.table.cells import name_key
from ....messages import tr
from ....report.limits import StatedLimit
from ....report.wording import qualified
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..group import Options
from ..study import ProblemGroup, Study

AREA_FIELDS = ("area", "area_km2")  # unless the parcels have such a field, it is measured
_TEXT = r"'(?:[^']|'')*'"
_ZONE_TEST = re.compile(rf"(?:@zone|var\('zone'\)) (?:=|<>|IS|IS NOT|IN|NOT IN) +\(?((?:{_TEXT}(?:, )?)+)")


class OtherLimits(ProblemGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("LIMITS", tr("Limits on anything"), optional=True),
            tr(
                "A table with the columns field, min and max. Each row limits the sum of a field or an "
                "expression over the reserve, locked-in parcels included. 30% is of the sum over all "
                "parcels, and area_km2 is the area on the ground."
            ),
        )

    def __init__(self, options: Options) -> None:
        """The table is read at once, since the fields that it names are no species."""
        table = options.table("LIMITS", QgsProcessingFeedback(), LIMIT_FIELDS)
        self._rows = read_limits(table) if table else []
        self._notes = table.notes if table else []
        self._limits: list[StatedLimit] = []
        fields = [row.field for row in self._rows]
        self.expressions = [*fields, *map(QgsExpression.quotedColumnRef, fields)]

    def depends_on(self, options: Options) -> list[Any]:
        by_zone = [options.question.get("ZONES")] if any(map(_is_by_zone, self._rows)) else []
        return [self._rows, *by_zone]

    def read(self, study: Study) -> None:
        for note in self._notes:
            study.warn(note)
        self._limits = []
        for row in self._rows if study.labels else ():
            with study.findings.collected(), within(row.place):
                self._limits.append(_limit(row, study))

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"quotas": self._limits}


def area_of_each(study: Study) -> np.ndarray:
    if not study.has_polygons:
        raise InputError(
            tr(
                "The area is measured from the parcels' shapes, but {table} has no polygons. Choose a "
                "polygon layer, or limit a field that holds the areas.",
                table=study.source.title,
            )
        )
    km2 = study.km2
    return km2 if isinstance(km2, np.ndarray) else np.array([km2[label] for label in study.labels])


def _is_by_zone(row: LimitRow) -> bool:
    return bool(row.zones) or _uses_zone(row)


def _uses_zone(row: LimitRow) -> bool:
    return "zone" in QgsExpression(row.field).referencedVariables()


def _limit(row: LimitRow, study: Study) -> StatedLimit:
    is_area = name_key(row.field) in AREA_FIELDS and not study.has_field(row.field)
    name = row.name or qualified(tr("area (km²)") if is_area else row.field, listing(row.zones))
    amounts: Any
    if _uses_zone(row):
        amounts = {zone: study.numbers(row.field, zone=zone) for zone in _zones(row, study)}
    else:
        amounts = area_of_each(study) if is_area else study.numbers(row.field)
        amounts = dict.fromkeys(_zones(row, study), amounts) if row.zones else amounts
    limit = StatedLimit(name, study.labels, amounts, row.least, row.most)
    limit.is_use = _is_by_zone(row) and not is_area
    if limit.whole < 0 and any(side and side.is_percent for side in (row.least, row.most)):
        raise InputError(
            tr("The sum of {name} over all parcels is negative. Give numbers, not percentages.", name=name)
        )
    return limit


def _zones(row: LimitRow, study: Study) -> list[str]:
    if not study.zone_names:
        raise InputError(tr("This limit speaks of zones, but the plan has none. Leave the zone out."))
    spelling = {name_key(name): name for name in study.zone_names}
    # An expression tells letter case apart, and a name that it has wrong would be quietly false.
    tested = re.findall(_TEXT, " ".join(_ZONE_TEST.findall(QgsExpression(row.field).dump())))
    unknown = [name for name in tested if name not in map(QgsExpression.quotedString, study.zone_names)]
    unknown += [name for name in row.zones if name_key(name) not in spelling]
    if unknown:
        raise InputError(
            tr(
                "There is no zone {unknown}. Use one of: {zones}.",
                unknown=listing(unknown),
                zones=listing(study.zone_names),
            )
        )
    return [spelling[name_key(name)] for name in row.zones] or list(study.zone_names)
