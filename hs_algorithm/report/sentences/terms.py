"""What a problem gives the sentences to speak of."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...messages import rough, tenths_up, tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection
from ..wording import Wording, parcels, patches, with_unit


def has_weights(problem: Problem) -> bool:
    return problem.aim.measure == "score" and bool((problem.weight[problem.is_found] != 1).any())


def is_expected(problem: Problem) -> bool:
    return problem.probabilities and problem.confidence is None


def tree_length(problem: Problem) -> float:
    """Of the branches that lead to a species which is found."""
    branches = problem.branches
    return (math.fsum(branches.reward[branches.is_found].tolist()) if branches else 0.0) or 1.0


def has_targets(problem: Problem) -> bool:
    if is_expected(problem):
        return False
    return bool(((problem.target != 1) | (problem.unit != "parcels"))[problem.is_found].any())


def locked_on_top(problem: Problem) -> bool:
    return not problem.locked_in_counts and bool(problem.is_locked_in.any())


def unpreferred(result: Result) -> Selection:
    """The selection that the bound speaks of."""
    return result.reference or result.best


def share_met(problem: Problem, relative_shortfall: float) -> float:
    """A shortfall as a board reads it: the weighted mean of the parts of the targets that are met."""
    return 1 - relative_shortfall / (math.fsum(problem.weight[problem.per_species.counts].tolist()) or 1.0)


def points(difference: float) -> str:
    """Between two shares."""
    return trn("{count:n} percentage point", "{count:n} percentage points", tenths_up(100 * difference))


def spending_name(problem: Problem) -> str:
    return tr("New spending") if problem.is_locked_in.any() or _has_least_cost(problem) else tr("Cost")


def _has_least_cost(problem: Problem) -> bool:
    """Whether even the cheapest zoning costs something."""
    return bool(problem.choices.cost[problem.choices.cheapest].any())


def outline(selection: Selection, wording: Wording) -> str:
    length = wording.length(selection.boundary or 0.0)
    return tr("{length} in {patches}", length=length, patches=patches(selection.patches))


def amount(
    problem: Problem, species: int, value: float, wording: Wording, written: Callable[[float], str] = rough
) -> str:
    """In the unit of the species' target."""
    if problem.probabilities:
        return written(value)
    return parcels(value) if problem.unit[species] == "parcels" else with_unit(written(value), wording.unit)
