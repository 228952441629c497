"""Patch rules: reserves in one piece or a few, a least patch size, and links between existing reserves.

Times are of the processor, for HiGHS too. Its answers take long, so they are kept for the next run.
"""

from __future__ import annotations

import json
import math
import time
from collections.abc import Iterator
from importlib.metadata import version
from itertools import chain
from typing import Any

import numpy as np

from hs_algorithm import Problem, Result, Selection, solve
from hs_algorithm.solver.analysis.revision.follow import follow

from .cases import Data, generated
from .cases.data import CACHE, overlay_boundaries
from .flows import patches_of
from .highs import solve_with_highs
from .measure import in_new_process, met, number, percent, seconds, span
from .page import Block, Table
from .solver.runs import gap_between

IN_ONE_PIECE = {  # the most species for P = 1 to 12, proven by visiting every connected set
    "oregon-birds": (179, 188, 198, 201, 205, 207, 211, 215, 219, 221, 222, 224),
    "acacia-australia": (47, 60, 70, 75, 81, 85, 90, 96, 98, 100, 103, 105),
    "plants-france": (1221, 1480, 1693, 1931, 1999, 2122, 2259, 2307, 2360, 2415, 2454, 2494),
}
SEEDS, SMALL_SECONDS, PROVEN_UP_TO = range(10), 2, 6
LARGER = (50, 1), (25, 5)  # parcels, patches
LARGER_SECONDS, HIGHS_FACTOR = 1, 20
WHITTLED = {  # the least size in parcels, the cost by growing and whittling, the saving asked for, seconds
    "marxan-tasmania": (30, 100_919_000, 0.02, 10),
    "marxan-tasmania-irregular": (10, 13_922_700_000, 0.005, 10),
    "marxan-british-columbia": (25, 11_953_400_000, 0.02, 15),
}
LINK_SECONDS = 10
LARGE, LARGE_SIZE, LARGE_SECONDS, LARGE_MB = 100_000, 25, 30, 1_500


def solved(problem: Problem, limit: float, seed: int = 0) -> Result:
    ends = time.process_time() + limit
    result = solve(problem, seed=seed, time_limit=None, stop=lambda _: time.process_time() > ends)
    recount(problem, result.best)
    return result


def recount(problem: Problem, selection: Selection) -> None:
    selected = problem.mask(selection.parcels)
    patch = patches_of(problem, selected)
    sizes = np.bincount(patch, problem.area[selected])
    is_small = sizes[patch[~problem.is_locked_in[selected]]] < (problem.min_patch_size or 0)
    if len(sizes) > (problem.max_patches or math.inf) or is_small.any():
        raise RuntimeError(f"A selection for {problem} breaks a patch rule.")


def of_highs(data: Data, name: str, problem: Problem, limit: float) -> tuple[float | None, float]:
    """Its value and its bound."""
    path = CACHE / f"{name}, highspy {version('highspy')} for {limit:g} s.json"
    if not data.is_tiny and path.exists():
        return tuple(json.loads(path.read_text()))
    answer = solve_with_highs(problem, data.seconds(limit), by_processor=True)
    if not data.is_tiny:
        CACHE.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps([answer.value, answer.bound]))
    return answer.value, answer.bound


def most_species(data: Data, name: str) -> Problem:
    occurrences = data.occurrences(name)
    sides = overlay_boundaries(data.arrays(name), type(occurrences.parcels[0]))
    return Problem(occurrences, boundaries=sides, max_patches=1)


def seconds_to(problem: Problem, value: float, limit: float, seed: int) -> float:
    started, reached = time.process_time(), []

    def note(result: Result) -> None:
        if result.best.value >= value:
            recount(problem, result.best)
            reached.append(time.process_time() - started)

    def is_over(done: float) -> bool:
        return bool(reached) or time.process_time() > started + limit

    follow(problem, None, seed=seed, time_limit=None, stop=is_over, on_better=note)
    return min(reached, default=math.inf)


def one_piece_rows(data: Data) -> Iterator[list[Any]]:
    limit = data.seconds(SMALL_SECONDS)
    for name, optima in IN_ONE_PIECE.items():
        whole = most_species(data, name)
        for count, known in enumerate(optima[: 2 if data.is_tiny else None], 1):
            problem = whole.replace(max_parcels=count)
            times = [
                seconds_to(problem, known, limit, seed) for seed in (data.seeds if data.is_tiny else SEEDS)
            ]
            started, result = time.process_time(), solved(problem, limit)
            proof = seconds(time.process_time() - started) if result.proven_optimal else "none"
            verdict = met(optimum=max(times) <= limit, proof=result.proven_optimal or count > PROVEN_UP_TO)
            yield [f"{name}, P = {count}", seconds(max(times)), proof, verdict]


def larger_rows(data: Data) -> Iterator[list[Any]]:
    for name in IN_ONE_PIECE:
        whole = most_species(data, name)
        for count, patches in LARGER[-1:] if data.is_tiny else LARGER:
            problem = whole.replace(max_parcels=count, max_patches=patches)
            rival, _ = of_highs(data, f"{name}, {count} in {patches}", problem, HIGHS_FACTOR * LARGER_SECONDS)
            values = [solved(problem, data.seconds(LARGER_SECONDS), seed).best.value for seed in data.seeds]
            yield [
                f"{name}, P = {count} in {patches}",
                span(values),
                number(rival),
                met(value=min(values) >= (rival or 0)),
            ]


def least_cost(data: Data, name: str, **options: Any) -> tuple[Problem, float]:
    """With the project's own costs, locks and targets; and what its locked-in parcels cost."""
    problem = Problem(**{**data.marxan(name), "boundary_weight": 0, **options})
    return problem, float(problem.cost[problem.is_locked_in].sum())


def least_size_rows(data: Data) -> Iterator[list[Any]]:
    for name, (size, whittled, asked, limit) in WHITTLED.items():
        problem, locked = least_cost(data, name, min_patch_size=3 if data.is_tiny else size)
        results = [solved(problem, data.seconds(limit), seed) for seed in data.seeds]
        savings = [1 - result.best.new_cost / (whittled - locked) for result in results]
        figures = limit, above_bound(results, locked), span(savings, percent)
        yield [f"{name}, patches of {size}", *figures, met(saving=min(savings) >= asked)]


def link_rows(data: Data) -> Iterator[list[Any]]:
    for aim, options in ("links alone", {"targets": 0, "target_unit": "amount"}), ("links and targets", {}):
        problem, locked = least_cost(data, "marxan-tasmania", max_patches=1, **options)
        results = [solved(problem, data.seconds(LINK_SECONDS), seed) for seed in data.seeds]
        yield [f"marxan-tasmania, {aim}", LINK_SECONDS, above_bound(results, locked), "", ""]


def above_bound(results: list[Result], locked: float) -> str:
    return span((gap_between(result.best.new_cost, result.bound - locked) for result in results), percent)


def large_run(parcels: int, limit: float) -> tuple[Result, float]:
    problem = generated.raster_problem(*generated.fields(parcels, 50, is_dense=False), 30, 0.0)
    started = time.process_time()
    result = solved(problem.replace(min_patch_size=min(LARGE_SIZE, parcels // 10)), limit)
    return result, time.process_time() - started


def large_rows(data: Data) -> Iterator[list[Any]]:
    parcels = data.size(LARGE)
    (result, took), peak = in_new_process(large_run, parcels, data.seconds(LARGE_SECONDS))
    verdict = met(time=took <= 1.05 * LARGE_SECONDS, memory=peak <= LARGE_MB)
    yield [
        f"{parcels:,} generated, patches of {LARGE_SIZE}",
        seconds(took),
        above_bound([result], 0),
        "",
        verdict,
    ]


def tables(data: Data) -> Iterator[Block]:
    yield Table(
        "Most species in one piece",
        f"Processor seconds. The targets: the optimum within {SMALL_SECONDS} s on {len(SEEDS)} seeds, "
        f"and a proof in that time up to P = {PROVEN_UP_TO}.",
        ["Case", "Slowest seed, s", "Proof, s", "Met"],
        one_piece_rows(data),
        is_grouped=True,
    )
    yield Table(
        "More parcels, in one patch or several",
        f"Species after {LARGER_SECONDS} s, and HiGHS's after {HIGHS_FACTOR} times as long, by flows.",
        ["Case", "Species", "HiGHS", "Met"],
        larger_rows(data),
    )
    yield Table(
        "A least patch size, and links",
        "Of the new spending. The target is a saving of 2% on growing and whittling, or of 0.5% on the "
        "irregular parcels.",
        ["Case", "s", "Gap", "Saving", "Met"],
        chain(least_size_rows(data), link_rows(data), large_rows(data)),
    )
