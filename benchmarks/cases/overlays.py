"""The data sets that need QGIS, turned into arrays: `python -m benchmarks.cases.overlays DATA FOLDER`.

It runs in a process of its own, so that QGIS adds nothing to the memory of the solver's benchmarks.
"""

from __future__ import annotations

import csv
import sys
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsVectorLayer

from ..boundaries import boundaries_of
from ..qgis_session import query, run, running_qgis


def tabulated(tool: str, scratch: Path, **parameters: Any) -> dict[str, Any]:
    table = str(scratch / f"{tool}.gpkg")
    run(f"hsreserve:{tool}", OUTPUT_OCCURRENCES=table, **parameters)
    holders, species, amounts = zip(*query(table, f"SELECT parcel, species, amount FROM {tool}"))
    return {"holders": holders, "species": species, "amounts": amounts}


def measured(path: str, id_field: str, *fields: str) -> dict[str, Any]:
    """The parcels' ids, the given fields, their centres and areas, and the boundaries between them."""
    layer = QgsVectorLayer(path)
    features = list(layer.getFeatures())
    columns = {field: [feature[field] for feature in features] for field in fields}
    ids, shapes = [feature[id_field] for feature in features], [feature.geometry() for feature in features]
    sides = boundaries_of(layer, ids)
    return {
        **columns,
        "parcels": ids,
        "centres": [(centre.x(), centre.y()) for centre in (shape.centroid().asPoint() for shape in shapes)],
        "areas": [shape.area() for shape in shapes],
        "first": sides.first,
        "second": sides.second,
        "lengths": sides.lengths,
    }


def write_all(data: Path, folder: Path, scratch: Path) -> None:
    units = f"/vsizip/{data}/rasters-tasmania/tas_pu.gpkg.zip/tas_pu.gpkg"
    raster = str(data / "rasters-tasmania" / "tas_features.tif")
    np.savez(
        folder / "rasters-tasmania.npz",
        **tabulated("tabulaterasters", scratch, INPUT=units, ID_FIELD="id", RASTERS=[raster]),
        **measured(units, "id", "cost", "locked_in", "locked_out"),
    )
    hexagons = str(data / "oregon-birds" / "parcels.gpkg")
    ranges = [str(path) for path in sorted((data / "ranges-oregon-trees").glob("*.shp"))]
    present = {"RANGES": ranges, "FILTER": "CODE = 1", "DATA_CRS": "EPSG:4267"}
    np.savez(
        folder / "ranges-oregon-trees.npz",
        **tabulated("tabulateranges", scratch, INPUT=hexagons, ID_FIELD="hex_id", **present),
        **measured(hexagons, "hex_id"),
    )
    for name, field in (
        ("oregon-birds", "hex_id"),
        ("acacia-australia", "parcel"),
        ("plants-france", "parcel"),
    ):
        np.savez(folder / f"{name}.npz", **measured(str(data / name / "parcels.gpkg"), field))
    costs, amounts = (
        gdal.Open(str(data / "rasters-salt-spring" / f"salt_{name}.tif")).ReadAsArray()
        for name in ("pu", "features")
    )
    np.savez(folder / "rasters-salt-spring.npz", costs=costs, amounts=amounts)
    chances = _cells(data / "mosses-california" / "moss_comm.tif")
    np.savez(
        folder / "mosses-california.npz", amounts=np.nan_to_num(chances[:, ~np.isnan(chances).all(axis=0)])
    )
    np.savez(folder / "futures-victoria.npz", **victoria(data / "futures-victoria"))


def _cells(path: Path) -> np.ndarray:
    """Bands x cells."""
    dataset = gdal.Open(str(path))
    return dataset.ReadAsArray().reshape(dataset.RasterCount, -1).astype(float)


def victoria(folder: Path) -> dict[str, Any]:
    costs = _cells(folder / "vic_cost.tif")[0]
    has_cost = (costs > 0) & (costs < 100)  # from 1 to 47
    with open(folder / "vic_cmip6.csv", encoding="utf-8", newline="") as file:
        bands = list(csv.DictReader(file))
    return {
        "costs": costs[has_cost],
        "amounts": _cells(folder / "vic_species.tif")[:, has_cost] == 1,
        "locked_in": _cells(folder / "vic_pa.tif")[0, has_cost] == 1,
        "species": [band["species"] for band in bands],
        "futures": [f"{band['scenario']} {band['timestep']}" for band in bands],
    }


if __name__ == "__main__":
    with running_qgis() as scratch:
        write_all(Path(sys.argv[1]), Path(sys.argv[2]), scratch)
