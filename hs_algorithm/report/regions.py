"""A region, the share that is asked of it, and what a selection takes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from ..solver.problem.quotas import Quota
from ..solver.problem.result import Selection
from .limits import between
from .wording import qualified


class _Share(Quota):
    unit = "%"  # for the figures of a conflict

    def __str__(self) -> str:
        return qualified(self.name, _asked(self.at_least, self.at_most))


@dataclass(frozen=True)
class Region:
    name: str
    areas: Mapping[Label, float]  # of its parcels
    least: float | None = None  # percent of its area
    most: float | None = None
    is_in_km2: bool = True  # or else each parcel has an area of 1

    def __post_init__(self) -> None:
        if self.least is not None and self.most is not None and self.least > self.most:
            raise InputError(
                tr(
                    "The region {region} is to have at least {least:n}% and at most {most:n}%. "
                    "Make the least share no more than the greatest.",
                    region=self.name,
                    least=self.least,
                    most=self.most,
                )
            )

    @property
    def area(self) -> float:
        return math.fsum(self.areas.values())

    def asked(self) -> str:
        return _asked(self.least, self.most)

    def quota(self) -> Quota | None:
        """In percent, so that a conflict is told in the user's own figures. None if nothing is asked."""
        least, most, area = self.least or None, None if self.most == 100 else self.most, self.area
        if not area or (least is None and most is None):
            return None
        percents = {parcel: 100 * own / area for parcel, own in self.areas.items()}
        return _Share(
            tr("for region {region}", region=self.name), percents, least, most
        )  # follows "the quota"


class RegionShare(NamedTuple):
    region: Region
    parcels: int
    area: float  # selected
    percent: float | None  # None for a region with no area
    locked_percent: float | None
    new_cost: float


def region_shares(problem: Problem, selection: Selection, regions: Sequence[Region]) -> list[RegionShare]:
    selected, shares = problem.mask(selection.parcels), []
    spent = problem.choices.by_parcel(problem.choices.new_cost * problem.choices.mask(selection.plan))
    for region in regions:
        positions, areas = problem.positions(list(region.areas)), np.array(list(region.areas.values()))
        taken, is_locked = selected[positions], problem.is_locked_in[positions]
        area, locked, whole = math.fsum(areas[taken]), math.fsum(areas[taken & is_locked]), region.area
        percent, locked_percent = (100 * area / whole, 100 * locked / whole) if whole else (None, None)
        new_cost = math.fsum(spent[positions])
        shares.append(RegionShare(region, int(taken.sum()), area, percent, locked_percent, new_cost))
    return shares


def _asked(*percents: float | None) -> str:
    return between(*(None if each is None else tr("{percent:n}%", percent=each) for each in percents))
