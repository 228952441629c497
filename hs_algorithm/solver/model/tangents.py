"""Linear bounds on an expected reward.

A parcel with the chance p has the amount a = -ln(1 - p). For any level t of a goal, let l = exp(-t) and
c = 1 - l - l t. The goal's chance is at most c plus the sum, over the selected parcels, of l a where a <= t
and p - c elsewhere. So a poor choice of levels weakens the bound but never falsifies it. It is tightest at
the levels that the best fractions of parcels hold.
"""

from __future__ import annotations

import numpy as np

from .credit import CERTAIN
from .limits import Sides
from .sparse import Sparse

MOST_AMOUNT = 3.0  # in the levels: with more, a sliver of a parcel would seem to make a species certain
LEAST_CURVATURE = 1e-9  # of the largest, for a parcel whose goals are at a level of 0


class Tangents:
    """Fractions of parcels, which climb toward the most expected reward within the limits."""

    def __init__(
        self, shares: Sparse, reward: np.ndarray, charge: np.ndarray, sides: Sides, x: np.ndarray
    ) -> None:
        self._shares = shares
        self._reward = reward
        self._charge = charge
        self._amount = CERTAIN * shares.entries()
        self._absence = np.exp(-self._amount)
        self._supply = sides.supply.as_dense.T
        self._need = sides.need
        self.duals = np.zeros(len(sides.need))
        self.curvature = np.ones(len(x))  # per parcel: how fast its gain falls as more of it is taken
        self._move_to(self._within_limits(x))
        self.duals[:] = 0

    def advance(self) -> None:
        """A projected Newton step on each parcel alone, cut short where their effects overlap."""
        shares = self._shares
        slope = self._reward * np.exp(-self.level)
        curvature = shares.reduce_rows(self._counted**2 * slope[shares.columns])
        self.curvature = np.maximum(curvature, LEAST_CURVATURE * (curvature.max() or 1.0))
        step = self._within_limits(self.x + self.gain / self.curvature) - self.x
        rise = np.bincount(shares.columns, shares.per_entry(step) * self._counted, shares.width)
        promised = self.curvature @ step**2
        promised = max(promised, self.gain @ step)
        self._move_to(self.x + step * promised / max(slope @ rise**2, promised, 1e-300))

    def at(self, level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The terms of the bound: c for each goal, and what each entry adds to it."""
        columns = self._shares.columns
        absence = np.exp(-level)
        below = absence[columns] * np.minimum(self._amount, level[columns])
        return 1 - absence * (1 + level), below + np.maximum(absence[columns] - self._absence, 0)

    def _move_to(self, x: np.ndarray) -> None:
        shares = self._shares
        self.x = x
        used = shares.take(np.flatnonzero(x))
        part = used.per_entry(x[x != 0])
        amount = np.minimum(CERTAIN * used.entries(), MOST_AMOUNT)
        level = np.bincount(used.columns, part * amount, shares.width)
        self.level = np.bincount(used.columns, part * np.minimum(amount, level[used.columns]), shares.width)
        self._counted = np.minimum(self._amount, np.minimum(level, MOST_AMOUNT)[shares.columns])
        constant, terms = self.at(self.level)
        self.offset = float(self._reward @ constant)
        self.gain = shares.reduce_rows(terms * self._reward[shares.columns]) - self._charge

    def _within_limits(self, wanted: np.ndarray) -> np.ndarray:
        """The fractions nearest to these that keep the limits, roughly: each side's dual is set in turn."""
        pulls = self._supply / self.curvature
        wanted = wanted + self.duals @ pulls
        for side, (supply, pull) in enumerate(zip(self._supply, pulls)):
            wanted = wanted - self.duals[side] * pull
            self.duals[side] = _least_dual(wanted, pull, supply, self._need[side])
            wanted = wanted + self.duals[side] * pull
        return wanted.clip(0, 1)


def _least_dual(wanted: np.ndarray, pull: np.ndarray, supply: np.ndarray, need: float) -> float:
    """At which `supply . clip(wanted + dual * pull)` reaches the need. That sum is piecewise linear."""
    is_moved = pull != 0
    wanted, pull, supply = wanted[is_moved], pull[is_moved], supply[is_moved]
    if not len(pull):
        return 0.0
    kinks = np.append(-wanted / pull, (1 - wanted) / pull)
    order = kinks.argsort()
    slopes = np.append(supply * np.abs(pull), -supply * np.abs(pull))[order].cumsum()
    rises = np.append(0, np.maximum(slopes[:-1], 0) * np.diff(kinks[order])).cumsum()
    return max(float(np.interp(need, np.minimum(supply, 0).sum() + rises, kinks[order])), 0.0)
