"""How much of a species' range lies in each parcel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsFeedback, QgsGeometry

from ..feedback import check_cancel
from ..geometry.ground import Ground
from ..geometry.polygons import NOISE, bounds, clipped, intersection, meeting, split, union

_FEW_CORNERS = 200  # against a range this simple, each parcel is quickly overlaid


class RangeOverlay:
    """Parcels and ranges are in one CRS, which `ground` measures."""

    def __init__(self, parcels: Sequence[QgsGeometry], ground: Ground, feedback: QgsFeedback) -> None:
        self._polygons, self._owners, self._boxes = split(parcels)
        self._ground, self._feedback = ground, feedback
        self._whole_km2: dict[int, float] = {}

    def km2(self, polygons: Sequence[QgsGeometry]) -> dict[int, float]:
        """By the position of each parcel that the polygons overlap. Where they overlap each other, once."""
        pieces, _, boxes = split(polygons)
        whole = union(piece for piece, box in zip(pieces, boxes) if len(meeting(self._boxes, box)))
        amounts: dict[int, float] = {}
        for index, km2 in self._overlaps(whole, np.arange(len(self._polygons))):
            owner = int(self._owners[index])
            amounts[owner] = amounts.get(owner, 0.0) + km2
        return amounts

    def parcel_km2(self, parcel: int) -> float:
        return sum(map(self._polygon_km2, range(*self._owners.searchsorted((parcel, parcel + 1)))))

    def _polygon_km2(self, index: int) -> float:
        if index not in self._whole_km2:
            self._whole_km2[index] = self._ground.km2(self._polygons[index])
        return self._whole_km2[index]

    def _overlaps(self, shape: QgsGeometry, candidates: np.ndarray) -> Iterator[tuple[int, float]]:
        """Halve the parcels, and cut the range to each half, until it is simple."""
        check_cancel(self._feedback)
        if shape.isEmpty():
            return
        near = candidates[meeting(self._boxes[candidates], bounds(shape))]
        if len(near) <= 4 or shape.constGet().nCoordinates() <= _FEW_CORNERS:
            yield from self._measure(shape, near)
            return
        corners = self._boxes[near, :2]
        for half in np.array_split(near[corners[:, np.ptp(corners, axis=0).argmax()].argsort()], 2):
            box = [*self._boxes[half, :2].min(axis=0), *self._boxes[half, 2:].max(axis=0)]
            yield from self._overlaps(clipped(shape, box), half)

    def _measure(self, shape: QgsGeometry, near: np.ndarray) -> Iterator[tuple[int, float]]:
        engine = QgsGeometry.createGeometryEngine(shape.constGet())
        engine.prepareGeometry()
        for index in near.tolist():
            check_cancel(self._feedback)
            parcel = self._polygons[index]
            if engine.contains(parcel.constGet()):
                yield index, self._polygon_km2(index)
            elif engine.intersects(parcel.constGet()):
                overlap = intersection(shape, parcel)
                if overlap.area() > NOISE * parcel.area():
                    yield index, self._ground.km2(overlap)
