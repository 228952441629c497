"""The plan that was published, against which changes are counted."""

from __future__ import annotations

from typing import Any

from ....messages import tr
from ....solver.problem.choices import Plan
from ....solver.problem.occurrences import Occurrences
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..group import Options
from ..parameters import expression
from ..plans import parcels_of_plan
from ..problem.zones import Zones
from ..study import ProblemGroup, Study
from ..zonings import given_zoning


class PreviousPlan(ProblemGroup):
    """A tool that lists it also lists `Overlap`."""

    IS_ESSENTIAL = True  # a preference would seem to have no previous plan

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("PREVIOUS", tr("Prefer: previous plan"), optional=True),
            tr(
                "The parcels of an earlier plan, or all parcels with a 0/1 field such as solution_1. They "
                "are matched by the parcel id or, if the layer has no such field, by overlap."
            ),
        )
        algorithm.add(
            expression("PREVIOUS_SELECTION", tr("Prefer: previous plan, by expression")),
            tr("Is true for the parcels of the earlier plan. With a layer as well, those of both are taken."),
        )

    def __init__(self, options: Options) -> None:
        self.expressions = [options.text("PREVIOUS_SELECTION")]
        self.parcels: Plan | None = None

    def depends_on(self, options: Options) -> list[Any]:
        return [
            *super().depends_on(options),
            [row.name for zones in options.all(Zones) for row in zones.rows],
        ]

    def read(self, study: Study) -> None:
        table = study.open_table("PREVIOUS", [study.reader.id_name or "parcel"])
        if not study.parcels or not (table or self.expressions[0]):
            return
        if study.zone_names:
            self.parcels = given_zoning(table, self.expressions[0], study)
            return
        self.parcels = [
            *study.matching(self.expressions[0]),
            *(parcels_of_plan(table, study) if table else ()),
        ]
        if not self.parcels:
            study.warn(tr("The previous plan holds no parcel, so every selected parcel is a change."))

    def keywords(self, occurrences: Occurrences) -> dict[str, Any]:
        return {"previous": self.parcels}


def has_previous_plan(options: Options) -> bool:
    return options.has_source("PREVIOUS") or bool(options.text("PREVIOUS_SELECTION"))
