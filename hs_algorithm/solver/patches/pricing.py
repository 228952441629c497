"""What each parcel would gain or lose by being added or dropped, kept up as a selection changes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..bounds.program import above_zero
from ..model.credit import ALL_OR_NOTHING, FULL
from ..model.limits import ROUNDING
from ..model.model import Model
from ..model.sparse import NOTHING, Sparse
from ..search.state import Curve, State, entry_gains, up_to_need

MOST_SURPLUS_CREDIT = 0.8  # of its price: a surplus can be spent later, if the parcels hold small shares
LEARNING_RATE = 0.02  # of a row's price, toward what mending the row has just cost
DEAREST_LESSON = 3.0  # times the price: one dear parcel says little
DECAY, ROOM_TO_SPARE = 0.99, 1.5  # of the price of a row with a surplus of so many of its largest entries
DENSE_CELLS, SPARSITY = 4_000_000, 12  # a table is kept in full if it has at most so many, and per entry
PRICE_RANGE = 1e4  # how far a price may move from where it started


class Effects(NamedTuple):
    """Of flipping each of some parcels."""

    gain: np.ndarray  # in value
    relief: np.ndarray  # in what the rows that must hold lack, at their prices
    worth: np.ndarray  # the gain, with all that it supplies and uses counted at those prices


class GoalGains:
    """What flipping each parcel gains from some goals. Only those that have changed are counted again."""

    def __init__(
        self, shares: Sparse, curve: Curve, has_whole_weights: bool, is_curved: bool = False
    ) -> None:
        self._ranges = shares.transposed
        self._curve = curve
        self.largest = self._ranges.reduce_rows(self._ranges.entries(), np.maximum)
        # Further from the target than one parcel's share, a straight curve gives each parcel the same gain.
        self._near = 0.0 if is_curved else FULL - ROUNDING - self.largest, 1 + self.largest
        self._table = None  # the ranges again, where they are quicker to read in full
        cells = len(shares) * shares.width
        if shares.values is None and cells <= min(DENSE_CELLS, SPARSITY * len(shares.columns)):
            self._table = self._ranges.dense(np.float32 if has_whole_weights else np.float64)
        self._gains = np.zeros((2, len(shares)))  # if it were added, and if it were dropped
        self._held, self._weight = np.zeros((2, shares.width))  # as they were last counted

    def of(
        self, parcels: np.ndarray | slice, is_in: np.ndarray, held: np.ndarray, weight: np.ndarray
    ) -> np.ndarray:
        held = np.minimum(np.maximum(held, self._near[0]), self._near[1])
        changed = ((held != self._held) | (weight != self._weight)).nonzero()[0]
        if len(changed):
            helds = np.array([held[changed], self._held[changed]])
            self._count(changed, helds, np.array([weight[changed], -self._weight[changed]]))
            self._held = held
            self._weight = weight.copy()
        return np.where(is_in, self._gains[1][parcels], self._gains[0][parcels])

    def _count(self, goals: np.ndarray, held: np.ndarray, weight: np.ndarray) -> None:
        """held, weight: the present case of each goal, and the one to take back, whose weight is negative."""
        if self._ranges.values is not None:
            own = self._ranges.take(goals)
            for gains, change in zip(self._gains, (own.entries(), -own.entries())):
                terms = entry_gains(own, held, weight, self._curve, change)
                gains += np.bincount(own.columns, terms[0] + terms[1], len(gains))
            return
        less, now, more = self._curve(np.array([held - 1, held, held + 1]))
        terms = ((np.array([more, less]) - now) * weight).sum(axis=1)
        if self._table is not None:
            self._gains += terms.astype(self._table.dtype) @ self._table.take(goals, axis=0)
        else:
            own = self._ranges.take(goals)
            self._gains += [own.column_sums(term) for term in terms]


class PricedState(State):
    """Starts from the empty selection. A row that must hold has a price, which follows its cost to mend."""

    def __init__(self, model: Model, prices: np.ndarray) -> None:
        """prices: see `Program.row_prices`."""
        super().__init__(model, NOTHING)
        self.prices = prices * self.is_hard
        self._price_range = self.prices / PRICE_RANGE, self.prices * PRICE_RANGE
        self._learned = self.prices.copy()
        self._largest = np.full(len(prices), np.inf)
        self._largest[self.sides] = np.abs(self._side_supply).max(axis=0, initial=0)
        self._required = self._rewarded = None
        if model.required.any():
            self._required = GoalGains(model.shares, lambda held: ALL_OR_NOTHING.guide(held, 1.0), False)
            self._largest[self.goals] = self._required.largest
        if self._has_rewards:
            is_whole = not (model.reward % 1).any() and model.reward.sum() < 2**20
            self._rewarded = GoalGains(model.shares, self.credit(), is_whole, model.is_curved)
        self.reprice()

    def violation(self) -> float:
        """What the rows lack, at their prices. 0 if all hold."""
        return float(np.maximum(self.lack(), 0) @ self.prices)

    def effects(self, parcels: np.ndarray | slice) -> Effects:
        is_in, surplus = self.is_in[parcels], -self.lack()
        sign = 1.0 - 2.0 * is_in
        gain = -sign * self.charges.marginal[parcels]
        if self._rewarded is not None:
            gain += self._rewarded.of(parcels, is_in, self.held, self.model.reward)
        worth, relief = sign * self._surplus_worth[parcels], np.zeros(len(sign))
        if len(of_sides := surplus[self.sides]):
            after = up_to_need(of_sides + sign[:, None] * self._side_supply[parcels])
            relief = (after - up_to_need(of_sides)) @ self.prices[self.sides]
        if self._required is not None:
            of_goals = self._required.of(parcels, is_in, self.held, self.prices[self.goals])
            relief += of_goals
            worth += self._relief_credit * of_goals
        if self.model.preference:
            relief += self.prices[-1] * (up_to_need(surplus[-1] + gain) - min(surplus[-1], 0))
            worth += self.prices[-1] * gain
            gain = -sign * self.minimised.marginal[parcels]
        return Effects(gain, relief, worth + gain)

    def means(self) -> float:
        """All that the upper limits allow, at their prices; infinite if no limit is on every parcel."""
        is_cap = (self._side_supply < 0).mean(axis=0) > 0.5
        allowed = -self.need[self.sides][is_cap] @ self.prices[self.sides][is_cap]
        return float(allowed) if allowed > 0 and not self.model.minimised else math.inf

    def learn(self, rows: np.ndarray, ratio: float) -> None:
        """Mending these rows cost `ratio` times their price."""
        self._learned[rows] *= 1 + LEARNING_RATE * (min(max(ratio, 0), DEAREST_LESSON) - 1)

    def reprice(self) -> None:
        """Put what was learned into effect."""
        self._learned[self.lack() < -ROOM_TO_SPARE * self._largest] *= DECAY
        self.prices[:] = self._learned = np.clip(self._learned, *self._price_range)
        model, of_goals, of_sides = self.model, self.prices[self.goals], self.prices[self.sides]
        self._surplus_worth = self._side_supply @ of_sides
        if self._required is not None:
            credited = MOST_SURPLUS_CREDIT * (1 - self._required.largest) * of_goals
            self._surplus_worth += model.shares.dot(credited)
            self._relief_credit = 1 - credited.sum() / of_goals.sum()
        outlay = model.minimised.usual + np.maximum(-self._side_supply, 0) @ of_sides
        if model.preference:
            outlay += self.prices[-1] * model.charges.usual
        self.outlay = above_zero(outlay)  # what each parcel costs and uses, whatever it holds
