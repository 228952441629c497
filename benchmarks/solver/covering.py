"""The headline: the time to a proven optimum of the paper's problem, ours and HiGHS's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from .. import cases
from ..cases import Case, Data
from ..measure import median, met, seconds, span
from ..page import Block, Picture, Table
from .chart import chart
from .runs import bounds, checked_rival, ending, on_each_seed

HIGHS_SECONDS = 120
ALTERNATIVES = 25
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
    header = ["Case", "Score", "Bound", "s", f"With {ALTERNATIVES} alternatives, s (found)"]
    header += ["HiGHS", "Times faster"]
    caption = f"The time to a proof. HiGHS gets up to {HIGHS_SECONDS} s."
    yield Table("Whole data sets", caption, header, _rows(cases.COVERING, data, whole))
    caption = "The same, on 70% of the parcels and 80% of the species, drawn afresh for each case."
    yield Table("Random parts", caption, header, _rows(cases.RANDOM_PARTS, data, parts))
    yield Table(
        "The headline",
        "Geometric means, first within each data set and then over the data sets, so that they weigh the "
        "same. The last three rows leave out the reptiles, whose one case would count for a quarter. "
        f"The targets: {MEAN_RATIO} times faster, never under {LEAST_RATIO}, and {ALTERNATIVES} "
        f"alternatives in {MOST_FOR_ALTERNATIVES} times the time of the answer.",
        ["Cases", "Proven", "Times faster", "At the least", "Alternatives, times", "At the most", "Met"],
        _headline(whole, parts),
    )
    times = {each.case.name: (each.ours, each.highs) for each in whole}
    yield Picture("times.svg", "Time to a proven optimum, ours and HiGHS's, for each case", chart(times))


def _rows(chosen: Sequence[Case], data: Data, outcomes: list[Outcome]) -> Iterator[list[object]]:
    for case in data.sample(chosen):
        problem = case.problem(data)
        runs, longer = on_each_seed(problem, data), on_each_seed(problem, data, alternatives=ALTERNATIVES)
        highs = checked_rival(problem, runs, data.seconds(HIGHS_SECONDS))
        is_proven = all(run.proven for run in runs)
        outcome = Outcome(case, is_proven, median(runs, "seconds"), median(longer, "seconds"), highs.seconds)
        outcomes.append(outcome)
        yield [
            case.name,
            span(run.value for run in runs),
            bounds(runs),
            seconds(outcome.ours),
            f"{seconds(outcome.with_alternatives)} ({span(len(run.result.alternatives) for run in longer)})",
            ending(highs),
            f"{outcome.ratio:.1f}",
        ]


def _headline(whole: list[Outcome], parts: list[Outcome]) -> Iterator[list[object]]:
    by_data_set, with_parts = _by_data_set(whole + parts), _by_data_set(parts)
    wholes = [each for each in whole if each.case.data in with_parts]
    every = wholes + parts
    groups = {**by_data_set, "Whole data sets": wholes, "Random parts": parts, "**Both**": every}
    for name, group in groups.items():
        ratio, least = _mean(group, "ratio"), min(each.ratio for each in group)
        price, proven = _mean(group, "price"), sum(each.is_proven for each in group)
        verdict = met(
            proofs=proven == len(group),
            mean=ratio >= MEAN_RATIO,
            least=least >= LEAST_RATIO,
            alternatives=price <= MOST_FOR_ALTERNATIVES,
        )
        figures = (f"{figure:.1f}" for figure in (ratio, least, price, max(each.price for each in group)))
        yield [
            name,
            f"{proven} of {len(group)}",
            *figures,
            verdict if group is parts or group is every else "",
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
