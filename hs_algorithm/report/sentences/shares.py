"""A shortfall as a board reads it: the mean share of the targets that is met."""

from __future__ import annotations

import math

from ...messages import number
from ...solver.analysis.compactness import rounded_up
from ...solver.analysis.priorities import counted_species
from ...solver.problem.problem import Problem

SHARE_MET = "Targets met, on average (%)"


def share_met(problem: Problem, relative_shortfall: float) -> float:
    return 1 - relative_shortfall / (math.fsum(problem.weight[counted_species(problem)].tolist()) or 1.0)


def percent(share: float) -> str:
    """Rounded down, so that 100% means all."""
    return f"{number(math.floor(1000 * share + 1e-6) / 10)}%"


def points(difference: float, at_most: bool = False) -> str:
    """Between two shares, to two digits. A bound is rounded up."""
    written = number(rounded_up(100 * difference, 2) if at_most else float(f"{100 * difference:.2g}"))
    return f"{written} percentage point{'s' * (written != '1')}"
