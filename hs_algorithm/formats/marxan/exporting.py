"""Writes a problem as a project that Marxan 4 can run."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ..table.cells import id_key, text
from .importing import FREE, LOCKED_IN, LOCKED_OUT
from .parameter_file import LABELS_KEY, REQUIRED_TABLES
from .species import SECOND_TARGET

_MARXAN_ID = re.compile(r"0|[1-9][0-9]{0,8}")  # fits its 32 bits
_BANNER = "Written by HS Reserve Selection for QGIS.\n"
_SEARCH = """\
BLM 0
PROP 0.5
RANDSEED -1
NUMREPS 10
RUNMODE 1
NUMITNS 1000000
STARTTEMP -1
NUMTEMP 10000
MISSLEVEL 1
VERBOSITY 2

OUTPUTDIR output
SCENNAME output
SAVEBEST 3
SAVESUMMARY 3
SAVESUMSOLN 3
SAVETARGMET 3
"""


def check_folder(folder: Path) -> None:
    """An earlier export may be replaced, but not somebody's own project."""
    try:
        with (folder / "input.dat").open(errors="replace") as file:
            is_foreign = file.read(len(_BANNER)) != _BANNER
    except OSError:
        return
    if is_foreign:
        raise InputError(
            f"{folder} holds a Marxan project that this tool did not write. Choose another folder."
        )


class Export:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.warnings: list[str] = []
        self.unit_ids = _own_ids(problem.parcels) or list(range(1, len(problem.parcels) + 1))
        self._is_renumbered = not _own_ids(problem.parcels)
        if self._is_renumbered:
            self.warnings.append(
                "Marxan's ids are whole numbers of up to nine digits, so the parcels were numbered from 1. "
                "input/labels.dat gives the parcel for each number."
            )
        self._second = _second_targets(problem)
        self._species = sorted(set(range(len(problem.species))) - set(self._second.values()))
        names = [problem.species[position] for position in self._species]
        self._species_ids = _own_ids(names) or list(range(1, len(names) + 1))

    def files(self) -> dict[str, Iterable[str]]:
        """{path within the project's folder: its text, in pieces}"""
        names = dict(REQUIRED_TABLES)
        tables = {"PUNAME": self._units(), "SPECNAME": self._targets(), "PUVSPRNAME": self._amounts()}
        if self._is_renumbered:
            names[LABELS_KEY], tables[LABELS_KEY] = "labels.dat", self._labels()
        settings = "".join(f"{key} {name}\n" for key, name in names.items())
        return {
            **{f"input/{names[key]}": pieces for key, pieces in tables.items()},
            "output/README.txt": ["Marxan writes its results here. It does not create the folder itself.\n"],
            "input.dat": [f"{_BANNER}\nINPUTDIR input\n{settings}\n{_SEARCH}"],
        }

    def _units(self) -> Iterable[str]:
        problem = self._problem
        status = np.select([problem.is_locked_in, problem.is_locked_out], [LOCKED_IN, LOCKED_OUT], FREE)
        return _lines({"id": self.unit_ids, "cost": problem.cost.tolist(), "status": status.tolist()})

    def _labels(self) -> Iterable[str]:
        labels = ['"{}"'.format(id_key(label).replace('"', '""')) for label in self._problem.parcels]
        return _lines({"id": self.unit_ids, "parcel": labels})

    def _targets(self) -> Iterable[str]:
        problem, species = self._problem, self._species
        units, targets = problem.unit[species], problem.target[species]
        shares = targets / np.where(problem.is_found, problem.total, 1)[species]
        counted = [self._second.get(position, position) for position in species]
        kinds = {
            "prop": np.where(units == "percent", [float(f"{share:.15g}") for share in shares], 0),
            "target": np.where(units == "amount", targets, 0),
            "targetocc": np.where(problem.unit[counted] == "parcels", problem.target[counted], 0),
        }
        names = [text(problem.species[position]) for position in species]
        if in_quotes := [name for name in names if name.startswith('"')]:
            self.warnings.append(f"Marxan drops quotes, so these names lost theirs: {listing(in_quotes)}.")
        columns = {
            "id": self._species_ids,
            **{kind: values.tolist() for kind, values in kinds.items() if values.any()},
            "spf": problem.weight[species].tolist(),
            "name": [name.replace('"', "") if name.startswith('"') else name for name in names],
        }
        # In Marxan, no quoting protects a separator inside a name.
        return _lines(columns, "\t" if any("," in name for name in names) else ",")

    def _amounts(self) -> Iterator[str]:
        """In order of unit id, which Marxan needed before version 4."""
        matrix = self._problem.occurrences.matrix
        values, ids = matrix.entries(), dict(zip(self._species, self._species_ids))
        yield "species,pu,amount\n"
        for row in sorted(range(len(matrix)), key=self.unit_ids.__getitem__):
            entries = zip(
                matrix.row(row).tolist(), values[matrix.starts[row] : matrix.starts[row + 1]].tolist()
            )
            yield "".join(
                f"{ids[s]},{self.unit_ids[row]},{text(amount)}\n" for s, amount in entries if s in ids
            )


def _own_ids(labels: Sequence[Label]) -> list[int] | None:
    """The labels as Marxan's ids, if they all can be."""
    keys = list(map(id_key, labels))
    usable = all(map(_MARXAN_ID.fullmatch, keys)) and len(set(keys)) == len(keys)
    return list(map(int, keys)) if usable else None


def _second_targets(problem: Problem) -> dict[int, int]:
    """{species: the copy that an import made to carry its targetocc}, for those that still agree."""
    positions = {str(name): position for position, name in enumerate(problem.species)}
    pairs = {
        first: second
        for name, first in positions.items()
        if (second := positions.get(name + SECOND_TARGET)) is not None
        and problem.unit[first] != "parcels"
        and problem.unit[second] == "parcels"
        and problem.weight[first] == problem.weight[second]
    }
    if not pairs:
        return {}
    ranges = problem.occurrences.matrix.transposed
    return {one: other for one, other in pairs.items() if np.array_equal(ranges.row(one), ranges.row(other))}


def _lines(columns: dict[str, Sequence[object]], separator: str = ",") -> Iterator[str]:
    yield separator.join(columns) + "\n"
    for row in zip(*columns.values()):
        yield separator.join(map(text, row)) + "\n"
