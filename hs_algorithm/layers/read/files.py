"""The file behind a layer, for reading it more quickly or more carefully than QGIS does."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...errors import InputError
from ..feedback import tr

SPREADSHEETS = ("XLSX", "XLS", "ODS")
GDAL_COLUMNS = 2000  # the most that it reads from a CSV file or a spreadsheet

_USUAL_ENCODING = re.compile(r"$|system|utf|windows-1252|iso-8859-1$", re.IGNORECASE)


@dataclass(frozen=True)
class LayerFile:
    path: Path
    driver: str
    layer: str | int  # its name or its position
    has_geometry: bool


def file_behind(layer: QgsVectorLayer) -> LayerFile | None:
    """The layer's file, unless the layer shows something else: edits, a filter, joined fields."""
    provider = layer.dataProvider()
    if layer.providerType() != "ogr" or layer.isEditable() or layer.subsetString():
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts["path"])
    is_reshaped = parts.get("openOptions") or parts.get("geometryType")
    if provider.storageType() == "CSV":  # we know neither the rarer archives nor the rarer encodings
        is_packed = parts.get("vsiPrefix") not in (None, "", "/vsigzip/", "/vsizip/")
        is_reshaped = is_reshaped or is_packed or not _USUAL_ENCODING.match(provider.encoding())
    else:
        is_reshaped = is_reshaped or parts.get("vsiPrefix")
    if is_reshaped or layer.fields().names() != provider.fields().names() or not path.is_file():
        return None
    which = parts.get("layerName") or parts.get("layerId") or 0
    return LayerFile(path, provider.storageType(), which, layer.isSpatial())


@contextmanager
def open_layer(file: LayerFile) -> Iterator[ogr.Layer]:
    """GDAL's own layer, read only. Any error of GDAL's becomes a RuntimeError."""
    # Leave it to us to find the header of a spreadsheet, and to read its numbers.
    options = {f"OGR_{file.driver}_HEADERS": "DISABLE", f"OGR_{file.driver}_FIELD_TYPES": "STRING"}
    errors: list[str] = []
    with ExitStack() as restore:
        if hasattr(gdal, "ExceptionMgr"):  # from GDAL 3.7, which warns unless told how to fail
            restore.enter_context(gdal.ExceptionMgr())
            restore.enter_context(ogr.ExceptionMgr())
        gdal.PushErrorHandler(
            lambda level, _, text: errors.append(text) if level >= gdal.CE_Failure else None
        )
        restore.callback(gdal.PopErrorHandler)
        for key, value in options.items():
            restore.callback(gdal.SetThreadLocalConfigOption, key, gdal.GetThreadLocalConfigOption(key, None))
            gdal.SetThreadLocalConfigOption(key, value)
        dataset = gdal.OpenEx(str(file.path), gdal.OF_VECTOR, [file.driver])
        layer = dataset.GetLayer(file.layer) if dataset else None
        if layer is not None:
            yield layer
        if layer is None or errors:
            raise RuntimeError(errors[0] if errors else file.layer)


def sheet_rows(file: LayerFile, progress: Callable[[float], None]) -> list[list[str]]:
    """Every row of a spreadsheet as text, header and title included."""
    try:
        with open_layer(file) as layer:
            count, columns = layer.GetFeatureCount(), range(layer.GetLayerDefn().GetFieldCount())
            rows = []
            for feature in layer:
                rows.append([feature.GetFieldAsString(column) for column in columns])
                progress(len(rows) / count)
    except RuntimeError as error:
        raise InputError(
            tr("{file} can't be read whole ({error}). Save the sheet as CSV.").format(
                file=file.path.name, error=error
            )
        ) from error
    return rows
