"""The page for a reserve that someone else chose."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import listing
from ..messages import rough
from ..palette import BOUND, IDLE
from ..solver.analysis.assessment import Assessment
from ..solver.problem.coverage import Coverage
from ..solver.problem.problem import Problem
from . import sentences
from .drawing.maps import Mark
from .drawing.shapes import ParcelShapes
from .page import page
from .record import RunRecord
from .regions import Region, regions_figures, regions_table
from .reserve import Reserve
from .sentences import evaluations
from .tables import MOST_OPEN_ROWS, MOST_ROWS, PageColumn, PageTable, merits, swaps
from .wording import PLAIN, Wording

ROLES = {
    "target": "A met target depends on it",
    **evaluations.OTHER_ROLES,
    "progress": "Adds to a target that is not yet met",
    "surplus": "Adds to targets that are met without it",
    "nothing": "Adds nothing",
}


def evaluation_page(
    problem: Problem,
    assessment: Assessment,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
    regions: Sequence[Region] = (),
) -> str:
    own, rivals = assessment.selection, sentences.rivals(problem, assessment)
    plans = {"This reserve": own, **{means.capitalize(): rival.best for means, rival in rivals.items()}}
    has_targets, roles = sentences.has_targets(problem), assessment.roles
    # With targets most parcels could go, one at a time, though each adds to the amounts.
    idle = [parcel for parcel in assessment.idle if not has_targets or roles.get(parcel) == "nothing"]
    marks = [
        Mark(
            "There for a rule or the shape",
            BOUND,
            problem.mask(p for p in roles if roles[p] in evaluations.OTHER_ROLES),
        ),
        Mark("Adds nothing", IDLE, problem.mask(idle)),
    ]
    return page(
        "evaluation.html",
        problem,
        record,
        wording,
        sentences.reserve_covers(problem, own, wording),
        evaluations.evaluation_cautions(problem, assessment),
        value=evaluations.weighed_value(problem, own, wording),
        comparisons=sentences.comparisons(problem, assessment, wording),
        reserve=Reserve(problem, own, shapes, wording),
        marks=marks,
        of_regions=regions_figures(problem, own, regions),
        regions=regions_table(problem, own, regions),
        idle=listing(idle, MOST_ROWS),
        idle_count=len(idle),
        idle_is_long=len(idle) > MOST_OPEN_ROWS,
        contributions=_contributions(problem, assessment) if has_targets else None,
        plans=PageTable(
            "plans",
            len(plans),
            PageColumn("Plan", list(plans)),
            *merits(problem, list(plans.values()), wording),
            *swaps([(own, plan) for plan in plans.values()]),
        ),
    )


def _contributions(problem: Problem, assessment: Assessment) -> PageTable:
    parcels = assessment.selection.parcels
    shares = Coverage(problem, parcels).contribution
    rows = np.argsort(-shares, kind="stable")[:MOST_ROWS].tolist()
    return PageTable(
        "contributions",
        len(parcels),
        PageColumn("Parcel", [parcels[row] for row in rows]),
        PageColumn("Contribution", [f"{rough(100 * shares[row])}%" for row in rows], "number"),
        PageColumn("Role", [ROLES.get(assessment.roles.get(parcels[row], ""), "") for row in rows]),
    )
