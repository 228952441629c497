"""Where each parameter of the planning tools stands in the panel."""

from __future__ import annotations

from typing import NamedTuple

from ...messages import tr
from ..state import tools


class Fold(NamedTuple):
    name: str
    title: str
    keys: list[str]


def basics() -> dict[str, str]:
    """What is always in view, with labels short enough to stand beside it."""
    return {
        "INPUT": tr("Parcels"),
        "OCCURRENCES": tr("Species"),
        "MAX_PARCELS": tr("Parcels, at most"),
        "BUDGET": tr("Budget"),
    }


def aim_names() -> dict[str, str]:
    return {
        "max_cover": tr("Most species"),
        "min_set": tr("All species at least cost"),
        "min_shortfall": tr("Closest to the targets"),
        "min_largest_shortfall": tr("The worst-off species first"),
    }


def blanks() -> dict[str, str]:
    """What an editor says while it has no value, where that is not plain."""
    return {
        "INPUT": tr("Choose a polygon layer"),
        "OCCURRENCES": tr("Fields of the parcel layer"),
        "MAX_PARCELS": tr("No limit"),
        "BUDGET": tr("No limit"),
        "TARGET": tr("Any amount"),
    }


def arranged() -> list[Fold]:
    """The others. A key that is named here brings its whole group, and the last fold takes the rest."""
    folds = [
        Fold("costs", tr("Costs"), ["COST_FIELD"]),
        # The unit comes first, or a 30 would be solved as 30 parcels.
        Fold("targets", tr("Targets"), ["TARGET_UNIT", "TARGET"]),
        Fold("uncertain", tr("Futures, probabilities and trees"), ["BASELINE"]),
        Fold("locks", tr("Locks"), ["LOCKED_IN", "LOCKED_IN_AREAS", "MIN_OVERLAP", "LOCKED_IN_COUNTS"]),
        Fold("shape", tr("Compactness and patches"), ["MAX_PATCHES", "BOUNDARY_WEIGHT", "EDGE_FACTOR"]),
        Fold("prefer", tr("A second aim"), ["PREFER", "PREVIOUS", "BENEFIT_FIELD"]),
        Fold("regions", tr("Limits and regions"), ["LIMITS", "REGION_FIELD"]),
        Fold("zones", tr("Zones"), ["ZONES"]),
        Fold("fields", tr("Parcel ids and species fields"), ["ID_FIELD", "SPECIES_FIELDS", "OCCURRENCES"]),
        Fold("search", tr("Alternatives and time"), ["TIME_LIMIT", "ALTERNATIVES", "METHOD"]),
        Fold("more", tr("Report and more"), []),
    ]
    groups = tools.settings()
    left = dict.fromkeys(key for keys in groups for key in keys if key not in basics())
    for fold in folds:
        wanted = [each for key in fold.keys for keys in groups if key in keys for each in (key, *keys)]
        fold.keys[:] = [key for key in dict.fromkeys(wanted) if key in left]
        left = {key: None for key in left if key not in fold.keys}
    folds[-1].keys.extend(left)
    return folds
