"""The page for a best selection or a minimum set."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..palette import BOUND, SELECTED
from ..solver.problem.problem import Problem
from ..solver.problem.result import Progress, Result, selection_of
from . import sentences
from .drawing.charts import Line, LineChart
from .drawing.shapes import ParcelShapes
from .page import page
from .record import RunRecord
from .regions import Region, regions_figures, regions_table
from .reserve import Reserve
from .tables import MOST_ROWS, PageTable, merits, numbers, swaps
from .wording import PLAIN, Wording


def selection_page(
    problem: Problem,
    result: Result,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    alternatives_asked: int = 0,
    tolerance: float = 0.0,
    wording: Wording = PLAIN,
    *,
    tolerance_on_new: bool = False,
    regions: Sequence[Region] = (),
    unruled: Result | None = None,
) -> str:
    shown = result.alternatives[:MOST_ROWS]
    return page(
        "selection.html",
        problem,
        record,
        wording,
        sentences.achievement(problem, result.best, wording),
        sentences.cautions(problem, result, wording),
        result=result,
        reserve=Reserve(problem, result.best, shapes, wording),
        found=sentences.alternatives_found(result, alternatives_asked, problem, tolerance, tolerance_on_new),
        allowed=sentences.tolerance_allows(problem, result.best, tolerance, tolerance_on_new),
        trade_offs=sentences.trade_offs(problem, result, unruled, wording),
        of_regions=regions_figures(problem, result.best, regions),
        regions=regions_table(problem, result.best, regions),
        alternatives=PageTable(
            "alternatives",
            len(result.alternatives),
            numbers("Plan", range(1, len(shown) + 1)),
            *merits(problem, shown, wording),
            *swaps([(result.best, alternative) for alternative in shown]),
        ),
        progress=_progress(problem, result, wording),
    )


def _progress(problem: Problem, result: Result, wording: Wording) -> LineChart:
    value, bound = sentences.unpreferred(result).value, sentences.best_possible(problem, result)
    spent = sentences.already_spent(problem)
    # After a proof the time goes to the alternatives, which would squeeze the search into a corner.
    end = result.history[-1].seconds if result.proven_optimal and result.history else result.seconds
    history = [*result.history, Progress(end, result.iterations, value, bound)]
    unit, per_second = ("Seconds", 1) if end >= 1 else ("Milliseconds", 1000)
    # What the locked-in parcels give alone is where a search starts, far from where anything happens.
    idle = selection_of(problem, problem.is_locked_in).value

    def points(values: Sequence[float]) -> list[tuple[float, float]]:
        every = [(step.seconds * per_second, own - spent) for step, own in zip(history, values)]
        return [point for point, own in zip(every, values) if not math.isclose(own, idle)] or every

    lines = [
        Line("Best found", SELECTED, points([step.value for step in history])),
        Line("Bound", BOUND, points([step.bound for step in history]), dashed=True),
    ]
    return LineChart(lines, unit, sentences.measure(problem, wording), stepped=True)
