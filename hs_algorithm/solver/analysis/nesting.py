"""The stages of an order of purchase, each beside the best plan for the same money."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..clock import Stop
from ..problem.problem import Problem
from ..problem.result import Result, Selection, evaluate
from ..problem.rules import BUDGET_TOLERANCE, LIMIT_KEYWORDS, PATCH_KEYWORDS
from .curve import coverage_curve
from .priorities import PurchaseOrder, counted_species

DEFAULT_STAGES = 5  # as many shades as a map keeps apart
EFFORT = 0.3  # of the usual search: there are several stages, and more effort changes them little


class Stage(NamedTuple):
    number: int
    budget: float | None  # its own new money, if that was given
    start: int  # it buys `order.parcels[start:end]`
    end: int
    selection: Selection  # all that is held at its end
    mean_share: float
    worst_share: float
    money: float  # spent by its end, with any that was left unspent for the sake of its shape
    plain: Selection | None = None  # if it is compact: what an order that minds no shape holds by then


class Rival(NamedTuple):
    """The best plan for a stage's money, free to take any available parcel."""

    result: Result
    mean_share: float
    bound: float  # on the mean share


def stages_of(
    problem: Problem, order: PurchaseOrder, count: int, budgets: Sequence[float] = ()
) -> list[Stage]:
    """Cut the first `count` purchases by the budgets or, without any, into like sums of money.

    budgets: the new money of each stage. What a stage can't spend carries over.
    """
    ends = purchases_within(order, count, stage_limits(order, count, budgets))
    return stages_ending_at(problem, order, ends, budgets)


def purchases_within(order: PurchaseOrder, count: int, limits: np.ndarray) -> list[int]:
    """How many of the first `count` purchases each sum of money pays for."""
    spent = order.spent[1 : count + 1] * (1 - BUDGET_TOLERANCE * np.arange(1, count + 1))
    return np.maximum.accumulate(spent).searchsorted(limits, "right").tolist()


def held_after(problem: Problem, order: PurchaseOrder, count: int) -> Selection:
    return evaluate(problem, [*problem.labels(problem.is_locked_in), *order.parcels[:count]])


def stage_limits(order: PurchaseOrder, count: int, budgets: Sequence[float]) -> np.ndarray:
    """The most that may have been spent by the end of each stage."""
    return np.cumsum(budgets) if budgets else np.linspace(0, order.spent[count], DEFAULT_STAGES + 1)[1:]


def stages_ending_at(
    problem: Problem, order: PurchaseOrder, ends: Sequence[int], budgets: Sequence[float]
) -> list[Stage]:
    """A stage that buys nothing is kept only if it was given a budget."""
    if not budgets:
        ends = sorted(set(ends) - {0})
    reserves = [held_after(problem, order, end) for end in ends]
    return [
        Stage(
            index + 1,
            budgets[index] if budgets else None,
            start,
            end,
            reserve,
            float(order.mean_share[end]),
            float(order.worst_share[end]),
            reserve.new_cost,
        )
        for index, (start, end, reserve) in enumerate(zip([0, *ends], ends, reserves))
    ]


def rivals_of(
    problem: Problem,
    stages: Sequence[Stage],
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> list[Rival]:
    """One for each stage; none if cancelled. As in the order, only the targets, costs and locks count."""
    problem = without_rules(problem, objective="min_shortfall")
    limits = [stage.money if problem.has_costs else int(stage.money) for stage in stages]
    starts = {
        limit: stage.selection.parcels for limit, stage in zip(limits, stages) if limit or problem.has_costs
    }
    by = "budget" if problem.has_costs else "parcels"
    curve = coverage_curve(
        problem, starts, by, starts=starts, effort=EFFORT, seed=seed, time_limit=time_limit, stop=stop
    )
    found = {limit: result for limit, result in zip(sorted(starts), curve) if isinstance(result, Result)}
    if len(found) < len(starts):
        return []
    total = math.fsum(problem.weight[counted_species(problem)].tolist()) or 1.0
    rivals = []
    for limit, stage in zip(limits, stages):
        own = evaluate(problem, stage.selection.parcels)
        result = found.get(limit) or Result(own, (), own.value, True, 0, 0, 0.0, "proof")  # with no parcel
        if own.value < result.best.value:  # there was no time to search
            result = replace(result, best=own)
        gain, room = own.value - result.best.value, own.value - min(result.bound, result.best.value)
        rivals.append(Rival(result, *(min(stage.mean_share + more / total, 1.0) for more in (gain, room))))
    return rivals


def without_rules(problem: Problem, **changes: Any) -> Problem:
    """The targets, costs and locks alone, with any limit on top of the locks; and then the changes."""
    unset = *LIMIT_KEYWORDS, *PATCH_KEYWORDS, "boundary_weight", "quotas", "prefer", "allowance"
    return problem.without(*unset).replace(locked_in_counts=False, **changes)
