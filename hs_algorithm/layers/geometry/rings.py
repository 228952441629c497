"""A parcel's shape as plain coordinates, with no more detail than a printed map shows."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from .. import compat
from .polygons import plain, to_rings

FEW_CORNERS = 24
MAP_DOTS = 3000  # across the whole map
PARCEL_DOTS = 8  # at least, across one parcel: the extent of a layer may be far wider than its parcels


def outline(geometry: QgsGeometry, map_span: float) -> list[np.ndarray]:
    """The shells and holes of a polygon; of any other shape, its centre as a ring of one corner."""
    if geometry.isEmpty():
        return []
    if geometry.type() != compat.POLYGON_GEOMETRY:
        centre = geometry.boundingBox().center()
        return [np.array([[centre.x(), centre.y()]])]
    if geometry.wkbType() not in (compat.WKB_MULTIPOLYGON, QgsWkbTypes.singleType(compat.WKB_MULTIPOLYGON)):
        geometry = plain(geometry)
    rings = [ring for polygon in to_rings(geometry) for ring in polygon]
    return [ring if len(ring) <= FEW_CORNERS else _thinned(ring, map_span) for ring in rings]


def _thinned(ring: np.ndarray, map_span: float) -> np.ndarray:
    """Keep a corner only where the ring enters another cell of a fine grid."""
    side = min(map_span / MAP_DOTS, float(np.ptp(ring, axis=0).max()) / PARCEL_DOTS)
    if not side > 0:
        return ring[:1]
    cells = np.floor(ring / side)
    return ring[np.append(True, (cells[1:] != cells[:-1]).any(axis=1))]
