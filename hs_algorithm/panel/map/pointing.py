"""Explains the parcel under the mouse, whichever map tool is in use."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingFeedback
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QTimer

from ...layers.feedback import progress
from ...messages import tr
from ...report.sentences.refusals import MOST_NAMED
from ...solver.analysis.irreplaceability import Replacement
from ...solver.analysis.revision.reasons import best_without
from .. import sentences
from ..state.job import Job
from ..state.plan import Plan
from ..state.session import Session
from . import marks
from .cards import Explanation
from .overlay import Overlay

PAUSE = 80  # ms that the mouse must rest, so that crossing the map asks no questions
SECONDS = 2.0  # at most, to look for the best plan without the parcel


class Pointing(QObject):
    def __init__(self, canvas: QgsMapCanvas, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._session = canvas, session
        self._overlay, self._card = Overlay(canvas, self), Explanation(canvas)
        self._plan: Plan | None = None
        self._mouse: QgsPointXY | None = None
        self._replacements: dict[int, Replacement | None] = {}  # by position; None if there is no answer
        self._job: Job | None = None
        self._asked: int | None = None  # the position that the job is about
        self._resting = QTimer(self)
        self._resting.setSingleShot(True)
        self._resting.timeout.connect(self._explain)
        canvas.xyCoordinates.connect(self._mouse_moved)
        canvas.installEventFilter(self)

    def show(self, plan: Plan | None) -> None:
        if plan is not self._plan:
            self._plan, self._replacements = plan, {}
            self._ask(None)
        self._resting.start(PAUSE)

    def remove(self) -> None:
        self._ask(None)
        self._resting.stop()
        self._canvas.xyCoordinates.disconnect(self._mouse_moved)
        self._canvas.removeEventFilter(self)
        self._overlay.remove()
        self._card.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._mouse_moved(None)
        return False

    def _mouse_moved(self, point: QgsPointXY | None) -> None:
        self._mouse = None if point is None else QgsPointXY(point)
        if self._plan is not None:
            self._resting.start(PAUSE)

    def _explain(self) -> None:
        plan, found = self._plan, []
        if plan is not None and self._mouse is not None:
            found = plan.shapes.under(QgsGeometry.fromPointXY(self._mouse), self._canvas.mapSettings())
        if plan is None or not found:
            self._ask(None)
            self._card.hide()
            self._overlay.show(None, {})
            return
        [position] = found
        problem, replaced = plan.problem, self._replacements.get(position)
        is_open = plan.selected[position] and not (problem.zones or problem.is_locked_in[position])
        is_open = is_open and position not in self._replacements
        self._ask(position if is_open and not self._session.is_busy else None)  # the plan comes first
        if problem.zoning:
            text = "\n".join(sentences.other_zones(plan, problem.zoning, position))
        else:
            text = sentences.parcel_reasons(plan, position, replaced)
        if is_open:
            text += "\n" + tr("Looking for the best plan without it…")
        self._card.say(sentences.parcel_title(plan, position), text, self._canvas.mouseLastXY())
        stand_ins = plan.problem.positions(replaced.stand_ins[:MOST_NAMED] if replaced else ())
        self._overlay.show(plan.shapes, {marks.stand_in(): stand_ins, marks.POINTED_AT: np.array(found)})

    def _ask(self, position: int | None) -> None:
        if position == self._asked:
            return
        if self._job is not None:
            self._job.drop()
        self._asked, self._job = position, None
        if position is not None and self._plan is not None:
            work, title = partial(_replace, self._plan, position), tr("Looking for stand-ins")
            answered = partial(self._answered, position)
            self._job = self._session.start(title, work, answered, lambda _: answered(None))

    def _answered(self, position: int, replaced: Replacement | None) -> None:
        self._replacements[position] = replaced
        self._explain()


def _replace(plan: Plan, position: int, feedback: QgsProcessingFeedback) -> Replacement:
    parcel = plan.problem.parcels[position]
    return best_without(
        plan.problem, plan.selection, parcel, plan.selections, time_limit=SECONDS, stop=progress(feedback)
    )
