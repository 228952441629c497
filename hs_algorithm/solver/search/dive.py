"""Round the relaxation gradually: reward each parcel ever more for the side that it leans to.

A threshold does badly, because with a high boundary weight the relaxation spreads thin. In a dive the duals
keep the targets met while the shares are driven to 0 or 1.
"""

from __future__ import annotations

import numpy as np

from ..bounds.primal_dual import PrimalDual
from ..bounds.program import Point, Program
from ..bounds.relaxation import HUGE
from ..clock import Clock

FIRST_PUSH, LAST_PUSH = 0.02, 0.5  # of a parcel's stake; few parcels decide outside this range
WORTH_SHARE = 0.1  # of what a parcel earns and pays, counted in its stake beside its outline
STEPS = 16  # per round
LARGE = 25_000  # columns: with more, a dive goes on among the undecided ones alone...
SHRINK_AT = 0.6  # ...once they are this part of all...
SHRINKS_BELOW = 0.85  # ...and its leaning has had time to act, and faded to this, unless the map is huge
DECIDED = 0.02  # a share this near to 0 or 1
RINGS = 2  # of neighbours, into which an edge may still move


def stakes(program: Program, duals: np.ndarray) -> np.ndarray:
    """The size of a push that decides each parcel."""
    stake = program.pairs.outline + WORTH_SHARE * (program.shares.dot(duals) + np.abs(program.gain))
    stake[program.parcels :] = 0
    return stake


def dive(
    program: Program, point: Point, usual: np.ndarray, leaning: np.ndarray, rounds: int, clock: Clock
) -> np.ndarray:
    """Each column's share at the end.

    leaning: added to each column's gain at first, as a part of its stake, so that dives differ. It fades.
    """
    x, columns = point.x[0].copy(), np.arange(len(program))
    stake, solver = stakes(program, point.duals[0]), None
    for push, fading in zip(np.geomspace(FIRST_PUSH, LAST_PUSH, rounds), np.linspace(1, 0, rounds)):
        may_shrink = len(program) > (LARGE if fading < SHRINKS_BELOW or not leaning.any() else HUGE)
        if may_shrink and 0 < len(free := _undecided(program, point.x[0])) < SHRINK_AT * len(program):
            x[columns] = point.x[0]
            program, point = program.part(free, point)
            columns, stake, leaning, solver = columns[free], stake[free], leaning[free], None
        solver = solver or PrimalDual(program, clock, usual=usual)
        solver.gain = program.gain + stake * (fading * leaning + push * (2 * point.x[0] - 1))
        point = solver.advance(point, STEPS)
    x[columns] = point.x[0]
    return x


def _undecided(program: Program, x: np.ndarray) -> np.ndarray:
    """The columns with a fraction, and the parcels near an edge of the selection."""
    pairs = program.pairs
    is_free = (x > DECIDED) & (x < 1 - DECIDED)
    is_free[program.parcels :] = True
    for _ in range(RINGS):
        is_edge = (
            is_free[pairs.first] | is_free[pairs.second] | ((x[pairs.first] > 0.5) != (x[pairs.second] > 0.5))
        )
        is_free[pairs.first[is_edge]] = is_free[pairs.second[is_edge]] = True
    return np.flatnonzero(is_free)
