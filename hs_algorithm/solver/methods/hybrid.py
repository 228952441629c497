"""The default method: Harmony Search (Geem, Kim and Loganathan 2001), seeded and bounded by a relaxation."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..bounds.relaxation import HUGE, Relaxation
from ..bounds.solvers import SIMPLEX_ROWS
from ..model.model import Model
from ..model.presolve import presolve
from ..patches.moves import PatchMoves
from ..search.covering import CoverMoves
from ..search.incumbent import Incumbent
from ..search.landscape import GoalMoves, LandscapeMoves
from ..search.memory import Memory
from ..search.moves import Moves, Step
from ..search.settings import HarmonySettings
from ..search.swap_walk import suits_swaps
from ..zones.moves import ZoneMoves

MOST_SWAP_PARCELS = 15_000  # for targets of amounts
LEAST_GAIN = 5e-6  # relative: a smaller one does not put off the stall
WIDE_GAP = 0.03  # relative: a wider gap is mostly the bound's, so it is no measure of a gain
CLOSE_GAP = 2e-4  # relative: a search of a huge map ends at this
MERIT_ROUNDS = 12  # of the relaxation that tells which parcels an allowance rules out
SEEDING_PROGRESS = 0.2  # on the progress bar
STALLS_EXPECTED = 1.5  # for the progress bar: the iterations still to come after a gain, in stalls


def moves_for(incumbent: Incumbent, model: Model, settings: HarmonySettings) -> Moves:
    """The set of moves that suits a part of the incumbent's model, with an empty memory."""
    memory = Memory(len(incumbent.model), settings)
    if model.groups is not None:
        return ZoneMoves(incumbent, model, memory)
    if model.patches is not None:
        return PatchMoves(incumbent, model, memory, lambda trial, effort: hybrid(trial, settings, effort))
    if suits_swaps(model) and not _is_too_large_for_swaps(model):
        return CoverMoves(incumbent, model, memory)
    if model.is_stepwise and model.is_fine_grained and model.preference is None:
        return GoalMoves(incumbent, model, memory)
    return LandscapeMoves(incumbent, model, memory)


def _is_too_large_for_swaps(model: Model) -> bool:
    """Swaps meet targets most closely, but take too long where thousands of parcels add up to them."""
    if model.by_presence or len(model) <= MOST_SWAP_PARCELS:
        return False
    has_few_targets = bool(model.required.any()) and model.shares.width <= SIMPLEX_ROWS
    return has_few_targets or model.is_fine_grained


def hybrid(incumbent: Incumbent, settings: HarmonySettings, effort: float = 1.0) -> str:
    """Start from the best that the incumbent already has, and say why it stopped.

    effort: multiplies the iterations without a gain after which it stops.
    """
    model = _within_allowance(incumbent)
    if model.required.any():  # otherwise the bound rules out more, and sooner, so only the core is presolved
        model = presolve(model, incumbent.clock)
    if len(model) == 0 or model.offset == -math.inf:
        incumbent.step = "presolve"
        incumbent.offer(model.fixed)
        incumbent.tighten(-math.inf)
        return "proof"
    return _search(moves_for(incumbent, model, settings), effort)


def _search(moves: Moves, effort: float) -> str:
    incumbent = moves.incumbent
    for step in moves.seeds():
        _take(step, moves)
        if incumbent.proven:
            return "proof"
    stall = effort * moves.stall
    idle = 0
    last_gain = incumbent.value
    while True:
        for step in moves.bounding():
            _take(step, moves)
        if incumbent.proven:
            return "proof"
        if _has_gained(moves, last_gain):
            idle = 0
            last_gain = incumbent.value
        if idle >= stall or _is_close_enough(moves):
            return "stall"
        if incumbent.iteration >= moves.memory.settings.max_iterations:
            return "iterations"
        done = incumbent.iteration / (incumbent.iteration - idle + STALLS_EXPECTED * stall)
        incumbent.clock.check(SEEDING_PROGRESS + (1 - SEEDING_PROGRESS) * done)
        incumbent.iteration += 1
        idle += 1
        _take(Step("improvisation", moves.improvise), moves)
        for step in moves.improvements() if len(moves.memory) else ():
            _take(step, moves)


def _take(step: Step, moves: Moves) -> None:
    """What the step finds replaces the worst selection in the memory, if it is better."""
    incumbent, memory = moves.incumbent, moves.memory
    if incumbent.proven:
        return
    incumbent.step = step.name
    selected = step.run()
    if selected is not None:
        memory.consider(*incumbent.judge(selected))
    if incumbent.value > max(memory.values, default=-math.inf):
        memory.consider(incumbent.best, incumbent.value)


def _has_gained(moves: Moves, since: float) -> bool:
    """Whether the best has risen from this value by enough to go on for."""
    incumbent = moves.incumbent
    size = abs(incumbent.value)
    gap = min(incumbent.bound - incumbent.value, WIDE_GAP * size)
    return incumbent.exists and incumbent.value - since > max(LEAST_GAIN * size, moves.least_gain * gap)


def _is_close_enough(moves: Moves) -> bool:
    """On a huge map a proof is out of reach, and the last crumbs of the gap would take all the time."""
    incumbent = moves.incumbent
    added = abs(incumbent.value - incumbent.model.baseline)
    return (
        incumbent.exists
        and len(moves.model) > HUGE
        and incumbent.bound - incumbent.value <= CLOSE_GAP * added
    )


def _within_allowance(incumbent: Incumbent) -> Model:
    """The model without the choices that no selection of enough merit can make."""
    model = incumbent.model.restrict(np.arange(len(incumbent.model)))
    if model.preference is None or model.groups is not None or not len(model):
        return model
    merit = Relaxation(replace(model, preference=None), model.locate(incumbent.best), incumbent.clock)
    while merit.rounds < MERIT_ROUNDS and not merit.settled(model.preference.floor):
        merit.improve()
    return model.restrict(*merit.core(model.preference.floor))
