"""Talking to the user during a run: the progress bar and Cancel."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from qgis.core import QgsFeedback, QgsProcessingFeedback, QgsProcessingMultiStepFeedback

Item = TypeVar("Item")


class Cancelled(Exception):
    """The user pressed Cancel. The algorithm's base class catches it and drops what was written."""


class Recorder(QgsProcessingMultiStepFeedback):
    """Passes everything on, but each warning only once, and keeps those for a report."""

    def __init__(self, feedback: QgsProcessingFeedback, steps: int = 1) -> None:
        super().__init__(steps, feedback)
        self._feedback = feedback  # QGIS does not keep it alive
        self.warnings: list[str] = []
        if feedback.isCanceled():
            self.cancel()

    def pushWarning(self, warning: str | None) -> None:
        if warning and warning not in self.warnings:
            self.warnings.append(warning)
            self._feedback.pushWarning(warning)


def check_cancel(feedback: QgsFeedback) -> None:
    if feedback.isCanceled():
        raise Cancelled


def cancellable(items: Iterable[Item], feedback: QgsFeedback) -> Iterator[Item]:
    for item in items:
        check_cancel(feedback)
        yield item


def polling(feedback: QgsFeedback, span: tuple[float, float] | None = None) -> Callable[[float], None]:
    """To be told the share done. It looks for Cancel, and moves the bar over a span in percent, if any."""

    def poll(share: float) -> None:
        check_cancel(feedback)
        if span:
            feedback.setProgress(span[0] + share * (span[1] - span[0]))

    return poll


def progress(feedback: QgsFeedback, start: float = 0, end: float = 100) -> Callable[[float], bool]:
    """A `stop(fraction_done)` that moves the bar from `start` to `end` percent, and is True after Cancel."""

    def stop(fraction_done: float) -> bool:
        feedback.setProgress(start + (end - start) * fraction_done)
        return feedback.isCanceled()

    return stop
