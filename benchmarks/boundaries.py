"""How measuring boundaries grows with the parcels, on generated layers: `python -m benchmarks.boundaries`.

Each layer is a GeoPackage. Times are of the processor, and include reading the shapes.
"""

from __future__ import annotations

import argparse
import importlib
import math
import struct
import tempfile
import time
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeedback, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from .measure import print_table
from .tabulation import reference_system, running_qgis

SIDE = 500.0  # metres


def hexagons(count: int, noise: float = 0.0) -> Iterator[np.ndarray]:
    """With noise, in metres, no two parcels have a corner in common."""
    rng, columns = np.random.default_rng(0), math.isqrt(count)
    angles = np.radians(np.arange(0, 360, 60))
    corners = np.column_stack([np.cos(angles), np.sin(angles)])
    for index in range(count):
        row, column = divmod(index, columns)
        centre = 1.5 * column, math.sqrt(3) * (row + column % 2 / 2)
        yield SIDE * (corners + centre) + rng.uniform(-noise, noise, corners.shape)


def banks(count: int, spacing: float) -> Iterator[np.ndarray]:
    """Two parcels that meet along a winding line, which each has drawn with its own `count` corners."""
    for side in (1, -1):
        x = spacing * (np.arange(count) + side / 4)
        line = np.column_stack([x, 20 * spacing * np.sin(x / spacing / 30)])
        yield np.vstack([line, [x[-1], side * 20 * SIDE], [x[0], side * 20 * SIDE]])


LAYERS = {
    "Hexagons": hexagons,
    "Hexagons with gaps and overlaps": partial(hexagons, noise=0.5),
    "Corners 10 m apart on two banks": partial(banks, spacing=10),
    "Corners 5 cm apart on two banks": partial(banks, spacing=0.05),
}


def write(path: Path, rings: Iterable[np.ndarray]) -> None:
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("parcels", reference_system(), ogr.wkbPolygon, ["SPATIAL_INDEX=NO"])
    layer.StartTransaction()
    for ring in rings:
        wkb = (
            struct.pack("<BIII", 1, 3, 1, len(ring) + 1) + np.vstack([ring, ring[0]]).astype("<f8").tobytes()
        )
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def measure(path: Path) -> tuple[float, int]:
    """The seconds, and the pairs of neighbours found."""
    module = importlib.import_module("hs_reserve_selection.hs_algorithm.layers.geometry.boundaries")
    layer, context = QgsVectorLayer(str(path)), QgsProcessingContext()
    source, ids = QgsProcessingFeatureSource(layer, context), range(1, layer.featureCount() + 1)
    started = time.process_time()
    found, _ = module.measure_boundaries(source, ids, ids, context.transformContext(), QgsFeedback())
    return time.process_time() - started, int((found.first != found.second).sum())


def rows(folder: Path, counts: list[int]) -> Iterator[list[str]]:
    for name, rings in LAYERS.items():
        each = []
        for count in counts:
            path = folder / f"{name} {count}.gpkg"
            write(path, rings(count))
            seconds, pairs = measure(path)
            each.append(seconds / count)
            yield [name, f"{count:,}", f"{pairs:,}", f"{seconds:.2f}", f"{each[-1] / each[0]:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--counts", type=int, nargs="+", default=[25_000, 100_000, 400_000])
    parser.add_argument("--tiny", dest="counts", action="store_const", const=[100, 400], help="a smoke run")
    counts = parser.parse_args().counts
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as folder, running_qgis(Path(folder)):
        header = ["Layer", "Count", "Pairs", "Seconds", "Time for each, against the first"]
        print_table("Boundaries from shapes", header, rows(Path(folder), counts))


if __name__ == "__main__":
    main()
