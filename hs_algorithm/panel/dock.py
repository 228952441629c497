"""Puts the parts together, and redraws them when the session changes."""

from __future__ import annotations

from typing import Any, cast

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPlainTextEdit, QTabWidget, QVBoxLayout, QWidget

from ..messages import tr
from ..report.sentences import cautions, certainty
from ..solver.analysis.revision.change import Change, change
from ..solver.analysis.revision.follow import known
from ..solver.problem.result import evaluate
from ..toolbox.manual import manual_url
from ..toolbox.results import is_result, likely_parcels
from . import sentences
from .demo import load_demo
from .handover.buttons import Handover
from .map import marking
from .map.view import MapView
from .state.edits import with_value
from .state.scenario import Scenario
from .state.session import Session
from .widgets.basics import action, button
from .widgets.headline import Headline
from .widgets.scenario_bar import ScenarioBar
from .widgets.settings import Settings
from .widgets.species import SpeciesList
from .widgets.steps import Steps

LEAST_TAB_LINES = 6  # of text: in a short dock the headline comes first


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Plan on the map"), iface.mainWindow())
        self.setObjectName("hsreserve_panel")
        self._iface = iface
        self._project = cast(QgsProject, QgsProject.instance())
        session = self.session = Session(self._project, self)
        self.view = MapView(iface.mapCanvas(), session, self)
        self._scenarios, self._settings = ScenarioBar(session, iface), Settings(session, self)
        self._steps, self._headline = Steps(session, self.view), Headline(session)
        self._species, self._notes, self._tabs = SpeciesList(), QPlainTextEdit(), QTabWidget()
        self._handover = Handover(session, iface, self._lasting_marks)
        self._demo = button(action(self, "demo", tr("Load the demo island"), self._load_demo), is_flat=False)
        self._fault = ""  # the last that was shown
        self._lay_out()

        self._due = QTimer(self)  # many changes at once are drawn once
        self._due.setSingleShot(True)
        self._due.timeout.connect(self._refresh)
        self._causes = [
            session.changed,
            self.visibilityChanged,
            self._species.picked_changed,
            self._scenarios.compared_changed,
            self._project.layersAdded,
            self._project.layersRemoved,
            iface.mapCanvas().layersChanged,
        ]
        for signal in self._causes:
            signal.connect(self._schedule)

    @property
    def is_settled(self) -> bool:
        """Whether the work is done, and the widgets and the map show its outcome."""
        return not (self.session.is_busy or self._due.isActive() or self.view.overlay.is_drawing)

    def remove(self) -> None:
        for signal in self._causes:
            signal.disconnect(self._schedule)
        self._due.stop()
        self.session.close()
        self.view.remove()
        self._iface.removeDockWidget(self)
        self.setParent(None)  # type: ignore[call-overload]
        self.deleteLater()

    def _lay_out(self) -> None:
        self._notes.setObjectName("hsreserve_notes")
        self._notes.setReadOnly(True)
        self._tabs.setObjectName("hsreserve_tabs")
        self._tabs.setMinimumHeight(LEAST_TAB_LINES * self.fontMetrics().lineSpacing())
        self._tabs.addTab(self._species, tr("Species"))
        self._tabs.addTab(self._settings.folds, tr("Settings"))
        self._tabs.addTab(self._notes, tr("Notes"))
        self._tabs.setCornerWidget(button(action(self, "help", tr("Help"), _help, "mActionHelpContents.svg")))
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(5, 3, 5, 3)
        column.setSpacing(4)
        for part in self._scenarios, self._settings.basics, self._steps, self._headline, self._demo:
            column.addWidget(part)
        column.addWidget(self._tabs, 1)
        column.addWidget(self._handover)
        self.setWidget(body)

    def _schedule(self) -> None:
        self._due.start(0)

    def _refresh(self) -> None:
        session = self.session
        session.wake(not self.isHidden())
        if self.isHidden():
            self.view.put_tool_away()
            self.view.show(None, {})
            return
        self._adopt_a_layer()
        session.adopt_packaged_layers()
        self._scenarios.refresh()
        difference, words = self._difference()
        self._draw(difference)
        self._headline.refresh(words, "\n".join(self._notices()))
        self._species.show_plan(session.plan)
        self._show_notes()
        has_data = session.plan or session.reading or session.layer("OCCURRENCES") is not None
        self._demo.setVisible(not (has_data or session.is_busy or session.was_stopped))
        for part in self._settings, self._steps, self._handover:
            part.refresh()
        if session.fault != self._fault and (key := self._settings.named_in(session.fault)):
            self._tabs.setCurrentWidget(self._settings.folds)
            self._settings.unfold(key)
        if not session.is_busy:
            self._fault = session.fault

    def _adopt_a_layer(self) -> None:
        """Unless the user has had one, and has put it away or undone the choice."""
        session = self.session
        had = {*session.scenario.question.values, *session.scenario.layer_names}
        if "INPUT" not in had and not session.scenarios.can_redo:
            layer = likely_parcels(self._project, self._iface.activeLayer(), needs_polygons=True)
            if layer is not None:
                session.scenarios.amend(with_value(session.scenario, "INPUT", layer.id(), self._project))
                session.solve()

    def _load_demo(self) -> None:
        layer, canvas, session = load_demo(self._project), self._iface.mapCanvas(), self.session
        if session.scenarios.has_history or session.scenario.parcels is not None:
            session.scenarios.add(Scenario(layer.name()))  # the user's scenario stays as it is
        session.change(with_value(session.scenario, "INPUT", layer.id(), self._project))
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        canvas.zoomByFactor(1.1)

    def _difference(self) -> tuple[Change | None, str]:
        """From the scenario that is being compared, or else from the plan before the last step."""
        plan, before, other = self.session.plan, self.session.before, self._scenarios.compared
        if plan is None or not self.session.is_current:
            return None, ""
        if other is not None:
            theirs = evaluate(plan.problem, known(plan.problem, plan.register.plan(other.parcels or ())))
            difference = change(plan.problem, theirs, plan.problem, plan.selection)
            return difference, sentences.comparison(other.name, theirs, difference, plan)
        if before is None or not before.has_ids_of(plan):
            return None, "" if self.session.scenario.clicks else sentences.hint(plan)
        difference = change(before.problem, before.selection, plan.problem, plan.selection)
        return difference, sentences.step(difference, plan)

    def _draw(self, difference: Change | None) -> None:
        session, plan, reading = self.session, self.session.plan, self.session.reading
        drawn = plan or reading
        if drawn is None:
            self.view.show(None, {})
            return
        by_frequency = self._steps.frequency.isChecked()
        marked = marking.of_plan(plan, by_frequency) if plan else {}
        if (
            reading is not None and reading.register.labels == drawn.register.labels
        ):  # at once, ahead of the plan
            marked.update(marking.of_locks(reading, session.scenario))
        if plan and difference and not by_frequency:
            other = self._scenarios.compared
            marked.update(marking.of_change(plan, difference, other.name if other else ""))
        if plan:
            marked.update(marking.of_species(plan, self._species.picked))
        self.view.show(drawn.register.shapes, marked)

    def _lasting_marks(self) -> marking.Marked:
        """Those on the map, without the traces of the last step."""
        marked = self.view.overlay.marked
        return {mark: marked[mark] for mark in marked if self._scenarios.compared or not mark.is_change}

    def _notices(self) -> list[str]:
        session, plan = self.session, self.session.plan
        gone = sentences.gone(session.gone) if session.gone else ""
        empty = (
            sentences.empty()
            if plan and session.is_current and not (plan.selection.parcels or session.is_busy)
            else ""
        )
        shown = (each for each in self._iface.mapCanvas().layers() if each is not session.layer("INPUT"))
        results = [each for each in shown if isinstance(each, QgsVectorLayer) and is_result(each)]
        beneath = [sentences.result_beneath(results[0].name())] if plan and results else []
        unused = sentences.unused(session.scenario, session.reading)
        notices = session.fault, session.scenarios.fault, gone, *unused, session.remark, empty, *beneath
        return list(filter(None, notices))

    def _warnings(self) -> list[str]:
        session, plan = self.session, self.session.plan
        if plan is None or not session.is_current:
            return []
        doubts = [] if session.is_busy else cautions(plan.problem, plan.result, plan.inputs.wording)
        return [*plan.inputs.warnings, *plan.problem.warnings, *doubts]

    def _show_notes(self) -> None:
        session, plan = self.session, self.session.plan
        notes = list(dict.fromkeys([*self._notices(), *self._warnings()]))
        self._tabs.setTabText(2, tr("Notes ({count:,})", count=len(notes)) if notes else tr("Notes"))
        proof = (
            [certainty(plan.problem, plan.result, plan.inputs.wording)] if plan and session.is_current else []
        )
        text = "\n\n".join([*notes, *proof, *(session.reading.log if session.reading else ())])
        if text != self._notes.toPlainText():
            self._notes.setPlainText(text)


def _help() -> None:
    QDesktopServices.openUrl(QUrl(manual_url("panel")))
