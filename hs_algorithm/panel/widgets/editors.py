"""A widget for each kind of parameter. It shows a value, and reports only what the user chooses.

Processing's own wrappers put another layer or field in the place of one that is gone, which a scenario must
not suffer.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import (
    QgsCheckableComboBox,
    QgsFieldComboBox,
    QgsFieldExpressionWidget,
    QgsFileWidget,
    QgsFilterLineEdit,
    QgsMapLayerComboBox,
)
from qgis.PyQt.QtCore import QEvent, QObject, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from ...layers import compat
from ...messages import tr
from ...toolbox.algorithm import LARGEST_INTEGER
from .basics import SpinBox

Report = Callable[[Any], None]  # takes None for no value
LARGEST_SHOWN = 1e15  # a spin box keeps no more digits


class Editor(NamedTuple):
    widget: QWidget
    show: Callable[[Any, Any], None]  # takes the value, and the layer whose fields it is about


def editor_for(definition: Any, report: Report, unset: str) -> Editor:
    """unset: what to show for no value."""
    kind = "fields" if definition.type() == "field" and definition.allowMultiple() else definition.type()
    makers = {
        "source": _layer,
        "vector": _layer,
        "file": _file,
        "field": _field,
        "fields": _fields,
        "expression": _expression,
        "number": _number,
        "enum": _choice,
        "boolean": _flag,
    }
    return makers.get(kind, _text)(definition, report, unset)


def _layer(definition: Any, report: Report, unset: str) -> Editor:
    box, filters = QgsMapLayerComboBox(), QgsMapLayerProxyModel.Filter
    box.setFilters(filters.PolygonLayer if definition.name() == "INPUT" else filters.VectorLayer)
    box.setAllowEmptyLayer(True, unset)
    box.activated.connect(lambda: report(None if box.currentLayer() is None else box.currentLayer().id()))

    def show(value: Any, _: object) -> None:
        box.setLayer(QgsProject.instance().mapLayer(str(value)))
        box.setCurrentIndex(max(box.currentIndex(), 0))  # QGIS 3.22 leaves it blank in a new project

    return Editor(box, show)


def _file(definition: Any, report: Report, unset: str) -> Editor:
    box = QgsFileWidget()
    box.setFilter(definition.fileFilter())
    line = box.lineEdit()

    def changed(path: str) -> None:
        if not (path and line.isModified()):  # not after each letter that is typed
            report(path or None)

    box.fileChanged.connect(changed)
    line.editingFinished.connect(lambda: report(box.filePath() or None))
    return Editor(box, lambda value, _: box.setFilePath(str(value or "")))


def _field(definition: Any, report: Report, unset: str) -> Editor:
    box = QgsFieldComboBox()
    box.setAllowEmptyFieldName(True)
    box.activated.connect(lambda: report(box.currentField() or None))

    def show(value: Any, layer: QgsVectorLayer | None) -> None:
        box.setLayer(layer)
        box.setField(str(value or ""))

    return Editor(box, show)


class _OnListClosed(QObject):
    def __init__(self, box: QComboBox, slot: Callable[[], None]) -> None:
        super().__init__(box)  # not its list, which is Qt's own and would not keep this alive in Python
        self._soon = QTimer(self)  # it goes with the widget, unlike a single shot
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(slot)
        box.view().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Hide:
            self._soon.start(0)
        return False


def _fields(definition: Any, report: Report, unset: str) -> Editor:
    box = QgsCheckableComboBox()
    box.setDefaultText(unset)

    def chosen() -> None:
        if not box.view().isVisible():  # not after each tick of many
            report(box.checkedItems() or None)

    box.checkedItemsChanged.connect(chosen)
    _OnListClosed(box, chosen)

    def show(value: Any, layer: QgsVectorLayer | None) -> None:
        box.clear()
        box.addItems(
            list(dict.fromkeys([*([] if layer is None else layer.fields().names()), *(value or ())]))
        )
        box.setCheckedItems(list(value or ()))

    return Editor(box, show)


def _expression(definition: Any, report: Report, unset: str) -> Editor:
    box = QgsFieldExpressionWidget()
    box.setAllowEmptyFieldName(True)
    box.findChild(QLineEdit).setPlaceholderText(unset)
    box.fieldChanged[str].connect(lambda: report(box.expression().strip() or None))

    def show(value: Any, layer: QgsVectorLayer | None) -> None:
        box.setLayer(layer)
        box.setExpression(str(value or ""))

    return Editor(box, show)


def _text(definition: Any, report: Report, unset: str) -> Editor:
    box = QgsFilterLineEdit()
    box.setPlaceholderText(unset)
    for signal in box.editingFinished, box.cleared:
        signal.connect(lambda: report(box.text().strip() or None))
    return Editor(box, lambda value, _: box.setText(str(value or "")))


def _number(definition: Any, report: Report, unset: str) -> Editor:
    box, default = SpinBox(), definition.defaultValue()
    is_whole = definition.dataType() == compat.INTEGER
    step = 0.01 if definition.maximum() == 1 or definition.name() == "ALLOWANCE" else 1
    least = max(definition.minimum(), -LARGEST_SHOWN)
    if default is None:  # one step below the least stands for no value, since 0 may be meant
        least -= step
    if is_whole:
        box.setDecimals(0)
    box.setRange(least, min(definition.maximum(), LARGEST_INTEGER if is_whole else LARGEST_SHOWN))
    box.setSingleStep(step)
    unset = unset or tr("Not set")
    blank = least if default is None else default
    box.setClearValue(blank, unset if default is None else "")

    def changed(value: float) -> None:
        is_unset = value == blank or value < definition.minimum()
        report(None if is_unset else int(value) if is_whole else value)

    box.valueChanged.connect(changed)
    return Editor(box, lambda value, _: box.setValue(value if isinstance(value, (int, float)) else blank))


def _choice(definition: Any, report: Report, unset: str) -> Editor:
    box = QComboBox()
    box.addItems(definition.options())
    box.activated.connect(report)
    return Editor(
        box,
        lambda value, _: box.setCurrentIndex((definition.defaultValue() if value is None else value) or 0),
    )


def _flag(definition: Any, report: Report, unset: str) -> Editor:
    box = QCheckBox()
    box.clicked.connect(report)
    return Editor(
        box, lambda value, _: box.setChecked(bool(definition.defaultValue() if value is None else value))
    )
