"""What an order of purchase achieves, and what keeping to it costs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...messages import percent, tr, trn
from ...solver.analysis.priorities import PurchaseOrder
from ...solver.analysis.stages import Rival, Stage
from ...solver.problem.problem import Problem
from ..wording import PLAIN, Wording, paragraph, parcels
from .terms import outline, points

NEGLIGIBLE = 1e-9  # between two shares: the precision of a proof
NOTICEABLE = 0.03  # of a boundary: a map looks no more compact for less


def order_answer(
    problem: Problem, order: PurchaseOrder, stages: Sequence[Stage], rivals: Sequence[Rival], wording: Wording
) -> list[str]:
    """The headline, and then the sentences of the verdict."""
    prices = _nesting_cost(stages, rivals), _shape_bought(problem, stages, wording)
    return [*_achieved(problem, order, stages, wording), *filter(None, prices)]


def purchase(problem: Problem, count: int, cost: float, wording: Wording) -> str:
    if not problem.has_costs:
        return parcels(count)
    return tr("{parcels} for {cost}", parcels=parcels(count), cost=wording.money(cost))


def _achieved(
    problem: Problem, order: PurchaseOrder, stages: Sequence[Stage], wording: Wording
) -> Iterator[str]:
    """What the first stage achieves and, if there are others, what all do."""
    start, buying = percent(order.mean_share[0]), [stage for stage in stages if stage.end > stage.start]
    if not buying:
        yield paragraph(
            tr("The budgets do not reach the first parcel.")
            if order.useful
            else tr("No parcel brings a target closer."),
            tr("The mean share of the targets that is met stays at {share}.", share=start),
        )
        return
    first, last = buying[0], buying[-1]
    yield tr(
        "Stage {stage} buys {purchase}, and takes the mean share of the targets that is met from {before} to "
        "{after}.",
        stage=first.number,
        purchase=purchase(problem, first.end, first.selection.new_cost, wording),
        before=start,
        after=percent(first.mean_share),
    )
    if first is not last:
        yield tr(
            "All stages together buy {purchase}, and reach {share}.",
            purchase=purchase(problem, last.end, last.selection.new_cost, wording),
            share=percent(last.mean_share),
        )


def _shape_bought(problem: Problem, stages: Sequence[Stage], wording: Wording) -> str:
    """At the first stage that buys anything. Empty unless the stages are compact."""
    stage = next((each for each in stages if each.end), None)
    if stage is None or stage.plain is None:
        return ""
    own, plain = outline(stage.selection, wording), outline(stage.plain, wording)
    if own == plain:
        return tr("The allowance leaves stage {stage} no more compact.", stage=stage.number)
    return tr(
        "With an allowance of {allowance}, stage {stage} leaves a boundary of {own}, against {plain} in an "
        "order that minds no shape.",
        allowance=percent(problem.allowance),
        stage=stage.number,
        own=own,
        plain=plain,
    )


def _nesting_cost(stages: Sequence[Stage], rivals: Sequence[Rival]) -> str:
    """Empty if the stages were not set beside other plans."""
    if not rivals:
        return ""
    loss, dearest = max(
        (rival.mean_share - stage.mean_share, stage.number) for stage, rival in zip(stages, rivals)
    )
    most = max(rival.bound - stage.mean_share for stage, rival in zip(stages, rivals))
    if most <= NEGLIGIBLE:
        return tr(
            "Keeping to this order costs nothing: at no stage does any plan do better for the same money."
        )
    bound = tr("No plan can be more than {lead} ahead at any stage.", lead=points(most))
    if loss <= NEGLIGIBLE:
        return paragraph(tr("No plan was found that does better than a stage for the same money."), bound)
    cost = tr(
        "Keeping to this order costs most at stage {stage}, where the best plan found for the same money is "
        "{lead} ahead.",
        stage=dearest,
        lead=points(loss),
    )
    return paragraph(cost, tr("No plan can be further ahead.") if points(most) == points(loss) else bound)


def order_method(problem: Problem, order: PurchaseOrder) -> str:
    if problem.prefer:
        return tr(
            "Each stage is the most compact purchase that was found within the allowance, given the stages "
            "before it. Within a stage, the parcels that gain most for their cost come first. The order is "
            "not proven the best."
        )
    if problem.quotas or problem.has_patch_rules:
        return tr(
            "The reserve at the end was chosen first, under every rule. Each stage is the part of it that "
            "comes closest to the targets under the ceilings and the patch rules, given the stages "
            "before it. The order is not proven the best."
        )
    aim = tr("The order seeks the highest mean share over the whole curve.")
    if order.proven_optimal:
        return paragraph(aim, tr("No other order of these parcels does better."))
    greedy = tr("Over the whole curve, it is at least as good as always buying the best value next.")
    return paragraph(aim, "" if order.greedy_value is None else greedy, tr("It is not proven the best."))


def order_cautions(order: PurchaseOrder, stages: Sequence[Stage], wording: Wording = PLAIN) -> list[str]:
    cautions = []
    if order.stopped_by:
        cautions.append(
            tr(
                "The time limit cut the ordering short. Every parcel has a rank, but a longer run may find a "
                "better order."
            )
        )
    if _is_hardly_more_compact(stages):
        cautions.append(
            tr(
                "No stage is much more compact than in an order that minds no shape. Give a larger allowance "
                "or more time, or make a compact plan first and order its parcels."
            )
        )
    cautions += [_idle(order, stage, wording) for stage in stages if stage.start == stage.end < order.useful]
    if stages and stages[-1].end < order.useful:
        cautions.append(
            trn(
                "The budgets end {count:,} parcel before the targets stop gaining. It would cost "
                "{cost} more.",
                "The budgets end {count:,} parcels before the targets stop gaining. Those would cost "
                "{cost} more.",
                order.useful - stages[-1].end,
                cost=wording.money(order.spent[order.useful] - order.spent[stages[-1].end]),
            )
        )
    return cautions


def _idle(order: PurchaseOrder, stage: Stage, wording: Wording) -> str:
    if order.spent[stage.end + 1] <= stage.money:
        return tr(
            "Stage {stage} buys nothing: no gain that it can afford keeps the rules.", stage=stage.number
        )
    return tr(
        "Stage {stage} buys nothing: the next parcel, {parcel}, costs {cost}. Its money carries over.",
        stage=stage.number,
        parcel=order.parcels[stage.end],
        cost=wording.money(order.spent[stage.end + 1] - order.spent[stage.end]),
    )


def _is_hardly_more_compact(stages: Sequence[Stage]) -> bool:
    lengths = [(each.selection.boundary, each.plain.boundary) for each in stages if each.plain and each.end]
    return bool(lengths) and all((own or 0.0) > (plain or 0.0) * (1 - NOTICEABLE) for own, plain in lengths)
