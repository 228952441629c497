"""What is lost if one parcel of a plan can't be had."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listing
from ..clock import Clock, Stop
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, Selection, evaluate, selection_of
from ..run import Run
from ..solve import require_limit
from .stand_ins import Vacancy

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
    found = {
        label: Replacement(label, locked=True) for label in problem.labels(in_plan & problem.is_locked_in)
    }
    # Substitutes come first, so that every parcel has an answer however little time is left.
    patched: dict[int, np.ndarray] = {}
    for position in np.flatnonzero(in_plan & ~problem.is_locked_in).tolist():
        if clock.is_cancelled():
            break
        parcel, vacancy = problem.parcels[position], Vacancy(problem, in_plan, position)
        filled = vacancy.filled()
        found[parcel] = Replacement(parcel)
        if filled is not None:
            patched[position] = np.flatnonzero(filled)
            stand_ins = tuple(problem.parcels[index] for index in vacancy.stand_ins().tolist())
            substituted = Replacement(parcel, possible=True, stand_ins=stand_ins)
            found[parcel] = _with_loss(substituted, plan, selection_of(problem, filled), proven=False)
    for index, (position, start) in enumerate(patched.items()):
        if clock.is_cancelled() or not clock.remaining():
            break
        result = _solve_without(problem, position, start, best, seed, clock.share(index, len(patched)))
        parcel = problem.parcels[position]
        found[parcel] = _with_loss(found[parcel], plan, result.best, result.proven_optimal)
    return Irreplaceability(plan, tuple(found[parcel] for parcel in plan.parcels if parcel in found), best)


def _checked_plan(problem: Problem, parcels: Iterable[Label]) -> Selection:
    chosen = problem.mask(parcels) & ~problem.is_locked_in
    plan = evaluate(problem, problem.labels(chosen | problem.is_locked_in))
    parcels_left, money_left = problem.limits_left()
    if (chosen & problem.is_locked_out).any():
        barred = listing(problem.labels(chosen & problem.is_locked_out))
        raise InputError(f"The plan holds locked-out parcels: {barred}. Unlock them, or leave them out.")
    if chosen.sum() > parcels_left or math.fsum(problem.cost[chosen].tolist()) > money_left:
        raise InputError(
            f"The plan has {len(plan.parcels):,} parcels and costs {plan.cost:,.15g}, which is over the "
            "limit. Raise the limit, or leave parcels out."
        )
    if problem.aim.requires_all and plan.species_covered < problem.covered(problem.available).sum():
        raise InputError(
            "The plan does not cover every species. Add parcels, or give a limit to work within."
        )
    return plan


def _solve_without(
    problem: Problem, position: int, start: np.ndarray, best: Result | None, seed: int, clock: Clock
) -> Result:
    is_locked_out = problem.is_locked_out.copy()
    is_locked_out[position] = True
    run = Run(problem.replace(locked_out=problem.labels(is_locked_out)), seed, clock)
    if best is not None:  # losing a parcel can't make the optimum better
        run.reference.tighten(problem.aim.sign * best.bound)
    run.suggest(problem.parcels[index] for index in start.tolist())
    run.find_best()
    return run.result()


def _with_loss(replacement: Replacement, plan: Selection, instead: Selection, proven: bool) -> Replacement:
    return replace(
        replacement,
        score_lost=plan.score - instead.score,
        species_lost=plan.species_covered - instead.species_covered,
        extra_cost=instead.cost - plan.cost,
        proven=proven,
    )
