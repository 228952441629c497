"""A copy of the parcels' shapes, so that drawing and pointing never touch the user's layer."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeedback,
    QgsGeometry,
    QgsMapSettings,
    QgsRectangle,
    QgsSpatialIndex,
)

from ...layers import compat
from ...layers.geometry.polygons import plain
from ...toolbox.parcels import Parcels

SIDE_PIECES = 20  # a box's straight sides bend in another CRS
SAME_SHAPE = 0.02  # of its width and of its area: what mending a corner or snapping may change


class Place(NamedTuple):
    """What is remembered of a shape. It does not depend on the format, or on the order of the corners."""

    x: float  # of the centroid
    y: float
    area: float

    @classmethod
    def of(cls, shape: QgsGeometry) -> Place | None:
        centre = shape.centroid()
        if centre.isEmpty():
            return None
        point = centre.asPoint()
        return cls(float(f"{point.x():.11g}"), float(f"{point.y():.11g}"), float(f"{shape.area():.4g}"))


class Shapes:
    """Parcels are known by their positions in the problem."""

    def __init__(self, parcels: Parcels, feedback: QgsFeedback) -> None:
        self.crs = parcels.source.sourceCrs()
        self._shapes: dict[int, QgsGeometry] = {}
        self._index = QgsSpatialIndex()
        positions = {feature_id: position for position, feature_id in enumerate(parcels.feature_ids)}
        for feature_id, drawn in parcels.source.shapes(feedback):
            position, shape = positions.get(feature_id), plain(drawn)
            if position is not None and not shape.isEmpty():
                self._shapes[position] = shape
                self._index.addFeature(position, shape.boundingBox())

    @property
    def extent(self) -> QgsRectangle:
        return self.together(self._shapes).boundingBox()

    def together(self, positions: Iterable[int]) -> QgsGeometry:
        return QgsGeometry.collectGeometry([self._shapes[each] for each in positions if each in self._shapes])

    def place(self, position: int) -> Place | None:
        return Place.of(self._shapes[position]) if position in self._shapes else None

    def at(self, place: Place) -> int | None:
        """The parcel that has this shape."""
        near, distances = self._index.intersects(QgsRectangle(place.x, place.y, place.x, place.y)), {}
        for position in sorted(near):
            other = self.place(position)
            if other and math.isclose(other.area, place.area, rel_tol=SAME_SHAPE):
                distances[position] = math.hypot(other.x - place.x, other.y - place.y)
        same = [each for each in distances if distances[each] <= SAME_SHAPE * math.sqrt(place.area)]
        return min(same, key=distances.__getitem__, default=None)

    def under(self, area: QgsGeometry, settings: QgsMapSettings) -> list[int]:
        """area: a point or a polygon on the map. A point on a shared edge takes one parcel only."""
        is_point = area.type() == compat.POINT_GEOMETRY
        area = QgsGeometry(area) if is_point else area.densifyByCount(SIDE_PIECES)
        try:
            area.transform(
                QgsCoordinateTransform(settings.destinationCrs(), self.crs, settings.transformContext())
            )
        except compat.TransformError:  # off the map of the parcels' CRS
            return []
        engine = QgsGeometry.createGeometryEngine(area.constGet())
        engine.prepareGeometry()
        near = sorted(self._index.intersects(area.boundingBox()))
        found = [position for position in near if engine.intersects(self._shapes[position].constGet())]
        return found[:1] if is_point else found
