"""The moves where amounts, neighbours or quotas matter. An improvisation is a dive with noise."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..bounds.relaxation import HUGE
from ..model.credit import FULL
from ..model.graph import nearest
from ..model.sparse import NOTHING, mask
from .exact_parts import best_in_part
from .goal_choice import goals_to_meet, requiring
from .incumbent import Incumbent
from .moves import Moves, Step
from .rounding import Rounding, least, smooth_noise

FIRST_ROUNDS, LATER_ROUNDS = 6, 3  # of the relaxation: around the first dive, and in each iteration
EARLY_ROUNDS, MANY_ENTRIES = 3, 4_000_000  # before the first plan, where so many shares make a round slow
QUICK_DIVE, DIVE, PART_DIVE = 10, 20, 12  # rounds: the first is short, so that there is soon a plan
NOISE, PULL = 0.1, 0.05  # of a parcel's stake: at random, at most; and toward a remembered selection
MERGE_NOISE = 0.025  # likewise
FILLING = 4  # iterations without the pull, so that the memory starts varied
LOOSE_PARCELS, LOOSE_SHARE = 100, 0.25  # freed beside a part, and per parcel in it, to rebalance the targets
WINDOW = 0.12  # of the parcels, on average
LEAST_DOUBT = 1e-3  # so that a window can open anywhere
BRANCH_WORK = 6_000_000
FIRST_BRANCH_SIZE, LEAST_BRANCH_SIZE = 30.0, 10.0  # parcels freed
GROWTH, SHRINKAGE = 1.2, 0.85  # of that size, after branching finishes and after it does not
BRANCHINGS = 4  # per iteration where there are no pairs, and so no windows
FOCUS_GOALS = 3  # at most
OFF_FOCUS = 20  # times less likely to be freed, for a parcel with none of the goals in focus
GOAL_NOISE, GOAL_PULL = 0.2, 0.3  # of the logarithm of a reward: at random, and toward a remembered selection
MARGINS = 0.03, 0.1, 0.3  # on the targets, as the goals are chosen on a sample; tried in turn
LEAST_LOSS = 0.01  # of a parcel's stake, so that chance also orders those that seem free to lose


class LandscapeMoves(Moves):
    stall = 10
    least_gain = 0.05
    _improvised = NOTHING  # the latest
    _branch_size = FIRST_BRANCH_SIZE

    def seeds(self) -> Iterator[Step]:
        incumbent, model = self.incumbent, self.model
        if not model.required.any():
            incumbent.relaxation = self.relaxation
        self.relax(EARLY_ROUNDS if len(model.shares.columns) > MANY_ENTRIES else FIRST_ROUNDS)
        if incumbent.exists and len(model) <= HUGE:
            yield Step("neighbourhood", lambda: self.without(incumbent.best, NOTHING))
        yield Step("relaxation", self.rounded)
        self.relax(FIRST_ROUNDS)
        self.add_cuts()
        self._rounding.reprice()

    def rounded(self) -> np.ndarray:
        """Only pairs make the relaxation spread so thin that it needs a dive."""
        rounding, x = self._rounding, self.relaxation.x
        if len(rounding.pairs):
            return self.model.lift(rounding.dived(x, np.zeros(len(x)), QUICK_DIVE))
        return self.model.lift(rounding.polished(np.flatnonzero(x > 0.5)))

    def improvise(self) -> np.ndarray:
        """Lean toward smooth noise and, at the memory rate, toward a remembered selection."""
        rounding, rng = self._rounding, self.rng
        if self.relax(LATER_ROUNDS):
            rounding.reprice()
        pull = np.zeros(len(self.model))
        is_full = self.incumbent.iteration > FILLING and len(self.memory) > 0
        if is_full and rng.random() < self.memory.settings.memory_rate:
            pull = 2.0 * self._recall_mask() - 1
        if self.relaxation.is_exact:
            self._improvised = rounding.fixed(pull)
        else:
            leaning = PULL * pull + NOISE * rng.random() * smooth_noise(rounding.pairs, self.rng)
            self._improvised = rounding.dived(self.relaxation.x, leaning, DIVE)
        return self.model.lift(self._improvised)

    def improvements(self) -> list[Step]:
        merge, branch = Step("merging", self._merge), Step("neighbourhood", self._branch)
        if len(self._rounding.pairs):
            return [merge, branch, Step("window", self._window)]
        return [merge, *[branch] * BRANCHINGS]

    def without(self, selected: np.ndarray, banned: np.ndarray, is_quick: bool = False) -> np.ndarray:
        model = self.model
        start = model.locate(np.setdiff1d(selected, banned))
        return model.lift(self._rounding.polished(start, model.locate(banned)))

    def losses(self, selected: np.ndarray) -> np.ndarray:
        rounding, model = self._rounding, self.model
        losses = np.zeros(len(self.incumbent.model))
        firmness = rounding.firmness(mask(model.locate(selected), len(model)))
        losses[model.ids] = np.maximum(firmness, 0) + LEAST_LOSS * rounding.stake
        return losses[selected]

    def _merge(self) -> np.ndarray:
        """Dive where a remembered selection and the improvised one disagree, from halfway between them."""
        rounding = self._rounding
        is_in = self._recall_mask()
        is_improvised = mask(self._improvised, len(is_in))
        disputed = is_in != is_improvised
        free = self._with_loose(disputed | (rounding.pairs.shared_with(disputed) > 0), is_in)
        leaning = MERGE_NOISE * smooth_noise(rounding.pairs, self.rng)
        return self.model.lift(rounding.dived(0.5 * is_in + 0.5 * is_improvised, leaning, PART_DIVE, free))

    def _window(self) -> np.ndarray:
        """Dive again in a piece of the map where the relaxation or the memory disagrees."""
        rounding, rng, x = self._rounding, self.rng, self.relaxation.x
        is_in = self._recall_mask()
        doubt = np.abs(is_in - x) + np.abs(is_in - self.memory.share_of(self.model)) + LEAST_DOUBT
        centre = rng.choice(len(is_in), 1, p=doubt / doubt.sum())
        window = nearest(rounding.pairs.neighbours, centre, WINDOW * len(is_in) * rng.uniform(0.5, 1.5))
        leaning = window * NOISE * rng.random() * smooth_noise(rounding.pairs, self.rng)
        free = self._with_loose(window, is_in)
        return self.model.lift(rounding.dived(np.where(window, x, is_in), leaning, PART_DIVE, free))

    def _branch(self) -> np.ndarray:
        """Branch on a few dozen parcels that are cheap to flip, which meets the targets closely."""
        model, rng, size = self.model, self.rng, int(self._branch_size)
        selected = self.recall()
        loss = np.maximum(self._rounding.firmness(mask(selected, len(model))), 0)
        loss += loss[least(loss, size)].max() / 2 + 1e-6 * self._rounding.stake.mean()
        if model.shares.width > FOCUS_GOALS and rng.random() < 0.5:
            is_in_focus = mask(rng.integers(model.shares.width, size=FOCUS_GOALS), model.shares.width)
            loss *= np.where(model.shares.dot(1.0 * is_in_focus) > 0, 1, OFF_FOCUS)
        part = model.around(selected, least(loss * np.sqrt(rng.exponential(size=len(loss))), size))
        value = model.value(selected)
        best, finished = best_in_part(self.incumbent, part, model.lift(selected), value, BRANCH_WORK)
        self._branch_size *= GROWTH if finished else SHRINKAGE
        self._branch_size = max(min(self._branch_size, len(model)), LEAST_BRANCH_SIZE)
        return best

    def _recall_mask(self) -> np.ndarray:
        return mask(self.recall(), len(self.model))

    def _with_loose(self, is_free: np.ndarray, is_in: np.ndarray) -> np.ndarray:
        loose = least(self._rounding.firmness(is_in), LOOSE_PARCELS + int(LOOSE_SHARE * is_free.sum()))
        return np.flatnonzero(is_free | mask(loose, len(is_free)))

    @cached_property
    def _rounding(self) -> Rounding:
        return Rounding(self.incumbent, self.relaxation)


class GoalMoves(LandscapeMoves):
    """For all-or-nothing goals that each take very many parcels: choose the goals, then the parcels."""

    def rounded(self) -> np.ndarray:
        for margin in MARGINS:
            selected = self._meeting(np.ones(self.model.shares.width), margin)
            if self.incumbent.model.limits.allow(selected):
                break
        return selected

    def improvise(self) -> np.ndarray:
        if self.relax(LATER_ROUNDS):
            self._rounding.reprice()
        leaning = GOAL_NOISE * self.rng.normal(size=self.model.shares.width)
        if len(self.memory) and self.rng.random() < self.memory.settings.memory_rate:
            leaning += GOAL_PULL * (self.model.held(self.recall()) >= FULL)
        return self._meeting(np.exp(leaning), MARGINS[0] * self.rng.random())

    def improvements(self) -> list[Step]:
        return []

    def _meeting(self, appeal: np.ndarray, margin: float) -> np.ndarray:
        model, clock = self.model, self.incumbent.clock
        variant = requiring(model, goals_to_meet(model, appeal, margin, self.rng, clock))
        if not variant.shares.width:
            return model.fixed
        moves = LandscapeMoves(Incumbent(variant, self.rng, clock), variant, self.memory)
        moves.relax(FIRST_ROUNDS)
        return moves.rounded()
