"""Landscapes of 100,000 parcels and more, where HiGHS is out of the race."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Case, Data
from ..measure import in_new_process, met, number, percent, seconds
from ..page import Block, Table
from .runs import Timed, timed_solve

TARGETS = [  # the time limit, the gap, and MB
    (cases.LARGE_COMPACT[0], 60, 0.025, 1500),
    (cases.LARGE_COMPACT[1], 10, 0.03, 2000),
    (cases.DENSE_AMOUNTS, 60, 0.002, 1500),
    (cases.LARGE_ALLOWANCE, 60, 0.05, 2000),
    (cases.MILLION, 60, 0.02, 3000),
]


def tables(data: Data) -> Iterator[Block]:
    caption = (
        "One seed. The generated landscapes have targets of 30%, for 50 species unless stated. A patchy "
        "species has up to 30% of the parcels, and a dense one all. With an allowance, the value and gap are "
        "of the boundary. A split cell shares its cost, amounts and sides among its parts, so the weight "
        "is per side of a whole cell."
    )
    header = ["Case", "Value", "Gap", "To the target's gap, s", "End, s", "MB", "Target", "Met"]
    yield Table("Gap, time and memory", caption, header, _rows(data))


def _solved(case: Case, data: Data, limit: float) -> Timed:
    return timed_solve(case.problem(data), time_limit=data.seconds(limit))


def _rows(data: Data) -> Iterator[list[object]]:
    for case, limit, gap, megabytes in TARGETS:
        run, peak = in_new_process(_solved, case, data, limit)
        yield [
            case.name,
            number(run.value),
            percent(run.gap),
            "" if run.result.reference else seconds(run.seconds_to_gap(gap)),
            seconds(run.seconds),
            f"{peak:,.0f}",
            f"{gap:.1%} in {limit} s and {megabytes:,} MB",
            met(gap=run.gap <= gap, memory=peak <= megabytes),
        ]
