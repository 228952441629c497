"""What the fields of the World Database on Protected Areas (WDPA) say of a site."""

from __future__ import annotations

import re

import numpy as np

from ..messages import tr
from .table.cells import term_key
from .table.column import Column
from .table.table import Table

AREA_FIELD = "REP_AREA"  # km², as reported: all that is known of the extent of a site that is a point
_OWN_FIELDS = ("WDPAID", "WDPA_PID", "SITE_PID", "DESIG_ENG", "IUCN_CAT", AREA_FIELD)
_NOT_IN_FORCE = "proposed|de(gazett|designat|list)ed|abolished|revoked"


def existing_sites(table: Table) -> np.ndarray | None:
    """True for each row that is a reserve today. None if every row is meant.

    Most of a UNESCO biosphere reserve is settled land, and its protected core has a row of its own.
    """
    status, designation = table.find("STATUS"), table.find("DESIG_ENG", "DESIG")
    if not (status or designation):
        return None
    names = [name for name in (status, designation) if name]
    columns = dict(zip(names, table.read(names)))
    is_like_wdpa = table.find(*_OWN_FIELDS) or (status and _mentions(columns[status], "designated").any())
    none = np.zeros(len(table.rows), bool)
    is_proposed = _mentions(columns[status], _NOT_IN_FORCE) if status else none
    is_biosphere = _mentions(columns[designation], "unescomab") if designation else none
    is_existing = ~(is_proposed | is_biosphere)
    if not is_like_wdpa or is_existing.all() or not is_existing.any():
        return None
    table.note(
        tr(
            "Sites of {table} left out because they are not existing reserves: {proposed:,} proposed or "
            "abolished, and {biosphere:,} UNESCO-MAB biosphere reserves. To count them, use a copy of the "
            "layer without the fields {fields}.",
            table=table.title,
            proposed=int(is_proposed.sum()),
            biosphere=int((is_biosphere & ~is_proposed).sum()),
            fields=", ".join(names),
        )
    )
    return is_existing


def reported_km2(table: Table) -> dict[int, float]:
    """By row, where an area is given."""
    name = table.find(AREA_FIELD)
    if not name:
        return {}
    areas = table.read([name])[0].numbers(lenient=True)
    return {row: km2 for row, km2 in zip(table.rows.tolist(), areas.tolist()) if km2 > 0}


def _mentions(column: Column, pattern: str) -> np.ndarray:
    return column.where(lambda cell: bool(re.search(pattern, term_key(cell))))
