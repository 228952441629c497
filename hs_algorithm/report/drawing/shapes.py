"""The parcels' shapes, and their place on a map."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QPainterPath, QTransform

from ...solver.problem.occurrences import Label

MARGIN = 24  # pixels, about two for each on the screen


@dataclass(frozen=True)
class ParcelShapes:
    """A point is a path of one vertex. A parcel with no geometry has an empty path, or none."""

    paths: Mapping[Label, QPainterPath]
    in_degrees: bool = False
    km_per_unit: float | None = None  # from west to east, in the middle of the map
    km2: Callable[[Sequence[Label]], Mapping[Label, float]] | None = None  # measures those asked for
    context: Sequence[QPainterPath] = ()  # lines to draw over the parcels, in the same coordinates
    context_name: str = ""
    cells: tuple[np.ndarray, QTransform] | None = (
        None  # for paths: each (column, row), and from those to the map
    )


class Placed(NamedTuple):
    paths: dict[int, QPainterPath]  # by position in the problem's parcels; in pixels, y downward
    width: int
    height: int
    pixels_per_unit: float  # from west to east
    context: list[QPainterPath]


def place(shapes: ParcelShapes, parcels: Sequence[Label], size: int) -> Placed | None:
    """Scale the shapes to fit a square of `size` pixels. None when there is nothing to draw."""
    paths = {i: shapes.paths[label] for i, label in enumerate(parcels) if label in shapes.paths}
    paths = {i: path for i, path in paths.items() if path.elementCount()}
    if not paths:
        return None
    corners, context = _corners(paths.values()), shapes.context
    if shapes.in_degrees and np.ptp(corners[:, 0] % 360) < 0.75 * np.ptp(corners[:, 0]):
        paths = {i: _east_of_greenwich(path) for i, path in paths.items()}  # one piece at the antimeridian
        corners, context = _corners(paths.values()), list(map(_east_of_greenwich, context))
    to_pixels, width, height = frame(corners, shapes.in_degrees, size)

    paths = {i: to_pixels.map(path) for i, path in paths.items()}
    points = [path for path in paths.values() if path.elementCount() == 1]
    for point in points:
        radius = min(max(size / 4 / math.sqrt(len(points)), 2), 14)  # together, a fifth of the map at most
        point.addEllipse(point.currentPosition(), radius, radius)
    return Placed(paths, width, height, to_pixels.m11(), list(map(to_pixels.map, context)))


def frame(corners: np.ndarray, in_degrees: bool, size: int) -> tuple[QTransform, int, int]:
    """From the map to the pixels of a picture that holds these places, and its width and height."""
    middle, extent = (corners.min(axis=0) + corners.max(axis=0)) / 2, np.ptp(corners, axis=0)
    squeeze = max(math.cos(math.radians(middle[1])), 0.05) if in_degrees else 1.0
    scale = (size - 2 * MARGIN) / (max(extent[0] * squeeze, extent[1]) or 1.0)
    width = max(round(extent[0] * squeeze * scale) + 2 * MARGIN, size // 2)  # with room for a scale bar
    height = round(extent[1] * scale) + 2 * MARGIN
    to_pixels = QTransform().translate(width / 2, height / 2).scale(scale * squeeze, -scale)
    return to_pixels.translate(*-middle), width, height


def widest_part(path: QPainterPath) -> QRectF:
    boxes = [ring.boundingRect() for ring in path.toSubpathPolygons()]
    return max(boxes, key=longer_side, default=path.boundingRect())


def longer_side(box: QRectF) -> float:
    return max(box.width(), box.height())


def _corners(paths: Iterable[QPainterPath]) -> np.ndarray:
    return np.array([path.boundingRect().getCoords() for path in paths]).reshape(-1, 2)


def _east_of_greenwich(path: QPainterPath) -> QPainterPath:
    box, moved = path.boundingRect(), QPainterPath()
    if box.left() >= 0 or box.right() < 0:  # most parcels move as a whole, if at all
        return path.translated(360 * (box.right() < 0), 0)
    for vertex in map(path.elementAt, range(path.elementCount())):
        (moved.moveTo if vertex.isMoveTo() else moved.lineTo)(vertex.x % 360, vertex.y)
    return moved
