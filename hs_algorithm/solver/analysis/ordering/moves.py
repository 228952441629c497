"""Improving an order by moving parcels to other places in it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from .purchases import SAME_DELAY, Order, Purchases

PLACES = 48  # tried for each parcel in one round; a longer order offers other ones each time
CELLS_AT_ONCE = 200_000  # entries x places: what fits in the processor's cache
LEAST_ROUND = 20_000  # entries; a round looks at least at this many, or at half as many as the order has
LEAST_PROGRESS = 1e-4  # the share of the delay that a sweep over all parcels must save to earn another
KICKED = 3  # the most parcels that one kick sends to the end
PATIENCE = 30  # kicks in a row that find nothing
# Work is counted, not timed, so that the same problem gives the same order. A unit is one entry at one place.
RATING_WORK = 8  # to rate one entry of an order
CALL_WORK, STAGE_WORK = 30_000, 6000  # the overhead of rating an order, and of each place in a round
MOST_WORK = 7e8  # a few seconds; on a landscape, three times as much saves under 0.1% more
MOST_WORK_WITH_KICKS = 3e8  # a problem that takes longer than this to settle gains little from a kick


class _Moves(NamedTuple):
    """The most promising first. A parcel goes before the one that is now at its place."""

    parcels: np.ndarray
    places: np.ndarray


class MoveSearch:
    """Iterated local search. Savings are estimated for many moves at once, and checked before they count."""

    def __init__(self, purchases: Purchases, start: Order) -> None:
        self._purchases, self._order, self._rng = purchases, start, np.random.default_rng(0)
        self._work, self._batch = 0, 1

    def done(self) -> float:
        return self._work / MOST_WORK

    def orders(self) -> Iterator[Order]:
        """The best order so far, after each step."""
        everything = np.arange(len(self._purchases))
        for _ in self._descend(everything):
            yield self._order
        best, failures = self._order, 0
        while failures < PATIENCE and self._work < MOST_WORK_WITH_KICKS and best.delay > 0:
            failures += 1
            others = np.delete(everything, self._kick(best.parcels))
            for _ in chain(self._descend(others), self._descend(everything)):
                if self._order.beats(best):
                    best, failures = self._order, 0
                yield best

    def _kick(self, order: np.ndarray) -> np.ndarray:
        """Send a few parcels to the end, so that others can take their place. Returns the few."""
        kicked = np.unique(self._rng.choice(order, self._rng.integers(KICKED) + 1))
        self._order = self._rated(np.concatenate([order[~np.isin(order, kicked)], kicked]))
        return kicked

    def _descend(self, movable: np.ndarray) -> Iterator[None]:
        """Move these parcels for as long as it helps. Yields after each step."""
        before = np.inf
        while self._order.delay < before * (1 - LEAST_PROGRESS):
            before = self._order.delay
            entries = max(LEAST_ROUND, self._entries(self._order.parcels) // 2)
            for parcels in self._purchases.blocks(self._rng.permutation(movable), entries):
                if self._work > MOST_WORK or not len(parcels):
                    return
                started = self._work
                moves = self._moves(self._order.parcels, parcels)
                yield
                yield from self._try(moves, work=self._work - started)  # as long as finding them took

    def _try(self, moves: _Moves, work: int) -> Iterator[None]:
        """Make the moves in batches, which grow while they help and shrink when they don't."""
        place, made, most_work = _places(self._order.parcels, len(self._purchases)), 0, self._work + work
        while made < len(moves.parcels) and self._work < most_work:
            parcels, places = (array[made : made + self._batch] for array in moves)
            new_place = place.copy()
            new_place[parcels] = places - 0.5
            members = np.union1d(self._order.parcels, parcels)
            trial = self._rated(members[new_place[members].argsort(kind="stable")])
            if trial.beats(self._order):
                self._order, place = trial, new_place
                made, self._batch = made + len(parcels), 2 * len(parcels)
            elif len(parcels) > 1:
                self._batch = max(len(parcels) // 4, 1)
            else:
                made += 1
            yield

    def _moves(self, order: np.ndarray, parcels: np.ndarray) -> _Moves:
        """The best of some places for each of the parcels, where that seems better than its own."""
        inner = np.linspace(0, len(order), PLACES, endpoint=False) + self._rng.random() * len(order) / PLACES
        places = np.unique([0, *inner.astype(np.intp), len(order)])
        stages = _Stages(self._purchases, order, places)
        blocks = self._purchases.blocks(parcels, CELLS_AT_ONCE // len(places))
        savings = np.hstack([stages.savings(block) for block in blocks])
        self._work += len(places) * (self._entries(parcels) + STAGE_WORK) + self._entries(order)
        saving = savings.max(axis=0)
        best = np.argsort(-saving, kind="stable")[: np.count_nonzero(saving > stages.noise)]
        return _Moves(parcels[best], places[savings.argmax(axis=0)[best]])

    def _rated(self, order: np.ndarray) -> Order:
        self._work += RATING_WORK * self._entries(order) + CALL_WORK
        return self._purchases.rated(order)

    def _entries(self, parcels: np.ndarray) -> int:
        return int(self._purchases.shares.lengths[parcels].sum())


class _Stages:
    """An order seen at a few places only. With a place before every parcel, the savings are exact."""

    def __init__(self, purchases: Purchases, order: np.ndarray, places: np.ndarray) -> None:
        self._purchases, self._places = purchases, places
        self._place = _places(order, len(purchases))
        added = [purchases.held(stage) for stage in np.split(order, places[1:-1])]
        self._need = purchases.need - np.cumsum([0 * purchases.need, *added], axis=0)  # places x species
        self._missing = (self._need.clip(0) @ purchases.weight)[:, None]
        self._cost = np.add.reduceat(purchases.cost[order], places[:-1])[:, None]
        self._end_weight = (1 + 1 / np.diff(places)[:, None]) / 2  # worth counts after each purchase
        self.noise = SAME_DELAY * self._missing[0, 0] * self._cost.sum()

    def savings(self, parcels: np.ndarray) -> np.ndarray:
        """How much less the delay would be with each parcel at each place: places x parcels."""
        rows, cost = self._purchases.shares.take(parcels), self._purchases.cost[parcels]
        shares, is_bought = rows.entries(), self._place[parcels] < self._places[:, None]
        useful = self._need.take(rows.columns, axis=1)
        useful += is_bought.repeat(rows.lengths, axis=1) * shares
        np.minimum(np.maximum(useful, 0, out=useful), shares, out=useful)
        useful *= self._purchases.weight.take(rows.columns)
        gain = np.add.reduceat(useful, rows.starts[:-1], axis=1)

        # A parcel's cost is weighed by what is then still missing, and its gain by what others cost later.
        delay = cost * (self._missing - gain * ~is_bought)
        others_cost = self._cost - cost * (is_bought[1:] & ~is_bought[:-1])
        mean_gain = gain[1:] * self._end_weight + gain[:-1] * (1 - self._end_weight)
        delay[:-1] -= (others_cost * mean_gain)[::-1].cumsum(axis=0)[::-1]
        own, each = (~is_bought).sum(axis=0) - 1, np.arange(len(parcels))
        return np.minimum(delay[own, each], delay[np.minimum(own + 1, len(delay) - 1), each]) - delay


def _places(order: np.ndarray, count: int) -> np.ndarray:
    """The place of each parcel. Those that are not in the order come after it."""
    places = np.full(count, float(len(order)))
    places[order] = np.arange(len(order))
    return places
