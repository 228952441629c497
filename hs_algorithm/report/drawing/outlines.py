"""The parcels' shapes, and their place on a map."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...solver.problem.occurrences import Label

WIDTH, TALLEST, MARGIN = 1440, 1100, 24  # pixels, about two for each on the screen


@dataclass(frozen=True)
class Outlines:
    """Each parcel's outer rings and holes, as (x, y) vertices in any order of turning.

    A point is a ring of one vertex. A parcel with no geometry is left out.
    """

    rings: Mapping[Label, Sequence[Any]]
    in_degrees: bool = False


@dataclass(frozen=True)
class Shapes:
    """Rings in a map's pixels. The vertices of a ring lie together, and so do the rings of a parcel."""

    points: np.ndarray  # (vertices, 2), y downward
    ring: np.ndarray  # of each vertex, ascending
    parcel: np.ndarray  # of each vertex: a position in the problem's parcels
    height: int

    def following(self) -> np.ndarray:
        """The index of the next vertex round each ring."""
        starts = run_starts(self.ring)
        following = np.arange(1, len(self.ring) + 1)
        following[np.append(starts[1:], len(self.ring)) - 1] = starts
        return following

    def boxes(self, n_parcels: int) -> tuple[np.ndarray, np.ndarray]:
        """The centre and the longer side of each parcel's widest ring; NaN where it has none."""
        starts = run_starts(self.ring)
        low, high = np.minimum.reduceat(self.points, starts), np.maximum.reduceat(self.points, starts)
        sides = (high - low).max(axis=1)
        widest_first = np.argsort(-sides, kind="stable")
        parcels, firsts = np.unique(self.parcel[starts][widest_first], return_index=True)
        rings = widest_first[firsts]
        centre, side = np.full((n_parcels, 2), np.nan), np.full(n_parcels, np.nan)
        centre[parcels], side[parcels] = (low + high)[rings] / 2, sides[rings]
        return centre, side


def run_starts(values: np.ndarray) -> np.ndarray:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.append(True, values[1:] != values[:-1]))


def fit(outlines: Outlines, parcels: Sequence[Label]) -> Shapes | None:
    """Scale the outlines to the page. None when there is nothing to draw."""
    owners = [
        (position, ring)
        for position, label in enumerate(parcels)
        for ring in outlines.rings.get(label, ())
        if len(ring)
    ]
    if not owners:
        return None
    points = np.concatenate([np.asarray(ring, float) for _, ring in owners])
    ring = np.arange(len(owners)).repeat([len(ring) for _, ring in owners])
    finite = np.isfinite(points).all(axis=1)
    if not finite.any():
        return None
    points, ring = points[finite], ring[finite]
    points, height = _to_pixels(_flattened(points) if outlines.in_degrees else points)
    points, ring = _points_as_discs(points, ring)
    return Shapes(points, ring, np.array([position for position, _ in owners])[ring], height)


def _flattened(degrees: np.ndarray) -> np.ndarray:
    """Keep shapes true at the middle latitude, and an area across the antimeridian in one piece."""
    longitude, latitude = degrees.T
    if np.ptp(longitude % 360) < 0.75 * np.ptp(longitude):
        longitude = longitude % 360
    middle = math.radians((latitude.min() + latitude.max()) / 2)
    return np.column_stack([longitude * max(math.cos(middle), 0.05), latitude])


def _to_pixels(points: np.ndarray) -> tuple[np.ndarray, int]:
    low, high = points.min(axis=0), points.max(axis=0)
    units_per_pixel = ((high - low) / (WIDTH - 2 * MARGIN, TALLEST - 2 * MARGIN)).max() or 1.0
    height = math.ceil((high - low)[1] / units_per_pixel) + 2 * MARGIN
    return (points - (low + high) / 2) * (1, -1) / units_per_pixel + (WIDTH / 2, height / 2), height


def _points_as_discs(points: np.ndarray, ring: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    alone = np.bincount(ring)[ring] == 1
    if not alone.any():
        return points, ring
    radius = np.clip(300 / math.sqrt(alone.sum()), 2, 14)
    angles = np.arange(8) * math.pi / 4
    copies = np.where(alone, len(angles), 1)
    points = points.repeat(copies, axis=0)
    disc = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    points[alone.repeat(copies)] += np.tile(disc, (int(alone.sum()), 1))
    return points, ring.repeat(copies)
