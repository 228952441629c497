"""A selection that the user gives: by an expression, by a layer of reserves, or by both."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
)

from ...errors import InputError
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.ground import Ground
from ...layers.geometry.shapes import ShapeReader, require_polygons
from ...layers.overlay.ranges import RangeOverlay
from ...layers.write.places import plain_value
from ...solver.problem.occurrences import Label
from ..algorithm import Algorithm
from ..options import options
from ..options.inputs import Inputs, Parcels
from ..prepare.tabulate import Outlines

SHARE_TOLERANCE = 1e-4  # an outline that was reprojected does not come back exactly


def add_given_reserve(algorithm: Algorithm, expression_label: str, layer_label: str) -> None:
    algorithm.add(
        QgsProcessingParameterExpression(
            "SELECTION", expression_label, parentLayerParameterName="INPUT", optional=True
        ),
        tr("A field or an expression that is true for its parcels, such as status = 'protected'."),
    )
    algorithm.add(
        QgsProcessingParameterFeatureSource("RESERVES", layer_label, [compat.POLYGONS], optional=True),
        tr(
            "Existing reserves, or the output of another tool, in any CRS. "
            "With an expression as well, the parcels of both are taken."
        ),
    )
    algorithm.add(
        options.number("MIN_OVERLAP", tr("Least share of a parcel inside the polygons (%)"), 50, 100),
        tr("A parcel is taken, with all its species, if this much of it is inside. 0 takes any overlap."),
        advanced=True,
    )


class GivenReserve:
    def __init__(
        self, algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.expression = algorithm.parameterAsExpression(parameters, "SELECTION", context).strip()
        self._polygons = algorithm.parameterAsSource(parameters, "RESERVES", context)
        self._least_share = algorithm.parameterAsDouble(parameters, "MIN_OVERLAP", context) / 100
        self._context = context
        if self._polygons is None and plain_value(parameters.get("RESERVES"), context):
            raise InputError(algorithm.invalidSourceError(parameters, "RESERVES"))

    def __bool__(self) -> bool:
        return bool(self.expression) or self._polygons is not None

    def parcels(self, inputs: Inputs, feedback: QgsProcessingFeedback) -> list[Label]:
        """`inputs` was read with `expression` as its selection."""
        taken = {*inputs.selected, *self._inside_polygons(inputs, feedback)}
        if not taken:
            raise InputError(
                tr(
                    "The reserve holds no parcel. Check that the expression is true for some, or that the "
                    "polygons lie over the parcels and the least share (MIN_OVERLAP) is not too high."
                )
            )
        return [label for label in inputs.parcels.labels if label in taken]

    def _inside_polygons(self, inputs: Inputs, feedback: QgsProcessingFeedback) -> list[Label]:
        if self._polygons is None:
            return []
        shares = _shares_inside(self._polygons, inputs.parcels, self._context, feedback)
        least = max(self._least_share - SHARE_TOLERANCE, SHARE_TOLERANCE)
        inside = [label for label, share in shares.items() if share >= least]
        feedback.pushInfo(
            tr("Parcels at least {:g}% inside {}: {:,}. Left out because less is inside: {:,}.").format(
                100 * self._least_share,
                self._polygons.sourceName(),
                len(inside),
                sum(SHARE_TOLERANCE <= share < least for share in shares.values()),
            )
        )
        return inside


def _shares_inside(
    reserves: QgsProcessingFeatureSource,
    parcels: Parcels,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[Label, float]:
    """For the parcels that the reserves overlap. Where reserves overlap each other, the land counts once."""
    title, crs = tr("the reserves"), reserves.sourceCrs()
    require_polygons(reserves, title)
    shapes, polygons = ShapeReader(title, crs), []
    for feature in reserves.getFeatures(QgsFeatureRequest().setNoAttributes(), compat.SKIP_GEOMETRY_CHECKS):
        check_cancel(feedback)
        polygons.append(shapes.read(feature.geometry()))
    shapes.report(feedback)
    outlines = Outlines(parcels, context, feedback).in_crs(crs)
    overlay = RangeOverlay(outlines, Ground(crs, context.transformContext()), feedback)
    return {
        parcels.labels[index]: km2 / overlay.parcel_km2(index) for index, km2 in overlay.km2(polygons).items()
    }
