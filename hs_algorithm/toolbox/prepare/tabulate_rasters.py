"""hsreserve:tabulaterasters, which sums habitat rasters in each parcel."""

from __future__ import annotations

from functools import partial

from ...formats.band_table import BAND_FIELDS
from ...layers import compat
from ...layers.feedback import cancellable
from ...layers.geometry.antimeridian import wrapped
from ...layers.geometry.edges import Edges
from ...layers.geometry.grid import Surface
from ...layers.overlay.rasters import PolygonsOnGrid
from ...layers.read.bands import Raster
from ...messages import tr
from ...solver.problem.checks import all_everywhere
from ...solver.problem.occurrences import Occurrences
from .band_sums import CellValues
from .job import Job, km2_field
from .species_rasters import SpeciesRasters, add_raster_parameters, occurrences_of, opened_rasters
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
            "Cells may instead hold counts, probabilities, or classes such as vegetation types.\n"
            "Suitability is seldom 0, so without a threshold every species is present everywhere."
        )

    def add_data_parameters(self) -> None:
        add_raster_parameters(self)

    def tabulate(self, job: Job) -> Occurrences:
        values, feedback = job.values, job.feedback
        table = values.table("BANDS", feedback, BAND_FIELDS)
        species = SpeciesRasters(opened_rasters(values, "RASTERS", feedback), table, values, feedback)
        job.check_overlaps()
        occurrences = occurrences_of(job.parcels.labels, species.read(partial(_overlay, job), feedback))
        if species.meaning == CellValues.PROBABILITIES:
            job.amount_field = compat.field("probability", float, tr("Probability"))
        elif species.is_in_km2:
            job.amount_field = km2_field()
        elif not values.number("THRESHOLD") and occurrences.is_all_everywhere:
            feedback.pushWarning(all_everywhere())
        return occurrences


def _overlay(job: Job, raster: Raster) -> PolygonsOnGrid:
    parcels, (west, _, east, _) = job.shapes.in_crs(raster.crs), raster.grid.box
    if raster.crs.isGeographic() and max(-west, east) > 180:  # its degrees may run from 0 to 360
        parcels = [wrapped(parcel, west) for parcel in cancellable(parcels, job.feedback)]
    is_as_read = parcels is job.shapes.polygons
    edges = job.shapes.edges if is_as_read else Edges.of_polygons(cancellable(parcels, job.feedback))
    return PolygonsOnGrid(edges, Surface(raster.grid, raster.crs, job.transforms))
