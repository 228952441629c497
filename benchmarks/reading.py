"""Reading large inputs, against a plain loop over `attributes()`."""

from __future__ import annotations

import csv
import gzip
import os
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from hs_algorithm.toolbox.options.group import Options
from hs_algorithm.toolbox.options.inputs import read_inputs
from hs_algorithm.toolbox.plan.select import Select

from .cases import REPTILES, Data
from .page import Block, Table
from .qgis_session import PLUGIN, VERSIONS, reference_system, running_qgis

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


def cases(data: Data, folder: Path) -> dict[str, dict[str, str]]:
    """The parameters of each case. The last one is the large table."""
    long, ids, copy = data.folder / REPTILES / "occurrences.csv.gz", folder / "ids.csv", folder / "long.gpkg"
    if data.is_tiny:
        long = folder / long.name
        long.write_bytes(gzip.compress(b"parcel,species\n1,gecko\n2,skink\n"))
    with gzip.open(long, "rt", encoding="utf-8") as file:
        ids.write_text("\n".join(dict.fromkeys(row[0] for row in csv.reader(file))))
    gdal.VectorTranslate(str(copy), f"/vsigzip/{long}")
    wide = wide_layer(folder / "wide.gpkg", data.size(20_000), data.size(1000))
    return {
        f"{REPTILES}, 2.4 million rows, CSV.gz": {"INPUT": str(ids), "OCCURRENCES": str(long)},
        "The same as a GeoPackage": {"INPUT": str(ids), "OCCURRENCES": str(copy)},
        "20,000 parcels x 1,000 columns, mostly NULL": {"INPUT": wide},
    }


def processor_seconds() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    """Processor seconds, child processes included, since they vary less than the clock on a busy machine."""
    start = processor_seconds()
    result = work(*arguments)
    return processor_seconds() - start, result


def plain_loop(path: str) -> None:
    layer = QgsVectorLayer(path)
    for feature in layer.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        feature.attributes()


def read(parameters: dict[str, Any]) -> Any:
    tool = Select()
    tool.initAlgorithm()
    options = Options(tool, {**parameters, "MAX_PARCELS": 1}, QgsProcessingContext())
    return read_inputs(options, QgsProcessingFeedback()).problem.occurrences


def are_equal(first: Any, second: Any) -> bool:
    return (first.parcels, first.species) == (second.parcels, second.species) and all(
        np.array_equal(getattr(first.matrix, part), getattr(second.matrix, part))
        for part in ("starts", "columns", "values")
    )


def qgis_process(profile: Path, *arguments: str) -> None:
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(profile), "QGIS_PLUGINPATH": str(profile)}
    process = subprocess.run(["qgis_process", *arguments], env=environment, capture_output=True, text=True)
    if process.returncode:
        raise RuntimeError(process.stdout + process.stderr)


def select(profile: Path, parameters: dict[str, str]) -> None:
    pairs = [f"{key}={value}" for key, value in {**parameters, **LEAST_WORK}.items()]
    qgis_process(profile, "run", "hsreserve:select", "--", *pairs)


def rows(data: Data, folder: Path) -> Iterator[list[str]]:
    def seconds(work: Callable[..., Any], *arguments: Any) -> float:
        return timed(work, *arguments)[0]

    qgis_process(folder, "plugins", "enable", PLUGIN)
    start_up = seconds(select, folder, {"INPUT": wide_layer(folder / "tiny.gpkg", 2, 2)})
    for name, parameters in cases(data, folder).items():
        key, path = list(parameters.items())[-1]
        limited = QgsProcessingFeatureSourceDefinition(path, featureLimit=10**9)
        slow, slow_result = timed(read, {**parameters, key: limited})
        if not are_equal(read(parameters), slow_result):
            raise RuntimeError(f"{name}: the fast and the slow path disagree.")
        plain, ours = seconds(plain_loop, path), seconds(read, parameters)
        whole = 0.0 if data.is_tiny else seconds(select, folder, parameters) - start_up
        yield [name, *(f"{figure:.1f}" for figure in (plain, ours, plain / ours, whole, slow))]


def tables(data: Data) -> Iterator[Block]:
    caption = (
        f"Processor seconds on {VERSIONS}. The plain loop over `attributes()` keeps "
        "nothing, while our reading ends in a checked problem. `qgis_process` is a whole greedy run for one "
        "parcel, less its start. The slow path is taken for layers "
        "with selections, filters or edits, and for GeoPackages before GDAL 3.8, as in QGIS 3.22."
    )
    header = ["Input", "Plain loop", "Ours", "Times faster", "`qgis_process`", "Slow path"]
    with running_qgis() as folder:
        yield Table("", caption, header, rows(data, folder))
