"""Finds alternatives to the best selection in a landscape: the best without a few of its parcels."""

from __future__ import annotations

import numpy as np

from .landscape import Landscape, least

FRUITLESS_ROUNDS = 12
ROUNDS_PER_ALTERNATIVE = 1.5  # some come out alike
BAN_FACTOR = 1.5  # times the least difference, as the newcomers may be fewer than those banned


def explore_landscape(landscape: Landscape, count: int, min_difference: int) -> None:
    incumbent, model = landscape.incumbent, landscape.model
    best = model.locate(incumbent.best)
    if not len(best):
        return
    loss = np.maximum(landscape.firmness(landscape.mask(best))[best], 0) + 0.01 * landscape.stake[best]
    bans, wanted = np.zeros(len(best)), ROUNDS_PER_ALTERNATIVE * count
    found: set[bytes] = {best.tobytes()}
    fruitless = 0
    while len(found) <= wanted and fruitless < FRUITLESS_ROUNDS:
        incumbent.clock.check(len(found) / wanted)
        # The parcels that are cheapest to lose and have been banned least go first.
        luck = np.sqrt(incumbent.rng.exponential(size=len(best)))
        slots = least(loss * luck * 4**bans, int(BAN_FACTOR * min_difference))
        bans[slots] += 1
        selected = landscape.polished(np.delete(best, slots), banned=best[slots])
        is_new = (
            incumbent.offer(model.lift(selected)) >= incumbent.to_keep and selected.tobytes() not in found
        )
        fruitless = 0 if is_new else fruitless + 1
        if is_new:
            found.add(selected.tobytes())
