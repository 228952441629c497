"""The default method: Harmony Search with presolve, interchange, a bound and a core."""

from __future__ import annotations

import math

import numpy as np

from .branching import Tree, can_branch
from .greedy import complete
from .harmony import Improviser
from .interchange import polish
from .model import NOTHING, Model
from .neighbourhood import Neighbourhoods
from .presolve import presolve
from .relaxation import Relaxation
from .search import Search
from .settings import HarmonySettings

PRESOLVE_ENTRIES = 5_000_000  # with more occurrences, only the core is presolved
STALL = 150  # iterations without a gain
PATIENCE = 15  # swaps without a gain, in each polish
TREE_WORK = 3_000_000  # per iteration


def hybrid(search: Search, settings: HarmonySettings, stall: int = STALL) -> str:
    """Start from the best that the search already has, and say why it stopped."""
    relaxation = _relax(search)
    if relaxation is None:
        return "proof"
    shortlist = presolve(relaxation.shortlist(search.to_beat, search.best), search.clock)
    x = relaxation.share_of(shortlist)
    improviser = Improviser(shortlist, settings.alpha * x + 1 / max(len(x), 1), settings, search.rng)
    neighbourhoods = Neighbourhoods(search, relaxation)
    proof = _Proof(search, relaxation)
    first = last_gain = search.iteration
    while True:
        proof.advance(TREE_WORK)
        if search.proven:
            return "proof"
        last_gain = max(last_gain, search.found_at)
        if search.iteration - last_gain >= stall:
            return "stall"
        if search.iteration - first >= settings.max_iterations:
            return "iterations"
        search.clock.check(0.2 + 0.6 * (search.iteration - last_gain) / stall)
        search.iteration += 1

        memory = improviser.memory
        is_filling = len(memory.values) < settings.memory_size // 3 + 1
        selected = improviser.at_random() if is_filling else improviser.improvise(search.iteration)
        selected = polish(search, shortlist, selected, PATIENCE)
        memory.consider(selected, search.offer(shortlist.lift(selected)))
        if search.iteration % 2 == 0:
            better = shortlist.locate(neighbourhoods.explore(shortlist.lift(selected)))
            memory.consider(better, shortlist.value(better))


def _relax(search: Search) -> Relaxation | None:
    """Solve the relaxation, rounding it on the way. None if that already proves the best."""
    model, clock = search.model, search.clock
    if len(model.shares.columns) <= PRESOLVE_ENTRIES:
        model = presolve(model.restrict(np.arange(len(model))), clock)
    start = complete(model, NOTHING, clock)
    search.offer(model.lift(start))
    if len(model) == 0 or model.offset == -math.inf:
        search.tighten(-math.inf)
    if search.proven:
        return None
    relaxation = Relaxation(model, start, clock)
    next_rounding = 2
    while not search.proven:
        relaxation.improve()
        search.tighten(relaxation.bound)
        settled = relaxation.settled(search.to_beat)
        if not search.proven and (settled or relaxation.rounds == next_rounding):
            next_rounding *= 2
            _round(search, relaxation)
        if settled and relaxation.settled(search.to_beat):
            break
    return None if search.proven else relaxation


def _round(search: Search, relaxation: Relaxation) -> None:
    favoured = relaxation.model.restrict(np.flatnonzero(relaxation.x > 0.01))
    x = relaxation.share_of(favoured)
    start = favoured.within_limits(np.argsort(-x, kind="stable")[: round(x.sum())])
    search.offer(favoured.lift(polish(search, favoured, start, PATIENCE)))


class _Proof:
    """Branching on the core: the parcels that the bound leaves open to a better selection."""

    def __init__(self, search: Search, relaxation: Relaxation) -> None:
        self._search, self._relaxation = search, relaxation
        self._tree: Tree | None = None
        self._core_size = math.inf
        self._allowance = 0

    def advance(self, work: int) -> None:
        search = self._search
        free, needed = self._relaxation.core(search.to_beat)
        if len(free) < 0.7 * self._core_size:  # a much smaller core is worth a fresh start
            self._core_size = len(free)
            self._plant(self._relaxation.model.restrict(free, needed))
        if self._tree is not None:
            self._allowance += work
            self._tree.advance_to(self._allowance)
            search.tighten(self._tree.bound)

    def _plant(self, core: Model) -> None:
        search = self._search
        if len(core.shares.columns) <= PRESOLVE_ENTRIES:
            core = presolve(core, search.clock)
        if can_branch(core):
            self._allowance = 0
            self._tree = Tree(core, lambda: search.to_beat, search.offer, search.best, search.clock)
