"""The plan on screen as the parameters of its tool, with which a model or a script can repeat it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsExpression

from ...layers import compat
from ...solver.analysis.revision.follow import known
from ...solver.problem.occurrences import Label
from ...toolbox.algorithm import Algorithm
from ...toolbox.options.spatial.preference import PREFERENCES
from ...toolbox.parcels import Parcels
from ..state.plan import Plan
from ..state.scenario import IN, OUT, Scenario

LONGEST_LIST = 300  # ids: IN tries them one by one, for every parcel
LARGEST_EXACT = 10**15  # IN compares numbers as doubles


def tool_parameters(scenario: Scenario, plan: Plan, algorithm: Algorithm) -> dict[str, Any]:
    parameters, problem, parcels = dict(scenario.parameters), plan.problem, plan.inputs.parcels
    clicked = known(problem, scenario.clicks)
    for key, lock in ("LOCKED_IN", IN), ("LOCKED_OUT", OUT):
        if text := _overruled(parameters.get(key, ""), parcels, clicked, scenario, lock):
            parameters[key] = text
    if problem.boundaries is not None:
        parameters["BOUNDARY_WEIGHT"] = problem.boundary_weight
    if plan.selection.parcels:  # of all the plans that are as good, this one
        parameters["PREFER"] = PREFERENCES.index("previous")
        parameters["PREVIOUS_SELECTION"] = is_one_of(parcels, plan.selection.parcels)
    return {key: value for key, value in parameters.items() if algorithm.parameterDefinition(key)}


def is_one_of(parcels: Parcels, labels: Sequence[Label]) -> str:
    """An expression that is true for just these parcels."""
    field = QgsExpression.quotedColumnRef(parcels.id_name) if parcels.id_name else "$id"
    is_decimal = parcels.id_field.type() == compat.field("", float).type()  # their text is not dependable
    if is_decimal or (len(labels) <= LONGEST_LIST and all(map(_compares_exactly, labels))):
        return f"{field} IN ({', '.join(map(_literal, labels))})"
    entries = ", ".join(f"{_literal(str(label))}, 1" for label in labels)
    return f"map_exist(map({entries}), to_string({field}))"


def _overruled(text: str, parcels: Parcels, clicked: list[Label], scenario: Scenario, lock: str) -> str:
    added = [parcel for parcel in clicked if scenario.clicks[parcel] == lock]
    if not text:
        return is_one_of(parcels, added) if added else ""
    removed = [parcel for parcel in clicked if scenario.clicks[parcel] != lock]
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
