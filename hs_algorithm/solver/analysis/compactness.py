"""The price of compactness: the best plans from the scattered to the compact, with no range to choose.

For the least cost, each plan is the best for some boundary weight. At the slope of the chord between two
known plans both are equally good, so any better plan lies between (Cohon's NISE). Within a limit a weight
would shorten the boundary by taking less land, so there each plan is the best for some allowance.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..clock import Clock, Stop
from ..problem.preferences import Compact
from ..problem.problem import Problem
from ..problem.result import Result, Selection, is_worse, selection_of
from ..run import Run
from ..solve import require_limit

MOST_SEARCHES = 12  # they give about as many plans as fit on a page
FIRST_SHARE = 0.2  # of the time, for the plan that all others start from and are measured against
EFFORT = 0.4  # of the usual search, since each starts from its neighbours
WIDEST_ALLOWANCE = 0.5  # few would pay more for shape, and the far end is all of the land or none
ALLOWANCES = (0.0, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, WIDEST_ALLOWANCE)  # tried within a limit
LEAST_PLANS = 3  # a curve with fewer goes on to the first plan past the widest allowance
SLIGHT = 0.001  # the allowance that the least weight can cost at most: it only settles ties
CLIMB = 5.0  # from one weight to the next, in the search for the far end
WORTHWHILE = 0.01  # of the first boundary: the climb ends when the allowance can't buy this much more
DIGITS = 3  # of a weight or an allowance, so that what a planner types is what was solved
VALUE_PRECISION = 1e-9  # relative, of a proof
BOUNDARY_PRECISION = 1e-4  # relative: what is left of that after dividing by a small weight


class Point(NamedTuple):
    selection: Selection  # its value is that with the weight
    weight: float | None  # for which it is the best plan found; None within a limit
    allowance: float  # what it gives up, as `Problem` takes it; infinite if the first plan adds nothing
    least_boundary: float  # no plan that gives up no more has less
    is_proven: bool


class CompactnessCurve(NamedTuple):
    points: list[Point]  # each gives up more than the one before, for less boundary
    results: list[Result]  # of every search


def compactness_curve(
    problem: Problem, *, seed: int = 0, time_limit: float | None = 60.0, stop: Stop = None
) -> CompactnessCurve:
    """The problem's own weight and preference play no part. Raises InputError if no plan keeps its rules."""
    require_limit(problem)
    clock = Clock(time_limit, stop)
    # Asking for compactness refuses a problem with no boundaries before any search.
    problem = problem.replace(boundary_weight=0.0, prefer="compact", allowance=0.0).without("prefer")
    run = Run(problem, seed, clock.part(1 / MOST_SEARCHES, FIRST_SHARE))
    run.find_best()
    first = run.result()
    points, results = (_by_weight if problem.aim.requires_all else _by_allowance)(problem, first, seed, clock)
    tie = Compact(problem).tie(first.best)
    shown = points[:1]
    for point in points[1:]:
        if _boundary(point) < _boundary(shown[-1]) - tie:
            shown = [*(each for each in shown if each.allowance < point.allowance), point]
    return CompactnessCurve(shown, results)


def _by_allowance(problem: Problem, first: Result, seed: int, clock: Clock) -> CompactnessCurve:
    reference = first.best
    gain = abs(reference.value - selection_of(problem, problem.is_locked_in).value)
    points: list[Point] = []
    results = [first]
    for done, allowance in enumerate(ALLOWANCES):
        compact = Compact(problem.replace(prefer="compact", allowance=allowance))
        part = clock.part((done + 2) / (len(ALLOWANCES) + 1), 1 / (len(ALLOWANCES) - done))
        run = Run(compact.problem, seed, part)
        run.take_reference(first)
        run.spend_allowance(compact, part, effort=EFFORT, known=[results[-1].best])
        result = run.result()
        results.append(result)
        loss = abs(reference.value - result.best.value) * is_worse(problem, result.best, reference)
        needed = max(loss / (gain or 1.0), compact.land_given_up(result.best, reference))
        needed = min(_rounded_up(needed, DIGITS), allowance)
        points.append(Point(result.best, None, needed, result.preferred_bound or 0.0, result.proven_optimal))
        if clock.cancelled or not clock.remaining():
            break
    return CompactnessCurve(points, results)


def _by_weight(problem: Problem, first: Result, seed: int, clock: Clock) -> CompactnessCurve:
    frontier = _Frontier(problem)
    frontier.add(0.0, first)
    for done in range(1, MOST_SEARCHES):
        weight = frontier.next_weight()
        if not weight or clock.cancelled or not clock.remaining():
            break
        part = clock.part((done + 1) / MOST_SEARCHES, 1 / (MOST_SEARCHES - done))
        run = Run(problem.replace(boundary_weight=weight), seed, part)
        for plan in frontier.nearest(weight):
            run.suggest(plan.parcels)
        run.find_best(effort=EFFORT)
        frontier.add(weight, run.result())
    return CompactnessCurve(frontier.points(), frontier.results)


def _boundary(point: Point) -> float:
    return point.selection.boundary or 0.0


class _Frontier:
    """Plan i came from search i."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._baseline = selection_of(problem, problem.is_locked_in).cost
        self.results: list[Result] = []
        self._weights, self._costs, self._boundaries = np.zeros((3, 0))

    def add(self, weight: float, result: Result) -> None:
        self.results.append(result)
        self._weights = np.append(self._weights, weight)
        self._costs = np.append(self._costs, result.best.cost)
        self._boundaries = np.append(self._boundaries, result.best.boundary or 0.0)

    def nearest(self, weight: float) -> list[Selection]:
        """The two plans that are best for a weight."""
        plans = [self.results[i].best for i in np.argsort(self._costs + weight * self._boundaries)]
        return list({plan.parcels: plan for plan in plans}.values())[:2]

    def next_weight(self) -> float:
        """0 when there is none left to try."""
        hull, loss = self._hull(), self._losses() / self._scale()
        boundary, greatest = self._boundaries[hull[0]], self._weights.max()
        if boundary == 0:
            return 0.0
        # A weight can't make a plan give up more than the weight times the first boundary.
        unit = self._scale() / boundary
        if greatest == 0:
            return _rounded(SLIGHT * unit)
        is_open_ended = loss[hull[-1]] < WIDEST_ALLOWANCE and self._boundaries[hull[-1]] > 0
        if is_open_ended and greatest * WORTHWHILE < WIDEST_ALLOWANCE * unit:
            return _rounded(max(CLIMB * greatest, WIDEST_ALLOWANCE * unit))
        return next((weight for weight in self._chords(hull, loss) if weight not in self._weights), 0.0)

    def points(self) -> list[Point]:
        hull, losses = self._hull(), self._losses()
        shown = max(int((losses[hull] <= WIDEST_ALLOWANCE * self._scale()).sum()), 1)
        past = hull[shown : shown + (shown < LEAST_PLANS)]
        return [self._point(plan, losses[plan]) for plan in [*hull[:shown], *past]]

    def _losses(self) -> np.ndarray:
        return (self._costs - self._costs[self._hull()[0]]).clip(0)

    def _gain(self) -> float:
        """What the best plan adds to the locks. An allowance is a part of it."""
        return abs(self._costs.min() - self._baseline)

    def _scale(self) -> float:
        """The gain or, for want of one, the cost of a usual parcel."""
        return self._gain() or float(self._problem.cost.mean()) or 1.0

    def _values(self) -> np.ndarray:
        """searches x plans"""
        return self._costs + self._weights[:, None] * self._boundaries

    def _is_best(self) -> np.ndarray:
        values = self._values()
        least = values.min(axis=1, keepdims=True)
        return values <= least + np.finfo(float).eps * 8 * np.abs(least)

    def _hull(self) -> list[int]:
        """The plans that are best for some weight tried, and that no other matches on both counts."""
        hull: list[int] = []
        winners = [
            min(np.flatnonzero(row).tolist(), key=self._boundaries.__getitem__) for row in self._is_best()
        ]
        for plan in sorted(winners, key=lambda plan: -self._boundaries[plan]):
            if not hull or self._boundaries[plan] < self._boundaries[hull[-1]] * (1 - VALUE_PRECISION):
                hull.append(plan)
        return hull

    def _chords(self, hull: list[int], loss: np.ndarray) -> list[float]:
        """The slopes between neighbours, the widest gap first. Small allowances get the finer steps."""
        costs, boundaries, loss = self._costs[hull], self._boundaries[hull], loss[hull]
        along = np.sqrt(np.minimum(loss / WIDEST_ALLOWANCE, 1))
        within = np.interp(np.minimum(loss, WIDEST_ALLOWANCE), loss, boundaries)
        gaps = np.hypot(np.diff(along), np.diff(within) / (np.ptp(within) or 1.0))
        slopes = -np.diff(costs) / np.diff(boundaries)
        return [
            _rounded(slopes[i]) for i in np.argsort(-gaps, kind="stable") if gaps[i] > 0 and slopes[i] > 0
        ]

    def _point(self, plan: int, loss: float) -> Point:
        problem, boundary, gain = self._problem, float(self._boundaries[plan]), self._gain()
        won = np.flatnonzero(self._is_best()[:, plan]).tolist()
        weight = float(self._weights[max(won, key=lambda search: self._lead(search, plan))])
        least = self._least_boundary(plan)
        is_proven = least >= boundary * (1 - BOUNDARY_PRECISION) and any(
            self.results[search].proven_optimal for search in won
        )
        mask = problem.mask(self.results[plan].best.parcels)
        return Point(
            selection_of(problem.replace(boundary_weight=weight), mask),
            weight,
            _rounded_up(loss / gain, DIGITS) if gain else math.inf if loss else 0.0,
            boundary if is_proven else least,
            is_proven,
        )

    def _lead(self, search: int, plan: int) -> tuple[bool, float]:
        """How surely a search's weight gives the plan again. A weight of 0 leaves the boundary to chance."""
        values, weight = self._values()[search], self._weights[search]
        rivals = values[self._boundaries != self._boundaries[plan]]
        lead = rivals.min(initial=math.inf) - values[plan]
        return weight > 0, lead / (self._scale() + weight * self._boundaries[0])

    def _least_boundary(self, plan: int) -> float:
        """Every plan has cost + weight x boundary >= bound, for each search."""
        bounds = np.array([result.bound for result in self.results])
        room, weighted = bounds - VALUE_PRECISION * np.abs(bounds) - self._costs[plan], self._weights > 0
        return float(min((room[weighted] / self._weights[weighted]).max(initial=0), self._boundaries[plan]))


def _rounded(weight: float) -> float:
    return float(f"{weight:.{DIGITS}g}")


def _rounded_up(value: float, digits: int) -> float:
    """To so many significant digits. The error of binary arithmetic is not a reason to go up."""
    if value <= 0:
        return 0.0
    unit = 10.0 ** (math.floor(math.log10(value)) + 1 - digits)
    return float(f"{math.ceil(value / unit * (1 - 1e-14)) * unit:.{digits}g}")
