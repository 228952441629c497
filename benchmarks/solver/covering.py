"""The headline: the time to a proven optimum of the paper's problem, ours and HiGHS's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from .. import cases
from ..cases import Case, Data
from ..measure import median, met, seconds
from ..page import Block, Picture, Table
from .chart import chart
from .runs import checked_rival, timed_solve

HIGHS_SECONDS = 120
ALTERNATIVES = 25
SEEDS = range(3)
MEAN_RATIO, LEAST_RATIO, MOST_FOR_ALTERNATIVES = 30, 2, 5  # the targets


class Outcome(NamedTuple):
    case: Case
    is_proven: bool  # by us, on every seed
    ours: float  # seconds, as are the next two
    with_alternatives: float
    highs: float

    @property
    def ratio(self) -> float:
        return self.highs / self.ours

    @property
    def price(self) -> float:
        return self.with_alternatives / self.ours


def tables(data: Data) -> Iterator[Block]:
    whole: list[Outcome] = []
    parts: list[Outcome] = []
    header = ["Case", "s", "HiGHS, s", "Times faster", f"With {ALTERNATIVES} alternatives, s", "Met"]
    caption = f"Time to a proof, on {len(SEEDS)} seeds. The target: {LEAST_RATIO} times faster."
    yield Table("Whole data sets", caption, header, _rows(cases.COVERING, data, whole), is_grouped=True)
    caption = "The same, on 70% of the parcels and 80% of the species, drawn afresh for each case."
    yield Table("Random parts", caption, header, _rows(cases.RANDOM_PARTS, data, parts), is_grouped=True)
    yield Table(
        "The headline",
        "Geometric means, with the data sets weighing the same, and without the reptiles. The targets: "
        f"{MEAN_RATIO} times faster, and the alternatives in {MOST_FOR_ALTERNATIVES} times the time.",
        ["Cases", "Proven", "Times faster", "At the least", "Alternatives, times", "Met"],
        _headline(whole, parts),
    )
    times = {each.case.name: (each.ours, each.highs) for each in whole}
    yield Picture("times.svg", "Time to a proven optimum, ours and HiGHS's, for each case", chart(times))


def _rows(chosen: Sequence[Case], data: Data, outcomes: list[Outcome]) -> Iterator[list[object]]:
    for case in data.sample(chosen):
        problem = case.problem(data)
        runs = [timed_solve(problem, seed=seed) for seed in SEEDS]
        longer = [timed_solve(problem, seed=seed, alternatives=ALTERNATIVES) for seed in SEEDS]
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS))
        is_proven = all(run.proven for run in runs)
        outcome = Outcome(case, is_proven, median(runs, "seconds"), median(longer, "seconds"), highs.seconds)
        outcomes.append(outcome)
        times = map(seconds, (outcome.ours, outcome.highs))
        verdict = met(proof=is_proven, speed=outcome.ratio >= LEAST_RATIO)
        yield [case.name, *times, f"{outcome.ratio:.1f}", seconds(outcome.with_alternatives), verdict]


def _headline(whole: list[Outcome], parts: list[Outcome]) -> Iterator[list[object]]:
    wholes = [each for each in whole if each.case.data in _by_data_set(parts)]
    for name, group in {"Whole data sets": wholes, "Random parts": parts, "**Both**": wholes + parts}.items():
        ratio, least = _mean(group, "ratio"), min(each.ratio for each in group)
        price, proven = _mean(group, "price"), sum(each.is_proven for each in group)
        verdict = met(mean=ratio >= MEAN_RATIO, alternatives=price <= MOST_FOR_ALTERNATIVES)
        yield [
            name,
            f"{proven} of {len(group)}",
            *(f"{figure:.1f}" for figure in (ratio, least, price)),
            verdict,
        ]


def _by_data_set(outcomes: list[Outcome]) -> dict[str, list[Outcome]]:
    groups: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(outcome.case.data, []).append(outcome)
    return groups


def _mean(outcomes: list[Outcome], name: str) -> float:
    return geometric_mean(
        geometric_mean(getattr(each, name) for each in group) for group in _by_data_set(outcomes).values()
    )
