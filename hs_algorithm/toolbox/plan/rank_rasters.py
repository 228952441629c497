"""hsreserve:rankrasters: every cell ranked, so that any top share is a balanced plan."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...layers.write.geotiff import Legend
from ...messages import tr
from ...report.questions.ranking import rank_classes, ranking_headline, ranking_page
from ...solver.analysis.ranking import rank_parcels
from ..options.common_outputs import RasterDestination, add_report_output
from ..options.overlap import Overlap
from ..options.problem.raster_cells import RasterCells
from ..options.problem.targets import Weights
from ..options.words import Words
from .tool import PlanningRun, PlanningTool


class RankRasters(PlanningTool):
    GROUP = "plan"
    OPTIONS = (RasterCells, Weights, Overlap, Words)
    UP_FRONT = ("RASTERS", "THRESHOLD", "CELL_VALUES", "COST_RASTER", "LOCKED_IN_RASTER", "SPECIES_SETTINGS")

    def name(self) -> str:
        return "rankrasters"

    def displayName(self) -> str:
        return tr("Rank a landscape")

    def tags(self) -> list[str]:
        return tr("conservation,raster,cells,rank,priority,zonation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Ranks every cell from 0 to 1, so that any top share of the land is a balanced plan: the cells "
            "above 0.7 are the best 30%.\n"
            "It needs no targets. A species counts for more while little of it is held, so the worst-off "
            "are not left behind.\n"
            "Locked-in cells, such as existing reserves, come first, and the rest complements them."
        )

    def add_outputs(self) -> None:
        self.add(RasterDestination("OUTPUT", tr("Ranking")), tr("From 0 to 1, with the best cell highest."))
        add_report_output(self)
        for key, label in (
            ("MEAN_SHARE", tr("Mean share of the species held, averaged along the ranking")),
            ("WORST_SHARE", tr("Share of the worst-off species held, averaged along the ranking")),
        ):
            self.addOutput(QgsProcessingOutputNumber(key, label))

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        source, problem = run.options[RasterCells], run.problem
        if source.unit and not problem.has_costs:  # or a cell in degrees would rank higher for being larger
            problem = problem.replace(costs=source.cells.km2)
        ranking = run.search(rank_parcels, problem, source.cells.km2)
        run.outputs.write_raster("OUTPUT", source.cells, ranking.rank, Legend(rank_classes()))
        run.write_report(ranking_page, ranking)
        run.say(ranking_headline(ranking, run.problem.has_costs))
        return {
            "MEAN_SHARE": float(ranking.mean_share.mean()),
            "WORST_SHARE": float(ranking.worst_share.mean()),
        }
