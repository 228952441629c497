"""The benchmark's problems, built from the public data sets that docs/benchmarks.md lists."""

from __future__ import annotations

import csv
import gzip
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from hs_algorithm import Occurrences, Problem
from hs_algorithm.formats.marxan.importing import read_project

OREGON, ACACIA, TREES = "oregon-birds", "acacia-australia", "trees-southern-africa"
PLANTS, REPTILES = "plants-france", "reptiles-world"


@dataclass(frozen=True)
class Case:
    data: str
    options: Mapping[str, Any] = field(default_factory=dict)  # of Problem; see `problem` for the words
    known: int | None = None  # the published optimum, or the best known value
    is_hard: bool = False  # HiGHS does not finish

    @property
    def name(self) -> str:
        return ", ".join([self.data, *(WORDS[key].format(value) for key, value in self.options.items())])

    def problem(self, folder: Path) -> Problem:
        if self.data.startswith("marxan"):
            return _marxan_problem(folder / self.data)
        occurrences = read_occurrences(folder / self.data)
        parcels, options = occurrences.parcels, dict(self.options)
        rng = np.random.default_rng(1)  # the data sets have no costs or reserves, so these are generated
        if options.pop("costs", False) or "budget" in options:
            options["costs"] = dict(zip(parcels, np.ceil(rng.lognormal(np.log(100), 0.6, len(parcels)))))
        if options.pop("weights", False):
            ranges = np.bincount(occurrences.matrix.columns)
            options["weights"] = dict(zip(occurrences.species, np.ceil(10 / np.sqrt(ranges))))
        if options.pop("locks", False):
            shuffled = [parcels[index] for index in rng.permutation(len(parcels))]
            options.update(locked_in=shuffled[:3], locked_out=shuffled[3 : len(parcels) // 5])
        if "percent" in options:
            options.update(targets=options.pop("percent"), target_unit="percent")
        if "objective" in options:
            options["lower_targets"] = True
        return Problem(occurrences, **options)


WORDS = {
    "max_parcels": "P = {}",
    "budget": "budget {}",
    "costs": "costs",
    "weights": "weights",
    "locks": "locks",
    "targets": "{} parcels each",
    "percent": "{}% each",
    "objective": "minimum set",
}


def _by_count(data: str, known: dict[int, int], is_hard: bool = False) -> list[Case]:
    return [Case(data, {"max_parcels": count}, value, is_hard) for count, value in known.items()]


OREGON_OPTIMA = (179, 203, 222, 227, 232, 235, 238, 240, 241, 243, 244, 245, 246, 247, 248)
COVERING = [
    *_by_count(OREGON, dict(enumerate(OREGON_OPTIMA, 1))),
    *_by_count(ACACIA, {5: 181, 10: 281, 20: 377, 40: 457, 60: 491}),
    *_by_count(TREES, {5: 1158, 10: 1306, 20: 1374}),
    *_by_count(REPTILES, {24: 2576}),
    *_by_count(PLANTS, {5: 2711, 10: 3066, 24: 3386, 50: 3571}, is_hard=True),
    *_by_count(REPTILES, {100: 5134, 500: 8349}, is_hard=True),
]

PLANNING = [
    *(
        Case(data, options)
        for data, count in ((OREGON, 10), (ACACIA, 20), (TREES, 10))
        for options in (
            {"budget": 60 * count},
            {"max_parcels": count, "budget": 80 * count},
            {"max_parcels": count, "weights": True},
            {"max_parcels": count, "locks": True},
            {"max_parcels": 2 * count, "targets": 2},
            {"max_parcels": 2 * count, "targets": 3},
            {"max_parcels": 2 * count, "percent": 10},
            {"objective": "min_set"},
            {"objective": "min_set", "costs": True},
            {"objective": "min_set", "targets": 2},
            {"objective": "min_set", "percent": 10, "costs": True},
        )
    ),
    Case(PLANTS, {"budget": 1500}),
    Case(PLANTS, {"objective": "min_set"}),
    Case(PLANTS, {"objective": "min_set", "costs": True}),
    Case(REPTILES, {"objective": "min_set"}),
    *(
        Case(f"marxan-{project}")
        for project in ("tasmania", "tasmania-irregular", "great-barrier-reef", "british-columbia")
    ),
]


@cache
def read_occurrences(folder: Path) -> Occurrences:
    """Row by row, so that reading does not set the peak of memory."""
    parcels: dict[str, int] = {}
    species: dict[str, int] = {}
    with gzip.open(folder / "occurrences.csv.gz", "rt", encoding="utf-8", newline="") as file:
        numbers = (
            number
            for row in csv.DictReader(file)
            for number in (
                parcels.setdefault(row["parcel"], len(parcels)),
                species.setdefault(row["species"], len(species)),
                float(row.get("amount", 1)),
            )
        )
        rows, columns, amounts = np.fromiter(numbers, np.float32).reshape(-1, 3).T
    return Occurrences(parcels, species, rows, columns, amounts)


def _marxan_problem(folder: Path) -> Problem:
    project = read_project(next(folder.glob("input*.dat")))
    units = project.units
    return Problem(
        Occurrences.from_records(*zip(*project.occurrences())),
        objective="min_set",
        costs=dict(zip(units.labels, units.costs)),
        targets={species.name: species.target for species in project.species},
        target_unit={species.name: species.unit for species in project.species},
        locked_in=[label for label, status in zip(units.labels, units.status) if status == 2],
        locked_out=[label for label, status in zip(units.labels, units.status) if status == 3],
    )


def generated(parcels: int, species: int = 5_000, richness: int = 40, seed: int = 0) -> Occurrences:
    """A square landscape of round ranges, a few wide and most narrow, with about `richness` per parcel."""
    rng, side = np.random.default_rng(seed), int(np.ceil(np.sqrt(parcels)))
    areas = np.minimum(rng.lognormal(0, 1.8, species), 100)
    radii = np.sqrt(areas / areas.sum() * richness * parcels / np.pi / 0.7)
    ranges = []
    for (x, y), radius in zip(rng.uniform(0, side, (species, 2)), radii):
        near_x, near_y = (np.arange(max(int(c - radius), 0), min(int(c + radius) + 1, side)) for c in (x, y))
        inside = np.hypot(near_x - x, near_y[:, None] - y) <= radius + 0.75
        cells = (near_y[:, None] * side + near_x)[inside & (rng.random(inside.shape) < 0.8)]
        ranges.append(cells[cells < parcels].astype(np.int32))
    columns = np.arange(species, dtype=np.int32).repeat([len(cells) for cells in ranges])
    return Occurrences(range(parcels), range(species), np.concatenate(ranges), columns)
