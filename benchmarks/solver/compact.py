"""The least cost plus weighted boundary, against the best known plans and HiGHS."""

from __future__ import annotations

import math
from collections.abc import Iterator
from statistics import geometric_mean, median

from hs_algorithm import Problem

from .. import cases
from ..cases import Case, Data
from ..measure import met, number, percent, seconds, span
from ..page import Block, Table
from .runs import Timed, checked_rival, ending, on_each_seed

HIGHS_SECONDS = 30
# The targets.
ABOVE_KNOWN, GAP, FIRST_ABOVE_KNOWN, FIRST_SHARE, MEAN_RATIO = 0.002, 0.02, 0.01, 0.2, 30
TASMANIA_SECONDS, OTHER_SECONDS = 5, 20

Solved = list[tuple[Case, Problem, list[Timed]]]


def tables(data: Data) -> Iterator[Block]:
    solved: Solved = []
    yield Table(
        "How good",
        f"The targets, for every seed: within {ABOVE_KNOWN:.1%} of the best known value and {GAP:.0%} of our "
        f"own bound; ended in {TASMANIA_SECONDS} s on the two Tasmanian projects and {OTHER_SECONDS} s on "
        f"the others; a first plan within {FIRST_ABOVE_KNOWN:.0%} after {FIRST_SHARE:.0%} of that time.",
        ["Case", "Best known", "Our best", "Above the best known", "Gap", "First plan, s", "End, s", "Met"],
        _quality(data, solved),
    )
    ratios: list[tuple[float, bool]] = []
    yield Table(
        f"Time to a proven gap of {GAP:.0%}",
        f"HiGHS stops at that gap, or after {HIGHS_SECONDS} s. It gets the better, case by case, of "
        "prioritizr's two formulations of the boundary: a variable for each pair, or for each parcel.",
        ["Case", "Ours, s", "HiGHS, s", "HiGHS at its end", "Times faster"],
        _speed(data, solved, ratios),
    )
    shared = [ratio for ratio, _ in ratios if ratio > 0]
    mean, unfinished = geometric_mean(shared or [math.nan]), sum(not is_reached for _, is_reached in ratios)
    yield (
        f"We reach that gap in {len(shared)} of the {len(ratios)} cases, {mean:.1f} times faster in the "
        f"geometric mean. HiGHS does not reach it in {unfinished}, which count with the time that it had. "
        f"Target of {MEAN_RATIO} met: {met(gap=len(shared) == len(ratios), mean=mean >= MEAN_RATIO)}."
    )


def _quality(data: Data, solved: Solved) -> Iterator[list[object]]:
    for case in data.sample(cases.COMPACT):
        problem, known = case.problem(data), case.known or math.nan
        runs = on_each_seed(problem, data)
        solved.append((case, problem, runs))
        allowed = TASMANIA_SECONDS if case.data in (cases.TASMANIA, cases.IRREGULAR) else OTHER_SECONDS
        above, gaps = [run.value / known - 1 for run in runs], [run.gap for run in runs]
        first = [run.seconds_to_cost(known * (1 + FIRST_ABOVE_KNOWN)) for run in runs]
        ends = [run.seconds for run in runs]
        yield [
            case.name,
            number(known),
            number(min(run.value for run in runs)),
            span(above, percent),
            span(gaps, percent),
            span(first, seconds),
            span(ends, seconds),
            met(
                value=max(above) <= ABOVE_KNOWN,
                gap=max(gaps) <= GAP,
                first_plan=max(first) <= FIRST_SHARE * allowed,
                end=max(ends) <= allowed,
            ),
        ]


def _speed(data: Data, solved: Solved, ratios: list[tuple[float, bool]]) -> Iterator[list[object]]:
    for case, problem, runs in solved:
        ours = median(run.seconds_to_gap(GAP) for run in runs)
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS), gap=GAP)
        theirs, is_reached = highs.seconds_to_gap or highs.seconds, highs.seconds_to_gap is not None
        ratios.append((theirs / ours, is_reached))
        over = "" if is_reached else "over "
        ratio = f"{over}{theirs / ours:.1f}" if ours < math.inf else ""
        yield [case.name, seconds(ours), over + seconds(theirs), ending(highs), ratio]
