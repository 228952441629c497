"""Locks from layers of polygons, such as a file of protected areas."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource

from ....layers import compat
from ....messages import tr
from ....solver.problem.occurrences import Label, Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..overlap import Overlap
from ..study import ProblemGroup, Study

KEYWORDS = {"LOCKED_IN_AREAS": "locked_in", "LOCKED_OUT_AREAS": "locked_out"}


class LockedAreas(ProblemGroup):
    """Adds to the locks by expression. A tool that lists it also lists `Overlap`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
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
            algorithm.add(
                QgsProcessingParameterFeatureSource(key, label, [compat.POLYGONS], optional=True), help_text
            )

    def __init__(self, options: Options) -> None:
        self._polygons = {key: options.source(key) for key in KEYWORDS}
        self._locked: dict[str, list[Label]] = {}

    def read(self, study: Study) -> None:
        for key, polygons in self._polygons.items():
            if polygons is None or not study.parcels:
                continue
            self._locked[KEYWORDS[key]] = inside = study.options[Overlap].parcels_inside(polygons, study)
            if not inside:
                message = tr("{} ({}) locks no parcel. Check that it lies over the parcels, and MIN_OVERLAP.")
                study.warn(message.format(polygons.sourceName(), key))

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return self._locked
