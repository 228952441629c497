"""A run takes its layers at the start, on the main thread, and never looks back at them."""

from __future__ import annotations

from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..formats.table.text_file import unless_unicode
from ..layers import compat
from ..layers.read.bands import raster_layers
from ..layers.read.files import file_behind
from ..layers.read.source import Source
from ..layers.redaction import layer_title
from ..layers.write.places import plain_value

LAYER_TYPES = ("source", "vector", "raster", "multilayer")  # of parameters
_HINTS = QgsProcessingUtils.LayerHint


def take_layers(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    encoding: str,
) -> dict[str, Any]:
    """The parameters, with a `Source` for each vector layer and a copy for each raster of the project.

    What can't be opened stays as text, and a parameter that takes several layers gets a list.
    """
    taken = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        key, kind = definition.name(), definition.type()
        given = parameters.get(key)
        if kind == "multilayer" and cast(Any, definition).layerType() == compat.RASTERS:
            items = given if isinstance(given, list) else [given] * bool(given)
            taken[key] = [layer for each in items for layer in _rasters(each, context)]
        elif kind == "multilayer":
            taken[key] = [_taken(each, context, encoding) for each in _listed(algorithm, key, given, context)]
        elif kind == "raster":
            layer = algorithm.parameterAsRasterLayer(parameters, key, context)
            taken[key] = _taken(layer or given, context, encoding, _HINTS.Raster)
        elif kind in LAYER_TYPES:
            taken[key] = _taken(given, context, encoding)
    return taken


def _listed(
    algorithm: QgsProcessingAlgorithm, key: str, given: Any, context: QgsProcessingContext
) -> list[Any]:
    """One by one, since QGIS drops from a list, without a word, what it can't open."""
    if not isinstance(given, list):
        return algorithm.parameterAsLayerList({key: given}, key, context) or [given] * bool(given)
    return [
        each
        for item in given
        for each in algorithm.parameterAsLayerList({key: [item]}, key, context) or [item]
    ]


def _taken(
    given: Any, context: QgsProcessingContext, encoding: str, hint: Any = _HINTS.Vector
) -> Source | QgsRasterLayer | str:
    value = plain_value(given, context)
    layer = value
    if value and isinstance(value, str):  # with no hint, QGIS would try a text file as a point cloud
        layer = QgsProcessingUtils.mapLayerFromString(value, context, True, hint)
    if not isinstance(layer, (QgsVectorLayer, QgsRasterLayer)) or not layer.isValid():
        return value.source() if isinstance(value, QgsMapLayer) else str(value or "")
    is_opened_here = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    title = _title(layer, is_opened_here)
    if isinstance(layer, QgsRasterLayer):
        raster = layer if is_opened_here else _copied(layer)
        raster.setName(title)
        return raster
    file = file_behind(layer) if is_opened_here else None
    if (
        file
        and file.driver == "CSV"
        and file.has_geometry
        and unless_unicode(encoding, file.path, file.member)
    ):
        layer.setProviderEncoding(encoding)
    if is_opened_here and layer.storageType() == "GPKG":
        _recall_style(layer)
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        return Source(layer, title)
    ids = layer.selectedFeatureIds() if given.selectedFeaturesOnly else None
    return Source(layer, title, ids, given.featureLimit, getattr(given, "filterExpression", ""))  # from 3.32


def _rasters(given: Any, context: QgsProcessingContext) -> list[Source | QgsRasterLayer | str]:
    value = plain_value(given, context)
    if isinstance(value, str) and Path(value).is_file():
        # The project's own layer may have a legend or NoData.
        loaded = QgsProcessingUtils.mapLayerFromString(value, context, False)
        is_in_project = isinstance(loaded, QgsRasterLayer) and not context.temporaryLayerStore().mapLayer(
            loaded.id()
        )
        if not is_in_project and (layers := raster_layers(value, Path(value).stem)):
            context.temporaryLayerStore().addMapLayers(layers)
            return list(layers)
    return [_taken(given, context, "", _HINTS.Raster)]


def _recall_style(layer: QgsVectorLayer) -> None:
    """A GeoPackage keeps aliases and custom properties in its style, which Processing does not load."""
    styled = QgsVectorLayer(layer.source(), "", "ogr")
    for key in styled.customPropertyKeys():
        layer.setCustomProperty(key, styled.customProperty(key))
    for name, alias in styled.attributeAliases().items():
        if alias:
            layer.setFieldAlias(layer.fields().indexOf(name), alias)


def _title(layer: QgsMapLayer, is_opened_here: bool) -> str:
    """The name that the user knows. Processing cuts the name of a file that it opens at the first dot."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if Path(parts.get("path") or "").is_file() and (is_opened_here or not layer.name()):
        return parts.get("layerName") or Path(parts.get("vsiSuffix") or parts["path"]).stem
    return layer_title(layer)


def _copied(layer: QgsRasterLayer) -> QgsRasterLayer:
    """With the user's NoData values, which a clone lacks."""
    clone: Any = layer.clone()
    own, other = layer.dataProvider(), clone.dataProvider()
    for band in range(1, layer.bandCount() + 1):
        other.setUseSourceNoDataValue(band, own.useSourceNoDataValue(band))
        other.setUserNoDataValue(band, own.userNoDataValues(band))
    return clone
