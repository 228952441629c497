"""A limit on the sum of anything, as the planner stated it, and what a plan uses of each limit."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..messages import number, tr
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from ..solver.problem.quotas import Quota
from ..solver.problem.result import Selection
from .wording import Wording, qualified

Side = tuple[float, bool]  # a number, and whether it is a percent of the whole


class StatedLimit(Quota):
    is_use = False  # such as a catch, of which each zone leaves more or less

    def __init__(
        self,
        name: str,
        parcels: Sequence[Label],
        amounts: np.ndarray | Mapping[str, np.ndarray],
        least: Side | None,
        most: Side | None,
    ) -> None:
        """amounts: of each parcel if it is protected, or of each parcel in each of the zones that count."""
        self.by_zone = dict(amounts) if isinstance(amounts, Mapping) else {}
        self.greatest = np.max(list(self.by_zone.values()), axis=0) if self.by_zone else np.asarray(amounts)
        self.whole = math.fsum(self.greatest.tolist())
        self._stated = least, most
        if self.whole > 0 and all(side[1] for side in self._stated if side):
            self.unit, self.per_unit = "%", self.whole / 100
        at_least, at_most = map(self._absolute, self._stated)
        if at_least is not None and at_most is not None and at_least > at_most:
            raise InputError(
                tr(
                    "The limit on {name} is {asked}. Make the min no more than the max.",
                    name=name,
                    asked=self.asked(),
                )
            )
        if self.by_zone:
            factors = {zone: _by_parcel(parcels, own) for zone, own in self.by_zone.items()}
            super().__init__(
                name, _by_parcel(parcels, np.ones(len(parcels))), at_least, at_most, zones=factors
            )
        else:
            super().__init__(name, _by_parcel(parcels, self.greatest), at_least, at_most)

    def __str__(self) -> str:
        return tr("on {name} ({asked})", name=self.name, asked=self.asked())  # follows "the quota"

    def asked(self) -> str:
        return between(*(side and self._written(side) for side in self._stated))

    def used(self, problem: Problem, selection: Selection) -> float:
        if not self.by_zone or selection.zones is None:
            return math.fsum(self.greatest[problem.mask(selection.parcels)].tolist())
        zones = np.array(list(map(selection.zones.get, problem.parcels)))
        return math.fsum(own[zones == zone].sum() for zone, own in self.by_zone.items())

    def _absolute(self, side: Side | None) -> float | None:
        return None if side is None else side[0] * (self.whole / 100 if side[1] else 1)

    def _written(self, side: Side) -> str:
        return tr("{percent:n}%", percent=side[0]) if side[1] else number(side[0])


class LimitUse(NamedTuple):
    name: str
    asked: str
    used: float
    share: float | None  # of the sum over all parcels
    is_kept: bool
    binds: bool  # one more parcel of the usual size, or one fewer, would break it


def stated_limits(problem: Problem) -> list[StatedLimit]:
    return [quota for quota in problem.quotas if isinstance(quota, StatedLimit)]


def limits_used(problem: Problem, selection: Selection, wording: Wording) -> list[LimitUse]:
    """The number of parcels and the budget, and then the stated limits."""
    parcels, cost = len(selection.parcels), selection.cost
    if not problem.locked_in_counts:
        parcels, cost = (
            parcels - int(problem.is_locked_in[problem.mask(selection.parcels)].sum()),
            selection.new_cost,
        )
    uses = []
    for name, most, amounts, used in (
        (tr("parcels"), problem.max_parcels, np.ones(len(problem.parcels)), parcels),
        (qualified(tr("cost"), wording.cost_unit), problem.budget, problem.cost, cost),
    ):
        if most is not None:
            uses.append(_use(problem, StatedLimit(name, problem.parcels, amounts, None, (most, False)), used))
    return uses + [_use(problem, limit, limit.used(problem, selection)) for limit in stated_limits(problem)]


def _use(problem: Problem, limit: StatedLimit, used: float) -> LimitUse:
    least, most = limit.sides
    each = np.abs(limit.greatest)
    free = each[(each > 0) & ~problem.is_locked_in & ~problem.is_locked_out]
    usual = float(np.median(free)) if len(free) else 0.0
    is_kept = least <= used <= most
    binds = is_kept and not least <= used - usual <= used + usual <= most
    share = used / limit.whole if limit.whole > 0 and used >= 0 else None
    return LimitUse(limit.name, limit.asked(), used, share, is_kept, binds)


def _by_parcel(parcels: Sequence[Label], amounts: np.ndarray) -> Any:
    return amounts if isinstance(parcels, range) else dict(zip(parcels, amounts.tolist()))


def between(least: str | None, most: str | None) -> str:
    if most is None:
        return "" if least is None else tr("at least {least}", least=least)
    if least is None:
        return tr("at most {most}", most=most)
    return tr("at least {least}, at most {most}", least=least, most=most)
