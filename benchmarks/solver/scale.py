"""How time and memory grow with the problem."""

from __future__ import annotations

import time
from collections.abc import Iterator

from hs_algorithm import Problem

from ..cases import Data, generated
from ..measure import in_new_process, number, seconds
from ..page import Block, Table
from .runs import DEFAULT_SECONDS, timed_solve

SIZES, SPECIES, COUNT = (5_000, 50_000, 500_000), 5_000, 100


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"{SPECIES:,} species with round ranges, at P = {COUNT}, on one seed. The longest pause is between "
        "two moments at which the run could be cancelled."
    )
    header = ["Parcels", "Occurrences", "Score / bound", "To best / end, s", "Longest pause, s", "MB"]
    measured = (in_new_process(_row, data, parcels) for parcels in SIZES)
    yield Table("Generated landscapes", caption, header, ([*row, f"{peak:,.0f}"] for row, peak in measured))


def _row(data: Data, parcels: int) -> list[str]:
    problem = Problem(generated.round_ranges(data.size(parcels), data.size(SPECIES)), max_parcels=COUNT)
    moments = [time.perf_counter()]

    def stop(done: float) -> bool:
        moments.append(time.perf_counter())
        return False

    run = timed_solve(problem, time_limit=data.seconds(DEFAULT_SECONDS), stop=stop)
    moments.append(time.perf_counter())
    return [
        f"{len(problem.parcels):,}",
        f"{len(problem.holdings.columns):,}",
        f"{number(run.value)} / {number(run.bound)}",
        f"{seconds(run.seconds_to_best)} / {seconds(run.seconds)}",
        seconds(max(later - earlier for earlier, later in zip(moments, moments[1:]))),
    ]
