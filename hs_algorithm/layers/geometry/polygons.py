"""Polygons made fit for overlay, and their corners as arrays."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from typing import Union

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsMultiPolygon, QgsPolygon, QgsRectangle

from ...errors import InputError
from ...messages import tr
from .. import compat

Rings = list[np.ndarray]  # one polygon: its shell, then its holes, each a closed (n, 2) array
Box = Union[Sequence[float], np.ndarray]  # west, south, east, north
NOISE = 1e-9  # a share of an area this small is rounding, not land
CORNER_BYTES = 16
_WKB_HEADER = 9  # bytes: their order, the type, and the number of parts or rings
_ONE_RING = struct.pack("<BII", 1, 3, 1)  # the header of a polygon with no hole


def plain(geometry: QgsGeometry) -> QgsGeometry:
    """The geometry's polygons, with straight edges and no Z or M. Points and lines are dropped."""
    if geometry.isEmpty():
        return QgsGeometry()
    if geometry.wkbType() in (compat.WKB_POLYGON, compat.WKB_MULTIPOLYGON):
        return geometry
    flat = QgsGeometry(geometry.constGet().segmentize())
    flat.get().dropZValue()
    flat.get().dropMValue()
    flat.convertGeometryCollectionToSubclass(compat.POLYGON_GEOMETRY)
    return flat if flat.type() == compat.POLYGON_GEOMETRY else QgsGeometry()


def repaired(geometry: QgsGeometry) -> QgsGeometry:
    """A valid form of a `plain` geometry: the same object, if it is valid already."""
    if geometry.isEmpty() or geometry.isGeosValid():
        return geometry
    # Part by part, because makeValid turns the overlap of two parts into a hole.
    return union(plain(part.makeValid()) for part in geometry.asGeometryCollection())


def union(geometries: Iterable[QgsGeometry]) -> QgsGeometry:
    filled = [geometry for geometry in geometries if not geometry.isEmpty()]
    if len(filled) <= 1:
        return filled[0] if filled else QgsGeometry()
    return _checked(QgsGeometry.unaryUnion(filled))


def intersection(first: QgsGeometry, second: QgsGeometry) -> QgsGeometry:
    if first.isEmpty() or second.isEmpty():
        return QgsGeometry()
    return _checked(first.intersection(second))


def clipped(geometry: QgsGeometry, box: Box) -> QgsGeometry:
    rectangle = QgsRectangle(*box)
    if rectangle.contains(geometry.boundingBox()):
        return geometry
    return intersection(geometry, QgsGeometry.fromRect(rectangle))


def bounds(geometry: QgsGeometry) -> tuple[float, float, float, float]:
    box = geometry.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def meeting(boxes: np.ndarray, box: Box) -> np.ndarray:
    """The positions of the (n, 4) boxes that overlap or touch one box."""
    return np.flatnonzero((boxes[:, :2] <= box[2:]).all(axis=1) & (boxes[:, 2:] >= box[:2]).all(axis=1))


def split(geometries: Iterable[QgsGeometry]) -> tuple[list[QgsGeometry], np.ndarray, np.ndarray]:
    """Every single polygon, the position of the geometry that it is part of, and its bounds."""
    parts = [[] if geometry.isEmpty() else geometry.asGeometryCollection() for geometry in geometries]
    polygons = [polygon for own in parts for polygon in own]
    owners = np.arange(len(parts)).repeat([len(own) for own in parts])
    return polygons, owners, np.array([bounds(polygon) for polygon in polygons]).reshape(-1, 4)


def to_rings(geometry: QgsGeometry) -> list[Rings]:
    """The corners of each polygon of a `plain` geometry."""
    return [[corners(ring) for ring in rings] for rings in packed_rings(geometry)]


def packed_rings(geometry: QgsGeometry) -> list[list[bytes]]:
    """As `to_rings`, but each ring is still the bytes of its coordinates, so that many can be joined."""
    # QGIS hands corners to Python one at a time: 2 times slower for small rings, and 17 for 10,000 corners.
    wkb = geometry.asWkb().data()
    if wkb.startswith(_ONE_RING):  # most parcels
        return [[wkb[_WKB_HEADER + 4 :]]]
    if geometry.isEmpty():
        return []
    at = _WKB_HEADER if geometry.isMultipart() else 0
    polygons = []
    while at < len(wkb):
        (ring_count,) = struct.unpack_from("=I", wkb, at + _WKB_HEADER - 4)
        at += _WKB_HEADER
        rings = []
        for _ in range(ring_count):
            (count,) = struct.unpack_from("=I", wkb, at)
            rings.append(wkb[at + 4 : at + 4 + CORNER_BYTES * count])
            at += 4 + CORNER_BYTES * count
        if rings:
            polygons.append(rings)
    return polygons


def corners(packed: bytes) -> np.ndarray:
    return np.frombuffer(packed, float).reshape(-1, 2)


def from_rings(polygons: Iterable[Rings]) -> QgsGeometry:
    whole = QgsMultiPolygon()
    for shell, *holes in polygons:
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(*shell.T.tolist()))
        for hole in holes:
            polygon.addInteriorRing(QgsLineString(*hole.T.tolist()))
        whole.addGeometry(polygon)
    return QgsGeometry(whole)


def _checked(result: QgsGeometry) -> QgsGeometry:
    """An overlay that fails gives a null geometry, which would pass for no overlap."""
    if result.isNull() and result.lastError():
        raise InputError(
            tr(
                "Two polygons can't be overlaid: {cause}. Run 'Fix geometries' on the inputs.",
                cause=result.lastError(),
            )
        )
    return plain(result)
