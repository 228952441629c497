"""Published rules for targets, with their thresholds to edit. Each is an expression that gives a percent."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..messages import tr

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


def rule_of(expression: str) -> Rule | None:
    return next((rule for rule in rules() if rule.values(expression)), None)
