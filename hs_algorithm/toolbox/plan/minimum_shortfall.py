"""hsreserve:minimumshortfall: as close to the targets as a budget allows."""

from __future__ import annotations

from ...messages import tr
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from .best_selection import SEARCH, BestSelection


class MinimumShortfall(BestSelection):
    AIM = "min_shortfall"
    OPTIONS = (ParcelLayer, Limits, *PLANNING_DATA, *SPATIAL, *SEARCH)
    UP_FRONT = (*BASICS, "MAX_PARCELS", "BUDGET", "SPECIES_SETTINGS", "LOCKED_IN_AREAS")

    def name(self) -> str:
        return "minimumshortfall"

    def displayName(self) -> str:
        return tr("Get closest to the targets within a budget")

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
