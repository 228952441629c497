"""The one entry to every method."""

from __future__ import annotations

import math
import warnings

from ..errors import InputError, listing
from ..messages import tr
from .clock import Clock, Stop
from .methods.exact import PUNCTUAL_ENTRIES
from .numbers import quantity, whole
from .problem.goals import Credit
from .problem.problem import Problem
from .problem.result import Result
from .run import DEFAULT_SETTINGS, Run
from .search.incumbent import KEPT_SELECTIONS
from .search.settings import HarmonySettings

METHODS = ("hybrid", "harmony", "annealing", "interchange", "greedy", "exact")
MAX_ALTERNATIVES = KEPT_SELECTIONS // 2
SEARCH_SHARE = 0.8  # of the time limit, when alternatives must be found in the rest


def solve(
    problem: Problem,
    method: str = "hybrid",
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    alternatives: int = 0,
    min_difference: int = 1,
    tolerance: float = 0.0,
    tolerance_on_new: bool = False,
    harmony: HarmonySettings = DEFAULT_SETTINGS,
    stop: Stop = None,
) -> Result:
    """Find the best selection, a bound on how good any can be, and alternatives to it.

    method: "hybrid", or to compare with it "harmony", "annealing", "interchange", "greedy" or "exact".
    seed: the same input and seed give the same answer, unless the time limit cuts the run short.
    time_limit: seconds for the whole call; None for no limit.
    alternatives: how many further selections to look for. Each is within `tolerance` (a fraction) of
        the best, and every pair differs by at least `min_difference` swaps. With a preference, they
        are within the allowance instead.
    tolerance_on_new: measure the tolerance on what the best adds to the locked-in parcels.
    stop: called often with the fraction done. If it returns True, the best so far is returned.
    """
    count = whole(alternatives, 0, "The number of alternatives")
    min_difference = whole(min_difference, 1, "The least difference between alternatives")
    _check_options(problem, method, count, tolerance)
    clock = Clock(time_limit, stop)
    if method == "exact" and clock.remaining() < math.inf and may_overrun(problem):
        warnings.warn(overrun_warning(), RuntimeWarning, stacklevel=2)
    run = Run(problem, seed, clock)
    if count:
        run.keep_alternatives(quantity(tolerance), tolerance_on_new)
    if count and method in ("hybrid", "exact"):
        run.find_best(method, harmony, SEARCH_SHARE)
        run.find_alternatives(count, min_difference)
    else:  # the other methods have as alternatives what they happen to meet
        run.find_best(method, harmony)
    return run.result(count, min_difference)


def may_overrun(problem: Problem) -> bool:
    """Whether the problem is too large for the method "exact" to be sure of keeping a time limit."""
    has_pairs = problem.boundary_weight or problem.prefer == "compact"
    pairs = len(problem.contacts) if has_pairs and problem.contacts is not None else 0
    return len(problem.goals.amounts.columns) + 3 * pairs > PUNCTUAL_ENTRIES


def overrun_warning() -> str:
    return tr(
        "On a problem this large, the method 'exact' can run well past the time limit, and it can't be "
        "cancelled. Use the default method if the limit must hold."
    )


def require_limit(problem: Problem) -> None:
    is_limited = bool(problem.rules) if problem.zones else bool(problem.caps)
    if not problem.aim.requires_all and not is_limited:
        raise InputError(tr("Nothing limits the selection. Give a number of parcels, a budget, or both."))


def _check_options(problem: Problem, method: str, alternatives: int, tolerance: float) -> None:
    if not isinstance(problem, Problem):
        raise InputError("Solve a Problem, such as Problem(occurrences, max_parcels=10).")
    require_limit(problem)
    if method not in METHODS:
        raise InputError(f"The method {method!r} is unknown. Use one of: {listing(METHODS)}.")
    for option, is_used, able in _options(problem):
        if is_used and method not in ("hybrid", *able):
            raise InputError(
                tr(
                    "The method '{method}' can't honour {option}. Use the default method, 'hybrid'.",
                    method=method,
                    option=option,
                )
            )
    if alternatives > MAX_ALTERNATIVES:
        raise InputError(
            tr(
                "You asked for {count:,} alternatives. Ask for {most:,} or fewer.",
                count=alternatives,
                most=MAX_ALTERNATIVES,
            )
        )
    if not quantity(tolerance) <= 1:
        raise InputError(f"The tolerance is {tolerance!r}. Use a fraction from 0 to 1, such as 0.02 for 2%.")


def _options(problem: Problem) -> list[tuple[str, bool, tuple[str, ...]]]:
    """What not every method can honour, whether the problem has it, and the other methods that can."""
    return [
        (tr("a minimum set"), problem.aim.requires_all, ("interchange", "greedy", "exact")),
        (tr("a budget"), problem.budget is not None, ("interchange", "greedy", "exact")),
        (tr("the least shortfall"), problem.aim.credits_progress, ("greedy", "exact")),
        (tr("the worst-off species first"), problem.aim.is_for_worst_off, ()),
        (tr("a boundary weight"), problem.boundary_weight > 0, ("exact",)),
        (tr("quotas"), bool(problem.quotas), ("exact",)),
        (tr("a preference"), problem.prefer is not None, ("exact",)),
        (tr("zones"), bool(problem.zones), ()),
        (tr("the most expected species"), problem.goals.credit is Credit.CHANCE, ("greedy",)),
        (tr("the most species in all futures"), problem.goals.credit is Credit.JOINT, ("greedy",)),
        (tr("patch rules"), problem.has_patch_rules, ()),
    ]
