"""The best coverage at each of a series of limits."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from ...errors import InputError
from ..clock import Clock, Stop
from ..problem.problem import BUDGET_TOLERANCE, Problem
from ..problem.result import Result
from ..run import Run

MAX_STEPS = 1_000


def least_limit(problem: Problem, by: str) -> float:
    """The least number of "parcels", or the least "budget", that the locked-in parcels allow."""
    counted = problem.is_locked_in & problem.locked_in_counts
    return max(int(counted.sum()), 1) if by == "parcels" else math.fsum(problem.cost[counted].tolist())


def coverage_curve(
    problem: Problem,
    limits: Iterable[float],
    by: str = "parcels",
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> list[Result]:
    """One Result for each limit, in ascending order; fewer if cancelled. The problem's other limit holds.

    Each step starts from the answer before it, so the curve never falls.
    """
    steps = sorted(limits)
    if len(steps) > MAX_STEPS:
        raise InputError(f"The curve would have {len(steps):,} steps. Use {MAX_STEPS:,} or fewer.")
    everything = math.fsum(problem.weight[problem.covered(problem.available)].tolist())
    clock = Clock(time_limit, stop)
    results: list[Result] = []
    for index, limit in enumerate(steps):
        is_complete = results and results[-1].best.score == everything and not problem.has_costs
        if is_complete or (results and not clock.remaining()):
            results.append(_carried_over(results[-1], everything))
            continue
        run = Run(_at_limit(problem, by, limit), seed, clock.share(index, len(steps)))
        if results:
            run.suggest(results[-1].best.parcels)
        run.find_best()
        if clock.cancelled:
            break
        results.append(run.result())
    return _with_shared_bounds(results)


def _at_limit(problem: Problem, by: str, limit: float) -> Problem:
    if by == "budget" and not problem.has_costs:
        raise InputError("A curve by budget needs costs. Give each parcel a cost.")
    least = least_limit(problem, by)
    if problem.is_locked_in.any() and 0 <= limit * (1 + BUDGET_TOLERANCE) < least:
        raise InputError(
            f"The locked-in parcels alone exceed the limit {limit:,.15g}. "
            f"Start the curve at {least:,.15g} or above."
        )
    return problem.replace(**{"max_parcels" if by == "parcels" else "budget": limit})


def _carried_over(result: Result, everything: float) -> Result:
    """The answer to a smaller limit holds for a larger one, but its bound does not."""
    is_complete = result.best.score == everything
    return Result(
        result.best,
        alternatives=(),
        bound=everything,
        proven_optimal=is_complete,
        iterations=0,
        found_at=0,
        seconds=0.0,
        stopped_by="proof" if is_complete else "time_limit",
    )


def _with_shared_bounds(results: list[Result]) -> list[Result]:
    """What bounds a larger limit bounds a smaller one too."""
    for index in reversed(range(len(results) - 1)):
        result, bound = results[index], results[index + 1].bound
        if bound < result.bound:
            results[index] = replace(result, bound=bound, proven_optimal=bound <= result.best.score)
    return results
