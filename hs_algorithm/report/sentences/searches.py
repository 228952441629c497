"""The solver's account of itself."""

from __future__ import annotations

from ...messages import tr
from ...solver.problem.result import Result
from ..wording import paragraph


def account(result: Result) -> str:
    """Which step found the plan, and why the search ended. `cut_short` tells of the clock."""
    steps = {
        "given": tr("The best plan is one that the search was given to start from."),
        "presolve": tr("The best plan followed from simplifying the problem."),
        "greedy": tr("The best plan was found by taking the best value next."),
        "relaxation": tr("The best plan was found by rounding the linear relaxation."),
        "improvisation": tr("The best plan was improvised from the harmony memory."),
        "merging": tr("The best plan was found by merging plans from the harmony memory."),
        "neighbourhood": tr("The best plan was found by a large neighbourhood search."),
        "window": tr("The best plan was found by reworking a window of the map."),
        "annealing": tr("The best plan was found by annealing."),
        "branching": tr("The best plan was found by branch and bound."),
        "enumeration": tr("The best plan was found by listing the candidates."),
        "interchange": tr("The best plan was found by swapping parcels."),
    }
    endings = {
        "proof": tr("The search stopped once the answer was proven."),
        "stall": tr("The search stopped when it could find nothing better."),
        "iterations": tr("The search stopped at its last iteration."),
    }
    when = tr("That was at iteration {iteration:,}.", iteration=result.found_at) if result.found_at else ""
    step = steps.get(result.found_by, "")
    return paragraph(step, step and when, endings.get(result.stopped_by, ""))
