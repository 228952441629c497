"""The page for a reserve that someone else chose."""

from __future__ import annotations

from ..errors import listing
from ..solver.analysis.assessment import Assessment
from ..solver.problem.problem import Problem
from . import sentences
from .columns import MOST_ROWS, merits, swaps
from .drawing.maps import Mark
from .drawing.outlines import Outlines
from .markup import Column, Markup, section, table, tag
from .page import notes, page
from .reserve import Reserve
from .run import Run
from .style import IDLE, INK


def evaluation_page(
    problem: Problem, assessment: Assessment, run: Run, outlines: Outlines | None = None
) -> str:
    reserve = Reserve(problem, assessment.selection, outlines)
    return page(
        problem,
        run,
        sentences.reserve_covers(problem, assessment.selection),
        tag("p", " ".join(sentences.comparisons(problem, assessment)), class_="verdict"),
        reserve.figures(),
        notes(problem, run, sentences.cut_short([assessment.same_count, assessment.same_cost])),
        reserve.map("In the reserve", Mark("Adds nothing", IDLE, problem.mask(assessment.idle), INK)),
        reserve.parcels("The reserve's parcels"),
        _idle(assessment),
        reserve.missed(),
        _rivals(problem, assessment),
    )


def _idle(assessment: Assessment) -> Markup:
    if not assessment.idle:
        return section("Parcels that add nothing", tag("p", "There are none."))
    return section(
        "Parcels that add nothing",
        tag(
            "p", f"{sentences.count(len(assessment.idle), 'parcel')}: {listing(assessment.idle, MOST_ROWS)}."
        ),
        tag(
            "p",
            "Any one of them could go, and the same species would be covered. Two may stand in for "
            "each other, so evaluate again before giving up several.",
        ),
    )


def _rivals(problem: Problem, assessment: Assessment) -> Markup:
    reserve = assessment.selection
    rivals = {"Same number of parcels": assessment.same_count, "Same money": assessment.same_cost}
    plans = {"This reserve": reserve, **{name: rival.best for name, rival in rivals.items() if rival}}
    return section(
        "Beside the best plans found",
        table(
            Column("Plan", list(plans)),
            *merits(problem, list(plans.values())),
            *swaps([(reserve, plan) for plan in plans.values()]),
        ),
    )
