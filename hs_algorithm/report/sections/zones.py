"""A zoning: its map, its zones, what each gives each species, and what each use keeps."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import cast

import numpy as np

from ... import palette
from ...messages import percent, tr
from ...solver.analysis.zone_accounts import ZoneAccount
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ...solver.problem.zoning import Zoning
from ..blocks import Aside, Block, Section
from ..drawing.maps import Mark
from ..limits import stated_limits
from ..reserve import Reserve
from ..run import Run
from ..sentences.plans import layout
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares
from ..wording import Wording


def zone_colours(problem: Problem, wording: Wording) -> dict[str, str]:
    return {
        zone.name: wording.zone_colours.get(zone.name, usual)
        for zone, usual in zip(problem.zones, palette.ZONES)
    }


def zone_km2(problem: Problem, accounts: Sequence[ZoneAccount], km2: Mapping[Label, float]) -> list[float]:
    """Empty if the parcels have no areas."""
    return [math.fsum(map(km2.__getitem__, problem.labels(each.is_in))) for each in accounts if km2]


def zone_shares(run: Run, accounts: Sequence[ZoneAccount]) -> np.ndarray:
    """Of the area or, where that is unknown, of the parcels."""
    sizes = zone_km2(run.problem, accounts, run.km2) or [each.is_in.sum() for each in accounts]
    return np.divide(sizes, sum(sizes))


def zone_marks(problem: Problem, selection: Selection, wording: Wording) -> list[Mark]:
    zones = np.array(list((selection.zones or {}).values()))
    return [Mark(name, colour, zones == name) for name, colour in zone_colours(problem, wording).items()]


def zone_overview(reserve: Reserve) -> list[Block]:
    """For the first sheet."""
    problem, selection, wording = reserve.problem, reserve.selection, reserve.wording
    changes = layout(problem, selection, wording) if problem.previous is not None else ""
    return [reserve.run.map.figure(zone_marks(problem, selection, wording)), _zone_table(reserve), changes]


def _zone_table(reserve: Reserve) -> PageTable:
    problem, accounts = reserve.problem, reserve.zones
    counts, km2 = [each.is_in.sum() for each in accounts], zone_km2(problem, accounts, reserve.run.km2)
    return PageTable(
        PageColumn(tr("Zone"), [each.name for each in accounts]),
        numbers(tr("Parcels"), counts),
        numbers(tr("Area"), km2, "km²") if km2 else None,
        shares(tr("Share"), zone_shares(reserve.run, accounts)),
        numbers(tr("Cost"), [each.cost for each in accounts], reserve.wording.cost_unit),
        numbers(tr("Patches"), [each.patches or 0 for each in accounts]) if problem.contacts else None,
    )


def gifts_section(reserve: Reserve) -> Section | None:
    problem = reserve.problem
    if problem.futures or problem.probabilities:  # neither worst futures nor chances add up over zones
        return None
    listed = np.flatnonzero(problem.is_found & (problem.target > 0))
    held, total = reserve.coverage.held, problem.total
    shown = listed[np.argsort(held[listed] / problem.target[listed], kind="stable")][:MOST_ROWS]
    table = PageTable(
        PageColumn(reserve.wording.heading, reserve.names(shown)),
        *(shares(each.name, each.given[shown] / total[shown]) for each in reserve.zones if each.given.any()),
        shares(tr("Together"), held[shown] / total[shown]),
        shares(tr("Target"), problem.target[shown] / total[shown]),
    )
    note = tr("What lies in a zone, times the zone's contribution, as a share of the total in all parcels.")
    return (
        Section(tr("What each zone gives"), table.listed(len(listed), note, LEADING_ROWS))
        if len(listed)
        else None
    )


def zone_targets_section(reserve: Reserve) -> Section | None:
    """Those that are missed come first."""
    rows = [
        (bool(each.is_met[species]), each, species)
        for each in reserve.zones
        for species in np.flatnonzero((each.target > 0) & ~_is_use(reserve.problem, each)).tolist()
    ]
    shown = sorted(rows, key=lambda row: row[0])[:MOST_ROWS]
    table = PageTable(
        PageColumn(reserve.wording.heading, reserve.names([species for *_, species in shown])),
        PageColumn(tr("Zone"), [each.name for _, each, _ in shown]),
        numbers(tr("Target"), [each.target[species] for _, each, species in shown]),
        numbers(tr("In the zone"), [each.amounts[species] for _, each, species in shown]),
        PageColumn(tr("Is it met?"), [tr("Yes") if is_met else tr("No") for is_met, *_ in shown]),
    )
    note = tr("A zone's own target counts all that lies in the zone, whatever its contribution.")
    return Section(tr("Targets within zones"), table.listed(len(rows), note, LEADING_ROWS)) if rows else None


def uses_section(reserve: Reserve) -> Section | None:
    problem, accounts = reserve.problem, reserve.zones
    rows = []
    for limit in stated_limits(problem):
        if limit.is_use and limit.whole > 0:
            used = limit.used(problem, reserve.selection)
            lying = [limit.greatest[each.is_in].sum() / limit.whole for each in accounts]
            rows.append((limit.name, limit.asked(), used / limit.whole, *lying))
    for each in accounts:
        for species in np.flatnonzero(_is_use(problem, each)).tolist():
            amounts = [other.amounts[species] / other.total[species] for other in accounts]
            whole = each.total[species]
            asked = tr(
                "at least {share} in {zone}", share=percent(each.target[species] / whole), zone=each.name
            )
            rows.append((*reserve.names([species]), asked, each.amounts[species] / whole, *amounts))
    if not rows:
        return None
    names, asked_for, kept, *by_zone = zip(*rows[:MOST_ROWS])
    table = PageTable(
        PageColumn(tr("Use"), names),
        PageColumn(tr("Asked for"), asked_for),
        shares(tr("In the plan"), kept),
        *(shares(each.name, own) for each, own in zip(accounts, by_zone)),
    )
    note = tr("Each figure is a share of the use's total. Under each zone is the part that lies there.")
    return Section(tr("What each use keeps"), [*table.listed(len(rows)), Aside(note)])


def _is_use(problem: Problem, zone: ZoneAccount) -> np.ndarray:
    """By species. Marxan with Zones states a use as a feature whose only target is in an unprotected zone."""
    zoning = cast(Zoning, problem.zoning)
    return (zone.target > 0) & (problem.target == 0) & ~zoning.is_protected[zoning.names.index(zone.name)]
