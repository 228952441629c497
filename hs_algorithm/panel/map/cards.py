"""The two small boxes that float on the map: the legend, and the words on the parcel under the mouse."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsSymbolLayerUtils
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QSize, Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QLabel, QLayout

from ...palette import INK, WHITE
from ..widgets.basics import plain_label, shortened
from .marks import Mark

MARGIN = 8  # pixels from the edge of the map
TOP_MARGIN = 44  # clear of QGIS's message bar
SWATCH = QSize(20, 16)
LONGEST_LABEL = 40  # characters
CARD_WIDTH = 44  # characters
# Like the map under them, they look the same in any theme. QGIS's dark ones would make them transparent.
STYLE = f"""
QFrame {{ background: {WHITE}; border: 1px solid gray }}
QLabel {{ color: {INK}; border: none }}
"""


class _Card(QFrame):
    def __init__(self, canvas: QgsMapCanvas, name: str) -> None:
        super().__init__(canvas)
        self.setObjectName(name)
        self.setStyleSheet(STYLE)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(6, 4, 6, 4)
        self._grid.setVerticalSpacing(2)
        self.hide()


class Legend(_Card):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, "hsreserve_legend")
        self._grid.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self._marks: Sequence[Mark] = []
        canvas.installEventFilter(self)

    def list(self, marks: Sequence[Mark]) -> None:
        if marks == self._marks:
            return
        self._marks = marks
        for label in self.findChildren(QLabel):
            label.setParent(None)
        for row, mark in enumerate(marks):
            swatch = QLabel()
            swatch.setPixmap(QgsSymbolLayerUtils.symbolPreviewPixmap(mark.symbol(), SWATCH, 2))
            self._grid.addWidget(swatch, row, 0)
            self._grid.addWidget(plain_label(shortened(mark.label, LONGEST_LABEL), wrap=False), row, 1)
        self.setVisible(bool(marks))

    def resizeEvent(self, event: QEvent) -> None:
        self._place()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _place(self) -> None:
        self.move(MARGIN, self.parentWidget().height() - self.height() - MARGIN)


class Explanation(_Card):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, "hsreserve_explanation")
        self._title, self._text = plain_label(bold=True), plain_label()
        self._grid.addWidget(self._title)
        self._grid.addWidget(self._text)

    def say(self, title: str, text: str, mouse: QPoint) -> None:
        """In the lower right corner or, if the mouse is there, the upper."""
        self._title.setText(title)
        self._text.setText(text)
        room = self.parentWidget().size()
        width = min(self.fontMetrics().averageCharWidth() * CARD_WIDTH, room.width() - 2 * MARGIN)
        self.resize(width, self.heightForWidth(width))
        self.move(room.width() - width - MARGIN, room.height() - self.height() - MARGIN)
        if self.geometry().adjusted(-TOP_MARGIN, -TOP_MARGIN, MARGIN, MARGIN).contains(mouse):
            self.move(self.x(), TOP_MARGIN)
        self.show()
