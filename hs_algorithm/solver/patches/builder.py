"""From any selection to a good one that keeps the patch rules: repair it, fill it up and anneal it."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..bounds.program import Program
from ..bounds.relaxation import Relaxation
from ..clock import Clock, Interrupted
from ..model.graph import nearest
from ..model.model import Model
from ..model.patches import Network
from ..model.sparse import mask
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .annealer import Annealer
from .walk import PatchWalk

PRICING_ROUNDS = 4  # of a relaxation that only gives the prices to start from
WINDOW = 2_000  # parcels that are reworked at a time, on a map of over twice as many
WINDOW_CENTRES = 6
LEAST_MOVES, MOST_MOVES, MOVES_PER_PARCEL = 20, 200, 4  # of one annealing, by the size of the selection
HEAT = 0.6  # the most that an annealing starts at


class Builder:
    """It takes selections of its model, and gives those of the whole one, or None if it fails."""

    def __init__(self, incumbent: Incumbent, model: Model) -> None:
        """model: the incumbent's, or a part of it, with patch rules."""
        if model.patches is None:
            raise ValueError("The model has no patch rules.")
        self._incumbent = incumbent
        self._model = model
        self.network = Network(model.patches, model.ids, model.fixed)
        self._is_large = len(model) > 2 * WINDOW
        self._walk: PatchWalk | None = None

    def price(self, prices: np.ndarray, clock: Clock | None = None) -> PatchWalk:
        """Start from these prices of the rows. They then follow what it costs to keep each row."""
        incumbent = self._incumbent
        self._walk = PatchWalk(self._model, self.network, prices, incumbent.rng, clock or incumbent.clock)
        return self._walk

    def first_plan(self, start: np.ndarray, clock: Clock) -> np.ndarray | None:
        """Quickly, with no relaxation to go by."""
        program = Program.of(self._model)
        self.price(program.row_prices(program.usual), clock)
        with suppress(Interrupted):
            return self.build(mend(self._model, start), effort=0.0, patience=0)
        return None

    def build(
        self,
        start: np.ndarray,
        strictness: float = 0.0,
        noise: float = 0.0,
        effort: float = 1.0,
        patience: int = 1,
    ) -> np.ndarray | None:
        """strictness: see `Repair`. noise: see `Annealer.plant`. effort: multiplies the moves."""
        incumbent, model = self._incumbent, self._model
        walk = self._walk or self.price(self._relaxed_prices())
        annealer = Annealer(walk)
        walk.become(mask(start, len(model)))
        if not annealer.repair(strictness):
            return None

        def on_accept(value: float) -> None:
            is_quick = len(incumbent.model) <= 2 * WINDOW  # or an offer would take far longer than a move
            if incumbent.tolerance is not None and value >= incumbent.to_keep and is_quick:
                incumbent.offer(model.lift(walk.state.selected()))

        def best() -> np.ndarray:
            annealer.note()
            return model.lift(annealer.best_in.nonzero()[0])

        try:
            if strictness >= 1 and model.required.any():  # or planting would bring the dropped patches back
                walk.run(patience)
            annealer.plant(noise)
            if not (self._is_large and model.required.any()) or walk.state.violation():  # else windows do it
                annealer.polish(patience)
            moves = min(LEAST_MOVES + MOVES_PER_PARCEL * len(walk.state.selected()), MOST_MOVES)
            annealer.anneal(int(effort * moves), HEAT * incumbent.rng.random(), on_accept)
        except Interrupted:
            incumbent.offer(best())
            raise
        return best()

    def rework(self, selected: np.ndarray, places: np.ndarray) -> np.ndarray | None:
        """Anneal a selection. On a large map, only around a few of these places."""
        if not self._is_large:
            return self.build(selected)
        part = self._model.around(selected, self.window(places))
        return (
            Builder(self._incumbent, part).build(part.locate(self._model.lift(selected)))
            if len(part)
            else None
        )

    def window(self, places: np.ndarray, centres: int = WINDOW_CENTRES) -> np.ndarray:
        """The parcels nearest to a few of these. All of them, unless the map is large."""
        rng, count = self._incumbent.rng, len(self._model)
        if not self._is_large:
            return np.arange(count)
        links = self.network.links.among(np.arange(count)).neighbours
        is_near = nearest(links, rng.permutation(places)[:centres], WINDOW)
        while (missing := WINDOW - is_near.sum()) > 0:  # the places are on small islands
            is_near |= nearest(links, rng.integers(count, size=centres), missing)
        return np.flatnonzero(is_near)

    def _relaxed_prices(self) -> np.ndarray:
        relaxation = Relaxation(self._model, self._model.locate(self._incumbent.best), self._incumbent.clock)
        for _ in range(1 if relaxation.is_exact else PRICING_ROUNDS):
            relaxation.improve()
        return relaxation.row_prices()
