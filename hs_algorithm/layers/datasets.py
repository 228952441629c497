"""GDAL's own datasets, with errors and closing that work alike in every version."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr


@contextmanager
def gdal_exceptions(are_on: bool = True) -> Iterator[None]:
    """From 3.7, GDAL warns unless it is told how to fail. Older versions may fail in either way."""
    with ExitStack() as restore:
        for module in (gdal, ogr) if hasattr(gdal, "ExceptionMgr") else ():
            restore.enter_context(module.ExceptionMgr(useExceptions=are_on))
        yield


@contextmanager
def gdal_errors(strict: bool = True, at_once: bool = False) -> Iterator[None]:
    """A failure of GDAL's within the block becomes a RuntimeError by its end, unless not `strict`."""
    errors: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: errors.append(text) if level >= gdal.CE_Failure else None)
    try:
        with gdal_exceptions(at_once):
            yield
    finally:
        gdal.PopErrorHandler()
    if errors and strict:
        raise RuntimeError(errors[0])


@contextmanager
def open_dataset(
    path: Path | str, update: bool = False, strict: bool = True, vector: bool = False
) -> Iterator[Any]:
    """GDAL's own dataset, closed after the block whoever still refers to it. May raise RuntimeError.

    vector: try no raster format. One of them takes a CSV of numbers for a grid of points.
    """
    with gdal_errors(strict):
        flags = (gdal.OF_VECTOR if vector or update else 0) | (gdal.OF_UPDATE if update else gdal.OF_READONLY)
        dataset = gdal.OpenEx(str(path), flags | gdal.OF_VERBOSE_ERROR)
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        try:
            yield dataset
        finally:
            getattr(gdal.Dataset, "Close", gdal.Dataset.__swig_destroy__)(dataset)  # Close is from GDAL 3.8


def layer_names(dataset: Any) -> list[str]:
    return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]


def sql(dataset: Any, statement: str) -> list[list[Any]]:
    """The rows that a statement gives, if any."""
    result = dataset.ExecuteSQL(statement)
    if result is None:
        return []
    try:
        return [list(row.items().values()) for row in result]
    finally:
        dataset.ReleaseResultSet(result)
