"""What else a parcel gives, such as carbon, for an allowance to be spent on."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....errors import InputError
from ....formats.table.placeholders import checked_numbers
from ....messages import tr
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import field
from ..study import ProblemGroup, Study
from .preference import Preference


class Benefit(ProblemGroup):
    """A tool that lists it lists `Preference` before it."""

    IS_ESSENTIAL = True  # a preference would seem to have no benefits

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            field("BENEFIT_FIELD", tr("Prefer: benefit field"), "INPUT"),
            tr("A number for each parcel, such as its carbon. Unless you prefer it, it is only added up."),
        )

    def __init__(self, options: Options) -> None:
        self.field = options.text("BENEFIT_FIELD")
        self.columns = [self.field] if self.field else []
        self._benefits: list[float] = []
        if not self.field and any(group.prefer == "benefit" for group in options.all(Preference)):
            raise InputError(
                tr(
                    "There is no benefit to prefer. Choose a field as 'Prefer: benefit field' "
                    "(BENEFIT_FIELD), or change PREFER."
                )
            )

    def read(self, study: Study) -> None:
        if self.field:
            column = study.column(self.field)
            numbers = checked_numbers(column)
            column.refuse(np.isnan(numbers), tr("Give each parcel a benefit, or 0."))
            self._benefits = numbers.tolist()

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"benefits": dict(zip(occurrences.parcels, self._benefits)) if self.field else None}
