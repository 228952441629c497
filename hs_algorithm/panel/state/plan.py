"""A scenario's answer: the best selection and its alternatives, one of which is on screen."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...solver.analysis.revision.reasons import Reasons
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ...toolbox.options.inputs import Inputs
from ..map.shapes import Shapes


@dataclass(frozen=True, eq=False)
class Plan:
    inputs: Inputs
    shapes: Shapes
    result: Result
    shown: int = 0  # among the `selections`

    @property
    def problem(self) -> Problem:
        return self.inputs.problem

    @property
    def selections(self) -> tuple[Selection, ...]:
        return self.result.best, *self.result.alternatives

    @property
    def selection(self) -> Selection:
        return self.selections[self.shown]

    def has_ids_of(self, other: Plan) -> bool:
        """Whether an id means the same parcel in both."""
        own, others = self.inputs.parcels, other.inputs.parcels
        return own.source.layer_id == others.source.layer_id and own.id_name == others.id_name

    @cached_property
    def selected(self) -> np.ndarray:
        return self.problem.mask(self.selection.parcels)

    @cached_property
    def held(self) -> np.ndarray:
        return self.problem.held(self.selected)

    @cached_property
    def uses(self) -> np.ndarray:
        """For each parcel, how many of the selections hold it."""
        return np.sum([self.problem.mask(each.parcels) for each in self.selections], axis=0)

    @cached_property
    def reasons(self) -> Reasons:
        return Reasons(self.problem, self.selected)
