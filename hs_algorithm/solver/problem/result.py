"""What a search returns, and the count of what any selection covers."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..model.patches import patch_numbers
from .choices import Plan
from .goals import Credit
from .occurrences import Label
from .problem import Problem

SAME_VALUE = 1e-9  # relative: sums of the same numbers in another order differ by less


@dataclass(frozen=True)
class Selection:
    parcels: tuple[Label, ...]  # in the order of the input, locked-in parcels included
    species_covered: int
    score: float  # the summed weight of the covered species, or as expected; or the length of their tree
    cost: float  # of all its parcels; their number when there are no costs
    value: float = math.nan  # the score, cost or relative shortfall, worsened by the weighted boundary
    boundary: float | None = None  # None without boundaries, as is `patches`
    patches: int | None = None
    relative_shortfall: float = math.nan  # the weighted sum of the parts of targets that are unmet
    new_cost: float = math.nan  # of the parcels that are not locked in
    changes: int | None = None  # parcels added to or dropped from the previous plan, if there is one
    benefit: float | None = None  # of all its parcels, if the problem has benefits
    largest_shortfall: float = math.nan  # the greatest unmet part of any target, lowered to what is available
    zones: dict[Label, str] | None = field(default=None, hash=False, repr=False)  # of every parcel

    @property
    def plan(self) -> Plan:
        """As `evaluate` and `previous` take it."""
        return self.parcels if self.zones is None else self.zones


class Progress(NamedTuple):
    """A moment at which the best selection or the bound improved."""

    seconds: float
    iteration: int
    value: float  # of the best so far
    bound: float


@dataclass(frozen=True)
class Result:
    best: Selection
    alternatives: tuple[Selection, ...]  # best first; never repeats `best`
    bound: float  # no selection has a better value
    proven_optimal: bool
    iterations: int
    found_at: int  # the iteration that found the best
    seconds: float
    stopped_by: str  # "proof", "stall", "iterations", "time_limit" or "cancel"
    no_more_alternatives: bool = False  # proven: no further selection could join the alternatives
    history: tuple[Progress, ...] = field(default=(), repr=False)
    reference: Selection | None = None  # with a preference: the best without it
    preferred_bound: float | None = None  # on the boundary, the changes or the benefit, within the allowance
    found_by: str = ""  # the step of the search that reached the best's value, such as "improvisation"


def evaluate(problem: Problem, parcels: Plan) -> Selection:
    """Count what exactly these parcels, or {parcel: zone}, cover and cost, whatever the limits and locks."""
    return selection_of(problem, problem.choices.mask(parcels))


def is_worse(problem: Problem, selection: Selection, other: Selection) -> bool:
    return problem.aim.sign * (other.value - selection.value) > SAME_VALUE * abs(other.value)


def selection_of(problem: Problem, taken: np.ndarray) -> Selection:
    """taken: a mask of the problem's choices."""
    choices = problem.choices
    selected = choices.protected(taken)
    goals = problem.goals if problem.branches is None else problem.per_future
    held = goals.held(taken)
    positions = np.flatnonzero(selected)
    covered = problem.covered(held if goals.amounts is problem.holdings else problem.held(taken))
    if problem.branches is not None:
        rewards = problem.branches.reward * problem.branches.earned(problem.branches.held(taken))
    else:
        rewards = goals.reward * goals.earned(held) if problem.futures is None else problem.weight[covered]
    asked = problem.per_future if goals.credit is Credit.CHANCE else goals
    measures = {
        "score": math.fsum(rewards.tolist()),
        "cost": math.fsum(choices.cost[taken].tolist()),
        "largest_shortfall": float(asked.attainable().lacking(held).max(initial=0)),
        "relative_shortfall": math.fsum((asked.reward * asked.lacking(held)).tolist()),
    }
    value, boundary, patches = measures[problem.aim.measure], None, None
    if problem.boundary is not None and problem.contacts is not None:
        boundary = max(
            problem.boundary.total(np.flatnonzero(taken)), 0.0
        )  # directed halves can cancel to just below
        patches = int(patch_numbers(problem.contacts, positions).max(initial=-1)) + 1
        value -= problem.aim.sign * problem.boundary_weight * boundary
    previous = problem.previous_choices
    return Selection(
        parcels=problem.labels(selected),
        species_covered=int(covered.sum()),
        value=value,
        boundary=boundary,
        patches=patches,
        new_cost=math.fsum(choices.new_cost[taken].tolist()),
        changes=None if previous is None else int(choices.changes(previous).total(np.flatnonzero(taken))),
        zones=choices.zones(taken),
        benefit=None if problem.benefit is None else math.fsum(problem.benefit[selected].tolist()),
        largest_shortfall=measures["largest_shortfall"],
        score=measures["score"],
        cost=measures["cost"],
        relative_shortfall=measures["relative_shortfall"],
    )
