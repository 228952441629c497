"""Finds alternatives to a covering problem's best selection, where they are too many to list."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..model.model import Model
from ..model.presolve import presolve
from ..model.sparse import NOTHING
from .diversity import differs_from_all
from .incumbent import Incumbent
from .swap_walk import swap_walk
from .swaps import Cover

JUMP_PATIENCE = 8  # swaps without a gain, to make up for a banned parcel
JUMP_WORK = 3_000_000  # of branching, where swaps have failed
FRUITLESS_ROUNDS = 12
JUMP_EVERY = 3  # alternatives; a jump costs several walks, so the others jump only after a fruitless round
BRANCH_AFTER = 4  # fruitless rounds
SPARE = 2  # alternatives beyond those asked for, so that the least different can be left out
FAILED_BAN_APPEAL = 0.05  # a parcel that could not be replaced is this much less likely to be banned again
WALK_NOISE = 1.5  # in uses of a parcel, so that walks from one start end apart


class CoverExplorer:
    """Jumps to another plateau by banning a parcel in common use, then walks away from what is known."""

    def __init__(self, incumbent: Incumbent, core: Model) -> None:
        self._incumbent, self._core = incumbent, core
        self._found = [core.locate(incumbent.best)]
        self._uses = np.zeros(len(core))
        self._uses[self._found[0]] = 1
        self._failed_bans = np.zeros(len(core))

    def explore(self, count: int, min_difference: int) -> None:
        incumbent, core, found = self._incumbent, self._core, self._found
        wanted, fruitless = count + SPARE, 0
        while len(found) <= wanted and fruitless < FRUITLESS_ROUNDS:
            incumbent.clock.check(len(found) / wanted)
            selected = found[incumbent.rng.integers(len(found))]
            if fruitless or len(found) % JUMP_EVERY == 1:
                selected = self._jump(selected, may_branch=fruitless >= BRANCH_AFTER)
            selected = core.strip(self._walk(selected))
            fruitless += 1
            if incumbent.offer(core.lift(selected)) < incumbent.to_keep:
                continue
            if differs_from_all(selected, found, min_difference):
                found.append(selected)
                self._uses[selected] += 1
                fruitless = 0

    def _jump(self, start: np.ndarray, may_branch: bool) -> np.ndarray:
        incumbent, core = self._incumbent, self._core
        if not len(start):
            return start
        luck = 2 + incumbent.rng.random(len(start))
        banned = start[(self._uses[start] * FAILED_BAN_APPEAL ** self._failed_bans[start] * luck).argmax()]
        part = core.restrict(np.delete(np.arange(len(core)), banned))
        as_good = incumbent.value - incumbent.resolution.noise(incumbent.value)
        landed = part.lift(swap_walk(incumbent, part, part.locate(core.ids[start]), JUMP_PATIENCE, as_good))
        if may_branch and not self._failed_bans[banned] and incumbent.model.value(landed) < incumbent.to_keep:
            landed = self._branch(presolve(part, incumbent.clock), landed)
        if incumbent.offer(landed) >= incumbent.to_keep:
            return core.locate(incumbent.model.strip(landed))
        self._failed_bans[banned] += 1
        return start

    def _branch(self, part: Model, start: np.ndarray) -> np.ndarray:
        incumbent = self._incumbent
        hits: list[np.ndarray] = []

        def at_least() -> float:
            return math.inf if hits else incumbent.to_keep

        if can_branch(part):
            Tree(part, at_least, hits.append, start, incumbent.clock).advance_to(JUMP_WORK)
        return hits[0] if hits else NOTHING

    def _walk(self, start: np.ndarray) -> np.ndarray:
        """Swap parcels for less used ones, for as long as that loses nothing."""
        incumbent, core = self._incumbent, self._core
        cover = Cover(core, start)
        usage = self._uses + WALK_NOISE * incumbent.rng.random(len(core))
        weight = np.where(core.required, 1.0, core.reward)
        uses, capacity = core.limits.caps.usage.as_dense.T, core.limits.caps.capacity
        if core.charges:
            uses = core.charges.each[None]
            capacity = uses[:, start].sum(axis=1) + incumbent.resolution.noise(incumbent.value)
        for _ in range(2 * len(start)):
            incumbent.clock.check()
            # Where not all can be priced, a random few may leave.
            moves = cover.moves(weight, 0.0, -1e3 * incumbent.rng.random(len(core)) - usage)
            allowed = (moves.swap >= -incumbent.resolution.noise(weight.sum())) & ~cover.is_selected
            allowed &= moves.swap > -moves.loss[:, None]  # the newcomer must add something
            for used, room in zip(uses, capacity - uses[:, cover.selected()].sum(axis=1)):
                allowed &= used <= room + used[moves.leaving, None]
            relief = allowed * (usage[moves.leaving, None] - usage)
            if relief.max(initial=0) <= 0:
                break
            slot, entering = divmod(int(relief.argmax()), len(core))
            cover.toggle(moves.leaving[slot])
            cover.toggle(entering)
        return cover.selected()
