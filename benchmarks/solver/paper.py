"""Geem and Williams' experiments, repeated on the Oregon birds."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Iterator
from typing import Any

from hs_algorithm import HarmonySettings, Problem, Result

from ..cases import OREGON, OREGON_OPTIMA, Data
from ..measure import span
from ..page import Block, Table
from .runs import on_each_seed

ENOUGH = len(OREGON_OPTIMA)  # the fewest parcels that cover every bird, as 24 nearly were in the paper
ROW = 5  # values of P in a row of the first table
LISTED = 25  # selections, as in the paper
# The paper's own figures, for its 426 vertebrates.
PUBLISHED_HARMONY = (254, 318, 356, 374, 384, 390, 395, 400, 402, 405, 408, 410, 412, 414, 416)
PUBLISHED_ANNEALING = (254, 318, 356, 374, 384, 390, 395, 398, 403, 405, 407, 409, 411, 413, 415)
PUBLISHED_OPTIMA = (254, 318, 356, 374, 384, 390, 395, 400, 403, 406, 408, 410, 412, 414, 416)
RATES = (0.9, 0.95, 0.97)
PUBLISHED_BY_SIZE = {  # the best and its iteration, at each rate
    10: ((425, 6_783), (424, 17_298), (421, 1_557)),
    30: ((425, 24_220), (426, 5_675), (424, 9_049)),
    50: ((425, 15_336), (425, 4_356), (426, 10_266)),
    100: ((425, 28_943), (426, 26_389), (426, 10_778)),
}


def tables(data: Data) -> Iterator[Block]:
    problem = Problem(data.occurrences(OREGON), max_parcels=ENOUGH)
    header = ["Parcels", "harmony", "annealing", "hybrid", "Published: harmony", "annealing"]
    caption = f"Species short of the optimum in the mean, for P = 1 to {ENOUGH}. The paper has only its best."
    yield Table("Table I: species covered", caption, header, _table_one(problem, data))
    header = ["HMS", "Species", "Iteration of the best", "Published (P = 24): species", "Iteration"]
    caption = (
        f"`harmony` at P = {ENOUGH}, the fewest that hold all {OREGON_OPTIMA[-1]}, at three memory rates."
    )
    yield Table("Table II: memory size and rate", caption, header, _table_two(problem, data))
    header = ["Method", "Runs that cover all", "Selections", "Hexagons used", "Hexagons in every one"]
    caption = f"{LISTED} are asked for, at P = {ENOUGH}."
    yield Table(
        "Table III: selections that cover every species", caption, header, _table_three(problem, data)
    )


def _results(problem: Problem, data: Data, method: str, **options: Any) -> list[Result]:
    return [run.result for run in on_each_seed(problem, data, method, **options)]


def _table_one(problem: Problem, data: Data) -> Iterator[list[object]]:
    for first in range(0, ENOUGH, ROW):
        counts = range(first, first + ROW)
        short = [
            [
                OREGON_OPTIMA[count] - result.best.score
                for count in counts
                for result in _results(problem.replace(max_parcels=count + 1), data, method)
            ]
            for method in ("harmony", "annealing", "hybrid")
        ]
        for published in PUBLISHED_HARMONY, PUBLISHED_ANNEALING:
            short.append([PUBLISHED_OPTIMA[count] - published[count] for count in counts])
        yield [f"P = {first + 1} to {first + ROW}", *(f"{statistics.mean(each):.1f}" for each in short)]


def _table_two(problem: Problem, data: Data) -> Iterator[list[object]]:
    for size, published in PUBLISHED_BY_SIZE.items():
        settings = (HarmonySettings(memory_size=size, memory_rate=rate) for rate in RATES)
        results = [result for each in settings for result in _results(problem, data, "harmony", harmony=each)]
        ours = [(result.best.score, result.found_at) for result in results]
        yield [size, *map(span, zip(*ours)), *map(span, zip(*published))]


def _table_three(problem: Problem, data: Data) -> Iterator[list[object]]:
    for method in "harmony", "hybrid":
        complete = [
            [result.best, *result.alternatives]
            for result in _results(problem, data, method, alternatives=LISTED - 1)
            if result.best.species_covered == problem.species_total
        ]
        listed = max(complete, key=len, default=[])
        uses = Counter(parcel for selection in listed for parcel in selection.parcels)
        in_all = sum(count == len(listed) for count in uses.values())
        yield [method, len(complete), span(map(len, complete or [[]])), len(uses), in_all]
