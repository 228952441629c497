"""The moves for zones. Dives make new zonings, and the best pieces of those go into the remembered ones."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..clock import Clock
from ..model.graph import nearest
from ..model.sparse import NOTHING, mask
from ..search.landscape import LEAST_DOUBT, LEAST_LOSS, LOOSE_PARCELS, LOOSE_SHARE
from ..search.moves import Moves, Step
from ..search.rounding import least, smooth_noise
from .changes import without_spare
from .relaxation import ZoneRelaxation
from .rounding import ZoneRounding

FIRST_ROUNDS, LATER_ROUNDS = 6, 6  # of the relaxation: around the first dive, and in each iteration
QUICK_DIVE, DIVE, PART_DIVE = 16, 24, 14  # rounds
NOISE, WINDOW_NOISE, MERGE_NOISE = 0.05, 0.1, 0.02  # of a parcel's stake, at most
PULL = 0.07  # likewise, toward a remembered zoning
PULLED = 0.5  # of the memory rate: pulled every time, the dives all end in one valley
TINY = 40  # columns: branching is done sooner than a dive
FILLING = 3  # iterations without the pull, so that the memory starts varied
WINDOW = 0.12  # of the parcels, on average
DONORS = 16  # the latest dives, of which half give pieces each time
BEST_CHANCE = 0.7  # that a step reworks the best zoning, and not just any remembered one


class ZoneMoves(Moves):
    stall = 30  # with a high weight, a gain may come only when a whole clump has moved
    least_gain = 0.02

    def seeds(self) -> Iterator[Step]:
        incumbent = self.incumbent
        incumbent.relaxation = self.relaxation
        self.relax(FIRST_ROUNDS)
        if len(self.model) <= TINY:
            yield from self.bounding()
        if incumbent.exists:
            yield Step("neighbourhood", lambda: self.without(incumbent.best, NOTHING))
        yield Step("relaxation", self.rounded)
        self.relax(FIRST_ROUNDS)
        self._rounding.reprice()

    def rounded(self) -> np.ndarray:
        return self._polished(self._rounding.dived(self._shares, np.zeros(self._shares.shape), QUICK_DIVE))

    def improvise(self) -> np.ndarray:
        """Lean toward smooth noise and, at times, toward a remembered zoning."""
        if self.relax(LATER_ROUNDS):
            self._rounding.reprice()
        leaning = self._noise(NOISE)
        is_full = self.incumbent.iteration > FILLING and len(self.memory) > 0
        if is_full and self.rng.random() < PULLED * self.memory.settings.memory_rate:
            leaning += PULL * self._table(self._recalled())
        return self._polished(self._rounding.dived(self._shares, leaning, DIVE))

    def improvements(self) -> list[Step]:
        merge, window = Step("merging", self._merge), Step("window", self._window)
        return [Step("merging", self._recombine_latest), merge, merge, window, window]

    def without(self, selected: np.ndarray, banned: np.ndarray, is_quick: bool = False) -> np.ndarray:
        is_banned = mask(self.model.locate(banned), len(self.model))
        barred = self.relaxation.groups.table(np.where(is_banned, -math.inf, 0))
        zones = self._rounding.polished(self._zones(np.setdiff1d(selected, banned)), barred)
        return self._lifted(zones, barred[0] == 0)

    def losses(self, selected: np.ndarray) -> np.ndarray:
        rounding, losses = self._rounding, np.zeros(len(self.incumbent.model))
        by_parcel = (
            np.maximum(rounding.losses(self._zones(selected)).min(axis=0), 0) + LEAST_LOSS * rounding.stake
        )
        losses[self.model.ids] = by_parcel[self.relaxation.groups.parcel]
        return losses[selected]

    def completed(self, selected: np.ndarray, clock: Clock) -> np.ndarray:
        return self._lifted(self._rounding.mended(self._zones(selected))) if len(self.model) else selected

    @cached_property
    def relaxation(self) -> ZoneRelaxation:
        return ZoneRelaxation(self.model, self.model.locate(self.incumbent.best), self.incumbent.clock)

    def _recombine_latest(self) -> np.ndarray:
        """The improvised zoning takes pieces of a remembered one, so that it too may come to lead."""
        zones = self._rounding.recombined(self._donors[-1], [self._recalled(), *self._some_donors()])
        self._donors.append(zones)
        return self._lifted(zones)

    def _merge(self) -> np.ndarray:
        """Dive where a remembered zoning and the latest dive disagree, from halfway between them."""
        zones, other = self._recalled(), self._donors[-1]
        disputed = zones != other
        is_free = disputed | (self.relaxation.zoned.contacts.shared_with(disputed) > 0)
        return self._reworked(
            zones, (self._table(zones) + self._table(other)) / 2, is_free, self._noise(MERGE_NOISE)
        )

    def _window(self) -> np.ndarray:
        """Dive again in a piece of the map where the relaxation disagrees."""
        rng, x, zones = self.rng, self._shares, self._recalled()
        doubt = 1 + LEAST_DOUBT - x[zones, np.arange(len(zones))].astype(float)
        centre = rng.choice(len(zones), 1, p=doubt / doubt.sum())
        links = self.relaxation.zoned.contacts.neighbours
        window = nearest(links, centre, WINDOW * len(zones) * rng.uniform(0.5, 1.5))
        return self._reworked(
            zones, np.where(window, x, self._table(zones)), window, window * self._noise(WINDOW_NOISE)
        )

    def _reworked(
        self, zones: np.ndarray, x: np.ndarray, is_free: np.ndarray, leaning: np.ndarray
    ) -> np.ndarray:
        """Some parcels that are cheap to move are freed too, to rebalance the targets."""
        rounding = self._rounding
        firmness = rounding.losses(zones).min(axis=0) / rounding.stake ** self.rng.random()
        loose = least(firmness, LOOSE_PARCELS + int(LOOSE_SHARE * is_free.sum()))
        self._donors.append(rounding.dived(x, leaning, PART_DIVE, np.union1d(np.flatnonzero(is_free), loose)))
        return self._lifted(rounding.recombined(zones, [self._donors[-1], *self._some_donors()]))

    def _polished(self, zones: np.ndarray) -> np.ndarray:
        self._donors.append(self._rounding.polished(zones))
        return self._lifted(self._donors[-1])

    def _some_donors(self) -> list[np.ndarray]:
        return [donor for donor in self._donors if self.rng.random() < 0.5]

    def _recalled(self) -> np.ndarray:
        if self.rng.random() < BEST_CHANCE:
            return self._zones(self.incumbent.best)
        return self.relaxation.groups.zones_of(self.recall())

    def _noise(self, most: float) -> np.ndarray:
        contacts = self.relaxation.zoned.contacts
        return most * self.rng.random() * np.array([smooth_noise(contacts, self.rng) for _ in self._shares])

    def _zones(self, selected: np.ndarray) -> np.ndarray:
        return self.relaxation.groups.zones_of(self.model.locate(selected))

    def _lifted(self, zones: np.ndarray, may_return: np.ndarray | bool = True) -> np.ndarray:
        zones = without_spare(self.model, zones, may_return)
        return self.model.lift(self.relaxation.groups.selection(zones))

    def _table(self, zones: np.ndarray) -> np.ndarray:
        return np.eye(self.relaxation.groups.zones)[:, zones]

    @property
    def _shares(self) -> np.ndarray:
        return self.relaxation.zoned.table(self.relaxation.shares.x)

    @cached_property
    def _donors(self) -> deque[np.ndarray]:
        return deque(maxlen=DONORS)

    @cached_property
    def _rounding(self) -> ZoneRounding:
        return ZoneRounding(self.incumbent, self.relaxation)
