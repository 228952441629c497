"""What a selection pays: so much for each parcel, and so much for each pair that it splits."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .limits import ROUNDING
from .sparse import NOTHING, Sparse, mask

OUTLINE_SHARE = 0.25  # of a parcel's outline, the part that it typically adds to a boundary


@dataclass(frozen=True, eq=False)
class Pairs:
    """A pair's price is paid when just one of its two parcels is selected."""

    first: np.ndarray
    second: np.ndarray
    price: np.ndarray  # zero or more
    parcels: int

    @classmethod
    def none(cls, parcels: int) -> Pairs:
        return cls(NOTHING, NOTHING, np.zeros(0), parcels)

    @classmethod
    def merged(cls, first: np.ndarray, second: np.ndarray, price: np.ndarray, parcels: int) -> Pairs:
        """With the prices added up where two parcels are paired more than once, in either order."""
        keys = np.minimum(first, second).astype(np.int64) * parcels + np.maximum(first, second)
        keys, pair = np.unique(keys, return_inverse=True)
        first, second = (end.astype(np.intp) for end in np.divmod(keys, max(parcels, 1)))
        return cls(first, second, np.bincount(pair, price, len(keys)).astype(float), parcels)

    def __len__(self) -> int:
        return len(self.price)

    @cached_property
    def outline(self) -> np.ndarray:
        """The price of all the pairs of each parcel."""
        return self.at_ends(self.price, self.price)

    @cached_property
    def neighbours(self) -> Sparse:
        """Parcels x parcels: the price of each pair, from either end."""
        ends, others = np.append(self.first, self.second), np.append(self.second, self.first)
        return Sparse.from_entries(ends, others, np.tile(self.price, 2), (self.parcels, self.parcels))

    def at_ends(self, to_first: np.ndarray, to_second: np.ndarray) -> np.ndarray:
        """Sum a number per pair into its first parcel, and another into its second."""
        if not len(self):
            return np.zeros(self.parcels)
        return np.bincount(self.first, to_first, self.parcels) + np.bincount(
            self.second, to_second, self.parcels
        )

    def shared_with(self, x: np.ndarray) -> np.ndarray:
        """For each parcel, the price of its pairs with the selected parcels."""
        return self.at_ends(self.price * x[self.second], self.price * x[self.first])

    def among(self, parcels: np.ndarray) -> Pairs:
        """The pairs between these parcels, which are numbered afresh."""
        if not len(self):
            return Pairs.none(len(parcels))
        number = np.full(self.parcels, -1)
        number[parcels] = np.arange(len(parcels))
        first, second = number[self.first], number[self.second]
        inside = np.flatnonzero((first >= 0) & (second >= 0))
        return Pairs(first[inside], second[inside], self.price[inside], len(parcels))


@dataclass(frozen=True, eq=False)
class Charges:
    each: np.ndarray  # for selecting each parcel; it may be negative
    pairs: Pairs
    base: float = 0.0  # paid whatever is selected

    @classmethod
    def linear(cls, each: np.ndarray, base: float = 0.0) -> Charges:
        return cls(each, Pairs.none(len(each)), base)

    def __bool__(self) -> bool:
        """Whether the selection makes any difference."""
        return self._matter

    @property
    def pair_prices(self) -> np.ndarray:
        """All that any two neighbours may pay."""
        return self.pairs.price

    def added_to(self, each: np.ndarray, weight: float) -> Charges:
        """`weight` times these charges, on top of those."""
        pairs = replace(self.pairs, price=weight * self.pairs.price)
        return Charges(each + weight * self.each, pairs, weight * self.base)

    def total(self, selected: np.ndarray) -> float:
        if not self:
            return self.base
        total = math.fsum([self.base, *self.each[selected].tolist()])
        pairs = self.pairs
        if len(pairs):
            x = mask(selected, len(self.each))
            total += float(pairs.price[x[pairs.first] != x[pairs.second]].sum())
        return total

    def totals(self, x: np.ndarray) -> np.ndarray:
        """`total` for each row of a table of masks or fractions, with more rounding."""
        totals, pairs = self.base + x @ self.each, self.pairs
        if len(pairs):
            totals += (
                np.abs(np.subtract(x[..., pairs.first], x[..., pairs.second], dtype=float)) @ pairs.price
            )
        return totals

    def marginal(self, x: np.ndarray) -> np.ndarray:
        """What having each parcel adds to the total, with all others as they are in the mask."""
        if not len(self.pairs):
            return self.each.copy()
        return self.each + self.pairs.outline - 2 * self.pairs.shared_with(x)

    def linear_above(self, x: np.ndarray) -> np.ndarray:
        """A price for each parcel, by which no change to the mask costs less than it really does."""
        return np.where(x, self.marginal(x), self.each + self.pairs.outline)

    @cached_property
    def sizes(self) -> np.ndarray:
        """The most that each parcel can change the total by."""
        return np.abs(self.each) + self.pairs.outline

    @cached_property
    def usual(self) -> np.ndarray:
        """What each parcel typically adds to the total, or 0."""
        return np.maximum(self.each + OUTLINE_SHARE * self.pairs.outline, 0)

    def may_fall(self) -> np.ndarray:
        """True for each parcel that can lower the total by being selected."""
        return self.each < self.pairs.outline

    def restrict(self, free: np.ndarray, fixed: np.ndarray) -> Charges:
        """With `fixed` taken and all but `free` refused, whose pairs fold into the charges of `free`."""
        pairs = self.pairs.among(free)
        each = self.each[free]
        if len(self.pairs):
            is_fixed = mask(fixed, len(self.each))
            is_refused = ~is_fixed & ~mask(free, len(self.each))
            # A pair of a fixed and a free parcel is paid in the base, and refunded if both are selected.
            each = each + self.pairs.shared_with(is_refused - is_fixed.astype(float))[free]
        return Charges(each, pairs, self.total(fixed))

    def widened(self, each: np.ndarray) -> Charges:
        """With further columns, which have no neighbours."""
        each = np.append(self.each, each)
        return Charges(each, replace(self.pairs, parcels=len(each)), self.base)

    def ungrouped(self) -> Charges:
        """As plain pairs, which they are unless there are zones."""
        return self

    @cached_property
    def _matter(self) -> bool:
        return bool(len(self.pairs) or self.each.any())


class RunningTotal:
    """The total of some charges, and what each parcel adds to it, kept up through flips."""

    def __init__(self, charges: Charges, is_in: np.ndarray) -> None:
        self.charges = charges
        self.total = charges.total(np.flatnonzero(is_in))
        self.marginal = charges.marginal(is_in)

    def can_spare(self, parcels: np.ndarray | int) -> np.ndarray:
        """Whether each of these selected parcels can go with no rise in the total."""
        return self.marginal[parcels] >= -ROUNDING * self.charges.sizes[parcels]

    def flip(self, parcel: int, sign: float) -> None:
        """sign: 1 if it is added, and -1 if it is dropped."""
        self.total += sign * self.marginal.item(parcel)
        if len(self.charges.pairs):
            neighbours = self.charges.pairs.neighbours
            self.marginal[neighbours.row(parcel)] -= 2 * sign * neighbours.row_values(parcel)
