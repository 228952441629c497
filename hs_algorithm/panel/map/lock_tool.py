"""The map tool that takes a click, or a dragged box."""

from __future__ import annotations

from qgis.core import QgsGeometry
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QApplication, QRubberBand


class LockTool(QgsMapTool):
    picked = pyqtSignal(QgsGeometry)  # a point or a polygon, in the CRS of the map

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._start: QPoint | None = None
        self._band = QRubberBand(QRubberBand.Shape.Rectangle, canvas)
        self.destroyed.connect(self._band.deleteLater)

    def canvasPressEvent(self, event: QgsMapMouseEvent | None) -> None:
        self._let_go()
        if event.button() == Qt.MouseButton.LeftButton:
            self._start = event.pixelPoint()

    def canvasMoveEvent(self, event: QgsMapMouseEvent | None) -> None:
        if self._start is not None:
            self._band.setGeometry(QRect(self._start, event.pixelPoint()).normalized())
            self._band.show()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent | None) -> None:
        start, end = self._start, event.pixelPoint()
        self._let_go()
        if start is None:
            return
        if (end - start).manhattanLength() < QApplication.startDragDistance():
            self.picked.emit(QgsGeometry.fromPointXY(self.toMapCoordinates(start)))
            return
        box = QRect(start, end).normalized().adjusted(0, 0, 1, 1)  # never flat
        corners = box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()
        self.picked.emit(QgsGeometry.fromPolygonXY([[self.toMapCoordinates(each) for each in corners]]))

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._let_go()

    def deactivate(self) -> None:
        self._let_go()
        super().deactivate()

    def _let_go(self) -> None:
        self._start = None
        self._band.hide()
