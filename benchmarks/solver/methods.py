"""Every method on one case of each data set of presence."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..measure import number, span
from ..page import Block, Table
from .runs import on_each_seed, timed_solve

HEURISTICS = ("hybrid", "harmony", "annealing", "interchange", "greedy")
SECONDS, EXACT_SECONDS = 1, 5
COUNTS = {cases.OREGON: 10, cases.ACACIA: 40, cases.TREES: 10, cases.PLANTS: 24, cases.REPTILES: 24}


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"Species after {SECONDS} s, which cuts `harmony` short. `exact` gets {EXACT_SECONDS} s, on one seed."
    )
    yield Table("", caption, ["Case", "Best known", *HEURISTICS, "exact"], _rows(data))


def _rows(data: Data) -> Iterator[list[object]]:
    for name, count in COUNTS.items():
        case = cases.ALL[f"{name}, P = {count}"]
        problem = case.problem(data)
        by_method = [on_each_seed(problem, data, method, SECONDS) for method in HEURISTICS]
        by_method.append([timed_solve(problem, "exact", time_limit=data.seconds(EXACT_SECONDS))])
        yield [case.name, number(case.known), *(span(run.value for run in runs) for runs in by_method)]
