"""The buttons at the foot of the dock."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...errors import InputError
from ...messages import tr
from ..map.marking import Marked
from ..state import tools
from ..state.job import Job
from ..state.session import Session
from ..state.typed_tables import with_files
from ..widgets.basics import action, add_menu, as_html, button, row
from .parameters import following_up, repeating, stated
from .print_layout import add_layout
from .writing import REPORT, write_plan

UNTIL_CLOSED = 0  # as a message's duration, so that its link stays within reach


class Handover(QWidget):
    def __init__(self, session: Session, iface: Any, marked: Callable[[], Marked]) -> None:
        super().__init__()
        self._session, self._iface = session, iface
        self._marked = marked
        self._job: Job | None = None
        self._folder = ""
        self._write = action(self, "write", tr("Export"), self._choose_folder, "mActionFileSave.svg")
        self._write.setToolTip(
            as_html(tr("Write the layers and the report of the plan on screen to a new folder."))
        )
        self._print = action(self, "print", tr("Layout"), self._lay_out, "mActionNewLayout.svg")
        self._print.setToolTip(as_html(tr("Make a print layout of the map on screen, with its figures.")))
        self._open = action(self, "tools", tr("Tools"), lambda: None, "processingAlgorithm.svg")
        self._open.setToolTip(as_html(tr("Open a Processing tool with this question filled in.")))
        chooser = button(self._open, is_flat=False)
        self._menu = add_menu(chooser, self._list_tools)
        row(button(self._write, is_flat=False), button(self._print, is_flat=False), chooser, parent=self)

    @property
    def is_writing(self) -> bool:
        return self._job is not None and self._job.is_active

    def refresh(self) -> None:
        self._write.setEnabled(self._session.is_current and not self.is_writing)
        self._print.setEnabled(self._session.is_current)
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

    def _lay_out(self) -> None:
        session, screen = self._session, self._iface.mapCanvas().mapSettings()
        if session.plan is not None:
            try:
                layout = add_layout(
                    session.project, session.scenario.name, session.plan, self._marked(), screen
                )
                self._iface.openLayoutDesigner(layout)
            except InputError as error:
                self._failed(str(error))

    def _list_tools(self) -> None:
        own = tools.tool_for(self._session.scenario.question)
        self._menu.addAction(
            action(self._menu, "repeat", tr("Repeat this plan"), partial(self._open_tool, own))
        )
        self._menu.addSeparator()
        for tool in tools.follow_up_tools():
            self._menu.addAction(
                action(self._menu, tool.name(), tool.displayName(), partial(self._open_tool, tool))
            )

    def _open_tool(self, tool: Any) -> None:
        import processing  # it may load after this plugin

        session = self._session
        if session.is_current and session.plan and session.reading:
            question = with_files(stated(session.scenario, session.reading, session.plan))
            is_own = tool.id() == tools.tool_for(question).id()
            question = (repeating if is_own else following_up)(question, session.plan)
            dialog = processing.createAlgorithmDialog(tool.id(), tool.parameters_for(question))
            sip.transferto(dialog, dialog.parent())  # or Python's garbage collector would close it
            dialog.show()
