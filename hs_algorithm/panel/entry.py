"""The panel's place in the window of QGIS: a dock that starts closed, and the action that opens it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..messages import tr
from ..toolbox.example_model import RESOURCES
from .dock import Panel

MENU = "&HS Reserve Selection"
WIDTH = 52  # characters, so that long names of species can be told apart


class PanelEntry:
    def __init__(self, iface: Any) -> None:
        self._iface, self._panel = iface, Panel(iface)
        # As a tab, since it needs the whole height that it would have to share with the Processing Toolbox.
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel)
        self._panel.hide()  # QGIS opens it again if it was open last time
        self._action = QAction(QIcon(str(RESOURCES / "icon.svg")), tr("Plan on the map"), iface.mainWindow())
        self._action.setObjectName("hsreserve_panel_action")
        self._panel.setToggleVisibilityAction(self._action)
        self._action.triggered.connect(self._widen)
        iface.addPluginToMenu(MENU, self._action)
        iface.addToolBarIcon(self._action)

    def _widen(self) -> None:
        """A tab opens as narrow as its neighbours are."""
        width = max(self._panel.width(), WIDTH * self._panel.fontMetrics().averageCharWidth())
        self._iface.mainWindow().resizeDocks([self._panel], [width], Qt.Orientation.Horizontal)

    def remove(self) -> None:
        self._iface.removePluginMenu(MENU, self._action)
        self._iface.removeToolBarIcon(self._action)
        self._panel.remove()
        self._action.setParent(None)
        self._action.deleteLater()
