"""What an order of purchase achieves, and what keeping to it costs."""

from __future__ import annotations

from collections.abc import Sequence

from ...messages import number
from ...solver.analysis.nesting import Rival, Stage
from ...solver.analysis.priorities import PurchaseOrder
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..wording import Wording, count
from .shares import percent, points
from .trade_offs import patches

NEGLIGIBLE = 1e-9  # between two shares: the precision of a proof
NOTICEABLE = 0.03  # of a boundary: a map looks no more compact for less


def order_answer(
    problem: Problem, order: PurchaseOrder, stages: Sequence[Stage], rivals: Sequence[Rival], wording: Wording
) -> list[str]:
    """The headline, and then the sentences of the verdict."""
    prices = _nesting_cost(stages, rivals), _shape_bought(problem, stages, wording)
    return [*_achieved(problem, order, stages), *filter(None, prices)]


def _achieved(problem: Problem, order: PurchaseOrder, stages: Sequence[Stage]) -> list[str]:
    """What the first stage achieves and, if there are others, what all do."""
    start, buying = percent(order.mean_share[0]), [stage for stage in stages if stage.end > stage.start]
    if not buying:
        why = (
            "The budgets do not reach the first parcel"
            if order.useful
            else "No parcel brings a target closer"
        )
        return [f"{why}, so the mean share of the targets that is met stays at {start}."]
    first, last = buying[0], buying[-1]
    opening = (
        f"Stage {first.number} buys {_bought(problem, first)}, and takes the mean share of the targets that "
        f"is met from {start} to {percent(first.mean_share)}."
    )
    if first is last:
        return [opening]
    return [
        opening,
        f"All stages together buy {_bought(problem, last)}, and reach {percent(last.mean_share)}.",
    ]


def _shape_bought(problem: Problem, stages: Sequence[Stage], wording: Wording) -> str:
    """At the first stage that buys anything. Empty unless the stages are compact."""
    stage = next((each for each in stages if each.end), None)
    if stage is None or stage.plain is None:
        return ""
    own, plain = outline(stage.selection, wording), outline(stage.plain, wording)
    return (
        f"With an allowance of {number(100 * problem.allowance)}%, stage {stage.number} leaves a boundary of "
        f"{own}, against {plain} in an order that minds no shape."
    )


def outline(reserve: Selection, wording: Wording) -> str:
    return f"{wording.length(reserve.boundary or 0.0)} in {patches(reserve)}"


def _nesting_cost(stages: Sequence[Stage], rivals: Sequence[Rival]) -> str:
    """Empty if the stages were not set beside other plans."""
    if not rivals:
        return ""
    loss, number_of_stage = max(
        (rival.mean_share - stage.mean_share, stage.number) for stage, rival in zip(stages, rivals)
    )
    most = max(rival.bound - stage.mean_share for stage, rival in zip(stages, rivals))
    if most <= NEGLIGIBLE:
        return "Keeping to this order costs nothing: at no stage does any plan do better for the same money."
    bound = f"No plan can be more than {points(most, at_most=True)} ahead at any stage."
    if loss <= NEGLIGIBLE:
        return f"No plan was found that does better than a stage for the same money. {bound}"
    if most - loss <= NEGLIGIBLE:
        bound = "No plan does better than that."
    return (
        f"Keeping to this order costs most at stage {number_of_stage}, where the best plan found for the "
        f"same money is {points(loss)} ahead. {bound}"
    )


def order_cautions(order: PurchaseOrder, stages: Sequence[Stage]) -> list[str]:
    cautions = []
    if order.stopped_by:
        cautions.append(
            "The time limit cut the ordering short. Every parcel has a rank, but a longer run may find a "
            "better order."
        )
    if _is_hardly_more_compact(stages):
        cautions.append(
            "No stage is much more compact than in an order that minds no shape. Give a larger allowance or "
            "more time, or make a compact plan first and order its parcels."
        )
    for stage in stages:
        if stage.start == stage.end < order.useful:
            price = order.spent[stage.end + 1] - order.spent[stage.end]
            cautions.append(
                f"Stage {stage.number} buys nothing: the next parcel, {order.parcels[stage.end]}, costs "
                f"{number(price)}. Its money carries over."
            )
    if stages and stages[-1].end < order.useful:
        left = order.useful - stages[-1].end
        cautions.append(
            f"The budgets end {count(left, 'parcel')} before the targets stop gaining. Those would cost "
            f"{number(order.spent[order.useful] - order.spent[stages[-1].end])} more."
        )
    return cautions


def _bought(problem: Problem, stage: Stage) -> str:
    """By the end of the stage."""
    return count(stage.end, "parcel") + (
        f" for {number(stage.selection.new_cost)}" if problem.has_costs else ""
    )


def _is_hardly_more_compact(stages: Sequence[Stage]) -> bool:
    lengths = [(each.selection.boundary, each.plain.boundary) for each in stages if each.plain and each.end]
    return bool(lengths) and all((own or 0.0) > (plain or 0.0) * (1 - NOTICEABLE) for own, plain in lengths)
