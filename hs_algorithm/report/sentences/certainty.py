"""How much better than a plan any other could be."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...messages import percent_up, tr
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ..wording import PLAIN, Wording, paragraph
from .aims import AimWords, aim_words
from .preferences import preference_words
from .terms import unpreferred

CLOSE_GAP = 0.05  # of the bound: costs and maps are seldom known better, so up to here a gap is a strength
WIDEST_USEFUL_GAP = 3  # nobody expects a plan to cost four times the least, so such a bound says nothing


class Verdict(NamedTuple):
    grade: str  # "proven", "close" or "open"; empty for a plain statement
    label: str
    text: str


def verdict(problem: Problem, result: Result, wording: Wording = PLAIN) -> Verdict:
    text, gap = certainty(problem, result, wording), aim_gap(aim_words(problem, wording), result)
    if result.reference is None:
        return graded(result.proven_optimal, gap, text)
    preference = preference_words(problem, wording)
    own_gap = relative_gap(preference.measured(result.best), result.preferred_bound or 0.0)
    found = graded(result.proven_optimal, max(gap, own_gap), text)
    if gap < own_gap <= WIDEST_USEFUL_GAP and not result.proven_optimal:
        return found._replace(label=preference.within(percent_up(own_gap)))
    return found


def graded(is_proven: bool, gap: float, text: str) -> Verdict:
    if is_proven or not gap:
        return Verdict("proven", tr("Proven the best"), text)
    if gap <= CLOSE_GAP:
        return Verdict("close", tr("Within {gap} of the best possible", gap=percent_up(gap)), text)
    return Verdict("open", tr("Not proven"), text)


def relative_gap(reached: float, bound: float) -> float:
    if reached == bound:
        return 0.0
    return abs(reached - bound) / bound if 0 < bound < math.inf else math.inf


def aim_gap(aim: AimWords, result: Result) -> float:
    return relative_gap(aim.shown(unpreferred(result).value), aim.shown(aim.bound(result)))


def certainty(problem: Problem, result: Result, wording: Wording = PLAIN) -> str:
    aim = aim_words(problem, wording)
    if result.reference is not None:
        return paragraph(_of_preference(problem, result, wording), _of_reference(aim, result))
    if result.proven_optimal or not aim_gap(aim, result):
        return tr("No plan does better under the same limits and rules.")
    if room := room_left(aim, result):
        return tr("Under the same limits and rules, no plan can be better by more than {gain}.", gain=room)
    return tr(
        "This is the best plan found. The search found no useful bound on how much better one could be."
    )


def room_left(aim: AimWords, result: Result) -> str:
    """The most that could be gained, or nothing if the bound is of no use."""
    bound = aim.bound(result)
    if not math.isfinite(bound) or (
        aim.problem.aim.requires_all and aim_gap(aim, result) > WIDEST_USEFUL_GAP
    ):
        return ""
    return aim.difference(abs(bound - unpreferred(result).value), bound)


def _of_preference(problem: Problem, result: Result, wording: Wording) -> str:
    preference, bound = preference_words(problem, wording), result.preferred_bound or 0.0
    gap = relative_gap(preference.measured(result.best), bound)
    if result.proven_optimal or not gap:
        return preference.proven()
    if gap > WIDEST_USEFUL_GAP:
        return tr("The search found no useful bound on what the allowance could buy.")
    return preference.unproven(preference.measured(result.best), bound)


def _of_reference(aim: AimWords, result: Result) -> str:
    if result.proven_optimal or not aim_gap(aim, result):
        return tr("The allowance is measured from the best plan, which is proven.")
    if room := room_left(aim, result):
        return tr("The allowance is measured from a plan that is within {gain} of the best.", gain=room)
    return tr("The allowance is measured from the best plan found, which is not proven the best.")
