"""Small widgets that the parts of the dock share."""

from __future__ import annotations

import html
from collections.abc import Callable

from qgis.core import QgsApplication
from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QAction, QHBoxLayout, QLabel, QMenu, QSizePolicy, QToolButton, QWidget

DECIMALS = 8  # a boundary weight per metre is that small


class SpinBox(QgsDoubleSpinBox):
    """Takes many decimals, shows only those that were typed, and reports a number once it is entered."""

    def __init__(self) -> None:
        super().__init__()
        self.setDecimals(DECIMALS)
        self.setKeyboardTracking(False)

    def textFromValue(self, value: float) -> str:
        text, point = super().textFromValue(value), self.locale().decimalPoint()
        return text.rstrip("0").removesuffix(point) if point in text else text


def plain_label(text: str = "", name: str = "", bold: bool = False, wrap: bool = True) -> QLabel:
    """Shows names from the data as they are, never as HTML."""
    label = QLabel()
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    if wrap:
        label.setMinimumWidth(1)  # or one long name would widen the dock
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def as_html(text: str) -> str:
    return f"<p>{html.escape(text)}</p>"


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def yielding(widget: QWidget) -> QWidget:
    """It takes the width that is left, however long its texts are."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return widget


def action(parent: QObject, name: str, text: str, slot: Callable[[], object], icon: str = "") -> QAction:
    """icon: one of the QGIS theme's."""
    made = QAction(text, parent)
    made.setObjectName(f"hsreserve_{name}")
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
    made.triggered.connect(lambda: slot())
    return made


def button(default: QAction, is_flat: bool = True) -> QToolButton:
    made = QToolButton()
    made.setObjectName(f"{default.objectName()}_button")
    made.setDefaultAction(default)
    made.setAutoRaise(is_flat)
    if not is_flat:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return made


def add_menu(owner: QToolButton, fill: Callable[[], None]) -> QMenu:
    """It is emptied and filled each time that it opens."""
    menu = QMenu(owner)
    menu.aboutToShow.connect(menu.clear)
    menu.aboutToShow.connect(fill)
    owner.setMenu(menu)
    owner.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return menu


def row(*widgets: QWidget, parent: QWidget | None = None) -> QHBoxLayout:
    layout = QHBoxLayout() if parent is None else QHBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return layout
