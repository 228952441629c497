"""A selection that changes a parcel at a time, and what a move from it gains. Every walk stands on it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..model.charges import RunningTotal
from ..model.credit import FULL
from ..model.limits import ROUNDING
from ..model.model import Model
from ..model.sparse import Sparse, mask

PARTIAL_CREDIT = 0.7  # for progress toward an all-or-nothing target: without any, a walk stalls

Curve = Callable[[np.ndarray], np.ndarray]  # from what a row is supplied with to what that is worth


class Holdings:
    """What the selection holds of each goal. That is all that changes in a covering problem."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        self.model = model
        self.is_in = mask(selected, len(model))
        self.held = model.held(selected)

    def selected(self) -> np.ndarray:
        return self.is_in.nonzero()[0]

    def flip(self, parcel: int) -> float:
        """Returns 1 if it is added, and -1 if it is dropped."""
        shares, sign = self.model.shares, -1.0 if self.is_in[parcel] else 1.0
        self.is_in[parcel] = sign > 0
        self.held[shares.row(parcel)] += sign * shares.row_values(parcel)
        return sign

    def earned(self) -> float:
        return self.model.offset + float(self.model.reward @ self.model.credit(self.held))

    def credit(self, partial: float = PARTIAL_CREDIT) -> Curve:
        """The curve of a goal with a reward."""
        guide, partial = self.model.credit.guide, 1.0 if self.model.by_presence else partial
        return lambda held: guide(held, partial)


class State(Holdings):
    """Its rows are the goals, the sides of the limits and, with a preference, the floor on the merit."""

    def __init__(self, model: Model, selected: np.ndarray) -> None:
        super().__init__(model, selected)
        goals, sides = model.shares.width, model.limits.sides
        floor = [] if model.preference is None else [model.preference.floor]
        self.goals = slice(goals)
        self.sides = slice(goals, goals + len(sides.need))
        self.need = np.concatenate([np.full(goals, FULL), sides.need - ROUNDING, floor])
        self.is_hard = np.append(model.required, np.ones(len(self.need) - goals, bool))
        self._supplied = np.concatenate([self.held, sides.supply.take(selected).column_sums(), floor])
        self.held = self._supplied[self.goals]
        self._used = self._supplied[self.sides]
        self._side_supply = sides.supply.as_dense
        self._has_rewards = bool(model.reward.any())
        self.charges = RunningTotal(model.charges, self.is_in)
        self.minimised = RunningTotal(model.minimised, self.is_in) if floor else self.charges
        self._totals = [total for total in dict.fromkeys((self.charges, self.minimised)) if total.charges]

    def flip(self, parcel: int) -> float:
        sign = super().flip(parcel)
        if len(self._used):
            self._used += sign * self._side_supply[parcel]
        for total in self._totals:
            total.flip(parcel, sign)
        return sign

    def merit(self) -> float:
        return (self.earned() if self._has_rewards else self.model.offset) - self.charges.total

    def value(self) -> float:
        """Whether or not the rows hold."""
        return self.merit() if self.model.preference is None else -self.minimised.total

    def lack(self) -> np.ndarray:
        """Per row; below zero for a surplus."""
        if self.model.preference is not None:
            self._supplied[-1] = self.merit()
        return self.need - self._supplied


def up_to_need(surplus: np.ndarray) -> np.ndarray:
    """The curve of a row that must hold, by its surplus."""
    return np.minimum(surplus, 0)


def entry_gains(
    ranges: Sparse, supplied: np.ndarray, weight: np.ndarray, curve: Curve, change: np.ndarray
) -> np.ndarray:
    """What each entry of some rows gains by its change, alone.

    ranges: rows x parcels. supplied, weight: per row, perhaps in several cases, along a first axis.
    """
    lengths = ranges.lengths
    gains = curve(supplied.repeat(lengths, axis=-1) + change)
    gains -= curve(supplied).repeat(lengths, axis=-1)
    gains *= weight.repeat(lengths, axis=-1)
    return gains
