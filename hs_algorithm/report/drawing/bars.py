"""A bar for each species and plan: already protected, added, and the target."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages import tr
from ...palette import LOCKED_IN, SELECTED
from ...solver.problem.problem import Problem
from ..blocks import Aside, Block, Fold, Key, Legend
from ..sentences.terms import amount, has_targets
from ..wording import Wording, telling_apart

MOST_SHOWN = 45  # about a sheet
MOST_BARS = 400


class Bar(NamedTuple):
    protected: float  # these three in percent of the whole
    held: float  # the protected included
    target: float
    text: str
    is_short: bool


class Bars(NamedTuple):
    headings: Sequence[str]  # of the names, the targets, and each plan
    rows: Sequence[tuple[str, str, Sequence[Bar]]]  # likewise


def target_bars(
    problem: Problem, plans: Sequence[np.ndarray] | np.ndarray, wording: Wording, names: Sequence[str] = ()
) -> list[Block]:
    """plans: masks. First come the species on which they disagree, then those furthest from a target."""
    held = np.array([problem.held(plan) for plan in plans])
    protected = np.array([problem.held(plan & problem.choices.is_fixed) for plan in plans])
    return held_bars(problem, held, protected, wording, names)


def held_bars(
    problem: Problem, held: np.ndarray, protected: np.ndarray, wording: Wording, names: Sequence[str] = ()
) -> list[Block]:
    """held, protected: plans x species."""
    covered = np.array([problem.covered(each) for each in held])
    differs = covered.any(axis=0) & ~covered.all(axis=0)
    reached = np.divide(
        held.min(axis=0), problem.target, out=np.full(held.shape[1], np.inf), where=problem.target > 0
    )
    order = np.lexsort((reached, ~differs))

    rows = []
    for s in order[problem.is_found[order]][:MOST_BARS]:
        target, written = problem.target[s], telling_apart(problem.target[s], held[~covered[:, s], s])
        bars = [
            Bar(*_percents(problem.total[s], before, after, target), written(after), not is_met)
            for before, after, is_met in zip(protected[:, s], held[:, s], covered[:, s])
        ]
        rows.append((wording.name(problem.species[s]), amount(problem, s, target, wording, written), bars))

    # Where one occurrence is enough, the first of many bars would all be empty.
    is_telling = len(rows) <= MOST_SHOWN or has_targets(problem)
    shown = MOST_SHOWN if is_telling else min(int(differs.sum()), MOST_SHOWN)
    headings = [
        wording.heading,
        tr("Target"),
        *([tr("Held in {plan}", plan=name) for name in names] or [tr("Held")]),
    ]
    cut = tr("These are the {count:,} furthest from their targets.", count=len(rows))
    rest = [Bars(headings, rows[shown:]), Aside(cut) if problem.species_total > len(rows) else None]
    return [
        tr("A whole bar is the total in all parcels.") if shown else _summary(problem, covered, wording),
        _legend(bool(protected.any()), not covered[:, problem.is_found].all()) if shown else None,
        Bars(headings, rows[:shown]) if shown else None,
        Fold(tr("Bars for {some}", some=wording.count(len(rows) - shown)), rest) if rows[shown:] else None,
    ]


def _summary(problem: Problem, covered: np.ndarray, wording: Wording) -> str:
    some = wording.some_of(int(covered[0].sum()), problem.species_total)
    if len(covered) > 1:
        return tr("The plans cover the same: {covered}.", covered=some)
    return tr("The plan covers {covered}.", covered=some)


def _legend(has_protected: bool, has_short: bool) -> Legend:
    keys = [
        Key(tr("Already protected"), [LOCKED_IN]) if has_protected else None,
        Key(tr("Added") if has_protected else tr("Held"), [SELECTED]),
        Key(tr("Target"), symbol="tick"),
        Key(tr("Short of it"), symbol="short") if has_short else None,
    ]
    return Legend(list(filter(None, keys)))


def _percents(whole: float, *parts: float) -> tuple[float, float, float]:
    protected, held, target = (round(min(100 * float(part / whole), 100), 1) for part in parts)
    return protected, held, target
