"""What a planner can ask for first. Past the formulation, the solver can't tell the aims apart."""

from __future__ import annotations

from typing import NamedTuple

from .goals import Credit


class Aim(NamedTuple):
    measure: str  # the attribute of a Selection that it optimises
    sign: int  # 1 if more of that is better, and -1 if less
    credit: Credit = Credit.ALL_OR_NOTHING
    requires_all: bool = False  # every target must be met, and nothing limits the spending

    @property
    def is_for_worst_off(self) -> bool:
        return self.measure == "largest_shortfall"

    @property
    def credits_progress(self) -> bool:
        return self.credit is Credit.LINEAR


AIMS = {
    "max_cover": Aim("score", 1),
    "min_set": Aim("cost", -1, requires_all=True),
    "min_shortfall": Aim("relative_shortfall", -1, Credit.LINEAR),
    "min_largest_shortfall": Aim("largest_shortfall", -1, Credit.LINEAR),
}
PREFERENCES = ("compact", "previous", "benefit")  # the second aims, on which an allowance is spent
