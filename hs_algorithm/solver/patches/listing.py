"""A proof for a few connected parcels: go through every set that a bound does not show to be too poor.

Each set is grown from its richest parcel, the root, a parcel at a time. No parcel adds more to a larger
set than to a smaller one, and the k-th still to come lies within k steps: that gives the bound. Where
too many sets remain, the root is put aside with their bound, and taken up again later with more room.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from .small_sets import CELL_WORK, STEP_WORK, SmallSets

LARGEST_WINDOW = 1_000  # parcels within reach of a root
MOST_CELLS = 3_000_000  # of those, or of the sets, x goals
WIDTHS = 150, 2_000, 30_000  # the sets that a root may have at each size, pass by pass
SCOUTED_ROOTS = 3  # for each parcel in a selection: the richest are first searched by a beam
SINGLE_ROUNDING = 2.0**-23


class Listing:
    def __init__(self, sets: SmallSets) -> None:
        self._sets, self._incumbent = sets, sets.incumbent
        self._rank = np.argsort(sets.richest).tolist()
        self._steps = self._run()

    def advance(self, work: float) -> None:
        until = self._sets.work + work
        while self._sets.work < until and next(self._steps, False):
            self._incumbent.clock.check()

    def _run(self) -> Iterator[bool]:
        sets, incumbent = self._sets, self._incumbent
        incumbent.offer(sets.model.fixed)
        roots: list[tuple[float, int | None]] = [(math.inf, None)]  # None stands for all the anchors
        if not sets.network.anchors:
            bounds = np.maximum(sets.most * sets.alone, sets.alone)[sets.richest]
            roots = list(zip((bounds + 1e-9 * np.abs(bounds)).tolist(), sets.richest.tolist()))
            for root in sets.richest[: SCOUTED_ROOTS * sets.most].tolist():
                sets.scout(root)
                yield True
        for width in WIDTHS:
            aside, most_aside = [], -math.inf
            for bound, root in roots:
                if bound < sets.to_reach():
                    break
                if not sets.is_cover:
                    incumbent.tighten(sets.model.baseline + max(bound, most_aside))
                aside.append((min(bound, self._grow(root, width)), root))
                most_aside = max(most_aside, aside[-1][0])
                yield True
            if most_aside < sets.to_reach():
                incumbent.tighten(-math.inf)
                return
            roots = sorted(aside, key=lambda item: -item[0])

    def _window(self, root: int | None) -> tuple[np.ndarray, np.ndarray] | None:
        """The root, then the poorer parcels within reach of it; and which of those touch."""
        network, rank = self._sets.network, self._rank
        first_rank = -1 if root is None else rank[root]
        place = dict.fromkeys(network.anchors if root is None else [root], 0)
        edge, parcels, ends, others = list(place), [root or 0], [], []
        for _ in range(self._sets.most - (root is not None)):
            known = len(parcels)
            for node in edge:
                for other in network.neighbours[node]:
                    if other not in place:
                        if rank[other] < first_rank:
                            continue
                        place[other] = len(parcels)
                        parcels.append(other)
                    ends.append(place[node])
                    others.append(place[other])
            edge = parcels[known:]
            if len(parcels) > min(LARGEST_WINDOW, MOST_CELLS // max(len(self._sets.weight), 1)):
                return None
        touches = np.identity(len(parcels), np.float32)
        touches[ends, others] = touches[others, ends] = 1
        self._sets.work += STEP_WORK + 100 * CELL_WORK * len(ends)
        return np.array(parcels), touches

    def _grow(self, root: int | None, width: int) -> float:
        """Offer the good sets of one root. Returns the most that one which was put aside can score."""
        small, window = self._sets, self._window(root)
        if window is None:
            return math.inf
        parcels, touches = window
        shares, charge, usage = small.shares(parcels), small.charge[parcels], small.usage[parcels]
        if root is None:
            shares[0] = charge[0] = usage[0] = 0
        is_open = (shares[0] < 1) & shares.any(axis=0)
        base = float(small.weight @ (shares[0] >= 1))
        shares, weight = shares.compress(is_open, axis=1), small.weight[is_open].astype(np.float32)
        total = float(small.weight[is_open].sum())
        base += SINGLE_ROUNDING * (len(weight) + 2 * small.most) * total
        ceiling = base + total - charge[0] - np.minimum(charge[1:], 0).sum()
        if ceiling < small.to_reach():
            return -math.inf

        sets, held = np.zeros((1, 1), np.intp), shares[:1]  # sets x places in the window; sets x goals
        for to_come in range(small.most - (root is not None), -1, -1):
            self._incumbent.clock.check()
            score = base + (np.minimum(held, 1) @ weight).astype(float) - charge[sets].sum(axis=1)
            if score.max() >= small.to_reach() and not small.offer(parcels[sets[:, root is None :]], score):
                return ceiling
            if not to_come:
                break
            small.work += STEP_WORK * (1 + to_come / 6) + len(sets) * (
                shares.size + to_come * touches.size + CELL_WORK * (len(weight) + to_come * len(parcels))
            )
            gain = ((held < 1) * weight) @ shares.T * (1 + SINGLE_ROUNDING * len(weight)) - charge
            near, members = touches[sets].max(axis=1), (np.arange(len(sets))[:, None], sets)
            gain[members] = 0
            bound = (score + _gain_after_next(gain, near, touches, to_come))[:, None] + gain
            is_next = (near > 0) & (bound >= small.to_reach())
            is_next[members] = False
            parent, added = is_next.nonzero()
            fits = (usage[sets].sum(axis=1)[parent] + usage[added] <= small.capacity).all(axis=1)
            parent, added = parent[fits], added[fits]
            keys = small.keys[sets].sum(axis=1)[parent] + small.keys[added]
            distinct = np.unique(keys, return_index=True)[1]
            if not len(distinct):
                break
            if len(distinct) > min(width, MOST_CELLS // (len(weight) + len(parcels))):
                return min(float(bound[parent, added].max()), ceiling)
            parent, added = parent[distinct], added[distinct]
            sets, held = np.column_stack([sets[parent], added]), held[parent] + shares[added]
        return -math.inf


def _gain_after_next(gain: np.ndarray, near: np.ndarray, touches: np.ndarray, to_come: int) -> np.ndarray:
    """Per set, the most that all but the next of the parcels to come can add.

    gain, near: sets x parcels; near is 1 within a step of the set.
    """
    left, rows, total = np.maximum(gain, 0), np.arange(len(gain)), np.zeros(len(gain))
    for _ in range(to_come - 1):
        near = np.minimum(near @ touches, 1)
        best = (left * near).argmax(axis=1)
        total += left[rows, best]
        left[rows, best] = 0
    return total
