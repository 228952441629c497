"""From the shares of a relaxation to a selection: by a dive or by fixing, and then by flips."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.program import Point
from ..bounds.relaxation import Relaxation
from ..model.charges import Pairs
from ..model.sparse import NOTHING, mask
from .completion import mend
from .dive import dive, stakes
from .fixing import fix_in_turn
from .flip_walk import flip_walk
from .incumbent import Incumbent

WALK_PARCELS = 300  # the cheapest to flip, which a walk may move...
WALK_SHARE = 0.02  # ...and this part of all...
MOST_WALK_PARCELS = 2_500  # ...up to so many
KERNEL = 1_500  # parcels that rounding one by one may change: those nearest to changing sides
SMOOTHING = 4  # rounds of averaging with the neighbours, which make noise smooth


class Rounding:
    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self.incumbent, self.relaxation, self.model = incumbent, relaxation, relaxation.model
        self.pairs = (
            self.model.minimised.pairs if len(self.model.minimised.pairs) else self.model.charges.pairs
        )
        self._prices = relaxation.row_prices()
        self.reprice()

    def reprice(self) -> None:
        """Take up the relaxation's latest duals."""
        model, relaxation = self.model, self.relaxation
        program, duals, prices = relaxation.program, relaxation.point.duals[0], relaxation.row_prices()
        # Cuts take over part of a row's dual, but it is the rows that a walk must keep.
        self._prices = np.maximum(prices, self._prices) if relaxation.is_exact else prices
        self.stake = stakes(program, duals)[: len(model)] + 1e-300
        self._size = self.stake / self.stake.max() + 1e-9
        gain = program.gain + program.shares.dot(duals) + program.sides.dot(duals[program.goals :])
        self._gain = gain[: len(model)]  # of each parcel at the rows' duals, its pairs aside

    def margins(self, is_in: np.ndarray) -> np.ndarray:
        """What each parcel gains by being selected, with the others as they are, at the rows' duals."""
        pairs = self.model.minimised.pairs
        return self._gain - pairs.outline + 2 * pairs.shared_with(is_in)

    def firmness(self, is_in: np.ndarray) -> np.ndarray:
        """What flipping each parcel loses, by `margins`: in full, for its size, or anything between.

        In full, tiny parcels crowd out those that could move a target, so the measure is drawn each time.
        """
        loss = np.where(is_in, 1, -1) * self.margins(is_in)
        return loss / self._size ** self.incumbent.rng.random()

    def polished(self, selected: np.ndarray, banned: np.ndarray = NOTHING) -> np.ndarray:
        """With the rows mended, and improved by flips."""
        selected = mend(self.model, selected, self.margins(mask(selected, len(self.model))), banned)
        firmness = self.firmness(mask(selected, len(self.model)))
        firmness[banned] = math.inf
        size = min(
            WALK_PARCELS + int(WALK_SHARE * len(firmness)), MOST_WALK_PARCELS, len(firmness) - len(banned)
        )
        return flip_walk(self.incumbent, self.model, self._prices, selected, least(firmness, size))

    def dived(
        self, x: np.ndarray, leaning: np.ndarray, rounds: int, free: np.ndarray | None = None
    ) -> np.ndarray:
        """Dive from these shares, with all but the `free` parcels held, and polish the result."""
        program, point, parcels = self.relaxation.program, self.relaxation.point, len(self.model)
        extra = np.arange(parcels, len(program))
        columns = np.append(np.arange(parcels) if free is None else free, extra)
        x, leaning = np.append(x, point.x[0, parcels:]), np.append(leaning, np.zeros(len(extra)))
        part, start = program, Point(x[None], point.duals, point.basis)
        if free is not None:
            part, start = program.part(columns, start)
        x[columns] = dive(part, start, program.usual, leaning[columns], rounds, self.incumbent.clock)
        return self.polished(np.flatnonzero(x[:parcels] > 0.5))

    def fixed(self, leaning: np.ndarray) -> np.ndarray:
        """Round an exact relaxation parcel by parcel, and polish the result."""
        relaxation, incumbent, parcels = self.relaxation, self.incumbent, len(self.model)
        program, point = relaxation.program, relaxation.point
        closeness = np.abs(relaxation.margin) / np.sqrt(self._size)
        columns = np.append(least(closeness, KERNEL), np.arange(parcels, len(program)))
        part, start = program.part(columns, point)
        stake, leaning = (
            np.pad(array, (0, len(program) - parcels))[columns] for array in (self.stake, leaning)
        )
        end = fix_in_turn(part, start, stake, leaning, incumbent.rng, incumbent.clock)
        x = point.x[0].copy()
        x[columns] = end.x[0]
        return self.polished(np.flatnonzero(x[:parcels] > 0.5))


def smooth_noise(pairs: Pairs, rng: np.random.Generator) -> np.ndarray:
    """A random number for each parcel, about 1 in size, and alike among neighbours."""
    noise = rng.normal(size=pairs.parcels)
    if len(pairs):
        for _ in range(SMOOTHING):
            noise += pairs.shared_with(noise) / (pairs.outline + 1e-300)
    return noise / (float(noise.std()) or 1.0)


def least(numbers: np.ndarray, count: int) -> np.ndarray:
    """Where the `count` least numbers are, in no order."""
    return np.argpartition(numbers, count)[:count] if count < len(numbers) else np.arange(len(numbers))
