"""The connected pieces of a selection: what each holds, and which parcels only hold it together."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..solver.model.graph import articulation_points
from ..solver.model.patches import patch_numbers
from ..solver.problem.coverage import Coverage
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem


class Patch(NamedTuple):
    number: int
    parcels: list[Label]
    locked: int  # how many of them are locked in
    km2: float | None
    cost: float
    new_cost: float
    species: int
    only_here: np.ndarray  # the species that no other patch holds


class Patches:
    """Arrays follow `positions`. Patches are numbered from 1, and those with the most parcels come first."""

    def __init__(self, problem: Problem, parcels: Iterable[Label]) -> None:
        if problem.contacts is None:
            raise InputError(tr("Patches need boundaries. Say which parcels are neighbours."))
        self._problem, self._contacts = problem, problem.contacts
        self._selected = problem.mask(parcels)
        self.positions = np.flatnonzero(self._selected)
        found = patch_numbers(problem.contacts, self.positions)
        self.numbers = 1 + np.argsort(np.argsort(-np.bincount(found), kind="stable"))[found]

    @cached_property
    def is_link(self) -> np.ndarray:
        """Whether a parcel is there only to connect: without it no target suffers, but its patch splits."""
        problem = self._problem
        coverage = Coverage(problem, problem.labels(self._selected))
        matters = problem.is_locked_in[self.positions] | (coverage.unique.lengths > 0)
        if problem.aim.credits_progress:
            matters |= problem.holdings.take(self.positions).dot(problem.weight * ~coverage.covered) > 0
        return ~matters & articulation_points(self._contacts.among(self.positions).neighbours)

    def each(self, km2: Mapping[Label, float]) -> list[Patch]:
        """km2: of the parcels, or empty."""
        problem, own = self._problem, self._problem.holdings.take(self.positions)
        pairs = np.unique(own.per_entry(self.numbers).astype(np.int64) * own.width + own.columns)
        patch_of, species = np.divmod(pairs, max(own.width, 1))
        is_only = np.bincount(species, minlength=own.width)[species] == 1
        count = int(self.numbers.max(initial=0))
        starts = np.searchsorted(patch_of, np.arange(1, count + 2))
        members = np.split(
            self.positions[np.argsort(self.numbers, kind="stable")], np.bincount(self.numbers).cumsum()
        )
        patches = []
        for number in range(1, count + 1):
            positions, held = members[number], slice(starts[number - 1], starts[number])
            labels, is_locked = [problem.parcels[i] for i in positions], problem.is_locked_in[positions]
            patches.append(
                Patch(
                    number,
                    labels,
                    int(is_locked.sum()),
                    math.fsum(map(km2.__getitem__, labels)) if km2 else None,
                    math.fsum(problem.cost[positions]),
                    math.fsum(problem.cost[positions[~is_locked]]),
                    len(species[held]),
                    species[held][is_only[held]],
                )
            )
        return patches
