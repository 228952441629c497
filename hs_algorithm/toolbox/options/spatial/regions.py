"""The least and the greatest share of each region that a reserve may take."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....errors import InputError
from ....formats.regions import REGION_FIELDS, read_shares
from ....messages import tr
from ....report.limits import StatedLimit
from ....report.regions import Region
from ....solver.problem.occurrences import Label, Occurrences
from ....solver.problem.quotas import Quota
from ...algorithm import Algorithm
from ...parcels import Parcels
from ...tables import TableParameter
from ..group import Options
from ..parameters import field, optional_number
from ..problem.other_limits import area_of_each
from ..study import ProblemGroup, Study


class Regions(ProblemGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        for parameter, help_text in (
            (
                field("REGION_FIELD", tr("Regions: field"), "INPUT"),
                tr(
                    "The county, district or other region of each parcel. Results are then given by region. "
                    "Without it, the shares below are of the whole area."
                ),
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
        self._of_whole: list[Quota] = []
        if options.has_source("REGION_SETTINGS") and not self._field:
            raise InputError(
                tr("Shares by region need regions. Choose the field that names them (REGION_FIELD).")
            )

    def read(self, study: Study) -> None:
        given = [share for share in self._shares.values() if share]
        if self._field and study.parcels:
            self._read_regions(study.parcels, study)
            given = [share for region in self.regions for share in (region.least, region.most) if share]
        elif study.labels and set(self._shares.values()) != {None}:
            sides = [None if share is None else (share, True) for share in self._shares.values()]
            if study.has_polygons:
                name, amounts = tr("area (km²)"), area_of_each(study)
            else:
                name, amounts = tr("parcels"), np.ones(len(study.labels))
            self._of_whole = [StatedLimit(name, study.labels, amounts, *sides)]
        if given and max(given) < 1:
            study.warn(tr("The shares by region are all under 1%. They are percentages: for 30%, give 30."))

    def _read_regions(self, parcels: Parcels, study: Study) -> None:
        areas = self._areas(parcels, study)
        table = study.open_table("REGION_SETTINGS", REGION_FIELDS)
        own = read_shares(table, list(areas), self._field) if table else {}
        for name in areas:
            shares = {**self._shares, **own.get(name, {})}
            self.regions.append(Region(name, areas[name], shares["min"], shares["max"], study.has_polygons))

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"quotas": [*self._of_whole, *filter(None, map(Region.quota, self.regions))]}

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
