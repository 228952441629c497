"""Round the relaxation gradually: reward each parcel ever more for the side that it leans to.

A threshold does badly, because with a high boundary weight the relaxation spreads thin. In a dive the duals
keep the targets met while the shares are driven to 0 or 1.
"""

from __future__ import annotations

import numpy as np

from ..bounds.primal_dual import PrimalDual
from ..bounds.program import Point, Program
from ..clock import Clock

FIRST_PUSH, LAST_PUSH = 0.02, 0.5  # of a parcel's stake; few parcels decide outside this range
WORTH_SHARE = 0.1  # of what a parcel earns and pays, counted in its stake beside its outline
STEPS = 16  # per round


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
    solver, stake = PrimalDual(program, clock, usual=usual), stakes(program, point.duals[0])
    for push, fading in zip(np.geomspace(FIRST_PUSH, LAST_PUSH, rounds), np.linspace(1, 0, rounds)):
        solver.gain = program.gain + stake * (fading * leaning + push * (2 * point.x[0] - 1))
        point = solver.advance(point, STEPS)
    return point.x[0]
