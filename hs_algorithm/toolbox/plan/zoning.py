"""hsreserve:zoning: every parcel in one of several zones."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ...messages import tr
from ..options.common_outputs import add_species_output
from ..options.inputs import BASICS, PLANNING_DATA, SPATIAL
from ..options.parameters import optional_layer
from ..options.problem.limits import AnyAimAndLimits
from ..options.problem.parcel_layer import ParcelLayer
from ..options.problem.zones import Zones
from ..options.spatial.patch_rules import PatchRules
from .best_selection import SEARCH, BestSelection
from .breakdowns import add_breakdowns
from .zone_layers import add_zone_table


class Zoning(BestSelection):
    AIM = "min_set"
    OPTIONS = tuple(
        group
        for group in (ParcelLayer, AnyAimAndLimits, *PLANNING_DATA, Zones, *SPATIAL, *SEARCH)
        if group is not PatchRules
    )
    UP_FRONT = (*BASICS, "ZONES", "ZONE_BOUNDARIES", "LIMITS", "PREFER", "ALLOWANCE")

    def name(self) -> str:
        return "zoning"

    def displayName(self) -> str:
        return tr("Divide into zones")

    def tags(self) -> list[str]:
        return tr("conservation,planning,zones,zoning,marine,no-take,buffer,fishing,marxan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each parcel one of several zones, each with its own cost and its own worth to the "
            "species. With no limit, it finds the cheapest zoning that meets every target.\n"
            "The table of zones needs the columns zone, cost and contribution, and rows such as these: "
            "open, 0, 0; limited use, 0.3, 0.5; no-take, 1, 1. The first zone is what is left when nothing "
            "is decided. Parcels that are locked in get the last.\n"
            "The table of limits can say that no-take is at most 20% of the area, or that a use keeps 85% of "
            "its catch.\n"
            "For fewer and larger patches, prefer a compact reserve and give an allowance, such as 0.05 for "
            "5% more spending."
        )

    def add_layers(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Zoning")),
            tr("Every parcel, with the name of its zone in hs_zone."),
        )
        self.add(
            optional_layer("OUTPUT_ALTERNATIVES", tr("Alternatives")),
            tr("Other zonings. Tick the layer, then each in turn, to see where it differs from the best."),
        )
        self.add(
            optional_layer("OUTPUT_FREQUENCY", tr("Selection frequency")),
            tr("Every parcel, with the share of the zonings that protect it, and that give it each zone."),
        )
        add_zone_table(self)
        add_species_output(self)
        add_breakdowns(self)
