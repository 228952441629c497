"""Add the parcel that does the most for its price, until none fits or helps."""

from __future__ import annotations

import math

import numpy as np

from ..clock import Clock, Interrupted
from ..model.model import FULL, NOTHING, Model
from ..model.sparse import Sparse
from ..search.incumbent import Search


def greedy(search: Search) -> str:
    search.offer(complete(search.model, NOTHING, search.clock))
    search.clock.check()
    return "iterations"


def complete(model: Model, start: np.ndarray, clock: Clock) -> np.ndarray:
    """Extend a selection greedily. Progress toward a target counts in proportion.

    When time runs out it returns what it has, so that there is always an answer.
    """
    selected, held, money = start.tolist(), model.held(start), model.budget - model.spent(start)
    price = prices(model)
    # A parcel's gain only ever falls, so an old figure bounds it and few need working out again.
    worth = _gains(model.shares, model.weight, held) / price
    worth[start] = 0
    pool_size = min(32 + len(model) // 200, len(model))
    try:
        while len(selected) < model.max_parcels and worth.any() and (held < FULL).any():
            pool = np.argpartition(-worth, pool_size - 1)[:pool_size]
            rival, pool = worth[pool].min(), np.sort(pool[worth[pool] > 0])
            shares = model.shares.take(pool)
            while len(selected) < model.max_parcels:
                clock.check()
                is_open = (worth[pool] > 0) & (model.cost[pool] <= money)
                worth[pool] = is_open * _gains(shares, model.weight, held) / price[pool]
                parcel = int(pool[worth[pool].argmax()])
                if worth[parcel] == 0 or worth[parcel] < rival:
                    break
                selected.append(parcel)
                held[model.shares.row(parcel)] += model.shares.row_values(parcel)
                money -= model.cost[parcel]
                worth[parcel] = 0
    except Interrupted:
        if model.min_set:
            return _complete_in_bulk(model, np.array(selected, np.intp), price)
    return np.array(selected, np.intp)


def prices(model: Model) -> np.ndarray:
    """What a parcel uses up, above zero: its cost, or its share of the limits."""
    price = model.cost if model.min_set or not model.limits else model.usage.sum(axis=0)
    return np.maximum(price, 1e-6 * price[price > 0].min(initial=1.0))


def _gains(shares: Sparse, weight: np.ndarray, held: np.ndarray) -> np.ndarray:
    lacking = np.where(held < FULL, 1 - held, 0.0)
    if shares.values is None:
        return shares.dot(weight * lacking)
    return shares.reduce_rows(weight[shares.columns] * np.minimum(shares.values, lacking[shares.columns]))


def _complete_in_bulk(model: Model, selected: np.ndarray, price: np.ndarray) -> np.ndarray:
    """A minimum set must cover every species, however little time there was."""
    for batch in 8 ** np.arange(1, 2 + math.ceil(math.log(len(model), 8))):
        held = model.held(selected)
        if (held >= FULL).all():
            break
        worth = _gains(model.shares, model.weight, held) / price
        worth[selected] = 0
        useful = np.flatnonzero(worth)
        selected = np.append(selected, useful[np.argsort(-worth[useful], kind="stable")[:batch]])
    return selected
