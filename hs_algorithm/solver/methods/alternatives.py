"""Other selections as good as the best, or nearly."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.relaxation import Relaxation
from ..model.presolve import merge_goals
from ..patches.explorer import explore_patches
from ..search.cover_explorer import CoverExplorer
from ..search.diversity import pick_alternatives
from ..search.incumbent import Incumbent
from ..search.landscape import Landscape
from ..search.landscape_explorer import explore_landscape
from ..search.swap_walk import suits_swaps
from .cover_search import SMALL_CORE

PRECISION = 0.2  # of the relaxation: a rough one will do to tell which parcels are in question
FIRST_WORK, LISTING_WORK = 5_000_000, 8_000_000  # of branching: before exploring, and per round after it
LISTING_ROUNDS = 40


def find_alternatives(incumbent: Incumbent, count: int, min_difference: int) -> bool:
    """Offer the incumbent enough selections to pick from. True if it now has all that exist."""
    relaxation = incumbent.relaxation
    model = relaxation.model if relaxation else incumbent.model.restrict(np.arange(len(incumbent.model)))
    if len(model) == 0 or len(incumbent.best) == 0:  # nothing differs by a swap from an empty selection
        return len(model) == 0 or incumbent.proven
    relaxation = relaxation or Relaxation(model, model.locate(incumbent.best), incumbent.clock)
    level = incumbent.value if incumbent.tolerance == math.inf else incumbent.to_keep
    while not relaxation.settled(level - incumbent.resolution.step(level), PRECISION):
        if relaxation.rounds and len(relaxation.core(incumbent.to_keep)[0]) <= SMALL_CORE:
            break
        relaxation.improve()
    free, needed = relaxation.core(incumbent.to_keep)
    is_listed = np.isin(model.ids[free], np.union1d(relaxation.promising(incumbent.to_keep), incumbent.best))
    core = merge_goals(model.restrict(free[is_listed], needed))

    def explore() -> None:
        if model.patches is not None:
            explore_patches(incumbent, model, count, min_difference)
        elif suits_swaps(core):
            CoverExplorer(incumbent, core).explore(count, min_difference)
        else:
            explore_landscape(Landscape(incumbent, relaxation), count, min_difference)

    if not can_branch(core):
        explore()
        return False
    # Where there are few, listing them all is quickest. Where there are many, it finds only neighbours.
    tree = Tree(core, lambda: incumbent.to_keep, incumbent.offer, incumbent.best, incumbent.clock)
    while not tree.finished and tree.work < FIRST_WORK and incumbent.kept_count <= count:
        tree.advance_to(tree.work + 1)
    if not tree.finished:
        explore()
    for _ in range(LISTING_ROUNDS):
        if tree.finished or incumbent.has_forgotten or _has_enough(incumbent, count, min_difference):
            break
        tree.advance_to(tree.work + LISTING_WORK)
    if not (tree.finished and is_listed.all()):
        return False
    incumbent.tighten(-math.inf)  # anything better would have been listed too
    return not incumbent.has_forgotten


def _has_enough(incumbent: Incumbent, count: int, min_difference: int) -> bool:
    return incumbent.kept_count >= count and len(pick_alternatives(incumbent, count, min_difference)) == count
