"""The least cost plus weighted boundary, against the best known plans and HiGHS."""

from __future__ import annotations

import math
from collections.abc import Iterator
from statistics import geometric_mean, median

from .. import cases
from ..cases import Data
from ..measure import met, seconds, span
from ..page import Block, Table
from .runs import behind, checked_rival, gaps, lead, on_each_seed

SECONDS, HIGHS_SECONDS = 10, 15
WITHIN, GAP, MEAN_RATIO = 0.002, 0.02, 30  # the targets


def tables(data: Data) -> Iterator[Block]:
    ratios: list[tuple[float, bool]] = []
    caption = (
        f"The targets: within {WITHIN:.1%} of the best known value in {SECONDS} s, and a proven gap of "
        f"{GAP:.0%} sooner than HiGHS, which stops there or after {HIGHS_SECONDS} s."
    )
    header = ["Case", "Behind the best known", "Gap", "s", f"s to {GAP:.0%}", "Times faster", "Met"]
    yield Table("", caption, header, _rows(data, ratios), is_grouped=True)
    mean = geometric_mean([ratio for ratio, _ in ratios if ratio > 0] or [math.nan])
    yield (
        f"That gap comes **{mean:.1f} times sooner** in the geometric mean. HiGHS does not reach it in "
        f"{sum(not is_reached for _, is_reached in ratios)} of the {len(ratios)} cases, which count with the "
        f"time that it had. Target of {MEAN_RATIO} met: "
        f"{met(gap=all(ratio > 0 for ratio, _ in ratios), mean=mean >= MEAN_RATIO)}."
    )


def _rows(data: Data, ratios: list[tuple[float, bool]]) -> Iterator[list[object]]:
    for case in data.sample(cases.COMPACT):
        problem = case.problem(data)
        runs = on_each_seed(problem, data, limit=SECONDS)
        ours = median(run.seconds_to_gap(GAP) for run in runs)
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS), gap=GAP)
        ratio = (highs.seconds_to_gap or min(highs.seconds, HIGHS_SECONDS)) / ours
        ratios.append((ratio, highs.seconds_to_gap is not None))
        yield [
            case.name,
            lead(problem, runs, [case.known] * len(runs)),
            gaps(runs),
            span((run.seconds for run in runs), seconds),
            seconds(ours),
            f"{ratio:.1f}",
            met(value=all(behind(problem, run.value, case.known) <= WITHIN for run in runs), speed=ratio > 1),
        ]
