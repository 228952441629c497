"""The least and the greatest share of each region that a reserve may take."""

from __future__ import annotations

import math
from typing import Any

from ....errors import InputError
from ....formats.regions import REGION_FIELDS, read_shares
from ....messages import tr
from ....report.regions import Region
from ....solver.problem.occurrences import Label, Occurrences
from ...algorithm import Algorithm
from ...parcels import Parcels
from ...tables import TableParameter
from ..group import Options
from ..parameters import field, optional_number
from ..study import ProblemGroup, Study


class Regions(ProblemGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        for parameter, help_text in (
            (
                field("REGION_FIELD", tr("Regions: field"), "INPUT"),
                tr("The county, district or other region of each parcel. Results are then given by region."),
            ),
            (
                optional_number("REGION_MIN", tr("Regions: least share of each (%)"), None, 100),
                tr("At least this percentage of each region's area is selected, locked-in parcels included."),
            ),
            (
                optional_number("REGION_MAX", tr("Regions: greatest share of each (%)"), None, 100),
                tr("At most this percentage of each region's area is selected, locked-in parcels included."),
            ),
            (
                TableParameter("REGION_SETTINGS", tr("Regions: shares by region"), optional=True),
                tr(
                    "A table with the field region, and min, max or both, in percent. An empty cell, or a "
                    "region with no row, keeps the shares above."
                ),
            ),
        ):
            algorithm.add(parameter, help_text)

    def __init__(self, options: Options) -> None:
        self._field = options.text("REGION_FIELD")
        self._shares = {side: options.optional_number(f"REGION_{side.upper()}") for side in ("min", "max")}
        self.columns = [self._field] if self._field else []
        self.regions: list[Region] = []
        has_rule = options.has_source("REGION_SETTINGS") or set(self._shares.values()) != {None}
        if has_rule and not self._field:
            raise InputError(
                tr("Shares by region need regions. Choose the field that names them (REGION_FIELD).")
            )

    def read(self, study: Study) -> None:
        if not self._field or not study.parcels:
            return
        areas = self._areas(study.parcels, study)
        table = study.open_table("REGION_SETTINGS", REGION_FIELDS, study.standstill)
        own = read_shares(table, list(areas), self._field) if table else {}
        for name in areas:
            shares = {**self._shares, **own.get(name, {})}
            self.regions.append(Region(name, areas[name], shares["min"], shares["max"], study.has_polygons))
        given = [share for region in self.regions for share in (region.least, region.most) if share]
        if given and max(given) < 1:
            study.warn(tr("The shares by region are all under 1%. They are percentages: for 30%, give 30."))

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"quotas": [quota for region in self.regions if (quota := region.quota())]}

    def _areas(self, parcels: Parcels, study: Study) -> dict[str, dict[Label, float]]:
        """By region and parcel."""
        column = study.column(self._field)
        names, codes = column.ids()
        if (codes < 0).all():
            raise InputError(
                tr(
                    "Field {field} names no region. Choose another as 'Regions: field' (REGION_FIELD).",
                    field=column.name,
                )
            )
        if (codes < 0).any():
            study.warn(
                tr(
                    "Field {field} is empty in {rows}, so those parcels count toward no region's share.",
                    field=column.name,
                    rows=column.places(codes < 0),
                )
            )
        if not study.has_polygons:
            study.warn(
                tr("The parcels have no polygons, so a region's share is that of its number of parcels.")
            )
        km2 = study.km2 if study.has_polygons else dict.fromkeys(parcels.labels, 1.0)
        areas: dict[str, dict[Label, float]] = {}
        for label, code in zip(parcels.labels, codes.tolist()):
            if code >= 0:
                areas.setdefault(names[code], {})[label] = km2[label]
        if len(set(map(str.casefold, areas))) < len(areas):
            study.warn(
                tr(
                    "Field {field} has regions whose names differ only in capitals. They were kept apart.",
                    field=column.name,
                )
            )
        return {name: areas[name] for name in sorted(areas, key=_by_number_then_name)}


def _by_number_then_name(name: str) -> tuple[float, str]:
    return int(name) if name.isdecimal() else math.inf, name.casefold()
