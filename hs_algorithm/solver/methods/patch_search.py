"""The default method's search under patch rules."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..bounds.relaxation import Relaxation
from ..clock import Interrupted
from ..model.model import Model
from ..model.patches import Network, PatchRules
from ..model.sparse import NOTHING
from ..patches.annealer import CHOICE_NOISE, Annealer
from ..patches.draft import Draft
from ..patches.starts import build, first_plan, row_prices
from ..search.incumbent import Incumbent

UNRULED_EFFORT, UNRULED_SHARE = 0.02, 0.15  # of the usual search, and of the time, without the rules
RELAXATION_ROUNDS = 40
WINDOW = 2000  # parcels that are reworked at a time, on a map of over twice as many
WINDOW_CENTRES = 6
LEAST_MOVES, MOST_MOVES, MOVES_PER_PARCEL = 20, 200, 4  # in an iteration, by the size of the selection
HEAT = 0.6  # the most that an iteration starts at
FRESH_START_PARCELS = 25  # with a best selection of this size, half the iterations start afresh


class PatchSearch:
    stall = 30

    def __init__(
        self,
        incumbent: Incumbent,
        model: Model,
        rules: PatchRules,
        solve: Callable[[Incumbent, float], object],
    ) -> None:
        """solve: searches for the best of an incumbent, with some part of the usual effort."""
        self._incumbent, self._model, self._rules, self._solve = incumbent, model, rules, solve
        self._network = Network(rules, model.ids, model.fixed)
        self._unruled = NOTHING

    def relax(self) -> Relaxation | None:
        incumbent, model = self._incumbent, self._model
        if not incumbent.exists or not len(incumbent.best):
            first_plan(incumbent, model, self._network, incumbent.clock)
        self._relaxation = relaxation = self._relaxed(model)
        incumbent.tighten(relaxation.bound)
        if not incumbent.proven:
            self._solve_without_rules()
        if not incumbent.proven:
            self._draft = self._draft_of(relaxation, self._network)
            build(incumbent, Annealer(self._draft), self._unruled, thrift=0.0, noise=0.0)
        return relaxation

    def iterate(self) -> None:
        incumbent, model, rng = self._incumbent, self._model, self._incumbent.rng
        best = model.locate(incumbent.best)
        if not incumbent.exists or rng.random() < 1 / (1 + (len(best) / FRESH_START_PARCELS) ** 2) - 0.2:
            start = self._unruled if model.required.any() or rng.random() < 0.3 else NOTHING
            annealer = Annealer(self._draft)
            if build(incumbent, annealer, start, rng.random(), 2 * CHOICE_NOISE * rng.random()):
                self._anneal(annealer)
        elif len(model) <= 2 * WINDOW:
            self._rework(self._draft, best)
        else:
            part = model.around(best, self._window(best))
            if len(part):
                draft = self._draft_of(self._relaxed(part), Network(self._rules, part.ids, part.fixed))
                self._rework(draft, part.locate(incumbent.best))

    def _relaxed(self, model: Model) -> Relaxation:
        incumbent = self._incumbent
        relaxation = Relaxation(model, model.locate(incumbent.best), incumbent.clock)
        while not relaxation.rounds or not (
            relaxation.settled(incumbent.to_beat) or relaxation.rounds >= RELAXATION_ROUNDS
        ):
            relaxation.improve()
        return relaxation

    def _draft_of(self, relaxation: Relaxation, network: Network) -> Draft:
        prices = row_prices(relaxation.model, relaxation.program, relaxation.point.duals[0])
        return Draft(relaxation.model, network, prices, self._incumbent.rng, self._incumbent.clock)

    def _solve_without_rules(self) -> None:
        """Its bound holds with the rules too, and where they hardly bind its best is nearly the answer."""
        incumbent, model = self._incumbent, self._model
        whole = replace(model, patches=None, ids=np.arange(len(model)), fixed=NOTHING)
        trial = Incumbent(whole, incumbent.rng, incumbent.clock.part(0.0, UNRULED_SHARE))
        with suppress(Interrupted):
            self._solve(trial, UNRULED_EFFORT)
        incumbent.offer(model.lift(trial.best))
        incumbent.tighten(trial.bound)
        self._unruled = trial.best

    def _rework(self, draft: Draft, start: np.ndarray) -> None:
        is_in = np.zeros(len(draft.model), bool)
        is_in[start] = True
        draft.become(is_in)
        annealer = Annealer(draft)
        if annealer.repair(0.0):
            self._anneal(annealer)

    def _anneal(self, annealer: Annealer) -> None:
        incumbent, draft = self._incumbent, annealer.draft
        draft.clock = incumbent.clock

        def on_accept(value: float) -> None:
            if incumbent.tolerance is not None and value >= incumbent.to_keep and draft is self._draft:
                incumbent.offer(draft.model.lift(draft.selected()))

        moves = min(LEAST_MOVES + MOVES_PER_PARCEL * len(draft.selected()), MOST_MOVES)
        try:
            annealer.anneal(moves, HEAT * incumbent.rng.random(), on_accept)
        finally:
            if not annealer.best.soundness:
                incumbent.offer(draft.model.lift(annealer.best_in.nonzero()[0]))

    def _window(self, selected: np.ndarray) -> np.ndarray:
        """The parcels nearest to a few places, most of them in the selection."""
        rng, links, parcels = self._incumbent.rng, self._network.links.neighbours, len(self._model)
        places = np.concatenate([selected, selected, self._unruled, rng.integers(parcels, size=1)])
        is_taken = np.zeros(len(self._network), bool)
        is_taken[parcels:] = True
        edge, count = NOTHING, 0
        while count < WINDOW:
            if not len(edge):
                edge = np.unique(rng.choice(places, WINDOW_CENTRES))
                places = np.arange(parcels)
            is_taken[edge] = True
            count += len(edge)
            edge = np.unique(links.take(edge).columns)
            edge = edge[~is_taken[edge]]
        return is_taken[:parcels].nonzero()[0]
