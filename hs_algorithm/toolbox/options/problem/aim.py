"""What a selection is to be best at. Without one of these groups, it covers the most species."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..study import ProblemGroup

OBJECTIVES = ("max_cover", "min_set", "min_shortfall")  # in the order of the dialog


def aim_parameter(default: int | None) -> QgsProcessingParameterEnum:
    """With no default, it may be left empty."""
    aims = [
        tr("Cover the most species within the limits"),
        tr("Cover every species at the least cost"),
        tr("Get closest to the targets within the limits"),
    ]
    return QgsProcessingParameterEnum(
        "OBJECTIVE", tr("Aim of the plan"), aims, defaultValue=default, optional=default is None
    )


class LeastCost(ProblemGroup):
    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"objective": "min_set"}


class LeastShortfall(ProblemGroup):
    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"objective": "min_shortfall"}


class ChosenAim(ProblemGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            aim_parameter(default=0),
            tr(
                "What the plan was made for. A loss or a boundary weight is counted in species, in money or "
                "parcels, or in shortfall, as the aim is."
            ),
        )

    def __init__(self, options: Options) -> None:
        self.objective = options.choice("OBJECTIVE", OBJECTIVES)

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"objective": self.objective}
