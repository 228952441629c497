"""What a plan achieves, and how much better any other could be."""

from __future__ import annotations

import math

from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, count, number
from .terms import coverage, has_weights, locked_cost, locked_on_top

UNPROVEN = "This is the best found, but it is not proven the best"


def answer(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    return wording.titled(
        f"{achievement(problem, result.best, wording)} {certainty(problem, result, wording)}"
    )


def achievement(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What a solution of the problem covers. It leads with what is still to be bought."""
    locked = int(problem.is_locked_in.sum())
    if not locked:
        return reserve_covers(problem, selection, wording)
    new, covered = (
        problem.mask(selection.parcels) & ~problem.is_locked_in,
        coverage(problem, selection, wording),
    )
    if not new.any():
        return f"With no new parcel, the {locked:,} locked in {_cover(locked)} {covered}."
    subject = _parcels(problem, int(new.sum()), math.fsum(problem.cost[new]), "new parcel")
    return f"{subject} and the {locked:,} locked in together cover {covered}."


def reserve_covers(problem: Problem, selection: Selection, wording: Wording = PLAIN) -> str:
    """What any parcels cover, whether or not they keep to the locks."""
    size = len(selection.parcels)
    return (
        f"{_parcels(problem, size, selection.cost)} {_cover(size)} {coverage(problem, selection, wording)}."
    )


def certainty(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    """How much better any selection could be."""
    if problem.objective == "min_set":
        return _minimum_set_certainty(problem, result)
    weighted, others = has_weights(problem), _others(problem)
    if result.proven_optimal:
        return f"No {others} {'scores higher' if weighted else 'covers more'}."
    bound = best_possible(problem, result)
    gap = bound - result.best.score
    if weighted:
        limit = f"scores above {number(bound)}, a gain of at most {number(gap)}"
    else:
        limit = f"covers more than {number(bound)}, a gain of at most {wording.count(gap)}"
    return f"{UNPROVEN}: no {others} {limit}."


def best_possible(problem: Problem, result: Result) -> float:
    """The bound on the score, which is never above what all available parcels score together."""
    bound = min(result.bound, math.fsum(problem.weight[problem.covered(problem.available)]))
    return bound if has_weights(problem) else math.floor(bound + 1e-6)


def _cover(parcels: int) -> str:
    return "covers" if parcels == 1 else "cover"


def _parcels(problem: Problem, size: int, cost: float, noun: str = "parcel") -> str:
    return count(size, noun) + (f" costing {number(cost)}" if problem.has_costs and size else "")


def _others(problem: Problem) -> str:
    """The selections that a claim of optimality is about."""
    has_locked_in = problem.is_locked_in.any()
    is_addition = locked_on_top(problem) or (has_locked_in and problem.objective == "min_set")
    words = ["addition" if is_addition else "selection"]
    if problem.max_parcels is not None:
        words.append(f"of {problem.max_parcels:,}")
    if problem.budget is not None:
        words.append(f"within the budget of {number(problem.budget)}")
        if not is_addition and locked_cost(problem):
            words.append(f"({number(locked_cost(problem))} of it locked in)")
    if problem.is_locked_out.any() or (has_locked_in and not is_addition):
        words.append("that keeps to the locks")
    return " ".join(words)


def _minimum_set_certainty(problem: Problem, result: Result) -> str:
    """The gap is a share of the new spending: money that is already spent can't be saved."""
    if result.proven_optimal:
        return f"No {'cheaper' if problem.has_costs else 'smaller'} {_others(problem)} covers as many."
    cost, least = result.best.cost - locked_cost(problem), result.bound - locked_cost(problem)
    if least <= 1e-6 * cost:
        return f"{UNPROVEN}: the search did not find out how much might be saved."
    if problem.has_costs:
        limit = f"costs at least {number(least)}, a saving of at most {_percent(cost - least, cost)}"
    else:
        least = math.ceil(least - 1e-6)
        limit = f"needs at least {count(least, 'parcel')}, a saving of at most {number(cost - least)}"
    return f"{UNPROVEN}: to cover as many, any {_others(problem)} {limit}."


def _percent(part: float, whole: float) -> str:
    """Rounded up, because it follows "at most"."""
    hundredths = math.ceil(10_000 * part / whole - 1e-9) if whole > 0 else 0
    return f"{max(hundredths, 1) / 100:g}%"
