"""Improve a selection by freeing a few dozen of its parcels, and solving that part again."""

from __future__ import annotations

import itertools

import numpy as np

from ..bounds.branching import Tree, can_branch
from ..methods.interchange import PATIENCE, polish
from ..model.model import Model
from ..model.presolve import presolve
from .incumbent import Search

OUTSIDERS = 5  # parcels that may come in, for each one freed
SWAP_SIZE, SWAP_PATIENCE = 30, 60
BRANCH_WORK = 6_000_000
RULES = ("disputed", "marginal", "related", "merged")
WAYS = list(itertools.product(RULES, [False, True]))  # a rule, and whether branching solves the part
MERGE_ODDS = 3  # against another way of equal promise


class Neighbourhoods:
    """Four rules choose the part, and swaps or branching solve it. What has worked lately is tried most."""

    def __init__(self, search: Search, model: Model, x: np.ndarray, margin: np.ndarray) -> None:
        """x, margin: what the relaxation says of each parcel of the model."""
        self._search, self._model, self._x, self._margin = search, model, x, margin
        self._promise = np.ones(len(WAYS))
        self._sizes = np.array([10.0 if by_branching else SWAP_SIZE for _, by_branching in WAYS])

    def improve(self, selected: np.ndarray, others: list[np.ndarray], votes: np.ndarray) -> np.ndarray:
        """A selection at least as good.

        others: selections from the harmony memory to merge it with. votes: each parcel's share of the memory.
        """
        search, model = self._search, self._model
        odds = self._promise * [MERGE_ODDS * bool(others) if rule == "merged" else 1 for rule, _ in WAYS]
        way = search.rng.choice(len(WAYS), p=odds / odds.sum())
        rule, by_branching = WAYS[way]
        if rule == "merged":
            part = undecided(model, [selected, *others[: 1 if by_branching else 2]])
        else:
            part = self._part(rule, selected, votes, int(self._sizes[way]))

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
        selected = model.locate(best)
        return polish(search, model, selected, PATIENCE) if value > before else selected

    def _part(self, rule: str, selected: np.ndarray, votes: np.ndarray, size: int) -> Model:
        """In the rule's order, free `size` selected parcels and admit the first outsiders that help."""
        model = self._model
        is_in = np.zeros(len(model), bool)
        is_in[selected] = True
        chances = {"disputed": self._disputed, "marginal": self._marginal, "related": self._related}[rule]
        order = np.argsort(-chances(is_in, votes) - self._search.rng.gumbel(size=len(model)), kind="stable")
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


def undecided(model: Model, selections: list[np.ndarray]) -> Model:
    """The choice among the parcels that some of the selections hold, once those that all hold are taken."""
    holders = np.bincount(np.concatenate(selections))
    in_all = holders == len(selections)
    return model.restrict(np.flatnonzero((holders > 0) & ~in_all), np.flatnonzero(in_all))
