"""Why one parcel is or is not in a plan, with the rest of the plan left as it is.

It takes no search. What the best plan without the parcel would lose is `irreplaceability.replacement`.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...problem.problem import Problem
from .follow import Rules


@dataclass(frozen=True)
class Reason:
    """Species are positions in the problem."""

    is_selected: bool
    decided: np.ndarray  # the species that are covered with the parcel, and not without it
    helped: np.ndarray  # those that it brings nearer to a target which is still missed
    extra_boundary: float  # what the plan's boundary grows by if the parcel is dropped, or added
    breaks_rule: bool  # whether dropping it, or adding it, breaks a patch rule or a quota
    breaks_limit: bool  # whether adding it breaks the limit on parcels, or the budget


class Reasons:
    def __init__(self, problem: Problem, selected: np.ndarray) -> None:
        self._problem, self._selected = problem, selected
        self._held = problem.held(selected)

    def of(self, position: int) -> Reason:
        problem, is_selected = self._problem, bool(self._selected[position])
        flipped = self._selected.copy()
        flipped[position] = not is_selected
        own = problem.held(flipped != self._selected)
        with_it = self._held if is_selected else self._held + own
        without = self._held - own if is_selected else self._held
        decided = np.flatnonzero(problem.covered(with_it) & ~problem.covered(without))
        helped = np.flatnonzero((own > 0) & ~problem.covered(with_it))

        is_free = not (problem.is_locked_in[position] or problem.is_locked_out[position])
        breaks_limit = not is_selected and not self._fits(flipped)
        return Reason(
            is_selected,
            decided,
            helped,
            extra_boundary=self._boundary(flipped) - self._boundary(self._selected),
            breaks_rule=is_free
            and not breaks_limit
            and self._rules is not None
            and not self._rules.allow(flipped),
            breaks_limit=breaks_limit,
        )

    @cached_property
    def _rules(self) -> Rules | None:
        """Those beside the targets, which are spoken of species by species."""
        problem = self._problem
        if not problem.has_patch_rules and not problem.quotas:
            return None
        return Rules(problem.replace(objective="max_cover"))

    def _fits(self, selected: np.ndarray) -> bool:
        new, (parcels, money) = selected & ~self._problem.is_locked_in, self._problem.limits_left()
        return bool(new.sum() <= parcels and self._problem.cost[new].sum() <= money)

    def _boundary(self, selected: np.ndarray) -> float:
        boundary = self._problem.boundary
        return 0.0 if boundary is None else boundary.total(np.flatnonzero(selected))
