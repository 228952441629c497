"""The parameters of a run as the plain values of a `Question`, with their layers taken."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ..errors import InputError
from ..formats.table.table import Table
from ..layers import compat
from ..layers.read.source import Source
from ..layers.redaction import layer_title, without_secrets
from ..layers.write.places import plain_value
from ..messages import tr
from ..question import Question
from .snapshots import LAYER_TYPES, take_layers
from .tables import check_encoding, open_table

Choice = TypeVar("Choice")


class Values:
    """Make it on the main thread. It then serves the run on any thread. May raise InputError."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.context = algorithm, context
        inputs = (each for each in algorithm.parameterDefinitions() if not each.isDestination())
        self.question = Question(
            values={each.name(): _plain(algorithm, each, parameters, context) for each in inputs}
        )
        check_encoding(self.text("ENCODING"))
        self.scope = algorithm.createExpressionContext(parameters, context)
        self.parameters = take_layers(algorithm, parameters, context, self.text("ENCODING"))

    def has_source(self, key: str) -> bool:
        """Whether a layer, a file or an output is named, even one that can't be opened."""
        return bool(plain_value(self.parameters.get(key), self.context))

    def text(self, key: str) -> str:
        return str(self.question.get(key, ""))

    def flag(self, key: str) -> bool:
        return bool(self.question.get(key))

    def choice(self, key: str, choices: Sequence[Choice]) -> Choice:
        return choices[self.question.get(key, 0)]

    def whole_number(self, key: str) -> int:
        return int(self.question.get(key, 0))

    def number(self, key: str) -> float:
        return float(self.question.get(key, 0))

    def optional_number(self, key: str) -> float | None:
        """None when it is not set, which `number` would read as 0."""
        return self.question.get(key)

    def crs(self, key: str) -> QgsCoordinateReferenceSystem:
        return self.algorithm.parameterAsCrs(self.parameters, key, self.context)

    def layers(self, key: str) -> list[Source | QgsRasterLayer]:
        """Of a parameter that takes one or several. Raises InputError if one can't be opened."""
        given = self.parameters[key] or ""
        layers: list[Any] = given if isinstance(given, list) else [given]
        for text in (layer for layer in layers if isinstance(layer, str)):
            raise InputError(
                tr(
                    "'{given}' can't be opened for {key}. Check the path.",
                    given=without_secrets(text),
                    key=key,
                )
            )
        return layers

    def table(
        self,
        key: str,
        feedback: QgsProcessingFeedback,
        expected: Sequence[str] = (),
        span: tuple[float, float] | None = None,
    ) -> Table | None:
        """None if the parameter is not set."""
        return open_table(self.parameters.get(key), key, self.text("ENCODING"), feedback, expected, span)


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
