"""What each part of a method contributes: run it again with that part patched out."""

from __future__ import annotations

import functools
import statistics
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, nullcontext
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from hs_algorithm import HarmonySettings, Problem, solve
from hs_algorithm.solver import harmony, hybrid, neighbourhood, run
from hs_algorithm.solver.greedy import complete
from hs_algorithm.solver.interchange import polish
from hs_algorithm.solver.presolve import presolve
from hs_algorithm.solver.search import Search

from .cases import ACACIA, COVERING, OREGON, PLANTS, REPTILES, TREES, Case, read_occurrences
from .measure import print_table

Variant = tuple[str, dict[str, Any], AbstractContextManager]
NO_MEMORY = {"memory_size": 1, "memory_rate": 0, "diversify_every": 0}
SECONDS = 3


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
                    settings = HarmonySettings(**changes, max_iterations=10_000)
                    results = [solve(problem, "harmony", seed=seed, harmony=settings) for seed in range(5)]
                    row.append(f"{statistics.mean(result.best.score for result in results):.1f}")
                    row.append(f"{statistics.median(result.found_at for result in results):,.0f}")
            yield row

    header = ["Variant", "P = 5", "Found at", "P = 15", "Found at"]
    print_table(
        "The paper's modifications: mean score and median iteration of five seeds, 10,000 iterations",
        header,
        rows(),
    )


def _hybrid_variants() -> Iterator[Variant]:
    def everywhere(name: str, stand_in: Any) -> AbstractContextManager:
        stack = ExitStack()
        for module in hybrid, neighbourhood:
            stack.enter_context(patch.object(module, name, stand_in))
        return stack

    yield "The default method", {}, nullcontext()
    yield "No harmony memory", NO_MEMORY, nullcontext()
    yield "No presolve", {}, everywhere("presolve", lambda model, clock: model)
    yield (
        "No interchange",
        {},
        everywhere("polish", lambda search, model, start, _: complete(model, start, search.clock)),
    )
    yield (
        "No reworking of parts",
        {},
        patch.object(neighbourhood.Neighbourhoods, "improve", lambda _, selected, votes: selected),
    )
    yield "No branching on the core", {}, patch.object(hybrid._Proof, "advance", lambda *_: None)
    yield "No bound: memory and interchange alone", {}, patch.object(run, "hybrid", _without_bound)
    yield "No bound, no memory: interchange restarted", NO_MEMORY, patch.object(run, "hybrid", _without_bound)


def _without_bound(search: Search, settings: HarmonySettings) -> str:
    """The paper's search, with each selection polished. It runs until the time limit."""
    model = presolve(search.model.restrict(np.arange(len(search.model))), search.clock)
    improviser = harmony.Improviser(
        model, harmony.selection_rates(model, settings.alpha), settings, search.rng
    )
    while True:
        search.iteration += 1
        is_filling = search.iteration <= settings.memory_size // 2
        selected = improviser.at_random() if is_filling else improviser.improvise(search.iteration)
        selected = polish(search, model, selected, hybrid.PATIENCE)
        improviser.memory.consider(selected, search.offer(model.lift(selected)))


def ablate_hybrid(folder: Path) -> None:
    hard = [
        Case(PLANTS, {"max_parcels": 50}),
        Case(REPTILES, {"max_parcels": 500}),
        Case(ACACIA, {"max_parcels": 40, "targets": 2}),
    ]
    problems = [case.problem(folder) for case in hard]
    easy = [case.problem(folder) for case in COVERING if case.data in (OREGON, ACACIA, TREES)]
    never_stalling = functools.partial(hybrid.hybrid, stall=10**9)

    def rows() -> Iterator[list[object]]:
        with patch.object(run, "hybrid", never_stalling):
            for name, changes, patched in _hybrid_variants():
                settings, row = HarmonySettings(**changes), [name]
                with patched:
                    for problem in problems:
                        results = [
                            solve(problem, seed=seed, harmony=settings, time_limit=SECONDS)
                            for seed in range(3)
                        ]
                        row.append(f"{statistics.mean(result.best.score for result in results):,.1f}")
                    results = [solve(problem, harmony=settings, time_limit=0.5) for problem in easy]
                proofs = sum(result.proven_optimal for result in results)
                yield [*row, proofs, f"{sum(result.seconds for result in results):.1f}"]

    header = ["Variant", *(case.name for case in hard), f"Of {len(easy)} easy cases, proven", "Their time, s"]
    print_table(f"Our additions: mean score of three seeds after {SECONDS} s", header, rows())
