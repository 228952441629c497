"""How a given reserve compares with the best that the same means could buy."""

from __future__ import annotations

from ...solver.analysis.assessment import Assessment
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, number
from .plans import best_possible, reserve_covers
from .terms import has_weights


def evaluation_answer(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> str:
    covers = reserve_covers(problem, assessment.selection, wording)
    return wording.titled(" ".join([covers, *comparisons(problem, assessment, wording)]))


def rivals(problem: Problem, assessment: Assessment) -> dict[str, Result]:
    """The rivals by their means, without those that the locks hold to the reserve's own parcels."""
    own = assessment.selection.parcels
    is_fixed = problem.is_locked_in[problem.mask(own)].all() and bool(own)
    both = {"same number of parcels": assessment.same_count, "same money": assessment.same_cost}
    return {
        means: each for means, each in both.items() if each and not (is_fixed and each.best.parcels == own)
    }


def comparisons(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> list[str]:
    """How much more the same number of parcels, and the same money, could cover."""
    return [
        _comparison(problem, assessment.selection, f"the {means}", rival, wording)
        for means, rival in rivals(problem, assessment).items()
    ]


def _comparison(problem: Problem, reserve: Selection, means: str, rival: Result, wording: Wording) -> str:
    verb, counted = ("score", number) if has_weights(problem) else ("cover", wording.count)
    gain, bound = rival.best.score - reserve.score, best_possible(problem, rival)
    if gain > 0:
        sure = "which is proven the most" if rival.proven_optimal else f"and at the very most {number(bound)}"
        return f"With {means} you could {verb} {counted(rival.best.score)} ({number(gain)} more), {sure}."
    locks = " that keeps to the locks" if problem.is_locked_in.any() or problem.is_locked_out.any() else ""
    if rival.proven_optimal:
        return f"No selection{locks} with {means} {verb}s more."
    return f"No better selection{locks} was found with {means}, but one might {verb} up to {counted(bound)}."
