"""An order of purchase whose stages are compact: each is a plan of its own, on top of the one before."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..clock import Clock, Stop
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result
from ..problem.rules import BUDGET_TOLERANCE
from ..run import Run
from .nesting import (
    EFFORT,
    Stage,
    held_after,
    purchases_within,
    stage_limits,
    stages_ending_at,
    without_rules,
)
from .priorities import PurchaseOrder, order_as_given, order_of_purchase

PLAIN_SHARE = 0.3  # of the time, at most, for the order that minds no shape
SEARCH_SHARE = 0.85  # of a stage's time, for choosing its parcels; the rest puts them in order


def compact_order(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    budgets: Sequence[float] = (),
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> tuple[PurchaseOrder, list[Stage]]:
    """The order of these parcels, or of all, and its stages, which have the money that `stages_of` gives.

    Each stage leaves the shortest boundary, or one that ties with it, among the purchases that give up at
    most the problem's allowance of what its money could gain. One that can afford to finish buys the rest
    of the given parcels. Without any, it buys the most compact way to the targets that costs at most the
    allowance more than the cheapest.
    """
    clock = Clock(time_limit, stop)
    plain = _ordered(problem, parcels, clock.part(PLAIN_SHARE, PLAIN_SHARE))
    wanted = plain.wanted(is_plan=parcels is not None)
    limits = stage_limits(plain, wanted, budgets)
    if not budgets:
        limits[-1] = math.inf  # the allowance may make the end dearer
    buyer = _Buyer(problem, plain, wanted, seed, is_plan=parcels is not None)
    ends, unfinished = [], []
    for index, limit in enumerate(limits.tolist()):
        unfinished.append(not buyer.buy_stage(limit, clock.share(index, len(limits))))
        ends.append(len(buyer.bought))
    buyer.buy(buyer.on_offer(), clock.part(1.0))
    order = replace(order_as_given(problem, problem.positions(buyer.bought)), stopped_by=buyer.stopped_by)
    stages, plain_ends = [], purchases_within(plain, wanted, limits)
    for stage in stages_ending_at(problem, order, ends, budgets):
        index = stage.number - 1 if budgets else ends.index(stage.end)
        money = max(float(limits[index]), stage.money) if unfinished[index] else stage.money
        stages.append(stage._replace(money=money, plain=held_after(problem, plain, plain_ends[index])))
    return order, stages


class _Buyer:
    def __init__(self, problem: Problem, plain: PurchaseOrder, wanted: int, seed: int, is_plan: bool) -> None:
        self._problem, self._seed, self._is_plan = problem, seed, is_plan
        self._plain, self._wanted = problem.positions(plain.parcels), wanted
        self._full_price = float(plain.spent[wanted])
        self._is_held = problem.is_locked_in.copy()
        self._is_barred = ~self._is_held & ~problem.mask(plain.parcels)
        self.bought: list[Label] = []
        self.stopped_by = plain.stopped_by

    def on_offer(self) -> np.ndarray:
        return ~self._is_held & ~self._is_barred

    def buy_stage(self, limit: float, clock: Clock) -> bool:
        """limit: on all that has been spent by the end of the stage. Returns whether it could finish."""
        cost = self._problem.cost
        limit *= 1 + BUDGET_TOLERANCE * (len(self.bought) + self._wanted)
        money = max(limit - math.fsum(cost[self._is_held & ~self._problem.is_locked_in].tolist()), 0.0)
        if limit >= self._full_price:
            rest = self.on_offer() if self._is_plan else self._finish(clock.part(0.5, SEARCH_SHARE))
            if math.fsum(cost[rest].tolist()) <= money:
                self.buy(rest, clock.part(1.0))
                return True
        self.buy(self._closest(money, clock.part(SEARCH_SHARE, SEARCH_SHARE)), clock.part(1.0))
        return False

    def buy(self, chosen: np.ndarray, clock: Clock) -> None:
        """In the best order among themselves."""
        problem = self._question(objective="min_shortfall")
        order = _ordered(problem, problem.labels(chosen), clock)
        self.bought += order.parcels
        self._is_held |= chosen
        self.stopped_by = order.stopped_by or self.stopped_by

    def _finish(self, clock: Clock) -> np.ndarray:
        question = self._question(objective="min_set")
        question = question.with_goals(question.goals.attainable())
        return self._most_compact(question, self._plain[: self._wanted], clock)

    def _closest(self, money: float, clock: Clock) -> np.ndarray:
        problem, waiting = self._problem, self._plain[~self._is_held[self._plain]]
        if not problem.has_costs and money < 1:
            return np.zeros_like(self._is_held)
        limit = {"budget": money} if problem.has_costs else {"max_parcels": int(money)}
        start = waiting[problem.cost[waiting].cumsum() <= money]
        return self._most_compact(self._question(objective="min_shortfall", **limit), start, clock)

    def _question(self, **changes: Any) -> Problem:
        problem = self._problem
        question = without_rules(
            problem,
            locked_in=problem.labels(self._is_held),
            locked_out=problem.labels(self._is_barred),
            lower_targets=True,
            prefer="compact",
            allowance=problem.allowance,
            **changes,
        )
        # The targets are not lowered to what a plan's own parcels hold.
        return question.with_goals(replace(question.goals, target=problem.goals.target))

    def _most_compact(self, question: Problem, start: np.ndarray, clock: Clock) -> np.ndarray:
        """start: parcels that keep the rules, so that there is an answer however short the time."""
        labels = [question.parcels[position] for position in start.tolist()]
        return question.mask(self._solved(question, labels, clock).best.parcels) & ~self._is_held

    def _solved(self, question: Problem, start: Iterable[Label], clock: Clock) -> Result:
        run = Run(question, self._seed, clock)
        run.suggest(start)
        run.find_best(effort=EFFORT)
        result = run.result()
        if result.stopped_by in ("time_limit", "cancel"):
            self.stopped_by = result.stopped_by
        return result


def _ordered(problem: Problem, parcels: Iterable[Label] | None, clock: Clock) -> PurchaseOrder:
    return order_of_purchase(problem, parcels, time_limit=clock.remaining(), stop=clock.report)
