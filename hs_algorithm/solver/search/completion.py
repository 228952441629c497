"""Make a whole selection of a partial one, without searching."""

from __future__ import annotations

import numpy as np

from ..bounds.program import above_zero
from ..clock import Clock, Interrupted
from ..model.model import FULL, Model
from ..model.sparse import NOTHING, Sparse, mask

LEAST_POOL, PARCELS_PER_POOL_PLACE = 100, 200  # the parcels whose gain is kept up to date
MEND_SHARE = 0.5  # of what is lacking, made up in one round; more would overshoot
MEND_GROWTH = 1.15  # of the least batch from round to round, so that the rounds stay few
MEND_PATIENCE = 8  # rounds after the one that lacked least
MEND_POOL = 50_000  # parcels, those that lose least, which are tried before all others


def complete(model: Model, start: np.ndarray, clock: Clock) -> np.ndarray:
    """Add the parcel that does the most for its price, until none fits or helps.

    Progress toward a target counts in proportion. When time runs out it returns what it has, with the
    required goals made up in bulk, so that there is always an answer.
    """
    most, (usage, capacity) = model.limits.most_parcels, model.limits.caps
    selected, held, room = start.tolist(), model.held(start), capacity - usage.take(start).exact_column_sums()
    weight, price = np.where(model.required, 1.0, model.reward), prices(model)
    # A parcel's gain only ever falls, so an old figure bounds it and few need working out again.
    worth = _gains(model, model.shares, weight, held) / price
    worth[start] = 0
    pool_size = min(LEAST_POOL + len(model) // PARCELS_PER_POOL_PLACE, len(model))
    try:
        while len(selected) < most and worth.any() and (held < FULL).any():
            pool = np.argpartition(-worth, pool_size - 1)[:pool_size]
            rival, pool = worth[pool].min(), np.sort(pool[worth[pool] > 0])
            shares, uses = model.shares.take(pool), usage.take(pool).dense() if len(room) else None
            while len(selected) < most:
                clock.check()
                is_open = worth[pool] > 0
                if uses is not None:
                    is_open &= (uses <= room).all(axis=1)
                worth[pool] = current = is_open * _gains(model, shares, weight, held) / price[pool]
                slot = current.argmax()
                if current[slot] == 0 or current[slot] < rival:
                    break
                selected.append(int(pool[slot]))
                held[shares.row(slot)] += shares.row_values(slot)
                worth[pool[slot]] = 0
                if uses is not None:
                    room -= uses[slot]
    except Interrupted:
        return mend(model, np.array(selected, np.intp))
    return np.array(selected, np.intp)


def mend(
    model: Model, selected: np.ndarray, margin: np.ndarray | None = None, banned: np.ndarray = NOTHING
) -> np.ndarray:
    """Flip parcels in batches until the required goals and the limits are met, if that can be done.

    margin: what the relaxation says that each parcel gains by being selected. The least loss goes first.
    """
    is_in = mask(selected, len(model))
    loss = prices(model) if margin is None else above_zero(np.where(is_in, margin, -margin))
    movable = np.flatnonzero(~mask(banned, len(model)))
    if margin is not None and len(movable) > MEND_POOL:
        _mend_among(model, is_in, movable[np.argpartition(loss[movable], MEND_POOL)[:MEND_POOL]], loss)
    _mend_among(model, is_in, movable, loss)
    return np.flatnonzero(is_in)


def _mend_among(model: Model, is_in: np.ndarray, parcels: np.ndarray, loss: np.ndarray) -> None:
    """Changes the mask. Each of these parcels is flipped once at most."""
    supply, need = model.hard_rows
    lack = need - supply.take(np.flatnonzero(is_in)).column_sums()
    if lack.max(initial=0) <= 0:
        return
    supply = supply.take(parcels)
    changes = supply.per_entry(np.where(is_in[parcels], -1.0, 1.0)) * supply.entries()
    has_moved = np.zeros(len(parcels), bool)
    least_batch = 1.0
    lacks: list[float] = []
    while lack.max() > 0:
        lacks.append(lack[lack > 0].sum())
        before = lack[supply.columns]
        relief = supply.reduce_rows(np.maximum(before, 0) - np.maximum(before - changes, 0))
        helpful = np.flatnonzero((relief > 0) & ~has_moved)
        if not len(helpful) or len(lacks) - np.argmin(lacks) > MEND_PATIENCE:
            return
        helpful = helpful[np.argsort(loss[parcels[helpful]] / relief[helpful], kind="stable")]
        batch = relief[helpful].cumsum().searchsorted(MEND_SHARE * lacks[-1])
        flipped = helpful[: max(batch, int(least_batch))]
        lack -= supply.take(flipped).column_sums(np.where(is_in[parcels[flipped]], -1.0, 1.0))
        is_in[parcels[flipped]] ^= True
        has_moved[flipped] = True
        least_batch *= MEND_GROWTH


def prices(model: Model) -> np.ndarray:
    """What a parcel uses up, above zero: its charge, or else its share of the limits."""
    supply = model.limits.sides.supply
    if model.charges and not model.reward.any():
        return above_zero(model.charges.each)
    return above_zero(-supply.reduce_rows(supply.entries()) if supply.width else model.cost)


def _gains(model: Model, shares: Sparse, weight: np.ndarray, held: np.ndarray) -> np.ndarray:
    if model.is_curved:
        terms = model.credit.gains(weight, held, shares.rows(), shares.columns, shares.entries())
        return shares.reduce_rows(terms)
    lacking = np.where(held < FULL, 1 - held, 0.0)
    if shares.values is None:
        return shares.dot(weight * lacking)
    return shares.reduce_rows(weight[shares.columns] * np.minimum(shares.values, lacking[shares.columns]))
