"""What is lost without a parcel of a plan, and how sure that is."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import listing
from ...messages import number
from ...solver.analysis.irreplaceability import Replacement
from ...solver.problem.problem import Problem
from ..wording import PLAIN, Wording, count
from .terms import has_weights

MOST_NAMED = 10  # parcels, in one cell or sentence


def loss_name(problem: Problem, wording: Wording = PLAIN) -> str:
    """What `Replacement.loss` counts."""
    if problem.aim.requires_all:
        name = "Extra cost" if problem.has_costs else "Extra parcels"
    elif problem.aim.credits_progress:
        name = "Extra shortfall"
    else:
        name = "Score lost" if has_weights(problem) else f"{wording.noun.capitalize()} lost"
    return f"{name} (with the weighted boundary)" if problem.boundary_weight else name


def stand_in_names(each: Replacement) -> str:
    named, more = listing(each.stand_ins[:MOST_NAMED], MOST_NAMED), (each.stand_in_count or 0) - MOST_NAMED
    return f"{named} and {more:,} more" if more > 0 else named


def without_parcel(problem: Problem, each: Replacement, wording: Wording = PLAIN) -> str:
    if each.locked:
        return "It is locked in."
    if each.needed:
        return "No plan exists without it."
    if each.loss is None or each.least_loss is None:
        return "No plan without it was found, though one may exist."
    loss = _loss(problem, each, wording)
    return f"{loss} Stand-ins: {stand_in_names(each)}." if each.stand_ins else loss


def _loss(problem: Problem, each: Replacement, wording: Wording) -> str:
    """Of a parcel without which a plan was found."""
    loss, least, name = each.loss or 0, each.least_loss or 0, loss_name(problem, wording)
    if loss <= 0:
        return "It can be replaced at no loss."
    if each.proven:
        return f"{name} without it: {number(loss)}."
    floor = f"at least {number(least)}" if least > 0 else "perhaps none"
    return f"{name} without it: at most {number(loss)}, and {floor}."


def refusal_answer(replacements: Sequence[Replacement]) -> str:
    """The parcels in three kinds: needed, with a stand-in, and the rest."""
    free = [each for each in replacements if not each.locked]
    if not free:
        return "The plan has no parcel to replace, other than any that are locked in."
    needed = sum(each.needed for each in free)
    swapped = sum(bool(each.stand_ins) for each in free)
    unknown = sum(not (each.needed or each.possible) for each in free)
    rest = len(free) - needed - swapped - unknown
    is_known = all(each.stand_in_count is not None for each in free)
    verb = ("are" if needed > 1 else "is") + " known to be" * bool(unknown)
    kinds = [
        f"{_or_none(needed)} {verb} needed in every plan",
        f"{swapped:,} {'has' if swapped == 1 else 'have'} a stand-in" * bool(swapped),
        f"{rest:,} can be done without{' by other changes' * (is_known and bool(swapped))}" * bool(rest),
        f"{unknown:,} {'is' if unknown == 1 else 'are'} undecided" * bool(unknown),
    ]
    *first, last = filter(None, kinds)
    parcels = count(len(free), "new parcel" if len(free) < len(replacements) else "parcel")
    return f"Of the plan's {parcels}, {', '.join(first)}{' and ' * bool(first)}{last}."


def by_loss(replacements: Sequence[Replacement]) -> list[Replacement]:
    """Those that are not locked in, the needed first and then from the greatest loss down."""
    free = [each for each in replacements if not each.locked]
    return sorted(free, key=lambda each: (not each.needed, -(math.inf if each.loss is None else each.loss)))


def refusal_certainty(problem: Problem, replacements: Sequence[Replacement], wording: Wording = PLAIN) -> str:
    """Which parcels are needed, and what the loss of any other comes to at worst."""
    free = by_loss(replacements)
    costly = [each for each in free if each.is_costly]
    if not costly:
        return "Any one parcel that is not locked in can be replaced without a loss." * bool(free)
    parts = []
    if needed := [each.parcel for each in costly if each.needed]:
        parts.append(f"Every plan needs {'parcel' if len(needed) == 1 else 'parcels'} {listing(needed)}.")
    named = f"{len(costly):,} of {len(free):,}"
    if len(needed) < len(costly) <= MOST_NAMED:
        named += f" ({listing(each.parcel for each in costly)})"
    sure = sum(each.needed or (each.least_loss or 0) > 0 for each in costly)
    if sure == len(costly):
        parts.append(f"Parcels that can't be replaced without a loss: {named}.")
    else:
        parts.append(f"Parcels for which no replacement without a loss was found: {named}.")
        parts.append(f"Some loss is certain for {_or_none(sure)} of them.")
    if worst := next((each for each in costly if each.possible), None):
        parts.append(
            f"The greatest loss found is for parcel {worst.parcel}. {_loss(problem, worst, wording)}"
        )
    return " ".join(parts)


def refusal_doubts(replacements: Sequence[Replacement]) -> list[str]:
    cautions = []
    if unproven := [each.parcel for each in replacements if not each.proven]:
        named = f": {listing(unproven)}" if len(unproven) <= MOST_NAMED else ""
        cautions.append(
            f"The loss is not proven for {count(len(unproven), 'parcel')}{named}. Each lies "
            "between the least possible and what was found. A longer time limit may narrow that."
        )
    if unseen := sum(each.stand_in_count is None for each in replacements):
        cautions.append(f"There was no time to look for the stand-ins of {count(unseen, 'parcel')}.")
    return cautions


def refusal_remarks(problem: Problem, replacements: Sequence[Replacement]) -> list[str]:
    remarks = []
    if any(each.possible for each in replacements) and all(each.proven for each in replacements):
        remarks.append("Each plan without one parcel is proven the best possible.")
    if any(len(each.stand_ins) < (each.stand_in_count or 0) for each in replacements):
        remarks.append("The stand-ins are too many to list. All are counted, and the cheapest are listed.")
    if any(each.loss is not None and each.loss < 0 for each in replacements):
        remarks.append("A negative loss means that a better plan was found without the parcel.")
    if problem.prefer is not None:
        remarks.append("Losses count from the best plan with no preference, and leave out the allowance.")
    return remarks


def _or_none(amount: int) -> str:
    return f"{amount:,}" if amount else "none"
