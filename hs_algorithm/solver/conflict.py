"""Why no selection was found: the fewest rules that can't be kept together, with the figures."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, Union

import numpy as np

from ..errors import InputError, listing
from ..messages import tr, trn
from .clock import Clock, Interrupted
from .methods.hybrid import hybrid
from .model.charges import Charges
from .model.credit import ALL_OR_NOTHING
from .model.model import Model
from .obstacles import obstacles
from .problem.checks import apart
from .problem.formulation import Formulation
from .problem.problem import Problem
from .problem.rules import Limit, Rule
from .search.incumbent import Incumbent
from .search.settings import HarmonySettings

MOST_SECONDS = 10.0  # for all the trials; a list that is not the shortest is still true
TRIAL_SHARE = 0.2  # of the time that is left, for each
EFFORT = 0.1  # of the usual search


class Target(NamedTuple):
    words: str
    goal: int  # in the model


Demand = Union[Rule, Target]


def no_selection(formulation: Formulation, incumbent: Incumbent, stopped_by: str, clock: Clock) -> InputError:
    problem = formulation.problem
    clock_left = Clock(min(clock.remaining(), MOST_SECONDS), lambda _: clock.is_cancelled())
    doubt = ""
    for obstacle in obstacles(problem, clock_left):
        if obstacle.is_certain:
            return InputError(tr("No selection can keep every rule. {cause}", cause=obstacle.words))
        doubt = obstacle.words
    if not incumbent.proven:
        return InputError(f"{_none_found(stopped_by)} {doubt or _in_the_way(problem)}")
    trials = _Trials(problem, incumbent.rng, clock_left)
    demands, figure = trials.with_figure(trials.smallest_conflict([], trials.demands()))
    return InputError(_conflict(problem, demands, figure))


def _none_found(stopped_by: str) -> str:
    if stopped_by == "time_limit":
        return tr("No selection that keeps every rule was found in the time allowed, though one may exist.")
    if stopped_by == "cancel":
        return tr(
            "No selection that keeps every rule was found before the run was cancelled, though one may exist."
        )
    return tr("No selection that keeps every rule was found, though one may exist.")


def _in_the_way(problem: Problem) -> str:
    rules = listing(rule.words for rule in problem.rules) or tr("the targets")
    return tr("In the way: {rules}. Loosen one of these, or allow more time or another seed.", rules=rules)


def _conflict(problem: Problem, demands: list[Demand], figure: str) -> str:
    """figure: a sentence and a space, or nothing."""
    rules = listing(demand.words for demand in demands)
    if not problem.choices.is_free.all():
        return trn(
            "No selection can keep every rule. This rule can't be kept, given the locks: {rules}. "
            "{figure}Loosen the rule, or change the locks.",
            "No selection can keep every rule. These rules can't be kept together, given the locks: {rules}. "
            "{figure}Loosen one of them, or change the locks.",
            len(demands),
            rules=rules,
            figure=figure,
        )
    return trn(
        "No selection can keep every rule. This rule can't be kept: {rules}. {figure}Loosen the rule.",
        "No selection can keep every rule. These rules can't be kept together: {rules}. "
        "{figure}Loosen one of them.",
        len(demands),
        rules=rules,
        figure=figure,
    )


class _Trials:
    """Solves the model again with some of its rules only."""

    def __init__(self, problem: Problem, rng: np.random.Generator, clock: Clock) -> None:
        self._problem = problem
        self._rng = rng
        self._clock = clock
        # Parcels that are over the budget stay, since the budget may be what is left out.
        free = np.flatnonzero(problem.choices.is_free)
        self._formulation = Formulation(problem, rng, free)

    def demands(self) -> list[Demand]:
        problem = self._problem
        demands: list[Demand] = list(problem.rules)
        for number in np.flatnonzero(self._formulation.model.required).tolist():
            goal = self._formulation.goals[number]
            species = problem.goal_label(goal)
            target = problem.goals.target[goal]
            words = tr("the target of {target:,.6g} for {species}", target=target, species=species)
            if problem.probabilities:
                words = tr("the confidence for {species}", species=species)
            demands.append(Target(words, number))
        return demands

    def smallest_conflict(self, kept: list[Demand], doubted: list[Demand]) -> list[Demand]:
        """Junker's QuickXplain: those of `doubted` that make a conflict with `kept`, as all of them do."""
        if kept and self._are_impossible(kept):
            return []
        if len(doubted) <= 1 or not self._clock.remaining():
            return doubted
        first = doubted[: len(doubted) // 2]
        second = self.smallest_conflict(kept + first, doubted[len(first) :])
        return self.smallest_conflict(kept + second, first) + second

    def with_figure(self, demands: list[Demand]) -> tuple[list[Demand], str]:
        """How far a limit in the conflict would have to move, for the others to be kept. It is put first."""
        for limit in (demand for demand in demands if isinstance(demand, Limit)):
            others = [other for other in demands if other is not limit]
            if figure := self._figure(limit, others):
                return [limit, *others], f"{figure} "
        return demands, ""

    def _figure(self, limit: Limit, others: list[Demand]) -> str:
        model = self._model(others)
        locked = limit.used_by_locks(self._problem.choices.is_fixed)
        usage = np.bincount(limit.parcels, limit.amounts, len(self._problem.choices)).astype(float)
        usage = usage[self._formulation.positions]
        for sign, side in (1, limit.upper), (-1, limit.lower):
            if math.isinf(side):
                continue
            nearest = -sign * self._solved(replace(model, charges=Charges.linear(sign * usage))).bound
            if not math.isfinite(nearest) or sign * (nearest + locked) <= sign * side:
                continue
            figure = apart(float(nearest + locked) / limit.per_unit, side / limit.per_unit) + limit.unit
            if sign > 0 and others:
                return tr(
                    "With the others kept, the first would have to allow at least {figure}.", figure=figure
                )
            if others:
                return tr("With the others kept, the first can ask for at most {figure}.", figure=figure)
            if sign < 0:
                return tr("It can ask for at most {figure}.", figure=figure)
            if locked and not nearest:
                return tr("The locked-in parcels alone take {figure}.", figure=figure)
            return tr("It would have to allow at least {figure}.", figure=figure)
        return ""

    def _are_impossible(self, demands: list[Demand]) -> bool:
        trial = self._solved(self._model(demands))
        return trial.proven and not trial.exists

    def _solved(self, model: Model) -> Incumbent:
        trial = Incumbent(model, self._rng, self._clock.part(until=1.0, time_share=TRIAL_SHARE))
        with suppress(Interrupted):
            hybrid(trial, HarmonySettings(), EFFORT)
        return trial

    def _model(self, demands: list[Demand]) -> Model:
        """The model with these demands and no aim, so that any selection that keeps them is the best."""
        model = self._formulation.model
        is_kept = np.zeros(model.shares.width, bool)
        is_kept[[demand.goal for demand in demands if isinstance(demand, Target)]] = True
        limits, patches = self._formulation.constraints(d for d in demands if not isinstance(d, Target))
        return replace(
            model,
            shares=model.shares.keep_columns(is_kept),
            reward=np.zeros(int(is_kept.sum())),
            required=is_kept[is_kept],
            credit=ALL_OR_NOTHING,
            charges=Charges.linear(np.zeros(len(model))),
            limits=limits,
            offset=0.0,
            patches=patches,
        )
