"""The files in which Marxan gives its selections."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..table.cells import name_key
from .ownership import CHECKSUMS, check_replaceable, with_checksums
from .tables import BareTable, Reader, in_quotes, lines, whole_numbers
from .units import Units

_UNIT_COLUMNS = ("puid", "planning_unit")
# Marxan's .txt and .csv differ in more than their names. CLUZ insists on the headers of the first kind.
_HEADERS = {
    "best.txt": ('"planning_unit"', '"solution"'),
    "best.csv": ("PUID", "SOLUTION"),
    "ssoln.txt": ('"planning_unit"', '"number"'),
    "ssoln.csv": ('"planning_unit"', '"number"'),
}
_MARXAN_RESULT = r"_(best|ssoln|sum|mvbest|solutionsmatrix|(r|mv)\d+)\.(csv|txt|dat)"


def solution_files(
    units: Units, scenario: str, best: Collection[Label], selections: Iterable[Collection[Label]]
) -> dict[str, Iterable[str]]:
    """{name: text} of _best and _ssoln, as .txt for CLUZ and as .csv for QMarxan, and of their checksums.

    selections: those that _ssoln counts, as Marxan counts its runs. Include the best.
    """
    chosen, counts = set(best), Counter(itertools.chain.from_iterable(selections))
    ids = units.ids.tolist()
    flags = [int(label in chosen) for label in units.labels]
    numbers = [counts[label] for label in units.labels]
    files: dict[str, Iterable[str]] = {
        f"{scenario}_{name}": lines({unit: ids, value: flags if name.startswith("best") else numbers})
        for name, (unit, value) in _HEADERS.items()
    }
    return with_checksums(files, f"{scenario}_{CHECKSUMS}")


def zoning_files(
    units: Units, scenario: str, zones: Mapping[int, str], zonings: Sequence[Mapping[Label, str]]
) -> dict[str, Iterable[str]]:
    """The same files as Marxan with Zones writes them. zones: names by id. zonings: the best comes first."""
    ids, zone_id = units.ids.tolist(), {name: number for number, name in zones.items()}
    uses = Counter(pair for zoning in zonings for pair in zoning.items())
    best = {"planning_unit": ids, "zone": [zone_id[zonings[0][label]] for label in units.labels]}
    counts = [[uses[label, name] for label in reversed(units.labels)] for name in zones.values()]
    header = ",".join(map(in_quotes, ("planning unit", "number", *zones.values())))
    rows = zip(reversed(ids), itertools.repeat(len(zonings)), *counts)
    summed = [f"{header}\n", *(",".join(map(str, row)) + "\n" for row in rows)]
    files: dict[str, Iterable[str]] = {
        f"{scenario}_{name}": lines(best) if name.startswith("best") else summed for name in _HEADERS
    }
    return with_checksums(files, f"{scenario}_{CHECKSUMS}")


def check_results_folder(folder: Path, scenario: str) -> list[str]:
    """Refuses a folder in which `solution_files` would replace any results but our own, unchanged.

    Returns the names of Marxan's other results for the scenario, which will stay beside ours.
    """
    own = check_replaceable(folder, [f"{scenario}_{name}" for name in _HEADERS], f"{scenario}_{CHECKSUMS}")
    result = re.compile(re.escape(scenario) + _MARXAN_RESULT, re.IGNORECASE)
    return sorted(
        path.name for path in folder.glob("*") if result.fullmatch(path.name) and path.name not in own
    )


def read_solution(path: Path, warnings: list[str]) -> list[int]:
    """The ids of the units that a file such as _best or _r00001 selects."""
    table = Reader(warnings).open(path, (*_UNIT_COLUMNS, "solution"), bare_names=("puid", "solution"))
    names = [name_key(name) for name in table.names]
    filled = [position for position, name in enumerate(names) if name]
    if "solution" in names:
        filled = [position for position in filled if names[position] in (*_UNIT_COLUMNS, "solution")]
    filled.sort(key=lambda position: names[position] not in _UNIT_COLUMNS)
    # BESTFIELDNAME can rename the second column; "number" is that of _ssoln.
    if len(filled) != 2 or names[filled[0]] not in _UNIT_COLUMNS or names[filled[1]] == "number":
        raise InputError(
            tr(
                "{table} is not one of Marxan's selections: its columns are {columns}. Choose a file such "
                "as output_best.csv or output_r00001.csv, with PUID and SOLUTION.",
                table=table.title,
                columns=listing(table.names),
            )
        )
    unit, solution = table.read_at(filled)
    ids, flags = whole_numbers(unit), solution.numbers()
    unit.require_rows(tr("Check that the file is whole."))
    if isinstance(table, BareTable) and not table.header:  # a selected unit's id may stand alone
        flags = np.nan_to_num(flags, nan=1)
    solution.refuse(
        ~np.isin(flags, (0, 1)), tr("A selection has 0 or 1 for each unit: choose _best, not _ssoln.")
    )
    unit.refuse_repeats(ids)
    return ids[flags == 1].tolist()
