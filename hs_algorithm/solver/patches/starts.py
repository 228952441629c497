"""First selections that keep the patch rules."""

from __future__ import annotations

import numpy as np

from ..bounds.program import Program
from ..clock import Clock
from ..model.model import Model
from ..model.patches import Network
from ..model.sparse import NOTHING
from ..search.completion import mend
from ..search.incumbent import Incumbent
from .annealer import Annealer
from .draft import Draft

LEAST_PRICE = 0.03  # of a row's usual dual: a row that is slack without the rules may bind with them


def row_prices(model: Model, program: Program, duals: np.ndarray | None = None) -> np.ndarray:
    """What a `Ledger` starts from. duals: the relaxation's, if it has been solved."""
    usual = program.usual
    duals = usual if duals is None else np.maximum(duals[: len(usual)], LEAST_PRICE * usual)
    species, charges = model.shares.width, model.charges
    prices = [duals[:species][model.required], duals[species : species + len(model.limits.sides.need)]]
    if model.preference is not None:  # the last row is the merit, on another scale
        scale = (charges.sizes.sum() + model.reward.sum()) or 1.0
        prices.append(duals[-1:] * program.side_sizes[-1] / scale)
    return np.maximum(np.concatenate(prices), 1e-100)


def build(incumbent: Incumbent, annealer: Annealer, start: np.ndarray, thrift: float, noise: float) -> bool:
    """Make `start` keep the patch rules, fill it up and polish it. False if the rules could not be kept."""
    draft = annealer.draft
    is_in = np.zeros(len(draft.model), bool)
    is_in[start] = True
    draft.become(is_in)
    if not annealer.repair(thrift):
        return False
    try:
        if not draft.ledger.violation():
            incumbent.offer(draft.model.lift(draft.selected()))
        annealer.plant(noise)
        annealer.polish()
    finally:
        if not draft.ledger.violation():
            incumbent.offer(draft.model.lift(draft.selected()))
    return True


def first_plan(incumbent: Incumbent, model: Model, network: Network, clock: Clock) -> None:
    """Offer a plan quickly, with no relaxation to go by."""
    prices = row_prices(model, Program.of(model))
    annealer = Annealer(Draft(model, network, prices, incumbent.rng, clock))
    build(incumbent, annealer, mend(model, NOTHING), thrift=0.0, noise=0.0)
