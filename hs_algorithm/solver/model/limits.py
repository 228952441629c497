"""Linear rules with two sides: the number of parcels, the budget, and quotas."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .sparse import Sparse

ROUNDING = 1e-12  # relative: sums of the same numbers differ by less than this, whatever their order


class Sides(NamedTuple):
    """The sides that can bind, each as `x @ supply >= need`, scaled so that `need` is at most 1 in size."""

    supply: Sparse  # parcels x sides; negative for an upper side
    need: np.ndarray


class Caps(NamedTuple):
    """The upper sides that a parcel can only use up, other than the number of parcels."""

    usage: Sparse  # parcels x caps
    capacity: np.ndarray


@dataclass(frozen=True, eq=False)
class Limits:
    """`lower <= x @ usage <= upper`, where x is 1 for a selected parcel. An open side is infinite."""

    usage: Sparse  # parcels x limits
    lower: np.ndarray
    upper: np.ndarray

    @classmethod
    def none(cls, parcels: int) -> Limits:
        return cls(Sparse.empty(parcels, 0), np.zeros(0), np.zeros(0))

    def __len__(self) -> int:
        return len(self.upper)

    def plus(self, usage: np.ndarray, lower: float = -math.inf, upper: float = math.inf) -> Limits:
        row = Sparse.from_dense(usage[:, None])
        row = row.with_values(row.values)
        return Limits(self.usage.beside(row), np.append(self.lower, lower), np.append(self.upper, upper))

    def only(self, keep: np.ndarray) -> Limits:
        return Limits(self.usage.keep_columns(keep), self.lower[keep], self.upper[keep])

    def used(self, selected: np.ndarray) -> np.ndarray:
        return self.usage.take(selected).exact_column_sums()

    def allow(self, selected: np.ndarray) -> bool:
        if self.favour_fewer and not len(self.caps.capacity):
            return len(selected) <= self.most_parcels
        used = self.used(selected)
        return bool(((self.lower <= used) & (used <= self.upper)).all())

    def after(self, fixed: np.ndarray) -> Limits:
        """What is left once these parcels are taken."""
        if not (len(self) and len(fixed)):
            return self
        used = self.used(fixed)
        return Limits(self.usage, self.lower - used, self.upper - used)

    def take(self, parcels: np.ndarray) -> Limits:
        return Limits(self.usage.take(parcels), self.lower, self.upper)

    def fitting(self) -> np.ndarray:
        """False for each parcel that breaks an upper side, whatever else is selected."""
        room = self.upper - self.extent[0]
        if room.min(initial=math.inf) >= self.usage.entries().max(initial=0):
            return np.ones(len(self.usage), bool)
        return ~self.usage.reduce_rows(self.usage.entries() > room[self.usage.columns], np.logical_or)

    @cached_property
    def extent(self) -> tuple[np.ndarray, np.ndarray]:
        """The least and the most that a selection can use of each limit."""
        usage, total = self.usage, self.usage.column_sums()
        if usage.values is None or usage.values.min(initial=0) >= 0:
            return np.zeros(len(self)), total
        least = np.bincount(usage.columns, np.minimum(usage.values, 0), len(self))
        return least, total - least

    @property
    def are_out_of_reach(self) -> bool:
        least, most = self.extent
        return bool(((self.upper < least * (1 + ROUNDING)) | (self.lower > most * (1 + ROUNDING))).any())

    @cached_property
    def sides(self) -> Sides:
        usage, (least, most) = self.usage, self.extent
        size = np.maximum(most - least, 1e-300)
        parts, needs = [], []
        for sign, side, binds in (-1, self.upper, self.upper < most), (1, self.lower, self.lower > least):
            if binds.any():
                own = usage.keep_columns(binds)
                mean = size[binds] / np.maximum(np.bincount(own.columns, minlength=own.width), 1)
                scale = sign / np.maximum(np.abs(side[binds]), mean)
                parts.append(own.scaled(scale))
                needs.append(side[binds] * scale)
        if not parts:
            return Sides(Sparse.empty(len(usage), 0), np.zeros(0))
        return Sides(parts[0].beside(parts[1]) if len(parts) > 1 else parts[0], np.concatenate(needs))

    @cached_property
    def most_parcels(self) -> float:
        most = self.upper[self._is_count].min(initial=math.inf)
        return math.floor(most) if most < math.inf else most

    @cached_property
    def caps(self) -> Caps:
        least, most = self.extent
        is_cap = (self.upper < most) & (least == 0) & ~self._is_count
        return Caps(self.usage.keep_columns(is_cap), self.upper[is_cap])

    @cached_property
    def favour_fewer(self) -> bool:
        """Whether a part of an allowed selection is always allowed."""
        return not (self.extent[0].any() or (self.lower > 0).any())

    def ceilings(self) -> list[tuple[np.ndarray, float]]:
        """The caps, and any limit on the number of parcels: what each parcel uses, and the most in all."""
        usage, capacity = self.caps
        count = [(np.ones(len(usage)), self.most_parcels)] if self.most_parcels < math.inf else []
        return [*count, *zip(usage.as_dense.T, capacity.tolist())]

    def helped_by(self) -> np.ndarray:
        """True for each parcel that a limit may need."""
        supply = self.sides.supply
        return supply.reduce_rows(supply.entries() > 0, np.logical_or)

    def first_that_fit(self, ranked: np.ndarray) -> np.ndarray:
        """As many of the first parcels as the count and the caps allow."""
        ranked = ranked[: max(int(min(self.most_parcels, len(ranked))), 0)]
        usage, capacity = self.caps
        if len(capacity):
            ranked = ranked[(usage.take(ranked).dense().cumsum(axis=0) <= capacity).all(axis=1)]
        return ranked

    @cached_property
    def _is_count(self) -> np.ndarray:
        """True for the limits of which every parcel uses 1."""
        usage = self.usage
        ones = usage.columns if usage.values is None else usage.columns[usage.values == 1]
        return np.bincount(ones, minlength=len(self)) == len(usage)
