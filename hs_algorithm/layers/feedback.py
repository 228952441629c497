"""Talking to the user during a run: the progress bar and Cancel."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from qgis.core import QgsFeedback

Item = TypeVar("Item")


class Cancelled(Exception):
    """The user pressed Cancel. The algorithm's base class catches it and drops what was written."""


def check_cancel(feedback: QgsFeedback) -> None:
    if feedback.isCanceled():
        raise Cancelled


def cancellable(items: Iterable[Item], feedback: QgsFeedback) -> Iterator[Item]:
    for item in items:
        check_cancel(feedback)
        yield item


def progress(feedback: QgsFeedback, start: float = 0, end: float = 100) -> Callable[[float], bool]:
    """A `stop(fraction_done)` that moves the bar from `start` to `end` percent, and is True after Cancel."""

    def stop(fraction_done: float) -> bool:
        feedback.setProgress(start + (end - start) * fraction_done)
        return feedback.isCanceled()

    return stop
