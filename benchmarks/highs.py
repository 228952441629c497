"""The rival: the textbook integer program, solved by HiGHS on one thread to a gap of zero."""

from __future__ import annotations

import time
from typing import NamedTuple

import highspy
import numpy as np

from hs_algorithm import Problem, evaluate

LARGE_COST = 1e6  # HiGHS itself warns above this


class Answer(NamedTuple):
    value: float | None  # recounted from its parcels; None if it has no selection that is feasible
    bound: float
    proven: bool
    seconds: float
    gains: list[tuple[float, float]]  # the time and value of each better selection

    @property
    def seconds_to_best(self) -> float:
        return self.gains[-1][0] if self.gains else self.seconds

    def value_at(self, seconds: float) -> float | None:
        return next((value for time, value in reversed(self.gains) if time <= seconds), None)


def solve_with_highs(problem: Problem, time_limit: float) -> Answer:
    """Building the program is not timed, just as building a Problem is not."""
    unit = _cost_unit(problem)
    highs, gains = _program(problem, unit), []
    highs.setOptionValue("time_limit", float(time_limit))
    highs.cbMipImprovingSolution.subscribe(
        lambda event: gains.append(
            (event.data_out.running_time, unit * event.data_out.objective_function_value)
        )
    )
    started = time.perf_counter()
    highs.run()
    seconds = time.perf_counter() - started

    taken = np.flatnonzero(np.array(highs.getSolution().col_value[: len(problem.parcels)]) > 0.5)
    selection = evaluate(problem, [problem.parcels[position] for position in taken])
    value: float | None = selection.score
    if problem.objective == "min_set":
        is_feasible = selection.species_covered == problem.covered(problem.available).sum()
        value = selection.cost if is_feasible else None
    proven = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Answer(value, unit * highs.getInfo().mip_dual_bound, proven, seconds, gains)


def _cost_unit(problem: Problem) -> float:
    """HiGHS stalls on costs in the millions. Dividing by a power of two loses no digit."""
    is_large = problem.objective == "min_set" and problem.cost.max() > LARGE_COST
    return 2.0 ** np.ceil(np.log2(problem.cost.max() / 10_000)) if is_large else 1.0


def _program(problem: Problem, cost_unit: float) -> highspy.Highs:
    """A variable for each parcel and species, and a row for each species and limit."""
    highs = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(option, value)
    min_set = problem.objective == "min_set"
    species = np.flatnonzero(problem.covered(problem.available))
    parcels, count = len(problem.parcels), len(problem.parcels) + len(species)
    lower = np.append(problem.is_locked_in, np.full(len(species), min_set))
    highs.addVars(count, lower.astype(float), np.append(~problem.is_locked_out, np.ones(len(species))))
    objective = np.append(problem.cost / cost_unit * min_set, problem.weight[species] * (not min_set))
    highs.changeColsCost(count, np.arange(count), objective)
    highs.changeObjectiveSense(highspy.ObjSense.kMinimize if min_set else highspy.ObjSense.kMaximize)
    # A species that one occurrence covers needs no whole variable, and HiGHS is the faster without.
    by_presence = (problem.unit == "parcels") & (problem.target == 1)
    is_whole = np.append(np.ones(parcels, bool), ~by_presence[species])
    highs.changeColsIntegrality(count, np.arange(count), is_whole.astype(np.uint8))

    ranges = problem.holdings.transposed
    for variable, index in enumerate(species.tolist(), parcels):
        holders, target = ranges.row(index), problem.target[index]
        scale = 1.0 if problem.unit[index] == "parcels" else 100 / target  # its tolerances are absolute
        amounts = np.minimum(np.broadcast_to(ranges.row_values(index), len(holders)), target)
        terms = scale * np.append(amounts, -target)
        if min_set:
            highs.addRow(scale * target, np.inf, len(holders), holders, terms[:-1])
        else:
            highs.addRow(0, np.inf, len(terms), np.append(holders, variable), terms)
    for usage, limit in (np.ones(parcels), problem.max_parcels), (problem.cost, problem.budget):
        if limit is not None:
            highs.addRow(-np.inf, limit, parcels, np.arange(parcels), usage)
    return highs
