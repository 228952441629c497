"""The connected pieces of a plan, on a map and in a table."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...palette import IDLE, LOCKED_IN, SELECTED
from ..blocks import Section
from ..drawing.maps import MapFigure, Mark
from ..patches import Patches
from ..reserve import Reserve
from ..tables import MOST_OPEN_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, spending
from ..wording import paragraph


def patches_section(reserve: Reserve) -> Section | None:
    if not reserve.selection.patches:
        return None
    problem, wording, km2 = reserve.problem, reserve.wording, reserve.run.km2
    found = Patches(problem, reserve.selection.parcels)
    patches = found.each(km2)[:MOST_ROWS]
    table = PageTable(
        PageColumn(tr("Patch"), [patch.number for patch in patches], "number"),
        numbers(tr("Parcels"), [len(patch.parcels) for patch in patches]),
        numbers(tr("Locked in"), [patch.locked for patch in patches]) if reserve.locked.any() else None,
        numbers(tr("Area"), [patch.km2 or 0 for patch in patches], "km²") if km2 else None,
        spending(problem, [patch.new_cost for patch in patches], wording),
        numbers(wording.held, [patch.species for patch in patches]),
        numbers(tr("In no other patch"), [len(patch.only_here) for patch in patches]),
        details=reserve.name_lists([patch.only_here for patch in patches]),
    )
    opening = paragraph(
        tr("A patch is a connected piece of the reserve. Those with the most parcels come first."),
        tr("Parcels that meet only at a corner are not connected.")
        if wording.boundary_unit
        else tr("The table of boundaries says which parcels are connected."),
    )
    note = tr("Named under each patch is what no other patch holds.")
    note = note if any(len(patch.only_here) for patch in patches) else ""
    # The numbers on the map need their rows, on paper too.
    rows = table.listed(reserve.selection.patches, note, MOST_OPEN_ROWS)
    return Section(tr("The patches"), [opening, _map(reserve, found), rows])


def _map(reserve: Reserve, patches: Patches) -> MapFigure | None:
    is_link = np.zeros_like(reserve.selected)
    is_link[patches.positions] = patches.is_link
    marks = [
        Mark(tr("Locked in"), LOCKED_IN, reserve.locked),
        Mark(tr("Chosen"), SELECTED, reserve.new),
        Mark(tr("Only there to connect"), IDLE, is_link),
    ]
    labels = {}
    for patch in range(1, min(reserve.selection.patches or 0, MOST_OPEN_ROWS) + 1):
        members = patches.positions[patches.numbers == patch]
        labels[int(members[len(members) // 2])] = str(patch)
    return reserve.run.map.figure(marks, labels)
