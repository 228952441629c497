"""Improve the best selection by freeing part of it, and solving that part again by branching."""

from __future__ import annotations

import numpy as np

from .branching import Tree, can_branch
from .presolve import presolve
from .relaxation import Relaxation
from .search import Search

WORK = 8_000_000
OUTSIDERS = 200


class Neighbourhoods:
    def __init__(self, search: Search, relaxation: Relaxation) -> None:
        self._search, self._relaxation = search, relaxation
        self._size = 10.0  # parcels freed; grows while the parts prove easy

    def explore(self, guide: np.ndarray) -> np.ndarray:
        """Free mostly the parcels on which `guide` disagrees with the best. Returns the best."""
        search, relaxation = self._search, self._relaxation
        model, rng = search.model, search.rng
        x = relaxation.share_of(model)
        x[guide] += 1
        best = search.best
        doubt = 2.1 - x[best]
        order = np.argsort(-np.log(doubt) - rng.gumbel(size=len(best)))
        freed, kept = np.split(best[order], [min(int(self._size), len(best) - 1)])
        outsiders = np.setdiff1d(relaxation.promising(search.to_beat), best)
        part = model.restrict(np.union1d(outsiders, freed), kept)
        if len(part) > OUTSIDERS:
            x[freed] += 10
            merit = np.log(x[part.ids] + 0.01) + rng.gumbel(size=len(part))
            part = part.restrict(np.argsort(-merit)[: OUTSIDERS + len(freed)])
        part = presolve(part, search.clock)
        finished = False
        if can_branch(part):
            tree = Tree(part, lambda: search.to_beat, search.offer, best, search.clock)
            tree.advance_to(WORK)
            finished = tree.finished
        self._size = min(max(self._size * (1.15 if finished else 0.8), 2), len(best) + 2)
        return search.best
