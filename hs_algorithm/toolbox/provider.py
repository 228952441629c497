"""The Toolbox entry that holds the algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .coverage_curve import CoverageCurve
from .evaluate import Evaluate
from .example_model import RESOURCES, ExampleModel
from .export_marxan import ExportMarxan
from .hexgrid import HexGrid
from .import_marxan import ImportMarxan
from .irreplaceability import Irreplaceability
from .minimum_set import MinimumSet
from .select import Select
from .tabulate_points import TabulatePoints
from .tabulate_ranges import TabulateRanges
from .tabulate_rasters import TabulateRasters

ALGORITHMS = (
    Select,
    MinimumSet,
    CoverageCurve,
    Evaluate,
    Irreplaceability,
    HexGrid,
    TabulatePoints,
    TabulateRanges,
    TabulateRasters,
    ImportMarxan,
    ExportMarxan,
)


class ReserveProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "hsreserve"

    def name(self) -> str:
        return "HS Reserve Selection"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model looks up its steps in the registry, which we join only after the first load.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            self.addAlgorithm(ExampleModel())
