"""Improve a selection of a covering problem by swapping one parcel for another."""

from __future__ import annotations

import math

import numpy as np

from ..bounds.program import cheapest_cover
from ..model.model import FULL, Model
from ..model.sparse import NOTHING
from .completion import complete, prices
from .incumbent import Incumbent
from .swaps import Cover, Swaps

PATIENCE = 15  # swaps without a gain, where the default method polishes
URGENCY = 1.2  # each step multiplies the weight of a required goal that is lacking
MOST_CAPS = 32  # each is checked on every swap
FEW_MISSING = 3  # more parcels than this are quicker added greedily than one step at a time
LEAST_PARTIAL = 0.3  # the credit for progress is drawn from here to 1, as no one value suits every problem
TIE_NOISE = 1e-7  # of the least weight
MOST_STAY, MOST_ABSENCE = 4, 8  # further steps, at most, for which a parcel just moved may not move back


def suits_swaps(model: Model) -> bool:
    """The two classic problems: rewards within caps, or every goal for the least charge."""
    if not model.is_covering or (model.credit.is_partial and not model.by_presence and not model.is_curved):
        return False
    caps = len(model.limits.caps.capacity)
    return (
        not caps if model.required.all() else not (model.required.any() or model.charges or caps > MOST_CAPS)
    )


def swap_walk(
    incumbent: Incumbent, model: Model, start: np.ndarray, patience: int = PATIENCE, enough: float = math.inf
) -> np.ndarray:
    """The best selection met on a walk of best swaps, which ends after `patience` swaps with no gain.

    Sideways and downhill swaps cross plateaus; a parcel just moved may not move back for a while.
    Charges are lowered by capping them just below the best so far, and covering everything again.
    """
    rng, most = incumbent.rng, model.limits.most_parcels
    must_cover = bool(model.required.any())
    if must_cover:
        start = model.strip(complete(model, start, incumbent.clock))
    elif len(start) < most - FEW_MISSING:
        start = complete(model, start, incumbent.clock)
    if model.shares.width == 0 or model.offset == -math.inf:
        return start
    cover, price = Cover(model, start), prices(model)
    usage, capacity = model.limits.caps.usage.as_dense.T, model.limits.caps.capacity
    weight, partial = model.reward, rng.uniform(LEAST_PARTIAL, 1)
    if must_cover:
        usage, capacity = model.charges.each[None], np.full(1, math.inf)
        weight, partial = cheapest_cover(model.shares, price), 1.0
    free_at = np.zeros(len(model), np.intp)  # the step from which each parcel may move again
    best, best_rank, idle, step = start, (-math.inf, 0.0), 0, 0
    while True:
        incumbent.clock.check()
        step += 1
        selected = cover.selected()
        used = usage[:, selected].sum(axis=1) if len(usage) else capacity
        is_short = cover.held < FULL if must_cover else NOTHING
        is_allowed = len(selected) <= most and not (
            len(usage) and ((used > capacity).any() or is_short.any())
        )
        merit = model.baseline - used[0] if must_cover else cover.earned() - model.charges.base
        idle += 1
        if (
            is_allowed
            and merit >= best_rank[0]
            and (rank := (merit, -model.cost[selected].sum())) > best_rank
        ):
            best, best_rank, idle = selected, rank, 0
            if must_cover:
                capacity = used - incumbent.resolution.step(used[0])
            if rank[0] >= min(incumbent.bound, enough):
                break
        if idle > patience:
            break
        if must_cover:
            weight[is_short] *= URGENCY
            weight /= weight.mean()
        else:
            weight = model.credit.focus(model.reward, cover.held, partial)

        noise = TIE_NOISE * weight.min() * rng.random(len(model))
        is_tabu = free_at > step
        moves = cover.swaps(weight, cover.credit(partial), np.where(is_tabu, math.inf, noise))
        is_barred, room = cover.is_in | is_tabu, capacity - used
        moved = (
            (len(selected) < most and _best_addition(moves, is_barred, usage, room, noise, price))
            or _best_swap(moves, is_barred, is_tabu, usage, room, noise)
            or (len(room) and _best_removal(moves, noise, price))
        )
        if not moved:
            if not is_tabu.any():
                break
            free_at[:] = 0
            continue
        for parcel in moved:
            cover.flip(parcel)
            tenure = min(1 + len(selected) // 3, MOST_STAY) if cover.is_in[parcel] else MOST_ABSENCE
            free_at[parcel] = step + 2 + int(tenure * rng.random())
    return best


def plateau_walk(incumbent: Incumbent, model: Model, start: np.ndarray, usage: np.ndarray) -> np.ndarray:
    """Swap parcels for those of less `usage`, for as long as that loses nothing."""
    cover = Cover(model, start)
    weight = np.where(model.required, 1.0, model.reward)
    uses, capacity = model.limits.caps.usage.as_dense.T, model.limits.caps.capacity
    if model.charges:
        uses = model.charges.each[None]
        capacity = uses[:, start].sum(axis=1) + incumbent.resolution.noise(incumbent.value)
    for _ in range(2 * len(start)):
        incumbent.clock.check()
        # Where not all can be priced, a random few may leave.
        moves = cover.swaps(weight, cover.credit(0.0), -1e3 * incumbent.rng.random(len(model)) - usage)
        allowed = (moves.swap >= -incumbent.resolution.noise(weight.sum())) & ~cover.is_in
        allowed &= moves.swap > -moves.loss[:, None]  # the newcomer must add something
        for used, room in zip(uses, capacity - uses[:, cover.selected()].sum(axis=1)):
            allowed &= used <= room + used[moves.leaving, None]
        relief = allowed * (usage[moves.leaving, None] - usage)
        if relief.max(initial=0) <= 0:
            break
        slot, entering = divmod(int(relief.argmax()), len(model))
        cover.flip(moves.leaving[slot])
        cover.flip(entering)
    return cover.selected()


# Each of these gives the parcels to toggle, or none. `usage` is caps x parcels, and `room` is per cap.


def _best_addition(
    moves: Swaps,
    is_barred: np.ndarray,
    usage: np.ndarray,
    room: np.ndarray,
    noise: np.ndarray,
    price: np.ndarray,
) -> tuple[int, ...]:
    is_barred = is_barred | (moves.gain <= 0) | (usage > room[:, None]).any(axis=0)
    worth = np.where(is_barred, 0, (moves.gain + noise) / price)
    return (int(worth.argmax()),) if worth.any() else ()


def _best_swap(
    moves: Swaps,
    is_barred: np.ndarray,
    is_tabu: np.ndarray,
    usage: np.ndarray,
    room: np.ndarray,
    noise: np.ndarray,
) -> tuple[int, ...]:
    leaving, swap = moves.leaving, moves.swap
    if not len(leaving):
        return ()
    swap += np.where(is_barred, -math.inf, noise)
    swap -= np.where(is_tabu[leaving], math.inf, noise[leaving])[:, None]
    for uses, left in zip(usage, room.tolist()):
        swap[uses > left + uses[leaving, None]] = -math.inf
    slot, entering = divmod(int(swap.argmax()), len(noise))
    return (int(leaving[slot]), entering) if swap[slot, entering] > -math.inf else ()


def _best_removal(moves: Swaps, noise: np.ndarray, price: np.ndarray) -> tuple[int, ...]:
    leaving = moves.leaving
    return (int(leaving[((moves.loss + noise[leaving]) / price[leaving]).argmin()]),) if len(leaving) else ()
