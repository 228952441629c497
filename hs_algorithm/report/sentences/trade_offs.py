"""What a preference bought and what the patch rules cost, against the plan without them."""

from __future__ import annotations

from ...messages import number, rough
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import Wording, count
from .shares import points, share_met
from .terms import has_weights, unpreferred


def trade_offs(problem: Problem, result: Result, unruled: Result | None, wording: Wording) -> list[str]:
    """unruled: the result of the same problem with no patch rule and no preference."""
    found = _allowance_bought(problem, result, wording), _rules_cost(problem, result, unruled, wording)
    return list(filter(None, found))


def _allowance_bought(problem: Problem, result: Result, wording: Wording) -> str:
    best, reference = result.best, result.reference
    if reference is None:
        return ""
    advice = ""
    if problem.prefer == "compact":
        before, after = reference.boundary or 0.0, best.boundary or 0.0
        gain = f"cut the boundary from {wording.length(before)} to {wording.length(after)}"
        if wording.length(before) == wording.length(after):
            gain, advice = "cut the boundary by too little to show", " An allowance of 0 avoids that loss."
        gain += f" ({patches(best)} instead of {reference.patches:,})" * (best.patches != reference.patches)
    else:
        before, after = reference.changes or 0, best.changes or 0
        gain = f"cut the changes from {before:,} to {after:,}"
    subject = (
        f"The allowance of {number(100 * problem.allowance)}%" if problem.allowance else "The preference"
    )
    if after >= before:
        return f"{subject} bought nothing: the best plan found without it was kept."
    loss = _loss(problem, reference, best, wording)
    return f"{subject} {gain}, for {loss}.{advice}" if loss else f"{subject} {gain}, at no loss."


def _rules_cost(problem: Problem, result: Result, unruled: Result | None, wording: Wording) -> str:
    if unruled is None:
        return ""
    ruled, free = unpreferred(result), unruled.best
    loss = _loss(problem, free, ruled, wording)
    if not loss:
        return "No better plan was found without the patch rules."
    which = "the best plan" if unruled.proven_optimal else "the best plan found"
    return f"The price of the patch rules is {loss}, against {which} without them, which has {patches(free)}."


def patches(selection: Selection) -> str:
    return count(selection.patches or 0, "patch", "patches")


def _loss(problem: Problem, better: Selection, worse: Selection, wording: Wording) -> str:
    """Empty if there is none, but for rounding."""
    loss = problem.aim.sign * (better.value - worse.value)
    if loss <= 1e-12 * abs(better.value):
        return ""
    if problem.boundary_weight:
        return f"a value worse by {rough(loss)}, with the weighted boundary"
    if problem.objective == "min_shortfall":
        return f"{points(1 - share_met(problem, loss))} less of the targets met on average"
    if problem.objective == "max_cover":
        return f"a score lower by {number(loss)}" if has_weights(problem) else f"{wording.count(loss)} fewer"
    if not problem.has_costs:
        return f"{count(loss, 'parcel')} more"
    share = f" ({rough(100 * loss / better.new_cost)}%)" if better.new_cost else ""
    return f"{number(loss)} more in {'new spending' if problem.is_locked_in.any() else 'cost'}{share}"
