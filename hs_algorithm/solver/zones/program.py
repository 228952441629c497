"""The relaxation of a zoning, laid out for quick steps. Each parcel's shares in the zones add up to 1.

A point's `x` is a table of zones x parcels, then the program's further columns. Its duals are the rows',
then a table of terms x contacts. Prices are in single precision, as multiples of a `unit`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np

from ..bounds.primal_dual import Side, halpern_steps
from ..bounds.products import DENSE_CELLS, DENSE_SPEED, SPARSE_OVERHEAD, Ends
from ..bounds.program import Program
from ..clock import Clock
from ..model.charges import OUTLINE_SHARE, Pairs
from ..model.groups import Groups, ZoneCharges, beside_zones
from ..model.model import Model
from ..model.sparse import Sparse
from .terms import Terms, shortest_paths, terms_of

SINGLE = np.float32
DECIDED_SIZE = 0.25  # keeps a parcel that is wholly in one zone able to move
DUAL_FLOOR = 0.03  # likewise for a row's dual, relative to its usual size
BALANCE = 3.0  # of the rows' steps against the parcels'
TERM_SIZE = 0.7  # of a term's price: the size that its dual is taken to have
LARGEST_TERM = 0.5  # units, likewise: a higher price only forbids a contact, and would make all steps tiny
DETOUR = 4  # a multiplier of more times that by way of other zones is seldom paid, so it sets no scale
LEAST_LOAD = 1e-4  # caps the step of a row that nothing can move
LEAST_PULL = 1e-6  # likewise for a parcel
LEAST_SIZE = 0.03  # of the mean price: free parcels would make a goal's usual dual, and so its highest, nil
HIGHEST_DUAL = 1e9  # times the usual: the dual of a row that can't be kept would overflow


class Shares(NamedTuple):
    x: np.ndarray
    duals: np.ndarray


@dataclass(frozen=True, eq=False)
class Block:
    """What some columns supply. A zone supplies only some of the rows, and those are often full."""

    rows: np.ndarray
    matrix: Sparse | np.ndarray  # columns x those rows

    @classmethod
    def of(cls, supply: Sparse, most_cells: float) -> Block:
        is_used = np.bincount(supply.columns, minlength=supply.width) > 0
        supply = supply.keep_columns(is_used)
        cells = len(supply) * supply.width
        is_dense = cells <= min(most_cells, SPARSE_OVERHEAD + DENSE_SPEED * len(supply.columns))
        return cls(np.flatnonzero(is_used), np.asfortranarray(supply.dense(SINGLE)) if is_dense else supply)

    def earned(self, duals: np.ndarray) -> np.ndarray:
        return self.matrix.dot(duals[self.rows])

    def supplied(self, x: np.ndarray) -> np.ndarray:
        return self.matrix.transposed.dot(x) if isinstance(self.matrix, Sparse) else x @ self.matrix

    def take(self, columns: np.ndarray) -> Block:
        matrix = self.matrix
        return Block(
            self.rows, matrix.take(columns) if isinstance(matrix, Sparse) else matrix.T.take(columns, 1).T
        )

    @cached_property
    def sizes(self) -> Block:
        matrix = self.matrix
        if isinstance(matrix, Sparse):
            return Block(self.rows, replace(matrix, values=np.abs(matrix.entries())))
        return self if matrix.min(initial=0) >= 0 else Block(self.rows, np.abs(matrix))


@dataclass(frozen=True, eq=False)
class ZoneProgram:
    precision = SINGLE

    blocks: list[Block]  # one for each zone, and one for the further columns
    gain: np.ndarray  # -inf where a parcel can't have the zone
    need: np.ndarray
    ceiling: np.ndarray  # of each row's dual
    usual: np.ndarray
    unit: float
    contacts: Pairs
    multipliers: np.ndarray
    outside: np.ndarray  # zones x parcels: the boundary along the parcels that `part` has left out
    weight: float  # of the boundary, in what is minimised
    floor_row: int | None
    floor_weight: float  # of the boundary, in the row of a preference's floor

    @classmethod
    def of(cls, model: Model, program: Program) -> ZoneProgram:
        """program: the model's, which knows neither the groups nor their contacts."""
        groups = cast(Groups, model.groups)
        supply = program.shares.beside(program.sides)
        padded = replace(supply, starts=np.append(supply.starts, supply.starts[-1]))
        columns = [
            *np.where(groups.column < 0, len(supply), groups.column),
            np.arange(len(model), len(supply)),
        ]
        blocks = [Block.of(padded.take(each), 2 * DENSE_CELLS / groups.zones) for each in columns]

        charges = next(
            (each for each in (model.minimised, model.charges) if isinstance(each, ZoneCharges)), None
        )
        contacts = charges.contacts if charges else Pairs.none(groups.parcels)
        multipliers = charges.multipliers if charges else np.zeros((groups.zones, groups.zones))
        length = float(contacts.price.sum()) or 1.0
        minimised, in_merit = (
            each.contacts.price.sum() / length if isinstance(each, ZoneCharges) else 0.0
            for each in (model.minimised, model.charges)
        )
        paid = np.minimum(multipliers, DETOUR * shortest_paths(multipliers)).mean()
        outline = minimised * contacts.outline[groups.parcel] * paid
        table, further = groups.table(program.gain[: len(model)], -np.inf), program.gain[len(model) :]
        table -= table.max(axis=0)
        sized = np.append(OUTLINE_SHARE * outline - table[groups.zone, groups.parcel], np.abs(further))
        usual = replace(program, gain=np.maximum(sized, LEAST_SIZE * sized.mean())).usual
        unit = float(max(sized.mean(), usual.sum() / groups.parcels)) or 1.0
        mean = length / max(len(contacts), 1)
        return cls(
            blocks,
            (np.append(table, further) / unit).astype(SINGLE),
            program.row_need,
            np.minimum(program.ceiling, HIGHEST_DUAL * usual) / unit,
            usual / unit,
            unit,
            replace(contacts, price=contacts.price / mean),
            multipliers,
            np.zeros((groups.zones, groups.parcels), SINGLE),
            minimised * mean / unit,
            program.floor_row,
            0.0 if program.floor_row is None else in_merit * mean / program.merit_unit,
        )

    def __len__(self) -> int:
        return self.contacts.parcels

    @property
    def rows(self) -> int:
        return len(self.need)

    @cached_property
    def terms(self) -> Terms:
        return terms_of(self.multipliers)

    def table(self, x: np.ndarray) -> np.ndarray:
        """A view, as zones x parcels."""
        return x[: self.outside.size].reshape(self.outside.shape)

    def term_table(self, duals: np.ndarray) -> np.ndarray:
        """A view, as terms x contacts."""
        return duals[self.rows :].reshape(len(self.terms.price), len(self.contacts))

    def boundary_price(self, duals: np.ndarray) -> float:
        return self.weight + (self.floor_weight * float(duals[self.floor_row]) if self.floor_weight else 0.0)

    def boundary(self, x: np.ndarray) -> float:
        differences = self._differences(x)
        paid = np.where(self.terms.is_cut[:, None], np.abs(differences), np.maximum(-differences, 0))
        return float(self.terms.price @ paid @ self.contacts.price + (self.outside * self.table(x)).sum())

    def beside(self, x: np.ndarray) -> np.ndarray:
        """Zones x parcels: a parcel's boundary in each zone, if its neighbours took theirs by chance."""
        if not self._has_terms:
            return self.outside
        at_ends = np.zeros((len(self.multipliers), len(self._pairs) + 1), SINGLE)
        opposite = np.roll(self._pairs, len(self.contacts))
        np.multiply(self.table(x).take(opposite, 1), np.tile(self.contacts.price, 2), out=at_ends[:, :-1])
        return self.multipliers @ self._ends.summed(at_ends) + self.outside

    def row_earnings(self, duals: np.ndarray) -> np.ndarray:
        return np.concatenate([block.earned(duals) for block in self.blocks], dtype=SINGLE)

    def row_supplies(self, x: np.ndarray, blocks: list[Block] | None = None) -> np.ndarray:
        supplied = np.zeros(self.rows, SINGLE)
        for block, own in zip(blocks or self.blocks, [*self.table(x), x[self.outside.size :]]):
            supplied[block.rows] += block.supplied(own)
        return supplied

    def earned(self, duals: np.ndarray) -> np.ndarray:
        earned = self.row_earnings(duals)
        if self._has_terms:
            flows, count = self.term_table(duals), len(self.contacts)
            at_ends = np.empty((len(self.multipliers), 2 * count + 1), SINGLE)
            np.matmul(self._signs[:, ::2].T.copy(), flows, out=at_ends[:, :count])
            np.matmul(self._signs[:, 1::2].T.copy(), flows, out=at_ends[:, count:-1])
            at_ends[:, -1] = 0
            self.table(earned)[:] += self._ends.summed(at_ends)
        return earned

    def supplied(self, x: np.ndarray) -> np.ndarray:
        supplied = np.empty(self.rows + self._prices.size, SINGLE)
        supplied[: self.rows] = self.row_supplies(x)
        if self._has_terms:
            self._differences(x, self.term_table(supplied))
        return supplied

    def advance(
        self,
        point: Shares,
        steps: int,
        clock: Clock,
        push: np.ndarray | float = 0.0,
        ceiling: np.ndarray | None = None,
    ) -> Shares:
        """push: added to the table of gains.

        In a floor, the boundary is taken to stay as it is, and so is its price, for these few steps.
        """
        price, need = self.boundary_price(point.duals), np.zeros(len(point.duals), SINGLE)
        need[: self.rows] = self.need
        if self.floor_weight:
            need[self.floor_row] += self.floor_weight * self.boundary(point.x)
        gain = self.gain.copy()
        self.table(gain)[:] += push - price * self.outside
        x_step, dual_step = self._step_sizes(point, price)
        top = np.concatenate(
            [self.ceiling if ceiling is None else ceiling, price * self._prices.ravel()], dtype=SINGLE
        )
        bottom = np.concatenate([np.zeros(self.rows), -price * self._cut_prices.ravel()], dtype=SINGLE)
        columns, rows = Side(point.x, x_step, 0, 1, gain), Side(point.duals, dual_step, bottom, top, need)
        return Shares(*halpern_steps(self, columns, rows, steps, clock, self._project))

    def part(self, free: np.ndarray, point: Shares) -> tuple[ZoneProgram, Shares]:
        """Over these parcels, with each other one wholly in its likeliest zone; and the point there."""
        zones, count = self.table(point.x).argmax(axis=0), len(self.multipliers)
        held = np.zeros(len(point.x), SINGLE)
        self.table(held)[zones, np.arange(len(self))] = 1
        self.table(held)[:, free], zones[free] = 0, -1
        need = self.need - self.row_supplies(held)
        beside = self.multipliers @ beside_zones(self.contacts, zones, count)
        if self.floor_weight:
            need[self.floor_row] += self.floor_weight * ((self.outside + beside / 2) * self.table(held)).sum()
        x, gain = (np.append(self.table(a)[:, free], a[self.outside.size :]) for a in (point.x, self.gain))
        part = replace(
            self,
            blocks=[*(block.take(free) for block in self.blocks[:-1]), self.blocks[-1]],
            gain=gain,
            need=need,
            contacts=self.contacts.among(free),
            outside=(self.outside[:, free] + beside[:, free]).astype(SINGLE),
        )
        is_inside = (zones[self.contacts.first] < 0) & (zones[self.contacts.second] < 0)
        return part, Shares(
            x, np.append(point.duals[: self.rows], self.term_table(point.duals)[:, is_inside])
        )

    def _differences(self, x: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
        """Terms x contacts: x_j(T) - x_i(S)."""
        at_ends = self.table(x).take(self._pairs, 1, mode="wrap")
        return np.matmul(self._signs, at_ends.reshape(self._signs.shape[1], -1), out=out)

    def _project(self, x: np.ndarray) -> None:
        """Each parcel onto its simplex. With so few zones, a network of comparisons sorts the fastest."""
        table, further = self.table(x), x[self.outside.size :]
        table -= table.max(axis=0)
        ranked = list(table)
        for last in range(len(ranked) - 1, 0, -1):
            for zone in range(last):
                pair = ranked[zone : zone + 2]
                ranked[zone : zone + 2] = np.maximum(*pair), np.minimum(*pair)
        total = level = SINGLE(-1)
        for count, shares in enumerate(ranked[1:], 2):
            total = total + shares
            level = np.maximum(level, total / count)
        table -= level
        np.maximum(x, 0, out=x)
        np.minimum(further, 1, out=further)

    def _step_sizes(self, point: Shares, price: float) -> tuple[np.ndarray, np.ndarray]:
        """As in `PrimalDual`, but a parcel has one size for all its zones."""
        contacts, blocks = self.contacts, [block.sizes for block in self.blocks]
        size = point.x + SINGLE(DECIDED_SIZE)
        own = self.table(size)[:] = DECIDED_SIZE + (1 - self.table(point.x).max(axis=0))
        duals = point.duals[: self.rows]
        row_size = (BALANCE * (duals + DUAL_FLOOR * self.usual)).astype(SINGLE)
        pull = np.concatenate([block.earned(row_size) for block in blocks], dtype=SINGLE)
        term_size = np.minimum(TERM_SIZE * price * self.terms.price, LARGEST_TERM)
        self.table(pull)[:] = self.table(pull).max(axis=0) + self._stiffness(term_size) * contacts.outline
        dual_step = np.empty(len(point.duals), SINGLE)
        dual_step[: self.rows] = row_size / np.maximum(self.row_supplies(size, blocks), LEAST_LOAD)
        per_size = (contacts.price / (own[contacts.first] + own[contacts.second])).astype(SINGLE)
        np.outer(term_size.astype(SINGLE), per_size, out=self.term_table(dual_step))
        return size / np.maximum(pull, LEAST_PULL), dual_step

    def _stiffness(self, term_size: np.ndarray) -> float:
        """The most that the terms pull on a parcel, per unit of its outline and of a move between zones."""
        sets = self.terms.first - self.terms.first.mean(axis=1, keepdims=True)
        return float(np.linalg.eigvalsh(sets.T * term_size @ sets).max())

    @cached_property
    def _has_terms(self) -> bool:
        return self._prices.size > 0

    @cached_property
    def _prices(self) -> np.ndarray:
        return np.outer(self.terms.price, self.contacts.price).astype(SINGLE)

    @cached_property
    def _cut_prices(self) -> np.ndarray:
        return self._prices * self.terms.is_cut[:, None]

    @cached_property
    def _signs(self) -> np.ndarray:
        """For each term: by zone, its factor on the first parcel and on the second."""
        both = np.stack([-self.terms.first, self.terms.second], axis=2)
        return both.reshape(-1, 2 * len(self.multipliers)).astype(SINGLE)

    @cached_property
    def _pairs(self) -> np.ndarray:
        return np.append(self.contacts.first, self.contacts.second)

    @cached_property
    def _ends(self) -> Ends:
        return Ends(self.contacts, SINGLE)
