"""With zones, a column is a parcel in a zone. A parcel's columns are a group, of which one is taken."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .charges import Charges, Pairs
from .sparse import NOTHING, Sparse, mask


@dataclass(frozen=True, eq=False)
class Groups:
    parcel: np.ndarray  # of each column
    zone: np.ndarray
    zones: int
    parcels: int

    @classmethod
    def full(cls, zones: int, parcels: int) -> Groups:
        """Every parcel in the first zone, then every parcel in the second, and so on."""
        return cls(np.tile(np.arange(parcels), zones), np.arange(zones).repeat(parcels), zones, parcels)

    @cached_property
    def column(self) -> np.ndarray:
        """Zones x parcels; -1 where the parcel can't have the zone."""
        return self.table(np.arange(len(self.zone)), -1)

    def table(self, per_column: np.ndarray, if_barred: float = 0) -> np.ndarray:
        """Zones x parcels."""
        table = np.full((self.zones, self.parcels), if_barred, per_column.dtype)
        table[self.zone, self.parcel] = per_column
        return table

    def zones_of(self, selected: np.ndarray) -> np.ndarray:
        """Each parcel's zone; -1 if the selection gives it none."""
        zones = np.full(self.parcels, -1)
        zones[self.parcel[selected]] = self.zone[selected]
        return zones

    def selection(self, zones: np.ndarray) -> np.ndarray:
        return self.column[zones, np.arange(self.parcels)]

    def has_one_each(self, selected: np.ndarray) -> bool:
        return len(selected) == self.parcels and bool(mask(self.parcel[selected], self.parcels).all())

    def settled(self, free: np.ndarray, fixed: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
        """A fixed column refuses the rest of its group, and a group's last free column is fixed.

        None if that leaves a parcel with no zone, or with two.
        """
        taken = np.bincount(self.parcel[fixed], minlength=self.parcels)
        free = free[taken[self.parcel[free]] == 0]
        left = np.bincount(self.parcel[free], minlength=self.parcels)
        if (taken > 1).any() or (taken + left == 0).any():
            return None
        is_last = left[self.parcel[free]] == 1
        return free[~is_last], np.append(fixed, free[is_last])

    def take(self, columns: np.ndarray) -> Groups:
        """With the parcels that are left numbered afresh, in their order."""
        is_left = mask(self.parcel[columns], self.parcels)
        number = is_left.cumsum() - 1
        return Groups(number[self.parcel[columns]], self.zone[columns], self.zones, int(is_left.sum()))

    def widened(self, columns: int) -> Groups:
        """With one more group."""
        parcel = np.append(self.parcel, np.full(columns, self.parcels))
        return Groups(parcel, np.append(self.zone, np.arange(columns)), self.zones, self.parcels + 1)

    def as_rows(self) -> Sparse:
        """Columns x parcels."""
        return Sparse(np.arange(len(self.parcel) + 1), self.parcel, None, self.parcels)


class ZoneCharges(Charges):
    """Two neighbours also pay the price of their contact, times the multiplier of their zones.

    No contact pays less than nothing, so `each` and `base` alone give a lower bound.
    """

    def __init__(
        self, each: np.ndarray, base: float, groups: Groups, contacts: Pairs, multipliers: np.ndarray
    ) -> None:
        super().__init__(each, Pairs.none(len(each)), base)
        self.groups = groups
        self.contacts = contacts  # of the groups' parcels
        self.multipliers = multipliers  # zones x zones: the same both ways, and 0 for a zone beside itself

    @property
    def pair_prices(self) -> np.ndarray:
        return np.outer(self.contacts.price, np.unique(self.multipliers)[1:]).ravel()

    def added_to(self, each: np.ndarray, weight: float) -> Charges:
        contacts = replace(self.contacts, price=weight * self.contacts.price)
        each = each + weight * self.each
        return ZoneCharges(each, weight * self.base, self.groups, contacts, self.multipliers)

    def total(self, selected: np.ndarray) -> float:
        """A parcel that has no zone pays nothing."""
        zones, contacts = self.groups.zones_of(selected), self.contacts
        paid = (
            contacts.price @ np.pad(self.multipliers, (0, 1))[zones[contacts.first], zones[contacts.second]]
        )
        return math.fsum([self.base, float(paid), *self.each[selected].tolist()])

    def marginal(self, x: np.ndarray) -> np.ndarray:
        """What each column adds to the total, with the other parcels' zones as they are in the mask."""
        groups = self.groups
        beside = beside_zones(self.contacts, groups.zones_of(np.flatnonzero(x)), groups.zones)
        return self.each + (self.multipliers @ beside)[groups.zone, groups.parcel]

    def linear_above(self, x: np.ndarray) -> np.ndarray:
        dearest = self.multipliers.max(axis=1)[self.groups.zone] * self.contacts.outline[self.groups.parcel]
        return np.where(x, (self.each + self.marginal(x)) / 2, self.each + dearest)

    def restrict(self, free: np.ndarray, fixed: np.ndarray) -> Charges:
        each = self.marginal(mask(fixed, len(self.each)))[free]
        contacts = self.contacts.among(np.unique(self.groups.parcel[free]))
        return ZoneCharges(each, self.total(fixed), self.groups.take(free), contacts, self.multipliers)

    def widened(self, each: np.ndarray) -> Charges:
        groups = self.groups.widened(len(each))
        contacts = replace(self.contacts, parcels=groups.parcels)
        return ZoneCharges(np.append(self.each, each), self.base, groups, contacts, self.multipliers)

    def ungrouped(self) -> Charges:
        """The same totals from pairs of columns, which are many more than the contacts.

        A contact pays its worst case, and is refunded where two columns are both taken. For whole
        numbers a x b is (a + b - |a - b|) / 2, so a refund is the price of a pair.
        """
        column, contacts = self.groups.column.T, self.contacts
        first, second = np.broadcast_arrays(column[contacts.first, :, None], column[contacts.second, None, :])
        exists = (first >= 0) & (second >= 0)
        price = np.where(exists, contacts.price[:, None, None] * self.multipliers, -np.inf)
        worst = price.max(axis=2, keepdims=True).clip(0)
        is_refund = exists & (price < worst)
        pairs = Pairs(first[is_refund], second[is_refund], (worst - price)[is_refund] / 2, len(self.each))
        own = first[:, :, 0]
        paid = np.bincount(own[own >= 0], worst[:, :, 0][own >= 0], len(self.each))
        return Charges(self.each + paid - pairs.outline, pairs, self.base)

    @cached_property
    def _matter(self) -> bool:
        return bool(len(self.contacts) or self.each.any())


def beside_zones(contacts: Pairs, zones: np.ndarray, count: int) -> np.ndarray:
    """Zones x parcels: the price of a parcel's contacts with each zone. A zone of -1 is none."""
    links, parcels = contacts.neighbours, contacts.parcels
    places = (zones[links.columns] + 1) * parcels + links.rows() if len(contacts) else NOTHING
    return np.bincount(places, links.values, (count + 1) * parcels).reshape(count + 1, parcels)[1:]
