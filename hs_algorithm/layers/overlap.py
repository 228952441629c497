"""How much of each parcel lies inside a layer of polygons."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsWkbTypes,
)

from ..solver.errors import InputError
from . import compat
from .feedback import check_cancel, tr
from .ground import Ground
from .projection import Projection
from .ranges import RangeOverlay
from .shapes import ShapeReader


def covered_shares(
    parcels: QgsProcessingFeatureSource,
    cover: QgsProcessingFeatureSource,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[int, float]:
    """By feature id, for the parcels that the polygons overlap. Where they overlap each other, once."""
    shapes, polygons = _polygons(parcels, feedback), _polygons(cover, feedback)
    projection = Projection(cover.sourceCrs(), parcels.sourceCrs(), context.transformContext())
    moved = []
    for polygon in polygons.values():
        check_cancel(feedback)
        moved.append(projection.polygon(polygon))
    ground, ids = Ground(parcels.sourceCrs(), context.transformContext()), list(shapes)
    inside = RangeOverlay(list(shapes.values()), ground, feedback).km2(moved)
    shares = {}
    for position, km2 in inside.items():
        check_cancel(feedback)
        shares[ids[position]] = km2 / ground.km2(shapes[ids[position]])
    return shares


def _polygons(source: QgsProcessingFeatureSource, feedback: QgsProcessingFeedback) -> dict[int, QgsGeometry]:
    name = source.sourceName()
    if QgsWkbTypes.geometryType(source.wkbType()) != compat.POLYGON_GEOMETRY:
        raise InputError(
            tr(
                "{} has no polygons, so no overlap can be measured. Give the reserve by an expression."
            ).format(name)
        )
    if not source.sourceCrs().isValid():
        raise InputError(
            tr("{} has no CRS, so no overlap can be measured. Run 'Assign projection' on it.").format(name)
        )
    reader, shapes = ShapeReader(name, source.sourceCrs()), {}
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), compat.SKIP_GEOMETRY_CHECKS):
        check_cancel(feedback)
        shapes[feature.id()] = reader.read(feature.geometry())
    reader.report(feedback)
    return shapes
