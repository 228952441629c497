"""hsreserve:minimumshortfall: as close to the targets as a budget allows."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ...messages import tr
from ...question import Question
from ..algorithm import Algorithm
from ..options.group import OptionGroup
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from .best_selection import SEARCH, BestSelection


class Fairest(OptionGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterBoolean("FAIREST", tr("The worst-off species first"), False, True),
            tr("Leaves no species far behind, at some loss to the average. What is left goes to the others."),
        )


class MinimumShortfall(BestSelection):
    OPTIONS = (ParcelLayer, Limits, Fairest, *PLANNING_DATA, *SPATIAL, *SEARCH)
    UP_FRONT = (*BASICS, "MAX_PARCELS", "BUDGET", "FAIREST", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")

    def name(self) -> str:
        return "minimumshortfall"

    def displayName(self) -> str:
        return tr("Get closest to the targets within a budget")

    def aim(self, values: Question) -> str:
        return "min_largest_shortfall" if values.get("FAIREST") else "min_shortfall"

    def aim_values(self, aim: str) -> dict[str, Any]:
        return {"FAIREST": aim == "min_largest_shortfall"}

    def tags(self) -> list[str]:
        return tr("conservation,planning,minimum shortfall,targets,budget,prioritizr").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Spends a budget, or a number of parcels, so that the species come as close to their targets as "
            "they can. Use it when there is not enough to meet them all.\n"
            "Progress counts: a species that has half of its target earns half. What is beyond a target "
            "earns nothing. Give targets, such as 30 percent, or else any amount meets one.\n"
            "The log and the report give the answer, and say whether it is proven the best or how far from "
            "the best it can at most be."
        )
