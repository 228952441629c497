"""Parcels for a printed map: their shapes with no more detail than it shows, and its scale."""

from __future__ import annotations

import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapToPixelSimplifier,
    QgsPointXY,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QPainterPath

from ...errors import InputError
from ...messages import tr
from .. import compat
from ..read.source import Source
from .polygons import bounds
from .shapes import check_degrees, has_crs

FEW_CORNERS = 24  # not worth thinning
MAP_DOTS = 1500  # across the whole map
PARCEL_DOTS = 8  # at least, across one parcel: the extent of a layer may be far wider than its parcels


def map_path(geometry: QgsGeometry, map_span: float) -> QPainterPath:
    """The shells and holes of a polygon; of any other shape, its centre as a path of one vertex."""
    box, path = geometry.boundingBox(), QPainterPath()
    if geometry.isEmpty() or not box.isFinite():
        return path
    if geometry.type() != compat.POLYGON_GEOMETRY:
        path.moveTo(box.center().toQPointF())
        return path
    polygon = geometry.constGet()
    if polygon.nCoordinates() <= FEW_CORNERS and not polygon.hasCurvedSegments():
        return polygon.asQPainterPath()
    tolerance = min(map_span / MAP_DOTS, max(box.width(), box.height()) / PARCEL_DOTS)
    straight = QgsGeometry(polygon.segmentize())
    thinned = QgsMapToPixelSimplifier(
        QgsMapToPixelSimplifier.SimplifyFlag.SimplifyGeometry, tolerance
    ).simplify(straight)
    return thinned.constGet().asQPainterPath()


def context_paths(
    source: Source,
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> list[QPainterPath]:
    """The lines, outlines and points of a layer that touch a map. Raises InputError if none does."""
    transform, paths = QgsCoordinateTransform(source.sourceCrs(), crs, transforms), []
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes()):
        geometry = feature.geometry()
        try:
            geometry.transform(transform)
        except compat.TransformError:  # it lies far from the parcels
            continue
        if geometry.isEmpty() or not geometry.boundingBox().intersects(extent):
            continue
        if geometry.constGet().dimension():
            paths.append(geometry.constGet().asQPainterPath())
        else:
            paths += [QPainterPath(point.toQPointF()) for point in geometry.vertices()]
    if not paths:
        raise InputError(
            tr("Nothing of {layer} lies on the map, so it is not drawn. Check its CRS.", layer=source.title)
        )
    return paths


def km_per_unit(extent: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> float | None:
    """From west to east in the middle of the extent. None if the CRS is missing or can't be right."""
    if not has_crs(crs):
        return None
    ruler, middle = QgsDistanceArea(), extent.center()
    ruler.setSourceCrs(crs, QgsCoordinateTransformContext())
    ruler.setEllipsoid("EPSG:7030")
    step = max(extent.width(), extent.height()) / MAP_DOTS
    try:
        if crs.isGeographic():
            check_degrees(bounds(QgsGeometry.fromRect(extent)), "", crs)
        km = ruler.measureLine(middle, QgsPointXY(middle.x() + step, middle.y())) / 1000
    except (InputError, compat.TransformError):
        return None
    return km / step if 0 < km < math.inf else None
