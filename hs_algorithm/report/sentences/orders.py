"""What an order of purchase achieves, and what keeping to it costs."""

from __future__ import annotations

from collections.abc import Sequence

from ...solver.analysis.nesting import Rival, Stage
from ...solver.analysis.priorities import PurchaseOrder
from ...solver.problem.problem import Problem
from ..wording import Wording, count, number
from .shares import percent, points

NEGLIGIBLE = 1e-9  # between two shares: the precision of a proof


def order_answer(
    problem: Problem, order: PurchaseOrder, stages: Sequence[Stage], wording: Wording
) -> list[str]:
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
    shape = _shape(first, wording)
    if first is last:
        return [opening, *shape]
    in_all = f"All stages together buy {_bought(problem, last)}, and reach {percent(last.mean_share)}."
    return [opening, *shape, in_all, *_shape(last, wording)]


def nesting_cost(stages: Sequence[Stage], rivals: Sequence[Rival]) -> str:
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


def _shape(stage: Stage, wording: Wording) -> list[str]:
    boundary, patches = stage.selection.boundary, stage.selection.patches
    if boundary is None or patches is None:
        return []
    pieces = count(patches, "patch", "patches")
    return [f"The reserve then has {pieces} and a boundary of {wording.length(boundary)}."]
