"""The page for a plan that was searched for."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..messages import tr
from ..palette import BOUND, SELECTED
from ..solver.problem.result import Progress, Result, Selection, selection_of
from .blocks import Aside, Block, Notes, Section
from .drawing.charts import Line, LineChart
from .page import page
from .reserve import Reserve
from .run import Run
from .sections import overview, plan_sections
from .sections.zones import zone_overview
from .sentences.aims import aim_words
from .sentences.caveats import cut_short, doubts
from .sentences.certainty import verdict
from .sentences.plans import answer
from .sentences.request import asked
from .sentences.searches import account
from .sentences.terms import unpreferred
from .sentences.trade_offs import trade_offs
from .sentences.uncertainty import price_of_safety
from .tables import LEADING_ROWS, MOST_ROWS, PageTable, merits, numbers, swaps
from .wording import paragraph


def selection_page(
    run: Run,
    result: Result,
    of_alternatives: str = "",
    unruled: Result | None = None,
    alone: Selection | None = None,
) -> str:
    """of_alternatives: what the search for them came to. unruled: the result without the patch rules.

    alone: with futures, the plan for the baseline alone.
    """
    problem, wording, reserve = (
        run.problem,
        run.wording,
        Reserve(run, result.best, result.alternatives, alone),
    )
    front = [
        asked(problem, wording, run.regions),
        zone_overview(reserve)
        if problem.zones
        else [overview.figures(reserve), overview.chosen_map(reserve)],
        verdict(problem, result, wording),
        paragraph(*trade_offs(problem, result, unruled, wording)),
        price_of_safety(problem, unpreferred(result), alone, wording),
        Notes(doubts(problem, result, wording)),
    ]
    sections = [*plan_sections(reserve), _alternatives(run, result, of_alternatives)]
    return page(run, overview.headline(reserve), front, sections, _search(run, result))


def _alternatives(run: Run, result: Result, opening: str) -> Section | None:
    shown = result.alternatives[:MOST_ROWS]
    if not shown:
        return Section(tr("Alternatives"), [opening]) if opening else None
    table = PageTable(
        numbers(tr("Plan"), range(1, len(shown) + 1)),
        *merits(run.problem, shown, run.wording),
        *swaps([(result.best, alternative) for alternative in shown], run.wording),
    )
    note = tr("Each is a whole plan: start from the chosen parcels, and make all its swaps.")
    caveat = tr("A parcel that every alternative keeps may still be replaceable.")
    return Section(
        tr("Alternatives"),
        [opening, table.listed(len(result.alternatives), note, LEADING_ROWS), Aside(caveat)],
    )


def _search(run: Run, result: Result) -> list[Block]:
    chart = paragraph(
        tr("The bound is a limit worked out from the data, which no plan can beat."),
        tr("The chart is of the search without the preference.") if result.reference else "",
    )
    return [
        answer(run.problem, result, run.wording),
        paragraph(account(result), *cut_short([result])),
        chart,
        _progress(run, result),
    ]


def _progress(run: Run, result: Result) -> LineChart:
    problem, aim = run.problem, aim_words(run.problem, run.wording)
    # After a proof the time goes to the alternatives, which would squeeze the search into a corner.
    end = result.history[-1].seconds if result.proven_optimal and result.history else result.seconds
    history = [
        *result.history,
        Progress(end, result.iterations, unpreferred(result).value, aim.bound(result)),
    ]
    unit, per_second = (tr("Seconds"), 1) if end >= 1 else (tr("Milliseconds"), 1000)
    # What the locked-in parcels give alone is where a search starts, far from where anything happens.
    idle = selection_of(problem, problem.choices.cheapest).value

    def points(values: Sequence[float]) -> list[tuple[float, float]]:
        every = [(step.seconds * per_second, aim.shown(own)) for step, own in zip(history, values)]
        return [point for point, own in zip(every, values) if not math.isclose(own, idle)] or every

    lines = [
        Line(tr("Best found"), SELECTED, points([step.value for step in history])),
        Line(tr("Bound"), BOUND, points([step.bound for step in history]), dashed=True),
    ]
    return LineChart(lines, unit, aim.name(), stepped=True)
