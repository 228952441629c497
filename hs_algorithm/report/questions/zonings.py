"""The page that sets zonings side by side."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import palette
from ...messages import tr
from ...solver.analysis.comparison import Comparison
from ...solver.analysis.zone_accounts import zone_accounts
from ..blocks import Key, Notes, Section
from ..drawing.bars import target_bars
from ..drawing.maps import Mark, small_maps
from ..page import page
from ..run import Run
from ..sections.zones import zone_colours, zone_marks, zone_shares
from ..sentences.differences import comparison_answer, comparison_cautions
from ..sentences.request import targets
from ..tables import PageColumn, PageTable, merits, numbers, shares
from ..wording import Wording, labelled
from .comparison import limit_rows, side_by_side


def zonings_page(run: Run, comparison: Comparison, titles: Sequence[str]) -> str:
    problem, wording, plans = run.problem, run.wording, comparison.selections
    parts = np.array([zone_shares(run, zone_accounts(problem, plan.plan)) for plan in plans]).T
    rows = merits(problem, plans, wording) + [
        shares(tr("Share in {zone}", zone=zone.name), own) for zone, own in zip(problem.zones, parts)
    ]
    front = [
        targets(problem, wording),
        side_by_side(rows + limit_rows(comparison), comparison, titles),
        run.map.figure(agreement(comparison, wording)),
        Notes(comparison_cautions(comparison)),
    ]
    sections = [
        _maps(run, comparison, titles),
        *(_moves(comparison, plan) for plan in range(1, len(plans))),
        Section(tr("Target by target"), target_bars(problem, comparison.taken, wording, comparison.names)),
    ]
    return page(run, comparison_answer(comparison, wording), front, sections)


def agreement(comparison: Comparison, wording: Wording) -> list[Mark]:
    """The classes of the difference map. Each parcel is in one."""
    is_agreed = ~comparison.is_disputed
    return [
        *(
            Mark(tr("{zone} in every plan", zone=name), colour, is_agreed & (comparison.zones[0] == number))
            for number, (name, colour) in enumerate(zone_colours(comparison.problem, wording).items())
        ),
        Mark(tr("The plans differ"), palette.DROPPED, ~is_agreed),
    ]


def _maps(run: Run, comparison: Comparison, titles: Sequence[str]) -> Section | None:
    problem, wording = run.problem, run.wording
    marks = (zone_marks(problem, plan, wording) for plan in comparison.selections)
    keys = [Key(name, [colour]) for name, colour in zone_colours(problem, wording).items()]
    blocks = small_maps(run.shapes, problem.parcels, zip(comparison.names, titles, marks), keys)
    return Section(tr("Each zoning"), blocks) if blocks else None


def _moves(comparison: Comparison, plan: int) -> Section:
    names, first, other = [zone.name for zone in comparison.problem.zones], *comparison.zones[[0, plan]]
    counts = np.zeros((len(names), len(names)), int)
    np.add.at(counts, (other, first), 1)
    table = PageTable(
        PageColumn(tr("Zone in {plan}", plan=comparison.names[0]), names),
        *(numbers(labelled(comparison.names[plan], name), own) for name, own in zip(names, counts)),
    )
    heading = tr(
        "Parcels by their zones in {first} and {other}",
        first=comparison.names[0],
        other=comparison.names[plan],
    )
    return Section(heading, [table])
