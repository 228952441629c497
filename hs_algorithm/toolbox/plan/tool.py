"""The run that every planning tool makes: read the question's data, search, write, and say what was found."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback

from ...layers.feedback import check_cancel, progress
from ...layers.write.output import Outputs
from ...report.wording import Wording
from ...solver.problem.problem import Problem
from ..options.group import GroupedAlgorithm, Options
from ..options.inputs import Inputs, read_inputs
from .columns import Column, fields_of, rows_of
from .reports import report_run
from .writer import WRITING_STARTS, Writer

READING_ENDS = 20  # percent of the progress bar

Found = TypeVar("Found")


class PlanningTool(GroupedAlgorithm):
    """A subclass gives `OPTIONS`, `UP_FRONT`, `add_outputs` and `plan`."""

    def answer(self, options: Options, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        inputs = self.read(options, QgsProcessingMultiStepFeedback(100 // READING_ENDS, feedback))
        return self.plan(PlanningRun(options, inputs, feedback, outputs))

    def read(self, options: Options, feedback: QgsProcessingFeedback) -> Inputs:
        return read_inputs(options, feedback)

    def plan(self, run: PlanningRun) -> dict[str, Any]:
        """Search, write and log. Returns the number outputs."""
        raise NotImplementedError


@dataclass(frozen=True)
class PlanningRun:
    options: Options
    inputs: Inputs
    feedback: QgsProcessingFeedback
    outputs: Outputs

    @property
    def problem(self) -> Problem:
        return self.inputs.problem

    @property
    def wording(self) -> Wording:
        return self.inputs.wording

    @cached_property
    def layers(self) -> Writer:
        """For parcels that are features."""
        return Writer(self.inputs, self.outputs, self.feedback)

    def stop(self, start: float = 0, end: float = 1) -> Callable[[float], bool]:
        """For the solver. It moves the bar over this part of the search."""
        span = WRITING_STARTS - READING_ENDS
        return progress(self.feedback, READING_ENDS + start * span, READING_ENDS + end * span)

    def search(self, analysis: Callable[..., Found], *arguments: Any, **keywords: Any) -> Found:
        """Calls it with the question's seed, time limit and so on, unless `keywords` overrule them."""
        found = analysis(*arguments, **{**self.options.search_keywords(), "stop": self.stop(), **keywords})
        check_cancel(self.feedback)
        return found

    def write_table(self, key: str, columns: list[Column], name: str = "") -> None:
        self.outputs.write_table(key, fields_of(columns), rows_of(columns), name=name)

    def write_report(self, page: Callable[..., str], *arguments: Any) -> None:
        """page: takes the report's `Run`, and then the arguments."""
        if self.outputs.wanted("OUTPUT_REPORT"):
            record = report_run(self.options, self.inputs, self.layers if self.inputs.parcels else None)
            self.outputs.write_file("OUTPUT_REPORT", page(record, *arguments))

    def warn(self, cautions: Iterable[str]) -> None:
        for caution in cautions:
            self.feedback.pushWarning(caution)

    def say(self, *sentences: str) -> None:
        for sentence in filter(None, sentences):
            self.feedback.pushInfo(sentence)
