"""Branch and bound on an expected reward. Each branch has tangents of its own."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..clock import Clock
from ..model.charges import Pairs
from ..model.model import Model
from ..model.sparse import Sparse, mask
from .branching import Tree
from .certificate import certify
from .program import Program

LEAST_STEPS, MOST_STEPS = 2, 12  # per branch
# In the units of `Tree.work`, but counted low: the swaps that share the time are slow on a curve too.
STEP_WORK, ENTRIES_PER_WORK = 5_000, 10


def tree_for(
    model: Model,
    at_least: Callable[[], float],
    found: Callable[[np.ndarray], object],
    start: np.ndarray,
    clock: Clock,
    for_proof: bool = False,
) -> Tree | TangentTree:
    """The tree that bounds this model best. The tangents' steps don't see pairs, or goals that must hold."""
    model = model.ungrouped()
    is_plain = model.preference is None and not len(model.charges.pairs) and not model.required.any()
    if model.is_curved and is_plain:
        return TangentTree(model, at_least, found, start, clock)
    return Tree(model, at_least, found, start, clock, for_proof)


class TangentTree:
    """Used as a `Tree` is."""

    def __init__(
        self,
        model: Model,
        at_least: Callable[[], float],
        found: Callable[[np.ndarray], object],
        start: np.ndarray,
        clock: Clock,
    ) -> None:
        self._at_least = at_least
        self._found = found
        self._clock = clock
        self.work = 0
        x = 1.0 * mask(model.locate(start), len(model))
        # For each branch: its parent's bound, model and fractions, and its free and taken parcels there.
        self._stack = [(math.inf, model, x, np.arange(len(model)), np.zeros(0, np.intp))]

    @property
    def finished(self) -> bool:
        return not self._stack

    @property
    def bound(self) -> float:
        return max((branch[0] for branch in self._stack), default=-math.inf)

    def advance_to(self, work: float) -> None:
        while self._stack and self.work < work:
            self._clock.check()
            bound, parent, x, free, taken = self._stack.pop()
            if bound >= self._at_least():
                model = parent.restrict(free, taken)
                self._split(model, x[parent.locate(model.ids)], bound)

    def _split(self, model: Model, x: np.ndarray, bound: float) -> None:
        self.work += STEP_WORK
        if model.offset == -math.inf:
            return
        if not len(model):
            self._offer(model, np.zeros(0, np.intp))
            return
        tangents = model.tangents(x)
        sides = model.limits.sides
        rows = Sparse.empty(len(model), 0), sides.supply, sides.need, np.zeros(0)
        own_bound = math.inf
        margin = np.zeros(len(model))
        for step in range(1, MOST_STEPS + 1):
            tangents.advance()
            self.work += STEP_WORK + len(model.shares.columns) // ENTRIES_PER_WORK
            offset = model.baseline + tangents.offset
            program = Program(*rows, tangents.gain, Pairs.none(len(model)), offset, len(model))
            duals = tangents.duals[None]
            bounds, margins = certify(program, duals, program.margins(duals))
            if bounds[0] < own_bound:
                own_bound, margin = float(bounds[0]), margins[0]
            if own_bound < self._at_least():
                return
            # The bound can't fall below what the fractions are worth.
            worth = offset + tangents.gain @ tangents.x
            if step >= LEAST_STEPS and worth - self._at_least() > (own_bound - worth) / 2:
                break
        x = tangents.x
        self._offer(model, np.flatnonzero(x > 0.5))
        is_free = own_bound - np.abs(margin) >= self._at_least()
        taken = np.flatnonzero(~is_free & (margin > 0))
        doubt = np.where(is_free, tangents.curvature * x * x * (1.02 - x), -1.0)
        parcel = int(doubt.argmax())
        choices = [taken, np.append(taken, parcel)] if is_free[parcel] else [taken]
        is_free[parcel] = False
        self._stack += [(min(bound, own_bound), model, x, np.flatnonzero(is_free), each) for each in choices]

    def _offer(self, model: Model, selected: np.ndarray) -> None:
        if model.value(selected) >= self._at_least():
            self._found(model.lift(selected))
