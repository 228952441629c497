"""The scale of the tabulate tools, on generated data. Each measurement has a process to itself."""

from __future__ import annotations

import json
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from .cases import Data
from .measure import in_new_process, met
from .page import Block, Table
from .qgis_session import CRS, VERSIONS, query, reference_system, run, running_qgis
from .rasters import SPLIT, split_salt_spring

POINTS, HEXAGONS = 1_000_000, 20_000
BANDS = 2, 200
SPECIES = 500
RASTER_CELLS = 1500  # along each side
PATCH_CELLS = 50
RASTER_HEXAGONS = 100  # few, so that the table of results stays small beside the rasters


def measure(algorithm: str, **parameters: Any) -> list[str]:
    """The processor seconds and the peak megabytes of a run that reads and writes files."""
    seconds, peak = in_new_process(_timed_run, algorithm, parameters)
    return [f"{seconds:.1f}", f"{peak:.0f}"]


def _timed_run(algorithm: str, parameters: dict[str, Any]) -> float:
    with running_qgis():
        started = time.process_time()
        run(algorithm, **parameters)
        return time.process_time() - started


def hexagons(path: Path, side: float, count: int) -> None:
    corners = [[0, 0], [side, 0], [side, side], [0, side], [0, 0]]
    crs = {"type": "name", "properties": {"name": f"EPSG:{CRS}"}}
    square = {"type": "Polygon", "coordinates": [corners], "crs": crs}
    area = path.with_suffix(".geojson")
    area.write_text(json.dumps(square))
    run("hsreserve:hexgrid", INPUT=str(area), AREA=side**2 / 1e6 / count, OUTPUT=str(path))


def write_points(path: Path, side: float, count: int) -> None:
    """A few species are common and most are rare; each clusters around its own centre."""
    rng = np.random.default_rng(0)
    species = (SPECIES * rng.random(count) ** 3).astype(int)
    places = (rng.random((SPECIES, 2))[species] + rng.normal(0, 0.1, (count, 2))) % 1 * side
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("points", reference_system(), ogr.wkbPoint)
    layer.CreateField(ogr.FieldDefn("species", ogr.OFTString))
    feature, point = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(ogr.wkbPoint)
    layer.StartTransaction()
    for kind, (x, y) in zip(species.tolist(), places.tolist()):
        point.SetPoint_2D(0, x, y)
        feature.SetFID(ogr.NullFID)
        feature.SetField(0, f"species {kind}")
        feature.SetGeometry(point)
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def write_raster(path: Path, side: float, cells: int, bands: int, interleave: str) -> None:
    options = ["COMPRESS=PACKBITS", f"INTERLEAVE={interleave}"]
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cells, cells, bands, options=options)
    dataset.SetGeoTransform((0, side / cells, 0, side, 0, -side / cells))
    dataset.SetSpatialRef(reference_system())
    rng, patch = np.random.default_rng(0), min(PATCH_CELLS, cells)
    for row in range(0, cells, patch):
        patches = (rng.random((bands, 1, cells // patch)) < 0.3).astype(np.uint8)
        dataset.WriteRaster(0, row, cells, patch, patches.repeat(patch, 1).repeat(patch, 2).tobytes())


def compare_points(folder: Path, data: Data) -> Iterator[list[str]]:
    parcels, points, table, richness, joined = (
        str(folder / f"{name}.gpkg") for name in ("parcels", "points", "table", "richness", "joined")
    )
    hexagons(Path(parcels), 1e6, data.size(HEXAGONS))
    write_points(Path(points), 1e6, data.size(POINTS))
    files = {"INPUT": parcels, "POINTS": points, "OUTPUT_OCCURRENCES": table, "OUTPUT": richness}
    yield ["Species per parcel from points", *measure("hsreserve:tabulatepoints", **files)]
    join = {"INPUT": points, "JOIN": parcels, "JOIN_FIELDS": ["parcel"], "PREDICATE": [0], "METHOD": 1}
    yield ["Join Attributes by Location", *measure("native:joinattributesbylocation", OUTPUT=joined, **join)]
    pairs = "SELECT parcel, species, {} FROM {} GROUP BY 1, 2 ORDER BY 1, 2"
    ours = query(table, pairs.format("SUM(amount)", '"table"'))
    if ours != query(joined, pairs.format("COUNT(*)", "joined")):
        raise RuntimeError("The two tools put the points in different parcels.")


def compare_bands(folder: Path, data: Data) -> Iterator[list[object]]:
    parcels = folder / "coarse.gpkg"
    hexagons(parcels, 1e5, RASTER_HEXAGONS)
    kinds = [(interleave, bands) for interleave in ("BAND", "PIXEL") for bands in BANDS]
    for interleave, bands in kinds[:1] if data.is_tiny else kinds:
        raster, table = (folder / f"{interleave}{bands}.{suffix}" for suffix in ("tif", "gpkg"))
        write_raster(raster, 1e5, data.size(RASTER_CELLS), bands, interleave)
        files = {"INPUT": str(parcels), "RASTERS": [str(raster)], "OUTPUT_OCCURRENCES": str(table)}
        yield [interleave.lower(), bands, *measure("hsreserve:tabulaterasters", **files)]


def compare_cells(folder: Path, data: Data) -> Iterator[list[object]]:
    species, costs = split_salt_spring(data, folder)
    parcels, table = str(folder / "cells.gpkg"), str(folder / "cell_table.gpkg")
    making = measure("native:pixelstopolygons", INPUT_RASTER=costs, RASTER_BAND=1, OUTPUT=parcels)
    yield ["Raster pixels to polygons", *making, ""]
    ours = measure("hsreserve:tabulaterasters", INPUT=parcels, RASTERS=[species], OUTPUT_OCCURRENCES=table)
    times = float(ours[0]) / max(float(making[0]), 0.1)
    yield ["Species per parcel from rasters", *ours, f"{times:.1f} times as long: {met(time=times <= 3)}"]


def tables(data: Data) -> Iterator[Block]:
    with running_qgis() as folder:
        caption = (
            f"{POINTS:,} generated points onto about {HEXAGONS:,} hexagons, in processor seconds on "
            f"{VERSIONS}. Both tools give the same counts."
        )
        yield Table("Points", caption, ["Tool", "s", "MB"], compare_points(folder, data))
        caption = f"{RASTER_CELLS:,} x {RASTER_CELLS:,} cells onto about {RASTER_HEXAGONS} hexagons."
        yield Table("Rasters", caption, ["Interleaved by", "Bands", "s", "MB"], compare_bands(folder, data))
        caption = f"A parcel for each cell of Salt Spring, split {SPLIT} x {SPLIT}, with its four bands."
        yield Table(
            "Many small parcels", caption, ["Tool", "s", "MB", "At most 3 times"], compare_cells(folder, data)
        )
