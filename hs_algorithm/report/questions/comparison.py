"""The page that sets plans side by side."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...messages import alike, tr
from ...palette import ADDED, DROPPED, LOCKED_IN, LOCKED_OUT, SELECTED, ramp
from ...solver.analysis.comparison import Comparison
from ...solver.problem.occurrences import Label
from ..blocks import Key, Notes, Section
from ..drawing.bars import target_bars
from ..drawing.maps import Mark, small_maps
from ..limits import stated_limits
from ..page import page
from ..run import Run
from ..sentences.differences import comparison_answer, comparison_cautions
from ..sentences.request import targets
from ..sentences.terms import has_targets, share_met
from ..tables import PageColumn, PageTable, merits, numbers, shares
from ..wording import labelled, paragraph, qualified


def comparison_page(run: Run, comparison: Comparison, titles: Sequence[str]) -> str:
    problem, wording = run.problem, run.wording
    front = [
        targets(problem, wording),
        _figures(run, comparison, titles),
        run.map.figure([Mark(tr("Locked out"), LOCKED_OUT, problem.is_locked_out), *differences(comparison)]),
        Notes(comparison_cautions(comparison)),
    ]
    sections = [
        Section(tr("Target by target"), target_bars(problem, comparison.masks, wording, comparison.names)),
        _against_the_first(run, comparison, titles),
        _overlaps(comparison),
    ]
    return page(run, comparison_answer(comparison, wording), front, sections)


def differences(comparison: Comparison) -> list[Mark]:
    """The classes of the difference map. Each parcel of any plan is in one."""
    names, is_locked = comparison.names, comparison.problem.is_locked_in & comparison.is_in_all
    marks = [Mark(tr("Locked in"), LOCKED_IN, is_locked)]
    if len(names) == 2:
        for name, colour, mask in zip(names[::-1], (ADDED, DROPPED), comparison.masks[::-1]):
            marks.append(Mark(tr("Only in {plan}", plan=name), colour, mask & comparison.is_disputed))
    else:
        for uses, colour in enumerate(reversed(ramp(len(names))[1:]), 1):
            meaning = tr("In {some:,} of {all:,}", some=uses, all=len(names))
            marks.append(Mark(meaning, colour, comparison.uses == uses))
    in_all = tr("In both") if len(names) == 2 else tr("In all")
    return [*marks, Mark(in_all, SELECTED, comparison.is_in_all & ~is_locked)]


def areas(comparison: Comparison, km2: Mapping[Label, float], masks: np.ndarray) -> list[float]:
    """For each row of the masks."""
    return [math.fsum(km2[parcel] for parcel in comparison.problem.labels(mask)) for mask in masks]


def _figures(run: Run, comparison: Comparison, titles: Sequence[str]) -> PageTable:
    problem, plans, first = run.problem, comparison.selections, comparison.names[0]
    rows = merits(problem, plans, run.wording)
    if has_targets(problem):
        met = [share_met(problem, plan.relative_shortfall) for plan in plans]
        rows.append(shares(tr("Targets met, on average"), met))
    if run.km2:
        whole = math.fsum(run.km2.values())
        rows.append(
            shares(tr("Area protected"), np.divide(areas(comparison, run.km2, comparison.masks), whole))
        )
        name = tr("Area added") if problem.is_locked_in.any() else tr("Area")
        rows.append(numbers(name, areas(comparison, run.km2, comparison.new), "km²"))
    rows += [
        *limit_rows(comparison),
        PageColumn(tr("Parcels added to {plan}", plan=first), ["", *alike(comparison.added[1:])]),
        PageColumn(tr("Parcels dropped from {plan}", plan=first), ["", *alike(comparison.dropped[1:])]),
        shares(
            tr("Overlap with {plan}", plan=first),
            [None, *(comparison.overlap(0, n) for n in range(1, len(plans)))],
        ),
    ]
    return side_by_side(rows, comparison, titles)


def limit_rows(comparison: Comparison) -> list[PageColumn]:
    problem, plans = comparison.problem, comparison.selections
    return [
        numbers(qualified(limit.name, limit.asked()), [limit.used(problem, plan) for plan in plans])
        for limit in stated_limits(problem)
    ]


def side_by_side(rows: Sequence[PageColumn], comparison: Comparison, titles: Sequence[str]) -> PageTable:
    """A column for each plan."""
    columns = zip(map(labelled, comparison.names, titles), zip(*(row.cells for row in rows)))
    return PageTable(
        PageColumn(tr("Plan"), [row.heading for row in rows]),
        *(PageColumn(name, cells, "number plan") for name, cells in columns),
    )


def _against_the_first(run: Run, comparison: Comparison, titles: Sequence[str]) -> Section | None:
    if len(titles) == 2:  # the main map shows as much
        return None
    problem, first, maps = run.problem, comparison.masks[0], []
    for name, title, mask in zip(comparison.names, titles, comparison.masks):
        both = first & mask
        layers = {DROPPED: first, ADDED: mask, SELECTED: both, LOCKED_IN: both & problem.is_locked_in}
        maps.append((name, title, [Mark("", colour, parcels) for colour, parcels in layers.items()]))
    keys = [
        Key(tr("In both"), [SELECTED]),
        Key(tr("Only in {plan}", plan=comparison.names[0]), [DROPPED]),
        Key(tr("Only in this plan"), [ADDED]),
        *([Key(tr("Locked in"), [LOCKED_IN])] if problem.is_locked_in.any() else []),
    ]
    heading = tr("Each plan against {plan}", plan=comparison.names[0])
    blocks = small_maps(run.shapes, problem.parcels, maps, keys)
    return Section(heading, blocks) if blocks else None


def _overlaps(comparison: Comparison) -> Section:
    plans = range(len(comparison.names))
    columns = (
        shares(name, [None if row == own else comparison.overlap(row, own) for row in plans])
        for own, name in enumerate(comparison.names)
    )
    opening = paragraph(
        tr(
            "The overlap of two plans is the parcels in both, as a share of those in either (Jaccard's "
            "index)."
        ),
        tr("Locked-in parcels are left out, since they make any plans look alike.")
        if comparison.problem.is_locked_in.any()
        else "",
        tr("Every plan is counted with the costs and targets of this run, whatever it was made with."),
    )
    table = PageTable(PageColumn(tr("Plan"), comparison.names), *columns)
    return Section(tr("Overlap"), [opening, table if len(plans) > 2 else None])
