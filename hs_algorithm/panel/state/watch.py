"""Notices when the data in some layers changes."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

SIGNALS = (
    "afterCommitChanges",  # new features get their lasting ids
    "afterRollBack",
    "crsChanged",
    "dataChanged",
    "dataSourceChanged",
    "layerModified",
    "subsetStringChanged",
    "updatedFields",
)


class LayerWatch(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._layers: list[QgsVectorLayer] = []

    def watch(self, layers: Iterable[QgsVectorLayer]) -> None:
        """These, and no longer the earlier ones."""
        for layer in self._layers:
            for name in () if sip.isdeleted(layer) else SIGNALS:
                getattr(layer, name).disconnect(self._tell)
        self._layers = list(set(layers))
        for layer in self._layers:
            for name in SIGNALS:
                getattr(layer, name).connect(self._tell)

    def _tell(self) -> None:
        self.changed.emit()
