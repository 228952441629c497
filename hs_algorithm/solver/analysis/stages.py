"""An order of purchase in stages, and each stage beside the best plan for the same money."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ..clock import Clock, Stop
from ..numbers import quantity
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, Selection, evaluate
from ..problem.rules import BUDGET_TOLERANCE
from .buyer import EFFORT, Buyer, of_a_stage
from .curve import coverage_curve
from .priorities import PurchaseOrder, order_as_given, order_of_purchase

DEFAULT_STAGES = 5  # as many shades as a map keeps apart
PLAIN_SHARE = 0.3  # of the time, at most, for an order that minds no shape or rule
END_SHARE = 0.35  # of the time that is left, for the reserve that the last stage ends with


class Stage(NamedTuple):
    number: int
    budget: float | None  # its own new money, if that was given
    start: int  # it buys `order.parcels[start:end]`
    end: int
    selection: Selection  # all that is held at its end
    mean_share: float
    worst_share: float
    money: float  # spent by its end, with any that was left unspent for the sake of its shape or the rules
    plain: Selection | None = None  # if it is compact: what an order that minds no shape holds by then


class Schedule(NamedTuple):
    order: PurchaseOrder
    wanted: int  # of its parcels, how many are to be bought some day
    stages: list[Stage]


class Rival(NamedTuple):
    """The best plan for a stage's money, free to take any available parcel."""

    result: Result
    mean_share: float
    bound: float  # on the mean share


def priorities(problem: Problem, parcels: Iterable[Label] | None = None) -> list[Label]:
    """The labels of these parcels, or of all, in the order to buy them. Locked ones are left out.

    Starting from the locked-in parcels, the order seeks the greatest sum, over its purchases, of the cost
    times the weighted mean of min(1, held / target) after that purchase. With quotas, patch rules or
    `prefer="compact"`, it runs through the stages that `purchase_stages` gives.
    """
    return schedule(problem, parcels, time_limit=None).order.parcels


def purchase_stages(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    budgets: Sequence[float] = (),
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> list[Selection]:
    """All that is held at the end of each stage of buying these parcels, or any.

    budgets: the new money of each stage, which carries over; by default, five like sums.
    Every stage keeps the quotas' ceilings and the patch rules, and the last keeps the floors too.
    """
    found = schedule(problem, parcels, budgets, seed=seed, time_limit=time_limit, stop=stop)
    return [stage.selection for stage in found.stages]


def schedule(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    budgets: Sequence[float] = (),
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Schedule:
    """Raises InputError, which names the stage, if one can't keep the rules."""
    budgets = [quantity(budget) for budget in budgets]
    if any(map(math.isnan, budgets)):
        raise InputError("Give each stage a budget of zero or more.")
    if problem.zones:
        raise InputError("An order of purchase can't be combined with zones.")
    is_plan = parcels is not None
    has_rules = bool(problem.quotas) or problem.has_patch_rules
    is_compact = problem.prefer == "compact"
    clock = Clock(time_limit, stop)
    share = PLAIN_SHARE if has_rules or is_compact else 1.0
    part = clock.part(share, share)
    plain = order_of_purchase(problem, parcels, time_limit=part.remaining(), stop=part.report)
    wanted = plain.wanted(is_plan)
    if not (has_rules or is_compact):
        ends = _affordable(plain, wanted, _limits(plain, wanted, budgets))
        return Schedule(plain, wanted, _stages(problem, plain, ends, budgets))

    buyer = Buyer(problem, plain, is_plan, seed)
    if has_rules:  # so that no stage stands in the way of the end
        plain = buyer.settle_the_end(budgets, clock.part(0.5, END_SHARE))
        wanted = len(plain.parcels)
    limits = _limits(plain, wanted, budgets)
    if has_rules or not budgets:
        limits[-1] = math.inf  # the end is within the budgets, or else the allowance may make it dearer
    ends, unspent = [], {}
    for index, limit in enumerate(limits.tolist()):
        is_finished = buyer.buy_stage(index + 1 if budgets else None, limit, clock.share(index, len(limits)))
        ends.append(len(buyer.bought))
        unspent[index] = 0.0 if is_finished else limit
    buyer.buy_the_rest(clock.part(1.0))

    order = replace(order_as_given(problem, problem.positions(buyer.bought)), stopped_by=buyer.stopped_by)
    if has_rules and not budgets:
        order = replace(order, useful=min(order.useful, ends[-1]))
    plain_ends = _affordable(plain, wanted, limits)
    stages = []
    for stage in _stages(problem, order, ends, budgets):
        index = stage.number - 1 if budgets else ends.index(stage.end)
        shapeless = _held_after(problem, plain, plain_ends[index]) if is_compact else None
        stages.append(stage._replace(money=max(unspent[index], stage.money), plain=shapeless))
    return Schedule(order, max(order.wanted(is_plan), ends[-1]), stages)


def rivals_of(
    problem: Problem,
    stages: Sequence[Stage],
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> list[Rival]:
    """One for each stage, under the rules that every stage keeps; none if cancelled."""
    problem = of_a_stage(problem).without("prefer", "allowance")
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
    total = math.fsum(problem.goals.reward[problem.goals.counts].tolist()) or 1.0
    rivals = []
    for limit, stage in zip(limits, stages):
        own = evaluate(problem, stage.selection.parcels)
        result = found.get(limit) or Result(own, (), own.value, True, 0, 0, 0.0, "proof")  # with no parcel
        if own.value < result.best.value:  # there was no time to search
            result = replace(result, best=own)
        gain = own.value - result.best.value
        room = own.value - min(result.bound, result.best.value)
        rivals.append(Rival(result, *(min(stage.mean_share + more / total, 1.0) for more in (gain, room))))
    return rivals


def _limits(order: PurchaseOrder, count: int, budgets: Sequence[float]) -> np.ndarray:
    """The most that may have been spent by the end of each stage."""
    return np.cumsum(budgets) if budgets else np.linspace(0, order.spent[count], DEFAULT_STAGES + 1)[1:]


def _affordable(order: PurchaseOrder, count: int, limits: np.ndarray) -> list[int]:
    """How many of the first `count` purchases each sum of money pays for."""
    spent = order.spent[1 : count + 1] * (1 - BUDGET_TOLERANCE * np.arange(1, count + 1))
    return np.maximum.accumulate(spent).searchsorted(limits, "right").tolist()


def _held_after(problem: Problem, order: PurchaseOrder, count: int) -> Selection:
    return evaluate(problem, [*problem.labels(problem.is_locked_in), *order.parcels[:count]])


def _stages(
    problem: Problem, order: PurchaseOrder, ends: Sequence[int], budgets: Sequence[float]
) -> list[Stage]:
    """A stage that buys nothing is kept only if it was given a budget."""
    if not budgets:
        ends = sorted(set(ends) - {0})
    stages = []
    for index, (start, end) in enumerate(zip([0, *ends], ends)):
        held = _held_after(problem, order, end)
        shares = float(order.mean_share[end]), float(order.worst_share[end])
        stages.append(
            Stage(index + 1, budgets[index] if budgets else None, start, end, held, *shares, held.new_cost)
        )
    return stages
