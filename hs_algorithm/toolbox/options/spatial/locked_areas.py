"""Locks from layers of polygons, such as a file of protected areas."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource

from ....messages import tr
from ....solver.problem.occurrences import Label, Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..overlap import SITE_LAYERS, Overlap
from ..study import ProblemGroup, Study

KEYWORDS = {"LOCKED_IN_AREAS": "locked_in", "LOCKED_OUT_AREAS": "locked_out"}


def add_locked_areas(algorithm: Algorithm) -> None:
    for key, label, help_text in (
        (
            "LOCKED_IN_AREAS",
            tr("Locked in: polygons"),
            tr("Protected areas, in any CRS. The parcels inside them are always selected."),
        ),
        (
            "LOCKED_OUT_AREAS",
            tr("Locked out: polygons"),
            tr("Towns, mines and the like, in any CRS. The parcels inside them are never selected."),
        ),
    ):
        algorithm.add(QgsProcessingParameterFeatureSource(key, label, SITE_LAYERS, optional=True), help_text)


class LockedAreas(ProblemGroup):
    """Adds to the locks by expression. A tool that lists it also lists `Overlap`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        add_locked_areas(algorithm)

    def __init__(self, options: Options) -> None:
        self._locked: dict[str, list[Label]] = {}

    def read(self, study: Study) -> None:
        for key, keyword in KEYWORDS.items():
            table = study.open_table(key)
            if table is None or not study.parcels:
                continue
            inside = study.options[Overlap].parcels_inside(table, study, are_reserves=keyword == "locked_in")
            self._locked[keyword] = inside
            if not inside:
                study.warn(
                    tr(
                        "{table} ({key}) locks no parcel. Check that it lies over the parcels, and the "
                        "least share of a parcel inside the polygons (MIN_OVERLAP).",
                        table=table.title,
                        key=key,
                    )
                )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return self._locked
