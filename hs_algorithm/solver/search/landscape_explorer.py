"""Finds alternatives to the best selection in a landscape: the best without a few of its parcels."""

from __future__ import annotations

import numpy as np

from .diversity import differs_from_all
from .landscape import Landscape

FRUITLESS_ROUNDS = 12
SPARE = 5  # alternatives beyond those asked for, so that the worst can be left out
MORE_BANS, FEWER_BANS = 1.25, 0.95  # after a selection that is too like another, and after one that isn't
LEAST_LOSS = 0.01  # of a parcel's stake, so that chance also orders those that seem free to lose


def explore_landscape(landscape: Landscape, count: int, min_difference: int) -> None:
    incumbent, model = landscape.incumbent, landscape.model
    best = model.locate(incumbent.best)
    if not len(best):
        return
    loss = np.maximum(landscape.firmness(landscape.mask(best))[best], 0) + LEAST_LOSS * landscape.stake[best]
    times_banned, size = np.zeros(len(best)), float(min_difference)
    found, fruitless = [best], 0
    while len(found) <= count + SPARE and fruitless < FRUITLESS_ROUNDS:
        incumbent.clock.check(len(found) / (count + SPARE))
        # Of the parcels that have been banned least, those that are cheapest to lose go first.
        luck = np.sqrt(incumbent.rng.exponential(size=len(best)))
        slots = np.lexsort((loss * luck, times_banned))[: round(size)]
        times_banned[slots] += 1
        selected = landscape.polished(np.delete(best, slots), banned=best[slots])
        fruitless += 1
        if incumbent.offer(model.lift(selected)) < incumbent.to_keep:
            continue
        if differs_from_all(selected, found, min_difference):
            found.append(selected)
            size, fruitless = max(FEWER_BANS * size, min_difference), 0
        else:
            size *= MORE_BANS
