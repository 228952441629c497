"""hsreserve:planrasters: a stack of rasters in, and the plan as a raster out."""

from __future__ import annotations

from typing import Any

import numpy as np

from ... import palette
from ...layers.write.geotiff import Legend
from ...layers.write.styles import frequency_classes
from ...messages import tr
from ...solver.problem.result import Result
from ..options.common_outputs import RasterDestination, add_species_output
from ..options.for_cells import CellBenefit, CellNeighbours, OtherRasters, PreviousCells, WholeArea
from ..options.overlap import Overlap
from ..options.problem.limits import AnyAimAndLimits
from ..options.problem.locks import LockedInCounts
from ..options.problem.other_limits import OtherLimits
from ..options.problem.raster_cells import RasterCells
from ..options.problem.targets import Targets
from ..options.problem.uncertainty import Uncertainty
from ..options.search.alternatives import Alternatives
from ..options.search.harmony import Harmony
from ..options.search.method import Method
from ..options.search.seed_and_time import SeedAndTime
from ..options.spatial.boundary_weight import BoundaryWeight
from ..options.spatial.patch_rules import PatchRules
from ..options.spatial.preference import Preference
from ..options.words import Words
from .best_selection import BestSelection, find_plan
from .tool import PlanningRun


class PlanRasters(BestSelection):
    AIM = "min_set"
    OPTIONS = (
        RasterCells,
        AnyAimAndLimits,
        Targets,
        Uncertainty,
        LockedInCounts,
        Overlap,
        Preference,
        PreviousCells,
        CellBenefit,
        BoundaryWeight,
        CellNeighbours,
        PatchRules,
        WholeArea,
        OtherRasters,
        OtherLimits,
        Alternatives,
        Method,
        SeedAndTime,
        Harmony,
        Words,
    )
    UP_FRONT = (
        "RASTERS",
        "THRESHOLD",
        "CELL_VALUES",
        "COST_RASTER",
        "LOCKED_IN_RASTER",
        "OBJECTIVE",
        "MAX_PARCELS",
        "BUDGET",
        "TARGET",
        "TARGET_UNIT",
        "PREFER",
        "ALLOWANCE",
    )

    def name(self) -> str:
        return "planrasters"

    def displayName(self) -> str:
        return tr("Plan from rasters")

    def tags(self) -> list[str]:
        return tr("conservation,planning,raster,cells,grid,targets,prioritizr,zonation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses cells straight from rasters of species, and writes the plan as a raster: 0 not chosen, "
            "1 chosen, 2 locked in.\n"
            "Every band is a species, and every cell of the cost raster is a parcel. Rasters on other grids "
            "are resampled by area.\n"
            "With no limit, it finds the cheapest plan that meets every target, such as 30 percent of each "
            "species. With a number of parcels or a budget, it covers the most species.\n"
            "For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% "
            "more spending."
        )

    def add_layers(self) -> None:
        self.add(RasterDestination("OUTPUT", tr("Plan")), tr("0 is not chosen, 1 chosen, and 2 locked in."))
        self.add(
            RasterDestination(
                "OUTPUT_FREQUENCY", tr("Selection frequency"), optional=True, createByDefault=False
            ),
            tr(
                "The share of the returned selections that hold each cell. "
                "A cell that is in all of them may still be replaceable."
            ),
        )
        add_species_output(self)

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        return self.write(run, *find_plan(run))

    def write_layers(self, run: PlanningRun, result: Result) -> None:
        problem, cells = run.problem, run.options[RasterCells].cells
        if run.outputs.wanted("OUTPUT_FREQUENCY"):
            plans = [result.best, *result.alternatives]
            uses = np.sum([problem.mask(plan.parcels) for plan in plans], axis=0)
            run.outputs.write_raster("OUTPUT_FREQUENCY", cells, uses / len(plans), _frequencies(len(plans)))
            run.outputs.hide("OUTPUT_FREQUENCY")
        codes = problem.mask(result.best.parcels) * np.where(problem.is_locked_in, 2, 1)
        classes = [
            (0, tr("Not chosen"), palette.LAND[1]),
            (1, tr("Chosen"), palette.SELECTED),
            (2, tr("Locked in"), palette.LOCKED_IN),
        ]
        run.outputs.write_raster("OUTPUT", cells, codes, Legend(classes[: 2 + problem.is_locked_in.any()]))


def _frequencies(selections: int) -> Legend:
    return Legend([(high, label, colour) for _, high, label, colour in frequency_classes(selections)])
