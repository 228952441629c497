"""The default method's search for covering: the paper's memory and improvisation, on polished selections."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.relaxation import Relaxation
from ..model.model import Model
from ..model.presolve import presolve
from ..model.sparse import NOTHING
from ..search.completion import complete
from ..search.incumbent import Incumbent
from ..search.neighbourhood import PRECISE, ROUGH, Neighbourhoods
from ..search.swap_walk import swap_walk
from .harmony import Improviser
from .settings import HarmonySettings

SMALL_CORE = 150  # parcels: branching on so few is quicker than refining the bound
LEAST_ROUNDS = 4  # of the relaxation before that: they often give the proof by themselves
STALL, PRECISE_STALL = 60, 40  # iterations without a gain; those with exact duals take longer and do more
RANDOM_SHARE = 1 / 3  # of the memory, filled at random


class CoverSearch:
    """Works on the promising parcels only, at the relaxation's selection rates."""

    stall = STALL
    least_gain = 0.0

    def __init__(self, incumbent: Incumbent, model: Model, settings: HarmonySettings) -> None:
        self._incumbent, self._whole, self._settings = incumbent, model, settings
        self._is_prepared = False

    def relax(self) -> Relaxation | None:
        """Solve the relaxation, rounding it on the way. None if the best is proven without it."""
        incumbent, model = self._incumbent, self._whole
        start = complete(model, NOTHING, incumbent.clock)
        incumbent.offer(model.lift(start))
        if incumbent.proven:
            return None
        self._relaxation = relaxation = Relaxation(model, start, incumbent.clock)
        self._is_precise = relaxation.is_exact and bool(model.required.any())
        self.stall = PRECISE_STALL if self._is_precise else STALL
        next_rounding = 2
        while not incumbent.proven:
            relaxation.improve()
            if relaxation.is_exact:
                incumbent.tighten(relaxation.bound)
                self._round()
                relaxation.add_cuts()
            incumbent.tighten(relaxation.bound)
            settled = relaxation.settled(incumbent.to_beat)
            if not incumbent.proven and (settled or relaxation.rounds == next_rounding):
                next_rounding *= 2
                self._round()
            if settled and relaxation.settled(incumbent.to_beat):
                break
            if relaxation.rounds >= LEAST_ROUNDS and len(relaxation.core(incumbent.to_beat)[0]) <= SMALL_CORE:
                break
        return relaxation

    def iterate(self) -> None:
        """Improvise and polish a new selection, then rework a remembered one."""
        if not self._is_prepared:
            self._prepare()
        incumbent, model, memory = self._incumbent, self._model, self._memory
        if len(model) == 0:
            incumbent.offer(model.fixed)
            return
        if incumbent.value > max(memory.values, default=-math.inf):
            self._remember(model.locate(incumbent.best))
        is_filling = incumbent.iteration <= RANDOM_SHARE * self._settings.memory_size
        improviser = self._improviser
        selected = improviser.at_random() if is_filling else improviser.improvise(incumbent.iteration)
        self._remember(swap_walk(incumbent, model, selected))
        if memory.values and not is_filling:
            selected, *others = memory.recall(3, incumbent.rng)
            self._remember(self._neighbourhoods.improve(selected, others, memory.votes / len(memory.values)))

    def _round(self) -> None:
        relaxation = self._relaxation
        favoured = relaxation.model.restrict(relaxation.favoured())
        x = relaxation.share_of(favoured)
        start = favoured.limits.first_that_fit(np.argsort(-x, kind="stable")[: round(x.sum())])
        self._incumbent.offer(favoured.lift(swap_walk(self._incumbent, favoured, start)))

    def _prepare(self) -> None:
        incumbent, relaxation, settings = self._incumbent, self._relaxation, self._settings
        self._model = model = presolve(
            relaxation.shortlist(incumbent.to_beat, incumbent.best), incumbent.clock
        )
        x = relaxation.share_of(model)
        self._improviser = Improviser(model, settings.alpha * x + 1 / max(len(x), 1), settings, incumbent.rng)
        self._memory = self._improviser.memory
        self._neighbourhoods = Neighbourhoods(
            incumbent, model, x, relaxation.margin_of(model), PRECISE if self._is_precise else ROUGH
        )
        self._is_prepared = True

    def _remember(self, selected: np.ndarray) -> None:
        self._incumbent.offer(self._model.lift(selected))
        value = self._model.value(selected)
        if value > -math.inf:
            self._memory.consider(selected, value)
