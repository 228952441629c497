"""Published rules for targets, with their thresholds to edit. Each is an expression that gives a percent."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...messages import tr
from .basics import SpinBox, plain_label, yielding

LARGEST_RANGE = 1e9  # km²; more than the Earth has


class Threshold(NamedTuple):
    label: str
    default: float
    most: float = LARGEST_RANGE


class Rule(NamedTuple):
    name: str
    template: str  # with {} for each threshold, in their order
    thresholds: list[Threshold]

    def expression(self, values: list[float] | None = None) -> str:
        values = values or [each.default for each in self.thresholds]
        return self.template.format(*(f"{value:.15g}" for value in values))

    def values(self, expression: str) -> list[float] | None:
        """None if the expression is not of this rule."""
        pattern = r"(\d+(?:\.\d+)?(?:e-\d+)?)".join(map(re.escape, self.template.split("{}")))
        match = re.fullmatch(pattern, expression)
        return list(map(float, match.groups())) if match else None


def rules() -> list[Rule]:
    categories = {"CR": 100, "EN": 75, "VU": 50}
    return [
        Rule(
            tr("Log-linear (Rodrigues et al. 2004)"),
            "scale_linear(log10(range_km2), log10({}), log10({}), {}, {})",
            [
                Threshold(tr("Small range (km²)"), 1000),
                Threshold(tr("Large range (km²)"), 250_000),
                Threshold(tr("Of a small one (%)"), 100, 100),
                Threshold(tr("Of a large one (%)"), 10, 100),
            ],
        ),
        Rule(
            tr("A floor and a share (Jung et al. 2021)"),
            "100 * min(max({}, {} / 100 * range_km2), {}, range_km2) / range_km2",
            [
                Threshold(tr("At least (km²)"), 2200),
                Threshold(tr("Share (%)"), 80, 100),
                Threshold(tr("At most (km²)"), 1_000_000),
            ],
        ),
        Rule(
            tr("Two classes (Watson et al. 2010)"),
            "if(range_km2 < {}, 100 * min({}, range_km2) / range_km2, {})",
            [
                Threshold(tr("Small range (km²)"), 10_000),
                Threshold(tr("Of a small one (km²)"), 1000),
                Threshold(tr("Of the others (%)"), 10, 100),
            ],
        ),
        Rule(
            tr("By the species table's Red List status"),
            "CASE"
            + "".join(f" WHEN upper(status) = '{each}' THEN {{}}" for each in categories)
            + " ELSE {} END",
            [
                *(Threshold(f"{each} (%)", share, 100) for each, share in categories.items()),
                Threshold(tr("Of the others (%)"), 30, 100),
            ],
        ),
    ]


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
        rule = next((each for each in self._rules if each.values(expression)), None)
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
