"""What Marxan with Zones adds to a project: zones, with their costs, locks, contributions and targets."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label, Occurrences
from ...solver.problem.zones import Zone, check_zoning_size
from ..table.cells import name_key
from ..table.column import Column
from ..zones import ZoneSettings
from .parameter_file import Settings
from .species import SECOND_TARGET, Species
from .tables import Reader, positions_in, quantities, read_by_position, whole_numbers
from .units import Units

_ZONE, _UNIT, _FEATURE = ("zoneid",), ("puid",), ("speciesid", "featureid", "specid", "featid")
_PART, _TARGET, _TYPE = ("fraction", "contribution"), ("target",), ("targettype", "type")
_COLUMNS = {
    "ZONESNAME": (_ZONE, ("zonename",)),
    "COSTSNAME": (("costid",), ("costname",)),
    "ZONECOSTNAME": (_ZONE, ("costid",), ("multiplier", "fraction")),
    "ZONEBOUNDCOSTNAME": (("zoneid1",), ("zoneid2",), ("cost", "fraction", "multiplier")),
    "ZONECONTRIBNAME": (_ZONE, _FEATURE, _PART),
    "ZONECONTRIB2NAME": (_ZONE, _PART),
    "ZONECONTRIB3NAME": (_ZONE, _UNIT, _FEATURE, _PART),
    "ZONETARGETNAME": (_ZONE, _FEATURE, _TARGET, _TYPE),
    "ZONETARGET2NAME": (_ZONE, _TARGET, _TYPE),
    "PULOCKNAME": (_UNIT, _ZONE),
    "PUZONENAME": (_UNIT, _ZONE),
}
_CONTRIBUTIONS = ("ZONECONTRIBNAME", "ZONECONTRIB2NAME", "ZONECONTRIB3NAME")
AMOUNT, SHARE, OCCURRENCES, SHARE_OF_OCCURRENCES = range(4)  # the types of a zone's target
EVERY_FEATURE = -1


@dataclass(frozen=True)
class ProjectZones:
    """Zones and costs are in the order of their files."""

    names: dict[int, str]  # by id
    cost_names: dict[int, str]
    cost_multipliers: np.ndarray  # zones x costs
    locks: np.ndarray  # the position of the zone that each unit is locked to; -1 if none
    is_barred: np.ndarray  # zones x units
    contributions: list[float]  # each zone's to the species for which it has no setting
    settings: list[ZoneSettings]
    boundary_multipliers: dict[tuple[str, str], float] | None  # None if the project gives none

    def in_order(self) -> list[tuple[int, int, str]]:
        """Each zone's position, id and name, from the one that protects least, as a zoning lists them."""
        zones = [(zone, *named) for zone, named in enumerate(self.names.items())]
        return sorted(zones, key=lambda each: self.contributions[each[0]])

    def problem_keywords(self, units: Units, occurrences: Occurrences) -> dict[str, Any]:
        costs, labels = self.cost_multipliers @ units.cost_kinds, np.array(units.labels, object)
        zones = [
            Zone(
                name,
                dict(zip(units.labels, costs[zone].tolist())),
                **self.settings[zone].arguments(occurrences, self.contributions[zone], math.nan),
                locked_in=labels[self.locks == zone].tolist(),
                locked_out=labels[self.is_barred[zone]].tolist(),
            )
            for zone, _, name in self.in_order()
        ]
        return {"zones": zones, "zone_boundaries": self.boundary_multipliers, "edge_factor": 0}


class ZoneFiles:
    """They are read by position, and a later row replaces an earlier one."""

    def __init__(self, reader: Reader, settings: Settings) -> None:
        self._reader = reader
        self.paths = {key: path for key in _COLUMNS if (path := settings.optional_table(key))}
        if len(given := [key for key in _CONTRIBUTIONS if key in self.paths]) > 1:
            raise InputError(
                tr(
                    "{file} sets {keys}, but only one of them can hold. Keep one.",
                    file=settings.path.name,
                    keys=listing(given),
                )
            )
        self.names = self._names("ZONESNAME") or {1: "available", 2: "reserved"}
        self.cost_names = self._names("COSTSNAME") or {1: "cost"}
        check_zoning_size(0, len(self.names))

    def read(self, units: Units, species: list[Species], ranges: dict[int, int]) -> ProjectZones:
        """ranges: the number of units that hold each feature. `species` gets those that a target needs."""
        check_zoning_size(len(units.ids), len(self.names))
        self._ids: dict[tuple[str, ...], Any] = {
            _ZONE: list(self.names),
            _UNIT: units.ids,
            _FEATURE: list(dict.fromkeys(entry.marxan_id for entry in species)),
        }
        settings = [ZoneSettings() for _ in self.names]
        self._add_targets(settings, species, ranges)
        contributions = self._add_contributions(settings, units.labels, species)
        locks = np.full(len(units.ids), -1)
        for unit, zone in self._rows("PULOCKNAME"):
            locks[unit] = zone
        return ProjectZones(
            self.names,
            self.cost_names,
            self._cost_multipliers(),
            locks,
            self._bars(units, locks),
            contributions,
            settings,
            self._boundary_multipliers(),
        )

    def _columns(self, key: str) -> list[Column]:
        names = [usual[0] for usual in _COLUMNS[key]]
        table = self._reader.open(self.paths[key], names, names)
        # CLUZ and Zonae Cogito write no type of target, which the older versions take for an amount.
        is_untyped = _TYPE in _COLUMNS[key] and sum(map(bool, table.names)) < len(names)
        usual = _COLUMNS[key][:-1] if is_untyped else _COLUMNS[key]
        return read_by_position(table, usual, tr("It is the project's {key}.", key=key))

    def _names(self, key: str) -> dict[int, str]:
        if key not in self.paths:
            return {}
        id_column, name_column = self._columns(key)
        ids, names = whole_numbers(id_column).tolist(), name_column.texts()
        id_column.require_rows(tr("Check that the file is whole."))
        name_column.refuse_blanks([not name for name in names])
        id_column.refuse_repeats(ids)
        name_column.refuse_repeats(list(map(name_key, names)))
        if cut := [name for name in names if " " in name]:
            self._reader.warn(
                tr(
                    "Marxan with Zones cuts a name in {table} at its first space. These were read "
                    "whole: {names}.",
                    table=self.paths[key].name,
                    names=listing(cut),
                )
            )
        return dict(zip(ids, names))

    def _rows(self, key: str) -> Iterator[tuple[Any, ...]]:
        """With positions in place of ids, and without the rows that name an id which the project lacks."""
        if key not in self.paths:
            return iter(())
        known = {
            **self._ids,
            ("zoneid1",): list(self.names),
            ("zoneid2",): list(self.names),
            ("costid",): list(self.cost_names),
        }
        columns = self._columns(key)
        is_known, values = np.ones(len(columns[0]), bool), []
        for usual, column in zip(_COLUMNS[key], columns):
            if usual not in known:
                values.append(_numbers(usual, column))
                continue
            ids = whole_numbers(column)
            values.append(positions_in(np.array(known[usual]), ids))
            is_unknown = (values[-1] < 0) & ~(
                (ids == EVERY_FEATURE) & (key == "ZONETARGETNAME") & (usual == _FEATURE)
            )
            is_known &= ~is_unknown
            if is_unknown.any():
                self._reader.warn(_unknown_id(key, column.example(is_unknown)))
        return zip(*(each[is_known].tolist() for each in values))

    def _cost_multipliers(self) -> np.ndarray:
        multipliers = np.full(
            (len(self.names), len(self.cost_names)), float("ZONECOSTNAME" not in self.paths)
        )
        for zone, cost, multiplier in self._rows("ZONECOSTNAME"):
            multipliers[zone, cost] = multiplier
        return multipliers

    def _boundary_multipliers(self) -> dict[tuple[str, str], float] | None:
        names = list(self.names.values())
        multipliers = {(one, other): 0.0 for place, one in enumerate(names) for other in names[place:]}
        for *pair, multiplier in self._rows("ZONEBOUNDCOSTNAME"):
            multipliers[names[min(pair)], names[max(pair)]] = multiplier
        return multipliers if "ZONEBOUNDCOSTNAME" in self.paths else None

    def _bars(self, units: Units, locks: np.ndarray) -> np.ndarray:
        is_listed = np.zeros((len(self.names), len(locks)), bool)
        for unit, zone in self._rows("PUZONENAME"):
            is_listed[zone, unit] = locks[unit] < 0  # a lock overrides these rows
        if single := units.ids[is_listed.sum(axis=0) == 1].tolist():
            self._reader.warn(
                tr(
                    "{table} allows these units just one zone, which Marxan with Zones refuses. They were "
                    "locked to it: {ids}.",
                    table=self.paths["PUZONENAME"].name,
                    ids=listing(single),
                )
            )
        return ~is_listed & is_listed.any(axis=0)

    def _add_targets(
        self, settings: list[ZoneSettings], species: list[Species], ranges: dict[int, int]
    ) -> None:
        """A feature with both an amount and occurrences to hold in one zone needs to be two species."""
        features = self._ids[_FEATURE]
        rows = [*self._rows("ZONETARGETNAME")]
        rows += [(zone, EVERY_FEATURE, *target) for zone, *target in self._rows("ZONETARGET2NAME")]
        amounts: dict[tuple[int, int], tuple[float, str]] = {}
        counts: dict[tuple[int, int], tuple[float, str]] = {}
        for zone, place, target, *stated in rows:
            kind = stated[0] if stated else AMOUNT
            for feature in features if place == EVERY_FEATURE else [features[place]]:
                if kind in (AMOUNT, SHARE):
                    percent = float(f"{100 * target:.15g}")
                    amounts[zone, feature] = (target, "amount") if kind == AMOUNT else (percent, "percent")
                else:
                    count = target if kind == OCCURRENCES else target * ranges.get(feature, 0)
                    counts[zone, feature] = math.ceil(count), "parcels"
        amounts, counts = ({key: own for key, own in each.items() if own[0]} for each in (amounts, counts))
        first = {entry.marxan_id: entry.name for entry in reversed(species)}
        last = {entry.marxan_id: entry.name for entry in species}
        for feature in sorted({feature for _, feature in amounts.keys() & counts.keys()}):
            if first[feature] == last[feature]:
                last[feature] += SECOND_TARGET
                species.append(Species(feature, last[feature], 0, "parcels", 1))
        for targets, names in (amounts, first), (counts, last):
            for (zone, feature), target in targets.items():
                settings[zone].targets[names[feature]] = target

    def _add_contributions(
        self, settings: list[ZoneSettings], labels: Sequence[Label], species: list[Species]
    ) -> list[float]:
        """Returns each zone's commonest. A unit is a whole occurrence wherever it contributes at all."""
        features = self._ids[_FEATURE]
        parts = np.full((len(settings), len(features)), float(not self.paths.keys() & set(_CONTRIBUTIONS)))
        for zone, feature, part in self._rows("ZONECONTRIBNAME"):
            parts[zone, feature] = part
        for zone, part in self._rows("ZONECONTRIB2NAME"):
            parts[zone] = part
        usual = [Counter(own).most_common(1)[0][0] for own in parts.tolist()]
        entries: dict[int, list[Species]] = {}
        for entry in species:
            entries.setdefault(entry.marxan_id, []).append(entry)

        def counted(feature: int, part: float) -> dict[Label, float]:
            return {
                s.name: float(part > 0) if s.unit == "parcels" else part for s in entries[features[feature]]
            }

        for (zone, feature), part in np.ndenumerate(parts):
            own = counted(feature, float(part))
            settings[zone].contributions.update(
                {name: each for name, each in own.items() if each != usual[zone]}
            )
        for zone, unit, feature, part in self._rows("ZONECONTRIB3NAME"):
            for name, each in counted(feature, part).items():
                settings[zone].in_parcels[labels[unit], name] = each
        return usual


def _numbers(usual: Sequence[str], column: Column) -> np.ndarray:
    if usual == _TYPE:
        remedy = tr("Use 0 for an amount, 1 for a share of it, 2 for occurrences, or 3 for a share of them.")
        kinds = np.nan_to_num(column.numbers(), nan=AMOUNT)
        column.refuse(~np.isin(kinds, range(4)), remedy)
        return kinds
    if usual == _PART:
        column.refuse(column.numbers() > 1, tr("A contribution is from 0 to 1: write half as 0.5."))
    return quantities(column)


def _unknown_id(key: str, example: dict[str, str]) -> str:
    if key in ("ZONECOSTNAME", "ZONEBOUNDCOSTNAME"):
        return tr(
            "Field {field} has the unknown id {cell} in {place}, which was skipped. Marxan with Zones takes "
            "it for the first zone or cost, so its scores will differ.",
            **example,
        )
    return tr("Field {field} has the unknown id {cell} in {place}, which was skipped.", **example)
