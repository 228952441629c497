"""The page for what is lost without each parcel of a plan."""

from __future__ import annotations

from ..messages import number
from ..palette import BOUND, IDLE, LOCKED_IN, NEEDED, SELECTED
from ..solver.analysis.irreplaceability import Irreplaceability, Replacement
from ..solver.problem.problem import Problem
from . import sentences
from .drawing.maps import Mark, ParcelMap, shading
from .drawing.shapes import ParcelShapes
from .page import page
from .record import RunRecord
from .reserve import MOST_NUMBERED, Reserve
from .sentences import refusals
from .tables import LEADING_ROWS, MOST_ROWS, PageColumn, PageTable, numbers
from .wording import PLAIN, Wording


def irreplaceability_page(
    problem: Problem,
    found: Irreplaceability,
    record: RunRecord,
    shapes: ParcelShapes | None = None,
    wording: Wording = PLAIN,
) -> str:
    free = refusals.by_loss(found.replacements)
    numbered = problem.positions(each.parcel for each in foremost(free))
    labels = {position: str(row) for row, position in enumerate(numbered.tolist(), 1)}
    return page(
        "irreplaceability.html",
        problem,
        record,
        wording,
        refusals.refusal_answer(found.replacements),
        [
            *sentences.cut_short([found.solved]),
            *refusals.refusal_doubts(found.replacements),
            *refusals.refusal_remarks(problem, found.replacements),
        ],
        verdict=refusals.refusal_certainty(problem, found.replacements, wording),
        reserve=Reserve(problem, found.plan, shapes, wording),
        figure=ParcelMap(shapes, problem.parcels).figure(_marks(problem, free), labels),
        loss_name=refusals.loss_name(problem, wording),
        losses=_table(free[:MOST_ROWS], len(free)),
    )


def foremost(by_loss: list[Replacement]) -> list[Replacement]:
    """Those to label on a map: all, unless they would hide it."""
    return by_loss if len(by_loss) <= MOST_NUMBERED else by_loss[:LEADING_ROWS]


def _table(listed: list[Replacement], total: int) -> PageTable:
    return PageTable(
        "parcels",
        total,
        numbers("No.", range(1, len(listed) + 1)),
        PageColumn("Parcel", [each.parcel for each in listed]),
        PageColumn("Loss found", list(map(_loss, listed)), "number"),
        PageColumn("Least possible", list(map(_least, listed)), "number"),
        PageColumn("Stand-ins", list(map(_stand_ins, listed))),
    )


def _marks(problem: Problem, free: list[Replacement]) -> list[Mark]:
    marks = [*shading(problem.holdings.lengths), Mark("Locked in", LOCKED_IN, problem.is_locked_in)]
    for meaning, colour, own in (
        ("Has a stand-in", IDLE, [each for each in free if each.stand_ins]),
        ("Takes other changes", SELECTED, [each for each in free if each.possible and not each.stand_ins]),
        ("No plan found without it", BOUND, [each for each in free if not (each.possible or each.needed)]),
        ("Needed in every plan", NEEDED, [each for each in free if each.needed]),
    ):
        marks.append(Mark(meaning, colour, problem.mask(each.parcel for each in own)))
    return marks


def _loss(each: Replacement) -> str:
    if each.loss is None:
        return "No plan exists" if each.needed else "No plan found"
    return number(each.loss)


def _least(each: Replacement) -> str:
    if each.proven or each.least_loss is None:
        return "Proven"
    return number(each.least_loss) if each.least_loss > 0 else "Perhaps none" * each.is_costly


def _stand_ins(each: Replacement) -> str:
    return "Not looked for" if each.stand_in_count is None else refusals.stand_in_names(each)
