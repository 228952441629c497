"""The most parcels, and the most money, that a selection may take."""

from __future__ import annotations

from typing import Any

from ....errors import InputError
from ....messages import tr
from ....solver.problem.aims import AIMS
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import LARGEST_BUDGET, number, whole_number
from ..study import ProblemGroup, Study
from .aim import aim_parameter


class Limits(ProblemGroup):
    IS_REQUIRED = True
    OTHERS_SUFFICE = True  # such as a cap on the area

    @staticmethod
    def help_texts() -> tuple[str, str]:
        """For the number of parcels, and for the budget."""
        return (
            tr("Give this, a budget, or both. Locked-in parcels count toward it, unless you turn that off."),
            tr("The most that the selected parcels may cost together. It needs costs."),
        )

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        parcels_help, budget_help = cls.help_texts()
        algorithm.add(
            whole_number("MAX_PARCELS", tr("Number of parcels to select, at most"), None, 1), parcels_help
        )
        algorithm.add(number("BUDGET", tr("Budget"), None, LARGEST_BUDGET), budget_help)

    def __init__(self, options: Options) -> None:
        self.max_parcels = options.optional_number("MAX_PARCELS")
        self.budget = options.optional_number("BUDGET")
        self._has_other = options.has_source("LIMITS") or "REGION_MAX" in options.question
        if self.IS_REQUIRED:
            self.require()

    def require(self) -> None:
        if self.max_parcels is None and self.budget is None and not (self.OTHERS_SUFFICE and self._has_other):
            raise InputError(
                tr("No limit is set. Give a number of parcels (MAX_PARCELS), a budget (BUDGET), or both.")
            )

    def check(self, study: Study) -> None:
        if self.budget is not None and not any(
            group.gives_costs for group in study.options.all(ProblemGroup)
        ):
            raise InputError(
                tr(
                    "A budget needs costs. Choose a cost raster (COST_RASTER), or limit the number of "
                    "parcels."
                )
                if study.options.algorithm.parameterDefinition("COST_RASTER")
                else tr(
                    "A budget needs costs. Choose a cost field (COST_FIELD), or limit the number of parcels."
                )
            )

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"max_parcels": self.max_parcels, "budget": self.budget}


class AimAndLimits(Limits):
    """Without a choice, the limits say what the aim is."""

    IS_REQUIRED = False
    WITH_WORST_OFF = False

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            aim_parameter(default=None, with_worst_off=cls.WITH_WORST_OFF),
            tr("By default the most species if you give a limit, and otherwise the least cost."),
        )
        super().declare(algorithm)

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        if not AIMS[options.question.aim].requires_all:
            self.require()


class AnyAimAndLimits(AimAndLimits):
    WITH_WORST_OFF = True
