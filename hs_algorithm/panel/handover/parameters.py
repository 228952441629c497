"""The plan on screen as a question for the tools, with no clicks and no slider in it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsExpression

from ...layers import compat
from ...question import Question
from ...solver.problem.occurrences import Label
from ...toolbox.options.spatial.preference import PREFERENCES
from ...toolbox.parcels import Parcels
from ..state.plan import Plan
from ..state.reading import Reading
from ..state.scenario import IN, OUT, Scenario

LONGEST_LIST = 300  # ids: IN tries them one by one, for every parcel
LARGEST_EXACT = 10**15  # IN compares numbers as doubles


def stated(scenario: Scenario, reading: Reading, plan: Plan) -> Question:
    """Clicks become expressions, and the slider a boundary weight."""
    question, parcels, clicks = scenario.question, reading.parcels, reading.clicks(scenario)
    for key, lock in ("LOCKED_IN", IN), ("LOCKED_OUT", OUT):
        areas, locked = f"{key}_AREAS", reading.locks(scenario)[lock]
        is_lifted = any(clicks[each] != lock and reading.lock_of(each) in (lock, "") for each in clicks)
        if areas in question and is_lifted:  # no expression can take a lock from polygons off
            listed = is_one_of(parcels, sorted(locked, key=str)) if locked else None
            question = question.with_values(**{key: listed, areas: None})
        else:
            question = question.with_values(**{key: _overruled(question.get(key, ""), parcels, clicks, lock)})
    if scenario.compactness:
        question = question.with_values(BOUNDARY_WEIGHT=plan.problem.boundary_weight)
    return question


def repeating(question: Question, plan: Plan) -> Question:
    """Of all the plans that are as good, this one, unless the question has a preference of its own."""
    problem = plan.problem
    if problem.prefer or problem.previous is not None or not plan.selection.parcels:
        return question
    return question.with_values(
        PREFER=PREFERENCES.index("previous"),
        ALLOWANCE=None,
        PREVIOUS_SELECTION=is_one_of(plan.inputs.parcels, plan.selection.parcels),
    )


def following_up(question: Question, plan: Plan) -> Question:
    """A tool that looks at a given plan gets the one on screen."""
    parcels = plan.selection.parcels
    return question.with_values(SELECTION=is_one_of(plan.inputs.parcels, parcels) if parcels else None)


def is_one_of(parcels: Parcels, labels: Sequence[Label]) -> str:
    """An expression that is true for just these parcels."""
    field = QgsExpression.quotedColumnRef(parcels.id_name) if parcels.id_name else "$id"
    is_decimal = parcels.id_field.type() == compat.field("", float).type()  # their text is not dependable
    if is_decimal or (len(labels) <= LONGEST_LIST and all(map(_compares_exactly, labels))):
        return f"{field} IN ({', '.join(map(_literal, labels))})"
    entries = ", ".join(f"{_literal(str(label))}, 1" for label in labels)
    return f"map_exist(map({entries}), to_string({field}))"


def _overruled(text: str, parcels: Parcels, clicks: dict[Label, str], lock: str) -> str:
    added = [parcel for parcel in clicks if clicks[parcel] == lock]
    if not text:
        return is_one_of(parcels, added) if added else ""
    removed = [parcel for parcel in clicks if clicks[parcel] != lock]
    cases = [
        f"WHEN {is_one_of(parcels, labels)} THEN {value}"
        for labels, value in ((added, "true"), (removed, "false"))
        if labels
    ]
    end = "\nEND" if "--" in text else " END"  # a comment runs to the end of its line
    return f"CASE {' '.join(cases)} ELSE {text}{end}" if cases else text


def _literal(label: Any) -> str:
    return QgsExpression.quotedString(label) if isinstance(label, str) else repr(label)


def _compares_exactly(label: Any) -> bool:
    """Text that looks like a number may be compared as one, so that '007' is '7'."""
    if not isinstance(label, str):
        return abs(label) < LARGEST_EXACT
    try:
        float(label)
    except ValueError:
        return True
    return False
