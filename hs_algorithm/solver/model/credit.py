"""The part of a goal's reward that a selection earns, by how much of the goal's target it holds."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from .limits import ROUNDING

FULL = 1 - ROUNDING  # a goal is met once its shares add up to this


class Credit(Protocol):
    """It rises from 0 when nothing is held to 1 when the goal is met, and no further."""

    is_partial: bool  # whether part of a target earns anything

    def __call__(self, held: np.ndarray) -> np.ndarray: ...

    def guide(self, held: np.ndarray, progress: float) -> np.ndarray:
        """The credit that moves are priced by. progress: what counts of a part that earns nothing."""


class AllOrNothing:
    is_partial = False

    def __call__(self, held: np.ndarray) -> np.ndarray:
        return held >= FULL

    def guide(self, held: np.ndarray, progress: float) -> np.ndarray:
        return np.where(held >= FULL, 1.0, progress * held)


class Proportional:
    is_partial = True

    def __call__(self, held: np.ndarray) -> np.ndarray:
        return np.where(held >= FULL, 1.0, held)

    def guide(self, held: np.ndarray, progress: float) -> np.ndarray:
        return self(held)


ALL_OR_NOTHING = AllOrNothing()
PROPORTIONAL = Proportional()
