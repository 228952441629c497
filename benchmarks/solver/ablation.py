"""What each part of a method contributes: run it again with other settings, or with a stand-in."""

from __future__ import annotations

import inspect
import statistics
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from types import MappingProxyType
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

from hs_algorithm import HarmonySettings, Problem
from hs_algorithm.solver.bounds.relaxation import Relaxation
from hs_algorithm.solver.clock import Clock
from hs_algorithm.solver.methods.harmony import selection_rates
from hs_algorithm.solver.model.limits import Limits
from hs_algorithm.solver.model.model import Model
from hs_algorithm.solver.model.presolve import presolve
from hs_algorithm.solver.run import Run
from hs_algorithm.solver.search.completion import complete
from hs_algorithm.solver.search.covering import CoverMoves
from hs_algorithm.solver.search.exact_parts import Proof
from hs_algorithm.solver.search.swap_walk import swap_walk

from .. import cases
from ..cases import Case, Data, problems
from ..measure import number, percent, seconds
from ..page import Block, Table
from .runs import on_each_seed, timed_solve

HARMONY_COUNTS, HARMONY_ITERATIONS = (5, 15), 10_000
PROOF_SECONDS = 3
ENDLESS = 1e6  # an effort at which only the time limit ends a run
HARD_COVERING = [  # with the seconds that each run gets
    (Case(problems.by_presence, cases.REPTILES, {"max_parcels": 200, "targets": 2}), 4),
    (Case(problems.by_presence, cases.ACACIA, {"max_parcels": 40, "targets": 2}), 2),
]
HARD_COMPACT = [
    (cases.ALL[f"{cases.TASMANIA}, weight 30"], 3),
    (cases.ALL[f"{cases.IRREGULAR}, weight 3,000"], 3),
    (cases.ALL[f"{cases.COLUMBIA}, weight 1,300,000"], 6),
]


class Variant(NamedTuple):
    name: str
    settings: HarmonySettings = HarmonySettings()
    stand_ins: Mapping[Callable, Callable] = MappingProxyType({})  # for public functions and methods


def _evenly(rate: Callable[[Model, float], float]) -> dict[Callable, Callable]:
    return {selection_rates: lambda model, alpha: np.full(len(model), rate(model, alpha))}


def _in_any_order() -> dict[Callable, Callable]:
    rng, first_that_fit = np.random.default_rng(0), Limits.first_that_fit
    return {first_that_fit: lambda limits, ranked: first_that_fit(limits, rng.permutation(ranked))}


def _by_richness(relaxation: Relaxation, part: Model) -> np.ndarray:
    """As many parcels in all as the relaxation takes. The search for a cheaper tie has no limit to go by."""
    richness = part.shares.dot(np.where(part.required, 1.0, part.reward))
    return relaxation.x.sum() * richness / (richness.sum() or 1.0)


DEFAULT = Variant("The default method")
NO_MEMORY = HarmonySettings(memory_size=1, memory_rate=0, diversify_every=0)
NO_REWORKING: dict[Callable, Callable] = {CoverMoves.improvements: lambda _: []}
NO_BRANCHING: dict[Callable, Callable] = {Proof.advance: lambda *_: None}
NO_INTERCHANGE = Variant(
    "No interchange",
    stand_ins={swap_walk: lambda incumbent, model, start, *_, **__: complete(model, start, incumbent.clock)},
)
NO_GUIDANCE: dict[Callable, Callable] = {
    Relaxation.favoured: lambda relaxation: np.arange(len(relaxation.model)),
    Relaxation.shortlist: lambda relaxation, *_: relaxation.model,
    Relaxation.share_of: _by_richness,
    Relaxation.margin_of: lambda relaxation, part: _by_richness(relaxation, part) - 1,
}

PAPER = [
    Variant("As published"),
    Variant("Selection rate 50%, as in plain Harmony Search", stand_ins=_evenly(lambda model, alpha: 0.5)),
    Variant(
        "Selection rate sparse, but blind to richness",
        stand_ins=_evenly(lambda model, alpha: alpha * model.limits.most_parcels / len(model)),
    ),
    Variant("alpha = 1", HarmonySettings(alpha=1)),
    Variant("Parcels visited in random order", stand_ins=_in_any_order()),
    Variant("First memory not picked from 5 x HMS", HarmonySettings(initial_factor=1)),
    Variant("No limit on identical selections", HarmonySettings(max_copies=30)),
    Variant("No forcing in of absent species", HarmonySettings(diversify_every=0)),
]
COVERING = [
    DEFAULT,
    Variant("No harmony memory: only the best is reworked", NO_MEMORY),
    Variant("No reworking: memory and interchange", stand_ins=NO_REWORKING),
    Variant("No reworking, no memory: interchange restarted", NO_MEMORY, NO_REWORKING),
    NO_INTERCHANGE,
    Variant("Guided by richness, not by the bound", stand_ins={**NO_GUIDANCE, **NO_BRANCHING}),
]
COMPACT = [
    DEFAULT,
    Variant("A memory of the best plan alone", HarmonySettings(memory_size=1)),
    Variant("No harmony memory", NO_MEMORY),
    Variant("No iterations: the first plan", HarmonySettings(max_iterations=0)),
]
PROOFS = [
    DEFAULT,
    Variant("No presolve", stand_ins={presolve: lambda model, *_, **__: model}),
    NO_INTERCHANGE,
    Variant("No branching on the core", stand_ins=NO_BRANCHING),
]


def tables(data: Data) -> Iterator[Block]:
    yield Table(
        "The paper's modifications",
        f"`harmony` on the Oregon birds, for {HARMONY_ITERATIONS:,} iterations: the mean score, and the "
        "median iteration of the best.",
        ["Variant", *(text for count in HARMONY_COUNTS for text in (f"P = {count}", "Found at"))],
        _paper(data),
    )
    for title, figure, variants, limits in (
        ("Our additions on hard cases", "score", COVERING, HARD_COVERING),
        ("The harmony memory with boundaries", "excess over the best known value", COMPACT, HARD_COMPACT),
    ):
        caption = f"Every variant may use the same time. The mean {figure}, with its standard error."
        header = ["Variant", *(f"{case.name} ({limit} s)" for case, limit in limits)]
        yield Table(title, caption, header, _at_equal_time(variants, limits, data))
    yield Table(
        "Our additions and the proof",
        "The whole data sets that HiGHS proves, and the minimum sets of all five. One seed, "
        f"{PROOF_SECONDS} s for each case, and the geometric mean of the times.",
        ["Variant", "Most species: proven", "s", "Minimum sets: proven", "s"],
        _proofs(data),
    )


@contextmanager
def standing_in(stand_ins: Mapping[Callable, Callable], must_be_called: bool = True) -> Iterator[None]:
    """Replace functions and methods of the solver. A stand-in that is never called measures nothing."""
    calls: Counter[Callable] = Counter()

    def counted(original: Callable) -> Callable:
        def call(*arguments: Any, **keywords: Any) -> Any:
            calls[original] += 1
            return stand_ins[original](*arguments, **keywords)

        return call

    with ExitStack() as stack:
        for original in stand_ins:
            for holder in _holders(original):
                stack.enter_context(patch.object(holder, original.__name__, counted(original)))
        yield
    if must_be_called and (unused := [each.__qualname__ for each in stand_ins if not calls[each]]):
        raise RuntimeError(f"The solver no longer calls {', '.join(unused)}. Bring the variant up to date.")


def _holders(function: Callable) -> list[Any]:
    """The solver's modules and classes that have the function, since a module holds what it imports."""
    modules = [module for name, module in sys.modules.items() if name.startswith("hs_algorithm.solver.")]
    classes = {kind for module in modules for kind in vars(module).values() if inspect.isclass(kind)}
    holders = [each for each in (*modules, *classes) if vars(each).get(function.__name__) is function]
    if not holders or "._" in f".{function.__qualname__}":
        raise ValueError(f"{function.__qualname__} is not a public part of the solver.")
    return holders


def _paper(data: Data) -> Iterator[list[object]]:
    questions = [Problem(data.occurrences(cases.OREGON), max_parcels=count) for count in HARMONY_COUNTS]
    for name, settings, stand_ins in PAPER:
        row: list[object] = [name]
        settings = replace(settings, max_iterations=HARMONY_ITERATIONS)
        with standing_in(stand_ins, not data.is_tiny):
            for problem in questions:
                runs = on_each_seed(problem, data, "harmony", harmony=settings)
                row.append(f"{statistics.mean(run.value for run in runs):.1f}")
                row.append(f"{statistics.median(run.result.found_at for run in runs):,.0f}")
        yield row


def _at_equal_time(
    variants: Sequence[Variant], limits: Sequence[tuple[Case, float]], data: Data
) -> Iterator[list[object]]:
    questions = [(case.problem(data), case.known, data.seconds(limit)) for case, limit in limits]
    for name, settings, stand_ins in variants:
        row: list[object] = [name]
        with standing_in(stand_ins, not data.is_tiny):
            for problem, known, limit in questions:
                values = np.array([_value_after(limit, problem, seed, settings) for seed in data.seeds])
                mean, error = values.mean(), values.std() / max(len(values) - 1, 1) ** 0.5
                if known:
                    row.append(f"{percent(mean / known - 1)} ± {percent(error / known)}")
                else:
                    row.append(f"{number(round(mean, 1))} ± {error:.1f}")
        yield row


def _value_after(limit: float, problem: Problem, seed: int, settings: HarmonySettings) -> float:
    run = Run(problem, seed, Clock(limit))
    run.find_best(settings=settings, effort=ENDLESS)
    return run.result().best.value


def _proofs(data: Data) -> Iterator[list[object]]:
    minimum_sets = [case for case in cases.PLANNING if case.options == {"objective": "min_set"}]
    groups = [[case.problem(data) for case in data.sample(group)] for group in (cases.COVERING, minimum_sets)]
    for name, _, stand_ins in PROOFS:
        row: list[object] = [name]
        with standing_in(stand_ins, not data.is_tiny):
            for group in groups:
                runs = [timed_solve(problem, time_limit=data.seconds(PROOF_SECONDS)) for problem in group]
                row.append(f"{sum(run.proven for run in runs)} of {len(runs)}")
                row.append(seconds(statistics.geometric_mean(run.seconds for run in runs)))
        yield row
