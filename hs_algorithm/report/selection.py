"""The page for a best selection or a minimum set."""

from __future__ import annotations

from ..solver.problem.problem import Problem
from ..solver.problem.result import Progress, Result
from . import sentences
from .columns import MOST_ROWS, left_out, merits, swaps
from .drawing.charts import Line, line_chart
from .drawing.outlines import Outlines
from .markup import Column, Markup, section, table, tag
from .page import notes, page, verdict
from .reserve import Reserve
from .run import Run
from .style import BOUND, SELECTED

ENDINGS = {
    "proof": "once the answer was proven",
    "stall": "when it could find nothing better",
    "iterations": "at its last iteration",
    "time_limit": "at the time limit",
    "cancel": "when it was cancelled",
}


def selection_page(
    problem: Problem, result: Result, run: Run, outlines: Outlines | None = None, alternatives_asked: int = 0
) -> str:
    reserve = Reserve(problem, result.best, outlines)
    return page(
        problem,
        run,
        sentences.achievement(problem, result.best),
        verdict(sentences.certainty(problem, result), result.proven_optimal),
        reserve.figures(),
        notes(problem, run, sentences.cautions(problem, result)),
        reserve.map("Chosen"),
        reserve.parcels("The chosen parcels", result.alternatives),
        reserve.missed(),
        _alternatives(problem, result, alternatives_asked),
        _progress(problem, result),
    )


def _alternatives(problem: Problem, result: Result, asked: int) -> Markup:
    found = sentences.alternatives_found(result, asked) or "None were asked for."
    shown = result.alternatives[:MOST_ROWS]
    if not shown:
        return section("Alternatives", tag("p", found))
    return section(
        "Alternatives",
        tag("p", f"{found} Each is a whole plan: start from the chosen parcels, and make all its swaps."),
        table(
            Column("Plan", range(1, len(shown) + 1), "number"),
            *merits(problem, shown),
            *swaps([(result.best, alternative) for alternative in shown]),
        ),
        left_out(len(result.alternatives), "alternatives"),
        tag(
            "p",
            "A parcel that every alternative keeps may still be replaceable: "
            "to find out, run “Irreplaceability and replacements”.",
            class_="aside",
        ),
    )


def _progress(problem: Problem, result: Result) -> Markup:
    if problem.objective == "min_set":
        measure = "Cost" if problem.has_costs else "Parcels"
        value, bound, side = result.best.cost, result.bound, "below"
    else:
        measure = sentences.measure(problem)
        value, bound, side = result.best.score, sentences.best_possible(problem, result), "above"
    # After a proof the time goes to the alternatives, which would squeeze the search into a corner.
    end = result.history[-1].seconds if result.proven_optimal and result.history else result.seconds
    history = [*result.history, Progress(end, result.iterations, value, bound)]
    unit, per_second = ("Seconds", 1) if end >= 1 else ("Milliseconds", 1000)
    lines = [
        Line("Best found", SELECTED, [(step.seconds * per_second, step.value) for step in history]),
        Line("Bound", BOUND, [(step.seconds * per_second, step.bound) for step in history], dashed=True),
    ]
    found = f"at iteration {result.found_at:,}" if result.found_at else "before the first iteration"
    return section(
        "How the search went",
        tag(
            "p",
            f"The bound is a limit worked out from the data: no selection can lie {side} it. "
            "Where the best found meets the bound, it is proven. "
            f"The search found its best {found}, and stopped {ENDINGS[result.stopped_by]}.",
        ),
        line_chart(lines, unit, measure, stepped=True),
    )
