"""Shrink a model without losing its best value."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..clock import Clock
from .credit import Joint
from .model import FULL, Model
from .sparse import NOTHING, Sparse

SIGNATURE_WORDS = 8  # of 64 bits; more would rule out more pairs, at a price for each
MOST_ENTRIES = 5_000_000  # with more occurrences it takes longer than it saves
MOST_CAPS = 4  # with more limits than this to compare, few parcels dominate another
DOMINANCE_PAIRS = 2_000_000  # parcels are compared in at most this many pairs


def presolve(model: Model, clock: Clock) -> Model:
    """Take the parcels that must be taken, set dominated ones aside, and merge like goals."""
    if len(model.shares.columns) > MOST_ENTRIES or model.groups is not None:
        return model
    while True:
        clock.check()
        needed = _needed(model)
        is_free = ~_dominated(model, clock) if not len(needed) else np.ones(len(model), bool)
        is_free[needed] = False
        before = len(model)
        if not is_free.all():
            model = model.restrict(np.flatnonzero(is_free), needed)
        if not (model.required.any() and len(model) < before):
            return merge_goals(model)


def merge_goals(model: Model) -> Model:
    """Goals with the same shares in the same parcels become one, with their summed reward."""
    ranges = model.shares.transposed
    if len(ranges) < 2 or isinstance(model.credit, Joint):
        return model
    fingerprints = ranges.dot(np.random.default_rng(0).random(len(model)))
    _, firsts, groups = np.unique(fingerprints, return_index=True, return_inverse=True)
    twin = firsts[groups]
    merged = np.flatnonzero((twin != np.arange(len(twin))) & (ranges.lengths == ranges.lengths[twin]))
    own, other = ranges.take(merged), ranges.take(twin[merged])
    differences = (own.columns != other.columns) | (own.entries() != other.entries())
    merged = merged[own.reduce_rows(differences.astype(np.intp)) == 0]
    keep = np.ones(len(twin), bool)
    keep[merged] = False
    reward, required = (
        (numbers + np.bincount(twin[merged], numbers[merged], len(twin)))[keep]
        for numbers in (model.reward, model.required)
    )
    return replace(model, shares=model.shares.keep_columns(keep), reward=reward, required=required > 0)


def _needed(model: Model) -> np.ndarray:
    """The parcels without which a required goal would miss its target."""
    if not model.required.any():
        return NOTHING
    shares = model.shares
    others_hold = shares.column_sums()[shares.columns] - shares.entries()
    return np.flatnonzero(
        shares.reduce_rows((others_hold < FULL) & model.required[shares.columns], np.logical_or)
    )


def _dominated(model: Model, clock: Clock) -> np.ndarray:
    """True where another parcel, no dearer, holds all the same goals. It may miss some such parcels."""
    dominated = np.zeros(len(model), bool)
    if (
        not (model.by_presence and model.is_covering) or len(model) < 2 or not model.shares.width
    ):  # a target of 2 may need both twins
        return dominated
    caps = model.limits.caps.usage
    if caps.width > MOST_CAPS:
        return dominated
    signatures = _signatures(model.shares)
    # A parcel can only be dominated by one before it in this order, so one of two twins stays.
    order = np.lexsort((model.cost, signatures.sum(axis=0), -model.shares.lengths))
    shares, signatures = model.shares.take(order), signatures[:, order]
    clock.check()
    parcel, rival = _pairs_sharing_rarest_goals(shares)
    for price in (model.cost, model.charges.each, *caps.dense().T):
        if price.min() < price.max():
            ranked = price[order]
            plausible = ranked[rival] <= ranked[parcel]
            parcel, rival = parcel[plausible], rival[plausible]
    for word in signatures:
        clock.check()
        plausible = np.flatnonzero(word[parcel] & ~word[rival] == 0)
        parcel, rival = parcel[plausible], rival[plausible]
    if shares.width > 64 * SIGNATURE_WORDS:  # goals share bits, so look at the goals themselves
        parcel, first = np.unique(parcel, return_index=True)
        own = shares.take(parcel)
        cells = shares.cells()
        wanted = own.cells(rival[first])
        found = cells.take(cells.searchsorted(wanted), mode="clip") == wanted
        parcel = parcel[own.reduce_rows(found, np.logical_and)]
    dominated[order[parcel]] = True
    return dominated


def _signatures(shares: Sparse) -> np.ndarray:
    """Words x parcels: a bit is set for each goal held."""
    words = min(-(-shares.width // 64), SIGNATURE_WORDS)
    bits = np.zeros((len(shares), 64 * words), bool)
    bits[shares.rows(), (np.arange(shares.width) % (64 * words))[shares.columns]] = True
    return np.packbits(bits, axis=1).view(np.uint64).T.copy()


def _pairs_sharing_rarest_goals(shares: Sparse) -> tuple[np.ndarray, np.ndarray]:
    """Each parcel with the nearest earlier holders of its rarest goal: a dominator must hold it too."""
    ranges = shares.transposed
    rarity = ranges.lengths.astype(np.int64) * len(ranges) + np.arange(len(ranges))
    rarest = shares.reduce_rows(rarity[shares.columns], np.minimum) % len(ranges)
    goals = ranges.rows()
    places = np.flatnonzero(rarest[ranges.columns] == goals)
    earlier = np.minimum(places - ranges.starts[goals[places]], max(DOMINANCE_PAIRS // len(shares), 2))
    distance = np.arange(earlier.sum()) - (earlier.cumsum() - earlier).repeat(earlier) + 1
    return ranges.columns[places].repeat(earlier), ranges.columns[places.repeat(earlier) - distance]
