"""Harmony Search for the Maximal Covering Species Problem, as Geem and Williams describe it."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..model.model import Model
from ..search.incumbent import Incumbent
from .settings import HarmonySettings

RECALL_ODDS = 0.65  # of each remembered selection, against the next better one


class Memory:
    """The harmony memory: the best selections so far."""

    def __init__(self, model: Model, settings: HarmonySettings) -> None:
        self._model, self._settings = model, settings
        self.selections: list[np.ndarray] = []
        self.values: list[float] = []
        self.votes = np.zeros(len(model))  # how many of the selections hold each parcel
        self._keys: list[bytes] = []

    def consider(self, selected: np.ndarray, value: float) -> bool:
        """Keep the selection if there is room or it beats the worst, unless enough copies are kept."""
        is_full = len(self.values) == self._settings.memory_size
        if is_full and value <= min(self.values):
            return False
        key = np.sort(selected).tobytes()
        if self._keys.count(key) >= self._settings.max_copies:
            return False
        if is_full:
            worst = self.values.index(min(self.values))
            self.votes[self.selections.pop(worst)] -= 1
            del self.values[worst], self._keys[worst]
        self.selections.append(selected)
        self.values.append(value)
        self._keys.append(key)
        self.votes[selected] += 1
        return True

    def recall(self, count: int, rng: np.random.Generator) -> list[np.ndarray]:
        """Selections from different slots, the better ones the likelier. The paper has no such step."""
        ranked = np.argsort(self.values, kind="stable")[::-1]
        luck = np.arange(len(ranked)) * math.log(RECALL_ODDS) + rng.gumbel(size=len(ranked))
        return [self.selections[slot] for slot in ranked[np.argsort(-luck)[:count]].tolist()]

    def newcomer(self, rng: np.random.Generator) -> int | None:
        """A parcel that holds a species which no remembered selection has, if there is one."""
        model = self._model
        ranges = model.shares.transposed
        absent = np.flatnonzero((model.held(np.flatnonzero(self.votes)) == 0) & (ranges.lengths > 0))
        return int(rng.choice(ranges.row(rng.choice(absent)))) if len(absent) else None


class Improviser:
    """Makes new selections from the memory and from each parcel's selection rate."""

    def __init__(
        self, model: Model, rates: np.ndarray, settings: HarmonySettings, rng: np.random.Generator
    ) -> None:
        self._model, self._settings, self._rng = model, settings, rng
        self.memory = Memory(model, settings)
        self._order = np.argsort(-rates, kind="stable")
        self._rates = np.minimum(rates, 1)[self._order]

    def at_random(self) -> np.ndarray:
        return self._draw(self._rates, None)

    def improvise(self, iteration: int) -> np.ndarray:
        """Each parcel copies a random remembered selection or, failing the memory rate, follows its own rate.

        Both draws fold into one chance. There is no pitch adjustment: a parcel is only in or out.
        """
        memory, settings = self.memory, self._settings
        remembered = memory.votes[self._order] / settings.memory_size
        chances = settings.memory_rate * remembered + (1 - settings.memory_rate) * self._rates
        diversify = settings.diversify_every > 0 and iteration % settings.diversify_every == 0
        return self._draw(chances, memory.newcomer(self._rng) if diversify else None)

    def _draw(self, chances: np.ndarray, forced: int | None) -> np.ndarray:
        """Visit the parcels in descending rate, and stop at the limit."""
        drawn = self._order[self._rng.random(len(chances)) < chances]
        if forced is not None:
            drawn = np.append(forced, drawn[drawn != forced])
        return self._model.limits.first_that_fit(drawn)


def selection_rates(model: Model, alpha: float) -> np.ndarray:
    """Equation 10: in proportion to richness, and adding up to alpha x P."""
    richness = model.shares.dot(model.reward)
    return alpha * model.limits.most_parcels * richness / richness.sum()


def harmony(incumbent: Incumbent, settings: HarmonySettings) -> str:
    model = incumbent.model
    improviser = Improviser(model, selection_rates(model, settings.alpha), settings, incumbent.rng)

    def remember(selections: Iterable[np.ndarray]) -> None:
        for selected in selections:
            value = model.value(selected)
            improviser.memory.consider(selected, value)
            if value >= incumbent.to_keep:
                incumbent.offer(selected)
            incumbent.clock.check(incumbent.iteration / max(settings.max_iterations, 1))

    remember(improviser.at_random() for _ in range(settings.initial_factor * settings.memory_size))
    while incumbent.iteration < settings.max_iterations:
        if incumbent.proven and incumbent.tolerance is None:  # alternatives need the search to go on
            return "proof"
        incumbent.iteration += 1
        remember([improviser.improvise(incumbent.iteration)])
    return "iterations"
