"""Where the cases get their data: the public data sets, or small generated stand-ins for them."""

from __future__ import annotations

import csv
import gzip
import subprocess
import sys
import zlib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from hs_algorithm import Boundaries, Occurrences, Problem, Zone
from hs_algorithm.formats.marxan.importing import read_project

from .. import ROOT
from ..highs import solve_with_highs
from . import generated

if TYPE_CHECKING:
    from . import Case

CACHE = ROOT / "build" / "benchmarks"  # what QGIS and HiGHS have prepared; safe to delete
PLAN_SECONDS = 300  # far more than HiGHS needs for any published plan
BASELINE = "historic_baseline 1990"  # the present, among Victoria's futures
TINY_SIDE, TINY_SPECIES, TINY_SECONDS = 6, 5, 0.05


class Data:
    """The folder of data sets that docs/benchmarks.md lists, and how much to run on them."""

    is_tiny = False
    seeds = range(2)

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()

    def size(self, parcels: int) -> int:
        """Of a generated landscape."""
        return parcels

    def seconds(self, limit: float) -> float:
        return limit

    def sample(self, cases: Sequence[Case]) -> list[Case]:
        return list(cases)

    def occurrences(self, name: str) -> Occurrences:
        return read_occurrences(self.folder / name)

    def newick(self, name: str) -> str:
        return (self.folder / name / "tree.nwk").read_text("utf-8")

    def marxan(self, name: str) -> dict[str, Any]:
        """The keywords of a project's Problem."""
        return read_project(next((self.folder / name).glob("input*.dat"))).problem_keywords()

    def arrays(self, name: str) -> Mapping[str, np.ndarray]:
        """A data set of rasters or polygons, as overlays.py writes it."""
        path = CACHE / f"{name}.npz"
        if not path.exists():
            CACHE.mkdir(parents=True, exist_ok=True)
            command = [sys.executable, "-m", f"{__package__}.overlays", str(self.folder), str(CACHE)]
            subprocess.run(command, cwd=ROOT, check=True)
        with np.load(path) as arrays:
            return dict(arrays)

    def published_plan(self, name: str, problem: Problem, gap: float) -> np.ndarray:
        """A mask of the plan that later questions start from. It is HiGHS's, so it stays as we change."""
        path = CACHE / f"{name}, plan within {gap:g}.npy"
        if not path.exists():
            CACHE.mkdir(parents=True, exist_ok=True)
            np.save(path, _plan_of_highs(problem, gap))
        return np.load(path)


class TinyData(Data):
    """A few dozen generated parcels under every name, for a smoke run."""

    is_tiny = True
    seeds = range(1)

    def __init__(self) -> None:
        super().__init__(Path())

    def size(self, parcels: int) -> int:
        return TINY_SIDE**2

    def seconds(self, limit: float) -> float:
        return min(limit, TINY_SECONDS)

    def sample(self, cases: Sequence[Case]) -> list[Case]:
        """The first case with each set of options."""
        return list({tuple(case.options): case for case in reversed(cases)}.values())

    def occurrences(self, name: str) -> Occurrences:
        return generated.round_ranges(TINY_SIDE**2, species=30, richness=4, seed=zlib.crc32(name.encode()))

    def marxan(self, name: str) -> dict[str, Any]:
        arrays = self.arrays(name)
        zones = [Zone("open", 0, 0), Zone("buffer", 0.4, 0.5), Zone("park", 1, 1)] * name.startswith("zones")
        return {
            **overlay_keywords(arrays),
            "targets": 30,
            "boundaries": overlay_boundaries(arrays),
            "zones": zones,
        }

    def newick(self, name: str) -> str:
        return f"({','.join(f'{species}:1' for species in self.occurrences(name).species)});"

    def arrays(self, name: str) -> Mapping[str, np.ndarray]:
        costs, amounts = generated.fields(TINY_SIDE**2, TINY_SPECIES, False, zlib.crc32(name.encode()))
        amounts[0] += 1  # so that no parcel is empty
        if name == "rasters-salt-spring":
            return {"costs": costs[:3, :3], "amounts": amounts[:1, :3, :3]}
        if name in ("futures-victoria", "mosses-california"):
            cells = np.minimum(amounts.reshape(TINY_SPECIES, -1), 0.9)
            bands = {
                "species": np.array(list("aabbc")),
                "futures": np.array([BASELINE, "later"] * 2 + [BASELINE]),
            }
            return {"amounts": cells, "costs": costs.ravel(), "locked_in": costs.ravel() < 0, **bands}
        table, parcels = amounts.reshape(TINY_SPECIES, -1), np.arange(costs.size)
        sides = generated.cell_sides(costs > 0)
        species, holders = np.nonzero(table)
        return {
            "holders": holders,
            "species": species,
            "amounts": table[species, holders],
            "parcels": parcels,
            "cost": costs.ravel(),
            "locked_in": parcels == 0,
            "locked_out": parcels == 1 + table[1:, 1:].sum(axis=0).argmin(),
            "centres": np.column_stack(divmod(parcels, TINY_SIDE)),
            "areas": np.ones(len(parcels)),
            "first": sides.first,
            "second": sides.second,
            "lengths": sides.lengths,
        }

    def published_plan(self, name: str, problem: Problem, gap: float) -> np.ndarray:
        return _plan_of_highs(problem, gap)


def overlay_keywords(arrays: Mapping[str, np.ndarray], with_costs: bool = True) -> dict[str, Any]:
    """Of a minimum set with targets in percent. Without its costs, the layer's locks are left out too."""
    parcels = arrays["parcels"]
    keywords = {
        "occurrences": Occurrences.from_records(arrays["holders"], arrays["species"], arrays["amounts"]),
        "objective": "min_set",
        "target_unit": "percent",
    }
    if with_costs:
        keywords["costs"] = dict(zip(parcels.tolist(), arrays["cost"].tolist()))
        keywords.update({lock: parcels[arrays[lock]].tolist() for lock in ("locked_in", "locked_out")})
    return keywords


def overlay_boundaries(arrays: Mapping[str, np.ndarray], kind: type | None = None) -> Boundaries:
    """kind: the type that the labels are to have."""
    labels = arrays["parcels"].astype(kind or arrays["parcels"].dtype).tolist()
    return Boundaries(labels, arrays["first"], arrays["second"], arrays["lengths"])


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


def _plan_of_highs(problem: Problem, gap: float) -> np.ndarray:
    answer = solve_with_highs(problem, PLAN_SECONDS, gap)
    if answer.best is None or answer.seconds_to_gap is None:
        raise RuntimeError(f"HiGHS found no plan within {gap:g} of its bound in {PLAN_SECONDS} s.")
    return problem.mask(answer.best.parcels)
