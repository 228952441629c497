"""A problem's zones as arrays. Choice number `zone * parcels + parcel` puts that parcel in that zone."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ..model.charges import Charges
from ..model.exchanges import entries_at
from ..model.groups import Groups, ZoneCharges
from ..model.sparse import Sparse
from ..numbers import signed
from . import checks
from .choices import Choices, Plan, Scaling
from .goals import TARGET_TOLERANCE, Goals, species_goals
from .land import Land
from .occurrences import Label, Occurrences
from .rules import ZoneTarget
from .zones import Zone, zone_numbers

PART_TOLERANCE = 1e-6  # relative: files round an amount and what a zone holds of it apart


class Zoning(Choices):
    """Its tables are zones x parcels."""

    groups: Groups

    def __init__(
        self,
        findings: Findings,
        land: Land,
        matrix: Sparse,
        species: Sequence[Label],
        zones: Sequence[Zone],
        multipliers: np.ndarray,
        locks: tuple[np.ndarray, np.ndarray],
    ) -> None:
        """matrix: parcels x species. locks: masks of the problem's own locked-in and locked-out parcels."""
        self._land, self.matrix, self._species, self._zones = land, matrix, species, zones
        self.names = tuple(zone.name for zone in zones)
        self.multipliers = multipliers
        self.groups = Groups.full(len(zones), len(land))
        self._parts = [_parts(findings, zone, land, matrix, species) for zone in zones]
        self.is_protected = np.array([np.any(parts) for parts in self._parts])  # per zone
        self.is_protected[0] = False
        self.allowed = self._allowed(findings, *locks)
        costs = np.array([self._costs(findings, *each) for each in zip(zones, self.allowed)])
        is_settled = self.allowed.sum(axis=0) == 1
        cheapest = np.where(self.allowed, costs, math.inf).argmin(axis=0)
        self.cost = costs.ravel()
        self.is_fixed = (self.allowed & is_settled).ravel()
        self.is_free = (self.allowed & ~is_settled).ravel()
        self.cheapest = self._taken(cheapest)
        self.new_cost = (costs - costs[cheapest, np.arange(len(land))]).ravel()

    def table(self, per_choice: np.ndarray) -> np.ndarray:
        return per_choice.reshape(len(self.names), len(self._land))

    def numbers(self, plan: Plan) -> np.ndarray:
        """Each parcel's zone. One that is not named has the first, and a plain list has the last."""
        numbers = np.zeros(len(self._land), np.intp)
        if hasattr(plan, "items"):
            named = dict(plan.items())
            numbers[self._land.positions(list(named))] = zone_numbers(self.names, named.values())
        else:
            numbers[self._land.positions(plan)] = len(self.names) - 1
        return numbers

    def mask(self, plan: Plan) -> np.ndarray:
        return self._taken(self.numbers(plan))

    def protected(self, taken: np.ndarray) -> np.ndarray:
        return self.is_protected @ self.table(taken)

    def zones(self, taken: np.ndarray) -> dict[Label, str]:
        numbers = self.table(taken).argmax(axis=0).tolist()
        return dict(zip(self._land.parcels, map(self.names.__getitem__, numbers)))

    def spread(self, per_parcel: np.ndarray) -> np.ndarray:
        return np.outer(self.is_protected, per_parcel).ravel()

    def entries(
        self, parcels: np.ndarray, amounts: np.ndarray, zones: Mapping[str, Any] | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        if zones is None:
            zones = {name: 1.0 for name, is_protected in zip(self.names, self.is_protected) if is_protected}
        factors = np.array([self._factors(*each)[parcels] for each in zones.items()])
        choices = zone_numbers(self.names, zones)[:, None] * len(self._land) + parcels
        return choices.ravel(), (factors.reshape(choices.shape) * amounts).ravel()

    def free_by_zone(self) -> list[np.ndarray]:
        return [self.is_free & (self.groups.zone == zone) for zone in range(1, len(self.names))]

    def boundary(self, edge_factor: float) -> Charges | None:
        edges, contacts = self._land.boundary(edge_factor), self._land.contacts
        if edges is None or contacts is None:
            return None
        # What a zone pays beside itself, its parcels pay along all their contacts, half from each side.
        own = self.multipliers.diagonal() / 2
        each = self.spread(edges.each) + np.outer(own, contacts.outline).ravel()
        return ZoneCharges(each, 0.0, self.groups, contacts, self.multipliers - (own[:, None] + own))

    def boundary_along_new(self, taken: np.ndarray, edge_factor: float) -> float:
        contacts, zones = self._land.contacts, self.table(taken).argmax(axis=0)
        edges = self._land.boundary(edge_factor)
        is_new = ~self.table(self.cheapest)[zones, np.arange(len(zones))]
        if edges is None or contacts is None:
            return 0.0
        paid = contacts.price * self.multipliers[zones[contacts.first], zones[contacts.second]]
        is_along = is_new[contacts.first] | is_new[contacts.second]
        return float(paid[is_along].sum() + edges.each[is_new & self.protected(taken)].sum())

    def changes(self, previous: np.ndarray) -> Charges:
        return Charges.linear(1.0 * ~previous)

    def goals(self, plain: Goals, scaled: Scaling) -> Goals:
        """The amounts of `plain` have the entries of the occurrences."""
        amounts = plain.amounts
        given = (_nonzero(amounts, scaled(amounts.entries(), parts)) for parts in self._parts)
        most = reduce(
            np.maximum, (amounts.per_entry(own) * parts for own, parts in zip(self.allowed, self._parts))
        )
        available = np.bincount(amounts.columns, scaled(amounts.entries(), most), len(plain)).astype(float)
        stacked = reduce(Sparse.above, given)
        return replace(plain, amounts=stacked.with_values(stacked.values), available=available)

    def targets(self, findings: Findings, lower: bool) -> Iterator[ZoneTarget]:
        """lower: to what the parcels that may have the zone hold."""
        for number, zone in enumerate(self._zones):
            if zone.targets is None:
                continue
            own = Findings()
            asked, unit = checks.targets(own, self._species, zone.targets, zone.target_unit)
            if isinstance(zone.targets, dict):
                asked *= [species in zone.targets for species in self._species]
            goals = species_goals(self.matrix, asked, asked, unit).without_parcels(~self.allowed[number])
            checks.zone_reach(own, self._species, goals, lower)
            _pass_on(own, findings, zone)
            target, ranges = np.minimum(goals.target, goals.available), goals.amounts.transposed
            for species in np.flatnonzero(target > 0).tolist():
                words = tr(
                    "the target of {target:,.6g} for {species} in the zone {zone}",
                    target=target[species],
                    species=self._species[species],
                    zone=zone.name,
                )
                choices = number * len(self._land) + ranges.row(species)
                amounts = np.broadcast_to(ranges.row_values(species), choices.shape)
                least = target[species] * (1 - TARGET_TOLERANCE)
                yield ZoneTarget(
                    words,
                    choices,
                    amounts,
                    least,
                    zone=number,
                    species=species,
                    target=target[species],
                    total=goals.total[species],
                )

    def _taken(self, numbers: np.ndarray) -> np.ndarray:
        return (np.arange(len(self.names))[:, None] == numbers).ravel()

    def _allowed(self, findings: Findings, is_in: np.ndarray, is_out: np.ndarray) -> np.ndarray:
        land = self._land
        fixed = np.array([land.mask(zone.locked_in) for zone in self._zones])
        barred = np.array([land.mask(zone.locked_out) for zone in self._zones])
        fixed[-1] |= is_in
        barred[self.is_protected] |= is_out
        if is_in.any() and not self.is_protected[-1]:
            findings.error(
                tr(
                    "Locked-in parcels get the last zone, but {zone} protects nothing. Put the strictest "
                    "zone last.",
                    zone=self.names[-1],
                )
            )
        is_double = fixed.sum(axis=0) > 1
        is_crossed = (fixed & barred).any(axis=0)
        if names := checks.named(land.parcels, is_double):
            findings.error(
                tr(
                    "These parcels are locked to more than one of the zones {zones}: {parcels}. "
                    "Keep one lock on each.",
                    zones=checks.named(self.names, fixed @ is_double),
                    parcels=names,
                )
            )
        if names := checks.named(land.parcels, is_crossed & ~(is_in & is_out)):
            findings.error(
                tr(
                    "These parcels are both locked to a zone and barred from it ({zones}): {parcels}. "
                    "Remove one lock from each.",
                    zones=checks.named(self.names, (fixed & barred).any(axis=1)),
                    parcels=names,
                )
            )
        if names := checks.named(land.parcels, barred.all(axis=0) & ~is_crossed):
            findings.error(
                tr("These parcels are barred from every zone: {parcels}. Leave each one zone.", parcels=names)
            )
        return np.where(fixed.any(axis=0), fixed, ~barred)

    def _costs(self, findings: Findings, zone: Zone, is_allowed: np.ndarray) -> np.ndarray:
        land, own = self._land, Findings()
        if isinstance(zone.cost, float):
            cost, is_missing = zone.cost * land.cost, land.lacks_cost & (zone.cost > 0)
        else:
            cost, is_missing = land.quantities(own, zone.cost, "costs")
        checks.missing(own, land.parcels, is_missing & is_allowed, np.zeros(len(land), bool))
        _pass_on(own, findings, zone)
        return cost

    def _factors(self, zone: str, given: Any) -> np.ndarray:
        """Of a quota in one zone, by parcel."""
        if isinstance(given, np.ndarray) or hasattr(given, "items"):
            positions, numbers, unknown = self._land.entries(given, "factors")
            self._land.positions(unknown)
            factors = np.bincount(positions, numbers, len(self._land))
        else:
            factors = np.full(len(self._land), signed(given))
        if np.isnan(factors).any():
            raise InputError(
                tr(
                    "A quota's factor for the zone {zone} is not a number for these parcels: {parcels}. "
                    "Give each a number.",
                    zone=zone,
                    parcels=checks.named(self._land.parcels, np.isnan(factors)),
                )
            )
        return factors


def _parts(
    findings: Findings, zone: Zone, land: Land, matrix: Sparse, species: Sequence[Label]
) -> float | np.ndarray:
    """The zone's contribution, as one number or one for each occurrence."""
    given = zone.contribution
    if isinstance(given, float):
        return given
    position = {label: index for index, label in enumerate(species)}
    named = given.species if isinstance(given, Occurrences) else given
    if unknown := [label for label in named if label not in position]:
        findings.error(
            tr(
                "The zone {zone} contributes to these names, which match no species: {names}. "
                "Correct their spelling, or remove them.",
                zone=zone.name,
                names=listing(unknown),
            )
        )
        return 1.0
    if not isinstance(given, Occurrences):
        return np.array([given.get(label, 0.0) for label in species])[matrix.columns]
    held = given.matrix
    rows = held.per_entry(land.find(given.parcels))
    columns = np.array([position[label] for label in given.species], np.intp)[held.columns]
    excess = np.flatnonzero(held.entries() > (1 + PART_TOLERANCE) * entries_at(matrix, rows, columns))
    if len(excess):
        findings.error(
            tr(
                "The zone {zone} would hold more than there is, which is a contribution over 1: {cases}. "
                "Give at most each parcel's own amount.",
                zone=zone.name,
                cases=listing(
                    tr("{species} in parcel {parcel}", species=species[column], parcel=given.parcels[row])
                    for row, column in zip(held.rows()[excess].tolist(), columns[excess].tolist())
                ),
            )
        )
        return 1.0
    parts = np.zeros(len(matrix.columns))
    parts[matrix.cells().searchsorted(rows.astype(np.int64) * matrix.width + columns)] = held.entries()
    return np.minimum(parts / matrix.entries(), 1)


def _nonzero(matrix: Sparse, values: np.ndarray) -> Sparse:
    kept = np.flatnonzero(values)
    return Sparse(kept.searchsorted(matrix.starts), matrix.columns[kept], values[kept], matrix.width)


def _pass_on(own: Findings, findings: Findings, zone: Zone) -> None:
    for report, messages in (findings.error, own.errors), (findings.warn, own.warnings):
        for message in messages:
            report(tr("In the zone {zone}: {message}", zone=zone.name, message=message))
