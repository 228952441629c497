"""The most compact plan within an allowance, the fewest changes after a refusal, and regional shares."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..measure import median, met, number, seconds, span
from ..page import Block, Table
from .runs import (
    EQUAL_TIME_CAPTION,
    EQUAL_TIME_HEADER,
    at_equal_time,
    bounds,
    checked_rival,
    ending,
    on_each_seed,
)

HIGHS_SECONDS = 15
TARGETS = [  # how much worse than the best known we may be: as a part of it, and outright
    (cases.ALLOWANCE, "boundary", 0.02, 0),
    (cases.EQUALLY_GOOD, "boundary", 1e-8, 0),
    (cases.REFUSAL, "changes", 0, 1),
]


def tables(data: Data) -> Iterator[Block]:
    yield Table(
        "Within an allowance",
        f"Our time includes finding the reference. HiGHS is handed that of our first seed, and gets "
        f"{HIGHS_SECONDS} s. The best known is the better of its result and any from a longer run. The "
        "targets: a boundary within 2% of that, the most compact of the equally good, and one change more.",
        ["Case", "Measure", "Ours", "Bound", "s", "HiGHS", "Best known", "Met"],
        _rows(data),
    )
    caption = "The quarters of the island meet at the median of the parcels' centres. " + EQUAL_TIME_CAPTION
    yield Table("Regional shares", caption, EQUAL_TIME_HEADER, at_equal_time([cases.SHARES], data))


def _rows(data: Data) -> Iterator[list[object]]:
    for case, measure, part, outright in TARGETS:
        problem = case.problem(data)
        runs = on_each_seed(problem, data)
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS))
        known = min((value for value in (case.known, highs.value) if value is not None), default=None)
        worst = max(run.value for run in runs)
        yield [
            case.name,
            measure,
            span(run.value for run in runs),
            bounds(runs),
            seconds(median(runs, "seconds")),
            ending(highs),
            number(known),
            "" if known is None else met(**{measure: worst <= known * (1 + part) + outright}),
        ]
