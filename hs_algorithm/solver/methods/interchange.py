"""The interchange heuristic on its own: swaps improve one random selection after another."""

from __future__ import annotations

from ..search.incumbent import Incumbent
from ..search.swap_walk import swap_walk
from .greedy import greedy

RESTART_PATIENCE = 10  # swaps without a gain; short, as the restarts do the exploring
RESTARTS_WITHOUT_GAIN = 100


def interchange(incumbent: Incumbent) -> str:
    model, rng = incumbent.model, incumbent.rng
    greedy(incumbent)
    incumbent.step = "interchange"
    start = incumbent.best
    while not incumbent.proven:
        incumbent.offer(swap_walk(incumbent, model, start, RESTART_PATIENCE))
        incumbent.iteration += 1
        idle = incumbent.iteration - incumbent.found_at
        if idle > RESTARTS_WITHOUT_GAIN:
            return "stall"
        incumbent.clock.check(idle / RESTARTS_WITHOUT_GAIN / 2)
        start = model.limits.first_that_fit(rng.permutation(len(model))[: max(len(incumbent.best), 1)])
    return "proof"
