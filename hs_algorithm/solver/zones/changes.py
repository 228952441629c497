"""Some changes of zone as a model of their own, so that the walks for one zone can choose among them."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np

from ..model.charges import Charges, Pairs
from ..model.exchanges import product
from ..model.groups import Groups, ZoneCharges
from ..model.limits import Limits, Sides
from ..model.model import Model, Preference
from ..model.sparse import NOTHING, Sparse, mask


class Changes(NamedTuple):
    """Change number `change[i]` moves `parcel[i]` to `zone[i]`. It may move others with it."""

    parcel: np.ndarray = NOTHING
    zone: np.ndarray = NOTHING
    change: np.ndarray = NOTHING

    @property
    def size(self) -> int:
        return int(self.change.max(initial=-1)) + 1

    def joined(self, other: Changes) -> Changes:
        return Changes(*map(np.append, self, other._replace(change=other.change + self.size)))

    def only(self, kept: np.ndarray) -> Changes:
        is_kept = mask(kept, self.size)
        entries = is_kept[self.change]
        return Changes(self.parcel[entries], self.zone[entries], (is_kept.cumsum() - 1)[self.change[entries]])

    def applied(self, zones: np.ndarray) -> np.ndarray:
        zones = zones.copy()
        zones[self.parcel] = self.zone
        return zones

    def interactions(self, zones: np.ndarray, contacts: Pairs, multipliers: np.ndarray) -> Pairs:
        """The neighbours among the entries, with what moving both costs beyond moving each alone."""
        pairs = contacts.among(self.parcel)
        before, after = zones[self.parcel], self.zone
        first, second = pairs.first, pairs.second
        together = multipliers[after[first], after[second]] + multipliers[before[first], before[second]]
        apart = multipliers[after[first], before[second]] + multipliers[before[first], after[second]]
        return replace(pairs, price=pairs.price * (together - apart))


class _SameSides(Limits):
    """They keep the order and the scale of the sides that they come from, and so their prices."""

    @property
    def sides(self) -> Sides:
        return Sides(self.usage, self.lower)


def model_of_changes(model: Model, zones: np.ndarray, changes: Changes) -> Model:
    """It has a column for each change, and a last one for the zoning as it is, which must stay taken.

    No parcel may be in two changes. Shares and prices can be negative, so the model has no relaxation.
    """
    groups, change = cast(Groups, model.groups), changes.change
    selected = groups.selection(zones)
    columns = np.append(groups.column[changes.zone, changes.parcel], selected[changes.parcel])
    signs = np.repeat([1.0, -1.0], len(change))
    moves = Sparse.from_entries(np.tile(change, 2), columns, signs, (changes.size, len(model)))

    def changed(matrix: Sparse) -> Sparse:
        return product(moves, matrix).above(Sparse.from_dense(matrix.take(selected).column_sums()[None]))

    def charged(charges: Charges) -> Charges:
        each = np.append(moves.dot(charges.marginal(mask(selected, len(model)))), 0)
        pairs = Pairs.none(len(each))
        if isinstance(charges, ZoneCharges):
            joint = changes.interactions(zones, charges.contacts, charges.multipliers)
            first, second = change[joint.first], change[joint.second]
            apart = first != second
            each += np.bincount(first[~apart], joint.price[~apart], len(each))
            # For whole numbers, a x b is (a + b - |a - b|) / 2.
            pairs = Pairs.merged(first[apart], second[apart], -joint.price[apart] / 2, len(each))
        return Charges(each - pairs.outline, pairs, charges.total(selected))

    supply, need = model.limits.sides
    preference = model.preference
    return replace(
        model,
        shares=changed(model.shares),
        charges=charged(model.charges),
        limits=_SameSides(changed(supply), need, np.full(len(need), np.inf)),
        cost=np.append(moves.dot(model.cost), 0),
        ids=np.arange(changes.size + 1),
        preference=preference and Preference(charged(preference.charges), preference.floor),
        groups=None,
    )


def without_spare(model: Model, zones: np.ndarray, may_return: np.ndarray | bool = True) -> np.ndarray:
    """With the parcels that have a later zone for no reason, as those that cost nothing may, in the first."""
    parcels = np.flatnonzero(may_return & (zones > 0) & (cast(Groups, model.groups).column[0] >= 0))
    changes = Changes(parcels, zones[parcels], np.arange(len(parcels)))
    rest = np.where(mask(parcels, len(zones)), 0, zones)
    choice, columns = model_of_changes(model, rest, changes), np.arange(changes.size + 1)
    choice = replace(choice, limits=choice.limits.plus(1.0 * (columns == changes.size), lower=1))
    return changes.only(choice.strip(columns)[:-1]).applied(rest)
