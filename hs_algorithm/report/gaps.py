"""Gap analysis: what reserves protect of each species, and where the rest could be had."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ..errors import listing
from ..messages import number, percent, rough, tr
from ..palette import LAND, LOCKED_IN, LOCKED_OUT, NEEDED, ORANGE
from ..solver.problem.coverage import held_inside
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem
from .blocks import Figure, Figures, Section
from .drawing.maps import MapFigure, Mark
from .run import Run
from .sentences.terms import amount
from .tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, shares
from .wording import Wording, paragraph, qualified

WIDEST_NAMED = 3  # gaps, on the first sheet


class Gaps:
    """Each parcel counts for the part of it that is inside, as if its species were spread evenly in it."""

    def __init__(self, problem: Problem, parts: Mapping[Label, float]) -> None:
        self.problem = problem
        self.parts = np.zeros(len(problem.parcels))
        self.parts[problem.positions(list(parts))] = list(parts.values())
        self.held = held_inside(problem, parts)
        self.is_gap = problem.is_found & ~problem.covered(self.held)

    @property
    def is_estimate(self) -> bool:
        """Whether the reserves cut across parcels."""
        return bool(((self.parts > 0) & (self.parts < 1)).any())

    @cached_property
    def widest(self) -> np.ndarray:
        """The species that fall short, the furthest first."""
        gaps = np.flatnonzero(self.is_gap)
        return gaps[np.lexsort((self.problem.total[gaps], -self.problem.lacking(self.held)[gaps]))]

    def worth(self) -> np.ndarray:
        """The weighted parts of targets that the rest of each parcel would add."""
        problem, holdings = self.problem, self.problem.holdings
        rest = holdings.entries() * np.where(problem.is_locked_out, 0, 1 - self.parts)[holdings.rows()]
        lacking = np.where(self.is_gap, problem.target - self.held, 0)
        price = np.divide(problem.weight, problem.target, out=np.zeros(len(lacking)), where=self.is_gap)
        return holdings.reduce_rows(np.minimum(rest, lacking[holdings.columns]) * price[holdings.columns])

    def answer(self, wording: Wording) -> str:
        total, met = self.problem.species_total, self.problem.species_total - len(self.widest)
        said = tr("The reserves meet {met:,} of the {total:,} targets.", met=met, total=total)
        names = [
            qualified(wording.name(self.problem.species[s]), percent(self.held[s] / self.problem.total[s]))
            for s in self.widest[:WIDEST_NAMED].tolist()
        ]
        widest = tr("The widest gaps, with the share that is protected: {names}.", names=listing(names))
        return paragraph(said, widest if names else "")


def estimate_note() -> str:
    return tr(
        "The reserves cut across parcels, so each parcel counts for the part of it that is inside, as if its "
        "species were spread evenly. That is an estimate, which finer parcels improve."
    )


def gap_figures(run: Run, gaps: Gaps) -> Figures:
    problem = run.problem
    met = tr("{some:,} of {all:,}", some=problem.species_total - len(gaps.widest), all=problem.species_total)
    items = [Figure(tr("Targets met"), met)]
    if run.km2:
        km2 = np.array([run.km2[parcel] for parcel in problem.parcels])
        inside = math.fsum((km2 * gaps.parts).tolist())
        items.append(Figure(tr("Area protected"), percent(inside / km2.sum()), f"{rough(inside)} km²"))
    progress = 1 - problem.lacking(gaps.held)[problem.is_found]
    items.append(Figure(tr("Progress"), percent(progress.mean()), tr("of a target, on average")))
    items.append(Figure(tr("Not protected at all"), number(int((gaps.held[gaps.is_gap] == 0).sum()))))
    return Figures(items)


def gap_map(run: Run, gaps: Gaps) -> MapFigure | None:
    worth = gaps.worth()
    classes = [
        (tr("Would help to fill the gaps"), 0, LAND[3]),
        (tr("Among the quarter that would help most"), 0.75, ORANGE),
        (tr("Among the tenth that would help most"), 0.9, NEEDED),
    ]
    marks = [
        Mark(meaning, colour, worth >= np.quantile(worth[worth > 0], rank))
        for meaning, rank, colour in (classes if worth.any() else ())
    ]
    protected = tr("Half or more protected") if gaps.is_estimate else tr("In the reserve")
    marks.append(Mark(tr("Locked out"), LOCKED_OUT, run.problem.is_locked_out))
    return run.map.figure([*marks, Mark(protected, LOCKED_IN, gaps.parts >= 0.5)])


def gaps_section(run: Run, gaps: Gaps) -> Section | None:
    problem, listed = run.problem, gaps.widest[:MOST_ROWS]
    if not len(listed):
        return None
    table = PageTable(
        PageColumn(run.wording.heading, [run.wording.name(problem.species[s]) for s in listed.tolist()]),
        shares(tr("Protected"), gaps.held[listed] / problem.total[listed]),
        shares(tr("Target"), problem.target[listed] / problem.total[listed]),
        PageColumn(
            tr("Short by"),
            [amount(problem, s, problem.target[s] - gaps.held[s], run.wording) for s in listed.tolist()],
            "number",
        ),
    )
    note = tr("The furthest from their targets come first. Shares are of the total in all parcels.")
    return Section(tr("The gaps"), table.listed(len(gaps.widest), note, LEADING_ROWS))
