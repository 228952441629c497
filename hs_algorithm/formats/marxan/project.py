"""A Marxan project, as it has been read."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...solver.problem.boundaries import Boundaries
from ...solver.problem.occurrences import Label, Occurrences
from .species import Species
from .units import LOCKED_IN, LOCKED_OUT, Units
from .zones import ProjectZones


@dataclass(frozen=True)
class Amounts:
    """The rows of puvspr.dat, each pair once."""

    species_ids: np.ndarray
    units: np.ndarray  # positions in `Units`
    values: np.ndarray


@dataclass(frozen=True)
class Project:
    units: Units
    species: list[Species]
    amounts: Amounts
    boundaries: Boundaries | None
    boundary_weight: float
    scenario: str  # what the names of Marxan's output files start with
    warnings: list[str]
    unmodelled: list[str]  # those of the warnings that tell of a rule or a price which a plan would ignore
    paths: list[Path]  # of its files
    zones: ProjectZones | None = None
    fixed_score: float = (
        0.0  # what Marxan with Zones charges every plan for boundaries, which is left out here
    )

    def problem_keywords(self) -> dict[str, Any]:
        """`Problem(**keywords)` is the project's minimum set."""
        units, species, amounts = self.units, self.species, self.amounts
        rows = [np.arange(*self._span(entry)) for entry in species]
        taken = np.concatenate(rows)
        columns = np.repeat(np.arange(len(species)), list(map(len, rows)))
        names = [entry.name for entry in species]
        occurrences = Occurrences(units.labels, names, amounts.units[taken], columns, amounts.values[taken])
        return {
            "occurrences": occurrences,
            "objective": "min_set",
            "costs": dict(zip(units.labels, units.costs.tolist())),
            "locked_in": list(itertools.compress(units.labels, units.status == LOCKED_IN)),
            "locked_out": list(itertools.compress(units.labels, units.status == LOCKED_OUT)),
            "targets": {entry.name: entry.target for entry in species},
            "target_unit": {entry.name: entry.unit for entry in species},
            "weights": {entry.name: entry.weight for entry in species},
            "boundaries": self.boundaries,
            "boundary_weight": self.boundary_weight,
            **(self.zones.problem_keywords(units, occurrences) if self.zones else {}),
        }

    def amounts_of(self, species: Species) -> tuple[np.ndarray, np.ndarray]:
        """The positions of its units, and its amount in each."""
        rows = slice(*self._span(species))
        return self.amounts.units[rows], self.amounts.values[rows]

    def occurrences(self) -> Iterator[tuple[Label, str, float]]:
        """Rows of parcel, species and amount. A species found nowhere gets a 0, so that it is still known."""
        for species in self.species:
            units, values = self.amounts_of(species)
            for unit, value in zip(units.tolist() or [0], values.tolist() or [0.0]):
                yield self.units.labels[unit], species.name, value

    def _span(self, species: Species) -> list[int]:
        """Where its amounts start and end."""
        return self.amounts.species_ids.searchsorted([species.marxan_id, species.marxan_id + 1]).tolist()
