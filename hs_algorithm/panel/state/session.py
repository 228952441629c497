"""Keeps the plan in step with the current scenario, with its layers, and with the project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...errors import InputError
from ...messages import tr
from ...solver.analysis.revision.follow import known
from ...solver.problem.occurrences import Label
from .job import Job
from .plan import Plan
from .reading import Reading, Request, options_apart, tool
from .scenario import LAYER_KEYS, Scenario
from .scenarios import Scenarios
from .searches import Search
from .watch import LayerWatch

SETTLING = 300  # ms after an edit of the data, since edits come in bursts
# The ms to the first look at a running search, and between later ones. A quick one shows only its answer.
FIRST_GLIMPSE, GLIMPSE = 170, 500


class Session(QObject):
    changed = pyqtSignal()

    scenarios: Scenarios
    reading: Reading | None
    plan: Plan | None
    before: Plan | None  # what was on screen before the last step
    is_current: bool  # whether the plan answers the scenario as it is now
    was_stopped: bool  # before there was a plan
    remark: str  # what the last step did that the user may not expect
    gone: list[Label]  # the scenario's parcels that the layer lacks
    activity: str  # what it is busy with
    fault: str  # why there is no current plan
    _request: Request | None  # what has been read, or is being read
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
        layer = self.project.mapLayer(str(self.scenario.parameters.get(key, "")))
        return layer if isinstance(layer, QgsVectorLayer) else None

    def change(self, scenario: Scenario) -> None:
        old = self.scenario
        if scenario == old:
            return
        self.scenarios.change(replace(scenario, is_answered=False))
        self.solve()
        if old.clicks and not scenario.clicks and not scenario.has_ids_of(old):
            self.remark = tr(
                "The parcels have other ids now, so your clicks were cleared. Undo restores them."
            )
            self.changed.emit()

    def open_scenario(self) -> None:
        """After another scenario has become the current one."""
        self.plan = None
        self.solve()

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
        job = Job(title, work, on_done, on_fault, self._layer_ids if reads_layers else ())
        self._jobs = [*(each for each in self._jobs if each.is_active or each.is_working), job]
        return job

    def solve(self) -> None:
        self.before, self.is_current, self.was_stopped = self.plan, False, False
        self.gone, self.fault, self.remark = [], "", ""
        self._resume()

    @property
    def _layer_ids(self) -> set[str]:
        return {self.scenario.parameters[key] for key in LAYER_KEYS if key in self.scenario.parameters}

    def _resume(self) -> None:
        scenario = self.scenario
        if self._request is not None and not self._request.serves(scenario):
            self._forget_data()
        if self.reading is not None or not self._is_awake:  # a reading under way may go on
            self._drop()
        try:
            if self._is_awake and not self.is_busy and "INPUT" in scenario.parameters:
                if self.reading is None:
                    self._read(Request(scenario))
                else:
                    self._search_for(scenario, self.reading)
        except InputError as error:
            self.fault = str(error)
        self.changed.emit()

    def _read(self, request: Request) -> None:
        layers = {key: self.layer(key) for key in LAYER_KEYS if key in request.data}
        self._watch.watch(layer for layer in layers.values() if layer is not None)
        for key, layer in layers.items():
            if layer is None or not layer.isValid():
                message = tr(
                    "The layer '{}' is gone from the project, or its file can't be found. Choose another in "
                    "its place. The rest of the scenario is kept."
                )
                raise InputError(message.format(self.scenario.layer_names.get(key, key)))
        self._request = request
        read = partial(Reading, request, request.options(self.project))
        self._run(tr("Reading the parcels"), read, self._got, reads_layers=True)

    def _got(self, reading: Reading) -> None:
        self.reading = reading
        self._resume()

    def _search_for(self, scenario: Scenario, reading: Reading) -> None:
        named = dict.fromkeys([*scenario.clicks, *(scenario.parcels or ())])
        present = set(known(reading.inputs.problem, named))
        self.gone = [parcel for parcel in named if parcel not in present]
        options = options_apart(tool(scenario.tool), dict(scenario.parameters), self.project)
        search = self._search = Search(reading, scenario, options)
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
        scenario, parcels = self.scenario, plan.selection.parcels
        if parcels != scenario.parcels or (is_final and not scenario.is_answered):
            self.scenarios.amend(replace(scenario, parcels=parcels, is_answered=is_final), is_chosen)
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
        self.changed.emit()

    def _drop(self) -> None:
        self._glimpses.stop()
        self._search = None
        if self._job is not None:
            self._job.drop()

    def _forget_data(self) -> None:
        self._drop()
        self._settling.stop()
        self._request = self.reading = None

    def _data_edited(self) -> None:
        if self.is_current:  # else the layer is only being opened or repaired
            self.scenarios.amend(replace(self.scenario, is_answered=False))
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
        if self._layer_ids.intersection(layer_ids):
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
