"""The panel's part of the map: the plan's marks and their legend, the lock tool, and pointing."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsMapSettings
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ..state.scenario import FREE, Click
from ..state.session import Session
from .cards import Legend
from .lock_tool import LockTool
from .marks import Mark
from .overlay import Overlay
from .pointing import Pointing
from .shapes import Shapes

FADED = 0.45  # the opacity of a plan that is out of date


class MapView(QObject):
    def __init__(self, canvas: QgsMapCanvas, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._session = canvas, session
        self.overlay, self._legend = Overlay(canvas, self), Legend(canvas)
        self._pointing = Pointing(canvas, session, self)
        self.lock = ""  # what a click does, while the tool is in use
        self.zone = ""  # that it paints or bars, if there are zones
        self._tool = LockTool(canvas)
        self._earlier_tool: QgsMapTool | None = None
        self._tool.picked.connect(self._lock_parcels)
        self._tool.deactivated.connect(self._tool_left)

    def show(self, shapes: Shapes | None, marked: dict[Mark, np.ndarray]) -> None:
        session = self._session
        self.overlay.show(shapes, marked)
        self.overlay.picture.setOpacity(1.0 if session.is_current or session.is_busy else FADED)
        self._legend.list(list(self.overlay.marked))
        self._pointing.show(session.plan if shapes and session.is_current else None)

    def toggle_lock(self, lock: str) -> None:
        if lock == self.lock:
            self.put_tool_away()
            return
        if not self.lock:
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self._tool)
        self.lock = lock
        self._session.changed.emit()

    def put_tool_away(self) -> None:
        if self._canvas.mapTool() is self._tool:
            self._canvas.unsetMapTool(self._tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self._canvas.setMapTool(self._earlier_tool)

    def remove(self) -> None:
        self._tool.deactivated.disconnect(self._tool_left)
        self.put_tool_away()
        self._pointing.remove()
        self.overlay.remove()
        for part in self._legend, self._tool:
            part.deleteLater()

    def _tool_left(self) -> None:
        self.lock = ""
        self._session.changed.emit()

    def _lock_parcels(self, area: QgsGeometry) -> None:
        click = Click(self.lock, (self.zone,) if self.zone and self.lock != FREE else ())
        self._session.click(QgsGeometry(area), QgsMapSettings(self._canvas.mapSettings()), click)
