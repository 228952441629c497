"""How many other selections to find, how different, and how good."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean

from ....messages import tr
from ...algorithm import Algorithm
from ..group import Options, SearchGroup
from ..parameters import number, whole_number


class Alternatives(SearchGroup):
    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            whole_number("ALTERNATIVES", tr("Alternatives to find"), 25, 0),
            tr("Other selections that are as good, and as unlike one another as can be found. 0 for none."),
        )
        algorithm.add(
            whole_number("MIN_DIFFERENCE", tr("Alternatives: least difference (parcels)"), 1, 1),
            tr("Every two selections, the best included, differ by at least this many swaps."),
        )
        algorithm.add(
            number("TOLERANCE", tr("Alternatives: tolerance (0 to 1)"), 0, 1),
            tr("How much worse than the best an alternative may be: 0.02 is 2%. With 0, all are as good."),
        )
        algorithm.add(
            QgsProcessingParameterBoolean(
                "TOLERANCE_ON_NEW", tr("Alternatives: measure the tolerance on what is new"), False, True
            ),
            tr(
                "The tolerance is then a share of the new spending, or of what the plan gains, and not of a "
                "total that includes the locked-in parcels."
            ),
        )

    def __init__(self, options: Options) -> None:
        self.count = options.whole_number("ALTERNATIVES")
        self.keywords = {
            "alternatives": self.count,
            "min_difference": options.whole_number("MIN_DIFFERENCE"),
            "tolerance": options.number("TOLERANCE"),
            "tolerance_on_new": options.flag("TOLERANCE_ON_NEW"),
        }
