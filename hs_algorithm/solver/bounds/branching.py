"""Branch and bound on a small model, a batch of branches at a time."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..clock import Clock
from ..model.model import FULL, ROUNDING, Model
from .lagrangian import lagrangian_bound
from .primal_dual import PrimalDual, first_point, usual_multipliers

LARGEST_CELLS = 1_500_000  # parcels x species; a larger model is not worth branching on
BATCH_CELLS = 12_000  # branches x (parcels + species)
STEPS = 20
OPEN, REQUIRED, GIVEN_UP = 0, 1, 2


class Branches(NamedTuple):
    """One row per branch."""

    taken: np.ndarray
    allowed: np.ndarray
    species: np.ndarray  # OPEN, REQUIRED or GIVEN_UP
    x: np.ndarray
    duals: np.ndarray
    bound: np.ndarray

    def rows(self, which: np.ndarray | slice) -> Branches:
        return Branches(*(column[which] for column in self))


def can_branch(model: Model) -> bool:
    return len(model) * model.shares.width <= LARGEST_CELLS


class Tree:
    """Hands `found` the selections worth `at_least()`. Once it is `finished`, it has missed none.

    Left out are only selections with a parcel that adds nothing.
    """

    def __init__(
        self,
        model: Model,
        at_least: Callable[[], float],
        found: Callable[[np.ndarray], object],
        start: np.ndarray,
        clock: Clock,
    ) -> None:
        """`start`, and what `found` is given, are selections of the whole model."""
        self.model, self._at_least, self._found, self._clock = model, at_least, found, clock
        self.work = 0  # a count of arithmetic, to share effort between methods without a clock
        self._stack: list[Branches] = []
        if len(model) == 0 or model.offset == -math.inf:
            found(model.fixed)
            return
        self._batch = min(max(BATCH_CELLS // (len(model) + model.shares.width), 16), 128)
        usual = usual_multipliers(model)
        cost = model.cost if model.min_set else None
        self._solver = PrimalDual(model.shares, model.usage, cost, usual, clock, batched=True)
        self._shares = model.shares.dense()
        x, duals = first_point(model, usual, model.locate(start))
        for _ in range(3):
            x, duals = self._solver.advance(x, duals, STEPS)
        species = np.full((1, model.shares.width), REQUIRED if model.min_set else OPEN, np.int8)
        allowed = np.ones(x.shape, bool)
        self._stack.append(Branches(~allowed, allowed, species, x, duals, np.array([math.inf])))

    @property
    def finished(self) -> bool:
        return not self._stack

    @property
    def bound(self) -> float:
        """The most that a selection not yet found can be worth."""
        return max((float(branches.bound.max()) for branches in self._stack), default=-math.inf)

    def advance_to(self, work: float) -> None:
        while self._stack and self.work < work:
            self._clock.check()
            self._advance()

    def _advance(self) -> None:
        """Bound the deepest branches, and split those that survive."""
        branches = self._propagate(self._pop())
        parcels, species = self._shares.shape
        self.work += 500_000 + len(branches.bound) * (
            10_000 + parcels * species // 2 + 150 * (parcels + species)
        )
        if len(branches.bound):
            branches = self._bound(branches)
        if len(branches.bound):
            self._offer(branches.x > 0.5)
            branches = self._split(branches)
            for _ in range(3):  # a small batch costs nearly as much as a full one
                if len(branches.bound) <= self._batch // 4:
                    branches = self._split(branches)
            self._stack.append(branches)

    def _pop(self) -> Branches:
        parts, room = [], self._batch
        while self._stack and room:
            top = self._stack.pop()
            if len(top.bound) > room:
                self._stack.append(top.rows(slice(None, -room)))
                top = top.rows(slice(-room, None))
            parts.append(top)
            room -= len(top.bound)
        return Branches(*map(np.concatenate, zip(*parts)))

    def _propagate(self, branches: Branches) -> Branches:
        """Draw the plain consequences of what is decided, and close the branches that have no choice left."""
        taken, allowed, species = branches[:3]
        alive = branches.bound >= self._at_least()
        for usage, capacity in self.model.limits:
            room = capacity * (1 + ROUNDING) - taken @ usage
            alive &= room >= 0
            allowed &= taken | (usage <= room[:, None])
        held = taken @ self._shares
        beyond_reach = allowed @ self._shares < FULL - ROUNDING
        alive &= ~(beyond_reach & (species == REQUIRED)).any(axis=1)
        species[beyond_reach] = GIVEN_UP
        wanted = species != GIVEN_UP
        allowed &= taken | ((wanted & (held < FULL)) @ self._shares.T > 0)
        alive &= ~(taken & ((wanted & (held < 2)) @ self._shares.T == 0)).any(axis=1)
        is_leaf = (taken == allowed).all(axis=1)
        self._offer(taken[alive & is_leaf])
        return branches.rows(alive & ~is_leaf)

    def _bound(self, branches: Branches) -> Branches:
        model, solver = self.model, self._solver
        taken, allowed, species, x, duals, inherited = branches
        count = species.shape[1]
        ceiling = np.full(duals.shape, np.inf)
        ceiling[:, :count] = np.where(species == REQUIRED, np.inf, model.weight * (species == OPEN))
        ceiling[:, :count][taken @ self._shares >= FULL] = 0
        x, duals = solver.advance(
            np.clip(x, taken, allowed), np.minimum(duals, ceiling), STEPS, taken, allowed, ceiling
        )
        x, duals = solver.advance(x, duals, STEPS, taken, allowed, ceiling)

        multipliers = duals[:, :count]
        species_term = (0.0 if model.min_set else (species != GIVEN_UP) @ model.weight) - multipliers.sum(
            axis=1
        )
        bound, margin = lagrangian_bound(
            model, multipliers @ self._shares.T, species_term, duals[:, count:], taken, allowed
        )
        slack = bound[:, None] - self._at_least()
        is_decided = allowed & ~taken & (np.abs(margin) > slack)
        taken, allowed = taken | (is_decided & (margin > 0)), allowed & ~(is_decided & (margin < 0))
        if not (model.min_set or model.by_presence):
            species[(species == OPEN) & (model.weight - multipliers > slack)] = REQUIRED
        branches = Branches(taken, allowed, species, x, duals, np.minimum(bound, inherited))
        alive = np.flatnonzero(slack[:, 0] >= 0)
        return branches.rows(alive[np.argsort(bound[alive], kind="stable")])

    def _offer(self, selections: np.ndarray) -> None:
        model = self.model
        covered = selections @ self._shares >= FULL - ROUNDING
        if model.min_set:
            value = np.where(covered.all(axis=1), -(selections @ model.cost), -math.inf)
        else:
            value = covered @ model.weight
        value = model.offset + value
        value[np.isfinite(value)] += ROUNDING * np.abs(value[np.isfinite(value)])
        for usage, capacity in model.limits:
            value[selections @ usage > capacity * (1 + ROUNDING)] = -math.inf
        for row in np.argsort(-value, kind="stable").tolist():
            if value[row] == -math.inf or value[row] < self._at_least():
                break
            self._found(model.lift(np.flatnonzero(selections[row])))

    def _split(self, branches: Branches) -> Branches:
        """Two children for each branch, the one that takes the parcel or requires the species on top."""
        taken, allowed, species, x, duals, _ = branches
        is_free = allowed & ~taken
        stake = duals[:, : species.shape[1]] @ self._shares.T
        stake += 1e-3 * stake.mean() + 1e-100
        doubt = np.where(is_free, stake * (x * (1 - x) + 1e-3 * x + 1e-6), -1.0)
        parcel = doubt.argmax(axis=1)
        by_parcel = is_free.any(axis=1)
        by_species = np.zeros(len(x), bool)
        chosen = np.zeros(len(x), np.intp)
        if not (self.model.min_set or self.model.by_presence):
            # The bound credits a target in part, so deciding on a species tightens it most.
            held = np.minimum(x @ self._shares, 1)
            unearned = (species == OPEN) * held * (1 - held)
            chosen = (unearned * self.model.weight).argmax(axis=1)
            by_species = by_parcel & (unearned[np.arange(len(x)), chosen] > 0.05)
        counts = 1 + by_parcel
        children = branches.rows(np.arange(len(x)).repeat(counts))
        last = counts.cumsum() - 1
        by_parcel &= ~by_species
        children.taken[last[by_parcel], parcel[by_parcel]] = True
        children.allowed[last[by_parcel] - 1, parcel[by_parcel]] = False
        children.species[last[by_species], chosen[by_species]] = REQUIRED
        children.species[last[by_species] - 1, chosen[by_species]] = GIVEN_UP
        return children
