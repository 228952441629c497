"""The page for a reserve that someone else chose."""

from __future__ import annotations

from ..errors import listing
from ..solver.analysis.assessment import Assessment
from ..solver.problem.problem import Problem
from . import sentences
from .colours import IDLE
from .drawing.maps import Mark
from .drawing.shapes import ParcelShapes
from .page import page
from .record import RunRecord
from .reserve import Reserve
from .tables import MOST_OPEN_ROWS, MOST_ROWS, PageColumn, PageTable, merits, swaps
from .wording import PLAIN, Wording


def evaluation_page(
    problem: Problem,
    assessment: Assessment,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
) -> str:
    own, rivals = assessment.selection, sentences.rivals(problem, assessment)
    plans = {"This reserve": own, **{means.capitalize(): rival.best for means, rival in rivals.items()}}
    idle = Mark("Adds nothing", IDLE, problem.mask(assessment.idle))
    if sentences.has_targets(problem):  # then most parcels can be spared, though each adds to the amounts
        idle = Mark("No met target depends on it", IDLE, idle.parcels & ~problem.is_locked_in)
    return page(
        "evaluation.html",
        problem,
        record,
        wording,
        sentences.reserve_covers(problem, own, wording),
        sentences.cut_short(list(rivals.values())),
        comparisons=sentences.comparisons(problem, assessment, wording),
        reserve=Reserve(problem, own, shapes, wording),
        idle_mark=idle,
        idle=listing(assessment.idle, MOST_ROWS),
        idle_count=len(assessment.idle),
        idle_is_long=len(assessment.idle) > MOST_OPEN_ROWS,
        plans=PageTable(
            "plans",
            len(plans),
            PageColumn("Plan", list(plans)),
            *merits(problem, list(plans.values()), wording),
            *swaps([(own, plan) for plan in plans.values()]),
        ),
    )
