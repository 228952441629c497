"""The two stages of solving a scenario. They run in the background, and touch no layer."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingFeedback

from ...layers.feedback import progress
from ...solver.analysis.revision.follow import follow, still_allowed, with_alternatives
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection, is_worse
from ...solver.solve import METHODS, solve
from ...toolbox.options.inputs import Inputs
from ...toolbox.options.search.alternatives import Alternatives
from ...toolbox.options.search.seed_and_time import SeedAndTime
from .plan import Plan
from .reading import Reading
from .scenario import Scenario

ALTERNATIVES_SHARE = 0.3  # of the time limit, on top of it


class Search:
    """A scenario that is answered shows its plans as they were left, if still allowed, after any better."""

    def __init__(self, reading: Reading, scenario: Scenario) -> None:
        self._reading, self._scenario, self._options = reading, scenario, reading.options
        self._kept: list[Selection] = []
        self._shown: Selection | None = None  # one of those
        self.latest: Plan | None = None  # the best so far, for the main thread to pick up
        self.wants_alternatives = False  # known once the best is

    @property
    def replaces_plan(self) -> bool:
        """Whether the data has changed so that the plan which was left breaks a rule."""
        return self._scenario.is_answered and self._shown is None

    def best(self, feedback: QgsProcessingFeedback) -> Plan:
        scenario, inputs = self._scenario, self._reading.ask(self._scenario)
        problem, keywords, stop = inputs.problem, self._options.search_keywords(), progress(feedback)
        if scenario.is_answered:
            self._recall(problem)
        has_second_aim = problem.prefer or problem.previous is not None or problem.aim.is_for_worst_off
        if has_second_aim or keywords.get("method", METHODS[0]) != METHODS[0]:
            # The question itself says which of equal plans comes first.
            return self._plan(inputs, solve(problem, **keywords, stop=stop))

        def note(result: Result) -> None:
            self.latest = self._plan(inputs, result)

        self.wants_alternatives = keywords["alternatives"] > 0 and len(self._kept) <= 1
        last = None if scenario.parcels is None else self._reading.register.plan(scenario.plans[0])
        result = follow(problem, last, **self._options[SeedAndTime].keywords, stop=stop, on_better=note)
        return self._plan(inputs, result)

    def alternatives(self, plan: Plan, feedback: QgsProcessingFeedback) -> Plan:
        keywords = {**self._options[SeedAndTime].keywords, **self._options[Alternatives].keywords}
        keywords["time_limit"] *= ALTERNATIVES_SHARE
        result = with_alternatives(plan.problem, plan.result, **keywords, stop=progress(feedback))
        return self._plan(plan.inputs, result)

    def _recall(self, problem: Problem) -> None:
        scenario, register = self._scenario, self._reading.register
        allowed = [
            still_allowed(problem, left) if len(left := register.plan(plan)) == len(plan) else None
            for plan in scenario.plans
        ]
        self._shown = allowed[scenario.shown]
        self._kept = list(filter(None, allowed)) if self._shown else []

    def _plan(self, inputs: Inputs, result: Result) -> Plan:
        problem, register = inputs.problem, self._reading.register
        found = [result.best, *result.alternatives]
        for each in found:
            register.choices(problem, each)  # now, so that the window need not wait for their identities
        if self._shown is None:
            return Plan(inputs, register, result)
        is_beaten = is_worse(problem, self._kept[0], result.best)
        ordered = [*found[:is_beaten], *self._kept, *(found if len(self._kept) == 1 else ())]
        plans = [each for index, each in enumerate(ordered) if not _is_among(each, ordered[:index])]
        has_all = result.no_more_alternatives and all(_is_among(each, found) for each in plans)
        result = replace(result, best=plans[0], alternatives=tuple(plans[1:]), no_more_alternatives=has_all)
        return Plan(inputs, register, result, [each.plan for each in plans].index(self._shown.plan))


def _is_among(selection: Selection, others: list[Selection]) -> bool:
    return any(selection.plan == each.plan for each in others)
