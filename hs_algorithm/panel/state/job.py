"""Work in the background, which can be dropped at any moment and is then never heard of again."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QTimer

from ...errors import InputError
from ...layers import compat
from ...layers.feedback import Cancelled
from ...messages import tr

PATIENCE = 1.0  # seconds, before a wait suspects that the work is itself waiting for the main thread
QUEUEING = 200  # ms, before a task that has not begun is suspected of being lost


class Job:
    """`work` runs in a QgsTask. Then one of the two callbacks is called, on the main thread.

    layer_ids: the layers that it reads, which must not be deleted before it is halted.
    """

    def __init__(
        self,
        title: str,
        work: Callable[[QgsProcessingFeedback], Any],
        on_done: Callable[[Any], None],
        on_fault: Callable[[str], None],
        layer_ids: Iterable[str] = (),
    ) -> None:
        self.layer_ids = frozenset(layer_ids)
        self.feedback = QgsProcessingFeedback(False)  # its log would flood that of QGIS
        self.is_active = True
        self._work, self._on_done, self._on_fault = work, on_done, on_fault
        self._working = threading.Lock()
        self._outcome: Any = Cancelled()
        self._submit(title)

    def _submit(self, title: str) -> None:
        """QGIS 3.22 now and then leaves a task queued for ever, with every thread idle. So it is replaced."""

        def check() -> None:
            if self.is_active and self._task.withdraw():
                self._submit(title)

        self._task = _Task(title, self)
        QgsApplication.taskManager().addTask(self._task)
        QTimer.singleShot(QUEUEING, check)

    def drop(self) -> None:
        self.is_active = False
        if self._task in _Task.unfinished:
            self._task.cancel()

    def halt(self) -> None:
        """Stop the work, and return only when it has let go of the layers."""
        self.feedback.cancel()
        while not self._working.acquire(timeout=PATIENCE):  # as an expression on another layer does
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        self._working.release()

    @property
    def is_working(self) -> bool:
        return self._working.locked()

    def run(self) -> None:
        with self._working:
            try:
                if not self.feedback.isCanceled():
                    self._outcome = self._work(self.feedback)
            except Exception as error:  # dealt with on the main thread
                self._outcome = error

    def finish(self) -> None:
        outcome, self._outcome = self._outcome, None
        if not self.is_active:
            return
        self.is_active = False
        if isinstance(outcome, Cancelled):
            self._on_fault(tr("Stopped before it was done."))
        elif isinstance(outcome, InputError):
            self._on_fault(str(outcome))
        elif isinstance(outcome, Exception):
            self._on_fault(tr("The plugin failed: {error}", error=outcome))
            raise outcome
        else:
            self._on_done(outcome)


class _Task(QgsTask):
    unfinished: ClassVar[set[_Task]] = set()  # the task manager does not keep their Python halves alive

    def __init__(self, title: str, job: Job) -> None:
        flags: Any = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        if compat.VERSION >= 32600:  # the panel shows its own progress, and a click needs no notification
            flags |= QgsTask.Flag.Hidden | QgsTask.Flag.Silent
        super().__init__(title, flags)
        self._job: Job | None = job
        self._claim = threading.Lock()  # taken once: to run the job, or to withdraw it
        self.unfinished.add(self)

    def run(self) -> bool:
        if self._claim.acquire(blocking=False):
            self._job.run()
        return True

    def withdraw(self) -> bool:
        """End without a word to the job, unless that has begun."""
        if not self._claim.acquire(blocking=False):
            return False
        self._job = None
        self.cancel()
        return True

    def cancel(self) -> None:
        if self._job is not None:
            self._job.feedback.cancel()
        super().cancel()

    def finished(self, result: bool) -> None:
        self.unfinished.discard(self)
        if self._job is not None:
            self._job.finish()
