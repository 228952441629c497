"""What can take the place of one parcel, with the rest of the plan left as it is."""

from __future__ import annotations

import math

import numpy as np

from ..problem.problem import TARGET_TOLERANCE, Problem


class Vacancy:
    """Reads only the ranges of the species that fall short, so it is quick on any size of data."""

    def __init__(self, problem: Problem, in_plan: np.ndarray, position: int) -> None:
        self._problem = problem
        self._rest = in_plan.copy()
        self._rest[position] = False
        self._min_set = problem.objective == "min_set"
        self._weight = np.ones(len(problem.species)) if self._min_set else problem.weight
        self._held = problem.held(self._rest)
        self._was_covered = problem.covered(problem.held(in_plan))
        money = problem.limits_left()[1] - math.fsum(
            problem.cost[self._rest & ~problem.is_locked_in].tolist()
        )
        self._fits = ~in_plan & ~problem.is_locked_out & (problem.cost <= money)
        self._gain = self._fits * self._gains(self._held, problem.is_found, in_part=False)

    def stand_ins(self) -> np.ndarray:
        """The parcels that lose no score, cheapest first."""
        lost = self._weight[self._was_covered & ~self._problem.covered(self._held)].sum()
        able = np.flatnonzero((self._gain > 0) & (self._gain >= lost * (1 - 1e-12)))
        return able[np.argsort(self._problem.cost[able], kind="stable")]

    def filled(self) -> np.ndarray | None:
        """The plan with the best single substitute or, for a minimum set, as many as it takes.

        None if no minimum set can do without the parcel.
        """
        problem, plan = self._problem, self._rest.copy()
        if not self._min_set:
            best = np.flatnonzero((self._gain > 0) & (self._gain == self._gain.max()))
            plan[best[np.argsort(problem.cost[best], kind="stable")[:1]]] = True
            return plan
        held, batch = self._held, 1.0
        while (self._was_covered & ~problem.covered(held)).any():
            gain = self._gains(held, self._was_covered, in_part=True)
            useful = np.flatnonzero(self._fits & ~plan & (gain > 0))
            if not len(useful):
                return None
            plan[useful[np.argsort(problem.cost[useful] / gain[useful], kind="stable")[: int(batch)]]] = True
            held, batch = problem.held(plan), 1.25 * batch
        return plan

    def _gains(self, held: np.ndarray, is_wanted: np.ndarray, in_part: bool) -> np.ndarray:
        """The weight that each parcel would add to these holdings."""
        problem = self._problem
        short = np.flatnonzero(is_wanted & ~problem.covered(held))
        ranges = problem.holdings.transposed.take(short)
        lacking = ranges.per_entry((problem.target * (1 - TARGET_TOLERANCE) - held)[short])
        credit = np.minimum(ranges.entries() / lacking, 1) if in_part else ranges.entries() >= lacking
        return np.bincount(ranges.columns, credit * ranges.per_entry(self._weight[short]), ranges.width)
