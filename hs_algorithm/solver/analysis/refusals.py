"""For each of some parcels, the best selection known without it, and a bound on any such selection."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..bounds.relaxation import Relaxation
from ..clock import Clock, Interrupted
from ..methods.hybrid import hybrid
from ..methods.tie_break import break_ties
from ..model.limits import ROUNDING
from ..model.model import FULL, Model
from ..model.sparse import Sparse
from ..problem.coverage import changes_in_cover
from ..problem.result import Selection
from ..run import DEFAULT_SETTINGS, Run
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .stand_ins import StandIns

# Each round's effort, and its share of the time that is left. A quick look at every parcel comes first.
ROUNDS = ((0.05, 0.6), (1.0, 1.0))
LEAST_SLICE = 3.0  # times what the relaxation took: in less, a search gets nowhere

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
        self._least_slice = 0.0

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

    def repair(self, stand_ins: StandIns, clock: Clock) -> None:
        """A first answer for every parcel, with no search."""
        formulation, selected = self._formulation, stand_ins.exchanges.selected
        problem, start = formulation.problem, formulation.selection(selected)
        held = problem.held(problem.mask(start.parcels))
        self.offer(selected)
        for parcels, moves, values in stand_ins.repairs(np.intersect1d(self._parcels, selected)):
            stated = Sparse(
                moves.starts, formulation.positions[moves.columns], moves.values, len(problem.parcels)
            )
            changes = np.column_stack([*changes_in_cover(problem, held, stated), stated.dot(problem.cost)])
            self._keep(parcels, values, _measures(start) + changes, _moved(selected, parcels, moves))
            clock.check()

    def relax(self, clock: Clock) -> None:
        """One relaxation bounds them all: refusing a parcel lowers its bound by the parcel's margin."""
        whole = self._whole
        model = whole.model.restrict(np.arange(len(whole.model)))  # presolve would assume that all can be had
        if not len(model):
            return
        relaxation = Relaxation(model, model.locate(whole.best), clock)
        with suppress(Interrupted):
            relaxation.improve()
            while not relaxation.settled(min(whole.value, relaxation.bound)):
                relaxation.improve()
        self._least_slice = LEAST_SLICE * clock.elapsed()
        bound = relaxation.bound - np.maximum(relaxation.margin_of(whole.model), 0)
        grain, baseline = whole.resolution.grain, whole.model.baseline
        if grain and math.isfinite(relaxation.bound):
            bound = (
                baseline + np.floor((bound - baseline + whole.resolution.noise(whole.value)) / grain) * grain
            )
        self.bound = np.minimum(self.bound, bound)

    def search(self, clock: Clock) -> None:
        """Solve again without each parcel, from the best that is known. The widest doubt goes first."""
        untied = set() if self._model.charges else set(self._parcels.tolist())  # a cheaper tie may exist
        for number, (effort, share) in enumerate(ROUNDS, 1):
            clock.check()
            part, is_last = clock.part(number / len(ROUNDS), share), number == len(ROUNDS)
            doubted = np.array([p for p in self._parcels.tolist() if not self.is_proven(p)], np.intp)
            queue = doubted[np.argsort(self.value[doubted] - self.bound[doubted], kind="stable")].tolist()
            queue += sorted(untied.difference(queue)) if is_last else []
            for index, parcel in enumerate(queue):
                if part.is_cancelled() or not part.remaining():
                    break
                left = len(queue) - index
                share = min(max(2 / (left + 1), self._least_slice / max(part.remaining(), 1e-9)), 1.0)
                self._solve_without(parcel, effort, is_last, part.part((index + 1) / len(queue), share))

    def _solve_without(self, parcel: int, effort: float, breaks_ties: bool, clock: Clock) -> None:
        if self.value[parcel] == -math.inf and self.is_proven(parcel):
            return
        model, best = self._model, self._whole.best
        only_it = (np.arange(len(model)) == parcel).astype(float)
        refused = replace(model, limits=model.limits.plus(only_it, upper=0.0))
        trial = Incumbent(refused, self._whole.rng, clock)
        recipe = self._recipes[parcel]
        trial.offer(recipe(parcel) if recipe else _mended(refused, best[best != parcel]))
        trial.tighten(float(self.bound[parcel]))
        with suppress(Interrupted):
            if not trial.proven:
                hybrid(trial, DEFAULT_SETTINGS, effort)
            if breaks_ties:
                break_ties(trial, DEFAULT_SETTINGS)
        self.offer(trial.best)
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
    sides = model.limits.sides
    supply = model.shares.keep_columns(model.required).beside(sides.supply)
    need = np.append(np.full(int(model.required.sum()), FULL), sides.need - ROUNDING * len(model))
    helps = np.maximum(supply.entries(), 0)
    others = np.bincount(supply.columns, helps, supply.width)[supply.columns] - helps
    return supply.reduce_rows(others < need[supply.columns], np.logical_or)
