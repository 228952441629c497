"""The parameters of a run as the plain values of a `Question`."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
)

from ..layers import compat
from ..layers.redaction import layer_title, without_secrets
from ..layers.write.places import plain_value

LAYER_TYPES = ("source", "vector", "raster", "multilayer")  # of parameters


def plain_values(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """Of every input, with the defaults filled in."""
    return {
        definition.name(): _plain(algorithm, definition, parameters, context)
        for definition in algorithm.parameterDefinitions()
        if not definition.isDestination()
    }


def layer_text(layer: QgsMapLayer) -> str:
    """How a stored question names a layer."""
    return _source_text(layer, QgsProcessingContext())


def find_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """The layer that a value names, if it is open already."""
    value = plain_value(value, context)
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsMapLayer) else None


def _plain(
    algorithm: QgsProcessingAlgorithm,
    definition: Any,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
) -> Any:
    key, kind = definition.name(), definition.type()
    given = parameters.get(key)
    if kind == "multilayer":
        layers = (
            given if isinstance(given, list) else algorithm.parameterAsLayerList(parameters, key, context)
        )
        return [_source_text(layer, context) for layer in layers]
    if kind in (*LAYER_TYPES, "file"):
        return _source_text(given, context)
    if kind == "boolean":
        return algorithm.parameterAsBoolean(parameters, key, context)
    if kind == "field" and definition.allowMultiple():
        return list(filter(None, compat.field_names(algorithm, parameters, key, context)))
    text = algorithm.parameterAsString(parameters, key, context).strip()
    if kind == "enum" and (text or definition.defaultValue() is not None):
        return algorithm.parameterAsEnum(parameters, key, context)
    if kind == "number" and text:
        number = algorithm.parameterAsDouble(parameters, key, context)
        return int(number) if number.is_integer() and abs(number) < 2**53 else number
    return text


def _source_text(value: Any, context: QgsProcessingContext) -> str:
    """As Processing would open it from any folder. A temporary layer has only its name."""
    layer = find_layer(value, context)
    if layer is None:
        text = str(plain_value(value, context) or "")
    elif layer.providerType() == "memory":
        return layer_title(layer) or layer.id()
    elif layer.providerType() in ("ogr", "gdal"):
        text = layer.source()
    else:
        text = f"{layer.providerType()}://{layer.source()}"
    path, bar, options = text.partition("|")
    return without_secrets(os.path.abspath(path) + bar + options if os.path.exists(path) else text)
