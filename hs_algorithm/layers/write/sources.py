"""Which files and layers an input really reads, as QGIS and GDAL tell it."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtXml import QDomDocument

from .. import datasets
from .places import DATABASES, Place, plain_value
from .server import ServerTable

_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file", "extent")
# GDAL reads the whole of such a file to open it, only to say that it refers to no other.
_SELF_CONTAINED = re.compile(r"\.([ct]sv|txt|(geo)?json[ls]?|gml|kml|xlsx?|ods|xyz|zip|gz)$", re.IGNORECASE)


class Sources:
    """The places that the inputs of a run take up."""

    def __init__(self, context: QgsProcessingContext) -> None:
        self._context = context
        self._seen: set[Any] = set()  # sources may refer to each other
        self.places: list[Place] = []
        self._tables: list[Callable[[], ServerTable]] = []  # put off, since it may take a connection

    def server_tables(self) -> set[tuple[str, ...]]:
        """The identities of all that the inputs read in PostgreSQL."""
        identities: set[tuple[str, ...]] = set()
        for table in self._tables:
            with suppress(RuntimeError):  # its reader will say that it can't be opened
                identities |= table().tables_read()
        return identities

    def add_parameter(self, definition: QgsProcessingParameterDefinition, value: Any) -> None:
        if definition.type() in _INPUT_TYPES:
            self._add_value(value)
        elif definition.type() == "expression":  # it may name layers, as in overlay_within('Parks')
            for text in re.findall(r"'([^']+)'", str(plain_value(value, self._context))):
                self._add_layer(self._loaded(text))

    def _add_value(self, value: Any) -> None:
        value = plain_value(value, self._context)
        if isinstance(value, (list, tuple)):
            for item in value:
                self._add_value(item)
        elif isinstance(value, QgsMapLayer):
            self._add_layer(value)
        elif value:
            text = str(value)
            provider, _, uri = text.partition("://")
            if layer := self._loaded(text):
                self._add_layer(layer)
            elif provider in QgsProviderRegistry.instance().providerList():
                self._add_uri(provider, uri)
            else:
                self._add_uri("ogr", text)

    def _loaded(self, text: str) -> QgsMapLayer | None:
        return QgsProcessingUtils.mapLayerFromString(text, self._context, False)

    def _add_layer(self, layer: QgsMapLayer | None) -> None:
        if layer is None or not self._is_new(layer.id()):
            return
        self._add_uri(layer.providerType(), layer.source())
        for dependency in layer.dependencies():
            self._add_layer(self._loaded(dependency.layerId()))
        for join in layer.vectorJoins() if isinstance(layer, QgsVectorLayer) else ():
            self._add_layer(join.joinLayer())

    def _add_uri(self, provider: str, uri: str) -> None:
        if provider == "virtual":
            for source in QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(uri.encode())).sourceLayers():
                if source.isReferenced():
                    self._add_layer(self._loaded(source.reference()))
                else:
                    self._add_uri(source.provider(), source.source())
        elif provider == "virtualraster":
            for raster in QgsRasterDataProvider.decodeVirtualRasterProviderUri(uri)[0].rInputLayers:
                self._add_uri(str(raster.provider), str(raster.uri))
        elif provider == "postgres":
            self._tables.append(partial(ServerTable.from_uri, provider, uri))
        elif provider == "spatialite":
            table = QgsDataSourceUri(uri)
            self._add_dataset(table.database(), table.table(), table.table())  # a name, or a query
        elif (parts := QgsProviderRegistry.instance().decodeUri(provider, uri)).get("path"):
            layer = parts.get("layerName") or parts.get("layerId") or (0 if provider == "ogr" else None)
            self._add_dataset(parts["path"], layer, parts.get("subset") or "")

    def _add_dataset(self, name: str, layer: str | int | None = None, query: str = "") -> None:
        """name: as GDAL takes it. layer: its name or position; None if any may be read."""
        if name.upper().startswith("PG:"):
            is_query = query.lower().lstrip().startswith("select")
            table = f"({query})" if is_query else layer or 0
            self._tables.append(partial(ServerTable.from_gdal, name, table))
            return
        path = _on_disk(name)
        if path is None or not self._is_new((os.path.realpath(path), layer, query)):
            return
        place = Place(path)
        if place.suffix in DATABASES:
            self.places += [Place(path, table) for table in _tables(path, layer, query)] or [place]
            return
        self.places += [Place(file) for file in place.files() if file.exists()]
        if place.suffix == ".vrt" and (sources := list(_vector_sources(path))):
            for source in sources:
                self._add_dataset(*source)
        elif not _SELF_CONTAINED.search(path.name):
            for file in _file_list(path, layer):
                if path.is_dir() or place.suffix == ".vrt":  # its parts are sources in their own right
                    self._add_dataset(file)
                else:
                    self.places.append(Place(Path(file)))

    def _is_new(self, key: Any) -> bool:
        is_new = key not in self._seen
        self._seen.add(key)
        return is_new


def _on_disk(name: str) -> Path | None:
    """The file or folder in a name such as /vsizip/a.zip/b.shp or NETCDF:"a.nc":band."""
    if os.path.exists(name):
        return Path(name)
    for piece in re.findall(r'(?:\b[A-Za-z]:[\\/])?[^":{}]+', name):
        path = Path(re.sub(r"^(/vsi\w+/)+", "", piece))
        for candidate in (path, *path.parents):
            if os.path.isfile(candidate):
                return candidate
    return None


def _file_list(path: Path, layer: str | int | None) -> list[str]:
    with suppress(RuntimeError), datasets.open_dataset(path, strict=False) as dataset:
        files = dataset.GetFileList() or []
        if not path.is_dir():
            return files
        # Which layer of a folder comes first is chance, so only a name narrows it down.
        names = [layer] if isinstance(layer, str) else datasets.layer_names(dataset)
        return [str(file) for file in path.iterdir() if file.stem in names and file.is_file()] or files
    return []


def _tables(path: Path, layer: str | int | None, query: str) -> list[str]:
    """The tables of a database that a layer reads: its own, and those named in its query or view."""
    with suppress(RuntimeError), datasets.open_dataset(path, strict=False) as dataset:
        rows = datasets.sql(
            dataset, "SELECT name, type, sql FROM sqlite_master WHERE type IN ('table','view')"
        )
        if isinstance(layer, int) and not query.lower().lstrip().startswith("select"):
            layer = dataset.GetLayer(layer).GetName() if layer < dataset.GetLayerCount() else None
        if layer is None and not query:
            return [name for name, _, _ in rows]
        used, texts = [layer] if isinstance(layer, str) else [], [query]
        views = {name.casefold(): sql for name, kind, sql in rows if kind == "view"}
        texts += [views.pop(name.casefold(), "") for name in used]
        while texts:
            text = texts.pop()
            for name, _, _ in rows if re.search(r"\bselect\b", text, re.IGNORECASE) else ():
                if re.search(rf"(?<!\w){re.escape(name)}(?!\w)", text, re.IGNORECASE):
                    used.append(name)
                    texts.append(views.pop(name.casefold(), ""))
        return used
    return []


def _vector_sources(vrt: Path) -> Iterator[tuple[str, str | None, str]]:
    """GDAL's own list leaves out the parts of a union, and does not say which layers are read."""
    document = QDomDocument()
    with suppress(OSError):
        document.setContent(vrt.read_bytes())
    sources = document.elementsByTagName("SrcDataSource")
    for source in (sources.at(index).toElement() for index in range(sources.count())):
        parent = source.parentNode().toElement()
        query = parent.firstChildElement("SrcSQL").text()
        layer = None if query else parent.firstChildElement("SrcLayer").text() or parent.attribute("name")
        is_relative = source.attribute("relativeToVRT", "0").lower() not in ("0", "no", "false", "off")
        name = source.text().strip()
        driver = "CSV:" if name.upper().startswith("CSV:") else ""
        name = name[len(driver) :]
        yield os.path.join(vrt.parent, name) if is_relative else name, layer, query
