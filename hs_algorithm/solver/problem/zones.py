"""A way to manage a parcel, with its own cost and its own worth to each species."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ..numbers import quantity
from . import checks
from .occurrences import Label, Occurrences

MAX_ZONES = 12
MAX_CHOICES = 1_500_000  # parcels x zones


@dataclass(frozen=True, eq=False, repr=False)
class Zone:
    """docs/python.md gives the meaning of each argument. `dataclasses.replace` makes a variant."""

    name: str
    cost: float | Mapping[Label, float] | np.ndarray
    contribution: float | Mapping[Label, float] | Occurrences
    targets: float | Mapping[Label, float] | None = None
    target_unit: str | Mapping[Label, str] = "percent"
    locked_in: Iterable[Label] = ()
    locked_out: Iterable[Label] = ()

    def __post_init__(self) -> None:
        if not (isinstance(self.name, str) and self.name.strip()):
            raise InputError(tr("A zone's name is {given}. Name each zone with text.", given=repr(self.name)))
        vars(self).update(
            cost=self._checked_cost(),
            contribution=self._checked_contribution(),
            targets=checks.copied(self.targets, "targets"),
            target_unit=checks.copied(self.target_unit, "target_unit"),
            locked_in=checks.labels(self.locked_in),
            locked_out=checks.labels(self.locked_out),
        )

    def __repr__(self) -> str:
        return f"<Zone {self.name}>"

    def named_parcels(self) -> list[Sequence[Label]]:
        """They join the problem, even with no occurrences."""
        priced = list(self.cost) if isinstance(self.cost, dict) else ()
        return [priced, checks.labels(self.locked_in), checks.labels(self.locked_out)]

    def _checked_cost(self) -> Any:
        if hasattr(self.cost, "items") or isinstance(self.cost, np.ndarray):
            return checks.by_parcel(self.cost, "costs")
        if math.isnan(quantity(self.cost)):
            raise InputError(
                tr(
                    "The zone {zone} has the cost {given}. Use a number, zero or more, that multiplies the "
                    "parcels' costs, or give a cost for each parcel.",
                    zone=self.name,
                    given=repr(self.cost),
                )
            )
        return quantity(self.cost)

    def _checked_contribution(self) -> Any:
        given = self.contribution
        if isinstance(given, Occurrences):
            return given
        if hasattr(given, "items"):
            parts = {species: quantity(part) for species, part in given.items()}
            if faulty := [species for species, part in parts.items() if not part <= 1]:
                raise InputError(
                    tr(
                        "The contribution of the zone {zone} is not from 0 to 1 for these species: "
                        "{species}. Use a part, such as 0.5 for half.",
                        zone=self.name,
                        species=listing(faulty),
                    )
                )
            return parts
        if not quantity(given) <= 1:
            raise InputError(
                tr(
                    "The zone {zone} has the contribution {given}. Use a part from 0 to 1, such as 0.5 for "
                    "half.",
                    zone=self.name,
                    given=repr(given),
                )
            )
        return quantity(given)


def zone_list(given: Any, _: str) -> tuple[Zone, ...]:
    zones = tuple(given) if isinstance(given, Iterable) else (given,)
    if not all(isinstance(zone, Zone) for zone in zones):
        raise InputError(tr("Give the zones as a list, such as [Zone('open', 0, 0), Zone('reserve', 1, 1)]."))
    if len(zones) == 1:
        raise InputError(
            tr("There is only one zone. Put first a zone for what is left alone, such as 'open'.")
        )
    check_zoning_size(0, len(zones))
    if repeated := [name for name, count in Counter(zone.name for zone in zones).items() if count > 1]:
        raise InputError(
            tr(
                "These zone names are used more than once: {zones}. Make them unique.",
                zones=listing(repeated),
            )
        )
    return zones


def check_zoning_size(parcels: int, zones: int) -> None:
    """Refuse input past the size limits. Call it as soon as the counts are known."""
    if zones > MAX_ZONES:
        raise InputError(
            tr("There are {has:,} zones, and the limit is {most:,}. Merge some.", has=zones, most=MAX_ZONES)
        )
    if parcels * zones > MAX_CHOICES:
        raise InputError(
            tr(
                "{parcels:,} parcels in {zones:,} zones make {has:,} choices, and the limit is {most:,}. "
                "Use larger parcels, a smaller study area or fewer zones.",
                parcels=parcels,
                zones=zones,
                has=parcels * zones,
                most=MAX_CHOICES,
            )
        )


def zone_numbers(names: Sequence[str], given: Iterable[Any]) -> np.ndarray:
    given = list(given)
    number = {name: index for index, name in enumerate(names)}
    if unknown := {repr(name): None for name in given if not (isinstance(name, str) and name in number)}:
        raise InputError(
            tr("There is no zone {given}. Use one of: {zones}.", given=listing(unknown), zones=listing(names))
        )
    return np.array([number[name] for name in given], np.intp)


def zone_pairs(given: Any, _: str) -> dict[tuple[str, str], float]:
    if not hasattr(given, "items") or not all(
        isinstance(key, tuple) and len(key) == 2 for key, _ in given.items()
    ):
        raise InputError(
            tr("Give the zone boundaries by pairs of zones, such as {given}.", given={("open", "reserve"): 4})
        )
    return dict(given.items())


def multipliers(findings: Findings, names: Sequence[str], given: Mapping[tuple[str, str], Any]) -> np.ndarray:
    """Zones x zones: what a unit of boundary between them counts for."""
    table = 1 - np.eye(len(names))
    for (first, second), multiplier in given.items():
        with findings.collected():
            pair = zone_numbers(names, (first, second))
            _check_multiplier(first, second, multiplier, given.get((second, first), multiplier))
            table[pair, pair[::-1]] = quantity(multiplier)
    for zone in np.flatnonzero(table.diagonal() > table.min(axis=1)).tolist():
        findings.error(
            tr(
                "The zone {zone} is dearer beside itself ({own:n}) than beside {other} ({least:n}), which "
                "would scatter it. Lower the first multiplier, or raise the second.",
                zone=names[zone],
                own=table[zone, zone],
                other=names[table[zone].argmin()],
                least=table[zone].min(),
            )
        )
    return table


def _check_multiplier(first: str, second: str, multiplier: Any, reverse: Any) -> None:
    if math.isnan(quantity(multiplier)):
        raise InputError(
            tr(
                "The boundary between {first} and {second} has the multiplier {given}. "
                "Use a number, zero or more.",
                first=first,
                second=second,
                given=repr(multiplier),
            )
        )
    if quantity(multiplier) < quantity(reverse):
        raise InputError(
            tr(
                "The boundary between {first} and {second} has two multipliers, {one:n} and {other:n}. "
                "It is the same both ways, so give one.",
                first=first,
                second=second,
                one=quantity(multiplier),
                other=quantity(reverse),
            )
        )
