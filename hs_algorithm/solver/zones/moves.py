"""The moves for zones are those of a landscape, on a relaxation and a rounding that know the groups."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..clock import Clock
from ..search.landscape import LandscapeMoves
from .relaxation import ZoneRelaxation
from .rounding import ZoneRounding


class ZoneMoves(LandscapeMoves):
    def completed(self, selected: np.ndarray, clock: Clock) -> np.ndarray | None:
        return self._rounding.mended(selected) if len(self.model) else selected

    @cached_property
    def relaxation(self) -> ZoneRelaxation:
        return ZoneRelaxation(self.model, self.model.locate(self.incumbent.best), self.incumbent.clock)

    @cached_property
    def _rounding(self) -> ZoneRounding:
        return ZoneRounding(self.incumbent, self.relaxation)
