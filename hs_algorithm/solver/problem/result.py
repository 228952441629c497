"""What a search returns, and the count of what any selection covers."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .occurrences import Label
from .problem import Problem


@dataclass(frozen=True)
class Selection:
    parcels: tuple[Label, ...]  # in the order of the input, locked-in parcels included
    species_covered: int
    score: float  # the summed weight of the covered species
    cost: float  # of all its parcels; their number when there are no costs


class Progress(NamedTuple):
    """A moment at which the best selection or the bound improved."""

    seconds: float
    iteration: int
    value: float  # the best score so far; for a minimum set, the least cost
    bound: float


@dataclass(frozen=True)
class Result:
    best: Selection
    alternatives: tuple[Selection, ...]  # best first; never repeats `best`
    bound: float  # no selection scores above it; for a minimum set, none costs less
    proven_optimal: bool
    iterations: int
    found_at: int  # the iteration that found the best
    seconds: float
    stopped_by: str  # "proof", "stall", "iterations", "time_limit" or "cancel"
    no_more_alternatives: bool = False  # proven: no further selection could join the alternatives
    history: tuple[Progress, ...] = field(default=(), repr=False)


def evaluate(problem: Problem, parcels: Iterable[Label]) -> Selection:
    """Count what exactly these parcels cover and cost. Limits and locks are not applied."""
    return selection_of(problem, problem.mask(parcels))


def selection_of(problem: Problem, selected: np.ndarray) -> Selection:
    covered = problem.covered(problem.held(selected))
    return Selection(
        parcels=tuple(problem.parcels[position] for position in np.flatnonzero(selected).tolist()),
        species_covered=int(covered.sum()),
        score=math.fsum(problem.weight[covered].tolist()),
        cost=math.fsum(problem.cost[selected].tolist()),
    )
