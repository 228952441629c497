"""Circles of a given area on the ground, for sites that are known only as points."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
)

from .antimeridian import cut_at_jumps, wrapped
from .ground import ELLIPSOID
from .polygons import from_rings, repaired, union
from .projection import WGS84, Projection

SIDES = 64  # the outline is then within 0.1% of the radius


class Circles:
    def __init__(self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> None:
        degrees = QgsCoordinateReferenceSystem(WGS84)
        self._to_degrees = Projection(crs, degrees, context)
        self._to_map = Projection(degrees, crs, context)
        self._ellipsoid = QgsDistanceArea()
        self._ellipsoid.setEllipsoid(ELLIPSOID)

    def around(self, points: QgsGeometry, km2: float) -> QgsGeometry:
        """The points of a multipoint share the area equally."""
        places = np.array([(point.x(), point.y()) for point in points.vertices()])
        area_at_unit_radius = SIDES / 2 * math.sin(2 * math.pi / SIDES)
        metres = 1000 * math.sqrt(km2 / len(places) / area_at_unit_radius)
        centres = self._to_degrees.points(places)
        centres = centres[np.isfinite(centres[:, 0])]
        return union(self._circle(QgsPointXY(*centre), metres) for centre in centres.tolist())

    def _circle(self, centre: QgsPointXY, metres: float) -> QgsGeometry:
        bearings = np.linspace(0, 2 * math.pi, SIDES, endpoint=False).tolist()
        rim = [self._ellipsoid.computeSpheroidProject(centre, metres, bearing) for bearing in bearings]
        ring = np.array([(point.x(), point.y()) for point in [*rim, rim[0]]])
        in_degrees = wrapped(repaired(cut_at_jumps(from_rings([[ring]]), widest_edge=180)))
        return self._to_map.polygon(in_degrees)
