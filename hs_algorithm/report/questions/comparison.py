"""The page that sets plans side by side."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...messages import number, rough
from ...palette import ADDED, DROPPED, LOCKED_IN, LOCKED_OUT, SELECTED, ramp
from ...solver.analysis.comparison import Comparison
from ...solver.problem.occurrences import Label
from ..drawing.bars import MOST_BARS, MOST_SHOWN, Bar, bars_of_plans, room_for
from ..drawing.maps import FULL_SIZE, MapFigure, Mark, ParcelMap
from ..drawing.shapes import ParcelShapes
from ..page import page
from ..record import RunRecord
from ..sentences import has_targets, has_weights
from ..sentences.differences import comparison_answer, comparison_cautions
from ..sentences.shares import percent, share_met
from ..tables import PageColumn, PageTable
from ..wording import PLAIN, Wording


class Targets(NamedTuple):
    """Each row has a bar for each plan."""

    shown: Sequence[Sequence[Bar]]
    folded: Sequence[Sequence[Bar]]
    is_differences: bool  # only those that some plans cover and others miss are shown


def comparison_page(
    comparison: Comparison,
    titles: Sequence[str],
    km2: Mapping[Label, float],
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
) -> str:
    """km2: each parcel's area; empty if that is unknown."""
    problem = comparison.problem
    locked_out = Mark("Locked out", LOCKED_OUT, problem.is_locked_out)
    return page(
        "comparison.html",
        problem,
        record,
        wording,
        comparison_answer(comparison, wording),
        comparison_cautions(comparison),
        minds_shape=True,
        plans=list(zip(comparison.names, titles)),
        figure=ParcelMap(shapes, problem.parcels).figure([locked_out, *differences(comparison)]),
        figures=_figures(comparison, km2, wording),
        targets=_targets(comparison, wording),
        maps=_against_the_first(comparison, titles, shapes),
        overlaps=_overlaps(comparison),
    )


def differences(comparison: Comparison) -> list[Mark]:
    """The classes of the difference map. Each parcel of any plan is in one."""
    names, is_locked = comparison.names, comparison.problem.is_locked_in & comparison.is_in_all
    marks = [Mark("Locked in", LOCKED_IN, is_locked)]
    if len(names) == 2:
        for name, colour, mask in zip(names[::-1], (ADDED, DROPPED), comparison.masks[::-1]):
            marks.append(Mark(f"Only in {name}", colour, mask & comparison.is_disputed))
    else:
        for uses, colour in enumerate(reversed(ramp(len(names))[1:]), 1):
            marks.append(Mark(f"In {uses} of {len(names)}", colour, comparison.uses == uses))
    return [
        *marks,
        Mark("In both" if len(names) == 2 else "In all", SELECTED, comparison.is_in_all & ~is_locked),
    ]


def areas(comparison: Comparison, km2: Mapping[Label, float], masks: np.ndarray) -> list[float]:
    """For each row of the masks."""
    return [math.fsum(km2[parcel] for parcel in comparison.problem.labels(mask)) for mask in masks]


def _figures(comparison: Comparison, km2: Mapping[Label, float], wording: Wording) -> PageTable:
    problem, plans, first = comparison.problem, comparison.selections, comparison.names[0]
    has_locks, rows = problem.is_locked_in.any(), {}
    rows[f"{wording.noun.capitalize()} covered, of {problem.species_total:,}"] = [
        number(plan.species_covered) for plan in plans
    ]
    if has_weights(problem):
        rows["Score"] = [number(plan.score) for plan in plans]
    if has_targets(problem):
        rows["Targets met, on average"] = [
            percent(share_met(problem, plan.relative_shortfall)) for plan in plans
        ]
    if problem.has_costs:
        rows["New spending" if has_locks else "Cost"] = [number(plan.new_cost) for plan in plans]
    rows["New parcels" if has_locks else "Parcels"] = list(map(number, comparison.new.sum(axis=1)))
    if km2 and has_locks:
        rows["Area added (km²)"] = list(map(rough, areas(comparison, km2, comparison.new)))
    if km2:
        rows["Area in all (km²)" if has_locks else "Area (km²)"] = list(
            map(rough, areas(comparison, km2, comparison.masks))
        )
    if problem.boundary is not None:
        rows["Boundary"] = [wording.length(plan.boundary or 0) for plan in plans]
        rows["Patches"] = [number(plan.patches or 0) for plan in plans]
    rows[f"Parcels added to {first}"] = ["", *map(number, comparison.added[1:])]
    rows[f"Parcels dropped from {first}"] = ["", *map(number, comparison.dropped[1:])]
    rows[f"Overlap with {first}"] = [
        "",
        *(percent(comparison.overlap(0, plan)) for plan in range(1, len(plans))),
    ]
    columns = (
        PageColumn(name, cells, "number") for name, cells in zip(comparison.names, zip(*rows.values()))
    )
    return PageTable("figures", len(rows), PageColumn("Plan", list(rows)), *columns)


def _targets(comparison: Comparison, wording: Wording) -> Targets:
    """Those on which the plans disagree come first, and then those furthest from their targets."""
    problem = comparison.problem
    differs = comparison.covered.any(axis=0) & ~comparison.covered.all(axis=0)
    least = comparison.held.min(axis=0)
    reached = np.divide(least, problem.target, out=np.full(len(least), np.inf), where=problem.target > 0)
    order = np.lexsort((reached, ~differs))
    protected = np.array([problem.held(mask & problem.is_locked_in) for mask in comparison.masks])
    rows = [
        bars_of_plans(
            problem, s, list(zip(protected[:, s], comparison.held[:, s], comparison.covered[:, s])), wording
        )
        for s in order[problem.is_found[order]][:MOST_BARS]
    ]
    is_differences = len(rows) > MOST_SHOWN and not has_targets(problem)
    shown = room_for([row[0] for row in rows[: differs.sum() if is_differences else None]])
    return Targets(rows[:shown], rows[shown:], is_differences)


def _against_the_first(
    comparison: Comparison, titles: Sequence[str], shapes: ParcelShapes | None
) -> list[tuple[str, str, MapFigure]]:
    """With two plans the main map shows as much."""
    if len(titles) == 2:
        return []
    problem, first, maps = comparison.problem, comparison.masks[0], []
    land = ParcelMap(shapes, problem.parcels, FULL_SIZE // 2)
    for name, title, mask in zip(comparison.names, titles, comparison.masks):
        both = first & mask
        layers = {DROPPED: first, ADDED: mask, SELECTED: both, LOCKED_IN: both & problem.is_locked_in}
        if figure := land.figure([Mark("", colour, parcels) for colour, parcels in layers.items()]):
            maps.append((f"{name}.", title, figure))
    return maps


def _overlaps(comparison: Comparison) -> PageTable:
    plans = range(len(comparison.names))
    columns = (
        PageColumn(
            name, ["" if row == own else percent(comparison.overlap(row, own)) for row in plans], "number"
        )
        for own, name in enumerate(comparison.names)
    )
    return PageTable("plans", len(plans), PageColumn("Plan", comparison.names), *columns)
