"""The question: what is always in view, and what folds out. Each parameter of the tools gets an editor."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsScrollArea
from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QSlider, QVBoxLayout, QWidget

from ...messages import tr
from ...question import Question
from ...solver.problem.goals import TARGET_UNITS
from ...toolbox.options.group import OBJECTIVES
from ..state import tools
from ..state.edits import is_usable, with_compactness, with_value
from ..state.scenario import MOST_COMPACTNESS, Scenario
from ..state.session import Session
from ..state.typed_tables import COLUMNS, is_typed, to_lines
from .arrangement import aim_names, arranged, basics, blanks
from .basics import action, as_html, button, plain_label, row, yielding
from .editors import Editor, editor_for
from .table_editor import TableEditor
from .target_rules import RuleChooser

LAYING_OUT = 50  # ms that a fold is given to open


class Settings(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._aims = [
            aim for aim in OBJECTIVES if any(tools.has_aim(each, aim) for each in tools.planning_tools())
        ]
        self._editors: dict[str, Editor] = {}
        self._tables: dict[str, TableEditor] = {}  # under the layer boxes of small tables
        self._zoning = action(self, "zoning", "", self._toggle_zones)
        self._rules = RuleChooser(self._set_rule)
        self._labels: dict[str, QWidget] = {}
        self._shown: dict[str, Any] = {}
        self._is_showing = False
        self.basics, self.folds = QWidget(), QgsScrollArea()
        self._sought: QWidget = self.folds  # what to scroll to
        self._scrolling = QTimer(self)
        self._scrolling.setSingleShot(True)
        self._scrolling.timeout.connect(lambda: self.folds.ensureWidgetVisible(self._sought))
        self._add_basics()
        self._add_folds()

    def refresh(self) -> None:
        scenario = self._session.scenario
        self._is_showing = True
        question, tool = scenario.question, tools.tool_for(scenario.question)
        for key, editor in self._editors.items():
            value, layer = question.get(key), self._session.layer(tools.parent_of(key))
            shown = value, None if layer is None else (layer.id(), layer.fields().names())
            if (
                tools.is_layer(key) or self._shown.get(key) != shown
            ):  # a layer box moves as layers come and go
                self._shown[key] = shown
                editor.show(value, layer)
            is_wanted = key == "ZONES" or bool(tool.parameterDefinition(key) and _is_wanted(key, question))
            for part in editor.widget, self._labels[key]:
                part.setVisible(is_wanted)
            if key in self._tables:
                self._tables[key].show_table(
                    value if is_typed(question, key) else self._session.layer(key), is_wanted
                )
        self._zoning.setText(
            tr("Plan without zones") if "ZONES" in question else tr("Start with three zones")
        )
        self._rules.show_rule(question.get("TARGET_RULE", ""))
        self._aim.setCurrentIndex(self._aims.index(question.aim))
        if not self._compactness.isSliderDown():
            self._compactness.setValue(scenario.compactness)
        self._is_showing = False

    def named_in(self, message: str) -> str:
        """The first folded setting that a message names by its key."""
        keys = (word for word in re.findall(r"\w+", message) if word in self._editors)
        return next((key for key in keys if self.folds.isAncestorOf(self._editors[key].widget)), "")

    def unfold(self, key: str) -> None:
        """A fold opens only while its tab is in front."""
        self._sought = self._editors[key].widget
        for box in self.folds.findChildren(QgsCollapsibleGroupBoxBasic):
            box.setCollapsed(not box.isAncestorOf(self._sought))
        self._scrolling.start(LAYING_OUT)

    def _add_basics(self) -> None:
        form = _form(self.basics)
        form.setContentsMargins(0, 0, 0, 0)
        self._aim = QComboBox()
        self._aim.setObjectName("hsreserve_aim")
        self._aim.addItems([aim_names()[aim] for aim in self._aims])
        self._aim.activated.connect(self._set_aim)
        for key, label in basics().items():
            if key == "MAX_PARCELS":
                form.addRow(tr("Aim"), yielding(self._aim))
            self._add(form, key, label)

    def _add_folds(self) -> None:
        page = QWidget()
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(2, 4, 2, 2)
        for fold in arranged():
            form = self._fold(fold.name, fold.title)
            if fold.name == "shape":
                self._add_slider(form)
            if fold.name == "zones":
                form.addRow(button(self._zoning, is_flat=False))
            for key in fold.keys:
                self._add(form, key, tools.definition(key).description())
        self._column.addStretch()
        self.folds.setWidget(page)
        self.folds.setWidgetResizable(True)
        self.folds.setFrameShape(QgsScrollArea.Shape.NoFrame)

    def _add_slider(self, form: QFormLayout) -> None:
        slider = self._compactness = QSlider(Qt.Orientation.Horizontal)
        slider.setObjectName("hsreserve_compactness")
        slider.setRange(0, MOST_COMPACTNESS)
        slider.setPageStep(MOST_COMPACTNESS // 5)
        slider.setTracking(False)
        slider.setToolTip(as_html(tr("Toward Compact, the plan gives up more for a shorter boundary.")))
        slider.valueChanged.connect(
            lambda value: self._change(with_compactness(self._session.scenario, value))
        )
        form.addRow(
            row(plain_label(tr("Any shape"), wrap=False), slider, plain_label(tr("Compact"), wrap=False))
        )

    def _fold(self, name: str, title: str) -> QFormLayout:
        box = QgsCollapsibleGroupBoxBasic(title)
        box.setObjectName(f"hsreserve_{name}")
        box.setCollapsed(True)
        self._column.addWidget(box)
        page = QWidget()  # the box shows all its own children as it opens, wanted or not
        row(page, parent=box)
        return _form(page)

    def _add(self, form: QFormLayout, key: str, label: str) -> None:
        definition = tools.definition(key)
        editor = self._editors[key] = editor_for(
            definition,
            partial(self._set, key),
            tr("The table below") if key in COLUMNS else blanks().get(key, ""),
        )
        editor.widget.setObjectName(f"hsreserve_{key}")
        editor.widget.setToolTip(definition.toolTip())  # with the key, which the messages name
        words = self._labels[key] = plain_label(label, wrap=key not in basics())
        if key in basics():
            form.addRow(words, yielding(editor.widget))
        elif isinstance(editor.widget, QCheckBox):  # its own text would not wrap
            beside = row(editor.widget, words)
            beside.setStretch(1, 1)
            form.addRow(beside)
        else:  # the tools' labels are long
            form.addRow(words)
            if key == "TARGET_RULE":
                form.addRow(self._rules)
            form.addRow(yielding(editor.widget))
        if key in COLUMNS:
            table = self._tables[key] = TableEditor(COLUMNS[key], partial(self._set, key))
            table.setObjectName(f"hsreserve_{key}_table")
            form.addRow(yielding(table))

    def _set(self, key: str, value: Any) -> None:
        if self._is_showing:
            return
        session, old = self._session, self._session.scenario.question.get(key)
        if value is None and is_typed(session.scenario.question, key):  # "The table below" was chosen again
            return
        session.change(with_value(session.scenario, key, value, session.project))
        layer = session.layer(key)
        if layer is not None and isinstance(old, str) and not is_usable(session.project, old):
            session.scenarios.relink(key, old, layer)

    def _set_rule(self, expression: str | None) -> None:
        scenario = self._session.scenario.with_values(TARGET_RULE=expression)
        percent = {"TARGET_UNIT": TARGET_UNITS.index("percent"), "TARGET": None}
        self._change(scenario.with_values(**percent) if expression else scenario)

    def _toggle_zones(self) -> None:
        scenario = self._session.scenario
        rows = [
            COLUMNS["ZONES"][:3],
            (tr("open"), "0", "0"),
            (tr("limited use"), "0.4", "0.5"),
            (tr("protected"), "1", "1"),
        ]
        self._change(scenario.with_values(ZONES=None if "ZONES" in scenario.question else to_lines(rows)))

    def _set_aim(self, index: int) -> None:
        scenario = self._session.scenario
        self._change(replace(scenario, question=replace(scenario.question, aim=self._aims[index])))

    def _change(self, scenario: Scenario) -> None:
        if not self._is_showing:
            self._session.change(scenario)


def _is_wanted(key: str, question: Question) -> bool:
    """A setting that has nothing to speak of yet is left out."""
    if key in tools.idle_keys(question):
        return False
    if key in question:
        return True
    if key == "BUDGET":
        return "COST_FIELD" in question or "ZONES" in question
    if key in ("SPECIES_FIELDS", "SPECIES_PATTERN"):
        return "OCCURRENCES" not in question
    return tools.definition(key).type() != "field" or tools.parent_of(key) in question


def _form(parent: QWidget) -> QFormLayout:
    form = QFormLayout(parent)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    form.setVerticalSpacing(3)
    return form
