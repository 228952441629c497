"""One run of a tabulate tool: its settings, its parcels and its species data."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...errors import InputError, listing
from ...layers import compat
from ...layers.feedback import cancellable
from ...layers.geometry.edges import Edges
from ...layers.geometry.overlaps import small_overlaps
from ...layers.geometry.projection import Projection, crs_name, metres_per_unit
from ...layers.geometry.shapes import data_crs, read_polygons
from ...layers.read.source import Source
from ...layers.redaction import without_secrets
from ...messages import tr
from ..parcels import Parcels, read_parcels

KEEP_SUSPECTS = 2  # the option of SCREENING
NOTICEABLE_OVERLAP = 0.001  # of a parcel; less is how any layer is drawn


def km2_field() -> QgsField:
    return compat.field("amount", float, tr("Amount (km²)"))


class ParcelShapes:
    """The parcels' valid polygons, in the order of their labels."""

    def __init__(
        self, parcels: Parcels, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.labels, self.crs = parcels.labels, parcels.source.sourceCrs()
        self._context, self._feedback = context, feedback
        by_id = read_polygons(parcels.source, tr("the parcel layer"), feedback)
        self.polygons = [by_id[feature_id] for feature_id in parcels.feature_ids]
        self._projected: dict[str, list[QgsGeometry]] = {}

    @cached_property
    def edges(self) -> Edges:
        return Edges.of_polygons(cancellable(self.polygons, self._feedback))

    def check_overlaps(self) -> None:
        unit_metres = metres_per_unit(self.crs)
        overlaps = small_overlaps(self.polygons, self.edges, self.labels, unit_metres, self._feedback)
        twice = np.zeros(len(self.polygons))
        for first, second, shape in overlaps:
            twice[[first, second]] += shape.area()
        noticeable = [
            self.labels[index]
            for index in np.flatnonzero(twice).tolist()
            if twice[index] > NOTICEABLE_OVERLAP * self.polygons[index].area()
        ]
        if noticeable:
            self._feedback.pushWarning(
                tr(
                    "These parcels overlap their neighbours a little, and what lies in an overlap counts in "
                    "both: {ids}. To mend that, run 'Snap geometries to layer'.",
                    ids=listing(noticeable),
                )
            )

    def in_crs(self, crs: QgsCoordinateReferenceSystem) -> list[QgsGeometry]:
        """Parcels go to the data, since a range or raster may reach far beyond the parcels' own map."""
        if crs == self.crs:
            return self.polygons
        key = crs.toWkt()
        if key not in self._projected:
            projection = Projection(self.crs, crs, self._context.transformContext())
            moved = list(map(projection.polygon, cancellable(self.polygons, self._feedback)))
            pairs = zip(self.labels, self.polygons, moved)
            if lost := [label for label, own, new in pairs if new.isEmpty() and not own.isEmpty()]:
                self._feedback.pushWarning(
                    tr(
                        "These parcels lie off the map of {crs}, and get nothing from data in that CRS: "
                        "{ids}.",
                        crs=crs_name(crs),
                        ids=listing(lost),
                    )
                )
            self._projected[key] = moved
        return self._projected[key]


class Job:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool, self.parameters, self.context, self.feedback = tool, parameters, context, feedback
        self.transforms = context.transformContext()
        self.given_crs = tool.parameterAsCrs(parameters, "DATA_CRS", context)
        self.parcels = read_parcels(tool, parameters, context, feedback)
        self.shapes = ParcelShapes(self.parcels, context, feedback)
        self.amount_field = compat.field("amount", float, tr("Amount"))  # a tool that knows more replaces it

    def check_overlaps(self) -> None:
        """For a tool that would count the land in an overlap once for each parcel."""
        try:
            self.shapes.check_overlaps()
        except InputError as error:
            if self.choice("SCREENING") == KEEP_SUSPECTS:
                self.feedback.pushWarning(str(error))
                return
            remedy = tr(
                "If they are rival outlines that are meant to overlap, set 'Suspect data' (SCREENING) to 2."
            )
            raise InputError("\n".join([str(error), remedy])) from error

    def text(self, key: str) -> str:
        return self.tool.parameterAsString(self.parameters, key, self.context).strip()

    def number(self, key: str) -> float:
        return self.tool.parameterAsDouble(self.parameters, key, self.context)

    def choice(self, key: str) -> int:
        return self.tool.parameterAsEnum(self.parameters, key, self.context)

    def layers(self, key: str) -> list[tuple[Source | QgsRasterLayer, str]]:
        """Each layer and its title."""
        layers = self.parameters[key] or [""]
        for given in (layer for layer in layers if isinstance(layer, str)):
            raise InputError(
                tr(
                    "'{given}' can't be opened for {key}. Check the path.",
                    given=without_secrets(given),
                    key=key,
                )
            )
        return [(layer, layer.title if isinstance(layer, Source) else layer.name()) for layer in layers]

    def data_crs(self, own: QgsCoordinateReferenceSystem, title: str) -> QgsCoordinateReferenceSystem:
        return data_crs(own, self.given_crs, title)
