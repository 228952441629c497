"""The cost, the locks and other amounts of every cell of a grid, row by row."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

import numpy as np

from ....errors import InputError
from ....formats.extremes import Extremes, is_usual_no_data
from ....formats.protected_areas import existing_sites
from ....formats.table.table import Table
from ....layers.feedback import cancellable
from ....layers.geometry.antimeridian import wrapped
from ....layers.geometry.cells import Cells
from ....layers.geometry.edges import Edges
from ....layers.geometry.grid import Surface
from ....layers.geometry.polygons import bounds, meeting, union
from ....layers.geometry.projection import REGION_EDGES, Projection
from ....layers.overlay.rasters import Cover, PolygonsOnGrid, Shares
from ....layers.overlay.resampling import CellsOnGrid
from ....layers.read.band_values import Band
from ....layers.read.bands import WINDOW_CELLS, Raster
from ....messages import tr
from ...prepare.job import KEEP_SUSPECTS
from ...prepare.species_rasters import ASK, stray_value
from ..overlap import SHARE_TOLERANCE, Overlap, site_polygons
from ..study import Study


def cell_costs(raster: Raster, overlay: CellsOnGrid, study: Study) -> np.ndarray:
    """NaN where there is none. The raster's grid is that of the parcels."""
    costs, [band] = np.full(raster.grid.width * raster.grid.height, np.nan), raster.bands
    _screen(raster, band, overlay, study, is_amount=True)
    for stored, cover in _windows(raster, band, overlay, study):
        costs[cast(Shares, cover).parcels] = band.unpacked(stored)
    if (costs < 0).any():
        raise InputError(
            tr(
                "{title} has costs below 0, down to {cost:g}. If that stands for NoData, declare it in the "
                "layer's properties.",
                title=raster.title,
                cost=np.nanmin(costs),
            )
        )
    return costs


def cell_sums(raster: Raster, band: Band, overlay: CellsOnGrid, surface: Surface, study: Study) -> np.ndarray:
    """NoData counts as 0."""
    _screen(raster, band, overlay, study, is_amount=True)
    sums = np.zeros(surface.grid.width * surface.grid.height)
    for stored, cover in _windows(raster, band, overlay, study):
        [part] = cover.totals([np.nan_to_num(band.unpacked(stored))], per_km2=False)
        sums[part.parcels] += part.amounts
    return sums


def locked_cells(
    side: str, raster: tuple[Raster, CellsOnGrid] | None, surface: Surface, study: Study
) -> np.ndarray:
    """True where enough of a cell is inside. side: "IN" or "OUT"."""
    is_locked = np.zeros(surface.grid.width * surface.grid.height, bool)
    shares = [(raster[0].title, shares_of_raster(*raster, surface, study))] if raster else []
    if table := study.open_table(f"LOCKED_{side}_AREAS"):
        shares.append((table.title, _shares_of_polygons(table, side == "IN", surface, study)))
    for title, own in shares:
        is_inside = is_enough(own, study)
        is_locked |= is_inside
        if count := np.count_nonzero(is_inside):
            study.feedback.pushInfo(tr("Cells locked by {title}: {count:,}.", title=title, count=count))
        else:
            study.warn(
                tr(
                    "{title} locks no cell. Check that it lies over the grid, and the least share of a "
                    "parcel inside the polygons (MIN_OVERLAP).",
                    title=title,
                )
            )
    return is_locked


def is_enough(shares: np.ndarray, study: Study) -> np.ndarray:
    return shares >= max(study.options[Overlap].least_share, SHARE_TOLERANCE)


def shares_of_raster(raster: Raster, overlay: CellsOnGrid, surface: Surface, study: Study) -> np.ndarray:
    [band] = raster.bands
    _screen(raster, band, overlay, study, is_amount=False)
    km2 = np.zeros(surface.grid.width * surface.grid.height)
    for stored, cover in _windows(raster, band, overlay, study):
        [part] = cover.totals([1.0 * (band.unpacked(stored) > 0)], per_km2=True)
        km2[part.parcels] += part.amounts
    touched = np.flatnonzero(km2)
    km2[touched] /= np.maximum(Cells(surface, touched).km2, km2[touched])
    return km2


def _shares_of_polygons(table: Table, are_reserves: bool, surface: Surface, study: Study) -> np.ndarray:
    grid = surface.grid
    polygons, crs = site_polygons(table, existing_sites(table) if are_reserves else None, study)
    projection = Projection(crs, surface.crs, surface.context)
    moved = [projection.polygon(polygon, REGION_EDGES) for polygon in cancellable(polygons, study.feedback)]
    if surface.crs.isGeographic():
        moved = [wrapped(polygon, grid.box[0]) for polygon in moved]
    near = meeting(np.array([bounds(polygon) for polygon in moved]).reshape(-1, 4), grid.box)
    overlay = PolygonsOnGrid(Edges.of_polygons([union(moved[index] for index in near)]), surface)
    shares, side = np.zeros((grid.height, grid.width)), int(WINDOW_CELLS**0.5)
    for window in cancellable(grid.windows((side, side), overlay.box), study.feedback):
        if cover := overlay.cover(window):
            rows, columns = np.divmod(cover.cells[cover.which], window[2])
            shares[rows + window[1], columns + window[0]] = cover.shares
    return shares.ravel()


def _screen(raster: Raster, band: Band, overlay: CellsOnGrid, study: Study, is_amount: bool) -> None:
    """For undeclared NoData. A cost of 9999 may be meant, and 255 beside 0 is how some masks say yes."""
    extremes, screening = Extremes(), study.options.whole_number("SCREENING")
    for stored, _ in _windows(raster, band, overlay, study):
        extremes.add(stored)
    for number, cells, is_plain in extremes.strays((*band.class_names, band.declared_no_data)):
        is_kept = number > 0 and screening == KEEP_SUSPECTS
        if is_kept or not is_usual_no_data(abs(number)) or not (is_plain or is_amount):
            continue
        words = {"value": f"{number:.10g}", "bands": raster.title}
        if screening == ASK and not is_plain:
            raise stray_value(**words)
        band.strays.append(number)
        study.warn(
            tr(
                "Cells left out, with the value {value}, which looks like undeclared NoData in {bands}: "
                "{count:,}.",
                **words,
                count=cells,
            )
        )


def _windows(
    raster: Raster, band: Band, overlay: CellsOnGrid, study: Study
) -> Iterator[tuple[np.ndarray, Cover]]:
    for window in cancellable(raster.grid.windows(raster.window_size, overlay.box), study.feedback):
        if cover := overlay.cover(window):
            [stored] = raster.read(window, cover.cells, [band])
            yield stored, cover
