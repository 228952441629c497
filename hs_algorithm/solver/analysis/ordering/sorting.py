"""A balanced order of a whole landscape, by sorting on marginal value until it settles, as Zonation does."""

from __future__ import annotations

import numpy as np

from ...clock import Clock
from ...model.sparse import Sparse
from .purchases import MET, Purchases

STAGES = 512  # the parcels of one stage see the same needs; more stages do not improve the curves
SORTS = 30  # by then the curves move in the fourth digit


def balanced_order(purchases: Purchases, tier: np.ndarray, clock: Clock) -> np.ndarray:
    """All parcels, lower tiers first.

    A species is worth its weight times the share of it that is still missing, so each stretch of the order
    seeks the least sum of the squares of those shares. The mean alone would abandon the species that live
    in poor company.
    """
    shares, count = purchases.shares, len(purchases)
    stages = min(STAGES, count)
    stage_of_place = np.arange(count, dtype=np.int64) * stages // count
    stage = np.zeros(count, np.int64)
    merit = np.zeros(count)
    for done in range(SORTS):
        cells = shares.cells(stage)
        added = sums_by_stage(shares, cells, stages)
        missing = np.maximum(purchases.need - added.cumsum(axis=0) + added / 2, MET)
        worth = shares.reduce_rows((missing * purchases.weight).take(cells) * shares.entries())
        # Sorting by the newest values alone would swing between two orders for ever.
        merit += (_log_ratio(worth, purchases.cost) - merit) * 2 / (done + 2)
        order = np.lexsort((-merit, tier))
        stage[order] = stage_of_place
        if clock.report(done / SORTS):
            break
    return order


def sums_by_stage(shares: Sparse, cells: np.ndarray, stages: int) -> np.ndarray:
    """Stages x species. cells: `shares.cells` of each parcel's stage."""
    return np.bincount(cells, shares.entries(), stages * shares.width).reshape(stages, shares.width)


def _log_ratio(worth: np.ndarray, cost: np.ndarray) -> np.ndarray:
    """Finite, with what is free above all else, and what is worthless below."""
    tiny = np.finfo(float).tiny
    return np.log(np.maximum(worth, tiny)) - np.log(np.maximum(cost, tiny**0.5))
