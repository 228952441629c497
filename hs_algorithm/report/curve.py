"""The page for a coverage curve."""

from __future__ import annotations

from collections.abc import Sequence

from ..solver.problem.problem import Problem
from ..solver.problem.result import Result, evaluate
from . import sentences
from .columns import MOST_ROWS, left_out, merits, numbers, swaps
from .drawing.charts import Line, line_chart
from .drawing.outlines import Outlines
from .markup import Column, Markup, section, table, tag
from .page import notes, page, verdict
from .reserve import Reserve
from .run import Run
from .style import BOUND, SELECTED


def curve_page(
    problem: Problem,
    limits: Sequence[float],
    results: Sequence[Result],
    by: str,
    run: Run,
    outlines: Outlines | None = None,
) -> str:
    """`limits` ascend, with a result for each. `by` is "parcels" or "budget"."""
    parcels = "Parcels to add" if sentences.locked_on_top(problem) else "Parcels allowed"
    axis = "Budget" if by == "budget" else parcels
    proven = all(result.proven_optimal for result in results)
    lines = [Line("Best found", SELECTED, [(x, each.best.score) for x, each in zip(limits, results)])]
    if not proven:
        bounds = [(x, sentences.best_possible(problem, each)) for x, each in zip(limits, results)]
        lines.append(Line("Bound: no selection lies above it", BOUND, bounds, dashed=True))
    last = sentences.step_name(problem, limits[-1], by)
    reserve = Reserve(problem, results[-1].best, outlines)
    return page(
        problem,
        run,
        sentences.curve_span(problem, limits, results, by),
        verdict(sentences.curve_certainty(problem, results), proven),
        notes(problem, run, [*sentences.other_limit(problem, by), *sentences.cut_short(results)]),
        line_chart(lines, axis, sentences.measure(problem)),
        _steps(problem, limits, results, axis),
        section(f"The last step: {last}", reserve.figures(), reserve.map("Chosen")),
        reserve.parcels("Parcels chosen at the last step"),
        reserve.missed("Species missed at the last step"),
    )


def _steps(problem: Problem, limits: Sequence[float], results: Sequence[Result], axis: str) -> Markup:
    shown = results[:MOST_ROWS]
    selections = [result.best for result in shown]
    changes = list(zip([evaluate(problem, []), *selections], selections))
    gains = [f"+{sentences.number(after.score - before.score)}" for before, after in changes[1:]]
    bounds = [
        "proven" if each.proven_optimal else sentences.number(sentences.best_possible(problem, each))
        for each in shown
    ]
    return section(
        "Step by step",
        tag(
            "p",
            "Each step is the best plan for its own limit, not an order of purchase: the best 10 parcels "
            "need not contain the best 9. The last two columns give the change from the step before.",
        ),
        table(
            numbers(axis, limits[:MOST_ROWS]),
            *merits(problem, selections),
            Column("Gain", ["", *gains], "number"),
            Column("Best possible", bounds, "number"),
            *swaps(changes),
        ),
        left_out(len(results), "steps"),
    )
