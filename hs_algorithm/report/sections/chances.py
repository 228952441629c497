"""The chance that a plan holds each species."""

from __future__ import annotations

from ...messages import tr
from ..blocks import Section
from ..reserve import Reserve
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares

CLASSES = (0.99, 0.95, 0.75, 0.5, 0.25)  # of chance, to count the species by


def chances_section(reserve: Reserve) -> Section | None:
    problem = reserve.problem
    if not problem.probabilities or problem.futures:
        return None
    chance, species = reserve.coverage.held, reserve.neediest[:MOST_ROWS]
    counts = PageTable(
        PageColumn(tr("A chance of at least"), shares("", CLASSES).cells),
        numbers(reserve.wording.heading, [(chance >= least - 1e-9).sum() for least in CLASSES]),
    )
    table = PageTable(
        PageColumn(reserve.wording.heading, reserve.names(species)),
        shares(tr("Chance in the plan"), chance[species]),
        shares(tr("With every available parcel"), problem.available[species]),
    )
    caveat = tr(
        "Parcels are taken as independent. Where neighbours tend to share a species or to lack it, or "
        "share an error of its model, the true chances are lower."
    )
    listed = table.listed(problem.species_total, tr("The least likely come first."), LEADING_ROWS)
    return Section(tr("The chance of each species"), [caveat, counts, listed])
