"""What compactness costs."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import listing
from ...messages import percent, percent_up, tr, trn
from ...solver.analysis.compactness import CompactnessCurve, Point
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..wording import Wording, paragraph, parcels
from .aims import aim_words
from .caveats import cut_short
from .certainty import WIDEST_USEFUL_GAP, Verdict, graded, relative_gap
from .terms import outline

LESS_LAND = 0.9  # of the first plan's new spending; a little less is only the change left from a budget
USUAL_ALLOWANCE = 0.05  # the headline quotes the plan nearest to this


def compactness_answer(problem: Problem, curve: Sequence[Point], wording: Wording) -> str:
    first = curve[0].selection
    if len(curve) == 1:
        return tr(
            "The best plan found has a boundary of {outline}. "
            "No plan was found that gives up a little for a shorter one.",
            outline=outline(first, wording),
        )
    point = min(curve[1:], key=lambda each: abs(math.sqrt(each.allowance) - math.sqrt(USUAL_ALLOWANCE)))
    plan = point.selection
    falls = tr(
        "For a price of {loss}, the boundary falls by {saving}: from {before} to {after}.",
        loss=_price(problem, first, plan, wording),
        saving=percent(round(1 - (plan.boundary or 0) / (first.boundary or 1), 3)),
        before=outline(first, wording),
        after=outline(plan, wording),
    )
    less_land = tr(
        "That plan has {fewer} instead of {more:,}.",
        fewer=parcels(len(plan.parcels)),
        more=len(first.parcels),
    )
    return paragraph(falls, less_land if _takes_less(first, plan) else "")


def compactness_verdict(curve: Sequence[Point]) -> Verdict:
    unproven = [point for point in curve if not point.is_proven]
    if not unproven:
        return graded(True, 0, tr("No plan has a shorter boundary than one of these without giving up more."))
    gap = max(relative_gap(point.selection.boundary or 0, point.least_boundary) for point in unproven)
    opening = trn(
        "{count:,} plan of {plans:,} may not be the most compact for its price.",
        "{count:,} plans of {plans:,} may not be the most compact for their price.",
        len(unproven),
        plans=len(curve),
    )
    if len(unproven) == len(curve):
        opening = tr("More compact plans may exist at these prices.")
    if gap > WIDEST_USEFUL_GAP:
        bound = tr("The search found no useful bound on how much shorter every boundary could be.")
    else:
        bound = tr("No boundary is more than {gap} over the least possible.", gap=percent_up(gap))
    return graded(False, gap or math.inf, paragraph(opening, bound))


def compactness_cautions(curve: CompactnessCurve) -> list[str]:
    return [*cut_short(curve.results), *less_land(curve.points)]


def less_land(curve: Sequence[Point]) -> list[str]:
    smaller = [n for n, point in enumerate(curve, 1) if _takes_less(curve[0].selection, point.selection)]
    which = trn(
        "Plan {plans} shortens the boundary by taking less land.",
        "Plans {plans} shorten the boundary by taking less land.",
        len(smaller),
        plans=listing(smaller, len(smaller)),
    )
    remedy = tr("To join up the parcels instead, limit the number of patches (MAX_PATCHES).")
    return [paragraph(which, remedy)] if smaller else []


def caption(problem: Problem, curve: Sequence[Point], point: Point, wording: Wording) -> str:
    shape = outline(point.selection, wording)
    if point is curve[0]:
        return tr("The best found for the aim: {outline}", outline=shape)
    loss = _price(problem, curve[0].selection, point.selection, wording)
    return tr("For a price of {loss}: {outline}", loss=loss, outline=shape)


def _takes_less(first: Selection, plan: Selection) -> bool:
    return plan.new_cost < LESS_LAND * first.new_cost and len(plan.parcels) < len(first.parcels)


def _price(problem: Problem, first: Selection, plan: Selection, wording: Wording) -> str:
    aim = aim_words(problem, wording).plain()
    return aim.difference(abs(aim.measured(plan) - aim.measured(first)), aim.measured(first))
