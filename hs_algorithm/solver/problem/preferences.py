"""The second aims. Each says what it minimises, and on what terms an allowance may be spent on that."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from typing import cast

import numpy as np

from ..model.charges import Charges
from .problem import Problem
from .quotas import QUOTA_TOLERANCE
from .result import Selection, selection_of
from .rules import AREA_TOLERANCE, Limit

NEARLY_FULL = 0.95  # of a limit: a previous plan that uses less leaves new money to spend
LAND_KEPT = 0.99  # of the area: parcels of unlike sizes can't match it exactly
UNSEEN_BOUNDARY = 0.005  # of the boundary along the new parcels: a smaller gain does not show on a map


class Preference(ABC):
    """A `reference` is the best selection without the preference."""

    sign = -1  # 1 if more of its measure is better, and -1 if less

    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @abstractmethod
    def charges(self) -> Charges:
        """Their total is the measure, signed so that less is better."""

    def origin(self, reference: Selection) -> float:
        """The value from which the allowance counts, if it is worse than the reference's."""
        return reference.value

    def rules(self, reference: Selection) -> list[Limit]:
        """What the plan must keep, beside the problem's own rules."""
        return []

    def tie(self, reference: Selection) -> float:
        """A gain in the measure for which no value is given up."""
        return 0.0


class Compact(Preference):
    def charges(self) -> Charges:
        return cast(Charges, self.problem.boundary)

    def rules(self, reference: Selection) -> list[Limit]:
        """Within a limit, the least boundary would be had by taking less land."""
        problem = self.problem
        if problem.aim.requires_all:
            return []
        if problem.max_parcels is None:
            land = problem.area
            part = LAND_KEPT * (1 - problem.allowance) * (1 - AREA_TOLERANCE)
        else:
            land = np.ones(len(problem.parcels))
            part = 1.0
        least = part * math.fsum(land[self._is_new(reference)].tolist())
        return [
            Limit(
                "", *problem.choices.entries(np.arange(len(land)), land), lower=least, counts_locked_in=False
            )
        ]

    def land_given_up(self, selection: Selection, reference: Selection) -> float:
        """The least allowance at which it has land enough."""
        own, other = (self.problem.area[self._is_new(each)].sum() for each in (selection, reference))
        return float(1 - own / (LAND_KEPT * other)) if other and self.problem.max_parcels is None else 0.0

    def tie(self, reference: Selection) -> float:
        problem = self.problem
        taken = problem.choices.mask(reference.plan)
        return UNSEEN_BOUNDARY * problem.choices.boundary_along_new(taken, problem.edge_factor)

    def _is_new(self, selection: Selection) -> np.ndarray:
        return self.problem.mask(selection.parcels) & ~self.problem.is_locked_in


class Nearest(Preference):
    """The fewest changes to the previous plan, with no regard for that plan's own value."""

    def charges(self) -> Charges:
        return self.problem.choices.changes(cast(np.ndarray, self.problem.previous_choices))


class FewestChanges(Nearest):
    def origin(self, reference: Selection) -> float:
        """What a published plan gave up, for its shape perhaps, is not won back by changing it."""
        problem = self.problem
        previous = cast(np.ndarray, problem.previous_choices)
        has_room = not problem.aim.requires_all and all(
            cap.counted(previous, problem.choices.is_fixed)
            < NEARLY_FULL * cap.upper * (1 - 2 * QUOTA_TOLERANCE)
            for cap in problem.caps
        )
        return reference.value if has_room else selection_of(problem, previous).value


class MostBenefit(Preference):
    sign = 1

    def charges(self) -> Charges:
        return Charges.linear(-self.problem.choices.spread(cast(np.ndarray, self.problem.benefit)))


def preference_of(problem: Problem) -> Preference | None:
    if problem.prefer is None:
        return None
    kinds: dict[str, type[Preference]] = {
        "compact": Compact,
        "previous": FewestChanges,
        "benefit": MostBenefit,
    }
    return kinds[problem.prefer](problem)
