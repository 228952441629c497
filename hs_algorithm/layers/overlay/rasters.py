"""How much of each raster cell lies in each parcel, for cells of any size."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeedback, QgsGeometry, QgsRectangle

from ..feedback import check_cancel
from ..geometry.ground import Ground
from ..geometry.polygons import Rings, meeting, to_rings
from ..read.bands import Grid, Raster, Window
from .cell_shares import cell_shares

_SCALE_NODES = 65  # along each side of a window; the map's scale is interpolated between them


@dataclass(frozen=True)
class Cover:
    """From `starts[i]` on, parcel `parcels[i]` covers `shares`, or `km2`, of each of the window's `cells`."""

    parcels: np.ndarray
    starts: np.ndarray
    cells: np.ndarray
    shares: np.ndarray
    km2: np.ndarray


def covered_cells(
    rasters: Sequence[Raster], parcels: Sequence[QgsGeometry], ground: Ground, feedback: QgsFeedback
) -> Iterator[tuple[int, np.ndarray, Cover]]:
    """For each window and band: its position among all the bands, its numbers, and where they lie.

    The rasters share one grid, so the cover of a window is worked out once. Parcels are in its CRS.
    """
    grid = rasters[0].grid
    owners, polygons = _in_cells(parcels, grid, feedback)
    boxes = np.array([[*rings[0].min(axis=0), *rings[0].max(axis=0)] for rings in polygons]).reshape(-1, 4)
    windows = _windows(grid, min((raster.window_size for raster in rasters), key=np.prod), boxes)
    band_count = sum(len(raster.bands) for raster in rasters)
    for done, window in enumerate(windows):
        check_cancel(feedback)
        column, row, width, height = window
        near = meeting(boxes, (column, row, column + width, row + height)).tolist()
        cover = _cover([(owners[i], polygons[i], boxes[i]) for i in near], window, grid, ground, feedback)
        if cover is None:
            continue
        bands = (values for raster in rasters for values in raster.read(window, cover.cells))
        for band, values in enumerate(bands):
            check_cancel(feedback)
            feedback.setProgress(100 * (done + band / band_count) / len(windows))
            yield band, values, cover


def _in_cells(
    parcels: Sequence[QgsGeometry], grid: Grid, feedback: QgsFeedback
) -> tuple[list[int], list[Rings]]:
    """The parcel of each polygon that comes near the grid, and its corners as (column, row)."""
    owners, polygons, extent = [], [], QgsRectangle(*grid.box)
    for owner, parcel in enumerate(parcels):
        check_cancel(feedback)
        for rings in to_rings(parcel) if parcel.boundingBoxIntersects(extent) else []:
            owners.append(owner)
            polygons.append([grid.to_cells(ring) for ring in rings])
    return owners, polygons


def _windows(grid: Grid, size: tuple[int, int], boxes: np.ndarray) -> list[Window]:
    if not len(boxes):
        return []
    first = (np.maximum(boxes[:, :2].min(axis=0), 0) // size * size).astype(int).tolist()
    end = np.minimum(np.ceil(boxes[:, 2:].max(axis=0)), (grid.width, grid.height)).astype(int).tolist()
    return [
        (column, row, min(size[0], end[0] - column), min(size[1], end[1] - row))
        for row in range(first[1], end[1], size[1])
        for column in range(first[0], end[0], size[0])
    ]


def _cover(
    polygons: list[tuple[int, Rings, np.ndarray]],
    window: Window,
    grid: Grid,
    ground: Ground,
    feedback: QgsFeedback,
) -> Cover | None:
    corner, size = np.array(window[:2]), np.array(window[2:])
    parcels, cells, shares, middles = [], [], [], []
    for owner, rings, box in polygons:
        check_cancel(feedback)
        low = np.maximum(np.floor(box[:2]), corner).astype(int)
        high = np.minimum(np.ceil(box[2:]), corner + size).astype(int)
        if (high <= low).any():
            continue
        share = cell_shares([ring - low for ring in rings], *(high - low).tolist())
        covered = np.argwhere(share)[:, ::-1] + low
        if len(covered):
            parcels.append(owner)
            cells.append((covered - corner) @ (1, size[0]))
            shares.append(share[share != 0])
            middles.append((np.maximum(covered, box[:2]) + np.minimum(covered + 1, box[2:])) / 2)
    if not parcels:
        return None
    all_shares = np.concatenate(shares)
    km2 = all_shares * grid.cell_area * _scale(np.vstack(middles), grid, ground)
    starts = np.cumsum([0, *map(len, cells[:-1])])
    return Cover(np.array(parcels), starts, np.concatenate(cells), all_shares, km2)


def _scale(places: np.ndarray, grid: Grid, ground: Ground) -> np.ndarray:
    """The km² in a square map unit at each (column, row)."""
    if len(places) <= _SCALE_NODES**2:
        return np.nan_to_num(ground.scale(grid.to_map(places)))
    low, span = places.min(axis=0), np.maximum(np.ptp(places, axis=0), 1e-9)
    step = span / (_SCALE_NODES - 1)
    nodes = low + step * np.argwhere(np.ones((_SCALE_NODES, _SCALE_NODES)))
    known = ground.scale(grid.to_map(nodes)).reshape(_SCALE_NODES, _SCALE_NODES)
    position = (places - low) / step
    before = np.minimum(position.astype(int), _SCALE_NODES - 2)
    (i, j), (u, v) = before.T, (position - before).T
    scale = (1 - u) * ((1 - v) * known[i, j] + v * known[i, j + 1])
    scale += u * ((1 - v) * known[i + 1, j] + v * known[i + 1, j + 1])
    by_the_rim = np.isnan(scale)  # a node beside them lies off the map
    scale[by_the_rim] = np.nan_to_num(ground.scale(grid.to_map(places[by_the_rim])))
    return scale
