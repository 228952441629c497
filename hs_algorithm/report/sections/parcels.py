"""The parcels of a plan, and what depends on each."""

from __future__ import annotations

from collections import Counter

from ...messages import tr
from ..blocks import Section
from ..reserve import Reserve
from ..tables import LEADING_ROWS, PageColumn, PageTable, numbers
from ..wording import qualified


def parcels_section(reserve: Reserve) -> Section:
    problem, coverage, wording, others = (
        reserve.problem,
        reserve.coverage,
        reserve.wording,
        reserve.alternatives,
    )
    listed = coverage.positions[reserve.rows]
    labels = [problem.parcels[position] for position in listed]
    locks = [tr("locked in") if is_locked else "" for is_locked in problem.is_locked_in[listed]]
    unique = [coverage.unique.row(row) for row in reserve.rows]
    uses = Counter(parcel for other in others for parcel in other.parcels)
    kept = [tr("{some:,} of {all:,}", some=uses[label], all=len(others)) for label in labels]
    table = PageTable(
        numbers(tr("No."), range(1, len(listed) + 1)),
        PageColumn(tr("Parcel"), list(map(qualified, map(wording.parcel, labels), locks))),
        numbers(tr("Cost"), problem.cost[listed], wording.cost_unit) if problem.has_costs else None,
        numbers(wording.held, coverage.richness[reserve.rows]),
        PageColumn(tr("Kept in alternatives"), kept, "number") if others else None,
        numbers(tr("Lost without it"), map(len, unique)),
        details=reserve.name_lists(unique),
    )
    note = tr("Named under each parcel is what would miss its target without it.")
    return Section(
        tr("The parcels"),
        table.listed(len(coverage.positions), note, max(len(reserve.numbered), LEADING_ROWS)),
    )
