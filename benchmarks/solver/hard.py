"""The cases of most species that HiGHS does not finish."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..measure import median, number, seconds, span
from ..page import Block, Table
from .runs import bounds, checked_rival, ending, on_each_seed

HANDICAP = 5  # HiGHS gets this many times our time


def tables(data: Data) -> Iterator[Block]:
    caption = f"HiGHS is given {HANDICAP} times our time. It can't always stop at that limit."
    header = ["Case", "Best known", "Score", "Bound", "To best / end, s", "HiGHS"]
    yield Table("Against the best known", caption, header, _rows(data))


def _rows(data: Data) -> Iterator[list[object]]:
    for case in data.sample(cases.HARD_COVERING):
        problem = case.problem(data)
        runs = on_each_seed(problem, data)
        yield [
            case.name,
            number(case.known),
            span(run.value for run in runs),
            bounds(runs),
            f"{seconds(median(runs, 'seconds_to_best'))} / {seconds(median(runs, 'seconds'))}",
            ending(checked_rival(problem, runs, HANDICAP * median(runs, "seconds"))),
        ]
