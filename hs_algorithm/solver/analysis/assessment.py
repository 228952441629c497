"""What each parcel of a given reserve is for, and how the reserve compares with the best for its means."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..clock import Clock, Stop
from ..model.model import Preference
from ..model.uses import Uses, uses
from ..problem.choices import Plan
from ..problem.coverage import Coverage
from ..problem.formulation import Formulation
from ..problem.occurrences import Label
from ..problem.preferences import preference_of
from ..problem.problem import Problem
from ..problem.result import Result, Selection, evaluate
from ..problem.rules import LIMIT_KEYWORDS
from ..run import Run


@dataclass(frozen=True)
class Assessment:
    selection: Selection
    idle: tuple[Label, ...]  # any one of these can go with no loss to the aim, a rule or the preference
    same_count: Result | None  # the best with as many parcels; None if none that keeps the rules was found
    same_cost: Result | None  # the same for as much money; None without costs too
    roles: Mapping[Label, str] = field(default_factory=dict)  # see `_roles`
    failures: tuple[str, ...] = ()  # why a rival is missing
    cheapest: Result | None = None  # with the least-cost aim: that holds as much of every target


def assess(
    problem: Problem,
    parcels: Plan,
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Assessment:
    """The reserve may break any rule. Its rivals keep them all, but take their limit from the reserve.

    Locked-in parcels that the reserve lacks are not forced on the rivals. A zoning's parcels get no roles,
    and its rivals keep every lock and are not limited by their number of parcels.
    """
    clock, selection = Clock(time_limit, stop), evaluate(problem, parcels)
    idle, roles = ((), {}) if problem.zones else _idle_and_roles(problem, selection)

    rivals: dict[str, Result] = {}
    failures = []
    questions = _rival_questions(problem, selection) if selection.parcels else {}
    for index, (name, (question, failure)) in enumerate(questions.items()):
        run = Run(question, seed, clock.share(index, len(questions)))
        run.suggest(selection.plan)
        try:
            run.find_best()
            rivals[name] = run.result()
        except InputError as error:
            failures.append(f"{failure} {error}")
    if cheapest := rivals.get("cheapest"):  # it was counted against lower targets
        rivals["cheapest"] = replace(cheapest, best=evaluate(_unshaped(problem), cheapest.best.plan))
    return Assessment(
        selection,
        idle,
        rivals.get("count"),
        rivals.get("cost"),
        roles,
        tuple(failures),
        rivals.get("cheapest"),
    )


def _idle_and_roles(problem: Problem, selection: Selection) -> tuple[tuple[Label, ...], dict[Label, str]]:
    found = _uses(problem, problem.mask(selection.parcels))
    idle = tuple(parcel for parcel, is_spare in zip(selection.parcels, found.is_spare.tolist()) if is_spare)
    return idle, dict(zip(selection.parcels, _roles(problem, selection, found)))


def _rival_questions(problem: Problem, reserve: Selection) -> dict[str, tuple[Problem, str]]:
    """Each with what to say if it has no answer."""
    in_reserve = problem.choices.mask(reserve.plan)
    locked = problem.locked_in if problem.zones else problem.labels(problem.is_locked_in & in_reserve)
    free = problem.replace(max_parcels=None, budget=None, locked_in=locked, locked_in_counts=True)
    # The least-cost aim takes no limit, and its weight is in money.
    limited = free.replace(objective="max_cover", boundary_weight=0.0) if problem.aim.requires_all else free
    questions = {}
    if not problem.zones:
        failure = tr("There is no comparison with as many parcels.")
        questions["count"] = limited.replace(max_parcels=len(reserve.parcels)), failure
    if problem.has_costs and reserve.cost >= math.fsum(free.choices.cost[free.choices.cheapest]):
        failure = tr("There is no comparison with the same money.")
        questions["cost"] = limited.replace(budget=reserve.cost), failure
    if problem.aim.requires_all:
        cheapest = _unshaped(free)
        goals = cheapest.goals
        as_much = replace(
            goals, target=np.minimum(goals.target, np.minimum(goals.held(in_reserve), goals.available))
        )
        questions["cheapest"] = (
            cheapest.with_goals(as_much),
            tr("No cheapest plan that meets as much was found."),
        )
    return questions


def _unshaped(problem: Problem) -> Problem:
    return problem.without("boundary_weight", "prefer", "allowance")


def _uses(problem: Problem, in_reserve: np.ndarray) -> Uses:
    """In a model where any parcel may go, locked or not, and a species counts whatever its weight."""
    goals = replace(problem.goals, reward=np.ones(len(problem.goals)), available=problem.goals.total)
    unlocked = problem.without("locked_in", *LIMIT_KEYWORDS).with_goals(goals)
    formulation = Formulation(unlocked, np.random.default_rng(0), np.arange(len(problem.parcels)))
    model = formulation.model
    if preference := preference_of(problem):
        model = replace(model, preference=Preference(formulation.restricted(preference.charges()), -np.inf))
    if model.patches is not None:
        reserves = formulation.rows(problem.is_locked_in & in_reserve)
        model = replace(model, patches=replace(model.patches, reserves=reserves))
    return uses(model, np.flatnonzero(in_reserve))


def _roles(problem: Problem, selection: Selection, found: Uses) -> list[str]:
    """The first reason for each parcel that holds. Those from "progress" on may leave it idle."""
    coverage = Coverage(problem, selection.parcels)
    reasons = {
        "target": coverage.unique.lengths > 0,
        "quota": found.limit,
        "patches": found.patches,
        "boundary": found.charge | (found.preference & (problem.prefer == "compact")),
        "benefit" if problem.prefer == "benefit" else "previous": found.preference,
        "progress": coverage.makes_progress,
        "surplus": coverage.richness > 0,
    }
    return np.select(list(reasons.values()), list(reasons), "nothing").tolist()
