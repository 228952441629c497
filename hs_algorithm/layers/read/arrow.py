"""Reads a GeoPackage by whole columns, through GDAL's Arrow stream."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from .files import LayerFile, open_layer

BATCH_CELLS = 4_000_000
FIRST_GDAL = 3080000  # earlier streams can end at once, with no error


class StepAside(Exception):
    """The stream can't promise the cells that QGIS would give."""


def arrow_blocks(
    file: LayerFile, names: Sequence[str], count: int, with_shapes: bool = False
) -> Iterator[tuple[np.ndarray, list[Any]]]:
    """Feature ids and the cells of the named fields, for a layer that QGIS says has `count` features.

    with_shapes: the last column is their WKB.
    """
    if file.driver != "GPKG" or int(gdal.VersionInfo()) < FIRST_GDAL:
        raise StepAside
    try:
        with open_layer(file) as (_, layer):
            for ids, columns in _batches(layer, names, with_shapes):
                count -= len(ids)
                yield ids, columns
    except (RuntimeError, ImportError) as error:  # ImportError: GDAL was built for another numpy
        raise StepAside from error
    if count:
        raise StepAside


def _batches(
    layer: ogr.Layer, names: Sequence[str], with_shapes: bool
) -> Iterator[tuple[np.ndarray, list[Any]]]:
    fields, id_name = {field.GetName(): field for field in layer.schema}, layer.GetFIDColumn()
    if not id_name or not all(name == id_name or _is_plain(fields.get(name)) for name in names):
        raise StepAside
    unwanted = list(fields.keys() - set(names))
    layer.SetIgnoredFields(unwanted if with_shapes else ["OGR_GEOMETRY", *unwanted])
    wanted = [*names, layer.GetGeometryColumn()] if with_shapes else names
    rows = min(max(BATCH_CELLS // (len(names) + 1), 1), 65_536)
    for batch in layer.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={rows}"]):
        # The arrays live only as long as their batch.
        yield np.array(batch[id_name], np.int64), [_cells(batch[name]) for name in wanted]


def _is_plain(field: ogr.FieldDefn | None) -> bool:
    return (
        field is not None
        and field.GetType() in (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)
        and field.GetSubType() in (ogr.OFSTNone, ogr.OFSTBoolean, ogr.OFSTInt16)
    )


def _cells(array: np.ndarray) -> Any:
    return array if array.dtype.kind in "biufS" else array.tolist()
