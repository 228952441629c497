"""What every method shares: the best selection so far, the bound on it, and the way there."""

from __future__ import annotations

import math
import time
from collections.abc import Callable

import numpy as np

from ..bounds.relaxation import Relaxation
from ..clock import Clock
from ..model.model import Model
from ..model.resolution import Resolution
from ..model.sparse import NOTHING

KEPT_SELECTIONS = 2_000  # to choose alternatives from; comparing them all takes this many squared
KEPT_PARCELS = 20_000_000  # in all of those together


class Incumbent:
    """Methods offer selections of the whole model here, and lower the bound."""

    def __init__(
        self, model: Model, rng: np.random.Generator, clock: Clock, at_least: float = -math.inf
    ) -> None:
        """at_least: a selection of less value is of no interest."""
        self.model, self.rng, self.clock = model, rng, clock
        self.resolution = Resolution.of(model)
        worst, self.bound = model.value_range()
        # A bound well below the worst of all values proves that no selection keeps the rules.
        self.at_least = max(at_least, worst - abs(worst) - 1)
        self.best, self.value = NOTHING, model.value(NOTHING)
        self._tie_rank = model.tie_rank(NOTHING)
        self.iteration = self.found_at = 0
        self.step = "given"  # the one that is at work...
        self.found_by = "presolve"  # ...and the one that reached the best's value
        self.history: list[tuple[float, int, float, float]] = []  # perf_counter, iteration, value, bound
        self.tolerance: float | None = None  # when set, selections this near the best are kept...
        self.origin = 0.0  # ...as a part of the best's distance from this value
        self.relaxation: Relaxation | None = None  # the search's, if its model has every selection
        self.on_better: Callable[[], None] = lambda: None
        self.has_forgotten = False  # whether some had to make room for better ones
        self._kept: dict[bytes, tuple[float, np.ndarray]] = {}

    @property
    def exists(self) -> bool:
        return self.value > -math.inf

    @property
    def to_beat(self) -> float:
        """The least value that would be a gain."""
        if not self.exists:
            return self.at_least
        return max(self.at_least, self.value + self.resolution.step(self.value))

    @property
    def to_keep(self) -> float:
        """The least value of an alternative."""
        if not self.exists or self.tolerance == math.inf:
            return self.at_least
        leeway = abs(self.value - self.origin) * (self.tolerance or 0.0)
        return self.value - leeway - self.resolution.noise(self.value)

    @property
    def proven(self) -> bool:
        """Whether the best is the optimum or, if none exists yet, whether none can."""
        return self.bound < self.to_beat

    def offer(self, selected: np.ndarray) -> float:
        """Take the selection as the best if it is. Returns its value."""
        return self.judge(selected)[1]

    def judge(self, selected: np.ndarray) -> tuple[np.ndarray, float]:
        """`offer`, which also returns the selection without its spare parcels."""
        if self._kept and (known := self._kept.get(np.sort(selected).tobytes())):
            return known[1], known[0]
        selected = self.model.strip(selected)
        value = self.model.value(selected)
        if value == -math.inf:
            return selected, value
        noise = self.resolution.noise(value)
        if value > self.value + noise:
            self.best, self.value, self.found_at = selected, value, self.iteration
            self.found_by = self.step
            self._tie_rank = self.model.tie_rank(selected)
            least = self.to_keep
            self._kept = {key: kept for key, kept in self._kept.items() if kept[0] >= least}
            self._record()
            self.on_better()
        elif value >= self.value - noise and (rank := self.model.tie_rank(selected)) > self._tie_rank:
            self.best, self.value, self._tie_rank = selected, value, rank
        if self.tolerance is not None and value >= self.to_keep:
            self._keep(selected, value)
        return selected, value

    @property
    def kept_count(self) -> int:
        return len(self._kept)

    def kept(self) -> list[tuple[float, np.ndarray]]:
        return list(self._kept.values())

    def tighten(self, bound: float) -> None:
        """Note that no selection worth `to_beat` or more has a value above `bound`."""
        grain, baseline = self.resolution.grain, self.model.baseline
        if grain and math.isfinite(bound):
            bound = baseline + math.floor((bound - baseline + self.resolution.noise(bound)) / grain) * grain
        bound = max(bound, self.value)
        if bound < self.bound:
            self.bound = bound
            self._record()

    def _keep(self, selected: np.ndarray, value: float) -> None:
        self._kept[selected.tobytes()] = value, selected
        room = min(KEPT_SELECTIONS, 2 + KEPT_PARCELS // (len(selected) + 1))
        if len(self._kept) > room:
            ranked = sorted(self._kept.items(), key=lambda item: -item[1][0])
            self._kept, self.has_forgotten = dict(ranked[: room * 3 // 4]), True

    def _record(self) -> None:
        if self.exists:
            self.history.append((time.perf_counter(), self.iteration, self.value, self.bound))
