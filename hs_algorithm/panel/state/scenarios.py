"""The scenarios of the project, each with its undo and redo. Every change is put in the project at once."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from qgis.core import QgsMapLayer, QgsProject

from ...errors import InputError
from ...messages import tr
from . import storage
from .scenario import Scenario

MOST_UNDONE = 200  # steps; each holds a plan


@dataclass
class _History:
    now: Scenario
    past: list[Scenario] = field(default_factory=list)
    future: list[Scenario] = field(default_factory=list)


def unused(name: str, is_taken: Callable[[str], object]) -> str:
    numbered = (f"{name} ({number})" for number in itertools.count(2))
    return next(itertools.filterfalse(is_taken, itertools.chain([name], numbered)))


class Scenarios:
    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self.fault = ""  # why the stored ones could not be opened
        scenarios, self.index = [Scenario(tr("Scenario {number}", number=1))], 0
        text = project.readEntry(*storage.ENTRY)[0]
        self._is_in_use = bool(text)  # a glance at the panel is no reason to save the project
        try:
            if text:
                scenarios, self.index = storage.loads(text)
        except InputError as error:
            self.fault = str(error)
        self._histories = [_History(scenario) for scenario in scenarios]

    @property
    def all(self) -> list[Scenario]:
        return [history.now for history in self._histories]

    @property
    def current(self) -> Scenario:
        return self._history.now

    @property
    def can_undo(self) -> bool:
        return bool(self._history.past)

    @property
    def can_redo(self) -> bool:
        return bool(self._history.future)

    @property
    def has_history(self) -> bool:
        return self.can_undo or self.can_redo

    def change(self, scenario: Scenario) -> None:
        history = self._history
        history.past, history.future = [*history.past, history.now][-MOST_UNDONE:], []
        self.amend(scenario, is_chosen=True)

    def amend(self, scenario: Scenario, is_chosen: bool = False) -> None:
        """A change that is no step to undo, such as a new plan. is_chosen: by the user."""
        self._is_in_use |= is_chosen
        self._history.now = scenario
        self._store()

    def relink(self, key: str, lost: str, layer: QgsMapLayer) -> None:
        """A layer stands in for a lost one, in every scenario."""
        for history in self._histories:
            if history.now.question.get(key) == lost:
                linked = history.now.with_values(**{key: layer.id()})
                history.now = replace(linked, layer_names={**linked.layer_names, key: layer.name()})
        self._store()

    def undo(self) -> None:
        self._move(self._history.past, self._history.future)

    def redo(self) -> None:
        self._move(self._history.future, self._history.past)

    def open(self, index: int) -> None:
        self.index, self._is_in_use = index, True
        self._store()

    def add(self, scenario: Scenario) -> None:
        self._histories.append(_History(replace(scenario, name=self._unused(scenario.name))))
        self.open(len(self._histories) - 1)

    def rename(self, name: str) -> None:
        if name != self.current.name:
            self.amend(replace(self.current, name=self._unused(name)), is_chosen=True)

    def delete(self) -> None:
        del self._histories[self.index]
        self.open(max(self.index - 1, 0))

    def _unused(self, name: str) -> str:
        return unused(name, lambda each: any(each == scenario.name for scenario in self.all))

    @property
    def _history(self) -> _History:
        return self._histories[self.index]

    def _move(self, source: list[Scenario], destination: list[Scenario]) -> None:
        destination.append(self.current)
        self.amend(replace(source.pop(), name=self.current.name))

    def _store(self) -> None:
        if self._is_in_use and not self.fault:
            self._project.writeEntry(*storage.ENTRY, storage.dumps(self.all, self.index))
