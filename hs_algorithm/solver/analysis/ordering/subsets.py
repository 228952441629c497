"""The best order of a few parcels, by dynamic programming over the sets that may have been bought."""

from __future__ import annotations

import numpy as np

from .purchases import MET, Purchases

MOST_PARCELS = 14  # each one more doubles the time
SPECIES_AT_ONCE = 64
TIE_BREAK = 1e-12  # of equally good orders, prefer the one whose gains are paid for sooner


def best_order(purchases: Purchases) -> np.ndarray:
    count = len(purchases)
    bits = 1 << np.arange(count)
    holds = (np.arange(1 << count)[:, None] & bits) > 0  # sets x parcels
    shares, missing = purchases.shares.dense(), np.zeros(len(holds))
    for start in range(0, shares.shape[1], SPECIES_AT_ONCE):
        some = slice(start, start + SPECIES_AT_ONCE)
        need = purchases.need[some] - holds @ shares[:, some]
        missing += (need * (need > MET)) @ purchases.weight[some]

    delay, last, sizes = np.zeros(len(holds)), np.zeros(len(holds), np.intp), holds.sum(axis=1)
    for size in range(1, count + 1):
        sets = np.flatnonzero(sizes == size)
        before = sets[:, None] ^ bits
        step = purchases.cost * (missing[sets, None] + TIE_BREAK * missing[before])
        delays = np.where(holds[sets], delay[before] + step, np.inf)
        delay[sets], last[sets] = delays.min(axis=1), delays.argmin(axis=1)

    order, bought = np.zeros(count, np.intp), len(holds) - 1
    for place in reversed(range(count)):
        order[place] = last[bought]
        bought ^= bits[last[bought]]
    return order
