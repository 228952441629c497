"""Reading large inputs, against a plain loop over `attributes()`: `python -m benchmarks.reading DATA`.

The loop keeps nothing, while our reading ends in a checked `Problem`. The slow path is the one that a
selection or a filter takes; it must give the same occurrences.
"""

from __future__ import annotations

import argparse
import csv
import gzip
import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from .tabulation import ROOT, reference_system, running_qgis

PLUGIN = "hs_reserve_selection"
FILLED = 0.02  # the share of the wide layer's cells that are not NULL
LEAST_WORK = {"MAX_PARCELS": 1, "METHOD": 4, "ALTERNATIVES": 0, "OUTPUT": "TEMPORARY_OUTPUT"}  # 4 is greedy


def wide_layer(path: Path, parcels: int, species: int) -> str:
    generator = np.random.default_rng(0)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("parcels", reference_system(), ogr.wkbPolygon)
    for number in range(species):
        layer.CreateField(ogr.FieldDefn(f"sp_{number}", ogr.OFTInteger))
    layer.StartTransaction()
    for parcel in range(parcels):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(
            ogr.CreateGeometryFromWkt("POINT({} {})".format(*divmod(parcel, 200))).Buffer(0.5, 2)
        )
        for column in generator.choice(species, max(int(species * FILLED), 1), replace=False).tolist():
            feature.SetField(column, 1)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def cases(data: Path, folder: Path) -> dict[str, dict[str, str]]:
    """The parameters of each case. The last one is the large table."""
    long, ids, copy = (
        str(data / "reptiles-world" / "occurrences.csv.gz"),
        folder / "ids.csv",
        folder / "long.gpkg",
    )
    with gzip.open(long, "rt", encoding="utf-8") as file:
        ids.write_text("\n".join(dict.fromkeys(row[0] for row in csv.reader(file))))
    gdal.VectorTranslate(str(copy), f"/vsigzip/{long}")
    return {
        "reptiles-world, CSV.gz": {"INPUT": str(ids), "OCCURRENCES": long},
        "reptiles-world, GeoPackage": {"INPUT": str(ids), "OCCURRENCES": str(copy)},
        "20,000 x 1,000, GeoPackage": {"INPUT": wide_layer(folder / "wide.gpkg", 20_000, 1000)},
    }


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    """Processor seconds, child processes included, since they vary less than the clock on a busy machine."""
    start = sum(os.times()[:4])
    result = work(*arguments)
    return sum(os.times()[:4]) - start, result


def plain_loop(path: str) -> None:
    layer = QgsVectorLayer(path)
    for feature in layer.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        feature.attributes()


def read(parameters: dict[str, Any]) -> Any:
    from hs_reserve_selection.hs_algorithm.toolbox.options.group import Options
    from hs_reserve_selection.hs_algorithm.toolbox.options.inputs import read_groups

    tool = QgsApplication.processingRegistry().createAlgorithmById("hsreserve:select")
    options = Options(tool, {**parameters, "MAX_PARCELS": 1}, QgsProcessingContext())
    return read_groups(options, QgsProcessingFeedback()).problem.occurrences


def are_equal(first: Any, second: Any) -> bool:
    return (first.parcels, first.species) == (second.parcels, second.species) and all(
        np.array_equal(getattr(first.matrix, part), getattr(second.matrix, part))
        for part in ("starts", "columns", "values")
    )


def qgis_process(profile: Path, *arguments: str) -> None:
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(profile), "QGIS_PLUGINPATH": str(profile)}
    process = subprocess.run(["qgis_process", *arguments], env=environment, capture_output=True, text=True)
    if process.returncode:
        raise SystemExit(process.stdout + process.stderr)


def select(profile: Path, parameters: dict[str, str]) -> None:
    pairs = [f"{key}={value}" for key, value in {**parameters, **LEAST_WORK}.items()]
    qgis_process(profile, "run", "hsreserve:select", "--", *pairs)


def report(data: Path, folder: Path, repeats: int) -> None:
    def median(work: Callable[..., Any], *arguments: Any) -> float:
        return float(np.median([timed(work, *arguments)[0] for _ in range(repeats)]))

    profile = folder / "process"
    profile.mkdir()
    (profile / PLUGIN).symlink_to(ROOT)
    qgis_process(profile, "plugins", "enable", PLUGIN)
    start_up = median(select, profile, {"INPUT": wide_layer(folder / "tiny.gpkg", 2, 2)})
    print(
        f"QGIS {Qgis.version()}, GDAL {gdal.__version__}. CPU seconds; median of {repeats}, slow path once."
    )
    print(
        f"qgis_process: a whole greedy run for one parcel, less the {start_up:.1f} s that a tiny one takes.\n"
    )
    print("| Input | Plain loop | Our reading | Times faster | qgis_process | Times faster | Slow path |")
    print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
    for name, parameters in cases(data, folder).items():
        key, path = list(parameters.items())[-1]
        limited = QgsProcessingFeatureSourceDefinition(path, featureLimit=10**9)
        slow, slow_result = timed(read, {**parameters, key: limited})
        if not are_equal(read(parameters), slow_result):
            raise SystemExit(f"{name}: the fast and the slow path disagree.")
        plain, ours = median(plain_loop, path), median(read, parameters)
        whole = median(select, profile, parameters) - start_up
        figures = (plain, ours, plain / ours, whole, plain / whole, slow)
        print(f"| {name} | " + " | ".join(f"{figure:.1f}" for figure in figures) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds reptiles-world")
    parser.add_argument("--repeats", type=int, default=7)
    arguments = parser.parse_args()
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as folder, running_qgis(Path(folder) / "profile"):
        report(arguments.data.resolve(), Path(folder), arguments.repeats)


if __name__ == "__main__":
    main()
