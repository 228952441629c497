"""The page for a coverage curve."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import alike, tr
from ...palette import BOUND, SELECTED
from ...solver.problem.result import Result, selection_of
from ..blocks import Block, Notes, Section
from ..drawing.charts import Line, LineChart
from ..page import page
from ..reserve import Reserve
from ..run import Run
from ..sections import overview, plan_sections
from ..sentences import curves
from ..sentences.aims import aim_words
from ..sentences.caveats import cut_short
from ..sentences.request import targets
from ..sentences.terms import locked_on_top
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, merits, numbers, swaps
from ..wording import qualified


def curve_page(
    run: Run, limits: Sequence[float], results: Sequence[Result], by: str, remarks: Sequence[str] = ()
) -> str:
    """`limits` ascend, with a result for each. `by` is "parcels" or "budget"."""
    problem, wording, reserve = run.problem, run.wording, Reserve(run, results[-1].best)
    parcels = tr("Parcels to add") if locked_on_top(problem) else tr("Parcels allowed")
    axis = qualified(tr("Budget"), wording.cost_unit) if by == "budget" else parcels
    front = [
        targets(problem, wording),
        _chart(run, axis, limits, results),
        curves.curve_verdict(problem, results, wording),
        Notes([*remarks, *curves.other_limit(problem, by, wording)]),
        Section(tr("Step by step"), _steps(run, numbers(axis, limits[:MOST_ROWS]), results)),
    ]
    last = Section(
        tr("The last step, with {limit}", limit=curves.step_name(problem, limits[-1], by, wording)),
        [
            tr("The sections that follow are of this plan."),
            overview.figures(reserve),
            overview.chosen_map(reserve),
        ],
    )
    headline = curves.curve_span(problem, limits, results, by, wording)
    return page(run, headline, front, [last, *plan_sections(reserve)], cut_short(results))


def _chart(run: Run, axis: str, limits: Sequence[float], results: Sequence[Result]) -> LineChart:
    aim, prefers = aim_words(run.problem, run.wording), run.problem.prefer
    found = [(limit, aim.shown(each.best.value)) for limit, each in zip(limits, results)]
    lines = [Line(tr("Best found within the allowance") if prefers else tr("Best found"), SELECTED, found)]
    if prefers or not all(result.proven_optimal for result in results):
        bounds = [(limit, aim.shown(aim.bound(each))) for limit, each in zip(limits, results)]
        lines.append(Line(tr("Bound: no plan lies above it"), BOUND, bounds, dashed=True))
    return LineChart(lines, axis, aim.name())


def _steps(run: Run, limits: PageColumn, results: Sequence[Result]) -> list[Block]:
    problem, aim, shown = run.problem, aim_words(run.problem, run.wording), results[:MOST_ROWS]
    plans = [result.best for result in shown]
    heights = [aim.shown(plan.value) for plan in plans]
    bounds = alike([aim.shown(aim.bound(each)) for each in shown])
    bounds = [tr("proven") if each.proven_optimal else bound for each, bound in zip(shown, bounds)]
    table = PageTable(
        limits,
        *merits(problem, plans, run.wording),
        numbers(tr("Net of boundary"), heights) if problem.boundary_weight else None,
        PageColumn(tr("Gain"), ["", *alike(np.diff(heights).tolist())], "number"),
        PageColumn(tr("Best possible"), bounds, "number"),
        *swaps(list(zip([selection_of(problem, problem.is_locked_in), *plans], plans))),
    )
    opening = tr(
        "Each step is the best plan for its own limit, not an order of purchase: the best 10 parcels need "
        "not contain the best 9. The last two columns give the change from the step before."
    )
    return [opening, table.listed(len(results), "", LEADING_ROWS)]
