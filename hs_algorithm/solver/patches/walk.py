"""A walk that improves a selection parcel by parcel, and never breaks a patch rule."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..clock import Clock
from ..model.model import Model
from ..model.patches import Network
from ..model.pieces import Pieces
from .pricing import Effects, PricedState

SURPLUS_CREDIT = 0.5  # of what a surplus is worth, when a broken row is mended
LEAST_TENURE, TENURE_SPAN = 2, 5  # steps for which a flipped parcel may not flip back
NEGLIGIBLE = 1e-9  # of a usual parcel's outlay: running sums are no more exact
JITTER = 1e-6  # relative, so that ties fall at random


class Standing(NamedTuple):
    """The greater of two is the better."""

    feasibility: float  # 0 if every row holds, and below it otherwise
    value: float


LOST = Standing(-math.inf, -math.inf)


class PatchWalk:
    def __init__(
        self, model: Model, network: Network, prices: np.ndarray, rng: np.random.Generator, clock: Clock
    ) -> None:
        self.model, self.network, self.rng, self.clock = model, network, rng, clock
        self.pieces = Pieces(network)
        self.state = PricedState(model, prices)
        self.is_in = self.state.is_in
        self.stands_alone = network.area[: len(model)] >= network.rules.min_size
        self._free_at, self._step = np.zeros(len(model), np.intp), 0
        self._jitter = 1 + JITTER * rng.random(2 * len(model))
        self._negligible = NEGLIGIBLE * float(np.median(self.state.outlay))

    def add(self, parcels: Iterable[int]) -> None:
        for parcel in parcels:
            self.pieces.add(parcel)
            self.state.flip(parcel)

    def remove(self, parcels: list[int]) -> None:
        self.pieces.remove(parcels)
        for parcel in parcels:
            self.state.flip(parcel)

    def become(self, is_in: np.ndarray) -> None:
        self.add((is_in > self.is_in).nonzero()[0].tolist())
        self.remove((is_in < self.is_in).nonzero()[0].tolist())

    def standing(self) -> Standing:
        return Standing(-self.state.violation(), self.state.value())

    def hold(self, parcels: np.ndarray, steps: int) -> None:
        """Keep the walk from flipping these at first."""
        self._free_at[parcels] = self._step + steps

    def run(self, patience: int) -> Standing:
        """Flip parcels while keeping the patch rules, and end at the best selection met.

        It mends the broken rows, then takes what gains. When nothing does, it makes the least bad flip, which
        starts a swap. It stops after `patience` of those in a row have led to nothing better.
        """
        best, best_in, kicks, steps = LOST, self.is_in, 0, 0
        try:
            while True:
                self.clock.check()
                violation = self.state.violation()
                parcels = self._movable()
                effects = self.state.effects(parcels)
                steps += 1
                is_astray = steps > 2 * len(best_in) * (patience + 1) + 100  # only by rounding
                if not is_astray and (self._mend if violation else self._gain)(parcels, effects):
                    continue
                if violation and (self._free_at > self._step).any():  # nothing else can mend it
                    self._free_at[:] = 0
                    continue
                if (standing := self.standing()) > (best.feasibility, best.value + self._negligible):
                    best, best_in, kicks = standing, self.is_in.copy(), 0
                kicks += 1
                if kicks > patience or not self._kick(parcels, effects):
                    return best
        finally:
            self.become(best_in)

    def _movable(self) -> np.ndarray:
        pieces = self.pieces
        is_open = pieces.touching[: len(self.is_in)] > 0
        is_open |= self.is_in
        if pieces.room > 0:
            is_open |= self.stands_alone
        return (is_open > (pieces.is_stuck | (self._free_at > self._step))).nonzero()[0]

    def _mend(self, parcels: np.ndarray, effects: Effects) -> bool:
        """Make the flip that loses least for what it relieves."""
        helps = (effects.relief > self._negligible).nonzero()[0]
        gain, relief, worth = (effect[helps] for effect in effects)
        net = gain + SURPLUS_CREDIT * (worth - gain - relief)
        before = self.state.lack()
        slot = self._flip_best(parcels[helps], net / relief - 1)
        if slot is None:
            return False
        helped = (before > 0) & (self.state.lack() < before)
        self.state.learn(helped, -gain[slot] / max(worth[slot] - gain[slot], self._negligible))
        return True

    def _gain(self, parcels: np.ndarray, effects: Effects) -> bool:
        """Make the flip that gains most for what it uses up, and breaks no row."""
        gains = ((effects.gain > self._negligible) & (effects.relief > -self._negligible)).nonzero()[0]
        if not len(gains):
            return False
        gain = effects.gain[gains]
        used = np.maximum(gain - effects.worth[gains], self._negligible)
        return self._flip_best(parcels[gains], gain / used) is not None

    def _kick(self, parcels: np.ndarray, effects: Effects) -> bool:
        is_in = self.is_in[parcels]
        ways = [is_in, ~is_in] if self.rng.random() < 0.5 else [~is_in, is_in]
        return any(self._flip_best(parcels[way], effects.worth[way]) is not None for way in ways)

    def _flip_best(self, parcels: np.ndarray, score: np.ndarray) -> int | None:
        """Flip the parcel with the best score that the patch rules let go or come. Returns its place."""
        pieces, chance = self.pieces, self.rng.random()
        shift = int(chance * len(self.is_in))
        score = score * self._jitter[shift : shift + len(score)]
        while len(score) and score[(slot := int(score.argmax()))] > -math.inf:
            parcel = parcels.item(slot)
            if not pieces.has[parcel] and pieces.can_add(parcel):
                self.add([parcel])
            elif pieces.has[parcel] and pieces.can_drop(parcel):
                self.remove([parcel])
            else:
                score[slot] = -math.inf
                score[pieces.is_stuck[parcels]] = -math.inf
                continue
            self._step += 1
            self._free_at[parcel] = self._step + LEAST_TENURE + int(TENURE_SPAN * chance)
            return slot
        return None
