"""The parcels of a problem as arrays: their costs, their areas and their neighbours."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ..model.charges import Charges, Pairs
from ..numbers import LARGEST_NUMBER, signed
from . import checks
from .boundaries import Boundaries
from .occurrences import Label, check_size


class Land:
    """A parcel with no occurrences joins by having a cost, a lock or a neighbour.

    Where the labels are `range(count)`, they are their own positions, and an array may stand for a
    dictionary by parcel or a list of parcels. Nothing then loops over the parcels.
    """

    def __init__(
        self,
        findings: Findings,
        known: Sequence[Label],
        costs: Any,
        areas: Any,
        boundaries: Boundaries | None,
        locks: Iterable[Sequence[Label]],
    ) -> None:
        self.parcels = known
        paired = () if boundaries is None else boundaries.parcels
        priced = list(costs) if isinstance(costs, dict) else ()
        self._admit(findings, [priced, *locks, paired])
        self.cost, self.lacks_cost = self.quantities(findings, costs, "costs")
        self.area, self.lacks_area = self.quantities(findings, areas, "areas")
        self.contacts: Pairs | None = None
        if boundaries is not None:
            self._lay_out(boundaries)

    def __len__(self) -> int:
        return len(self.parcels)

    def find(self, labels: Sequence[Label]) -> np.ndarray:
        """The position of each parcel; -1 for one that is not here."""
        if labels is self.parcels or (isinstance(labels, range) and labels == self.parcels):
            return np.arange(len(self))
        if self._is_numbered and isinstance(labels, np.ndarray):
            return np.where((labels >= 0) & (labels < len(self)), labels.astype(np.intp), -1)
        position = self._position
        return np.array([position.get(label, -1) for label in labels], np.intp)

    def positions(self, parcels: Iterable[Label]) -> np.ndarray:
        if self._is_numbered and isinstance(parcels, tuple) and set(map(type, parcels)) == {int}:
            parcels = np.array(parcels)  # a plan of many cells
        labels = checks.labels(parcels)
        positions = self.find(labels)
        if unknown := _unknown(labels, positions):
            raise InputError(
                tr(
                    "The problem has no parcel {parcels}. Use the parcels' own labels.",
                    parcels=listing(map(repr, unknown)),
                )
            )
        return positions

    def mask(self, parcels: Iterable[Label]) -> np.ndarray:
        mask = np.zeros(len(self), bool)
        mask[self.positions(parcels)] = True
        return mask

    def labels(self, mask: np.ndarray) -> tuple[Label, ...]:
        positions = np.flatnonzero(mask).tolist()
        return tuple(positions if self._is_numbered else map(self.parcels.__getitem__, positions))

    def entries(self, given: Any, name: str) -> tuple[np.ndarray, np.ndarray, list[Label]]:
        """From {parcel: number}: the positions, their numbers, and the keys that are no parcels."""
        if isinstance(given, np.ndarray):
            return np.arange(len(self)), self._array(given, name), []
        labels = list(given)
        positions = self.find(labels)
        numbers = _numbers(list(given.values()))
        return positions[positions >= 0], numbers[positions >= 0], _unknown(labels, positions)

    def boundary(self, edge_factor: float) -> Charges | None:
        """A selection's boundary is its `total`."""
        if self.contacts is None:
            return None
        return Charges(edge_factor * self._edges + self._outflow, self.contacts)

    def boundary_along(self, part: np.ndarray, selected: np.ndarray, edge_factor: float) -> float:
        """How much of a selection's boundary lies along these parcels of it. Both are masks."""
        sides = self._sides
        is_paid = part[sides.first] & ~selected[sides.second]
        if not self._is_directed:
            is_paid |= part[sides.second] & ~selected[sides.first]
        return float(edge_factor * self._edges[part].sum() + sides.price[is_paid].sum())

    def benefits(self, findings: Findings, given: Any) -> np.ndarray:
        """A parcel that is left out has none."""
        positions, numbers, unknown = self.entries(given, "benefits")
        benefit = np.bincount(positions, numbers, len(self)).astype(float)
        checks.benefits(findings, self.parcels, np.isnan(benefit), unknown)
        return benefit

    @property
    def _is_numbered(self) -> bool:
        return self.parcels == range(len(self))

    @cached_property
    def _position(self) -> dict[Label, int]:
        return dict(zip(self.parcels, range(len(self))))

    def _admit(self, findings: Findings, named: list[Sequence[Label]]) -> None:
        new = (label for labels in named if len(labels) for label in _unknown(labels, self.find(labels)))
        added = checks.labels(list(dict.fromkeys(new)))
        if not added:
            return
        checks.added_parcels(findings, self.parcels, added)
        check_size(parcels=len(self) + len(added))
        self._position.update(zip(added, range(len(self), len(self) + len(added))))
        self.parcels = (*self.parcels, *added)

    def _array(self, given: np.ndarray, name: str) -> np.ndarray:
        if not self._is_numbered or given.shape != (len(self),):
            raise checks.not_by_parcel(name)
        return np.where(np.abs(given) <= LARGEST_NUMBER, given.astype(float), math.nan)

    def quantities(self, findings: Findings, given: Any, keyword: str) -> tuple[np.ndarray, np.ndarray]:
        """Each parcel's cost or area, which is 1 if none are given; and true where it is missing."""
        values = np.ones(len(self))
        is_missing = np.zeros(len(self), bool)
        if isinstance(given, np.ndarray):
            values = self._array(given, keyword)
            is_missing = np.isnan(given)
        elif given is not None:
            listed = list(map(given.get, self.parcels))
            values = _numbers(listed)
            is_missing = np.array([value is None for value in listed], bool)
        checks.quantities(findings, self.parcels, ~(values >= 0) & ~is_missing, keyword)
        values = np.where(values >= 0, values, 0.0)
        values.flags.writeable = False
        return values, is_missing

    def _lay_out(self, boundaries: Boundaries) -> None:
        positions = self.find(boundaries.parcels)
        first = positions[boundaries.first]
        second = positions[boundaries.second]
        lengths = boundaries.lengths
        is_edge = first == second
        self._edges = np.bincount(first[is_edge], lengths[is_edge], len(self)).astype(float)
        is_pair = ~is_edge & (lengths > 0)
        self.contacts = self._sides = Pairs(first[is_pair], second[is_pair], lengths[is_pair], len(self))
        self._is_directed = boundaries.directed
        self._outflow = np.zeros(len(self))
        if boundaries.directed:
            # Paying for "a but not b" is half of |a - b|, plus half of a, less half of b.
            half = self.contacts.price / 2
            self._outflow = self.contacts.at_ends(half, -half)
            self.contacts = Pairs.merged(self.contacts.first, self.contacts.second, half, len(self))


def _unknown(labels: Sequence[Label], positions: np.ndarray) -> list[Label]:
    if isinstance(labels, np.ndarray):
        return labels[positions < 0].tolist()
    return [labels[index] for index in np.flatnonzero(positions < 0).tolist()]


def _numbers(values: list[Any]) -> np.ndarray:
    """NaN for each that is not a number."""
    try:
        numbers = np.array(values, float).reshape(len(values))
    except (TypeError, ValueError, OverflowError):
        return np.array([signed(value) for value in values])
    return np.where(np.abs(numbers) <= LARGEST_NUMBER, numbers, math.nan)
