"""What the planner asks for: a frozen value, checked once, with every option turned into an array."""

# ruff: noqa: RUF009 - the calls in the defaults give fields
from __future__ import annotations

import copy
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ..model.charges import Charges, Pairs
from ..model.patches import patch_numbers
from ..model.sparse import Sparse
from . import chances, checks
from .aims import AIMS, PREFERENCES, Aim
from .asked import Asked
from .boundaries import Boundaries
from .checks import Check, amount, count, one_of
from .choices import Choices, Plan
from .combinations import check_combinations
from .futures import Futures
from .goals import Goals
from .land import Land
from .occurrences import Label, Occurrences
from .phylogeny import Phylogeny, built_phylogeny
from .quotas import Quota, quota_list
from .rules import (
    BUDGET_TOLERANCE,
    PATCH_KEYWORDS,
    Limit,
    Rule,
    ZoneTarget,
    patch_rules,
    quota_rule,
    spending_rules,
)
from .zones import Zone, check_zoning_size, multipliers, zone_list, zone_pairs
from .zoning import Zoning


def _option(default: Any, check: Check) -> Any:
    return field(default=default, metadata={"check": check})


def _data(default: Any, check: Check) -> Any:
    """A keyword that is slow to read, so `replace` reads it only when the data change."""
    return field(default=default, metadata={"check": check, "is_data": True})


def _derived() -> Any:
    return field(init=False)


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    """Choose parcels for the most species or the least shortfall within limits, or all at the least cost.

    docs/python.md gives the meaning of each keyword. Raises one InputError that names every fault. Doubts
    that don't stop a run are in `warnings`.
    """

    occurrences: Occurrences = field(metadata={"is_data": True})
    max_parcels: int | None = _option(None, count(1, lambda: tr("The number of parcels to select")))
    budget: float | None = _option(None, amount(lambda: tr("The budget")))
    costs: Mapping[Label, float] | np.ndarray | None = _data(None, checks.by_parcel)
    weights: float | Mapping[Label, float] | None = _data(None, checks.copied)
    targets: float | Mapping[Label, float] | None = _data(None, checks.copied)
    target_unit: str | Mapping[Label, str] = _data("parcels", checks.copied)
    locked_in: Iterable[Label] = _option((), checks.parcel_list)
    locked_out: Iterable[Label] = _option((), checks.parcel_list)
    locked_in_counts: bool = True
    objective: str = _option("max_cover", one_of(AIMS, lambda: tr("The objective")))
    lower_targets: bool = False
    boundaries: Boundaries | None = _data(None, checks.built_boundaries)
    boundary_weight: float = _option(0.0, amount(lambda: tr("The boundary weight")))
    edge_factor: float = _option(1.0, amount(lambda: tr("The edge factor")))
    max_patches: int | None = _option(None, count(1, lambda: tr("The most patches")))
    max_new_patches: int | None = _option(None, count(0, lambda: tr("The most new patches")))
    min_patch_size: float | None = _option(None, checks.patch_size)
    areas: Mapping[Label, float] | np.ndarray | None = _data(None, checks.by_parcel)
    quotas: Sequence[Quota] = _option((), quota_list)
    previous: Plan | None = _option(None, checks.plan)
    prefer: str | None = _option(None, one_of(PREFERENCES, lambda: tr("The preference")))
    allowance: float = _option(0.0, amount(lambda: tr("The allowance")))
    benefits: Mapping[Label, float] | np.ndarray | None = _data(None, checks.by_parcel)
    zones: Sequence[Zone] = _data((), zone_list)
    zone_boundaries: Mapping[tuple[str, str], float] | None = _option(None, zone_pairs)
    baseline: Label | None = _data(None, checks.copied)
    probabilities: bool = _data(False, lambda given, _: bool(given))
    confidence: float | None = _data(None, chances.confidence)
    phylogeny: Phylogeny | None = _data(None, built_phylogeny)

    land: Land = _derived()
    choices: Choices = _derived()  # the rows of the goals, of the limits and of `boundary`
    unit: np.ndarray = _derived()  # of each species' target
    is_locked_in: np.ndarray = _derived()
    is_locked_out: np.ndarray = _derived()
    is_previous: np.ndarray | None = _derived()
    previous_choices: np.ndarray | None = _derived()
    benefit: np.ndarray | None = _derived()
    boundary: Charges | None = _derived()  # a selection's boundary is its `total`
    per_species: Goals = _derived()  # what reports speak of
    per_future: Goals = _derived()  # each species in each of its futures, whose amounts add up over parcels
    branches: Goals | None = _derived()  # of the phylogeny
    goals: Goals = _derived()  # what is searched for and scored
    rules: tuple[Rule, ...] = _derived()
    warnings: tuple[str, ...] = _derived()
    _matrix: Sparse = _derived()  # the occurrences, with a row for every parcel
    _asked: Asked = _derived()
    _data_warnings: tuple[str, ...] = _derived()

    def __post_init__(self) -> None:
        self._settle(KEYWORDS)

    def __repr__(self) -> str:
        return f"<Problem {self.objective}: {len(self.parcels):,} parcels, {self.species_total:,} species>"

    def replace(self, **changes: Any) -> Problem:
        """Another question, checked like the first. About the same data, it is far quicker to build."""
        if unknown := changes.keys() - KEYWORDS.keys():
            raise TypeError(f"replace() can't change {listing(sorted(unknown))}")
        variant = copy.copy(self)
        variant._set(**changes)
        variant._settle(changes)
        return variant

    def without(self, *keywords: str) -> Problem:
        """With these keywords at their defaults."""
        return self.replace(**{keyword: KEYWORDS[keyword].default for keyword in keywords})

    def with_goals(self, goals: Goals) -> Problem:
        """To be searched and scored by other goals than its keywords give. `replace` undoes it."""
        variant = copy.copy(self)
        variant._set(goals=goals)
        return variant

    def after_buying(self, is_held: np.ndarray) -> Problem:
        """With these parcels locked in too. The patches that they began still count as new ones."""
        most_new = self.max_new_patches
        if most_new and self.contacts is not None:
            patch = patch_numbers(self.contacts, np.flatnonzero(is_held))
            most_new -= len(np.setdiff1d(patch, patch[self.is_locked_in[is_held]]))
        return self.replace(locked_in=self.labels(is_held), max_new_patches=most_new)

    def for_baseline_alone(self) -> Problem:
        futures = self.futures
        if futures is None:
            return self
        return self.replace(occurrences=self.occurrences.in_future(futures.present), baseline=None)

    def uses(self, option: str) -> bool:
        """Whether a keyword is given and not at its default; or, for "keyword=value", has that value."""
        if option == "futures":
            return bool(self.occurrences.futures)
        keyword, _, value = option.partition("=")
        given = getattr(self, keyword)
        default = KEYWORDS[keyword].default
        if value:
            return given == value
        if default is None:
            return given is not None
        return len(given) > 0 if default == () else given != default

    @property
    def aim(self) -> Aim:
        return AIMS[self.objective]

    @property
    def has_costs(self) -> bool:
        return self.costs is not None or bool(self.zones)

    @property
    def zoning(self) -> Zoning | None:
        return self.choices if isinstance(self.choices, Zoning) else None

    @property
    def has_patch_rules(self) -> bool:
        return any(map(self.uses, PATCH_KEYWORDS))

    @property
    def limits(self) -> list[Limit]:
        """The linear rules: the number of parcels, the budget and then the quotas."""
        return [rule for rule in self.rules if isinstance(rule, Limit) and not isinstance(rule, ZoneTarget)]

    @property
    def caps(self) -> list[Limit]:
        """The limits that hold the whole selection down, and not just one region of it."""
        free = self.choices.free_by_zone()
        return [limit for limit in self.limits if any(map(limit.caps, free))]

    def limits_left(self) -> tuple[float, float]:
        """The parcels and the money that remain after the locked-in parcels; infinite if unlimited."""
        parcels = math.inf if self.max_parcels is None else self.max_parcels
        money = math.inf if self.budget is None else self.budget * (1 + BUDGET_TOLERANCE)
        if self.locked_in_counts:
            return parcels - int(self.is_locked_in.sum()), money - self._locked_cost
        return parcels, money

    @property
    def _locked_cost(self) -> float:
        return math.fsum(self.choices.cost[self.choices.is_fixed])

    # By parcel

    @property
    def parcels(self) -> Sequence[Label]:
        return self.land.parcels

    @property
    def cost(self) -> np.ndarray:
        return self.land.cost

    @property
    def area(self) -> np.ndarray:
        return self.land.area

    @property
    def contacts(self) -> Pairs | None:
        return self.land.contacts

    def positions(self, parcels: Iterable[Label]) -> np.ndarray:
        return self.land.positions(parcels)

    def mask(self, parcels: Iterable[Label]) -> np.ndarray:
        """True for each of the given parcels."""
        return self.land.mask(parcels)

    def labels(self, mask: np.ndarray) -> tuple[Label, ...]:
        return self.land.labels(mask)

    # By species, in parcels or in amounts as `unit` says

    @property
    def species(self) -> Sequence[Label]:
        return self.occurrences.species

    @property
    def species_total(self) -> int:
        return int(self.is_found.sum())

    @property
    def is_found(self) -> np.ndarray:
        return self.per_species.is_found

    @property
    def holdings(self) -> Sparse:
        return self.per_species.amounts

    @property
    def weight(self) -> np.ndarray:
        return self.per_species.reward

    @property
    def target(self) -> np.ndarray:
        return self.per_species.target

    @property
    def asked_target(self) -> np.ndarray:
        """Before any is lowered to what is available."""
        return self._asked.target

    @property
    def total(self) -> np.ndarray:
        return self.per_species.total

    @property
    def available(self) -> np.ndarray:
        return self.per_species.available

    @property
    def futures(self) -> Futures | None:
        return self._asked.futures

    def held(self, selected: np.ndarray) -> np.ndarray:
        return self.by_species(self.per_future.held(selected))

    def goal_label(self, goal: int) -> Label:
        """Of a goal of `per_future`."""
        return self.species[goal] if self.futures is None else self.futures.label(goal)

    def by_species(self, held: np.ndarray) -> np.ndarray:
        """From holdings of `per_future`. It is to `target` as the worst future's is to its own target."""
        return self._asked.by_species(self.per_future, held)

    def covered(self, held: np.ndarray) -> np.ndarray:
        return self.per_species.met(held)

    def lacking(self, held: np.ndarray) -> np.ndarray:
        return self.per_species.lacking(held)

    # Building

    def _set(self, **values: Any) -> None:
        """Only for a problem that is still being built."""
        vars(self).update(values)

    def _settle(self, changed: Iterable[str]) -> None:
        findings = Findings()
        for keyword in changed:
            self._check(findings, keyword)
        if any("is_data" in KEYWORDS[keyword].metadata for keyword in changed):
            self._read_data(findings)
        findings.warnings[:] = self._data_warnings
        check_combinations(findings, self.uses)
        self._place_parcels(findings)
        self._build_goals(findings)
        self._build_rules(findings)
        checks.allowance(findings, self.prefer, self.allowance)
        findings.raise_errors()
        self._set(warnings=tuple(findings.warnings))

    def _check(self, findings: Findings, keyword: str) -> None:
        """A faulty value gives way to the default, so that the other checks can go on."""
        given = getattr(self, keyword)
        declared = KEYWORDS[keyword]
        if "check" in declared.metadata and given is not declared.default:
            self._set(**{keyword: declared.default})
            with findings.collected():
                self._set(**{keyword: declared.metadata["check"](given, keyword)})

    def _read_data(self, findings: Findings) -> None:
        if not isinstance(self.occurrences, Occurrences):
            raise InputError(tr("Build the occurrences with Occurrences.from_matrix or .from_records."))
        check_zoning_size(len(self.occurrences.parcels), len(self.zones))
        named = [checks.labels(self.locked_in), checks.labels(self.locked_out)]
        named += [parcels for zone in self.zones for parcels in zone.named_parcels()]
        land = Land(findings, self.occurrences.parcels, self.costs, self.areas, self.boundaries, named)
        check_zoning_size(len(land), len(self.zones))
        weight = checks.weights(findings, self.species, self.weights)
        target, unit = checks.targets(findings, self.species, self.targets, self.target_unit)
        matrix = self.occurrences.matrix
        matrix = replace(matrix, starts=np.pad(matrix.starts, (0, len(land) - len(matrix)), mode="edge"))
        benefit = None if self.benefits is None else _frozen(land.benefits(findings, self.benefits))
        self._set(benefit=benefit, _matrix=matrix)
        uncertain = self.baseline, self.probabilities, self.confidence, self.phylogeny
        asked = Asked(findings, self.occurrences, matrix, (weight, target, unit), *uncertain)
        self._set(land=land, unit=asked.unit, _asked=asked, _data_warnings=tuple(findings.warnings))

    def _place_parcels(self, findings: Findings) -> None:
        is_in = _frozen(self.mask(self.locked_in))
        is_out = _frozen(self.mask(self.locked_out))
        checks.locks(findings, self.parcels, is_in, is_out)
        choices = Choices(self.land, is_in, is_out)
        lacks_cost = self.land.lacks_cost & ~is_out
        if self.zones:
            choices = self._zoning(findings, is_in, is_out)
            is_in = _frozen(choices.protected(choices.is_fixed))
            is_out = _frozen(~choices.protected(choices.is_fixed | choices.is_free))
            lacks_cost = np.zeros(len(is_in), bool)  # each zone has checked the costs that it needs
        checks.missing(findings, self.parcels, lacks_cost, self.land.lacks_area & ~is_out)
        self._set(choices=choices, is_locked_in=is_in, is_locked_out=is_out)
        self._set(boundary=choices.boundary(self.edge_factor), is_previous=None, previous_choices=None)
        if self.previous is not None:
            with findings.collected():
                previous = _frozen(choices.mask(self.previous))
                self._set(previous_choices=previous, is_previous=_frozen(choices.protected(previous)))

    def _zoning(self, findings: Findings, is_in: np.ndarray, is_out: np.ndarray) -> Zoning:
        if self.boundaries is not None and self.boundaries.directed:
            findings.error(
                tr("zones can't be combined with directed boundaries. Give them without a direction.")
            )
        table = multipliers(findings, [zone.name for zone in self.zones], self.zone_boundaries or {})
        if self.futures and any(isinstance(zone.contribution, Occurrences) for zone in self.zones):
            raise InputError(
                tr("futures can't be combined with a contribution by parcel. Give it by species instead.")
            )
        species = [self.species[each] for each in self.occurrences.column_species.tolist()]
        return Zoning(findings, self.land, self._matrix, species, self.zones, table, (is_in, is_out))

    def _build_goals(self, findings: Findings) -> None:
        self._set(**self._asked.build(findings, self.choices, self.aim, self.lower_targets)._asdict())

    def _build_rules(self, findings: Findings) -> None:
        if min(self.limits_left()) < 0:
            locked = self.labels(self.is_locked_in)
            spent = self._locked_cost
            checks.no_room(findings, locked, spent, (self.max_parcels, self.budget), self.limits_left())
        rules = (
            *spending_rules(self.land, self.choices, self.max_parcels, self.budget, self.locked_in_counts),
            *(quota_rule(findings, self.land, self.choices, quota) for quota in self.quotas),
            *(self.zoning.targets(findings, self.lower_targets) if self.zoning else ()),
            *patch_rules(self.max_patches, self.max_new_patches, self.min_patch_size),
        )
        self._set(rules=rules)


KEYWORDS = {each.name: each for each in fields(Problem) if each.init}


def _frozen(array: np.ndarray) -> np.ndarray:
    array.flags.writeable = False
    return array
