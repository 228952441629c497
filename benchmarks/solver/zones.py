"""Projects for Marxan with Zones, against their best known plans and HiGHS."""

from __future__ import annotations

from collections.abc import Iterator

from .. import cases
from ..cases import Data
from ..highs_zones import zone_with_highs
from ..measure import met, percent, seconds, span
from ..page import Block, Table
from .covering import SEEDS
from .runs import behind, gaps, lead, timed_solve

SECONDS, WITHIN, GAP, FIRST_SECONDS = 15, 0.003, 0.025, 3
RIVAL_SECONDS, RIVAL_WITHIN = 10 * FIRST_SECONDS, 0.001


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"The least cost plus weighted boundary, on {len(SEEDS)} seeds. The targets: a plan in "
        f"{FIRST_SECONDS} s, then at most {RIVAL_WITHIN:.1%} behind what HiGHS has after {RIVAL_SECONDS} s; "
        f"and in {SECONDS} s, within {WITHIN:.1%} of the best known and {GAP:.1%} of the bound."
    )
    header = ["Case", "First plan, s", "Behind HiGHS", "Behind the best known", "Gap", "Met"]
    yield Table("", caption, header, _rows(data))


def _rows(data: Data) -> Iterator[list[object]]:
    for case in data.sample(cases.ZONES):
        problem = case.problem(data).replace(edge_factor=0)
        runs = [timed_solve(problem, seed=seed, time_limit=data.seconds(SECONDS)) for seed in SEEDS]
        rival = zone_with_highs(problem, data.seconds(RIVAL_SECONDS)).value
        if behind(problem, max(run.bound for run in runs), rival) > 0:
            raise RuntimeError(f"HiGHS reached {rival}, past our bound.")
        histories = [run.result.history for run in runs]
        firsts = [history[0].seconds for history in histories]
        early = [
            min(step.value for step in steps if step.seconds <= max(FIRST_SECONDS, steps[0].seconds))
            for steps in histories
        ]
        losses = [behind(problem, value, rival) for value in early]
        yield [
            case.name,
            span(firsts, seconds),
            "no plan" if rival is None else span(losses, percent),
            lead(problem, runs, [case.known] * len(runs)),
            gaps(runs),
            met(
                first_plan=max(firsts) <= FIRST_SECONDS,
                HiGHS=max(losses) <= RIVAL_WITHIN,
                value=all(behind(problem, run.value, case.known) <= WITHIN for run in runs),
                gap=all(run.gap <= GAP for run in runs),
            ),
        ]
