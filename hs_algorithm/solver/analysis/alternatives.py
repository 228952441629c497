"""Other selections as good as the best, or nearly, spread as widely as the search can."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.relaxation import Relaxation
from ..methods.interchange import polish
from ..model.model import FULL, NOTHING, Model
from ..model.presolve import merge_species, presolve
from ..search.incumbent import Search
from ..search.swaps import Cover
from .diversity import spread

JUMP_PATIENCE = 20
JUMP_WORK = 3_000_000
FRUITLESS_ROUNDS = 30
LISTING_WORK = 15_000_000
LISTING_ROUNDS = 20


def find_alternatives(search: Search, count: int, min_difference: int) -> bool:
    """Offer the search enough selections to spread. True if it now has all that exist."""
    model = search.model.restrict(np.arange(len(search.model)))
    if len(model) == 0 or len(search.best) == 0:
        return len(model) == 0 or search.proven
    relaxation = Relaxation(model, model.locate(search.best), search.clock)
    while not relaxation.settled(search.to_keep - search.steps.least(search.value), precision=0.2):
        relaxation.improve()
    free, needed = relaxation.core(search.to_keep)
    is_listed = np.isin(model.ids[free], np.union1d(relaxation.promising(search.to_keep), search.best))
    core = merge_species(model.restrict(free[is_listed], needed))
    if not can_branch(core):
        _Explorer(search, core).explore(count, min_difference)
        return False

    # Where there are few, listing them all is quickest. Where there are many, it finds only neighbours.
    tree = Tree(core, lambda: search.to_keep, search.offer, search.best, search.clock)
    tree.advance_to(LISTING_WORK)
    if not tree.finished:
        _Explorer(search, core).explore(count, min_difference)
    for _ in range(LISTING_ROUNDS):
        if tree.finished or search.is_full or len(spread(search, count, min_difference)) == count:
            break
        tree.advance_to(tree.work + LISTING_WORK)
    if not (tree.finished and is_listed.all()):
        return False
    search.tighten(-math.inf)  # anything better would have been listed too
    return not search.is_full


class _Explorer:
    """Jumps to another plateau by banning a parcel in common use, then walks away from what is known."""

    def __init__(self, search: Search, core: Model) -> None:
        self._search, self._core = search, core
        self._found = [core.locate(search.best)]
        self._uses = np.zeros(len(core))
        self._uses[self._found[0]] = 1
        self._failed_bans = np.zeros(len(core))

    def explore(self, count: int, min_difference: int) -> None:
        search, core, found = self._search, self._core, self._found
        wanted, fruitless = count + count // 2 + 5, 0  # some to spare, so that there is a choice
        while len(found) <= wanted and fruitless < FRUITLESS_ROUNDS:
            search.clock.check(len(found) / wanted)
            selected = self._walk(self._jump(found[search.rng.integers(len(found))]))
            fruitless += 1
            if search.offer(core.lift(selected)) < search.to_keep:
                continue
            selected = core.locate(search.model.strip(core.lift(selected)))
            members = np.isin(np.arange(len(core)), selected)
            if (
                min(min(len(other), len(selected)) - members[other].sum() for other in found)
                >= min_difference
            ):
                found.append(selected)
                self._uses[selected] += 1
                fruitless = 0

    def _jump(self, start: np.ndarray) -> np.ndarray:
        search, core = self._search, self._core
        if not len(start):
            return start
        appeal = self._uses[start] * 0.05 ** self._failed_bans[start] * (2 + search.rng.random(len(start)))
        banned = start[appeal.argmax()]
        part = core.restrict(np.delete(np.arange(len(core)), banned))
        landed = part.lift(polish(search, part, part.locate(core.ids[start]), JUMP_PATIENCE, search.to_keep))
        if search.model.value(landed) < search.to_keep and not self._failed_bans[banned]:
            landed = self._branch(presolve(part, search.clock), landed)
        if search.offer(landed) >= search.to_keep:
            return core.locate(search.model.strip(landed))
        self._failed_bans[banned] += 1
        return start

    def _branch(self, part: Model, start: np.ndarray) -> np.ndarray:
        search = self._search
        hits: list[np.ndarray] = []

        def at_least() -> float:
            return math.inf if hits else search.to_keep

        if can_branch(part):
            Tree(part, at_least, hits.append, start, search.clock).advance_to(JUMP_WORK)
        return hits[0] if hits else NOTHING

    def _walk(self, start: np.ndarray) -> np.ndarray:
        """Swap parcels for less used ones, for as long as the value holds."""
        search, core = self._search, self._core
        cover = Cover(core, start)
        usage = self._uses + 1.5 * search.rng.random(len(core))
        for _ in range(2 * len(start)):
            search.clock.check()
            selected = cover.selected()
            moves = cover.moves(core.weight, 0.0, -usage - 1e3 * search.rng.random(len(core)))
            money = core.budget - core.spent(selected)
            if core.min_set:
                money, leeway = core.offset - core.spent(selected) - search.to_keep, 0.0
            else:
                leeway = core.offset + core.weight @ (cover.held >= FULL) - search.to_keep
            allowed = (moves.swap >= -leeway) & ~cover.is_selected
            allowed &= moves.swap > -moves.loss[:, None]  # the newcomer must add something
            if money < math.inf:
                allowed &= core.cost <= money + core.cost[moves.leaving, None]
            relief = allowed * (usage[moves.leaving, None] - usage)
            if relief.max(initial=0) <= 0:
                break
            slot, entering = divmod(int(relief.argmax()), len(core))
            cover.toggle(moves.leaving[slot])
            cover.toggle(entering)
        return cover.selected()
