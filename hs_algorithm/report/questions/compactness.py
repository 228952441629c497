"""The page for the price of compactness."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...messages import number, rough, tr
from ...palette import BOUND, LOCKED_IN, SELECTED
from ...solver.analysis.compactness import CompactnessCurve, Point
from ..blocks import Block, Key, Notes, Section
from ..drawing.charts import Line, LineChart
from ..drawing.maps import Mark, small_maps
from ..page import page
from ..run import Run
from ..sentences import compactness as words
from ..sentences.aims import aim_words
from ..sentences.caveats import cut_short
from ..sentences.request import targets
from ..tables import PageColumn, PageTable, merits, numbers
from ..wording import qualified


def compactness_page(run: Run, curve: CompactnessCurve) -> str:
    points = curve.points
    front = [
        targets(run.problem, run.wording),
        words.compactness_verdict(points),
        Notes(words.less_land(points)),
        _chart(run, points),
        _maps(run, points),
    ]
    headline = words.compactness_answer(run.problem, points, run.wording)
    return page(run, headline, front, [_plans(run, points)], cut_short(curve.results))


def _chart(run: Run, points: Sequence[Point]) -> LineChart:
    aim = aim_words(run.problem, run.wording).plain()
    prices = [aim.shown(aim.measured(point.selection)) for point in points]
    found = [(price, point.selection.boundary or 0.0) for price, point in zip(prices, points)]
    labels = [str(plan) for plan in range(1, len(points) + 1)]
    lines = [Line(tr("The plans, by number"), SELECTED, found, labels=labels)]
    if not all(point.is_proven for point in points):
        # A bound of 0 says nothing, and would flatten the curve.
        bounds = [(price, each.least_boundary) for price, each in zip(prices, points) if each.least_boundary]
        lines.append(Line(tr("The least boundary possible at each plan's price"), BOUND, bounds, dashed=True))
    return LineChart(lines, aim.name(), qualified(tr("Boundary"), run.wording.boundary_unit))


def _maps(run: Run, points: Sequence[Point]) -> list[Block]:
    problem, maps = run.problem, []
    for plan, point in enumerate(points, 1):
        # With no meaning a small parcel gets no dot, which would hide the shape of a patch.
        chosen = Mark("", SELECTED, problem.mask(point.selection.parcels))
        caption = words.caption(problem, points, point, run.wording)
        maps.append(
            (tr("Plan {number}.", number=plan), caption, [chosen, Mark("", LOCKED_IN, problem.is_locked_in)])
        )
    locked = [Key(tr("Locked in"), [LOCKED_IN])] if problem.is_locked_in.any() else []
    return small_maps(run.shapes, problem.parcels, maps, [Key(tr("Chosen"), [SELECTED]), *locked])


def _plans(run: Run, points: Sequence[Point]) -> Section:
    allowances = [number(each.allowance) if math.isfinite(each.allowance) else tr("none") for each in points]
    bounds = [tr("proven") if point.is_proven else rough(point.least_boundary) for point in points]
    weights = [number(point.weight) for point in points if point.weight is not None]
    table = PageTable(
        numbers(tr("Plan"), range(1, len(points) + 1)),
        *merits(run.problem, [point.selection for point in points], run.wording),
        PageColumn(tr("Least boundary possible"), bounds, "number"),
        PageColumn(tr("Allowance"), allowances, "number"),
        *([PageColumn(tr("Weight"), weights, "number")] if weights else []),
    )
    opening = tr("Each plan keeps every rule. Boundary and patches are those of the whole reserve.")
    advice = tr(
        "To work on with one of them, run the tool for this aim with the same inputs, and prefer a "
        "compact reserve with the plan's allowance. A weight, where one is given, does as well. Where a plan "
        "is not proven, that run may find a slightly different one. An allowance between two plans may find "
        "a plan between them."
    )
    return Section(tr("Plan by plan"), [opening, table, advice])
