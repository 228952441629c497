"""Where drafts are built and reworked, and from where they are offered to the incumbent."""

from __future__ import annotations

import numpy as np

from ..bounds.program import Program
from ..bounds.relaxation import Relaxation
from ..clock import Clock
from ..model.model import Model
from ..model.patches import Network
from ..model.sparse import NOTHING
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .annealer import Annealer
from .draft import Draft

LEAST_PRICE = 0.03  # of a row's usual dual: a row that is slack without the rules may bind with them
PRICING_ROUNDS = 4  # of a relaxation that only gives the prices to start from
WINDOW = 2_000  # parcels that are reworked at a time, on a map of over twice as many
WINDOW_CENTRES = 6
LEAST_MOVES, MOST_MOVES, MOVES_PER_PARCEL = 20, 200, 4  # of one annealing, by the size of the selection
HEAT = 0.6  # the most that an annealing starts at


class Workshop:
    def __init__(self, incumbent: Incumbent, model: Model, clock: Clock | None = None) -> None:
        """model: the incumbent's, or a part of it, with patch rules."""
        if model.patches is None:
            raise ValueError("The model has no patch rules.")
        self._incumbent, self.model, self._clock = incumbent, model, clock or incumbent.clock
        self.network = Network(model.patches, model.ids, model.fixed)
        self._draft: Draft | None = None

    @property
    def is_large(self) -> bool:
        return len(self.model) > 2 * WINDOW

    def price(self, program: Program, duals: np.ndarray | None = None) -> None:
        """Start from the duals of the model's relaxation, or else from a guess at them."""
        model, usual = self.model, program.usual
        duals = usual if duals is None else np.maximum(duals[: len(usual)], LEAST_PRICE * usual)
        goals = model.shares.width
        prices = [duals[:goals][model.required], duals[goals : goals + len(model.limits.sides.need)]]
        if model.preference is not None:  # the last row is the merit, on another scale
            scale = (model.charges.sizes.sum() + model.reward.sum()) or 1.0
            prices.append(duals[-1:] * program.side_sizes[-1] / scale)
        self._draft = Draft(
            model, self.network, np.maximum(np.concatenate(prices), 1e-100), self._incumbent.rng, self._clock
        )

    def relax(self) -> Relaxation:
        """Take the prices from a few rounds of the relaxation."""
        relaxation = Relaxation(self.model, self.model.locate(self._incumbent.best), self._clock)
        while relaxation.rounds < PRICING_ROUNDS and not (relaxation.rounds and relaxation.settled(-1e300)):
            relaxation.improve()
        self.price(relaxation.program, relaxation.point.duals[0])
        return relaxation

    def first_plan(self, start: np.ndarray = NOTHING) -> None:
        """Offer a plan quickly, with no relaxation to go by."""
        self.price(Program.of(self.model))
        self.build(mend(self.model, start), effort=0.0, patience=0)

    def build(
        self,
        start: np.ndarray,
        thrift: float = 0.0,
        noise: float = 0.0,
        effort: float = 1.0,
        patience: int = 1,
    ) -> np.ndarray | None:
        """Make `start` keep the patch rules, fill it up, anneal it and offer it. None if a rule stays broken.

        thrift: see `Repair`. noise: see `Annealer.plant`. effort: multiplies the moves.
        """
        incumbent, model = self._incumbent, self.model
        if self._draft is None:
            self.relax()
            return self.build(start, thrift, noise, effort, patience)
        draft, annealer, is_in = self._draft, Annealer(self._draft), np.zeros(len(model), bool)
        is_in[start] = True
        draft.become(is_in)
        if not annealer.repair(thrift):
            return None

        def on_accept(value: float) -> None:
            if (
                incumbent.tolerance is not None
                and value >= incumbent.to_keep
                and not self._has_many_parcels()
            ):
                incumbent.offer(model.lift(draft.selected()))

        try:
            annealer.plant(noise)
            if not (self.is_large and model.required.any()) or draft.ledger.violation():  # else windows do it
                annealer.polish(patience)
            moves = min(LEAST_MOVES + MOVES_PER_PARCEL * len(draft.selected()), MOST_MOVES)
            annealer.anneal(int(effort * moves), HEAT * incumbent.rng.random(), on_accept)
        finally:
            annealer.note()
            best = annealer.best_in.nonzero()[0]
            is_allowed = not annealer.best.soundness and incumbent.offer(model.lift(best)) > -np.inf
        return best if is_allowed else None

    def rework(self, selected: np.ndarray, places: np.ndarray) -> None:
        """Anneal a selection. On a large map, only around a few of these places."""
        if not self.is_large:
            self.build(selected)
        elif len(part := self.model.around(selected, self.window(places))):
            Workshop(self._incumbent, part).build(part.locate(self.model.lift(selected)))

    def window(self, places: np.ndarray, centres: int = WINDOW_CENTRES) -> np.ndarray:
        """The parcels nearest to a few of these. All of them, unless the map is large."""
        rng, links, parcels = self._incumbent.rng, self.network.links.neighbours, len(self.model)
        if not self.is_large:
            return np.arange(parcels)
        is_taken = np.arange(len(self.network)) >= parcels
        edge = rng.permutation(places)[:centres]
        while is_taken[:parcels].sum() < WINDOW:
            edge = np.unique(edge if len(edge) else rng.integers(parcels, size=centres))
            is_taken[edge] = True
            edge = links.take(edge).columns
            edge = edge[~is_taken[edge]]
        return is_taken[:parcels].nonzero()[0]

    def _has_many_parcels(self) -> bool:
        """Whether an offer would take far longer than a move."""
        return len(self._incumbent.model) > 2 * WINDOW
