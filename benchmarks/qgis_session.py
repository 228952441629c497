"""QGIS with the plugin loaded, for the benchmarks that need it."""

from __future__ import annotations

import importlib
import sqlite3
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, osr
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from . import ROOT

PLUGIN = "hs_reserve_selection"
CRS = 6933
VERSIONS = f"QGIS {Qgis.version().split('-')[0]} with GDAL {gdal.__version__}"


@contextmanager
def running_qgis() -> Iterator[Path]:
    """Once in a process. Gives a scratch folder, in which the plugin stands under its own name."""
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / PLUGIN).symlink_to(ROOT)
        sys.path.append(scratch)
        application = QgsApplication([], False, str(folder / "profile"))
        application.initQgis()
        application.processingRegistry().addProvider(QgsNativeAlgorithms(application))
        plugin = importlib.import_module(PLUGIN).classFactory(None)
        plugin.initProcessing()
        yield folder
        plugin.unload()
        application.exitQgis()


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    tool = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    return tool.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]


def query(path: str, sql: str) -> list[tuple]:
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def reference_system() -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.ImportFromEPSG(CRS)
    return system
