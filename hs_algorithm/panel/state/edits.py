"""What a user's action makes of a scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject

from ...solver.problem.occurrences import Label
from . import tools
from .reading import Reading
from .scenario import IN, OUT, Click, Scenario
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


def with_click(scenario: Scenario, reading: Reading, parcels: Sequence[Label], click: Click) -> Scenario:
    """Bars add up, and leave alone a parcel that is painted into another zone."""
    earlier, wanted = reading.clicks(scenario), {}
    for parcel in parcels:
        old = earlier.get(parcel, click)
        if click.is_bar and old.is_bar:
            wanted[parcel] = Click(OUT, tuple(dict.fromkeys(old.zones + click.zones)))
        else:
            is_elsewhere = click.is_bar and old.lock == IN and old.zones not in ((), click.zones)
            wanted[parcel] = old if is_elsewhere else click
    locks = reading.locks(wanted)
    departing = set().union(*(locks[key] ^ reading.own_locks[key] for key in locks))  # from the question's
    found = reading.register.find(scenario.remembered)
    clicks = {parcel: old for parcel, old in scenario.clicks.items() if found.get(parcel) not in wanted}
    clicks.update({reading.register.identity(each): wanted[each] for each in parcels if each in departing})
    return replace(scenario, clicks=clicks)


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
