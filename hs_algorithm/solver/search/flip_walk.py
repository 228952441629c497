"""Improve a selection of any model by adding or dropping one or two parcels at a time: a tabu search.

The walk may break a row, at a penalty that rises while the row is broken and falls while it holds. So it
sways across the edge of what is allowed, and keeps the best allowed selection that it passes.
"""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple

import numpy as np

from ..model.charges import RunningTotal
from ..model.model import Model
from ..model.sparse import Sparse
from .incumbent import Incumbent
from .state import Curve, State, entry_gains, up_to_need

RISE, FALL = 1.4, 0.9  # of a row's penalty, per step that the row is broken or holds
# With hundreds of rows there is always a fresh one that is cheap to break. So once a walk has kept
# breaking some for so many steps, the least penalty of every row rises too.
ASTRAY, RECALL = 20, 1.2
FIRST_PENALTY = 1.5  # times the row's price
SURPLUS_CREDIT = 0.4  # of the price, at most: a surplus is worth something, as it can be spent later
LEAST_TENURE, TENURE_SPAN = 2, 6  # steps for which a flipped parcel may not flip back
PATIENCE = 40  # steps without a gain
MENDING_STEPS = 160  # beyond that, for a walk to reach its first allowed selection
PRICED_ENTRIES = 15_000  # per step, in looking for the second flip of two
LEAST_FIRSTS, MOST_FIRSTS = 3, 16  # first flips for which that is done


def flip_walk(
    incumbent: Incumbent, model: Model, prices: np.ndarray, start: np.ndarray, movable: np.ndarray
) -> np.ndarray:
    """The best selection met, moving only `movable`; `start` if none that is allowed was met.

    prices: see `Program.row_prices`.
    """
    rng = incumbent.rng
    state = _Flips(model, start, movable, prices, rng)
    best = state.is_in.copy()
    best_value = -math.inf
    last_gain = MENDING_STEPS
    free_at = np.zeros(len(movable), np.intp)  # the step from which each parcel may move again
    for step in itertools.count(1):
        if state.adjust_penalties() and (value := state.value()) > best_value + incumbent.resolution.noise(
            value
        ):
            best[movable] = state.is_in[movable]
            best_value = value
            last_gain = step
        if step - last_gain > PATIENCE or best_value >= incumbent.bound or not len(movable):
            break
        incumbent.clock.check()
        if (free_at > step).all():
            free_at[:] = 0
        for slot in state.best_move(np.where(free_at > step, -math.inf, 0.0)):
            state.flip(movable[slot])
            free_at[slot] = step + LEAST_TENURE + int(TENURE_SPAN * rng.random())
    return np.flatnonzero(best)


class _Rows(NamedTuple):
    """Some rows that a move may change the worth of, all by one curve."""

    rows: np.ndarray
    ranges: Sparse  # those rows x the movable parcels
    supplied: np.ndarray
    weight: np.ndarray
    curve: Curve


class _Flips(State):
    """Its own arrays by parcel follow `movable`."""

    def __init__(
        self,
        model: Model,
        start: np.ndarray,
        movable: np.ndarray,
        prices: np.ndarray,
        rng: np.random.Generator,
    ) -> None:
        super().__init__(model, start)
        self._movable = movable
        self._rng = rng
        supply = model.shares.take(movable).beside(model.limits.sides.supply.take(movable))
        self._ranges = supply.transposed
        self._dense = supply.dense()
        self._reach = 2 * np.abs(self._dense).max(axis=0, initial=0)  # of two flips, on each row
        self._prices = prices * self.is_hard
        self._penalty = FIRST_PENALTY * self._prices
        self._least_penalty = self._prices.copy()
        self._steps_broken = 0
        self._surplus_price = SURPLUS_CREDIT * rng.random() * self._prices
        self._worth = self._dense @ self._prices[: supply.width]
        self._surplus_worth = self._dense @ self._surplus_price[: supply.width]
        self._pairs = {
            total: total.charges.pairs.among(movable).neighbours for total in (self.charges, self.minimised)
        }

    def adjust_penalties(self) -> bool:
        """To the rows that are broken. True if none is."""
        self._lack = self.lack()
        is_broken = (self._lack > 0) & self.is_hard
        self._steps_broken = self._steps_broken + 1 if is_broken.any() else 0
        if self._steps_broken > ASTRAY:
            self._least_penalty *= RECALL
        self._penalty = np.maximum(np.where(is_broken, RISE, FALL) * self._penalty, self._least_penalty)
        return not is_broken.any()

    def best_move(self, barred: np.ndarray) -> tuple[int, ...]:
        """The best single flip, or the best second flip after one of a few likely first ones.

        barred: -inf for each parcel that may not move, and 0 for the others.
        """
        self._direction = np.where(self.is_in[self._movable], -1.0, 1.0)
        hard, rewarded = self._rows_in_reach()
        score, gain = (each[0] for each in self._scores(hard, rewarded, None, np.zeros(1)))
        score += barred
        single = int(score.argmax())
        entries = sum(len(rows.ranges.columns) for rows in (hard, rewarded) if rows) + len(score)
        firsts = self._likely_firsts(
            min(max(PRICED_ENTRIES // entries, LEAST_FIRSTS), MOST_FIRSTS), gain + barred
        )
        if len(firsts) < len(score):
            firsts[0] = single
        both = self._scores(hard, rewarded, firsts, gain[firsts])[0]
        both += barred
        both += score[firsts, None]
        both[np.arange(len(firsts)), firsts] = -math.inf
        row, second = divmod(int(both.argmax()), len(score))
        return (int(firsts[row]), second) if both[row, second] > score[single] else (single,)

    def _rows_in_reach(self) -> tuple[_Rows, _Rows | None]:
        """Of those that must hold and those with a reward, the ones that two flips could leave short."""
        is_near = self._lack[: len(self._reach)] > -self._reach
        rows = np.flatnonzero(is_near & self.is_hard[: len(is_near)])
        weight = self._penalty[rows] - self._surplus_price[rows]
        hard = _Rows(rows, self._ranges.take(rows), -self._lack[rows], weight, up_to_need)
        if not self._has_rewards:
            return hard, None
        rows = np.flatnonzero(is_near[self.goals] & ~self.model.required)
        return hard, _Rows(
            rows, self._ranges.take(rows), self.held[rows], self.model.reward[rows], self.credit()
        )

    def _likely_firsts(self, count: int, gain: np.ndarray) -> np.ndarray:
        """A flip that breaks a row can still be half of the best swap, so rank it as if rows could bend."""
        if count >= len(gain):
            return np.arange(len(gain))
        if self.model.preference is not None:
            gain = self._prices[-1] * gain - self._charged(self.minimised, None)[0]
        loss = np.maximum(-gain - self._direction * self._worth, 0) + 1e-300
        loss += np.partition(loss, count)[count]
        return np.argpartition(loss * self._rng.exponential(size=len(loss)), count)[:count]

    def _scores(
        self, hard: _Rows, rewarded: _Rows | None, firsts: np.ndarray | None, gained: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Firsts x parcels: what a flip adds to the penalised value after each first flip, and to the merit.

        gained: what each first flip adds to the merit.
        """
        score = self._gains(hard, firsts) + self._direction * self._surplus_worth
        gain = -self._charged(self.charges, firsts)
        if rewarded is not None:
            gain += self._gains(rewarded, firsts)
        if self.model.preference is None:
            return score + gain, gain
        surplus = gained[:, None] - self._lack[-1]
        score += self._surplus_price[-1] * gain - self._charged(self.minimised, firsts)
        score += (self._penalty[-1] - self._surplus_price[-1]) * (
            up_to_need(surplus + gain) - up_to_need(surplus)
        )
        return score, gain

    def _gains(self, group: _Rows, firsts: np.ndarray | None) -> np.ndarray:
        direction, ranges, supplied = self._direction, group.ranges, group.supplied[None]
        if firsts is not None:
            supplied = supplied + direction[firsts, None] * self._dense[firsts][:, group.rows]
        change = direction.take(ranges.columns) * ranges.entries()
        gains = entry_gains(ranges, supplied, group.weight, group.curve, change)
        cells = np.arange(len(supplied), dtype=np.intp)[:, None] * len(direction) + ranges.columns
        return np.bincount(cells.ravel(), gains.ravel(), len(supplied) * len(direction)).reshape(
            len(supplied), -1
        )

    def _charged(self, total: RunningTotal, firsts: np.ndarray | None) -> np.ndarray:
        direction, marginal = self._direction, total.marginal[None, self._movable]
        if firsts is not None:
            marginal = marginal - 2 * direction[firsts, None] * self._pairs[total].take(firsts).dense()
        return direction * marginal
