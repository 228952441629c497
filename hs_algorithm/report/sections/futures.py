"""How a plan fares in each future."""

from __future__ import annotations

import numpy as np

from ...messages import percent, tr
from ...solver.problem.chances import as_chance
from ...solver.problem.futures import Futures
from ..blocks import Block, Fold, Section
from ..reserve import Reserve
from ..tables import MOST_ROWS, PageColumn, PageTable, numbers
from ..wording import qualified

SIDE_BY_SIDE = 6  # futures: as many as fit across a page
MOST_FUTURES = 36  # for which the species are listed


def futures_section(reserve: Reserve) -> Section | None:
    problem, futures = reserve.problem, reserve.problem.futures
    if futures is None:
        return None
    goals = problem.per_future
    held = goals.held(problem.choices.mask(reserve.selection.plan))
    is_short = goals.is_found & ~goals.met(held)
    is_worst = np.isin(np.arange(len(goals)), futures.worst(goals, held))
    short = futures.sums(is_short)
    worst = futures.sums(is_worst & (futures.future >= 0))
    order = np.lexsort((-worst, -short))
    judged = futures.sums(goals.is_found)
    columns = [
        PageColumn(tr("Future"), [futures.names[future] for future in order]),
        _met(tr("Targets met"), judged[order], short[order]),
        numbers(tr("Species that fare worst in it"), worst[order]),
    ]
    if reserve.baseline_plan is not None:
        is_missed = goals.is_found & ~goals.met(goals.held(problem.choices.mask(reserve.baseline_plan.plan)))
        heading = tr("Met by the plan for {baseline} alone", baseline=futures.names[futures.present])
        columns.append(_met(heading, judged[order], futures.sums(is_missed)[order]))
    hardest = futures.names[order[0]]
    if short.any():
        opening = tr("The hardest future is {future}: the most targets are missed in it.", future=hardest)
    else:
        opening = tr(
            "The hardest future is {future}: the most species have least to spare in it.", future=hardest
        )
    first, *others = (
        _against_species(reserve, futures, held, order[start : start + SIDE_BY_SIDE])
        for start in range(0, min(len(order), MOST_FUTURES), SIDE_BY_SIDE)
    )
    rest = Fold(tr("The easier futures"), others) if others else None
    return Section(tr("Future by future"), [opening, PageTable(*columns).listed(len(order)), first, rest])


def _met(heading: str, judged: np.ndarray, short: np.ndarray) -> PageColumn:
    cells = [
        tr("{some:,} of {all:,}", some=count - missed, all=count) for count, missed in zip(judged, short)
    ]
    return PageColumn(heading, cells, "number")


def _against_species(reserve: Reserve, futures: Futures, held: np.ndarray, shown: np.ndarray) -> list[Block]:
    problem, goals = reserve.problem, reserve.problem.per_future
    species = reserve.neediest[:MOST_ROWS]
    part = np.divide(held, goals.target, out=np.ones(len(held)), where=goals.target > 0)
    values = as_chance(held) if problem.probabilities else part
    is_met = goals.met(held)

    def cell(goal: int) -> str:
        if goal < 0:
            return tr("no habitat")
        return qualified(percent(values[goal]), "" if is_met[goal] else tr("short"))

    columns = [
        PageColumn(str(futures.names[future]), list(map(cell, futures.goals_in(future)[species])), "number")
        for future in shown.tolist()
    ]
    if problem.probabilities:
        note = tr("The chance of each species in each future.")
    else:
        note = tr("What the plan holds of each species, as a percent of its target in that future.")
    names = PageColumn(reserve.wording.heading, reserve.names(species))
    return PageTable(names, *columns).listed(problem.species_total, note)
