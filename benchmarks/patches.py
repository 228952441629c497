"""Patch rules: reserves in one piece or a few, a least patch size, and links between existing reserves.

Times are of the processor, for HiGHS too. Its answers take long, so they are kept for the next run.
"""

from __future__ import annotations

import json
import math
import time
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any

import numpy as np

from hs_algorithm import Problem, Result, Selection, solve
from hs_algorithm.solver.clock import Clock
from hs_algorithm.solver.run import Run

from .cases import Data, generated
from .cases.data import CACHE, overlay_boundaries
from .flows import patches_of
from .highs import solve_with_highs
from .measure import in_new_process, met, number, percent, seconds, span
from .page import Block, Table

IN_ONE_PIECE = {  # the most species for P = 1 to 12, proven by visiting every connected set
    "oregon-birds": (179, 188, 198, 201, 205, 207, 211, 215, 219, 221, 222, 224),
    "acacia-australia": (47, 60, 70, 75, 81, 85, 90, 96, 98, 100, 103, 105),
    "plants-france": (1221, 1480, 1693, 1931, 1999, 2122, 2259, 2307, 2360, 2415, 2454, 2494),
}
SEEDS, SMALL_SECONDS, PROVEN_UP_TO = range(10), 2, 6
LARGER = (25, 1), (50, 1), (12, 2), (25, 5)  # parcels, patches
LARGER_SECONDS, HIGHS_FACTOR = 1, 20
WHITTLED = {  # the least size in parcels, the cost by growing and whittling, the saving asked for, seconds
    "marxan-tasmania": (30, 100_919_000, 0.02, 10),
    "marxan-tasmania-irregular": (10, 13_922_700_000, 0.005, 10),
    "marxan-british-columbia": (25, 11_953_400_000, 0.02, 30),
}
LINK_SECONDS, LINK_HIGHS_SECONDS, LINK_GAP = 10, 300, 0.02
LARGE, LARGE_SIZE, LARGE_SECONDS, LARGE_MB = 100_000, 25, 60, 1_500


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

    def note(selection: Selection, bound: float) -> None:
        if selection.value >= value:
            recount(problem, selection)
            reached.append(time.process_time() - started)

    Run(
        problem, seed, Clock(None, lambda _: bool(reached) or time.process_time() > started + limit), note
    ).find_best()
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
            proof = seconds(time.process_time() - started) if result.proven_optimal else "no"
            verdict = met(optimum=max(times) <= limit, proof=result.proven_optimal or count > PROVEN_UP_TO)
            hits = sum(each <= limit for each in times)
            yield [name, count, known, hits, seconds(max(times)), number(result.bound), proof, verdict]


def larger_rows(data: Data) -> Iterator[list[Any]]:
    for name in IN_ONE_PIECE:
        whole = most_species(data, name)
        for count, patches in LARGER[-1:] if data.is_tiny else LARGER:
            problem = whole.replace(max_parcels=count, max_patches=patches)
            rival, _ = of_highs(data, f"{name}, {count} in {patches}", problem, HIGHS_FACTOR * LARGER_SECONDS)
            values = [solved(problem, data.seconds(LARGER_SECONDS), seed).best.value for seed in data.seeds]
            yield [name, count, patches, span(values), number(rival), met(value=min(values) >= (rival or 0))]


def least_cost(data: Data, name: str, **options: Any) -> tuple[Problem, float]:
    """With the project's own costs, locks and targets; and what its locked-in parcels cost."""
    problem = Problem(**{**data.marxan(name), "boundary_weight": 0, **options})
    return problem, float(problem.cost[problem.is_locked_in].sum())


def least_size_rows(data: Data) -> Iterator[list[Any]]:
    for name, (size, whittled, asked, limit) in WHITTLED.items():
        problem, locked = least_cost(data, name, min_patch_size=3 if data.is_tiny else size)
        results = [solved(problem, data.seconds(limit), seed) for seed in data.seeds[:2]]
        spent = [result.best.new_cost for result in results]
        savings = [1 - each / (whittled - locked) for each in spent]
        figures = [number(whittled - locked), span(spent), span(savings, percent)]
        bound = max(result.bound for result in results) - locked
        yield [name, size, limit, *figures, number(bound), met(saving=min(savings) >= asked)]


def link_rows(data: Data) -> Iterator[list[Any]]:
    name = "marxan-tasmania"
    for aim, options in ("links alone", {"targets": 0, "target_unit": "amount"}), ("links and targets", {}):
        problem, locked = least_cost(data, name, max_patches=1, **options)
        results = [solved(problem, data.seconds(LINK_SECONDS), seed) for seed in data.seeds[:2]]
        spent, bound = (
            [result.best.new_cost for result in results],
            max(result.bound for result in results) - locked,
        )
        to_match, rival = bound, "not needed"
        if max(spent) > (1 + LINK_GAP) * bound or data.is_tiny:
            value, _ = of_highs(data, f"{name}, {aim}", problem, LINK_HIGHS_SECONDS)
            to_match = math.inf if value is None else value - locked
            rival = number(to_match)
        yield [aim, span(spent), number(bound), rival, met(cost=max(spent) <= (1 + LINK_GAP) * to_match)]


def large_run(parcels: int, limit: float) -> tuple[Result, float]:
    problem = generated.raster_problem(*generated.fields(parcels, 50, is_dense=False), 30, 0.0)
    started = time.process_time()
    result = solved(problem.replace(min_patch_size=min(LARGE_SIZE, parcels // 10)), limit)
    return result, time.process_time() - started


def large_rows(data: Data) -> Iterator[list[Any]]:
    parcels = data.size(LARGE)
    (result, took), peak = in_new_process(large_run, parcels, data.seconds(LARGE_SECONDS))
    best, verdict = result.best, met(time=took <= 1.05 * LARGE_SECONDS, memory=peak <= LARGE_MB)
    figures = [number(best.cost), percent(best.cost / result.bound - 1) if result.bound else "no bound"]
    yield [
        f"{parcels:,}",
        f"{len(best.parcels):,}",
        best.patches,
        *figures,
        seconds(took),
        f"{peak:.0f}",
        verdict,
    ]


def tables(data: Data) -> Iterator[Block]:
    yield "Times are of the processor, for HiGHS too. Patches are counted again with scipy."
    yield Table(
        "Most species in one piece",
        f"The targets: the known optimum within {SMALL_SECONDS} s on each of {len(SEEDS)} seeds, and a "
        f"proof in that time up to P = {PROVEN_UP_TO}. The bound and the proof are those of the first seed.",
        ["Data", "P", "Optimum", "Seeds that reach it", "Slowest, s", "Bound", "Proof, s", "Met"],
        one_piece_rows(data),
    )
    yield Table(
        "More parcels, and several patches",
        f"Species after {LARGER_SECONDS} s on {len(data.seeds)} seeds. The target is what HiGHS has after "
        f"{HIGHS_FACTOR} times as long, with one commodity flowing from a root in each patch.",
        ["Data", "P", "Patches", "Species", "HiGHS", "Met"],
        larger_rows(data),
    )
    yield Table(
        "A least patch size",
        "New spending on two seeds, with sizes in parcels. The target is 2% less than by growing and "
        "whittling, and 0.5% less on the irregular parcels.",
        ["Data", "Size", "s", "Grown and whittled", "Ours", "Saving", "Bound", "Met"],
        least_size_rows(data),
    )
    yield Table(
        "Linking Tasmania's reserves",
        f"New spending after {LINK_SECONDS} s on two seeds. The target is to be within {LINK_GAP:.0%} of "
        f"what HiGHS has after {LINK_HIGHS_SECONDS} s. HiGHS is not needed where the bound is that near.",
        ["Asked for", "Ours", "Bound", "HiGHS", "Met"],
        link_rows(data),
    )
    yield Table(
        "A large landscape",
        f"Least cost for 30% of 50 generated species, in patches of {LARGE_SIZE} parcels or more. The "
        f"targets: a plan in {LARGE_SECONDS} s and {LARGE_MB:,} MB.",
        ["Parcels", "Selected", "Patches", "Cost", "Above the bound", "s", "MB", "Met"],
        large_rows(data),
    )
