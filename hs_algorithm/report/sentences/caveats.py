"""What qualifies an answer, and what to try next."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...messages import tr, trn
from ...solver.problem.checks import area_unit
from ...solver.problem.coverage import Coverage
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection, selection_of
from ..wording import PLAIN, Wording, paragraph, parcels, telling_apart
from .aims import aim_words
from .terms import has_targets, is_expected, locked_on_top, unpreferred

FEW_TARGETS = 0.5  # below this share of targets met, a minimum set is likely the better question
LEEWAY = 0.02  # of the new spending: little to a buyer, and usually enough to swap some parcels
LEFT_OVER = 0.02  # of the money to spend: less is just what whole parcels leave
SLIGHT_WEIGHT = 0.001  # the weighted boundary's share of the value, below which it hardly moves a parcel
SLIGHT_COST = 0.01  # of the weighted boundary that it moves, below which the spending hardly counts
NEARLY_ALL = 0.9  # of the available parcels


def cautions(problem: Problem, result: Result, wording: Wording = PLAIN) -> list[str]:
    return [*cut_short([result]), *doubts(problem, result, wording)]


def doubts(problem: Problem, result: Result, wording: Wording) -> list[str]:
    """About the plan, and not about the search."""
    if problem.zones:  # the others reason from single parcels
        return list(filter(None, [_few_targets(problem, result.best, wording)]))
    why_empty = _nothing_affordable(problem, wording) or _no_room_for_a_patch(problem, result)
    found = [
        why_empty or _fewer_parcels(problem, result),
        _few_targets(problem, result.best, wording),
        _left_over(problem, unpreferred(result), wording),
        _weight_out_of_scale(problem, unpreferred(result)),
    ]
    return list(filter(None, found))


def cut_short(results: Sequence[Result | None]) -> list[str]:
    """A caution if any search was stopped by the clock or the user."""
    stopped = [each for each in results if each and each.stopped_by in ("time_limit", "cancel")]
    if not stopped:
        return []
    if stopped[-1].stopped_by == "cancel":
        cause = tr("The search was cancelled, so repeating it may give another result.")
    else:
        cause = tr("The search reached its time limit, so repeating it may give another result.")
    if all(each.proven_optimal for each in stopped):
        return [paragraph(cause, tr("It would be no better, since the proof was complete."))]
    return [paragraph(cause, tr("A longer one may find a better plan or, by the default method, a proof."))]


def alternatives_found(
    result: Result,
    asked: int,
    problem: Problem,
    tolerance: float = 0.0,
    on_new: bool = False,
    wording: Wording = PLAIN,
) -> str:
    """Costs rarely tie, so with costs and no alternative it says what to try instead of `tolerance`."""
    found, is_all = len(result.alternatives), result.no_more_alternatives
    if not found and not asked:
        return ""
    if not found:
        if problem.prefer:
            advice = tr("A larger allowance (ALLOWANCE) leaves room for some.")
        else:
            advice = _tolerance_to_try(problem, result.best, tolerance, on_new, wording)
        if is_all:
            return paragraph(tr("No alternative exists with these settings."), advice)
        return paragraph(tr("No alternative was found, though some may exist."), advice)
    order = tr("All are within the allowance, and the most preferred come first.") if problem.prefer else ""
    if found >= asked:
        return paragraph(
            trn("{count:,} alternative was found.", "{count:,} alternatives were found.", found), order
        )
    some = trn(
        "{count:,} of the {asked:,} alternatives asked for was found.",
        "{count:,} of the {asked:,} alternatives asked for were found.",
        found,
        asked=asked,
    )
    return paragraph(
        some, order, tr("No more exist with these settings.") if is_all else tr("More may exist.")
    )


def tolerance_allows(
    problem: Problem, best: Selection, tolerance: float, on_new: bool, wording: Wording = PLAIN
) -> str:
    if not tolerance:
        return ""
    if problem.prefer:
        return tr(
            "The tolerance has no effect: with a preference, alternatives are those within the allowance."
        )
    loss = aim_words(problem, wording).difference(
        tolerance * _tolerance_base(problem, best, on_new), best.value
    )
    said = tr(
        "The tolerance of {tolerance:n} lets an alternative be worse by {loss}.",
        tolerance=tolerance,
        loss=loss,
    )
    if problem.is_locked_in.any() and not on_new and not problem.aim.credits_progress:
        return paragraph(said, tr("To measure it on what is new alone, turn on TOLERANCE_ON_NEW."))
    return said


def _gain_on_locks(problem: Problem, selection: Selection) -> float:
    """How far its value is from that of the locked-in parcels alone."""
    return abs(selection.value - selection_of(problem, problem.choices.cheapest).value)


def _tolerance_base(problem: Problem, best: Selection, on_new: bool) -> float:
    """What a tolerance is a share of."""
    return _gain_on_locks(problem, best) if on_new else abs(best.value)


def _tolerance_to_try(problem: Problem, best: Selection, used: float, on_new: bool, wording: Wording) -> str:
    base = _tolerance_base(problem, best, on_new)
    if _is_all_or_nothing(problem) and problem.phylogeny is None:
        step = problem.weight[problem.is_found & (problem.weight > 0)].min(initial=math.inf)
    else:
        step = LEEWAY * min(_gain_on_locks(problem, best), abs(best.value))
    if not problem.has_costs or not 0 < step < base:
        return ""
    least = max(step / base, 2 * used)
    digit = 10.0 ** math.floor(math.log10(least))
    tolerance = math.ceil(round(least / digit, 9)) * digit
    if tolerance >= 1:
        return ""
    return tr(
        "Try a tolerance (TOLERANCE) of {tolerance:n}, which lets an alternative be worse by {loss}.",
        tolerance=tolerance,
        loss=aim_words(problem, wording).difference(tolerance * base, best.value),
    )


def _is_all_or_nothing(problem: Problem) -> bool:
    """Whether a target may be missed, and then earns nothing."""
    return not (problem.aim.requires_all or problem.aim.credits_progress or is_expected(problem))


def _left_over(problem: Problem, best: Selection, wording: Wording) -> str:
    """Where what is left of the limits could still bring a species nearer to its target."""
    if not _is_all_or_nothing(problem) or problem.boundary_weight:
        return ""
    selected, (room, money) = problem.mask(best.parcels), problem.limits_left()
    left = money - best.new_cost
    if room <= (selected & ~problem.is_locked_in).sum() or left < LEFT_OVER * money:
        return ""
    is_open = ~selected & ~problem.is_locked_out & (problem.cost <= left)
    is_short = (problem.weight > 0) & (problem.lacking(problem.held(selected)) > 0)
    if not has_targets(problem) or not (problem.holdings.dot(is_short * 1.0)[is_open] > 0).any():
        return ""
    return paragraph(
        tr("{cost} of the budget is left over.", cost=wording.money(left))
        if 0 < left < math.inf
        else tr("Some parcels are left over."),
        tr(
            "A target counts for nothing here until all of it is met. To make progress count, run "
            '"Get closest to the targets within a budget" (hsreserve:minimumshortfall).'
        ),
    )


def _weight_out_of_scale(problem: Problem, best: Selection) -> str:
    fault = _fault_of_weight(problem, best) if problem.boundary_weight else ""
    remedy = tr("Change it, or prefer a compact reserve (PREFER) with an allowance, which needs no weight.")
    return fault and paragraph(fault, remedy)


def _fault_of_weight(problem: Problem, best: Selection) -> str:
    is_free = ~problem.is_locked_in & ~problem.is_locked_out
    if not is_free.any():
        return ""
    bought = problem.mask(best.parcels) & is_free
    coverage, taken, free = Coverage(problem, best.parcels), int(bought.sum()), int(is_free.sum())
    is_spare = coverage.unique.lengths == 0
    if taken == free and is_spare.any():
        return tr("The boundary weight is so large that every available parcel is selected.")
    is_nearly_all = taken >= NEARLY_ALL * free and is_spare[bought[coverage.positions]].mean() > 0.5
    if is_nearly_all or _cost_hardly_counts(problem, best):
        return tr(
            "The boundary weight is so large that little but the boundary counts: {taken:,} of the {free:,} "
            "available parcels are selected.",
            taken=taken,
            free=free,
        )
    if not bought.any():
        if problem.aim.requires_all or _is_complete(problem, best):
            return ""
        if problem.limits_left()[0] < 1 or problem.limits_left()[1] < _cheapest_useful(problem):
            return ""
        return tr("The boundary weight is so large that no parcel is worth its boundary.")
    if 0 < problem.boundary_weight * (best.boundary or 0.0) < SLIGHT_WEIGHT * _gain_on_locks(problem, best):
        return tr("The boundary weight is so small that it does little but break ties.")
    return ""


def _is_complete(problem: Problem, selection: Selection) -> bool:
    return not is_expected(problem) and selection.species_covered >= problem.covered(problem.available).sum()


def _cost_hardly_counts(problem: Problem, best: Selection) -> bool:
    moved = abs((best.boundary or 0.0) - (selection_of(problem, problem.choices.cheapest).boundary or 0.0))
    return problem.aim.requires_all and 0 < best.new_cost < SLIGHT_COST * problem.boundary_weight * moved


def _cheapest_useful(problem: Problem) -> float:
    useful = ~problem.is_locked_in & ~problem.is_locked_out & (problem.holdings.lengths > 0)
    return float(problem.cost[useful].min(initial=math.inf))


def _nothing_affordable(problem: Problem, wording: Wording) -> str:
    cheapest = _cheapest_useful(problem)
    if not problem.limits_left()[1] < cheapest < math.inf:
        return ""
    return tr(
        "The budget buys no parcel: the cheapest that holds anything costs {cost}.",
        cost=wording.money(cheapest),
    )


def _no_room_for_a_patch(problem: Problem, result: Result) -> str:
    """Why a plan with rules on patches adds no parcel, though one would help."""
    best = unpreferred(result)
    is_empty = len(best.parcels) == len(result.best.parcels) == problem.is_locked_in.sum()
    if (
        not problem.has_patch_rules
        or not is_empty
        or _is_complete(problem, best)
        or problem.limits_left()[0] < 1
    ):
        return ""
    least, most = problem.min_patch_size or 0.0, _most_land(problem)
    if most < least and not best.parcels:  # an existing reserve would add its own area
        written, unit = telling_apart(least, [most]), area_unit(least)
        return tr(
            "No parcel is selected: the limits and locks allow at most {most}, and a patch must have "
            "{least}. Lower the least patch area (MIN_PATCH_KM2), or allow more land.",
            most=written(most) + unit,
            least=written(least) + unit,
        )
    if result.proven_optimal:
        cause = tr("No parcel is added: nothing can be gained within the limits and the rules on patches.")
    else:
        cause = tr("No parcel is added: no gain was found within the limits and the rules on patches.")
    return paragraph(cause, tr("Raise a limit, or ease a rule."))


def _most_land(problem: Problem) -> float:
    """An area that no selection exceeds."""
    area, cost = problem.area[~problem.is_locked_out], problem.cost[~problem.is_locked_out]
    most = float(np.sort(area)[::-1][: problem.max_parcels].sum())
    if problem.budget is None:
        return most
    paid = np.flatnonzero((cost > 0) & (area > 0))
    paid = paid[np.argsort(cost[paid] / area[paid])]
    spent, got = (np.append(0.0, each[paid].cumsum()) for each in (cost, area))
    return min(most, float(area[cost == 0].sum() + np.interp(problem.budget, spent, got)))


def _fewer_parcels(problem: Problem, result: Result) -> str:
    best = result.best
    used = len(best.parcels) - (int(problem.is_locked_in.sum()) if locked_on_top(problem) else 0)
    if problem.max_parcels is None or used >= problem.max_parcels:
        return ""
    given_up = len(unpreferred(result).parcels) - len(best.parcels)
    has_rules = problem.boundary_weight or problem.prefer or problem.quotas or problem.has_patch_rules
    if _is_complete(problem, best):
        reason = tr("It already covers all that can be covered.")
    elif given_up > 0:
        reason = tr("The preference gave up {parcels}.", parcels=parcels(given_up))
    elif cut_short([result]) and not result.proven_optimal and not has_rules:
        reason = tr("The search was cut short.")
    else:
        reason = tr("No further parcel was found to improve it within the limits and rules.")
    uses = trn(
        "The selection uses {used:,} of the {count:,} parcel allowed.",
        "The selection uses {used:,} of the {count:,} parcels allowed.",
        problem.max_parcels,
        used=used,
    )
    return paragraph(uses, reason)


def _few_targets(problem: Problem, best: Selection, wording: Wording) -> str:
    is_few = best.species_covered < FEW_TARGETS * problem.covered(problem.available).sum()
    if not (_is_all_or_nothing(problem) and has_targets(problem) and is_few):
        return ""
    coverage = Coverage(problem, best.plan)
    short = listing(
        tr(
            "{name} ({held:n} of {target:n})",
            name=wording.name(problem.species[s]),
            held=coverage.held[s],
            target=coverage.target[s],
        )
        for s in np.flatnonzero(problem.is_found & ~coverage.covered).tolist()
    )
    return tr(
        "The limits let few targets be met. These fall short: {names}. To learn what meeting every target "
        'takes, run "Meet every target at the least cost" (hsreserve:minimumset).',
        names=short,
    )
