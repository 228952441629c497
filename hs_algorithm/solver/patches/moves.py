"""The moves under patch rules: a plan is repaired until it keeps them, then annealed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..clock import Clock, Interrupted
from ..model.graph import nearest
from ..model.model import Model
from ..model.sparse import NOTHING, mask
from ..search.completion import mend
from ..search.incumbent import Incumbent
from ..search.memory import Memory
from ..search.moves import Moves, Step
from .annealer import CHOICE_NOISE
from .builder import PRICING_ROUNDS, Builder
from .listing import Listing
from .reach import least_link, spare_patches, within_reach
from .small_sets import SmallSets
from .tightening import tighter_bounds

UNRULED_EFFORT, UNRULED_SHARE = 0.02, 0.15  # of the usual search, and of the time, without the rules
FIRST_LISTING_WORK, LISTING_WORK = 4e10, 6e9  # before the first iteration, and in each
PRECISION = 0.2  # of the relaxation, which sees none of the rules
FRESH_START_PARCELS = 25  # with a best selection of this size, half the iterations improvise
FILLING = 6  # selections in the memory, before an improvisation draws on it
CROSSING = 0.4  # of the memory rate: annealing ends near its start, so most starts should be new
UNRULED_START = 0.3  # the chance that a new start is the best selection without the rules, and not nothing
BAN_EFFORT = 0.5  # of an annealing, to make up for banned parcels


class PatchMoves(Moves):
    """An annealing is long, so an iteration has one: of an improvisation, or else of the best selection."""

    stall = 30
    swaps_per_ban = 0.8

    def __init__(
        self, incumbent: Incumbent, model: Model, memory: Memory, solve: Callable[[Incumbent, float], object]
    ) -> None:
        """solve: searches for the best of an incumbent, with some part of the usual effort."""
        super().__init__(incumbent, model, memory)
        self._solve = solve
        self._builder = Builder(incumbent, model)
        self._listing: Listing | None = None
        self._unruled = NOTHING  # a good selection without the patch rules
        self._has_improvised = False

    def seeds(self) -> Iterator[Step]:
        incumbent = self.incumbent
        yield Step("presolve", self._keep_within_reach)
        if not (incumbent.exists and len(incumbent.best)):
            yield Step("greedy", lambda: self.completed(NOTHING, incumbent.clock))
        if not incumbent.exists and self._links_exceed_a_limit():
            incumbent.tighten(-math.inf)
        yield Step("enumeration", self._start_listing)
        self.relax(PRICING_ROUNDS)
        self._builder.price(self.relaxation.row_prices())
        self._unruled = self._mended_relaxation()
        if self._listing is None:
            yield Step("relaxation", self.rounded)
        yield Step("relaxation", self._solve_without_rules)
        if self.model.required.any() and self._listing is None:
            # The rounding grew every small patch, and no annealing takes a whole large one away again.
            yield Step("relaxation", lambda: self._builder.build(self._unruled, strictness=1.0, effort=0.0))
        yield Step("enumeration", lambda: self._list(FIRST_LISTING_WORK - LISTING_WORK))

    def rounded(self) -> np.ndarray | None:
        strictness = 0.0 if self.model.required.any() else 1.0
        return self._builder.build(self._mended_relaxation(), strictness, effort=0.0)

    def improvise(self) -> np.ndarray | None:
        """Build on parts of two remembered selections, on the best without the rules, or on nothing."""
        rng = self.rng
        size = len(self.incumbent.best) / FRESH_START_PARCELS
        self._has_improvised = not self.incumbent.exists or rng.random() < 1 / (1.2 + size**2)
        if not self._has_improvised:
            return None
        start = self._unruled if self.model.required.any() or rng.random() < UNRULED_START else NOTHING
        if len(self.memory) >= FILLING and rng.random() < CROSSING * self.memory.settings.memory_rate:
            start = self._crossed(*map(self.model.locate, self.memory.recall(2, rng)))
        return self._builder.build(start, strictness=rng.random(), noise=2 * CHOICE_NOISE * rng.random())

    def improvements(self) -> list[Step]:
        return [] if self._has_improvised else [Step("annealing", self._anneal_the_best)]

    def bounding(self) -> list[Step]:
        listing = Step("enumeration", lambda: self._list(LISTING_WORK))
        return [listing, Step("relaxation", self._tighten), *super().bounding()]

    def without(self, selected: np.ndarray, banned: np.ndarray, is_quick: bool = False) -> np.ndarray | None:
        model = self.model
        rest = np.setdiff1d(selected, banned)
        if is_quick:
            self._builder.price(self.relaxation.row_prices())
            return self._builder.build(model.locate(rest), effort=0.0, patience=0)
        banned = model.locate(banned)
        part = model.around(
            model.locate(rest), np.setdiff1d(self._builder.window(banned, len(banned)), banned)
        )
        if not len(part) or part.offset == -math.inf:
            return None
        return Builder(self.incumbent, part).build(part.locate(rest), self.rng.random(), effort=BAN_EFFORT)

    def completed(self, selected: np.ndarray, clock: Clock) -> np.ndarray | None:
        return self._builder.first_plan(selected, clock) if len(self.model) else None

    def _mended_relaxation(self) -> np.ndarray:
        return mend(self.model, np.flatnonzero(self.relaxation.x > 0.5), self.relaxation.margin)

    def _crossed(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """The first selection around one of its parcels, and the second elsewhere."""
        count = len(self.model)
        links = self._builder.network.links.neighbours
        is_near = nearest(links, self.rng.permutation(first)[:1], count * self.rng.random() ** 2)[:count]
        return np.flatnonzero(np.where(is_near, mask(first, count), mask(second, count)))

    def _anneal_the_best(self) -> np.ndarray | None:
        best = self.model.locate(self.incumbent.best)
        return self._builder.rework(best, np.concatenate([best, best, self._unruled]))

    def _keep_within_reach(self) -> None:
        is_near = within_reach(self.model, self._builder.network)
        if is_near is not None and not is_near.all():
            self.model = self.model.restrict(np.flatnonzero(is_near))
            self._builder = Builder(self.incumbent, self.model)
        if is_near is None or not len(self.model) or self.model.offset == -math.inf:
            self.incumbent.offer(self.model.fixed)
            self.incumbent.tighten(-math.inf)

    def _links_exceed_a_limit(self) -> bool:
        network = self._builder.network
        return spare_patches(network) == 0 and any(
            least_link(network, usage, self.incumbent.clock) > most
            for usage, most in self.model.limits.ceilings()
        )

    def _start_listing(self) -> None:
        sets = SmallSets(self.incumbent, self.model, self._builder.network)
        self._listing = Listing(sets) if sets.are_all else None
        self._list(LISTING_WORK)

    def _list(self, work: float) -> None:
        if self._listing is not None:
            self._listing.advance(work)

    def _tighten(self) -> None:
        if not self.relax(1, PRECISION):
            self.incumbent.tighten(next(self._tighter_bounds, math.inf))

    @cached_property
    def _tighter_bounds(self) -> Iterator[float]:
        return tighter_bounds(self.relaxation, self._builder.network, self.incumbent.clock)

    def _solve_without_rules(self) -> None:
        """Its bound holds with the rules too, and where they hardly bind its best is nearly the answer."""
        incumbent, model = self.incumbent, self.model
        unruled = replace(model, patches=None, ids=np.arange(len(model)), fixed=NOTHING)
        trial = Incumbent(unruled, self.rng, incumbent.clock.part(0.0, UNRULED_SHARE))
        with suppress(Interrupted):
            self._solve(trial, UNRULED_EFFORT)
        incumbent.offer(model.lift(trial.best))
        incumbent.tighten(trial.bound)
        if trial.exists:
            self._unruled = trial.best
