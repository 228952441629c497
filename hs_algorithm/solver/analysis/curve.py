"""The best selection at each of a series of limits."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...errors import InputError
from ...messages import tr
from ..clock import Clock, Stop
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, is_worse, selection_of
from ..problem.rules import BUDGET_TOLERANCE
from ..run import Run

MAX_STEPS = 1_000
LAST_SHARE = 0.5  # of the time, at first, for the largest limit: that is the plan which gets quoted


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

    The largest limit comes first, and is solved just as `solve` would. Every other step starts from the
    answer before it, so the value never gets worse, and the unmet steps come first. With a preference that
    holds for the references. Raises InputError if every step is unmet.

    starts: a selection known to be good, for any of the limits.
    """
    steps = sorted(limits)
    if len(steps) > MAX_STEPS:
        raise InputError(
            tr(
                "The curve would have {steps:,} steps. Use {most:,} or fewer.",
                steps=len(steps),
                most=MAX_STEPS,
            )
        )
    if not steps:
        return []
    utmost = getattr(selection_of(problem, ~problem.is_locked_out), problem.aim.measure)  # of any value
    clock = Clock(time_limit, stop)

    def started(limit: float, part: Clock, *known: Result) -> Run:
        run = Run(_at_limit(problem, by, limit), seed, part)
        for selection in (each for result in known for each in (result.reference, result.best) if each):
            run.suggest(selection.plan)
        if starts and limit in starts:
            run.suggest(starts[limit])
        return run

    _at_limit(problem, by, steps[0])  # its faults are told before any search
    run = started(steps[-1], clock.part(1 / len(steps), LAST_SHARE if len(steps) > 1 else 1.0))
    run.find_best(effort=effort)
    last = run.result()
    unmet: list[Unmet] = []
    results: list[Result] = []
    for index, limit in enumerate(steps[:-1]):
        if results and (
            not clock.remaining() or (_is_complete(results[-1], utmost) and not problem.has_costs)
        ):
            results.append(_carried_over(problem, results[-1], utmost))
        elif unmet and not clock.remaining():
            unmet.append(Unmet(tr("The time limit left no time for this step."), False))
        else:
            run = started(
                limit, clock.share(index, len(steps) - (last.stopped_by != "time_limit")), *results[-1:]
            )
            try:
                run.find_best(effort=effort)
                results.append(run.result())
            except InputError as error:
                unmet.append(Unmet(str(error), run.reference.proven))
        if clock.cancelled:
            return [*unmet[:index], *results[: index - len(unmet)]]
    is_behind = any(
        is_worse(problem, last.reference or last.best, each.reference or each.best) for each in results[-1:]
    )
    if is_behind or (last.stopped_by == "time_limit" and clock.remaining()):
        run = started(steps[-1], clock.part(1.0), last, *results[-1:])
        run.reference.tighten(problem.aim.sign * last.bound)
        run.find_best(effort=effort)
        last = run.result()
    return [*unmet, *_with_shared_bounds(problem, [*results, last])]


def _at_limit(problem: Problem, by: str, limit: float) -> Problem:
    if by == "budget" and not problem.has_costs:
        raise InputError(tr("A curve by budget needs costs. Give each parcel a cost."))
    least = least_limit(problem, by)
    if problem.is_locked_in.any() and 0 <= limit * (1 + BUDGET_TOLERANCE) < least:
        raise InputError(
            tr(
                "The locked-in parcels alone exceed the limit {limit:,.15g}. "
                "Start the curve at {least:,.15g} or above.",
                limit=limit,
                least=least,
            )
        )
    return problem.replace(**{"max_parcels" if by == "parcels" else "budget": limit})


def _is_complete(result: Result, utmost: float) -> bool:
    """Whether a larger limit has nothing to offer. To a preference it always may."""
    return result.reference is None and result.best.value == utmost


def _carried_over(problem: Problem, result: Result, utmost: float) -> Result:
    """The answer to a smaller limit holds for a larger one, but its bounds do not."""
    is_complete = _is_complete(result, utmost)
    preferred = (
        problem.benefit.clip(0).sum() if problem.prefer == "benefit" and problem.benefit is not None else 0
    )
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
        preferred_bound=None if result.reference is None else float(preferred),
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
