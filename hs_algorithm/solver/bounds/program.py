"""A model's linear relaxation, in the one form that the bound and the steps toward it work on.

    maximise  offset + gain . x - (each row's shortfall at its penalty) - (each pair's price x |difference|)

A row is `x @ supply >= need`, and its penalty is infinite if it must hold. The rows are the goals, then
the sides of the limits. Each row and each pair has a dual: the price that the bound puts on it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from ..model.charges import OUTLINE_SHARE, Pairs
from ..model.limits import ROUNDING
from ..model.model import Model, Preference
from ..model.sparse import Sparse

LEAST_PRICE = 0.03  # of its usual dual: a row that the relaxation meets with ease can still be broken


class Point(NamedTuple):
    """Where the solving of a batch of cases has got to. Each array has a row per case."""

    x: np.ndarray  # per column, 0 to 1
    duals: np.ndarray  # per row, then per pair
    basis: np.ndarray  # whatever else a solver resumes from


class Solver(Protocol):
    is_exact: bool  # whether one `advance` reaches the optimum

    def advance(
        self,
        point: Point,
        steps: int,
        low: np.ndarray | float = 0.0,
        high: np.ndarray | float = 1.0,
        ceiling: np.ndarray | None = None,
    ) -> Point:
        """Move toward the optimum, with x between `low` and `high`, and the duals below `ceiling`."""


@dataclass(frozen=True, eq=False)
class Program:
    """Its first columns are the model's parcels. Any others may take fractions in a whole selection too."""

    shares: Sparse  # columns x goals
    sides: Sparse  # columns x further rows, which must hold
    row_need: np.ndarray
    penalty: np.ndarray  # per goal
    gain: np.ndarray
    pairs: Pairs
    offset: float  # with every penalty counted as if earned
    parcels: int
    own_rows: int = 0  # the first rows, which are the model's goals and sides
    floor_row: int | None = None  # that of a preference...
    merit_unit: float = 1.0  # ...and the merit that 1 stands for in it

    @classmethod
    def of(cls, model: Model) -> Program:
        model = model.linear
        supply, need = model.limits.sides
        charges, penalty = model.minimised, np.where(model.required, np.inf, model.rewarded)
        offset = model.baseline + float(model.rewarded.sum())
        need = np.append(np.ones(model.shares.width), need)
        program = cls(
            model.shares, supply, need, penalty, -charges.each, charges.pairs, offset, len(model), len(need)
        )
        return program if model.preference is None else _with_floor(program, model, model.preference)

    def __len__(self) -> int:
        return len(self.gain)

    @property
    def goals(self) -> int:
        return self.shares.width

    @property
    def rows(self) -> int:
        return self.shares.width + self.sides.width

    @cached_property
    def need(self) -> np.ndarray:
        return np.append(self.row_need, np.zeros(len(self.pairs)))

    @cached_property
    def ceiling(self) -> np.ndarray:
        """The most that each dual may be."""
        return np.concatenate([self.penalty, np.full(self.sides.width, np.inf), self.pairs.price])

    @cached_property
    def floor(self) -> np.ndarray:
        return np.append(np.zeros(self.rows), -self.pairs.price)

    @cached_property
    def side_sizes(self) -> np.ndarray:
        return np.bincount(self.sides.columns, np.abs(self.sides.entries()), self.sides.width)

    @cached_property
    def matrix(self) -> np.ndarray:
        """Columns x duals, for a small program."""
        matrix = np.zeros((len(self), len(self.need)))
        matrix[:, : self.goals], matrix[:, self.goals : self.rows] = (
            self.shares.as_dense,
            self.sides.as_dense,
        )
        if len(self.pairs):
            duals = self.rows + np.arange(len(self.pairs))
            matrix[self.pairs.first, duals], matrix[self.pairs.second, duals] = 1, -1
        return matrix

    def margins(self, duals: np.ndarray) -> np.ndarray:
        """Cases x columns: what a column gains, with the rows and pairs paid for at these duals."""
        if len(duals) > 1:
            return self.gain + duals @ self.matrix.T
        margins = self.gain + self.shares.dot(duals[0])
        if self.sides.width:
            margins += self.sides.dot(duals[0, self.goals :])
        if len(self.pairs):
            margins += self.pairs.at_ends(duals[0, self.rows :], -duals[0, self.rows :])
        return margins[None]

    def supplied(self, x: np.ndarray) -> np.ndarray:
        """What one point supplies to each row."""
        return np.append(self.shares.column_sums(x), self.sides.column_sums(x))

    def rough_value(self, x: np.ndarray, duals: np.ndarray, supplied: np.ndarray) -> float:
        """What one point is worth, with a row that it breaks charged at the row's dual."""
        rows, pairs = slice(self.rows), self.pairs
        price = np.where(self.ceiling[rows] < np.inf, self.ceiling[rows], duals[rows])
        value = self.offset + self.gain @ x - price @ np.maximum(self.need[rows] - supplied, 0)
        return float(value - pairs.price @ np.abs(x[pairs.first] - x[pairs.second]))

    def with_sides(self, supply: Sparse, need: np.ndarray) -> Program:
        return replace(self, sides=self.sides.beside(supply), row_need=np.append(self.row_need, need))

    def with_columns(self, lacking: np.ndarray, gain: np.ndarray) -> Program:
        """With a further column for each gain, of which the first stand for what these goals lack.

        Every goal's row must then hold.
        """
        extra, pairs = len(gain), self.pairs
        lacks = Sparse.from_entries(np.arange(len(lacking)), lacking, None, (extra, self.goals))
        return replace(
            self,
            shares=self.shares.above(lacks),
            sides=self.sides.above(Sparse.empty(extra, self.sides.width)),
            penalty=np.full(self.goals, np.inf),
            gain=np.append(self.gain, gain),
            pairs=Pairs(pairs.first, pairs.second, pairs.price, len(self) + extra),
        )

    def part(self, free: np.ndarray, point: Point) -> tuple[Program, Point]:
        """The program over these columns, with all others held where the point has them; and that point."""
        x, duals = point.x[0].copy(), point.duals[0]
        is_free = np.zeros(len(self), bool)
        is_free[free], x[free] = True, 0
        pairs, outside = self.pairs.among(free), np.flatnonzero(x)
        # A neighbour that is held at 1 pulls a column up by the pair's price, and one at 0 pulls it down.
        gain = (self.gain + self.pairs.shared_with(np.where(is_free, 0, 2 * x - 1)))[free]
        supplied = [block.take(outside).column_sums(x[outside]) for block in (self.shares, self.sides)]
        need, parcels = self.row_need - np.concatenate(supplied), int((free < self.parcels).sum())
        part = Program(
            self.shares.take(free), self.sides.take(free), need, self.penalty, gain, pairs, np.nan, parcels
        )
        is_kept = np.append(np.ones(self.rows, bool), is_free[self.pairs.first] & is_free[self.pairs.second])
        return part, Point(point.x[:, free], duals[None, is_kept], np.zeros((1, 0)))

    @cached_property
    def usual(self) -> np.ndarray:
        """The size that each row's dual tends to have. It makes the steps indifferent to units."""
        goals, is_hard = self.penalty, self.penalty == np.inf
        price = np.abs(self.gain) + OUTLINE_SHARE * self.pairs.outline
        if is_hard.any():
            goals = np.where(is_hard, cheapest_cover(self.shares, price), goals)
        typical = goals.mean() if len(goals) else price.max(initial=0) or 1.0
        sides = self.sides
        paid = np.bincount(sides.columns, sides.per_entry(price), sides.width)
        return np.append(goals, np.maximum(typical, paid / np.maximum(self.side_sizes, 1e-300)))

    def row_prices(self, duals: np.ndarray) -> np.ndarray:
        """For a walk: a price above zero for each goal, each side and, with a preference, a unit of merit."""
        prices = np.maximum(duals[: self.rows], LEAST_PRICE * self.usual) + 1e-100
        floor = [] if self.floor_row is None else [prices[self.floor_row] / self.merit_unit]
        return np.append(prices[: self.own_rows], floor)

    def first_point(self, selected: np.ndarray) -> Point:
        """Half a fair selection and half an even spread, with duals on what they leave short."""
        x = np.full(len(self), 0.5 * len(selected) / len(self))
        x[selected] += 0.5
        held = self.shares.column_sums(x)
        # A goal held several times over is nearly free.
        goals = self.usual[: self.goals] * np.exp(-2 * np.maximum(held - 0.5, 0)) * (held < 5)
        # The limits take back about half of what the rewards pay out.
        paid_out = (goals * (self.penalty < np.inf)) @ held
        sides = 0.5 * paid_out / max(self.sides.width, 1) * (self.row_need[self.goals :] < 0)
        return Point(
            x[None], np.concatenate([goals, sides, np.zeros(len(self.pairs))])[None], np.zeros((1, 0))
        )


def above_zero(price: np.ndarray) -> np.ndarray:
    """Prices to divide by: a free parcel costs a millionth of the cheapest other."""
    return np.maximum(price, 1e-6 * price[price > 0].min(initial=1.0))


def cheapest_cover(shares: Sparse, price: np.ndarray) -> np.ndarray:
    """What each goal's whole target costs in the parcel that is the best value for all its goals."""
    per_price = shares.dot(np.ones(shares.width)) / above_zero(price)
    return 1 / np.maximum(shares.column_maxima(shares.per_entry(per_price)), 1e-300)


def _with_floor(program: Program, model: Model, preference: Preference) -> Program:
    """The merit as one more row. That takes a column for what each goal lacks, and one for each pair.

    A pair's column is at least `first - second`, so that twice it, less that difference, is |difference|.
    """
    rewarded, pairs = np.flatnonzero(model.reward > 0), model.charges.pairs
    extra, numbers = len(rewarded) + len(pairs), np.arange(len(pairs))
    columns = len(model) + extra
    splits = Sparse.from_entries(
        np.concatenate([columns - len(pairs) + numbers, pairs.first, pairs.second]),
        np.tile(numbers, 3),
        np.repeat([1.0, -1.0, 1.0], len(pairs)),
        (columns, len(pairs)),
    )
    merit = np.concatenate(
        [
            pairs.at_ends(pairs.price, -pairs.price) - model.charges.each,
            -model.reward[rewarded],
            -2 * pairs.price,
        ]
    )
    need = preference.floor - (model.offset - model.charges.base + model.reward.sum())
    scale = max(abs(need), np.abs(merit).sum() / max(columns, 1)) or 1.0
    widened = program.with_columns(rewarded, np.zeros(extra))
    widened = replace(widened, floor_row=program.rows + len(pairs), merit_unit=scale)
    # The leeway covers the rounding in `need`, a difference of large sums.
    leeway = ROUNDING * (abs(preference.floor) + abs(model.offset) + model.reward.sum())
    return widened.with_sides(splits, np.zeros(len(pairs))).with_sides(
        Sparse.from_dense(merit[:, None] / scale), np.array([(need - leeway) / scale])
    )
