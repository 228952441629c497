"""How a given reserve compares with the best that the same means could buy."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...errors import listing
from ...messages import percent, tr
from ...solver.analysis.assessment import Assessment
from ...solver.problem.coverage import Coverage
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result
from ..wording import PLAIN, Wording, labelled, paragraph, parcels
from .aims import AimWords, aim_words
from .caveats import cut_short
from .certainty import aim_gap
from .plans import layout, reserve_covers
from .terms import has_targets, outline, unpreferred


def other_roles() -> dict[str, str]:
    """Of a parcel on which no met target depends."""
    return {
        "quota": tr("Fills a region's share or a limit"),
        "patches": tr("Holds a patch together"),
        "boundary": tr("Closes a gap"),
        "benefit": tr("Adds to the benefit"),
        "previous": tr("Is in the previous plan"),
    }


def evaluation_answer(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> str:
    said = paragraph(
        reserve_covers(problem, assessment.selection, wording),
        layout(problem, assessment.selection, wording),
        weighed_value(problem, assessment, wording),
        comparisons(problem, assessment, wording),
    )
    return wording.titled(said)


def weighed_value(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> str:
    """The sum behind the output VALUE. A weight that was meant for another aim must not pass unseen."""
    weight, reserve, aim = problem.boundary_weight, assessment.selection, aim_words(problem, wording).plain()
    if not weight:
        return ""
    said = tr(
        "The value (VALUE) of {value:n} is {measure}, with the weight of {weight:n} times the boundary of "
        "{length} counted against it.",
        value=reserve.value,
        measure=aim.quantity(aim.measured(reserve)),
        weight=weight,
        length=wording.length(reserve.boundary or 0.0),
    )
    as_cost = tr(
        "If the weight was meant for a least-cost plan, choose that aim (OBJECTIVE): the value is then "
        "{value:n}.",
        value=reserve.cost + weight * (reserve.boundary or 0.0),
    )
    return said if problem.aim.requires_all else paragraph(said, as_cost)


def evaluation_cautions(problem: Problem, assessment: Assessment) -> list[str]:
    return [*assessment.failures, *cut_short(list(rivals(problem, assessment).values()))]


def contributions(problem: Problem, assessment: Assessment) -> Iterator[str]:
    """What the parcels are there for."""
    if has_targets(problem):
        shares = Coverage(problem, assessment.selection.parcels).contribution
        yield tr(
            "On average the reserve meets {share} of a target, with {counting:,} of its {parcels}.",
            share=percent(shares.sum()),
            counting=(shares > 0).sum(),
            parcels=parcels(len(shares)),
        )
    kinds = {
        words: [parcel for parcel, own in assessment.roles.items() if own == role]
        for role, words in other_roles().items()
    }
    kinds[tr("Parcels that each add nothing to the others")] = idle(problem, assessment)
    yield from (
        tr("{kind} ({count:,}): {ids}.", kind=kind, count=len(own), ids=listing(own))
        for kind, own in kinds.items()
        if own
    )


def idle(problem: Problem, assessment: Assessment) -> list[Label]:
    """With targets most parcels could go, one at a time, though each adds to the amounts."""
    is_any = not has_targets(problem)
    return [parcel for parcel in assessment.idle if is_any or assessment.roles.get(parcel) == "nothing"]


def rivals(problem: Problem, assessment: Assessment) -> dict[str, Result]:
    """The rivals by their means, without those that the locks hold to the reserve's own parcels."""
    own = assessment.selection.plan
    is_fixed = problem.choices.is_fixed[problem.choices.mask(own)].all() and bool(own)
    both = {
        tr("With as many parcels"): assessment.same_count,
        tr("With the same money"): assessment.same_cost,
        tr("The cheapest that meets as much"): assessment.cheapest,
    }
    return {means: each for means, each in both.items() if each and not (is_fixed and each.best.plan == own)}


def comparisons(problem: Problem, assessment: Assessment, wording: Wording = PLAIN) -> str:
    """How much more the same number of parcels, and the same money, could cover."""
    value, saving = assessment.selection.value, _saving(problem, assessment, wording)
    if problem.aim.requires_all:  # the other rivals are then asked for the most species, with no weight
        problem = problem.replace(objective="max_cover", boundary_weight=0.0)
        value = assessment.selection.score
    aim = aim_words(problem, wording)
    said = [
        labelled(means, paragraph(*_comparison(aim, value, rival)))
        for means, rival in rivals(problem, assessment).items()
        if rival is not assessment.cheapest
    ]
    return paragraph(saving, *said)


def _saving(problem: Problem, assessment: Assessment, wording: Wording) -> str:
    rival, cost = assessment.cheapest, assessment.selection.cost
    if rival is None or not any(each is rival for each in rivals(problem, assessment).values()):
        return ""
    aim, found = aim_words(problem, wording).plain(), min(rival.best.cost, cost)
    if found < cost * (1 - 1e-12):
        said = tr(
            "A plan that meets as much of every target saves {saving}.",
            saving=aim.difference(cost - found, cost),
        )
    else:
        said = tr("No cheaper plan was found that meets as much of every target.")
    if rival.proven_optimal or rival.bound >= found:
        return paragraph(said, tr("That is proven the best."))
    more = aim.difference(found - max(rival.bound, 0), cost)
    return paragraph(said, tr("Another might gain up to {gain} on the best known.", gain=more))


def _comparison(aim: AimWords, value: float, rival: Result) -> Iterator[str]:
    best, bound, sign = unpreferred(rival), aim.bound(rival), aim.problem.aim.sign
    is_better = sign * (best.value - value) > 0
    if is_better:
        gain = aim.difference(abs(best.value - value), best.value)
        yield tr(
            "The best plan found reaches {reached}, a gain of {gain}.",
            reached=aim.quantity(best.value),
            gain=gain,
        )
    else:
        yield tr("No better plan was found.")
    lead = sign * (bound - (best.value if is_better else value))
    if rival.proven_optimal or not aim_gap(aim, rival) or lead <= 0:
        yield (
            tr("That is proven the best.") if is_better else tr("No better one exists under the same rules.")
        )
    elif math.isfinite(lead):
        yield tr("Another might gain up to {gain} on the best known.", gain=aim.difference(lead, bound))
    if best.plan != rival.best.plan:
        covered = aim.wording.count(rival.best.species_covered)
        yield tr("Within the allowance, the preferred plan covers {covered}.", covered=covered)
    if aim.problem.boundary_weight or aim.problem.prefer == "compact":
        yield tr("That plan has a boundary of {outline}.", outline=outline(rival.best, aim.wording))
