"""How far apart two values must be to count as different."""

from __future__ import annotations

import math

import numpy as np

from .model import Model

PROOF_TOLERANCE = 1e-9  # relative; applies only to numbers with more decimals than `grain` looks for
BINARY_ROUNDING = 4e-16  # relative: two units in the last place
MOST_DECIMALS = 6


def grain(numbers: np.ndarray) -> float:
    """The largest decimal step that divides all the numbers, and so every sum of them; 0 if there is none."""
    for scale in 10.0 ** np.arange(MOST_DECIMALS + 1):
        whole = np.rint(numbers * scale)
        if len(numbers) and whole.max() < 2**53 and (whole / scale == numbers).all():
            return float(np.gcd.reduce(whole.astype(np.int64)) / scale)
    return 0.0


class Resolution:
    def __init__(self, terms: np.ndarray, cancelling: float = 0.0) -> None:
        """terms: the sizes of all that a sum can hold. cancelling: how much of it may cancel out."""
        self.grain, self._cancelling = grain(terms), cancelling
        self._smallest = float(terms[terms > 0].min(initial=math.inf))

    @classmethod
    def of(cls, model: Model) -> Resolution:
        charges, reward = model.minimised, model.rewarded
        cancelling = -float(np.minimum(charges.each, 0).sum())
        if charges or model.offset < 0:
            cancelling += float(reward.sum())
        if model.credit.is_partial and reward.any():
            return cls(np.zeros(0), cancelling)
        each = np.abs(charges.each) if charges else np.zeros(0)
        return cls(np.concatenate([model.credit.pooled(reward), each, charges.pair_prices]), cancelling)

    def noise(self, total: float) -> float:
        """Sums this close to `total` are equal to it."""
        size = abs(total) + self._cancelling
        least_step = self.grain or self._smallest
        return max(BINARY_ROUNDING * size, min(least_step / 4, PROOF_TOLERANCE * size), 1e-300)

    def step(self, total: float) -> float:
        """The next sum lies at least this far from `total`."""
        return max(self.grain - self.noise(total), self.noise(total))
