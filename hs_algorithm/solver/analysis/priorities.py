"""What to buy first: an order of the parcels, in which every stage contains the one before."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..clock import Clock, Interrupted, Stop
from ..problem.goals import Credit
from ..problem.occurrences import Label
from ..problem.problem import Problem
from .ordering import subsets
from .ordering.greedy import best_value_first, worst_value_first
from .ordering.moves import MoveSearch
from .ordering.purchases import MET, Order, Purchases

FIRST_ORDER = 0.1  # of the progress bar


@dataclass(frozen=True, eq=False)
class PurchaseOrder:
    """The curves start before the first purchase, so entry k is the state after k of them.

    A species counts in them if it is found somewhere, and its target and its weight are above 0.
    """

    parcels: list[Label]
    spent: np.ndarray  # on top of the locked-in parcels
    mean_share: np.ndarray  # the weighted mean of min(1, held / target)
    worst_share: np.ndarray  # the least of them
    useful: int  # the parcels after this many bring no target closer
    value: float  # the sum of cost x mean share after each purchase
    greedy_value: float | None = None  # the same for buying the best value next, if that was tried in full
    proven_optimal: bool = False
    stopped_by: str | None = None  # "time_limit" or "cancel"

    def wanted(self, is_plan: bool) -> int:
        """How many are to be bought some day. A plan may hold parcels for its shape, but a landscape not."""
        return len(self.parcels) if is_plan else self.useful


def order_of_purchase(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    *,
    time_limit: float | None = None,
    stop: Stop = None,
) -> PurchaseOrder:
    """Of these parcels or of all, whatever the shape and the rules. If stopped, it is still whole."""
    clock = Clock(time_limit, stop)
    is_offered = ~problem.is_locked_in & ~problem.is_locked_out
    offered = np.flatnonzero(is_offered if parcels is None else is_offered & problem.mask(parcels))
    everything = _purchases(problem)
    offered = offered[np.argsort(-_richness(problem)[offered], kind="stable")]
    free, priced = offered[problem.cost[offered] == 0], offered[problem.cost[offered] > 0]
    candidates, purchases = _still_open(everything, free, np.sort(priced))
    greedy_delay = np.inf
    stopped_by = None
    try:
        for best, done in _orders(purchases):
            greedy_delay = best.delay if greedy_delay == np.inf else greedy_delay
            if done < 1:
                clock.check(done)
    except Interrupted as interruption:
        stopped_by = interruption.reason

    # What is free delays nothing, so it comes first, if it helps.
    head = np.concatenate([free[everything.gains(free) > 0], candidates[best.parcels]])
    order = _with_curves(problem, everything, np.concatenate([head, offered[~np.isin(offered, head)]]))
    if greedy_delay < np.inf:
        saved = (greedy_delay - best.delay) / (everything.weight.sum() or 1.0)
        order = replace(order, greedy_value=order.value - saved)
    is_proven = stopped_by is None and len(purchases) <= subsets.MOST_PARCELS
    return replace(order, proven_optimal=is_proven, stopped_by=stopped_by)


def order_as_given(problem: Problem, positions: np.ndarray) -> PurchaseOrder:
    """The curves of an order that was found in another way. Nothing is claimed for it."""
    return _with_curves(problem, _purchases(problem), positions)


def _with_curves(problem: Problem, everything: Purchases, order: np.ndarray) -> PurchaseOrder:
    cost, gains, total = problem.cost[order], everything.gains(order), everything.weight.sum() or 1.0
    mean = 1 - (everything.need.clip(0) @ everything.weight - np.append(0, gains.cumsum())) / total
    return PurchaseOrder(
        parcels=[problem.parcels[position] for position in order.tolist()],
        spent=np.append(0, cost.cumsum()),
        mean_share=_tidy(mean),
        worst_share=_tidy(_worst_shares(everything, order)),
        useful=int(np.flatnonzero(gains).max(initial=-1)) + 1,
        value=float(cost @ mean[1:]),
    )


def _orders(purchases: Purchases) -> Iterator[tuple[Order, float]]:
    """The best order so far, and the progress. The first whose delay is finite buys the best value next."""
    bought = np.zeros(0, np.intp)
    for run in best_value_first(purchases):
        bought = np.append(bought, run)
        yield Order(bought, np.inf), FIRST_ORDER * len(bought) / len(purchases)
    best = purchases.rated(bought)
    yield best, FIRST_ORDER
    if len(purchases) <= subsets.MOST_PARCELS:
        exact = purchases.rated(subsets.best_order(purchases))
        yield exact if exact.beats(best) else best, 1.0
        return
    removed = []
    for run in worst_value_first(purchases, best.parcels[::-1]):
        removed.append(run)
        yield best, FIRST_ORDER
    backward = purchases.rated(np.concatenate(removed)[::-1])
    moves = MoveSearch(purchases, backward if backward.beats(best) else best)
    for order in moves.orders():
        yield order, FIRST_ORDER + (1 - FIRST_ORDER) * moves.done()


def _purchases(problem: Problem) -> Purchases:
    """Every parcel, and the goals that count."""
    goals = problem.per_future
    if problem.goals.amounts is not goals.amounts or problem.goals.credit is Credit.CHANCE:
        raise InputError(
            tr(
                "An order of purchase follows targets, so it can't be combined with a phylogeny, or with "
                "probabilities that have no confidence. Leave the tree out, or give a confidence."
            )
        )
    counts = goals.counts
    amounts = goals.amounts.keep_columns(counts)
    target = goals.target[counts]
    shares = amounts.with_values(np.minimum(amounts.entries() / target.take(amounts.columns), 1))
    need = 1 - goals.held(problem.is_locked_in)[counts] / target
    return Purchases(shares, problem.cost, goals.reward[counts], need)


def _still_open(
    everything: Purchases, bought: np.ndarray, offered: np.ndarray
) -> tuple[np.ndarray, Purchases]:
    """The offered parcels that still add something; and those alone, with the needs that they can meet."""
    shares = everything.shares.take(offered)
    need = np.minimum(everything.need - everything.held(bought), shares.column_sums())
    is_open = need > MET
    shares = shares.keep_columns(is_open)
    helps = np.flatnonzero(shares.reduce_rows(shares.entries()) > 0)
    cost, weight = everything.cost[offered[helps]], everything.weight[is_open]
    return offered[helps], Purchases(shares.take(helps), cost, weight, need[is_open])


def _richness(problem: Problem) -> np.ndarray:
    """Each parcel's weighted share of every species' total, for its cost. It ranks what the targets don't."""
    goals = problem.per_future
    worth = goals.amounts.dot(goals.reward / np.where(goals.is_found, goals.total, 1))
    return worth / np.where(problem.cost > 0, problem.cost, 1)


def _worst_shares(purchases: Purchases, order: np.ndarray) -> np.ndarray:
    """A need only falls, so the greatest after a purchase is the most that a later one finds or leaves."""
    greatest, left = [], purchases.need
    for rows, need in purchases.walk(order):
        greatest.append(rows.reduce_rows(need, np.maximum))
        left = left - rows.column_sums()
    return 1 - np.maximum.accumulate(np.append(np.concatenate(greatest), left.max(initial=0))[::-1])[::-1]


def _tidy(shares: np.ndarray) -> np.ndarray:
    return np.where(shares >= 1 - MET, 1.0, shares.clip(0))
