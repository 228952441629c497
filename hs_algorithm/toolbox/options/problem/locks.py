"""The parcels that are always selected, and those that never are."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ....messages import tr
from ....solver.problem.occurrences import Label, Occurrences
from ...algorithm import Algorithm
from ..group import Options
from ..parameters import expression
from ..study import ProblemGroup, Study


class Locks(ProblemGroup):
    USUAL_FIELDS = (("locked_in", "LOCKED_IN"), ("locked_out", "LOCKED_OUT"))

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            expression("LOCKED_IN", tr("Locked in: field or expression")),
            tr("A field or an expression that is true for existing reserves. They are always selected."),
        )
        algorithm.add(
            expression("LOCKED_OUT", tr("Locked out: field or expression")),
            tr("A field or an expression that is true for the parcels that are never selected."),
        )

    def __init__(self, options: Options) -> None:
        self.expressions = [options.text("LOCKED_IN"), options.text("LOCKED_OUT")]
        self._locked: dict[str, list[Label]] = {}

    def read(self, study: Study) -> None:
        for keyword, text in zip(("locked_in", "locked_out"), self.expressions):
            with study.findings.collected():
                self._locked[keyword] = study.matching(text)

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return self._locked


class LockedInCounts(ProblemGroup):
    """Apart from `Locks`, since a Marxan project has locks but no limit for them to count toward."""

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            QgsProcessingParameterBoolean("LOCKED_IN_COUNTS", tr("Locked in: count toward the limits"), True),
            tr("Turn this off to add new parcels, or spend the budget, on top of those that are locked in."),
        )

    def __init__(self, options: Options) -> None:
        self._counts = options.flag("LOCKED_IN_COUNTS")

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"locked_in_counts": self._counts}
