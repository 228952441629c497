"""The one entry to every method."""

from __future__ import annotations

from ..errors import InputError, listing
from .clock import Clock, Stop
from .methods.settings import HarmonySettings
from .numbers import quantity, whole
from .problem.problem import Problem
from .problem.result import Result
from .run import DEFAULT_SETTINGS, Run
from .search.incumbent import KEPT_SELECTIONS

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
    harmony: HarmonySettings = DEFAULT_SETTINGS,
    stop: Stop = None,
) -> Result:
    """Find the best selection, a bound on how good any can be, and alternatives to it.

    method: "hybrid", or to compare with it "harmony", "annealing", "interchange", "greedy" or "exact".
    seed: the same input and seed give the same answer, unless the time limit cuts the run short.
    time_limit: seconds for the whole call; None for no limit.
    alternatives: how many further selections to look for. Each is within `tolerance` (a fraction) of
        the best, and every pair differs by at least `min_difference` swaps.
    stop: called often with the fraction done. If it returns True, the best so far is returned.
    """
    count = whole(alternatives, 0, "The number of alternatives")
    min_difference = whole(min_difference, 1, "The least difference between alternatives")
    _check_options(problem, method, count, tolerance)
    run = Run(problem, seed, Clock(time_limit, stop))
    if count:
        run.search.tolerance = quantity(tolerance)
    if count and method in ("hybrid", "exact"):
        run.find_best(method, harmony, SEARCH_SHARE)
        run.find_alternatives(count, min_difference)
    else:  # the other methods have as alternatives what they happen to meet
        run.find_best(method, harmony)
    return run.result(count, min_difference)


def require_limit(problem: Problem) -> None:
    if problem.objective == "max_cover" and problem.max_parcels is None and problem.budget is None:
        raise InputError("Nothing limits the selection. Give a number of parcels, a budget, or both.")


def _check_options(problem: Problem, method: str, alternatives: int, tolerance: float) -> None:
    if not isinstance(problem, Problem):
        raise InputError("Solve a Problem, such as Problem(occurrences, max_parcels=10).")
    require_limit(problem)
    if method not in METHODS:
        raise InputError(f"The method {method!r} is unknown. Use one of: {listing(METHODS)}.")
    if method in ("harmony", "annealing") and (problem.objective == "min_set" or problem.budget is not None):
        option = "a minimum set" if problem.objective == "min_set" else "a budget"
        raise InputError(
            f"The method '{method}' selects a set number of parcels, so it can't honour {option}. "
            "Use the default method, 'hybrid'."
        )
    if alternatives > MAX_ALTERNATIVES:
        raise InputError(
            f"You asked for {alternatives:,} alternatives. Ask for {MAX_ALTERNATIVES:,} or fewer."
        )
    if not quantity(tolerance) <= 1:
        raise InputError(f"The tolerance is {tolerance!r}. Use a fraction from 0 to 1, such as 0.02 for 2%.")
