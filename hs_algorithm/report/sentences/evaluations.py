"""How a given reserve compares with the best that the same means could buy."""

from __future__ import annotations

from ...errors import listing
from ...messages import number, rough
from ...solver.analysis.assessment import Assessment
from ...solver.problem.coverage import Coverage
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, count
from .caveats import cut_short
from .plans import best_possible, layout, reserve_covers
from .shares import percent, share_met
from .terms import has_targets, has_weights, targets_reached, unpreferred
from .trade_offs import patches

OTHER_ROLES = {  # of a parcel on which no met target depends
    "quota": "Fills a region's share",
    "patches": "Holds a patch together",
    "boundary": "Closes a gap",
    "previous": "Is in the previous plan",
}


def evaluation_answer(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> str:
    covers = reserve_covers(problem, assessment.selection, wording)
    parts = [
        covers,
        layout(problem, assessment.selection, wording),
        weighed_value(problem, assessment.selection, wording),
        *comparisons(problem, assessment, wording),
    ]
    return wording.titled(" ".join(filter(None, parts)))


def weighed_value(problem: Problem, reserve: Selection, wording: Wording = PLAIN) -> str:
    """The sum behind the output VALUE. A weight that was meant for another aim must not pass unseen."""
    if not problem.boundary_weight:
        return ""
    boundary, own = reserve.boundary or 0.0, getattr(reserve, problem.aim.measure)
    term = f"the weight of {number(problem.boundary_weight)} times the boundary of {wording.length(boundary)}"
    spending = "a cost" if problem.has_costs else "a count of parcels"
    if problem.aim.requires_all:
        return f"Its value (VALUE) is {number(reserve.value)}: {spending} of {number(own)}, plus {term}."
    if problem.aim.credits_progress:
        parts = f"a relative shortfall of {number(own)}, plus {term}"
    else:
        parts = f"{f'a score of {number(own)}' if has_weights(problem) else wording.count(own)}, less {term}"
    as_cost = number(reserve.cost + problem.boundary_weight * boundary)
    return (
        f"Its value (VALUE) is {number(reserve.value)}: {parts}. If the weight was meant for a least-cost "
        f"plan, choose that aim (OBJECTIVE): {'cost' if problem.has_costs else 'parcels'} plus weighted "
        f"boundary is {as_cost}."
    )


def evaluation_cautions(problem: Problem, assessment: Assessment) -> list[str]:
    return [*assessment.failures, *cut_short(list(rivals(problem, assessment).values()))]


def contributions(problem: Problem, assessment: Assessment) -> list[str]:
    """What the parcels are there for. With targets, one that could go may still count toward them."""
    said, roles = [], assessment.roles
    if has_targets(problem):
        shares = Coverage(problem, assessment.selection.parcels).contribution
        said.append(
            f"On average the reserve meets {rough(100 * shares.sum())}% of a target, and "
            f"{int((shares > 0).sum()):,} of its {count(len(shares), 'parcel')} count toward that."
        )
    for role, words in OTHER_ROLES.items():
        if own := [parcel for parcel in roles if roles[parcel] == role]:
            said.append(f"{words} ({len(own):,}): {listing(own)}.")
    idle = [p for p in assessment.idle if not has_targets(problem) or roles.get(p) == "nothing"]
    if idle:
        said.append(f"Parcels that each add nothing to the others ({len(idle):,}): {listing(idle)}.")
    return said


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
    if problem.aim.requires_all:  # the rivals are then asked for the most species, with no weight
        said = comparisons(problem.replace(objective="max_cover", boundary_weight=0.0), assessment, wording)
        return said and [
            *said,
            'To learn if a cheaper plan exists, run "Smallest reserve covering all species".',
        ]
    return [
        _comparison(problem, assessment.selection, f"the {means}", rival, wording)
        for means, rival in rivals(problem, assessment).items()
    ]


def _comparison(problem: Problem, reserve: Selection, means: str, rival: Result, wording: Wording) -> str:
    best = unpreferred(rival)
    if problem.boundary_weight:
        said = _weighed(problem, reserve, means, rival, wording)
    elif problem.aim.credits_progress:
        said = _progress(problem, reserve, means, rival)
    else:
        said = _counted(problem, best.score - reserve.score, means, rival, wording)
    if best.parcels == rival.best.parcels:
        return said
    if problem.prefer == "compact":
        preferred = f"the most compact found has {_shape(rival.best, wording)}"
    else:
        preferred = f"the closest found to the previous plan makes {count(rival.best.changes or 0, 'change')}"
    return (
        f"{said} Within the allowance, {preferred}, and covers {wording.count(rival.best.species_covered)}."
    )


def _counted(problem: Problem, gain: float, means: str, rival: Result, wording: Wording) -> str:
    verb, counted = ("score", number) if has_weights(problem) else ("cover", wording.count)
    score, bound = unpreferred(rival).score, best_possible(problem, rival)
    is_proven = rival.proven_optimal or bound <= score
    if gain > 0:
        sure = "which is proven the most" if is_proven else f"and at the very most {number(bound)}"
        return f"With {means} you could {verb} {counted(score)} ({number(gain)} more), {sure}."
    if is_proven:
        return f"No selection{_keeping(problem)} with {means} {verb}s more."
    return (
        f"No better selection{_keeping(problem)} was found with {means}, "
        f"but one might {verb} up to {counted(bound)}."
    )


def _progress(problem: Problem, reserve: Selection, means: str, rival: Result) -> str:
    best, most = unpreferred(rival), percent(share_met(problem, rival.bound))
    is_proven = rival.proven_optimal or rival.bound >= best.value
    if best.value < reserve.value:
        return (
            f"With {means} you could meet {targets_reached(problem, best)} of each target on average, "
            f"against {targets_reached(problem, reserve)}, "
            f"{'which is proven the most' if is_proven else f'and at the very most {most}'}."
        )
    if is_proven:
        return f"No selection{_keeping(problem)} with {means} comes closer to the targets."
    return (
        f"No better selection{_keeping(problem)} was found with {means}, "
        f"but one might meet up to {most} of each target on average."
    )


def _weighed(problem: Problem, reserve: Selection, means: str, rival: Result, wording: Wording) -> str:
    """With a boundary weight, a better selection may cover less."""
    best = unpreferred(rival)
    beyond = "above" if problem.aim.sign > 0 else "below"
    sure = "proven the best" if rival.proven_optimal else f"none is {beyond} {number(rival.bound)}"
    if problem.aim.sign * (best.value - reserve.value) <= 0:
        return (
            f"With {means}, no selection{_keeping(problem)} was found that is better with its boundary "
            f"weighed in: the best has a value of {number(best.value)} ({sure})."
        )
    return (
        f"With {means} you could cover {wording.count(best.species_covered)} with {_shape(best, wording)}, "
        f"for a value of {number(best.value)} ({sure}) against the reserve's {number(reserve.value)}."
    )


def _keeping(problem: Problem) -> str:
    if problem.quotas or problem.has_patch_rules:
        return " that keeps to the rules"
    return " that keeps to the locks" if problem.is_locked_in.any() or problem.is_locked_out.any() else ""


def _shape(selection: Selection, wording: Wording) -> str:
    return f"{patches(selection)} and a boundary of {wording.length(selection.boundary or 0.0)}"
