"""The data of a question, as the tools' own option groups read it, and the problem that clicks make of it."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback

from ...question import Question
from ...solver.analysis.revision.follow import weight_for
from ...solver.problem.occurrences import Label
from ...toolbox.options.group import Options
from ...toolbox.options.inputs import Inputs, joined_keywords, read_study, state_problem
from ...toolbox.options.study import Study
from ...toolbox.parcels import Parcels
from .identity import Register
from .scenario import FREE, IN, MOST_COMPACTNESS, OUT, Scenario
from .typed_tables import with_files


def asked(scenario: Scenario) -> Question:
    """As its tool reads it. The slider needs the boundaries, which a weight of 0 has measured."""
    question = with_files(scenario.question)
    return question.with_values(BOUNDARY_WEIGHT=0) if scenario.compactness else question


class Reading:
    def __init__(
        self, question: Question, options: Options, earlier: Reading | None, feedback: QgsProcessingFeedback
    ) -> None:
        """earlier: of the same layers, unchanged. Then only what differs is read."""
        self.question, self.options = question, options
        log = _Log(feedback)
        self._study: Study = read_study(options, log, earlier._study if earlier else None)
        self.parcels = cast(Parcels, self._study.parcels)
        is_continued = earlier is not None and earlier.parcels is self.parcels
        self.register: Register = earlier.register if is_continued else Register(self.parcels, feedback)
        # Such as which fields were taken as species.
        self.log: list[str] = list(dict.fromkeys([*(earlier.log if is_continued else ()), *log.lines]))
        keywords = joined_keywords(self._study.keywords.values())
        self._locks = {IN: set(keywords.get("locked_in", ())), OUT: set(keywords.get("locked_out", ()))}

    def lock_of(self, parcel: Label) -> str:
        """By the question alone. Empty if that locks it both in and out."""
        locks = [lock for lock, parcels in self._locks.items() if parcel in parcels] or [FREE]
        return locks[0] if len(locks) == 1 else ""

    def clicks(self, scenario: Scenario) -> dict[Label, str]:
        found = self.register.find(scenario.remembered)
        return {found[each]: lock for each, lock in scenario.clicks.items() if each in found}

    def locks(self, scenario: Scenario) -> dict[str, list[Label]]:
        """The parcels that are locked in, and out, by the question and the clicks together."""
        clicks = self.clicks(scenario)
        return {
            lock: [*(parcels - clicks.keys()), *(parcel for parcel in clicks if clicks[parcel] == lock)]
            for lock, parcels in self._locks.items()
        }

    def ask(self, scenario: Scenario) -> Inputs:
        """Raises InputError if it is impossible."""
        locks = self.locks(scenario)
        inputs = state_problem(self._study, locked_in=locks[IN], locked_out=locks[OUT])
        if not scenario.compactness:
            return inputs
        weight = weight_for(inputs.problem, scenario.compactness / MOST_COMPACTNESS)
        return replace(inputs, problem=inputs.problem.replace(boundary_weight=weight))


class _Log(QgsProcessingMultiStepFeedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self.lines: list[str] = []

    def pushInfo(self, text: str | None) -> None:
        self.lines.append(str(text))
