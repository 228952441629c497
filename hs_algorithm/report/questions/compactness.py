"""The page for the price of compactness."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...messages import number, rough
from ...palette import BOUND, LOCKED_IN, SELECTED
from ...solver.analysis.compactness import CompactnessCurve, Point
from ...solver.problem.problem import Problem
from ..drawing.charts import Line, LineChart
from ..drawing.maps import FULL_SIZE, MapFigure, Mark, ParcelMap
from ..drawing.shapes import ParcelShapes
from ..page import page
from ..record import RunRecord
from ..sentences import compactness as words
from ..tables import PageColumn, PageTable, numbers
from ..wording import PLAIN, Wording


def compactness_page(
    problem: Problem,
    curve: CompactnessCurve,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
) -> str:
    points = curve.points
    boundary_name = f"Boundary ({wording.boundary_unit})" if wording.boundary_unit else "Boundary"
    merits = [words.merit(problem, point.selection) for point in points]
    found = [(merit, point.selection.boundary or 0.0) for merit, point in zip(merits, points)]
    lines = [Line("The plans, by number", SELECTED, found, labels=[str(n + 1) for n in range(len(points))])]
    proven = all(point.is_proven for point in points)
    # A bound of 0 says nothing, and would flatten the curve.
    if not proven:
        bounds = [(x, point.least_boundary) for x, point in zip(merits, points) if point.least_boundary]
        lines.append(
            Line("Bound: the least boundary possible at each plan's price", BOUND, bounds, dashed=True)
        )
    return page(
        "compactness.html",
        problem,
        record,
        wording,
        words.compactness_answer(problem, points, wording),
        words.compactness_cautions(curve),
        certainty=words.compactness_certainty(points),
        proven=proven,
        minds_shape=True,
        curve=LineChart(lines, words.merit_name(problem, wording), boundary_name),
        maps=_maps(problem, points, shapes, wording),
        plans=_plans(problem, points, boundary_name, wording),
    )


def _maps(
    problem: Problem, points: Sequence[Point], shapes: ParcelShapes | None, wording: Wording
) -> list[tuple[str, str, MapFigure]]:
    land, maps = ParcelMap(shapes, problem.parcels, FULL_SIZE // 2), []
    for index, point in enumerate(points):
        plan = point.selection
        # With no meaning a small parcel gets no dot, which would hide the shape of a patch.
        marks = [Mark("", SELECTED, problem.mask(plan.parcels)), Mark("", LOCKED_IN, problem.is_locked_in)]
        if figure := land.figure(marks):
            maps.append((f"Plan {index + 1}.", words.caption(problem, points, point, wording), figure))
    return maps


def _plans(problem: Problem, points: Sequence[Point], boundary_name: str, wording: Wording) -> PageTable:
    plans, length = [point.selection for point in points], rough if wording.boundary_unit else number
    is_cost = problem.aim.requires_all
    allowances = [number(each.allowance) if math.isfinite(each.allowance) else "none" for each in points]
    bounds = ["proven" if point.is_proven else length(point.least_boundary) for point in points]
    return PageTable(
        "plans",
        len(points),
        numbers("Plan", range(1, len(points) + 1)),
        numbers(words.merit_name(problem, wording), [words.merit(problem, plan) for plan in plans]),
        numbers("New spending", [plan.new_cost for plan in plans])
        if problem.has_costs and not is_cost
        else None,
        numbers("Parcels in all", [len(plan.parcels) for plan in plans]),
        numbers("Patches", [plan.patches or 0 for plan in plans]),
        PageColumn(boundary_name, [length(plan.boundary or 0) for plan in plans], "number"),
        PageColumn("Least possible", bounds, "number"),
        PageColumn("Allowance", allowances, "number"),
        numbers("Weight", [point.weight for point in points]),
    )
