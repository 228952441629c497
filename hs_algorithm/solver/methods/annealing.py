"""Simulated annealing, the rival that the paper measures itself against."""

from __future__ import annotations

import numpy as np

from ..model.model import FULL, Model
from ..search.incumbent import Incumbent
from ..search.swaps import Cover
from .greedy import greedy

PARTIAL_CREDIT = 0.6  # for progress toward a target
LEAST_STEPS, STEPS_PER_PARCEL = 3_000, 40  # more bring little on the benchmark's cases
HOTTEST, COLDEST = 0.15, 0.1  # of a selected parcel's usual loss; of a goal's usual weight
NEGLIGIBLE = 15  # temperatures below the best gain, where a parcel's odds are three in ten million
GRACE = 0.1  # of the time limit; a run that ends within it does not depend on the clock


def annealing(incumbent: Incumbent) -> str:
    """Each step drops a random parcel and draws its successor from all others, by the Boltzmann rule.

    That weighs every swap of the parcel at once, where the textbook form tries one and mostly fails.
    """
    model, rng = incumbent.model, incumbent.rng
    greedy(incumbent)
    incumbent.step = "annealing"
    others = rng.permutation(np.setdiff1d(np.arange(len(model)), incumbent.best))
    selected = model.limits.first_that_fit(np.append(incumbent.best, others))
    state = _Gains(model, selected)
    cold = COLDEST * float(np.median(model.reward))
    hot = max(
        HOTTEST * float(np.median(state.swaps(model.reward, state.credit(PARTIAL_CREDIT), state.gain).loss)),
        4 * cold,
    )
    steps, done, was_hurried = LEAST_STEPS + STEPS_PER_PARCEL * len(selected), 0.0, False
    while done < 1:
        if incumbent.proven and incumbent.tolerance is None:
            return "proof"
        incumbent.iteration += 1
        # Short of time, it cools faster: a run that is cut off while hot has learnt nothing.
        due = (incumbent.clock.used() - GRACE) / (1 - GRACE)
        was_hurried |= due > incumbent.iteration / steps
        done = max(incumbent.iteration / steps, due)
        incumbent.clock.check(done)
        temperature = hot * (cold / hot) ** done
        slot = rng.integers(len(selected))
        leaving = selected[slot]
        state.flip(leaving)
        gain = np.where(state.is_in, -np.inf, state.gain)
        likely = np.flatnonzero(gain > gain.max() - NEGLIGIBLE * temperature)
        selected[slot] = likely[(gain[likely] / temperature + rng.gumbel(size=len(likely))).argmax()]
        state.flip(selected[slot])
        if selected[slot] != leaving and state.earned() - model.charges.base >= incumbent.to_keep:
            incumbent.offer(selected)
    return "time_limit" if was_hurried else "iterations"


class _Gains(Cover):
    """Keeps what adding each parcel would gain, updated from the goals that a move changes."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        super().__init__(model, selected)
        self.gain = self._gain_from(np.flatnonzero(self.held < FULL))

    def flip(self, parcel: int) -> float:
        goals = self.model.shares.row(parcel)
        self.gain -= self._gain_from(goals[self.held[goals] < FULL])
        sign = super().flip(parcel)
        self.gain += self._gain_from(goals[self.held[goals] < FULL])
        return sign

    def _gain_from(self, goals: np.ndarray) -> np.ndarray:
        if self.model.by_presence:
            return self.model.shares.transposed.take(goals).column_sums(self.model.reward[goals])
        return self.gains(goals, self.held[goals], self.model.reward, self.credit(PARTIAL_CREDIT))[0]
