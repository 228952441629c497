"""A region, the share that is asked of it, and what a selection takes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..messages import number, rough
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from ..solver.problem.quotas import Quota
from ..solver.problem.result import Selection
from .tables import MOST_ROWS, PageColumn, PageTable, numbers


class _Share(Quota):
    unit = "%"  # for the figures of a conflict

    def __str__(self) -> str:
        return f"{self.name} ({_asked(self.at_least, self.at_most)})"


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
                f"The region {self.name} is to have at least {self.least:g}% and at most {self.most:g}%. "
                "Make the least share no more than the greatest."
            )

    @property
    def area(self) -> float:
        return math.fsum(self.areas.values())

    def quota(self) -> Quota | None:
        """In percent, so that a conflict is told in the user's own figures. None if nothing is asked."""
        least, most, area = self.least or None, None if self.most == 100 else self.most, self.area
        if not area or (least is None and most is None):
            return None
        percents = {parcel: 100 * own / area for parcel, own in self.areas.items()}
        return _Share(f"for region {self.name}", percents, least, most)  # follows "the quota"


class RegionShare(NamedTuple):
    region: Region
    parcels: int
    area: float  # selected
    percent: float | None  # None for a region with no area
    locked_percent: float | None
    new_cost: float


def region_shares(problem: Problem, selection: Selection, regions: Sequence[Region]) -> list[RegionShare]:
    selected, shares = problem.mask(selection.parcels), []
    for region in regions:
        positions, areas = problem.positions(list(region.areas)), np.array(list(region.areas.values()))
        taken, is_locked = selected[positions], problem.is_locked_in[positions]
        area, locked, whole = math.fsum(areas[taken]), math.fsum(areas[taken & is_locked]), region.area
        percent, locked_percent = (100 * area / whole, 100 * locked / whole) if whole else (None, None)
        new_cost = math.fsum(problem.cost[positions[taken & ~is_locked]])
        shares.append(RegionShare(region, int(taken.sum()), area, percent, locked_percent, new_cost))
    return shares


def regions_figures(
    problem: Problem, selection: Selection, regions: Sequence[Region]
) -> list[tuple[str, str, str]]:
    """To follow `Reserve.figures`: the region with the least share, if there are several."""
    shares = [share for share in region_shares(problem, selection, regions) if share.percent is not None]
    if len(shares) < 2:
        return []
    least, *_, most = sorted(shares, key=lambda share: share.percent or 0)
    return [("Least share of a region", _percent(least.percent), f"and {_percent(most.percent)} at most")]


def regions_table(problem: Problem, selection: Selection, regions: Sequence[Region]) -> PageTable:
    shares = region_shares(problem, selection, regions[:MOST_ROWS])
    is_in_km2 = all(region.is_in_km2 for region in regions)
    asked = [_asked(share.region.least, share.region.most) for share in shares]
    locked = PageColumn("Locked in", [_percent(share.locked_percent) for share in shares], "number")
    return PageTable(
        "regions",
        len(regions),
        PageColumn("Region", [share.region.name for share in shares]),
        numbers("Parcels", [share.parcels for share in shares]),
        PageColumn("Area (km²)", [rough(share.area) for share in shares], "number") if is_in_km2 else None,
        numbers("New spending", [share.new_cost for share in shares]) if problem.has_costs else None,
        locked if problem.is_locked_in.any() else None,
        PageColumn("Share of the region", [_percent(share.percent) for share in shares], "number"),
        PageColumn("Asked for", asked) if any(asked) else None,
    )


def _percent(value: float | None) -> str:
    return "" if value is None else f"{value:.1f}%"


def _asked(least: float | None, most: float | None) -> str:
    sides = ("at least", least), ("at most", most)
    return ", ".join(f"{words} {number(share)}%" for words, share in sides if share is not None)
