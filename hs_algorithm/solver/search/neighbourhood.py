"""Improve a selection by freeing a few dozen of its parcels, and solving that part again."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import numpy as np

from ..bounds.branching import can_branch
from ..bounds.relaxation import Relaxation
from ..model.model import Model
from ..model.presolve import presolve
from ..model.sparse import mask
from .exact_parts import best_in_part
from .incumbent import Incumbent
from .swap_walk import swap_walk


class Branching(NamedTuple):
    """How a part is solved by branching."""

    first_size: float  # parcels freed; more after it finishes, and fewer after it doesn't
    outsiders: int  # parcels that may come in, for each one freed
    work: int
    odds: float  # against swaps of equal promise
    for_proof: bool


ROUGH = Branching(10, 5, 6_000_000, 1, False)  # takes about as long as the swaps
PRECISE = Branching(25, 2, 40_000_000, 2, True)  # exact duals and cuts meet amounts more closely than swaps
SWAP_OUTSIDERS = 5
EXTRA_OUTSIDERS = 10  # so that freeing two or three still leaves a choice
SWAP_SIZE, SWAP_PATIENCE = 30, 60  # parcels freed for swaps, and the swaps without a gain that end them
GROWTH, SHRINKAGE = 1.3, 0.8  # of the parcels freed for branching
RULES = ("disputed", "marginal", "related", "merged")
WAYS = list(itertools.product(RULES, [False, True]))  # a rule, and whether branching solves the part
MERGE_ODDS = 3  # against another way of equal promise
FADING, SUCCESS, FAILURE = 0.8, 0.6, 0.02  # a way's promise fades with each use, and one of these is added
DISPUTE_FOCUS, FOCUS = 1.5, 2  # powers of a parcel's claim to be in the part; higher leaves less to chance
LEAST_CLAIM = 0.01  # so that any parcel can be drawn
RELATION_STEPS = 4  # from a parcel to its goal's other parcels, and on
SCARCITY_POWER = 3  # a goal with twice the holders ties them together an eighth as much
KEPT_DISPUTE = 0.3  # related parcels that are selected are freed nearly whatever the dispute about them


def needs_precision(relaxation: Relaxation) -> bool:
    return relaxation.is_exact and bool(relaxation.model.required.any())


class Neighbourhoods:
    """Four rules choose the part, and swaps or branching solve it. What has worked lately is tried most."""

    def __init__(self, incumbent: Incumbent, model: Model, relaxation: Relaxation) -> None:
        self._incumbent = incumbent
        self._model = model
        self._x = relaxation.share_of(model)
        self._margin = relaxation.margin_of(model)
        self._branching = branching = PRECISE if needs_precision(relaxation) else ROUGH
        self._promise = np.ones(len(WAYS))
        self._sizes = np.array(
            [branching.first_size if by_branching else SWAP_SIZE for _, by_branching in WAYS], float
        )

    def improve(self, selected: np.ndarray, others: list[np.ndarray], votes: np.ndarray) -> np.ndarray:
        """A selection at least as good, of the whole model.

        others: selections from the harmony memory to merge it with. votes: each parcel's share of the memory.
        """
        incumbent, model = self._incumbent, self._model
        odds = self._promise * [MERGE_ODDS * bool(others) if rule == "merged" else 1 for rule, _ in WAYS]
        odds *= [self._branching.odds if by_branching else 1 for _, by_branching in WAYS]
        way = incumbent.rng.choice(len(WAYS), p=odds / odds.sum())
        rule, by_branching = WAYS[way]
        if rule == "merged":
            part = undecided(model, [selected, *others[: 1 if by_branching else 2]])
        else:
            outsiders = self._branching.outsiders if by_branching else SWAP_OUTSIDERS
            part = self._part(rule, selected, votes, int(self._sizes[way]), outsiders)

        start, before = model.lift(selected), model.value(selected)
        if by_branching and can_branch(part):
            work, for_proof = self._branching.work, self._branching.for_proof
            best, finished = best_in_part(incumbent, part, start, before, work, for_proof)
            size = self._sizes[way] * (GROWTH if finished else SHRINKAGE)
            self._sizes[way] = np.clip(size, 2, len(selected) + 2)
        else:
            best = part.lift(swap_walk(incumbent, part, part.locate(start), SWAP_PATIENCE))
        best, value = incumbent.judge(best)
        self._promise[way] = FADING * self._promise[way] + (SUCCESS if value > before else FAILURE)
        if value > before:
            return model.lift(swap_walk(incumbent, model, model.locate(best)))
        return best if value == before else start

    def _part(self, rule: str, selected: np.ndarray, votes: np.ndarray, size: int, outsiders: int) -> Model:
        """In the rule's order, free `size` selected parcels and admit the first outsiders that help."""
        model = self._model
        is_in = mask(selected, len(model))
        chances = {"disputed": self._disputed, "marginal": self._marginal, "related": self._related}[rule]
        order = np.argsort(
            -chances(is_in, votes) - self._incumbent.rng.gumbel(size=len(model)), kind="stable"
        )
        freed, kept = np.split(order[is_in[order]], [size])
        part = model.restrict(np.append(freed, order[~is_in[order]]), kept)
        part = part.restrict(np.arange(min(len(part), EXTRA_OUTSIDERS + (1 + outsiders) * size)))
        return presolve(part, self._incumbent.clock)

    # Each rule gives every parcel the logarithm of its chance to be in the part.

    def _disputed(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Where the memory and the relaxation disagree with the selection."""
        return DISPUTE_FOCUS * np.log(np.abs(is_in - (votes + self._x) / 2) + LEAST_CLAIM)

    def _marginal(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Where a change costs the bound least."""
        price = np.maximum(np.where(is_in, self._margin, -self._margin), 0)
        usual = np.sort(price)[min(2 * SWAP_SIZE, len(price) - 1)]
        return -FOCUS * np.log(price + usual / 2 + 1e-9 * price.max() + 1e-100)

    def _related(self, is_in: np.ndarray, votes: np.ndarray) -> np.ndarray:
        """Around one disputed parcel, by way of the scarce goals that parcels share."""
        shares, disputed = self._model.shares, self._disputed(is_in, votes)
        presence = (is_in + votes + self._x) / 3 + LEAST_CLAIM
        scarcity = 1 / np.maximum(shares.column_sums(presence), 1) ** SCARCITY_POWER
        nearness = np.zeros(len(is_in))
        nearness[(disputed + self._incumbent.rng.gumbel(size=len(is_in))).argmax()] = 1
        for _ in range(RELATION_STEPS):
            reached = shares.dot(scarcity * shares.column_sums(nearness * presence))
            nearness += reached / max(reached.max(), 1e-100)
        return FOCUS * np.log(nearness + LEAST_CLAIM**2) + np.where(is_in, KEPT_DISPUTE, 1) * disputed


def undecided(model: Model, selections: list[np.ndarray]) -> Model:
    """The choice among the parcels that some of the selections hold, once those that all hold are taken."""
    holders = np.bincount(np.concatenate(selections))
    in_all = holders == len(selections)
    return model.restrict(np.flatnonzero((holders > 0) & ~in_all), np.flatnonzero(in_all))
