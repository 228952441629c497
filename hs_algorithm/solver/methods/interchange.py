"""Improve a selection by swapping one parcel for another."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.primal_dual import usual_multipliers
from ..model.model import FULL, Model
from ..search.incumbent import Search
from ..search.swaps import Cover, Moves
from .greedy import complete, greedy, prices

URGENCY = 1.2  # each step multiplies the weight of a species that a minimum set lacks
PATIENCE = 15  # swaps without a gain, where the default method polishes
RESTART_PATIENCE = 10
RESTARTS_WITHOUT_GAIN = 100


def interchange(search: Search) -> str:
    """The interchange heuristic on its own: polish one random selection after another."""
    model, rng = search.model, search.rng
    greedy(search)
    start = search.best
    while not search.proven:
        search.offer(polish(search, model, start, RESTART_PATIENCE))
        search.iteration += 1
        idle = search.iteration - search.found_at
        if idle > RESTARTS_WITHOUT_GAIN:
            return "stall"
        search.clock.check(idle / RESTARTS_WITHOUT_GAIN / 2)
        start = model.within_limits(rng.permutation(len(model))[: max(len(search.best), 1)])
    return "proof"


def polish(
    search: Search, model: Model, start: np.ndarray, patience: int, enough: float = math.inf
) -> np.ndarray:
    """The best selection met on a walk of best swaps, which ends after `patience` swaps with no gain.

    Sideways and downhill swaps cross plateaus; a parcel just moved may not move back for a while.
    A minimum set is sought as the cover of everything on a budget just below the best cost so far.
    """
    rng = search.rng
    if model.min_set:
        start = model.strip(complete(model, start, search.clock))
    elif len(start) < model.max_parcels - 3:  # quicker than adding them one step at a time
        start = complete(model, start, search.clock)
    if model.shares.width == 0 or model.offset == -math.inf:
        return start
    cover, price = Cover(model, start), prices(model)
    weight, budget = usual_multipliers(model).copy(), model.budget
    partial = 1.0 if model.min_set else rng.uniform(0.3, 1)  # no one credit suits every problem
    free_at = np.zeros(len(model), np.intp)  # the step from which each parcel may move again
    best, best_rank, idle, step = start, (-math.inf, 0.0), 0, 0
    while True:
        search.clock.check()
        step += 1
        selected = cover.selected()
        spent, covered = float(model.cost[selected].sum()), cover.held >= FULL
        if model.min_set:
            rank = (-spent if covered.all() else -math.inf, 0.0)
        else:
            rank = (float(model.weight @ covered), -spent)
        idle += 1
        if rank > best_rank and len(selected) <= model.max_parcels:
            best, best_rank, idle = selected, rank, 0
            if model.min_set:
                budget = spent - search.steps.least(spent)
            if model.offset + rank[0] >= min(search.bound, enough):
                break
        if idle > patience:
            break
        if model.min_set:
            weight[~covered] *= URGENCY
            weight /= weight.mean()

        noise = 1e-7 * weight.min() * rng.random(len(model))
        is_tabu = free_at > step
        moves = cover.moves(weight, partial, np.where(is_tabu, math.inf, noise))
        moved = _best_move(model, cover, moves, budget - spent, len(selected), is_tabu, noise, price)
        if not moved:
            if not is_tabu.any():
                break
            free_at[:] = 0
        for parcel in moved:
            cover.toggle(parcel)
            tenure = 1 + min(len(selected) // 3, 3) if cover.is_selected[parcel] else 8
            free_at[parcel] = step + 2 + rng.integers(tenure)
    return best


def _best_move(
    model: Model,
    cover: Cover,
    moves: Moves,
    money: float,
    count: int,
    is_tabu: np.ndarray,
    noise: np.ndarray,
    price: np.ndarray,
) -> tuple[int, ...]:
    """The parcels to toggle: one to add if there is room, else the best swap, else one to drop."""
    is_barred = cover.is_selected | is_tabu
    if count < model.max_parcels:
        worth = np.where(
            is_barred | (model.cost > money) | (moves.gain <= 0), 0, (moves.gain + noise) / price
        )
        if worth.any():
            return (int(worth.argmax()),)
    if not len(moves.leaving):
        return ()
    leaving, swap = moves.leaving, moves.swap
    stay = np.where(is_tabu[leaving], math.inf, noise[leaving])
    swap += np.where(is_barred, -math.inf, noise)
    swap -= stay[:, None]
    if money < math.inf:
        swap[model.cost > money + model.cost[leaving, None]] = -math.inf
    slot, entering = divmod(int(swap.argmax()), len(model))
    if swap[slot, entering] > -math.inf:
        return int(leaving[slot]), entering
    if money < math.inf:
        return (int(leaving[((moves.loss + noise[leaving]) / price[leaving]).argmin()]),)
    return ()
