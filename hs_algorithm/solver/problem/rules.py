"""What every selection must keep. Each rule has its words, and applies itself to the model."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...errors import Findings, listing
from ...messages import tr, trn
from ..model.limits import Limits
from ..model.sparse import NOTHING, Sparse
from .checks import area_unit
from .choices import Choices
from .land import Land
from .quotas import Quota

BUDGET_TOLERANCE = 6e-16  # relative: what writing decimal costs in binary can add to their sum
AREA_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 makes a patch of 0.8
LIMIT_KEYWORDS = ("max_parcels", "budget")
PATCH_KEYWORDS = ("max_patches", "max_new_patches", "min_patch_size")


class Constraints:
    """The constraints of a model, while its rules are being applied."""

    def __init__(self, is_locked_in: np.ndarray, free: np.ndarray) -> None:
        """free: the positions of the model's parcels, in the problem."""
        self.is_locked_in = is_locked_in
        self.is_free = np.zeros(len(is_locked_in), bool)
        self.is_free[free] = True
        self.on_patches: dict[str, Any] = {}  # fields of the model's patch rules
        self._free = free
        self._parcels: list[np.ndarray] = []
        self._amounts: list[np.ndarray] = []
        self._sides: list[tuple[float, float]] = []

    def add_row(self, parcels: np.ndarray, amounts: np.ndarray, lower: float, upper: float) -> None:
        self._parcels.append(parcels[amounts != 0])
        self._amounts.append(amounts[amounts != 0])
        self._sides.append((lower, upper))

    def limits(self) -> Limits:
        parcels = np.concatenate([NOTHING, *self._parcels])
        rows = np.arange(len(self._sides)).repeat([len(each) for each in self._parcels] or 0)
        amounts = np.concatenate([np.zeros(0), *self._amounts])
        usage = Sparse.from_entries(parcels, rows, amounts, (len(self.is_free), len(self._sides)))
        usage = usage.take(self._free)
        lower, upper = np.array(self._sides, float).reshape(-1, 2).T.copy()
        return Limits(usage.with_values(usage.values), lower, upper)


class Rule(Protocol):
    @property
    def words(self) -> str:
        """Its name in a list of rules, such as "the budget of 100"."""

    def apply(self, constraints: Constraints) -> None: ...


@dataclass(frozen=True, eq=False)
class Limit:
    """`lower <= the summed amounts of the selected parcels <= upper`. It is one row of the model's limits."""

    words: str
    parcels: np.ndarray  # positions among the problem's choices
    amounts: np.ndarray
    lower: float = -math.inf
    upper: float = math.inf
    counts_locked_in: bool = True
    unit: str = ""  # of its figures
    per_unit: float = 1.0  # the amount that makes one of that unit

    def used(self, selected: np.ndarray) -> float:
        """By the parcels of a mask, whether or not they count."""
        return math.fsum(self.amounts[selected[self.parcels]].tolist())

    def used_by_locks(self, is_locked_in: np.ndarray) -> float:
        return self.used(is_locked_in) if self.counts_locked_in else 0.0

    def counted(self, selected: np.ndarray, is_locked_in: np.ndarray) -> float:
        return self.used(selected if self.counts_locked_in else selected & ~is_locked_in)

    def allows(self, selected: np.ndarray, is_locked_in: np.ndarray) -> bool:
        return self.lower <= self.counted(selected, is_locked_in) <= self.upper

    def caps(self, is_free: np.ndarray) -> bool:
        """Whether it has an upper side, toward which all these parcels are counted."""
        is_free_here = is_free[self.parcels]
        is_everywhere = is_free_here.sum() == is_free.sum()
        return bool(self.upper < math.inf and is_everywhere and (self.amounts[is_free_here] >= 0).all())

    def apply(self, constraints: Constraints) -> None:
        used = self.used_by_locks(constraints.is_locked_in)
        is_free = constraints.is_free[self.parcels]
        parcels = self.parcels[is_free]
        amounts = self.amounts[is_free]
        lower = self.lower - used
        upper = self.upper - used
        if len(amounts) and amounts.min() == amounts.max() > 0:  # whole parcels give a tighter bound
            lower = -(-lower // amounts[0]) if math.isfinite(lower) else lower
            upper = upper // amounts[0] if math.isfinite(upper) else upper
            amounts = np.ones(len(amounts))
        constraints.add_row(parcels, amounts, lower, upper)


@dataclass(frozen=True, eq=False)
class ZoneTarget(Limit):
    zone: int = 0
    species: int = 0
    target: float = 0.0
    total: float = 0.0  # in all parcels, in the unit of the target


@dataclass(frozen=True)
class PatchLimit:
    words: str
    field: str  # of the model's patch rules
    value: float

    def apply(self, constraints: Constraints) -> None:
        constraints.on_patches[self.field] = self.value


def spending_rules(
    land: Land, choices: Choices, max_parcels: int | None, budget: float | None, counts_locked_in: bool
) -> Iterator[Limit]:
    if max_parcels is not None:
        words = trn("the limit of {count:,} parcel", "the limit of {count:,} parcels", max_parcels)
        protecting, ones = choices.entries(np.arange(len(land)), np.ones(len(land)))
        yield Limit(words, protecting, ones, -math.inf, max_parcels, counts_locked_in)
    if budget is not None:
        words = tr("the budget of {budget:,.15g}", budget=budget)
        most = budget * (1 + BUDGET_TOLERANCE)
        yield Limit(words, np.arange(len(choices)), choices.cost, -math.inf, most, counts_locked_in)


def quota_rule(findings: Findings, land: Land, choices: Choices, quota: Quota) -> Limit:
    parcels, amounts, unknown = land.entries(quota.amounts, quota.name)
    if unknown:
        findings.error(
            tr(
                "The quota {name} names parcels that the problem does not have: {parcels}. "
                "Use the parcels' own labels.",
                name=quota.name,
                parcels=listing(map(repr, unknown)),
            )
        )
    with findings.collected():
        parcels, amounts = choices.entries(parcels, amounts, quota.zones)
    words = tr("the quota {quota}", quota=quota)
    return Limit(words, parcels, amounts, *quota.sides, unit=quota.unit, per_unit=quota.per_unit)


def patch_rules(most: int | None, most_new: int | None, least_size: float | None) -> Iterator[PatchLimit]:
    if most is not None:
        yield PatchLimit(tr("the limit of {most:,} on patches", most=most), "max_patches", most)
    if most_new is not None:
        words = tr("the limit of {most:,} on new patches", most=most_new)
        yield PatchLimit(words, "max_new", most_new)
    if least_size:
        words = tr("the least patch size of {size:,.10g}{unit}", size=least_size, unit=area_unit(least_size))
        yield PatchLimit(words, "min_size", least_size * (1 - AREA_TOLERANCE))
