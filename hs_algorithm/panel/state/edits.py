"""What a user's action makes of a scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject

from ...solver.problem.occurrences import Label
from . import tools
from .reading import Reading
from .scenario import Scenario
from .typed_tables import COLUMNS


def with_value(scenario: Scenario, key: str, value: Any, project: QgsProject) -> Scenario:
    old = scenario.question.get(key)
    scenario = scenario.with_values(**{key: value})
    if scenario.question.get(key) == old:
        return scenario
    if tools.is_layer(key) and key not in COLUMNS:
        scenario = _with_layer(scenario, key, is_usable(project, old))
    if tools.is_layer(key) and isinstance(value, str):
        scenario = replace(
            scenario, layer_names={**scenario.layer_names, key: project.mapLayer(value).name()}
        )
    if key == "OCCURRENCES" and value:
        return scenario.with_values(SPECIES_FIELDS=None, SPECIES_PATTERN=None)
    if key == "COST_FIELD" and not value:
        return scenario.with_values(BUDGET=None)
    return replace(scenario, compactness=0) if key == "BOUNDARY_WEIGHT" else scenario


def with_compactness(scenario: Scenario, compactness: int) -> Scenario:
    """The slider takes the place of a boundary weight."""
    return replace(scenario.with_values(BOUNDARY_WEIGHT=None), compactness=compactness)


def with_lock(scenario: Scenario, reading: Reading, parcels: Sequence[Label], lock: str) -> Scenario:
    """Only what departs from the question's own locks is remembered."""
    picked, found = set(parcels), reading.register.find(scenario.remembered)
    earlier = [each for each in scenario.clicks if found.get(each) in picked]
    departing = [reading.register.identity(each) for each in parcels if reading.lock_of(each) != lock]
    return scenario.with_clicks(earlier, None).with_clicks(departing, lock)


def is_usable(project: QgsProject, layer_id: str | None) -> bool:
    layer = project.mapLayer(layer_id or "")
    return layer is not None and layer.isValid()


def _with_layer(scenario: Scenario, key: str, had_one: bool) -> Scenario:
    """A layer that stands in for one that is gone inherits its fields and its clicks."""
    if key in scenario.question and not had_one:
        return scenario
    fields = [each for each in scenario.question.values if tools.parent_of(each) == key]
    scenario = scenario.with_values(**dict.fromkeys(fields))
    return replace(scenario, clicks={}, parcels=None) if key == "INPUT" else scenario
