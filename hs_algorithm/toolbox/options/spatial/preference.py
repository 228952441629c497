"""What to prefer among the selections that are nearly the best, and how near they must be."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....errors import InputError
from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import optional_number
from ..study import ProblemGroup
from .previous_plan import has_previous_plan

PREFERENCES = (None, "compact", "previous", "benefit")  # in the order of the dialog
LARGEST_ALLOWANCE = 1000


class Preference(ProblemGroup):
    """A tool that lists it also lists `Neighbours`, `PreviousPlan` and `Benefit`."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        choices = [
            tr("Nothing"),
            tr("A compact reserve"),
            tr("The fewest changes to the previous plan"),
            tr("The greatest benefit"),
        ]
        algorithm.add(
            QgsProcessingParameterEnum("PREFER", tr("Prefer"), choices, defaultValue=0, optional=True),
            tr("The best plan is found first. Then the allowance is spent on what you prefer."),
        )
        algorithm.add(
            optional_number("ALLOWANCE", tr("Prefer: allowance (0.05 is 5%)"), 0, LARGEST_ALLOWANCE),
            tr(
                "How much you would give up for it: 0.05 is 5% more new spending, or 5% less of what the "
                "best plan gains. With 0, you get the most preferred of the plans that are equally good."
            ),
        )

    def __init__(self, options: Options) -> None:
        self.prefer, self.allowance = options.choice("PREFER", PREFERENCES), options.number("ALLOWANCE")
        self.wants_areas = self.prefer == "compact"  # within a budget, a compact plan keeps its area
        self.needs_boundaries = tr("A compact reserve (PREFER)") if self.prefer == "compact" else ""
        if self.prefer == "previous" and not has_previous_plan(options):
            raise InputError(
                tr("There is no plan to stay close to. Choose one as PREVIOUS, or change PREFER.")
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"prefer": self.prefer, "allowance": self.allowance}


class Compactness(Preference):
    """For a tool that has no previous plan to stay close to."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        super().declare(algorithm)
        choice: Any = algorithm.parameterDefinition("PREFER")
        choice.setOptions(choice.options()[: PREFERENCES.index("previous")])
