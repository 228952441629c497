"""The parcels of a plan that is given as a layer, a table of ids, or a solution of Marxan's."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...errors import Findings, InputError, listing
from ...formats.marxan.solutions import read_solution
from ...formats.plans import check_whole_plan, chosen_rows
from ...formats.table.cells import name_key
from ...formats.table.delimited import TextTable
from ...formats.table.parcel_ids import parcel_positions
from ...formats.table.table import Table
from ...layers.geometry.shapes import has_crs, may_hold_polygons
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..parcels import Parcels
from ..tables import LayerTable
from .overlap import Overlap
from .study import Study

CHANGE_FIELD, DROPPED = "hs_change", "dropped"  # in a layer of changes, which also holds what was given up
PLAN_NUMBERS = ("solution", "step")  # in the layers that hold several plans


def parcels_of_plan(table: Table, study: Study) -> list[Label]:
    """By their ids, or else by overlap. A tool that calls it lists `Overlap`."""
    parcels = study.parcels
    if not parcels:
        return []
    if isinstance(table, TextTable) and _is_from_marxan(table):
        return _marxan_parcels(table.path, parcels, study)
    found = _matched(table, parcels, study)
    if not found:
        raise InputError(
            tr(
                "The plan {table} holds none of the parcels. Check that it has rows, and that it lies over "
                "the parcels.",
                table=table.title,
            )
        )
    return found


def _matched(table: Table, parcels: Parcels, study: Study) -> list[Label]:
    has_own_ids = name_key(parcels.id_name or "fid") != "fid"
    id_name = table.find(str(parcels.id_name) if has_own_ids else "parcel")
    if isinstance(table, LayerTable) and may_hold_polygons(table.source) and study.has_polygons:
        # Feature ids change when a layer is saved anew, so the shapes are the better guide.
        is_placed = has_crs(table.source.sourceCrs()) and has_crs(parcels.source.sourceCrs())
        may_hold_others = table.find(CHANGE_FIELD, *PLAN_NUMBERS)
        if not id_name or (is_placed and not has_own_ids and not may_hold_others):
            return study.options[Overlap].parcels_inside(table, study)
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
    parcel_fields, parcel_count = study.table.names, len(study.id_keys)
    chosen = chosen_rows(table, parcel_fields, parcel_count)
    chosen_numbers = None if chosen is None else table.rows[chosen]
    ids, *changes = table.read([id_name, *filter(None, [table.find(CHANGE_FIELD)])])
    findings = Findings()
    positions = parcel_positions(ids, study.id_keys, study.reader.all_ids, findings)
    findings.raise_errors()
    if chosen_numbers is not None:
        positions = positions[np.isin(ids.rows, chosen_numbers)]
    elif changes:
        positions = positions[np.array([change != DROPPED for change in changes[0].texts()], bool)]
    if outside := int((positions < 0).sum()):
        study.warn(
            tr(
                "The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}).",
                table=table.title,
                count=outside,
            )
        )
    distinct = np.unique(positions[positions >= 0])
    if len(distinct) < len(positions) - outside:
        raise InputError(
            tr(
                "{table} names some parcels more than once. If it holds several plans, filter it to one.",
                table=table.title,
            )
        )
    if chosen is None:
        check_whole_plan(table, parcel_fields, parcel_count, len(distinct))
    study.feedback.pushInfo(
        tr(
            "Parcels of {table}, by {field}: {count:,}.",
            table=table.title,
            field=id_name,
            count=len(distinct),
        )
    )
    return distinct.tolist()


def _is_from_marxan(table: TextTable) -> bool:
    """Such a file lists every unit, selected or not, so it must never be read as a list of ids."""
    names = list(filter(None, table.names))
    has_no_header = all(name.isdecimal() for name in names)
    return has_no_header or bool(
        table.find("puid", "planning_unit") and (len(names) == 2 or table.find("solution"))
    )


def _marxan_parcels(path: Path, parcels: Parcels, study: Study) -> list[Label]:
    if not parcels.id_name:
        raise InputError(
            tr(
                "{file} names Marxan's planning units. Choose the field that holds their ids as "
                "'Parcel id' (ID_FIELD).",
                file=path.name,
            )
        )
    warnings: list[str] = []
    units = list(map(str, read_solution(path, warnings)))
    labels = dict(zip(study.id_keys, parcels.labels))
    for warning in warnings:
        study.warn(warning)
    if unknown := [unit for unit in units if unit not in labels]:
        raise InputError(
            tr(
                "{file} selects units that the field {field} of the parcels lacks: {ids}. Choose the field "
                "that holds Marxan's ids as 'Parcel id' (ID_FIELD), and clear any filter or selection.",
                file=path.name,
                field=parcels.id_name,
                ids=listing(unknown, 5),
            )
        )
    study.feedback.pushInfo(
        tr("Units that Marxan's {file} selects: {count:,}.", file=path.name, count=len(units))
    )
    return [labels[unit] for unit in units]
