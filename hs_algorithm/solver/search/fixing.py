"""Round an exact relaxation one parcel at a time, solving it again after each.

The parcels with most at stake are decided first. The fractions then pass to ever smaller parcels, until
rounding them wastes next to nothing.
"""

from __future__ import annotations

import numpy as np

from ..bounds.program import Point, Program
from ..bounds.simplex import Simplex
from ..clock import Clock

FRACTIONAL = 1e-6  # a share further than this from 0 and 1
FIXINGS_PER_ROW, MORE_FIXINGS = 1, 20  # at most; a walk does the rest


def fix_in_turn(
    program: Program,
    point: Point,
    stake: np.ndarray,
    leaning: np.ndarray,
    rng: np.random.Generator,
    clock: Clock,
) -> Point:
    """leaning: from -1 to 1 for each column; it tips the choice where taking and refusing lose alike."""
    solver = Simplex(program, clock)
    low, high = np.zeros((2, len(program))), np.ones((2, len(program)))
    point = solver.advance(point, 0)
    value = solver.values(point)[0]
    for _ in range(FIXINGS_PER_ROW * program.rows + MORE_FIXINGS):
        x = point.x[0]
        fractional = np.flatnonzero((x > FRACTIONAL) & (x < 1 - FRACTIONAL) & (stake > 0))
        if not len(fractional):
            break
        doubt = stake[fractional] * np.sqrt(x[fractional] * (1 - x[fractional]))
        parcel = fractional[(doubt * (1 + rng.random(len(doubt)))).argmax()]
        high[0, parcel], low[1, parcel] = 0, 1
        both = solver.advance(Point(*(array.repeat(2, axis=0) for array in point)), 0, low, high)
        values = solver.values(both)
        odds = np.exp(rng.normal() + leaning[parcel])
        side = int(value - values[1] < odds * (value - values[0]))
        low[:, parcel] = high[:, parcel] = side
        point, value = Point(*(array[side : side + 1] for array in both)), values[side]
    return point
