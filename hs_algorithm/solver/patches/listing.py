"""Go through every connected set of a few parcels, leaving out those that a bound shows to be too poor.

Each set is grown from its richest parcel, the root, a parcel at a time. No parcel adds more to a larger
set than to a smaller one, and the k-th still to come lies within k steps: that gives the bound. Where
too many sets remain, only the best go on, and the root is taken up again later with more room.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..model.model import Model
from ..model.patches import Network
from ..search.incumbent import Incumbent

MOST_PARCELS = 14  # in a selection; with more, the bound rules out too little
LARGEST_WINDOW, MOST_CELLS = 1_000, 4_000_000  # parcels within reach of a root; those, or sets, x species
WIDTHS = 40, 600, 10_000  # the sets that a root may have at each size, pass by pass
MOST_OFFERS = 50  # of sets of one size from one root; more means that few of them keep the other rules
STEP_WORK, OFFER_WORK, CELL_WORK = 3_000_000, 15_000_000, 150  # in multiplications, as measured
SINGLE_ROUNDING = 2.0**-23


def most_parcels(model: Model) -> float:
    """That the limits let a selection have."""
    usage, capacity = model.limits.caps
    fitting = (np.sort(usage.as_dense, axis=0).cumsum(axis=0) <= capacity * (1 + 1e-9)).sum(axis=0)
    return min(model.limits.most_parcels, int(fitting.min(initial=len(model))))


def can_list(model: Model, network: Network) -> bool:
    """Whether every selection is small, and grows from one root or from the anchors."""
    rules = network.rules
    is_one = (
        rules.max_new_patches == 0
        or rules.max_patches == 1
        or (rules.max_new_patches == 1 and not network.anchors)
    )
    return is_one and model.preference is None and most_parcels(model) <= MOST_PARCELS


class Listing:
    def __init__(self, incumbent: Incumbent, model: Model, network: Network) -> None:
        self._incumbent, self._model, self._network = incumbent, model, network
        self._most = int(most_parcels(model))
        # With required species, a set's score is how much of them it holds, and it must come to all.
        self._is_cover = bool(model.required.any())
        self._weight = 1.0 * model.required if self._is_cover else model.reward
        self._charge = np.zeros(len(model)) if self._is_cover else model.charges.each
        self._alone = model.shares.dot(self._weight) - self._charge
        self._order = np.argsort(-self._alone, kind="stable")
        self._rank = np.argsort(self._order).tolist()
        self._keys = np.random.default_rng(0).integers(2**62, size=LARGEST_WINDOW + 1)
        self.work = 0.0
        self._steps = self._run()

    def advance(self, work: float) -> None:
        until = self.work + work
        while self.work < until and next(self._steps, False):
            self._incumbent.clock.check()

    def _run(self) -> Iterator[bool]:
        incumbent, model = self._incumbent, self._model
        incumbent.offer(model.fixed)
        roots: list[tuple[float, int | None]] = [(math.inf, None)]
        if not self._network.anchors:
            roots = [
                (max(self._most * self._alone[root], self._alone[root]), root)
                for root in self._order.tolist()
            ]
        for width in WIDTHS:
            left, most_left = [], -math.inf
            for bound, root in roots:
                if bound < self._to_reach():
                    break
                if not self._is_cover:
                    incumbent.tighten(model.baseline + max(bound, most_left) + 1e-9 * abs(bound))
                bound = min(bound, self._grow(root, width))
                left.append((bound, root))
                most_left = max(most_left, bound)
                yield True
            if most_left < self._to_reach():
                incumbent.tighten(-math.inf)
                return
            roots = sorted(left, key=lambda item: -item[0])

    def _to_reach(self) -> float:
        """The least score that is of interest."""
        least = self._weight.sum() if self._is_cover else self._incumbent.to_beat - self._model.baseline
        return least - 1e-9 * abs(least)

    def _window(self, root: int | None) -> tuple[list[int], np.ndarray] | None:
        """The poorer parcels within reach, after the root or all anchors as one; and which of them touch."""
        network, rank = self._network, self._rank
        first_rank = -1 if root is None else rank[root]
        place = dict.fromkeys(network.anchors if root is None else [root], 0)
        edge, parcels, ends, others = list(place), [root or 0], [], []
        for _ in range(self._most - (root is not None)):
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
            if len(parcels) > LARGEST_WINDOW:
                return None
        touches = np.identity(len(parcels), np.float32)
        touches[ends, others] = touches[others, ends] = 1
        return parcels, touches

    def _grow(self, root: int | None, width: int) -> float:
        """Offer the good sets of one root. Returns the most that one which was passed over can score."""
        model, window = self._model, self._window(root)
        self.work += STEP_WORK
        if window is None:
            return math.inf
        parcels, touches = np.array(window[0]), window[1]
        own, charge = model.shares.take(parcels), self._charge[parcels]
        usage, capacity = model.limits.caps.usage.as_dense[parcels], model.limits.caps.capacity * (1 + 1e-9)
        if len(parcels) * own.width > 4 * MOST_CELLS:
            return math.inf
        shares = own.dense(np.float32)
        if root is None:
            shares[0] = charge[0] = usage[0] = 0
        is_open = (shares[0] < 1) & shares.any(axis=0)
        base = float(self._weight @ (shares[0] >= 1))
        shares, weight = shares.compress(is_open, axis=1), self._weight[is_open].astype(np.float32)
        base += SINGLE_ROUNDING * (len(weight) + 2 * self._most) * float(weight.sum())
        width = min(width, MOST_CELLS // (len(weight) + len(parcels)))
        self.work += CELL_WORK * len(own.columns)

        sets, held = np.zeros((1, 1), np.intp), shares[:1]  # sets x places in the window; sets x species
        passed_over = -math.inf
        for to_come in range(self._most - (root is not None), -1, -1):
            self._incumbent.clock.check()
            self.work += STEP_WORK + len(sets) * (shares.size + CELL_WORK * (len(weight) + len(parcels)))
            score = base + (np.minimum(held, 1) @ weight).astype(float) - charge[sets].sum(axis=1)
            passed_over = max(passed_over, self._offer(parcels[sets[:, root is None :]], score))
            if not to_come:
                break
            rows = np.arange(len(sets))[:, None]
            gain = ((held < 1) * weight) @ shares.T * (1 + SINGLE_ROUNDING * len(weight)) - charge
            near = touches[sets].max(axis=1)
            is_next = near > 0
            is_next[rows, sets] = False
            if len(capacity):
                is_next &= (usage[sets].sum(axis=1)[:, None] + usage <= capacity).all(axis=2)
            gain[rows, sets] = 0
            hope = score[:, None] + gain
            is_exact = passed_over == -math.inf
            if is_exact:
                self.work += (
                    len(sets) * (to_come - 1) * (touches.size + CELL_WORK * len(parcels))
                    + to_come * STEP_WORK / 6
                )
                bound = _with_the_rest(score, gain, near, touches, to_come)
                np.minimum(
                    bound, base + weight.sum() - np.minimum(charge, 0).sum() - min(charge[0], 0), out=bound
                )
                is_next &= bound >= self._to_reach()
            parent, added = is_next.nonzero()
            unique = np.unique(self._keys[sets].sum(axis=1)[parent] + self._keys[added], return_index=True)[1]
            parent, added = parent[unique], added[unique]
            if len(parent) > width:
                passed_over = max(passed_over, float(bound[parent, added].max()) if is_exact else -math.inf)
                best = np.argpartition(-hope[parent, added], WIDTHS[0])[: WIDTHS[0]]
                parent, added = parent[best], added[best]
            if not len(parent):
                break
            sets, held = np.column_stack([sets[parent], added]), held[parent] + shares[added]
        return passed_over

    def _offer(self, sets: np.ndarray, score: np.ndarray) -> float:
        """Returns infinity if there were too many to offer."""
        incumbent, model = self._incumbent, self._model
        good = (score >= self._to_reach()).nonzero()[0]
        if not len(good):
            return -math.inf
        hope = model.baseline + score[good]
        if self._is_cover:
            hope = model.baseline + model.reward.sum() - model.charges.each[sets[good]].sum(axis=1)
        hope += 1e-12 * np.abs(hope)
        for count, slot in enumerate(np.argsort(-hope, kind="stable").tolist()):
            if hope[slot] < incumbent.to_beat:
                break
            if count == MOST_OFFERS:
                return math.inf
            self.work += OFFER_WORK
            incumbent.offer(model.lift(sets[good[slot]]))
        return -math.inf


def _with_the_rest(
    score: np.ndarray, gain: np.ndarray, near: np.ndarray, touches: np.ndarray, to_come: int
) -> np.ndarray:
    """Sets x parcels: the most that a set can score if this parcel is the next that it takes."""
    left, rows = np.maximum(gain, 0), np.arange(len(gain))
    rest = np.zeros(len(gain))
    for _ in range(to_come - 1):
        near = np.minimum(near @ touches, 1)
        best = (left * near).argmax(axis=1)
        rest += left[rows, best] * near[rows, best]
        left[rows, best] = 0
    return (score + rest)[:, None] + gain
