"""A bar for each species: already protected, added, and the target. The macro `bars` draws them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...solver.problem.problem import Problem
from ..sentences import amount, has_targets
from ..wording import Wording, number, rough

MOST_SHOWN = 36  # what fits on the first page, under the map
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


def target_bars(problem: Problem, selected: np.ndarray, wording: Wording) -> TargetBars:
    """The species furthest from their targets come first."""
    held, protected = problem.held(selected), problem.held(selected & problem.is_locked_in)
    covered = problem.covered(held)
    reached = np.divide(held, problem.target, out=np.full(len(held), np.inf), where=problem.target > 0)
    order = np.argsort(reached, kind="stable")
    bars = [
        target_bar(problem, s, protected[s], held[s], covered[s], wording)
        for s in order[problem.is_found[order]][:MOST_BARS]
    ]
    if len(bars) <= MOST_SHOWN or has_targets(problem):
        return TargetBars(bars[:MOST_SHOWN], bars[MOST_SHOWN:], False)
    # Where one occurrence is enough, the first of many bars would all be empty.
    total, now = problem.species_total, int(covered.sum())
    shares = _percent(total, problem.covered(protected).sum(), now, total)
    summary = Bar(f"{wording.noun.capitalize()} covered", *shares, number(now), number(total), False)
    return TargetBars([summary], bars, True)


def target_bar(
    problem: Problem, species: int, protected: float, held: float, is_covered: bool, wording: Wording
) -> Bar:
    return Bar(
        wording.name(problem.species[species]),
        *_percent(problem.total[species], protected, held, problem.target[species]),
        rough(held),
        amount(problem, species, problem.target[species], wording),
        not is_covered,
    )


def _percent(whole: float, *parts: float) -> tuple[float, float, float]:
    protected, held, target = (round(min(100 * float(part / whole), 100), 1) for part in parts)
    return protected, held, target
