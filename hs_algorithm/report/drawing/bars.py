"""A bar for each species: already protected, added, and the target. The macro `bars` draws them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages import number
from ...solver.problem.problem import Problem
from ..sentences import amount, has_targets
from ..wording import Wording, telling_apart

MOST_SHOWN = 36  # what fits on the first page, under the map
MOST_LINES, NAME_LINE = 39, 75  # long names wrap, after about so many characters
MOST_BARS = 400


class Bar(NamedTuple):
    name: str
    protected: float  # these three in percent of the whole
    held: float  # the protected included
    target: float
    held_text: str
    target_text: str
    is_short: bool

    @property
    def added(self) -> float:
        return self.held - self.protected


class TargetBars(NamedTuple):
    shown: Sequence[Bar]
    folded: Sequence[Bar]
    is_summary: bool  # the one bar shown counts species

    @property
    def is_tall(self) -> bool:
        return len(self.shown) > MOST_SHOWN // 2


def target_bars(problem: Problem, selected: np.ndarray, wording: Wording) -> TargetBars:
    """The species furthest from their targets come first."""
    held, protected = problem.held(selected), problem.held(selected & problem.is_locked_in)
    covered = problem.covered(held)
    reached = np.divide(held, problem.target, out=np.full(len(held), np.inf), where=problem.target > 0)
    order = np.argsort(reached, kind="stable")
    bars = [
        bars_of_plans(problem, s, [(protected[s], held[s], covered[s])], wording)[0]
        for s in order[problem.is_found[order]][:MOST_BARS]
    ]
    if len(bars) <= MOST_SHOWN or has_targets(problem):
        shown = room_for(bars)
        return TargetBars(bars[:shown], bars[shown:], False)
    # Where one occurrence is enough, the first of many bars would all be empty.
    total, now = problem.species_total, int(covered.sum())
    shares = _percent(total, problem.covered(protected).sum(), now, total)
    summary = Bar(f"{wording.noun.capitalize()} covered", *shares, number(now), number(total), False)
    return TargetBars([summary], bars, True)


def bars_of_plans(
    problem: Problem, species: int, plans: Sequence[tuple[float, float, bool]], wording: Wording
) -> list[Bar]:
    """plans: for each, what it has protected and held of the species, and whether that covers it."""
    target = problem.target[species]
    written = telling_apart(target, [held for _, held, is_covered in plans if not is_covered])
    return [
        Bar(
            wording.name(problem.species[species]),
            *_percent(problem.total[species], protected, held, target),
            written(held),
            amount(problem, species, target, wording, written),
            not is_covered,
        )
        for protected, held, is_covered in plans
    ]


def room_for(bars: Sequence[Bar]) -> int:
    """How many of them fit on the first sheet."""
    lines = np.cumsum([math.ceil(len(bar.name) / NAME_LINE) for bar in bars[:MOST_SHOWN]])
    return int((lines <= MOST_LINES).sum())


def _percent(whole: float, *parts: float) -> tuple[float, float, float]:
    protected, held, target = (round(min(100 * float(part / whole), 100), 1) for part in parts)
    return protected, held, target
