"""The plan on screen as a question for the tools, with no clicks and no slider in it."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import Any

from qgis.core import QgsExpression

from ...layers import compat
from ...question import Question
from ...solver.problem.occurrences import Label
from ...toolbox.options.problem.zones import Zones
from ...toolbox.options.spatial.preference import PREFERENCES
from ...toolbox.parcels import Parcels
from ..state.plan import Plan
from ..state.reading import Reading
from ..state.scenario import IN, OUT, Scenario
from ..state.tools import in_effect
from ..state.typed_tables import COLUMNS, to_lines

LONGEST_LIST = 300  # ids: IN tries them one by one, for every parcel
LARGEST_EXACT = 10**15  # IN compares numbers as doubles


def stated(scenario: Scenario, reading: Reading, plan: Plan) -> Question:
    """Clicks become expressions, and the slider a boundary weight."""
    question, parcels, locks = (
        in_effect(scenario.question),
        reading.parcels,
        reading.locks(reading.clicks(scenario)),
    )

    def overruled(text: str, lock: str, zone: str = "") -> str:
        own, wanted = reading.own_locks[lock, zone], locks[lock, zone]
        return _overruled(text, parcels, wanted - own, own - wanted)

    for key, lock in ("LOCKED_IN", IN), ("LOCKED_OUT", OUT):
        areas = f"{key}_AREAS"
        if areas in question and not reading.own_locks[lock, ""] <= locks[lock, ""]:
            # No expression can take a lock from polygons off.
            question = question.with_values(
                **{key: _overruled("", parcels, locks[lock, ""], ()), areas: None}
            )
        else:
            question = question.with_values(**{key: overruled(question.get(key, ""), lock)})
    if any(locks[lock, zone] != reading.own_locks[lock, zone] for lock, zone in locks if zone):
        rows = [
            [
                row.name,
                *map(str, (row.cost, row.contribution)),
                "" if math.isnan(row.target) else str(row.target),
                overruled(row.locked_in, IN, row.name),
                overruled(row.locked_out, OUT, row.name),
                row.colour,
            ]
            for row in reading.options[Zones].rows
        ]
        question = question.with_values(ZONES=to_lines([COLUMNS["ZONES"], *rows]))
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


def _overruled(text: str, parcels: Parcels, added: Collection[Label], removed: Collection[Label]) -> str:
    """A field or an expression, made true for some more parcels and false for some others."""
    if not text:
        return is_one_of(parcels, sorted(added, key=str)) if added else ""
    is_field = parcels.source.fields().lookupField(text) >= 0
    cases = [
        f"WHEN {is_one_of(parcels, sorted(labels, key=str))} THEN {value}"
        for labels, value in ((added, "true"), (removed, "false"))
        if labels
    ]
    end = "\nEND" if "--" in text else " END"  # a comment runs to the end of its line
    otherwise = QgsExpression.quotedColumnRef(text) if is_field else text
    return f"CASE {' '.join(cases)} ELSE {otherwise}{end}" if cases else text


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
