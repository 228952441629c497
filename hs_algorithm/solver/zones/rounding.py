"""From the shares of a relaxation to a zoning: by a dive, and then by changing a few parcels' zones."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..model.charges import Pairs
from ..model.credit import FULL
from ..model.groups import beside_zones
from ..model.limits import ROUNDING
from ..model.sparse import NOTHING, mask
from ..search.completion import mend
from ..search.flip_walk import flip_walk
from ..search.incumbent import Incumbent
from ..search.rounding import MOST_WALK_PARCELS, WALK_PARCELS, WALK_SHARE, Rounding, least
from .changes import model_of_changes
from .program import SINGLE, Shares, ZoneProgram
from .relaxation import ZoneRelaxation

FIRST_PUSH, LAST_PUSH = 0.02, 0.5
WORTH_SHARE = 0.1
STEPS = 16
LARGE = 1_000
SHRINK_AT = 0.7
SHRINKS_BELOW = 0.85
DECIDED = 0.02
RINGS = 1
MENDINGS = 8  # each may move a parcel once, to the zone that does the most for the rows that are broken then
WALKS = 3  # at most: each may move a parcel to one other zone
TYPICAL = 1.0


class ZoneRounding(Rounding):
    """Arrays follow the model's columns, but a dive frees whole parcels."""

    relaxation: ZoneRelaxation

    def __init__(self, incumbent: Incumbent, relaxation: ZoneRelaxation) -> None:
        self.incumbent, self.relaxation, self.model = incumbent, relaxation, relaxation.model
        self._groups = relaxation.groups
        self.reprice()

    @cached_property
    def pairs(self) -> Pairs:  # type: ignore[override]
        """Neighbours in the same zone; and, at no price, the columns of one parcel."""
        groups, contacts = self._groups, self.relaxation.zoned.contacts
        first, second = groups.column[:, contacts.first], groups.column[:, contacts.second]
        exists = (first >= 0) & (second >= 0)
        return Pairs(
            np.append(first[exists], np.arange(len(self.model))),
            np.append(second[exists], groups.column.max(axis=0)[groups.parcel]),
            np.append(np.broadcast_to(contacts.price, exists.shape)[exists], np.zeros(len(self.model))),
            len(self.model),
        )

    def reprice(self) -> None:
        zoned, duals, groups = self.relaxation.zoned, self.relaxation.shares.duals, self._groups
        self._prices = self.relaxation.row_prices()
        earned, gain = zoned.table(zoned.row_earnings(duals)), zoned.table(zoned.gain)
        self._gain = (gain + earned).astype(float)  # of each parcel in each zone, its contacts aside
        self._boundary_price = zoned.boundary_price(duals)
        worth = np.ptp(earned, axis=0) + np.ptp(np.where(gain > -np.inf, gain, gain.max(axis=0)), axis=0)
        typical = (
            TYPICAL * np.median(zoned.multipliers[zoned.multipliers > 0]) if zoned.multipliers.any() else 0
        )
        self._stake = typical * self._boundary_price * zoned.contacts.outline + WORTH_SHARE * worth + 1e-30
        self.stake = self._stake[groups.parcel]
        self._size = self.stake / self.stake.max() + 1e-9

    def margins(self, is_in: np.ndarray) -> np.ndarray:
        """What each column gains over the best other one of its parcel, or over the one that is taken."""
        groups = self._groups
        zones = groups.zones_of(np.flatnonzero(is_in))
        table, taken = self._table(zones), (zones, np.arange(groups.parcels))
        table -= table[taken]
        table[taken] = -math.inf
        table[taken] = -table.max(axis=0)
        return table[groups.zone, groups.parcel]

    def polished(self, selected: np.ndarray, banned: np.ndarray = NOTHING) -> np.ndarray:
        groups = self._groups
        barred = groups.table(np.where(mask(banned, len(self.model)), -math.inf, 0))
        zones = self._mended(groups.zones_of(selected), barred)
        for _ in range(WALKS):
            before, zones = zones, self._walked(zones, barred)
            if (before == zones).all():
                break
        return groups.selection(zones)

    def mended(self, selected: np.ndarray) -> np.ndarray:
        groups = self._groups
        return groups.selection(self._mended(groups.zones_of(selected), np.zeros(self._gain.shape)))

    def dived(
        self, x: np.ndarray, leaning: np.ndarray, rounds: int, free: np.ndarray | None = None
    ) -> np.ndarray:
        groups, program, point = self._groups, self.relaxation.zoned, self.relaxation.shares
        shares = groups.table(x.astype(float))
        # The edge of a window may run through a parcel's columns.
        shares = np.where(shares.any(axis=0), shares, program.table(point.x))
        shares /= shares.sum(axis=0)
        point = Shares(np.append(shares, point.x[shares.size :]).astype(SINGLE), point.duals)
        zones, parcels = shares.argmax(axis=0), np.arange(groups.parcels)
        if free is not None:
            parcels = np.unique(groups.parcel[free])
            program, point = program.part(parcels, point)
        leanings = groups.table(leaning) * LEAN
        for push, fading in zip(np.geomspace(FIRST_PUSH, LAST_PUSH, rounds), np.linspace(1, 0, rounds)):
            may_shrink = len(program) > LARGE and (fading < SHRINKS_BELOW or not leaning.any())
            if may_shrink and 0 < len(left := _undecided(program, point)) < SHRINK_AT * len(program):
                program, point = program.part(left, point)
                parcels = parcels[left]
            pushed = self._stake[parcels] * (fading * leanings[:, parcels] + push * program.table(point.x))
            point = program.advance(point, STEPS, self.incumbent.clock, pushed)
            zones[parcels] = program.table(point.x).argmax(axis=0)
        return self.polished(groups.selection(zones))

    def _table(self, zones: np.ndarray) -> np.ndarray:
        """What each parcel earns in each zone at the rows' duals, with its neighbours as they are."""
        zoned = self.relaxation.zoned
        beside = beside_zones(zoned.contacts, zones, self._groups.zones)
        return self._gain - self._boundary_price * zoned.multipliers @ beside

    def _losses(self, zones: np.ndarray, barred: np.ndarray) -> np.ndarray:
        """Of moving each parcel to each zone; infinite for its own."""
        table, own = self._table(zones), (zones, np.arange(len(zones)))
        losses = table[own] - table - barred
        losses[own] = math.inf
        return losses

    def _relief(self, zones: np.ndarray) -> np.ndarray | None:
        """What moving each parcel to each zone supplies to the rows that are broken; None if none is."""
        model, zoned, selected = self.model, self.relaxation.zoned, self._groups.selection(zones)
        supply, need = model.limits.sides
        is_broken = np.append(
            model.required & (model.held(selected) < FULL),
            supply.take(selected).column_sums() < need - ROUNDING,
        )
        if not is_broken.any():
            return None
        table = zoned.table(
            zoned.row_earnings(np.pad(is_broken, (0, zoned.rows - len(is_broken))).astype(SINGLE))
        )
        return table - table[zones, np.arange(len(zones))]

    def _mended(self, zones: np.ndarray, barred: np.ndarray) -> np.ndarray:
        """With a zone for each parcel that has none, and the rows met if a few rounds of changes can."""
        best = np.maximum(self._table(zones) + barred, self._gain - 1e30).argmax(axis=0)
        zones = np.where(zones < 0, best, zones)
        for attempt in range(MENDINGS):
            if (relief := self._relief(zones)) is None:
                break
            losses = self._losses(zones, barred)
            losses = np.maximum(losses, 0) + 1e-3 * self._stake
            price = np.divide(losses, relief, out=np.full(losses.shape, math.inf), where=relief > 0)
            moved, after = _cheapest(price, WALK_PARCELS * 3**attempt)
            changes = self._changes(zones, moved, after)
            standing = np.array([len(moved)])
            taken = mend(changes, standing, np.append(-losses[after, moved], 0), standing)[:-1]
            zones = zones.copy()
            zones[moved[taken]] = after[taken]
        return zones

    def _walked(self, zones: np.ndarray, barred: np.ndarray) -> np.ndarray:
        rng = self.incumbent.rng
        losses = self._losses(zones, barred)
        losses += JITTER * self._stake * rng.random(losses.shape)
        losses /= self._stake ** rng.random()
        moved, after = _cheapest(losses, min(WALK_PARCELS + int(WALK_SHARE * len(zones)), MOST_WALK_PARCELS))
        changes = self._changes(zones, moved, after)
        taken = flip_walk(
            self.incumbent, changes, self._prices, np.array([len(moved)]), np.arange(len(moved))
        )[:-1]
        zones = zones.copy()
        zones[moved[taken]] = after[taken]
        return zones

    def _changes(self, zones, moved, after):
        selected = self._groups.selection(zones)
        return model_of_changes(self.model, selected, selected[moved], self._groups.column[after, moved])


def _cheapest(price: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """From a table of zones x parcels: at most so many parcels, and a zone for each."""
    lowest = price.min(axis=0)
    parcels = least(lowest, count)
    parcels = parcels[lowest[parcels] < math.inf]
    return parcels, price[:, parcels].argmin(axis=0)


def _undecided(program: ZoneProgram, point: Shares) -> np.ndarray:
    """The parcels that are shared among zones, and those near the edge of a zone."""
    table, first, second = program.table(point.x), program.contacts.first, program.contacts.second
    is_free, zones = table.max(axis=0) < 1 - DECIDED, table.argmax(axis=0)
    for _ in range(RINGS):
        is_edge = is_free[first] | is_free[second] | (zones[first] != zones[second])
        is_free[first[is_edge]] = is_free[second[is_edge]] = True
    return np.flatnonzero(is_free)


LEAN = 0.7
JITTER = 0.05
