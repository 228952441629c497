"""Why the map lets no selection keep the patch rules, in the planner's words and with places by name."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import ROUND_DOWN, Context, Decimal
from typing import NamedTuple

import numpy as np

from ..errors import listing
from ..messages import tr
from .clock import Clock, Interrupted
from .model.charges import Charges
from .model.limits import Limits
from .model.patches import patch_numbers
from .model.sparse import NOTHING, Sparse
from .patches.builder import Builder
from .patches.reach import least_link, needed_islands
from .problem.checks import area_unit
from .problem.formulation import Formulation
from .problem.problem import Problem
from .problem.rules import AREA_TOLERANCE
from .search.incumbent import Incumbent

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
        self._goals = goals = problem.per_future
        self._need = (problem.aim.requires_all & goals.met(goals.available)) * goals.enough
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
        if len(landmasses) > problem.max_patches:
            return tr(
                "The locked-in parcels lie on {islands:,} separate islands, which no parcels can link. One "
                "on each island: {parcels}. Raise the limit on patches from {most:,} to {needed:,}, or "
                "don't lock in the parcels on some of the islands.",
                islands=len(landmasses),
                parcels=self._named(examples[firsts]),
                most=problem.max_patches,
                needed=count,
            )
        parted = examples[np.isin(self._landmass[examples], landmasses[sharing > 1])]
        smallest = parted[self._area[self._island[parted]].argmin()]
        return tr(
            "Locked-out land cuts the reserve at parcel {parcel} off from the one at parcel {other}. The "
            "locked-out parcels in the way include {parcels}. Raise the limit on patches from {most:,} to "
            "{needed:,}, or open a way through.",
            parcel=problem.parcels[smallest],
            other=self._named(self._fellows(smallest, parted)[:1]),
            parcels=self._named(self._fence(self._island[smallest])),
            most=problem.max_patches,
            needed=count,
        )

    def species_on_islets(self) -> str:
        problem = self._problem
        short = np.flatnonzero(self._goals.held(self._is_usable) < self._need)
        if not len(short):
            return ""
        holders = np.unique(self._goals.amounts.transposed.take(short).columns)
        holders = holders[~self._is_usable[holders] & ~problem.is_locked_out[holders]]
        return tr(
            "The target for {species} can't be met without land that lies in pieces smaller than the least "
            "patch size of {size:,.10g}{unit}: parcels {parcels}. Lower that size to {smallest:,f}{unit}, "
            "lock those parcels in, or lower the target.",
            species=listing((problem.goal_label(each) for each in short.tolist()), NAMED),
            size=problem.min_patch_size,
            unit=area_unit(problem.min_patch_size),
            parcels=self._named(holders),
            smallest=_rounded_down(self._area[self._island[holders]].min()),
        )

    def scattered_species(self) -> str:
        problem, usable = self._problem, np.flatnonzero(self._is_usable)
        islands, species = needed_islands(self._goals.amounts.take(usable), self._island[usable], self._need)
        is_new = ~np.isin(islands, self.with_reserve)
        new = len(np.unique(islands[is_new]))
        if problem.max_new_patches == 0 and new and not len(self.with_reserve):
            return tr(
                "With a limit of 0 on new patches, only locked-in parcels can be extended, and there are "
                "none. Lock in the existing reserves, or allow a new patch."
            )
        most, most_new, needed = problem.max_patches, problem.max_new_patches, new + len(self.with_reserve)
        if most_new is not None and new > most_new:
            remedy = tr(
                "Raise the limit on new patches from {most:,} to at least {needed:,}, or lower those "
                "targets.",
                most=most_new,
                needed=new,
            )
        elif most is not None and needed > most:
            remedy = tr(
                "Raise the limit on patches from {most:,} to at least {needed:,}, or lower those targets.",
                most=most,
                needed=needed,
            )
        else:
            return ""
        firsts = np.flatnonzero(is_new)[np.unique(islands[is_new], return_index=True)[1]]
        places = [
            tr(
                "{species} (parcel {parcel})",
                species=problem.goal_label(each),
                parcel=self._holder(each, island),
            )
            for island, each in zip(islands[firsts[: NAMED + 1]].tolist(), species[firsts].tolist())
        ]
        cause = tr(
            "Some targets need land that no parcels can link to the rest of the plan: {places}.",
            places=listing(places + [""] * (new - len(places)), NAMED),
        )
        return f"{cause} {remedy}"

    def _fellows(self, parcel: int, others: np.ndarray) -> np.ndarray:
        return others[(self._landmass[others] == self._landmass[parcel]) & (others != parcel)]

    def _fence(self, island: int) -> np.ndarray:
        """The locked-out parcels that touch it."""
        contacts = self._problem.contacts
        touches = contacts is not None and contacts.shared_with(self._island == island) > 0
        return np.flatnonzero(self._problem.is_locked_out & touches)

    def _holder(self, species: int, island: int) -> str:
        holders = self._goals.amounts.transposed.row(species)
        return self._named(holders[self._island[holders] == island][:1])

    def _named(self, parcels: np.ndarray) -> str:
        return listing((self._problem.parcels[parcel] for parcel in parcels.tolist()), NAMED)


def _rounded_down(size: float) -> Decimal:
    """To three digits, for a setting that must not be above it."""
    return Context(prec=3, rounding=ROUND_DOWN).create_decimal(f"{size:.10g}")


def _dear_links(problem: Problem, clock: Clock) -> Iterator[Obstacle]:
    """Where the reserves on each island must be linked, and the limits are too low for that."""
    rng = np.random.default_rng(0)
    formulation = Formulation(
        problem.replace(objective="min_set", max_parcels=None, budget=None, lower_targets=True), rng
    )
    model, parcels = formulation.model, len(formulation.model)
    if model.patches is None or not parcels:
        return
    limits = (problem.max_parcels, np.ones(parcels), _too_few), (problem.budget, model.cost, _too_little)
    for (limit, link_cost, cause), left in zip(limits, problem.limits_left()):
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
            locked, way = limit - left, np.sort(formulation.positions[trial.best])
            words = [
                cause(limit, is_certain=least > left),
                tr(
                    "That takes {amount:,.7g} by the best way found, through parcels {parcels}.",
                    amount=locked - trial.value,
                    parcels=listing((problem.parcels[parcel] for parcel in way.tolist()), NAMED),
                ),
            ]
            if -trial.value > least * (1 + 1e-6):
                words.append(tr("No way takes less than {amount:,.7g}.", amount=least + locked))
            yield Obstacle(" ".join([*words, tr("Raise that limit, or allow more patches.")]), least > left)


def _too_few(most: float, is_certain: bool) -> str:
    if is_certain:
        return tr("The limit on parcels of {most:,} is too low to link the reserves.", most=most)
    return tr("The limit on parcels of {most:,} is perhaps too low to link the reserves.", most=most)


def _too_little(budget: float, is_certain: bool) -> str:
    if is_certain:
        return tr("The budget of {budget:,.15g} is too low to link the reserves.", budget=budget)
    return tr("The budget of {budget:,.15g} is perhaps too low to link the reserves.", budget=budget)
