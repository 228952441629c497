"""Parcels that are the cells of a grid, with their species, costs and locks from rasters."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterRasterLayer,
    QgsUnitTypes,
)

from ....errors import InputError, listing
from ....formats.band_table import BAND_FIELDS, Subject
from ....formats.table.cells import name_key
from ....layers.feedback import cancellable
from ....layers.geometry.cells import Cells
from ....layers.geometry.grid import Surface
from ....layers.overlay.rasters import Part
from ....layers.overlay.resampling import CellsOnGrid
from ....layers.read.bands import Raster, band_names
from ....messages import tr
from ....solver.problem.boundaries import Boundaries
from ....solver.problem.occurrences import MAX_PARCELS, Occurrences
from ...algorithm import Algorithm
from ...prepare.band_sums import CellValues
from ...prepare.job import add_data_crs
from ...prepare.sieve import screening_parameter
from ...prepare.species_rasters import SpeciesRasters, add_raster_parameters, occurrences_of, opened_rasters
from ...tables import EncodingParameter
from ..group import Options
from ..spatial.locked_areas import add_locked_areas
from ..study import ParcelSource, Study
from .cell_maps import cell_costs, cell_sums, is_enough, locked_cells, shares_of_raster

MAX_GRID_CELLS = 25_000_000  # NoData included
MAX_VALUES = 5_000_000_000  # cells x bands that are read
SIDES = ("IN", "OUT")


class RasterCells(ParcelSource):
    """A tool that lists it also lists `Overlap`."""

    has_polygons = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        add_raster_parameters(algorithm)
        for key, label, help_text in (
            (
                "COST_RASTER",
                tr("Cost raster"),
                tr(
                    "Its cells that have a value are the parcels. Without it, they are the cells of the "
                    "first raster's grid in which any species has a value, and all cost the same."
                ),
            ),
            ("LOCKED_IN_RASTER", tr("Locked in: raster"), tr("Cells above 0 are always selected.")),
            ("LOCKED_OUT_RASTER", tr("Locked out: raster"), tr("Cells above 0 are never selected.")),
        ):
            algorithm.add(QgsProcessingParameterRasterLayer(key, label, optional=True), help_text)
        add_locked_areas(algorithm)
        algorithm.add(
            screening_parameter(),
            tr("Such as a number that stands for NoData, but is not declared."),
        )
        add_data_crs(algorithm)
        algorithm.addParameter(EncodingParameter())

    def __init__(self, options: Options) -> None:
        self.gives_costs = options.has_source("COST_RASTER")
        self.has_probabilities = options.whole_number("CELL_VALUES") == CellValues.PROBABILITIES
        self._keywords: dict[str, Any] = {}
        self.cells: Cells  # once they are read

    def open(self, study: Study) -> None:
        """All that the headers tell."""
        options = study.options
        self._rasters = opened_rasters(options, "RASTERS", study.feedback)
        self._others = (
            opened_rasters(options, "OTHER_RASTERS", study.feedback)
            if options.has_source("OTHER_RASTERS")
            else []
        )
        self._maps = {
            key: _one_band(opened_rasters(options, key, study.feedback)[0], key)
            for key in ("COST_RASTER", "LOCKED_IN_RASTER", "LOCKED_OUT_RASTER", "PREVIOUS")
            if options.has_source(key)
        }
        basis = self._maps.get("COST_RASTER", self._rasters[0])
        self.title, self._surface = basis.title, _surface(basis, study)
        surfaces = {
            raster: _surface(raster, study)
            for raster in (*self._rasters, *self._others, *self._maps.values())
        }
        distinct = {(each.crs.toWkt(), each.grid): each for each in surfaces.values()}
        if not self.gives_costs:
            species = {(raster.crs.toWkt(), raster.grid) for raster in self._rasters}
            self._surface = self._surface.extended(distinct[key] for key in species)
        cells = self._surface.grid.width * self._surface.grid.height
        if cells > MAX_GRID_CELLS:
            fault = tr(
                "The grid of {title} has {cells:,} cells, and the limit is {most:,}.",
                title=self.title,
                cells=cells,
                most=MAX_GRID_CELLS,
            )
            apart = [each for each in surfaces if not surfaces[basis].meets(surfaces[each])]
            raise self._too_many(f"{self._not_overlapping(apart)}\n{fault}" if apart else fault, cells)
        overlays = {
            key: CellsOnGrid(self._surface, each)
            for key, each in distinct.items()
            if self._surface.meets(each)
        }
        if apart := [each for each in surfaces if (each.crs.toWkt(), each.grid) not in overlays]:
            raise InputError(self._not_overlapping(apart))
        self._overlays = {raster: overlays[raster.crs.toWkt(), raster.grid] for raster in surfaces}
        _check_values(self._overlays)
        if resampled := [raster.title for raster, overlay in self._overlays.items() if overlay.is_resampled]:
            study.feedback.pushInfo(
                tr(
                    "Resampled by area to the grid of {title}: {names}.",
                    title=self.title,
                    names=listing(resampled),
                )
            )

    def read_parcels(self, study: Study) -> None:
        options, cost_raster = study.options, self._maps.get("COST_RASTER")
        costs = cell_costs(cost_raster, self._overlays[cost_raster], study) if cost_raster else None
        locks = [self._locked(side, study) for side in SIDES]
        if costs is not None:
            is_parcel = ~np.isnan(costs) | locks[0]
            self._check_count(is_parcel)
        species = SpeciesRasters(
            self._rasters, study.open_table("BANDS", BAND_FIELDS), options, study.feedback
        )
        parts = species.read(self._overlays.__getitem__, study.feedback)
        is_mapped = np.zeros(len(locks[0]), bool)
        for mapped in species.mapped:
            is_mapped[mapped] = True
        if costs is None:
            is_parcel = is_mapped
            self._check_count(is_parcel)
        elif blank := np.count_nonzero((costs == 0) & ~is_mapped & ~locks[0]):
            study.warn(
                tr(
                    "Cells that cost 0 in {title} and are NoData for every species: {count:,}. They count as "
                    "free land. If 0 stands for NoData, such as the sea, declare it in the layer's "
                    "properties.",
                    title=self.title,
                    count=blank,
                )
            )

        self.cells = Cells(self._surface, np.flatnonzero(is_parcel))
        study.labels = range(len(self.cells))
        study.occurrences = occurrences_of(study.labels, self._in_parcels(parts, is_parcel, study))
        self.unit = "km²" if species.is_in_km2 else ""
        self._check_locks(*(is_locked[is_parcel] for is_locked in locks))
        self._keywords = {
            f"locked_{side.lower()}": np.flatnonzero(is_locked[is_parcel])
            for side, is_locked in zip(SIDES, locks)
        }
        if costs is not None:
            self._keywords["costs"] = np.nan_to_num(costs[is_parcel])
        study.feedback.pushInfo(
            tr(
                "The parcels are {count:,} cells of about {km2:rough} km².",
                count=len(self.cells),
                km2=self.cells.km2.mean(),
            )
        )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return self._keywords

    def km2(self, study: Study) -> np.ndarray:
        return self.cells.km2

    def boundaries(self, study: Study, for_patches: bool) -> Boundaries:
        return self.cells.boundaries()

    def numbers(self, name: str, study: Study) -> np.ndarray:
        bands = [(raster, band) for raster in self._others for band in raster.bands]
        known: dict[str, Any] = {"cost": None} if self.gives_costs else {}
        known.update(zip(band_names(self._others), bands))
        spelling = {name_key(each): each for each in known}.get(name_key(name.strip('"')))
        if spelling is None:
            raise InputError(
                tr(
                    "The cells have no {name}. They have: {names}. To add to those, choose 'Rasters for "
                    "limits and benefits' (OTHER_RASTERS).",
                    name=name,
                    names=listing(["area_km2", *known]),
                )
            )
        if known[spelling] is None:
            return self._keywords["costs"]
        raster, band = known[spelling]
        return cell_sums(raster, band, self._overlays[raster], self._surface, study)[self.cells.numbers]

    def marked(self, key: str, study: Study) -> np.ndarray:
        """The parcels of which enough is above 0 in a raster."""
        raster = self._maps[key]
        shares = shares_of_raster(raster, self._overlays[raster], self._surface, study)
        return np.flatnonzero(is_enough(shares[self.cells.numbers], study))

    def parcel_name(self, label: int) -> str:
        return self.cells.name(label)

    def _locked(self, side: str, study: Study) -> np.ndarray:
        raster = self._maps.get(f"LOCKED_{side}_RASTER")
        return locked_cells(side, (raster, self._overlays[raster]) if raster else None, self._surface, study)

    def _in_parcels(
        self, parts: dict[Subject, Part], is_parcel: np.ndarray, study: Study
    ) -> dict[Subject, Part]:
        """From cells of the grid to parcels."""
        parcel_of, is_lost = is_parcel.cumsum(dtype=np.int32) - 1, np.zeros(len(is_parcel), bool)
        most_lost = 0.0
        for subject, (cells, amounts) in cancellable(parts.items(), study.feedback):
            kept = is_parcel[cells]
            is_lost[cells[~kept]] = True
            most_lost = max(most_lost, amounts[~kept].sum() / (amounts.sum() or 1))
            parts[subject] = Part(parcel_of[cells[kept]], amounts[kept])
        if not any(len(part.parcels) for part in parts.values()):
            raise InputError(
                tr(
                    "No species was found in any cell of {title}. Check that the rasters have values in the "
                    "same places, and the least value that counts (THRESHOLD).",
                    title=self.title,
                )
            )
        if is_lost.any():
            study.warn(
                tr(
                    "Cells that have species but no cost in {title}: {count:,}. They are no parcels, and "
                    "what they hold, up to {share:.1%} of a species, counts toward no total.",
                    title=self.title,
                    count=np.count_nonzero(is_lost),
                    share=most_lost,
                )
            )
        return parts

    def _not_overlapping(self, apart: list[Raster]) -> str:
        return tr(
            "These rasters do not overlap {title}: {names}. Check the CRS of each, or leave them out.",
            title=self.title,
            names=listing(raster.title for raster in apart),
        )

    def _check_locks(self, is_in: np.ndarray, is_out: np.ndarray) -> None:
        if len(both := np.flatnonzero(is_in & is_out)):
            raise InputError(
                tr(
                    "Cells that are locked both in and out: {count:,}, such as the one at {place}. Remove "
                    "them from one of the two.",
                    count=len(both),
                    place=self.cells.name(both[0]),
                )
            )

    def _check_count(self, is_parcel: np.ndarray) -> None:
        count = int(is_parcel.sum())
        if not count:
            raise InputError(tr("{title} has no cell with a value. Check its NoData.", title=self.title))
        if count > MAX_PARCELS:
            fault = tr(
                "{title} has {count:,} cells with a value, and the limit is {most:,}.",
                title=self.title,
                count=count,
                most=MAX_PARCELS,
            )
            raise self._too_many(fault, count)

    def _too_many(self, fault: str, cells: int) -> InputError:
        remedy = tr(
            "Cells of {size} would fit. Resample that raster with 'Warp (reproject)', or clip it; the others "
            "will follow its grid.",
            size=_cell_size(self._surface.grid.cell_area * cells / MAX_PARCELS, self._surface.crs),
        )
        return InputError(f"{fault} {remedy}")


def _surface(raster: Raster, study: Study) -> Surface:
    return Surface(raster.grid, raster.crs, study.options.context.transformContext())


def _one_band(raster: Raster, key: str) -> Raster:
    if len(raster.bands) != 1:
        raise InputError(
            tr(
                "{title} ({key}) has {count:,} bands. Keep one, with 'Rearrange bands'.",
                title=raster.title,
                key=key,
                count=len(raster.bands),
            )
        )
    return raster


def _check_values(overlays: dict[Raster, CellsOnGrid]) -> None:
    def values_read(raster: Raster) -> float:
        low, high = overlays[raster].box.reshape(2, 2).clip(0, raster.grid.size)
        return len(raster.bands) * float(np.prod(high - low, dtype=float))

    values, largest = sum(map(values_read, overlays)), max(overlays, key=values_read)
    if values > MAX_VALUES:
        raise InputError(
            tr(
                "The rasters have {values:,.0f} values, and the limit is {most:,}. Cells of {size} would "
                "fit. Resample them with 'Warp (reproject)', or plan for fewer species.",
                values=values,
                most=MAX_VALUES,
                size=_cell_size(largest.grid.cell_area * values / MAX_VALUES, largest.crs),
            )
        )


def _cell_size(area: float, crs: QgsCoordinateReferenceSystem) -> str:
    """The side of a square of at least this area, rounded up to two digits with room for a ragged edge."""
    side = 1.01 * area**0.5
    step = 10 ** (np.floor(np.log10(side)) - 1)
    return tr("{side:n} {unit}", side=np.ceil(side / step) * step, unit=QgsUnitTypes.toString(crs.mapUnits()))
