"""Some changes of zone as a model of their own, so that the walks for one zone can choose among them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.charges import Charges, Pairs
from ..model.exchanges import product
from ..model.groups import ZoneCharges
from ..model.limits import Limits, Sides
from ..model.model import Model, Preference
from ..model.sparse import Sparse, mask


class _SameSides(Limits):
    """They keep the order and the scale of the sides that they come from, and so their prices."""

    @property
    def sides(self) -> Sides:  # type: ignore[override]
        return Sides(self.usage, self.lower)


def model_of_changes(model: Model, selected: np.ndarray, old: np.ndarray, new: np.ndarray) -> Model:
    """Column i takes `new[i]` in place of `old[i]`. The last is the selection itself, and must stay taken.

    No two changes may be of one parcel. Shares and prices can be negative, so the model has no relaxation.
    """
    count = len(new)
    signs = np.tile([1.0, -1.0], count)
    moves = Sparse.from_lengths(np.full(count, 2), np.column_stack([new, old]).ravel(), signs, len(model))

    def changed(matrix: Sparse) -> Sparse:
        return product(moves, matrix).above(Sparse.from_dense(matrix.take(selected).column_sums()[None]))

    supply, need = model.limits.sides
    preference = model.preference
    return replace(
        model,
        shares=changed(model.shares),
        charges=_charges(model.charges, selected, old, new),
        limits=_SameSides(changed(supply), need, np.full(len(need), np.inf)),
        cost=np.append(model.cost[new] - model.cost[old], 0),
        ids=np.arange(count + 1),
        preference=preference
        and Preference(_charges(preference.charges, selected, old, new), preference.floor),
        groups=None,
    )


def _charges(charges: Charges, selected: np.ndarray, old: np.ndarray, new: np.ndarray) -> Charges:
    marginal = charges.marginal(mask(selected, len(charges.each)))
    each = np.append(marginal[new] - marginal[old], 0)
    pairs = Pairs.none(len(each))
    if isinstance(charges, ZoneCharges):
        # Two neighbours that both change pay this much more than their changes do alone.
        groups, table = charges.groups, charges.multipliers
        contacts = charges.contacts.among(groups.parcel[new])
        before, after = groups.zone[old], groups.zone[new]
        first, second = contacts.first, contacts.second
        joint = table[after[first], after[second]] + table[before[first], before[second]]
        joint -= table[after[first], before[second]] + table[before[first], after[second]]
        pairs = Pairs(first, second, -contacts.price * joint / 2, len(each))
    return Charges(each - pairs.outline, pairs, charges.total(selected))
