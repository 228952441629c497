"""A quick look at a model without one parcel, from the relaxation of the model with it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..bounds.branching import can_branch
from ..bounds.cuts import strengthened
from ..bounds.program import Point, Program
from ..bounds.relaxation import Relaxation
from ..clock import Clock, Interrupted
from ..methods.hybrid import moves_for
from ..model.limits import Limits
from ..model.model import Model
from ..model.sparse import NOTHING
from ..search.incumbent import Incumbent
from ..search.neighbourhood import Neighbourhoods
from ..search.settings import HarmonySettings
from ..search.swap_walk import suits_swaps

ROUNDS = 4  # of the relaxation, which starts close to its optimum
REWORKINGS = 2  # parts solved again at each turn, since resuming the relaxation has a price too


class Probe:
    def __init__(self, whole: Incumbent, model: Model, clock: Clock) -> None:
        """Relaxes the whole model's useful part while the clock allows. Interrupted if it has no bound."""
        self._whole, self._plain = whole, model
        self._model = model = _with_cuts(model, clock) if can_branch(model) else model
        self._relaxation = relaxation = Relaxation(model, model.locate(whole.best), clock)
        relaxation.improve()
        with suppress(Interrupted):
            while not relaxation.settled(min(whole.value, relaxation.bound)):
                relaxation.improve()

    def bounds(self) -> np.ndarray:
        """On a selection without each parcel: refusing it lowers the relaxation's bound by its margin."""
        return self._relaxation.bound - np.maximum(self._relaxation.margin_of(self._whole.model), 0)

    def without(self, parcel: int, trial: Incumbent) -> None:
        """Lower the bound of a trial that refuses the parcel, and offer it selections."""
        refused = self._model.locate(np.array([parcel]))
        if not len(refused):
            return
        relaxation = self._resumed(refused, trial)
        if trial.proven:
            return
        moves = moves_for(trial, relaxation.model, HarmonySettings())
        moves.relaxation = relaxation
        for selected in moves.without(self._whole.best, np.array([parcel]), is_quick=True), moves.rounded():
            if selected is not None:
                trial.offer(selected)

    @property
    def can_rework(self) -> bool:
        """Whether the plan is a close fit to amounts, which rounding does not find again."""
        model = self._plain
        is_by_amount = bool(model.required.any()) and not model.by_presence
        return is_by_amount and self._relaxation.is_exact and suits_swaps(model)

    def rework(self, parcel: int, trial: Incumbent) -> None:
        """Improve a trial's selection by solving parts of it again, with no fresh start."""
        plain = self._plain
        refused = plain.locate(np.array([parcel]))
        relaxation = self._resumed(refused, trial)
        if trial.proven:
            return
        hopeful = plain.locate(np.append(relaxation.promising(trial.to_beat), trial.best))
        model = plain.restrict(np.setdiff1d(hopeful, refused))
        parts = Neighbourhoods(trial, model, relaxation)
        selected = model.locate(trial.best)
        votes = np.isin(model.ids, self._whole.best).astype(float)
        for _ in range(REWORKINGS):
            improved = parts.improve(selected, [], votes)
            trial.offer(improved)
            selected = model.locate(improved)

    def _resumed(self, refused: np.ndarray, trial: Incumbent) -> Relaxation:
        """With a fine on the parcel, which keeps the columns and leaves other selections' values alone."""
        model, best = self._model, self._model.locate(self._whole.best)
        each = model.charges.each.copy()
        worst = trial.value if trial.exists else self._whole.model.value_range()[0]
        each[refused] += 2 * abs(self._relaxation.bound - worst)
        model = replace(model, charges=replace(model.charges, each=each))
        point = self._relaxation.point
        relaxation = Relaxation(model, best, trial.clock, Point(*(part.copy() for part in point)))
        while not relaxation.rounds or not (relaxation.rounds >= ROUNDS or relaxation.settled(trial.to_beat)):
            relaxation.improve()
            trial.tighten(relaxation.bound)
        return relaxation


def _with_cuts(model: Model, clock: Clock) -> Model:
    """The cuts hold for every selection, so they are found once, and kept as limits."""
    plain, limits = Program.of(model), model.limits
    program, _ = strengthened(model, plain, clock, plain.first_point(NOTHING))
    if len(program) > len(model):  # its cuts involve shortfalls, which a limit can't hold
        return model
    cuts = program.sides.keep_columns(np.arange(program.sides.width) >= plain.sides.width)
    lower, upper = program.row_need[plain.rows :], np.full(cuts.width, np.inf)
    limits = Limits(limits.usage.beside(cuts), np.append(limits.lower, lower), np.append(limits.upper, upper))
    return replace(model, limits=limits) if cuts.width else model
