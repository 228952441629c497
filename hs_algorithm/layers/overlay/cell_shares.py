"""The exact share of each raster cell that each of many polygons covers.

By Green's theorem: once an edge is cut at the grid lines, each piece adds its height to every cell on its
right, and to its own cell the part of that which lies on its right. Edges going one way take away what edges
going the other way added, which leaves the inside.
"""

from __future__ import annotations

import numpy as np

from ..geometry.edges import expanded
from ..geometry.polygons import NOISE


def cell_shares(
    starts: np.ndarray, ends: np.ndarray, polygon: np.ndarray, sizes: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each cell that a polygon covers: the polygon, the cell's (column, row), and the share.

    starts, ends: of edges whose rings have a positive area, and holes a negative one. They are (column, row)
    in a grid of the polygon's own, and may lie beyond it. sizes: the (width, height) of each such grid.
    """
    for axis in 0, 1:
        starts, ends, polygon = _cut_at_lines(starts, ends, polygon, axis, sizes[polygon, axis])
    size = sizes[polygon]
    starts, ends = starts.clip(0, size), ends.clip(0, size)
    rise, middles = starts[:, 1] - ends[:, 1], (starts + ends) / 2
    columns, rows = np.minimum(middles.astype(np.intp), size - 1).T

    # The grids lie end to end in one array, each row with a spare cell in which its sum comes back to 0.
    widths = sizes[:, 0] + 1
    lengths = widths * sizes[:, 1]
    firsts, total = lengths.cumsum() - lengths, lengths.sum()
    cells, left = firsts[polygon] + rows * widths[polygon] + columns, rise * (middles[:, 0] - columns)
    sums = (np.bincount(cells, rise - left, total) + np.bincount(cells + 1, left, total)).cumsum()
    row_widths = widths.repeat(sizes[:, 1])
    shares = sums - sums[row_widths.cumsum() - 1].repeat(row_widths)  # or rounding would build up
    least = NOISE * np.minimum(np.maximum.reduceat(shares, firsts), 1).clip(NOISE**0.5)
    covered = np.flatnonzero(shares > least.repeat(lengths))
    polygon = firsts.searchsorted(covered, side="right") - 1
    rows, columns = np.divmod(covered - firsts[polygon], widths[polygon])
    return polygon, np.column_stack([columns, rows]), shares[covered]


def _cut_at_lines(
    starts: np.ndarray, ends: np.ndarray, polygon: np.ndarray, axis: int, size: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cut each edge wherever the coordinate on `axis` is a whole number from 0 to its `size`."""
    a, b = starts[:, axis], ends[:, axis]
    lowest = np.maximum(np.floor(np.minimum(a, b)) + 1, 0)
    highest = np.minimum(np.ceil(np.maximum(a, b)) - 1, size)
    pieces = np.maximum(highest - lowest + 1, 0).astype(np.intp) + 1
    edge, nth = expanded(pieces)

    is_cut, cut = nth > 0, edge[nth > 0]
    lines = np.where(b[cut] > a[cut], lowest[cut] + nth[is_cut] - 1, highest[cut] - nth[is_cut] + 1)
    new_starts = starts[edge]
    new_starts[is_cut] += ((lines - a[cut]) / (b[cut] - a[cut]))[:, None] * (ends - starts)[cut]
    new_ends = np.roll(new_starts, -1, axis=0)
    new_ends[pieces.cumsum() - 1] = ends
    return new_starts, new_ends, polygon[edge]
