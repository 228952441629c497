"""Parcels to be bought one after another, and what an order of them is worth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...model.sparse import BLOCK, Sparse

MET = 1e-9  # a need of this share of a target is rounding
SAME_DELAY = 1e-12  # relative


@dataclass(frozen=True, eq=False)
class Purchases:
    """An order is an array of rows of `shares`. Amounts are shares of each species' target."""

    shares: Sparse  # parcels x species
    cost: np.ndarray
    weight: np.ndarray
    need: np.ndarray  # before the first purchase

    def __len__(self) -> int:
        return len(self.cost)

    def worth(self, rows: Sparse, need: np.ndarray) -> np.ndarray:
        """What each of these rows adds to the weighted sum, given the need that each entry meets."""
        useful = np.where(need > MET, np.minimum(rows.entries(), need), 0.0)
        return rows.reduce_rows(useful * self.weight.take(rows.columns))

    def held(self, parcels: np.ndarray) -> np.ndarray:
        return np.sum([self.shares.take(block).column_sums() for block in self.blocks(parcels)], axis=0)

    def blocks(self, order: np.ndarray, entries: int = BLOCK) -> list[np.ndarray]:
        """The order in pieces of about this many entries, which bounds the memory."""
        block = self.shares.lengths[order].cumsum() // entries
        return np.split(order, 1 + np.flatnonzero(np.diff(block)))

    def walk(self, order: np.ndarray) -> Iterator[tuple[Sparse, np.ndarray]]:
        """Blocks of the order's rows, with the need that is left when each entry's turn comes."""
        need = self.need
        for block in self.blocks(order):
            rows = self.shares.take(block)
            yield rows, need.take(rows.columns) - earlier(rows)
            need = need - rows.column_sums()

    def gains(self, order: np.ndarray) -> np.ndarray:
        return np.concatenate([self.worth(rows, need) for rows, need in self.walk(order)])

    def rated(self, order: np.ndarray) -> Order:
        """For an order that holds every parcel it needs."""
        gains = self.gains(order)
        order, gains = order[gains > 0], gains[gains > 0]
        return Order(order, float(gains[1:] @ self.cost[order[:-1]].cumsum()))


@dataclass(frozen=True, eq=False)
class Order:
    """The parcels that add something when their turn comes. The others may follow in any order.

    delay: the sum of each gain times the money spent before its parcel. It and the sum of cost x worth
    after each purchase add up to a constant, so the best order has the least delay.
    """

    parcels: np.ndarray
    delay: float

    def beats(self, other: Order) -> bool:
        return self.delay < other.delay * (1 - SAME_DELAY)


def earlier(rows: Sparse) -> np.ndarray:
    """For each entry, the sum of its column over the rows above it."""
    by_column = rows.columns.astype(np.min_scalar_type(rows.width)).argsort(kind="stable")  # by radix
    counts, values = np.bincount(rows.columns, minlength=rows.width), rows.entries().take(by_column)
    running = np.concatenate([[0.0], values.cumsum()])
    sums = np.empty(len(values))
    sums[by_column] = running[:-1] - running[counts.cumsum() - counts].repeat(counts)
    return sums
