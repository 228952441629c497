"""Getting closest to the targets with part of the money that they need."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..measure import met, percent, seconds, span
from ..page import Block, Table
from .runs import (
    EQUAL_TIME_CAPTION,
    EQUAL_TIME_HEADER,
    at_equal_time,
    behind,
    bounds,
    checked_rival,
    ending,
    on_each_seed,
)

HIGHS_SECONDS = 30
BEHIND, TASMANIA_SECONDS, COLUMBIA_SECONDS = 0.01, 5, 20  # the targets


def tables(data: Data) -> Iterator[Block]:
    yield Table(
        "With part of the money",
        "The money is what the cheapest plan spends beyond its locked-in parcels. The target: within "
        f"{BEHIND:.0%} of what HiGHS has after {HIGHS_SECONDS} s, under a time limit of {TASMANIA_SECONDS} s "
        f"on Tasmania and {COLUMBIA_SECONDS} s on British Columbia.",
        ["Case", "Relative shortfall", "Bound", "s", "HiGHS", "Above HiGHS", "Met"],
        _rows(data),
    )
    yield Table(
        "The worst-off species", EQUAL_TIME_CAPTION, EQUAL_TIME_HEADER, at_equal_time(cases.WORST_OFF, data)
    )


def _rows(data: Data) -> Iterator[list[object]]:
    for case in cases.SHORTFALL:
        problem = case.problem(data)
        limit = COLUMBIA_SECONDS if case.data == cases.COLUMBIA else TASMANIA_SECONDS
        runs = on_each_seed(problem, data, limit=limit)
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS))
        losses = [behind(problem, run.value, highs.value) for run in runs]
        yield [
            case.name,
            span(run.value for run in runs),
            bounds(runs),
            span((run.seconds for run in runs), seconds),
            ending(highs),
            "" if highs.value is None else span(losses, percent),
            met(shortfall=max(losses) <= BEHIND),
        ]
