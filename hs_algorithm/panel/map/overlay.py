"""Draws marked parcels over the map, in the background, and adds no layer to the project."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from .marks import Mark
from .shapes import Shapes


class Overlay(QObject):
    drawn = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self.picture = canvas, _Picture(canvas)
        self._shapes: Shapes | None = None
        self.marked: dict[Mark, np.ndarray] = {}
        self._layers: dict[Mark, QgsVectorLayer] = {}
        self._job: QgsMapRendererSequentialJob | None = None
        canvas.renderStarting.connect(self._draw)

    def show(self, shapes: Shapes | None, marked: dict[Mark, np.ndarray]) -> None:
        """marked: the positions that get each mark, from the lowest mark up."""
        marked = {mark: positions for mark, positions in marked.items() if len(positions)}
        kept = {
            mark: layer
            for mark, layer in self._layers.items()
            if shapes is self._shapes and np.array_equal(self.marked[mark], marked.get(mark, ()))
        }
        if len(kept) == len(marked) == len(self._layers):
            return
        self._cancel()
        self._shapes, self.marked = shapes, marked
        self._layers = {
            mark: kept[mark] if mark in kept else _layer(shapes, mark, positions)
            for mark, positions in marked.items()
            if shapes
        }
        self._draw()

    @property
    def is_drawing(self) -> bool:
        return self._job is not None and self._job.isActive()

    def remove(self) -> None:
        self._canvas.renderStarting.disconnect(self._draw)
        self.show(None, {})
        self._canvas.scene().removeItem(self.picture)

    def _draw(self) -> None:
        self._cancel()
        self.picture.setVisible(bool(self._layers) and self.picture.isVisible())
        if self._layers:
            settings = QgsMapSettings(self._canvas.mapSettings())
            settings.setLayers(list(self._layers.values())[::-1])
            settings.setBackgroundColor(QColor(0, 0, 0, 0))
            self._job = QgsMapRendererSequentialJob(settings)
            self._job.finished.connect(self._finish)
            self._job.start()

    def _cancel(self) -> None:
        job, self._job = self._job, None
        if job is not None:
            job.finished.disconnect(self._finish)
            job.cancel()

    def _finish(self) -> None:
        self.picture.set_image(self._job.renderedImage(), self._job.mapSettings())
        self.drawn.emit()


class _Picture(QgsMapCanvasItem):
    """It moves and stretches with the map until the next one is ready."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._image = QImage()
        self.hide()

    def set_image(self, image: QImage, settings: QgsMapSettings) -> None:
        self._image = image
        corner, size = settings.mapToPixel().toMapCoordinates(0, 0), settings.outputSize()
        width, height = (settings.mapUnitsPerPixel() * side for side in (size.width(), size.height()))
        self.setRect(QgsRectangle(corner.x(), corner.y() - height, corner.x() + width, corner.y()))
        self.show()
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.drawImage(self.boundingRect().adjusted(1, 1, -1, -1), self._image)  # less the margin


def _layer(shapes: Shapes, mark: Mark, positions: np.ndarray) -> QgsVectorLayer:
    layer, feature = scratch_layer(shapes), QgsFeature()
    feature.setGeometry(shapes.together(positions.tolist()))
    layer.dataProvider().addFeature(feature)
    layer.setRenderer(QgsSingleSymbolRenderer(mark.symbol()))
    return layer


def scratch_layer(shapes: Shapes, definition: str = "MultiPolygon") -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # or QGIS may stop to ask for one
    layer = QgsVectorLayer(definition, "", "memory", options)
    layer.setCrs(shapes.crs)
    return layer
