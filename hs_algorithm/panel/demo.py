"""The demo island, to start with."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

from ..messages import tr
from ..palette import LAND, WHITE
from ..toolbox.example_model import RESOURCES


def load_demo(project: QgsProject) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(RESOURCES / "demo" / "parcels.gpkg"), tr("Demo island (made up)"), "ogr")
    layer.setReadOnly(True)  # the file is the plugin's
    land = QgsFillSymbol.createSimple({"color": LAND[2], "outline_color": WHITE})
    layer.setRenderer(QgsSingleSymbolRenderer(land))
    project.addMapLayer(layer)
    return layer
