"""How much of a species' range, or of a set of reserves, lies in each parcel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeedback, QgsGeometry

from ..feedback import cancellable, check_cancel
from ..geometry.ground import Ground
from ..geometry.polygons import NOISE, bounds, clipped, intersection, meeting, split, union

_FEW_CORNERS = 200  # against a range this simple, each parcel is quickly overlaid
_FEW_PARCELS = 4
_PILE = 8  # polygons that lie so many deep are joined at once, since halving the map won't part them


class _Pieces(NamedTuple):
    shapes: list[QgsGeometry]
    boxes: np.ndarray
    corners: np.ndarray  # how many each has

    @classmethod
    def of(cls, shapes: list[QgsGeometry]) -> _Pieces:
        shapes = [shape for shape in shapes if not shape.isEmpty()]
        boxes = np.array([bounds(shape) for shape in shapes]).reshape(-1, 4)
        return cls(shapes, boxes, np.array([shape.constGet().nCoordinates() for shape in shapes], int))

    def within(self, box: np.ndarray) -> _Pieces:
        """Those that meet the box. The intricate ones are cut to it."""
        near = meeting(self.boxes, box)
        is_simple = self.corners[near] <= _FEW_CORNERS
        simple, cut = near[is_simple], _Pieces.of([clipped(self.shapes[i], box) for i in near[~is_simple]])
        shapes = [self.shapes[i] for i in simple.tolist()] + cut.shapes
        boxes = np.vstack([self.boxes[simple], cut.boxes]).clip(np.tile(box[:2], 2), np.tile(box[2:], 2))
        if (boxes[:, 2:] - boxes[:, :2]).prod(axis=1).sum() > _PILE * (box[2:] - box[:2]).prod():
            return _Pieces.of([clipped(union(shapes), box)])
        return _Pieces(shapes, boxes, np.concatenate([self.corners[simple], cut.corners]))


class RangeOverlay:
    """Parcels and ranges are in one CRS, which `ground` measures."""

    def __init__(self, parcels: Sequence[QgsGeometry], ground: Ground, feedback: QgsFeedback) -> None:
        self._polygons, self._owners, self._boxes = split(cancellable(parcels, feedback))
        self._ground, self._feedback = ground, feedback
        self._whole_km2: dict[int, float] = {}

    def km2(self, polygons: Sequence[QgsGeometry]) -> dict[int, float]:
        """By the position of each parcel that the polygons overlap. Where they overlap each other, once."""
        pieces = _Pieces.of(split(cancellable(polygons, self._feedback))[0])
        amounts: dict[int, float] = {}
        for index, km2 in self._overlaps(pieces, np.arange(len(self._polygons))):
            owner = int(self._owners[index])
            amounts[owner] = amounts.get(owner, 0.0) + km2
        return amounts

    def parcel_km2(self, parcel: int) -> float:
        return sum(map(self._polygon_km2, range(*self._owners.searchsorted((parcel, parcel + 1)))))

    def _polygon_km2(self, index: int) -> float:
        if index not in self._whole_km2:
            self._whole_km2[index] = self._ground.km2(self._polygons[index])
        return self._whole_km2[index]

    def _overlaps(self, pieces: _Pieces, candidates: np.ndarray) -> Iterator[tuple[int, float]]:
        """Halve the parcels, and cut the range to each half, until it is simple."""
        check_cancel(self._feedback)
        if not pieces.shapes:
            return
        near = candidates[meeting(self._boxes[candidates], _around(pieces.boxes))]
        if not len(near):
            return
        if len(near) <= _FEW_PARCELS or pieces.corners.sum() <= _FEW_CORNERS:
            yield from self._measure(union(pieces.within(_around(self._boxes[near])).shapes), near)
            return
        corners = self._boxes[near, :2]
        for half in np.array_split(near[corners[:, np.ptp(corners, axis=0).argmax()].argsort()], 2):
            yield from self._overlaps(pieces.within(_around(self._boxes[half])), half)

    def _measure(self, shape: QgsGeometry, near: np.ndarray) -> Iterator[tuple[int, float]]:
        if shape.isEmpty():
            return
        engine = QgsGeometry.createGeometryEngine(shape.constGet())
        engine.prepareGeometry()
        for index in cancellable(near.tolist(), self._feedback):
            parcel = self._polygons[index]
            if not engine.intersects(parcel.constGet()):
                continue
            if engine.contains(parcel.constGet()):
                yield index, self._polygon_km2(index)
            elif (overlap := intersection(shape, parcel)).area() > NOISE * parcel.area():
                yield index, self._ground.km2(overlap)


def _around(boxes: np.ndarray) -> np.ndarray:
    return np.concatenate([boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)])
