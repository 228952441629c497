"""The answer with its proof, what the last step did, and whatever stands in the way."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from ...layers.feedback import tr
from .. import sentences
from ..state.session import Session
from .basics import action, button, plain_label, row, shortened, yielding

LONGEST_NOTICE = 420  # characters; the Notes have the rest
NOTICE_STYLE = "background: rgba(230, 159, 0, 60); border-left: 3px solid #e69f00; padding: 3px"


class Headline(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._answer, self._proof = (
            plain_label(name="hsreserve_answer", bold=True),
            plain_label(name="hsreserve_proof"),
        )
        self._step, self._notice = plain_label(name="hsreserve_step"), plain_label(name="hsreserve_notice")
        self._notice.setStyleSheet(NOTICE_STYLE)

        self._busy, self._activity, pulse = QWidget(), plain_label(wrap=False), QProgressBar()
        pulse.setRange(0, 0)
        pulse.setFixedSize(40, 8)
        stop = action(self, "stop", tr("Stop"), session.stop)
        stop.setToolTip(tr("Stop, and keep the best plan found so far"))
        row(pulse, yielding(self._activity), button(stop), parent=self._busy)
        policy = self._busy.sizePolicy()
        policy.setRetainSizeWhenHidden(True)  # or the list below would jump at every click
        self._busy.setSizePolicy(policy)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(3)
        for widget in self._notice, self._answer, self._proof, self._step, self._busy:
            column.addWidget(widget)

    def refresh(self, step: str, notice: str) -> None:
        session = self._session
        answer, proof = sentences.headline(session.plan) if session.plan else ("", "")
        if session.plan and not session.is_current and not session.is_busy:
            answer, proof, step = tr("Out of date: {}").format(answer), "", ""
        elif "INPUT" not in session.scenario.parameters:
            proof = tr("Choose a layer of parcels with a field for each species, or try the demo island.")
        texts = answer, proof, step, shortened(notice, LONGEST_NOTICE)
        for label, text in zip((self._answer, self._proof, self._step, self._notice), texts):
            label.setText(text)
            label.setVisible(bool(text))
            label.setEnabled(label is self._notice or session.is_current or not session.is_busy)
        self._activity.setText(f"{session.activity}…")
        self._busy.setVisible(session.is_busy)
