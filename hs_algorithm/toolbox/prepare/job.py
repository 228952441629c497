"""One run of a tabulate tool: its settings, its parcels and its species data."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterCrs,
)

from ...errors import InputError, listing
from ...layers import compat
from ...layers.feedback import cancellable
from ...layers.geometry.edges import Edges
from ...layers.geometry.overlaps import small_overlaps
from ...layers.geometry.projection import Projection, crs_name, metres_per_unit
from ...layers.geometry.shapes import read_polygons
from ...messages import tr
from ..algorithm import Algorithm
from ..parcels import ParcelReader, Parcels
from ..values import Values

KEEP_SUSPECTS = 2  # the option of SCREENING
NOTICEABLE_OVERLAP = 0.001  # of a parcel; less is how any layer is drawn


def add_data_crs(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterCrs("DATA_CRS", tr("CRS of the data, if they have none"), optional=True),
        tr("Data that have their own CRS keep it."),
    )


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
    def __init__(self, values: Values, feedback: QgsProcessingFeedback) -> None:
        self.values, self.feedback = values, feedback
        self.transforms, self.given_crs = values.context.transformContext(), values.crs("DATA_CRS")
        self.screening = values.whole_number("SCREENING")
        reader = ParcelReader(values, feedback, (0, 100))
        reader.read()
        self.parcels = reader.parcels()
        self.shapes = ParcelShapes(self.parcels, values.context, feedback)
        self.amount_field = compat.field("amount", float, tr("Amount"))  # a tool that knows more replaces it

    def check_overlaps(self) -> None:
        """For a tool that would count the land in an overlap once for each parcel."""
        try:
            self.shapes.check_overlaps()
        except InputError as error:
            if self.screening == KEEP_SUSPECTS:
                self.feedback.pushWarning(str(error))
                return
            remedy = tr(
                "If they are rival outlines that are meant to overlap, set 'Suspect data' (SCREENING) to 2."
            )
            raise InputError("\n".join([str(error), remedy])) from error
