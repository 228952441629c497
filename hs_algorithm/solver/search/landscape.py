"""The moves for a model whose parcels are wanted for more than their goals, priced by its relaxation."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.program import Point
from ..bounds.relaxation import Relaxation
from ..model.sparse import NOTHING
from .completion import mend
from .dive import dive, stakes
from .fixing import fix_in_turn
from .flip_walk import FlipWalk, Prices
from .incumbent import Incumbent

LEAST_DUAL = 0.03  # of its usual size: a row that the relaxation meets with ease can still be broken
WALK_PARCELS = 300  # the cheapest to flip, which a walk may move...
WALK_SHARE = 0.02  # ...and this part of all
WALK_PATIENCE = 40
KERNEL = 1_500  # parcels that rounding one by one may change: those nearest to changing sides
SMOOTHING = 4  # rounds of averaging with the neighbours, which make blotches of noise


class Landscape:
    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self.incumbent, self.relaxation, self.model = incumbent, relaxation, relaxation.model
        self.pairs = (
            self.model.minimised.pairs if len(self.model.minimised.pairs) else self.model.charges.pairs
        )
        self._firm = self._least = LEAST_DUAL * relaxation.program.usual
        self.reprice()

    def reprice(self) -> None:
        """Take up the relaxation's latest duals."""
        model, program, duals = self.model, self.relaxation.program, self.relaxation.point.duals[0]
        rows = model.shares.width + len(model.limits.sides.need)
        # Cuts take over part of a row's dual, but it is the rows that a walk must keep.
        self._firm = np.maximum(
            duals[: len(self._firm)], self._firm if self.relaxation.is_exact else self._least
        )
        self._merit_price = 1.0 if model.preference is None else float(self._firm[-1] / program.merit_unit)
        self._walk = FlipWalk(self.incumbent, model, Prices(self._firm[:rows], self._merit_price))
        self.stake = stakes(program, duals)[: len(model)] + 1e-300
        self._size = self.stake / self.stake.max() + 1e-9
        self._price_at(duals)

    def _price_at(self, duals: np.ndarray) -> None:
        """Note what each parcel gains at these duals of the rows, its pairs aside."""
        program = self.relaxation.program
        self._gain = (program.gain + program.shares.dot(duals) + program.sides.dot(duals[program.goals :]))[
            : len(self.model)
        ]

    def mask(self, selected: np.ndarray) -> np.ndarray:
        is_in = np.zeros(len(self.model), bool)
        is_in[selected] = True
        return is_in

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
        selected = mend(self.model, selected, self.margins(self.mask(selected)), banned)
        firmness = self.firmness(self.mask(selected))
        firmness[banned] = math.inf
        size = min(WALK_PARCELS + int(WALK_SHARE * len(firmness)), len(firmness) - len(banned))
        return self._walk.improve(selected, least(firmness, size), WALK_PATIENCE)

    def rounded(self, rounds: int) -> np.ndarray:
        """A first selection from the relaxation. Only pairs make it spread so thin that it needs a dive."""
        x = self.relaxation.x
        return (
            self.dived(x, np.zeros(len(x)), rounds)
            if len(self.pairs)
            else self.polished(np.flatnonzero(x > 0.5))
        )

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

    def branched(self, selected: np.ndarray, free: np.ndarray, work: int) -> tuple[np.ndarray, bool]:
        """The best that branching finds with all but the `free` parcels held, and whether it finished."""
        model, incumbent = self.model, self.incumbent
        best, value = selected, model.value(selected)
        part = model.around(selected, free)
        if not can_branch(part):
            return best, False

        def found(lifted: np.ndarray) -> None:
            nonlocal best, value
            worth = part.value(part.locate(lifted))
            if worth > value:
                best, value = model.locate(lifted), worth

        def at_least() -> float:
            return incumbent.at_least if value == -math.inf else value + incumbent.resolution.step(value)

        tree = Tree(part, at_least, found, model.lift(selected), incumbent.clock)
        tree.advance_to(work)
        return best, tree.finished

    def blotches(self) -> np.ndarray:
        """A random number for each parcel, about 1 in size, and alike among neighbours."""
        noise = self.incumbent.rng.normal(size=len(self.model))
        if len(self.pairs):
            for _ in range(SMOOTHING):
                noise += self.pairs.shared_with(noise) / (self.pairs.outline + 1e-300)
        return noise / max(float(noise.std()), 1e-300)

    def surroundings(self, centre: int, size: float) -> np.ndarray:
        """A mask of the parcel and ring after ring of its neighbours, until it has `size` parcels."""
        is_in, ring, count = self.mask(np.array([centre])), np.array([centre]), 1
        while count < size and len(ring):
            ring = np.unique(self.pairs.neighbours.take(ring).columns)
            ring = ring[~is_in[ring]]
            is_in[ring], count = True, count + len(ring)
        return is_in


def least(numbers: np.ndarray, count: int) -> np.ndarray:
    """Where the `count` least numbers are, in no order."""
    return np.argpartition(numbers, count)[:count] if count < len(numbers) else np.arange(len(numbers))
