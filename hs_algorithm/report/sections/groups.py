"""How far each group of species has its targets met."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ..blocks import Section
from ..groups import by_group
from ..reserve import Reserve
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares


def groups_section(reserve: Reserve, held: np.ndarray | None = None) -> Section | None:
    """held: of each species, if not what the reserve's parcels hold."""
    problem, wording = reserve.problem, reserve.wording
    found = by_group(problem, reserve.coverage.held if held is None else held, wording.groups)
    if not found:
        return None
    rows = found[:MOST_ROWS]
    before = {
        row.name: row.mean
        for row in by_group(problem, problem.held(reserve.taken & problem.choices.is_fixed), wording.groups)
    }
    has_shortfall = any(row.met < row.species for row in rows)
    table = PageTable(
        PageColumn(tr("Group"), [row.name for row in rows]),
        numbers(tr("Targets"), [row.species for row in rows]),
        numbers(tr("Met"), [row.met for row in rows]),
        shares(tr("Progress before"), [before[row.name] for row in rows]) if reserve.locked.any() else None,
        shares(tr("Progress"), [row.mean for row in rows]),
        shares(tr("Protected"), [row.protected for row in rows]),
        PageColumn(tr("Furthest short"), [wording.name(row.worst) * (row.least < 1) for row in rows])
        if has_shortfall
        else None,
    )
    note = tr(
        "The worst come first. Progress is the part of a target that is met, and Protected the part of a "
        "total that is held, both on average."
    )
    return Section(tr("Group by group"), [note, *table.listed(len(found), "", LEADING_ROWS)])
