"""What the solver benchmarks share: timed runs, peak memory and Markdown tables."""

from __future__ import annotations

import resource
import statistics
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from hs_algorithm import Problem, solve

Returned = TypeVar("Returned")


class Timed(NamedTuple):
    value: float
    bound: float
    proven: bool
    seconds_to_best: float
    seconds: float


def timed_solve(problem: Problem, method: str = "hybrid", **options: Any) -> Timed:
    result = solve(problem, method, **options)
    value = result.best.cost if problem.objective == "min_set" else result.best.score
    last = result.history[-1].value
    to_best = next(step.seconds for step in result.history if step.value == last)
    return Timed(value, result.bound, result.proven_optimal, to_best, result.seconds)


def in_new_process(function: Callable[..., Returned], *arguments: Any) -> tuple[Returned, float]:
    """What the function returns, and the peak memory of the whole process in MB."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_with_peak, function, arguments).result()


def _with_peak(function: Callable[..., Returned], arguments: Sequence[Any]) -> tuple[Returned, float]:
    returned = function(*arguments)
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, getrusage also counts the parent's peak
        return returned, int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024
    return returned, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2 ** (
        20 if sys.platform == "darwin" else 10
    )


def median(runs: Iterable[Any], name: str) -> float:
    return statistics.median(getattr(run, name) for run in runs)


def seconds(value: float) -> str:
    return f"{value:.3f}" if value < 0.1 else f"{value:.2f}" if value < 10 else f"{value:.0f}"


def number(value: float | None) -> str:
    return "none" if value is None or abs(value) == float("inf") else f"{round(value, 1):,.12g}"


def span(values: Iterable[float]) -> str:
    low, *_, high = sorted([*values] * 2)
    return number(low) if number(low) == number(high) else f"{number(low)} to {number(high)}"


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Each row is printed as it comes."""
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{' --- |' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
