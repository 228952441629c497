"""The linear relaxation of a model: its bound, and which parcels it favours."""

from __future__ import annotations

import math

import numpy as np

from ..clock import Clock
from ..model.model import Model
from .lagrangian import lagrangian_bound
from .primal_dual import PrimalDual, first_point, usual_multipliers

WORKING_ENTRIES = 100_000  # a model with more occurrences is solved on its promising parcels
MOST_OUTSIDERS = 20_000
SHORTLIST = 500  # promising parcels, beyond twice those that the relaxation uses
FIRST_STEPS, MOST_STEPS = 20, 60


class Relaxation:
    """Call `improve` until `settled`. The bound is valid for the whole model at any time."""

    def __init__(self, model: Model, selected: np.ndarray, clock: Clock) -> None:
        self.model, self._clock = model, clock
        self.bound = math.inf
        self.margin = np.zeros(len(model))  # see `lagrangian_bound`
        self.rounds = 0
        self._bounds: list[float] = []
        self._always = selected  # these keep the working set of a minimum set feasible
        self._usual = usual_multipliers(model)
        clock.check()
        x, duals = first_point(model, self._usual, selected)
        self.x = x[0]  # the share of each parcel that the relaxation takes
        self._duals, self._held = duals[0], np.zeros(model.shares.width)
        self._is_partial = len(model.shares.columns) > WORKING_ENTRIES
        self._parcels = np.arange(len(model))
        if self._is_partial:
            self._parcels, self.x[:] = selected, 0.0
            self.x[selected] = 0.5
            clock.check()
            self._renew_working_set(model.shares.dot(duals[0]))
        else:
            self._work_on(self._parcels, np.ones(model.shares.width, bool))

    def improve(self) -> None:
        model, parcels, constraints = self.model, self._parcels, self._constraints
        self._clock.check()
        steps = min(FIRST_STEPS + 4 * self.rounds, MOST_STEPS)
        x, duals = self._solver.advance(self.x[None, parcels], self._duals[None, constraints], steps)
        self.x[parcels], self._duals[constraints] = x[0], duals[0]
        self._held = self._shares.column_sums(x[0])
        self.rounds += 1

        self._clock.check()
        multipliers, limit_prices = np.split(self._duals[None], [model.shares.width], axis=1)
        worth = model.shares.dot(multipliers[0])[None]
        species_term = (model.weight * (not model.min_set) - multipliers).sum(axis=1)
        everything = np.ones(worth.shape, bool)
        bound, margin = lagrangian_bound(model, worth, species_term, limit_prices, ~everything, everything)
        if bound[0] < self.bound:
            self.bound, self.margin = float(bound[0]), margin[0]
        self._bounds.append(self.bound)
        if self._is_partial:
            self._renew_working_set(worth[0])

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
        """The likeliest parcels for a selection of this value, as rows of the whole model."""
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
        return self._carried(self.x, part, if_fixed=1.0, if_absent=0.0)

    def margin_of(self, part: Model) -> np.ndarray:
        return self._carried(self.margin, part, if_fixed=math.inf, if_absent=-math.inf)

    def _carried(self, numbers: np.ndarray, part: Model, if_fixed: float, if_absent: float) -> np.ndarray:
        ids, fixed = self.model.ids, self.model.fixed
        whole = np.full(1 + max(rows.max(initial=0) for rows in (part.ids, ids, fixed)), if_absent)
        whole[ids], whole[fixed] = numbers, if_fixed
        return whole[part.ids]

    def _fractional_value(self) -> float:
        """Roughly what the current fractions are worth, with broken constraints charged at their prices."""
        model, held = self.model, np.minimum(self._held, 1)
        multipliers, limit_prices = np.split(self._duals, [len(held)])
        value = model.offset - limit_prices @ np.maximum(model.usage @ self.x - 1, 0)
        if model.min_set:
            return value - model.cost @ self.x - multipliers @ (1 - held)
        return value + model.weight @ held

    def _work_on(self, parcels: np.ndarray, is_at_stake: np.ndarray) -> None:
        model = self.model
        self._parcels, self._shares = parcels, model.shares.take(parcels)
        self._constraints = np.flatnonzero(np.append(is_at_stake, np.ones(len(model.limits), bool)))
        cost = model.cost[parcels] if model.min_set else None
        shares = self._shares.keep_columns(is_at_stake)
        self._solver = PrimalDual(
            shares, model.usage[:, parcels], cost, self._usual[is_at_stake], self._clock
        )

    def _renew_working_set(self, worth: np.ndarray) -> None:
        """Keep the parcels in use or nearly so, and bring in the best outsider for each species.

        Species that are amply covered rest, which saves most: theirs are the widest ranges.
        """
        self._clock.check()
        model = self.model
        multipliers, limit_prices = np.split(self._duals, [model.shares.width])
        merit = worth / np.maximum(model.cost * model.min_set + limit_prices @ model.usage, 1e-100)
        is_working = np.zeros(len(model), bool)
        is_working[self._parcels] = True
        outsiders = np.flatnonzero(~is_working & (merit > 0.97))
        outsiders = outsiders[np.argsort(merit[outsiders], kind="stable")][-MOST_OUTSIDERS:]
        offered = model.shares.take(outsiders)
        champion = offered.column_maxima(offered.rows() + 1) - 1
        is_working &= (self.x > 0) | (merit > 0.9)
        is_working[outsiders[champion[(champion >= 0) & (multipliers > 0)]]] = True
        is_working[outsiders[-len(self._always) - 20 :]] = True
        is_working[self._always] = True
        self._work_on(np.flatnonzero(is_working), (multipliers > 0) | (self._held < 1.5))
