"""The page for a coverage curve."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import number
from ...palette import BOUND, SELECTED
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection, selection_of
from .. import sentences
from ..drawing.charts import Line, LineChart
from ..drawing.shapes import ParcelShapes
from ..page import page
from ..record import RunRecord
from ..reserve import Reserve
from ..sentences.curves import ceiling, height, height_name
from ..sentences.shares import SHARE_MET
from ..tables import MOST_ROWS, PageColumn, PageTable, merits, numbers, swaps
from ..wording import PLAIN, Wording

MOST_NAMED = 24  # parcels that change in a step; more would make a row as tall as a page


def curve_page(
    problem: Problem,
    limits: Sequence[float],
    results: Sequence[Result],
    by: str,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
    remarks: Sequence[str] = (),
) -> str:
    """`limits` ascend, with a result for each. `by` is "parcels" or "budget"."""
    parcels = "Parcels to add" if sentences.locked_on_top(problem) else "Parcels allowed"
    axis = "Budget" if by == "budget" else parcels
    proven = all(result.proven_optimal for result in results)
    found = [(x, height(problem, each.best.value)) for x, each in zip(limits, results)]
    lines = [Line("Best found within the allowance" if problem.prefer else "Best found", SELECTED, found)]
    if problem.prefer or not proven:
        bounds = [(x, ceiling(problem, each)) for x, each in zip(limits, results)]
        lines.append(Line("Bound: no selection lies above it", BOUND, bounds, dashed=True))
    return page(
        "curve.html",
        problem,
        record,
        wording,
        sentences.curve_span(problem, limits, results, by, wording),
        [*remarks, *sentences.other_limit(problem, by), *sentences.cut_short(results)],
        certainty=sentences.curve_certainty(problem, results, wording),
        proven=proven,
        curve=LineChart(lines, axis, height_name(problem, wording)),
        steps=_steps(problem, numbers(axis, limits[:MOST_ROWS]), results, wording),
        last_step=sentences.step_name(problem, limits[-1], by),
        reserve=Reserve(problem, results[-1].best, shapes, wording),
    )


def _steps(problem: Problem, limits: PageColumn, results: Sequence[Result], wording: Wording) -> PageTable:
    shown = results[:MOST_ROWS]
    selections = [result.best for result in shown]
    changes = list(zip([selection_of(problem, problem.is_locked_in), *selections], selections))
    written = (lambda value: number(round(value, 2))) if problem.aim.credits_progress else number
    heights = [height(problem, each.value) for each in selections]
    gains = [f"{'-' if gain < 0 else '+'}{written(abs(gain))}" for gain in np.diff(heights).tolist()]
    bounds = ["proven" if each.proven_optimal else written(ceiling(problem, each)) for each in shown]
    return PageTable(
        "steps",
        len(results),
        limits,
        *merits(problem, selections, wording),
        PageColumn(
            "Net of boundary" if problem.boundary_weight else SHARE_MET, list(map(written, heights)), "number"
        )
        if problem.aim.credits_progress or problem.boundary_weight
        else None,
        PageColumn("Gain", ["", *gains], "number"),
        PageColumn("Best possible", bounds, "number"),
        *_changes(changes),
    )


def _changes(changes: Sequence[tuple[Selection, Selection]]) -> list[PageColumn]:
    """The parcels by name or, if a step changes many, their number."""
    pairs = [(set(before.parcels), set(after.parcels)) for before, after in changes]
    if all(len(before ^ after) <= MOST_NAMED for before, after in pairs):
        return swaps(changes)
    return [
        numbers("Parcels left out", [len(before - after) for before, after in pairs]),
        numbers("Parcels taken", [len(after - before) for before, after in pairs]),
    ]
