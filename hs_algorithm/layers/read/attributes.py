"""Reads the attributes of a feature source as plain Python cells."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import QVariant

from .. import compat
from .source import Source

BLOCK_CELLS = 50_000  # few enough for Cancel to answer quickly where NULLs make QGIS slow

_PLAIN = frozenset([int, float, str, bool, type(None)])


def feature_blocks(source: Source, indexes: Sequence[int]) -> Iterator[tuple[np.ndarray, list[Any]]]:
    """Feature ids and a list of cells for each of the fields, some features at a time."""
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setSubsetOfAttributes(list(indexes))
    features = source.getFeatures(request)
    width = source.fields().count()
    # attributes() is the quicker by the cell, but it also converts the fields that were not asked for.
    takes_all = len(indexes) * 3 > width
    step = width if takes_all else len(indexes)
    offsets = indexes if takes_all else range(step)
    block_rows = BLOCK_CELLS // (width + 1) + 1
    while True:
        ids: list[int] = []
        cells: list[Any] = []
        for feature in itertools.islice(features, block_rows):
            ids.append(feature.id())
            row = feature.attributes() if takes_all else list(map(feature.attribute, indexes))
            cells += row if len(row) == step else (row + [None] * step)[:step]
        if not ids:
            return
        yield np.array(ids, np.int64), [plain_cells(cells[offset::step]) for offset in offsets]


def plain_cells(values: list[Any]) -> list[Any]:
    """None for NULL, and text for dates and the like."""
    if _PLAIN.issuperset(map(type, values)):
        return values
    return [v if type(v) in _PLAIN else None if type(v) is QVariant else _as_text(v) for v in values]


def _as_text(value: Any) -> str:
    return value.toString() if hasattr(value, "toString") else str(value)
