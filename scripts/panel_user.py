"""Works the panel from inside the QGIS program as a user does: with the mouse and the keyboard."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from desktop import wait_until
from qgis.core import QgsCoordinateTransform, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLabel, QLineEdit, QToolBar, QWidget
from qgis.utils import iface

LEFT, NO_BUTTON, NO_KEY = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
TABS = ("Species", "Settings", "Notes")


class User:
    def __init__(self) -> None:
        self.window, self.canvas = iface.mainWindow(), iface.mapCanvas()

    @property
    def panel(self) -> Any:
        return self.window.findChild(QDockWidget, "hsreserve_panel")

    @property
    def parcels(self) -> set[Any]:
        """Those of the plan on screen."""
        return set(self.panel.session.plan.selection.parcels)

    def find(self, name: str) -> Any:
        return self.window.findChild(QWidget, f"hsreserve_{name}")

    def text(self, name: str) -> str:
        return self.find(name).text() if self.find(name).isVisible() else ""

    def everything_said(self) -> str:
        return "\n".join(label.text() for label in self.window.findChildren(QLabel) if label.isVisible())

    def card(self) -> str:
        """The words on the parcel under the mouse."""
        return "\n".join(label.text() for label in self.find("explanation").findChildren(QLabel))

    def is_in_view(self, name: str) -> bool:
        """From its top to its foot."""
        widget = self.find(name)
        return widget.visibleRegion().boundingRect().height() == widget.height() > 0

    def marked(self) -> dict[str, set[Any]]:
        """The parcels that the map shows, by their line in the legend."""
        session = self.panel.session
        labels = (session.plan or session.reading).register.labels
        marked = self.panel.view.overlay.marked
        return {mark.label: {labels[each] for each in positions} for mark, positions in marked.items()}

    def tidy_window(self, width: int, height: int) -> None:
        """Just the map, its toolbar and the panel."""
        for part in [*self.window.findChildren(QDockWidget), *self.window.findChildren(QToolBar)]:
            if part.parent() is self.window and part is not self.panel:
                part.setVisible(part.objectName() in ("mMapNavToolBar", "mPluginToolBar"))
        self.window.setGeometry(0, 0, width, height)

    def toggle_panel(self) -> None:
        action = self.window.findChild(QAction, "hsreserve_panel_action")
        QTest.mouseClick(iface.pluginToolBar().widgetForAction(action), LEFT)

    def settle(self) -> None:
        """Wait for the plan, its alternatives and its picture."""
        panel = self.panel
        wait_until(lambda: panel.is_settled and not self.canvas.isDrawing())

    def press(self, name: str) -> None:
        button = self.find(f"{name}_button")
        if not button.isVisible() or not button.isEnabled():
            raise RuntimeError(f"The button {name} can't be pressed.")
        QTest.mouseClick(button, LEFT)

    def press_and_answer(self, name: str, answer: Callable[[Any], object]) -> None:
        self.answer(answer)
        self.press(name)

    def answer(self, answer: Callable[[Any], object]) -> None:
        """The next dialog that opens, which `answer` must close."""

        def look() -> None:
            dialog = QApplication.activeModalWidget()
            answer(dialog) if dialog else QTimer.singleShot(20, look)

        QTimer.singleShot(20, look)

    def pick(self, name: str, entry: str) -> None:
        """From the menu of a button."""
        menu = self.find(name).menu()

        def choose() -> None:
            [found] = [each for each in menu.actions() if entry in (each.text(), each.objectName())]
            menu.setActiveAction(found)
            QTest.keyClick(menu, Qt.Key.Key_Return)

        # With no window manager, a list that has closed can keep the focus, and losing it closes the menu.
        self.window.activateWindow()
        QTest.qWaitForWindowActive(self.window)
        QTimer.singleShot(100, choose)
        QTest.mouseClick(self.find(name), LEFT)

    def close_designer(self) -> None:
        """Here it must be deleted at once, since the main loop never gets its turn."""
        window = iface.openLayoutDesigners()[0].window()
        window.close()
        sip.delete(window)

    def reach(self, name: str) -> Any:
        """A setting, with its tab in front and its fold open."""
        widget = self.find(name)
        fold = widget.parent()
        while fold is not None and not hasattr(fold, "setCollapsed"):
            fold = fold.parent()
        if fold is not None:
            self.open_tab("Settings")
            fold.setCollapsed(False)
            QTest.qWait(10)
            self.find("tabs").currentWidget().ensureWidgetVisible(widget)
        return widget

    def open_tab(self, title: str) -> None:
        bar = self.find("tabs").tabBar()
        QTest.mouseClick(bar, LEFT, pos=bar.tabRect(TABS.index(title)).center())

    def type(self, name: str, text: object) -> None:
        widget = self.reach(name)
        type_in(widget.findChild(QLineEdit) or widget, str(text))

    def fill(self, name: str, row: int, **cells: object) -> None:
        """Type into a row of the small table of a parameter."""
        table = self.reach(f"{name}_table")
        for column_name, text in cells.items():
            names = [table.horizontalHeaderItem(each).text() for each in range(table.columnCount())]
            table.editItem(table.item(row, names.index(column_name)))
            type_in([each for each in table.findChildren(QLineEdit) if each.isVisible()][-1], str(text))
            self.settle()

    def choose(self, name: str, text: str) -> None:
        box = self.reach(name)
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)

    def place_of(self, layer: QgsVectorLayer, parcel: object, field: str = "parcel") -> QPoint:
        feature = next(each for each in layer.getFeatures() if each[field] == parcel)
        return self.pixel(layer, feature.geometry().pointOnSurface().asPoint())

    def pixel(self, layer: QgsVectorLayer, point: Any) -> QPoint:
        crs = self.canvas.mapSettings().destinationCrs()
        on_map = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance()).transform(point)
        return self.canvas.getCoordinateTransform().transform(on_map).toQPointF().toPoint()

    def take_tool(self, lock: str) -> None:
        if not self.find(f"lock_{lock}_button").isChecked():
            self.press(f"lock_{lock}")

    def click(self, place: QPoint) -> None:
        QTest.mouseClick(self.canvas.viewport(), LEFT, pos=place)

    def drag(self, start: QPoint, end: QPoint) -> None:
        QTest.mousePress(self.canvas.viewport(), LEFT, pos=start)
        self.point_at(end, LEFT)
        QTest.mouseRelease(self.canvas.viewport(), LEFT, pos=end)

    def point_at(self, place: QPoint, held: Any = NO_BUTTON) -> None:
        move = QMouseEvent(QEvent.Type.MouseMove, QPointF(place), NO_BUTTON, held, NO_KEY)
        QApplication.sendEvent(self.canvas.viewport(), move)

    def point_away(self) -> None:
        QApplication.sendEvent(self.canvas, QEvent(QEvent.Type.Leave))


def type_in(line: Any, text: str) -> None:
    line.setFocus()
    line.selectAll()
    QTest.keyClicks(line.focusProxy() or line, text)
    QTest.keyClick(line.focusProxy() or line, Qt.Key.Key_Return)


def pick_folder(dialog: Any, folder: str) -> None:
    """It is pasted, since the completer would take over what is typed."""
    line = dialog.findChild(QLineEdit)
    line.setText(folder)
    QTest.keyClick(line, Qt.Key.Key_Return)
