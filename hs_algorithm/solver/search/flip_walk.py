"""Improve a selection of any model by adding or dropping one parcel at a time.

The walk may break a row, at a penalty that rises while the row is broken and falls while all hold. So it
sways across the edge of what is allowed, and keeps the best allowed selection that it passes.
"""

from __future__ import annotations

import math

import numpy as np

from ..model.charges import Charges
from ..model.limits import ROUNDING
from ..model.model import FULL, Model
from .incumbent import Incumbent

RISE, FALL = 1.4, 0.9  # of a row's penalty, per step that the row is broken or holds
FIRST_PENALTY = 1.5  # times the row's dual
SURPLUS_CREDIT = 0.6  # of the dual: a surplus is worth something, as it can be spent later
PARTIAL_CREDIT = 0.7  # for progress toward an all-or-nothing target
LEAST_TENURE, TENURE_SPAN = 3, 8  # steps for which a flipped parcel may not flip back


class FlipWalk:
    def __init__(self, incumbent: Incumbent, model: Model, duals: np.ndarray, floor_dual: float) -> None:
        """duals: a fair price, above zero, for each species and side. floor_dual: for a unit of merit."""
        self._incumbent, self._model, self._floor_dual = incumbent, model, floor_dual
        sides = model.limits.sides
        self._supply = model.shares.beside(sides.supply)
        self._need = np.append(np.full(model.shares.width, FULL), sides.need - ROUNDING)
        self._is_hard = np.append(model.required, np.ones(len(sides.need), bool))
        self._duals = duals * self._is_hard
        self._reward = np.append(model.reward, np.zeros(len(sides.need)))

    def improve(self, start: np.ndarray, movable: np.ndarray, patience: int) -> np.ndarray:
        """The best selection met, moving only `movable`; `start` if none that is allowed was met."""
        model, incumbent, rng = self._model, self._incumbent, self._incumbent.rng
        is_in = np.zeros(len(model), bool)
        is_in[start] = True
        supply = self._supply.take(movable)
        ranges = supply.transposed
        largest = supply.column_maxima(np.abs(supply.entries()))
        lack = self._need - self._supply.take(start).column_sums()
        direction = np.where(is_in[movable], -1.0, 1.0)  # of each movable parcel's next flip
        charges = _Running(model.charges, is_in, movable)
        preferred = model.preference and _Running(model.preference.charges, is_in, movable)
        floor = model.preference.floor if model.preference else -math.inf
        penalty, floor_penalty = FIRST_PENALTY * self._duals, FIRST_PENALTY * self._floor_dual
        surplus_gain = SURPLUS_CREDIT * supply.dot(self._duals)
        has_rewards = bool(model.reward.any())
        free_at = np.zeros(len(movable), np.intp)
        best, best_value, last_gain = None, -math.inf, 0
        for step in range(1, 10**9):
            is_broken = (lack > 0) & self._is_hard
            merit = model.offset - charges.total
            if has_rewards:
                merit += model.reward @ model.credit(FULL - lack[: len(model.reward)])
            penalty = np.where(is_broken, RISE * penalty, np.maximum(FALL * penalty, self._duals))
            floor_penalty = (
                RISE * floor_penalty if merit < floor else max(FALL * floor_penalty, self._floor_dual)
            )
            if merit >= floor and not is_broken.any():
                value = -preferred.total if preferred else merit
                if value > best_value + incumbent.resolution.noise(value):
                    best, best_value, last_gain = direction < 0, value, step
            if step - last_gain > patience or best_value >= incumbent.bound or not len(movable):
                break
            incumbent.clock.check()

            at_stake = np.flatnonzero(lack > -largest)
            own = ranges if len(at_stake) == len(lack) else ranges.take(at_stake)
            before = own.per_entry(lack[at_stake])
            after = before - direction.take(own.columns) * own.entries()
            relief = np.maximum(before, 0) - np.maximum(after, 0)
            weight = (penalty - SURPLUS_CREDIT * self._duals)[at_stake]
            score = (
                np.bincount(own.columns, relief * own.per_entry(weight), len(movable))
                + direction * surplus_gain
            )
            gain = -direction * charges.marginal
            if has_rewards:
                if model.is_stepwise:
                    relief = PARTIAL_CREDIT * relief + (1 - PARTIAL_CREDIT) * (
                        1.0 * (before > 0) - (after > 0)
                    )
                gain += np.bincount(own.columns, relief * own.per_entry(self._reward[at_stake]), len(movable))
            if preferred:
                below = floor - merit
                gain = SURPLUS_CREDIT * self._floor_dual * gain + (
                    floor_penalty - SURPLUS_CREDIT * self._floor_dual
                ) * (max(below, 0) - np.maximum(below - gain, 0))
                gain -= direction * preferred.marginal
            score += gain
            score[free_at > step] = -math.inf
            slot = int(score.argmax())
            if score[slot] == -math.inf:
                slot = int(free_at.argmin())

            sign = direction[slot]
            lack[supply.row(slot)] -= sign * supply.row_values(slot)
            charges.flip(slot, sign)
            if preferred:
                preferred.flip(slot, sign)
            direction[slot] = -sign
            free_at[slot] = step + LEAST_TENURE + int(TENURE_SPAN * rng.random())
        if best is not None:
            is_in[movable] = best
        return np.flatnonzero(is_in)


class _Running:
    """The total of some charges, and what each movable parcel adds to it, kept up through flips."""

    def __init__(self, charges: Charges, is_in: np.ndarray, movable: np.ndarray) -> None:
        self.total = charges.total(np.flatnonzero(is_in))
        self.marginal = charges.marginal(is_in)[movable]
        self._neighbours = charges.pairs.among(movable).neighbours

    def flip(self, slot: int, sign: float) -> None:
        self.total += sign * self.marginal[slot]
        self.marginal[self._neighbours.row(slot)] -= 2 * sign * self._neighbours.row_values(slot)
