"""Marxan's bound.dat, read and written so that a selection costs the same in both programs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...messages import tr
from ...solver.problem.boundaries import MAX_PAIRS, SAME_LENGTH, Boundaries
from ...solver.problem.problem import Problem
from ..boundaries import summed
from ..table.column import Column
from .tables import Reader, lines, positions_in, quantities, read_by_position, whole_numbers
from .units import LOCKED_OUT, Units

_COLUMNS = (("id1",), ("id2",), ("boundary",))


def read_bound(reader: Reader, path: Path, units: Units, directed: bool) -> Boundaries | None:
    """None if nothing in the file counts."""
    names = [usual[0] for usual in _COLUMNS]
    table = reader.open(path, names, names)
    table.most_rows = MAX_PAIRS
    columns = read_by_position(table, _COLUMNS, tr("It needs a row for each pair of neighbours."))
    first, second = (_unit_positions(column, units) for column in columns[:2])
    lengths = quantities(columns[2])
    if directed:
        kept = _paid_links(columns[0], first, second, lengths, units)
    else:
        first, second = np.minimum(first, second), np.maximum(first, second)
        kept = _first_rows(columns[0], first * len(units.ids) + second, lengths, first == second)
    if not kept.any():
        table.note(
            tr("{table} has no row that counts, so the project has no boundary term.", table=table.title)
        )
        return None
    return summed(units.labels, first[kept], second[kept], lengths[kept], directed)


class BoundFile:
    """The rows that Marxan heeds, and the `charge` per parcel for those that it would not."""

    def __init__(self, problem: Problem, boundaries: Boundaries) -> None:
        position = {label: index for index, label in enumerate(problem.parcels)}
        positions = np.array([position[label] for label in boundaries.parcels], np.intp)
        first, second = positions[boundaries.first], positions[boundaries.second]
        lengths = np.where(first == second, problem.edge_factor, 1) * boundaries.lengths
        unheeded = ((first == second) | problem.is_locked_out[second]) & boundaries.directed
        self.charge = problem.boundary_weight * np.bincount(first[unheeded], lengths[unheeded], len(position))
        self._first, self._second, self._lengths = first[~unheeded], second[~unheeded], lengths[~unheeded]

    def lines(self, unit_ids: Sequence[int]) -> Iterator[str]:
        ids = np.array(unit_ids)
        first, second = ids[self._first].tolist(), ids[self._second].tolist()
        return lines({"id1": first, "id2": second, "boundary": self._lengths.tolist()})


def _unit_positions(column: Column, units: Units) -> np.ndarray:
    positions = positions_in(units.ids, whole_numbers(column))
    remedy = tr(
        "The project does not list that unit, so Marxan refuses it too. Remove those rows, or check that the "
        "tables belong to one project."
    )
    column.refuse(positions < 0, remedy)
    return positions


def _first_rows(column: Column, pairs: np.ndarray, lengths: np.ndarray, is_edge: np.ndarray) -> np.ndarray:
    """True for the first row of each pair, and for every outer edge, whose repeats add up."""
    _, firsts, inverse = np.unique(pairs, return_index=True, return_inverse=True)
    kept = is_edge.copy()
    kept[firsts] = True
    if (differs := ~kept & (np.abs(lengths - lengths[firsts[inverse]]) > SAME_LENGTH * lengths)).any():
        column.table.note(
            tr(
                "The pair in {place} has another length in an earlier row. As in Marxan, the first is kept. "
                "If the links have a direction, add the line ASYMMETRICCONNECTIVITY 1.",
                place=column.places(differs),
            )
        )
    return kept


def _paid_links(
    column: Column, first: np.ndarray, second: np.ndarray, lengths: np.ndarray, units: Units
) -> np.ndarray:
    """True for the directed links that Marxan charges for."""
    unpaid = (first == second) | (units.status[second] == LOCKED_OUT)
    if (lost := unpaid & (lengths > 0)).any():
        column.table.note(
            tr(
                "With ASYMMETRICCONNECTIVITY, Marxan charges nothing for a link from a unit to itself or to "
                "a locked-out unit. So {place} was left out.",
                place=column.places(lost),
            )
        )
    return ~unpaid
