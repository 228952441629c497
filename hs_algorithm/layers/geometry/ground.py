"""Areas and places on the ground (the WGS 84 ellipsoid), whatever a map does to them."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
)

from ...errors import InputError
from ...messages import tr
from .. import compat
from .projection import Projection, crs_name, densified, metres_per_unit

ELLIPSOID = "EPSG:7030"
RADIUS_KM, ECCENTRICITY_SQUARED = 6378.137, 0.00669437999014
TRUE_AREA = 0.005  # UTM zones and most national grids keep areas within this
_NO_DATUM = "+proj=longlat +ellps=WGS84 +no_defs"  # a datum shift changes no area, and may need a grid file


class Ground:
    def __init__(self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> None:
        self._crs, self.unit_metres = crs, metres_per_unit(crs)
        self._to_degrees = Projection(crs, QgsCoordinateReferenceSystem.fromProj(_NO_DATUM), context)
        self._measure = QgsDistanceArea()
        self._measure.setSourceCrs(crs, context)
        self._measure.setEllipsoid(ELLIPSOID)

    def km2(self, geometry: QgsGeometry) -> float:
        try:
            return self._measure.measureArea(densified(geometry, self.unit_metres)) / 1e6
        except compat.TransformError as error:
            raise InputError(
                tr(
                    "A polygon lies off the map of its CRS, {crs}. Check that the CRS is right.",
                    crs=crs_name(self._crs),
                )
            ) from error

    def scale(self, places: np.ndarray) -> np.ndarray:
        """The km² in one square map unit at each of the (n, 2) places. NaN off the map."""
        step = 10 / self.unit_metres
        here, east, north = (self.in_space(places + shift) for shift in ((0, 0), (step, 0), (0, step)))
        return np.linalg.norm(np.cross(east - here, north - here), axis=1) / step**2

    def in_space(self, places: np.ndarray) -> np.ndarray:
        """Kilometres from the Earth's centre, where there is no seam and no pole."""
        longitude, latitude = np.radians(self._to_degrees.points(places)).T
        radius = RADIUS_KM / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
        from_axis = radius * np.cos(latitude)
        height = radius * (1 - ECCENTRICITY_SQUARED) * np.sin(latitude)
        return np.column_stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), height])


class FlatGround:
    """Stands in for `Ground` where there is no CRS. It takes the map for a plane, in metres."""

    unit_metres = 1.0

    def km2(self, geometry: QgsGeometry) -> float:
        return geometry.area() / 1e6

    def scale(self, places: np.ndarray) -> np.ndarray:
        return np.full(len(places), 1e-6)

    def in_space(self, places: np.ndarray) -> np.ndarray:
        return np.column_stack([places / 1e3, np.zeros(len(places))])
