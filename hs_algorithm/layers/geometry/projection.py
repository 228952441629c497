"""Points and polygons carried into another CRS, also across the edge of its map."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsLineString,
    QgsUnitTypes,
)

from ...errors import InputError
from ...messages import tr
from .. import compat
from .antimeridian import cut_at_jumps, wrapped
from .polygons import from_rings, repaired, to_rings

WGS84 = "EPSG:4326"
EDGE_METRES = 1000.0  # an edge this long bends by a few centimetres in another CRS
PARCEL_EDGES = 128  # enough for the outline of one parcel, however large
REGION_EDGES = 100_000  # enough for a coast or a range
MOST_STRETCH = 1000  # of area; Web Mercator's is 130 at its edge


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return f"{crs.authid()} ({crs.description()})" if crs.authid() else crs.toProj()


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """For degrees, along the equator."""
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), compat.METRES)


def densified(geometry: QgsGeometry, unit_metres: float, edges: int = PARCEL_EDGES) -> QgsGeometry:
    """With corners added, so that the edges keep their course in another CRS."""
    return geometry.densifyByDistance(max(EDGE_METRES / unit_metres, geometry.length() / edges))


class Projection:
    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._source, self._target, self._context = source, target, context
        self._same = source == target
        self._source_metres, self._target_metres = metres_per_unit(source), metres_per_unit(target)
        self._transform = QgsCoordinateTransform(source, target, context)
        if not self._transform.isValid():
            raise InputError(
                tr(
                    "QGIS knows no way from the CRS {source} to {target}. Check the CRS of each input.",
                    source=crs_name(source),
                    target=crs_name(target),
                )
            )

    def points(self, places: np.ndarray) -> np.ndarray:
        """Transform (n, 2) coordinates. Those that the target can't show become NaN."""
        if self._same or not len(places):
            return places
        line = QgsLineString(*places.T.tolist())
        try:
            line.transform(self._transform)
        except compat.TransformError:
            if len(places) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self.points(half) for half in np.array_split(places, 2)])
        moved = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
        return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)

    def polygon(self, geometry: QgsGeometry, edges: int = PARCEL_EDGES) -> QgsGeometry:
        """Transform a valid geometry, to a valid one. It is empty if the target can't show it."""
        if self._same or geometry.isEmpty():
            return geometry
        dense = densified(geometry, self._source_metres, edges)
        if self._target.isGeographic():
            return self._to_degrees(dense)
        whole = self._untorn(dense)
        if not whole.isEmpty():
            return whole
        degrees = QgsCoordinateReferenceSystem(WGS84)
        halves = wrapped(Projection(self._source, degrees, self._context).polygon(dense, edges), self._west())
        if halves.isEmpty():
            return halves
        return Projection(degrees, self._target, self._context)._untorn(self._off_the_seam(halves))

    def _west(self) -> float:
        """The longitude at which the target's map is cut open."""
        middle = re.search(r"\+lon_0=(-?[\d.]+)", self._target.toProj())
        return (float(middle[1]) if middle else 0.0) - 180

    def _to_degrees(self, geometry: QgsGeometry) -> QgsGeometry:
        # The corners of a world grid may hang over the rim of its map.
        moved = ([_finite(self.points(ring)) for ring in rings] for rings in to_rings(geometry))
        kept = ([ring for ring in rings if len(ring) > 3] for rings in moved if len(rings[0]) > 3)
        return wrapped(repaired(cut_at_jumps(from_rings(kept), widest_edge=180)))

    def _untorn(self, geometry: QgsGeometry) -> QgsGeometry:
        """Empty if a ring leaves the map or jumps across it, or is turned inside out at the antipode."""
        polygons = []
        for rings in to_rings(geometry):
            polygons.append([self.points(ring) for ring in rings])
            if any(map(self._is_torn, rings, polygons[-1])):
                return QgsGeometry()
        moved = from_rings(polygons)
        if moved.area() * self._target_metres**2 > MOST_STRETCH * geometry.area() * self._source_metres**2:
            return QgsGeometry()
        return repaired(moved)

    def _is_torn(self, ring: np.ndarray, moved: np.ndarray) -> bool:
        """The middle of an edge that jumps lands near one of its ends."""
        lengths = np.hypot(*np.diff(moved, axis=0).T)
        if np.isnan(lengths).any():
            return True
        longest = slice(lengths.argmax(), lengths.argmax() + 2)
        middle = self.points(ring[longest].mean(axis=0, keepdims=True))[0]
        return not np.hypot(*(middle - moved[longest].mean(axis=0))) <= lengths.max() / 4

    def _off_the_seam(self, geometry: QgsGeometry) -> QgsGeometry:
        """A corner exactly on the seam could land on either side of the map."""
        low, high = (self._west() + 1e-10, -90), (self._west() + 360 - 1e-10, 90)
        return from_rings([ring.clip(low, high) for ring in rings] for rings in to_rings(geometry))


def _finite(ring: np.ndarray) -> np.ndarray:
    kept = ring[:-1][~np.isnan(ring[:-1, 0])]
    return np.vstack([kept, kept[:1]])
