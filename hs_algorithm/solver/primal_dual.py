"""Finds good multipliers for the bound, by solving the linear relaxation approximately.

The steps are those of the primal-dual hybrid gradient method with Halpern's anchoring. They need
only matrix products, so a whole batch of branches moves at once. Step sizes follow the current
point, which makes them indifferent to the units of costs and weights.
"""

from __future__ import annotations

import numpy as np

from .greedy import prices
from .model import Model

DENSE_CELLS = 4_000_000
PARCEL_FLOOR = 0.005  # keeps a parcel at zero able to move
MULTIPLIER_FLOOR = 0.03  # likewise a multiplier, relative to its usual size
BALANCE = 0.3  # of multiplier steps against parcel steps


class PrimalDual:
    """Points are cases x parcels (`x`, 0 to 1) and cases x constraints (`duals`: species, then limits)."""

    def __init__(self, model: Model, batched: bool = False) -> None:
        self.model, shares = model, model.shares
        self.species = shares.width
        self._usage = np.array([usage / capacity for usage, capacity in model.limits]).reshape(-1, len(model))
        self._sign = np.append(np.ones(self.species), -np.ones(len(self._usage)))
        cells = len(model) * self.species
        self.matrix = None  # parcels x constraints, where dense products are the faster
        if batched or cells <= min(DENSE_CELLS, 30_000 + 8 * len(shares.columns)):
            self.matrix = np.hstack([shares.dense(), -self._usage.T])
        self.ceiling = np.full(len(self._sign), np.inf)
        if model.min_set:
            ranges = shares.transposed
            per_parcel = prices(model) / np.maximum(shares.dot(1 / np.maximum(ranges.lengths, 1)), 1e-300)
            usual = ranges.reduce_rows(per_parcel[ranges.columns], np.minimum) / np.maximum(ranges.lengths, 1)
            usual = np.maximum(
                usual,
                ranges.reduce_rows(
                    (prices(model) / np.maximum(shares.dot(np.ones(self.species)), 1e-300))[ranges.columns],
                    np.minimum,
                ),
            )
        else:
            self.ceiling[: self.species] = usual = model.weight
        self._usual = np.append(usual, np.full(len(self._usage), usual.mean()))

    def start(self, selected: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A first point, from a fair selection."""
        model = self.model
        x = np.full((1, len(model)), 0.5 * len(selected) / len(model))
        x[0, selected] += 0.5
        duals = self._usual[None].copy()
        held = self.load(x)[0, : self.species]
        duals[0, : self.species] *= np.exp(-np.minimum(2 * np.maximum(held - 0.5, 0), 30))
        duals[0, self.species :] = 0
        if not model.min_set:
            duals[0, self.species :] = 0.5 * (self.price(duals) * x).sum() / max(len(self._usage), 1)
        return x, duals

    def price(self, duals: np.ndarray) -> np.ndarray:
        """What each parcel earns from the species, less what it pays for the limits."""
        if self.matrix is not None:
            return duals @ self.matrix.T
        return self.model.shares.dot(duals[0]) - duals[:, self.species :] @ self._usage

    def load(self, x: np.ndarray) -> np.ndarray:
        """How much of each target is held, and minus the part of each limit that is used."""
        if self.matrix is not None:
            return x @ self.matrix
        return np.concatenate([self.model.shares.transposed.dot(x[0]), -self._usage @ x[0]])[None]

    def worth(self, duals: np.ndarray) -> np.ndarray:
        return self.price(duals * (self._sign > 0))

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
        x_scale = (x + PARCEL_FLOOR) * (high - low + 1e-6)
        dual_scale = BALANCE * (duals + MULTIPLIER_FLOOR * self._usual) * (ceiling > 0)
        x_step = x_scale / np.maximum(self.price(dual_scale * self._sign), 1e-100)
        dual_step = dual_scale / np.maximum(self.load(x_scale) * self._sign, 1e-4)
        drift = x_step * self.model.cost if self.model.min_set else None

        x_anchor, dual_anchor = next_x, next_duals = x, duals
        for step in range(steps):
            next_x = self.price(duals)
            next_x *= x_step
            next_x += x
            if drift is not None:
                next_x -= drift
            np.minimum(np.maximum(next_x, low, out=next_x), high, out=next_x)
            x = _reflected(next_x, x)
            next_duals = self._sign - self.load(x)
            next_duals *= dual_step
            next_duals += duals
            np.minimum(np.maximum(next_duals, 0.0, out=next_duals), ceiling, out=next_duals)
            duals = _reflected(next_duals, duals)
            for point, anchor in (x, x_anchor), (duals, dual_anchor):
                point -= anchor
                point *= (step + 1) / (step + 2)
                point += anchor
        return next_x, next_duals


def _reflected(new: np.ndarray, old: np.ndarray) -> np.ndarray:
    reflected = new - old
    reflected += new
    return reflected
