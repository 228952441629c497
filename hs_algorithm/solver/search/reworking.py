"""Improve a selection in a landscape by solving a part of it again."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .landscape import Landscape, least

PART_DIVE = 12  # rounds
LOOSE_PARCELS, LOOSE_SHARE = 100, 0.25  # freed beside a part, and per parcel in it, to rebalance the targets
WINDOW = 0.12  # of the parcels, on average
MERGE_NOISE, WINDOW_NOISE = 0.025, 0.1  # of a parcel's stake
LEAST_DOUBT = 1e-3  # so that a window can open anywhere
BRANCH_WORK = 6_000_000
FIRST_BRANCH_SIZE, LEAST_BRANCH_SIZE = 30.0, 10.0  # parcels freed
GROWTH, SHRINKAGE = 1.2, 0.85  # of that size, after branching finishes and after it does not
BRANCHINGS = 4  # per iteration where there are no pairs, and so no windows
FOCUS_GOALS = 3  # at most
OFF_FOCUS = 20  # times less likely to be freed, for a parcel with none of the goals in focus

Step = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]


class Reworking:
    """Each step takes a selection, the latest improvisation, and each parcel's share of the memory."""

    def __init__(self, landscape: Landscape) -> None:
        self._landscape, self._rng = landscape, landscape.incumbent.rng
        self._branch_size = FIRST_BRANCH_SIZE
        self.steps: list[Step] = [self.merge, self.branch]
        self.steps += [self.window] if len(landscape.pairs) else [self.branch] * (BRANCHINGS - 1)

    def merge(self, selected: np.ndarray, other: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Dive where the two selections disagree, from halfway between them."""
        landscape = self._landscape
        is_in, is_in_other = landscape.mask(selected), landscape.mask(other)
        disputed = is_in != is_in_other
        free = self._with_loose(disputed | (landscape.pairs.shared_with(disputed) > 0), is_in)
        return landscape.dived(
            0.5 * is_in + 0.5 * is_in_other, MERGE_NOISE * landscape.blotches(), PART_DIVE, free
        )

    def window(self, selected: np.ndarray, other: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Dive again in a piece of the map where the relaxation or the memory disagrees."""
        landscape, rng = self._landscape, self._rng
        is_in, x = landscape.mask(selected), landscape.relaxation.x
        doubt = np.abs(is_in - x) + np.abs(is_in - votes) + LEAST_DOUBT
        centre = rng.choice(len(is_in), p=doubt / doubt.sum())
        window = landscape.surroundings(centre, WINDOW * len(is_in) * rng.uniform(0.5, 1.5))
        leaning = window * WINDOW_NOISE * rng.random() * landscape.blotches()
        return landscape.dived(
            np.where(window, x, is_in), leaning, PART_DIVE, self._with_loose(window, is_in)
        )

    def branch(self, selected: np.ndarray, other: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Branch on a few dozen parcels that are cheap to flip, which meets the targets closely."""
        landscape, rng, size = self._landscape, self._rng, int(self._branch_size)
        is_in, shares = landscape.mask(selected), landscape.model.shares
        loss = np.maximum(landscape.firmness(is_in), 0)
        loss += loss[least(loss, size)].max() / 2 + 1e-6 * landscape.stake.mean()
        if shares.width > FOCUS_GOALS and rng.random() < 0.5:
            is_in_focus = np.zeros(shares.width)
            is_in_focus[rng.integers(shares.width, size=FOCUS_GOALS)] = 1
            loss *= np.where(shares.dot(is_in_focus) > 0, 1, OFF_FOCUS)
        free = least(loss * np.sqrt(rng.exponential(size=len(loss))), size)
        best, finished = landscape.branched(selected, free, BRANCH_WORK)
        self._branch_size *= GROWTH if finished else SHRINKAGE
        self._branch_size = max(min(self._branch_size, len(is_in)), LEAST_BRANCH_SIZE)
        return best

    def _with_loose(self, is_free: np.ndarray, is_in: np.ndarray) -> np.ndarray:
        loose = least(self._landscape.firmness(is_in), LOOSE_PARCELS + int(LOOSE_SHARE * is_free.sum()))
        return np.union1d(np.flatnonzero(is_free), loose)
