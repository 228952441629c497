"""Among selections of the best score, look for the cheapest."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..model.model import FULL, Model
from ..search.incumbent import Search, Steps
from .hybrid import hybrid
from .settings import HarmonySettings

STALL = 10
MOST_ROUNDS = 12


def cheapen(search: Search, settings: HarmonySettings) -> None:
    """Alternate between covering the same species for less, and matching the score with other species."""
    model = search.model
    for _ in range(MOST_ROUNDS):
        covered = model.held(search.best) >= FULL
        if model.min_set or search.cost == 0:
            return
        # With equal costs and plain presence, a parcel saved could have covered one more species.
        if model.by_presence and not model.has_costs and not covered.all():
            return
        _solve_variant(search, _same_species(model, covered), settings, -math.inf)
        if covered.all() or search.cost == 0 or not search.proven:
            return
        before = search.value, search.cost
        _solve_variant(search, _for_less(search), settings, search.value - search.steps.noise(search.value))
        if (search.value, search.cost) == before:
            return


def _same_species(model: Model, covered: np.ndarray) -> Model:
    shares = model.shares.keep_columns(covered)
    return replace(
        model, shares=shares, weight=np.ones(shares.width), budget=math.inf, min_set=True, offset=0.0
    )


def _for_less(search: Search) -> Model:
    model = search.model
    if not model.has_costs:
        return replace(model, max_parcels=len(search.best) - 1)
    return replace(model, budget=max(search.cost - Steps(model.cost).least(search.cost), 0.0))


def _solve_variant(search: Search, variant: Model, settings: HarmonySettings, at_least: float) -> None:
    trial = Search(variant, search.rng, search.clock, at_least)
    trial.offer(search.best)
    try:
        hybrid(trial, settings, STALL)
    finally:
        search.offer(trial.best)
