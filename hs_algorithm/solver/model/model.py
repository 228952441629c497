"""The problem as the methods see it: open choices only, and every target scaled to 1."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..problem.problem import TARGET_TOLERANCE, Problem
from .sparse import Sparse

NOTHING = np.zeros(0, np.intp)
ROUNDING = 1e-12  # sums of the same shares differ by less than this, whatever their order
FULL = 1 - ROUNDING  # a species is covered once its shares add up to this


@dataclass(frozen=True, eq=False)
class Model:
    """A selection is an array of row numbers. Its value is its score or, for a minimum set, minus its cost.

    A model made by `restrict` is part of a whole one: `lift` carries its selections back, and its
    values are those of the lifted selections.
    """

    shares: Sparse  # parcels x species: the part of the species' target that the parcel supplies
    weight: np.ndarray
    cost: np.ndarray
    max_parcels: float
    budget: float
    min_set: bool
    ids: np.ndarray  # each parcel's row in the whole model
    fixed: np.ndarray  # rows of the whole model that every selection includes
    offset: float  # the value of what is already decided; -inf if no selection is feasible

    @classmethod
    def from_problem(cls, problem: Problem, rng: np.random.Generator) -> tuple[Model, np.ndarray]:
        """The whole model, and each of its parcels' position in the problem."""
        min_set = problem.objective == "min_set"
        held = problem.held(problem.is_locked_in)
        covered = problem.covered(held)
        is_open = problem.covered(problem.available) & ~covered & (min_set | (problem.weight > 0))
        parcels_left, money_left = problem.limits_left()

        # Shuffled, so that ties fall by the seed and not by row order.
        is_free = ~problem.is_locked_in & ~problem.is_locked_out & (problem.cost <= money_left)
        positions = rng.permutation(np.flatnonzero(is_free)) if parcels_left >= 1 else NOTHING
        amounts = problem.holdings.take(positions).keep_columns(is_open)
        needed = (problem.target * (1 - TARGET_TOLERANCE) - held)[is_open]
        shares = _scaled(amounts, _rounded_up(amounts, needed))

        cost = problem.cost[positions]
        if len(cost) and cost.min() == cost.max() > 0 and money_left < math.inf:
            parcels_left, money_left = min(parcels_left, money_left // cost[0]), math.inf
        locked_cost = math.fsum(problem.cost[problem.is_locked_in].tolist())
        offset = -locked_cost if min_set else math.fsum(problem.weight[covered].tolist())
        weight = np.ones(shares.width) if min_set else problem.weight[is_open]
        rows = np.arange(len(positions))
        return cls(shares, weight, cost, parcels_left, money_left, min_set, rows, NOTHING, offset), positions

    def __len__(self) -> int:
        return len(self.cost)

    @property
    def by_presence(self) -> bool:
        """Whether any one occurrence covers its species."""
        return self.shares.values is None

    @cached_property
    def has_costs(self) -> bool:
        return bool(len(self) and self.cost.min() < self.cost.max())

    @cached_property
    def limits(self) -> list[tuple[np.ndarray, float]]:
        """What each parcel uses of each limit that can bind, and how much of it there is."""
        both = (np.ones(len(self)), self.max_parcels), (self.cost, self.budget)
        return [(usage, capacity) for usage, capacity in both if 0 < capacity < usage.sum()]

    @cached_property
    def usage(self) -> np.ndarray:
        """Limits x parcels: the part of each limit that each parcel uses."""
        return np.reshape(
            [usage / capacity for usage, capacity in self.limits], (len(self.limits), len(self))
        )

    def held(self, selected: np.ndarray) -> np.ndarray:
        return self.shares.take(selected).column_sums()

    def spent(self, selected: np.ndarray) -> float:
        return math.fsum(self.cost[selected].tolist())

    def value(self, selected: np.ndarray) -> float:
        """-inf for a selection that breaks a limit, or a minimum set that misses a species."""
        spent = self.spent(selected)
        if len(selected) > self.max_parcels or spent > self.budget:
            return -math.inf
        covered = self.held(selected) >= FULL
        if self.min_set:
            return self.offset - spent if covered.all() else -math.inf
        return self.offset + math.fsum(self.weight[covered].tolist())

    def within_limits(self, ranked: np.ndarray) -> np.ndarray:
        """As many of the first parcels as the limits allow."""
        ranked = ranked[: int(min(self.max_parcels, len(ranked)))]
        return ranked if self.budget == math.inf else ranked[self.cost[ranked].cumsum() <= self.budget]

    def strip(self, selected: np.ndarray) -> np.ndarray:
        """Without the parcels that add nothing, the dearest going first."""
        own = self.shares.take(selected)
        held, shares = own.column_sums(), own.entries()
        held[held < FULL] = math.inf  # progress toward a target that is not met counts for nothing
        keep = own.reduce_rows(held[own.columns] - shares < FULL, np.logical_or).astype(bool)
        spare = np.flatnonzero(~keep)
        for slot in spare[np.argsort(-self.cost[selected[spare]], kind="stable")].tolist():
            species = own.row(slot)
            without = held[species] - own.row_values(slot)
            if (without >= FULL).all():
                held[species] = without
            else:
                keep[slot] = True
        return np.sort(selected[keep])

    def lift(self, selected: np.ndarray) -> np.ndarray:
        return np.concatenate([self.fixed, self.ids[selected]])

    def locate(self, lifted: np.ndarray) -> np.ndarray:
        """The rows here of those parcels of the whole model that are still open."""
        return np.flatnonzero(np.isin(self.ids, lifted))

    def restrict(self, free: np.ndarray, fixed: np.ndarray = NOTHING) -> Model:
        """The choice that is left among `free`, once `fixed` are taken and all others refused."""
        spent = self.spent(fixed)
        max_parcels, budget = self.max_parcels - len(fixed), self.budget - spent
        free = free[self.cost[free] <= budget] if max_parcels >= 1 else NOTHING
        shares, held = self.shares.take(free), self.held(fixed)
        covered = held >= FULL
        reach = shares.column_sums()
        if not self.by_presence and max_parcels < len(free):
            reach = np.minimum(reach, max_parcels * shares.column_maxima(shares.entries()))
        is_open = ~covered & (held + reach >= FULL)
        shares = shares.keep_columns(is_open)
        if not self.by_presence:
            shares = _scaled(shares, 1 - held[is_open])
        useful = np.flatnonzero(shares.lengths)
        if len(useful) < len(free):
            free, shares = free[useful], shares.take(useful)

        gained = -spent if self.min_set else math.fsum(self.weight[covered].tolist())
        if max_parcels < 0 or budget < 0 or (self.min_set and not (covered | is_open).all()):
            gained = -math.inf
        return replace(
            self,
            shares=shares,
            weight=self.weight[is_open],
            cost=self.cost[free],
            max_parcels=max_parcels,
            budget=budget,
            ids=self.ids[free],
            fixed=self.lift(fixed),
            offset=self.offset + gained,
        )


def _rounded_up(amounts: Sparse, needed: np.ndarray) -> np.ndarray:
    """Whole amounts meet a target of 2.5 only at 3, and saying so tightens the bound."""
    is_whole = np.ones(len(needed), bool)
    if amounts.values is not None:
        is_whole[amounts.columns[amounts.values % 1 > 0]] = False
    return np.where(is_whole, np.maximum(needed, np.ceil(needed) * (1 - TARGET_TOLERANCE)), needed)


def _scaled(amounts: Sparse, needed: np.ndarray) -> Sparse:
    if amounts.values is None and (needed <= 1).all():
        return amounts
    return amounts.with_values(np.minimum(amounts.entries() / needed[amounts.columns], 1.0))
