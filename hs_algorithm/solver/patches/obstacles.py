"""Why the map lets no selection keep the patch rules, in the planner's words and with places by name."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import ROUND_DOWN, Context
from typing import NamedTuple

import numpy as np

from ...errors import listing
from ..clock import Clock, Interrupted
from ..model.charges import Charges
from ..model.limits import Limits
from ..model.patches import patch_numbers
from ..model.sparse import NOTHING, Sparse
from ..problem.checks import area_unit
from ..problem.formulation import Formulation
from ..problem.problem import Problem
from ..problem.rules import AREA_TOLERANCE
from ..search.incumbent import Incumbent
from .builder import Builder
from .reach import least_link, needed_islands

NAMED = 5  # parcels or species in a list


class Obstacle(NamedTuple):
    words: str  # the cause and the remedy
    is_certain: bool = True


def obstacles(problem: Problem, clock: Clock) -> Iterator[Obstacle]:
    """The plainest first."""
    if problem.contacts is None or not problem.has_patch_rules:
        return
    islands = _Islands(problem, patch_numbers(problem.contacts, np.arange(len(problem.parcels))))
    for words in islands.parted_reserves(), islands.species_on_islets(), islands.scattered_species():
        if words:
            yield Obstacle(words)
    if problem.max_patches == len(islands.with_reserve):
        with suppress(Interrupted):
            yield from _dear_links(problem, clock)


class _Islands:
    """An island is a connected piece of the land that is not locked out."""

    def __init__(self, problem: Problem, landmass: np.ndarray) -> None:
        """landmass: each parcel's island if no land were locked out."""
        self._problem, self._landmass = problem, landmass
        self._land = np.flatnonzero(~problem.is_locked_out)
        self._island = np.full(len(landmass), -1)
        if problem.contacts is not None:
            self._island[self._land] = patch_numbers(problem.contacts, self._land)
        self._area = np.bincount(self._island[self._land], problem.area[self._land])
        self.with_reserve = np.unique(self._island[problem.is_locked_in])
        is_required = problem.aim.requires_all & problem.covered(problem.available)
        self._need = is_required * problem.per_species.enough
        is_roomy = self._area >= (problem.min_patch_size or 0) * (1 - AREA_TOLERANCE)
        self._is_usable = problem.is_locked_in.copy()
        self._is_usable[self._land] |= is_roomy[self._island[self._land]]

    def parted_reserves(self) -> str:
        problem, count = self._problem, len(self.with_reserve)
        if problem.max_patches is None or count <= problem.max_patches:
            return ""
        locked = np.flatnonzero(problem.is_locked_in)
        examples = locked[np.unique(self._island[locked], return_index=True)[1]]  # one on each island
        landmasses, firsts, sharing = np.unique(
            self._landmass[examples], return_index=True, return_counts=True
        )
        remedy = f"Raise the limit on patches from {problem.max_patches:,} to {count:,}"
        if len(landmasses) > problem.max_patches:
            return (
                f"The locked-in parcels lie on {len(landmasses):,} separate islands, which no parcels can "
                f"link. One on each island: {self._named(examples[firsts])}. "
                f"{remedy}, or don't lock in the parcels on some of the islands."
            )
        parted = examples[np.isin(self._landmass[examples], landmasses[sharing > 1])]
        smallest = parted[self._area[self._island[parted]].argmin()]
        return (
            f"Locked-out land cuts the reserve at parcel {problem.parcels[smallest]} off from the one at "
            f"parcel {self._named(self._fellows(smallest, parted)[:1])}. The locked-out parcels in the way "
            f"include {self._named(self._fence(self._island[smallest]))}. {remedy}, or open a way through."
        )

    def species_on_islets(self) -> str:
        problem = self._problem
        short = np.flatnonzero(problem.held(self._is_usable) < self._need)
        if not len(short):
            return ""
        holders = np.unique(problem.holdings.transposed.take(short).columns)
        holders = holders[~self._is_usable[holders] & ~problem.is_locked_out[holders]]
        unit = area_unit(problem.min_patch_size)
        return (
            f"The target for {self._species(short)} can't be met without land that lies in pieces smaller "
            f"than the least patch size of {problem.min_patch_size:,.10g}{unit}: "
            f"parcels {self._named(holders)}. "
            f"Lower that size to {_rounded_down(self._area[self._island[holders]].min())}{unit}, "
            "lock those parcels in, or lower the target."
        )

    def scattered_species(self) -> str:
        problem, usable = self._problem, np.flatnonzero(self._is_usable)
        islands, species = needed_islands(problem.holdings.take(usable), self._island[usable], self._need)
        is_new = ~np.isin(islands, self.with_reserve)
        new = len(np.unique(islands[is_new]))
        if problem.max_new_patches == 0 and new and not len(self.with_reserve):
            return (
                "With a limit of 0 on new patches, only locked-in parcels can be extended, and there are "
                "none. Lock in the existing reserves, or allow a new patch."
            )
        if problem.max_new_patches is not None and new > problem.max_new_patches:
            rule = f"new patches from {problem.max_new_patches:,} to at least {new:,}"
        elif problem.max_patches is not None and new + len(self.with_reserve) > problem.max_patches:
            rule = f"patches from {problem.max_patches:,} to at least {new + len(self.with_reserve):,}"
        else:
            return ""
        firsts = np.flatnonzero(is_new)[np.unique(islands[is_new], return_index=True)[1]]
        places = [
            f"{problem.species[each]} (parcel {self._named(self._holders(each, island)[:1])})"
            for island, each in zip(islands[firsts[: NAMED + 1]].tolist(), species[firsts].tolist())
        ]
        return (
            "Some targets need land that no parcels can link to the rest of the plan: "
            f"{listing(places + [''] * (new - len(places)), NAMED)}. "
            f"Raise the limit on {rule}, or lower those targets."
        )

    def _fellows(self, parcel: int, others: np.ndarray) -> np.ndarray:
        return others[(self._landmass[others] == self._landmass[parcel]) & (others != parcel)]

    def _fence(self, island: int) -> np.ndarray:
        """The locked-out parcels that touch it."""
        contacts = self._problem.contacts
        touches = contacts is not None and contacts.shared_with(self._island == island) > 0
        return np.flatnonzero(self._problem.is_locked_out & touches)

    def _holders(self, species: int, island: int) -> np.ndarray:
        holders = self._problem.holdings.transposed.row(species)
        return holders[self._island[holders] == island]

    def _named(self, parcels: np.ndarray) -> str:
        return listing((self._problem.parcels[parcel] for parcel in parcels.tolist()), NAMED)

    def _species(self, species: np.ndarray) -> str:
        return listing((self._problem.species[each] for each in species.tolist()), NAMED)


def _rounded_down(size: float) -> str:
    """To three digits, for a setting that must not be above it."""
    return f"{Context(prec=3, rounding=ROUND_DOWN).create_decimal(f'{size:.10g}'):,f}"


def _dear_links(problem: Problem, clock: Clock) -> Iterator[Obstacle]:
    """Where the reserves on each island must be linked, and the limits are too low for that."""
    rng = np.random.default_rng(0)
    formulation = Formulation(
        problem.replace(objective="min_set", max_parcels=None, budget=None, lower_targets=True), rng
    )
    model, parcels = formulation.model, len(formulation.model)
    if model.patches is None or not parcels:
        return
    limits = (
        ("limit on parcels", problem.max_parcels, np.ones(parcels)),
        ("budget", problem.budget, model.cost),
    )
    for (name, limit, link_cost), left in zip(limits, problem.limits_left()):
        if limit is None:
            continue
        links = replace(
            model,
            shares=Sparse.empty(parcels, 0),
            reward=np.zeros(0),
            required=np.zeros(0, bool),
            charges=Charges.linear(link_cost),
            limits=Limits.none(parcels),
            patches=replace(model.patches, min_size=0.0),
        )
        trial = Incumbent(links, rng, clock)
        builder = Builder(trial, links)
        least = least_link(builder.network, link_cost, clock)
        if (way := builder.build(NOTHING, effort=0.5)) is not None:
            trial.offer(way)
        if left < -trial.value < math.inf:
            locked, way = limit - left, formulation.positions[trial.best]
            known = f"at least {least + locked:,.7g}, and " if -trial.value > least * (1 + 1e-6) else ""
            yield Obstacle(
                f"The {name} of {limit:,.15g} is {'' if least > left else 'perhaps '}too low to link the "
                f"reserves. That takes {known}{locked - trial.value:,.7g} by the best way found, through "
                f"parcels {listing((problem.parcels[parcel] for parcel in np.sort(way).tolist()), NAMED)}. "
                f"Raise the {name}, or allow more patches.",
                is_certain=least > left,
            )
