"""The answer with its proof, what the last step did, and whatever stands in the way."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from ...messages import tr
from ...report.sentences import layout
from .. import sentences
from ..state.session import Session
from .basics import action, button, plain_label, shortened

LONGEST_NOTICE = 420  # characters; the Notes have the rest
NOTICE_STYLE = "background: rgba(230, 159, 0, 60); border-left: 3px solid #e69f00; padding: 3px"
LEAST_LINES = 5  # of text, however short the dock
USUAL_LINES = 8  # these are kept free, or the tabs below would jump at every click


class Headline(QScrollArea):
    """It grows with its text, and scrolls only when the tabs below have no more room to give."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._answer = plain_label(name="hsreserve_answer", bold=True)
        self._proof, self._step = plain_label(name="hsreserve_proof"), plain_label(name="hsreserve_step")
        self._layout, self._notice = (
            plain_label(name="hsreserve_layout"),
            plain_label(name="hsreserve_notice"),
        )
        self._notice.setStyleSheet(NOTICE_STYLE)
        self._labels = self._answer, self._proof, self._notice, self._layout, self._step
        self._again = button(action(self, "again", tr("Start again"), session.solve), is_flat=False)

        page = QWidget()
        column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        for widget in *self._labels, self._again:
            column.addWidget(widget)
        column.addStretch()
        self.setObjectName("hsreserve_headline")
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Maximum)

    def refresh(self, step: str, notice: str) -> None:
        session, plan = self._session, self._session.plan
        answer, proof = sentences.headline(plan) if plan else ("", "")
        shape = (
            layout(plan.problem, plan.selection, plan.inputs.wording)
            if plan and plan.selection.parcels
            else ""
        )
        shape = "\n".join(filter(None, [shape, *(sentences.limits(plan) if plan else ())]))
        if plan and not session.is_current and not session.is_busy:
            answer, proof, shape, step = tr("Out of date: {answer}", answer=answer), "", "", ""
        if "INPUT" not in session.scenario.question:
            proof = tr("Choose a layer of parcels with a field for each species, or try the demo island.")
        for label, text in zip(self._labels, (answer, proof, shortened(notice, LONGEST_NOTICE), shape, step)):
            label.setText(text)
            label.setVisible(bool(text))
            label.setEnabled(label is self._notice or session.is_current or not session.is_busy)
        self._again.setVisible(session.was_stopped)
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        frame = 2 * self.frameWidth()  # a theme may give it one
        bar = self.verticalScrollBar().sizeHint().width()  # or one that has appeared would keep itself needed
        needed = self.widget().heightForWidth(self.width() - frame - bar) + frame
        return QSize(0, max(needed, USUAL_LINES * self.fontMetrics().lineSpacing()))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, LEAST_LINES * self.fontMetrics().lineSpacing())

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self.updateGeometry()
