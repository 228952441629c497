"""The order of purchase on generated landscapes of growing size."""

from __future__ import annotations

import time
from collections.abc import Iterator

import numpy as np

from hs_algorithm import Occurrences, Problem
from hs_algorithm.solver.analysis.priorities import order_of_purchase

from .cases import Data
from .measure import in_new_process, met
from .page import Block, Table

SPECIES, PERCENT = 50, 30
COUNTS = 25_000, 100_000
TARGET_SECONDS = 60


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
    if order.greedy_value is None:
        raise RuntimeError("The order has no greedy one to be compared with.")
    above_greedy = order.spent[-1] * order.mean_share[-1] - order.greedy_value
    return time.process_time() - started, (order.value - order.greedy_value) / above_greedy


def rows(data: Data) -> Iterator[list[str]]:
    for kind in ("patchy", "dense"):
        for count in dict.fromkeys(map(data.size, COUNTS)):
            (seconds, saved), peak = in_new_process(measure, count, kind == "dense")
            verdict = met(time=seconds <= TARGET_SECONDS, curve=saved >= 0)
            yield [kind, f"{count:,}", f"{seconds:.1f}", f"{peak:.0f}", f"{saved:.2%}", verdict]


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"{SPECIES} species with targets of {PERCENT}%, in processor seconds. The targets: "
        f"{TARGET_SECONDS} s, and a curve no worse than that of buying the best value next."
    )
    header = ["Ranges", "Parcels", "s", "MB", "Less area above the curve than best value next", "Met"]
    yield Table("", caption, header, rows(data), is_grouped=True)
