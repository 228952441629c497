"""The record of a run for its report: the inputs, the settings, and the command that repeats it."""

from __future__ import annotations

import configparser
import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
)

from ..errors import listing
from ..layers import compat
from ..layers.redaction import without_secrets
from ..layers.write.places import plain_value, sink_place, sink_text
from ..messages import tr
from ..report.record import RunRecord
from .algorithm import Algorithm


def record_run(algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext) -> RunRecord:
    inputs, settings, arguments, notes = [], [], {}, []
    for definition in algorithm.parameterDefinitions():
        key, label, value = definition.name(), definition.description(), parameters.get(definition.name())
        if definition.isDestination():
            values = _destination(definition, value, context)
        elif definition.type() in ("source", "multilayer"):
            layers = value if isinstance(value, list) else [value]
            values = [text for layer in layers for text in _source(layer, context)]
            inputs += [(label, text) for text in values]
            if any(_is_out_of_reach(layer, context) for layer in layers):
                note = tr("To repeat the run by command, first save the features used as '{}' to a file.")
                notes.append(note.format(label))
        else:
            values, shown = _setting(algorithm, definition, parameters, context)
            is_default = key != "SEED" and values == _setting(algorithm, definition, {}, context)[0]
            if values and key != "SEED" and not (is_default and definition.flags() & compat.HIDDEN):
                settings.append((label, shown))
            if is_default:
                continue
        if values:
            arguments[key] = values
    return RunRecord(
        tool=algorithm.displayName(),
        inputs=inputs,
        settings=settings,
        seed=algorithm.parameterAsInt(parameters, "SEED", context)
        if algorithm.parameterDefinition("SEED")
        else None,
        version=_version(),
        algorithm=algorithm.id(),
        arguments=arguments,
        before_repeating=notes,
    )


def _setting(
    algorithm: Algorithm, definition: Any, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[list[str], str]:
    """The values as a command takes them, and as the dialog shows them."""
    key = definition.name()
    if definition.type() == "enum":
        index = algorithm.parameterAsEnum(parameters, key, context)
        return [str(index)], definition.options()[index]
    if definition.type() == "boolean":
        ticked = algorithm.parameterAsBoolean(parameters, key, context)
        return (["true"], tr("Yes")) if ticked else (["false"], tr("No"))
    if definition.type() == "field" and definition.allowMultiple():
        names = compat.field_names(algorithm, parameters, key, context)
        return names, listing(names)
    text = algorithm.parameterAsString(parameters, key, context)
    if text and definition.type() == "number":
        text = repr(algorithm.parameterAsDouble(parameters, key, context)).removesuffix(".0")
    return [text] if text else [], text


def _source(value: Any, context: QgsProcessingContext) -> list[str]:
    layer = _layer(value, context)
    if layer is None:
        text = str(plain_value(value, context) or "")
    elif layer.providerType() == "memory":
        text = layer.name()
    elif layer.providerType() == "ogr":
        text = layer.source()
    else:
        text = f"{layer.providerType()}://{layer.source()}"
    path, bar, options = text.partition("|")
    if os.path.exists(path):
        return [os.path.abspath(path) + bar + options]
    return [without_secrets(text)] if text else []


def _destination(definition: Any, value: Any, context: QgsProcessingContext) -> list[str]:
    text = sink_text(value, context)
    if not text:
        return []
    place = sink_place(text)
    if place is None or text.startswith(QgsProcessingUtils.tempFolder()):
        return [f"{definition.name().lower()}.{definition.defaultFileExtension()}"]
    return [text if place.layer else os.path.abspath(text)]


def _is_out_of_reach(value: Any, context: QgsProcessingContext) -> bool:
    """Whether the input exists only in this QGIS session: as a selection, an edit or a temporary layer."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit != -1 or bool(getattr(value, "filterExpression", ""))
    ):
        return True
    layer = _layer(value, context)
    return layer is not None and (_is_scratch(layer) or layer.isModified())


def _is_scratch(layer: QgsMapLayer) -> bool:
    """Not `isTemporary`, which is true of any file under /tmp, though such a file outlives QGIS."""
    return layer.providerType() == "memory" or QgsProcessingUtils.tempFolder() in layer.source()


def _layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    value = plain_value(value, context)
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsMapLayer) else None


def _version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
