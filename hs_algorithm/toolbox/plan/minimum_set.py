"""hsreserve:minimumset: every species covered at the least cost."""

from __future__ import annotations

from ...layers.feedback import tr
from ..options.inputs import PLANNING_DATA, SPATIAL
from ..options.problem.aim import LeastCost
from ..options.problem.parcel_layer import ParcelLayer
from .best_selection import SEARCH, BestSelection


class MinimumSet(BestSelection):
    OPTIONS = (ParcelLayer, LeastCost, *PLANNING_DATA, *SPATIAL, *SEARCH)

    def name(self) -> str:
        return "minimumset"

    def displayName(self) -> str:
        return tr("Smallest reserve covering all species")

    def tags(self) -> list[str]:
        return tr("conservation,planning,minimum set,set covering,targets,marxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the fewest parcels that cover every species or, with a cost field, the cheapest. "
            "It also finds alternatives that cost the same.\n"
            "A species is covered when any selected parcel holds it, unless you set targets under Advanced "
            "Parameters. A target that is out of reach stops the run, unless you ask for it to be lowered.\n"
            "The last line of the log gives the answer, and says whether it is proven the cheapest or how "
            "much could at most be saved. This is Marxan's problem without the boundary term: compactness "
            "and connectivity are not considered."
        )
