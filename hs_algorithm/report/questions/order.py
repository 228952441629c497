"""The page for an order of purchase."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...messages import alike, percent, tr
from ...palette import BOUND, GREY, INK, LAND, LOCKED_IN, LOCKED_OUT, SELECTED, ramp
from ...solver.analysis.priorities import PurchaseOrder
from ...solver.analysis.stages import Rival, Stage
from ...solver.problem.problem import Problem
from ..blocks import Notes, Section
from ..drawing.charts import Line, LineChart
from ..drawing.maps import Mark
from ..page import page
from ..run import Run
from ..sentences.certainty import Verdict
from ..sentences.orders import order_answer, order_cautions, order_method, purchase
from ..sentences.request import targets
from ..sentences.terms import outline
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares
from ..wording import PLAIN, Wording, labelled, paragraph, qualified

CURVE_POINTS = 700  # about one for each pixel


def order_page(
    run: Run,
    order: PurchaseOrder,
    wanted: int,
    stages: Sequence[Stage],
    rivals: Sequence[Rival],
    remarks: Sequence[str] = (),
) -> str:
    """wanted: how many of the order's parcels are to be bought some day."""
    problem, wording = run.problem, run.wording
    marks = [
        Mark(tr("Locked out"), LOCKED_OUT, problem.is_locked_out),
        Mark(tr("Locked in"), LOCKED_IN, problem.is_locked_in),
        *(
            Mark(meaning, colour, problem.mask(order.parcels[start:end]))
            for meaning, colour, start, end in stage_classes(problem, order, wanted, stages, wording)[::-1]
        ),
    ]
    headline, *verdict = order_answer(problem, order, stages, rivals, wording)
    front = [
        targets(problem, wording),
        run.map.figure(marks),
        Verdict("", "", paragraph(*verdict)),
        Notes([*remarks, *order_cautions(order, stages, wording)]),
    ]
    by_stage = [
        _chart(run, order, wanted, stages, rivals),
        _stages(run, order, stages, rivals) if stages else None,
        tr(
            "A share is what is held, with the locked-in parcels, as a part of the target, and at most 100%. "
            "Each stage keeps all that was bought before it. The best plan for the same money need not: it "
            "starts afresh, may take any available parcel, and minds only the targets. The difference is "
            "what keeping to the order costs, if the money ends at that stage."
        ),
        _outlines(stages, wording) if stages and problem.boundaries is not None else None,
    ]
    sections = [Section(tr("Stage by stage"), by_stage), _parcels(run, order, wanted, stages)]
    return page(run, headline, front, sections, [order_method(problem, order)])


def stage_classes(
    problem: Problem, order: PurchaseOrder, wanted: int, stages: Sequence[Stage], wording: Wording = PLAIN
) -> list[tuple[str, str, int, int]]:
    """For a map: the meaning and the colour of each stretch of the order, with its start and its end."""
    classes = []
    for stage, colour in zip(stages, ramp(len(stages))):
        bought = purchase(problem, stage.end - stage.start, stage_cost(order, stage), wording)
        meaning = tr("Stage {stage}: {purchase}", stage=stage.number, purchase=bought)
        classes.append((meaning, colour, stage.start, stage.end))
    classes.append((tr("Beyond the budgets"), GREY, stages[-1].end if stages else 0, wanted))
    classes.append((tr("Not needed for the targets"), LAND[1], wanted, len(order.parcels)))
    return [(meaning, colour, start, end) for meaning, colour, start, end in classes if start < end]


def stage_cost(order: PurchaseOrder, stage: Stage) -> float:
    return float(order.spent[stage.end] - order.spent[stage.start])


def _chart(
    run: Run, order: PurchaseOrder, wanted: int, stages: Sequence[Stage], rivals: Sequence[Rival]
) -> LineChart:
    """Stepped, since a parcel protects nothing until all of it is paid for."""
    spent = order.spent[: wanted + 1]
    drawn = np.unique([0, *(spent.searchsorted(np.linspace(0, spent[-1], CURVE_POINTS), "right") - 1)])
    mean, worst = (
        list(zip(spent[drawn].tolist(), (100 * each[drawn]).tolist()))
        for each in (order.mean_share, order.worst_share)
    )
    best = [(stage.money, 100 * rival.mean_share) for stage, rival in zip(stages, rivals)]
    labels = [str(stage.number) for stage in stages]
    lines = [
        Line(tr("Mean of the best plan found for a stage's money"), BOUND, best, joined=False, labels=labels),
        Line(tr("Mean of all targets"), SELECTED, mean),
        Line(tr("Worst-off"), INK, worst, dashed=True),
    ]
    axis = (
        qualified(tr("New spending"), run.wording.cost_unit)
        if run.problem.has_costs
        else tr("Parcels bought")
    )
    return LineChart(lines, axis, tr("Share of the target that is met (%)"), stepped=True)


def _money(run: Run, costs: Sequence[float], spent: Sequence[float]) -> list[PageColumn]:
    cells, heading = alike([*costs, *spent]), qualified(tr("Cost"), run.wording.cost_unit)
    columns = [
        PageColumn(heading, cells[: len(costs)], "number"),
        PageColumn(tr("Spent so far"), cells[len(costs) :], "number"),
    ]
    return columns if run.problem.has_costs else []


def _stages(run: Run, order: PurchaseOrder, stages: Sequence[Stage], rivals: Sequence[Rival]) -> PageTable:
    bounds = [tr("proven") if each.result.proven_optimal else percent(each.bound) for each in rivals]
    budgets = [stage.budget for stage in stages if stage.budget is not None]
    return PageTable(
        numbers(tr("Stage"), [stage.number for stage in stages]),
        numbers(tr("Budget"), budgets) if budgets else None,
        numbers(tr("Parcels"), [stage.end - stage.start for stage in stages]),
        *_money(
            run, [stage_cost(order, each) for each in stages], [each.selection.new_cost for each in stages]
        ),
        numbers(run.wording.covered, [stage.selection.species_covered for stage in stages]),
        shares(tr("Mean share"), [stage.mean_share for stage in stages]),
        shares(tr("Best plan found"), [rival.mean_share for rival in rivals]) if rivals else None,
        PageColumn(tr("Best possible"), bounds, "number") if rivals else None,
        PageColumn(tr("Worst-off"), [_worst_off(run.problem, stage, run.wording) for stage in stages]),
    )


def _outlines(stages: Sequence[Stage], wording: Wording) -> PageTable:
    plain = [outline(stage.plain, wording) for stage in stages if stage.plain]
    return PageTable(
        numbers(tr("Stage"), [stage.number for stage in stages]),
        PageColumn(tr("Boundary at its end"), [outline(stage.selection, wording) for stage in stages]),
        PageColumn(tr("In an order that minds no shape"), plain) if plain else None,
    )


def _worst_off(problem: Problem, stage: Stage, wording: Wording) -> str:
    lacking = (
        problem.lacking(problem.held(problem.mask(stage.selection.parcels))) * problem.per_species.counts
    )
    if not lacking.any():
        return tr("None is short")
    worst = np.flatnonzero(lacking == lacking.max()).tolist()
    names = (wording.name(problem.species[each]) for each in worst)
    return labelled(percent(stage.worst_share), listing(names, 1))


def _parcels(run: Run, order: PurchaseOrder, wanted: int, stages: Sequence[Stage]) -> Section:
    shown = min(wanted, MOST_ROWS)
    after = slice(1, shown + 1)
    in_stage = [str(stage.number) for stage in stages for _ in range(stage.start, min(stage.end, shown))]
    costs = run.problem.cost[run.problem.positions(order.parcels[:shown])]
    table = PageTable(
        numbers(tr("Rank"), range(1, shown + 1)),
        PageColumn(tr("Parcel"), order.parcels[:shown]),
        PageColumn(tr("Stage"), in_stage + [tr("later")] * (shown - len(in_stage)), "number"),
        *_money(run, costs.tolist(), order.spent[after].tolist()),
        shares(tr("Mean share"), order.mean_share[after].tolist()),
        shares(tr("Worst-off"), order.worst_share[after].tolist()),
    )
    note = tr("The shares are those after buying each parcel.")
    return Section(tr("The order"), table.listed(wanted, note, LEADING_ROWS))
