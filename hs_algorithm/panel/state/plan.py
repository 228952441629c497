"""A scenario's answer: the best selection and its alternatives, one of which is on screen."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...solver.analysis.revision.reasons import Reasons
from ...solver.problem.coverage import Standing, standing
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ...toolbox.options.inputs import Inputs
from ..map.shapes import Shapes
from .identity import Choice, Register
from .scenario import Scenario


@dataclass(frozen=True, eq=False)
class Plan:
    inputs: Inputs
    register: Register
    result: Result
    shown: int = 0  # among the `selections`

    @property
    def problem(self) -> Problem:
        return self.inputs.problem

    @property
    def shapes(self) -> Shapes:
        return self.register.shapes

    @property
    def selections(self) -> tuple[Selection, ...]:
        return self.result.best, *self.result.alternatives

    @property
    def selection(self) -> Selection:
        return self.selections[self.shown]

    def has_ids_of(self, other: Plan) -> bool:
        """Whether an id means the same parcel in both."""
        own, others = self.inputs.parcels, other.inputs.parcels
        has_same_field = own.source.layer_id == others.source.layer_id and own.id_name == others.id_name
        return self.register is other.register or (has_same_field and bool(own.id_name))

    def kept_in(self, scenario: Scenario) -> Scenario:
        """The scenario with these plans, and with its clicks as their parcels are known today."""
        identity = self.register.identity
        others = [self.register.choices(self.problem, each) for each in self.selections]
        own = others.pop(self.shown)
        differences = [set(own).symmetric_difference(each) for each in others]
        found = self.register.find(scenario.remembered)
        return replace(
            scenario,
            clicks={
                identity(found[each]) if each in found else each: click
                for each, click in scenario.clicks.items()
            },
            parcels=tuple(own),
            others=tuple(tuple(sorted(each, key=_in_order)) for each in differences),
            shown=self.shown,
        )

    @cached_property
    def selected(self) -> np.ndarray:
        return self.problem.mask(self.selection.parcels)

    @cached_property
    def taken(self) -> np.ndarray:
        """Of the problem's choices."""
        return self.problem.choices.mask(self.selection.plan)

    @cached_property
    def held(self) -> np.ndarray:
        return self.problem.held(self.taken)

    @cached_property
    def standing(self) -> Standing:
        return standing(self.problem, self.problem.per_future.held(self.taken))

    @cached_property
    def uses(self) -> np.ndarray:
        """For each parcel, how many of the selections hold it."""
        return np.sum([self.problem.mask(each.parcels) for each in self.selections], axis=0)

    @cached_property
    def reasons(self) -> Reasons:
        return Reasons(self.problem, self.selected)


def _in_order(choice: Choice) -> tuple[str, str]:
    """So that the same plans are stored as the same text."""
    return str(choice[0].label), choice[1]
