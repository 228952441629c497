"""Our runs on a case, and how they stand against HiGHS."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from hs_algorithm import Problem, Result, solve

from ..cases import Case, Data
from ..highs import Answer, has_boundary_term, is_maximised, measure_of, solve_with_highs
from ..measure import met, percent, seconds, span

DEFAULT_SECONDS = 60
SAME_VALUE = 1e-8  # relative


class Timed(NamedTuple):
    """With a preference, the value and the bound are of the boundary or the changes."""

    value: float
    bound: float
    proven: bool
    seconds: float
    result: Result

    @property
    def gap(self) -> float:
        return gap_between(self.value, self.bound)

    def seconds_to_gap(self, gap: float) -> float:
        steps = self.result.history
        return next((step.seconds for step in steps if gap_between(step.value, step.bound) <= gap), math.inf)


def gap_between(value: float, bound: float) -> float:
    """As HiGHS defines it."""
    return abs(value - bound) / abs(value) if value else 0.0 if value == bound else math.inf


def timed_solve(problem: Problem, method: str = "hybrid", **options: Any) -> Timed:
    result = solve(problem, method, **options)
    bound = result.bound if result.preferred_bound is None else result.preferred_bound
    return Timed(measure_of(problem, result.best), bound, result.proven_optimal, result.seconds, result)


def on_each_seed(
    problem: Problem, data: Data, method: str = "hybrid", limit: float = DEFAULT_SECONDS, **options: Any
) -> list[Timed]:
    return [
        timed_solve(problem, method, seed=seed, time_limit=data.seconds(limit), **options)
        for seed in data.seeds
    ]


def behind(problem: Problem, value: float, rival: float | None) -> float:
    """How much worse the value is than the rival, as a part of the rival. Negative if it is better."""
    if rival is None:
        return -math.inf
    loss = (rival - value if is_maximised(problem) else value - rival) / (abs(rival) or 1)
    return loss if abs(loss) > SAME_VALUE else 0.0


def checked_rival(problem: Problem, runs: Sequence[Timed], limit: float, **options: Any) -> Answer:
    """HiGHS's answer, in the better of two formulations of a boundary.

    A selection that beats one of our bounds is a fault, and ends the benchmark.
    """
    reference = runs[0].result.reference
    answers = []
    for by_outline in (True, False) if has_boundary_term(problem) else (False,):
        answer = solve_with_highs(problem, limit, reference=reference, by_outline=by_outline, **options)
        for run in runs:
            if run.result.reference == reference and behind(problem, run.bound, answer.value) > 0:
                raise RuntimeError(f"HiGHS reached {answer.value}, past our bound of {run.bound}.")
        answers.append(answer)
        limit = min(limit, answer.seconds)  # a later end could not be the better
    return min(answers, key=lambda answer: _rank(problem, answer))


def _rank(problem: Problem, answer: Answer) -> tuple[float, float]:
    """The sooner at its gap or proof, and else the better in value."""
    value = math.inf if answer.value is None else answer.value * (-1 if is_maximised(problem) else 1)
    return answer.seconds_to_gap or math.inf, value


def gaps(runs: Sequence[Timed]) -> str:
    """The gaps, which are 0 at a proof."""
    return span((0.0 if run.proven else run.gap for run in runs), percent)


def ending(answer: Answer) -> list[str]:
    """HiGHS's gap and time."""
    if answer.value is None:
        return ["no plan", seconds(answer.seconds)]
    return [
        "0%" if answer.proven else percent(gap_between(answer.value, answer.bound)),
        seconds(answer.seconds),
    ]


def lead(problem: Problem, runs: Sequence[Timed], rivals: Iterable[float | None]) -> str:
    """How far each run is behind its rival. A rival that holds nothing is no plan."""
    absent = (None, 0) if is_maximised(problem) else (None,)
    losses = [behind(problem, run.value, rival) for run, rival in zip(runs, rivals) if rival not in absent]
    return span(losses, percent) if losses else "no plan"


KNOWN_HEADER = ["Case", "Behind the best known", "Gap", "s", "Met"]


def against_known(
    cases: Sequence[Case], data: Data, limit: float, within: float, needs_proof: bool = False
) -> Iterator[list[object]]:
    for case in data.sample(cases):
        problem = case.problem(data)
        runs = on_each_seed(problem, data, limit=limit)
        verdict = met(
            value=all(behind(problem, run.value, case.known) <= within for run in runs),
            proof=all(run.proven for run in runs) or not needs_proof,
        )
        took = span((run.seconds for run in runs), seconds)
        yield [case.name, lead(problem, runs, [case.known] * len(runs)), gaps(runs), took, verdict]
