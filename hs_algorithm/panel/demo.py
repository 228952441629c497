"""Finding parcels to start with: a layer of the project, or the demo island."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsFillSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

from ..layers import compat
from ..messages import tr
from ..palette import LAND, WHITE
from ..toolbox.example_model import RESOURCES

# The tools put their results on top of the parcels. These fields tell them apart.
RESULT_FIELD = re.compile(r"hs_.+|n_covered|n_only|frequency")


def likely_parcels(project: QgsProject, active: Any) -> QgsVectorLayer | None:
    """The active layer if it has polygons, or else the topmost that has. The tools' results don't count."""
    for layer in [active, *project.layerTreeRoot().layerOrder()]:
        is_open = isinstance(layer, QgsVectorLayer) and layer.isValid()
        if is_open and layer.geometryType() == compat.POLYGON_GEOMETRY and not is_result(layer):
            return layer
    return None


def load_demo(project: QgsProject) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(RESOURCES / "demo" / "parcels.gpkg"), tr("Demo island (made up)"), "ogr")
    layer.setReadOnly(True)  # the file is the plugin's
    land = QgsFillSymbol.createSimple({"color": LAND[2], "outline_color": WHITE})
    layer.setRenderer(QgsSingleSymbolRenderer(land))
    project.addMapLayer(layer)
    return layer


def is_result(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and any(map(RESULT_FIELD.fullmatch, layer.fields().names()))
