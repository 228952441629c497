"""What every method shares: the best selection so far, the bound on it, and the way there."""

from __future__ import annotations

import math
import time

import numpy as np

from ..clock import Clock
from ..model.model import NOTHING, Model
from ..problem.result import Progress

PROOF_TOLERANCE = 1e-9  # relative; applies only to numbers with more decimals than `grain` looks for
KEPT_SELECTIONS = 2_000


def grain(numbers: np.ndarray) -> float:
    """The largest decimal step that divides all the numbers, and so every sum of them; 0 if there is none."""
    for scale in 10.0 ** np.arange(7):
        whole = np.rint(numbers * scale)
        if len(numbers) and whole.max() < 2**53 and (whole / scale == numbers).all():
            return float(np.gcd.reduce(whole.astype(np.int64)) / scale)
    return 0.0


class Steps:
    """How far apart two sums of these numbers must be to count as different."""

    def __init__(self, numbers: np.ndarray) -> None:
        self.grain = grain(numbers)
        self._smallest = float(numbers[numbers > 0].min(initial=math.inf))

    def noise(self, total: float) -> float:
        """Sums this close to `total` are equal to it."""
        binary = 4e-16 * abs(total)
        if self.grain:
            return max(binary, min(self.grain / 4, PROOF_TOLERANCE * abs(total)))
        return max(binary, min(self._smallest / 4, PROOF_TOLERANCE * abs(total)), 1e-300)

    def least(self, total: float) -> float:
        """The next sum lies at least this far from `total`."""
        return max(self.grain - self.noise(total), self.noise(total))


class Search:
    """Methods offer selections of the whole model here, and lower the bound."""

    def __init__(
        self, model: Model, rng: np.random.Generator, clock: Clock, at_least: float = -math.inf
    ) -> None:
        self.model, self.rng, self.clock = model, rng, clock
        self.at_least = at_least  # a selection of less value is of no interest
        self.steps = Steps(model.cost if model.min_set else model.weight)
        self.best, self.value, self.cost = NOTHING, model.value(NOTHING), 0.0
        self.bound = model.offset + (0.0 if model.min_set else math.fsum(model.weight.tolist()))
        self.iteration = self.found_at = 0
        self.history: list[Progress] = []  # timed by `time.perf_counter`
        self.tolerance: float | None = None  # when set, selections this near the best are kept
        self._kept: dict[bytes, tuple[float, np.ndarray]] = {}

    @property
    def to_beat(self) -> float:
        """The least value that would be a gain."""
        if self.value == -math.inf:
            return self.at_least
        return max(self.at_least, self.value + self.steps.least(self.value))

    @property
    def to_keep(self) -> float:
        """The least value of an alternative."""
        return self.value - abs(self.value) * (self.tolerance or 0.0) - self.steps.noise(self.value)

    @property
    def proven(self) -> bool:
        return self.bound < self.to_beat

    def offer(self, selected: np.ndarray) -> float:
        """Take the selection as the best if it is. Returns its value."""
        selected = self.model.strip(selected)
        value, cost = self.model.value(selected), self.model.spent(selected)
        if value == -math.inf:
            return value
        noise = self.steps.noise(value)
        if value > self.value + noise:
            self.best, self.value, self.cost, self.found_at = selected, value, cost, self.iteration
            self._kept = {key: kept for key, kept in self._kept.items() if kept[0] >= self.to_keep}
            self._record()
        elif value >= self.value - noise and cost < self.cost:
            self.best, self.value, self.cost = selected, value, cost
        if self.tolerance is not None and value >= self.to_keep and not self.is_full:
            self._kept[selected.tobytes()] = value, selected
        return value

    @property
    def is_full(self) -> bool:
        return len(self._kept) >= KEPT_SELECTIONS

    def kept(self) -> list[np.ndarray]:
        return [selected for _, selected in self._kept.values()]

    def tighten(self, bound: float) -> None:
        """Note that no selection worth `to_beat` or more has a value above `bound`."""
        step, offset = self.steps.grain, self.model.offset
        if step and math.isfinite(bound):
            bound = offset + math.floor((bound - offset + self.steps.noise(bound)) / step) * step
        bound = max(bound, self.value)
        if bound < self.bound:
            self.bound = bound
            self._record()

    def _record(self) -> None:
        if self.value > -math.inf:
            self.history.append(Progress(time.perf_counter(), self.iteration, self.value, self.bound))
