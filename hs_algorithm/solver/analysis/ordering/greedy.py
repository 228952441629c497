"""First orders: buy the best value next, or give up the worst value first, as Zonation does."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .purchases import MET, Purchases, earlier

SMALLEST_POOL = 32  # parcels priced at once; fewer would take no less time
TIE_BITS = 40  # values that agree in this many binary digits are tied


def best_value_first(purchases: Purchases) -> Iterator[np.ndarray]:
    """Runs of parcels, each the one that adds most for its cost, until none adds anything."""
    return _greedy(purchases, np.arange(len(purchases)), purchases.need, removing=False)


def worst_value_first(purchases: Purchases, parcels: np.ndarray) -> Iterator[np.ndarray]:
    """Runs of these parcels, each the one of those left whose loss is least for its cost."""
    return _greedy(purchases, parcels, purchases.need - purchases.held(parcels), removing=True)


def _greedy(
    purchases: Purchases, parcels: np.ndarray, need: np.ndarray, removing: bool
) -> Iterator[np.ndarray]:
    """Lazy evaluation, many parcels at a time. A tie goes to the first in `parcels`.

    A parcel's rank, its loss or minus its gain for its cost, only rises as others are taken. So only a pool
    of the lowest is priced again, and they are taken in turn until one's rank is changed by those before it.
    """
    sign = 1 if removing else -1

    def ranks(pool: np.ndarray, in_turn: bool) -> np.ndarray:
        rows = purchases.shares.take(parcels[pool])
        without = need.take(rows.columns) + removing * rows.entries()
        worth = purchases.worth(rows, without + sign * earlier(rows) if in_turn else without)
        fraction, exponent = np.frexp(sign * worth / purchases.cost[parcels[pool]])
        return np.ldexp(np.rint(np.ldexp(fraction, TIE_BITS)), exponent - TIE_BITS)

    rank, size = np.full(len(parcels), -np.inf), SMALLEST_POOL  # infinite once a parcel is out of the running
    largest_pool = max(len(purchases.blocks(parcels)[0]), 1)
    while len(lowest := _lowest(rank, size + 1)):
        pool, unpriced = lowest[:size], lowest[size:]
        rank[pool] = ranks(pool, in_turn=False)
        if not removing:
            rank[pool[rank[pool] == 0]] = np.inf
        lowest = lowest[np.lexsort((lowest, rank[lowest]))]
        run = _until(lowest, np.isin(lowest, unpriced) | (rank[lowest] == np.inf))
        taken = _until(run, ranks(run, in_turn=True) != rank[run]) if len(run) > 1 else run
        size = min(2 * size, largest_pool) if len(taken) == len(run) else max(size // 2, SMALLEST_POOL)
        rank[taken] = np.inf
        need = need + sign * purchases.held(parcels[taken])
        yield parcels[taken]
        if not removing and (need <= MET).all():
            return


def _lowest(rank: np.ndarray, count: int) -> np.ndarray:
    """The positions of the lowest ranks that are still in the running, in order."""
    limit = np.partition(rank, count - 1)[count - 1] if count < len(rank) else np.inf
    low = np.flatnonzero(rank < limit)
    tied = np.flatnonzero(rank == limit)[: (count - len(low)) * (limit < np.inf)]
    return np.concatenate([low[rank[low].argsort(kind="stable")], tied])


def _until(items: np.ndarray, stops: np.ndarray) -> np.ndarray:
    return items[: stops.argmax()] if stops.any() else items
