"""The straight edges of many parcels, as arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from .polygons import CORNER_BYTES, corners, packed_rings

InSpace = Callable[[np.ndarray], np.ndarray]  # from (n, 2) places on the map to (n, 3) in km
HASH = np.array([3**39, 5**27, 7**22], np.int64)  # any large odd numbers do


class Edges(NamedTuple):
    """In order round each ring, with the parcel on their left. The ends are on the map, or in space."""

    start: np.ndarray  # (n, 2) or (n, 3)
    end: np.ndarray
    ring: np.ndarray
    parcel: np.ndarray

    @classmethod
    def of_polygons(cls, shapes: Iterable[QgsGeometry]) -> Edges:
        """From valid, flat shapes, whose rings may run either way round. A shape's position is its parcel."""
        rings: list[bytes] = []
        owners: list[int] = []
        shells = []
        for position, shape in enumerate(shapes):
            for polygon in packed_rings(shape):
                shells.append(len(rings))
                rings += polygon
                owners += [position] * len(polygon)
        is_hole = np.ones(len(rings), bool)
        is_hole[shells] = False
        sizes = np.array(list(map(len, rings)), np.intp) // CORNER_BYTES
        return cls._of_rings(corners(b"".join(rings)), sizes, is_hole, np.array(owners, np.intp))

    @classmethod
    def _of_rings(
        cls, corners: np.ndarray, sizes: np.ndarray, is_hole: np.ndarray, parcels: np.ndarray
    ) -> Edges:
        ring = np.arange(len(sizes)).repeat(sizes)
        firsts = sizes.cumsum() - sizes
        starts = np.flatnonzero(ring[:-1] == ring[1:])
        ring = ring[starts]
        drawn = cls(rows(corners, starts), rows(corners, starts + 1), ring, parcels[ring])
        is_backward = ((np.bincount(ring, drawn.swept_areas(), len(sizes)) < 0) != is_hole)[ring]
        starts = np.where(is_backward, (2 * firsts + sizes - 1)[ring] - starts, starts)
        ends = starts + np.where(is_backward, -1, 1)
        return cls(rows(corners, starts), rows(corners, ends), ring, drawn.parcel)

    def take(self, positions: np.ndarray) -> Edges:
        return Edges(*(array[positions] for array in self))

    def lengths(self) -> np.ndarray:
        return norms(self.end - self.start)

    def swept_areas(self) -> np.ndarray:
        """On the map. Those of a ring add up to its area, which is negative if it runs clockwise."""
        is_first = np.diff(self.ring, prepend=-1) != 0
        origin = rows(self.start[is_first], is_first.cumsum() - 1)  # nearby, or rounding drowns small rings
        (x, y), (next_x, next_y) = (self.start - origin).T, (self.end - origin).T
        return (x * next_y - next_x * y) / 2

    def divided(self, pieces: np.ndarray) -> Edges:
        """Each edge cut into its number of equal pieces, rounded up."""
        pieces = np.ceil(np.fmax(pieces, 1)).astype(np.intp)
        if (pieces == 1).all():
            return self
        edge, step = expanded(pieces)
        start, end, ring, parcel = self.take(edge)
        before, after = (step / pieces[edge])[:, None], ((step + 1) / pieces[edge])[:, None]
        return Edges(start * (1 - before) + end * before, start * (1 - after) + end * after, ring, parcel)

    def is_joined(self) -> np.ndarray:
        """True for each edge that starts where the one before it ends."""
        joined = np.zeros(len(self.ring), bool)
        joined[1:] = (self.ring[1:] == self.ring[:-1]) & (self.start[1:] == self.end[:-1]).all(axis=1)
        return joined

    def twins(self, snap: float) -> tuple[np.ndarray, np.ndarray]:
        """The edges that have the same ends as just one other, which runs the other way; and those others."""
        keys = np.rint((self.start + self.end) / snap).astype(np.int64) @ HASH[: self.start.shape[1]]
        order = keys.argsort()
        runs = np.flatnonzero(np.concatenate([[True], np.diff(keys[order]) != 0, [True]]))
        twos = runs[:-1][np.diff(runs) == 2]
        first, second = order[twos], order[twos + 1]
        is_twin = norms(rows(self.start, first) - rows(self.end, second)) <= snap
        is_twin &= norms(rows(self.end, first) - rows(self.start, second)) <= snap
        return first[is_twin], second[is_twin]

    def boxes(self, groups: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each group of whole rings, such as a `parcel`, with its lowest and its highest coordinates."""
        firsts = np.flatnonzero(np.diff(groups, prepend=-1))
        return (
            groups[firsts],
            np.minimum.reduceat(self.start, firsts),
            np.maximum.reduceat(self.start, firsts),
        )

    def moved(self, in_space: InSpace) -> Edges:
        start = in_space(self.start)
        end, is_last = np.roll(start, -1, axis=0), ~np.roll(self.is_joined(), -1)
        end[is_last] = in_space(self.end[is_last])
        return Edges(start, end, self.ring, self.parcel)


def expanded(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each position as often as its count, and 0, 1, 2... within each: [2, 1] gives [0, 0, 1], [0, 1, 0]."""
    positions = np.arange(len(counts)).repeat(counts)
    return positions, np.arange(len(positions)) - (counts.cumsum() - counts)[positions]


def rows(array: np.ndarray, positions: np.ndarray) -> np.ndarray:
    """Several times faster than indexing, for rows as short as these."""
    return array.take(positions, axis=0)


def dots(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->i", first, second)


def norms(vectors: np.ndarray) -> np.ndarray:
    return np.sqrt(dots(vectors, vectors))
