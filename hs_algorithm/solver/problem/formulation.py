"""From the planner's words to the model, and from its selections back to parcels."""

from __future__ import annotations

import math

import numpy as np

from ..model.charges import Charges, Pairs
from ..model.limits import Limits
from ..model.model import Model, scaled_to
from ..model.patches import PatchRules, patch_numbers
from ..model.sparse import NOTHING, Sparse
from .problem import TARGET_TOLERANCE, Problem
from .result import Selection, selection_of

AREA_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 makes a patch of 0.8


class Formulation:
    """The model holds only what is open: the free parcels, and the species that the locks leave short.

    A model's value is the planner's, times the sign of the aim.
    """

    def __init__(self, problem: Problem, rng: np.random.Generator) -> None:
        self.problem = problem
        self._locked = np.flatnonzero(problem.is_locked_in)
        self.positions = self._free_parcels(rng)  # of the model's parcels, in the problem
        self.limit_names: list[str] = []
        self.limit_offsets: list[float] = []  # what the locked-in parcels use of each limit
        held = problem.held(problem.is_locked_in)
        needed, reward, offset = self._credit(held)
        is_open = (needed > 0) & (problem.aim.requires_all | (reward > 0))
        self.species = np.flatnonzero(is_open)  # of the model's species, in the problem
        amounts, needed = problem.holdings.take(self.positions).keep_columns(is_open), needed[is_open]
        shares = scaled_to(amounts, needed if problem.aim.credits_progress else _rounded_up(amounts, needed))
        self.model = Model(
            shares,
            reward[is_open],
            required=np.full(shares.width, problem.aim.requires_all),
            linear=problem.aim.credits_progress and shares.values is not None,
            charges=self._charges(),
            limits=self._limits(),
            cost=problem.cost[self.positions],
            ids=np.arange(len(self.positions)),
            offset=offset,
            patches=self._patch_rules(),
        )

    def rows(self, mask: np.ndarray) -> np.ndarray:
        """The selection in the model, for a mask of the problem's parcels."""
        return np.flatnonzero(mask[self.positions])

    def selection(self, selected: np.ndarray) -> Selection:
        mask = self.problem.is_locked_in.copy()
        mask[self.positions[selected]] = True
        return selection_of(self.problem, mask)

    def preferred(self) -> Charges | None:
        """What the preference minimises: the boundary, or the changes."""
        problem = self.problem
        charges = problem.boundary if problem.prefer == "compact" else None
        if problem.prefer == "previous" and problem.is_previous is not None:
            charges = Charges.linear(
                np.where(problem.is_previous, -1.0, 1.0), float(problem.is_previous.sum())
            )
        return None if charges is None else charges.restrict(self.positions, self._locked)

    def _free_parcels(self, rng: np.random.Generator) -> np.ndarray:
        problem = self.problem
        parcels_left, money_left = problem.limits_left()
        free = np.flatnonzero(~problem.is_locked_in & ~problem.is_locked_out & (problem.cost <= money_left))
        if parcels_left < 1:
            return NOTHING
        # Shuffled, so that ties fall by the seed. Pairs are far quicker to read in the order of the map.
        return free if problem.boundary_weight or problem.prefer == "compact" else rng.permutation(free)

    def _credit(self, held: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
        """Per species, the amount still needed and the reward for it; and the value that the locks earn."""
        problem, aim = self.problem, self.problem.aim
        if aim.credits_progress:
            reward = problem.weight * problem.lacking(held)
            return problem.target - held, reward, -math.fsum(reward.tolist())
        covered = problem.covered(held)
        is_open = problem.covered(problem.available) & ~covered
        reward = problem.weight * (not aim.requires_all)
        needed = is_open * (problem.target * (1 - TARGET_TOLERANCE) - held)
        return needed, reward, math.fsum(reward[covered].tolist())

    def _charges(self) -> Charges:
        problem = self.problem
        charges = Charges.linear(problem.cost * problem.aim.requires_all)
        if problem.boundary is not None and problem.boundary_weight:
            charges = charges.plus(problem.boundary, problem.boundary_weight)
        return charges.restrict(self.positions, self._locked)

    def _limits(self) -> Limits:
        problem, limits = self.problem, Limits.none(len(self.positions))
        parcels_left, money_left = problem.limits_left()
        cost, ones = problem.cost[self.positions], np.ones(len(self.positions))
        if problem.max_parcels is not None:
            limits = limits.plus(ones, upper=parcels_left)
            self._name_limit(
                f"the limit of {problem.max_parcels:,} parcels", problem.max_parcels - parcels_left
            )
        if problem.budget is not None:
            is_count = len(cost) and cost.min() == cost.max() > 0  # whole parcels give a tighter bound
            limits = (
                limits.plus(ones, upper=money_left // cost[0])
                if is_count
                else limits.plus(cost, upper=money_left)
            )
            self._name_limit(
                f"the budget of {problem.budget:,.15g}", math.nan if is_count else problem.budget - money_left
            )
        if not problem.quotas:
            return limits
        lower, upper = np.array([quota.sides for quota in problem.quotas]).T
        quotas = Limits(problem.quota_amounts, lower, upper)
        for quota, used in zip(problem.quotas, quotas.used(self._locked).tolist()):
            self._name_limit(f"the quota {quota}", used)
        quotas = quotas.after(self._locked).take(self.positions)
        return Limits(
            limits.usage.beside(quotas.usage),
            np.append(limits.lower, quotas.lower),
            np.append(limits.upper, quotas.upper),
        )

    def _name_limit(self, name: str, offset: float) -> None:
        self.limit_names.append(name)
        self.limit_offsets.append(offset)

    def _patch_rules(self) -> PatchRules | None:
        problem, contacts = self.problem, self.problem.contacts
        if contacts is None or not problem.has_patch_rules:
            return None
        free, reserve = len(self.positions), patch_numbers(contacts, self._locked)
        count = free + int(reserve.max(initial=-1)) + 1
        node = np.full(len(problem.parcels), -1)
        node[self.positions], node[self._locked] = np.arange(free), free + reserve
        first, second = node[contacts.first], node[contacts.second]
        is_link = (first >= 0) & (second >= 0) & (first != second)
        return PatchRules(
            Pairs.merged(first[is_link], second[is_link], contacts.price[is_link], count),
            np.bincount(node[node >= 0], problem.area[node >= 0], count).astype(float),
            np.arange(free, count),
            math.inf if problem.max_patches is None else problem.max_patches,
            math.inf if problem.max_new_patches is None else problem.max_new_patches,
            (problem.min_patch_size or 0.0) * (1 - AREA_TOLERANCE),
        )


def _rounded_up(amounts: Sparse, needed: np.ndarray) -> np.ndarray:
    """Whole amounts meet a target of 2.5 only at 3, and saying so tightens the bound."""
    is_whole = np.ones(len(needed), bool)
    if amounts.values is not None:
        is_whole[amounts.columns[amounts.values % 1 > 0]] = False
    return np.where(is_whole, np.maximum(needed, np.ceil(needed) * (1 - TARGET_TOLERANCE)), needed)
