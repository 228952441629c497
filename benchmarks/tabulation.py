"""The scale of the tabulate tools, on generated data: `python -m benchmarks.tabulation`.

Points are timed against QGIS's Join Attributes by Location, and peak memory is measured against the number
of raster bands. Each measurement has a process to itself, and reads and writes files.
"""

from __future__ import annotations

import argparse
import importlib.util
import json
import resource
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingFeedback

ROOT = Path(__file__).resolve().parents[1]
CRS = 6933
SPECIES = 500
RASTER_CELLS = 1500  # along each side
RASTER_HEXAGONS = 100  # few, so that the table of results stays small beside the rasters


@contextmanager
def running_qgis(profile: Path) -> Iterator[None]:
    application = QgsApplication([], False, str(profile))
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms(application))
    spec = importlib.util.spec_from_file_location("hs_reserve_selection", ROOT / "__init__.py")
    sys.modules[spec.name] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    plugin = package.classFactory(None)
    plugin.initProcessing()
    yield
    plugin.unload()
    application.exitQgis()


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    tool = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    return tool.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]


def measure(algorithm: str, **parameters: Any) -> dict[str, float]:
    """The seconds, of the clock and of the processor, and the peak megabytes of a run in a new process."""
    command = [sys.executable, "-m", __spec__.name, "--measure", json.dumps([algorithm, parameters])]
    return json.loads(subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)


def measure_here(algorithm: str, parameters: dict[str, Any]) -> dict[str, float]:
    clock, processor = time.perf_counter(), time.process_time()
    run(algorithm, **parameters)
    return {
        "clock": time.perf_counter() - clock,
        "processor": time.process_time() - processor,
        "peak": peak_mb(),
    }


def peak_mb() -> float:
    status = Path("/proc/self/status")
    if status.exists():  # Linux's getrusage would include the parent's peak
        return int(status.read_text().split("VmHWM:")[1].split()[0]) / 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def reference_system() -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.ImportFromEPSG(CRS)
    return system


def hexagons(path: Path, side: float, count: int) -> int:
    square = {"type": "Polygon", "coordinates": [[[0, 0], [side, 0], [side, side], [0, side], [0, 0]]]}
    square["crs"] = {"type": "name", "properties": {"name": f"EPSG:{CRS}"}}
    area = path.with_suffix(".geojson")
    area.write_text(json.dumps(square))
    return run("hsreserve:hexgrid", INPUT=str(area), AREA=side**2 / 1e6 / count, OUTPUT=str(path))[
        "PARCELS_CREATED"
    ]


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


def write_raster(path: Path, side: float, bands: int, interleave: str) -> None:
    options = ["COMPRESS=PACKBITS", f"INTERLEAVE={interleave}"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), RASTER_CELLS, RASTER_CELLS, bands, options=options
    )
    dataset.SetGeoTransform((0, side / RASTER_CELLS, 0, side, 0, -side / RASTER_CELLS))
    dataset.SetSpatialRef(reference_system())
    rng = np.random.default_rng(0)
    for row in range(0, RASTER_CELLS, 50):
        patches = (rng.random((bands, 1, RASTER_CELLS // 50)) < 0.3).astype(np.uint8)
        dataset.WriteRaster(0, row, RASTER_CELLS, 50, patches.repeat(50, 1).repeat(50, 2).tobytes())


def compare_points(folder: Path, point_count: int, hexagon_count: int) -> None:
    parcels, points, table = (str(folder / f"{name}.gpkg") for name in ("parcels", "points", "table"))
    created = hexagons(Path(parcels), 1e6, hexagon_count)
    write_points(Path(points), 1e6, point_count)
    ours = measure(
        "hsreserve:tabulatepoints",
        INPUT=parcels,
        POINTS=points,
        OUTPUT_OCCURRENCES=table,
        OUTPUT=str(folder / "richness.gpkg"),
    )
    joined = str(folder / "joined.gpkg")
    join = {"INPUT": points, "JOIN": parcels, "JOIN_FIELDS": ["parcel"], "PREDICATE": [0], "METHOD": 1}
    theirs = measure("native:joinattributesbylocation", OUTPUT=joined, **join)
    pairs = "SELECT parcel, species, {} FROM {} GROUP BY 1, 2 ORDER BY 1, 2"
    if query(table, pairs.format("SUM(amount)", '"table"')) != query(
        joined, pairs.format("COUNT(*)", "joined")
    ):
        raise SystemExit("The two tools put the points in different parcels.")

    print(f"\n{point_count:,} points onto {created:,} hexagons; both give the same counts\n")
    print("| Tool | Seconds | Processor seconds | Peak MB |\n| --- | --- | --- | --- |")
    for name, cost in (("Species per parcel from points", ours), ("Join Attributes by Location", theirs)):
        print(f"| {name} | {cost['clock']:.1f} | {cost['processor']:.1f} | {cost['peak']:.0f} |")
    print(f"\nThe join takes {theirs['clock'] / ours['clock']:.2f} times as long.")


def query(path: str, sql: str) -> list[tuple]:
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def compare_bands(folder: Path, band_counts: list[int]) -> None:
    parcels = folder / "coarse.gpkg"
    created = hexagons(parcels, 1e5, RASTER_HEXAGONS)
    print(f"\nRasters of {RASTER_CELLS:,} x {RASTER_CELLS:,} cells onto {created:,} hexagons\n")
    print("| Interleaved by | Bands | Seconds | Peak MB |\n| --- | --- | --- | --- |")
    for interleave in ("BAND", "PIXEL"):
        for bands in band_counts:
            raster, table = (folder / f"{interleave}{bands}.{suffix}" for suffix in ("tif", "gpkg"))
            write_raster(raster, 1e5, bands, interleave)
            files = {"INPUT": str(parcels), "RASTERS": [str(raster)], "OUTPUT_OCCURRENCES": str(table)}
            cost = measure("hsreserve:tabulaterasters", **files)
            print(f"| {interleave.lower()} | {bands} | {cost['clock']:.1f} | {cost['peak']:.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=int, default=1_000_000)
    parser.add_argument("--hexagons", type=int, default=20_000)
    parser.add_argument("--bands", type=int, nargs="+", default=[2, 20, 200])
    parser.add_argument("--measure", type=json.loads, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as folder, running_qgis(Path(folder)):
        if arguments.measure:
            print(json.dumps(measure_here(*arguments.measure)))
            return
        print(f"QGIS {Qgis.version()}, GDAL {gdal.__version__}")
        compare_points(Path(folder), arguments.points, arguments.hexagons)
        compare_bands(Path(folder), arguments.bands)


if __name__ == "__main__":
    main()
