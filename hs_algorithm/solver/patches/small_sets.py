"""Where every selection is a few parcels grown from one place: how such sets score, and a beam search."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..model.limits import ROUNDING
from ..model.model import Model
from ..model.patches import Network
from ..search.incumbent import Incumbent

MOST_PARCELS = 14  # in a selection; with more, a bound rules out too few sets
BEAM = 40  # the sets of each size that go on
TABLE_CELLS = 16_000_000  # parcels x goals, to keep the shares in full
MOST_OFFERS = 50  # of sets at once; more means that few of them keep the other rules
STEP_WORK, OFFER_WORK, CELL_WORK = 3_000_000, 15_000_000, 100  # in multiplications, as measured


class SmallSets:
    """A set's score is at least its value above the baseline, with part of a target counted in part.

    With required goals, it is how many of them the set holds, and it must come to all.
    """

    def __init__(self, incumbent: Incumbent, model: Model, network: Network) -> None:
        model = model.linear
        self.incumbent, self.model, self.network = incumbent, model, network
        self.is_cover = bool(model.required.any())
        self.weight = 1.0 * model.required if self.is_cover else model.reward
        self.charge = np.zeros(len(model)) if self.is_cover else model.charges.each
        self.alone = model.shares.dot(self.weight) - self.charge
        self.richest = np.argsort(-self.alone, kind="stable")
        self.keys = np.random.default_rng(0).integers(
            2**58, size=len(model) + 1
        )  # a set is known by their sum
        self.work = 0.0  # a count of arithmetic, to share effort without a clock

        usage, capacity = model.limits.caps.usage.as_dense, model.limits.caps.capacity
        if model.charges and model.charges.each.min() >= 0:  # a better selection can pay only so much
            most = model.baseline + model.reward.sum()
            usage = np.column_stack([usage, model.charges.each])
            capacity = np.append(capacity, most - incumbent.to_beat + ROUNDING * abs(most))
        self.usage, self.capacity = usage, capacity + ROUNDING * np.abs(capacity)
        fitting = (np.sort(usage, axis=0).cumsum(axis=0) <= self.capacity).sum(axis=0)
        self.most = int(min(model.limits.most_parcels, fitting.min(initial=len(model))))

    @property
    def are_all(self) -> bool:
        """Whether every better selection is small, and grows from one parcel or from the anchors."""
        rules, anchors = self.network.rules, self.network.anchors
        is_one = rules.max_patches == 1 or rules.max_new <= (0 if anchors else 1)
        return is_one and self.model.preference is None and self.most <= MOST_PARCELS

    def to_reach(self) -> float:
        """The least score that is of interest."""
        least = self.weight.sum() if self.is_cover else self.incumbent.to_beat - self.model.baseline
        return least - ROUNDING * (abs(least) + abs(self.model.baseline) * (not self.is_cover))

    def shares(self, parcels: np.ndarray) -> np.ndarray:
        """Parcels x goals, in single precision."""
        self.work += CELL_WORK * len(parcels) * self.model.shares.width / 10
        if len(self.model) * self.model.shares.width > TABLE_CELLS:
            return self.model.shares.take(parcels).dense(np.float32)
        return self._table.take(parcels, axis=0)

    def offer(self, sets: np.ndarray, score: np.ndarray) -> bool:
        """Offer those that may be the best so far. False if there were too many."""
        incumbent, model = self.incumbent, self.model
        good = (score >= self.to_reach()).nonzero()[0]
        gain = (
            model.reward.sum() - model.charges.each[sets[good]].sum(axis=1) if self.is_cover else score[good]
        )
        estimate = model.baseline + gain + ROUNDING * (np.abs(gain) + abs(model.baseline))
        for count, slot in enumerate(np.argsort(-estimate, kind="stable").tolist()):
            if estimate[slot] < incumbent.to_beat:
                break
            if count == MOST_OFFERS:
                return False
            self.work += OFFER_WORK
            incumbent.offer(model.lift(sets[good[slot]]))
        return True

    def scout(self, root: int) -> None:
        """Grow sets from a parcel, keeping the few of each size that score most for what they use."""
        links, weight = self.network.links.neighbours, self.weight.astype(np.float32)
        sets = np.array([[root]])
        held, score = self.shares(sets[0]), self.alone[sets[0]]
        for size in range(1, self.most):
            self.incumbent.clock.check()
            near = links.take(sets.ravel())
            parent, added = near.rows() // size, near.columns
            keys = self.keys[sets].sum(axis=1)[parent] + self.keys[added]
            used = self.usage[sets].sum(axis=1)[parent] + self.usage[added]
            is_next = (sets[parent] != added[:, None]).all(axis=1) & (used <= self.capacity).all(axis=1)
            slots = is_next.nonzero()[0][np.unique(keys[is_next], return_index=True)[1]]
            if not len(slots):
                return
            parent, (edge, added) = parent[slots], np.unique(added[slots], return_inverse=True)
            shares = self.shares(edge)
            self.work += 2 * STEP_WORK + len(sets) * (shares.size + CELL_WORK * len(weight))
            estimate = score[parent] + (((held < 1) * weight) @ shares.T - self.charge[edge])[parent, added]
            if len(self.capacity):
                estimate /= np.sqrt(
                    1 / self.most + (used[slots] / np.maximum(self.capacity, 1e-300)).max(axis=1)
                )
            best = np.argsort(-estimate, kind="stable")[:BEAM]
            sets = np.column_stack([sets[parent[best]], edge[added[best]]])
            held = np.minimum(held[parent[best]] + shares[added[best]], 1)
            score = held @ self.weight - self.charge[sets].sum(axis=1)
            if size == self.most - 1 or len(self.capacity) or self.is_cover:
                leaders = np.argsort(-score, kind="stable")[:2]
                self.offer(sets[leaders], score[leaders] + 1e-6 * np.abs(score[leaders]))

    @cached_property
    def _table(self) -> np.ndarray:
        return self.model.shares.dense(np.float32)
