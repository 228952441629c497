"""A project of Marxan with Zones as the tables that 'Divide into zones' takes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...formats.marxan.project import Project
from ...formats.marxan.units import Units
from ...formats.marxan.zones import ProjectZones
from ...formats.zones import PAIR_FIELDS, SETTING_FIELDS
from ...layers import compat
from ...layers.write.output import Outputs
from ...messages import tr
from ..algorithm import Algorithm
from ..options.parameters import optional_layer
from ..plan.columns import Column, column

_ZONE_FIELDS = {
    "zone": str,
    "cost": str,
    "contribution": float,
    "locked_in": str,
    "locked_out": str,
    "marxan_id": int,
}


def add_zone_tables(algorithm: Algorithm) -> None:
    for key, label in _labels().items():
        algorithm.add(
            optional_layer(key, label, compat.ANY_TABLE, load=True),
            tr(
                "Only for a project with zones: the table that 'Divide into zones' takes as {key}.",
                key=key.removeprefix("OUTPUT_"),
            ),
        )


def zone_columns(zones: ProjectZones, units: Units) -> Iterator[Column]:
    """Of the parcels. The table of zones refers to them, so their names must survive any format."""
    names = list(zones.names.values())
    for place, (name, costs) in enumerate(zip(zones.cost_names.values(), units.cost_kinds), 1):
        yield column(f"cost_{place}", float, name, costs)
    yield column(
        "locked_to",
        int,
        tr("Zone that it is locked to"),
        (zone + 1 or None for zone in zones.locks),
    )
    for place, (name, is_barred) in enumerate(zip(names, zones.is_barred), 1):
        if is_barred.any():
            yield column(f"barred_{place}", int, tr("Barred from {zone}", zone=name), is_barred)


def write_zone_tables(project: Project, outputs: Outputs, feedback: QgsProcessingFeedback) -> None:
    zones = project.zones
    if not zones:
        return
    id_type, pairs = type(project.units.labels[0]), zones.boundary_multipliers or {}
    tables: list[tuple[Any, Any]] = [
        (_ZONE_FIELDS.items(), _zone_rows(zones)),
        (zip(SETTING_FIELDS, (str, str, float, float, str, id_type)), _setting_rows(zones)),
        (zip(PAIR_FIELDS, (str, str, float)), ((*pair, each) for pair, each in pairs.items())),
    ]
    for (key, label), (fields, rows) in zip(_labels().items(), tables):
        outputs.write_table(key, [compat.field(*each) for each in fields], rows, name=label)
    if not all(map(outputs.wanted, _labels())):
        feedback.pushWarning(
            tr(
                "The project has zones. To plan with them, ask for all of these outputs: {keys}.",
                keys=", ".join(_labels()),
            )
        )


def _labels() -> dict[str, str]:
    return {
        "OUTPUT_ZONES": tr("Zones"),
        "OUTPUT_ZONE_SETTINGS": tr("Zones: contributions and targets by species"),
        "OUTPUT_ZONE_BOUNDARIES": tr("Zones: boundary multipliers"),
    }


def _zone_rows(zones: ProjectZones) -> Iterator[tuple[Any, ...]]:
    for zone, marxan_id, name in zones.in_order():
        multipliers = enumerate(zones.cost_multipliers[zone].tolist(), 1)
        cost = " + ".join(f"{each!r} * cost_{place}" for place, each in multipliers if each) or "0"
        locked_in = f"locked_to = {zone + 1}" if (zones.locks == zone).any() else None
        locked_out = f"barred_{zone + 1}" if zones.is_barred[zone].any() else None
        yield name, cost, zones.contributions[zone], locked_in, locked_out, marxan_id


def _setting_rows(zones: ProjectZones) -> Iterator[tuple[Any, ...]]:
    for name, own in zip(zones.names.values(), zones.settings):
        for species in {**own.contributions, **own.targets}:
            yield name, species, own.contributions.get(species), *own.targets.get(species, (None, None)), None
        for (parcel, species), part in own.in_parcels.items():
            yield name, species, part, None, None, parcel
