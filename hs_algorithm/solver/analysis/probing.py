"""A quick look at a model without one parcel, from the relaxation of the model with it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..bounds.branching import can_branch
from ..bounds.cuts import strengthened
from ..bounds.program import Program
from ..bounds.relaxation import IN_USE, Relaxation
from ..clock import Clock, Interrupted
from ..model.limits import Limits
from ..model.model import Model
from ..search.incumbent import Incumbent
from ..search.landscape import Landscape, least

ROUNDS = 4  # of the relaxation, which starts close to its optimum
DIVE = 10  # rounds
BRANCH_SIZE, BRANCH_WORK = 50, 15_000_000  # parcels freed, and the work: that of a few probes without it


class Probe:
    def __init__(self, whole: Incumbent, clock: Clock) -> None:
        """Relaxes the whole model, for as long as the clock allows. Interrupted if that gives no bound."""
        self._whole = whole
        model = whole.model.restrict(np.arange(len(whole.model)))  # presolve would assume that all can be had
        self._model = model = _with_cuts(model, clock) if can_branch(model) else model
        self._relaxation = relaxation = Relaxation(model, model.locate(whole.best), clock)
        relaxation.improve()
        with suppress(Interrupted):
            while not relaxation.settled(min(whole.value, relaxation.bound)):
                relaxation.improve()

    def bounds(self) -> np.ndarray:
        """On a selection without each parcel: refusing it lowers the relaxation's bound by its margin."""
        return self._relaxation.bound - np.maximum(self._relaxation.margin_of(self._whole.model), 0)

    def without(self, parcel: int, trial: Incumbent, branches: bool) -> None:
        """Lower the bound of a trial that refuses the parcel, and offer it selections."""
        model, best = self._model, self._model.locate(self._whole.best)
        refused = model.locate(np.array([parcel]))
        if not len(refused):
            return
        # A fine keeps the columns, so the relaxation resumes. It leaves the other selections' values alone.
        each = model.charges.each.copy()
        worst = trial.value if trial.exists else self._whole.model.value_range()[0]
        each[refused] += 2 * abs(self._relaxation.bound - worst)
        model = replace(model, charges=replace(model.charges, each=each))
        point = self._relaxation.point
        relaxation = Relaxation(model, best, trial.clock, point._make(part.copy() for part in point))
        while not relaxation.rounds or not (relaxation.rounds >= ROUNDS or relaxation.settled(trial.to_beat)):
            relaxation.improve()
            trial.tighten(relaxation.bound)
        if trial.proven:
            return
        landscape = Landscape(trial, relaxation)
        if not branches:
            trial.offer(model.lift(landscape.polished(np.setdiff1d(best, refused), refused)))
            trial.offer(model.lift(landscape.rounded(DIVE)))
        elif trial.exists:
            # Free where the relaxation or the trial parts from the best, and what else is cheap to flip.
            start, in_best = model.locate(trial.best), landscape.mask(best)
            firmness = np.abs(relaxation.margin) * (np.abs(in_best - relaxation.x) < IN_USE)
            free = np.union1d(least(firmness, BRANCH_SIZE), np.setxor1d(start, best))
            trial.offer(model.lift(landscape.branched(start, np.setdiff1d(free, refused), BRANCH_WORK)[0]))


def _with_cuts(model: Model, clock: Clock) -> Model:
    """The cuts hold for every selection, so they are found once, and kept as limits."""
    plain, limits = Program.of(model), model.limits
    program = strengthened(model, plain, clock)
    cuts = program.sides.keep_columns(np.arange(program.sides.width) >= plain.sides.width)
    lower, upper = program.row_need[plain.rows :], np.full(cuts.width, np.inf)
    limits = Limits(limits.usage.beside(cuts), np.append(limits.lower, lower), np.append(limits.upper, upper))
    return replace(model, limits=limits) if cuts.width else model
