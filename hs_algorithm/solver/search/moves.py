"""What a set of moves gives to the Harmony Search: its steps."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..bounds.relaxation import Relaxation
from ..clock import Clock
from ..model.model import Model
from .completion import complete, mend
from .exact_parts import Proof
from .incumbent import Incumbent
from .memory import Memory


class Step(NamedTuple):
    name: str  # for `Result.found_by`
    run: Callable[[], np.ndarray | None]  # gives a selection of the whole model, which may break a rule


class Moves(ABC):
    """A step may also offer selections to the incumbent on its way, and lower the bound."""

    stall: int  # the iterations without a gain after which the search is unlikely to find more
    least_gain = 0.0  # the part of the gap that a gain must close, to put off the stall
    swaps_per_ban = 1.0  # by which `without` tends to move a selection, for each parcel that it bans

    def __init__(self, incumbent: Incumbent, model: Model, memory: Memory) -> None:
        """model: a part of the incumbent's that has every selection of interest."""
        self.incumbent = incumbent
        self.model = model
        self.memory = memory
        self.rng = incumbent.rng

    @abstractmethod
    def seeds(self) -> Iterator[Step]:
        """Solve the relaxation, and fill the memory on the way. It is not resumed once the best is proven."""

    @abstractmethod
    def rounded(self) -> np.ndarray | None:
        """A selection from the relaxation as it stands."""

    @abstractmethod
    def improvise(self) -> np.ndarray | None:
        """A new selection, from the memory and from chance."""

    @abstractmethod
    def improvements(self) -> list[Step]:
        """The steps that each rework a remembered selection, in this iteration."""

    def bounding(self) -> list[Step]:
        """The bound's turn between two iterations."""
        return [Step("branching", self._proof.advance)]

    @abstractmethod
    def without(self, selected: np.ndarray, banned: np.ndarray, is_quick: bool = False) -> np.ndarray | None:
        """A good selection near this one that avoids the banned parcels. All are of the whole model."""

    def losses(self, selected: np.ndarray) -> np.ndarray:
        """A guess, above zero, at what banning each of these parcels would lose."""
        return np.ones(len(selected))

    def completed(self, selected: np.ndarray, clock: Clock) -> np.ndarray | None:
        """Made to keep the rules and filled up at once, with no relaxation to go by."""
        model = self.model
        start = model.limits.first_that_fit(selected) if model.is_covering else mend(model, selected)
        return complete(model, start, clock)

    @cached_property
    def relaxation(self) -> Relaxation:
        """Of `model`. One that is solved already may be put in its place."""
        return Relaxation(self.model, self.model.locate(self.incumbent.best), self.incumbent.clock)

    def relax(self, rounds: int, precision: float = 0.02) -> bool:
        """Up to so many more rounds of the relaxation. False if it had settled."""
        relaxation = self.relaxation
        before = relaxation.rounds
        while relaxation.rounds < before + rounds:
            if relaxation.rounds and relaxation.settled(self.incumbent.to_beat, precision):
                break
            relaxation.improve()
            self.incumbent.tighten(relaxation.bound)
        return relaxation.rounds > before

    def add_cuts(self) -> None:
        if self.relaxation.is_exact and not self.incumbent.proven:
            self.relaxation.add_cuts()
            self.incumbent.tighten(self.relaxation.bound)

    def recall(self) -> np.ndarray:
        """A remembered selection, as rows of `model`."""
        return self.model.locate(self.memory.recall(1, self.rng)[0])

    @cached_property
    def _proof(self) -> Proof:
        return Proof(self.incumbent, self.relaxation)
