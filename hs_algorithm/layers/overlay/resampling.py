"""The cells of one raster laid on those of another grid, which are the parcels."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...messages import tr
from .. import compat
from ..datasets import gdal_exceptions
from ..geometry.grid import Grid, Surface, Window
from ..geometry.polygons import NOISE
from .rasters import Cover, Part, Shares, batches

_MARGIN = 0.02  # of a box that is found from samples: an outline may bulge between them
_SLIVER = 1e-6  # of the smaller cell: what GDAL's rounding gives to a cell that is only touched


class CellsOnGrid:
    """The parcels are all the cells of `target`, counted row by row."""

    def __init__(self, target: Surface, source: Surface) -> None:
        self._target, self._source = target, source
        self._offset = target.offset_of(source)
        if self._offset is None:
            self.box = _box_with_margin(source, target, None)
        else:
            self.box = np.concatenate([-self._offset, target.grid.size - self._offset])

    @property
    def is_resampled(self) -> bool:
        return self._offset is None

    def cover(self, window: Window) -> Cover | None:
        first = np.maximum(window[:2], self.box[:2])
        end = np.minimum(np.add(window[:2], window[2:]), self.box[2:])
        if (end <= first).any():
            return None
        rows, columns = (each.ravel() for each in np.mgrid[first[1] : end[1], first[0] : end[0]])
        cells, places = (rows - window[1]) * window[2] + columns - window[0], np.column_stack([columns, rows])
        if self._offset is None:
            km2 = self._source.km2(places + 0.5)
            return _Resampled(
                cells, km2, self._source, (*first.tolist(), *(end - first).tolist()), self._target
            )
        places = places + self._offset
        parcels, km2 = places @ (1, self._target.grid.width), self._target.km2(places + 0.5)
        return Shares(cells, parcels, np.arange(len(cells)), np.ones(len(cells)), km2)


class _Resampled:
    """GDAL's sum shares each cell out by area, so the windows of a raster add up."""

    def __init__(
        self, cells: np.ndarray, km2: np.ndarray, source: Surface, window: Any, target: Surface
    ) -> None:
        self.cells, self._km2, self._target = cells, km2, target
        self._grid, self._crs = source.grid.part(window), source.crs
        box = _box_with_margin(target, source, np.array([*window[:2], *np.add(window[:2], window[2:])]))
        self._reach: Window = (*box[:2].tolist(), *(box[2:] - box[:2]).tolist())
        middle = np.array([(box[:2] + box[2:]) / 2])
        self.size = max(len(cells), self._reach[2] * self._reach[3])
        self._least = _SLIVER * min(1, float(target.km2(middle)[0] or km2.max()) / max(km2.max(), NOISE**2))

    def totals(self, bands: Sequence[np.ndarray], per_km2: bool) -> list[Part]:
        return list(
            map(self._part, *self._sums([values * self._km2 for values in bands] if per_km2 else bands))
        )

    def chances(self, bands: Sequence[np.ndarray]) -> list[Part]:
        """Exact where one grid nests in the other. Elsewhere a cell on an edge may count for too much."""
        hazards = [-np.log1p(-np.minimum(values, 1 - np.finfo(float).eps)) for values in bands]
        sums, is_held = self._sums(hazards)
        highest = self._warped(hazards, "max")
        return list(
            map(self._part, -np.expm1(-np.where(highest > 0, np.minimum(sums, highest), sums)), is_held)
        )

    def classes(self, codes: np.ndarray, count: int) -> list[Part]:
        masks = (1.0 * (codes == code) for code in range(count))
        return [part for batch in batches(masks, self) for part in self.totals(batch, per_km2=True)]

    def _sums(self, bands: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """And where they are more than rounding. Many bands take GDAL little longer than one."""
        sums, counts = np.split(self._warped([*bands, *(values != 0 for values in bands)], "sum"), 2)
        return sums, counts > self._least

    def _part(self, amounts: np.ndarray, is_held: np.ndarray) -> Part:
        column, row, width, _ = self._reach
        held = np.flatnonzero(is_held & (amounts != 0))
        rows, columns = np.divmod(held, max(width, 1))
        return Part((rows + row) * self._target.grid.width + columns + column, amounts[held])

    def _warped(self, bands: list[np.ndarray], method: str) -> np.ndarray:
        if not bands or min(self._reach[2:]) <= 0:
            return np.zeros((len(bands), 0))
        with gdal_exceptions():
            source = _in_memory(self._grid, self._crs, len(bands))
            source.WriteRaster(0, 0, *self._grid.size, np.array(bands, float).tobytes())
            results = [_warp(source, grid, self._target.crs, method) for grid in self._turns()]
        return (np.add if method == "sum" else np.maximum).reduce(results)

    def _turns(self) -> list[Grid]:
        """The part of the target in reach. In degrees, also a turn of the Earth away, where that matters."""
        grid = self._target.grid.part(self._reach)
        if not self._target.crs.isGeographic():
            return [grid]
        (west, _, east, _), (x, *rest) = grid.box, grid.transform
        low, _, high, _ = self._grid.box if self._crs.isGeographic() else (-180, 0, 180, 0)
        turns = [t for t in (-360, 360) if west + t < max(high, 180) and east + t > min(low, -180)]
        return [grid, *(Grid((x + turn, *rest), *grid.size) for turn in turns)]


def _warp(source: gdal.Dataset, grid: Grid, crs: Any, method: str) -> np.ndarray:
    target = _in_memory(grid, crs, source.RasterCount)
    options = ["INSERT_CENTER_LONG=NO"] if crs.isGeographic() else []  # or a turn could count twice
    with suppress(RuntimeError):
        if gdal.Warp(target, source, resampleAlg=method, errorThreshold=0, transformerOptions=options):
            return np.frombuffer(target.ReadRaster(), float).reshape(source.RasterCount, -1)
    raise InputError(
        tr(
            "GDAL can't resample a raster: {cause}. Bring it to the same grid with 'Align rasters'.",
            cause=gdal.GetLastErrorMsg().rstrip("."),
        )
    )


def _in_memory(grid: Grid, crs: Any, bands: int) -> gdal.Dataset:
    dataset = gdal.GetDriverByName("MEM").Create("", *grid.size, bands, gdal.GDT_Float64)
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(crs.toWkt(compat.WKT_FOR_GDAL))
    return dataset


def _box_with_margin(surface: Surface, other: Surface, box: np.ndarray | None) -> np.ndarray:
    """The whole cells of a grid that another grid, or a box of it, may reach."""
    found, size = surface.box_of(other, box, strict=True), surface.grid.size
    if np.isnan(found).any():
        return np.array([0, 0, *size])
    margin = 1 + _MARGIN * (found[2:] - found[:2])
    low, high = np.floor(found[:2] - margin).clip(0, size), np.ceil(found[2:] + margin).clip(0, size)
    return np.concatenate([low, high]).astype(np.int64)
