"""Which species live in which parcels, and how much of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...messages import tr, trn
from ..model.sparse import Sparse

Label = Any  # the user's id of a parcel or name of a species: text or a number

MAX_PARCELS = 1_000_000
MAX_SPECIES = 200_000
MAX_OCCURRENCES = 50_000_000


def check_size(parcels: int = 0, species: int = 0, occurrences: int = 0) -> None:
    """Refuse input past the size limits. Call it as soon as a count is known."""
    if parcels > MAX_PARCELS:
        fault = tr("The input has {has:,} parcels, and the limit is {most:,}.", has=parcels, most=MAX_PARCELS)
    elif species > MAX_SPECIES:
        fault = tr("The input has {has:,} species, and the limit is {most:,}.", has=species, most=MAX_SPECIES)
    elif occurrences > MAX_OCCURRENCES:
        fault = tr(
            "The input has {has:,} occurrences, and the limit is {most:,}.",
            has=occurrences,
            most=MAX_OCCURRENCES,
        )
    else:
        return
    raise InputError(tr("{fault} Use larger parcels, a smaller study area or fewer species.", fault=fault))


class Occurrences:
    """The amount of each species in each parcel. Build it with `from_matrix` or `from_records`."""

    def __init__(
        self,
        parcels: Iterable[Label],
        species: Iterable[Label],
        rows: np.ndarray,
        columns: np.ndarray,
        amounts: np.ndarray | None = None,
    ) -> None:
        """Record i puts `amounts[i]` of `species[columns[i]]` in `parcels[rows[i]]`. Repeats add up.

        With `range(count)` for the parcels, a problem takes arrays by parcel. See `Land`.
        """
        self.parcels = distinct_labels(parcels, "parcel")
        self.species = distinct_labels(species, "species")
        check_size(len(self.parcels), len(self.species), len(rows))
        width = max(len(self.species), 1)
        cells = np.asarray(rows, np.int64) * width + np.asarray(columns, np.int64)
        if amounts is not None:
            amounts = np.asarray(amounts, float)
            self._check_amounts(rows, columns, amounts)
            cells, amounts = cells[amounts > 0], amounts[amounts > 0]
        cells, amounts = _add_repeats(cells, amounts)
        starts = cells.searchsorted(np.arange(len(self.parcels) + 1, dtype=np.int64) * width)
        cells %= width
        matrix = Sparse(starts, cells.astype(np.intp, copy=False), None, len(self.species))
        self.matrix = matrix.with_values(amounts)  # parcels x species

    @classmethod
    def from_matrix(
        cls, matrix: Any, parcels: Iterable[Label] | None = None, species: Iterable[Label] | None = None
    ) -> Occurrences:
        """From a table with a row per parcel and a column per species. Labels default to 0, 1, 2...

        A data frame brings its own labels.
        """
        if hasattr(matrix, "index") and hasattr(matrix, "columns"):
            parcels = matrix.index if parcels is None else parcels
            species = matrix.columns if species is None else species
        table = numbers_of(matrix, "matrix")
        if table.ndim != 2:
            raise InputError(
                tr("The matrix needs two dimensions: a row per parcel and a column per species.")
            )
        check_size(*table.shape)
        parcels = list(range(table.shape[0])) if parcels is None else _plain(parcels)
        species = list(range(table.shape[1])) if species is None else _plain(species)
        if (len(parcels), len(species)) != table.shape:
            raise InputError(
                tr(
                    "The matrix has {rows} rows and {columns} columns, but there are "
                    "{parcels} parcel labels and {species} species labels. "
                    "Give one label for each row and each column.",
                    rows=table.shape[0],
                    columns=table.shape[1],
                    parcels=len(parcels),
                    species=len(species),
                )
            )
        check_size(occurrences=int(np.count_nonzero(table)))
        rows, columns = table.nonzero()
        return cls(parcels, species, rows, columns, table[rows, columns])

    @classmethod
    def from_records(cls, parcels: Any, species: Any, amounts: Any = None) -> Occurrences:
        """From parallel sequences with one entry per occurrence. Repeated records add up."""
        check_size(occurrences=common_length(parcels, species, amounts))
        parcel_labels, rows = number_labels(parcels)
        species_labels, columns = number_labels(species)
        numbers = None if amounts is None else numbers_of(amounts, "amounts")
        return cls(parcel_labels, species_labels, rows, columns, numbers)

    def __repr__(self) -> str:
        return f"<Occurrences of {len(self.species):,} species in {len(self.parcels):,} parcels>"

    def _check_amounts(self, rows: np.ndarray, columns: np.ndarray, amounts: np.ndarray) -> None:
        bad = np.flatnonzero(~np.isfinite(amounts) | (amounts < 0))
        if len(bad):
            first = bad[0]
            raise InputError(
                trn(
                    "Species {species} has the amount {amount:g} in parcel {parcel}. Amounts must be "
                    "numbers, zero or more: if this one stands for 'no data', replace it with 0.",
                    "Species {species} has the amount {amount:g} in parcel {parcel} ({count:,} amounts are "
                    "like it). Amounts must be numbers, zero or more: if this one stands for 'no data', "
                    "replace it with 0.",
                    len(bad),
                    species=self.species[columns[first]],
                    amount=amounts[first],
                    parcel=self.parcels[rows[first]],
                )
            )


def common_length(*sequences: Any) -> int:
    """Of the parallel sequences that are given."""
    lengths = [len(sequence) for sequence in sequences if sequence is not None]
    if len(set(lengths)) > 1:
        raise InputError(
            tr(
                "The sequences have different lengths ({lengths}). Give each one entry per record.",
                lengths=listing(lengths),
            )
        )
    return lengths[0]


def _plain(labels: Iterable[Label]) -> Sequence[Label]:
    """Python's own numbers and text, in place of numpy's."""
    if isinstance(labels, np.ndarray) and labels.dtype != object:
        return labels.tolist()
    return [label.item() if isinstance(label, np.generic) else label for label in labels]


def distinct_labels(labels: Iterable[Label], noun: str) -> Sequence[Label]:
    """noun: "parcel" or "species"."""
    if isinstance(labels, range):
        return labels
    plain = tuple(_plain(labels))
    if any(label is None or label != label or not isinstance(label, Hashable) for label in plain):
        raise InputError(
            tr("A parcel has no label (None or NaN). Give each parcel a name or a number.")
            if noun == "parcel"
            else tr("A species has no label (None or NaN). Give each species a name or a number.")
        )
    if len(set(plain)) < len(plain):
        repeated = listing(label for label, count in Counter(plain).items() if count > 1)
        raise InputError(
            tr("These parcel labels are used more than once: {labels}. Make them unique.", labels=repeated)
            if noun == "parcel"
            else tr(
                "These species labels are used more than once: {labels}. Make them unique.", labels=repeated
            )
        )
    return plain


def number_labels(labels: Any) -> tuple[list[Label], np.ndarray]:
    """The distinct labels in order of appearance, and each record's position among them."""
    records = labels.tolist() if hasattr(labels, "tolist") else labels
    positions = {label: position for position, label in enumerate(dict.fromkeys(records))}
    return list(positions), np.fromiter(map(positions.__getitem__, records), np.intp, len(records))


def numbers_of(values: Any, name: str) -> np.ndarray:
    try:
        array = np.asarray(values.filled(0) if np.ma.isMaskedArray(values) else values)
        return array if array.dtype.kind in "biuf" else array.astype(float)
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("The {name} must hold only numbers, in rows of equal length: {error}", name=name, error=error)
        ) from error


def _add_repeats(cells: np.ndarray, amounts: np.ndarray | None) -> tuple[np.ndarray, np.ndarray | None]:
    """Sort the records by cell, with one record left for each."""
    if amounts is None:
        cells.sort()
    else:
        order = cells.argsort(kind="stable")
        cells, amounts = cells[order], amounts[order]
    repeats = cells[1:] == cells[:-1]
    if not repeats.any():
        return cells, amounts
    firsts = np.flatnonzero(np.append(True, ~repeats))
    return cells[firsts], np.add.reduceat(np.ones(len(cells)) if amounts is None else amounts, firsts)
