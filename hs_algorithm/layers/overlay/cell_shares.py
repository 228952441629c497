"""The exact share of each raster cell that a polygon covers.

By Green's theorem: once an edge is cut at the grid lines, each piece adds its height to every cell on its
right, and to its own cell the part of that which lies on its right. Edges going down take away what edges
going up added, which leaves the inside.
"""

from __future__ import annotations

import numpy as np

from ..geometry.polygons import NOISE, Rings


def cell_shares(rings: Rings, width: int, height: int) -> np.ndarray:
    """A (height, width) array. Corners are (column, row) in cells, and may lie beyond the grid."""
    rings = [ring if (_area(ring) < 0) == (index == 0) else ring[::-1] for index, ring in enumerate(rings)]
    starts, ends = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
    for axis, size in enumerate((width, height)):
        starts, ends = _cut_at_lines(starts, ends, axis, size)
    starts, ends = starts.clip(0, (width, height)), ends.clip(0, (width, height))

    rise, middles = ends[:, 1] - starts[:, 1], (starts + ends) / 2
    columns, rows = np.minimum(middles.astype(int), (width - 1, height - 1)).T
    cells, size = rows * (width + 1) + columns, height * (width + 1)
    left = rise * (middles[:, 0] - columns)
    steps = np.bincount(cells, rise - left, size) + np.bincount(cells + 1, left, size)
    shares = steps.reshape(height, width + 1).cumsum(axis=1)[:, :-1]
    shares[shares <= NOISE * min(1.0, -_area(rings[0]))] = 0
    return shares


def _area(ring: np.ndarray) -> float:
    x, y = (ring - ring[0]).T
    return (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _cut_at_lines(
    starts: np.ndarray, ends: np.ndarray, axis: int, size: int
) -> tuple[np.ndarray, np.ndarray]:
    """Cut the edges wherever the coordinate on `axis` is a whole number from 0 to `size`."""
    a, b = starts[:, axis], ends[:, axis]
    lowest = np.maximum(np.floor(np.minimum(a, b)) + 1, 0)
    highest = np.minimum(np.ceil(np.maximum(a, b)) - 1, size)
    pieces = np.maximum(highest - lowest + 1, 0).astype(int) + 1
    edge = np.arange(len(starts)).repeat(pieces)
    lasts = pieces.cumsum() - 1
    nth = np.arange(len(edge)) - (lasts - pieces + 1)[edge]

    is_cut, cut = nth > 0, edge[nth > 0]
    lines = np.where(b[cut] > a[cut], lowest[cut] + nth[is_cut] - 1, highest[cut] - nth[is_cut] + 1)
    new_starts = starts[edge]
    new_starts[is_cut] += ((lines - a[cut]) / (b[cut] - a[cut]))[:, None] * (ends - starts)[cut]
    new_ends = np.roll(new_starts, -1, axis=0)
    new_ends[lasts] = ends
    return new_starts, new_ends
