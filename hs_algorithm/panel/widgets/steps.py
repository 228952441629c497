"""The buttons that are used again and again: the locks, undo and redo, the alternatives, and Stop."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QComboBox, QProgressBar, QStackedLayout, QVBoxLayout, QWidget

from ...messages import tr
from ..map.view import MapView
from ..state.plan import Plan
from ..state.scenario import FREE, IN, LOCKS, OUT
from ..state.session import Session
from .basics import action, as_html, button, plain_label, row, yielding


class Steps(QWidget):
    def __init__(self, session: Session, view: MapView) -> None:
        super().__init__()
        self._session, self._view = session, view
        self._locks = {}
        for lock in LOCKS:
            self._locks[lock] = action(self, f"lock_{lock}", "", partial(view.toggle_lock, lock))
            self._locks[lock].setCheckable(True)
        self._colours: dict[str, str] = {}  # of the zones that are listed
        self._zone = QComboBox()
        self._zone.setObjectName("hsreserve_zone")
        self._zone.setToolTip(tr("The zone to paint, or to bar"))
        self._zone.currentTextChanged.connect(partial(setattr, view, "zone"))
        self._undo = action(self, "undo", tr("Undo"), partial(self._travel, True), "mActionUndo.svg")
        self._redo = action(self, "redo", tr("Redo"), partial(self._travel, False), "mActionRedo.svg")
        self._back = action(
            self, "back", tr("Previous alternative"), partial(self._turn, -1), "mActionArrowLeft.svg"
        )
        self._next = action(
            self, "next", tr("Next alternative"), partial(self._turn, 1), "mActionArrowRight.svg"
        )
        self._place = plain_label(name="hsreserve_place", wrap=False)
        self._place.setAlignment(Qt.AlignmentFlag.AlignCenter)
        hint = tr("For more plans, raise the alternatives, the tolerance or the seconds under Settings.")
        self._place.setToolTip(as_html(hint))
        self.frequency = action(self, "frequency", tr("Frequency"), session.changed.emit)
        self.frequency.setCheckable(True)
        self.frequency.setToolTip(tr("Shade each parcel by how many of the plans hold it"))

        locks = [button(each, is_flat=False) for each in self._locks.values()]
        frequency = button(self.frequency)
        frequency.setAutoRaise(False)
        self._activity, pulse = plain_label(name="hsreserve_activity", wrap=False), QProgressBar()
        pulse.setRange(0, 0)
        pulse.setFixedSize(36, 8)
        stop = action(self, "stop", tr("Stop"), session.stop)
        stop.setToolTip(tr("Stop, and keep the best plan found so far"))
        self._browsing, self._waiting = QWidget(), QWidget()  # one at a time, in the same place
        row(button(self._back), yielding(self._place), button(self._next), frequency, parent=self._browsing)
        row(pulse, yielding(self._activity), button(stop), parent=self._waiting)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addWidget(yielding(self._zone))
        column.addLayout(row(*locks, button(self._undo), button(self._redo)))
        self._stack = QStackedLayout()
        column.addLayout(self._stack)
        for page in self._browsing, self._waiting:
            self._stack.addWidget(page)

    def refresh(self) -> None:
        session, plan = self._session, self._session.plan
        if session.reading or "ZONES" not in session.scenario.question:
            self._show_zones(session.reading.colours if session.reading else {})
        for lock, each in self._locks.items():
            text, tip = _words(bool(self._colours))[lock]
            each.setText(text)
            each.setToolTip(as_html(tip))
            each.setChecked(lock == self._view.lock)
            each.setEnabled(bool(session.reading or session.plan) or each.isChecked())
        self._undo.setEnabled(session.scenarios.can_undo)
        self._redo.setEnabled(session.scenarios.can_redo)
        is_settled = session.is_current and not session.is_busy
        count = len(plan.selections) if plan and is_settled else 0
        for each in self._back, self._next:
            each.setEnabled(count > 1)
        self.frequency.setEnabled(count > 1 or self.frequency.isChecked())
        self._place.setText(_place(plan) if plan and count else "")
        self._activity.setText(f"{session.activity}…")
        self._stack.setCurrentWidget(self._waiting if session.is_busy else self._browsing)

    def _show_zones(self, colours: dict[str, str]) -> None:
        if list(colours.items()) != list(self._colours.items()):
            self._colours, chosen = colours, self._zone.currentText()
            self._zone.clear()
            for name, colour in colours.items():
                swatch = QPixmap(self._zone.iconSize())
                swatch.fill(QColor(colour))
                self._zone.addItem(QIcon(swatch), name)
            self._zone.setCurrentIndex(list(colours).index(chosen) if chosen in colours else len(colours) - 1)
        self._zone.setVisible(bool(colours))

    def _travel(self, is_back: bool) -> None:
        scenarios = self._session.scenarios
        (scenarios.undo if is_back else scenarios.redo)()
        self._session.solve()

    def _turn(self, by: int) -> None:
        plan = self._session.plan
        self.frequency.setChecked(False)
        if plan is not None:
            self._session.show_selection((plan.shown + by) % len(plan.selections))


def _words(has_zones: bool) -> dict[str, tuple[str, str]]:
    """For each lock, the text and the tip of its button."""
    words = {
        IN: (tr("Lock in"), tr("Click parcels, or drag a box, to have them in the plan.")),
        OUT: (tr("Lock out"), tr("Click parcels, or drag a box, to keep them out of the plan.")),
        FREE: (tr("Free"), tr("Click parcels, or drag a box, to take their locks off.")),
    }
    if has_zones:
        words[IN] = tr("Paint"), tr("Click parcels, or drag a box, to lock them to the zone above.")
        words[OUT] = tr("Bar"), tr("Click parcels, or drag a box, to keep them out of the zone above.")
    return words


def _place(plan: Plan) -> str:
    """Only a proof says that those found are all."""
    count, is_all = len(plan.selections), plan.result.no_more_alternatives
    if count == 1:
        return tr("No alternatives") if is_all else tr("No others found")
    if is_all:
        return tr("Plan {number:,} of {count:,}", number=plan.shown + 1, count=count)
    return tr("Plan {number:,} of {count:,} found", number=plan.shown + 1, count=count)
