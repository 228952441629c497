"""The question: what is always in view, and what folds out. Ranges and help come from the tools."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsScrollArea
from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QSlider, QVBoxLayout, QWidget

from ...messages import tr
from ..state.edits import is_usable, with_value
from ..state.reading import tool
from ..state.scenario import FIELD_KEYS, LAYER_KEYS, MOST_COMPACTNESS, TABLE_KEYS, TOOLS
from ..state.session import Session
from .basics import as_html, plain_label, row, yielding
from .editors import Editor, editor_for

OWNERS = {**dict.fromkeys(FIELD_KEYS, "INPUT"), **dict.fromkeys(TABLE_KEYS, "OCCURRENCES")}  # of the fields
LAYING_OUT = 50  # ms that a fold is given to open


class Settings(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._tool = session, tool(TOOLS[0])
        self._editors: dict[str, Editor] = {}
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
        for key, editor in self._editors.items():
            value, layer = scenario.parameters.get(key), self._session.layer(OWNERS.get(key, ""))
            shown = value, None if layer is None else (layer.id(), layer.fields().names())
            if key in LAYER_KEYS or self._shown.get(key) != shown:  # a layer box moves as layers come and go
                self._shown[key] = shown
                editor.show(value, layer)
        self._aim.setCurrentIndex(TOOLS.index(scenario.tool))
        if not self._compactness.isSliderDown():
            self._compactness.setValue(scenario.compactness)
        has_limits = scenario.tool != "minimumset"
        has_money = bool({"COST_FIELD", "BUDGET"} & scenario.parameters.keys())
        has_table = "OCCURRENCES" in scenario.parameters
        wanted = {
            "MAX_PARCELS": has_limits,
            "BUDGET": has_limits and has_money,
            **dict.fromkeys(("SPECIES_FIELDS", "SPECIES_PATTERN"), not has_table),
            **dict.fromkeys(TABLE_KEYS, has_table),
        }
        for key, is_wanted in wanted.items():
            widget = self._editors[key].widget
            for part in widget, widget.parentWidget().layout().labelForField(widget):
                part.setVisible(is_wanted)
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
        self._add(form, "INPUT", tr("Parcels"), tr("Choose a polygon layer"))
        self._add(form, "OCCURRENCES", tr("Species"), tr("Fields of the parcel layer"))
        self._aim = QComboBox()
        self._aim.setObjectName("hsreserve_aim")
        self._aim.addItems(
            [tr("Most species"), tr("All species at least cost"), tr("Closest to the targets")]
        )
        self._aim.activated.connect(lambda index: self._replace(tool=TOOLS[index]))
        form.addRow(tr("Aim"), yielding(self._aim))
        self._add(form, "MAX_PARCELS", tr("Parcels, at most"), tr("No limit"))
        self._add(form, "BUDGET", tr("Budget"), tr("No limit"))

    def _add_folds(self) -> None:
        page = QWidget()
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(2, 4, 2, 2)

        form = self._fold("costs", tr("Costs"))
        self._add(form, "COST_FIELD", tr("Cost field"))

        form = self._fold("targets", tr("Targets"))
        self._add(form, "TARGET_UNIT", tr("Counted as"))  # first, or a 30 would be solved as 30 parcels
        self._add(form, "TARGET", tr("Target"), tr("Any amount"))
        self._add(form, "SPECIES_SETTINGS", tr("By species"), tr("No table"))
        self._add(form, "LOWER_TARGETS", tr("Lower those out of reach"))

        form = self._fold("locks", tr("Locks from fields"))
        self._add(form, "LOCKED_IN", tr("Locked in"), tr("Field or expression"))
        self._add(form, "LOCKED_OUT", tr("Locked out"), tr("Field or expression"))
        self._add(form, "LOCKED_IN_COUNTS", tr("Locked in counts toward limits"))

        form = self._fold("shape", tr("Compactness and patches"))
        self._add_slider(form)
        self._add(form, "MAX_PATCHES", tr("Patches, at most"), tr("No limit"))
        self._add(form, "MAX_NEW_PATCHES", tr("New ones, at most"), tr("No limit"))
        self._add(form, "MIN_PATCH_KM2", tr("Least area (km²)"), tr("Any"))

        form = self._fold("fields", tr("Parcel ids and species fields"))
        self._add(form, "ID_FIELD", tr("Parcel id"))
        self._add(form, "SPECIES_FIELDS", tr("Species fields"), tr("Detected"))
        self._add(form, "SPECIES_PATTERN", tr("By pattern"), tr("Such as sp_*"))
        for key, label in zip(
            TABLE_KEYS, (tr("Table's parcel"), tr("Table's species"), tr("Table's amount"))
        ):
            self._add(form, key, label)

        form = self._fold("search", tr("Alternatives and time"))
        self._add(form, "ALTERNATIVES", tr("Alternatives"))
        self._add(form, "TOLERANCE", tr("Tolerance (0 to 1)"))
        self._add(form, "TIME_LIMIT", tr("Seconds, at most"))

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
        slider.valueChanged.connect(lambda value: self._replace(compactness=value))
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

    def _add(self, form: QFormLayout, key: str, label: str, unset: str = "") -> None:
        definition = self._tool.parameterDefinition(key)
        editor = self._editors[key] = editor_for(definition, partial(self._set, key), unset)
        editor.widget.setObjectName(f"hsreserve_{key}")
        editor.widget.setToolTip(definition.toolTip())  # with the key, which the messages name
        if isinstance(editor.widget, QCheckBox):
            editor.widget.setText(label)
            form.addRow(yielding(editor.widget))
        else:
            form.addRow(label, yielding(editor.widget))

    def _set(self, key: str, value: Any) -> None:
        if self._is_showing:
            return
        session, old = self._session, self._session.scenario.parameters.get(key)
        session.change(with_value(session.scenario, key, value, session.project))
        if key in LAYER_KEYS and value and old and not is_usable(session.project, old):
            session.scenarios.relink(key, old)

    def _replace(self, **changes: Any) -> None:
        if not self._is_showing:
            self._session.change(replace(self._session.scenario, **changes))


def _form(parent: QWidget) -> QFormLayout:
    form = QFormLayout(parent)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    form.setVerticalSpacing(3)
    return form
