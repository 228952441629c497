"""An order of purchase whose stages are compact: each is a plan of its own, on top of the one before."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..clock import Clock, Stop
from ..problem.occurrences import Label
from ..problem.problem import BUDGET_TOLERANCE, Problem
from ..run import Run
from .nesting import EFFORT, Stage, stage_limits, stages_ending_at, without_rules
from .priorities import PurchaseOrder, counted_species, order_as_given, order_of_purchase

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

    Each stage leaves the shortest boundary, among the purchases that give up at most the problem's allowance
    of what its money could gain. One that can afford to finish buys the rest of the given parcels. Without
    any, it buys the most compact way to the targets that costs at most the allowance more than the cheapest.
    """
    clock = Clock(time_limit, stop)
    plain = _ordered(problem, parcels, clock.part(PLAIN_SHARE, PLAIN_SHARE))
    wanted = plain.wanted(is_plan=parcels is not None)
    limits = stage_limits(plain, wanted, budgets)
    if not budgets:
        limits[-1] = math.inf  # the allowance may make the end dearer
    buyer, ends = _Buyer(problem, plain, wanted, seed, is_plan=parcels is not None), []
    for index, limit in enumerate(limits.tolist()):
        buyer.buy_stage(limit, clock.share(index, len(limits)))
        ends.append(len(buyer.bought))
    buyer.buy(buyer.on_offer(), clock.part(1.0))
    order = replace(order_as_given(problem, problem.positions(buyer.bought)), stopped_by=buyer.stopped_by)
    return order, stages_ending_at(problem, order, ends, budgets)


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

    def buy_stage(self, limit: float, clock: Clock) -> None:
        """limit: on all that has been spent by the end of the stage."""
        cost = self._problem.cost
        limit *= 1 + BUDGET_TOLERANCE * (len(self.bought) + self._wanted)
        money = max(limit - math.fsum(cost[self._is_held & ~self._problem.is_locked_in].tolist()), 0.0)
        chosen = None
        if limit >= self._full_price:
            chosen = self.on_offer() if self._is_plan else self._finish(clock.part(0.5, SEARCH_SHARE))
        if chosen is None or math.fsum(cost[chosen].tolist()) > money:
            chosen = self._closest(money, clock.part(SEARCH_SHARE, SEARCH_SHARE))
        self.buy(chosen, clock.part(1.0))

    def buy(self, chosen: np.ndarray, clock: Clock) -> None:
        """In the best order among themselves."""
        problem = self._question(objective="min_shortfall")
        order = _ordered(problem, problem.labels(chosen), clock)
        self.bought += order.parcels
        self._is_held |= chosen
        self.stopped_by = order.stopped_by or self.stopped_by

    def _finish(self, clock: Clock) -> np.ndarray:
        question = self._question(objective="min_set")
        question.target = np.minimum(question.target, question.available) * counted_species(question)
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
        question.target = problem.target  # not lowered to what a plan's own parcels hold
        return question

    def _most_compact(self, question: Problem, start: np.ndarray, clock: Clock) -> np.ndarray:
        """start: parcels that keep the rules, so that there is an answer however short the time."""
        run = Run(question, self._seed, clock)
        run.suggest(question.parcels[position] for position in start.tolist())
        run.find_best(effort=EFFORT)
        result = run.result()
        if result.stopped_by in ("time_limit", "cancel"):
            self.stopped_by = result.stopped_by
        return question.mask(result.best.parcels) & ~self._is_held


def _ordered(problem: Problem, parcels: Iterable[Label] | None, clock: Clock) -> PurchaseOrder:
    return order_of_purchase(problem, parcels, time_limit=clock.remaining(), stop=clock.report)
