"""What each parcel would gain or lose by being added or dropped, kept up as a selection changes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..bounds.program import OUTLINE_SHARE, above_zero
from ..model.charges import Charges
from ..model.limits import ROUNDING
from ..model.model import FULL, Model
from ..model.sparse import Sparse

PARTIAL_CREDIT = 0.7  # for progress toward an all-or-nothing target
MOST_SURPLUS_CREDIT = 0.8  # of its price: a surplus can be spent later, if the parcels hold small shares
LEARNING_RATE = 0.02  # of a row's price, toward what mending the row has just cost
DEAREST_LESSON = 3.0  # times the price: one dear parcel says little
DECAY = 0.99  # of the price of a row that has room to spare
DENSE_CELLS, SPARSITY = 4_000_000, 12  # a table is kept in full if it has at most so many, and per entry
PRICE_RANGE = 1e4  # how far a price may move from where it started


class Effects(NamedTuple):
    """Of flipping each of some parcels."""

    gain: np.ndarray  # in value
    relief: np.ndarray  # in what the rows that must hold lack, at their prices
    worth: np.ndarray  # the gain, with all that it supplies and uses counted at those prices


class Tally:
    """What some goals lack, and how much of that each parcel would make up or give up."""

    def __init__(
        self, shares: Sparse, lack: np.ndarray, weight: np.ndarray, is_stepwise: bool, is_fixed: bool
    ) -> None:
        """is_fixed: whether the weights stay as they are."""
        self.shares, self.lack, self.weight, self._is_stepwise = shares, lack, weight, is_stepwise
        self._ranges = shares.transposed
        self.largest = self._ranges.reduce_rows(self._ranges.entries(), np.maximum)
        self._table = None  # the ranges again, where they are quicker to read in full
        if shares.values is None and len(shares) * shares.width <= min(
            DENSE_CELLS, SPARSITY * len(shares.columns)
        ):
            is_exact = is_fixed and not (weight % 1).any() and weight.sum() < 2**20
            self._table = self._ranges.dense(np.float32 if is_exact else np.float64)
        self._relief = np.zeros((2, len(shares)))  # if it were added, and if it were dropped
        self._counted_lack, self._counted_weight = np.zeros((2, shares.width))

    def flip(self, parcel: int, sign: float) -> None:
        self.lack[self.shares.row(parcel)] -= sign * self.shares.row_values(parcel)

    def relief(self, parcels: np.ndarray | slice, is_in: np.ndarray) -> np.ndarray:
        self._catch_up()
        return np.where(is_in, self._relief[1][parcels], self._relief[0][parcels])

    def _catch_up(self) -> None:
        """Count again only the goals that are near their target and have changed."""
        lack = np.maximum(np.minimum(self.lack, self.largest + ROUNDING), -self.largest)
        changed = ((lack != self._counted_lack) | (self.weight != self._counted_weight)).nonzero()[0]
        if not len(changed):
            return
        lacks = np.array([lack[changed], self._counted_lack[changed]])
        weights = np.array([self.weight[changed], -self._counted_weight[changed]])
        self._counted_lack, self._counted_weight = lack, self.weight.copy()
        if self._table is not None:
            terms = np.array(self._terms(lacks, weights, 1.0), self._table.dtype)
            self._relief += terms @ self._table.take(changed, axis=0)
            return
        own = self._ranges.take(changed)
        if own.values is None:
            by_entry = [own.per_entry(term) for term in self._terms(lacks, weights, 1.0)]
        else:
            lacks, weights = lacks.repeat(own.lengths, axis=1), weights.repeat(own.lengths, axis=1)
            by_entry = self._terms(lacks, weights, own.values)
        for relief, term in zip(self._relief, by_entry):
            relief += np.bincount(own.columns, term, len(relief))

    def _terms(self, lack: np.ndarray, weight: np.ndarray, share: np.ndarray | float) -> list[np.ndarray]:
        """For adding and for dropping: the present term of each entry, less the one that was counted."""
        terms, short = [], np.maximum(lack, 0)
        for after in lack - share, lack + share:
            relief = short - np.maximum(after, 0)
            if self._is_stepwise:
                relief = PARTIAL_CREDIT * relief + (1 - PARTIAL_CREDIT) * (1.0 * (lack > 0) - (after > 0))
            relief *= weight
            terms.append(relief[0] + relief[1])
        return terms


class Account:
    """The total of some charges, and what each parcel adds to it."""

    def __init__(self, charges: Charges) -> None:
        self.total, self.marginal = charges.base, charges.each + charges.pairs.outline
        self.pairs = charges.pairs.neighbours if len(charges.pairs) else None

    def flip(self, parcel: int, sign: float) -> None:
        self.total += sign * self.marginal.item(parcel)
        if self.pairs is not None:
            self.marginal[self.pairs.row(parcel)] -= 2 * sign * self.pairs.row_values(parcel)


class Ledger:
    """Starts from the empty selection.

    The rows that must hold are the required goals, the sides of the limits, and a preference's floor.
    Each has a price, which follows what it costs to mend the row.
    """

    def __init__(self, model: Model, prices: np.ndarray) -> None:
        """prices: see `Program.row_prices`."""
        prices = prices[np.append(model.required, np.ones(len(prices) - model.shares.width, bool))]
        self.model, self.prices = model, prices.copy()
        self._price_range = prices / PRICE_RANGE, prices * PRICE_RANGE
        self._learned = prices.copy()
        supply, need = model.limits.sides
        count = int(model.required.sum())
        self._goals, self._sides = slice(count), slice(count, count + len(need))
        self._supply = supply.as_dense
        self.lack = np.concatenate([np.full(count, FULL), need - ROUNDING, [0.0] * bool(model.preference)])
        self._required = self._rewarded = None
        self._largest = np.full(len(prices), np.inf)
        self._largest[self._sides] = np.abs(self._supply).max(axis=0, initial=0)
        self._surplus_credit = 0.0
        if count:
            shares = model.shares.keep_columns(model.required)
            self._required = Tally(
                shares, self.lack[:count], self.prices[:count], is_stepwise=False, is_fixed=False
            )
            self._largest[:count] = self._required.largest
            self._surplus_credit = MOST_SURPLUS_CREDIT * (1 - self._required.largest)
        if model.reward.any():
            lack = np.full(model.shares.width, FULL)
            self._rewarded = Tally(model.shares, lack, model.reward, model.is_stepwise, is_fixed=True)
        self._charges = Account(model.charges)
        self.minimised = Account(model.preference.charges) if model.preference else self._charges
        self._books = [book for book in (self._required, self._rewarded, self._charges) if book is not None]
        self._books += [self.minimised] * bool(model.preference)
        self.reprice()

    def flip(self, parcel: int, sign: float) -> None:
        for book in self._books:
            book.flip(parcel, sign)
        self.lack[self._sides] -= sign * self._supply[parcel]

    def merit(self) -> float:
        merit = self.model.offset - self._charges.total
        if self._rewarded is not None:
            merit += float(self.model.reward @ self.model.credit(FULL - self._rewarded.lack))
        return merit

    def value(self) -> float:
        return -self.minimised.total if self.model.preference else self.merit()

    def violation(self) -> float:
        """What the rows lack, at their prices. 0 if all hold."""
        if self.model.preference:
            self.lack[-1] = self.model.preference.floor - self.merit()
        return float(np.maximum(self.lack, 0) @ self.prices)

    def effects(self, parcels: np.ndarray | slice, is_in: np.ndarray) -> Effects:
        """is_in: for these parcels. Call `violation` first."""
        sign = 1.0 - 2.0 * is_in
        gain = -sign * self._charges.marginal[parcels]
        if self._rewarded is not None:
            gain += self._rewarded.relief(parcels, is_in)
        lack, worth = self.lack[self._sides], sign * self._credit[parcels]
        if len(lack):
            after = np.maximum(lack - sign[:, None] * self._supply[parcels], 0)
            relief = (np.maximum(lack, 0) - after) @ self.prices[self._sides]
        else:
            relief = np.zeros(len(sign))
        if self._required is not None:
            of_goals = self._required.relief(parcels, is_in)
            relief += of_goals
            worth += self._relief_credit * of_goals
        if self.model.preference:
            relief += self.prices[-1] * (max(self.lack[-1], 0) - np.maximum(self.lack[-1] - gain, 0))
            worth += self.prices[-1] * gain
            gain = -sign * self.minimised.marginal[parcels]
        return Effects(gain, relief, worth + gain)

    def means(self) -> float:
        """All that the upper limits allow, at their prices; infinite if no limit is on every parcel."""
        is_cap = (self._supply < 0).mean(axis=0) > 0.5
        allowed = -self.model.limits.sides.need[is_cap] @ self.prices[self._sides][is_cap]
        return float(allowed) if allowed > 0 and not self.model.minimised else math.inf

    def learn(self, rows: np.ndarray, ratio: float) -> None:
        """Mending these rows cost `ratio` times their price."""
        self._learned[rows] *= 1 + LEARNING_RATE * (min(max(ratio, 0), DEAREST_LESSON) - 1)

    def reprice(self) -> None:
        """Put what was learned into effect."""
        self._learned[self.lack < -1.5 * self._largest] *= DECAY
        self.prices[:] = self._learned = np.clip(self._learned, *self._price_range)
        model, of_sides = self.model, self.prices[self._sides]
        self._credit = self._supply @ of_sides
        if self._required is not None:
            of_goals = self.prices[self._goals]
            credited = self._surplus_credit * of_goals
            self._credit += self._required.shares.dot(credited)
            self._relief_credit = 1 - credited.sum() / of_goals.sum()
        outlay = _usual_charge(model.minimised) + np.maximum(-self._supply, 0) @ of_sides
        if model.preference:
            outlay += self.prices[-1] * _usual_charge(model.charges)
        self.outlay = above_zero(outlay)  # what each parcel costs and uses, whatever it holds


def _usual_charge(charges: Charges) -> np.ndarray:
    return np.maximum(charges.each + OUTLINE_SHARE * charges.pairs.outline, 0)
