"""The file behind a layer, for reading it more quickly or more carefully than QGIS does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...errors import InputError
from ...messages import tr
from ..datasets import gdal_errors

SPREADSHEETS = ("XLSX", "XLS", "ODS")
GDAL_COLUMNS = 2000  # the most that it reads from a CSV file or a spreadsheet


@dataclass(frozen=True)
class LayerFile:
    path: Path
    driver: str
    layer: str | int  # its name or its position
    has_geometry: bool
    member: str = ""  # the file within a zip file, if one was named
    encoding: str = ""  # the layer's, for a text file that is not Unicode


def file_behind(layer: QgsVectorLayer) -> LayerFile | None:
    """The layer's file, unless the layer shows something else: edits, a filter, joined fields."""
    provider = layer.dataProvider()
    if layer.providerType() != "ogr" or layer.isEditable() or layer.subsetString():
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts["path"])
    is_reshaped = parts.get("openOptions") or parts.get("geometryType")
    encoding = "" if provider.encoding() == "System" else provider.encoding()
    if provider.storageType() == "CSV":  # Python knows neither the rarer archives nor the rarer encodings
        is_packed = parts.get("vsiPrefix") not in (None, "", "/vsigzip/", "/vsizip/")
        is_reshaped = is_reshaped or is_packed or (encoding and not is_encoding(encoding))
    else:
        is_reshaped = is_reshaped or parts.get("vsiPrefix")
    if is_reshaped or layer.fields().names() != provider.fields().names() or not path.is_file():
        return None
    member = (parts.get("vsiSuffix") or parts.get("layerName") or "").lstrip("/")
    which = parts.get("layerName") or parts.get("layerId") or 0
    return LayerFile(path, provider.storageType(), which, layer.isSpatial(), member, encoding)


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return False
    return True


@contextmanager
def open_layer(file: LayerFile) -> Iterator[tuple[gdal.Dataset, ogr.Layer]]:
    """GDAL's own dataset and layer, read only. Any error of GDAL's becomes a RuntimeError."""
    # Leave it to us to find the header of a spreadsheet, and to read its numbers.
    options = {f"OGR_{file.driver}_HEADERS": "DISABLE", f"OGR_{file.driver}_FIELD_TYPES": "STRING"}
    with gdal_errors(at_once=True), ExitStack() as restore:
        for key, value in options.items():
            restore.callback(gdal.SetThreadLocalConfigOption, key, gdal.GetThreadLocalConfigOption(key, None))
            gdal.SetThreadLocalConfigOption(key, value)
        dataset = gdal.OpenEx(str(file.path), gdal.OF_VECTOR, [file.driver])
        layer = dataset.GetLayer(file.layer) if dataset else None
        if layer is None:
            raise RuntimeError(gdal.GetLastErrorMsg() or file.layer)
        yield dataset, layer


def read_sheet(file: LayerFile, progress: Callable[[float], None]) -> tuple[str, list[list[str]], int]:
    """A sheet's name; every row as text, header and title included; and how many sheets the file has."""
    try:
        with open_layer(file) as (dataset, layer):
            count, columns = layer.GetFeatureCount(), range(layer.GetLayerDefn().GetFieldCount())
            name, sheets, rows = layer.GetName(), dataset.GetLayerCount(), []
            for feature in layer:
                rows.append([feature.GetFieldAsString(column) for column in columns])
                progress(len(rows) / count)
    except RuntimeError as error:
        raise unreadable_sheet(file, error) from error
    return name, rows, sheets


def unreadable_sheet(file: LayerFile, error: Exception) -> InputError:
    return InputError(
        tr("{file} can't be read whole ({error}). Save the sheet as CSV.", file=file.path.name, error=error)
    )
