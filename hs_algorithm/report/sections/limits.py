"""Each limit, what a plan uses of it, and whether it binds."""

from __future__ import annotations

from ...messages import rough, tr
from ..blocks import Aside, Section
from ..limits import LimitUse, limits_used, stated_limits
from ..reserve import Reserve
from ..tables import PageColumn, PageTable, shares


def limits_section(reserve: Reserve) -> Section | None:
    if not stated_limits(reserve.problem):
        return None
    uses = limits_used(reserve.problem, reserve.selection, reserve.wording)
    table = PageTable(
        PageColumn(tr("Limit on"), [use.name for use in uses]),
        PageColumn(tr("Asked for"), [use.asked for use in uses]),
        PageColumn(tr("In the plan"), [rough(use.used) for use in uses], "number"),
        shares(tr("Of all parcels"), [use.share for use in uses]),
        PageColumn(tr("Does it bind?"), list(map(_state, uses))),
    )
    note = tr("A limit binds if one more parcel of the median size, or one fewer, would break it.")
    return Section(tr("Limits"), [*table.listed(len(uses)), Aside(note)])


def _state(use: LimitUse) -> str:
    if not use.is_kept:
        return tr("It is broken")
    return tr("Binds") if use.binds else tr("Has room")
