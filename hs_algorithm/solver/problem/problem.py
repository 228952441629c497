"""What the planner asks for, with every option turned into an array."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ..model.sparse import Sparse
from . import checks
from .occurrences import Label, Occurrences

TARGET_UNITS = ("parcels", "amount", "percent")
TARGET_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 meets a target of 0.8
BUDGET_TOLERANCE = 6e-16  # relative: what writing decimal costs in binary can add to their sum


class Problem:
    """Choose parcels to cover the most species within limits, or every species at the least cost.

    max_parcels, budget: the limits of "max_cover". Solving needs at least one.
    costs: {parcel: cost} for every parcel. Without it, each parcel costs 1.
    weights, targets: one number, or {species: number}. By default a species weighs 1, and any
        amount above zero covers it.
    target_unit: "parcels", "amount" or "percent" of the species' total; one, or {species: unit}.
    locked_in, locked_out: labels of the parcels that are always, or never, selected.
    locked_in_counts: whether locked-in parcels count toward the limits, or come on top.
    objective: "max_cover" or "min_set".
    lower_targets: lower a target that is out of reach to what is available.

    Raises one InputError that names every fault. Doubts that don't stop a run are in `warnings`.
    """

    def __init__(
        self,
        occurrences: Occurrences,
        *,
        max_parcels: int | None = None,
        budget: float | None = None,
        costs: Mapping[Label, float] | None = None,
        weights: float | Mapping[Label, float] | None = None,
        targets: float | Mapping[Label, float] | None = None,
        target_unit: str | Mapping[Label, str] = "parcels",
        locked_in: Iterable[Label] = (),
        locked_out: Iterable[Label] = (),
        locked_in_counts: bool = True,
        objective: str = "max_cover",
        lower_targets: bool = False,
    ) -> None:
        if not isinstance(occurrences, Occurrences):
            raise InputError("Build the occurrences with Occurrences.from_matrix or .from_records.")
        findings = Findings()
        self.occurrences = occurrences
        self.objective = objective
        self.locked_in_counts = locked_in_counts
        self.has_costs = costs is not None
        self.max_parcels, self.budget = checks.limits(
            findings, objective, max_parcels, budget, self.has_costs
        )

        # One entry per parcel. A parcel with no occurrences joins by having a cost or a lock.
        locked_in, locked_out = _labels(locked_in), _labels(locked_out)
        costs = None if costs is None else checks.mapping(costs, "costs", "parcel")
        named = list(dict.fromkeys([*occurrences.parcels, *(costs or ()), *locked_in, *locked_out]))
        added = _labels(named[len(occurrences.parcels) :])
        checks.added_parcels(findings, occurrences.parcels, added)
        self.parcels = (*occurrences.parcels, *added)
        self._position = {label: position for position, label in enumerate(self.parcels)}
        self.is_locked_in = self.mask(locked_in)
        self.is_locked_out = self.mask(locked_out)
        self.cost = checks.costs(findings, self.parcels, costs, self.is_locked_out)

        # One entry per species. `target`, `total` and `available` count parcels or amounts, by `unit`.
        self.species = occurrences.species
        self.weight = checks.per_species(findings, self.species, weights, "weight", default=1.0)
        asked = checks.per_species(findings, self.species, targets, "target", default=math.nan)
        units = checks.units(findings, self.species, target_unit, asked, TARGET_UNITS)
        self.unit = np.where(np.isnan(asked), "parcels", units)
        self.holdings = self._in_target_units()  # parcels x species
        self.total = self.holdings.column_sums()
        self.available = self.held(~self.is_locked_out) if locked_out else self.total
        self.is_found = self.total > 0  # a species found nowhere counts in no score or total
        self.target = np.where(self.unit == "percent", asked / 100 * self.total, np.nan_to_num(asked, nan=1))
        self.target = np.where(self.unit == "parcels", np.ceil(self.target), self.target)

        checks.locks(findings, self)
        checks.reach(findings, self, lower_targets)
        findings.raise_errors()
        if lower_targets:
            self.target = np.where(self.available > 0, np.minimum(self.target, self.available), self.target)
        self.warnings = tuple(findings.warnings)

    def __repr__(self) -> str:
        return f"<Problem {self.objective}: {len(self.parcels):,} parcels, {self.species_total:,} species>"

    @property
    def species_total(self) -> int:
        return int(self.is_found.sum())

    def mask(self, parcels: Iterable[Label]) -> np.ndarray:
        """True for each of the given parcels."""
        labels = _labels(parcels)
        unknown = [label for label in labels if label not in self._position]
        if unknown:
            raise InputError(
                f"The problem has no parcel {listing(map(repr, unknown))}. Use the parcels' own labels."
            )
        mask = np.zeros(len(self.parcels), bool)
        mask[[self._position[label] for label in labels]] = True
        return mask

    def held(self, selected: np.ndarray) -> np.ndarray:
        """How much of each species the parcels of a mask hold, in the units of its target."""
        return self.holdings.take(np.flatnonzero(selected)).column_sums()

    def covered(self, held: np.ndarray) -> np.ndarray:
        """True for each species whose target these holdings meet."""
        return self.is_found & (held >= self.target * (1 - TARGET_TOLERANCE))

    def limits_left(self) -> tuple[float, float]:
        """The parcels and the money that remain after the locked-in parcels; infinite if unlimited."""
        parcels = math.inf if self.max_parcels is None else self.max_parcels
        money = math.inf if self.budget is None else self.budget * (1 + BUDGET_TOLERANCE)
        if self.locked_in_counts:
            return parcels - int(self.is_locked_in.sum()), money - math.fsum(self.cost[self.is_locked_in])
        return parcels, money

    def varied(self, **attributes: Any) -> Problem:
        """A copy with other limits or locks, for asking "what if". It is not checked again."""
        variant = copy.copy(self)
        vars(variant).update(attributes)
        return variant

    def _in_target_units(self) -> Sparse:
        matrix = self.occurrences.matrix
        starts = np.pad(matrix.starts, (0, len(self.parcels) - len(matrix)), mode="edge")
        by_amount = self.unit != "parcels"
        values = None
        if matrix.values is not None and by_amount.any():
            values = np.where(by_amount[matrix.columns], matrix.values, 1.0)
        return Sparse(starts, matrix.columns, values, matrix.width)


def _labels(parcels: Iterable[Label]) -> list[Label]:
    if isinstance(parcels, str) or not isinstance(parcels, Iterable):
        raise InputError(f"Give parcels as a list of labels, such as [{parcels!r}].")
    labels = [label.item() if isinstance(label, np.generic) else label for label in parcels]
    is_mask = any(isinstance(label, bool) for label in labels) or (len(labels) > 2 and set(labels) <= {0, 1})
    if is_mask or isinstance(parcels, Mapping):
        raise InputError("Give parcels as a list of their labels, not as a yes or no for each parcel.")
    return labels
