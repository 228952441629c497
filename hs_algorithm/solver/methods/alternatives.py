"""Other selections as good as the best, or nearly."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import can_branch
from ..bounds.tangent_tree import tree_for
from ..model.model import Model
from ..model.sparse import mask
from ..search.covering import SMALL_CORE
from ..search.diversity import differs_from_all, pick_alternatives
from ..search.incumbent import Incumbent
from ..search.moves import Moves
from ..search.settings import HarmonySettings
from .hybrid import moves_for

PRECISION = 0.2  # of the relaxation: a rough one will do to tell which parcels are in question
FIRST_WORK, LISTING_WORK = 5_000_000, 8_000_000  # of branching: before exploring, and per round after it
LISTING_ROUNDS = 40
FRUITLESS_ROUNDS = 12
SPARE = 3  # alternatives beyond those asked for, so that the worst or the least different can be left out
MORE_BANS, FEWER_BANS = 1.25, 0.95  # after a selection that is too like another, and after one that isn't


def find_alternatives(incumbent: Incumbent, count: int, min_difference: int) -> bool:
    """Offer the incumbent enough selections to pick from. True if it now has all that exist."""
    relaxation = incumbent.relaxation
    model = relaxation.model if relaxation else incumbent.model.restrict(np.arange(len(incumbent.model)))
    if len(model) == 0 or len(incumbent.best) == 0:  # nothing differs by a swap from an empty selection
        return len(model) == 0 or incumbent.proven
    moves = moves_for(incumbent, model, HarmonySettings(memory_size=count + SPARE + 1))
    relaxation = moves.relaxation = relaxation or moves.relaxation
    level = incumbent.value if incumbent.tolerance == math.inf else incumbent.to_keep
    while not relaxation.settled(level - incumbent.resolution.step(level), PRECISION):
        if relaxation.rounds and len(relaxation.core(incumbent.to_keep)[0]) <= SMALL_CORE:
            break
        relaxation.improve()
    core = relaxation.promising_core(incumbent.to_keep, incumbent.best)
    is_whole_core = relaxation.is_all_promising(incumbent.to_keep, incumbent.best)
    if not can_branch(core):
        _explore(moves, core, count, min_difference)
        return False
    # Where there are few, listing them all is quickest. Where there are many, it finds only neighbours.
    incumbent.step = "branching"
    tree = tree_for(core, lambda: incumbent.to_keep, incumbent.offer, incumbent.best, incumbent.clock)
    while not tree.finished and tree.work < FIRST_WORK and incumbent.kept_count <= count:
        tree.advance_to(tree.work + 1)
    if not tree.finished:
        _explore(moves, core, count, min_difference)
    incumbent.step = "branching"
    for _ in range(LISTING_ROUNDS):
        if tree.finished or incumbent.has_forgotten or _has_enough(incumbent, count, min_difference):
            break
        tree.advance_to(tree.work + LISTING_WORK)
    if not (tree.finished and is_whole_core):
        return False
    incumbent.tighten(-math.inf)  # anything better would have been listed too
    return not incumbent.has_forgotten


def _explore(moves: Moves, core: Model, count: int, min_difference: int) -> None:
    """Ban parcels that the selections so far share, and make up for them. The memory holds those found."""
    incumbent, found, rng = moves.incumbent, moves.memory, moves.rng
    incumbent.step = "neighbourhood"
    found.consider(incumbent.best, incumbent.value)
    is_open = mask(core.ids, len(incumbent.model))
    failures = np.zeros(len(is_open))
    size = least_size = max(min_difference / moves.swaps_per_ban, 1.0)
    fruitless = 0
    while len(found) <= count + SPARE and fruitless < FRUITLESS_ROUNDS:
        incumbent.clock.check(len(found) / (count + SPARE))
        as_good = np.array(found.values) >= max(found.values) - incumbent.resolution.noise(incumbent.value)
        start = found.selections[rng.choice(np.flatnonzero(as_good))]
        own = start[is_open[start]]
        loss = moves.losses(start)[is_open[start]] * np.sqrt(rng.exponential(size=len(own)))
        banned = own[np.lexsort((loss, -found.votes[own], failures[own]))[: round(size)]]
        selected = moves.without(start, banned)
        selected, value = (start, -math.inf) if selected is None else incumbent.judge(selected)
        fruitless += 1
        if value < incumbent.to_keep or np.isin(banned, selected).any():
            failures[banned] += 1
        if value < incumbent.to_keep:
            continue
        if differs_from_all(selected, found.selections, min_difference):
            found.consider(selected, value)
            size = max(FEWER_BANS * size, least_size)
            fruitless = 0
        elif moves.swaps_per_ban < math.inf:
            size *= MORE_BANS


def _has_enough(incumbent: Incumbent, count: int, min_difference: int) -> bool:
    return incumbent.kept_count >= count and len(pick_alternatives(incumbent, count, min_difference)) == count
