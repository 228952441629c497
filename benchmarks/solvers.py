"""Every method beside HiGHS on the public data sets, and the default method on generated ones.

Run from the root of the checkout: python -m benchmarks.solvers DATA_FOLDER [--quick]
"""

from __future__ import annotations

import argparse
import statistics
import tracemalloc
from collections.abc import Iterator, Sequence
from pathlib import Path

from hs_algorithm import HarmonySettings, Problem, solve

from . import cases
from .cases import Case
from .chart import write_chart
from .highs import Answer, solve_with_highs
from .measure import Timed, in_new_process, median, number, print_table, seconds, span, timed_solve

HANDICAP = 20  # where HiGHS does not finish, it gets this many times our time
RIVALS = ("harmony", "annealing", "interchange", "greedy", "exact")
RIVAL_SECONDS = {cases.OREGON: 0.5, cases.ACACIA: 1, cases.TREES: 1, cases.PLANTS: 1, cases.REPTILES: 2}
EXACT_SECONDS = 5


def ours(case: Case, folder: Path, seeds: int, method: str = "hybrid", limit: float = 60) -> list[Timed]:
    problem = case.problem(folder)
    return [timed_solve(problem, method, seed=seed, time_limit=limit) for seed in range(seeds)]


def theirs(case: Case, folder: Path, limit: float) -> Answer:
    return solve_with_highs(case.problem(folder), limit)


def covering(chosen: Sequence[Case], folder: Path, seeds: int, chart: Path | None) -> None:
    times: dict[str, tuple[float, float]] = {}

    def rows(is_hard: bool) -> Iterator[list[object]]:
        for case in (case for case in chosen if case.is_hard == is_hard):
            runs, our_peak = in_new_process(ours, case, folder, seeds)
            took = median(runs, "seconds")
            highs, their_peak = in_new_process(theirs, case, folder, HANDICAP * took if is_hard else 3600)
            with_alternatives = solve(case.problem(folder), alternatives=25)
            if not is_hard:
                times[case.name] = took, highs.seconds
            yield [
                case.name,
                number(case.known),
                f"{span(run.value for run in runs)} ({sum(run.value >= case.known for run in runs)})",
                f"{span(run.bound for run in runs)} ({sum(run.proven for run in runs)})",
                f"{seconds(median(runs, 'seconds_to_best'))} / {seconds(took)}",
                f"{our_peak:.0f}",
                f"{seconds(with_alternatives.seconds)} ({len(with_alternatives.alternatives)})",
                f"{number(highs.value)} / {number(highs.bound)}",
                f"{seconds(highs.seconds_to_best)} / {seconds(highs.seconds)}",
                f"{their_peak:.0f}",
                "" if is_hard else f"{highs.seconds / took:.0f}",
            ]

    header = ["Case", "Known", "Score (seeds)", "Bound (proofs)", "To best / end, s", "MB"]
    header += [
        "With alternatives, s (found)",
        "HiGHS score / bound",
        "To best / end, s",
        "MB",
        "Times faster",
    ]
    print_table(f"Proven cases, {seeds} seeds", header, rows(is_hard=False))
    ratios = [highs / took for took, highs in times.values()]
    mean = statistics.geometric_mean(ratios)
    print(f"\nTimes faster: {mean:.0f} in the geometric mean, and {min(ratios):.1f} at least.")
    print_table(f"Hard cases, HiGHS given {HANDICAP} times our time", header, rows(is_hard=True))
    if chart:
        write_chart(chart, times)


def rivals(chosen: Sequence[Case], folder: Path, seeds: int) -> None:
    def rows() -> Iterator[list[object]]:
        for data in dict.fromkeys(case.data for case in chosen):
            group = [case for case in chosen if case.data == data]
            for method in RIVALS:
                limit = EXACT_SECONDS if method == "exact" else RIVAL_SECONDS[data]
                by_case, peak = in_new_process(_each, group, folder, seeds, method, limit)
                pairs = [(case.known, run) for case, runs in zip(group, by_case) for run in runs]
                runs = [run for _, run in pairs]
                yield [
                    data,
                    method,
                    f"{sum(run.value >= known for known, run in pairs)} of {len(pairs)}",
                    f"{statistics.mean(1 - run.value / known for known, run in pairs):.2%}",
                    f"{statistics.mean(run.bound / known - 1 for known, run in pairs):.1%}",
                    f"{seconds(median(runs, 'seconds_to_best'))} / {seconds(median(runs, 'seconds'))}",
                    f"{peak:.0f}",
                ]

    header = ["Data", "Method", "Runs at the known value", "Mean score below it", "Mean bound above it"]
    print_table(f"The other methods, {seeds} seeds", [*header, "To best / end, s", "MB"], rows())


def _each(group: Sequence[Case], *arguments: object) -> list[list[Timed]]:
    return [ours(case, *arguments) for case in group]


def planning(chosen: Sequence[Case], folder: Path, seeds: int, limit: float) -> None:
    def rows() -> Iterator[list[object]]:
        for case in chosen:
            problem, runs = case.problem(folder), ours(case, folder, seeds)
            took = median(runs, "seconds")
            highs = solve_with_highs(problem, max(limit, took))
            rival = highs.value if highs.proven else highs.value_at(took)
            sign = -1 if problem.objective == "min_set" else 1
            behind = [0.0 if rival is None else sign * (rival - run.value) / (rival or 1) for run in runs]
            lost = [gap for gap in behind if gap > 1e-9]
            yield [
                case.name,
                span(run.value for run in runs),
                "proven" if all(run.proven for run in runs) else number(median(runs, "bound")),
                seconds(took),
                number(rival),
                f"proven in {seconds(highs.seconds)} s" if highs.proven else number(highs.value),
                f"**{len(lost)} of {seeds}, by up to {max(lost):.3%}**" if lost else "",
            ]

    header = ["Case", "Ours", "Bound", "s", "HiGHS: optimum, or at our time", f"HiGHS within {limit:g} s"]
    print_table(f"Costs, weights, locks and targets, {seeds} seeds", [*header, "Runs we lose"], rows())


def scale(sizes: Sequence[int]) -> None:
    def rows() -> Iterator[list[object]]:
        for parcels in sizes:
            problem = Problem(cases.generated(parcels), max_parcels=100)
            before = solve(problem, harmony=HarmonySettings(max_iterations=0), time_limit=None)
            result = solve(problem, time_limit=None)
            tracemalloc.start()
            solve(problem, harmony=HarmonySettings(max_iterations=10), time_limit=None)
            peak = tracemalloc.get_traced_memory()[1] / 2**20
            tracemalloc.stop()
            paper = [
                solve(problem, "harmony", harmony=HarmonySettings(max_iterations=iterations)).seconds
                for iterations in (0, 1000)
            ]
            yield [
                f"{parcels:,}",
                f"{len(problem.holdings.columns):,}",
                f"{number(result.best.score)} / {number(result.bound)}",
                seconds(result.seconds),
                seconds(before.seconds),
                f"{1000 * (result.seconds - before.seconds) / result.iterations:.0f}"
                if result.iterations
                else "",
                f"{paper[1] - paper[0]:.2f}",
                f"{peak:.0f}",
            ]

    header = ["Parcels", "Occurrences", "Score / bound", "Whole solve, s", "Before iterating, s"]
    header += ["ms per iteration", "ms per iteration of harmony", "MB allocated"]
    print_table("Generated landscapes, 5,000 species, P = 100", header, rows())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--quick", action="store_true", help="fewer cases and seeds: a few minutes")
    parser.add_argument("--only", choices=["covering", "rivals", "planning", "scale"])
    parser.add_argument("--chart", type=Path, help="write the chart of the proven cases to this SVG file")
    parser.add_argument("--seeds", type=int, default=10, help="for the covering and rivals parts")
    arguments = parser.parse_args()
    folder, quick = arguments.data, arguments.quick
    seeds = 2 if quick else arguments.seeds
    small = [case for case in cases.COVERING if case.data not in (cases.PLANTS, cases.REPTILES)]
    first_hard = next(case for case in cases.COVERING if case.is_hard)
    parts = {
        "covering": lambda: covering(
            [*small[::3], first_hard] if quick else cases.COVERING, folder, seeds, arguments.chart
        ),
        "rivals": lambda: rivals(small[::3] if quick else cases.COVERING, folder, seeds),
        "planning": lambda: planning(
            cases.PLANNING[:6] if quick else cases.PLANNING, folder, seeds=2, limit=15
        ),
        "scale": lambda: scale([5_000, 50_000] if quick else [5_000, 50_000, 500_000]),
    }
    for name, part in parts.items():
        if arguments.only in (None, name):
            part()


if __name__ == "__main__":
    main()
