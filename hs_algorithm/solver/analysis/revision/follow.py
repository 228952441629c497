"""The plan after a change of the question: the best there is, and of equals the nearest to the last."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ...clock import Clock, Stop
from ...problem.choices import Plan
from ...problem.compliance import is_allowed
from ...problem.preferences import Nearest
from ...problem.problem import Problem
from ...problem.result import Result, Selection, evaluate, is_worse
from ...run import Run
from ...solve import require_limit

# A compactness of 0 to 1 spans these prices of a parcel's outline, as parts of what a parcel is worth.
# Below the first a plan hardly changes, and above the second it is one lump.
LEAST_PRICE, MOST_PRICE = 0.005, 5.0
USUAL_SHARE = 0.25  # of the parcels: one is taken to be worth what it would be if so many earned every reward


def follow(
    problem: Problem,
    last: Plan | None,
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
    on_better: Callable[[Result], None] = lambda result: None,
) -> Result:
    """The result speaks of `problem` alone: nearness to the `last` plan only settles ties.

    on_better: called on the way, each time the best selection or the bound improves.
    """
    require_limit(problem)
    run: Run | None = None
    told = None

    def look_in(done: float) -> bool:
        nonlocal told
        if run is not None and run.reference.exists and told != (run.incumbent.value, run.reference.bound):
            told = run.incumbent.value, run.reference.bound
            on_better(replace(_without_last(run), stopped_by="cancel"))  # as if it were stopped now
        return stop is not None and stop(done)

    clock = Clock(time_limit, look_in)
    near = problem if last is None else problem.replace(previous=known(problem, last), allowance=0.0)
    nearest = None if last is None else Nearest(near)
    run = Run(near, seed, clock, None if problem.boundary_weight else nearest)
    run.find_best()
    # Boundaries leave few ties, so those get only the time that a proof leaves over.
    if nearest and problem.boundary_weight and run.reference.proven and run.result().best.changes:
        run.spend_allowance(nearest, clock)
    clock.is_cancelled()  # so that the last gain is told too
    return _without_last(run)


def _without_last(run: Run) -> Result:
    result = run.result()
    return replace(
        result,
        best=replace(result.best, changes=None),
        proven_optimal=run.reference.proven,
        stopped_by="proof" if run.reference.proven else result.stopped_by,
        reference=None,
        preferred_bound=None,
    )


def with_alternatives(
    problem: Problem,
    result: Result,
    *,
    alternatives: int,
    min_difference: int = 1,
    tolerance: float = 0.0,
    tolerance_on_new: bool = False,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Result:
    """The best stays the best, unless the search for alternatives comes upon a better one."""
    run = Run(problem, seed, Clock(time_limit, stop))
    run.keep_alternatives(tolerance, tolerance_on_new)
    run.suggest(result.best.plan)
    run.reference.tighten(problem.aim.sign * result.bound)
    run.find_alternatives(alternatives, min_difference)
    found = run.result(alternatives, min_difference)
    best = found.best if is_worse(problem, result.best, found.best) else result.best
    others = [each for each in (found.best, *found.alternatives) if each.plan != best.plan]
    return replace(
        result,
        best=best,
        alternatives=tuple([each for each in others if swaps(each, best) >= min_difference][:alternatives]),
        bound=result.bound if result.proven_optimal else found.bound,
        proven_optimal=result.proven_optimal or found.proven_optimal,
        no_more_alternatives=found.no_more_alternatives,
    )


def led_by(problem: Problem, result: Result, selection: Selection) -> Result:
    """The result with this selection in the first place. A worse one does not inherit the proof."""
    others = (each for each in (result.best, *result.alternatives) if each.plan != selection.plan)
    is_proven = result.proven_optimal and not is_worse(problem, selection, result.best)
    return replace(result, best=selection, alternatives=tuple(others), proven_optimal=is_proven)


def still_allowed(problem: Problem, plan: Plan) -> Selection | None:
    """An earlier plan, if all its parcels still exist and it keeps every lock, limit and rule."""
    given = plan if isinstance(plan, Mapping) else list(plan)
    left = known(problem, given)
    if len(left) < len(given) or not is_allowed(problem, problem.choices.mask(left)):
        return None
    return evaluate(problem, left)


def known(problem: Problem, plan: Plan) -> Any:
    """Without the parcels and the zones that the problem does not have."""
    labels = set(problem.parcels)
    if not isinstance(plan, Mapping):
        return [parcel for parcel in plan if parcel in labels]
    names = {zone.name for zone in problem.zones}
    zones = {parcel: zone for parcel, zone in plan.items() if parcel in labels and zone in names}
    return zones if names else []


def swaps(selection: Selection, other: Selection) -> int:
    if selection.zones is not None and other.zones is not None:
        return len(selection.zones.items() - other.zones.items()) // 2
    own, others = set(selection.parcels), set(other.parcels)
    return min(len(own - others), len(others - own))


def weight_for(problem: Problem, compactness: float) -> float:
    """A boundary weight for a compactness from 0 to 1, whatever the units of cost and length.

    It depends on neither the locks nor the limits, so that plans with other locks can be compared.
    """
    if not compactness or problem.contacts is None or not len(problem.contacts):
        return 0.0
    if problem.aim.requires_all:
        worth = float(
            problem.zoning.table(problem.zoning.cost).max(axis=0).mean()
            if problem.zoning
            else problem.cost.mean()
        )
    else:
        worth = float(problem.weight[problem.is_found].sum()) / (USUAL_SHARE * len(problem.parcels))
    price = LEAST_PRICE * (MOST_PRICE / LEAST_PRICE) ** compactness
    return float(f"{price * (worth or 1.0) / problem.contacts.outline.mean():.2g}")  # as one would type it
