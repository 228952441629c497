"""What a coverage curve shows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...messages import number
from ...solver.analysis.curve import Unmet
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, count
from .caveats import cut_short
from .plans import best_possible
from .shares import SHARE_MET, percent, points, share_met
from .terms import coverage, has_weights, locked_on_top


def curve_answer(
    problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str, wording: Wording = PLAIN
) -> str:
    span = curve_span(problem, limits, results, by, wording)
    return wording.titled(f"{span} {curve_certainty(problem, results, wording)}")


def curve_span(
    problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str, wording: Wording = PLAIN
) -> str:
    """From the first step of a coverage curve to the step at which it stops rising."""
    heights = [height(problem, result.best.value) for result in results]
    top = heights.index(max(heights))
    start, end = (step_name(problem, limits[step], by) for step in (0, top))
    first, last = results[0].best, results[top].best
    flat = ", and does not rise at later steps" if len(results) > 1 and not cut_short(results) else ""
    covering = f"covering {last.species_covered:,} of {wording.count(problem.species_total)}"
    if problem.aim.credits_progress:
        before, after = (percent(share_met(problem, each.relative_shortfall)) for each in (first, last))
        if top == 0:
            return f"The mean share of the targets that is met is {after} with {end}{flat}."
        return (
            f"The mean share of the targets that is met rises from {before} with {start}, up to {after} "
            f"with {end}, {covering}."
        )
    if top == 0:
        return f"Coverage is {coverage(problem, last, wording)} with {end}{flat}."
    if has_weights(problem):
        return (
            f"The score rises from {number(first.score)} with {start}, up to {number(last.score)} "
            f"with {end}, {covering}."
        )
    return (
        f"Coverage rises from {wording.count(first.species_covered)} with {start}, up "
        f"to {coverage(problem, last, wording)} with {end}."
    )


def curve_certainty(problem: Problem, results: Sequence[Result], wording: Wording = PLAIN) -> str:
    unproven = [each for each in results if not each.proven_optimal]
    if not unproven:
        return "Every step is proven the best possible."
    opening = f"Not proven the best: {len(unproven):,} of {count(len(results), 'step')}."
    gap = max(
        ceiling(problem, each) - height(problem, (each.reference or each.best).value) for each in unproven
    )
    if problem.prefer and gap <= 0:
        return f"{opening} Within the allowance, a plan may come closer to what you prefer."
    if problem.aim.credits_progress:
        gain = points(gap / 100, at_most=True)
    else:
        gain = (
            f"{number(gap)} in score"
            if has_weights(problem) or problem.boundary_weight
            else wording.count(gap)
        )
    return f"{opening} No step could gain more than {gain}{', before the allowance' * bool(problem.prefer)}."


def height(problem: Problem, value: float) -> float:
    """A value as the curve shows it, so that more is better: a shortfall becomes the percentage met."""
    return 100 * share_met(problem, value) if problem.aim.credits_progress else value


def ceiling(problem: Problem, result: Result) -> float:
    """The height of the bound."""
    is_a_score = not problem.aim.credits_progress and not problem.boundary_weight
    return best_possible(problem, result) if is_a_score else height(problem, result.bound)


def height_name(problem: Problem, wording: Wording) -> str:
    name = SHARE_MET if problem.aim.credits_progress else "Score" if has_weights(problem) else ""
    less = ", less the weighted boundary" if problem.boundary_weight else ""
    return f"{name or f'{wording.noun.capitalize()} covered'}{less}"


def unmet_steps(problem: Problem, unmet: Mapping[float, Unmet], by: str) -> list[str]:
    """A caution for the first steps of a curve, if they have no plan. The reason is that of the last."""
    if not unmet:
        return []
    last = step_name(problem, max(unmet), by)
    steps = (
        f"The first step, with {last}, has"
        if len(unmet) == 1
        else f"The {len(unmet):,} steps up to {last} have"
    )
    return [f"{steps} no plan. {unmet[max(unmet)].reason}"]


def other_limit(problem: Problem, by: str) -> list[str]:
    """A caution if the steps of a curve share a second limit."""
    if by == "budget" and problem.max_parcels is not None:
        return [f"Every step is also limited to {step_name(problem, problem.max_parcels, 'parcels')}."]
    if by == "parcels" and problem.budget is not None:
        return [f"Every step is also limited to {step_name(problem, problem.budget, 'budget')}."]
    return []


def step_result(problem: Problem, limit: float, by: str, plan: Selection | None, wording: Wording) -> str:
    """For a legend."""
    achieved = wording.count(plan.species_covered) if plan else "No plan"
    if plan and problem.aim.credits_progress:
        achieved = f"{percent(share_met(problem, plan.relative_shortfall))} of the targets"
    return f"{achieved} with {step_name(problem, limit, by)}"


def step_name(problem: Problem, limit: float, by: str) -> str:
    if by == "budget":
        return f"a budget of {number(limit)}"
    return count(limit, "added parcel" if locked_on_top(problem) else "parcel")
