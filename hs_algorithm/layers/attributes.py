"""Reads the attributes of a feature source as plain Python cells."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QVariant

from . import compat

BLOCK_CELLS = 50_000  # few enough for Cancel to answer quickly where NULLs make QGIS slow

_PLAIN = frozenset([int, float, str, bool, type(None)])


def feature_blocks(
    source: QgsProcessingFeatureSource, indexes: Sequence[int]
) -> Iterator[tuple[np.ndarray, list[Any]]]:
    """Feature ids and a list of cells for each of the fields, some features at a time."""
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setSubsetOfAttributes(list(indexes))
    features = source.getFeatures(request, compat.SKIP_GEOMETRY_CHECKS)
    width = source.fields().count()
    while block := list(itertools.islice(features, max(BLOCK_CELLS // (width + 1), 1))):
        # attributes() is the quicker by the cell, but it also converts the fields that were not asked for.
        if len(indexes) * 3 > width:
            everything = list(zip(*(feature.attributes() for feature in block)))
            columns: list[Sequence[Any]] = [everything[index] for index in indexes]
        else:
            columns = [[feature.attribute(index) for feature in block] for index in indexes]
        yield np.array([feature.id() for feature in block], np.int64), list(map(plain_cells, columns))


def plain_cells(values: Sequence[Any]) -> list[Any]:
    """None for NULL, and text for dates and the like."""
    return [v if type(v) in _PLAIN else None if type(v) is QVariant else _as_text(v) for v in values]


def _as_text(value: Any) -> str:
    return value.toString() if hasattr(value, "toString") else str(value)
