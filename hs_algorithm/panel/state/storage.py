"""Scenarios as they are kept in a QGIS project: one JSON text, with a format version."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ...messages import tr
from .scenario import LOCKS, MOST_COMPACTNESS, TOOLS, Scenario

ENTRY = "hsreserve", "scenarios"  # the scope and the key of the project's property
VERSION = 1


def dumps(scenarios: Sequence[Scenario], current: int) -> str:
    stored = [
        {
            "name": scenario.name,
            "tool": scenario.tool,
            "parameters": dict(scenario.parameters),
            "layer_names": dict(scenario.layer_names),
            "compactness": scenario.compactness,
            "clicks": {lock: scenario.clicked(lock) for lock in LOCKS},  # a JSON key would turn 7 into "7"
            "parcels": scenario.parcels,
            "answered": scenario.is_answered,
        }
        for scenario in scenarios
    ]
    return json.dumps({"version": VERSION, "current": current, "scenarios": stored}, sort_keys=True)


def loads(text: str) -> tuple[list[Scenario], int]:
    """The scenarios, and which of them was open."""
    try:
        stored = json.loads(text)
        if stored["version"] <= VERSION:
            scenarios = [_scenario(each) for each in stored["scenarios"]]
            return scenarios, range(len(scenarios))[stored["current"]]
        fault = tr("The scenarios in this project are from a newer version of the plugin. Update it.")
    except (ValueError, LookupError, TypeError):
        fault = tr("The scenarios in this project are damaged, and can't be opened.")
    raise InputError(fault + " " + tr("They are left as they are, and what you plan now is not saved."))


def _scenario(stored: dict[str, Any]) -> Scenario:
    return Scenario(
        name=str(stored["name"]),
        tool=TOOLS[TOOLS.index(stored["tool"])],
        parameters=dict(stored["parameters"]),
        layer_names=dict(stored["layer_names"]),
        compactness=range(MOST_COMPACTNESS + 1).index(stored["compactness"]),
        clicks={parcel: lock for lock in LOCKS for parcel in stored["clicks"][lock]},
        parcels=None if stored["parcels"] is None else tuple(dict.fromkeys(stored["parcels"])),
        is_answered=bool(stored.get("answered", stored["parcels"] is not None)),
    )
