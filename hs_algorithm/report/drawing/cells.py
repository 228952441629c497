"""A map of parcels that are the cells of a grid. It is drawn as a picture, with no shape for each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import compress

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QImage, QPainterPath, QTransform

from ...palette import INK, LAND, WHITE
from ..blocks import Key
from ..colours import HATCHED
from .maps import (
    FULL_SIZE,
    MOST_DOTS,
    MapFigure,
    Mark,
    ParcelMap,
    dots_of,
    legend_of,
    pins_of,
    scale_bar,
    topmost,
)
from .overlay import overlay, painting, png_address
from .shapes import ParcelShapes, Placed, frame


class CellMap(ParcelMap):
    """For shapes that have `cells`."""

    _shapes: ParcelShapes
    _placed: Placed

    def __init__(self, shapes: ParcelShapes, places: np.ndarray, to_map: QTransform) -> None:
        self._shapes, first = shapes, places.min(axis=0)
        self._places = places - first
        self._size = (self._places.max(axis=0) + 1).tolist()
        to_map = QTransform.fromTranslate(*first.tolist()) * to_map
        box = to_map.mapRect(QRectF(0, 0, *self._size))
        to_pixels, width, height = frame(np.reshape(box.getCoords(), (2, 2)), shapes.in_degrees, FULL_SIZE)
        self._to_pixels = to_map * to_pixels
        self._placed = Placed({}, width, height, to_pixels.m11(), list(map(to_pixels.map, shapes.context)))
        self._overlay, _ = overlay(self._placed, {})

    def figure(
        self, marks: Sequence[Mark], labels: Mapping[int, str] | None = None, keys: Sequence[Key] = ()
    ) -> MapFigure:
        """Later marks lie on top. `labels` are by position."""
        marks, labels = [Mark("", LAND[1], np.ones(len(self._places), bool)), *marks], labels or {}
        top = topmost(marks)
        counts = np.bincount(top, minlength=len(marks))
        few = [
            (mark, [self._path(cell) for cell in np.flatnonzero(top == index).tolist()])
            for index, mark in enumerate(marks)
            if mark.meaning and 0 < counts[index] <= MOST_DOTS
        ]
        placed = self._placed._replace(paths={cell: self._path(cell) for cell in labels})
        return MapFigure(
            placed.width,
            placed.height,
            legend_of(list(compress(marks, counts)), keys, self._shapes),
            list(filter(None, [self._picture(marks, top), self._overlay])),
            dots=dots_of(few) if sum(counts[[bool(mark.meaning) for mark in marks]]) <= MOST_DOTS else [],
            pins=pins_of(
                placed, [(label, cell, marks[top[cell]]) for cell, label in labels.items()], few, ()
            ),
            scale_bar=scale_bar(placed, self._shapes),
        )

    def _path(self, cell: int) -> QPainterPath:
        path = QPainterPath()
        path.addRect(*self._places[cell].tolist(), 1, 1)
        return self._to_pixels.map(path)

    def _picture(self, marks: Sequence[Mark], top: np.ndarray) -> str:
        """Hatched cells are left clear, over a hatched ground."""
        colours = [0 if mark.colour in HATCHED else QColor(mark.colour).rgba() for mark in marks]
        cells = np.full(self._size[::-1], QColor(WHITE).rgba(), np.uint32)
        cells[self._places[:, 1], self._places[:, 0]] = np.array(colours, np.uint32)[top]
        pixels = cells.tobytes()  # which must outlive the image
        grid = QImage(pixels, *self._size, QImage.Format.Format_ARGB32)
        image = QImage(self._placed.width, self._placed.height, QImage.Format.Format_RGB32)
        with painting(image, QColor(WHITE)) as painter:
            inside = self._to_pixels.mapRect(QRectF(grid.rect())).adjusted(1, 1, -1, -1)
            painter.fillRect(inside, QBrush(QColor(INK), Qt.BrushStyle.BDiagPattern))
            painter.setTransform(self._to_pixels)
            painter.drawImage(0, 0, grid)
        return png_address(image)
