"""The two stages of solving a scenario. They run in the background, and touch no layer."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingFeedback

from ...layers.feedback import progress
from ...solver.analysis.revision.follow import (
    follow,
    is_worse,
    led_by,
    still_allowed,
    with_alternatives,
)
from ...solver.problem.result import Result, Selection
from ...toolbox.options.group import Options
from ...toolbox.options.inputs import Inputs
from ...toolbox.options.search.alternatives import Alternatives
from ...toolbox.options.search.seed_and_time import SeedAndTime
from .plan import Plan
from .reading import Reading
from .scenario import Scenario

ALTERNATIVES_SHARE = 0.3  # of the time limit, on top of it


class Search:
    """A scenario that is answered shows its plan as it was left, if still allowed, beside any better."""

    def __init__(self, reading: Reading, scenario: Scenario, options: Options) -> None:
        self._reading, self._scenario, self._options = reading, scenario, options
        self._kept: Selection | None = None
        self.latest: Plan | None = None  # the best so far, for the main thread to pick up
        self.wants_alternatives = options[Alternatives].count > 0

    @property
    def replaces_plan(self) -> bool:
        """Whether the data has changed so that the plan which was left breaks a rule."""
        return self._scenario.is_answered and self._kept is None

    def best(self, feedback: QgsProcessingFeedback) -> Plan:
        inputs, last = self._reading.ask(self._scenario, self._options), self._scenario.parcels
        if self._scenario.is_answered:
            self._kept = still_allowed(inputs.problem, last or ())

        def note(result: Result) -> None:
            self.latest = self._plan(inputs, result)

        keywords = self._options[SeedAndTime].keywords
        result = follow(inputs.problem, last, **keywords, stop=progress(feedback), on_better=note)
        return self._plan(inputs, result)

    def alternatives(self, plan: Plan, feedback: QgsProcessingFeedback) -> Plan:
        keywords = {**self._options[SeedAndTime].keywords, **self._options[Alternatives].keywords}
        keywords["time_limit"] *= ALTERNATIVES_SHARE
        result = with_alternatives(plan.problem, plan.result, **keywords, stop=progress(feedback))
        return self._plan(plan.inputs, result)

    def _plan(self, inputs: Inputs, result: Result) -> Plan:
        kept = self._kept
        if kept is None:
            return Plan(inputs, self._reading.shapes, result)
        if not is_worse(inputs.problem, kept, result.best):
            return Plan(inputs, self._reading.shapes, led_by(inputs.problem, result, kept))
        others = [each for each in result.alternatives if each.parcels != kept.parcels]
        return Plan(inputs, self._reading.shapes, replace(result, alternatives=(kept, *others)), shown=1)
