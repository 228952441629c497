"""The default method: Harmony Search with presolve, interchange, a bound and a core."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.relaxation import Relaxation
from ..model.model import NOTHING, Model
from ..model.presolve import presolve
from ..search.incumbent import Search
from .ensemble import Ensemble
from .greedy import complete
from .interchange import PATIENCE, polish
from .settings import HarmonySettings

PRESOLVE_ENTRIES = 5_000_000  # with more occurrences, only the core is presolved
STALL = 60  # iterations without a gain
TRIFLE = 1e-5  # a relative gain below this does not put off the stall
PROOF_WORK = 1_500_000  # per iteration


def hybrid(search: Search, settings: HarmonySettings, stall: int = STALL) -> str:
    """Start from the best that the search already has, and say why it stopped."""
    relaxation = _relax(search)
    if relaxation is None:
        return "proof"
    proof, ensemble = _Proof(search, relaxation), None
    idle, last_gain = 0, search.value
    while True:
        proof.advance(PROOF_WORK)
        if search.proven:
            return "proof"
        if search.value > last_gain + TRIFLE * abs(last_gain):
            idle, last_gain = 0, search.value
        if idle >= stall:
            return "stall"
        if search.iteration >= settings.max_iterations:
            return "iterations"
        search.clock.check(0.2 + 0.8 * search.iteration / (search.iteration - idle + 1.5 * stall))
        search.iteration += 1
        idle += 1
        ensemble = ensemble or Ensemble(search, relaxation, settings)
        ensemble.play()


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
            self._allowance = 4 * PROOF_WORK  # most proofs need no more
            self._tree = Tree(core, lambda: search.to_beat, search.offer, search.best, search.clock)
