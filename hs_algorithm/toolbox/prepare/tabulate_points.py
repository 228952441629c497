"""hsreserve:tabulatepoints, which counts sightings in each parcel."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterField,
)

from ...errors import InputError
from ...formats.occurrences.sightings import EXPECTED_FIELDS, SightingFields, Sightings, read_sightings
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.projection import WGS84, Projection
from ...layers.overlay.points import OUTSIDE, locate
from ...layers.read.point_layers import read_points
from ...solver.problem.occurrences import Occurrences
from ..tables import LayerTable, TableParameter, open_table
from .job import Job
from .tabulate import Tabulate

_FIELD_KEYS = ("SPECIES_FIELD", "COUNT_FIELD", "X_FIELD", "Y_FIELD", "STATUS_FIELD")
_BATCH = 50_000  # points transformed between looks at Cancel
_SWAP_TRIALS = 200  # about as many points are also tried with x and y swapped


class TabulatePoints(Tabulate):
    def name(self) -> str:
        return "tabulatepoints"

    def displayName(self) -> str:
        return tr("Species per parcel from points")

    def purpose(self) -> str:
        return tr(
            "Counts the sightings of each species in each parcel. They may be a point layer, or a plain "
            "table with coordinates, such as a GBIF download.\n"
            "A point on the edge between two parcels counts once. The log says how many records were left "
            "out, and why."
        )

    def add_data_parameters(self) -> None:
        self.add(
            TableParameter("POINTS", tr("Sightings")),
            tr("A point layer, or a table (CSV, spreadsheet) with a row per record."),
        )
        descriptions = (
            (
                tr("Species field (found by name if empty)"),
                tr("If empty: a field such as 'species', 'scientificName' or 'taxon'."),
            ),
            (tr("Count field (1 per record if empty)"), tr("The number of individuals. A blank count is 1.")),
            (
                tr("Longitude or x field"),
                tr("For a plain table. If empty: a field such as 'longitude' or 'x'."),
            ),
            (
                tr("Latitude or y field"),
                tr("For a plain table. If empty: a field such as 'latitude' or 'y'."),
            ),
            (
                tr("Present or absent field"),
                tr("Leaves out 'absent', 'no' and 0. If empty: a field such as 'occurrenceStatus'."),
            ),
        )
        for key, (label, help_text) in zip(_FIELD_KEYS, descriptions):
            parameter = QgsProcessingParameterField(key, label, None, "POINTS", optional=True)
            self.add(parameter, help_text, advanced=key not in ("SPECIES_FIELD", "COUNT_FIELD"))

    def tabulate(self, job: Job) -> Occurrences:
        feedback = job.feedback
        steps = QgsProcessingMultiStepFeedback(3, feedback)
        sightings, crs = self._read(job, steps)
        steps.setCurrentStep(2)
        left_out = {
            tr("marked absent"): sightings.counts == 0,
            tr("no species name"): sightings.species < 0,
            tr("no coordinates"): ~np.isfinite(sightings.places).all(axis=1),
        }
        usable = np.flatnonzero(~np.any(list(left_out.values()), axis=0))
        projection = Projection(crs, job.shapes.crs, job.transforms)
        swapped = sightings.places[usable[:: 1 + len(usable) // _SWAP_TRIALS], ::-1]
        places = np.vstack([sightings.places[usable], swapped])
        for first in range(0, len(places), _BATCH):
            check_cancel(feedback)
            places[first : first + _BATCH] = projection.points(places[first : first + _BATCH])
        parcels = np.full(len(sightings.counts), OUTSIDE)
        located = locate(places, job.shapes.polygons, job.shapes.crs.isGeographic(), steps)
        parcels[usable], if_swapped = np.split(located, [len(usable)])
        _warn_if_swapped(parcels[usable] != OUTSIDE, if_swapped != OUTSIDE, feedback)
        used = parcels != OUTSIDE
        _report({**left_out, tr("outside the parcels"): ~used}, used, feedback)
        return Occurrences(
            job.parcels.labels,
            sightings.names,
            parcels[used],
            sightings.species[used],
            sightings.counts[used],
        )

    def _read(
        self, job: Job, steps: QgsProcessingMultiStepFeedback
    ) -> tuple[Sightings, QgsCoordinateReferenceSystem]:
        chosen = [job.text(key) for key in _FIELD_KEYS]
        expected = (*filter(None, chosen), *EXPECTED_FIELDS)
        table = open_table(self, job.parameters, "POINTS", job.context, steps, expected=expected)
        if table is None:
            raise InputError(self.invalidSourceError(job.parameters, "POINTS"))
        fields = SightingFields(*chosen)
        if not isinstance(table, LayerTable) or not table.layer.isSpatial() or fields.x or fields.y:
            fields = fields.completed(table, with_coordinates=True)
            steps.pushInfo(fields.summary())
            if fields.are_swapped:
                message = tr(
                    "X and Y seem swapped: X_FIELD is '{}' and Y_FIELD is '{}'. X runs west to east."
                )
                steps.pushWarning(message.format(fields.x, fields.y))
            crs = QgsCoordinateReferenceSystem()
            if fields.are_degrees and not job.given_crs.isValid():
                steps.pushInfo(
                    tr("Longitude and latitude are taken as WGS 84. Set DATA_CRS if they are not.")
                )
                crs = QgsCoordinateReferenceSystem(WGS84)
            crs = job.data_crs(crs, table.title)
            return read_sightings(table, fields), crs

        if table.layer.geometryType() in (compat.LINE_GEOMETRY, compat.POLYGON_GEOMETRY):
            message = tr("{} holds lines or polygons. Choose points, or tabulate it as a range map.")
            raise InputError(message.format(table.title))
        crs = job.data_crs(table.source.sourceCrs(), table.title)
        fields = fields.completed(table, with_coordinates=False)
        steps.pushInfo(fields.summary())
        sightings = read_sightings(table, fields)
        steps.setCurrentStep(1)
        return sightings.placed(*read_points(table.source, table.file, steps)), crs


def _warn_if_swapped(
    inside: np.ndarray, inside_if_swapped: np.ndarray, feedback: QgsProcessingFeedback
) -> None:
    if len(inside) and inside.mean() < min(0.5, inside_if_swapped.mean() / 2):
        feedback.pushWarning(
            tr(
                "X and Y seem swapped: most records lie outside the parcels, and more lie inside the other "
                "way round. Check that X is the longitude or easting (X_FIELD), and Y the latitude."
            )
        )


def _report(left_out: dict[str, np.ndarray], used: np.ndarray, feedback: QgsProcessingFeedback) -> None:
    """Each record is counted under the first reason that it has."""
    feedback.pushInfo(tr("{:,} of {:,} records were used.").format(used.sum(), len(used)))
    counted = used.copy()
    for reason, mask in left_out.items():
        if count := np.count_nonzero(mask & ~counted):
            feedback.pushWarning(tr("Records left out, {}: {:,}.").format(reason, count))
        counted |= mask
