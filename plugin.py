"""Adds the Processing provider to QGIS, and takes it away again."""

from __future__ import annotations

from qgis.core import QgsApplication

from .hs_algorithm.toolbox.provider import ReserveProvider


class ReserveSelectionPlugin:
    def __init__(self) -> None:
        self._provider: ReserveProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = ReserveProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # the example model can load now that its steps are known

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
