"""Which parcels a layer of polygons takes in."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
)

from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.geometry.ground import Ground
from ...layers.geometry.shapes import ShapeReader, require_polygons
from ...layers.overlay.ranges import RangeOverlay
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..algorithm import Algorithm
from ..parcels import Parcels
from ..prepare.job import ParcelShapes
from .group import OptionGroup, Options
from .parameters import optional_number
from .study import Study

SHARE_TOLERANCE = 1e-4  # an outline that was reprojected does not come back exactly


class Overlap(OptionGroup):
    """One least share serves all the polygon layers of a tool."""

    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            optional_number("MIN_OVERLAP", tr("Least share of a parcel inside the polygons (%)"), 50, 100),
            tr("A parcel is taken, with all its species, if this much of it is inside. 0 takes any overlap."),
            advanced=True,
        )

    def __init__(self, options: Options) -> None:
        self._percent = options.number("MIN_OVERLAP")

    def parcels_inside(self, polygons: QgsProcessingFeatureSource, study: Study) -> list[Label]:
        if not study.parcels:
            return []
        shares = _shares_inside(polygons, study.parcels, study.options.context, study.feedback)
        least = max(self._percent / 100 - SHARE_TOLERANCE, SHARE_TOLERANCE)
        inside = [label for label, share in shares.items() if share >= least]
        left_out = sum(SHARE_TOLERANCE <= share < least for share in shares.values())
        taken = tr("Parcels at least {:g}% inside {}: {:,}.").format(
            self._percent, polygons.sourceName(), len(inside)
        )
        if left_out:
            study.warn(taken + " " + tr("Left out because less is inside: {:,}.").format(left_out))
        else:
            study.feedback.pushInfo(taken)
        return inside


def _shares_inside(
    reserves: QgsProcessingFeatureSource,
    parcels: Parcels,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[Label, float]:
    """For the parcels that the reserves overlap. Where reserves overlap each other, the land counts once."""
    title, crs = reserves.sourceName(), reserves.sourceCrs()
    require_polygons(reserves, title)
    shapes, polygons = ShapeReader(title, crs), []
    for feature in reserves.getFeatures(QgsFeatureRequest().setNoAttributes(), compat.SKIP_GEOMETRY_CHECKS):
        check_cancel(feedback)
        polygons.append(shapes.read(feature.geometry()))
    shapes.report(feedback)
    outlines = ParcelShapes(parcels, context, feedback).in_crs(crs)
    overlay = RangeOverlay(outlines, Ground(crs, context.transformContext()), feedback)
    return {
        parcels.labels[index]: km2 / overlay.parcel_km2(index) for index, km2 in overlay.km2(polygons).items()
    }
