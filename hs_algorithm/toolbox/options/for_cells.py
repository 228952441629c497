"""Options that other tools take from fields and tables, as they are for the cells of a grid."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...layers import compat
from ...messages import tr
from ...solver.problem.occurrences import Occurrences
from ..algorithm import Algorithm
from .group import OptionGroup
from .parameters import optional_number
from .problem.raster_cells import RasterCells
from .spatial.benefit import Benefit
from .spatial.neighbours import Neighbours
from .spatial.regions import Regions
from .study import ProblemGroup, Study


class OtherRasters(OptionGroup):
    """They stand for the fields that cells lack. `RasterCells` reads them."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        label = tr("Rasters for limits and benefits")
        algorithm.add(
            QgsProcessingParameterMultipleLayers("OTHER_RASTERS", label, compat.RASTERS, optional=True),
            tr("Amounts in each cell, such as tonnes of carbon. Name a band wherever a field is asked for."),
        )


class CellBenefit(Benefit):
    _by_cell: Any = None

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterString("BENEFIT_FIELD", tr("Prefer: benefit field"), optional=True),
            tr("The name of a band of the rasters for limits and benefits."),
        )

    def read(self, study: Study) -> None:
        if self.field:
            self._by_cell = study.numbers(self.field)

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"benefits": self._by_cell}


class PreviousCells(ProblemGroup):
    IS_ESSENTIAL = True  # a preference would seem to have no previous plan
    _parcels: Any = None

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterRasterLayer("PREVIOUS", tr("Prefer: previous plan"), optional=True),
            tr("A raster that is above 0 in the cells of an earlier plan."),
        )

    def read(self, study: Study) -> None:
        if study.options.has_source("PREVIOUS"):
            self._parcels = study.options[RasterCells].marked("PREVIOUS", study)

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"previous": self._parcels}


class CellNeighbours(Neighbours):
    """Cells have no ids for a table to name."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        super().declare(algorithm)
        algorithm.removeParameter("BOUNDARIES")


class WholeArea(Regions):
    """Cells have no field to name regions."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        for key, label in (
            ("REGION_MIN", tr("Least share of the whole area (%)")),
            ("REGION_MAX", tr("Greatest share of the whole area (%)")),
        ):
            algorithm.add(optional_number(key, label, None, 100), tr("Locked-in parcels count toward it."))
