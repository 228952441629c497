"""The best selection at each of a series of limits."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...errors import InputError
from ..clock import Clock, Stop
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, selection_of
from ..problem.rules import BUDGET_TOLERANCE
from ..run import Run

MAX_STEPS = 1_000


class Unmet(NamedTuple):
    """A step at which no selection that keeps the rules was found."""

    reason: str
    is_proven: bool  # that none exists


def least_limit(problem: Problem, by: str) -> float:
    """The least number of "parcels", or the least "budget", that the locked-in parcels allow."""
    counted = problem.is_locked_in & problem.locked_in_counts
    return max(int(counted.sum()), 1) if by == "parcels" else math.fsum(problem.cost[counted].tolist())


def coverage_curve(
    problem: Problem,
    limits: Iterable[float],
    by: str = "parcels",
    *,
    starts: Mapping[float, Iterable[Label]] | None = None,
    effort: float = 1.0,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> list[Result | Unmet]:
    """An answer for each limit, in ascending order; fewer if cancelled. The problem's other limit holds.

    Each step starts from the answer before it, so the value never gets worse, and the unmet steps come
    first. With a preference that holds for the references. Raises InputError if every step is unmet.

    starts: a selection known to be good, for any of the limits.
    """
    steps = sorted(limits)
    if len(steps) > MAX_STEPS:
        raise InputError(f"The curve would have {len(steps):,} steps. Use {MAX_STEPS:,} or fewer.")
    utmost = getattr(selection_of(problem, ~problem.is_locked_out), problem.aim.measure)  # of any value
    clock = Clock(time_limit, stop)
    unmet: list[Unmet] = []
    results: list[Result] = []
    for index, limit in enumerate(steps):
        is_last = index == len(steps) - 1
        if results and (
            not clock.remaining() or (_is_complete(results[-1], utmost) and not problem.has_costs)
        ):
            results.append(_carried_over(results[-1], utmost))
            continue
        if unmet and not clock.remaining() and not is_last:  # the last is the easiest to meet
            unmet.append(Unmet("The time limit left no time for this step.", False))
            continue
        run = Run(_at_limit(problem, by, limit), seed, clock.share(index, len(steps)))
        for known in (results[-1].reference, results[-1].best) if results else ():
            if known is not None:
                run.suggest(known.parcels)
        if starts and limit in starts:
            run.suggest(starts[limit])
        try:
            run.find_best(effort=effort)
        except InputError as error:
            if is_last and not clock.cancelled:
                raise
            unmet.append(Unmet(str(error), run.reference.proven))
        if clock.cancelled:
            break
        if run.reference.exists:
            results.append(run.result())
    return [*unmet, *_with_shared_bounds(problem, results)]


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


def _is_complete(result: Result, utmost: float) -> bool:
    """Whether a larger limit has nothing to offer. To a preference it always may."""
    return result.reference is None and result.best.value == utmost


def _carried_over(result: Result, utmost: float) -> Result:
    """The answer to a smaller limit holds for a larger one, but its bounds do not."""
    is_complete = _is_complete(result, utmost)
    return Result(
        result.best,
        alternatives=(),
        bound=utmost,
        proven_optimal=is_complete,
        iterations=0,
        found_at=0,
        seconds=0.0,
        stopped_by="proof" if is_complete else "time_limit",
        reference=result.reference,
        preferred_bound=None if result.reference is None else 0.0,
    )


def _with_shared_bounds(problem: Problem, results: list[Result]) -> list[Result]:
    """What bounds a larger limit bounds a smaller one too."""
    sign = problem.aim.sign
    for index in reversed(range(len(results) - 1)):
        result, bound = results[index], results[index + 1].bound
        if sign * bound < sign * result.bound:
            is_met = result.reference is None and sign * bound <= sign * result.best.value
            results[index] = replace(result, bound=bound, proven_optimal=result.proven_optimal or is_met)
    return results
