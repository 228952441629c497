"""What a coverage curve shows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...messages import tr, trn
from ...solver.analysis.curve import Unmet
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, paragraph, parcels
from .aims import aim_words
from .caveats import cut_short
from .certainty import Verdict, aim_gap, graded, room_left
from .terms import locked_on_top, unpreferred


def curve_answer(
    problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str, wording: Wording = PLAIN
) -> str:
    rise = curve_span(problem, limits, results, by, wording)
    return wording.titled(paragraph(rise, curve_verdict(problem, results, wording).text))


def curve_span(
    problem: Problem, limits: Sequence[float], results: Sequence[Result], by: str, wording: Wording = PLAIN
) -> str:
    """From the first step of a coverage curve to the step at which it stops rising."""
    aim = aim_words(problem, wording).plain()
    heights = [aim.shown(result.best.value) for result in results]
    top = heights.index(max(heights))
    start, end = (step_name(problem, limits[step], by, wording) for step in (0, top))
    first, last = (aim.quantity(aim.measured(results[step].best)) for step in (0, top))
    if first != last:
        return tr(
            "Coverage rises from {first} with {start}, up to {last} with {end}.",
            first=first,
            start=start,
            last=last,
            end=end,
        )
    is_flat = top == 0 and len(results) > 1 and not cut_short(results)
    flat = tr("It does not rise at later steps.") if is_flat else ""
    return paragraph(tr("Coverage is {first} with {start}.", first=first, start=start), flat)


def curve_verdict(problem: Problem, results: Sequence[Result], wording: Wording = PLAIN) -> Verdict:
    aim, unproven = aim_words(problem, wording), [each for each in results if not each.proven_optimal]
    if not unproven:
        return graded(True, 0, tr("Every step is proven the best possible."))
    opening = trn(
        "{count:,} step of {steps:,} is not proven the best.",
        "{count:,} steps of {steps:,} are not proven the best.",
        len(unproven),
        steps=len(results),
    )
    widest = max(unproven, key=lambda each: abs(aim.bound(each) - unpreferred(each).value))
    gap, room = max(aim_gap(aim, each) for each in unproven), room_left(aim, widest)
    text = paragraph(opening, tr("No step could gain more than {gain}.", gain=room) if room and gap else "")
    if problem.prefer:
        preferred = tr(
            "That is before the allowance, within which a plan may come closer to what you prefer."
        )
        return Verdict("", "", paragraph(text, preferred))
    return graded(False, gap, text)


def unmet_steps(problem: Problem, unmet: Mapping[float, Unmet], by: str) -> list[str]:
    """A caution for the first steps of a curve, if they have no plan. The reason is that of the last."""
    if not unmet:
        return []
    steps = trn(
        "The first step, with {limit}, has no plan.",
        "The {count:,} steps up to {limit} have no plan.",
        len(unmet),
        limit=step_name(problem, max(unmet), by),
    )
    return [paragraph(steps, unmet[max(unmet)].reason)]


def other_limit(problem: Problem, by: str, wording: Wording) -> list[str]:
    """A caution if the steps of a curve share a second limit."""
    limit, kind = (problem.max_parcels, "parcels") if by == "budget" else (problem.budget, "budget")
    if limit is None:
        return []
    return [tr("Every step is also limited to {limit}.", limit=step_name(problem, limit, kind, wording))]


def step_result(problem: Problem, limit: float, by: str, plan: Selection | None, wording: Wording) -> str:
    """For a legend."""
    aim, step = aim_words(problem, wording).plain(), step_name(problem, limit, by, wording)
    if plan is None:
        return tr("No plan with {limit}", limit=step)
    return tr("{reached} with {limit}", reached=aim.quantity(aim.measured(plan)), limit=step)


def step_name(problem: Problem, limit: float, by: str, wording: Wording = PLAIN) -> str:
    if by == "budget":
        return tr("a budget of {cost}", cost=wording.money(limit))
    if locked_on_top(problem):
        return trn("{count:n} added parcel", "{count:n} added parcels", limit)
    return parcels(limit)
