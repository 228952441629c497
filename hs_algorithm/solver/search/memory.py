"""The harmony memory, and Geem and Williams' way to improvise from it."""

from __future__ import annotations

import math

import numpy as np

from ..model.model import Model
from .settings import HarmonySettings

RECALL_ODDS = 0.65  # of each remembered selection, against the next better one


class Memory:
    """The best selections so far, of the whole model."""

    def __init__(self, parcels: int, settings: HarmonySettings) -> None:
        self.settings = settings
        self.selections: list[np.ndarray] = []
        self.values: list[float] = []
        self.votes = np.zeros(parcels)  # how many of the selections hold each parcel
        self._keys: list[bytes] = []

    def __len__(self) -> int:
        return len(self.values)

    def consider(self, selected: np.ndarray, value: float) -> None:
        """Keep the selection if there is room or it beats the worst, unless enough copies are kept."""
        is_full = len(self) == self.settings.memory_size
        if value <= (min(self.values) if is_full else -math.inf):
            return
        key = np.sort(selected).tobytes()
        if self._keys.count(key) >= self.settings.max_copies:
            return
        if is_full:
            worst = self.values.index(min(self.values))
            self.votes[self.selections.pop(worst)] -= 1
            del self.values[worst], self._keys[worst]
        self.selections.append(selected)
        self.values.append(value)
        self._keys.append(key)
        self.votes[selected] += 1

    def recall(self, count: int, rng: np.random.Generator) -> list[np.ndarray]:
        """Selections from different slots, the better ones the likelier. The paper has no such step."""
        ranked = np.argsort(self.values, kind="stable")[::-1]
        luck = np.arange(len(ranked)) * math.log(RECALL_ODDS) + rng.gumbel(size=len(ranked))
        return [self.selections[slot] for slot in ranked[np.argsort(-luck)[:count]].tolist()]

    def share_of(self, part: Model) -> np.ndarray:
        """For each of its parcels, the part of the remembered selections that hold it."""
        return self.votes[part.ids] / max(len(self), 1)


class Improviser:
    """Makes new selections of a model from the memory and from each parcel's selection rate."""

    def __init__(self, model: Model, rates: np.ndarray, memory: Memory, rng: np.random.Generator) -> None:
        self._model = model
        self._memory = memory
        self._rng = rng
        self._order = np.argsort(-rates, kind="stable")
        self._rates = np.minimum(rates, 1)[self._order]

    def at_random(self) -> np.ndarray:
        return self._draw(self._rates, None)

    def improvise(self, iteration: int) -> np.ndarray:
        """Each parcel copies a random remembered selection or, failing the memory rate, follows its own rate.

        Both draws fold into one chance. There is no pitch adjustment: a parcel is only in or out.
        """
        settings = self._memory.settings
        votes = self._memory.votes[self._model.ids]
        remembered = votes[self._order] / settings.memory_size
        chances = settings.memory_rate * remembered + (1 - settings.memory_rate) * self._rates
        diversify = settings.diversify_every > 0 and iteration % settings.diversify_every == 0
        return self._draw(chances, self._newcomer(np.flatnonzero(votes)) if diversify else None)

    def _newcomer(self, remembered: np.ndarray) -> int | None:
        """A parcel that holds a goal which none of these has, if there is one."""
        ranges = self._model.shares.transposed
        absent = np.flatnonzero((self._model.held(remembered) == 0) & (ranges.lengths > 0))
        return int(self._rng.choice(ranges.row(self._rng.choice(absent)))) if len(absent) else None

    def _draw(self, chances: np.ndarray, forced: int | None) -> np.ndarray:
        """Visit the parcels in descending rate, and stop at the limit."""
        drawn = self._order[self._rng.random(len(chances)) < chances]
        if forced is not None:
            drawn = np.append(forced, drawn[drawn != forced])
        return self._model.limits.first_that_fit(drawn)
