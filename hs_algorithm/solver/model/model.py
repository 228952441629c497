"""Every question that the solver answers, as plain arrays:

    maximise    sum over goals of reward * credit(held)  -  charges(x)
    subject to  the required goals covered;  the limits;  the patch rules

A goal is a target for some amount that parcels hold. It may stand for a species, or for anything else.
With zones, a column is a parcel in a zone, and one column of each group must be taken.
With a preference, that sum is the merit. It must reach a floor, and other charges are minimised instead.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from .charges import Charges, RunningTotal
from .credit import FULL, PROPORTIONAL, Credit, Joint
from .groups import Groups
from .limits import ROUNDING, Limits, Sides
from .patches import Network, PatchRules
from .pieces import Pieces
from .sparse import NOTHING, Sparse, mask
from .tangents import Tangents

FINE_SHARE = 1e-3  # of a target, in a usual parcel
TANGENT_STEPS, TANGENT_ENTRIES = 30, 10_000_000  # at most, and in all, to choose the levels of a bound
STRIP_FAILURES = 1_000  # parcels that a goal turns out to need, before the rest are sifted again all at once


@dataclass(frozen=True, eq=False)
class Preference:
    charges: Charges
    floor: float  # the least merit allowed


@dataclass(frozen=True, eq=False)
class Model:
    """A selection is an array of row numbers.

    A model made by `restrict` is part of a whole one: `lift` carries its selections back, and its
    values are those of the lifted selections.
    """

    shares: Sparse  # parcels x goals: the part of the goal's target that the parcel supplies
    reward: np.ndarray  # per goal; 0 for one that is required
    required: np.ndarray
    credit: Credit
    charges: Charges
    limits: Limits
    cost: np.ndarray  # breaks ties between selections of one value
    ids: np.ndarray  # each parcel's row in the whole model
    fixed: np.ndarray = field(default_factory=lambda: NOTHING)  # rows of the whole model, always selected
    offset: float = 0.0  # the reward that is already earned; -inf if no selection is feasible
    preference: Preference | None = None
    patches: PatchRules | None = None
    groups: Groups | None = None

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def by_presence(self) -> bool:
        """Whether any one occurrence meets its goal."""
        return self.shares.values is None

    @cached_property
    def is_stepwise(self) -> bool:
        """Whether a selection can hold part of a target and earn nothing for it."""
        is_graded = not self.by_presence or isinstance(self.credit, Joint)
        return is_graded and not self.credit.is_partial and bool(self.reward.any())

    @property
    def is_curved(self) -> bool:
        return self.credit.is_curved and not self.by_presence

    @property
    def linear(self) -> Model:
        """For bounds: one in which no selection has less merit, and no goal earns more than its shares."""
        return self._under_tangents if self.is_curved else self

    def tangents(self, x: np.ndarray) -> Tangents:
        return Tangents(self.shares, self.reward, self.charges.each, self.limits.sides, x)

    @cached_property
    def _under_tangents(self) -> Model:
        shares = self.shares
        tangents = self.tangents(np.ones(len(self)))
        for _ in range(min(TANGENT_ENTRIES // len(shares.columns), TANGENT_STEPS)):
            tangents.advance()
        # At a level of 0 the bound is the plain cover, which is exact for a goal whose chances are all 1.
        is_uncertain = np.bincount(shares.columns, shares.entries() < 1, shares.width) > 0
        constant, terms = tangents.at(tangents.level * is_uncertain)
        rest = np.maximum(1 - constant, ROUNDING)
        return replace(
            self,
            shares=replace(shares, values=np.minimum(terms / rest[shares.columns], 1)),
            reward=self.reward * rest,
            credit=PROPORTIONAL,
            offset=self.offset + float(self.reward @ constant),
        )

    @cached_property
    def is_fine_grained(self) -> bool:
        """Whether it takes a great many parcels to meet a usual goal."""
        return self.shares.values is not None and bool(self.shares.values.mean() < FINE_SHARE)

    @cached_property
    def is_covering(self) -> bool:
        """Whether a parcel is wanted for its goals alone, and the less it pays and uses, the better."""
        is_plain = self.preference is None and self.patches is None and not len(self.charges.pairs)
        return is_plain and self.limits.favour_fewer and not self.has_other_use.any()

    @cached_property
    def has_other_use(self) -> np.ndarray:
        """True for a parcel that may be wanted for no goal: for a gap, a link, a quota or its group."""
        useful = self.charges.may_fall() | (self.patches is not None or self.groups is not None)
        if self.preference is not None:
            useful |= self.preference.charges.may_fall()
        return useful if self.limits.favour_fewer else useful | self.limits.helped_by()

    @cached_property
    def hard_rows(self) -> Sides:
        """The required goals, then the sides of the limits."""
        supply, need = self.limits.sides
        goals = np.full(int(self.required.sum()), FULL)
        return Sides(
            self.shares.keep_columns(self.required).beside(supply), np.append(goals, need - ROUNDING)
        )

    @property
    def minimised(self) -> Charges:
        """The charges that count in the value."""
        return self.charges if self.preference is None else self.preference.charges

    @property
    def rewarded(self) -> np.ndarray:
        """The rewards that count in the value."""
        return self.reward if self.preference is None else np.zeros(len(self.reward))

    @property
    def baseline(self) -> float:
        """The value of selecting nothing more, if that were allowed."""
        return self.offset - self.charges.base if self.preference is None else -self.preference.charges.base

    def held(self, selected: np.ndarray) -> np.ndarray:
        return self.shares.take(selected).column_sums()

    def merit(self, selected: np.ndarray, held: np.ndarray | None = None) -> float:
        """Rewards less charges, whether or not the selection is allowed."""
        earned = self.reward * self.credit(self.held(selected) if held is None else held)
        return self.offset + math.fsum(earned.tolist()) - self.charges.total(selected)

    def value(self, selected: np.ndarray, held: np.ndarray | None = None) -> float:
        """What is maximised; -inf for a selection that breaks a rule."""
        if self.groups is not None and not self.groups.has_one_each(selected):
            return -math.inf
        held = self.held(selected) if held is None else held
        if (held[self.required] < FULL).any() or not self.limits.allow(selected):
            return -math.inf
        merit = self.merit(selected, held)
        if self.preference is not None and merit < self.preference.floor:
            return -math.inf
        if self.patches is not None and not self.patches.allow(self.lift(selected)):
            return -math.inf
        return merit if self.preference is None else -self.preference.charges.total(selected)

    def upper_values(self, masks: np.ndarray, held: np.ndarray) -> np.ndarray:
        """For many selections at once, a figure that `value` does not exceed, and seldom falls short of."""
        held = held + ROUNDING
        merit = self.offset + self.credit(held) @ self.reward - self.charges.totals(masks)
        merit += ROUNDING * (self.reward.sum() + masks @ self.charges.sizes + abs(self.charges.base))
        supply, need = self.limits.sides
        is_allowed = (held[:, self.required] >= FULL).all(axis=1)
        is_allowed &= (masks @ supply.as_dense >= need - ROUNDING * len(self)).all(axis=1)
        if self.preference is None:
            return np.where(is_allowed, merit, -math.inf)
        charges = self.preference.charges
        values = ROUNDING * (masks @ charges.sizes + abs(charges.base)) - charges.totals(masks)
        return np.where(is_allowed & (merit >= self.preference.floor), values, -math.inf)

    def spent(self, selected: np.ndarray) -> float:
        return math.fsum(self.cost[selected].tolist())

    def tie_rank(self, selected: np.ndarray) -> tuple[float, float]:
        """Of selections with one value, the one that ranks highest is the best."""
        return 0.0 if self.preference is None else self.merit(selected), -self.spent(selected)

    def value_range(self) -> tuple[float, float]:
        """No allowed selection has a value outside it."""
        charges, baseline = self.minimised, self.baseline
        most = baseline + math.fsum(self.rewarded.tolist())
        if not charges:
            return baseline, most
        worst = baseline - float(np.maximum(charges.each, 0).sum() + charges.pair_prices.sum())
        return worst, most - float(np.minimum(charges.each, 0).sum())

    def strip(self, selected: np.ndarray) -> np.ndarray:
        """Without the spare parcels, the dearest going first.

        A parcel is spare if it can go with no loss of credit, no rise in any charge, and no rule broken.
        """
        if self.groups is not None:
            return np.sort(selected)
        own = self.shares.take(selected)
        held = own.column_sums()
        if not self.credit.is_partial:
            held[~self.credit(held)] = math.inf  # progress toward a target that is not met counts for nothing
        is_kept = np.ones(len(selected), bool)
        others = None
        while True:  # a parcel that has gone may have been the reason for another
            may_go = is_kept & ~own.reduce_rows(held[own.columns] - own.entries() < FULL, np.logical_or)
            if may_go.any() and not self.is_covering:
                others = others or _OtherUses(self, selected)
                may_go &= others.may_release(selected)
            slots = np.flatnonzero(may_go)
            failures = 0
            for slot in slots[np.argsort(-self.cost[selected[slots]], kind="stable")].tolist():
                goals = own.row(slot)
                without = held[goals] - own.row_values(slot)
                if (without < FULL).any():
                    failures += 1
                elif others is None or others.release(selected[slot]):
                    held[goals] = without
                    is_kept[slot] = False
                if failures > STRIP_FAILURES:
                    break
            if is_kept[slots].all() or (others is None and failures <= STRIP_FAILURES):
                return np.sort(selected[is_kept])

    def lift(self, selected: np.ndarray) -> np.ndarray:
        return np.concatenate([self.fixed, self.ids[selected]])

    def locate(self, lifted: np.ndarray) -> np.ndarray:
        """The rows here of those parcels of the whole model that are still open."""
        is_given = mask(lifted, 1 + max(self.ids.max(initial=0), lifted.max(initial=0)))
        return np.flatnonzero(is_given[self.ids])

    def restrict(self, free: np.ndarray, fixed: np.ndarray = NOTHING) -> Model:
        """The choice that is left among `free`, once `fixed` are taken and all others refused."""
        if self.groups is None:
            limits = self.limits.after(fixed)
            free = free[limits.fitting()[free]]
        elif settled := self.groups.settled(free, fixed):
            free, fixed = settled
            limits = self.limits.after(fixed)
        else:
            return replace(replace(self, groups=None).restrict(NOTHING), offset=-math.inf)
        shares, held = self.shares.take(free), self.held(fixed)
        covered = held >= FULL
        reach = shares.column_sums()
        if not self.by_presence and limits.most_parcels < len(free):
            reach = np.minimum(reach, limits.most_parcels * shares.column_maxima(shares.entries()))
        within_reach = held + reach >= FULL
        is_open = ~covered & (reach > 0 if self.credit.is_partial else self.credit(held + reach))
        shares = shares.keep_columns(is_open)
        if not self.by_presence:
            shares = scaled_to(shares, self.credit.rest_of_target(held[is_open]))
        useful = np.flatnonzero((shares.lengths > 0) | self.has_other_use[free])
        if len(useful) < len(free):
            free, shares = free[useful], shares.take(useful)

        limits, credit = limits.take(free), self.credit(held)
        earned = math.fsum((self.reward * credit).tolist())
        if limits.are_out_of_reach or (self.required & ~within_reach).any():
            earned = -math.inf
        preference = self.preference
        credit_left, reward_left = self.credit.among(is_open, self.reward * (1 - credit))
        return replace(
            self,
            shares=shares,
            reward=reward_left,
            credit=credit_left,
            required=self.required[is_open],
            charges=self.charges.restrict(free, fixed),
            limits=limits,
            cost=self.cost[free],
            ids=self.ids[free],
            fixed=self.lift(fixed),
            offset=self.offset + earned,
            preference=preference and Preference(preference.charges.restrict(free, fixed), preference.floor),
            groups=self.groups and self.groups.take(free),
        )

    def around(self, selected: np.ndarray, free: np.ndarray) -> Model:
        """The choice among `free`, with all other parcels left as they are in the selection."""
        is_fixed = mask(selected, len(self))
        is_fixed[free] = False
        return self.restrict(free, np.flatnonzero(is_fixed))

    def ungrouped(self) -> Model:
        """The same choice with a limit for each group. Only a small model can be searched in this form."""
        if self.groups is None:
            return self
        limits, preference, one = self.limits, self.preference, np.ones(self.groups.parcels)
        usage = limits.usage.beside(self.groups.as_rows())
        return replace(
            self,
            charges=self.charges.ungrouped(),
            limits=Limits(usage, np.append(limits.lower, one), np.append(limits.upper, one)),
            preference=preference and Preference(preference.charges.ungrouped(), preference.floor),
            groups=None,
        )


class _OtherUses:
    """Follows what else than their goals the parcels of a shrinking selection are there for."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        self._model = model
        is_in = mask(selected, len(model))
        self.pieces = None
        if model.patches is not None:
            network = Network(model.patches, model.ids[selected], model.fixed)
            self.pieces = Pieces(network, range(len(selected)))
            self._node = {parcel: node for node, parcel in enumerate(selected.tolist())}
            self._keeps_rules = self.pieces.keep_rules()
        self._used = model.limits.used(selected)
        all_charges = [model.charges] + ([model.preference.charges] if model.preference else [])
        self._totals = [RunningTotal(charges, is_in) for charges in all_charges]

    def may_release(self, parcels: np.ndarray) -> np.ndarray:
        """False for those whose loss would raise a charge. It also has the patches looked at afresh."""
        if self.pieces is not None:
            self.pieces.forget()
        return np.all([total.can_spare(parcels) for total in self._totals], axis=0)

    def release(self, parcel: int) -> bool:
        """Drop the parcel, unless something needs it."""
        limits = self._model.limits
        if not all(total.can_spare(parcel) for total in self._totals):
            return False
        rows = limits.usage.row(parcel)
        used = self._used[rows] - limits.usage.row_values(parcel)
        if (
            (used < np.minimum(limits.lower, self._used)[rows])
            | (used > np.maximum(limits.upper, self._used)[rows])
        ).any():
            return False
        if self.pieces is not None:
            if not (self._keeps_rules and self.pieces.can_drop(self._node[parcel])):
                return False
            self.pieces.remove([self._node[parcel]])
        self._used[rows] = used
        for total in self._totals:
            total.flip(parcel, -1.0)
        return True


def scaled_to(amounts: Sparse, needed: np.ndarray) -> Sparse:
    """Amounts as shares of what is needed. More than all of it is no use."""
    if amounts.values is None and (needed <= 1).all():
        return amounts
    return amounts.with_values(np.minimum(amounts.entries() / needed[amounts.columns], 1.0))
