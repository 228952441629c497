"""Scenarios as they are kept in a QGIS project: one JSON text, with a format version."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ...messages import tr
from ...question import Question
from ...toolbox.options.group import OBJECTIVES
from ..map.shapes import Place
from .identity import Choice, Identity
from .scenario import LOCKS, MOST_COMPACTNESS, Click, Scenario

ENTRY = "hsreserve", "scenarios"  # the scope and the key of the project's property
VERSION = 2


def dumps(scenarios: Sequence[Scenario], current: int) -> str:
    stored = {"version": VERSION, "current": current, "scenarios": list(map(_stored, scenarios))}
    return json.dumps(stored, sort_keys=True, separators=(",", ":"))


def loads(text: str) -> tuple[list[Scenario], int]:
    """The scenarios, and which of them was open."""
    try:
        stored = json.loads(text)
        if stored["version"] <= VERSION:
            entries = stored["scenarios"]
            scenarios = list(map(_scenario, map(_upgraded, entries) if stored["version"] == 1 else entries))
            return scenarios, range(len(scenarios))[stored["current"]]
        fault = tr("The scenarios in this project are from a newer version of the plugin. Update it.")
    except (ValueError, LookupError, TypeError):
        fault = tr("The scenarios in this project are damaged, and can't be opened.")
    raise InputError(fault + " " + tr("They are left as they are, and what you plan now is not saved."))


def _stored(scenario: Scenario) -> dict[str, Any]:
    """Each parcel is described once, and is then called by its place in that list."""
    numbers = {parcel: number for number, parcel in enumerate(scenario.remembered)}

    def listed(choices: Sequence[Choice]) -> list[Any]:
        return [[numbers[parcel], zone] if zone else numbers[parcel] for parcel, zone in choices]

    return {
        "name": scenario.name,
        "aim": scenario.question.aim,
        "values": dict(scenario.question.values),
        "layer_names": dict(scenario.layer_names),
        "compactness": scenario.compactness,
        "parcels": list(numbers),
        "clicks": [[numbers[parcel], lock, *zones] for parcel, (lock, zones) in scenario.clicks.items()],
        "plan": None if scenario.parcels is None else listed(scenario.parcels),
        "answered": scenario.is_answered,
        "others": list(map(listed, scenario.others)),
        "shown": scenario.shown,
    }


def _scenario(stored: dict[str, Any]) -> Scenario:
    parcels = [
        Identity(label, field, key, place and Place(*map(float, place)))
        for label, field, key, place in stored["parcels"]
    ]

    def chosen(listed: list[Any]) -> tuple[Choice, ...]:
        pairs: Any = (each if isinstance(each, list) else [each, ""] for each in listed)
        return tuple((parcels[number], str(zone)) for number, zone in pairs)

    if stored["aim"] not in OBJECTIVES:
        raise ValueError(stored["aim"])
    return Scenario(
        name=str(stored["name"]),
        question=Question(stored["aim"], dict(stored["values"])),
        layer_names=dict(stored["layer_names"]),
        compactness=range(MOST_COMPACTNESS + 1).index(stored["compactness"]),
        clicks={
            parcels[number]: Click(LOCKS[LOCKS.index(lock)], tuple(zones))
            for number, lock, *zones in stored["clicks"]
        },
        parcels=None if stored["plan"] is None else chosen(stored["plan"]),
        is_answered=bool(stored["answered"]),
        others=tuple(map(chosen, stored["others"])),
        shown=range(len(stored["others"]) + 1).index(stored["shown"]),
    )


def _upgraded(old: dict[str, Any]) -> dict[str, Any]:
    """Version 1 named a tool for the aim, knew a parcel by its label alone, and kept no alternatives."""
    aims = {"select": "max_cover", "minimumset": "min_set", "minimumshortfall": "min_shortfall"}
    clicks = {label: lock for lock in LOCKS for label in old["clicks"][lock]}
    labels = dict.fromkeys([*clicks, *(old["parcels"] or ())])
    numbers = {label: number for number, label in enumerate(labels)}
    return {
        **old,
        "aim": aims[old["tool"]],
        "values": old["parameters"],
        "parcels": [[label, "", "", None] for label in labels],
        "clicks": [[numbers[label], lock] for label, lock in clicks.items()],
        "plan": None if old["parcels"] is None else [numbers[label] for label in old["parcels"]],
        "others": [],
        "shown": 0,
    }
