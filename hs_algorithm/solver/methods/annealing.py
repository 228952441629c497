"""Simulated annealing, the rival that the paper measures itself against."""

from __future__ import annotations

import numpy as np

from ..model.model import FULL, Model
from ..search.incumbent import Search
from ..search.swaps import Cover
from .greedy import greedy

PARTIAL_CREDIT = 0.6
LEAST_STEPS, STEPS_PER_PARCEL = 3_000, 40
HOTTEST, COLDEST = 0.15, 0.1  # of a selected parcel's usual loss; of a species' usual weight
GRACE = 0.1  # of the time limit; a run that ends within it does not depend on the clock


def annealing(search: Search) -> str:
    """Each step drops a random parcel and draws its successor from all others, by the Boltzmann rule.

    That weighs every swap of the parcel at once, where the textbook form tries one and mostly fails.
    """
    model, rng = search.model, search.rng
    greedy(search)
    others = rng.permutation(np.setdiff1d(np.arange(len(model)), search.best))
    selected = model.within_limits(np.append(search.best, others))
    state = _Gains(model, selected)
    cold = COLDEST * float(np.median(model.weight))
    hot = max(
        HOTTEST * float(np.median(state.moves(model.weight, PARTIAL_CREDIT, state.gain).loss)), 4 * cold
    )
    steps, done, was_hurried = LEAST_STEPS + STEPS_PER_PARCEL * len(selected), 0.0, False
    while done < 1:
        if search.proven and search.tolerance is None:
            return "proof"
        search.iteration += 1
        # Short of time, it cools faster: a run that is cut off while hot has learnt nothing.
        due = (search.clock.used() - GRACE) / (1 - GRACE)
        was_hurried |= due > search.iteration / steps
        done = max(search.iteration / steps, due)
        search.clock.check(done)
        temperature = hot * (cold / hot) ** done
        slot = rng.integers(len(selected))
        leaving = selected[slot]
        state.toggle(leaving)
        gain = np.where(state.is_selected, -np.inf, state.gain)
        likely = np.flatnonzero(gain > gain.max() - 15 * temperature)
        selected[slot] = likely[(gain[likely] / temperature + rng.gumbel(size=len(likely))).argmax()]
        state.toggle(selected[slot])
        if selected[slot] != leaving and model.offset + model.weight @ (state.held >= FULL) >= search.to_keep:
            search.offer(selected)
    return "time_limit" if was_hurried else "iterations"


class _Gains(Cover):
    """Keeps what adding each parcel would gain, updated from the species that a move changes."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        super().__init__(model, selected)
        self.gain = self._gain_from(np.flatnonzero(self.held < FULL))

    def toggle(self, parcel: int) -> None:
        species = self.model.shares.row(parcel)
        self.gain -= self._gain_from(species[self.held[species] < FULL])
        super().toggle(parcel)
        self.gain += self._gain_from(species[self.held[species] < FULL])

    def _gain_from(self, species: np.ndarray) -> np.ndarray:
        if self.model.by_presence:
            return self.model.shares.transposed.take(species).column_sums(self.model.weight[species])
        return self.gains(species, self.held[species], self.model.weight, PARTIAL_CREDIT)[0]
