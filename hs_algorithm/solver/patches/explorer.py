"""Finds alternatives to the best selection under patch rules: the best without a few of its parcels."""

from __future__ import annotations

import numpy as np

from ..model.model import Model
from ..search.diversity import pick_alternatives
from ..search.incumbent import Incumbent
from .workshop import Workshop

FRUITLESS_ROUNDS = 15
BAN_FACTOR = 1.5  # times the least difference, at most, as the newcomers may be fewer than those banned
EFFORT = 0.5  # of an annealing


def explore_patches(incumbent: Incumbent, model: Model, count: int, min_difference: int) -> None:
    whole, rng = Workshop(incumbent, model), incumbent.rng
    found = fruitless = 0
    while fruitless < FRUITLESS_ROUNDS:
        picked = pick_alternatives(incumbent, count, min_difference)
        found, fruitless = max(found, len(picked)), 0 if len(picked) > found else fruitless + 1
        best = model.locate(incumbent.best)
        if found >= count or not len(best):
            return
        incumbent.clock.check(found / count)
        # Those that the alternatives so far have kept go first: scattered, or from one patch.
        kept_by = rng.random(len(best)) + np.sum(
            [np.isin(model.ids[best], other) for other in picked], axis=0
        )
        if rng.random() < 0.5:
            kept_by = -whole.network.steps_from(best[[kept_by.argmax()]], min_difference)[best]
        banned = best[np.argsort(-kept_by, kind="stable")[: int(rng.uniform(1, BAN_FACTOR) * min_difference)]]
        rest = np.setdiff1d(best, banned)
        part = model.around(rest, np.setdiff1d(whole.window(banned, len(banned)), banned))
        if len(part) and part.offset > -np.inf:
            Workshop(incumbent, part).build(part.locate(model.lift(rest)), rng.random(), effort=EFFORT)
