"""The two buttons at the foot of the dock."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...errors import InputError
from ...messages import tr
from ..state.job import Job
from ..state.reading import tool
from ..state.session import Session
from ..widgets.basics import action, as_html, button, row
from .parameters import tool_parameters
from .writing import REPORT, write_plan

UNTIL_CLOSED = 0  # as a message's duration, so that its link stays within reach


class Handover(QWidget):
    def __init__(self, session: Session, iface: Any) -> None:
        super().__init__()
        self._session, self._iface = session, iface
        self._job: Job | None = None
        self._folder = ""
        self._write = action(
            self, "write", tr("Layers and report"), self._choose_folder, "mActionFileSave.svg"
        )
        self._write.setToolTip(as_html(tr("Write the plan on screen to a new folder, and load its layers.")))
        self._open = action(self, "open_tool", tr("Open as tool"), self._open_tool, "processingAlgorithm.svg")
        tip = tr("Open the Processing tool that repeats this plan, for a model or a script.")
        self._open.setToolTip(as_html(tip))
        row(button(self._write, is_flat=False), button(self._open, is_flat=False), parent=self)

    @property
    def is_writing(self) -> bool:
        return self._job is not None and self._job.is_active

    def refresh(self) -> None:
        self._write.setEnabled(self._session.is_current and not self.is_writing)
        self._open.setEnabled(self._session.is_current)

    def _choose_folder(self) -> None:
        start = self._folder or self._session.project.homePath()
        chosen = QFileDialog.getExistingDirectory(self, tr("Where to put the plan's folder"), start)
        if not chosen:
            return
        self._folder = chosen
        try:
            plan = self._session.plan
            if plan is None or not self._session.is_current:
                raise InputError(tr("The data changed meanwhile."))
            self._job = write_plan(self._session, plan, Path(chosen), self._written, self._failed)
        except InputError as error:
            self._failed(str(error))
        self.refresh()

    def _written(self, folder: Path) -> None:
        link = QUrl.fromLocalFile(str(folder / REPORT)).toString(QUrl.ComponentFormattingOption.FullyEncoded)
        text = tr(
            '<a href="{link}">Open the report</a>. The new layers are unticked. It is all in {folder}',
            link=html.escape(link),
            folder=html.escape(str(folder)),
        )
        self._iface.messageBar().pushMessage(
            tr("Plan written"), text, Qgis.MessageLevel.Success, UNTIL_CLOSED
        )
        self.refresh()

    def _failed(self, message: str) -> None:
        self._iface.messageBar().pushWarning(tr("The plan was not written"), html.escape(message))
        self.refresh()

    def _open_tool(self) -> None:
        import processing  # it may load after this plugin

        scenario, plan = self._session.scenario, self._session.plan
        if plan is not None:
            algorithm = tool(scenario.tool)
            processing.createAlgorithmDialog(
                algorithm.id(), tool_parameters(scenario, plan, algorithm)
            ).show()
