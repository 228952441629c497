"""Landscapes of 100,000 parcels and more, where HiGHS is out of the race."""

from __future__ import annotations

import time
from collections.abc import Iterator

import numpy as np

from .. import cases
from ..cases import Case, Data
from ..measure import in_new_process, met, percent, seconds
from ..page import Block, Table
from .runs import Timed, timed_solve

TARGETS = [  # the time limit, the gap, and MB
    (cases.LARGE_COMPACT[0], 15, 0.025, 1500),
    (cases.LARGE_COMPACT[1], 10, 0.03, 2000),
    (cases.DENSE_AMOUNTS, 15, 0.002, 1500),
    (cases.LARGE_ALLOWANCE, 60, 0.05, 2000),
    (cases.LARGE_COVERING, 20, 0.01, 2000),
    (cases.LARGE_ZONES, 45, 0.01, 1500),
    (cases.MILLION, 20, 0.02, 3000),
]


def tables(data: Data) -> Iterator[Block]:
    caption = (
        "One seed. With an allowance, the gap is the boundary's. A pause is the longest time in which the "
        "run could not be cancelled."
    )
    header = ["Case", "Gap", "Target", "s", "Pause, s", "MB", "Met"]
    yield Table("", caption, header, _rows(data))


def _solved(case: Case, data: Data, limit: float) -> tuple[Timed, float]:
    problem = case.problem(data)
    moments = [time.perf_counter()]

    def stop(done: float) -> bool:
        moments.append(time.perf_counter())
        return False

    run = timed_solve(problem, time_limit=data.seconds(limit), stop=stop)
    return run, np.diff([*moments, time.perf_counter()]).max()


def _rows(data: Data) -> Iterator[list[object]]:
    for case, limit, gap, megabytes in TARGETS:
        (run, pause), peak = in_new_process(_solved, case, data, limit)
        figures = percent(run.gap), f"{gap:.1%}", seconds(run.seconds), seconds(pause), f"{peak:,.0f}"
        yield [case.name, *figures, met(gap=run.gap <= gap, memory=peak <= megabytes)]
