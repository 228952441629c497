"""What these tools share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsField

from ....layers import compat
from ....messages import tr
from ....solver.problem.result import Selection
from ...options.inputs import PLANNING_DATA
from ...options.problem.locks import LockedInCounts

# For a tool with no limit that locked-in parcels could count toward.
UNLIMITED_DATA = tuple(group for group in PLANNING_DATA if group is not LockedInCounts)


def plan_columns() -> list[QgsField]:
    return [
        compat.field("new_cost", float, tr("Cost of the parcels that are not locked in")),
        compat.field("rel_short", float, tr("Relative shortfall")),
        compat.field("boundary", float, tr("Boundary")),
        compat.field("patches", int, tr("Patches")),
    ]


def locked_column() -> QgsField:
    return compat.field("hs_locked", int, tr("Locked in"))


def plan_values(plan: Selection) -> list[Any]:
    return [plan.new_cost, plan.relative_shortfall, plan.boundary, plan.patches]
