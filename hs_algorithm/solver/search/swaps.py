"""The price of every addition, removal and swap of one parcel, in a covering problem."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.model import FULL, Model
from ..model.sparse import Sparse
from .state import Curve, Holdings, entry_gains

TABLE_CELLS = 20_000  # a selection too large to price whole offers only its weakest parcels for swaps
LEAST_LEAVING = 8  # but at least so many, or the tabu list would bar them all


class Swaps(NamedTuple):
    gain: np.ndarray  # for adding each parcel
    loss: np.ndarray  # for dropping each of `leaving`
    leaving: np.ndarray
    swap: np.ndarray  # leaving x parcels: the change from swapping one for the other


class Cover(Holdings):
    def __init__(self, model: Model, selected: np.ndarray) -> None:
        super().__init__(model, selected)
        own = model.shares.take(selected)
        # The sum of the holders' rows, which names the holder of a goal held once.
        self._holders = np.bincount(own.columns, own.per_entry(selected), own.width).astype(np.intp)

    def flip(self, parcel: int) -> float:
        self._holders[self.model.shares.row(parcel)] += -parcel if self.is_in[parcel] else parcel
        return super().flip(parcel)

    def swaps(self, weight: np.ndarray, curve: Curve, reluctance: np.ndarray) -> Swaps:
        """Price all moves at once. `reluctance` to drop a parcel helps pick those worth pricing."""
        if self.model.by_presence:
            return self._moves_by_presence(weight, reluctance)
        return self._moves_by_share(weight, curve, reluctance)

    def gains(
        self,
        goals: np.ndarray,
        held: np.ndarray,
        weight: np.ndarray,
        curve: Curve,
        slot: np.ndarray | None = None,
        slots: int = 1,
    ) -> np.ndarray:
        """Slots x parcels: what each parcel adds to these goals, at these holdings."""
        ranges = self.model.shares.transposed.take(goals)
        return _table(ranges, slot, entry_gains(ranges, held, weight[goals], curve, ranges.entries()), slots)

    def _moves_by_presence(self, weight: np.ndarray, reluctance: np.ndarray) -> Swaps:
        """Only the goals held once or not at all can change anything."""
        count = len(self.model)
        goals = (self.held < 1.5).nonzero()[0]
        holder = np.where(self.held[goals] > 0.5, self._holders[goals], count)  # `count` for nobody
        leaving = self._weakest_holders(holder, weight[goals], reluctance)
        # A row for each leaving parcel and one for nobody: what each parcel holds of that row's goals.
        slots = np.arange(len(leaving))
        slot_of = np.full(count + 1, -1)
        slot_of[leaving], slot_of[count] = slots, len(leaving)
        slot = slot_of[holder]
        goals, slot = goals[slot >= 0], slot[slot >= 0]
        ranges = self.model.shares.transposed.take(goals)
        table = _table(ranges, slot, ranges.per_entry(weight[goals]), len(leaving) + 1)
        gain, regained, loss = table[-1], table[:-1], table[slots, leaving]
        return _moves(gain, loss, leaving, regained)

    def _weakest_holders(self, holder: np.ndarray, weight: np.ndarray, reluctance: np.ndarray) -> np.ndarray:
        count, selected = len(self.model), self.selected()
        most = max(TABLE_CELLS // count, LEAST_LEAVING)
        if len(selected) <= most:
            return selected
        loss = np.bincount(holder, weight, count + 1)
        return selected[np.argpartition(loss[selected] + reluctance[selected], most)[:most]]

    def _moves_by_share(self, weight: np.ndarray, curve: Curve, reluctance: np.ndarray) -> Swaps:
        selected, held = self.selected(), self.held
        own = self.model.shares.take(selected)
        without = held[own.columns] - own.entries()  # per entry: what is held once its parcel goes
        lost = curve(held)[own.columns] - curve(without)
        loss = own.reduce_rows(lost * weight[own.columns])
        order = self._cheapest_to_price(own, without, loss + reluctance[selected])

        short = (held < FULL).nonzero()[0]
        gain = self.gains(short, held[short], weight, curve)[0]
        slot_of = np.full(len(selected), -1)
        slot_of[order] = np.arange(len(order))
        slot = own.per_entry(slot_of)
        at_risk = (slot >= 0) & (without < FULL)
        goals, slot = own.columns[at_risk], slot[at_risk]
        regained = self.gains(goals, without[at_risk], weight, curve, slot, len(order))
        # For a goal that was short already, `gain` has counted the newcomer once.
        goals, slot = goals[held[goals] < FULL], slot[held[goals] < FULL]
        regained -= self.gains(goals, held[goals], weight, curve, slot, len(order))
        return _moves(gain, loss[order], selected[order], regained)

    def _cheapest_to_price(self, own: Sparse, without: np.ndarray, loss: np.ndarray) -> np.ndarray:
        """The rows of `own` that lose least, as many as can be priced in TABLE_CELLS steps."""
        order = np.argsort(loss, kind="stable")
        range_sizes = self.model.shares.transposed.lengths[own.columns]
        effort = own.reduce_rows((without < FULL) * range_sizes) + len(self.model)
        return order[: max(int(effort[order].cumsum().searchsorted(TABLE_CELLS)), 2)]


def _table(ranges: Sparse, slot: np.ndarray | None, per_entry: np.ndarray, slots: int) -> np.ndarray:
    """Slots x parcels: the entries of each goal's range, summed into that goal's slot."""
    cells = ranges.columns if slot is None else ranges.cells(slot)
    return (
        np.bincount(cells, per_entry, slots * ranges.width)
        .astype(float, copy=False)
        .reshape(slots, ranges.width)
    )


def _moves(gain: np.ndarray, loss: np.ndarray, leaving: np.ndarray, regained: np.ndarray) -> Swaps:
    """A swap is the newcomer's gain, less the leaver's loss, plus what the newcomer regains of that loss."""
    regained += gain
    regained -= loss[:, None]
    return Swaps(gain, loss, leaving, regained)
