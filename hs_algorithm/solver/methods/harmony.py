"""Harmony Search for the Maximal Covering Species Problem, as Geem and Williams describe it."""

from __future__ import annotations

import numpy as np

from ..model.model import Model
from ..search.incumbent import Incumbent
from ..search.memory import Improviser, Memory
from ..search.settings import HarmonySettings


def selection_rates(model: Model, alpha: float) -> np.ndarray:
    """Equation 10: in proportion to richness, and adding up to alpha x P."""
    richness = model.shares.dot(model.reward)
    return alpha * model.limits.most_parcels * richness / richness.sum()


def harmony(incumbent: Incumbent, settings: HarmonySettings) -> str:
    model = incumbent.model
    memory = Memory(len(model), settings)
    improviser = Improviser(model, selection_rates(model, settings.alpha), memory, incumbent.rng)

    def remember(selected: np.ndarray) -> None:
        value = model.value(selected)
        memory.consider(selected, value)
        if value >= incumbent.to_keep:
            incumbent.offer(selected)
        incumbent.clock.check(incumbent.iteration / max(settings.max_iterations, 1))

    incumbent.step = "improvisation"
    for _ in range(settings.initial_factor * settings.memory_size):
        remember(improviser.at_random())
    while incumbent.iteration < settings.max_iterations:
        if incumbent.proven and incumbent.tolerance is None:  # alternatives need the search to go on
            return "proof"
        incumbent.iteration += 1
        remember(improviser.improvise(incumbent.iteration))
    return "iterations"
