"""What qualifies an answer, and what to try next."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...errors import listing
from ...solver.problem.coverage import Coverage
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import PLAIN, Wording, count, number, rough
from .terms import has_targets, locked_cost, locked_on_top

FEW_TARGETS = 0.5  # below this share of targets met, a minimum set is likely the better question
LEEWAY = 0.02  # of the new spending: little to a buyer, and usually enough to swap some parcels


def cautions(problem: Problem, result: Result, wording: Wording = PLAIN) -> list[str]:
    found = [
        *cut_short([result]),
        _nothing_affordable(problem, wording),
        _fewer_parcels(problem, result, wording),
        _few_targets(problem, result.best, wording),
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


def alternatives_found(result: Result, asked: int, problem: Problem, tolerance: float = 0.0) -> str:
    """Costs rarely tie, so with costs and no alternative it says what to try instead of `tolerance`."""
    found = len(result.alternatives)
    if not found and not asked:
        return ""
    if not found:
        advice = _tolerance_to_try(problem, result.best, tolerance) if problem.has_costs else ""
        if result.no_more_alternatives:
            return f"No alternative exists with these settings.{advice}"
        return f"No alternative was found, though some may exist.{advice}"
    were = "was" if found == 1 else "were"
    if found >= asked:
        return f"{count(found, 'alternative')} {were} found."
    rest = "No more exist with these settings." if result.no_more_alternatives else "More may exist."
    return f"{found:,} of the {asked:,} alternatives asked for {were} found. {rest}"


def _tolerance_to_try(problem: Problem, best: Selection, used: float) -> str:
    """A tolerance is a share of the whole value, the locked-in parcels' part included."""
    if problem.objective == "min_set":
        value, step = best.cost, LEEWAY * (best.cost - locked_cost(problem))
    else:
        value, step = (
            best.score,
            problem.weight[problem.is_found & (problem.weight > 0)].min(initial=math.inf),
        )
    if not 0 < step < value:
        return ""
    least = max(step / value, 2 * used)
    digit = 10.0 ** math.floor(math.log10(least))
    tolerance = math.ceil(round(least / digit, 9)) * digit
    if tolerance >= 1:
        return ""
    if problem.objective == "min_set":
        share = tolerance * value / (value - locked_cost(problem))
        allows = f"{rough(tolerance * value)} more in cost, or {rough(100 * share)}% of the new spending"
    else:
        allows = f"a score lower by {rough(tolerance * value)}"
    return f" Try a tolerance (TOLERANCE) of {number(tolerance)}, which allows {allows}."


def _nothing_affordable(problem: Problem, wording: Wording) -> str:
    useful = ~problem.is_locked_in & ~problem.is_locked_out & (problem.holdings.lengths > 0)
    cheapest = problem.cost[useful].min(initial=math.inf)
    if not problem.limits_left()[1] < cheapest < math.inf:
        return ""
    return f"The budget buys no parcel: the cheapest with a {wording.singular} costs {number(cheapest)}."


def _fewer_parcels(problem: Problem, result: Result, wording: Wording) -> str:
    best = result.best
    used = len(best.parcels) - (int(problem.is_locked_in.sum()) if locked_on_top(problem) else 0)
    if problem.max_parcels is None or used >= problem.max_parcels:
        return ""
    if best.species_covered == problem.covered(problem.available).sum():
        reason = f"it already covers every {wording.singular} that can be covered"
    elif cut_short([result]) and not result.proven_optimal:
        reason = "the search was cut short"
    else:
        within = "" if problem.budget is None else " within the budget"
        reason = f"no further parcel{within} was found to add anything"
    return f"The selection uses {used:,} of the {count(problem.max_parcels, 'parcel')} allowed: {reason}."


def _few_targets(problem: Problem, best: Selection, wording: Wording) -> str:
    reachable = problem.covered(problem.available)
    if not has_targets(problem) or best.species_covered >= FEW_TARGETS * reachable.sum():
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
