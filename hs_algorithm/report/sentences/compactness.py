"""What compactness costs."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import listing
from ...messages import number, rough
from ...solver.analysis.compactness import CompactnessCurve, Point
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..wording import Wording, count
from .caveats import cut_short
from .shares import SHARE_MET, points, share_met
from .terms import WIDEST_USEFUL_GAP, has_weights, measure
from .trade_offs import patches

LESS_LAND = 0.9  # of the first plan's new spending; a little less is only the change left from a budget
USUAL_ALLOWANCE = 0.05  # the headline quotes the plan nearest to this


def compactness_answer(problem: Problem, curve: Sequence[Point], wording: Wording) -> str:
    first = curve[0].selection
    if len(curve) == 1:
        return (
            f"The best plan{'' if curve[0].is_proven else ' found'} has a boundary of "
            f"{wording.length(first.boundary or 0)}, in {patches(first)}. "
            "No plan was found that gives up a little for a shorter one."
        )
    point = min(curve[1:], key=lambda each: abs(math.sqrt(each.allowance) - math.sqrt(USUAL_ALLOWANCE)))
    before, after = first.boundary or 0, point.selection.boundary or 0
    less_land = f", with {count(len(point.selection.parcels), 'parcel')} instead of {len(first.parcels):,}"
    return (
        f"For {price(problem, first, point, wording)}, the boundary falls by {saving(first, point)}: from "
        f"{wording.length(before)} in {patches(first)} "
        f"to {wording.length(after)} in {patches(point.selection)}{less_land * _takes_less(first, point)}."
    )


def compactness_certainty(curve: Sequence[Point]) -> str:
    unproven = [point for point in curve if not point.is_proven]
    if not unproven:
        return "No plan has a shorter boundary than one of these without giving up more."
    gap = max(1 - point.least_boundary / (point.selection.boundary or math.inf) for point in unproven)
    if len(unproven) == len(curve):
        opening = "No plan here is proven the most compact for its price."
    else:
        opening = f"Of the {len(curve)} plans, {len(unproven)} may not be the most compact for the price."
    if gap >= WIDEST_USEFUL_GAP:
        return f"{opening} The search found no useful bound on how much shorter every boundary could be."
    percent = number(max(math.ceil(1000 * gap), 1) / 10)
    return f"{opening} A boundary might be shorter at the same price, but by at most {percent}%."


def compactness_cautions(curve: CompactnessCurve) -> list[str]:
    first, cautions = curve.points[0].selection, cut_short(curve.results)
    if smaller := [n for n, point in enumerate(curve.points, 1) if _takes_less(first, point)]:
        which = (
            f"Plans {listing(smaller, len(smaller))} shorten"
            if smaller[1:]
            else f"Plan {smaller[0]} shortens"
        )
        cautions.append(
            f"{which} the boundary by taking less land. To join up the parcels instead, limit the number of "
            "patches (MAX_PATCHES)."
        )
    return cautions


def _takes_less(first: Selection, point: Point) -> bool:
    plan = point.selection
    return plan.new_cost < LESS_LAND * first.new_cost and len(plan.parcels) < len(first.parcels)


def caption(problem: Problem, curve: Sequence[Point], point: Point, wording: Wording) -> str:
    if point is curve[0]:
        given_up = "The best for the aim" if point.is_proven else "The best found for the aim"
    else:
        given_up = price(problem, curve[0].selection, point, wording)
    figures = wording.length(point.selection.boundary or 0), patches(point.selection)
    return f"{given_up}: " + ", ".join(figure.replace(" ", "\N{NO-BREAK SPACE}") for figure in figures)


def price(problem: Problem, first: Selection, point: Point, wording: Wording) -> str:
    """What a plan gives up against the first."""
    loss = abs(getattr(point.selection, problem.aim.measure) - getattr(first, problem.aim.measure))
    if problem.aim.credits_progress:
        return f"{points(1 - share_met(problem, loss))} less of the targets"
    if not problem.aim.requires_all:
        return f"{rough(loss)} less in score" if has_weights(problem) else f"{wording.count(loss)} fewer"
    if not problem.has_costs:
        return f"{count(loss, 'parcel')} more"
    spending = "new spending" if problem.is_locked_in.any() else "cost"
    return (
        f"{100 * loss / first.new_cost:.2g}% more {spending}"
        if 0 < loss < 0.99 * first.new_cost
        else f"{number(loss)} more in {spending}"
    )


def saving(first: Selection, point: Point) -> str:
    return f"{rough(float(f'{100 * (1 - (point.selection.boundary or 0) / (first.boundary or 1)):.2g}'))}%"


def merit(problem: Problem, selection: Selection) -> float:
    """The aim's measure, as `merit_name` calls it."""
    if problem.aim.credits_progress:
        return 100 * share_met(problem, selection.relative_shortfall)
    return selection.new_cost if problem.aim.requires_all else selection.score


def merit_name(problem: Problem, wording: Wording) -> str:
    return SHARE_MET if problem.aim.credits_progress else measure(problem, wording)
