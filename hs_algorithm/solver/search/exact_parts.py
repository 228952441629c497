"""Branching on a part of the model: to improve a selection there, or to prove the best."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..bounds.relaxation import Relaxation
from ..bounds.tangent_tree import TangentTree, tree_for
from ..model.model import Model
from ..model.presolve import presolve
from .incumbent import Incumbent

PROOF_WORK = 1_500_000  # per iteration, which gives the proof about a fifth of the time
FIRST_PROOF_WORK = 4 * PROOF_WORK  # most proofs need no more
NEAR, NEAR_PROOF_WORK = 3, 8 * PROOF_WORK  # within so many steps of the bound, a proof is likely to succeed
RESTART_AT = 0.7  # of the core's size: a core this much smaller is worth a new tree


def best_in_part(
    incumbent: Incumbent, part: Model, start: np.ndarray, value: float, work: int, for_proof: bool = False
) -> tuple[np.ndarray, bool]:
    """The best that branching finds, or else `start`, whose value is given; and whether it finished.

    Both selections are of the whole model.
    """
    best = start

    def found(selected: np.ndarray) -> None:
        nonlocal best, value
        worth = part.value(part.locate(selected))
        if worth > value:
            best = selected
            value = worth

    def at_least() -> float:
        return incumbent.at_least if value == -math.inf else value + incumbent.resolution.step(value)

    if not can_branch(part):
        return start, False
    tree = tree_for(part, at_least, found, start, incumbent.clock, for_proof)
    tree.advance_to(work)
    return best, tree.finished


class Proof:
    """Branching on the core: the parcels that the bound leaves open to a better selection."""

    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self._incumbent = incumbent
        self._relaxation = relaxation
        self._tree: Tree | TangentTree | None = None
        self._core_size = math.inf
        self._work = 0

    def advance(self) -> None:
        incumbent = self._incumbent
        step = incumbent.resolution.grain
        if not step and incumbent.model.by_presence and incumbent.model.shares.width:
            step = float(incumbent.model.reward.mean())  # as with the lengths of a tree's branches
        is_near = incumbent.bound - incumbent.value <= NEAR * step
        free, needed = self._relaxation.core(incumbent.to_beat)
        if len(free) < RESTART_AT * self._core_size:
            self._core_size = len(free)
            self._restart(self._relaxation.model.restrict(free, needed))
        if self._tree is not None:
            self._work += NEAR_PROOF_WORK if is_near else PROOF_WORK
            self._tree.advance_to(self._work)
            incumbent.tighten(self._tree.bound)

    def _restart(self, core: Model) -> None:
        incumbent = self._incumbent
        core = presolve(core, incumbent.clock)
        if can_branch(core):
            self._work = FIRST_PROOF_WORK
            self._tree = tree_for(
                core,
                lambda: incumbent.to_beat,
                incumbent.offer,
                incumbent.best,
                incumbent.clock,
                for_proof=True,
            )
