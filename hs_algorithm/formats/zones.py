"""The tables of zones: the zones themselves, what they do for each species, and the boundaries between."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, listing
from ..messages import tr
from ..solver.problem.occurrences import Label, Occurrences
from ..solver.problem.zones import check_zoning_size
from .occurrences.names import name_finder
from .occurrences.species_settings import refuse_other_units, target_units
from .table.cells import id_key, is_blank, name_key, quoted
from .table.column import Column
from .table.percentages import numbers_or_percents, percents
from .table.table import Table

ZONE_FIELD = "hs_zone"  # of a zoning
ZONE_FIELDS = ("zone", "cost", "contribution", "target", "locked_in", "locked_out", "colour", "marxan_id")
SETTING_FIELDS = ("zone", "species", "contribution", "target", "unit", "parcel")
PAIR_FIELDS = ("zone1", "zone2", "multiplier")


class ZoneRow(NamedTuple):
    place: str  # for a message
    name: str
    cost: float | str  # a multiplier, or an expression
    contribution: float
    target: float  # percent of each species; NaN if it has none
    locked_in: str
    locked_out: str
    colour: str
    marxan_id: str


@dataclass
class ZoneSettings:
    """Where one zone treats a species otherwise than the rest."""

    contributions: dict[Label, float] = field(default_factory=dict)
    targets: dict[Label, tuple[float, str]] = field(default_factory=dict)  # each with its unit
    in_parcels: dict[tuple[Label, Label], float] = field(default_factory=dict)  # by parcel and species

    def arguments(self, occurrences: Occurrences, contribution: float, target: float) -> dict[str, Any]:
        """For `Zone`: these settings laid over its contribution and its target for all species."""
        species = occurrences.species
        general = {} if math.isnan(target) else dict.fromkeys(species, (target, "percent"))
        targets = {**general, **self.targets}
        parts = {**dict.fromkeys(species, contribution), **self.contributions}
        return {
            "contribution": self._held(occurrences, parts) if self.in_parcels else parts,
            "targets": {name: number for name, (number, _) in targets.items()} or None,
            "target_unit": {name: unit for name, (_, unit) in targets.items()} or "percent",
        }

    def _held(self, occurrences: Occurrences, parts: dict[Label, float]) -> Occurrences:
        if occurrences.futures:
            raise InputError(
                tr("Contributions by parcel can't be combined with futures. Give them by species.")
            )
        parcels, species, matrix = occurrences.parcels, occurrences.species, occurrences.matrix
        own = [
            self.in_parcels.get((parcels[row], species[column]), parts[species[column]])
            for row, column in zip(matrix.rows().tolist(), matrix.columns.tolist())
        ]
        return Occurrences(parcels, species, matrix.rows(), matrix.columns, matrix.entries() * np.array(own))


def read_zones(table: Table) -> list[ZoneRow]:
    zones, costs, contributions, targets, *others = table.read_settings(ZONE_FIELDS, required=3)
    count = len(table.rows)
    check_zoning_size(0, count)
    if count < 2:
        raise InputError(
            tr(
                "{table} needs a row for each of two zones or more. The first is for what is left alone, "
                "such as open, with a cost of 0 and a contribution of 0.",
                table=table.title,
            )
        )
    zones.refuse_blanks([not name for name in zones.texts()])
    zones.refuse_repeats(list(map(name_key, zones.texts())))
    for column in costs, contributions:
        column.refuse(column.where(is_blank), tr("Each zone needs one. Write 0 for none."))
    multipliers = _fractions(costs, lenient=True)
    costs.refuse(multipliers < 0, tr("A cost is zero or more."))
    parts = _parts(contributions)
    contributions.refuse(
        (np.arange(count) == 0) & (parts[0] > parts[1:].max()),
        tr("The first zone is what is left unprotected. List the zones from that one to the strictest."),
    )
    return list(
        map(
            ZoneRow,
            map(zones.place, range(count)),
            zones.texts(),
            [
                text if math.isnan(number) else number
                for text, number in zip(costs.texts(), multipliers.tolist())
            ],
            parts.tolist(),
            percents(targets).tolist(),
            *map(_texts, others),
        )
    )


def read_zone_settings(
    table: Table, names: Sequence[str], occurrences: Occurrences
) -> dict[str, ZoneSettings]:
    columns = dict(zip(SETTING_FIELDS, table.read_settings(SETTING_FIELDS, required=2)))
    table.require("contribution", "target")
    zones = zone_names(columns["zone"], names)
    species = _species(columns["species"], occurrences.species)
    parts = _parts(columns["contribution"])
    targets, units = _targets(columns["target"], columns["unit"])
    parcels = _parcels(columns["parcel"], occurrences.parcels)
    is_misplaced = ~np.isnan(targets) & ~columns["parcel"].where(is_blank)
    columns["parcel"].refuse(is_misplaced, tr("A target is for a whole zone. Give it a row of its own."))

    settings = {name: ZoneSettings() for name in names}
    clashes = np.zeros(len(zones), bool)
    for row, (part, target) in enumerate(zip(parts.tolist(), targets.tolist())):
        own, name = settings[zones[row]], species[row]
        if not math.isnan(target):
            clashes[row] |= own.targets.setdefault(name, (target, units[row])) != (target, units[row])
        if not math.isnan(part) and parcels[row] is None:
            clashes[row] |= own.contributions.setdefault(name, part) != part
        elif not math.isnan(part):
            clashes[row] |= own.in_parcels.setdefault((parcels[row], name), part) != part
    columns["species"].refuse(clashes, tr("An earlier row says otherwise of it in this zone. Keep one."))
    return settings


def read_zone_boundaries(table: Table, names: Sequence[str]) -> dict[tuple[str, str], float]:
    first, second, column = table.read_settings(PAIR_FIELDS, required=3)
    pairs = [(min(pair), max(pair)) for pair in zip(zone_names(first, names), zone_names(second, names))]
    numbers = column.numbers()
    column.refuse(~(numbers >= 0), tr("Give every row a number, zero or more."))
    multipliers: dict[tuple[str, str], float] = {}
    clashes = [multipliers.setdefault(pair, each) != each for pair, each in zip(pairs, numbers.tolist())]
    column.refuse(clashes, tr("An earlier row gives this pair another. It is the same both ways: keep one."))
    return multipliers


def zone_names(column: Column, names: Sequence[str], ids: Sequence[str] = (), blank: str = "") -> list[str]:
    """Each row's zone, as `names` spells it. ids: what else each goes by. blank: that of an empty cell."""
    spelling = {**dict(zip(ids, names)), **{name_key(name): name for name in names}}
    keys = [name_key(id_key(text) or blank) for text in column.texts()]
    remedy = tr("There is no such zone. Use one of: {zones}.", zones=listing(names, len(names)))
    column.refuse([key not in spelling for key in keys], remedy)
    return [spelling[key] for key in keys]


def _texts(column: Column) -> list[str]:
    return ["" if is_blank(text) else text for text in column.texts()]


def _fractions(column: Column, lenient: bool = False) -> np.ndarray:
    numbers, is_percent = numbers_or_percents(column, lenient)
    return np.where(is_percent, numbers / 100, numbers)


def _parts(column: Column) -> np.ndarray:
    parts = _fractions(column)
    column.refuse((parts < 0) | (parts > 1), tr("A contribution is from 0 to 1: write half as 0.5 or 50%."))
    return parts


def _targets(column: Column, unit_column: Column) -> tuple[np.ndarray, list[str]]:
    """With no unit a target is a percent, as in the table of zones."""
    targets, is_percent = numbers_or_percents(column)
    column.refuse(targets < 0, tr("A target is zero or more."))
    units = [unit or "percent" for unit in target_units(unit_column)]
    refuse_other_units(column, is_percent, units)
    return targets, units


def _species(column: Column, species: Sequence[str]) -> list[Label]:
    find = name_finder(species)
    found = {name: find(id_key(name)) for name in set(column.texts())}
    remedy = tr(
        "It is none of the species, such as {names}. Correct it.", names=listing(map(quoted, species[:3]))
    )
    column.refuse([found[name] is None for name in column.texts()], remedy)
    return [found[name] for name in column.texts()]


def _parcels(column: Column, parcels: Sequence[Label]) -> list[Label | None]:
    """None where a row is for every parcel."""
    labels = {id_key(label): label for label in parcels}
    keys = list(map(id_key, _texts(column)))
    column.refuse([bool(key) and key not in labels for key in keys], tr("There is no such parcel."))
    return [labels.get(key) for key in keys]
