"""A place on disk that an input or an output takes up: a file, or one layer in it."""

from __future__ import annotations

import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from .. import datasets

DATABASES = (".gpkg", ".sqlite")  # in which one layer can be replaced and the others kept
_SMALLEST_DATABASE = 512  # bytes; a shorter file is only a placeholder
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # one letter would be a Windows drive


@dataclass(frozen=True)
class Place:
    path: Path
    layer: str | None = None  # None stands for the whole file

    def __str__(self) -> str:
        return str(self.path) if self.layer is None else f"{self.path}|layername={self.layer}"

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def is_shapefile(self) -> bool:
        return self.suffix in (".shp", ".dbf")

    def files(self) -> list[Path]:
        """The file and the side files that its format may have, whether or not they exist."""
        main = self.path.with_suffix(".shp") if self.is_shapefile else self.path
        provider: Any = QgsProviderRegistry.instance().providerMetadata("ogr")
        # Metadata in XML is the user's own writing, and says nothing of how to read the rows.
        sides = [Path(name) for name in provider.sidecarFilesForUri(str(main)) if not name.endswith(".xml")]
        if self.suffix in DATABASES:
            sides += [Path(f"{main}-{log}") for log in ("wal", "shm", "journal")]
        return list(dict.fromkeys([self.path, main, *sides]))

    def parts(self) -> list[Place]:
        """All that writing to this place may replace."""
        return [self] if self.layer and self.suffix in DATABASES else list(map(Place, self.files()))

    def overlaps(self, other: Place) -> bool:
        if self.layer and other.layer and self.layer.casefold() != other.layer.casefold():
            return False
        with suppress(OSError):  # one of them does not exist yet
            # Some network drives give every file the number 0.
            if self.path.stat().st_ino and self.path.samefile(other.path):
                return True
        return _spelling(self.path) == _spelling(other.path)

    def layers(self) -> list[str]:
        """The names of the vector layers that the file holds now. GDAL reads them without touching it."""
        with suppress(RuntimeError), datasets.open_dataset(self.path, strict=False) as dataset:
            return [name for name in datasets.layer_names(dataset) if name != "layer_styles"]
        return []

    def is_database(self) -> bool:
        """Whether a GeoPackage or SpatiaLite file is there already."""
        return (
            self.suffix in DATABASES
            and self.path.is_file()
            and self.path.stat().st_size >= _SMALLEST_DATABASE
        )


def sink_text(value: Any, context: QgsProcessingContext) -> str:
    """The destination that the value of a layer output names; empty if the output is not wanted."""
    value = plain_value(value, context)
    return str(value) if value else ""


def sink_place(text: str) -> Place | None:
    """The file that QGIS writes for this destination. None for a temporary layer or a database server."""
    if text.startswith(("ogr:", "spatialite:")):
        uri = QgsDataSourceUri(text.partition(":")[2].removeprefix("//"))
        is_file = uri.database() and not _PROVIDER_PREFIX.match(uri.database())
        return Place(_as_named_by_qgis(uri.database()), uri.table() or None) if is_file else None
    if text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(text):
        return None
    path, _, layer = text.partition("|layername=")
    return Place(_as_named_by_qgis(path), layer or None)


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value, without the wrappers that the dialog and models put round it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _as_named_by_qgis(name: str) -> Path:
    """It adds an ending to a name that lacks the format's usual one."""
    driver = QgsVectorFileWriter.driverForExtension(Path(name).suffix)
    if not driver and not os.path.isdir(name):
        return Path(f"{name}.gpkg")
    return Path(f"{name}.sqlite" if driver == "SQLite" and not name.lower().endswith(".sqlite") else name)


def _spelling(path: Path) -> str:
    """GDAL takes e.SHP for e.shp everywhere. Windows and macOS ignore the case of the whole name."""
    stem, suffix = os.path.splitext(os.path.realpath(path))
    return (stem.casefold() if sys.platform in ("win32", "darwin") else stem) + suffix.lower()
