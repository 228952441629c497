"""How measuring boundaries grows with the parcels, on generated layers."""

from __future__ import annotations

import math
import struct
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import QgsFeedback, QgsProcessingContext, QgsVectorLayer

from hs_algorithm import Boundaries
from hs_algorithm.layers.geometry.boundaries import measure_boundaries
from hs_algorithm.layers.read.source import Source

from .cases import Data
from .measure import met
from .page import Block, Table
from .qgis_session import VERSIONS, reference_system, running_qgis

SIDE = 500.0  # metres
COUNTS = 25_000, 100_000
TARGET_COUNT, TARGET_SECONDS = 100_000, 5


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


LAYERS: dict[str, Callable[[int], Iterator[np.ndarray]]] = {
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


def boundaries_of(layer: QgsVectorLayer, labels: Sequence[object]) -> Boundaries:
    """labels: one for each feature, in the order of their ids."""
    context, ids = QgsProcessingContext(), sorted(layer.allFeatureIds())
    source = Source(layer)
    return measure_boundaries(source, ids, labels, context.transformContext(), QgsFeedback())[0]


def measure(path: Path) -> tuple[float, int]:
    """The seconds, and the pairs of neighbours found."""
    layer, started = QgsVectorLayer(str(path)), time.process_time()
    found = boundaries_of(layer, range(layer.featureCount()))
    return time.process_time() - started, int((found.first != found.second).sum())


def rows(folder: Path, data: Data) -> Iterator[list[str]]:
    for name, rings in LAYERS.items():
        for count in dict.fromkeys(map(data.size, COUNTS)):
            path = folder / f"{name} {count}.gpkg"
            write(path, rings(count))
            seconds, pairs = measure(path)
            verdict = met(time=seconds <= TARGET_SECONDS)
            yield [name, f"{count:,}", f"{pairs:,}", f"{seconds:.2f}", verdict]


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"Processor seconds on {VERSIONS}, which include reading the shapes from a GeoPackage. The target: "
        f"{TARGET_SECONDS} s for {TARGET_COUNT:,}."
    )
    header = ["Layer", "Count", "Pairs", "s", "Met"]
    with running_qgis() as folder:
        yield Table("", caption, header, rows(folder, data), is_grouped=True)
