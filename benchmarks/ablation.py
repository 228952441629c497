"""What each part of a method contributes: run it again with that part patched out."""

from __future__ import annotations

import statistics
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from hs_algorithm import HarmonySettings, Problem, solve
from hs_algorithm.solver import harmony

from .cases import OREGON, read_occurrences
from .measure import print_table

Variant = tuple[str, dict[str, Any], AbstractContextManager]


class _InAnyOrder(harmony.Improviser):
    def __init__(self, model: Any, rates: np.ndarray, *others: Any) -> None:
        super().__init__(model, rates, *others)
        self._order, self._rates = np.arange(len(model)), np.minimum(rates, 1)


def _harmony_variants() -> Iterator[Variant]:
    def rates(rate: Any) -> AbstractContextManager:
        return patch.object(
            harmony, "selection_rates", lambda model, alpha: np.full(len(model), rate(model, alpha))
        )

    yield "As published", {}, nullcontext()
    yield "Selection rate 50%, as in plain Harmony Search", {}, rates(lambda model, alpha: 0.5)
    yield (
        "Selection rate sparse, but blind to richness",
        {},
        rates(lambda m, alpha: alpha * m.max_parcels / len(m)),
    )
    yield "alpha = 1", {"alpha": 1}, nullcontext()
    yield "Parcels visited in any order", {}, patch.object(harmony, "Improviser", _InAnyOrder)
    yield "First memory not picked from 5 x HMS", {"initial_factor": 1}, nullcontext()
    yield "No limit on identical selections", {"max_copies": 30}, nullcontext()
    yield "No forcing in of absent species", {"diversify_every": 0}, nullcontext()


def ablate_harmony(folder: Path) -> None:
    problems = [Problem(read_occurrences(folder / OREGON), max_parcels=count) for count in (5, 15)]

    def rows() -> Iterator[list[object]]:
        for name, changes, patched in _harmony_variants():
            row: list[object] = [name]
            with patched:
                for problem in problems:
                    settings = HarmonySettings(**changes)
                    results = [solve(problem, "harmony", seed=seed, harmony=settings) for seed in range(10)]
                    row.append(f"{statistics.mean(result.best.score for result in results):.1f}")
                    row.append(f"{statistics.median(result.found_at for result in results):,.0f}")
            yield row

    header = ["Variant", "P = 5", "Found at", "P = 15", "Found at"]
    print_table("The paper's modifications: mean score and median iteration of ten seeds", header, rows())


def ablate_hybrid(folder: Path) -> None:
    pass
