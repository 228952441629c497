"""What helps a reader to find their way on a map: the regions' borders and names, and a layer for context.

Borders are traced among pixels, so slivers between parcels don't show, and no polygons need dissolving.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

import numpy as np
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPoint, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPolygon

from ...palette import CONTEXT, INK, WHITE
from .shapes import Placed

MOST_NAMED = 30  # regions; more names would hide the map
WIDEST_GAP = 3  # pixels on each side of a parcel that count as its region, to close gaps
BORDER, LINE, POINT = 3, 2.5, 6  # pixels: two widths and a radius
COARSE = 8  # pixels in a cell, when looking for the middle of a region


def overlay(
    placed: Placed, regions: Mapping[str, np.ndarray]
) -> tuple[str | None, list[tuple[str, int, int]]]:
    """A picture to lay over the parcels, and where to name each region. regions: their parcels' positions."""
    if len(regions) < 2 and not placed.context:
        return None, []
    numbers = _region_numbers(placed, list(regions.values()))
    border = np.zeros(numbers.shape, bool)
    for ours, theirs in (np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1]):
        border[ours] |= (numbers[ours] != numbers[theirs]) & (numbers[ours] > 0) & (numbers[theirs] > 0)
    points = QPolygon([QPoint(x, y) for y, x in np.argwhere(border).tolist()])

    image = QImage(placed.width, placed.height, QImage.Format.Format_ARGB32)
    with painting(image, Qt.GlobalColor.transparent) as painter:
        for halo in 3, 0:  # a pale edge keeps a line in view on dark parcels
            painter.setPen(QPen(QColor(WHITE if halo else CONTEXT), LINE + halo))
            for path in placed.context:
                if path.elementCount() == 1:
                    painter.drawEllipse(path.currentPosition(), POINT, POINT)
                else:
                    painter.drawPath(path)
            painter.setPen(QPen(QColor(WHITE if halo else INK), BORDER + halo))
            painter.drawPoints(points)
    return png_address(image), list(_names(numbers, list(regions))) if 1 < len(regions) <= MOST_NAMED else []


@contextmanager
def painting(image: QImage, background: QColor | Qt.GlobalColor) -> Iterator[QPainter]:
    """A QImage may be painted on any thread."""
    image.fill(background)
    painter = QPainter(image)
    try:
        yield painter
    finally:
        painter.end()


def png_address(image: QImage) -> str:
    """Its size does not grow with the number of shapes drawn."""
    png = QBuffer()
    png.open(QIODevice.OpenModeFlag.WriteOnly)
    image.convertToFormat(QImage.Format.Format_Indexed8).save(png, "PNG")
    return f"data:image/png;base64,{bytes(png.data().toBase64()).decode()}"


def _region_numbers(placed: Placed, regions: Sequence[np.ndarray]) -> np.ndarray:
    """By row and column of pixels: the region, counted from 1, or 0."""
    image = QImage(placed.width, placed.height, QImage.Format.Format_RGB32)
    with painting(image, QColor(0)) as painter:
        for number, parcels in enumerate(regions, 1):
            for parcel in parcels.tolist():
                painter.fillPath(placed.paths.get(parcel, QPainterPath()).toReversed(), QColor(number))
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    numbers = pixels.reshape(placed.height, placed.width) & 0xFFFFFF
    for _ in range(WIDEST_GAP):
        numbers = np.where(numbers > 0, numbers, np.maximum.reduce(_neighbours(numbers)))
    return numbers


def _names(numbers: np.ndarray, names: Sequence[str]) -> Iterator[tuple[str, int, int]]:
    """Each stands at the point of its region that lies deepest inside it."""
    cells = numbers[::COARSE, ::COARSE]
    depth, inside = np.zeros(cells.shape), cells
    while inside.any():
        depth += inside > 0
        inside = inside * np.all([each == inside for each in _neighbours(inside)], axis=0)
    for number, name in enumerate(names, 1):
        if (cells == number).any():
            deepest = np.argwhere((cells == number) & (depth == depth[cells == number].max()))
            y, x = (deepest[len(deepest) // 2] * COARSE).tolist()
            yield name, x, y


def _neighbours(grid: np.ndarray) -> list[np.ndarray]:
    padded = np.pad(grid, 1)
    return [padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]]
