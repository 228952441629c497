"""Repeat Geem and Williams' experiments on the Oregon birds, and take each method apart.

Run from the root of the checkout: python -m benchmarks.paper DATA_FOLDER
"""

from __future__ import annotations

import argparse
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from hs_algorithm import HarmonySettings, Occurrences, Problem, solve

from .ablation import ablate_harmony, ablate_proof, ablate_search
from .cases import OREGON, OREGON_OPTIMA, read_occurrences
from .measure import print_table, span

SEEDS = range(3)
ABLATIONS = {"harmony": ablate_harmony, "search": ablate_search, "proof": ablate_proof}
ENOUGH = len(OREGON_OPTIMA)  # the fewest parcels that cover every bird, as 24 nearly were in the paper


def table_one(birds: Occurrences) -> Iterator[list[object]]:
    for count in range(1, ENOUGH + 1):
        problem = Problem(birds, max_parcels=count)
        row: list[object] = [count]
        for method in "harmony", "annealing", "hybrid":
            scores = [solve(problem, method, seed=seed).best.score for seed in SEEDS]
            row.append(f"{max(scores):.0f} ({statistics.mean(scores):.1f})")
        yield [*row, solve(problem, "exact").best.species_covered]


def table_two(birds: Occurrences) -> Iterator[list[object]]:
    problem = Problem(birds, max_parcels=ENOUGH)
    for size in 10, 30, 50, 100:
        for rate in 0.9, 0.95, 0.97:
            settings = replace(HarmonySettings(), memory_size=size, memory_rate=rate)
            results = [solve(problem, "harmony", seed=seed, harmony=settings) for seed in SEEDS]
            best = min(results, key=lambda result: (-result.best.score, result.found_at))
            mean = statistics.mean(result.best.score for result in results)
            yield [size, rate, best.best.species_covered, f"{best.found_at:,}", f"{mean:.1f}"]


def table_three(birds: Occurrences) -> None:
    problem = Problem(birds, max_parcels=ENOUGH)
    rows, listed = [], []
    for method in "harmony", "hybrid":
        results = [solve(problem, method, seed=seed, alternatives=24) for seed in SEEDS]
        complete = [
            [result.best, *result.alternatives]
            for result in results
            if result.best.species_covered == problem.species_total
        ]
        listed = max(complete, key=len, default=[])
        uses = Counter(parcel for selection in listed for parcel in selection.parcels)
        in_all = sum(count == len(listed) for count in uses.values())
        rows.append([method, len(complete), span(map(len, complete or [[]])), len(uses), in_all])
    header = ["Method", "Runs that cover all", "Selections", "Hexagons used", "Hexagons in every one"]
    print_table("Table III: selections that cover every species, 25 asked for", header, rows)
    selections = ([" ".join(sorted(selection.parcels))] for selection in listed)
    print_table("The selections of the default method", ["Hexagons"], selections)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", choices=["tables", *ABLATIONS], help="the tables, or one ablation")
    arguments = parser.parse_args()
    if arguments.only in (None, "tables"):
        birds = read_occurrences(arguments.data / OREGON)
        header = ["P", "harmony", "annealing", "hybrid", "exact"]
        print_table("Table I: best (mean) of three seeds", header, table_one(birds))
        header = ["HMS", "Memory rate", "Best", "Its iteration", "Mean"]
        print_table(f"Table II: harmony at P = {ENOUGH}, three seeds", header, table_two(birds))
        table_three(birds)
    for name, ablate in ABLATIONS.items():
        if arguments.only in (None, name):
            ablate(arguments.data)


if __name__ == "__main__":
    main()
