"""A table that we read ourselves, as a layer, so that expressions and outputs can use it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFeedback, QgsVectorLayer

from .. import compat
from ..feedback import check_cancel


def memory_table(
    title: str, columns: Sequence[tuple[str, type, list[Any]]], feedback: QgsFeedback
) -> QgsVectorLayer:
    """From the name, type and values of each column. The feature ids count from 1."""
    layer = QgsVectorLayer("None", title, "memory")
    provider, taken, fields = layer.dataProvider(), set(), []
    for position, (name, kind, _) in enumerate(columns, 1):
        while not name or name.casefold() in taken:
            name = f"{name or 'field'}_{position}"
        taken.add(name.casefold())
        fields.append(compat.field(name, kind))
    provider.addAttributes(fields)
    layer.updateFields()
    feature = QgsFeature(layer.fields())
    for row in zip(*(values for _, _, values in columns)):
        check_cancel(feedback)
        feature.setAttributes(list(row))
        provider.addFeature(feature)
    return layer
