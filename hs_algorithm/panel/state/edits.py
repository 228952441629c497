"""What a user's action makes of a scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject

from ...solver.problem.problem import Problem
from .scenario import FIELD_KEYS, FREE, IN, LAYER_KEYS, OUT, TABLE_KEYS, Scenario


def with_value(scenario: Scenario, key: str, value: Any, project: QgsProject) -> Scenario:
    old = scenario.parameters.get(key)
    if value == old:
        return scenario
    scenario = scenario.with_parameters(**{key: value})
    if key in LAYER_KEYS and value:
        names = {**scenario.layer_names, key: project.mapLayer(value).name()}
        scenario = replace(scenario, layer_names=names)
    if key == "INPUT" and is_usable(project, old):  # else the new layer stands in for one that is gone
        return scenario.with_parameters(**dict.fromkeys(FIELD_KEYS)).with_other_ids()
    if key == "OCCURRENCES" and (not value or is_usable(project, old)):
        scenario = scenario.with_parameters(**dict.fromkeys(TABLE_KEYS))
    if key == "OCCURRENCES" and value:
        return scenario.with_parameters(SPECIES_FIELDS=None, SPECIES_PATTERN=None)
    if key == "COST_FIELD" and not value:
        return scenario.with_parameters(BUDGET=None)
    return scenario.with_other_ids() if key == "ID_FIELD" else scenario


def with_lock(scenario: Scenario, read: Problem, positions: Sequence[int], lock: str) -> Scenario:
    """read: the problem with the locks of the expressions. Only what departs from them is remembered."""
    as_read = {IN: read.is_locked_in, OUT: read.is_locked_out, FREE: ~read.is_locked_in & ~read.is_locked_out}
    same = [read.parcels[position] for position in positions if as_read[lock][position]]
    return scenario.with_clicks((read.parcels[each] for each in positions), lock).with_clicks(same, None)


def is_usable(project: QgsProject, layer_id: str | None) -> bool:
    layer = project.mapLayer(layer_id or "")
    return layer is not None and layer.isValid()
