"""Short ways to make the kinds of parameter that many tools have."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)

from ...layers import compat

LARGEST_BUDGET = 1e18  # without a maximum, the dialog stops at 999,999,999


def whole_number(key: str, label: str, default: int | None, least: int) -> QgsProcessingParameterNumber:
    return QgsProcessingParameterNumber(key, label, compat.INTEGER, default, default is None, least)


def number(key: str, label: str, default: float | None, most: float) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(key, label, compat.DOUBLE, default, default is None, 0, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return parameter


def optional_number(
    key: str, label: str, default: float | None, most: float, decimals: int = 3
) -> QgsProcessingParameterNumber:
    """Optional even with a default, since QGIS 3.22 refuses a stored model that lacks any other parameter."""
    parameter = QgsProcessingParameterNumber(key, label, compat.DOUBLE, default, True, 0, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def optional_layer(
    key: str, label: str, kind: Any = compat.ANY_GEOMETRY, load: bool = False
) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(key, label, kind, optional=True, createByDefault=load)


def field(key: str, label: str, table: str, several: bool = False) -> QgsProcessingParameterField:
    return QgsProcessingParameterField(
        key, label, parentLayerParameterName=table, allowMultiple=several, optional=True
    )


def expression(key: str, label: str) -> QgsProcessingParameterExpression:
    return QgsProcessingParameterExpression(key, label, parentLayerParameterName="INPUT", optional=True)
