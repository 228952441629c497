"""What each parcel of a given reserve is for, and how the reserve compares with the best for its means."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...errors import InputError
from ..clock import Clock, Stop
from ..model.model import Preference
from ..model.uses import Uses, uses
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


def assess(
    problem: Problem,
    parcels: Iterable[Label],
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Assessment:
    """The reserve may break any rule. Its rivals keep them all, but take their limit from the reserve.

    Locked-in parcels that the reserve lacks are not forced on the rivals.
    """
    clock, selection = Clock(time_limit, stop), evaluate(problem, parcels)
    in_reserve = problem.mask(selection.parcels)
    found = _uses(problem, in_reserve)
    idle = tuple(parcel for parcel, is_spare in zip(selection.parcels, found.is_spare.tolist()) if is_spare)

    question: dict[str, Any] = {
        "max_parcels": None,
        "budget": None,
        "locked_in": problem.labels(problem.is_locked_in & in_reserve),
        "locked_in_counts": True,
    }
    if problem.aim.requires_all:  # that aim takes no limit, and its weight is in money
        question.update(objective="max_cover", boundary_weight=0.0)
    limits: dict[str, dict[str, float]] = {"as many parcels": {"max_parcels": len(selection.parcels)}}
    if problem.has_costs:
        limits["the same money"] = {"budget": selection.cost}
    if not selection.parcels:  # a reserve may lie in mere parts of parcels
        limits.clear()
    rivals: list[Result | None] = [None, None]
    failures = []
    for index, (means, limit) in enumerate(limits.items()):
        run = Run(problem.replace(**{**question, **limit}), seed, clock.share(index, len(limits)))
        run.suggest(selection.parcels)
        try:
            run.find_best()
            rivals[index] = run.result()
        except InputError as error:
            failures.append(f"There is no comparison with {means}. {error}")
    roles = dict(zip(selection.parcels, _roles(problem, selection, found)))
    return Assessment(selection, idle, rivals[0], rivals[1], roles, tuple(failures))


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
