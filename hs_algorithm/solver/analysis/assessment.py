"""How a given selection compares with the best that the same means could buy."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..clock import Clock, Stop
from ..problem.coverage import Coverage
from ..problem.occurrences import Label
from ..problem.problem import Problem
from ..problem.result import Result, Selection, evaluate
from ..run import Run


@dataclass(frozen=True)
class Assessment:
    selection: Selection
    idle: tuple[Label, ...]  # any one of these can go without uncovering a species
    same_count: Result  # the best with as many parcels
    same_cost: Result | None  # the best for as much money; None without costs


def assess(
    problem: Problem,
    parcels: Iterable[Label],
    *,
    seed: int = 0,
    time_limit: float | None = 60.0,
    stop: Stop = None,
) -> Assessment:
    """The comparisons keep the problem's locks, and ignore its limits.

    Locked-in parcels that the selection lacks are not forced on the comparisons.
    """
    selection = evaluate(problem, parcels)
    coverage = Coverage(problem, selection.parcels)
    idle = tuple(parcel for parcel, lost in zip(selection.parcels, coverage.unique.lengths) if not lost)
    unlimited = {
        "objective": "max_cover",
        "max_parcels": None,
        "budget": None,
        "locked_in": problem.labels(problem.is_locked_in & problem.mask(selection.parcels)),
        "locked_in_counts": True,
    }
    limits: list[dict[str, float]] = [{"max_parcels": len(selection.parcels)}]
    if problem.has_costs:
        limits.append({"budget": selection.cost})
    rivals = [problem.replace(**{**unlimited, **limit}) for limit in limits]
    clock, results = Clock(time_limit, stop), []
    for index, rival in enumerate(rivals):
        run = Run(rival, seed, clock.share(index, len(rivals)))
        run.suggest(selection.parcels)
        run.find_best()
        results.append(run.result())
    return Assessment(selection, idle, results[0], results[1] if problem.has_costs else None)
