"""The search for the least largest shortfall: branch and bound over its level.

A trial takes a range of levels. It allows the highest and counts the lowest, so its bound holds for all.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np

from .allowance import no_more_than
from .bounds.relaxation import Relaxation
from .clock import Clock, Interrupted
from .methods.alternatives import find_alternatives
from .methods.hybrid import hybrid
from .model.charges import Charges
from .model.model import Model
from .model.sparse import NOTHING
from .problem.goals import TARGET_TOLERANCE
from .problem.worst_off import WorstOff
from .search.incumbent import Incumbent
from .search.settings import HarmonySettings
from .zones.relaxation import ZoneRelaxation

FIRST_PART = 0.004  # of the way from the relaxation's level to the best known: where a plan is first sought
WIDENING = 4.0  # of that part, after a trial that finds none
STALL = 8  # trials in a row with no gain and no proof
TRIAL_EFFORT = 0.5  # of the usual search
# Of the time that is left
RELAXATION_SHARE = 0.3
TRIAL_SHARE = 0.35
LEVEL_SHARE = 0.85  # the rest is for the summed shortfall


class Range(NamedTuple):
    bound: float  # on the value of any selection whose level is in it
    low: float
    high: float
    part: float  # of it, from the low end, that the next trial takes


def search_levels(incumbent: Incumbent, settings: HarmonySettings, effort: float = 1.0) -> str:
    """As `hybrid`, for an incumbent whose model is a `WorstOff`."""
    search = _Search(incumbent, settings, effort)
    if incumbent.model.preference is not None:
        return search.run(incumbent.clock)
    try:
        stopped_by = search.run(incumbent.clock.part(LEVEL_SHARE, LEVEL_SHARE))
    except Interrupted as interruption:
        stopped_by = interruption.reason
    if incumbent.exists:
        search.spend_the_rest()
    return stopped_by


def level_alternatives(incumbent: Incumbent, count: int, min_difference: int) -> bool:
    """As `find_alternatives`. They are sought among all selections within the highest level that may do."""
    model = cast(WorstOff, incumbent.model)
    least_merit = incumbent.to_keep if model.preference is None else model.preference.floor
    # With a weight, a higher level would need a shorter boundary than the best's, which is rare.
    level = -least_merit - model.charges.total(incumbent.best)
    trial = Incumbent(model.at_level(level, level), incumbent.rng, incumbent.clock)
    trial.tolerance = math.inf
    trial.offer(incumbent.best)
    try:
        return find_alternatives(trial, count, min_difference) and not model.charges
    finally:
        for _, selected in trial.kept():
            incumbent.offer(selected)


class _Search:
    def __init__(self, incumbent: Incumbent, settings: HarmonySettings, effort: float) -> None:
        self._incumbent = incumbent
        self._model = model = cast(WorstOff, incumbent.model)
        self._settings = settings
        self._effort = TRIAL_EFFORT * effort
        self._is_level_alone = model.preference is None and not model.charges
        self._least_charge = max(model.charges.base + float(np.minimum(model.charges.each, 0).sum()), 0.0)
        self._x = np.ones(len(model))  # of the relaxation
        self._last = NOTHING  # the best of the last trial, which may break a limit

    def run(self, clock: Clock) -> str:
        incumbent = self._incumbent
        ranges = self._first_ranges(clock.part(0.1, RELAXATION_SHARE))
        given_up = -math.inf  # the bound on ranges that were left with no proof
        idle = 0
        while True:
            ranges = [each for each in map(self._narrowed, ranges) if self._is_open(each)]
            incumbent.tighten(max([given_up, *(each.bound for each in ranges)]))
            if incumbent.proven:
                return "proof"
            if not ranges or idle >= STALL:
                return "stall"
            if incumbent.iteration >= self._settings.max_iterations:
                return "iterations"
            clock.check()
            near = self._model.level(incumbent.best)
            whole = min(ranges, key=lambda each: max(each.low - near, near - each.high))
            ranges.remove(whole)
            level = whole.high - (1 - whole.part) * (whole.high - whole.low)
            before = incumbent.value
            bound, overrated = self._try(whole.low, level, clock)
            bound = min(bound, whole.bound)
            if level < whole.high:
                ranges.append(Range(whole.bound, level, whole.high, min(WIDENING * whole.part, 1.0)))
            if overrated is None:
                given_up = max(given_up, bound)
                idle += bound >= incumbent.to_beat
            else:
                reached = self._model.level(overrated)
                ranges.append(Range(bound, whole.low, reached - TARGET_TOLERANCE, 0.5))
                ranges.append(Range(bound, reached, level, 1.0))
            if incumbent.value > before:
                idle = 0

    def spend_the_rest(self) -> None:
        """On the summed shortfall, with no loss in the largest or in the charges."""
        incumbent = self._incumbent
        best = incumbent.best
        summed = self._model.summed_at_level(self._model.level(best))
        if charges := self._model.charges:
            summed = no_more_than(summed, charges, best, charges.total(best))
        with self._trial(summed, incumbent.clock) as trial:
            hybrid(trial, self._settings, self._effort)

    def _first_ranges(self, clock: Clock) -> list[Range]:
        incumbent = self._incumbent
        high = self._model.level(NOTHING)
        if self._model.preference is not None or not high:
            return [Range(incumbent.bound, 0.0, high, 1.0)]
        relaxed = self._model.relaxed()
        level = high
        with suppress(Interrupted):
            kind = Relaxation if relaxed.groups is None else ZoneRelaxation
            relaxation = kind(relaxed, incumbent.best, clock)
            while not (relaxation.rounds and relaxation.settled(incumbent.to_beat)):
                relaxation.improve()
                incumbent.tighten(relaxation.bound)
                self._x = relaxation.x[: len(self._model)]
                level = float(relaxation.x[-1])
        if self._is_level_alone:
            return [Range(incumbent.bound, max(-incumbent.bound - self._least_charge, 0.0), high, FIRST_PART)]
        level = min(level, high)
        return [Range(incumbent.bound, level, high, FIRST_PART), Range(incumbent.bound, 0.0, level, 1.0)]

    def _narrowed(self, whole: Range) -> Range:
        """To the levels at which a selection could be a gain."""
        preference = self._model.preference
        if preference is not None:
            return whole._replace(high=min(whole.high, -preference.floor - self._least_charge))
        return whole._replace(
            bound=min(whole.bound, -whole.low - self._least_charge),
            high=min(whole.high, -self._incumbent.to_beat - self._least_charge),
        )

    def _is_open(self, whole: Range) -> bool:
        return whole.low <= whole.high and whole.bound >= self._incumbent.to_beat

    def _try(self, low: float, level: float, clock: Clock) -> tuple[float, np.ndarray | None]:
        """The bound for these levels; and what was found, if it is not the gain that it was counted as."""
        incumbent = self._incumbent
        model = self._model.at_level(level, low)
        least = incumbent.to_beat
        if self._is_level_alone:
            model, least = self._for_least_use(model)
        is_only_trial = not self._is_level_alone and not self._model.charges
        part = clock.part(0.0, 1.0 if is_only_trial else TRIAL_SHARE)
        with suppress(Interrupted), self._trial(model, part, least) as trial:
            if self._is_level_alone:  # any selection within the limit will do
                least = trial.at_least
                trial.clock = Clock(part.remaining(), lambda _: part.is_cancelled() or trial.value >= least)
            hybrid(trial, self._settings, self._effort / TRIAL_EFFORT if is_only_trial else self._effort)
        is_found = trial.exists and trial.value >= least
        bound = trial.value if trial.proven else trial.bound
        counted = trial.value
        if self._is_level_alone:
            counted = -low - self._least_charge
            bound = counted if is_found or not trial.proven else -math.inf
        is_overrated = is_found and counted >= incumbent.to_beat
        return bound, trial.best if is_overrated else None

    def _for_least_use(self, model: Model) -> tuple[Model, float]:
        """With no aim but to keep the rules, a search is blind. So the tightest limit becomes the aim."""
        limits = model.limits
        is_cap = (
            (limits.upper > 0) & (limits.upper < math.inf) & (limits.lower <= 0) & (limits.extent[0] == 0)
        )
        if not is_cap.any():
            return model, -math.inf
        is_tightest = np.zeros(len(limits), bool)
        use = limits.usage.column_sums(self._x) / np.where(is_cap, limits.upper, 1.0)
        is_tightest[np.where(is_cap, use, -1.0).argmax()] = True
        usage = limits.usage.dot(is_tightest.astype(float))
        cheapest = replace(model, charges=Charges.linear(usage), limits=limits.only(~is_tightest), offset=0.0)
        return cheapest, -float(limits.upper[is_tightest][0])

    @contextmanager
    def _trial(self, model: Model, clock: Clock, least: float = -math.inf) -> Iterator[Incumbent]:
        """It starts from what is known, and passes on what it finds."""
        incumbent = self._incumbent
        trial = Incumbent(model, incumbent.rng, clock, least)

        def pass_on() -> None:
            incumbent.step = trial.found_by
            incumbent.offer(trial.best)

        for selected in incumbent.best, self._last:
            trial.offer(selected)
        trial.on_better = pass_on
        try:
            yield trial
        finally:
            incumbent.iteration += trial.iteration
            if trial.exists:
                self._last = trial.best
                pass_on()
