"""What is lost without a parcel of a plan, and how sure that is."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import listing
from ...messages import tr, trn
from ...solver.analysis.irreplaceability import Replacement
from ...solver.problem.problem import Problem
from ..wording import PLAIN, Wording, paragraph, parcels, span
from .aims import aim_words

MOST_NAMED = 10  # parcels, in one cell or sentence


def loss_name(problem: Problem, wording: Wording = PLAIN) -> str:
    """What `Replacement.loss` counts."""
    return aim_words(problem, wording).loss_name()


def stand_in_names(each: Replacement) -> str:
    named, more = listing(each.stand_ins[:MOST_NAMED]), (each.stand_in_count or 0) - MOST_NAMED
    return tr("{names} and {count:,} more", names=named, count=more) if more > 0 else named


def without_parcel(problem: Problem, each: Replacement, wording: Wording = PLAIN) -> str:
    if each.locked:
        return tr("It is locked in.")
    if each.needed:
        return tr("No plan exists without it.")
    if not each.possible:
        return tr("No plan without it was found, though one may exist.")
    stand_ins = tr("Stand-ins: {ids}.", ids=stand_in_names(each)) if each.stand_ins else ""
    return paragraph(_loss(problem, each, wording), stand_ins)


def _loss(problem: Problem, each: Replacement, wording: Wording) -> str:
    """Of a parcel without which a plan was found."""
    if not each.is_costly:
        return tr("It can be replaced at no loss.")
    measure = loss_name(problem, wording)
    return tr("{measure} without it: {loss}.", measure=measure, loss=loss_range(problem, each))


def loss_range(problem: Problem, each: Replacement) -> str:
    """From the least possible to what was found."""
    found = each.loss or 0
    return span(*map(aim_words(problem).loss, (min(max(each.least_loss or 0, 0), found), found)))


def by_loss(replacements: Sequence[Replacement]) -> list[Replacement]:
    """Those that are not locked in, the needed first and then from the greatest loss down."""
    free = [each for each in replacements if not each.locked]
    return sorted(free, key=lambda each: (not each.needed, -(math.inf if each.loss is None else each.loss)))


def kinds(replacements: Sequence[Replacement]) -> dict[str, list[Replacement]]:
    """Each parcel that is not locked in is of one kind. A stand-in is none: it may come at a loss."""
    free = by_loss(replacements)
    return {
        tr("Needed in every plan"): [each for each in free if each.needed],
        tr("No plan found without it"): [each for each in free if not each.needed and not each.possible],
        tr("Replacement found, at a loss"): [each for each in free if each.possible and each.is_costly],
        tr("Replaceable at no loss"): [each for each in free if not each.is_costly],
    }


def refusal_answer(replacements: Sequence[Replacement]) -> str:
    free = by_loss(replacements)
    if not free:
        return tr("The plan has no parcel to replace, other than any that are locked in.")
    needed, replaceable = sum(each.needed for each in free), sum(each.possible for each in free)
    if replaceable == len(free):
        said = trn(
            "The {count:,} chosen parcel can be replaced.",
            "Any one of the {count:,} chosen parcels can be replaced.",
            len(free),
        )
        costly = sum(each.is_costly for each in free)
        at_a_loss = tr("For {parcels}, the best replacement found brings a loss.", parcels=parcels(costly))
        return paragraph(said, at_a_loss if costly else "")
    return trn(
        "Of {chosen} chosen, {count:,} is proven to be needed in every plan.",
        "Of {chosen} chosen, {count:,} are proven to be needed in every plan.",
        needed,
        chosen=parcels(len(free)),
    )


def refusal_certainty(problem: Problem, replacements: Sequence[Replacement], wording: Wording = PLAIN) -> str:
    """How many parcels are of each kind, and what the loss of a replaceable one comes to at worst."""
    said = []
    for kind, own in kinds(replacements).items():
        named = trn("parcel {ids}", "parcels {ids}", len(own), ids=listing(each.parcel for each in own))
        if own:
            said.append(
                tr(
                    "{kind}: {parcels}.",
                    kind=kind,
                    parcels=named if len(own) <= MOST_NAMED else parcels(len(own)),
                )
            )
    if worst := next((each for each in by_loss(replacements) if each.possible and each.is_costly), None):
        said.append(tr("The greatest loss found is for parcel {parcel}.", parcel=worst.parcel))
        said.append(_loss(problem, worst, wording))
    return paragraph(*said)


def refusal_doubts(replacements: Sequence[Replacement]) -> list[str]:
    cautions = []
    if unproven := [each.parcel for each in replacements if not each.proven]:
        cautions.append(
            tr(
                "The loss is not proven for {parcels}: {ids}. Each lies between the least possible and what "
                "was found. A longer time limit may narrow that.",
                parcels=parcels(len(unproven)),
                ids=listing(unproven),
            )
        )
    if unseen := sum(each.stand_in_count is None for each in replacements):
        cautions.append(
            tr("There was no time to look for the stand-ins of {parcels}.", parcels=parcels(unseen))
        )
    return cautions


def refusal_remarks(problem: Problem, replacements: Sequence[Replacement]) -> list[str]:
    remarks = []
    if any(each.possible for each in replacements) and all(each.proven for each in replacements):
        remarks.append(tr("Each plan without one parcel is proven the best possible."))
    if any(len(each.stand_ins) < (each.stand_in_count or 0) for each in replacements):
        remarks.append(
            tr("The stand-ins are too many to list. All are counted, and the cheapest are listed.")
        )
    if any(each.loss is not None and each.loss < 0 for each in replacements):
        remarks.append(tr("A negative loss means that a better plan was found without the parcel."))
    if problem.prefer is not None:
        remarks.append(tr("Losses count from the best plan with no preference, and leave out the allowance."))
    return remarks
