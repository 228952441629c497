"""Stages that mind their shape or the rules. Each is a plan of its own, on top of the one before."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..clock import Clock
from ..problem.compliance import broken_rules
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.rules import BUDGET_TOLERANCE, LIMIT_KEYWORDS
from ..run import Run
from .priorities import PurchaseOrder, order_of_purchase

EFFORT = 0.3  # of the usual search: there are several stages, and more effort changes them little
SEARCH_SHARE = 0.85  # of a stage's time, for choosing its parcels; the rest puts them in order


def of_a_stage(problem: Problem) -> Problem:
    """The least shortfall under the ceilings and the patch rules. Any limit comes on top of the locks."""
    is_compact = problem.prefer == "compact"
    return problem.without(*LIMIT_KEYWORDS, "boundary_weight", "previous", "prefer").replace(
        objective="min_shortfall",
        locked_in_counts=False,
        quotas=[quota.without_floor() for quota in problem.quotas if quota.at_most is not None],
        prefer="compact" if is_compact else None,
        allowance=problem.allowance * is_compact,
    )


class Buyer:
    """A stage comes as close to the targets as its money allows, and then spends any allowance on its shape.

    One that can afford to finish buys the rest of a given plan, or else the cheapest way to the targets.
    """

    def __init__(self, problem: Problem, plain: PurchaseOrder, is_plan: bool, seed: int) -> None:
        """plain: all the parcels on offer, in an order that minds no shape or rule."""
        self._problem = problem
        self._stage = of_a_stage(problem)
        self._seed = seed
        self._is_listed = problem.mask(plain.parcels)
        self._is_held = problem.is_locked_in.copy()
        self.bought: list[Label] = []
        self.stopped_by = plain.stopped_by
        self._offer(plain, is_plan)

    def settle_the_end(self, budgets: Sequence[float], clock: Clock) -> PurchaseOrder:
        """Choose what all stages will buy, under the floors too. From then on that is the plan on offer."""
        question = self._stage.replace(quotas=self._problem.quotas)
        limit = math.fsum(budgets) if budgets else math.inf
        try:
            chosen, _ = self._choose(question, limit, clock.part(SEARCH_SHARE, SEARCH_SHARE))
        except InputError as error:
            raise InputError(_failure(len(budgets), error)) from error
        order = self._ordered(chosen, clock.part(1.0))
        self._offer(order, is_plan=True)
        return order

    def buy_stage(self, number: int | None, limit: float, clock: Clock) -> bool:
        """Returns whether it could finish. limit: on all that has been spent by its end.

        number: None for a stage that was given no budget, which buys nothing if it can't keep the rules.
        """
        try:
            chosen, is_finished = self._choose(self._stage, limit, clock.part(SEARCH_SHARE, SEARCH_SHARE))
        except InputError as error:
            if number is None:
                return False
            raise InputError(_failure(number, error)) from error
        self._buy(chosen, clock.part(1.0))
        return is_finished

    def buy_the_rest(self, clock: Clock) -> None:
        """So that every parcel has a rank."""
        self._buy(self._is_listed & ~self._is_held, clock)

    def _offer(self, plain: PurchaseOrder, is_plan: bool) -> None:
        self._is_plan = is_plan
        self._plain = self._problem.positions(plain.parcels)
        self._is_offered = self._problem.mask(plain.parcels)
        self._wanted = plain.wanted(is_plan)
        self._full_price = float(plain.spent[self._wanted])

    def _choose(self, question: Problem, limit: float, clock: Clock) -> tuple[np.ndarray, bool]:
        """The parcels to buy, and whether they finish."""
        cost = self._problem.cost
        limit *= 1 + BUDGET_TOLERANCE * (len(self.bought) + self._wanted)
        money = max(limit - math.fsum(cost[self._is_held & ~self._problem.is_locked_in].tolist()), 0.0)
        rest = self._is_offered & ~self._is_held
        if limit >= self._full_price and self._is_plan:
            return self._checked(question, rest), True
        if limit >= self._full_price:
            with suppress(InputError):  # the rules may put some targets out of reach
                cheapest = self._open(question).replace(objective="min_set")
                goals = replace(cheapest.goals, target=self._stage.goals.target).attainable()
                chosen = self._solved(
                    cheapest.with_goals(goals), self._plain[: self._wanted], clock.part(0.5, SEARCH_SHARE)
                )
                if math.fsum(cost[chosen].tolist()) <= money:
                    return chosen, True
        money = min(money, math.fsum(cost[rest].tolist()))
        if money < 1 and not question.has_costs:
            return self._checked(question, np.zeros_like(rest)), False
        closest = self._open(question).replace(
            **{"budget": money} if question.has_costs else {"max_parcels": int(money)}
        )
        waiting = self._plain[rest[self._plain]]
        # The targets are not lowered to what a plan's own parcels hold.
        closest = closest.with_goals(replace(closest.goals, target=self._stage.goals.target))
        return self._solved(closest, waiting[cost[waiting].cumsum() <= money], clock.part(1.0)), False

    def _open(self, question: Problem) -> Problem:
        """With what is held locked in, and what is not on offer locked out."""
        barred = question.labels(~self._is_held & ~self._is_offered)
        return question.after_buying(self._is_held).replace(locked_out=barred, lower_targets=True)

    def _checked(self, question: Problem, chosen: np.ndarray) -> np.ndarray:
        if broken := broken_rules(question, self._is_held | chosen):
            rules = listing(rule.words for rule in broken)
            raise InputError(
                tr(
                    "What it would hold breaks these: {rules}. "
                    "Change the plan or the budgets, or loosen those rules.",
                    rules=rules,
                )
            )
        return chosen

    def _solved(self, question: Problem, start: np.ndarray, clock: Clock) -> np.ndarray:
        """start: good parcels, so that there is an answer however short the time."""
        run = Run(question, self._seed, clock)
        run.suggest([question.parcels[position] for position in start.tolist()])
        run.find_best(effort=EFFORT)
        result = run.result()
        if result.stopped_by in ("time_limit", "cancel"):
            self.stopped_by = result.stopped_by
        return question.mask(result.best.parcels) & ~self._is_held

    def _buy(self, chosen: np.ndarray, clock: Clock) -> None:
        self.bought += self._ordered(chosen, clock).parcels
        self._is_held |= chosen

    def _ordered(self, chosen: np.ndarray, clock: Clock) -> PurchaseOrder:
        """In the best order among themselves."""
        problem = self._stage.replace(locked_in=self._stage.labels(self._is_held))
        order = order_of_purchase(
            problem, problem.labels(chosen), time_limit=clock.remaining(), stop=clock.report
        )
        self.stopped_by = order.stopped_by or self.stopped_by
        return order


def _failure(stage: int, error: InputError) -> str:
    """stage: 0 for the last, where no budgets say how many there are."""
    if not stage:
        return tr("The last stage can't keep the rules. {reason}", reason=error)
    return tr("Stage {stage} can't keep the rules. {reason}", stage=stage, reason=error)
