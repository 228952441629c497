"""A zoning that is given: a layer, a table of ids, a solution of Marxan with Zones, or an expression."""

from __future__ import annotations

import numpy as np

from ...errors import Findings, InputError
from ...formats.plans import zone_field
from ...formats.table.cells import name_key
from ...formats.table.parcel_ids import parcel_positions
from ...formats.table.table import Table
from ...formats.zones import zone_names
from ...layers.geometry.shapes import may_hold_polygons
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..tables import LayerTable
from .overlap import shares_of_rows
from .plans import PLAN_NUMBERS, parcels_of_plan
from .problem.zones import Zones
from .study import Study


def given_zoning(table: Table | None, expression: str, study: Study) -> dict[Label, str]:
    """Where both give a parcel a zone, the later zone holds. A plan with no zones has the last."""
    names = list(study.zone_names)
    zoning = _by_expression(expression, study) if expression else {}
    for parcel, zone in _of_table(table, study).items() if table else ():
        zoning[parcel] = max(zone, zoning.get(parcel, zone), key=names.index)
    return zoning


def _by_expression(text: str, study: Study) -> dict[Label, str]:
    cells = study.cells(text)
    if not cells.where(lambda cell: name_key(cell) in map(name_key, study.zone_names)).any():
        return dict.fromkeys(study.matching(text), study.zone_names[-1])
    return dict(zip(study.labels, zone_names(cells, study.zone_names, blank=study.zone_names[0])))


def _of_table(table: Table, study: Study) -> dict[Label, str]:
    names, field = study.zone_names, zone_field(table, "zone")
    if not field:
        return dict.fromkeys(parcels_of_plan(table, study), names[-1])
    own_id = study.reader.id_name if name_key(study.reader.id_name or "fid") != "fid" else None
    id_field = table.find(own_id, "planning_unit", "puid") if own_id else table.find("parcel")
    has_shapes = isinstance(table, LayerTable) and may_hold_polygons(table.source) and study.has_polygons
    # Feature ids change when a layer is saved anew, so the shapes are the better guide.
    is_by_overlap = has_shapes and not (id_field and (own_id or table.find(*PLAN_NUMBERS)))
    if not is_by_overlap and not id_field:
        raise InputError(
            tr(
                "The zoning {table} can't be matched to the parcels. Give it polygons, or a field with "
                "their ids under the name of 'Parcel id' (ID_FIELD).",
                table=table.title,
            )
        )
    column, *ids = table.read([field] if is_by_overlap else [field, str(id_field)])
    numbers = [row.marxan_id or str(place) for place, row in enumerate(study.options[Zones].rows, 1)]
    zones = zone_names(column, names, numbers if table.find("planning_unit") else (), blank=names[0])
    if is_by_overlap:
        return _by_overlap(table, np.array(zones), study)
    findings = Findings()
    positions = parcel_positions(ids[0], study.id_keys, study.reader.all_ids, findings)
    findings.raise_errors()
    zoning = {
        study.labels[position]: zone for position, zone in zip(positions.tolist(), zones) if position >= 0
    }
    if len(zoning) < (positions >= 0).sum():
        raise InputError(
            tr(
                "{table} names some parcels more than once. If it holds several plans, filter it to one.",
                table=table.title,
            )
        )
    if unlisted := len(study.labels) - len(zoning):
        study.warn(
            tr(
                "The parcels that {table} does not list ({count:,}) are taken to be in the zone {zone}.",
                table=table.title,
                count=unlisted,
                zone=names[0],
            )
        )
    return zoning


def _by_overlap(table: Table, zones: np.ndarray, study: Study) -> dict[Label, str]:
    """A parcel has the zone that covers most of it. What no polygon covers counts for the first."""
    names = study.zone_names
    shares = np.zeros((len(names), len(study.labels)))
    for row, name in zip(shares, names):
        if (zones == name).any():
            inside = shares_of_rows(table, zones == name, study)[0]
            row[:] = [inside.get(label, 0) for label in study.labels]
    if not shares.any():
        raise InputError(
            tr(
                "The plan {table} holds none of the parcels. Check that it has rows, and that it lies over "
                "the parcels.",
                table=table.title,
            )
        )
    shares[0] = 1 - shares[1:].sum(axis=0)
    return dict(zip(study.labels, map(names.__getitem__, shares.argmax(axis=0).tolist())))
