"""Boundaries from a table of id1, id2 and boundary, or from connectivity as a list or a matrix."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..errors import Findings, InputError, listing
from ..messages import tr
from ..solver.problem.boundaries import MAX_PAIRS, Boundaries, check_pairs
from ..solver.problem.occurrences import Label
from .table.cells import id_key, is_blank, truth
from .table.column import PAIR_BASE, Column, paired
from .table.parcel_ids import parcel_positions
from .table.table import Table

BOUNDARY_FIELDS = ("id1", "id2", "boundary")
FLOW_FIELD = "value"  # in place of boundary, as Marxan Connect writes links
DIRECTED_FIELD = "directed"  # in the table itself, so that no tool can be given one without the other

Links = tuple[Column, Column, np.ndarray, bool]  # the two ends, the lengths, and whether they are directed


def read_boundaries(
    table: Table,
    parcels: Sequence[Label],
    keys: Sequence[str],
    all_keys: Callable[[], Container[str]] = frozenset,
) -> Boundaries:
    """Join the table to parcels by `id_key`. `all_keys` also gives those that a filter left out."""
    table.most_rows = MAX_PAIRS
    if table.find("id1", "id2"):
        first, second, lengths, directed = _listed(table)
    else:
        first, second, lengths, directed = _matrix(table)
    findings = Findings()
    ends = [parcel_positions(column, keys, all_keys, findings) for column in (first, second)]
    findings.raise_errors()

    outside = _number_outside((first, second), ends, len(parcels))
    try:
        boundaries = Boundaries([*parcels, *outside], ends[0], ends[1], lengths, directed)
    except InputError as error:
        lines = [tr("In {place}: {fault}", place=table.title, fault=error)]
        if not directed:
            lines.append(tr("For links with a direction, add a field directed with 1 in every row."))
        raise InputError(" ".join(lines)) from error
    if not outside:
        return boundaries
    table.note(
        tr(
            "The selection or filter of the parcel layer leaves out parcels of {table} ({count:,}). The "
            "sides that they share with the others count as outer edges.",
            table=table.title,
            count=len(outside),
        )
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
    pairs, inverse = np.unique(paired(first, second), return_inverse=True)
    starts, ends = np.divmod(pairs, PAIR_BASE)
    return Boundaries(parcels, starts, ends, np.bincount(inverse, lengths, len(pairs)), directed)


def _listed(table: Table) -> Links:
    length = table.find("boundary", FLOW_FIELD)
    if not length or not table.find("id1") or not table.find("id2"):
        raise _unknown_layout(table)
    table.refuse_misspelt(DIRECTED_FIELD)
    first, second, values, *flags = table.read(
        ["id1", "id2", length, *filter(None, [table.find(DIRECTED_FIELD)])]
    )
    if not len(first):
        # No error: the import of a Marxan project with no boundary file gives such a table.
        table.note(tr("{table} has no rows, so no parcel has a boundary or a neighbour.", table=table.title))
    lengths = _lengths(values)
    if table.find("boundary"):
        return first, second, lengths, any(map(_is_directed, flags))
    is_link = (lengths > 0) & np.array(
        [id_key(a) != id_key(b) for a, b in zip(first.texts(), second.texts())], bool
    )
    first, second = (column.take(is_link, column.rows[is_link]) for column in (first, second))
    return first, second, lengths[is_link], all(map(_is_directed, flags))


def _matrix(table: Table) -> Links:
    """From the parcel of each row to that of each column. What stays in a parcel is no outer edge."""
    ids, *columns = table.read_at(range(int(table.is_numbered and len(table.names) > 1), len(table.names)))
    columns = [column for column in columns if column.name or not all(map(is_blank, column.cells))]
    keys, codes = ids.ids()
    position = {f"X{key}": code for code, key in enumerate(keys)}  # as R names the columns
    position.update((key, code) for code, key in enumerate(keys))
    targets = [position.get(id_key(column.name), -1) for column in columns]
    if not columns or sorted(targets) != list(range(len(codes))) or len(keys) != len(codes):
        raise _unknown_layout(table)
    values = np.empty((len(codes), len(codes)))
    for target, column in zip(targets, columns):
        values[codes, target] = _lengths(column, may_be_blank=True)
    np.fill_diagonal(values, 0)
    blank = np.isnan(values)
    upper = np.triu_indices(len(codes), 1)
    is_half = blank[upper].all() or blank.T[upper].all()  # of a symmetric matrix
    directed = not is_half and not np.array_equal(values, values.T, equal_nan=True)
    check_pairs(int(np.count_nonzero(values > 0)))
    starts, ends = np.nonzero(values > 0)
    first, second = (replace(ids, cells=keys, codes=end, rows=ids.rows[starts]) for end in (starts, ends))
    return first, second, values[starts, ends], directed


def _unknown_layout(table: Table) -> InputError:
    return InputError(
        tr(
            "{table} needs the fields id1, id2 and boundary; or id1, id2 and value; or to be a square "
            "matrix with the same ids in its header and first column. Its fields are: {names}.",
            names=listing(table.names),
            table=table.title,
        )
    )


def _lengths(column: Column, may_be_blank: bool = False) -> np.ndarray:
    lengths = column.numbers()
    remedy = tr("A boundary can't be empty or negative: give every row a length of zero or more.")
    column.refuse(lengths < 0 if may_be_blank else ~(lengths >= 0), remedy)
    return lengths


def _is_directed(column: Column) -> bool:
    answers = set(map(truth, column.cells))
    if None in answers or len(answers) > 1:
        raise InputError(
            tr(
                "Field {field} of {table} must be 1 in every row or 0 in every row. In a directed table, "
                "give a link that goes both ways as two rows.",
                field=column.name,
                table=column.table.title,
            )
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
