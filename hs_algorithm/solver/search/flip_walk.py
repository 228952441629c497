"""Improve a selection of any model by adding or dropping one or two parcels at a time.

The walk may break a row, at a penalty that rises while the row is broken and falls while it holds. So it
sways across the edge of what is allowed, and keeps the best allowed selection that it passes.
"""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..model.charges import Charges
from ..model.limits import ROUNDING
from ..model.model import FULL, Model
from ..model.sparse import Sparse
from .incumbent import Incumbent

RISE, FALL = 1.4, 0.9  # of a row's penalty, per step that the row is broken or holds
FIRST_PENALTY = 1.5  # times the row's dual
SURPLUS_CREDIT = 0.4  # of the dual, at most: a surplus is worth something, as it can be spent later
PARTIAL_CREDIT = 0.7  # for progress toward an all-or-nothing target
LEAST_TENURE, TENURE_SPAN = 2, 6  # steps for which a flipped parcel may not flip back
MENDING_STEPS = 160  # beyond its patience, for a walk to reach its first allowed selection
PRICED_ENTRIES = 15_000  # per step, in looking for the second flip of two
LEAST_FIRSTS, MOST_FIRSTS = 3, 16  # first flips for which that is done


class Prices(NamedTuple):
    rows: np.ndarray  # above zero, for each goal and side
    merit: float  # of a unit of it, where a preference makes it a row


class FlipWalk:
    def __init__(self, incumbent: Incumbent, model: Model, prices: Prices) -> None:
        self.incumbent, self.model = incumbent, model
        sides = model.limits.sides
        self.supply = model.shares.beside(sides.supply)
        self.need = np.append(np.full(model.shares.width, FULL), sides.need - ROUNDING)
        self.is_hard = np.append(model.required, np.ones(len(sides.need), bool))
        self.prices = Prices(prices.rows * self.is_hard, prices.merit)
        self.reward = np.append(model.reward, np.zeros(len(sides.need))) if model.reward.any() else None

    def improve(self, start: np.ndarray, movable: np.ndarray, patience: int) -> np.ndarray:
        """The best selection met, moving only `movable`; `start` if none that is allowed was met."""
        incumbent, rng = self.incumbent, self.incumbent.rng
        is_in = np.zeros(len(self.model), bool)
        is_in[start] = True
        state = _State(self, is_in, movable, SURPLUS_CREDIT * rng.random())
        free_at = np.zeros(len(movable), np.intp)  # the step from which each parcel may move again
        best_value, last_gain = -math.inf, MENDING_STEPS
        for step in itertools.count(1):
            value = state.settle()
            if value > -math.inf and value > best_value + incumbent.resolution.noise(value):
                is_in[movable], best_value, last_gain = state.direction < 0, value, step
            if step - last_gain > patience or best_value >= incumbent.bound or not len(movable):
                break
            incumbent.clock.check()
            if (free_at > step).all():
                free_at[:] = 0
            for slot in state.best_move(np.where(free_at > step, -math.inf, 0.0)):
                state.flip(slot)
                free_at[slot] = step + LEAST_TENURE + int(TENURE_SPAN * rng.random())
        return np.flatnonzero(is_in)


class _State:
    """Where a walk stands. Its arrays by parcel follow `movable`."""

    def __init__(self, walk: FlipWalk, is_in: np.ndarray, movable: np.ndarray, surplus_credit: float) -> None:
        model, prices = walk.model, walk.prices
        self._walk, self._model = walk, model
        self._supply = walk.supply.take(movable)
        self._dense = self._supply.dense()
        self._reach = 2 * np.abs(self._dense).max(axis=0, initial=0)  # of two flips, on each row
        self._lack = walk.need - walk.supply.take(np.flatnonzero(is_in)).column_sums()
        self.direction = np.where(is_in[movable], -1.0, 1.0)  # of each parcel's next flip
        self._charges = _Running(model.charges, is_in, movable)
        self._preferred = _Running(model.preference.charges, is_in, movable) if model.preference else None
        self._floor = model.preference.floor if model.preference else -math.inf
        self._penalty = Prices(FIRST_PENALTY * prices.rows, FIRST_PENALTY * prices.merit)
        self._credit = Prices(surplus_credit * prices.rows, surplus_credit * prices.merit)
        self._surplus_worth, self._worth = self._dense @ self._credit.rows, self._dense @ prices.rows
        self._merit = 0.0

    def settle(self) -> float:
        """Adjust the penalties to the rows that are broken. Returns the value, or -inf if any are."""
        model, prices, penalty = self._model, self._walk.prices, self._penalty
        self._merit = model.offset - self._charges.total
        if self._walk.reward is not None:
            self._merit += model.reward @ model.credit(FULL - self._lack[: len(model.reward)])
        is_broken, is_below = (self._lack > 0) & self._walk.is_hard, self._merit < self._floor
        self._penalty = Prices(
            np.where(is_broken, RISE * penalty.rows, np.maximum(FALL * penalty.rows, prices.rows)),
            RISE * penalty.merit if is_below else max(FALL * penalty.merit, prices.merit),
        )
        if is_below or is_broken.any():
            return -math.inf
        return -self._preferred.total if self._preferred else self._merit

    def flip(self, slot: int) -> None:
        sign = self.direction[slot]
        self._lack -= sign * self._dense[slot]
        self.direction[slot] = -sign
        for charges in filter(None, (self._charges, self._preferred)):
            charges.flip(slot, sign)

    def best_move(self, barred: np.ndarray) -> tuple[int, ...]:
        """The best single flip, or the best second flip after one of a few likely first ones.

        barred: -inf for each parcel that may not move, and 0 for the others.
        """
        rows = np.flatnonzero(self._lack > -self._reach)
        ranges = self._supply.transposed.take(rows)
        score, gain = (each[0] for each in self._scores(rows, ranges, None, np.zeros(1)))
        score += barred
        single = int(score.argmax())
        count = min(max(PRICED_ENTRIES // (len(ranges.columns) + len(score)), LEAST_FIRSTS), MOST_FIRSTS)
        if count >= len(score):
            firsts = np.arange(len(score))
        else:
            # A flip that breaks a row can still be half of the best swap, so rank it as if rows could bend.
            promise = self.direction * self._worth + barred
            promise += self._walk.prices.merit * gain if self._preferred else gain
            if self._preferred:
                promise -= self.direction * self._preferred.marginal
            loss = np.maximum(-promise, 0) + 1e-300
            loss += np.partition(loss, count)[count]
            firsts = np.argpartition(loss * self._walk.incumbent.rng.exponential(size=len(loss)), count)[
                :count
            ]
            firsts[0] = single
        both = self._scores(rows, ranges, firsts, gain[firsts])[0]
        both += barred
        both += score[firsts, None]
        both[np.arange(len(firsts)), firsts] = -math.inf
        row, second = divmod(int(both.argmax()), len(score))
        return (int(firsts[row]), second) if both[row, second] > score[single] else (single,)

    def _scores(
        self, rows: np.ndarray, ranges: Sparse, firsts: np.ndarray | None, gained: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Firsts x parcels: what a flip adds to the penalised value after each first flip, and to the merit.

        rows, ranges: those that two flips could break, and their entries. gained: the first flips' merit.
        """
        direction, reward = self.direction, self._walk.reward
        lack = self._lack[None, rows]
        if firsts is not None:
            lack = lack - direction[firsts, None] * self._dense[firsts][:, rows]
        before = lack.repeat(ranges.lengths, axis=1)
        after = before - direction.take(ranges.columns) * ranges.entries()
        relief = np.maximum(before, 0) - np.maximum(after, 0)
        cells = (np.arange(len(lack))[:, None] * len(direction) + ranges.columns).ravel()

        def by_parcel(per_entry: np.ndarray, per_row: np.ndarray) -> np.ndarray:
            terms = (per_entry * ranges.per_entry(per_row[rows])).ravel()
            return np.bincount(cells, terms, len(lack) * len(direction)).reshape(len(lack), -1)

        score = by_parcel(relief, self._penalty.rows - self._credit.rows) + direction * self._surplus_worth
        gain = -direction * self._charges.marginal_after(firsts, direction)
        if reward is not None:
            if self._model.is_stepwise:
                relief = PARTIAL_CREDIT * relief + (1 - PARTIAL_CREDIT) * (1.0 * (before > 0) - (after > 0))
            gain += by_parcel(relief, reward)
        if not self._preferred:
            return score + gain, gain
        below = self._floor - self._merit - gained[:, None]
        score += self._credit.merit * gain - direction * self._preferred.marginal_after(firsts, direction)
        score += (self._penalty.merit - self._credit.merit) * (
            np.maximum(below, 0) - np.maximum(below - gain, 0)
        )
        return score, gain


class _Running:
    """The total of some charges, and what each movable parcel adds to it, kept up through flips."""

    def __init__(self, charges: Charges, is_in: np.ndarray, movable: np.ndarray) -> None:
        self.total = charges.total(np.flatnonzero(is_in))
        self.marginal = charges.marginal(is_in)[movable]
        self._neighbours = charges.pairs.among(movable).neighbours

    def marginal_after(self, firsts: np.ndarray | None, direction: np.ndarray) -> np.ndarray:
        if firsts is None:
            return self.marginal[None]
        return self.marginal - 2 * direction[firsts, None] * self._neighbours.take(firsts).dense()

    def flip(self, slot: int, sign: float) -> None:
        self.total += sign * self.marginal[slot]
        self.marginal[self._neighbours.row(slot)] -= 2 * sign * self._neighbours.row_values(slot)
