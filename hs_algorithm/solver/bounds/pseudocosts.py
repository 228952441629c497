"""Learns how much deciding each parcel lowers the bound, to branch where it lowers it most."""

from __future__ import annotations

import numpy as np

LEAST_MOVE = 1e-4  # of a share: a smaller one says nothing


class Pseudocosts:
    def __init__(self, columns: int) -> None:
        # Refusing, then taking: the summed fall of the bound per unit of share, and how often it was seen.
        self._falls, self._counts = np.zeros((2, 2, columns))

    def learn(self, splits: np.ndarray, falls: np.ndarray) -> None:
        """splits: per branch, the parcel and the change in its share. falls: of each branch's bound."""
        is_telling = np.abs(splits[:, 1]) > LEAST_MOVE
        parcel, move = splits[is_telling].T
        cells = (move > 0).astype(np.intp), parcel.astype(np.intp)
        np.add.at(self._falls, cells, np.maximum(falls[is_telling], 0) / np.abs(move))
        np.add.at(self._counts, cells, 1)

    def score(self, x: np.ndarray) -> np.ndarray:
        """The product of the falls expected of both children. An untried parcel counts as the best."""
        rates = self._falls / np.maximum(self._counts, 1)
        top = rates.max() or 1.0
        refusing, taking = np.where(self._counts > 0, rates / top + 1e-4, 1)
        is_fractional = (x > LEAST_MOVE) & (x < 1 - LEAST_MOVE)
        return is_fractional * x * (1 - x) * refusing * taking
