"""Improve a selection by freeing a few dozen of its parcels, and solving that part again."""

from __future__ import annotations

import itertools

import numpy as np

from .branching import Tree, can_branch
from .interchange import polish
from .model import Model
from .presolve import presolve
from .search import Search

OUTSIDERS = 5  # parcels that may come in, for each one freed
SWAP_SIZE, SWAP_PATIENCE = 30, 60
BRANCH_WORK = 6_000_000


class Neighbourhoods:
    """Three rules choose the part, and swaps or branching solve it. What has worked lately is tried most."""

    def __init__(self, search: Search, model: Model, x: np.ndarray, margin: np.ndarray) -> None:
        """x, margin: what the relaxation says of each parcel of the model."""
        self._search, self._model, self._x, self._margin = search, model, x, margin
        self._ways = list(itertools.product([self._disputed, self._marginal, self._related], [False, True]))
        self._promise = np.ones(len(self._ways))
        self._sizes = np.array([10.0 if by_branching else SWAP_SIZE for _, by_branching in self._ways])

    def improve(self, selected: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """A selection at least as good. `votes` is each parcel's share of the harmony memory."""
        search, model = self._search, self._model
        way = search.rng.choice(len(self._ways), p=self._promise / self._promise.sum())
        rule, by_branching = self._ways[way]
        is_in = np.zeros(len(model), bool)
        is_in[selected] = True
        order = np.argsort(-rule(is_in, votes) - search.rng.gumbel(size=len(model)), kind="stable")
        part = self._part(is_in, order, int(self._sizes[way]))

        best = model.lift(selected)
        value = before = model.value(selected)

        def found(lifted: np.ndarray) -> None:
            nonlocal best, value
            worth = search.offer(lifted)
            if worth >= value:
                best, value = lifted, worth

        if by_branching and can_branch(part):
            tree = Tree(part, lambda: value + search.steps.least(value), found, best, search.clock)
            tree.advance_to(BRANCH_WORK)
            self._sizes[way] = np.clip(
                self._sizes[way] * (1.3 if tree.finished else 0.8), 2, len(selected) + 2
            )
        else:
            found(part.lift(polish(search, part, part.locate(best), SWAP_PATIENCE)))
        self._promise[way] = 0.8 * self._promise[way] + (0.6 if value > before else 0.02)
        return model.locate(best)

    def _part(self, is_in: np.ndarray, order: np.ndarray, size: int) -> Model:
        """In this order, free the first `size` selected parcels and admit the first outsiders that help."""
        model = self._model
        freed, kept = np.split(order[is_in[order]], [size])
        part = model.restrict(np.append(freed, order[~is_in[order]]), kept)
        part = part.restrict(np.arange(min(len(part), 10 + (1 + OUTSIDERS) * size)))
        return presolve(part, self._search.clock)

    # Each rule gives every parcel the logarithm of its chance to be in the part.

    def _disputed(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Where the memory and the relaxation disagree with the selection."""
        return 1.5 * np.log(np.abs(is_in - (votes + self._x) / 2) + 0.01)

    def _marginal(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Where a change costs the bound least."""
        price = np.maximum(np.where(is_in, self._margin, -self._margin), 0)
        usual = np.sort(price)[min(2 * SWAP_SIZE, len(price) - 1)]
        return -2 * np.log(price + usual / 2 + 1e-9 * price.max() + 1e-100)

    def _related(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Around one disputed parcel, by way of the scarce species that parcels share."""
        shares, disputed = self._model.shares, self._disputed(is_in, votes)
        presence = (is_in + votes + self._x) / 3 + 0.01
        scarcity = 1 / np.maximum(shares.column_sums(presence), 1) ** 3
        nearness = np.zeros(len(is_in))
        nearness[(disputed + self._search.rng.gumbel(size=len(is_in))).argmax()] = 1
        for _ in range(4):
            reached = shares.dot(scarcity * shares.column_sums(nearness * presence))
            nearness += reached / max(reached.max(), 1e-100)
        return 2 * np.log(nearness + 1e-4) + np.where(is_in, 0.3, 1) * disputed
