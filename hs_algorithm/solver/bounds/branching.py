"""Branch and bound on a small model, a batch of branches at a time."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..clock import Clock
from ..model.credit import Joint
from ..model.limits import ROUNDING
from ..model.model import FULL, Model
from .certificate import certify
from .cuts import strengthened
from .program import Point, Program
from .solvers import solver_for

LARGEST_CELLS = 1_500_000  # parcels x duals; a larger model is not worth branching on
MOST_RULED_PARCELS = 40  # under patch rules, which the bound of a branch does not see
MOST_GROUPED_COLUMNS = 300  # with zones, whose groups become rows
BATCH_CELLS = 12_000  # branches x (parcels + duals): a larger batch would leave the processor's cache
SIMPLEX_BATCHES = 2  # times as many for the simplex method, which leaves out the decided parcels
LEAST_BATCH, MOST_BATCH = 16, 128
STEPS, PROOF_STEPS = 20, 40  # primal-dual steps between two renewals of their sizes
ROOT_ROUNDS = 3
EXTRA_SPLITS = 3  # while the branches are few, as a small batch costs nearly as much as a full one
BATCH_WORK, BRANCH_WORK, VARIABLE_WORK = 500_000, 10_000, 150  # in multiplications, as measured
LEAST_DOUBT = 0.05  # held x (1 - held) of a goal, to branch on it and not on a parcel
LOST_STAKE = 0.02  # of its reward: what a goal that the relaxation gives up adds to a parcel's stake
OPEN, REQUIRED, GIVEN_UP = 0, 1, 2


class Branches(NamedTuple):
    """One row per branch."""

    taken: np.ndarray  # per column of the program; only parcels are ever decided
    allowed: np.ndarray
    goals: np.ndarray  # OPEN, REQUIRED or GIVEN_UP
    x: np.ndarray
    duals: np.ndarray
    basis: np.ndarray
    bound: np.ndarray

    def rows(self, which: np.ndarray | slice) -> Branches:
        return Branches(*(column[which] for column in self))


def can_branch(model: Model) -> bool:
    if model.patches is not None and len(model) > MOST_RULED_PARCELS:
        return False
    if model.groups is not None:
        return len(model) <= MOST_GROUPED_COLUMNS and can_branch(model.ungrouped())
    pairs = len(model.minimised.pairs) + (len(model.charges.pairs) if model.preference else 0)
    return len(model) * (model.shares.width + len(model.limits) + pairs) <= LARGEST_CELLS


class Tree:
    """Hands `found` the selections worth `at_least()`. Once it is `finished`, it has missed none.

    Left out are only selections with a spare parcel.
    """

    def __init__(
        self,
        model: Model,
        at_least: Callable[[], float],
        found: Callable[[np.ndarray], object],
        start: np.ndarray,
        clock: Clock,
        for_proof: bool = False,
    ) -> None:
        """`start`, and what `found` is given, are selections of the whole model.

        for_proof: bound each branch more closely, which pays in a tree that is meant to be finished.
        """
        self.model, self._at_least, self._found, self._clock = model, at_least, found, clock
        self.work = 0  # a count of arithmetic, to share effort between methods without a clock
        self._stack: list[Branches] = []
        if model.offset == -math.inf:
            return
        if len(model) == 0:
            found(model.fixed)
            return
        program = Program.of(model)
        point = program.first_point(model.locate(start))
        if for_proof:
            program, point = strengthened(model, program, clock, point)
        self._program = program
        self._solver = solver_for(model, program, clock, batched=True)
        cells = BATCH_CELLS * (SIMPLEX_BATCHES if self._solver.is_exact else 1)
        self._batch = min(max(cells // (len(program) + len(program.need)), LEAST_BATCH), MOST_BATCH)
        self._steps = PROOF_STEPS if for_proof else STEPS
        self._splits_goals = model.is_stepwise and model.preference is None
        self._shares = program.shares.as_dense
        if model.is_curved:  # the program's shares are only a bound
            self._shares = np.vstack([model.shares.as_dense, self._shares[len(model) :]])
        self._is_parcel = np.arange(len(program)) < len(model)
        self._has_other_use = np.append(model.has_other_use, np.ones(len(program) - len(model), bool))
        for _ in range(1 if self._solver.is_exact else ROOT_ROUNDS):
            point = self._solver.advance(point, self._steps)
        goals = np.where(program.penalty == np.inf, REQUIRED, OPEN).astype(np.int8)[None]
        allowed = np.ones(point.x.shape, bool)
        self._stack.append(Branches(~allowed, allowed, goals, *point, np.array([math.inf])))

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
        columns, duals = len(self._program), len(self._program.need)
        if not (self._solver.is_exact or len(self._program.pairs)):
            columns = int((branches.allowed & ~branches.taken).any(axis=0).sum())
        each = BRANCH_WORK + columns * self._program.rows // 2 + VARIABLE_WORK * (columns + duals)
        self.work += (BATCH_WORK + len(branches.bound) * each) * (
            1 if self._solver.is_exact else self._steps // STEPS
        )
        if len(branches.bound):
            branches = self._bound(branches)
        if len(branches.bound):
            self._offer(branches.x > 0.5)
            branches = self._split(branches)
            for _ in range(0 if self._solver.is_exact else EXTRA_SPLITS):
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
        alive = branches.bound >= self._at_least()
        alive &= self._keep_limits(branches)
        alive &= self._keep_goals_in_reach(branches)
        alive &= self._refuse_spare_parcels(branches)
        is_leaf = ~(branches.allowed & ~branches.taken & self._is_parcel).any(axis=1)
        self._offer(branches.taken[alive & is_leaf])
        return branches.rows(alive & ~is_leaf)

    def _keep_limits(self, branches: Branches) -> np.ndarray:
        """Decide the parcels that a limit leaves no choice about. False where a limit is broken."""
        supply, need = self.model.limits.sides.supply.as_dense, self.model.limits.sides.need
        taken, allowed = branches.taken[:, : len(supply)], branches.allowed[:, : len(supply)]
        slack = (
            taken @ np.minimum(supply, 0) + allowed @ np.maximum(supply, 0) - need + ROUNDING * len(supply)
        )
        is_free = allowed & ~taken
        for side in np.flatnonzero(slack.min(axis=0) < np.abs(supply).max(axis=0)).tolist():
            allowed &= ~(is_free & (supply[:, side] < -slack[:, side, None]))
            taken |= is_free & (supply[:, side] > slack[:, side, None])
        return (slack >= 0).all(axis=1) & (allowed >= taken).all(axis=1)

    def _keep_goals_in_reach(self, branches: Branches) -> np.ndarray:
        """Give up the goals that can't be covered any more. False where one of them is required."""
        beyond_reach = branches.allowed @ self._shares < FULL - ROUNDING
        is_lost = (beyond_reach & (branches.goals == REQUIRED)).any(axis=1)
        if not self.model.credit.is_partial:
            branches.goals[beyond_reach] = GIVEN_UP
        if self._splits_goals and isinstance(credit := self.model.credit, Joint):
            # A branch that requires a goal speaks of selections that earn its reward, and so meet its set.
            is_given_up = ~credit.in_all(branches.goals != GIVEN_UP)
            is_required = ~credit.in_all(branches.goals != REQUIRED)
            is_lost |= (is_given_up & is_required).any(axis=1)
            branches.goals[is_required] = REQUIRED
            branches.goals[is_given_up] = GIVEN_UP
        return ~is_lost

    def _refuse_spare_parcels(self, branches: Branches) -> np.ndarray:
        """Refuse the parcels that could only be spare. False where a taken one already is."""
        taken, allowed, goals = branches[:3]
        held, wanted = taken @ self._shares, goals != GIVEN_UP
        allowed &= taken | self._has_other_use | ((wanted & (held < FULL)) @ self._shares.T > 0)
        # A share is at most 1, so a goal that is held twice over needs no one parcel.
        return ~(taken & ~self._has_other_use & ((wanted & (held < 2)) @ self._shares.T == 0)).any(axis=1)

    def _bound(self, branches: Branches) -> Branches:
        """The branches that may still hold a good enough selection, the most hopeful last."""
        program, solver = self._program, self._solver
        taken, allowed, goals = branches[:3]
        ceiling = self._ceiling(branches)
        point = Point(
            np.clip(branches.x, taken, allowed), np.minimum(branches.duals, ceiling), branches.basis
        )
        for _ in range(1 if solver.is_exact else 2):
            point = solver.advance(point, self._steps, taken, allowed, ceiling)
        bound, margin = certify(program, point.duals, program.margins(point.duals), taken, allowed)
        bound -= (goals == GIVEN_UP) @ self.model.rewarded

        slack = bound[:, None] - self._at_least()
        is_decided = allowed & ~taken & self._is_parcel & (np.abs(margin) > slack)
        taken, allowed = taken | (is_decided & (margin > 0)), allowed & ~(is_decided & (margin < 0))
        if self._splits_goals:
            goals[(goals == OPEN) & (program.penalty - point.duals[:, : program.goals] > slack)] = REQUIRED
        branches = Branches(taken, allowed, goals, *point, np.minimum(bound, branches.bound))
        alive = np.flatnonzero(slack[:, 0] >= 0)
        return branches.rows(alive[np.argsort(bound[alive], kind="stable")])

    def _ceiling(self, branches: Branches) -> np.ndarray:
        """The most that each dual may be. A goal that is covered or given up has no price."""
        program, goals = self._program, branches.goals
        ceiling = np.tile(program.ceiling, (len(goals), 1))
        of_goals = ceiling[:, : program.goals]
        of_goals[goals == REQUIRED] = np.inf
        of_goals[(goals == GIVEN_UP) | (branches.taken @ self._shares >= FULL)] = 0
        return ceiling

    def _offer(self, selections: np.ndarray) -> None:
        model = self.model
        if not len(selections):
            return
        selections = selections[:, : len(model)]
        values = model.upper_values(selections, selections @ self._shares[: len(model)])
        for row in np.argsort(-values, kind="stable").tolist():
            if values[row] == -math.inf or values[row] < self._at_least():
                break
            self._found(model.lift(np.flatnonzero(selections[row])))

    def _split(self, branches: Branches) -> Branches:
        """Two children for each branch, the one that takes the parcel or requires the goal on top."""
        parcel, can_split = self._doubtful_parcel(branches)
        goals, by_goals = self._doubtful_goals(branches)
        by_parcel, by_goals = can_split & ~by_goals, can_split & by_goals
        counts = 1 + can_split
        children = branches.rows(np.arange(len(counts)).repeat(counts))
        last = counts.cumsum() - 1
        children.taken[last[by_parcel], parcel[by_parcel]] = True
        children.allowed[last[by_parcel] - 1, parcel[by_parcel]] = False
        children.goals[last[by_goals], goals[by_goals]] = REQUIRED
        children.goals[last[by_goals] - 1, goals[by_goals]] = GIVEN_UP
        return children

    def _doubtful_parcel(self, branches: Branches) -> tuple[np.ndarray, np.ndarray]:
        """Per branch, the free parcel most at stake and furthest from whole; and if there is one."""
        program, x = self._program, branches.x
        is_free = branches.allowed & ~branches.taken & self._is_parcel
        # A goal priced at its whole reward is as good as lost: the bound hinges on those in between.
        duals = branches.duals[:, : program.goals]
        hinging = duals * (1 + LOST_STAKE - duals / np.maximum(program.penalty, 1e-300))
        stake = hinging @ self._shares.T + program.pairs.outline
        stake += 1e-3 * stake.mean() + 1e-100
        # Where all are whole, the small terms pick one that is taken.
        doubt = np.where(is_free, stake * (x * (1 - x) + 1e-3 * x + 1e-6), -1.0)
        return doubt.argmax(axis=1), is_free.any(axis=1)

    def _doubtful_goals(self, branches: Branches) -> tuple[np.ndarray, np.ndarray]:
        """The bound credits a target in part, so deciding on a half-met goal tightens it most."""
        count = len(branches.bound)
        if not self._splits_goals:
            return np.zeros(count, np.intp), np.zeros(count, bool)
        held = np.minimum(branches.x @ self._shares, 1)
        doubt = (branches.goals == OPEN) * held * (1 - held)
        chosen = (doubt * self.model.reward).argmax(axis=1)
        return chosen, doubt[np.arange(count), chosen] > LEAST_DOUBT
