"""The default method: Harmony Search with presolve, local search, a bound and a core."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Protocol

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.relaxation import Relaxation
from ..bounds.solvers import SIMPLEX_ROWS
from ..model.model import Model
from ..model.presolve import presolve
from ..search.incumbent import Incumbent
from ..search.swap_walk import suits_swaps
from .cover_search import CoverSearch
from .landscape_search import LandscapeSearch
from .patch_search import PatchSearch
from .settings import HarmonySettings

MOST_SWAP_PARCELS = 15_000  # for targets of amounts
TRIFLE = 5e-6  # a relative gain below this does not put off the stall
WIDE_GAP = 0.03  # relative: a wider gap is mostly the bound's, so it is no measure of a gain
PROOF_WORK = 1_500_000  # per iteration, which gives the proof about a fifth of the time
FIRST_PROOF_WORK = 4 * PROOF_WORK  # most proofs need no more
MERIT_ROUNDS = 12  # of the relaxation that tells which parcels an allowance rules out
NEAR, NEAR_PROOF_WORK = 3, 8 * PROOF_WORK  # within so many steps of the bound, a proof is likely to succeed
REPLANT_AT = 0.7  # of the core's size: a core this much smaller is worth a fresh start
RELAXATION_PROGRESS = 0.2  # on the progress bar
STALLS_EXPECTED = 1.5  # for the progress bar: the iterations still to come after a gain, in stalls


class Search(Protocol):
    """The part of the method that finds selections. It offers them to the incumbent."""

    stall: int  # the iterations without a gain after which it is unlikely to find more
    least_gain: float  # the part of the gap that a gain must close, to put off the stall

    def relax(self) -> Relaxation | None:
        """Find first selections and the bound. None if the best is proven without a relaxation."""

    def iterate(self) -> None: ...


def search_for(incumbent: Incumbent, model: Model, settings: HarmonySettings) -> Search:
    if model.patches is not None:
        return PatchSearch(incumbent, model, lambda trial, effort: hybrid(trial, settings, effort))
    # Swaps meet a few targets most closely, but take too long where thousands of parcels add up to them.
    is_by_amount = model.required.any() and not model.by_presence and model.shares.width <= SIMPLEX_ROWS
    is_large = is_by_amount and len(model) > MOST_SWAP_PARCELS
    return (CoverSearch if suits_swaps(model) and not is_large else LandscapeSearch)(
        incumbent, model, settings
    )


def hybrid(incumbent: Incumbent, settings: HarmonySettings, effort: float = 1.0) -> str:
    """Start from the best that the incumbent already has, and say why it stopped.

    effort: multiplies the iterations without a gain after which it stops.
    """
    model = _within_allowance(incumbent)
    if model.required.any():  # otherwise the bound rules out more, and sooner, so only the core is presolved
        model = presolve(model, incumbent.clock)
    if len(model) == 0 or model.offset == -math.inf:
        incumbent.offer(model.fixed)
        incumbent.tighten(-math.inf)
        return "proof"
    search = search_for(incumbent, model, settings)
    relaxation = search.relax()
    if model.patches is None and not model.required.any():
        incumbent.relaxation = relaxation
    if relaxation is None or incumbent.proven:
        return "proof"
    proof, stall = Proof(incumbent, relaxation), effort * search.stall
    idle, last_gain = 0, incumbent.value
    while True:
        is_near = incumbent.bound - incumbent.value <= NEAR * incumbent.resolution.grain
        proof.advance(NEAR_PROOF_WORK if is_near else PROOF_WORK)
        if incumbent.proven:
            return "proof"
        size = abs(incumbent.value)
        trifle = max(
            TRIFLE * size, search.least_gain * min(incumbent.bound - incumbent.value, WIDE_GAP * size)
        )
        if incumbent.exists and incumbent.value - last_gain > trifle:
            idle, last_gain = 0, incumbent.value
        if idle >= stall:
            return "stall"
        if incumbent.iteration >= settings.max_iterations:
            return "iterations"
        done = incumbent.iteration / (incumbent.iteration - idle + STALLS_EXPECTED * stall)
        incumbent.clock.check(RELAXATION_PROGRESS + (1 - RELAXATION_PROGRESS) * done)
        incumbent.iteration += 1
        idle += 1
        search.iterate()


def _within_allowance(incumbent: Incumbent) -> Model:
    """The model without the choices that no selection of enough merit can make."""
    model = incumbent.model.restrict(np.arange(len(incumbent.model)))
    if model.preference is None or not len(model):
        return model
    merit = Relaxation(replace(model, preference=None), model.locate(incumbent.best), incumbent.clock)
    while merit.rounds < MERIT_ROUNDS and not merit.settled(model.preference.floor):
        merit.improve()
    return model.restrict(*merit.core(model.preference.floor))


class Proof:
    """Branching on the core: the parcels that the bound leaves open to a better selection."""

    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self._incumbent, self._relaxation = incumbent, relaxation
        self._tree: Tree | None = None
        self._core_size = math.inf
        self._work = 0

    def advance(self, work: int) -> None:
        incumbent = self._incumbent
        free, needed = self._relaxation.core(incumbent.to_beat)
        if len(free) < REPLANT_AT * self._core_size:
            self._core_size = len(free)
            self._plant(self._relaxation.model.restrict(free, needed))
        if self._tree is not None:
            self._work += work
            self._tree.advance_to(self._work)
            incumbent.tighten(self._tree.bound)

    def _plant(self, core: Model) -> None:
        incumbent = self._incumbent
        core = presolve(core, incumbent.clock)
        if can_branch(core):
            self._work = FIRST_PROOF_WORK
            self._tree = Tree(
                core,
                lambda: incumbent.to_beat,
                incumbent.offer,
                incumbent.best,
                incumbent.clock,
                for_proof=True,
            )
