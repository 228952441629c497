"""Keeps the plan in step with the current scenario, with its layers, and with the project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsMapSettings, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...errors import InputError, listing
from ...messages import tr
from ...question import Question
from ...solver.problem.occurrences import Label
from ...toolbox.options.group import Options
from . import tools
from .edits import is_usable, with_click
from .job import Job
from .opening import packaged
from .plan import Plan
from .reading import Reading, asked
from .scenario import Click, Scenario
from .scenarios import Scenarios
from .searches import Search
from .typed_tables import is_typed
from .watch import LayerWatch

SETTLING = 300  # ms after an edit of the data, since edits come in bursts
# The ms to the first look at a running search, and between later ones. A quick one shows only its answer.
FIRST_GLIMPSE, GLIMPSE = 170, 500


class Session(QObject):
    changed = pyqtSignal()

    scenarios: Scenarios
    reading: Reading | None  # the last of these layers as they are now, perhaps for an earlier question
    plan: Plan | None
    before: Plan | None  # what was on screen before the last step
    is_current: bool  # whether the plan answers the scenario as it is now
    was_stopped: bool  # before there was a plan
    remark: str  # what the last step did that the user may not expect
    gone: list[Label]  # the scenario's parcels that the layer lacks
    activity: str  # what it is busy with
    fault: str  # why there is no current plan
    _being_read: Question | None
    _clicks: list[tuple[QgsGeometry, QgsMapSettings, Click]]  # that wait for a reading
    _search: Search | None

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self._is_awake = False
        self._job: Job | None = None  # the one whose outcome is wanted
        self._jobs: list[Job] = []  # all that may still be at work
        self._watch = LayerWatch(self)
        self._watch.changed.connect(self._data_edited)
        self._settling, self._glimpses = QTimer(self), QTimer(self)
        self._settling.setSingleShot(True)
        self._settling.timeout.connect(self._resume)
        self._glimpses.timeout.connect(self._glimpse)
        self._links: list[tuple[Any, Any]] = [
            (project.cleared, self._open_project),
            (project.readProject, self._open_project),
            (project.layersWillBeRemoved, self._let_go),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._open_project()

    @property
    def scenario(self) -> Scenario:
        return self.scenarios.current

    @property
    def is_busy(self) -> bool:
        return self._settling.isActive() or (self._job is not None and self._job.is_active)

    def layer(self, key: str) -> QgsVectorLayer | None:
        layer = self.project.mapLayer(str(self.scenario.question.get(key, "")))
        return layer if isinstance(layer, QgsVectorLayer) else None

    def change(self, scenario: Scenario) -> None:
        old = self.scenario
        if scenario == old:
            return
        self.scenarios.change(scenario.reopened())
        if scenario.question.get("INPUT") != old.question.get("INPUT"):
            self._clicks = []
        self.solve()
        if old.clicks and not scenario.clicks and scenario.parcels is None:
            self.remark = tr("These are other parcels, so your clicks were cleared. Undo restores them.")
            self.changed.emit()

    def click(self, area: QgsGeometry, settings: QgsMapSettings, click: Click) -> None:
        """While the parcels are being read, it waits for them."""
        self._clicks.append((area, settings, click))
        self._apply_clicks()

    def open_scenario(self) -> None:
        """After another scenario has become the current one."""
        self.plan, self._clicks = None, []
        self.solve()

    def adopt_packaged_layers(self) -> None:
        """In place of those that are gone, since a layer gets a new id when it is added from a package."""
        names = []
        for key, lost in self._layer_ids.items():
            name = self.scenario.layer_names.get(key, "")
            if not is_usable(self.project, lost) and (layer := packaged(name, self.project)) is not None:
                self.scenarios.relink(key, lost, layer)
                names.append(name)
        if names:
            self.solve()
            self.remark = tr(
                "Tables of the same names stand in for layers that are gone: {names}.", names=listing(names)
            )

    def show_selection(self, index: int) -> None:
        if self.plan:
            self.before = replace(self.plan, shown=0) if index else None
            self._show(replace(self.plan, shown=index), is_chosen=True)

    def stop(self) -> None:
        """A search ends with the best that it has."""
        if self._job is not None:
            self._job.feedback.cancel()

    def wake(self, is_awake: bool) -> None:
        """Nothing is read or solved while the panel is closed."""
        if is_awake != self._is_awake:
            self._is_awake = is_awake
            if self.is_busy or not self.is_current:
                self.solve()

    def close(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._is_awake = False
        self._forget_data()
        self._watch.watch([])
        for job in self._jobs:
            job.drop()
            job.halt()

    def start(
        self,
        title: str,
        work: Callable[[QgsProcessingFeedback], Any],
        on_done: Callable[[Any], None],
        on_fault: Callable[[str], None],
        reads_layers: bool = False,
    ) -> Job:
        """A job that is stopped if the layers change and, if it reads them, waited for before they go."""
        job = Job(title, work, on_done, on_fault, self._layer_ids.values() if reads_layers else ())
        self._jobs = [*(each for each in self._jobs if each.is_active or each.is_working), job]
        return job

    def solve(self) -> None:
        self.before, self.is_current, self.was_stopped = self.plan, False, False
        self.gone, self.fault, self.remark = [], "", ""
        self._resume()

    @property
    def _layer_ids(self) -> dict[str, str]:
        """By parameter, of those that the scenario's tool takes."""
        question = self.scenario.question
        given = tools.tool_for(question).parameters_for(question)
        return {
            key: value for key, value in given.items() if tools.is_layer(key) and not is_typed(question, key)
        }

    def _resume(self) -> None:
        try:
            question, layer_ids = asked(self.scenario), self._layer_ids
            read = self.reading.question if self.reading else question
            if any(read.get(key, each) != each for key, each in layer_ids.items()):
                self._forget_data()
            if question != self._being_read or not self._is_awake:  # a reading under way may go on
                self._drop()
            if self._is_awake and not self.is_busy and "INPUT" in question:
                if self.reading is None or self.reading.question != question:
                    self._read(question)
                else:
                    self._search_for(self.scenario, self.reading)
        except InputError as error:
            self.fault = str(error)
        self.changed.emit()

    def _read(self, question: Question) -> None:
        layers = {key: self.layer(key) for key in self._layer_ids}
        self._watch.watch(layer for layer in layers.values() if layer is not None)
        for key, layer in layers.items():
            if layer is None or not layer.isValid():
                raise InputError(
                    tr(
                        "The layer '{name}' is gone from the project, or its file can't be found. Choose "
                        "another in its place ({key}). The rest of the scenario is kept.",
                        name=self.scenario.layer_names.get(key, key),
                        key=key,
                    )
                )
        options = Options.for_question(tools.tool_for(question).create(), question, self.project)
        read = partial(Reading, question, options, self.reading)
        self._run(tr("Reading the parcels"), read, self._got, reads_layers=True)
        self._being_read = question

    def _got(self, reading: Reading) -> None:
        self.reading, self._being_read = reading, None
        self._apply_clicks()
        if not self.is_busy:
            self._resume()

    def _apply_clicks(self) -> None:
        while self._clicks and self.reading is not None and self._being_read is None:
            reading, (area, settings, click) = self.reading, self._clicks.pop(0)
            register = reading.register
            parcels = [register.labels[each] for each in register.shapes.under(area, settings)]
            self.change(with_click(self.scenario, reading, parcels, click))

    def _search_for(self, scenario: Scenario, reading: Reading) -> None:
        found = reading.register.find(scenario.remembered)
        named = [*scenario.clicks, *(parcel for parcel, _ in scenario.parcels or ())]
        self.gone = list(dict.fromkeys(each.label for each in named if each not in found))
        search = self._search = Search(reading, scenario)
        self._run(tr("Looking for the best plan"), search.best, partial(self._found, search))
        self._glimpses.start(FIRST_GLIMPSE)

    def _glimpse(self) -> None:
        latest = self._search.latest if self._search else None
        if latest is not None and latest is not self.plan:
            self._glimpses.start(GLIMPSE)
            self._show(latest, is_final=False)

    def _found(self, search: Search, plan: Plan) -> None:
        was_stopped = self._job.feedback.isCanceled()
        self._drop()
        if search.replaces_plan:
            self.remark = tr("The saved plan no longer fits the data, so a new one was found.")
        if search.wants_alternatives and not was_stopped:
            self._run(tr("Looking for alternatives"), partial(search.alternatives, plan), self._show)
        self._show(plan)

    def _show(self, plan: Plan, is_final: bool = True, is_chosen: bool = False) -> None:
        self.plan, self.is_current = plan, True
        is_answered = is_final or (self.scenario.is_answered and not self._search.replaces_plan)
        self.scenarios.amend(replace(plan.kept_in(self.scenario), is_answered=is_answered), is_chosen)
        self.changed.emit()

    def _run(
        self,
        activity: str,
        work: Callable[[QgsProcessingFeedback], Any],
        on_done: Callable[[Any], None],
        reads_layers: bool = False,
    ) -> None:
        self.activity = activity
        self._job = self.start(activity, work, on_done, self._failed, reads_layers)

    def _failed(self, message: str) -> None:
        self.was_stopped = self._job.feedback.isCanceled()
        self._drop()
        self.fault = message
        self._apply_clicks()
        self.changed.emit()

    def _drop(self) -> None:
        self._glimpses.stop()
        self._search = self._being_read = None
        if self._job is not None:
            self._job.drop()

    def _forget_data(self) -> None:
        self._drop()
        self._settling.stop()
        self.reading = None

    def _data_edited(self) -> None:
        if self.is_current:  # else the layer is only being opened or repaired
            self.scenarios.amend(self.scenario.reopened())
        self._data_changed()

    def _data_changed(self) -> None:
        is_news = not self._settling.isActive()
        self._forget_data()
        self._settling.start(SETTLING)
        if is_news:
            for job in self._jobs:
                job.feedback.cancel()
            self.activity = tr("The data has changed")
            self.solve()

    def _let_go(self, layer_ids: list[str]) -> None:
        if set(layer_ids).intersection(self._layer_ids.values()):
            self._data_changed()
        for job in self._jobs:
            if job.layer_ids.intersection(layer_ids):  # even for a scenario that is no longer open
                job.halt()

    def _open_project(self) -> None:
        self._forget_data()
        self._watch.watch([])
        self.scenarios = Scenarios(self.project)
        self.activity = ""
        self.open_scenario()
