"""Where on disk an input or an output lies, so that no output is written over what must be kept."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...errors import InputError
from ..feedback import tr

_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # one letter would be a Windows drive
_SMALLEST_DATABASE = 512  # bytes; a shorter file is only a placeholder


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

    def overlaps(self, other: Place) -> bool:
        if not _same_file(self.main_file(), other.main_file()):
            return False
        if self.layer is None or other.layer is None or self.suffix not in (".gpkg", ".sqlite"):
            return True
        return self.layer.casefold() == other.layer.casefold()

    def layers(self) -> list[str]:
        """The names of the layers that the file holds now."""
        if not self.path.is_file():
            return []
        found = QgsProviderRegistry.instance().querySublayers(str(self.path))
        return [layer.name() for layer in found if layer.name() != "layer_styles"]

    def holds_more_than(self, layer: str) -> bool:
        """Of a GeoPackage. One that lists no layer may only be locked."""
        if not self.path.is_file() or self.path.stat().st_size < _SMALLEST_DATABASE:
            return False
        projects = QgsApplication.projectStorageRegistry().projectStorageFromType("geopackage")
        return self.layers() != [layer] or bool(projects.listProjects(str(self.path)))

    def delete_file(self) -> None:
        if self.is_shapefile:
            QgsVectorFileWriter.deleteShapeFile(str(self.main_file()))
        elif self.path.is_file():
            self.path.unlink()

    def delete_layer(self) -> None:
        """From a GeoPackage."""
        geopackages: Any = QgsProviderRegistry.instance().providerMetadata("ogr")
        geopackages.createConnection(str(self.path), {}).dropVectorTable("", self.layer)

    def check_writable(self) -> None:
        if self.path.is_dir():
            raise InputError(tr("The output {} is a folder. Give the name of a file.").format(self.path))
        check_folder(self.path.parent, self.path)
        if self.path.exists() and not os.access(self.path, os.W_OK):
            raise InputError(
                tr("The output {} can't be written: it is read-only. Choose another file.").format(self.path)
            )

    def main_file(self) -> Path:
        return self.path.with_suffix(".shp") if self.suffix == ".dbf" else self.path


def check_folder(folder: Path, output: Path) -> None:
    """Only a trial shows whether a folder takes new files: permissions don't tell of a read-only disk."""
    try:
        with tempfile.TemporaryFile(dir=folder):
            pass
    except OSError as error:
        cause = error.strerror if os.path.exists(folder) else tr("its folder does not exist")
        raise InputError(
            tr("The output {} can't be written: {}. Choose a folder that you can write to.").format(
                output, cause
            )
        ) from error


def input_places(value: Any, context: QgsProcessingContext) -> Iterator[Place]:
    """The files behind the value of a layer or file parameter, found without loading them."""
    value = plain_value(value, context)
    if isinstance(value, (list, tuple)):
        for item in value:
            yield from input_places(item, context)
        return
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, (QgsMapLayer, str)):
        provider, uri = ("ogr", value) if isinstance(value, str) else (value.providerType(), value.source())
        parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
        if parts.get("path"):
            yield Place(Path(parts["path"]), parts.get("layerName") or None)


def sink_text(value: Any, context: QgsProcessingContext) -> str:
    """The destination that the value of a layer output names; empty if the output is not wanted."""
    value = plain_value(value, context)
    return str(value) if value else ""


def sink_place(text: str) -> Place | None:
    """The file that QGIS writes for this destination. None for a temporary layer or a database server."""
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[len("ogr:") :])
        return Place(Path(uri.database()), uri.table() or None)
    if text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(text):
        return None
    path, _, layer = text.partition("|layername=")
    if not QgsVectorFileWriter.driverForExtension(Path(path).suffix) and not os.path.isdir(path):
        path += ".gpkg"
    return Place(Path(path), layer or None)


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value, without the wrappers that the dialog and models put round it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:  # one of them does not exist yet
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))
