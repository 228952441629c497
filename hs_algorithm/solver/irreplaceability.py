"""What is lost if one parcel of a plan can't be had."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .clock import Clock, Stop
from .errors import InputError, listing
from .occurrences import Label
from .problem import TARGET_TOLERANCE, Problem
from .result import Result, Selection, evaluate
from .run import Run
from .solve import require_limit

PLAN_SHARE = 0.3  # of the time limit, for finding the plan itself


@dataclass(frozen=True)
class Replacement:
    """The plan solved again without one parcel. A loss is negative if that beats the plan."""

    parcel: Label
    locked: bool = False
    possible: bool = False  # not for a locked-in parcel, nor one that every minimum set needs
    score_lost: float | None = None
    species_lost: int | None = None
    extra_cost: float | None = None
    proven: bool = True  # no plan without the parcel loses less
    stand_ins: tuple[Label, ...] = ()  # each can take its place with no loss of score, within the limits


@dataclass(frozen=True)
class Irreplaceability:
    plan: Selection
    replacements: tuple[Replacement, ...]  # one for each parcel of the plan; fewer if cancelled
    solved: Result | None  # how the plan was found, unless it was given


def irreplaceability(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Irreplaceability:
    """Examine the plan made of `parcels` and those locked in, or else the best plan."""
    require_limit(problem)
    clock = Clock(time_limit, stop)
    best = None
    if parcels is None:
        run = Run(problem, seed, clock.part(until=0.1, time_share=PLAN_SHARE))
        run.find_best()
        best = run.result()
        plan = best.best
    else:
        plan = _checked_plan(problem, parcels)
    in_plan = problem.mask(plan.parcels)
    open_positions = np.flatnonzero(in_plan & ~problem.is_locked_in).tolist()
    found = {
        label: Replacement(label, locked=True) for label in _labels(problem, in_plan & problem.is_locked_in)
    }
    for index, position in enumerate(open_positions):
        replacement = _replace(problem, plan, best, position, seed, clock.share(index, len(open_positions)))
        if clock.cancelled:
            break
        found[replacement.parcel] = replacement
    return Irreplaceability(plan, tuple(found[parcel] for parcel in plan.parcels if parcel in found), best)


def _checked_plan(problem: Problem, parcels: Iterable[Label]) -> Selection:
    chosen = problem.mask(parcels) & ~problem.is_locked_in
    plan = evaluate(problem, _labels(problem, chosen | problem.is_locked_in))
    parcels_left, money_left = problem.limits_left()
    if (chosen & problem.is_locked_out).any():
        barred = listing(_labels(problem, chosen & problem.is_locked_out))
        raise InputError(f"The plan holds locked-out parcels: {barred}. Unlock them, or leave them out.")
    if chosen.sum() > parcels_left or math.fsum(problem.cost[chosen].tolist()) > money_left:
        raise InputError(
            f"The plan has {len(plan.parcels):,} parcels and costs {plan.cost:,.15g}, which is over the "
            "limit. Raise the limit, or leave parcels out."
        )
    if problem.objective == "min_set" and plan.species_covered < problem.covered(problem.available).sum():
        raise InputError(
            "The plan does not cover every species. Add parcels, or give a limit to work within."
        )
    return plan


def _replace(
    problem: Problem, plan: Selection, best: Result | None, position: int, seed: int, clock: Clock
) -> Replacement:
    parcel, min_set = problem.parcels[position], problem.objective == "min_set"
    is_locked_out = problem.is_locked_out.copy()
    is_locked_out[position] = True
    without = problem.varied(is_locked_out=is_locked_out, available=problem.held(~is_locked_out))
    if min_set and problem.covered(without.available).sum() < plan.species_covered:
        return Replacement(parcel)
    stand_ins = _stand_ins(problem, plan, position)
    run = Run(without, seed, clock)
    if best is not None:  # losing a parcel can't make the optimum better
        run.search.tighten(-best.bound if min_set else best.bound)
    run.suggest([*plan.parcels, *stand_ins[:1]])
    run.find_best()
    result = run.result()
    return Replacement(
        parcel,
        possible=True,
        score_lost=plan.score - result.best.score,
        species_lost=plan.species_covered - result.best.species_covered,
        extra_cost=result.best.cost - plan.cost,
        proven=result.proven_optimal,
        stand_ins=stand_ins,
    )


def _stand_ins(problem: Problem, plan: Selection, position: int) -> tuple[Label, ...]:
    """Cheapest first."""
    in_plan = problem.mask(plan.parcels)
    rest = in_plan.copy()
    rest[position] = False
    held = problem.held(rest)
    is_short = problem.is_found & ~problem.covered(held)
    weight = np.ones(len(held)) if problem.objective == "min_set" else problem.weight
    lost = weight[is_short & problem.covered(problem.held(in_plan))].sum()

    holdings = problem.holdings.keep_columns(is_short)
    lacking = (problem.target * (1 - TARGET_TOLERANCE) - held)[is_short]
    completes = holdings.entries() >= lacking[holdings.columns]
    gain = holdings.reduce_rows(completes * weight[is_short][holdings.columns])
    money = problem.limits_left()[1] - math.fsum(problem.cost[rest & ~problem.is_locked_in].tolist())
    fits = ~in_plan & ~problem.is_locked_out & (problem.cost <= money)
    able = np.flatnonzero(fits & (gain > 0) & (gain >= lost * (1 - 1e-12)))
    return tuple(
        problem.parcels[index] for index in able[np.argsort(problem.cost[able], kind="stable")].tolist()
    )


def _labels(problem: Problem, mask: np.ndarray) -> list[Label]:
    return [problem.parcels[position] for position in np.flatnonzero(mask).tolist()]
