"""The bound on a zoning. The certificate is the usual one, with each parcel taking its best margin."""

from __future__ import annotations

import math
from typing import cast

import numpy as np

from ..bounds.certificate import SAFETY
from ..bounds.program import LEAST_PRICE, Program
from ..bounds.relaxation import Relaxation
from ..clock import Clock
from ..model.groups import Groups
from ..model.model import Model
from .program import SINGLE, Shares, ZoneProgram

STEPS = 40  # per round
FIRST_DUAL = 0.3  # of its usual size, for a goal


class ZoneRelaxation(Relaxation):
    is_exact = False

    def __init__(self, model: Model, selected: np.ndarray, clock: Clock) -> None:
        self.model, self._clock = model, clock
        self.groups = cast(Groups, model.groups)
        self.program = Program.of(model)
        self.zoned = zoned = ZoneProgram.of(model, self.program)
        self.bound = math.inf
        self.margin = np.zeros(len(model))
        self.rounds = 0
        self._bounds = []
        x = np.ones(len(model))
        x[selected] += self.groups.zones
        x /= np.bincount(self.groups.parcel, x)[self.groups.parcel]
        duals = np.zeros(zoned.rows + len(zoned.contacts) * len(zoned.terms.price), SINGLE)
        duals[: self.program.goals] = FIRST_DUAL * zoned.usual[: self.program.goals]
        further = np.zeros(len(self.program) - len(model))
        self.shares = Shares(np.append(self.groups.table(x), further).astype(SINGLE), duals)

    @property
    def x(self) -> np.ndarray:
        return self.zoned.table(self.shares.x)[self.groups.zone, self.groups.parcel].astype(float)

    @property
    def duals(self) -> np.ndarray:
        """Of the rows."""
        return np.minimum(
            self.zoned.unit * self.shares.duals[: self.zoned.rows].astype(float), self.program.ceiling
        )

    def improve(self) -> None:
        self._clock.check()
        self.shares = self.zoned.advance(self.shares, STEPS, self._clock)
        self.rounds += 1
        self._certify()
        self._bounds.append(self.bound)

    def rough_value(self) -> float:
        zoned, x = self.zoned, self.shares.x
        supplied = zoned.row_supplies(x).astype(float)
        boundary = zoned.boundary(x)
        if zoned.floor_weight:
            supplied[zoned.floor_row] -= zoned.floor_weight * boundary
        value = self.program.rough_value(np.append(self.x, x[zoned.outside.size :]), self.duals, supplied)
        return value - zoned.unit * zoned.weight * boundary

    def row_prices(self) -> np.ndarray:
        return self.program.row_prices(
            np.maximum(self.duals, LEAST_PRICE * self.zoned.unit * self.zoned.usual)
        )

    def _certify(self) -> None:
        """In double precision, from duals that are put back within their exact limits."""
        program, zoned, groups, duals = self.program, self.zoned, self.groups, self.duals
        contacts, terms = zoned.contacts, zoned.terms
        prices = np.outer(terms.price, zoned.unit * zoned.boundary_price(duals / zoned.unit) * contacts.price)
        flows = np.clip(
            zoned.unit * zoned.term_table(self.shares.duals).astype(float),
            -prices * terms.is_cut[:, None],
            prices,
        )
        margins = program.margins(duals[None])[0]
        table = groups.table(margins[: len(self.model)], -math.inf)
        for zone, own in enumerate(table):
            own += contacts.at_ends(-terms.first[:, zone] @ flows, terms.second[:, zone] @ flows)
        second, best = np.partition(table, -2, axis=0)[-2:]
        further = np.maximum(margins[len(self.model) :], 0).sum()
        size = np.abs(best).sum() + np.abs(program.gain).sum() + 2 * prices.sum() + further
        size += duals.sum() + duals[program.goals :] @ program.side_sizes + self.model.rewarded.sum()
        bound = program.offset - duals @ program.row_need + best.sum() + further + SAFETY * size
        if bound < self.bound:
            self.bound = float(bound)
            self.margin = (table - np.where(table == best, second, best))[groups.zone, groups.parcel]
