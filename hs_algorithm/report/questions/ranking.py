"""The page for a ranked landscape."""

from __future__ import annotations

import numpy as np

from ... import palette
from ...messages import percent, tr
from ...solver.analysis.ranking import Ranking
from ..blocks import Section
from ..drawing.charts import Line, LineChart
from ..drawing.maps import Mark
from ..page import page
from ..run import Run
from ..tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers, shares
from ..wording import paragraph

TOPS = [5, 10, 17, 30, 50]  # percent of the land; 17 and 30 are the global targets for 2020 and 2030
HEADLINE_TOP = 30


def rank_classes() -> list[tuple[float, str, str]]:
    """Ascending: the highest rank of each class, its label and its colour."""
    best_first = [
        (1 - above / 100, tr("In the top {share}", share=percent(top / 100)), colour)
        for above, top, colour in zip([0, *TOPS], TOPS, palette.ramp(len(TOPS)))
    ]
    return [(1 - TOPS[-1] / 100, tr("The rest"), palette.LAND[1]), *reversed(best_first)]


def ranking_headline(ranking: Ranking, has_costs: bool) -> str:
    """Cheap land may hold less than land taken at random, so its price is part of the answer."""
    held = tr(
        "The top {top} of the land holds {mean} of each range on average, and at least {worst} of every one.",
        top=percent(HEADLINE_TOP / 100),
        mean=percent(ranking.mean_share[HEADLINE_TOP]),
        worst=percent(ranking.worst_share[HEADLINE_TOP]),
    )
    share = percent(ranking.cost[HEADLINE_TOP] / (ranking.cost[-1] or 1))
    price = tr("It costs {share} of what all the land would.", share=share)
    return paragraph(held, price if has_costs else "")


def ranking_page(run: Run, ranking: Ranking) -> str:
    classes = rank_classes()
    number = np.searchsorted([highest for highest, _, _ in classes[:-1]], ranking.rank)
    marks = [Mark(label, colour, number == index) for index, (_, label, colour) in enumerate(classes)]
    front = [
        tr("Each class, with those above it, is a balanced plan for that share of the land."),
        run.map.figure([*marks, Mark(tr("Locked in"), palette.LOCKED_IN, run.problem.is_locked_in)]),
        _tops(run, ranking),
    ]
    method = tr(
        "Cells were sorted by what they add for their cost, again and again, until the order settled. A "
        "species counts by its weight and by the share of it that is still missing. No bound is claimed."
    )
    sections = [_curves(ranking), _species(run, ranking)]
    return page(run, ranking_headline(ranking, run.problem.has_costs), front, sections, [method])


def _tops(run: Run, ranking: Ranking) -> PageTable:
    return PageTable(
        PageColumn(tr("Top share of the land"), [percent(top / 100) for top in TOPS]),
        shares(tr("Held on average"), ranking.mean_share[TOPS]),
        shares(tr("Held of the worst-off"), ranking.worst_share[TOPS]),
        numbers(tr("New cost"), ranking.cost[TOPS], run.wording.cost_unit) if run.problem.has_costs else None,
    )


def _curves(ranking: Ranking) -> Section:
    lines = [
        Line(tr("Held on average"), palette.SELECTED, list(enumerate(100 * ranking.mean_share))),
        Line(tr("Held of the worst-off"), palette.BOUND, list(enumerate(100 * ranking.worst_share))),
        Line(tr("Land taken at random"), palette.GREY, [(0, 0), (100, 100)], dashed=True),
    ]
    chart = LineChart(lines, tr("Percent of the land, the best first"), tr("Percent of each range"))
    return Section(tr("What more land holds"), [chart])


def _species(run: Run, ranking: Ranking) -> Section:
    worst = ranking.held[HEADLINE_TOP].argsort(kind="stable")[:MOST_ROWS]
    names = [run.wording.name(run.problem.species[index]) for index in ranking.species[worst].tolist()]
    table = PageTable(
        PageColumn(tr("Name"), names),
        *(
            shares(tr("In the top {share}", share=percent(top / 100)), ranking.held[top, worst])
            for top in TOPS
        ),
    )
    return Section(
        tr("Each range, the worst-off first"), table.listed(len(ranking.species), "", LEADING_ROWS)
    )
