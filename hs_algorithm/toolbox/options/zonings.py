"""A zoning that is given: a layer, a table of ids, a solution of Marxan with Zones, or an expression."""

from __future__ import annotations

import numpy as np

from ...formats.plans import zone_field
from ...formats.table.cells import name_key
from ...formats.table.table import Table
from ...formats.zones import zone_names
from ...messages import tr
from ...solver.problem.occurrences import Label
from .overlap import shares_of_rows
from .plans import holds_none, joined_rows, joining_field, parcels_of_plan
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
    id_field = joining_field(table, study, "planning_unit", "puid")
    column, *ids = table.read([field, id_field] if id_field else [field])
    numbers = [row.marxan_id or str(place) for place, row in enumerate(study.options[Zones].rows, 1)]
    zones = zone_names(column, names, numbers if table.find("planning_unit") else (), blank=names[0])
    if not id_field:
        return _by_overlap(table, np.array(zones), study)
    positions = joined_rows(ids[0], study).tolist()
    zoning = {study.labels[position]: zone for position, zone in zip(positions, zones) if position >= 0}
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
        raise holds_none(table)
    shares[0] = 1 - shares[1:].sum(axis=0)
    return dict(zip(study.labels, map(names.__getitem__, shares.argmax(axis=0).tolist())))
