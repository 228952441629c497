"""Among selections of the best value, look for the cheapest, and spend what that saves."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..model.model import FULL, Model
from ..model.resolution import Resolution
from ..search.goal_choice import one_more_goal, requiring
from ..search.incumbent import Incumbent
from ..search.settings import HarmonySettings
from .hybrid import hybrid

EFFORT = 1 / 6  # of the usual search, as this is not what was asked for
MOST_ROUNDS = 12


def break_ties(incumbent: Incumbent, settings: HarmonySettings) -> None:
    model = incumbent.model
    if not incumbent.exists or len(model.minimised.pairs):  # boundaries leave few ties
        return
    if model.preference is None and not model.charges:
        _cheapen(incumbent, settings)
        while model.is_stepwise and not incumbent.proven and _meets_one_more(incumbent, settings):
            pass


def _meets_one_more(incumbent: Incumbent, settings: HarmonySettings) -> bool:
    """What was saved may pay for the goal that is nearest, though no few swaps would finish it."""
    to_beat, goals = incumbent.to_beat, one_more_goal(incumbent.model, incumbent.best)
    if goals is not None:
        _meet_cheaply(incumbent, goals, settings)
    return incumbent.value >= to_beat


def _meet_cheaply(incumbent: Incumbent, goals: np.ndarray, settings: HarmonySettings) -> None:
    model = incumbent.model
    unbudgeted = replace(model, limits=model.limits.only(~_is_budget(model)))
    _solve_variant(incumbent, requiring(unbudgeted, goals), settings)


def _cheapen(incumbent: Incumbent, settings: HarmonySettings) -> None:
    """Alternate between covering the same goals for less, and matching the value with other goals."""
    model = incumbent.model
    for _ in range(MOST_ROUNDS):
        covered = model.credit(model.held(incumbent.best)) >= FULL
        if model.spent(incumbent.best) == 0 or (model.credit.is_partial and not covered.all()):
            return
        is_plain = model.by_presence and model.is_covering and not model.is_stepwise
        # With equal costs and plain presence, a parcel saved could have covered one more goal.
        if is_plain and np.ptp(model.cost) == 0 and not covered.all():
            return
        _meet_cheaply(incumbent, covered, settings)
        before = incumbent.value, model.spent(incumbent.best)
        if covered.all() or before[1] == 0 or not incumbent.proven:
            return
        at_least = incumbent.value - incumbent.resolution.noise(incumbent.value)
        _solve_variant(incumbent, _for_less(incumbent), settings, at_least)
        if (incumbent.value, model.spent(incumbent.best)) == before:
            return


def _for_less(incumbent: Incumbent) -> Model:
    model, spent = incumbent.model, incumbent.model.spent(incumbent.best)
    if np.ptp(model.cost) == 0:
        usage, most = np.ones(len(model)), len(incumbent.best) - 1.0
    else:
        usage, most = model.cost, max(spent - Resolution(model.cost).step(spent), 0.0)
    return replace(model, limits=model.limits.only(~_is_budget(model)).plus(usage, upper=most))


def _is_budget(model: Model) -> np.ndarray:
    """True for a limit that only caps the cost, which a cheaper selection keeps by itself."""
    usage = model.limits.usage
    entries, is_cost = usage.entries(), usage.entries() == usage.per_entry(model.cost)
    others = np.bincount(usage.columns[~is_cost & (entries != 0)], minlength=usage.width)
    priced = np.bincount(usage.columns[is_cost & (entries != 0)], minlength=usage.width)
    return (others == 0) & (priced == np.count_nonzero(model.cost)) & (model.limits.lower <= 0)


def _solve_variant(
    incumbent: Incumbent, variant: Model, settings: HarmonySettings, at_least: float = -math.inf
) -> None:
    trial = Incumbent(variant, incumbent.rng, incumbent.clock, at_least)
    trial.offer(incumbent.best)
    try:
        hybrid(trial, settings, EFFORT)
    finally:
        incumbent.step = trial.found_by
        incumbent.offer(trial.best)
