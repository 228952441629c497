"""The linear relaxation of a model: its bound, and which parcels it favours."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .bound import lagrangian_bound
from .clock import Clock
from .model import FULL, Model
from .primal_dual import PrimalDual

WORKING_ENTRIES = 500_000  # a model with more occurrences is solved on its promising parcels
SHORTLIST = 2_000
FIRST_STEPS, MOST_STEPS = 20, 60


class Relaxation:
    """Call `improve` until `settled`. The bound is valid for the whole model at any time."""

    def __init__(self, model: Model, selected: np.ndarray, clock: Clock) -> None:
        self.model, self._clock = model, clock
        self.bound = math.inf
        self.margin = np.zeros(len(model))  # see `lagrangian_bound`
        self.x = np.zeros(len(model))  # the share of each parcel that the relaxation takes
        self.rounds = 0
        self._bounds: list[float] = []
        self._always = selected  # these keep the working set of a minimum set feasible
        self._is_partial = len(model.shares.columns) > WORKING_ENTRIES
        self._work_on(selected if self._is_partial else np.arange(len(model)))
        x, self._duals = self._solver.start(np.flatnonzero(np.isin(self._working, selected)))
        self.x[self._working] = x[0]

    def improve(self) -> None:
        self._clock.check()
        steps = min(FIRST_STEPS + 4 * self.rounds, MOST_STEPS)
        x, self._duals = self._solver.advance(self.x[None, self._working], self._duals, steps)
        self.x[self._working] = x[0]
        self.rounds += 1

        model = self.model
        multipliers, limit_prices = np.split(self._duals, [model.shares.width], axis=1)
        worth = (
            model.shares.dot(multipliers[0])[None] if self._is_partial else self._solver.worth(self._duals)
        )
        species_term = (multipliers if model.min_set else multipliers - model.weight).sum(axis=1)
        everything = np.ones(worth.shape, bool)
        bound, margin = lagrangian_bound(model, worth, -species_term, limit_prices, ~everything, everything)
        if bound[0] < self.bound:
            self.bound, self.margin = float(bound[0]), margin[0]
        self._bounds.append(self.bound)
        if self._is_partial:
            self._clock.check()
            self._renew_working_set(worth[0], limit_prices[0])

    def settled(self, to_beat: float, precision: float = 0.02) -> bool:
        """Whether the bound has proved its point, or its last rounds closed little of the gap."""
        if self.bound < to_beat:
            return True
        window = 4 + self.rounds // 4
        if self.rounds <= window:
            return False
        fall = self._bounds[-1 - window] - self.bound
        gap = self.bound - to_beat
        slow = fall <= precision * min(gap, 0.01 * abs(self.bound))
        return self.rounds >= 200 or (slow and self.bound - self._fractional_value() <= max(0.2 * gap, 0))

    def core(self, at_least: float) -> tuple[np.ndarray, np.ndarray]:
        """The parcels still open to a selection of this value, and those it can't do without."""
        is_decided = self.bound - np.abs(self.margin) < at_least
        return np.flatnonzero(~is_decided), np.flatnonzero(is_decided & (self.margin > 0))

    def promising(self, at_least: float) -> np.ndarray:
        """The likeliest of the parcels that a selection of this value could hold, as rows of the whole model."""
        likely = np.flatnonzero(self.bound + self.margin >= at_least)
        most = SHORTLIST + 2 * np.count_nonzero(self.x > 0.01)
        if len(likely) > most:
            likely = likely[np.argsort(-self.margin[likely], kind="stable")[:most]]
        return np.union1d(self.model.lift(likely), self.model.ids[self.x > 0.01])

    def shortlist(self, at_least: float, including: np.ndarray) -> Model:
        """The promising parcels and these others, as a model small enough to search quickly."""
        return self.model.restrict(self.model.locate(np.union1d(self.promising(at_least), including)))

    def share_of(self, part: Model) -> np.ndarray:
        """`x` for the parcels of any part of the same whole model."""
        x = np.zeros(1 + max(ids.max(initial=0) for ids in (part.ids, self.model.ids, self.model.fixed)))
        x[self.model.ids], x[self.model.fixed] = self.x, 1.0
        return x[part.ids]

    def _fractional_value(self) -> float:
        """Roughly what the current fractions are worth, with broken constraints charged at their prices."""
        model, x = self.model, self.x[self._working]
        load, duals = self._solver.load(x[None])[0], self._duals[0]
        held, used = load[: model.shares.width], -load[model.shares.width :]
        value = model.offset - duals[len(held) :] @ np.maximum(used - 1, 0)
        if model.min_set:
            return value - model.cost[self._working] @ x - duals[: len(held)] @ np.maximum(FULL - held, 0)
        return value + model.weight @ np.minimum(held, 1)

    def _work_on(self, parcels: np.ndarray) -> None:
        self._working, part = parcels, self.model
        if self._is_partial:
            part = replace(part, shares=part.shares.take(parcels), cost=part.cost[parcels])
            vars(part)["limits"] = [(usage[parcels], capacity) for usage, capacity in self.model.limits]
        self._solver = PrimalDual(part)

    def _renew_working_set(self, worth: np.ndarray, limit_prices: np.ndarray) -> None:
        """Keep the parcels in use or nearly so, and bring in the best outsider for each species."""
        model = self.model
        charge = model.cost * model.min_set
        for (usage, capacity), price in zip(model.limits, limit_prices):
            charge = charge + usage * (price / capacity)
        merit = worth / np.maximum(charge, 1e-100)
        is_working = np.zeros(len(model), bool)
        is_working[self._working] = True
        outsiders = np.flatnonzero(~is_working & (merit > 0.97))
        outsiders = outsiders[np.argsort(merit[outsiders], kind="stable")]
        offered = model.shares.take(outsiders)
        champion = np.full(model.shares.width, -1)
        np.maximum.at(champion, offered.columns, offered.rows())
        is_working &= (self.x > 0) | (merit > 0.85)
        is_working[outsiders[champion[champion >= 0]]] = True
        is_working[outsiders[len(outsiders) - len(self._always) // 2 - 1 :]] = True
        is_working[self._always] = True
        self._work_on(np.flatnonzero(is_working))
