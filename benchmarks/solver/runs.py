"""Our runs on a case, and how they stand against HiGHS."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from hs_algorithm import Problem, Result, solve

from ..cases import Case, Data
from ..highs import Answer, has_boundary_term, is_maximised, measure_of, solve_with_highs
from ..measure import median, met, number, percent, seconds, span

DEFAULT_SECONDS = 60
PROOF_SECONDS = 1  # what HiGHS proves this quickly, we should prove too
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

    @property
    def seconds_to_best(self) -> float:
        history = self.result.history
        return next((step.seconds for step in history if step.value == history[-1].value), self.seconds)

    def seconds_to_gap(self, gap: float) -> float:
        steps = self.result.history
        return next((step.seconds for step in steps if gap_between(step.value, step.bound) <= gap), math.inf)

    def seconds_to_cost(self, cost: float) -> float:
        return next((step.seconds for step in self.result.history if step.value <= cost), math.inf)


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


def bounds(runs: Sequence[Timed]) -> str:
    proofs = sum(run.proven for run in runs)
    if proofs == len(runs):
        return "proven"
    return span(run.bound for run in runs) + (f" ({proofs} proven)" if proofs else "")


def ending(answer: Answer) -> str:
    if answer.proven:
        return f"{number(answer.value)}, proven in {seconds(answer.seconds)} s"
    return f"{number(answer.value)}, bound {number(answer.bound)}, in {seconds(answer.seconds)} s"


EQUAL_TIME_HEADER = ["Case", "Ours", "Bound", "s", "HiGHS at our time", "HiGHS at its end", "Met"]
EQUAL_TIME_CAPTION = (
    f"HiGHS runs as long as our slowest seed, and for {PROOF_SECONDS} s at least. The targets: no seed ends "
    f"behind what HiGHS has by then, and every seed proves what HiGHS proves in {PROOF_SECONDS} s."
)


def at_equal_time(cases: Sequence[Case], data: Data) -> Iterator[list[object]]:
    for case in data.sample(cases):
        problem = case.problem(data)
        runs = on_each_seed(problem, data)
        highs = checked_rival(problem, runs, data.seconds(max(PROOF_SECONDS, *(run.seconds for run in runs))))
        loss = max(behind(problem, run.value, highs.value_at(run.seconds)) for run in runs)
        needs_proof = highs.proven and highs.seconds <= PROOF_SECONDS
        yield [
            case.name,
            span(run.value for run in runs),
            bounds(runs),
            seconds(median(runs, "seconds")),
            number(highs.value_at(median(runs, "seconds"))),
            ending(highs),
            met(
                **{f"behind by {percent(loss)}": loss <= 0},
                proof=all(run.proven for run in runs) or not needs_proof,
            ),
        ]
