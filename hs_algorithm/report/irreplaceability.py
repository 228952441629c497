"""The page for what is lost without each parcel of a plan."""

from __future__ import annotations

from ..messages import tr
from ..palette import BOUND, IDLE, LOCKED_IN, NEEDED, SELECTED
from ..solver.analysis.irreplaceability import Irreplaceability, Replacement
from .blocks import Section
from .drawing.maps import MapFigure, Mark
from .page import page
from .reserve import MOST_NUMBERED, Reserve
from .run import Run
from .sections import overview, targets_section
from .sentences import refusals
from .sentences.caveats import cut_short
from .sentences.certainty import Verdict
from .sentences.request import asked
from .tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers


def irreplaceability_page(run: Run, found: Irreplaceability) -> str:
    problem, wording, reserve = run.problem, run.wording, Reserve(run, found.plan)
    front = [
        asked(problem, wording, run.regions),
        overview.figures(reserve),
        _map(run, found.replacements),
        Verdict("", "", refusals.refusal_certainty(problem, found.replacements, wording)),
    ]
    sections = [_losses(run, refusals.by_loss(found.replacements)), targets_section(reserve)]
    search = [
        *cut_short([found.solved]),
        *refusals.refusal_doubts(found.replacements),
        *refusals.refusal_remarks(problem, found.replacements),
    ]
    return page(run, refusals.refusal_answer(found.replacements), front, sections, search)


def foremost(by_loss: list[Replacement]) -> list[Replacement]:
    """Those to label on a map: all, unless they would hide it."""
    return by_loss if len(by_loss) <= MOST_NUMBERED else by_loss[:LEADING_ROWS]


def _map(run: Run, replacements: tuple[Replacement, ...]) -> MapFigure | None:
    problem, kinds = run.problem, refusals.kinds(replacements)
    marks = [
        Mark(kind, colour, problem.mask(each.parcel for each in own))
        for (kind, own), colour in zip(kinds.items(), (NEEDED, BOUND, SELECTED, IDLE))
    ]
    numbered = problem.positions(each.parcel for each in foremost(refusals.by_loss(replacements)))
    labels = {position: str(row) for row, position in enumerate(numbered.tolist(), 1)}
    return run.map.figure([Mark(tr("Locked in"), LOCKED_IN, problem.is_locked_in), *marks[::-1]], labels)


def _losses(run: Run, free: list[Replacement]) -> Section:
    listed = free[:MOST_ROWS]
    losses = [_loss(run, each) for each in listed]
    table = PageTable(
        numbers(tr("No."), range(1, len(listed) + 1)),
        PageColumn(tr("Parcel"), [each.parcel for each in listed]),
        PageColumn(refusals.loss_name(run.problem, run.wording), losses, "number"),
        PageColumn(tr("Stand-ins"), list(map(_stand_ins, listed))),
    )
    opening = tr(
        "Each parcel was refused in turn, and the plan made again. The losses hold for one parcel at a time, "
        "and do not add up. Where one is not proven, the range runs from the least possible to what was "
        "found. A stand-in takes the parcel's place with no other change and no target lost. It may cost "
        "more, so a parcel can have both a stand-in and a loss."
    )
    rows = table.listed(len(free), "", max(len(foremost(free)), LEADING_ROWS))
    return Section(tr("What is lost without each parcel"), [opening, rows])


def _loss(run: Run, each: Replacement) -> str:
    if each.loss is None:
        return tr("No plan exists") if each.needed else tr("No plan found")
    return refusals.loss_range(run.problem, each)


def _stand_ins(each: Replacement) -> str:
    return tr("Not looked for") if each.stand_in_count is None else refusals.stand_in_names(each)
