"""The plan that was published, against which changes are counted."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....errors import Findings, InputError
from ....formats.table.cells import name_key
from ....formats.table.parcel_ids import parcel_positions
from ....formats.table.table import Table
from ....layers.geometry.shapes import has_crs, may_hold_polygons
from ....messages import tr
from ....solver.problem.occurrences import Label, Occurrences
from ...algorithm import Algorithm
from ...parcels import Parcels
from ...tables import LayerTable, TableParameter
from ..group import Options
from ..overlap import Overlap
from ..parameters import expression
from ..study import ProblemGroup, Study

CHANGE_FIELD, DROPPED = "hs_change", "dropped"  # in a layer of changes, which also holds what was given up
PLAN_NUMBERS = ("solution", "step")  # in the layers that hold several plans


class PreviousPlan(ProblemGroup):
    """A tool that lists it also lists `Overlap`."""

    IS_ESSENTIAL = True  # a preference would seem to have no previous plan

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("PREVIOUS", tr("Prefer: previous plan"), optional=True),
            tr(
                "A layer of just the parcels of an earlier plan. They are matched by the parcel id or, if "
                "the layer has no such field, by overlap."
            ),
        )
        algorithm.add(
            expression("PREVIOUS_SELECTION", tr("Prefer: previous plan, by expression")),
            tr("Is true for the parcels of the earlier plan. With a layer as well, those of both are taken."),
            advanced=True,
        )

    def __init__(self, options: Options) -> None:
        self.expressions = [options.text("PREVIOUS_SELECTION")]
        self.parcels: list[Label] | None = None

    def read(self, study: Study) -> None:
        table = study.open_table("PREVIOUS", [study.reader.id_name or "parcel"], study.standstill)
        if not study.parcels or not (table or self.expressions[0]):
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


def parcels_of_plan(table: Table, study: Study) -> list[Label]:
    """The parcels that a layer or table of one plan holds: by their ids, or else by overlap."""
    parcels = study.parcels
    if not parcels:
        return []
    found = _matched(table, parcels, study)
    if not found:
        raise InputError(
            tr(
                "The plan {table} holds none of the parcels. Check that it has rows, and that it lies over "
                "the parcels.",
                table=table.title,
            )
        )
    if len(found) == len(parcels.labels):
        message = tr("The plan {} holds every parcel. Filter it to those that were selected.")
        study.warn(message.format(table.title))
    return found


def _matched(table: Table, parcels: Parcels, study: Study) -> list[Label]:
    has_own_ids = name_key(parcels.id_name or "fid") != "fid"
    id_name = table.find(str(parcels.id_name) if has_own_ids else "parcel")
    if isinstance(table, LayerTable) and may_hold_polygons(table.source) and study.has_polygons:
        # Feature ids change when a layer is saved anew, so the shapes are the better guide.
        is_placed = has_crs(table.source.sourceCrs()) and has_crs(parcels.source.sourceCrs())
        may_hold_others = table.find(CHANGE_FIELD, *PLAN_NUMBERS)
        if not id_name or (is_placed and not has_own_ids and not may_hold_others):
            return study.options[Overlap].parcels_inside(table.source, study)
    if not id_name:
        raise InputError(
            tr(
                "The plan {table} has no field {field}, and can't be matched by overlap without "
                "polygons in both layers. Add that field, with the parcels' ids.",
                table=table.title,
                field=parcels.id_name if has_own_ids else "parcel",
            )
        )
    return [parcels.labels[position] for position in _positions(table, id_name, study)]


def _positions(table: Table, id_name: str, study: Study) -> list[int]:
    ids, *changes = table.read([id_name, *filter(None, [table.find(CHANGE_FIELD)])])
    findings = Findings()
    positions = parcel_positions(ids, study.id_keys, study.reader.all_ids, findings)
    findings.raise_errors()
    if changes:
        positions = positions[np.array([change != DROPPED for change in changes[0].texts()], bool)]
    if outside := int((positions < 0).sum()):
        message = tr("The selection or filter of the parcel layer leaves out parcels of {} ({:,}).")
        study.warn(message.format(table.title, outside))
    distinct = np.unique(positions[positions >= 0])
    if len(distinct) < len(positions) - outside:
        raise InputError(
            tr("{} names some parcels more than once. If it holds several plans, filter it to one.").format(
                table.title
            )
        )
    study.feedback.pushInfo(tr("Parcels of {}, by {}: {:,}.").format(table.title, id_name, len(distinct)))
    return distinct.tolist()
