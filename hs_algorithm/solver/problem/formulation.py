"""From the planner's words to the model, and from its selections back to parcels."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..model.charges import Charges, Pairs
from ..model.credit import ALL_OR_NOTHING, EXPECTED, PROPORTIONAL, Joint
from ..model.limits import Limits
from ..model.model import Model, scaled_to
from ..model.patches import PatchRules, patch_numbers
from ..model.sparse import NOTHING, Sparse
from .goals import TARGET_TOLERANCE, Credit
from .problem import Problem
from .result import Selection, selection_of
from .rules import Constraints, Rule


class Formulation:
    """The model holds only what is open: the free parcels, and the goals that the locks leave short.

    A model's value is the planner's, times the sign of the aim.
    """

    def __init__(self, problem: Problem, rng: np.random.Generator, free: np.ndarray | None = None) -> None:
        """free: the positions of the model's parcels. By default, those that a selection could add."""
        self.problem = problem
        self._locked = np.flatnonzero(problem.choices.is_fixed)
        self.positions = self._free_parcels(rng) if free is None else free
        goals = problem.goals
        needed, reward, offset = self._credit()
        is_open = (needed > 0) & (goals.required | (reward > 0))
        self.goals = np.flatnonzero(is_open)  # of the model's goals, among the problem's
        amounts = goals.amounts.take(self.positions).keep_columns(is_open)
        needed = needed[is_open]
        credit = {Credit.LINEAR: PROPORTIONAL, Credit.CHANCE: EXPECTED}.get(goals.credit, ALL_OR_NOTHING)
        is_stepwise = goals.required[is_open] | (not credit.is_partial)
        shares = scaled_to(amounts, np.where(is_stepwise, rounded_up(amounts, needed), needed))
        if goals.credit is Credit.JOINT:
            credit = Joint(goals.species)
        elif shares.values is None:
            credit = ALL_OR_NOTHING
        credit, reward = credit.among(is_open, reward)
        limits, patches = self.constraints(problem.rules)
        self.model = Model(
            shares,
            reward,
            required=goals.required[is_open],
            credit=credit,
            charges=self._charges(),
            limits=limits,
            cost=problem.choices.cost[self.positions],
            ids=np.arange(len(self.positions)),
            offset=offset,
            patches=patches,
            groups=problem.choices.groups and problem.choices.groups.take(self.positions),
        )

    def baseline(self, model: Model) -> float:
        """The merit of the plan that adds nothing to the locks, from which an allowance counts."""
        return model.merit(self.rows(self.problem.choices.cheapest))

    def constraints(self, rules: Iterable[Rule]) -> tuple[Limits, PatchRules | None]:
        constraints = Constraints(self.problem.choices.is_fixed, self.positions)
        for rule in rules:
            rule.apply(constraints)
        on_patches = constraints.on_patches
        return constraints.limits(), replace(self._patches, **on_patches) if on_patches else None

    def rows(self, mask: np.ndarray) -> np.ndarray:
        """The selection in the model, for a mask of the problem's choices."""
        return np.flatnonzero(mask[self.positions])

    def selection(self, selected: np.ndarray) -> Selection:
        mask = self.problem.choices.is_fixed.copy()
        mask[self.positions[selected]] = True
        return selection_of(self.problem, mask)

    def restricted(self, charges: Charges) -> Charges:
        """In the model, from charges by the problem's parcels."""
        return charges.restrict(self.positions, self._locked)

    def _free_parcels(self, rng: np.random.Generator) -> np.ndarray:
        problem = self.problem
        if problem.zones:
            return np.flatnonzero(problem.choices.is_free)
        parcels_left, money_left = problem.limits_left()
        free = np.flatnonzero(~problem.is_locked_in & ~problem.is_locked_out & (problem.cost <= money_left))
        if parcels_left < 1:
            return NOTHING
        # Shuffled, so that ties fall by the seed. Pairs are far quicker to read in the order of the map.
        return free if problem.boundary_weight or problem.prefer == "compact" else rng.permutation(free)

    def _credit(self) -> tuple[np.ndarray, np.ndarray, float]:
        """Per goal, the amount still needed and the reward for it; and the value that the locks earn."""
        goals = self.problem.goals
        held = goals.held(self.problem.choices.is_fixed)
        earned = goals.earned(held)
        to_meet = ((goals.earned(goals.available) > 0) & ~goals.met(held)) * (goals.enough - held)
        reward = goals.reward * ~goals.required
        if goals.credit is Credit.LINEAR:
            reward = reward * goals.lacking(held)
            return np.where(goals.required, to_meet, goals.target - held), reward, -math.fsum(reward.tolist())
        offset = math.fsum((reward * earned).tolist())
        if goals.credit is Credit.CHANCE:  # what is held lowers the reward, and not what is needed for it
            return (to_meet > 0) * goals.target, reward * (1 - earned), offset
        return to_meet, reward, offset

    def _charges(self) -> Charges:
        problem = self.problem
        paid = problem.choices.cost * problem.aim.requires_all
        if problem.boundary is not None and problem.boundary_weight:
            return self.restricted(problem.boundary.added_to(paid, problem.boundary_weight))
        return self.restricted(Charges.linear(paid))

    @cached_property
    def _patches(self) -> PatchRules:
        """With no limit yet. Each patch of locked-in parcels is one node."""
        problem = self.problem
        contacts = problem.contacts or Pairs.none(len(problem.parcels))
        free = len(self.positions)
        reserve = patch_numbers(contacts, self._locked)
        count = free + int(reserve.max(initial=-1)) + 1
        node = np.full(len(problem.parcels), -1)
        node[self.positions] = np.arange(free)
        node[self._locked] = free + reserve
        first = node[contacts.first]
        second = node[contacts.second]
        is_link = (first >= 0) & (second >= 0) & (first != second)
        return PatchRules(
            Pairs.merged(first[is_link], second[is_link], contacts.price[is_link], count),
            np.bincount(node[node >= 0], problem.area[node >= 0], count).astype(float),
            np.arange(free, count),
        )


def rounded_up(amounts: Sparse, needed: np.ndarray) -> np.ndarray:
    """Whole amounts meet a target of 2.5 only at 3, and saying so tightens the bound."""
    is_whole = np.ones(len(needed), bool)
    if amounts.values is not None:
        is_whole[amounts.columns[amounts.values % 1 > 0]] = False
    return np.where(is_whole, np.maximum(needed, np.ceil(needed) * (1 - TARGET_TOLERANCE)), needed)
