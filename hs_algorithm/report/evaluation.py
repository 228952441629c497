"""The page for a reserve that someone else chose."""

from __future__ import annotations

import numpy as np

from ..errors import listing
from ..messages import tr
from ..palette import BOUND, IDLE
from ..solver.analysis.assessment import Assessment
from .blocks import Aside, Notes, Section
from .drawing.bars import held_bars
from .drawing.maps import Mark
from .gaps import Gaps, estimate_note, gap_figures, gap_map, gaps_section
from .page import page
from .reserve import Reserve
from .run import Run
from .sections import overview, plan_sections
from .sections.groups import groups_section
from .sections.limits import limits_section
from .sections.regions import regions_section
from .sections.zones import zone_overview
from .sentences import evaluations
from .sentences.caveats import cut_short
from .sentences.certainty import Verdict
from .sentences.plans import reserve_covers
from .sentences.request import targets
from .sentences.terms import has_targets
from .sentences.zonings import broken_rules
from .tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, merits, numbers, swaps
from .wording import labelled, paragraph, parcels

MOST_IDLE = 60  # parcels named: a few lines


def gap_page(run: Run, assessment: Assessment, gaps: Gaps) -> str:
    """For reserves that cut across parcels. Those exist already, so no parcel is judged."""
    problem, wording, reserve = run.problem, run.wording, Reserve(run, assessment.selection)
    front = [targets(problem, wording), gap_figures(run, gaps), gap_map(run, gaps), Aside(estimate_note())]
    bars = held_bars(problem, gaps.held[None], np.zeros((1, len(gaps.held))), wording)
    whole = tr(
        "The tool's layers and numbers take a parcel whole if enough of it is inside (MIN_OVERLAP), and "
        "otherwise not at all."
    )
    by_parcels = [
        paragraph(whole, reserve_covers(problem, assessment.selection, wording)),
        evaluations.comparisons(problem, assessment, wording),
        Notes(assessment.failures),
    ]
    sections = [
        gaps_section(run, gaps),
        groups_section(reserve, gaps.held),
        Section(tr("Target by target"), bars),
        Section(tr("Counted by whole parcels"), by_parcels),
        limits_section(reserve),
        regions_section(reserve),
        _rivals(run, assessment),
    ]
    search = cut_short(list(evaluations.rivals(problem, assessment).values()))
    return page(run, gaps.answer(wording), front, sections, search)


def zoning_page(run: Run, assessment: Assessment) -> str:
    problem, wording, reserve = run.problem, run.wording, Reserve(run, assessment.selection)
    front = [
        targets(problem, wording),
        zone_overview(reserve),
        Notes([*broken_rules(problem, assessment.selection), *assessment.failures]),
        Verdict("", "", evaluations.comparisons(problem, assessment, wording)),
        evaluations.weighed_value(problem, assessment, wording),
    ]
    search = cut_short(list(evaluations.rivals(problem, assessment).values()))
    return page(
        run, overview.headline(reserve), front, [*plan_sections(reserve), _rivals(run, assessment)], search
    )


def evaluation_page(run: Run, assessment: Assessment) -> str:
    problem, wording, reserve = run.problem, run.wording, Reserve(run, assessment.selection)
    idle, other_roles = evaluations.idle(problem, assessment), evaluations.other_roles()
    for_rules = problem.mask(parcel for parcel, role in assessment.roles.items() if role in other_roles)
    marks = (
        Mark(tr("There for a rule or the shape"), BOUND, for_rules),
        Mark(tr("Adds nothing"), IDLE, problem.mask(idle)),
    )
    front = [
        targets(problem, wording),
        overview.figures(reserve),
        overview.plan_map(reserve, tr("In the reserve"), *marks),
        Verdict("", "", evaluations.comparisons(problem, assessment, wording)),
        evaluations.weighed_value(problem, assessment, wording),
        Notes(assessment.failures),
    ]
    of_idle = [
        labelled(parcels(len(idle)), listing(idle, MOST_IDLE)),
        tr(
            "Any one of them could go, and the same targets would be met. Two may stand in for each other, "
            "so evaluate again before giving up several."
        ),
    ]
    gaps = Gaps(problem, dict.fromkeys(assessment.selection.parcels, 1.0))
    filling = gap_map(run, gaps) if gaps.is_gap.any() and has_targets(problem) else None
    sections = [
        *plan_sections(reserve),
        Section(tr("Where the gaps can be filled"), [filling]) if filling else None,
        _contributions(reserve, assessment) if has_targets(problem) else None,
        Section(tr("Parcels that add nothing"), of_idle) if idle else None,
        _rivals(run, assessment),
    ]
    search = cut_short(list(evaluations.rivals(problem, assessment).values()))
    return page(run, overview.headline(reserve), front, sections, search)


def _contributions(reserve: Reserve, assessment: Assessment) -> Section:
    roles = {
        "target": tr("A met target depends on it"),
        **evaluations.other_roles(),
        "progress": tr("Adds to a target that is not yet met"),
        "surplus": tr("Adds to targets that are met without it"),
        "nothing": tr("Adds nothing"),
    }
    own, shares = assessment.selection.parcels, reserve.coverage.contribution
    rows = np.argsort(-shares, kind="stable")[:MOST_ROWS].tolist()
    table = PageTable(
        PageColumn(tr("Parcel"), [own[row] for row in rows]),
        numbers(tr("Contribution"), 100 * shares[rows], "%"),
        PageColumn(tr("Role"), [roles.get(assessment.roles.get(own[row], ""), "") for row in rows]),
    )
    opening = tr(
        "A parcel's contribution is its part of the progress toward all the targets, of which 100% would "
        "meet them all. A target that is exceeded is shared among the parcels that hold it."
    )
    return Section(tr("What each parcel contributes"), [opening, table.listed(len(own), "", LEADING_ROWS)])


def _rivals(run: Run, assessment: Assessment) -> Section | None:
    own, rivals = assessment.selection, evaluations.rivals(run.problem, assessment)
    plans = [own, *(rival.best for rival in rivals.values())]
    table = PageTable(
        PageColumn(tr("Plan"), [tr("This reserve"), *rivals]),
        *merits(run.problem, plans, run.wording),
        *swaps([(own, plan) for plan in plans]),
    )
    return Section(tr("Beside the best plans found"), [table]) if rivals else None
