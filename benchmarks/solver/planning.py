"""The planner's options, each against what HiGHS has in the same time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from .. import cases
from ..cases import Case, Data
from ..measure import median, met, seconds
from ..page import Block, Table
from .runs import KNOWN_HEADER, against_known, behind, checked_rival, ending, gaps, lead, on_each_seed

SECONDS = 10
PROOF_SECONDS = 1  # what HiGHS proves this quickly, we should prove too
HEADER = ["Case", "Gap", "s", "Behind HiGHS", "Its gap", "Its s", "Met"]
LONGER = 15  # seconds, which HiGHS gets for the other aims


def tables(data: Data) -> Iterator[Block]:
    yield (
        f"We get {SECONDS} s at most. The targets: no seed ends behind what HiGHS has after the same time, "
        f"and every seed proves what HiGHS proves in {PROOF_SECONDS} s."
    )
    yield Table(
        "Budgets, weights, locks and targets", "", HEADER, _rows(cases.PLANNING, data), is_grouped=True
    )
    yield Table("Amount targets", "", HEADER, _rows(cases.AMOUNTS, data), is_grouped=True)
    yield Table("The worst-off species", "", HEADER, _rows(cases.WORST_OFF, data))
    caption = f"Here HiGHS gets {LONGER} s. With a preference it is handed our reference."
    yield Table("Shortfall, shares and preferences", caption, HEADER, _rows(cases.OTHER_AIMS, data, LONGER))
    rows = against_known(cases.HARD_COVERING, data, SECONDS, within=0)
    caption = "HiGHS does not finish these in minutes."
    yield Table("Hard cases of most species", caption, KNOWN_HEADER, rows, is_grouped=True)


def _rows(group: Sequence[Case], data: Data, at_least: float = 0) -> Iterator[list[object]]:
    for case in data.sample(group):
        problem = case.problem(data)
        runs = on_each_seed(problem, data, limit=SECONDS)
        highs = checked_rival(
            problem, runs, data.seconds(max(PROOF_SECONDS, at_least, *(run.seconds for run in runs)))
        )
        rivals = [highs.value_at(max(run.seconds, at_least)) for run in runs]
        needs_proof = highs.proven and highs.seconds <= PROOF_SECONDS
        verdict = met(
            value=all(behind(problem, run.value, rival) <= 0 for run, rival in zip(runs, rivals)),
            proof=all(run.proven for run in runs) or not needs_proof,
        )
        took = seconds(median(runs, "seconds"))
        yield [case.name, gaps(runs), took, lead(problem, runs, rivals), *ending(highs), verdict]
