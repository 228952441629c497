"""What a plan misses, and where that could be had."""

from __future__ import annotations

from ...errors import listing
from ...messages import rough, tr
from ..blocks import Section
from ..reserve import Reserve
from ..sentences.terms import amount, has_targets, has_weights
from ..tables import LEADING_ROWS, PageColumn, PageTable, numbers
from ..wording import qualified, telling_apart

MOST_SOURCES = 3  # parcels named for each missed species


def missed_section(reserve: Reserve) -> Section | None:
    problem, wording, missed = reserve.problem, reserve.wording, list(reserve.sources)
    if not missed:
        return None
    held, target = reserve.coverage.held, reserve.coverage.target
    written = {s: telling_apart(target[s], [held[s]]) for s in missed}
    progress = [
        PageColumn(
            tr("Target"), [amount(problem, s, target[s], wording, written[s]) for s in missed], "number"
        ),
        PageColumn(tr("Held"), [written[s](held[s]) for s in missed], "number"),
        PageColumn(tr("Short by"), list(map(rough, reserve.coverage.shortfall[missed])), "number"),
    ]
    table = PageTable(
        PageColumn(wording.heading, reserve.names(missed)),
        numbers(tr("Weight"), problem.weight[missed]) if has_weights(problem) else None,
        PageColumn(tr("Worst future"), [reserve.coverage.future[s] or "" for s in missed])
        if problem.futures
        else None,
        *(progress if has_targets(problem) else ()),
        PageColumn(tr("Where it could be had"), [_whereabouts(reserve, species) for species in missed]),
    )
    if has_weights(problem):
        note = tr("The weightiest come first, each with the available parcels that would help most.")
    else:
        note = tr("The rarest come first, each with the available parcels that would help most.")
    return Section(wording.missed, table.listed(int(reserve.is_missed.sum()), note, LEADING_ROWS))


def _whereabouts(reserve: Reserve, species: int) -> str:
    sources = reserve.sources[species].tolist()
    if sources:
        offers = [_offer(reserve, parcel) for parcel in sources[:MOST_SOURCES]]
        return listing([*offers, *sources[MOST_SOURCES:]], MOST_SOURCES)
    if reserve.coverage.held[species]:
        return tr("In no other available parcel")
    return tr("Only in locked-out parcels")


def _offer(reserve: Reserve, parcel: int) -> str:
    details = [tr("{letter} on the map", letter=reserve.letters[parcel])] if parcel in reserve.letters else []
    if reserve.problem.has_costs:
        details.append(tr("cost {cost:rough}", cost=reserve.problem.cost[parcel]))
    return qualified(reserve.wording.parcel(reserve.problem.parcels[parcel]), listing(details))
