"""A selection that the user gives: by an expression, by a layer of reserves, or by both."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSource

from ...errors import InputError
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..algorithm import Algorithm
from .group import Options
from .overlap import SITE_LAYERS, Overlap, shares_inside
from .parameters import expression
from .study import ProblemGroup, Study
from .zonings import given_zoning


class GivenReserve(ProblemGroup):
    """Is read with the problem, but is no part of it. A tool that lists it also lists `Overlap`."""

    COUNTS_PARTS = False  # of parcels, so that parks smaller than any parcel are still a reserve

    @staticmethod
    def labels() -> tuple[str, str]:
        return tr("Reserve, by expression"), tr("Reserve, as polygons")

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        expression_label, layer_label = cls.labels()
        algorithm.add(
            expression("SELECTION", expression_label),
            tr("A field or an expression that is true for its parcels, such as status = 'protected'."),
        )
        algorithm.add(
            QgsProcessingParameterFeatureSource("RESERVES", layer_label, SITE_LAYERS, optional=True),
            tr(
                "Existing reserves, or the output of another tool, in any CRS. "
                "With an expression as well, the parcels of both are taken."
            ),
        )

    def __init__(self, options: Options) -> None:
        self._expression = options.text("SELECTION")
        self.expressions = [self._expression]
        self.is_given = bool(self._expression) or options.has_source("RESERVES")
        self.parcels: list[Label] = []  # in the order of the layer
        self.shares: dict[Label, float] = {}  # the part inside, of each parcel that the reserve overlaps
        self.zoning: dict[Label, str] = {}  # instead of those, where the tool has zones

    def read(self, study: Study) -> None:
        if not self.is_given or not study.parcels:
            return
        if study.zone_names:
            self.zoning = given_zoning(study.open_table("RESERVES"), self._expression, study)
            return
        taken = set(study.matching(self._expression))
        self.shares = dict.fromkeys(taken, 1.0)
        if table := study.open_table("RESERVES"):
            shares = shares_inside(table, study)
            taken.update(study.options[Overlap].taken(shares, table, study))
            self.shares = {**shares, **self.shares}
        if not (self.shares if self.COUNTS_PARTS else taken):
            raise InputError(
                tr(
                    "The reserve holds no parcel. Check that the expression is true for some, or that the "
                    "polygons lie over the parcels and the least share (MIN_OVERLAP) is not too high."
                )
            )
        self.parcels = [label for label in study.parcels.labels if label in taken]


class EvaluatedReserve(GivenReserve):
    COUNTS_PARTS = True
