"""What the benchmarks share: peak memory, and how figures are written."""

from __future__ import annotations

import math
import resource
import statistics
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, TypeVar

Returned = TypeVar("Returned")
DIGITS = 7
MISSED = "**no"


def in_new_process(function: Callable[..., Returned], *arguments: Any) -> tuple[Returned, float]:
    """What the function returns, and the peak memory of the whole process in MB."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_with_peak, function, arguments).result()


def _with_peak(function: Callable[..., Returned], arguments: Sequence[Any]) -> tuple[Returned, float]:
    returned = function(*arguments)
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, getrusage also counts the parent's peak
        return returned, int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return returned, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit


def median(runs: Iterable[Any], name: str) -> float:
    return statistics.median(getattr(run, name) for run in runs)


def seconds(value: float) -> str:
    if value == math.inf:
        return "never"
    return f"{value:.3f}" if value < 0.1 else f"{value:.2f}" if value < 10 else f"{value:.0f}"


def number(value: float | None) -> str:
    if value is None or math.isinf(value):
        return "none"
    return f"{value:,.0f}" if abs(value) >= 10 ** (DIGITS - 1) else f"{value + 0.0:,.{DIGITS}g}"


def percent(share: float) -> str:
    if share == 0:
        return "0%"
    return f"{round(share, 5) + 0.0:.3%}" if abs(share) < 0.001 else f"{share:.2%}"


def span(values: Iterable[float], write: Callable[[float], str] = number) -> str:
    ranked = sorted(values)
    return " to ".join(dict.fromkeys([write(ranked[0]), write(ranked[-1])]))


def met(**targets: bool) -> str:
    """The cell that says whether a row meets its targets, and names those that it misses."""
    missed = [name.replace("_", " ") for name, is_met in targets.items() if not is_met]
    return f"{MISSED}: {', '.join(missed)}**" if missed else "yes"
