"""The parcels of a plan that is given as a layer, a table of ids, or a solution of Marxan's."""

from __future__ import annotations

from pathlib import Path
from typing import cast

import numpy as np

from ...errors import Findings, InputError, listing
from ...formats.marxan.solutions import read_solution
from ...formats.plans import check_whole_plan, chosen_rows
from ...formats.table.cells import name_key, text
from ...formats.table.column import Column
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
    if id_name := joining_field(table, study):
        found = [parcels.labels[position] for position in _positions(table, id_name, study)]
    else:
        found = study.options[Overlap].parcels_inside(table, study)
    if not found:
        raise holds_none(table)
    return found


def joining_field(table: Table, study: Study, *other_names: str) -> str | None:
    """The field with the parcels' ids, or None to match by overlap. other_names: that it may have."""
    parcels = cast(Parcels, study.parcels)
    has_own_ids = name_key(parcels.id_name or "fid") != "fid"
    wanted = [str(parcels.id_name), *other_names] if has_own_ids else ["parcel"]
    id_name = table.find(*wanted)
    if isinstance(table, LayerTable) and may_hold_polygons(table.source) and study.has_polygons:
        # Feature ids change when a layer is saved anew, so the shapes are the better guide.
        is_placed = has_crs(table.source.sourceCrs()) and has_crs(parcels.source.sourceCrs())
        may_hold_others = table.find(CHANGE_FIELD, *PLAN_NUMBERS)
        if not id_name or (is_placed and not has_own_ids and not may_hold_others):
            return None
    if not id_name:
        raise InputError(
            tr(
                "The plan {table} has no field {field}, and can't be matched by overlap without "
                "polygons in both layers. Add that field, with the parcels' ids.",
                table=table.title,
                field=wanted[0],
            )
        )
    return id_name


def joined_rows(ids: Column, study: Study, is_meant: np.ndarray | None = None) -> np.ndarray:
    """The position of each row's parcel, or -1 if a filter leaves that out. None may come twice."""
    findings = Findings()
    positions = parcel_positions(ids, study.id_keys, study.reader.all_ids, findings)
    findings.raise_errors()
    positions = positions if is_meant is None else positions[is_meant]
    if (np.bincount(positions[positions >= 0]) > 1).any():
        raise InputError(
            tr(
                "{table} names some parcels more than once. If it holds several plans, filter it to one.",
                table=ids.table.title,
            )
        )
    return positions


def holds_none(table: Table) -> InputError:
    return InputError(
        tr(
            "The plan {table} holds none of the parcels. Check that it has rows, and that it lies over "
            "the parcels.",
            table=table.title,
        )
    )


def _positions(table: Table, id_name: str, study: Study) -> list[int]:
    parcel_fields, parcel_count = study.table.names, len(study.id_keys)
    chosen = chosen_rows(table, parcel_fields, parcel_count)
    chosen_numbers = None if chosen is None else table.rows[chosen]
    ids, *changes = table.read([id_name, *filter(None, [table.find(CHANGE_FIELD)])])
    is_meant = changes[0].where(lambda change: text(change) != DROPPED) if changes else None
    positions = joined_rows(
        ids, study, is_meant if chosen_numbers is None else np.isin(ids.rows, chosen_numbers)
    )
    if outside := int((positions < 0).sum()):
        study.warn(
            tr(
                "The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}).",
                table=table.title,
                count=outside,
            )
        )
    distinct = np.unique(positions[positions >= 0])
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
