"""The grid of a raster: its place on the map, and the size of its cells on the ground."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from .ground import TRUE_AREA, Ground
from .polygons import Box
from .projection import Projection

Window = tuple[int, int, int, int]  # first column, first row, width, height
ALIGNED = 1e-3  # of a cell: programs round the corners of a grid differently
_NODES = 65  # along each side of a lattice, between whose nodes a map's scale is interpolated


@dataclass(frozen=True)
class Grid:
    transform: tuple[float, ...]  # GDAL's, from (column, row) to the map
    width: int
    height: int

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    def to_map(self, cells: np.ndarray) -> np.ndarray:
        affine = np.reshape(self.transform, (2, 3))
        return cells @ affine[:, 1:].T + affine[:, 0]

    def to_cells(self, places: np.ndarray) -> np.ndarray:
        x, a, b, y, c, d = self.transform
        return (places - (x, y)) @ np.array([[d, -c], [-b, a]]) / self.signed_cell_area

    @property
    def signed_cell_area(self) -> float:
        """Negative if the grid mirrors the map, as one whose rows run southward does."""
        _, a, b, _, c, d = self.transform
        return a * d - b * c

    @property
    def cell_area(self) -> float:
        return abs(self.signed_cell_area)

    @property
    def box(self) -> tuple[float, ...]:
        corners = self.to_map(np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * self.size)
        return (*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())

    def part(self, window: tuple[float, float, int, int]) -> Grid:
        """It may reach beyond this grid."""
        _, a, b, _, c, d = self.transform
        x, y = self.to_map(np.array(window[:2], float)).tolist()
        return Grid((x, a, b, y, c, d), *window[2:])

    def windows(self, size: tuple[int, int], box: Box) -> list[Window]:
        """Those of this size that meet a box of (column, row)."""
        first = (np.maximum(box[:2], 0) // size * size).astype(np.int64).tolist()
        end = np.minimum(np.ceil(box[2:]), self.size).astype(np.int64).tolist()
        return [
            (column, row, min(size[0], end[0] - column), min(size[1], end[1] - row))
            for row in range(first[1], end[1], size[1])
            for column in range(first[0], end[0], size[0])
        ]


class Surface:
    """A grid on the Earth. Places on it are (column, row), in cells from its first corner."""

    def __init__(
        self, grid: Grid, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self.grid, self.crs, self.context = grid, crs, context
        self._ground = Ground(crs, context)

    def km2(self, middles: np.ndarray) -> np.ndarray:
        """Of cells. They are those on the map if it keeps them true, so that equal cells stay equal."""
        if self._true_km2:
            return np.full(len(middles), self._true_km2)
        return self.ground_km2(middles)

    def ground_km2(self, middles: np.ndarray) -> np.ndarray:
        """Of cells. It is 0 off the map."""
        return _smoothly(lambda at: self.grid.cell_area * self._ground.scale(self.grid.to_map(at)), middles)

    def km(self, middles: np.ndarray, along: tuple[int, int]) -> np.ndarray:
        """Of sides of cells. along: (1, 0) or (0, 1)."""

        def length(at: np.ndarray) -> np.ndarray:
            ends = (self.grid.to_map(at + np.multiply(along, step)) for step in (ALIGNED / 2, -ALIGNED / 2))
            return np.linalg.norm(np.subtract(*map(self._in_space, ends)), axis=1) / ALIGNED

        return _smoothly(length, middles)

    def places_of(self, other: Surface, places: np.ndarray) -> np.ndarray:
        """Where some places of another grid lie on this one. NaN where its map can't show them."""
        on_map = Projection(other.crs, self.crs, self.context).points(other.grid.to_map(places))
        if self.crs.isGeographic():  # the turn of the Earth that is nearest
            west, _, east, _ = self.grid.box
            turns = (on_map[:, 0] - (west + east) / 2) / 360
            on_map = on_map - np.outer(np.round(turns * (1 - 1e-6)), (360, 0))
        return self.grid.to_cells(on_map)

    def box_of(self, other: Surface, box: Box | None = None, strict: bool = False) -> np.ndarray:
        """Around another grid, or a box of it, on this one. NaN if its map shows none of that, or if
        `strict`, not all."""
        places = self.places_of(other, lattice((0, 0, *other.grid.size) if box is None else box))
        joins = (np.minimum, np.maximum) if strict else (np.fmin, np.fmax)
        return np.concatenate([join.reduce(places) for join in joins])

    def meets(self, other: Surface) -> bool:
        """Either may be far smaller than the other, or off its map."""
        for one, two in (self, other), (other, self):
            places = one.places_of(two, lattice((0, 0, *two.grid.size)))
            if ((places > ALIGNED) & (places < np.subtract(one.grid.size, ALIGNED))).all(axis=1).any():
                return True
        return False

    def offset_of(self, other: Surface) -> np.ndarray | None:
        """The place of the first corner of another grid, if its cells are cells of this one."""
        own = np.array([(0, 0), (1, 0), (0, 1), (1, 1), (0.5, 0.5)]) * other.grid.size
        shifts = self.places_of(other, own) - own
        offset = shifts[0].round()
        return offset.astype(np.int64) if (np.abs(shifts - offset) <= ALIGNED).all() else None

    def extended(self, others: Iterable[Surface]) -> Surface:
        """With as many more of the same cells as it takes to hold the other grids."""
        boxes = np.array([(0, 0, *self.grid.size), *map(self.box_of, others)])
        first = np.floor(np.fmin.reduce(boxes[:, :2]) + ALIGNED)
        width, height = map(int, np.ceil(np.fmax.reduce(boxes[:, 2:]) - ALIGNED) - first)
        return Surface(self.grid.part((first[0], first[1], width, height)), self.crs, self.context)

    @property
    def is_ring(self) -> bool:
        """Whether it goes round the world, so that its last column lies beside its first."""
        step = abs(self.grid.transform[1])
        return self.crs.isGeographic() and abs(step * self.grid.width - 360) <= step / 2

    @cached_property
    def _true_km2(self) -> float | None:
        on_map = self.grid.cell_area * self._ground.unit_metres**2 / 1e6
        km2 = self.ground_km2(lattice((0, 0, *self.grid.size)))
        is_true = (np.abs(km2 - on_map) <= TRUE_AREA * km2) | (km2 == 0)
        return on_map if not self.crs.isGeographic() and is_true.all() and km2.any() else None

    def _in_space(self, on_map: np.ndarray) -> np.ndarray:
        is_degrees = self.crs.isGeographic()  # the rim of a world grid may overhang a pole
        return self._ground.in_space(on_map.clip((-np.inf, -90), (np.inf, 90)) if is_degrees else on_map)


def lattice(box: Box) -> np.ndarray:
    """Places spread evenly over a box, its rim included."""
    return np.add(
        box[:2], np.argwhere(np.ones((_NODES, _NODES))) * np.subtract(box[2:], box[:2]) / (_NODES - 1)
    )


def _smoothly(measure: Callable[[np.ndarray], np.ndarray], places: np.ndarray) -> np.ndarray:
    """A measure that changes slowly across a map, at many places. 0 where it gives NaN."""
    if len(places) <= _NODES**2:
        return np.nan_to_num(measure(places))
    low, span = places.min(axis=0), np.maximum(np.ptp(places, axis=0), 1e-9)
    known = measure(lattice((*low, *(low + span)))).reshape(_NODES, _NODES)
    position = (places - low) / span * (_NODES - 1)
    before = np.minimum(position.astype(int), _NODES - 2)
    (i, j), (u, v) = before.T, (position - before).T
    values = (1 - u) * ((1 - v) * known[i, j] + v * known[i, j + 1])
    values += u * ((1 - v) * known[i + 1, j] + v * known[i + 1, j + 1])
    by_the_rim = np.isnan(values)  # a node beside them lies off the map
    values[by_the_rim] = np.nan_to_num(measure(places[by_the_rim]))
    return values
