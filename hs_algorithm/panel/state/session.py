"""Keeps the plan in step with the current scenario, with its layers, and with the project."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...errors import InputError
from ...layers.feedback import tr
from ...solver.analysis.revision.follow import known
from ...solver.problem.occurrences import Label
from ...toolbox.options.group import Options
from .job import Job
from .plan import Plan
from .reading import Reading, Request, context_of, tool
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
    was_replaced: bool  # whether a saved plan broke today's rules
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
        self._jobs: list[Job] = []  # all that may still hold a layer
        self._watch = LayerWatch(self)
        self._watch.changed.connect(self._data_changed)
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
        if scenario != self.scenario:
            self.scenarios.change(scenario)
            self.solve()

    def open_scenario(self) -> None:
        """After another scenario has become the current one."""
        self.plan = None
        self.solve(keeps_plan=True)

    def show_selection(self, index: int) -> None:
        if self.plan:
            self.before = replace(self.plan, shown=0) if index else None
            self._show(replace(self.plan, shown=index))

    def stop(self) -> None:
        """A search ends with the best that it has."""
        if self._job is not None:
            self._job.feedback.cancel()

    def wake(self, is_awake: bool) -> None:
        """Nothing is read or solved while the panel is closed."""
        if is_awake != self._is_awake:
            self._is_awake = is_awake
            if self.is_busy or not self.is_current:
                self.solve(keeps_plan=True)

    def close(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._is_awake = False
        self._forget_data()
        self._watch.watch([])
        for job in self._jobs:
            job.drop()
            job.halt()

    def start(self, title: str, work: Callable[[QgsProcessingFeedback], Any], *callbacks: Any) -> Job:
        """A job that is stopped if the layers change, and waited for before they are removed."""
        job = Job(title, work, *callbacks)
        self._jobs = [*(each for each in self._jobs if each.is_active or each.is_working), job]
        return job

    def solve(self, keeps_plan: bool = False) -> None:
        self.before, self.is_current, self.fault, self._keeps_plan = self.plan, False, "", keeps_plan
        self.gone, self.was_replaced = [], False
        self._resume()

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
        self._run(
            tr("Reading the parcels"), partial(Reading, request, request.options(self.project)), self._got
        )

    def _got(self, reading: Reading) -> None:
        self.reading = reading
        self._resume()

    def _search_for(self, scenario: Scenario, reading: Reading) -> None:
        named = dict.fromkeys([*scenario.clicks, *(scenario.parcels or ())])
        present = set(known(reading.inputs.problem, named))
        self.gone = [parcel for parcel in named if parcel not in present]
        options = Options(tool(scenario.tool), dict(scenario.parameters), context_of(self.project))
        search = self._search = Search(reading, scenario, options, self._keeps_plan)
        self._run(tr("Looking for the best plan"), search.best, partial(self._found, search))
        self._glimpses.start(FIRST_GLIMPSE)

    def _glimpse(self) -> None:
        latest = self._search.latest if self._search else None
        if latest is not None and latest is not self.plan:
            self._glimpses.start(GLIMPSE)
            self._show(latest)

    def _found(self, search: Search, plan: Plan) -> None:
        was_stopped = self._job.feedback.isCanceled()
        self._drop()
        self.was_replaced = search.keeps_plan and search.kept is None
        if search.wants_alternatives and not was_stopped:
            self._run(tr("Looking for alternatives"), partial(search.alternatives, plan), self._show)
        self._show(plan)

    def _show(self, plan: Plan) -> None:
        self.plan, self.is_current = plan, True
        if plan.selection.parcels != self.scenario.parcels:
            self.scenarios.amend(replace(self.scenario, parcels=plan.selection.parcels))
        self.changed.emit()

    def _run(self, activity: str, work: Callable[[QgsProcessingFeedback], Any], on_done: Any) -> None:
        self.activity = activity
        self._job = self.start(activity, work, on_done, self._failed)

    def _failed(self, message: str) -> None:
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

    def _data_changed(self) -> None:
        is_news = not self._settling.isActive()
        self._forget_data()
        self._settling.start(SETTLING)
        if is_news:
            for job in self._jobs:
                job.feedback.cancel()
            self.activity = tr("The data has changed")
            self.solve(self._keeps_plan and not self.is_current)

    def _let_go(self, layer_ids: list[str]) -> None:
        if any(self.scenario.parameters.get(key) in layer_ids for key in LAYER_KEYS):
            self._data_changed()
        for job in self._jobs:
            if job.feedback.isCanceled():
                job.halt()

    def _open_project(self) -> None:
        self._forget_data()
        self._watch.watch([])
        self.scenarios = Scenarios(self.project)
        self.activity = ""
        self.open_scenario()
