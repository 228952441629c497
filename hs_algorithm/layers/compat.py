"""What differs between the QGIS versions that we support, from 3.22 on."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsLegendStyle,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.core import QgsCsException as TransformError  # type: ignore[attr-defined]  # noqa: F401
from qgis.core import QgsProcessingException as ProcessingException  # type: ignore[attr-defined]  # noqa: F401
from qgis.PyQt import QtCore

VERSION = Qgis.versionInt()


def _member(scope: str, name: str, old_owner: Any, old_name: str) -> Any:
    """An enum member that has moved from its own class to `Qgis`."""
    return getattr(getattr(Qgis, scope), name) if hasattr(Qgis, scope) else getattr(old_owner, old_name)


ADVANCED = _member("ProcessingParameterFlag", "Advanced", QgsProcessingParameterDefinition, "FlagAdvanced")
HIDDEN = _member("ProcessingParameterFlag", "Hidden", QgsProcessingParameterDefinition, "FlagHidden")
INTEGER = _member("ProcessingNumberParameterType", "Integer", QgsProcessingParameterNumber, "Integer")
DOUBLE = _member("ProcessingNumberParameterType", "Double", QgsProcessingParameterNumber, "Double")
ANY_TABLE = _member("ProcessingSourceType", "Vector", QgsProcessing, "TypeVector")
ANY_GEOMETRY = _member("ProcessingSourceType", "VectorAnyGeometry", QgsProcessing, "TypeVectorAnyGeometry")
POINTS = _member("ProcessingSourceType", "VectorPoint", QgsProcessing, "TypeVectorPoint")
POLYGONS = _member("ProcessingSourceType", "VectorPolygon", QgsProcessing, "TypeVectorPolygon")
RASTERS = _member("ProcessingSourceType", "Raster", QgsProcessing, "TypeRaster")
WITHOUT_GEOMETRY = _member("FeatureRequestFlag", "NoGeometry", QgsFeatureRequest, "NoGeometry")
WKB_NONE = _member("WkbType", "NoGeometry", QgsWkbTypes, "NoGeometry")
WKB_POINT = _member("WkbType", "Point", QgsWkbTypes, "Point")
WKB_POLYGON = _member("WkbType", "Polygon", QgsWkbTypes, "Polygon")
WKB_MULTIPOLYGON = _member("WkbType", "MultiPolygon", QgsWkbTypes, "MultiPolygon")
POINT_GEOMETRY = _member("GeometryType", "Point", QgsWkbTypes, "PointGeometry")
LINE_GEOMETRY = _member("GeometryType", "Line", QgsWkbTypes, "LineGeometry")
POLYGON_GEOMETRY = _member("GeometryType", "Polygon", QgsWkbTypes, "PolygonGeometry")
LABEL_OUTSIDE = _member("LabelPlacement", "OutsidePolygons", QgsPalLayerSettings, "OutsidePolygons")
HIDDEN_IN_LEGEND = _member("LegendComponent", "Hidden", QgsLegendStyle, "Hidden")
LEGEND_TEXTS = [
    _member("LegendComponent", each, QgsLegendStyle, each) for each in ("Subgroup", "SymbolLabel")
]
DISCRETE_RAMP = _member("ShaderInterpolationMethod", "Discrete", QgsColorRampShader, "Discrete")
WKT_FOR_GDAL = _member("CrsWktVariant", "PreferredGdal", QgsCoordinateReferenceSystem, "WKT_PREFERRED_GDAL")
METRES = _member("DistanceUnit", "Meters", QgsUnitTypes, "DistanceMeters")


def field(name: str, kind: type, alias: str = "") -> QgsField:
    """A column of `int` (64 bits), `float`, `str` or `bool`."""
    types: Any = QtCore.QMetaType.Type if VERSION >= 33800 else QtCore.QVariant
    text = "QString" if VERSION >= 33800 else "String"
    column = QgsField(name, getattr(types, {int: "LongLong", float: "Double", str: text, bool: "Bool"}[kind]))
    column.setAlias(alias)
    return column


def field_names(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], key: str, context: QgsProcessingContext
) -> list[str]:
    """The value of a parameter that takes several fields."""
    getter = "parameterAsStrings" if VERSION >= 33200 else "parameterAsFields"
    return list(getattr(algorithm, getter)(parameters, key, context))


def save_default_style(layer: QgsVectorLayer, name: str) -> str:
    """Keep the layer's style in its own database. Returns what went wrong, if anything."""
    # Older versions stop to ask, in a message box, before they replace a style.
    own, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, style_name in list(zip(ids, names))[: max(own, 0)]:
        if style_name == name:
            layer.deleteStyleFromDatabase(style_id)
    if hasattr(layer, "saveStyleToDatabaseV2"):  # not yet in 3.44.0
        return layer.saveStyleToDatabaseV2(name, "", True, "")[1]
    return layer.saveStyleToDatabase(name, "", True, "") or ""
