"""Which method searches."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum

from ....messages import tr
from ....solver.solve import METHODS
from ...algorithm import Algorithm
from ..group import Options, SearchGroup


class Method(SearchGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        labels = {
            "hybrid": tr("Hybrid Harmony Search, with proof (recommended)"),
            "harmony": tr("Harmony Search as published"),
            "annealing": tr("Simulated annealing"),
            "interchange": tr("Interchange"),
            "greedy": tr("Greedy"),
            "exact": tr("Integer programming (needs scipy)"),
        }
        algorithm.add(
            QgsProcessingParameterEnum(
                "METHOD", tr("Method"), [labels[name] for name in METHODS], defaultValue=0
            ),
            tr("The first suits every problem. The others are offered for comparison."),
        )

    def __init__(self, options: Options) -> None:
        self.keywords = {"method": options.choice("METHOD", METHODS)}
