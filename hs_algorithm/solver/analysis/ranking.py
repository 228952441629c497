"""Every parcel ranked, so that any top share of the land is a balanced plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..clock import Clock, Stop
from ..problem.problem import Problem
from .ordering.purchases import Purchases
from .ordering.sorting import balanced_order, sums_by_stage

PERCENTS = 100


@dataclass(frozen=True, eq=False)
class Ranking:
    """Row k of `held` and `cost` is for the parcels that lie wholly in the top k% of the area."""

    order: np.ndarray  # positions, the best first
    rank: np.ndarray  # by parcel: the share of the area that is no better, so 1 for the best
    species: np.ndarray  # of each goal that counts: found somewhere, and of a weight above 0
    weight: np.ndarray
    held: np.ndarray  # percents x goals, as shares of each one's total
    cost: np.ndarray

    @property
    def mean_share(self) -> np.ndarray:
        return self.held @ self.weight / self.weight.sum()

    @property
    def worst_share(self) -> np.ndarray:
        return self.held.min(axis=1)


def rank_parcels(problem: Problem, area: np.ndarray, stop: Stop = None) -> Ranking:
    """By the problem's amounts, weights and costs. Locked-in parcels come first, and locked-out ones last.

    If it is stopped, the order is whole but less balanced.
    """
    goals = problem.replace(targets=100, target_unit="percent").goals
    if not goals.counts.any():
        raise InputError(tr("Every species has a weight of 0. Give at least one a weight above 0."))
    shares = goals.amounts.keep_columns(goals.counts).scaled(1 / goals.total[goals.counts])
    weight = goals.reward[goals.counts]
    cost = np.where(problem.is_locked_in, 1.0, problem.cost)  # already paid for
    tier = problem.is_locked_out.astype(np.int8) - problem.is_locked_in
    order = balanced_order(Purchases(shares, cost, weight, np.ones(len(weight))), tier, Clock(stop=stop))

    reached = np.empty(len(order))  # the share of the area that is as good or better
    reached[order] = area[order].cumsum() / area.sum()
    percent = np.ceil(np.round(reached * PERCENTS, 6)).astype(np.int64)
    rank = 1 - reached + area / area.sum()
    return Ranking(
        order,
        rank.clip(0, 1),
        goals.species[goals.counts],
        weight,
        sums_by_stage(shares, shares.cells(percent), PERCENTS + 1).cumsum(axis=0).clip(0, 1),
        np.bincount(percent, problem.cost * ~problem.is_locked_in, PERCENTS + 1).cumsum(),
    )
