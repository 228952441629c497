"""What a coverage curve shows."""

from __future__ import annotations

from collections.abc import Sequence

from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ..wording import PLAIN, Wording, count, number
from .caveats import cut_short
from .plans import best_possible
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
    top = next(step for step, result in enumerate(results) if result.best.score >= results[-1].best.score)
    start, end = (step_name(problem, limits[step], by) for step in (0, top))
    first, last = results[0].best, results[top].best
    if top == 0:
        flat = ", and does not rise at later steps" if len(results) > 1 and not cut_short(results) else ""
        return f"Coverage is {coverage(problem, last, wording)} with {end}{flat}."
    if has_weights(problem):
        return (
            f"The score rises from {number(first.score)} with {start}, up to {number(last.score)} "
            f"with {end}, covering {last.species_covered:,} of {wording.count(problem.species_total)}."
        )
    return (
        f"Coverage rises from {wording.count(first.species_covered)} with {start}, up "
        f"to {coverage(problem, last, wording)} with {end}."
    )


def curve_certainty(problem: Problem, results: Sequence[Result], wording: Wording = PLAIN) -> str:
    gaps = [best_possible(problem, each) - each.best.score for each in results if not each.proven_optimal]
    if not gaps:
        return "Every step is proven the best possible."
    gain = f"{number(max(gaps))} in score" if has_weights(problem) else wording.count(max(gaps))
    return (
        f"Not proven the best: {len(gaps):,} of {count(len(results), 'step')}. "
        f"No step could gain more than {gain}."
    )


def other_limit(problem: Problem, by: str) -> list[str]:
    """A caution if the steps of a curve share a second limit."""
    if by == "budget" and problem.max_parcels is not None:
        return [f"Every step is also limited to {step_name(problem, problem.max_parcels, 'parcels')}."]
    if by == "parcels" and problem.budget is not None:
        return [f"Every step is also limited to {step_name(problem, problem.budget, 'budget')}."]
    return []


def step_name(problem: Problem, limit: float, by: str) -> str:
    if by == "budget":
        return f"a budget of {number(limit)}"
    return count(limit, "added parcel" if locked_on_top(problem) else "parcel")
