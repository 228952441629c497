"""Choosing, copying, naming and comparing scenarios, and making one of a tool's plan."""

from __future__ import annotations

import html
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QInputDialog, QMessageBox, QToolButton, QWidget

from ...errors import InputError
from ...messages import tr
from ...toolbox.results import QUESTION
from ..state.opening import scenario_of
from ..state.scenario import Scenario
from ..state.session import Session
from .basics import action, add_menu, as_html, button, row, yielding


class ScenarioBar(QWidget):
    compared_changed = pyqtSignal()

    def __init__(self, session: Session, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._session, self._compared = session, ""
        self._names = QComboBox()
        self._names.setObjectName("hsreserve_scenarios")
        self._names.setToolTip(tr("Scenarios are saved with the project"))
        self._names.activated.connect(self._open)
        copy = action(
            self, "copy", tr("New scenario, starting from this one"), self._copy, "symbologyAdd.svg"
        )
        rename = action(self, "rename", tr("Rename this scenario"), self._rename, "symbologyEdit.svg")
        self._delete = action(self, "delete", tr("Delete this scenario"), self._remove, "symbologyRemove.svg")
        plans = button(
            action(self, "plans", tr("Open a plan that a tool wrote"), lambda: None, "mActionFileOpen.svg")
        )
        self._plans = add_menu(plans, self._list_plans)
        self._compare = QToolButton()
        self._compare.setObjectName("hsreserve_compare")
        self._compare.setText(tr("Compare"))
        tip = tr("Compare this plan with that of another scenario on the same parcels. Press + to make one.")
        self._compare.setToolTip(as_html(tip))
        self._compare.setCheckable(True)
        self._menu = add_menu(self._compare, self._list_others)
        row(
            yielding(self._names),
            plans,
            *map(button, (copy, rename, self._delete)),
            self._compare,
            parent=self,
        )

    @property
    def compared(self) -> Scenario | None:
        return next((each for each in self._others() if each.name == self._compared), None)

    def refresh(self) -> None:
        scenarios = self._session.scenarios
        names = [scenario.name for scenario in scenarios.all]
        if names != list(map(self._names.itemText, range(self._names.count()))):
            self._names.clear()
            self._names.addItems(names)
        self._names.setCurrentIndex(scenarios.index)
        self._delete.setEnabled(len(names) > 1)
        self._compare.setEnabled(bool(self._others()))
        self._compared = self._compared if self.compared else ""
        self._compare.setChecked(bool(self._compared))

    def _others(self) -> list[Scenario]:
        """Those with a plan on the same parcels."""
        current = self._session.scenario
        return [
            each
            for each in self._session.scenarios.all
            if each is not current
            and each.parcels is not None
            and each.question.get("INPUT") == current.question.get("INPUT")
        ]

    def _list_others(self) -> None:
        for name in (each.name for each in self._others()):
            entry = self._menu.addAction(tr("With {scenario}", scenario=name.replace("&", "&&")))
            entry.setCheckable(True)
            entry.setChecked(name == self._compared)
            entry.triggered.connect(lambda _, name=name: self._compare_with(name))
        if self._compared:
            self._menu.addSeparator()
            self._menu.addAction(tr("Stop comparing")).triggered.connect(lambda: self._compare_with(""))

    def _list_plans(self) -> None:
        for layer in sorted(self._session.project.mapLayers().values(), key=lambda each: each.name()):
            if layer.customProperty(QUESTION):
                entry = self._plans.addAction(layer.name().replace("&", "&&"))
                entry.triggered.connect(lambda _, layer=layer: self._open_plan(layer))
        self._plans.addAction(tr("From a file…")).triggered.connect(lambda: self._open_file())

    def _open_file(self) -> None:
        start = self._session.project.homePath()
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a plan"), start, "GeoPackage (*.gpkg)")
        if path:
            self._open_plan(QgsVectorLayer(path, Path(path).stem, "ogr"))

    def _open_plan(self, layer: QgsVectorLayer) -> None:
        """Its layer is unticked, or it would pass for the panel's own plan after the next click."""
        session = self._session
        try:
            session.scenarios.add(scenario_of(layer, session.project))
        except InputError as error:
            self._iface.messageBar().pushWarning(tr("The plan was not opened"), html.escape(str(error)))
            return
        if (node := session.project.layerTreeRoot().findLayer(layer.id())) is not None:
            node.setItemVisibilityChecked(False)
        session.open_scenario()

    def _compare_with(self, name: str) -> None:
        self._compared = name
        self.compared_changed.emit()

    def _open(self, index: int) -> None:
        if index != self._session.scenarios.index:
            self._session.scenarios.open(index)
            self._session.open_scenario()

    def _copy(self) -> None:
        scenarios = self._session.scenarios
        suggestion = tr("Scenario {number}", number=len(scenarios.all) + 1)
        if name := self._ask_name(tr("New scenario"), suggestion):
            scenarios.add(replace(scenarios.current, name=name))
            self._session.changed.emit()

    def _rename(self) -> None:
        if name := self._ask_name(tr("Rename scenario"), self._session.scenario.name):
            self._session.scenarios.rename(name)
            self._session.changed.emit()

    def _remove(self) -> None:
        question = tr("Delete the scenario '{name}'? This can't be undone.", name=self._session.scenario.name)
        if (
            QMessageBox.question(self, tr("Delete scenario"), as_html(question))
            == QMessageBox.StandardButton.Yes
        ):
            self._session.scenarios.delete()
            self._session.open_scenario()

    def _ask_name(self, title: str, suggestion: str) -> str:
        name, is_given = QInputDialog.getText(self, title, tr("Name"), text=suggestion)
        return " ".join(name.split()) if is_given else ""
