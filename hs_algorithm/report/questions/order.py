"""The page for an order of purchase."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import number
from ...palette import BOUND, GREY, INK, LAND, LOCKED_IN, LOCKED_OUT, SELECTED, ramp
from ...solver.analysis.nesting import Rival, Stage
from ...solver.analysis.priorities import PurchaseOrder, counted_species
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..drawing.charts import Line, LineChart
from ..drawing.maps import Mark, ParcelMap
from ..drawing.shapes import ParcelShapes
from ..page import page
from ..record import RunRecord
from ..sentences.orders import order_answer, order_cautions, outline
from ..sentences.shares import percent
from ..tables import MOST_ROWS, PageColumn, PageTable, numbers
from ..wording import PLAIN, Wording, count

CURVE_POINTS = 700  # about one for each pixel


def order_page(
    problem: Problem,
    order: PurchaseOrder,
    wanted: int,
    stages: Sequence[Stage],
    rivals: Sequence[Rival],
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
) -> str:
    """wanted: how many of the order's parcels are to be bought some day."""
    marks = [
        Mark("Locked out", LOCKED_OUT, problem.is_locked_out),
        Mark("Locked in", LOCKED_IN, problem.is_locked_in),
        *(
            Mark(meaning, colour, problem.mask(order.parcels[start:end]))
            for meaning, colour, start, end in reversed(stage_classes(problem, order, wanted, stages))
        ),
    ]
    headline, *verdict = order_answer(problem, order, stages, rivals, wording)
    return page(
        "order.html",
        problem,
        record,
        wording,
        headline,
        order_cautions(order, stages),
        order=order,
        verdict=" ".join(verdict),
        figure=ParcelMap(shapes, problem.parcels).figure(marks),
        curve=_curves(problem, order, wanted, stages, rivals, wording),
        stages=_stages(problem, order, stages, rivals, wording),
        outlines=_outlines(stages, wording) if problem.boundaries is not None else None,
        parcels=_parcels(problem, order, wanted, stages),
    )


def stage_classes(
    problem: Problem, order: PurchaseOrder, wanted: int, stages: Sequence[Stage]
) -> list[tuple[str, str, int, int]]:
    """For a map: the meaning and the colour of each stretch of the order, with its start and its end."""
    classes = [
        (_stage_name(problem, order, stage), colour, stage.start, stage.end)
        for stage, colour in zip(stages, ramp(len(stages)))
    ]
    classes.append(("Beyond the budgets", GREY, stages[-1].end if stages else 0, wanted))
    classes.append(("Not needed for the targets", LAND[1], wanted, len(order.parcels)))
    return [(meaning, colour, start, end) for meaning, colour, start, end in classes if start < end]


def _stage_name(problem: Problem, order: PurchaseOrder, stage: Stage) -> str:
    cost = f" for {number(stage_cost(order, stage))}" if problem.has_costs else ""
    return f"Stage {stage.number}: {count(stage.end - stage.start, 'parcel')}{cost}"


def stage_cost(order: PurchaseOrder, stage: Stage) -> float:
    return float(order.spent[stage.end] - order.spent[stage.start])


def _curves(
    problem: Problem,
    order: PurchaseOrder,
    wanted: int,
    stages: Sequence[Stage],
    rivals: Sequence[Rival],
    wording: Wording,
) -> LineChart:
    """Stepped, since a parcel protects nothing until all of it is paid for."""
    spent = order.spent[: wanted + 1]
    drawn = np.unique([0, *(spent.searchsorted(np.linspace(0, spent[-1], CURVE_POINTS), "right") - 1)])
    mean, worst = (
        list(zip(spent[drawn].tolist(), (100 * shares[drawn]).tolist()))
        for shares in (order.mean_share, order.worst_share)
    )
    best = [(stage.money, 100 * rival.mean_share) for stage, rival in zip(stages, rivals)]
    labels = [str(stage.number) for stage in stages]
    lines = [
        Line("Mean of the best plan found for each stage's money", BOUND, best, joined=False, labels=labels),
        Line(f"Mean of all {wording.noun}", SELECTED, mean),
        Line(f"Worst-off {wording.singular}", INK, worst, dashed=True),
    ]
    axis = "New spending" if problem.has_costs else "Parcels bought"
    return LineChart(lines, axis, "Share of the target that is met (%)", stepped=True)


def _stages(
    problem: Problem, order: PurchaseOrder, stages: Sequence[Stage], rivals: Sequence[Rival], wording: Wording
) -> PageTable:
    money = [
        numbers("Cost", [stage_cost(order, stage) for stage in stages]),
        numbers("Spent so\N{NO-BREAK SPACE}far", [stage.selection.new_cost for stage in stages]),
    ]
    bounds = ["proven" if each.result.proven_optimal else percent(each.bound) for each in rivals]
    beside = [
        _shares("Best plan found", [rival.mean_share for rival in rivals]),
        PageColumn("Best possible", bounds, "number"),
    ]
    budgets = [stage.budget for stage in stages if stage.budget is not None]
    return PageTable(
        "stages",
        len(stages),
        numbers("Stage", [stage.number for stage in stages]),
        numbers("Budget", budgets) if budgets else None,
        numbers("Parcels", [stage.end - stage.start for stage in stages]),
        *(money if problem.has_costs else ()),
        numbers(
            f"{wording.noun.capitalize()} covered", [stage.selection.species_covered for stage in stages]
        ),
        _shares("Mean share", [stage.mean_share for stage in stages]),
        *(beside if rivals else ()),
        PageColumn(
            f"Worst-off {wording.singular}", [_worst_off(problem, stage, wording) for stage in stages]
        ),
    )


def _outlines(stages: Sequence[Stage], wording: Wording) -> PageTable:
    def described(heading: str, reserves: Sequence[Selection]) -> PageColumn | None:
        return PageColumn(heading, [outline(each, wording) for each in reserves]) if reserves else None

    return PageTable(
        "stages",
        len(stages),
        numbers("Stage", [stage.number for stage in stages]),
        described("Boundary at its end", [stage.selection for stage in stages]),
        described("In an order that minds no shape", [stage.plain for stage in stages if stage.plain]),
    )


def _worst_off(problem: Problem, stage: Stage, wording: Wording) -> str:
    lacking = problem.lacking(problem.held(problem.mask(stage.selection.parcels))) * counted_species(problem)
    if not lacking.any():
        return "None is short"
    others = int((lacking == lacking.max()).sum()) - 1
    name = wording.name(problem.species[lacking.argmax()])
    return f"{percent(stage.worst_share)}: {name}{f' and {others:,} more' if others else ''}"


def _parcels(problem: Problem, order: PurchaseOrder, wanted: int, stages: Sequence[Stage]) -> PageTable:
    shown = min(wanted, MOST_ROWS)
    after = slice(1, shown + 1)
    in_stage = [str(stage.number) for stage in stages for _ in range(stage.start, min(stage.end, shown))]
    money = [
        numbers("Cost", problem.cost[problem.positions(order.parcels[:shown])]),
        numbers("Spent so\N{NO-BREAK SPACE}far", order.spent[after]),
    ]
    return PageTable(
        "parcels",
        wanted,
        numbers("Rank", range(1, shown + 1)),
        PageColumn("Parcel", order.parcels[:shown]),
        PageColumn("Stage", in_stage + ["later"] * (shown - len(in_stage)), "number"),
        *(money if problem.has_costs else ()),
        _shares("Mean share", order.mean_share[after].tolist()),
        _shares("Worst-off", order.worst_share[after].tolist()),
    )


def _shares(heading: str, shares: Sequence[float]) -> PageColumn:
    return PageColumn(heading, list(map(percent, shares)), "number")
