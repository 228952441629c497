"""Chooses a published rule for targets, and edits its thresholds."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...messages import tr
from ...report.target_rules import Rule, Threshold, rule_of, rules
from .basics import SpinBox, plain_label, yielding


class RuleChooser(QWidget):
    def __init__(self, report: Callable[[str | None], None]) -> None:
        super().__init__()
        self._rules, self._report = rules(), report
        self._names = QComboBox()
        self._names.setObjectName("hsreserve_rule")
        self._names.addItems([tr("No ready-made rule"), *(rule.name for rule in self._rules)])
        self._names.activated.connect(self._choose)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(3)
        self._form.addRow(yielding(self._names))
        self._boxes: list[SpinBox] = []
        self._rule: Rule | None = None

    def show_rule(self, expression: str) -> None:
        rule = rule_of(expression)
        self._names.setCurrentIndex(self._rules.index(rule) + 1 if rule else 0)
        if rule != self._rule:
            self._rule = rule
            while self._form.rowCount() > 1:
                self._form.removeRow(1)
            self._boxes = [
                self._add(number, each) for number, each in enumerate(rule.thresholds if rule else ())
            ]
        for box, value in zip(self._boxes, (rule and rule.values(expression)) or ()):
            box.blockSignals(True)
            box.setValue(value)
            box.blockSignals(False)

    def _add(self, number: int, threshold: Threshold) -> SpinBox:
        box = SpinBox()
        box.setObjectName(f"hsreserve_threshold_{number}")
        box.setRange(0, threshold.most)
        box.setClearValue(threshold.default)
        box.valueChanged.connect(
            lambda: self._report(self._rule.expression([each.value() for each in self._boxes]))
        )
        self._form.addRow(plain_label(threshold.label, wrap=False), yielding(box))
        return box

    def _choose(self, index: int) -> None:
        if index or self._rule:  # else the user's own expression stays
            self._report(self._rules[index - 1].expression() if index else None)
