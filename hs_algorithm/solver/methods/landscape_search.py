"""The default method's search where amounts, neighbours or quotas matter: an improvisation is a dive."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.relaxation import Relaxation
from ..model.model import Model
from ..search.incumbent import Incumbent
from ..search.landscape import Landscape
from ..search.reworking import Reworking
from .harmony import Memory
from .settings import HarmonySettings

FIRST_ROUNDS, LATER_ROUNDS = 6, 3  # of the relaxation: around the first dive, and in each iteration
QUICK_DIVE, DIVE = 10, 20  # rounds: the first is short, so that there is soon a plan
NOISE, PULL = 0.1, 0.05  # of a parcel's stake: at random, at most; and toward a remembered selection
FILLING = 4  # iterations without the pull, so that the memory starts varied


class LandscapeSearch:
    stall = 10  # iterations without a gain
    least_gain = 0.05

    def __init__(self, incumbent: Incumbent, model: Model, settings: HarmonySettings) -> None:
        self._incumbent, self._model, self._settings = incumbent, model, settings
        self._memory = Memory(model, settings)

    def relax(self) -> Relaxation | None:
        incumbent, model = self._incumbent, self._model
        self._relaxation = relaxation = Relaxation(model, model.locate(incumbent.best), incumbent.clock)
        self._improve_bound(FIRST_ROUNDS)
        if not incumbent.proven:
            self._landscape = landscape = Landscape(incumbent, relaxation)
            self._reworking = Reworking(landscape)
            if incumbent.exists:
                self._remember(landscape.polished(model.locate(incumbent.best)))
            self._remember(landscape.rounded(QUICK_DIVE))
            self._improve_bound(FIRST_ROUNDS)
            if relaxation.is_exact and not incumbent.proven:
                relaxation.add_cuts()
                incumbent.tighten(relaxation.bound)
            landscape.reprice()
        return relaxation

    def iterate(self) -> None:
        """Improvise a selection, merge it with a remembered one, and rework parts of others."""
        incumbent, memory, reworking = self._incumbent, self._memory, self._reworking
        if self._improve_bound(LATER_ROUNDS):
            self._landscape.reprice()
        if incumbent.value > max(memory.values, default=-math.inf):
            self._remember(self._model.locate(incumbent.best))
        new = self._improvise()
        self._remember(new)
        for step in reworking.steps if memory.values else ():
            (selected,) = memory.recall(1, incumbent.rng)
            self._remember(step(selected, new, memory.votes / len(memory.values)))

    def _improvise(self) -> np.ndarray:
        """Dive, leaning toward blotches of noise and, at the memory rate, toward a remembered selection."""
        landscape, memory, rng = self._landscape, self._memory, self._incumbent.rng
        pull = np.zeros(len(self._model))
        if (
            self._incumbent.iteration > FILLING
            and memory.values
            and rng.random() < self._settings.memory_rate
        ):
            pull = 2.0 * landscape.mask(memory.recall(1, rng)[0]) - 1
        if self._relaxation.is_exact:
            return landscape.fixed(pull)
        return landscape.dived(
            self._relaxation.x, PULL * pull + NOISE * rng.random() * landscape.blotches(), DIVE
        )

    def _improve_bound(self, rounds: int) -> bool:
        """False if there was nothing more to gain."""
        incumbent, relaxation = self._incumbent, self._relaxation
        before = relaxation.rounds
        while relaxation.rounds < before + rounds and not relaxation.settled(incumbent.to_beat):
            relaxation.improve()
            incumbent.tighten(relaxation.bound)
        return relaxation.rounds > before

    def _remember(self, selected: np.ndarray) -> None:
        selected = self._model.strip(selected)  # a spare parcel may be all that breaks a rule
        value = self._incumbent.offer(self._model.lift(selected))
        if value > -math.inf:
            self._memory.consider(selected, value)
