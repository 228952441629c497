"""What is lost if one parcel of a plan can't be had."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..clock import Clock, Interrupted, Stop
from ..problem.compliance import broken_rules, meets_required
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, Selection, selection_of
from ..run import Run
from ..solve import require_limit
from .refusals import Refusals
from .stand_ins import StandIns

# Of the time that is left, for each phase before the searches without a parcel.
PLAN_SHARE, RELAXATION_SHARE, STAND_IN_SHARE = 0.3, 0.6, 0.7
LEAST_SECONDS = 0.25  # for the stand-ins, even past the limit
MOST_SWAPS, LEAST_NAMED = 100_000, 10  # stand-ins named for the whole plan, and for each parcel


@dataclass(frozen=True)
class Replacement:
    """The best plan found without one parcel. A loss is negative if that beats the plan."""

    parcel: Label
    locked: bool = False
    needed: bool = False  # proven: no selection keeps the rules without it
    loss: float | None = None  # of value; None, as are the next three, if no plan without it was found
    score_lost: float | None = None
    species_lost: int | None = None
    extra_cost: float | None = None
    least_loss: float | None = None  # no plan without it loses less value; None if locked or needed
    proven: bool = True  # the loss is the least, or the parcel is locked or needed
    stand_ins: tuple[Label, ...] = ()  # the cheapest of those that can take its place, one for one
    stand_in_count: int | None = 0  # of them all; None if there was no time to look

    @property
    def possible(self) -> bool:
        """Whether a plan without it was found."""
        return self.loss is not None

    @property
    def is_costly(self) -> bool:
        """Whether no way was found to do without it at no loss."""
        return not self.locked and (self.loss is None or self.loss > 0)


@dataclass(frozen=True)
class Irreplaceability:
    plan: Selection
    replacements: tuple[Replacement, ...]  # one for each parcel of the plan
    solved: Result | None  # how the plan was found, unless it was given


def irreplaceability(
    problem: Problem,
    parcels: Iterable[Label] | None = None,
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Irreplaceability:
    """Examine the plan made of `parcels` and those locked in, or else the best plan.

    A preference chooses the plan, but what it gives up is no loss of any parcel's: losses then count
    from the best plan without the preference.
    """
    return _examine(problem, parcels, None, seed, Clock(time_limit, stop))


def replacement(
    problem: Problem,
    parcels: Iterable[Label],
    parcel: Label,
    *,
    seed: int = 0,
    time_limit: float | None = 2.0,
    stop: Stop = None,
) -> Replacement:
    """`irreplaceability` for one parcel of the plan."""
    return _examine(problem, parcels, problem.mask([parcel]), seed, Clock(time_limit, stop)).replacements[0]


def _examine(
    problem: Problem, parcels: Iterable[Label] | None, is_asked: np.ndarray | None, seed: int, clock: Clock
) -> Irreplaceability:
    require_limit(problem)
    has_preference, solved = problem.prefer is not None, None
    if parcels is None:
        run = Run(problem, seed, clock)
        run.find_best(time_share=PLAN_SHARE)
        solved = run.result()
        in_plan = problem.mask(solved.best.parcels)
    else:
        in_plan = problem.mask(parcels) | problem.is_locked_in
        run = Run(problem.replace(prefer=None, allowance=0.0), seed, clock)
        _check_plan(problem, in_plan)
        run.reference.offer(run.formulation.rows(in_plan))
    # A better plan than the one given, or the proof of none, serves every parcel.
    looks_for_better = solved is None and (is_asked is None or has_preference)
    is_asked = in_plan if is_asked is None else is_asked
    if (is_asked & ~in_plan).any():
        raise InputError(
            tr(
                "The plan does not hold {parcels}. Choose one of its own.",
                parcels=listing(problem.labels(is_asked)),
            )
        )

    formulation = run.formulation
    plan, asked = formulation.rows(in_plan), formulation.rows(is_asked)
    refusals = Refusals(run, asked)
    in_place = refusals.stand_ins(plan)
    # From the quick to the thorough, so that every parcel has an answer however little time is left.
    refusals.repair(in_place, clock)
    with suppress(Interrupted):
        refusals.relax(clock.part(0.32, RELAXATION_SHARE))
    stand_ins = _stand_ins(run, refusals, in_place, asked, clock)
    if looks_for_better and clock.remaining():
        run.find_best(time_share=PLAN_SHARE)
    refusals.catch_up(plan, clock)
    with suppress(Interrupted):
        refusals.search(clock.part(1.0))

    origin = formulation.selection(run.reference.best if has_preference else plan)
    replacements = {parcel: Replacement(parcel, locked=True) for parcel in problem.labels(is_asked)}
    for row in asked.tolist():
        parcel = problem.parcels[formulation.positions[row]]
        named, count = stand_ins.get(row, ((), None))
        known = Replacement(parcel, stand_ins=named, stand_in_count=count)
        replacements[parcel] = _replacement(refusals, row, run, origin, known)
    return Irreplaceability(selection_of(problem, in_plan), tuple(replacements.values()), solved)


def _stand_ins(
    run: Run, refusals: Refusals, in_place: StandIns, asked: np.ndarray, clock: Clock
) -> dict[int, tuple[tuple[Label, ...], int]]:
    """The cheapest and the count, for the parcels that there is time for. Offers each one's best swap."""
    whole, positions, labels = run.reference, run.formulation.positions, run.problem.parcels
    part, noise = clock.part(0.35, STAND_IN_SHARE), whole.resolution.noise(whole.value)
    if part.remaining() < LEAST_SECONDS:
        part = Clock(LEAST_SECONDS, lambda _: clock.is_cancelled())
    most, named, entering = max(MOST_SWAPS // max(len(asked), 1), LEAST_NAMED), {}, {}
    with suppress(Interrupted):
        for index, row in enumerate(asked.tolist()):
            part.check(index / len(asked))
            able, best = in_place.of(row, noise, part)
            cheapest = positions[able[np.lexsort((positions[able], whole.model.cost[able]))[:most]]]
            named[row] = tuple(labels[position] for position in cheapest.tolist()), len(able)
            if best is not None:
                entering[row] = best
    refusals.offer_moves(in_place.exchanges.selected, [in_place.swapped(entering)], clock)
    return named


def _replacement(
    refusals: Refusals, row: int, run: Run, origin: Selection, known: Replacement
) -> Replacement:
    """What was found without a parcel, as losses against one selection. known: its label and stand-ins."""
    whole = run.problem.aim.sign * origin.value

    def loss(value: float) -> float:
        return whole - value if abs(whole - value) > run.reference.resolution.noise(whole) else 0.0

    value = float(refusals.value[row])
    proven = refusals.is_proven(row)
    if value == -math.inf and proven:
        return Replacement(known.parcel, needed=True)
    known = replace(known, least_loss=loss(value if proven else float(refusals.bound[row])), proven=proven)
    if value == -math.inf:
        return known
    species, score, cost = refusals.measures[row].tolist()
    return replace(
        known,
        loss=loss(value),
        score_lost=origin.score - score,
        species_lost=origin.species_covered - round(species),
        extra_cost=cost - origin.cost,
    )


def _check_plan(problem: Problem, in_plan: np.ndarray) -> None:
    if barred := problem.labels(in_plan & problem.is_locked_out):
        raise InputError(
            tr(
                "The plan holds locked-out parcels: {parcels}. Unlock them, or leave them out.",
                parcels=listing(barred),
            )
        )
    if broken := broken_rules(problem, in_plan):
        rules = listing(rule.words for rule in broken)
        raise InputError(
            tr("The plan does not keep {rules}. Change the plan, or loosen what it breaks.", rules=rules)
        )
    if not meets_required(problem, in_plan):
        raise InputError(
            tr("The plan does not cover every species. Add parcels, or give a limit to work within.")
        )
