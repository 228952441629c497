"""The demo island, to start with."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ..layers.write import styles
from ..messages import tr
from ..toolbox.example_model import RESOURCES


def load_demo(project: QgsProject) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(RESOURCES / "demo" / "parcels.gpkg"), tr("Demo island (made up)"), "ogr")
    layer.setReadOnly(True)  # the file is the plugin's
    styles.land(layer)
    project.addMapLayer(layer)
    return layer
