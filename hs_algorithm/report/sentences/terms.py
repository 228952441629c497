"""What a problem gives the sentences to speak of."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...messages import number, rough
from ...solver.problem.problem import Problem
from ...solver.problem.result import Result, Selection, selection_of
from ..wording import Wording, count
from .shares import percent, share_met

WIDEST_USEFUL_GAP = 0.75  # of a cost or a boundary: nobody expects to save more, so such a bound says nothing


def has_weights(problem: Problem) -> bool:
    return problem.objective == "max_cover" and bool((problem.weight[problem.is_found] != 1).any())


def has_targets(problem: Problem) -> bool:
    return bool(((problem.target != 1) | (problem.unit != "parcels"))[problem.is_found].any())


def locked_on_top(problem: Problem) -> bool:
    return not problem.locked_in_counts and bool(problem.is_locked_in.any())


def locked_cost(problem: Problem) -> float:
    return math.fsum(problem.cost[problem.is_locked_in])


def already_spent(problem: Problem) -> float:
    """The part of a value that `measure` leaves out."""
    return locked_cost(problem) if problem.objective == "min_set" else 0.0


def gain_on_locks(problem: Problem, selection: Selection) -> float:
    """How far its value is from that of the locked-in parcels alone."""
    return abs(selection.value - selection_of(problem, problem.is_locked_in).value)


def unpreferred(result: Result) -> Selection:
    """The selection that the bound speaks of."""
    return result.reference or result.best


def targets_reached(problem: Problem, selection: Selection) -> str:
    """The weighted mean of the parts of the targets that are met. It is 100% only if all are."""
    return percent(share_met(problem, selection.relative_shortfall))


def measure(problem: Problem, wording: Wording) -> str:
    """The name of what is optimised."""
    name = _unweighted_measure(problem, wording)
    sign = "less" if problem.aim.sign > 0 else "plus"
    return f"{name} {sign} weighted boundary" if problem.boundary_weight else name


def _unweighted_measure(problem: Problem, wording: Wording) -> str:
    if problem.objective == "min_shortfall":
        return "Relative shortfall"
    if problem.objective == "min_set":
        if problem.is_locked_in.any():
            return "New spending" if problem.has_costs else "New parcels"
        return "Cost" if problem.has_costs else "Parcels"
    return "Score" if has_weights(problem) else f"{wording.noun.capitalize()} covered"


def amount(
    problem: Problem, species: int, value: float, wording: Wording, written: Callable[[float], str] = rough
) -> str:
    """In the unit of the species' target."""
    if problem.unit[species] == "parcels":
        return count(value, "parcel")
    return f"{written(value)} {wording.unit}".strip()


def coverage(problem: Problem, selection: Selection, wording: Wording) -> str:
    covered, total = selection.species_covered, problem.species_total
    species = f"{'all' if covered == total > 1 else f'{covered:,} of'} {wording.count(total)}"
    if problem.objective == "min_shortfall" and covered < total:
        return f"{species}, with {targets_reached(problem, selection)} of each target met on average"
    if not has_weights(problem):
        return species
    most = math.fsum(problem.weight[problem.is_found])
    return f"{species}, for a score of {number(selection.score)} out of {number(most)}"
