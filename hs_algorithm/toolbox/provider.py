"""The Toolbox entry that holds the algorithms."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .example_model import RESOURCES, ExampleModel
from .marxan.export_marxan import ExportMarxan
from .marxan.import_marxan import ImportMarxan
from .marxan.solve_marxan import SolveMarxan
from .plan.evaluate import Evaluate
from .plan.irreplaceability import Irreplaceability
from .plan.minimum_set import MinimumSet
from .plan.minimum_shortfall import MinimumShortfall
from .plan.plan_rasters import PlanRasters
from .plan.questions.compactness_curve import CompactnessCurve
from .plan.questions.compare import Compare
from .plan.questions.coverage_curve import CoverageCurve
from .plan.questions.priorities import Priorities
from .plan.rank_rasters import RankRasters
from .plan.select import Select
from .plan.zoning import Zoning
from .prepare.hexgrid import HexGrid
from .prepare.tabulate_points import TabulatePoints
from .prepare.tabulate_ranges import TabulateRanges
from .prepare.tabulate_rasters import TabulateRasters

ALGORITHMS = (
    Select,
    MinimumSet,
    MinimumShortfall,
    Zoning,
    PlanRasters,
    RankRasters,
    CoverageCurve,
    Evaluate,
    Irreplaceability,
    CompactnessCurve,
    Priorities,
    Compare,
    HexGrid,
    TabulatePoints,
    TabulateRanges,
    TabulateRasters,
    SolveMarxan,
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
