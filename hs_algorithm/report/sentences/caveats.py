"""What qualifies an answer, and what to try next."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...messages import number, rough
from ...solver.problem.checks import area_unit
from ...solver.problem.coverage import Coverage
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection, selection_of
from ..wording import PLAIN, Wording, count, telling_apart
from .terms import gain_on_locks, has_targets, locked_on_top, unpreferred

FEW_TARGETS = 0.5  # below this share of targets met, a minimum set is likely the better question
LEEWAY = 0.02  # of the new spending: little to a buyer, and usually enough to swap some parcels
LEFT_OVER = 0.02  # of the money to spend: less is just what whole parcels leave
SLIGHT_WEIGHT = 0.001  # the weighted boundary's share of the value, below which it hardly moves a parcel
SLIGHT_COST = 0.01  # of the weighted boundary that it moves, below which the spending hardly counts
NEARLY_ALL = 0.9  # of the available parcels
PREFERENCES = {"compact": "the least boundary", "previous": "the fewest changes"}


def cautions(problem: Problem, result: Result, wording: Wording = PLAIN) -> list[str]:
    why_empty = _nothing_affordable(problem, wording) or _no_room_for_a_patch(problem, result)
    found = [
        *cut_short([result]),
        why_empty or _fewer_parcels(problem, result, wording),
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
    cause = "was cancelled" if stopped[-1].stopped_by == "cancel" else "reached its time limit"
    caution = f"The search {cause}, so repeating it may give another result."
    if all(each.proven_optimal for each in stopped):
        return [f"The search {cause} after the proof. Repeating it may give other, equally good selections."]
    return [f"{caution} A longer one may find a better selection or, by the default method, a proof."]


def alternatives_found(
    result: Result, asked: int, problem: Problem, tolerance: float = 0.0, on_new: bool = False
) -> str:
    """Costs rarely tie, so with costs and no alternative it says what to try instead of `tolerance`."""
    found = len(result.alternatives)
    if not found and not asked:
        return ""
    if not found:
        advice = _tolerance_to_try(problem, result.best, tolerance, on_new) if problem.has_costs else ""
        advice = " A larger allowance (ALLOWANCE) leaves room for some." if problem.prefer else advice
        if result.no_more_alternatives:
            return f"No alternative exists with these settings.{advice}"
        return f"No alternative was found, though some may exist.{advice}"
    were = "was" if found == 1 else "were"
    order = f" within the allowance, those with {PREFERENCES[problem.prefer]} first" if problem.prefer else ""
    if found >= asked:
        return f"{count(found, 'alternative')} {were} found{order}."
    rest = "No more exist with these settings." if result.no_more_alternatives else "More may exist."
    return f"{found:,} of the {asked:,} alternatives asked for {were} found{order}. {rest}"


def tolerance_allows(problem: Problem, best: Selection, tolerance: float, on_new: bool) -> str:
    if not tolerance:
        return ""
    if problem.prefer:
        return "The tolerance has no effect: with a preference, alternatives are those within the allowance."
    allows = _allowed(problem, best, tolerance * _tolerance_base(problem, best, on_new))
    has_old_part = problem.is_locked_in.any() and not on_new and not problem.aim.credits_progress
    remedy = " To measure it on what is new alone, turn on TOLERANCE_ON_NEW." if has_old_part else ""
    return f"The tolerance of {number(tolerance)} allows an alternative {allows}.{remedy}"


def _tolerance_base(problem: Problem, best: Selection, on_new: bool) -> float:
    """What a tolerance is a share of."""
    return gain_on_locks(problem, best) if on_new else abs(best.value)


def _allowed(problem: Problem, best: Selection, loss: float) -> str:
    if problem.objective == "max_cover":
        return f"a score lower by {rough(loss)}"
    if problem.objective == "min_shortfall":
        return f"{rough(loss)} more in relative shortfall"
    share = f", or {rough(100 * loss / best.new_cost)}% of the new spending" if best.new_cost else ""
    return f"{rough(loss)} more in cost{share}"


def _tolerance_to_try(problem: Problem, best: Selection, used: float, on_new: bool) -> str:
    base = _tolerance_base(problem, best, on_new)
    if problem.objective == "max_cover":
        step = problem.weight[problem.is_found & (problem.weight > 0)].min(initial=math.inf)
    else:
        step = LEEWAY * min(gain_on_locks(problem, best), abs(best.value))
    if not 0 < step < base:
        return ""
    least = max(step / base, 2 * used)
    digit = 10.0 ** math.floor(math.log10(least))
    tolerance = math.ceil(round(least / digit, 9)) * digit
    if tolerance >= 1:
        return ""
    allows = _allowed(problem, best, tolerance * base)
    return f" Try a tolerance (TOLERANCE) of {number(tolerance)}, which allows {allows}."


def _left_over(problem: Problem, best: Selection, wording: Wording) -> str:
    """Where what is left of the limits could still bring a species nearer to its target."""
    if problem.objective != "max_cover" or problem.boundary_weight:
        return ""
    selected, (parcels, money) = problem.mask(best.parcels), problem.limits_left()
    left = money - best.new_cost
    if parcels <= (selected & ~problem.is_locked_in).sum() or left < LEFT_OVER * money:
        return ""
    is_open = ~selected & ~problem.is_locked_out & (problem.cost <= left)
    is_short = (problem.weight > 0) & (problem.lacking(problem.held(selected)) > 0)
    if not has_targets(problem) or not (problem.holdings.dot(is_short * 1.0)[is_open] > 0).any():
        return ""
    unspent = f"{rough(left)} of the budget is" if 0 < left < math.inf else "Some parcels are"
    return (
        f"{unspent} left over, since a {wording.singular} scores nothing here until its whole target is met. "
        'To make progress count, run "Get closest to the targets within a budget" '
        "(hsreserve:minimumshortfall)."
    )


def _weight_out_of_scale(problem: Problem, best: Selection) -> str:
    weight, is_free = problem.boundary_weight, ~problem.is_locked_in & ~problem.is_locked_out
    if not weight or not is_free.any():
        return ""
    bought = problem.mask(best.parcels) & is_free
    subject = f"The boundary weight of {number(weight)}"
    remedy = "weight, or prefer a compact reserve (PREFER) with an allowance, which needs no weight."
    coverage, taken, free = Coverage(problem, best.parcels), int(bought.sum()), int(is_free.sum())
    is_spare = coverage.unique.lengths == 0
    if taken == free and is_spare.any():
        return f"{subject} is so large that every available parcel is selected. Use a smaller {remedy}"
    is_nearly_all = taken >= NEARLY_ALL * free and is_spare[bought[coverage.positions]].mean() > 0.5
    if is_nearly_all or _cost_hardly_counts(problem, best):
        return (
            f"{subject} is so large that little but the boundary counts: {taken:,} of the {free:,} available "
            f"parcels are selected. Use a smaller {remedy}"
        )
    if not bought.any():
        if problem.aim.requires_all or best.species_covered >= problem.covered(problem.available).sum():
            return ""
        if problem.limits_left()[0] < 1 or problem.limits_left()[1] < _cheapest_useful(problem):
            return ""
        return f"{subject} is so large that no parcel is worth its boundary. Use a smaller {remedy}"
    if 0 < weight * (best.boundary or 0.0) < SLIGHT_WEIGHT * gain_on_locks(problem, best):
        return f"{subject} is so small that it does little but break ties. Use a larger {remedy}"
    return ""


def _cost_hardly_counts(problem: Problem, best: Selection) -> bool:
    moved = abs((best.boundary or 0.0) - (selection_of(problem, problem.is_locked_in).boundary or 0.0))
    return problem.aim.requires_all and 0 < best.new_cost < SLIGHT_COST * problem.boundary_weight * moved


def _cheapest_useful(problem: Problem) -> float:
    useful = ~problem.is_locked_in & ~problem.is_locked_out & (problem.holdings.lengths > 0)
    return float(problem.cost[useful].min(initial=math.inf))


def _nothing_affordable(problem: Problem, wording: Wording) -> str:
    cheapest = _cheapest_useful(problem)
    if not problem.limits_left()[1] < cheapest < math.inf:
        return ""
    return f"The budget buys no parcel: the cheapest with a {wording.singular} costs {number(cheapest)}."


def _no_room_for_a_patch(problem: Problem, result: Result) -> str:
    """Why a plan with rules on patches adds no parcel, though one would help."""
    best = unpreferred(result)
    is_empty = len(best.parcels) == len(result.best.parcels) == problem.is_locked_in.sum()
    is_complete = best.species_covered == problem.covered(problem.available).sum()
    if not problem.has_patch_rules or not is_empty or is_complete or problem.limits_left()[0] < 1:
        return ""
    opening = f"No {'new ' * bool(best.parcels)}parcel is selected"
    least, (most, means) = problem.min_patch_size or 0.0, _most_land(problem)
    if most < least and not best.parcels:  # an existing reserve would add its own area
        written, unit = telling_apart(least, [most]), area_unit(least)
        return (
            f"{opening}: {means} at most {written(most)}{unit}, and a patch must have {number(least)}{unit}. "
            "Lower the least patch area (MIN_PATCH_KM2), or allow more land."
        )
    return (
        f"{opening}: nothing {'can be' if result.proven_optimal else 'was found to be'} gained within the "
        "limits and the rules on patches. Raise a limit, or ease a rule."
    )


def _most_land(problem: Problem) -> tuple[float, str]:
    """An area that no selection exceeds, and what keeps it so."""
    area, cost = problem.area[~problem.is_locked_out], problem.cost[~problem.is_locked_out]
    ceilings = [(float(area.sum()), "the available parcels have")]
    if problem.max_parcels is not None:
        largest = float(np.sort(area)[-problem.max_parcels :].sum())
        ceilings.append((largest, f"the limit of {count(problem.max_parcels, 'parcel')} allows"))
    if problem.budget is not None:
        paid = np.flatnonzero((cost > 0) & (area > 0))
        paid = paid[np.argsort(cost[paid] / area[paid])]
        spent, got = (np.append(0.0, each[paid].cumsum()) for each in (cost, area))
        ceilings.append(
            (float(area[cost == 0].sum() + np.interp(problem.budget, spent, got)), "the budget buys")
        )
    return min(ceilings, key=lambda ceiling: ceiling[0])


def _fewer_parcels(problem: Problem, result: Result, wording: Wording) -> str:
    best = result.best
    used = len(best.parcels) - (int(problem.is_locked_in.sum()) if locked_on_top(problem) else 0)
    if problem.max_parcels is None or used >= problem.max_parcels:
        return ""
    given_up = len(unpreferred(result).parcels) - len(best.parcels)
    has_rules = problem.boundary_weight or problem.prefer or problem.quotas or problem.has_patch_rules
    is_cut_short = cut_short([result]) and not result.proven_optimal
    if best.species_covered == problem.covered(problem.available).sum():
        reason = f"it already covers every {wording.singular} that can be covered"
    elif problem.prefer and given_up > 0:
        cause = "allowance" if problem.allowance else "preference"
        reason = f"the {cause} gave up {count(given_up, 'parcel')} for {PREFERENCES[problem.prefer]}"
    elif is_cut_short and not has_rules:
        reason = "the search was cut short"
    else:
        within = "" if problem.budget is None else " within the budget"
        reason = f"no further parcel{within} was found to {'improve it' if has_rules else 'add anything'}"
    return f"The selection uses {used:,} of the {count(problem.max_parcels, 'parcel')} allowed: {reason}."


def _few_targets(problem: Problem, best: Selection, wording: Wording) -> str:
    reachable = problem.covered(problem.available)
    if (
        problem.objective != "max_cover"
        or not has_targets(problem)
        or best.species_covered >= FEW_TARGETS * reachable.sum()
    ):
        return ""
    coverage = Coverage(problem, best.parcels)
    short = listing(
        f"{wording.name(problem.species[s])} ({number(coverage.held[s])} of {number(problem.target[s])})"
        for s in np.flatnonzero(problem.is_found & ~coverage.covered)
    )
    return (
        f"The limits let few targets be met. These {wording.noun} fall short: {short}. "
        'To learn what meeting every target takes, run "Smallest reserve covering all species".'
    )
