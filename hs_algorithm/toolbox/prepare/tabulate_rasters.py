"""hsreserve:tabulaterasters, which sums habitat rasters in each parcel."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsRasterLayer,
)

from ...errors import InputError, listing
from ...formats.table.cells import name_key, text
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.antimeridian import wrapped
from ...layers.geometry.ground import Ground
from ...layers.geometry.shapes import check_degrees
from ...layers.overlay.rasters import band_amounts
from ...layers.read.bands import Grid, Raster, band_names
from ...solver.problem.occurrences import Occurrences
from .job import Job
from .tabulate import Tabulate


class TabulateRasters(Tabulate):
    def name(self) -> str:
        return "tabulaterasters"

    def displayName(self) -> str:
        return tr("Species per parcel from rasters")

    def purpose(self) -> str:
        return tr(
            "Sums habitat rasters in each parcel. Every band is a species, named from the band's "
            "description or else from the file.\n"
            "A cell gives its value times the km² of it that lie in the parcel, whether cells are smaller "
            "than parcels or larger. NoData is absent.\n"
            "Probabilities are seldom 0, so without a threshold every species is present everywhere."
        )

    def add_data_parameters(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("RASTERS", tr("Rasters"), compat.RASTERS),
            tr("One or more rasters, each with one band or many."),
        )
        self.add(
            QgsProcessingParameterNumber(
                "THRESHOLD", tr("Least value that counts"), compat.DOUBLE, 0, False, 0
            ),
            tr("Cells with a lower value are absent. The others keep their value."),
        )

    def tabulate(self, job: Job) -> Occurrences:
        threshold, feedback = job.number("THRESHOLD"), job.feedback
        groups = _by_grid(job)
        names = _distinct_names([raster for _, rasters in groups for raster in rasters])
        steps = QgsProcessingMultiStepFeedback(len(groups), feedback)
        rows, columns, amounts = [np.zeros(0, int)], [np.zeros(0, int)], [np.zeros(0)]
        first_band, negative = 0, set()
        for step, (crs, rasters) in enumerate(groups):
            steps.setCurrentStep(step)
            parcels, ground = _beside(rasters[0].grid, crs, job), Ground(crs, job.transforms)
            for found in band_amounts(rasters, parcels, ground, threshold, steps):
                if len(found.parcels):
                    rows.append(found.parcels)
                    columns.append(np.full(len(found.parcels), first_band + found.band))
                    amounts.append(found.amounts)
                if found.has_negatives:
                    negative.add(names[first_band + found.band])
            first_band += sum(len(raster.descriptions) for raster in rasters)
        if negative:
            message = tr("Cells with negative values were left out as absent, in: {}.")
            feedback.pushWarning(message.format(listing(sorted(negative))))
        occurrences = Occurrences(job.parcels.labels, names, *map(np.concatenate, (rows, columns, amounts)))
        _check_spread(occurrences, threshold, feedback)
        return occurrences


def _by_grid(job: Job) -> list[tuple[QgsCoordinateReferenceSystem, list[Raster]]]:
    groups: dict[tuple[str, Grid], tuple[QgsCoordinateReferenceSystem, list[Raster]]] = {}
    for layer, title in job.layers("RASTERS"):
        check_cancel(job.feedback)
        if not isinstance(layer, QgsRasterLayer):
            raise InputError(tr("{} is not a raster. Choose rasters only.").format(title))
        raster, crs = Raster(layer, title), job.data_crs(layer.crs(), title)
        if crs.isGeographic():
            check_degrees(raster.grid.box, title, crs)
        groups.setdefault((crs.toWkt(), raster.grid), (crs, []))[1].append(raster)
    return list(groups.values())


def _distinct_names(rasters: list[Raster]) -> list[str]:
    """Two bands of one name may be tiles, rival models or copies, and only the user knows which."""
    names = [text(name) for name in band_names(rasters)]
    uses = Counter(map(name_key, names))
    if repeated := {name: None for name in names if uses[name_key(name)] > 1}:
        raise InputError(
            tr(
                "More than one band would be the species {}. Rename the files or, if they are tiles of one "
                "map, join them with 'Build virtual raster'."
            ).format(listing(repeated))
        )
    return names


def _beside(grid: Grid, crs: QgsCoordinateReferenceSystem, job: Job) -> list[QgsGeometry]:
    """The parcels in the grid's coordinates, whose degrees may run from 0 to 360."""
    parcels, (west, _, east, _) = job.shapes.in_crs(crs), grid.box
    if crs.isGeographic() and max(-west, east) > 180:
        return [wrapped(parcel, west) for parcel in parcels]
    return parcels


def _check_spread(occurrences: Occurrences, threshold: float, feedback: QgsProcessingFeedback) -> None:
    lengths = occurrences.matrix.lengths
    if (
        not threshold
        and len(occurrences.species) > 1
        and set(lengths[lengths > 0]) == {len(occurrences.species)}
    ):
        feedback.pushWarning(
            tr(
                "Every species is present in every parcel that has data, so any one of them covers all. "
                "Set a threshold, or plan with targets in amounts or percent."
            )
        )
