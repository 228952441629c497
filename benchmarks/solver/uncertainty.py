"""Futures and probabilities against the best known plans, and phylogenies against HiGHS."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import geometric_mean

from hs_algorithm import Occurrences, Problem

from .. import cases
from ..brute_force import KINDS, UncertainCase
from ..cases import Data
from ..measure import median, met, seconds
from ..page import Block, Table
from .covering import HIGHS_SECONDS, MEAN_RATIO
from .runs import KNOWN_HEADER, against_known, checked_rival, on_each_seed

WITHIN = 1e-4
ROUNDING = 1e-6  # of the known optima, which have seven digits
TINY_PROBLEMS = 2_000


def tables(data: Data) -> Iterator[Block]:
    caption = f"The targets: futures within {WITHIN:.2%} in 5 s, chances in 3 s, and a confidence in 10 s."
    yield Table("Futures and probabilities", caption, KNOWN_HEADER, _against_known(data), is_grouped=True)
    ratios: list[float] = []
    header = ["Case", "s", "HiGHS, s", "Times faster", "Met"]
    yield Table("Phylogenies", "Time to a proof.", header, _against_highs(data, ratios), is_grouped=True)
    mean = geometric_mean(ratios)
    yield f"That is **{mean:.1f} times faster**. Target of {MEAN_RATIO} met: {met(mean=mean >= MEAN_RATIO)}."
    count = data.size(TINY_PROBLEMS)
    proven = sum(UncertainCase(seed, KINDS[seed % len(KINDS)]).check() for seed in range(count))
    yield f"Against brute force, {count:,} tiny problems gave no false claim, and {proven:,} were proven."


def _against_known(data: Data) -> Iterator[list[object]]:
    yield from against_known(cases.FUTURES, data, 5, WITHIN)
    yield from against_known(cases.MOST_EXPECTED, data, 3, ROUNDING, needs_proof=True)
    yield from against_known([cases.CONFIDENT], data, 10, 0)


def _against_highs(data: Data, ratios: list[float]) -> Iterator[list[object]]:
    for case in data.sample(cases.PHYLOGENIES):
        problem = case.problem(data)
        runs = on_each_seed(problem, data)
        highs = checked_rival(_with_branches_as_species(problem), runs, data.seconds(HIGHS_SECONDS))
        ours = median(runs, "seconds")
        ratios.append(highs.seconds / ours)
        verdict = met(proof=all(run.proven for run in runs))
        yield [case.name, seconds(ours), seconds(highs.seconds), f"{ratios[-1]:.1f}", verdict]


def _with_branches_as_species(problem: Problem) -> Problem:
    goals = problem.goals
    branches = Occurrences(problem.parcels, range(len(goals)), goals.amounts.rows(), goals.amounts.columns)
    return Problem(branches, max_parcels=problem.max_parcels, weights=dict(enumerate(goals.reward.tolist())))
