"""hsreserve:tabulatepoints, which counts sightings in each parcel."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterExpression,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ...errors import InputError
from ...formats.occurrences.screening import Flag, Screen, Verdict, coordinate_flags, rounding_radii
from ...formats.occurrences.sightings import EXPECTED_FIELDS, SightingFields, Sightings, read_sightings
from ...formats.table.table import Table
from ...layers import compat
from ...layers.feedback import check_cancel
from ...layers.geometry.ground import Ground
from ...layers.geometry.polygons import bounds
from ...layers.geometry.projection import WGS84, Projection
from ...layers.geometry.shapes import data_crs
from ...layers.overlay.points import OUTSIDE, locate
from ...layers.read.point_layers import read_points
from ...messages import tr
from ...solver.problem.occurrences import Occurrences
from ..tables import LayerTable, TableParameter
from .job import Job
from .sieve import Filter, Sieve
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
            "table with coordinates, such as a download from GBIF, eBird or iNaturalist.\n"
            "A point on the edge between two parcels counts once. Fossils, captive animals and the like "
            "are left out. The log says how many records, and why."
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
        self.add(
            QgsProcessingParameterExpression("FILTER", tr("Use only records where"), None, "POINTS", True),
            tr("An expression on the fields of the sightings, such as year >= 1950."),
        )

    def tabulate(self, job: Job) -> Occurrences:
        steps = QgsProcessingMultiStepFeedback(3, job.feedback)
        table, fields, crs = _opened(job, steps)
        sightings, flags, radii = _read(job, table, fields, steps)
        steps.setCurrentStep(2)
        if (known := sightings.has_true_place).any():
            to_data = Projection(QgsCoordinateReferenceSystem(WGS84), crs, job.transforms)
            sightings.places[known] = to_data.points(sightings.true_places[known])
        sieve = Sieve(job.screening, tr("Records"), job.feedback.pushWarning)
        flags += [
            Flag(tr("marked absent"), Verdict.UNUSABLE, sightings.counts == 0),
            Flag(tr("no species name"), Verdict.UNUSABLE, sightings.species < 0),
            Flag(tr("no coordinates"), Verdict.UNUSABLE, ~np.isfinite(sightings.places).all(axis=1)),
        ]
        usable = ~np.any([flag.mask for flag in flags if flag.verdict == Verdict.UNUSABLE], axis=0)
        parcels = np.full(len(usable), OUTSIDE)
        parcels[usable] = _locate(sightings.places[usable], crs, job, steps)
        flags.append(Flag(tr("outside the parcels"), Verdict.UNUSABLE, parcels == OUTSIDE))
        if crs.isGeographic():
            flags += coordinate_flags(sightings.places)
            radii[tr("whole degrees")] = rounding_radii(sightings.places)
        used = sieve.passed(flags + _too_coarse(radii, parcels, job))
        job.feedback.pushInfo(
            tr("{used:,} of {count:,} records were used.", used=used.sum(), count=len(used))
        )
        sieve.report()
        rows, columns = parcels[used], sightings.species[used]
        return Occurrences(job.parcels.labels, sightings.names, rows, columns, sightings.counts[used])


def _opened(
    job: Job, feedback: QgsProcessingFeedback
) -> tuple[Table, SightingFields, QgsCoordinateReferenceSystem]:
    """The fields have no x and y if the places are those of the layer's points."""
    chosen = list(map(job.values.text, _FIELD_KEYS))
    expected = (*filter(None, chosen), *EXPECTED_FIELDS)
    table = job.values.table("POINTS", feedback, expected, (0, 100))
    if table is None:
        raise InputError(job.values.algorithm.invalidSourceError(job.values.parameters, "POINTS"))
    species, count, x, y, status = chosen
    fields = SightingFields(species, count, x, y, status)
    crs = QgsCoordinateReferenceSystem()
    if isinstance(table, LayerTable) and table.source.is_spatial and not (fields.x or fields.y):
        if QgsWkbTypes.geometryType(table.source.wkbType()) in (
            compat.LINE_GEOMETRY,
            compat.POLYGON_GEOMETRY,
        ):
            raise InputError(
                tr(
                    "{table} holds lines or polygons. Choose points, or tabulate it as a range map.",
                    table=table.title,
                )
            )
        fields, crs = fields.completed(table, with_coordinates=False), table.source.sourceCrs()
    else:
        fields = fields.completed(table, with_coordinates=True)
    feedback.pushInfo(fields.summary())
    if fields.are_swapped:
        feedback.pushWarning(
            tr(
                "X and Y seem swapped: X_FIELD is '{x}' and Y_FIELD is '{y}'. X runs west to east.",
                x=fields.x,
                y=fields.y,
            )
        )
    if fields.are_degrees and not job.given_crs.isValid():
        feedback.pushInfo(tr("Longitude and latitude are taken as WGS 84. Set DATA_CRS if they are not."))
        crs = QgsCoordinateReferenceSystem(WGS84)
    return table, fields, data_crs(crs, job.given_crs, table.title)


def _read(
    job: Job, table: Table, fields: SightingFields, steps: QgsProcessingMultiStepFeedback
) -> tuple[Sightings, list[Flag], dict[str, np.ndarray]]:
    """The records, what their fields say against them, and the radii that `Screen` gives."""
    screen, condition = Screen(table, named_by=fields.species), Filter(job, table)
    sightings, columns = read_sightings(table, fields, screen.positions + condition.positions)
    flags = condition.flags(columns) + screen.flags(columns, condition.fields, sightings.has_true_place)
    radii = screen.radii(columns, sightings.has_true_place)
    if fields.x or not isinstance(table, LayerTable):
        return sightings, flags, radii
    steps.setCurrentStep(1)
    sightings, records = sightings.placed(*read_points(table.source, table.file, steps))
    flags = [replace(flag, mask=flag.mask[records]) for flag in flags]
    return sightings, flags, {name: metres[records] for name, metres in radii.items()}


def _locate(
    places: np.ndarray, crs: QgsCoordinateReferenceSystem, job: Job, feedback: QgsProcessingFeedback
) -> np.ndarray:
    """The position of each place's parcel, or OUTSIDE."""
    projection, count = Projection(crs, job.shapes.crs, job.transforms), len(places)
    places = np.vstack([places, places[:: 1 + count // _SWAP_TRIALS, ::-1]])
    for first in range(0, len(places), _BATCH):
        check_cancel(feedback)
        places[first : first + _BATCH] = projection.points(places[first : first + _BATCH])
    located = locate(places, job.shapes.polygons, job.shapes.crs.isGeographic(), feedback)
    parcels, if_swapped = np.split(located, [count])
    _check_swap(parcels != OUTSIDE, if_swapped != OUTSIDE, feedback)
    return parcels


def _too_coarse(radii: dict[str, np.ndarray], parcels: np.ndarray, job: Job) -> list[Flag]:
    """The records whose circle of uncertainty is larger than their parcel, so that it can't hold it."""
    stated = np.any([metres > 0 for metres in radii.values()], axis=0)
    measured = np.flatnonzero(np.bincount(parcels[stated & (parcels != OUTSIDE)]))
    if not len(measured):
        return []
    polygons = [job.shapes.polygons[parcel] for parcel in measured]
    middles = np.reshape(list(map(bounds, polygons)), (-1, 2, 2)).mean(axis=1)
    km2 = Ground(job.shapes.crs, job.transforms).scale(middles) * [each.area() for each in polygons]
    widest = np.full(len(job.shapes.polygons), np.inf)
    widest[measured] = 1000 * np.sqrt(km2 / np.pi)
    return [
        Flag(
            tr("place less certain than the size of the parcel ({field})", field=name),
            Verdict.DOUBTFUL,
            own > widest[parcels],
        )
        for name, own in radii.items()
    ]


def _check_swap(inside: np.ndarray, inside_if_swapped: np.ndarray, feedback: QgsProcessingFeedback) -> None:
    if len(inside) and inside.mean() < min(0.5, inside_if_swapped.mean() / 2):
        message = tr(
            "X and Y seem swapped: most records lie outside the parcels, and more lie inside the other "
            "way round. Check that X is the longitude or easting (X_FIELD), and Y the latitude."
        )
        if inside_if_swapped.mean() > 0.5:  # a few may fall inside by chance, but not most
            raise InputError(message)
        feedback.pushWarning(message)
