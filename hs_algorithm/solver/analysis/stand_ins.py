"""What can take the place of a parcel, with the rest of the plan left as it is."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..bounds.program import above_zero
from ..clock import Clock
from ..model.exchanges import Exchanges, entries_at
from ..model.limits import ROUNDING
from ..model.model import FULL
from ..model.sparse import Sparse
from ..model.uses import holds_patches_together

MOST_SUBSTITUTES = 24  # for one parcel, in a quick repair; a search can take more
BATCH = 2_000  # parcels repaired at once, between two looks at the clock


class Moves(NamedTuple):
    """For each of some parcels, in ascending order, a move that does without it."""

    parcels: np.ndarray
    flips: Sparse  # as `Exchanges.values` takes them
    values: np.ndarray


class StandIns:
    """For parcels of a selection."""

    def __init__(self, exchanges: Exchanges) -> None:
        self.exchanges, self._model = exchanges, exchanges.model
        model, selected = self._model, exchanges.selected
        self._value_without = np.full(len(model), -math.inf)
        self._value_without[selected] = exchanges.values(self._drops(selected))
        if model.patches is not None:
            self._value_without[selected[holds_patches_together(model.patches, selected)]] = -math.inf

    def of(self, parcel: int, noise: float, clock: Clock) -> tuple[np.ndarray, int | None]:
        """Its stand-ins, and the parcel that makes the best swap, if any helps.

        A stand-in keeps every rule and all the reward, and does better than leaving the place empty.
        """
        values, keeps_reward = self.exchanges.swaps(parcel)
        helps, patches = values > self._value_without[parcel] + noise, self._model.patches
        if patches is not None:
            rest = self.exchanges.selected[self.exchanges.selected != parcel]
            helps &= keeps_reward
            for other in np.flatnonzero(helps).tolist():
                clock.check()
                helps[other] = patches.allow(np.append(rest, other))
        best = np.flatnonzero(helps & (values >= values[helps].max(initial=-math.inf) - noise))
        cheapest = int(best[self._model.cost[best].argmin()]) if len(best) else None
        return np.flatnonzero(helps & keeps_reward), cheapest

    def swapped(self, entering: Mapping[int, int]) -> Moves:
        """entering: for each parcel that goes, the one that `of` chose."""
        pairs = np.array(sorted(entering.items()), np.intp).reshape(-1, 2)
        signs = np.tile([-1.0, 1.0], len(pairs))
        flips = Sparse(2 * np.arange(len(pairs) + 1), pairs.ravel(), signs, len(self._model))
        return Moves(pairs[:, 0], flips, self.exchanges.values(flips))

    def repairs(self, parcels: np.ndarray) -> Iterator[Moves]:
        """Moves for all these parcels, a batch at a time.

        First each just goes. Then others make up for it: the best value for money or, failing that, the
        largest. The work for a parcel does not grow with the plan.
        """
        yield Moves(parcels, self._drops(parcels), self._value_without[parcels])
        if self._model.patches is not None:  # substitutes from anywhere would break them
            return
        for price in above_zero(self.exchanges.marginal), np.ones(len(self._model)):
            if not len(parcels):
                return
            substitutes, failed = _Substitutes(self.exchanges, parcels, price), [parcels[:0]]
            for first in range(0, len(parcels), BATCH):
                batch = parcels[first : first + BATCH]
                moves = substitutes.moves(batch)
                values = self.exchanges.values(moves)
                failed.append(batch[values == -math.inf])
                yield Moves(batch, moves, values)
            parcels = np.concatenate(failed)

    def _drops(self, parcels: np.ndarray) -> Sparse:
        return Sparse(np.arange(len(parcels) + 1), parcels, np.full(len(parcels), -1.0), len(self._model))


class _Substitutes:
    """A short waiting list for each row that a loss can break: a covered species, or a side of a limit."""

    def __init__(self, exchanges: Exchanges, parcels: np.ndarray, price: np.ndarray) -> None:
        model, sides = exchanges.model, exchanges.model.limits.sides
        self._supply = supply = model.shares.beside(sides.supply)
        surplus = np.append(
            exchanges.held - FULL, sides.supply.take(exchanges.selected).column_sums() - sides.need + ROUNDING
        )
        self._surplus = np.where(surplus < 0, math.inf, surplus)
        own = supply.take(parcels)
        most_lacking = own.column_maxima(own.entries() - self._surplus[own.columns])

        ranges = supply.transposed
        self._waiting = np.full((supply.width, MOST_SUBSTITUTES), -1)
        for row in np.flatnonzero(most_lacking > 0).tolist():
            holders = ranges.row(row)
            worth = np.minimum(ranges.row_values(row), most_lacking[row]) / price[holders]
            best = np.flatnonzero((worth > 0) & ~exchanges.is_in[holders])
            if len(best) > MOST_SUBSTITUTES:
                best = best[np.argpartition(-worth[best], MOST_SUBSTITUTES)[:MOST_SUBSTITUTES]]
            self._waiting[row, : len(best)] = holders[best[np.argsort(-worth[best], kind="stable")]]
        self._listed = np.unique(self._waiting[self._waiting >= 0])
        self._listed_supply = supply.take(self._listed).transposed

    def moves(self, parcels: np.ndarray) -> Sparse:
        """Round by round, each parcel's move takes the next in line for the row that lacks the most."""
        own = self._supply.take(parcels)
        move, row, lack = own.rows(), own.columns, own.entries() - self._surplus[own.columns]
        taken = np.full((len(parcels), 1 + MOST_SUBSTITUTES), -1)
        taken[:, 0] = parcels
        for turn in range(1, 1 + MOST_SUBSTITUTES):
            move, row, lack = (each[lack > 0] for each in (move, row, lack))
            if not len(move):
                break
            order = np.lexsort((-lack, move))
            worst = order[np.unique(move[order], return_index=True)[1]]
            line = self._waiting[row[worst]]
            is_taken = (line[:, :, None] == taken[move[worst], None, :turn]).any(axis=2)
            taken[move[worst], turn] = line[np.arange(len(line)), is_taken.argmin(axis=1)]
            added = taken[move, turn]
            supplied = entries_at(self._listed_supply, row, self._listed.searchsorted(added))
            lack = np.where(added >= 0, lack - supplied, 0.0)  # an empty line ends the repair
        move, turn_of = np.nonzero(taken >= 0)
        shape = len(parcels), len(self._supply)
        return Sparse.from_entries(move, taken[move, turn_of], np.where(turn_of > 0, 1.0, -1.0), shape)
