"""Which all-or-nothing goals to meet, where each takes so many parcels that no walk could finish one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bounds.program import Program
from ..bounds.sifting import STEPS, sample_of, solved
from ..clock import Clock
from ..model.charges import Charges
from ..model.credit import ALL_OR_NOTHING, FULL, Joint
from ..model.model import Model

NEARLY = 0.995  # of a target, since the relaxation is solved only roughly
GIVEN_UP = 0.2  # of the goals that are short, in each round
ROUNDS_BETWEEN = 2  # of the relaxation


def goals_to_meet(
    model: Model, appeal: np.ndarray, margin: float, rng: np.random.Generator, clock: Clock
) -> np.ndarray:
    """A mask. The goals that the relaxation leaves shortest are given up, until it meets all the others.

    appeal: multiplies each goal's reward. margin: the part by which a sample must exceed each target.
    """
    sample = sample_of(Program.of(replace(model, reward=model.reward * appeal)), rng)
    sample.row_need[: sample.goals] *= 1 + margin
    need = np.minimum(sample.row_need[: sample.goals], sample.shares.column_sums()) + 1e-300
    solver, point = solved(sample, clock)
    ceiling = sample.ceiling.copy()
    sets = _sets(model)
    worth = np.bincount(sets, sample.penalty)[sets]
    while True:
        is_wanted = ceiling[: sample.goals] > 0
        met = sample.shares.column_sums(point.x[0]) / need
        short = np.flatnonzero(is_wanted & ~model.required & (met < NEARLY))
        if not len(short):
            return is_wanted
        shortest = sets[short[np.argsort((met * worth)[short])]]
        shortest = shortest[np.sort(np.unique(shortest, return_index=True)[1])]
        ceiling[: sample.goals][np.isin(sets, shortest[: 1 + int(GIVEN_UP * len(shortest))])] = 0
        for _ in range(ROUNDS_BETWEEN):
            point = solver.advance(point, STEPS, ceiling=ceiling)


def one_more_goal(model: Model, selected: np.ndarray) -> np.ndarray | None:
    """A mask of the goals that are met, and of the nearest that could be. None if there is no such."""
    held, sets = model.held(selected), _sets(model)
    is_met = model.credit(held) >= FULL
    is_open = ~is_met & (model.reward > 0) & (model.credit(model.shares.column_sums()) >= FULL)
    lacking = np.bincount(sets, np.maximum(1 - held, 0))[sets]
    return is_met | (sets == sets[np.where(is_open, lacking, np.inf).argmin()]) if is_open.any() else None


def requiring(model: Model, goals: np.ndarray) -> Model:
    """The least charge, or else cost, that meets the goals of this mask, within the same rules."""
    return replace(
        model,
        shares=model.shares.keep_columns(goals),
        reward=np.zeros(int(goals.sum())),
        required=goals[goals],
        credit=ALL_OR_NOTHING,
        charges=model.charges or Charges.linear(model.cost),
        offset=0.0,
    )


def _sets(model: Model) -> np.ndarray:
    """A number per goal, the same for those that count only together."""
    return model.credit.sets if isinstance(model.credit, Joint) else np.arange(model.shares.width)
