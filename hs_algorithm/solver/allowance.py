"""Spending an allowance on a preference: the model for that, and the choice among its ties."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from .model import model as models
from .model.charges import Charges
from .model.model import Model
from .model.resolution import Resolution
from .model.sparse import mask
from .problem.formulation import Formulation
from .problem.preferences import Preference
from .search.incumbent import Incumbent

MOST_ROUNDS = 20  # of looking for a better value among the ties
LEAST_RETURN = 0.05  # of what was given up: without proofs, a round must win back this much


def within_allowance(formulation: Formulation, preference: Preference, reference: Incumbent) -> Model:
    problem = formulation.problem
    model = reference.model
    best = formulation.selection(reference.best)
    origin = min(problem.aim.sign * preference.origin(best), reference.value)
    added = abs(origin - formulation.baseline(model))
    floor = origin - problem.allowance * added - reference.resolution.noise(origin)
    limits, _ = formulation.constraints([*problem.rules, *preference.rules(best)])
    charges = formulation.restricted(preference.charges())
    return replace(model, limits=limits, preference=models.Preference(charges, floor))


def no_more_than(model: Model, charges: Charges, selected: np.ndarray, most: float) -> Model:
    """With a linear rule that the selection keeps, and no selection that is charged more than `most` does.

    With pairs the rule is stricter than need be, as it gives an added parcel no credit for its neighbours.
    """
    usage = charges.linear_above(mask(selected, len(model)))
    room = max(most - charges.total(selected), 0.0)
    return replace(model, limits=model.limits.plus(usage, upper=math.fsum(usage[selected].tolist()) + room))


class Ties:
    """The selections that are within `tie` of the most preferred. Of those, the best value wins."""

    def __init__(self, incumbent: Incumbent, tie: float, known: Iterable[np.ndarray]) -> None:
        self._incumbent = incumbent
        self._model = incumbent.model
        self._plain = replace(incumbent.model, preference=None)
        self._resolution = Resolution.of(self._plain)
        self._tie = tie
        self._known = [self._model.strip(selected) for selected in known]

    def best(self) -> np.ndarray:
        model = self._model
        tied = [each for each in (self._incumbent.best, *self._known) if model.value(each) >= self._least]
        most = max(map(model.merit, tied))
        return max(
            (each for each in tied if model.merit(each) >= most - self._resolution.noise(most)),
            key=model.value,
        )

    def search(self, utmost: float, solve: Callable[[Incumbent], object]) -> None:
        """utmost: the best value without the preference."""
        charges = self._model.minimised
        for _ in range(MOST_ROUNDS):
            if self._to_beat(utmost) > utmost:
                return
            self._found(no_more_than(self._plain, charges, self.best(), -self._least), -math.inf, solve)
            floor = self._to_beat(utmost)
            if not len(charges.pair_prices) or floor > utmost:
                return
            dearer = replace(self._model, preference=models.Preference(charges, floor))
            if not self._found(dearer, self._least, solve):
                return

    @property
    def _least(self) -> float:
        incumbent = self._incumbent
        return incumbent.value - self._tie - incumbent.resolution.noise(incumbent.value)

    def _to_beat(self, utmost: float) -> float:
        merit = self._model.merit(self.best())
        worthwhile = 0.0 if self._incumbent.proven else LEAST_RETURN * (utmost - merit)
        return merit + max(self._resolution.step(merit), worthwhile)

    def _found(self, model: Model, at_least: float, solve: Callable[[Incumbent], object]) -> bool:
        """Whether the model has a selection of this value. What is found is kept, even if interrupted."""
        incumbent = self._incumbent
        trial = Incumbent(model, incumbent.rng, incumbent.clock, at_least)
        for selected in self.best(), *self._known:
            trial.offer(selected)
        try:
            solve(trial)
        finally:
            if trial.exists:
                self._known.append(self._model.strip(trial.best))
                incumbent.offer(trial.best)
        return trial.exists and trial.value >= at_least
