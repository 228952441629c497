"""Writes a problem as a project that Marxan 4 can run, or that prioritizr can read."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...errors import listing
from ...messages import tr
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ..table.cells import id_key, text
from .bound import BoundFile
from .ownership import with_checksums
from .parameter_file import LABELS_KEY, REQUIRED_TABLES, WEIGHTS_KEY
from .tables import in_quotes, lines
from .units import FREE, LOCKED_IN, LOCKED_OUT

# Marxan's penalty for a species is about spf x the share missed x the cost of meeting its target alone.
# At 100 it still leaves some real projects just short; more than this only makes its reserves dearer.
LEAST_SPF = 1000

_FILE_NAMES = {
    **REQUIRED_TABLES,
    "BOUNDNAME": "bound.dat",
    LABELS_KEY: "labels.dat",
    WEIGHTS_KEY: "weights.dat",
}
_ID = re.compile(r"0|[1-9][0-9]{0,8}")  # fits Marxan's 32 bits
_BANNER = "Written by HS Reserve Selection for QGIS.\n"
# Marxan takes the separator of the summary's header from SAVERUN.
_SEARCH = """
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
SAVERUN 3
SAVEBEST 3
SAVESUMMARY 3
SAVESUMSOLN 3
SAVETARGMET 3
"""
_OUTPUT_NOTE = "Marxan writes its results here. It does not create the folder itself.\n"


class Export:
    def __init__(self, problem: Problem, for_prioritizr: bool = False) -> None:
        self._problem, self._for_prioritizr = problem, for_prioritizr
        self.warnings: list[str] = []
        least_id = 1 if for_prioritizr else 0
        self._species_ids = _own_ids(problem.species, least_id) or _numbered(problem.species)
        own_ids = _own_ids(problem.parcels, least_id)
        self.unit_ids = own_ids or _numbered(problem.parcels)
        self._is_renumbered = not own_ids
        if self._is_renumbered:
            self.warnings.append(
                tr(
                    "The ids must be whole numbers from {least}, of up to nine digits, so the parcels were "
                    "numbered from 1. input/labels.dat gives the parcel for each number.",
                    least=least_id,
                )
            )
        self._bound = BoundFile(problem, problem.boundaries) if problem.boundaries else None
        if self._bound and self._bound.charge.any():
            self.warnings.append(
                tr(
                    "Marxan ignores outer edges and links to locked-out units when links have a direction, "
                    "so their price was added to the costs of these parcels: {parcels}.",
                    parcels=listing(itertools.compress(problem.parcels, self._bound.charge)),
                )
            )

    def files(self) -> dict[str, Iterable[str]]:
        """{path within the project's folder: its text, in pieces}, to be written in this order."""
        tables = {
            "PUNAME": self._units(),
            "SPECNAME": self._targets(),
            "PUVSPRNAME": self._amounts(),
            WEIGHTS_KEY: self._weights(),
        }
        if self._is_renumbered:
            tables[LABELS_KEY] = self._labels()
        if self._bound:
            tables["BOUNDNAME"] = self._bound.lines(self.unit_ids)
        settings = {"INPUTDIR": "input", **{key: _FILE_NAMES[key] for key in tables}}
        settings["BLM"] = text(self._problem.boundary_weight)
        if self._problem.boundaries and self._problem.boundaries.directed:
            settings["ASYMMETRICCONNECTIVITY"] = "1"
        parameters = [_BANNER, "\n", *(f"{key} {value}\n" for key, value in settings.items())]
        files = {f"input/{_FILE_NAMES[key]}": pieces for key, pieces in tables.items()}
        # Without its settings Marxan refuses prioritizr's dialect, in which it might find no targets.
        if not self._for_prioritizr:
            files["output/README.txt"] = [_OUTPUT_NOTE]
            parameters.append(_SEARCH)
        return with_checksums({**files, "input.dat": parameters})

    def _units(self) -> Iterable[str]:
        problem = self._problem
        status = np.select([problem.is_locked_in, problem.is_locked_out], [LOCKED_IN, LOCKED_OUT], FREE)
        costs = problem.cost + (self._bound.charge if self._bound else 0)
        return lines({"id": self.unit_ids, "cost": costs.tolist(), "status": status.tolist()})

    def _labels(self) -> Iterable[str]:
        labels = [in_quotes(id_key(label)) for label in self._problem.parcels]
        return lines({"id": self.unit_ids, "parcel": labels})

    def _weights(self) -> Iterable[str]:
        """What spec.dat has no place for, so that an import can restore it."""
        problem = self._problem
        presence = (problem.unit == "parcels").astype(int)
        return lines(
            {"id": self._species_ids, "weight": problem.weight.tolist(), "presence": presence.tolist()}
        )

    def _targets(self) -> Iterable[str]:
        """A target in parcels is an amount, with 1 in each parcel: Marxan misprices its own targetocc."""
        problem, names = self._problem, list(map(text, self._problem.species))
        is_share = problem.unit == "percent"
        exact_shares = problem.target / np.where(problem.is_found, problem.total, 1)
        shares = np.array([float(f"{share:.15g}") for share in exact_shares])
        if self._for_prioritizr:  # it takes one kind of target, and finds no plan if one can't be met
            kind, targets = ("prop", shares) if is_share.all() else ("amount", problem.target)
            targets = np.where(problem.is_found, targets, 0)
            return lines(
                {"id": self._species_ids, kind: targets.tolist(), "name": list(map(in_quotes, names))}
            )

        if quoted := [name for name in names if name.startswith('"')]:
            self.warnings.append(
                tr("Marxan drops quotes, so these names lost theirs: {names}.", names=listing(quoted))
            )
        kinds = {"prop": np.where(is_share, shares, 0), "target": np.where(is_share, 0, problem.target)}
        columns = {
            "id": self._species_ids,
            **{kind: values.tolist() for kind, values in kinds.items() if values.any()},
            "spf": np.maximum(problem.weight, LEAST_SPF).tolist(),
            "name": [name.replace('"', "") if name.startswith('"') else name for name in names],
        }
        # In Marxan, no quoting protects a separator inside a name.
        return lines(columns, "\t" if any("," in name for name in names) else ",")

    def _amounts(self) -> Iterator[str]:
        """In order of unit id, which Marxan needed before version 4."""
        matrix, ids = self._problem.holdings, self._species_ids
        values = matrix.entries()
        yield "species,pu,amount\n"
        for row in sorted(range(len(matrix)), key=self.unit_ids.__getitem__):
            entries = zip(
                matrix.row(row).tolist(), values[matrix.starts[row] : matrix.starts[row + 1]].tolist()
            )
            yield "".join(f"{ids[s]},{self.unit_ids[row]},{text(amount)}\n" for s, amount in entries)


def _own_ids(labels: Sequence[Label], least: int) -> list[int] | None:
    """The labels as ids, if they all can be."""
    keys = list(map(id_key, labels))
    usable = all(_ID.fullmatch(key) and int(key) >= least for key in keys) and len(set(keys)) == len(keys)
    return list(map(int, keys)) if usable else None


def _numbered(labels: Sequence[Label]) -> list[int]:
    return list(range(1, len(labels) + 1))
