"""Boundaries from a table of id1, id2 and boundary, with a row for each pair of parcels."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence

import numpy as np

from ..errors import Findings, InputError
from ..solver.problem.boundaries import MAX_PAIRS, Boundaries
from ..solver.problem.occurrences import Label
from .table.cells import quoted, truth
from .table.column import Column
from .table.parcel_ids import parcel_positions
from .table.table import Table

BOUNDARY_FIELDS = ("id1", "id2", "boundary")
DIRECTED_FIELD = "directed"  # in the table itself, so that no tool can be given one without the other


def read_boundaries(
    table: Table,
    parcels: Sequence[Label],
    keys: Sequence[str],
    all_keys: Callable[[], Container[str]] = frozenset,
) -> Boundaries:
    """Join the table to parcels by `id_key`. `all_keys` also gives those that a filter left out."""
    first, second, length, *flags = _columns(table)
    findings = Findings()
    ends = [parcel_positions(column, keys, all_keys, findings) for column in (first, second)]
    with findings.collected():
        lengths = _lengths(length)
    with findings.collected():
        directed = any(map(_is_directed, flags))
    findings.raise_errors()

    outside = _number_outside((first, second), ends, len(parcels))
    try:
        boundaries = Boundaries([*parcels, *outside], ends[0], ends[1], lengths, directed)
    except InputError as error:
        hint = "" if directed else f" For that, add a field {DIRECTED_FIELD} with 1 in every row."
        raise InputError(
            f"In {table.title}: {error}{hint if 'are directed' in str(error) else ''}"
        ) from error
    if not outside:
        return boundaries
    table.note(
        f"The selection or filter of the parcel layer leaves out parcels of {table.title} "
        f"({len(outside):,}). The sides that they share with the others count as outer edges."
    )
    return _cut(boundaries, len(parcels))


def boundary_rows(boundaries: Boundaries) -> Iterator[tuple[Label, Label, float, int]]:
    """The rows of the table that `read_boundaries` reads, with `directed` last."""
    parcels, directed = boundaries.parcels, int(boundaries.directed)
    columns = (boundaries.first.tolist(), boundaries.second.tolist(), boundaries.lengths.tolist())
    return ((parcels[first], parcels[second], length, directed) for first, second, length in zip(*columns))


def summed(
    parcels: Sequence[Label], first: np.ndarray, second: np.ndarray, lengths: np.ndarray, directed: bool
) -> Boundaries:
    """Boundaries in which the records of one ordered pair add up."""
    pairs, inverse = np.unique(first.astype(np.int64) * len(parcels) + second, return_inverse=True)
    starts, ends = np.divmod(pairs, len(parcels))
    return Boundaries(parcels, starts, ends, np.bincount(inverse, lengths, len(pairs)), directed)


def _columns(table: Table) -> list[Column]:
    if missing := [name for name in BOUNDARY_FIELDS if not table.find(name)]:
        raise InputError(
            f"{table.title} has no field {' or '.join(missing)}. A table of boundaries needs id1 and id2, "
            "the ids of two parcels, and boundary, the length that they share."
        )
    table.most_rows = MAX_PAIRS
    columns = table.read([*BOUNDARY_FIELDS, *filter(None, [table.find(DIRECTED_FIELD)])])
    if not len(columns[0]):
        # No error: the import of a Marxan project with no boundary file gives such a table.
        table.note(f"{table.title} has no rows, so no parcel has a boundary or a neighbour.")
    return columns


def _lengths(column: Column) -> np.ndarray:
    lengths = column.numbers()
    if (faulty := ~(lengths >= 0)).any():
        cell = column.cells[column.codes[faulty.argmax()]]
        raise InputError(
            f"Field {column.name} has {quoted(cell)} in {column.places(faulty)}. "
            "A boundary can't be empty or negative: give every row a length of zero or more."
        )
    return lengths


def _is_directed(column: Column) -> bool:
    answers = set(map(truth, column.cells))
    if None in answers or len(answers) > 1:
        raise InputError(
            f"Field {column.name} of {column.table.title} must be 1 in every row or 0 in every row. "
            "In a directed table, give a link that goes both ways as two rows."
        )
    return True in answers


def _number_outside(columns: Sequence[Column], ends: Sequence[np.ndarray], start: int) -> list[str]:
    """The ids of the parcels that are left out. In `ends`, their -1 becomes a position from `start` on."""
    positions: dict[str, int] = {}
    for column, end in zip(columns, ends):
        if (is_outside := end < 0).any():
            ids, codes = column.ids()
            used, inverse = np.unique(codes[is_outside], return_inverse=True)
            numbers = [positions.setdefault(ids[code], start + len(positions)) for code in used.tolist()]
            end[is_outside] = np.array(numbers)[inverse]
    return list(positions)


def _cut(boundaries: Boundaries, count: int) -> Boundaries:
    """Keep the first so many parcels. A pair that leads out of them becomes an outer edge."""
    kept = boundaries.first < count  # an undirected pair has its lower position first
    first, second = boundaries.first[kept], boundaries.second[kept]
    second = np.where(second < count, second, first)
    return summed(boundaries.parcels[:count], first, second, boundaries.lengths[kept], boundaries.directed)
