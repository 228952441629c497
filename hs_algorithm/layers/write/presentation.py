"""How a written layer is named, styled and loaded. QGIS allows it only on the main thread, after the run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...messages import tr
from .. import compat
from .places import Place

Style = Callable[[Any], None]  # dresses a layer

STYLE_NAME = "HS Reserve Selection"


class _Unticker(QgsProcessingLayerPostProcessorInterface):
    # The context deletes each in the end, but does not keep its Python half alive until then.
    _waiting: ClassVar[list[_Unticker]] = []

    def __init__(self) -> None:
        super().__init__()
        self._waiting[:] = [*(each for each in self._waiting if not sip.isdeleted(each)), self]

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        node = context.project().layerTreeRoot().findLayer(layer.id()) if context.project() else None
        if node is not None:
            node.setItemVisibilityChecked(False)


@dataclass(frozen=True)
class Look:
    title: str
    default_title: str  # what QGIS calls the layer unless the user has named it
    style: Style | None
    aliases: dict[str, str]
    properties: dict[str, str] = field(default_factory=dict)

    def store(self, source: str, feedback: QgsProcessingFeedback) -> None:
        """In the layer's GeoPackage."""
        layer = QgsVectorLayer(source, self.title, "ogr")
        self._dress(layer)
        if fault := compat.save_default_style(layer, STYLE_NAME):
            feedback.pushWarning(tr("The style was not saved in {file}: {fault}", file=source, fault=fault))
        # Saving leaves SQLite's write-ahead log on, which fails on a read-only share. A close ends it.
        del layer
        QgsVectorLayer(source, "", "ogr")

    def show(self, layer_id: str, context: QgsProcessingContext, height: int, hidden: bool) -> None:
        will_load = context.willLoadLayerOnCompletion(layer_id)
        if will_load:
            details = context.layerToLoadOnCompletionDetails(layer_id)
            details.layerSortKey = height  # has no effect before QGIS 3.32
            if hidden and not details.postProcessor():
                details.setPostProcessor(_Unticker())
            if self.title and details.name in ("", self.default_title):
                details.name = self.title
        layer = QgsProcessingUtils.mapLayerFromString(layer_id, context, will_load)
        if isinstance(layer, QgsVectorLayer):
            if self.title and layer.providerType() == "memory":
                layer.setName(self.title)
            self._dress(layer)
        elif layer is not None and self.style:
            self.style(layer)

    def _dress(self, layer: QgsVectorLayer) -> None:
        for name, alias in self.aliases.items():
            if alias and layer.fields().lookupField(name) >= 0:
                layer.setFieldAlias(layer.fields().lookupField(name), alias)
        for name, text in self.properties.items():
            layer.setCustomProperty(name, text)
        if self.style and layer.isSpatial():
            self.style(layer)


def load_instead(context: QgsProcessingContext, layer_id: str, new_id: str | None) -> None:
    """Change which layer is loaded when the run ends, if one is. None loads nothing."""
    to_load: Any = context.layersToLoadOnCompletion()
    details = to_load.pop(layer_id, None)
    if details and new_id:
        to_load[new_id] = details
    context.setLayersToLoadOnCompletion(to_load)


def reload_open_layers(path: Path, context: QgsProcessingContext) -> None:
    """QGIS keeps its connections to a file, and they would go on showing what it held before."""
    project = context.project()
    stores = [context.temporaryLayerStore(), *([project.layerStore()] if project else [])]
    for layer in (layer for store in stores for layer in store.mapLayers().values()):
        if layer.isValid():
            file = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
            if file and Place(Path(file)).overlaps(Place(path)):
                layer.reload()
                layer.triggerRepaint()
