"""What each parcel costs."""

from __future__ import annotations

import math
from typing import Any

from ....formats.table.placeholders import checked_numbers
from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import field
from ..study import ProblemGroup, Study


class Costs(ProblemGroup):
    USUAL_FIELDS = (("cost", "COST_FIELD"),)
    IS_ESSENTIAL = True  # a budget would seem to have no costs

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            field("COST_FIELD", tr("Cost field"), "INPUT"),
            tr("The cost of each parcel: zero or more, in any unit. Without it, all parcels cost the same."),
        )

    def __init__(self, options: Options) -> None:
        self.field = options.text("COST_FIELD")
        self.gives_costs = bool(self.field)
        self.columns = [self.field] if self.field else []
        self._costs: list[float] = []

    def read(self, study: Study) -> None:
        if self.field:
            self._costs = checked_numbers(study.column(self.field)).tolist()

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        known = {label: cost for label, cost in zip(occurrences.parcels, self._costs) if not math.isnan(cost)}
        return {"costs": known} if self.field else {}
