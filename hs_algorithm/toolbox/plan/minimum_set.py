"""hsreserve:minimumset: every species covered at the least cost."""

from __future__ import annotations

from ...messages import tr
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.problem.parcel_layer import ParcelLayer
from .best_selection import SEARCH, BestSelection


class MinimumSet(BestSelection):
    AIM = "min_set"
    OPTIONS = (ParcelLayer, *PLANNING_DATA, *SPATIAL, *SEARCH)
    UP_FRONT = (*BASICS, "SPECIES_SETTINGS", "LOCKED_OUT", "LOCKED_IN_AREAS", "PREFER", "ALLOWANCE")

    def name(self) -> str:
        return "minimumset"

    def displayName(self) -> str:
        return tr("Meet every target at the least cost")

    def tags(self) -> list[str]:
        return tr("conservation,planning,minimum set,set covering,targets,marxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the fewest parcels that cover every species or, with a cost field, the cheapest. "
            "It also finds alternatives that cost the same.\n"
            "A species is covered when any selected parcel holds it, unless you set targets. A target that "
            "is out of reach stops the run, unless you ask for it to be lowered.\n"
            "For fewer and larger reserves, prefer a compact one and give an allowance, such as 0.05 for 5% "
            "more spending. Marxan's boundary weight, rules on patches and shares by region are under "
            "Advanced Parameters.\n"
            "The log and the report give the answer, and say whether it is proven the cheapest or how much "
            "could at most be saved."
        )
