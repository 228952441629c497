"""The order of purchase on generated landscapes of growing size: `python -m benchmarks.priorities`.

Each run has a process to itself. Times are of the processor, and peak memory includes the problem.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Iterator

import numpy as np

from hs_algorithm import Occurrences, Problem
from hs_algorithm.solver.analysis.priorities import order_of_purchase

from .measure import in_new_process, print_table

SPECIES, PERCENT = 50, 30


def landscape(parcels: int, is_dense: bool) -> Problem:
    """Each species thins out from its own centre. Unless dense, its range ends at some distance."""
    rng = np.random.default_rng(0)
    places, amounts = rng.random((parcels, 2)), np.zeros((parcels, SPECIES))
    for column in amounts.T:
        distance = np.hypot(*(places - rng.random(2)).T) / rng.uniform(0.1, 0.5)
        column[:] = np.exp(-(distance**2)) * rng.random(parcels) * (is_dense | (distance < 1))
    costs = dict(enumerate(rng.lognormal(0, 0.6, parcels).tolist()))
    return Problem(Occurrences.from_matrix(amounts), costs=costs, targets=PERCENT, target_unit="percent")


def measure(parcels: int, is_dense: bool) -> tuple[float, float]:
    """The seconds, and how much less area lies above the curve than for buying the best value next."""
    problem, started = landscape(parcels, is_dense), time.process_time()
    order = order_of_purchase(problem)
    above_greedy = order.spent[-1] * order.mean_share[-1] - order.greedy_value
    return time.process_time() - started, (order.value - order.greedy_value) / above_greedy


def rows(counts: list[int]) -> Iterator[list[str]]:
    for kind in ("patchy", "dense"):
        for count in counts:
            (seconds, saved), peak = in_new_process(measure, count, kind == "dense")
            yield [kind, f"{count:,}", f"{seconds:.1f}", f"{peak:.0f}", f"{saved:.2%}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--counts", type=int, nargs="+", default=[25_000, 100_000])
    parser.add_argument("--tiny", dest="counts", action="store_const", const=[60], help="a smoke run")
    header = ["Ranges", "Parcels", "Seconds", "Peak MB", "Less area above the curve than best value next"]
    print_table(
        f"Order of purchase, {SPECIES} species at {PERCENT}%", header, rows(parser.parse_args().counts)
    )


if __name__ == "__main__":
    main()
