"""Boundaries by the parcels' positions in a problem."""

from __future__ import annotations

import numpy as np

from ..model.charges import Charges, Pairs
from .boundaries import Boundaries


class Layout:
    def __init__(self, boundaries: Boundaries, positions: np.ndarray, parcels: int) -> None:
        """positions: of `boundaries.parcels`, among the problem's `parcels`."""
        first, second, lengths = positions[boundaries.first], positions[boundaries.second], boundaries.lengths
        is_edge = first == second
        self._edges = np.bincount(first[is_edge], lengths[is_edge], parcels).astype(float)
        is_pair = ~is_edge & (lengths > 0)
        self.contacts = Pairs(first[is_pair], second[is_pair], lengths[is_pair], parcels)
        self._outflow = np.zeros(parcels)
        if boundaries.directed:
            # Paying for "a but not b" is half of |a - b|, plus half of a, less half of b.
            half = self.contacts.price / 2
            self._outflow = self.contacts.at_ends(half, -half)
            self.contacts = Pairs.merged(self.contacts.first, self.contacts.second, half, parcels)

    def boundary(self, edge_factor: float) -> Charges:
        return Charges(edge_factor * self._edges + self._outflow, self.contacts)
