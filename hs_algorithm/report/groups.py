"""The species summed up by group."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..messages import tr
from ..solver.problem.occurrences import Label
from ..solver.problem.problem import Problem


class GroupProgress(NamedTuple):
    name: str
    species: int
    met: int
    mean: float  # of the shares of the targets that are met, each at most 1
    protected: float  # the mean share of their totals that is held
    least: float
    worst: Label  # the species with that least share
    members: list[int]  # positions in the problem


def by_group(problem: Problem, held: np.ndarray, groups: Mapping[Label, str]) -> list[GroupProgress]:
    """The worst first. Empty if no species has a group."""
    members: dict[str, list[int]] = {}
    for species in np.flatnonzero(problem.is_found).tolist() if groups else ():
        members.setdefault(groups.get(problem.species[species], ""), []).append(species)
    shares, covered = 1 - problem.lacking(held), problem.covered(held)
    rows = [
        GroupProgress(
            name or tr("In no group"),
            len(own),
            int(covered[own].sum()),
            float(shares[own].mean()),
            float((held[own] / problem.total[own]).mean()),
            float(shares[own].min()),
            problem.species[own[shares[own].argmin()]],
            own,
        )
        for name, own in members.items()
    ]
    return sorted(rows, key=lambda row: (row.mean, row.least, row.protected, row.name.casefold()))
