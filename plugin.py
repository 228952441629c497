"""Adds the Processing provider and the panel to QGIS, and takes them away again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .hs_algorithm.layers.language import qgis_language
from .hs_algorithm.messages import set_language
from .hs_algorithm.toolbox.provider import ReserveProvider


class ReserveSelectionPlugin:
    def __init__(self, iface: Any = None) -> None:
        set_language(qgis_language())
        self._iface = iface
        self._panel: Any = None
        self._provider: ReserveProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = ReserveProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # the example model can load now that its steps are known

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            from .hs_algorithm.panel.entry import PanelEntry  # here, so that qgis_process never loads it

            self._panel = PanelEntry(self._iface)

    def unload(self) -> None:
        if self._panel is not None:
            self._panel.remove()
            self._panel = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
