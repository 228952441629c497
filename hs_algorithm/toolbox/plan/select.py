"""hsreserve:select: the parcels that together cover the most species."""

from __future__ import annotations

from ...messages import tr, translation_notice
from ..options.inputs import PLANNING_DATA, SPATIAL
from ..options.problem.limits import Limits
from ..options.problem.parcel_layer import ParcelLayer
from .best_selection import SEARCH, BestSelection


class Select(BestSelection):
    OPTIONS = (ParcelLayer, Limits, *PLANNING_DATA, *SPATIAL, *SEARCH)
    UP_FRONT = (
        "INPUT",
        "MAX_PARCELS",
        "BUDGET",
        "SPECIES_FIELDS",
        "OCCURRENCES",
        "COST_FIELD",
        "LOCKED_IN",
        "ALTERNATIVES",
    )

    def name(self) -> str:
        return "select"

    def displayName(self) -> str:
        return tr("HS Reserve Selection")

    def tags(self) -> list[str]:
        return tr("conservation,planning,harmony search,maximal covering,species,marxan").split(",")

    def shortHelpString(self) -> str:
        help_text = tr(
            "Chooses the parcels that together cover the most species, within a number of parcels, a budget "
            "or both. It also finds alternatives that are as good.\n"
            "For a first run, pick a layer with a 0/1 column per species, and type the number of parcels "
            "to select. The species may instead come from an occurrence table, such as the "
            "'Species per parcel' tools write.\n"
            "The log and the report give the answer, and say whether it is proven the best or how far from "
            "the best it can at most be. If fewer parcels do as well, you get fewer.\n"
            "A species is covered when any selected parcel holds it. Targets, weights, compactness, patches "
            "and regions are under Advanced Parameters.\n"
            "The method extends the Harmony Search of Geem and Williams."
        )
        return f"{help_text}\n{translation_notice()}".strip()
