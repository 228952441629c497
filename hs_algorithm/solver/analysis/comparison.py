"""Several plans side by side: what each holds, and what they share."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..problem.choices import Plan
from ..problem.problem import Problem
from ..problem.result import selection_of


class Comparison:
    """Each plan is counted as given: limits and locks are not applied. Rows follow `names`."""

    def __init__(self, problem: Problem, plans: Mapping[str, Plan]) -> None:
        self.problem, self.names = problem, list(plans)
        self.taken = np.array([problem.choices.mask(plan) for plan in plans.values()])  # plans x choices
        self.masks = np.array([problem.choices.protected(each) for each in self.taken])  # plans x parcels
        self.zones = (
            np.array([problem.zoning.numbers(plan) for plan in plans.values()])
            if problem.zoning
            else self.masks
        )
        self.selections = [selection_of(problem, each) for each in self.taken]
        self.held = np.array([problem.held(each) for each in self.taken])  # plans x species
        self.covered = np.array([problem.covered(held) for held in self.held])
        self.uses = self.masks.sum(axis=0)  # the plans that hold each parcel
        self.new = self.masks & ~problem.is_locked_in
        self.added = (self.masks & ~self.masks[0]).sum(axis=1)  # against the first plan
        self.dropped = (~self.masks & self.masks[0]).sum(axis=1)

    @property
    def is_in_all(self) -> np.ndarray:
        return self.uses == len(self.names)

    @property
    def is_disputed(self) -> np.ndarray:
        """True for a parcel that is in some of the plans but not in all, or is not in one zone in all."""
        return (self.zones != self.zones[0]).any(axis=0)

    def overlap(self, *plans: int) -> float:
        """Of the new parcels in any of these plans, or of all plans, the part that is in every one.

        For two it is Jaccard's index. Locked-in parcels are left out, as they make any plans look alike.
        """
        choices = self.problem.choices
        new = (self.taken[list(plans)] if plans else self.taken) & ~choices.cheapest
        in_any = np.count_nonzero(choices.by_parcel(new.any(axis=0)))
        return int(new.all(axis=0).sum()) / in_any if in_any else 1.0
