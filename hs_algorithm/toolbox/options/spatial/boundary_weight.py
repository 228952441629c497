"""A price on each unit of a selection's boundary, as Marxan's BLM is."""

from __future__ import annotations

from typing import Any

from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..from_marxan import is_from_marxan
from ..group import Options
from ..parameters import LARGEST_BUDGET, optional_number
from ..study import ProblemGroup, Study
from .neighbours import Neighbours

DECIMALS = 8  # a weight per metre against a shortfall is that small


class BoundaryWeight(ProblemGroup):
    """A tool that lists it also lists `Neighbours`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        label = tr("Compactness: boundary weight")
        algorithm.add(
            optional_number("BOUNDARY_WEIGHT", label, None, LARGEST_BUDGET, DECIMALS),
            tr(
                "What each km of boundary, or each unit in the table of boundaries, counts against a "
                "selection: in cost, species or shortfall, as the aim is. It is Marxan's BLM. "
                "With 0, the boundary is only measured."
            ),
        )

    def __init__(self, options: Options) -> None:
        self.weight = options.optional_number("BOUNDARY_WEIGHT")
        self.wants_boundaries = self.weight is not None
        self.needs_boundaries = tr("A boundary weight (BOUNDARY_WEIGHT)") if self.weight else ""

    def read(self, study: Study) -> None:
        if not is_from_marxan(study):
            return
        has_table = study.options[Neighbours].has_table
        if self.weight and not has_table:
            study.warn(
                tr(
                    "The parcels look like an imported Marxan project, but the weight is per km measured "
                    "from their shapes. To use the project's BLM, choose the import's boundaries as "
                    "BOUNDARIES."
                )
            )
        elif self.weight is None:  # no warning: many projects have no boundary term
            study.feedback.pushInfo(
                tr("A Marxan project's BLM counts only if you give it as BOUNDARY_WEIGHT, with BOUNDARIES.")
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"boundary_weight": self.weight or 0.0}
