"""Why one parcel is or is not in a plan, and what the best plan without it would lose."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...clock import Stop
from ...problem.compliance import broken_rules
from ...problem.occurrences import Label
from ...problem.problem import Problem
from ...problem.result import Selection, is_worse
from ..irreplaceability import Replacement, replacement


def best_without(
    problem: Problem,
    plan: Selection,
    parcel: Label,
    others: Iterable[Selection],
    *,
    time_limit: float | None,
    stop: Stop = None,
) -> Replacement:
    """others: selections that keep the rules. A short search may not find one as good as the best of them."""
    found = replacement(problem, plan.parcels, parcel, time_limit=time_limit, stop=stop)
    sign, without = problem.aim.sign, [each for each in others if parcel not in each.parcels]
    if found.proven or not without:
        return found
    best = max(without, key=lambda each: sign * each.value)
    loss = sign * (plan.value - best.value)
    loss = loss if is_worse(problem, best, plan) else min(loss, 0.0)
    if found.loss is not None and found.loss <= loss:
        return found
    return replace(
        found,
        loss=loss,
        score_lost=plan.score - best.score,
        species_lost=plan.species_covered - best.species_covered,
        extra_cost=best.cost - plan.cost,
        least_loss=min(found.least_loss or 0.0, loss),
    )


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
    """With the rest of the plan left as it is, so that they take no search."""

    def __init__(self, problem: Problem, selected: np.ndarray) -> None:
        self._problem, self._selected = problem, selected
        self._held = problem.per_future.held(selected)

    def of(self, position: int) -> Reason:
        problem, is_selected = self._problem, bool(self._selected[position])
        flipped = self._selected.copy()
        flipped[position] = not is_selected
        own = problem.per_future.held(flipped != self._selected)
        with_it = problem.by_species(self._held if is_selected else self._held + own)
        without = problem.by_species(self._held - own if is_selected else self._held)
        decided = np.flatnonzero(problem.covered(with_it) & ~problem.covered(without))
        helped = np.flatnonzero((with_it > without) & ~problem.covered(with_it))

        is_free = not (problem.is_locked_in[position] or problem.is_locked_out[position])
        broken = broken_rules(problem, flipped | problem.is_locked_in)
        spending = problem.limits[: len(problem.limits) - len(problem.quotas)]
        breaks_limit = not is_selected and any(rule in spending for rule in broken)
        return Reason(
            is_selected,
            decided,
            helped,
            extra_boundary=self._boundary(flipped) - self._boundary(self._selected),
            breaks_rule=is_free and not breaks_limit and bool(broken),
            breaks_limit=breaks_limit,
        )

    def _boundary(self, selected: np.ndarray) -> float:
        boundary = self._problem.boundary
        return 0.0 if boundary is None else boundary.total(np.flatnonzero(selected))
