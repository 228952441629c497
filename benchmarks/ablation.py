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
from hs_algorithm.solver import run
from hs_algorithm.solver.methods import ensemble, harmony, hybrid
from hs_algorithm.solver.methods.greedy import complete
from hs_algorithm.solver.model.model import NOTHING, Model
from hs_algorithm.solver.search import neighbourhood
from hs_algorithm.solver.search.incumbent import Search

from .cases import ACACIA, COVERING, OREGON, PLANNING, REPTILES, TREES, Case, read_occurrences
from .measure import print_table, seconds, timed_solve

Variant = tuple[str, dict[str, Any], AbstractContextManager]
NO_MEMORY = {"memory_size": 1, "memory_rate": 0, "diversify_every": 0}
NO_BRANCHING = hybrid._Proof, "advance", lambda *_: None
SEEDS = range(5)
PROOF_SECONDS = 5
HARD = [  # with the seconds that each run gets
    (Case(REPTILES, {"max_parcels": 500}), 8),
    (Case(REPTILES, {"max_parcels": 200, "targets": 2}), 8),
    (Case(ACACIA, {"max_parcels": 40, "targets": 2}), 5),
    (Case(TREES, {"max_parcels": 20, "percent": 10}), 5),
]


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


def _patched(*patches: tuple[Any, str, Any]) -> AbstractContextManager:
    stack = ExitStack()
    for patched in patches:
        stack.enter_context(patch.object(*patched))
    return stack


def _everywhere(name: str, stand_in: Any) -> AbstractContextManager:
    modules = hybrid, ensemble, neighbourhood
    return _patched(*((module, name, stand_in) for module in modules if hasattr(module, name)))


def _without_interchange() -> AbstractContextManager:
    return _everywhere("polish", lambda search, model, start, _: complete(model, start, search.clock))


class _Richness:
    """Stands in for the relaxation: every parcel is a candidate, at the paper's selection rate."""

    def __init__(self, search: Search) -> None:
        self._model = search.model.restrict(np.arange(len(search.model)))
        search.offer(complete(search.model, NOTHING, search.clock))
        self._count = len(search.best)

    def shortlist(self, *_: Any) -> Model:
        return self._model

    def share_of(self, part: Model) -> np.ndarray:
        richness = part.shares.dot(part.weight) / part.cost
        return self._count * richness / richness.sum()

    def margin_of(self, part: Model) -> np.ndarray:
        return self.share_of(part) - 1


def _search_variants() -> Iterator[Variant]:
    no_reworking = neighbourhood.Neighbourhoods, "improve", lambda _, selected, *others: selected
    yield "The default method", {}, nullcontext()
    yield "No harmony memory: only the best is reworked", NO_MEMORY, nullcontext()
    yield "No reworking: memory and interchange", {}, _patched(no_reworking)
    yield "No reworking, no memory: interchange restarted", NO_MEMORY, _patched(no_reworking)
    yield "No interchange", {}, _without_interchange()
    yield "No bound", {}, _patched((hybrid, "_relax", _Richness), NO_BRANCHING)


def _proof_variants() -> Iterator[tuple[str, AbstractContextManager]]:
    yield "The default method", nullcontext()
    yield "No presolve", _everywhere("presolve", lambda model, clock: model)
    yield "No interchange", _without_interchange()
    yield "No branching on the core", _patched(NO_BRANCHING)


def ablate_search(folder: Path) -> None:
    problems = [(case.problem(folder), limit) for case, limit in HARD]

    def rows() -> Iterator[list[object]]:
        for name, changes, patched in _search_variants():
            settings, row = HarmonySettings(**changes), [name]
            with patched, patch.object(run, "hybrid", functools.partial(hybrid.hybrid, stall=10**9)):
                for problem, limit in problems:
                    values = [
                        timed_solve(problem, seed=seed, harmony=settings, time_limit=limit).value
                        for seed in SEEDS
                    ]
                    error = statistics.stdev(values) / len(values) ** 0.5
                    row.append(f"{statistics.mean(values):,.1f} ± {error:.1f}")
            yield row

    header = ["Variant", *(f"{case.name} ({limit} s)" for case, limit in HARD)]
    print_table(f"Our additions on hard cases: mean and standard error of {len(SEEDS)} seeds", header, rows())


def ablate_proof(folder: Path) -> None:
    groups = {
        "Most species": [case for case in COVERING if not case.is_hard],
        "Minimum sets": [case for case in PLANNING if case.options == {"objective": "min_set"}],
    }
    problems = [[case.problem(folder) for case in group] for group in groups.values()]

    def rows() -> Iterator[list[object]]:
        for name, patched in _proof_variants():
            row: list[object] = [name]
            with patched:
                for group in problems:
                    runs = [timed_solve(problem, time_limit=PROOF_SECONDS) for problem in group]
                    row.append(f"{sum(run.proven for run in runs)} of {len(runs)}")
                    row.append(seconds(statistics.geometric_mean(run.seconds for run in runs)))
            yield row

    header = ["Variant", *(text for name in groups for text in (f"{name}: proven", "Mean time, s"))]
    print_table(f"Our additions and the proof, within {PROOF_SECONDS} s", header, rows())
