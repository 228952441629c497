"""Finds good multipliers for the bound, by solving the linear relaxation approximately.

The steps are those of the primal-dual hybrid gradient method with Halpern's anchoring. They need
only matrix products, so a whole batch of branches moves at once. Step sizes follow the current
point, which makes them indifferent to the units of costs and weights.
"""

from __future__ import annotations

import numpy as np

from ..clock import Clock
from ..methods.greedy import prices
from ..model.model import Model
from ..model.sparse import Sparse

DENSE_CELLS = 4_000_000
PARCEL_FLOOR = 0.005  # keeps a parcel at zero able to move
MULTIPLIER_FLOOR = 0.03  # likewise a multiplier, relative to its usual size
BALANCE = 0.3  # of multiplier steps against parcel steps
CHECK_EVERY = 8  # steps; on a busy machine, threaded matrix products can each stall for long


class PrimalDual:
    """Points are cases x parcels (`x`, 0 to 1) and cases x constraints (`duals`: species, then limits)."""

    def __init__(
        self,
        shares: Sparse,
        usage: np.ndarray,
        cost: np.ndarray | None,
        usual: np.ndarray,
        clock: Clock,
        batched: bool = False,
    ) -> None:
        """usage: limits x parcels, as parts of each limit. cost: only for a minimum set.

        usual: the size of each species' multiplier; without costs, also the most that it may be.
        """
        self._shares, self._usage, self._cost, self._clock = shares, usage, cost, clock
        self._species = shares.width
        self._sign = np.append(np.ones(shares.width), -np.ones(len(usage)))
        self._usual = np.append(usual, np.full(len(usage), usual.mean() if len(usual) else 1.0))
        self.ceiling = np.where((self._sign > 0) & (cost is None), self._usual, np.inf)
        self._matrix = None  # parcels x constraints, where dense products are the faster
        self._type: type[np.floating] = np.float64
        if batched or len(shares) * shares.width <= min(DENSE_CELLS, 30_000 + 16 * len(shares.columns)):
            # Single precision is twice as fast, and fine enough to tell small whole numbers apart.
            numbers = usual if cost is None else cost
            if numbers.sum() < 1e6 and (numbers % 1 == 0).all():
                self._type = np.float32
            self._matrix = np.hstack([shares.dense(self._type), (-usage.T).astype(self._type)])

    def advance(
        self,
        x: np.ndarray,
        duals: np.ndarray,
        steps: int,
        low: np.ndarray | float = 0.0,
        high: np.ndarray | float = 1.0,
        ceiling: np.ndarray | None = None,
    ) -> tuple[np.ndarray, np.ndarray]:
        """Take some steps, with `x` between `low` and `high`, and `duals` below `ceiling`."""
        ceiling = self.ceiling if ceiling is None else ceiling
        x_scale = (x + PARCEL_FLOOR) * (np.subtract(high, low, dtype=float) + 1e-6)
        dual_scale = BALANCE * (duals + MULTIPLIER_FLOOR * self._usual) * (ceiling > 0)
        x_step = x_scale / np.maximum(
            self._price(dual_scale * self._sign), 1e-12 * self._usual.min(initial=1)
        )
        dual_step = dual_scale / np.maximum(self._load(x_scale) * self._sign, 1e-4)
        drift = 0.0 if self._cost is None else x_step * self._cost
        x, duals, low, high, top, x_step, dual_step, drift, sign = (
            np.asarray(array, self._type)
            for array in (x, duals, low, high, ceiling, x_step, dual_step, drift, self._sign)
        )

        x_anchor, dual_anchor = next_x, next_duals = x, duals
        for step in range(steps):
            if step % CHECK_EVERY == CHECK_EVERY - 1:
                self._clock.check()
            next_x = self._price(duals)
            next_x *= x_step
            next_x += x
            if self._cost is not None:
                next_x -= drift
            np.minimum(np.maximum(next_x, low, out=next_x), high, out=next_x)
            x = _reflected(next_x, x)
            next_duals = sign - self._load(x)
            next_duals *= dual_step
            next_duals += duals
            np.minimum(np.maximum(next_duals, 0.0, out=next_duals), top, out=next_duals)
            duals = _reflected(next_duals, duals)
            for point, anchor in (x, x_anchor), (duals, dual_anchor):
                point -= anchor
                point *= (step + 1) / (step + 2)
                point += anchor
        return next_x.astype(float), np.minimum(next_duals, ceiling)

    def _price(self, duals: np.ndarray) -> np.ndarray:
        """What each parcel earns from the species, less what it pays for the limits."""
        if self._matrix is not None:
            return duals.astype(self._type, copy=False) @ self._matrix.T
        return self._shares.dot(duals[0]) - duals[:, self._species :] @ self._usage

    def _load(self, x: np.ndarray) -> np.ndarray:
        """How much of each target is held, and minus the part of each limit that is used."""
        if self._matrix is not None:
            return x.astype(self._type, copy=False) @ self._matrix
        return np.concatenate([self._shares.transposed.dot(x[0]), -self._usage @ x[0]])[None]


def usual_multipliers(model: Model) -> np.ndarray:
    """A species' weight or, for a minimum set, what its whole target costs in the parcel of best value."""
    if not model.min_set:
        return model.weight
    shares = model.shares
    per_cost = shares.dot(np.ones(shares.width)) / prices(model)
    return 1 / shares.column_maxima(shares.spread(per_cost))


def first_point(model: Model, usual: np.ndarray, selected: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Half a fair selection and half an even spread, with multipliers on what they leave short."""
    x = np.full(len(model), 0.5 * len(selected) / len(model))
    x[selected] += 0.5
    held = model.shares.column_sums(x)
    multipliers = usual * np.exp(-2 * np.maximum(held - 0.5, 0)) * (held < 5)
    limits = len(model.limits)
    price = 0.0 if model.min_set else 0.5 * (multipliers @ held) / max(limits, 1)
    return x[None], np.append(multipliers, np.full(limits, price))[None]


def _reflected(new: np.ndarray, old: np.ndarray) -> np.ndarray:
    reflected = new - old
    reflected += new
    return reflected
