"""How much of each raster cell lies in each parcel, for cells of any size."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from ..geometry.edges import Edges, expanded, rows
from ..geometry.grid import Surface, Window
from ..geometry.polygons import NOISE, meeting
from .cell_shares import cell_shares

_CELLS_AT_ONCE = 2**19  # in the boxes of the polygons that are worked on together
_VALUES_AT_ONCE = 2**22

Band = TypeVar("Band")


class Part(NamedTuple):
    """What some cells give to some parcels."""

    parcels: np.ndarray
    amounts: np.ndarray


class Cover(Protocol):
    """Takes the values of a window to the parcels. They come in the order of `cells`, 0 where absent."""

    @property
    def cells(self) -> np.ndarray: ...

    @property
    def size(self) -> int:
        """How many numbers the work on one band takes."""

    def totals(self, bands: Sequence[np.ndarray], per_km2: bool) -> list[Part]: ...

    def chances(self, bands: Sequence[np.ndarray]) -> list[Part]:
        """The highest 1 - (1 - p)^f of a parcel's cells, where f is the part of the cell inside."""

    def classes(self, codes: np.ndarray, count: int) -> list[Part]:
        """The km² of each class. codes: from 0 to `count` - 1, or -1 where there is none."""


@dataclass(frozen=True)
class Shares:
    """Parcel `parcels[i]` covers `shares[i]`, or `km2[i]`, of cell `cells[which[i]]`. Parcels ascend."""

    cells: np.ndarray
    parcels: np.ndarray
    which: np.ndarray
    shares: np.ndarray
    km2: np.ndarray

    @property
    def size(self) -> int:
        return len(self.cells)

    def totals(self, bands: Sequence[np.ndarray], per_km2: bool) -> list[Part]:
        weights = self.km2 if per_km2 else self.shares
        firsts = np.flatnonzero(np.diff(self.parcels, prepend=-1))
        sums = (np.add.reduceat(values.take(self.which) * weights, firsts) for values in bands)
        return [Part(self.parcels[firsts[each != 0]], each[each != 0]) for each in sums]

    def chances(self, bands: Sequence[np.ndarray]) -> list[Part]:
        return list(map(self._chance, bands))

    def _chance(self, probabilities: np.ndarray) -> Part:
        held = np.flatnonzero((probabilities != 0)[self.which])
        whole, shares = probabilities[self.which[held]], self.shares[held]
        chances = np.where(shares > 1 - NOISE, whole, 1 - (1 - whole) ** shares)
        return by_parcel(self.parcels[held], chances, np.maximum)

    def classes(self, codes: np.ndarray, count: int) -> list[Part]:
        order = codes[self.which].argsort(kind="stable")
        cuts = codes[self.which[order]].searchsorted(np.arange(count))
        return [by_parcel(self.parcels[own], self.km2[own], np.add) for own in np.split(order, cuts)[1:]]


def batches(bands: Iterator[Band], cover: Cover) -> Iterator[list[Band]]:
    """As many at a time as fit in a little memory."""
    while batch := list(itertools.islice(bands, max(1, _VALUES_AT_ONCE // cover.size))):
        yield batch


def by_parcel(parcels: np.ndarray, amounts: np.ndarray, join: np.ufunc) -> Part:
    """Join the amounts of each parcel, which follow one another."""
    firsts = np.flatnonzero(np.diff(parcels, prepend=-1))
    if len(firsts) == len(parcels):
        return Part(parcels, amounts)
    return Part(parcels[firsts], join.reduceat(amounts, firsts))


class PolygonsOnGrid:
    """Parcels whose `edges` are in the grid's CRS."""

    def __init__(self, edges: Edges, surface: Surface) -> None:
        self._surface, grid = surface, surface.grid
        is_shell = np.bincount(edges.ring, edges.swept_areas()) > 0
        is_shell[edges.ring[np.diff(edges.parcel, prepend=-1) != 0]] = True
        polygon = is_shell.cumsum()[edges.ring]
        starts, ends = grid.to_cells(edges.start), grid.to_cells(edges.end)
        self._starts, self._ends = (starts, ends) if grid.signed_cell_area > 0 else (ends, starts)
        self._firsts = np.flatnonzero(np.diff(polygon, prepend=-1))
        self._edge_counts = np.diff(self._firsts, append=len(polygon))
        self._parcels = edges.parcel[self._firsts]
        self._boxes = np.hstack([join.reduceat(starts, self._firsts) for join in (np.minimum, np.maximum)])

    @property
    def box(self) -> np.ndarray:
        """Around the polygons, in (column, row)."""
        if not len(self._boxes):
            return np.zeros(4)
        return np.concatenate([self._boxes[:, :2].min(axis=0), self._boxes[:, 2:].max(axis=0)])

    def cover(self, window: Window) -> Shares | None:
        if not (found := list(self._covered(window))):
            return None
        polygons, places, shares = map(np.concatenate, zip(*found))
        boxes = self._boxes[polygons]
        middles = (np.maximum(places, boxes[:, :2]) + np.minimum(places + 1, boxes[:, 2:])) / 2
        km2 = shares * self._surface.ground_km2(middles)
        # Two polygons of one parcel may meet in a cell.
        size = window[2] * window[3]
        keys = self._parcels[polygons].astype(np.int64) * size + (places - window[:2]) @ (1, window[2])
        order = keys.argsort(kind="stable")
        keys, sums = by_parcel(keys[order], np.column_stack([shares, km2])[order], np.add)
        parcels, cells = np.divmod(keys, size)
        is_covered = np.bincount(cells, minlength=size) > 0
        return Shares(np.flatnonzero(is_covered), parcels, is_covered.cumsum()[cells] - 1, *sums.T)

    def _covered(self, window: Window) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Polygons, the (column, row) of cells that they cover, and shares, a batch at a time."""
        first, end = np.array(window[:2]), np.add(window[:2], window[2:])
        near = meeting(self._boxes, (*first, *end))
        low = np.maximum(np.floor(self._boxes[near, :2]), first).astype(np.intp)
        sizes = np.minimum(np.ceil(self._boxes[near, 2:]), end).astype(np.intp) - low
        inside = np.flatnonzero((sizes > 0).all(axis=1))
        batches = (sizes[inside].prod(axis=1) + self._edge_counts[near[inside]]).cumsum() // _CELLS_AT_ONCE
        for batch in filter(len, np.split(inside, np.flatnonzero(np.diff(batches)) + 1)):
            polygons, origins = near[batch], low[batch]
            own, nth = expanded(self._edge_counts[polygons])
            edges, origin = self._firsts[polygons][own] + nth, rows(origins, own)
            own, places, shares = cell_shares(
                rows(self._starts, edges) - origin, rows(self._ends, edges) - origin, own, sizes[batch]
            )
            if len(own):
                yield polygons[own], places + origins[own], shares
