"""What the planner asks for, with every option turned into an array."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ..model.charges import Charges, Pairs
from ..model.sparse import Sparse
from . import checks, layout
from .aims import AIMS, PREFERENCES
from .boundaries import Boundaries
from .occurrences import Label, Occurrences, check_size
from .quotas import Quota

TARGET_UNITS = ("parcels", "amount", "percent")
TARGET_TOLERANCE = 1e-9  # relative, so that 0.1 + 0.7 meets a target of 0.8
BUDGET_TOLERANCE = 6e-16  # relative: what writing decimal costs in binary can add to their sum


class Problem:
    """Choose parcels for the most species or the least shortfall within limits, or all at the least cost.

    max_parcels, budget: the limits. Every objective but "min_set" needs at least one to be solved.
    costs: {parcel: cost} for every parcel. Without it, each parcel costs 1.
    weights, targets: one number, or {species: number}. By default a species weighs 1, and any
        amount above zero covers it.
    target_unit: "parcels", "amount" or "percent" of the species' total; one, or {species: unit}.
    locked_in, locked_out: labels of the parcels that are always, or never, selected.
    locked_in_counts: whether locked-in parcels count toward the limits, or come on top.
    objective: "max_cover", "min_set" or "min_shortfall".
    lower_targets: lower a target that is out of reach to what is available.
    boundaries: which parcels are neighbours. Each unit of a selection's boundary counts `boundary_weight`
        against it, and an edge with no neighbour counts as `edge_factor` times its length.
    max_patches, max_new_patches, min_patch_size: rules on the connected pieces. A new patch holds no
        locked-in parcel. Sizes are in the units of `areas`: {parcel: area}, or 1 each.
    quotas: linear rules, such as a region's share.
    prefer: "compact", or "previous" for the fewest changes to the parcels in `previous`. The best is then
        the most preferred selection that gives up at most `allowance` of what the optimum adds to the locks.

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
        boundaries: Boundaries | None = None,
        boundary_weight: float = 0.0,
        edge_factor: float = 1.0,
        max_patches: int | None = None,
        max_new_patches: int | None = None,
        min_patch_size: float | None = None,
        areas: Mapping[Label, float] | None = None,
        quotas: Iterable[Quota] = (),
        previous: Iterable[Label] | None = None,
        prefer: str | None = None,
        allowance: float = 0.0,
    ) -> None:
        if not isinstance(occurrences, Occurrences):
            raise InputError("Build the occurrences with Occurrences.from_matrix or .from_records.")
        if not isinstance(boundaries, (Boundaries, type(None))):
            raise InputError("Build the boundaries with Boundaries.from_records.")
        findings = Findings()
        self.occurrences, self.boundaries = occurrences, boundaries
        locked_in, locked_out = checks.labels(locked_in), checks.labels(locked_out)
        self._set_parcels(findings, costs, areas, [*locked_in, *locked_out])
        self._set_species(findings, weights, targets, target_unit)
        self._data_warnings = tuple(findings.warnings)
        self._question: dict[str, Any] = {
            "objective": objective,
            "max_parcels": max_parcels,
            "budget": budget,
            "locked_in": locked_in,
            "locked_out": locked_out,
            "locked_in_counts": locked_in_counts,
            "lower_targets": lower_targets,
            "boundary_weight": boundary_weight,
            "edge_factor": edge_factor,
            "max_patches": max_patches,
            "max_new_patches": max_new_patches,
            "min_patch_size": min_patch_size,
            "quotas": quotas,
            "previous": previous,
            "prefer": prefer,
            "allowance": allowance,
        }
        self._set_question(findings)

    def __repr__(self) -> str:
        return f"<Problem {self.objective}: {len(self.parcels):,} parcels, {self.species_total:,} species>"

    def replace(self, **changes: Any) -> Problem:
        """Another question about the same data, checked like the first, and far quicker to build.

        Takes any keyword of the constructor but costs, weights, targets, target_unit, boundaries and areas.
        """
        if unknown := changes.keys() - self._question.keys():
            raise TypeError(f"replace() can't change {listing(sorted(unknown))}")
        variant, findings = copy.copy(self), Findings()
        variant._question = {**self._question, **changes}
        findings.warnings.extend(self._data_warnings)
        variant._set_question(findings)
        return variant

    @property
    def species_total(self) -> int:
        return int(self.is_found.sum())

    @property
    def has_patch_rules(self) -> bool:
        return self.max_patches is not None or self.max_new_patches is not None or bool(self.min_patch_size)

    def positions(self, parcels: Iterable[Label]) -> np.ndarray:
        labels = checks.labels(parcels)
        unknown = [label for label in labels if label not in self._position]
        if unknown:
            raise InputError(
                f"The problem has no parcel {listing(map(repr, unknown))}. Use the parcels' own labels."
            )
        return np.array([self._position[label] for label in labels], np.intp)

    def mask(self, parcels: Iterable[Label]) -> np.ndarray:
        """True for each of the given parcels."""
        mask = np.zeros(len(self.parcels), bool)
        mask[self.positions(parcels)] = True
        return mask

    def labels(self, mask: np.ndarray) -> tuple[Label, ...]:
        return tuple(self.parcels[position] for position in np.flatnonzero(mask).tolist())

    def held(self, selected: np.ndarray) -> np.ndarray:
        """How much of each species the parcels of a mask hold, in the units of its target."""
        return self.holdings.take(np.flatnonzero(selected)).column_sums()

    def covered(self, held: np.ndarray) -> np.ndarray:
        """True for each species whose target these holdings meet."""
        return self.is_found & (held >= self.target * (1 - TARGET_TOLERANCE))

    def lacking(self, held: np.ndarray) -> np.ndarray:
        """The part of each species' target that these holdings leave unmet; 0 for one found nowhere."""
        is_short = self.is_found & ~self.covered(held)
        return np.divide(self.target - held, self.target, out=np.zeros(len(held)), where=is_short)

    def limits_left(self) -> tuple[float, float]:
        """The parcels and the money that remain after the locked-in parcels; infinite if unlimited."""
        parcels = math.inf if self.max_parcels is None else self.max_parcels
        money = math.inf if self.budget is None else self.budget * (1 + BUDGET_TOLERANCE)
        if self.locked_in_counts:
            return parcels - int(self.is_locked_in.sum()), money - math.fsum(self.cost[self.is_locked_in])
        return parcels, money

    def _set_parcels(self, findings: Findings, costs: Any, areas: Any, locked: list[Label]) -> None:
        """One entry per parcel. A parcel with no occurrences joins by having a cost, a lock or a pair."""
        known = self.occurrences.parcels
        self.has_costs = costs is not None
        costs = None if costs is None else checks.mapping(costs, "costs", "parcel")
        paired = () if self.boundaries is None else self.boundaries.parcels
        named = list(dict.fromkeys([*known, *(costs or ()), *locked, *paired]))
        added = checks.labels(named[len(known) :])
        checks.added_parcels(findings, known, added)
        self.parcels = (*known, *added)
        check_size(parcels=len(self.parcels))
        self._position = {label: position for position, label in enumerate(self.parcels)}
        areas = None if areas is None else checks.mapping(areas, "areas", "parcel")
        self.cost, self._has_no_cost = checks.per_parcel(findings, self.parcels, costs, "cost")
        self.area, self._has_no_area = checks.per_parcel(findings, self.parcels, areas, "area")
        self._layout = None
        if self.boundaries is not None:
            self._layout = layout.Layout(self.boundaries, self.positions(paired), len(self.parcels))

    def _set_species(self, findings: Findings, weights: Any, targets: Any, target_unit: Any) -> None:
        """One entry per species. `target`, `total` and `available` count parcels or amounts, by `unit`."""
        self.species = self.occurrences.species
        self.weight = checks.per_species(findings, self.species, weights, "weight", default=1.0)
        asked = checks.per_species(findings, self.species, targets, "target", default=math.nan)
        units = checks.units(findings, self.species, target_unit, asked, TARGET_UNITS)
        self.unit = np.where(np.isnan(asked), "parcels", units)
        self.holdings = self._in_target_units()  # parcels x species
        self.total = self.holdings.column_sums()
        self.is_found = self.total > 0  # a species found nowhere counts in no score or total
        target = np.where(self.unit == "percent", asked / 100 * self.total, np.nan_to_num(asked, nan=1))
        self._asked_target = np.where(self.unit == "parcels", np.ceil(target), target)

    def _set_question(self, findings: Findings) -> None:
        question = self._question
        self.objective = question["objective"]
        self.aim = checks.choice(findings, "objective", self.objective, AIMS) or AIMS["max_cover"]
        self.max_parcels, self.budget = checks.limits(
            findings, self.aim, question["max_parcels"], question["budget"], self.has_costs
        )
        self._set_locks(findings)
        self._set_targets(findings, question["lower_targets"])
        self._set_shape(findings)
        self._set_quotas(findings)
        self._set_preference(findings)
        findings.raise_errors()
        self.warnings = tuple(findings.warnings)

    def _set_locks(self, findings: Findings) -> None:
        question = self._question
        for key in "locked_in", "locked_out":  # an iterator could be read only once
            question[key] = checks.labels(question[key])
        self.locked_in_counts = question["locked_in_counts"]
        self.is_locked_in, self.is_locked_out = (
            self.mask(question["locked_in"]),
            self.mask(question["locked_out"]),
        )
        for name, is_missing in ("cost", self._has_no_cost), ("area", self._has_no_area):
            checks.missing(findings, self.parcels, is_missing & ~self.is_locked_out, name)
        checks.locks(findings, self.parcels, self.is_locked_in, self.is_locked_out)
        locked = self.labels(self.is_locked_in)
        spent = float(self.cost[self.is_locked_in].sum())
        checks.room_for_locks(findings, locked, spent, (self.max_parcels, self.budget), self.limits_left())

    def _set_targets(self, findings: Findings, lower_targets: bool) -> None:
        self.available = self.held(~self.is_locked_out) if self.is_locked_out.any() else self.total
        self.target = self._asked_target
        checks.found(findings, self.species, self.is_found)
        beyond = self.is_found & ~self.covered(self.available)
        is_fatal = self.aim.requires_all and not lower_targets
        checks.reach(findings, self.species, beyond, self.target, self.available, is_fatal, lower_targets)
        if lower_targets:
            self.target = np.where(self.available > 0, np.minimum(self.target, self.available), self.target)

    def _set_shape(self, findings: Findings) -> None:
        question = self._question
        self.boundary_weight = checks.number(findings, question["boundary_weight"], "The boundary weight")
        self.edge_factor = checks.number(findings, question["edge_factor"], "The edge factor")
        self.max_patches = checks.count(findings, question["max_patches"], 1, "The most patches")
        self.max_new_patches = checks.count(findings, question["max_new_patches"], 0, "The most new patches")
        size = question["min_patch_size"]
        self.min_patch_size = None if size is None else checks.number(findings, size, "The least patch size")
        self.boundary: Charges | None = None  # a selection's boundary is its `total`
        self.contacts: Pairs | None = None
        if self._layout is not None:
            self.boundary, self.contacts = self._layout.boundary(self.edge_factor), self._layout.contacts
        elif self.boundary_weight or self.has_patch_rules or question["prefer"] == "compact":
            findings.error(
                "A boundary weight, a patch rule or a preference for compact reserves needs boundaries. "
                "Say which parcels are neighbours, or leave that option out."
            )

    def _set_quotas(self, findings: Findings) -> None:
        given = self._question["quotas"]
        self.quotas: tuple[Quota, ...] = tuple(given) if isinstance(given, Iterable) else (given,)
        self._question["quotas"] = self.quotas
        if not all(isinstance(quota, Quota) for quota in self.quotas):
            raise InputError("Give the quotas as a list, such as [Quota('north', amounts, at_least=10)].")
        for quota in self.quotas:
            if unknown := [repr(parcel) for parcel in quota.amounts if parcel not in self._position]:
                findings.error(
                    f"The quota {quota.name} names parcels that the problem does not have: "
                    f"{listing(unknown)}. Use the parcels' own labels."
                )
        entries = [
            (self._position[parcel], index, amount)
            for index, quota in enumerate(self.quotas)
            for parcel, amount in quota.amounts.items()
            if amount and parcel in self._position
        ]
        rows, columns, amounts = np.array(entries, float).reshape(-1, 3).T
        shape = len(self.parcels), len(self.quotas)
        self.quota_amounts = Sparse.from_entries(
            rows.astype(np.intp), columns.astype(np.intp), amounts, shape
        )

    def _set_preference(self, findings: Findings) -> None:
        question = self._question
        self.prefer = question["prefer"]
        self.allowance = checks.number(findings, question["allowance"], "The allowance")
        self.is_previous: np.ndarray | None = None
        if question["previous"] is not None:
            question["previous"] = checks.labels(question["previous"])
            with findings.collected():
                self.is_previous = self.mask(question["previous"])
        if self.prefer is not None:
            checks.choice(findings, "preference", self.prefer, PREFERENCES)
        checks.preference(findings, self.prefer, self.allowance, question["previous"] is not None)

    def _in_target_units(self) -> Sparse:
        matrix = self.occurrences.matrix
        starts = np.pad(matrix.starts, (0, len(self.parcels) - len(matrix)), mode="edge")
        by_amount = self.unit != "parcels"
        values = None
        if matrix.values is not None and by_amount.any():
            values = np.where(by_amount[matrix.columns], matrix.values, 1.0)
        return Sparse(starts, matrix.columns, values, matrix.width)
