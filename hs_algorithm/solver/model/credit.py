"""The part of a goal's reward that a selection earns, by how much of the goal's target it holds."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from .limits import ROUNDING

FULL = 1 - ROUNDING  # a goal is met once its shares add up to this
CERTAIN = 40.0  # -ln of a chance of absence that is too small for a float to tell from none
SHARPNESS = 20  # a goal that is a twentieth of its target ahead of its set's last claims 1/e as much
LEAST_CLAIM = 1e-3  # so that no goal is let slip for nothing
MOST_KEENNESS = 6  # a power of a set's progress: pursued alike, many sets are begun and few are finished
LEAST_PROGRESS = 0.1  # added to it, so that a set can be begun


class Credit(ABC):
    """It rises from 0 when nothing is held to 1 when the goal is met, and no further."""

    is_partial = False  # whether part of a target earns anything
    is_curved = False  # whether the guide bends before the target

    @abstractmethod
    def __call__(self, held: np.ndarray) -> np.ndarray:
        """held: per goal, along the last axis."""

    def guide(self, held: np.ndarray, progress: float) -> np.ndarray:
        """The credit that moves are priced by. progress: what counts of a part that earns nothing."""
        return self(held) if self.is_partial else np.where(held >= FULL, 1.0, progress * held)

    def gains(
        self, reward: np.ndarray, held: np.ndarray, move: np.ndarray, goal: np.ndarray, change: np.ndarray
    ) -> np.ndarray:
        """Terms that add up to the gain of each move. Entry i changes `goal[i]` as part of `move[i]`."""
        return reward[goal] * (1.0 * self(held[goal] + change) - self(held[goal]))

    def focus(self, reward: np.ndarray, held: np.ndarray, keenness: float) -> np.ndarray:
        """The rewards that the next move is priced by. keenness: 0 to 1, for what is nearly earned."""
        return reward

    def rest_of_target(self, held: np.ndarray) -> np.ndarray:
        """What shares are parts of, once this much is held."""
        return 1 - held

    def among(self, keep: np.ndarray, reward: np.ndarray) -> tuple[Credit, np.ndarray]:
        """The credit and the rewards of the masked goals, where the others are met or given up."""
        return self, reward[keep]

    def pooled(self, reward: np.ndarray) -> np.ndarray:
        """The rewards in the sizes in which they are earned."""
        return reward


class AllOrNothing(Credit):
    def __call__(self, held: np.ndarray) -> np.ndarray:
        return held >= FULL


class Proportional(Credit):
    is_partial = True

    def __call__(self, held: np.ndarray) -> np.ndarray:
        return np.where(held >= FULL, 1.0, held)


class Expected(Credit):
    """The chance of being present in some parcel. A share is -ln(1 - p), as a part of CERTAIN."""

    is_partial = True
    is_curved = True

    def __call__(self, held: np.ndarray) -> np.ndarray:
        return -np.expm1(-CERTAIN * np.maximum(held, 0))

    def rest_of_target(self, held: np.ndarray) -> np.ndarray:
        return np.ones(len(held))


class Joint(Credit):
    """The goals of a set earn their rewards only when all are met.

    Each still has its own part of the set's reward, so a bound that takes them one by one is valid.
    """

    def __init__(self, sets: np.ndarray) -> None:
        """sets: a number per goal. The goals of a set are consecutive."""
        is_first = np.append(True, sets[1:] != sets[:-1])[: len(sets)]
        self._starts = np.flatnonzero(is_first)
        self.sets = is_first.cumsum() - 1

    def __call__(self, held: np.ndarray) -> np.ndarray:
        return self.in_all(held >= FULL)

    def focus(self, reward: np.ndarray, held: np.ndarray, keenness: float) -> np.ndarray:
        """A set's reward goes to the goals that hold it back, and is less the further it has to go."""
        least = np.minimum.reduceat(held, self._starts)[self.sets]
        claim = np.exp(SHARPNESS * (least - held)) + LEAST_CLAIM
        nearness = (np.minimum(least, 1) + LEAST_PROGRESS) ** (MOST_KEENNESS * keenness)
        return nearness * claim * (np.bincount(self.sets, reward) / np.bincount(self.sets, claim))[self.sets]

    def in_all(self, is_true: np.ndarray) -> np.ndarray:
        """Per goal, whether it is true of the goal's whole set."""
        return np.logical_and.reduceat(is_true, self._starts, axis=-1)[..., self.sets]

    def gains(
        self, reward: np.ndarray, held: np.ndarray, move: np.ndarray, goal: np.ndarray, change: np.ndarray
    ) -> np.ndarray:
        unmet = np.bincount(self.sets, held < FULL)[self.sets[goal]]
        cells = move.astype(np.int64) * len(self._starts) + self.sets[goal]
        _, firsts, cell = np.unique(cells, return_index=True, return_inverse=True)
        newly_met = np.bincount(cell, ALL_OR_NOTHING.gains(np.ones(len(held)), held, move, goal, change))
        terms = np.zeros(len(goal))
        terms[firsts] = 1.0 * (newly_met == unmet[firsts]) - (unmet[firsts] == 0)
        return terms * np.bincount(self.sets, reward)[self.sets[goal]]

    def among(self, keep: np.ndarray, reward: np.ndarray) -> tuple[Credit, np.ndarray]:
        sets = self.sets[keep]
        sharing = np.bincount(sets)[sets]
        credit = Joint(sets) if (sharing > 1).any() else ALL_OR_NOTHING
        return credit, np.bincount(self.sets, reward)[sets] / sharing

    def pooled(self, reward: np.ndarray) -> np.ndarray:
        """Rounded, since 17 seventeenths need not add up to 1."""
        return np.array([float(f"{total:.14g}") for total in np.bincount(self.sets, reward).tolist()])


ALL_OR_NOTHING = AllOrNothing()
PROPORTIONAL = Proportional()
EXPECTED = Expected()
