"""The model for the worst-off species. Its merit is minus the largest shortfall, less the charges."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np

from ..model.charges import Charges
from ..model.credit import ALL_OR_NOTHING, PROPORTIONAL
from ..model.model import Model, scaled_to
from ..model.sparse import NOTHING, Sparse
from .formulation import Formulation, rounded_up
from .goals import TARGET_TOLERANCE, Goals

LEVEL_ROUNDING = 1e-13  # so that a selection keeps the level that was measured on it
LEAST_RELAXED = 1e-6  # a goal that lacks a smaller part than this would only unsettle the relaxation


@dataclass(frozen=True, eq=False)
class WorstOff(Model):
    """Its own goals are those of the summed shortfall, which settles ties.

    It is searched as a series of ordinary models, each of which allows a certain shortfall: its level.
    """

    lowered: Goals = field(default=None)  # type: ignore[assignment]
    locked: np.ndarray = field(default_factory=lambda: NOTHING)  # what the locks hold of each of those

    @classmethod
    def of(cls, formulation: Formulation) -> WorstOff:
        problem = formulation.problem
        model = formulation.model
        goals = problem.goals.attainable()
        summed = replace(
            model, reward=model.reward / (model.reward.sum() or 1.0), credit=PROPORTIONAL, offset=-1.0
        )
        lowered = replace(goals, amounts=goals.amounts.take(formulation.positions))
        return cls(**_parts(summed), lowered=lowered, locked=goals.held(problem.choices.is_fixed))

    def level(self, selected: np.ndarray) -> float:
        held = self.locked + self.lowered.amounts.take(selected).column_sums()
        return float(self.lowered.lacking(held).max(initial=0))

    def merit(self, selected: np.ndarray, held: np.ndarray | None = None) -> float:
        return -self.level(selected) - self.charges.total(selected)

    @property
    def baseline(self) -> float:
        return self.merit(NOTHING) if self.preference is None else super().baseline

    def tie_rank(self, selected: np.ndarray) -> Any:
        merit, cheapness = super().tie_rank(selected)
        return merit, float(self.reward @ self.credit(self.held(selected))), cheapness

    def restrict(self, free: np.ndarray, fixed: np.ndarray = NOTHING) -> Model:
        """By the summed shortfall, which will do for a first selection."""
        return Model(**_parts(self)).restrict(free, fixed)

    def at_level(self, level: float, counted_as: float) -> Model:
        """Every shortfall must be within the level, and the largest is taken to be `counted_as`."""
        needed = self._needed(level)
        amounts = self.lowered.amounts.keep_columns(needed > 0)
        shares = scaled_to(amounts, rounded_up(amounts, needed[needed > 0]))
        return replace(self._requiring(shares), offset=-counted_as)

    def summed_at_level(self, level: float) -> Model:
        """The least summed shortfall among the selections within the level."""
        kept = self.at_level(level, 0.0)
        return replace(
            kept,
            shares=kept.shares.beside(self.shares),
            reward=np.append(kept.reward, self.reward),
            required=np.append(kept.required, self.required),
            credit=PROPORTIONAL,
            charges=Charges.linear(np.zeros(len(self))),
        )

    def relaxed(self) -> Model:
        """For a relaxation alone: one more column, the last, is the largest shortfall."""
        needed = self._needed(0.0)
        is_short = needed > LEAST_RELAXED * self.lowered.target
        shares = scaled_to(self.lowered.amounts.keep_columns(is_short), needed[is_short])
        level = self.lowered.target[None, is_short] / needed[is_short]
        # With zones, it is in a group with one that stands for no shortfall.
        added = np.array([1.0] if self.groups is None else [0.0, 1.0])
        usage = self.limits.usage.above(Sparse.empty(len(added), len(self.limits)))
        return replace(
            self._requiring(shares.above(Sparse.from_dense(added[:, None] * level))),
            charges=self.charges.widened(added),
            limits=replace(self.limits, usage=usage),
            cost=np.append(self.cost, 0 * added),
            ids=np.arange(len(self) + len(added)),
            groups=self.groups and self.groups.widened(len(added)),
            patches=None,
        )

    def _needed(self, level: float) -> np.ndarray:
        kept = 1 - max(level + LEVEL_ROUNDING, TARGET_TOLERANCE)
        return kept * self.lowered.target - self.locked

    def _requiring(self, shares: Sparse) -> Model:
        return replace(
            Model(**_parts(self)),
            shares=shares,
            reward=np.zeros(shares.width),
            required=np.ones(shares.width, bool),
            credit=ALL_OR_NOTHING,
            offset=0.0,
        )


def _parts(model: Model) -> dict[str, Any]:
    return {part.name: getattr(model, part.name) for part in fields(Model)}
