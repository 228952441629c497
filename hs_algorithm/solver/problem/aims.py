"""The planner's three questions. Past the formulation, the solver can't tell them apart."""

from __future__ import annotations

from typing import NamedTuple


class Aim(NamedTuple):
    measure: str  # the attribute of a Selection that it optimises
    sign: int  # 1 if more of that is better, and -1 if less
    requires_all: bool = False  # every target must be met, and nothing limits the spending
    credits_progress: bool = False  # a target that is half met earns half


AIMS = {
    "max_cover": Aim("score", 1),
    "min_set": Aim("cost", -1, requires_all=True),
    "min_shortfall": Aim("relative_shortfall", -1, credits_progress=True),
}
PREFERENCES = {"compact": "the least boundary", "previous": "the fewest changes"}
