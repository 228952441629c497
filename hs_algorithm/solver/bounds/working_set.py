"""Solves the relaxation of a large covering problem on its promising parcels only."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..clock import Clock
from ..model.charges import Pairs
from .primal_dual import PrimalDual
from .program import Point, Program

JOINS_AT, STAYS_AT = 0.97, 0.9  # what a parcel must earn, as a part of what it pays
MOST_OUTSIDERS = 20_000  # looked at in one round
EXTRA_JOINERS = 20  # the best outsiders join in any case: this many more than a selection holds
AMPLE = 1.5  # targets' worth: a goal held so well rests, which saves most, as theirs are the widest ranges


class WorkingSet:
    """A solver for one case with nothing decided."""

    is_exact = False

    def __init__(self, program: Program, selected: np.ndarray, clock: Clock) -> None:
        self._program, self._clock = program, clock
        self._always = self._parcels = selected  # these keep the required goals within reach
        self.held = np.zeros(program.goals)

    def advance(self, point: Point, steps: int, margin: np.ndarray) -> Point:
        """margin: of every parcel, at the point's duals."""
        program = self._program
        self._parcels = parcels = self._promising(point, margin)
        is_at_stake = (point.duals[0, : program.goals] > 0) | (self.held < AMPLE)
        rows = np.flatnonzero(np.append(is_at_stake, np.ones(program.sides.width, bool)))
        shares = program.shares.take(parcels)
        part = replace(
            program,
            shares=shares.keep_columns(is_at_stake),
            sides=program.sides.take(parcels),
            row_need=program.row_need[rows],
            penalty=program.penalty[is_at_stake],
            gain=program.gain[parcels],
            pairs=Pairs.none(len(parcels)),
            parcels=len(parcels),
        )
        self._clock.check()
        solver = PrimalDual(part, self._clock, usual=program.usual[rows])
        moved = solver.advance(Point(point.x[:, parcels], point.duals[:, rows], point.basis), steps)
        x, duals = np.zeros(point.x.shape), point.duals.copy()
        x[:, parcels], duals[:, rows] = moved.x, moved.duals
        self.held = shares.column_sums(moved.x[0])
        return Point(x, duals, point.basis)

    def _promising(self, point: Point, margin: np.ndarray) -> np.ndarray:
        """Keep the parcels in use or nearly so, and bring in the best outsider for each goal."""
        program, duals = self._program, point.duals[0]
        pays = -program.gain - program.sides.dot(duals[program.goals :])
        ratio = (margin + pays) / np.maximum(pays, 1e-100)
        is_working = np.zeros(len(program), bool)
        is_working[self._parcels] = True
        outsiders = np.flatnonzero(~is_working & (ratio > JOINS_AT))
        outsiders = outsiders[np.argsort(ratio[outsiders], kind="stable")][-MOST_OUTSIDERS:]
        offered = program.shares.take(outsiders)
        champion = offered.column_maxima(offered.rows() + 1) - 1
        is_working &= (point.x[0] > 0) | (ratio > STAYS_AT)
        is_working[outsiders[champion[(champion >= 0) & (duals[: program.goals] > 0)]]] = True
        is_working[outsiders[-len(self._always) - EXTRA_JOINERS :]] = True
        is_working[self._always] = True
        return np.flatnonzero(is_working)
