"""What a plan takes of each region."""

from __future__ import annotations

from ...messages import tr
from ..blocks import Section
from ..regions import region_shares
from ..reserve import Reserve
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares, spending


def regions_section(reserve: Reserve) -> Section | None:
    problem, regions = reserve.problem, reserve.run.regions
    if not regions:
        return None
    found = region_shares(problem, reserve.selection, regions[:MOST_ROWS])
    asked = [each.region.asked() for each in found]
    areas = numbers(tr("Area"), [each.area for each in found], "km²")
    before = shares(tr("Share before"), [_share(each.locked_percent) for each in found])
    table = PageTable(
        PageColumn(tr("Region"), [each.region.name for each in found]),
        numbers(tr("Parcels"), [each.parcels for each in found]),
        areas if all(region.is_in_km2 for region in regions) else None,
        spending(problem, [each.new_cost for each in found], reserve.wording),
        before if reserve.locked.any() else None,
        shares(tr("Share of the region"), [_share(each.percent) for each in found]),
        PageColumn(tr("Asked for"), asked) if any(asked) else None,
    )
    note = tr("Parcels, areas and shares are of the whole reserve, with what is locked in.")
    return Section(
        tr("Shares by region"), table.listed(len(regions), note if reserve.locked.any() else "", LEADING_ROWS)
    )


def _share(percent: float | None) -> float | None:
    return None if percent is None else percent / 100
