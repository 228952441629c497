"""Work in the background is done once and heard of once, whatever becomes of its first task."""

from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEventLoop, QTimer

from hs_reserve_selection.hs_algorithm.panel.state import job

HANG = 60_000  # ms


@pytest.mark.parametrize("comes_late", [False, True])
def test_a_task_that_never_begins_is_replaced(qgis_app, monkeypatch, comes_late):
    tasks, runs, heard, loop = [], [], [], QEventLoop()

    def add_all_but_the_first(task):
        tasks.append(task)
        if len(tasks) > 1:
            QgsApplication.taskManager().addTask(task)

    def hear(outcome):
        heard.append(outcome)
        loop.quit()

    manager = SimpleNamespace(addTask=add_all_but_the_first)
    monkeypatch.setattr(job, "QgsApplication", SimpleNamespace(taskManager=lambda: manager))
    job.Job("Counting", lambda feedback: runs.append(feedback.isCanceled()) or 7, hear, hear)
    QTimer.singleShot(HANG, loop.quit)
    loop.exec()
    if comes_late:
        tasks[0].run()
    tasks[0].finished(False)

    assert (runs, heard) == ([False], [7])
