"""Every method on one case of each data set of presence."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..measure import median, number, seconds, span
from ..page import Block, Table
from .runs import bounds, on_each_seed, timed_solve

HEURISTICS = ("hybrid", "harmony", "annealing", "interchange", "greedy")
SECONDS, EXACT_SECONDS = 1, 5
COUNTS = {cases.OREGON: 10, cases.ACACIA: 40, cases.TREES: 10, cases.PLANTS: 24, cases.REPTILES: 24}


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"Each gets {SECONDS} s, which cuts `harmony` short. `exact` gets {EXACT_SECONDS} s, on one seed."
    )
    header = ["Case", "Best known", "Method", "Score", "Bound", "To best / end, s"]
    yield Table("Within a second", caption, header, _rows(data))


def _rows(data: Data) -> Iterator[list[object]]:
    for name, count in COUNTS.items():
        case = cases.ALL[f"{name}, P = {count}"]
        problem = case.problem(data)
        by_method = {method: on_each_seed(problem, data, method, SECONDS) for method in HEURISTICS}
        by_method["exact"] = [timed_solve(problem, "exact", time_limit=data.seconds(EXACT_SECONDS))]
        for method, runs in by_method.items():
            took = f"{seconds(median(runs, 'seconds_to_best'))} / {seconds(median(runs, 'seconds'))}"
            yield [case.name, number(case.known), method, span(run.value for run in runs), bounds(runs), took]
