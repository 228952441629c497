"""The default method's search where parcels are wanted for more than their species."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.relaxation import Relaxation
from ..model.model import Model
from ..search.completion import mend
from ..search.dive import dive, stakes
from ..search.flip_walk import FlipWalk
from ..search.incumbent import Incumbent
from .harmony import Memory
from .settings import HarmonySettings


class LandscapeSearch:
    stall = 20

    def __init__(self, incumbent: Incumbent, model: Model, settings: HarmonySettings) -> None:
        self._incumbent, self._model, self._settings = incumbent, model, settings
        self._memory = Memory(model, settings)

    def relax(self) -> Relaxation | None:
        incumbent, model = self._incumbent, self._model
        self._relaxation = relaxation = Relaxation(model, model.locate(incumbent.best), incumbent.clock)
        while not incumbent.proven:
            relaxation.improve()
            incumbent.tighten(relaxation.bound)
            if relaxation.settled(incumbent.to_beat) or relaxation.rounds >= 40:
                break
        if not incumbent.proven:
            self._dive(0.0)
        return relaxation

    def iterate(self) -> None:
        self._dive(0.1)

    def _dive(self, noise: float) -> None:
        incumbent, model, relaxation = self._incumbent, self._model, self._relaxation
        program, point = relaxation.program, relaxation.point
        bias = noise * stakes(program, point.duals[0]) * incumbent.rng.normal(size=len(program))
        point = dive(program, point, program.usual, bias, 30, incumbent.clock)
        rows = model.shares.width + len(model.limits.sides.need)
        duals = np.maximum(relaxation.point.duals[0, :rows], 0.03 * program.usual[:rows])
        selected = mend(model, np.flatnonzero(point.x[0, : len(model)] > 0.5), relaxation.margin)
        walk = FlipWalk(incumbent, model, duals, 1.0)
        selected = walk.improve(selected, np.arange(len(model)), 100)
        if incumbent.offer(model.lift(selected)) > -math.inf:
            self._memory.consider(selected, model.value(selected))
