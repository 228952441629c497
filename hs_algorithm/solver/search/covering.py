"""The moves for covering: the paper's improvisation at the relaxation's rates, then swaps."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..bounds.relaxation import Relaxation
from ..model.model import Model
from ..model.presolve import presolve
from ..model.sparse import NOTHING, mask
from .completion import complete
from .memory import Improviser
from .moves import Moves, Step
from .neighbourhood import Neighbourhoods, needs_precision
from .swap_walk import PATIENCE, plateau_walk, swap_walk

SMALL_CORE = 150  # parcels: branching on so few is quicker than refining the bound
LEAST_ROUNDS = 4  # of the relaxation before that: they often give the proof by themselves
STALL, PRECISE_STALL = 60, 40  # iterations without a gain; those with exact duals take longer and do more
RANDOM_SHARE = 1 / 3  # of the memory, filled at random
SHORT_PATIENCE = 8  # swaps without a gain, from a start that is nearly right
JUMP_CHANCE = 0.4  # that swaps which may lose are tried for that too; they cost several times more
WALK_NOISE = 1.5  # in votes of the memory, so that walks from one start end apart


class CoverMoves(Moves):
    swaps_per_ban = np.inf

    def seeds(self) -> Iterator[Step]:
        incumbent, model = self.incumbent, self.model
        greedy = complete(model, NOTHING, incumbent.clock)
        yield Step("greedy", lambda: model.lift(greedy))
        self.relaxation = relaxation = Relaxation(model, greedy, incumbent.clock)
        if not model.required.any():
            incumbent.relaxation = relaxation
        self.stall = PRECISE_STALL if needs_precision(relaxation) else STALL
        rounding = Step("relaxation", self.rounded)
        next_rounding = 2
        while self.relax(1):
            if relaxation.is_exact:
                yield rounding
                self.add_cuts()
            if relaxation.rounds == next_rounding or relaxation.settled(incumbent.to_beat):
                next_rounding *= 2
                yield rounding
            if relaxation.rounds >= LEAST_ROUNDS and len(relaxation.core(incumbent.to_beat)[0]) <= SMALL_CORE:
                return

    def rounded(self) -> np.ndarray:
        favoured = self.model.restrict(self.relaxation.favoured())
        x = self.relaxation.share_of(favoured)
        start = favoured.limits.first_that_fit(np.argsort(-x, kind="stable")[: round(x.sum())])
        patience = SHORT_PATIENCE if favoured.by_presence else PATIENCE
        return favoured.lift(swap_walk(self.incumbent, favoured, start, patience))

    def improvise(self) -> np.ndarray:
        improviser, shortlist = self._improviser, self._shortlist
        start = improviser.at_random() if self._is_filling else improviser.improvise(self.incumbent.iteration)
        return shortlist.lift(swap_walk(self.incumbent, shortlist, start))

    def improvements(self) -> list[Step]:
        return [] if self._is_filling or not len(self._shortlist) else [Step("neighbourhood", self._rework)]

    def without(self, selected: np.ndarray, banned: np.ndarray, is_quick: bool = False) -> np.ndarray:
        """Swaps that lose nothing lead away from the memory. They may leave a banned parcel in."""
        incumbent, core = self.incumbent, self._core
        is_banned = mask(banned, len(incumbent.model))[core.ids]
        if is_quick or self.rng.random() < JUMP_CHANCE:
            part = core.restrict(np.flatnonzero(~is_banned))
            as_good = (
                incumbent.value - incumbent.resolution.noise(incumbent.value) if incumbent.exists else np.inf
            )
            landed = part.lift(swap_walk(incumbent, part, part.locate(selected), SHORT_PATIENCE, as_good))
            if is_quick:
                return landed
            landed, value = incumbent.judge(landed)
            selected = landed if value >= incumbent.to_keep else selected
        usage = self.memory.votes[core.ids] + WALK_NOISE * (self.rng.random(len(core)) + is_banned)
        return core.lift(plateau_walk(incumbent, core, core.locate(selected), usage))

    @property
    def _is_filling(self) -> bool:
        return self.incumbent.iteration <= RANDOM_SHARE * self.memory.settings.memory_size

    def _rework(self) -> np.ndarray:
        shortlist = self._shortlist
        selected, *others = map(shortlist.locate, self.memory.recall(3, self.rng))
        return self._neighbourhoods.improve(selected, others, self.memory.share_of(shortlist))

    @cached_property
    def _shortlist(self) -> Model:
        """The parcels that promise a better selection."""
        incumbent = self.incumbent
        return presolve(self.relaxation.shortlist(incumbent.to_beat, incumbent.best), incumbent.clock)

    @cached_property
    def _core(self) -> Model:
        """Those that promise an alternative."""
        return self.relaxation.promising_core(self.incumbent.to_keep, self.incumbent.best)

    @cached_property
    def _improviser(self) -> Improviser:
        x = self.relaxation.share_of(self._shortlist)
        rates = self.memory.settings.alpha * x + 1 / max(len(x), 1)
        return Improviser(self._shortlist, rates, self.memory, self.rng)

    @cached_property
    def _neighbourhoods(self) -> Neighbourhoods:
        return Neighbourhoods(self.incumbent, self._shortlist, self.relaxation)
