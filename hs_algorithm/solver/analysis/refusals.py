"""For each of some parcels, the best selection known without it, and a bound on any such selection."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

import numpy as np

from ..clock import Clock, Interrupted
from ..levels import search_levels
from ..methods.hybrid import hybrid
from ..methods.tie_break import break_ties
from ..model.exchanges import Exchanges
from ..model.limits import ROUNDING
from ..model.model import Model
from ..model.sparse import Sparse
from ..problem.coverage import changes_in_cover
from ..problem.result import Selection, selection_of
from ..problem.worst_off import WorstOff
from ..run import DEFAULT_SETTINGS, Run
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .probing import Probe
from .stand_ins import Moves, StandIns

PROBE_SHARE = 0.7  # of the time that is left, at most, for the probes
LEAST_SLICE = 6  # times a probe's time: in less, a full search gets no further than the probe did
AMPLE_SLICE = 100  # times a probe's time: in less, a full search spends most of it on starting afresh
REWORK_SHARE = 0.7  # of the time that is left, where the slices would be less than ample
TIRING = 0.3  # each turn at reworking makes a parcel's range count for less, so that others get theirs
OVERDRAW = 1.5  # times its fair share of the time that a search may take, as some end early
LEAST_CLAIM = 0.1  # on the time, as a part of what the widest range gets

Recipe = Callable[[int], np.ndarray]  # gives the selection that does without a parcel


class Refusals:
    """Arrays follow the parcels of the run's model. Whatever is found for one parcel serves all others."""

    def __init__(self, run: Run, parcels: np.ndarray) -> None:
        self._formulation, self._whole, self._model = run.formulation, run.reference, run.reference.model
        self._parcels, size = parcels, len(self._model)
        self.value, self.bound = np.full(size, -math.inf), np.full(size, self._whole.bound)
        self.bound[_sole_suppliers(self._model)] = -math.inf
        self.measures = np.zeros((size, 3))  # the species covered, the score and the cost
        self._recipes = np.full(size, None, object)
        self._probe: Probe | None = None

    def is_proven(self, parcel: int) -> bool:
        """Whether the value is the best or, if there is none, whether no selection exists."""
        value = float(self.value[parcel])
        if value == -math.inf:
            return bool(self.bound[parcel] < self._whole.at_least)
        return bool(self.bound[parcel] < value + self._whole.resolution.step(value))

    def offer(self, selected: np.ndarray) -> None:
        """To every parcel that the selection lacks."""
        value, absent = self._model.value(selected), self._parcels[~np.isin(self._parcels, selected)]
        if value > -math.inf and len(absent):
            measures = _measures(self._formulation.selection(selected))
            self._keep(
                absent, np.full(len(absent), value), np.tile(measures, (len(absent), 1)), lambda _: selected
            )

    def stand_ins(self, selected: np.ndarray) -> StandIns:
        model = self._model
        if isinstance(model, WorstOff):
            model = model.summed_at_level(model.level(selected))
        return StandIns(Exchanges(model, selected))

    def repair(self, stand_ins: StandIns, clock: Clock) -> None:
        """A first answer for every parcel. It takes a moment, so only Cancel stops it."""
        selected = stand_ins.exchanges.selected
        self.offer(selected)
        self.offer_moves(selected, stand_ins.repairs(np.intersect1d(self._parcels, selected)), clock)

    def offer_moves(self, selected: np.ndarray, batches: Iterable[Moves], clock: Clock) -> None:
        problem, positions = self._formulation.problem, self._formulation.positions
        is_in = problem.is_locked_in.copy()
        is_in[positions[selected]] = True
        start = _measures(selection_of(problem, is_in))
        for parcels, moves, values in batches:
            stated = Sparse(moves.starts, positions[moves.columns], moves.values, len(is_in))
            changes = np.column_stack([*changes_in_cover(problem, is_in, stated), stated.dot(problem.cost)])
            recipe = _moved(selected, parcels, moves)
            if isinstance(self._model, WorstOff):  # the moves were priced by the summed shortfall
                values = np.array([self._model.value(recipe(parcel)) for parcel in parcels.tolist()])
            self._keep(parcels, values, start + changes, recipe)
            if clock.is_cancelled():
                return

    def relax(self, clock: Clock) -> None:
        """One relaxation bounds them all, except for the worst-off, where each search has its own."""
        whole = self._whole
        clock.check()
        useful = self._model.restrict(np.arange(len(self._model)))  # presolve assumes that all can be had
        if isinstance(self._model, WorstOff) or not (len(useful) and self._doubted()):
            return
        self._probe = Probe(whole, useful, clock)
        bound, grain, baseline = self._probe.bounds(), whole.resolution.grain, whole.model.baseline
        if grain:
            bound = (
                baseline + np.floor((bound - baseline + whole.resolution.noise(whole.value)) / grain) * grain
            )
        self.bound = np.minimum(self.bound, bound)

    def catch_up(self, repaired: np.ndarray, clock: Clock) -> None:
        """Take up the run's bound, and its best if that is not the selection already repaired."""
        best, self.bound = self._whole.best, np.minimum(self.bound, self._whole.bound)
        if np.array_equal(best, repaired):
            return
        if clock.remaining():
            self.repair(self.stand_ins(best), clock)
        else:
            self.offer(best)

    def search(self, clock: Clock) -> None:
        """Probe without each parcel, then solve again in full, giving the wider ranges more of the time."""
        clock.check()
        probe_seconds = self._probe_all(clock.part(0.2, PROBE_SHARE))
        least_slice = LEAST_SLICE * probe_seconds
        if clock.remaining() < AMPLE_SLICE * probe_seconds * len(self._doubted()):
            self._rework(clock.part(0.2, REWORK_SHARE))
        queue = self._doubted()
        if not self._model.charges:  # where the loss is proven, a cheaper tie may still exist
            queue += np.setdiff1d(self._parcels[self.value[self._parcels] > -math.inf], queue).tolist()
        ranges = self.bound[queue] - self.value[queue]
        widest = ranges[ranges < math.inf].max(initial=0.0) or 1.0
        ranges = np.clip(ranges, LEAST_CLAIM * widest, widest)
        shares = OVERDRAW * ranges / ranges[::-1].cumsum()[::-1]
        for index, (parcel, share) in enumerate(zip(queue, shares.tolist()), 1):
            clock.check()
            share = min(max(share, least_slice / (clock.remaining() + 1e-9)), 1.0)
            part = clock.part(0.2 + 0.8 * index / len(queue), share)
            with suppress(Interrupted), self._trial(parcel, part) as trial:
                if isinstance(trial.model, WorstOff):
                    search_levels(trial, DEFAULT_SETTINGS)
                    continue
                if not trial.proven:
                    hybrid(trial, DEFAULT_SETTINGS)
                break_ties(trial, DEFAULT_SETTINGS)

    def _probe_all(self, clock: Clock) -> float:
        """Returns the seconds that a probe takes."""
        if self._probe is None:
            return 0.0
        queue, tried = self._doubted(), 1
        with suppress(Interrupted):
            for tried, parcel in enumerate(queue, 1):
                clock.check(tried / len(queue))
                with self._trial(parcel, clock) as trial:
                    if not trial.proven:
                        self._probe.without(parcel, trial)
        return clock.elapsed() / tried

    def _rework(self, clock: Clock) -> None:
        """Improve what is known without the parcel of the widest range, over and over."""
        if self._probe is None or not self._probe.can_rework:
            return
        turns = np.zeros(len(self._model))
        with suppress(Interrupted):
            while queue := [parcel for parcel in self._doubted() if self.value[parcel] > -math.inf]:
                clock.check()
                claims = (self.bound[queue] - self.value[queue]) / (1 + TIRING * turns[queue])
                parcel = queue[int(claims.argmax())]
                turns[parcel] += 1
                with self._trial(parcel, clock) as trial:
                    self._probe.rework(parcel, trial)

    def _doubted(self) -> list[int]:
        """The unproven, with the widest range first."""
        doubted = np.array([p for p in self._parcels.tolist() if not self.is_proven(p)], np.intp)
        return doubted[np.argsort(self.value[doubted] - self.bound[doubted], kind="stable")].tolist()

    @contextmanager
    def _trial(self, parcel: int, clock: Clock) -> Iterator[Incumbent]:
        """Starts from what is known without the parcel, and keeps what is found, even if interrupted."""
        model, best, recipe = self._model, self._whole.best, self._recipes[parcel]
        only_it = (np.arange(len(model)) == parcel).astype(float)
        refused = replace(model, limits=model.limits.plus(only_it, upper=0.0))
        trial = Incumbent(refused, self._whole.rng, clock)
        trial.offer(recipe(parcel) if recipe else _mended(refused, best[best != parcel]))
        trial.tighten(float(self.bound[parcel]))
        try:
            yield trial
        finally:
            self.offer(trial.best)
            self._whole.offer(trial.best)
            self.bound[parcel] = min(self.bound[parcel], trial.value if trial.proven else trial.bound)

    def _keep(self, parcels: np.ndarray, values: np.ndarray, measures: np.ndarray, recipe: Recipe) -> None:
        """Those that are better than what is known, or as good and cheaper."""
        known, noise = self.value[parcels], self._whole.resolution.noise(self._whole.value)
        is_cheaper = measures[:, -1] < self.measures[parcels, -1]
        is_better = (values > known + noise) | ((values >= known - noise) & is_cheaper & (values > -math.inf))
        better = parcels[is_better]
        self.value[better], self.measures[better] = values[is_better], measures[is_better]
        self._recipes[better] = recipe


def _measures(selection: Selection) -> np.ndarray:
    return np.array([selection.species_covered, selection.score, selection.cost])


def _moved(selected: np.ndarray, parcels: np.ndarray, moves: Sparse) -> Recipe:
    return lambda parcel: np.setxor1d(selected, moves.row(int(parcels.searchsorted(parcel))))


def _mended(model: Model, selected: np.ndarray) -> np.ndarray:
    part = model.restrict(np.arange(len(model)))
    return part.lift(mend(part, part.locate(selected)))


def _sole_suppliers(model: Model) -> np.ndarray:
    """True for a parcel without which all others together can't meet a required target or a limit."""
    supply, need = model.hard_rows
    helps = np.maximum(supply.entries(), 0)
    others = np.bincount(supply.columns, helps, supply.width)[supply.columns] - helps
    return supply.reduce_rows(others < need[supply.columns] - ROUNDING * len(model), np.logical_or)
