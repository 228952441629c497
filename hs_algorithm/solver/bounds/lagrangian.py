"""The Lagrangian bound: the only source of proof.

Give each species a multiplier m >= 0, at most its weight w unless it must be covered. No selection
then has a value above sum(w - m) plus the best that parcels worth `shares @ m` can earn within the
limits. That holds for any multipliers, so a poor choice of them can weaken a bound but never falsify it.
"""

from __future__ import annotations

import numpy as np

from ..model.model import Model

SAFETY = 2e-12  # relative to the terms summed; covers their rounding, and the leeway in FULL


def lagrangian_bound(
    model: Model,
    worth: np.ndarray,
    species_term: np.ndarray,
    limit_prices: np.ndarray,
    taken: np.ndarray,
    allowed: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The bound for each of a batch of cases, and each parcel's margin in it.

    worth: cases x parcels, `shares @ m`. species_term: sum(w - m) for each case.
    limit_prices: cases x limits, a first guess. taken, allowed: cases x parcels, what is decided.
    Taking a parcel whose margin is negative, or refusing one whose margin is positive, lowers the
    bound by the size of that margin.
    """
    is_free = allowed & ~taken
    margin = worth - model.cost if model.min_set else worth
    bound = species_term.copy()
    size = np.abs(species_term) + (worth * allowed).sum(axis=1, where=allowed & (margin > 0))
    for index, (usage, capacity) in enumerate(model.limits):
        if index == len(model.limits) - 1:
            price = _best_price(np.where(is_free, margin, 0.0), usage, capacity - taken @ usage)
        else:
            price = limit_prices[:, index] / capacity
        margin = margin - price[:, None] * usage
        bound += price * capacity
        size += price * capacity
    bound += margin.sum(axis=1, where=taken | (is_free & (margin > 0)))
    return model.offset + bound + SAFETY * (size + np.abs(bound)), margin


def simple_bound(model: Model) -> float:
    """The bound with each multiplier at its weight: the richest parcels, as if they shared no species."""
    if model.min_set:
        return model.offset
    worth = model.shares.dot(model.weight)[None]
    everything = np.ones(worth.shape, bool)
    return float(lagrangian_bound(model, worth, np.zeros(1), np.zeros((1, 2)), ~everything, everything)[0][0])


def _best_price(worth: np.ndarray, usage: np.ndarray, room: np.ndarray) -> np.ndarray:
    """The worth per unit of the first parcel that does not fit a fractional knapsack."""
    ratio = np.maximum(worth, 0.0) / np.where(usage > 0, usage, np.inf)
    cases = np.arange(len(ratio))
    order = np.argsort(-ratio, axis=1)
    fitting = (usage[order].cumsum(axis=1) <= room[:, None]).sum(axis=1)
    first_out = order[cases, np.minimum(fitting, len(usage) - 1)]
    return np.where(fitting < len(usage), ratio[cases, first_out], 0.0)
