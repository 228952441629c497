"""A selection in the making, and the price of every move from it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..model.model import FULL, Model

TABLE_CELLS = 20_000  # a selection too large to price whole offers only its weakest parcels for swaps


class Moves(NamedTuple):
    gain: np.ndarray  # for adding each parcel
    loss: np.ndarray  # for dropping each of `leaving`
    leaving: np.ndarray
    swap: np.ndarray  # leaving x parcels: the change from swapping one for the other


def credit(held: np.ndarray, partial: float) -> np.ndarray:
    """1 for a target met, and up to `partial` on the way there: without that a search stalls."""
    return np.where(held >= FULL, 1.0, partial * held)


class Cover:
    def __init__(self, model: Model, selected: np.ndarray) -> None:
        self.model = model
        self.is_selected = np.zeros(len(model), bool)
        self.is_selected[selected] = True
        own = model.shares.take(selected)
        self.held = own.column_sums()
        # The sum of the holders' rows, which names the holder of a species held once.
        self._holders = np.bincount(own.columns, own.spread(selected), own.width).astype(np.intp)

    def selected(self) -> np.ndarray:
        return self.is_selected.nonzero()[0]

    def toggle(self, parcel: int) -> None:
        sign = -1 if self.is_selected[parcel] else 1
        species = self.model.shares.row(parcel)
        self.is_selected[parcel] = sign > 0
        self.held[species] += sign * self.model.shares.row_values(parcel)
        self._holders[species] += sign * parcel

    def moves(self, weight: np.ndarray, partial: float, reluctance: np.ndarray) -> Moves:
        """Price all moves at once. `reluctance` to drop a parcel helps pick those worth pricing."""
        if self.model.by_presence:
            return self._moves_by_presence(weight, reluctance)
        return self._moves_by_share(weight, partial, reluctance)

    def gains(
        self,
        species: np.ndarray,
        held: np.ndarray,
        weight: np.ndarray,
        partial: float,
        slot: np.ndarray | None = None,
        slots: int = 1,
    ) -> np.ndarray:
        """Slots x parcels: the credit that each parcel adds to these species, at these holdings."""
        count, ranges = len(self.model), self.model.shares.transposed.take(species)
        added = credit(ranges.spread(held) + ranges.entries(), partial)
        added -= ranges.spread(credit(held, partial))
        added *= ranges.spread(weight[species])
        cells = ranges.columns if slot is None else ranges.spread(slot * count) + ranges.columns
        return np.bincount(cells, added, slots * count).astype(float, copy=False).reshape(slots, count)

    def _moves_by_presence(self, weight: np.ndarray, reluctance: np.ndarray) -> Moves:
        """Only the species held once or not at all can change anything."""
        count, leaving = len(self.model), self.selected()
        species = (self.held < 1.5).nonzero()[0]
        holder = np.where(self.held[species] > 0.5, self._holders[species], count)
        most = max(TABLE_CELLS // count, 8)
        if len(leaving) > most:
            loss = np.bincount(holder, weight[species], count + 1)
            leaving = leaving[np.argpartition(loss[leaving] + reluctance[leaving], most)[:most]]
        slots = np.arange(len(leaving))
        slot_of = np.full(count + 1, -1)
        slot_of[leaving], slot_of[count] = slots, len(leaving)
        slot = slot_of[holder]
        species, slot = species[slot >= 0], slot[slot >= 0]
        ranges = self.model.shares.transposed.take(species)
        cells = ranges.spread(slot * count) + ranges.columns
        table = np.bincount(cells, ranges.spread(weight[species]), (len(leaving) + 1) * count)
        table = table.astype(float, copy=False).reshape(-1, count)
        gain, swap, loss = table[-1], table[:-1], table[slots, leaving]
        swap += gain
        swap -= loss[:, None]
        return Moves(gain, loss, leaving, swap)

    def _moves_by_share(self, weight: np.ndarray, partial: float, reluctance: np.ndarray) -> Moves:
        count, selected, held = len(self.model), self.selected(), self.held
        by_species = self.model.shares.transposed

        own = self.model.shares.take(selected)
        without = held[own.columns] - own.entries()
        lost = credit(held, partial)[own.columns] - credit(without, partial)
        loss = own.reduce_rows(lost * weight[own.columns])
        order = np.argsort(loss + reluctance[selected], kind="stable")
        effort = own.reduce_rows((without < FULL) * by_species.lengths[own.columns]) + count
        order = order[: max(int(effort[order].cumsum().searchsorted(TABLE_CELLS)), 2)]

        slot_of = np.full(len(selected), -1)
        slot_of[order] = np.arange(len(order))
        slot = own.spread(slot_of)
        at_risk = (slot >= 0) & (without < FULL)
        species, slot = own.columns[at_risk], slot[at_risk]
        short, is_short = (held < FULL).nonzero()[0], held[species] < FULL
        gain = self.gains(short, held[short], weight, partial)[0]
        swap = self.gains(species, without[at_risk], weight, partial, slot, len(order))
        swap -= self.gains(
            species[is_short], held[species[is_short]], weight, partial, slot[is_short], len(order)
        )
        swap += gain
        swap -= loss[order, None]
        return Moves(gain, loss[order], selected[order], swap)
