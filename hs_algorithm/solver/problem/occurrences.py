"""Which species live in which parcels, and how much of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import compress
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
        futures: tuple[Sequence[Label], np.ndarray] | None = None,
    ) -> None:
        """Record i puts `amounts[i]` of `species[columns[i]]` in `parcels[rows[i]]`. Repeats add up.

        With `range(count)` for the parcels, a problem takes arrays by parcel. See `Land`.
        futures: their names, and the place of each record's among them, or -1.
        """
        self.parcels = distinct_labels(parcels, "parcel")
        self.species = distinct_labels(species, "species")
        check_size(len(self.parcels), len(self.species), len(rows))
        if amounts is not None:
            amounts = np.asarray(amounts, float)
            self._check_amounts(rows, columns, amounts)
        self.futures = tuple(futures[0]) if futures else ()
        # A column of the matrix is a species; or with futures, a species in a future that it lives in.
        self.column_species = np.arange(len(self.species))
        self.column_future = np.full(len(self.species), -1)
        if futures and self.futures:
            columns = self._split_by_future(columns, futures[1], amounts)
        width = max(len(self.column_species), 1)
        cells = np.asarray(rows, np.int64) * width + np.asarray(columns, np.int64)
        if amounts is not None:
            cells, amounts = cells[amounts > 0], amounts[amounts > 0]
        cells, amounts, repeat = _add_repeats(cells, amounts)
        self.first_repeat = None  # its parcel and species
        if repeat is not None:
            self.first_repeat = (
                self.parcels[repeat // width],
                self.species[self.column_species[repeat % width]],
            )
        starts = cells.searchsorted(np.arange(len(self.parcels) + 1, dtype=np.int64) * width)
        cells %= width
        matrix = Sparse(starts, cells.astype(np.intp, copy=False), None, len(self.column_species))
        self.matrix = matrix.with_values(amounts)  # parcels x columns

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
    def from_records(
        cls, parcels: Any, species: Any, amounts: Any = None, futures: Any = None
    ) -> Occurrences:
        """From parallel sequences with one entry per occurrence. Repeated records add up.

        futures: the one that each record speaks of; None for a species that is the same in all.
        """
        check_size(occurrences=common_length(parcels, species, amounts, futures))
        parcel_labels, rows = number_labels(parcels)
        species_labels, columns = number_labels(species)
        numbers = None if amounts is None else numbers_of(amounts, "amounts")
        return cls(parcel_labels, species_labels, rows, columns, numbers, number_futures(futures))

    def in_future(self, future: int) -> Occurrences:
        """With the species that are the same in all."""
        is_kept = np.isin(self.column_future, (future, -1))
        matrix = self.matrix.keep_columns(is_kept)
        columns = self.column_species[is_kept][matrix.columns]
        return Occurrences(self.parcels, self.species, matrix.rows(), columns, matrix.values)

    @property
    def is_all_everywhere(self) -> bool:
        """Whether each parcel has all of several species or none, as maps of suitability do."""
        lengths = self.matrix.lengths
        return len(self.species) > 1 and set(np.unique(lengths).tolist()) - {0} == {self.matrix.width}

    def __repr__(self) -> str:
        return f"<Occurrences of {len(self.species):,} species in {len(self.parcels):,} parcels>"

    def _split_by_future(
        self, species: np.ndarray, future: np.ndarray, amounts: np.ndarray | None
    ) -> np.ndarray:
        """Each record's column. A species that is found nowhere keeps one."""
        slots = len(self.futures) + 1
        keys = np.asarray(species, np.int64) * slots + future + 1
        found = np.unique(keys if amounts is None else keys[amounts > 0])
        nowhere = np.setdiff1d(np.arange(len(self.species), dtype=np.int64), found // slots)
        columns = np.union1d(found, nowhere * slots)
        check_size(species=len(columns))
        self.column_species = (columns // slots).astype(np.intp)
        self.column_future = (columns % slots - 1).astype(np.intp)
        is_mixed = (self.column_future < 0) & (np.bincount(self.column_species)[self.column_species] > 1)
        if is_mixed.any():
            raise InputError(
                tr(
                    "These species have records with a future and records with none: {species}. Name the "
                    "future of each of their records, such as 'present'.",
                    species=listing(self.species[each] for each in self.column_species[is_mixed].tolist()),
                )
            )
        return columns.searchsorted(keys)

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


def number_futures(futures: Any) -> tuple[list[Label], np.ndarray] | None:
    """As `number_labels`, with -1 for a record that has none."""
    if futures is None:
        return None
    labels, numbers = number_labels(futures)
    is_named = np.array([label is not None and label == label and label != "" for label in labels], bool)
    places = np.where(is_named, is_named.cumsum() - 1, -1)
    return list(compress(_plain(labels), is_named)), places[numbers]


def numbers_of(values: Any, name: str) -> np.ndarray:
    try:
        array = np.asarray(values.filled(0) if np.ma.isMaskedArray(values) else values)
        return array if array.dtype.kind in "biuf" else array.astype(float)
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("The {name} must hold only numbers, in rows of equal length: {error}", name=name, error=error)
        ) from error


def _add_repeats(
    cells: np.ndarray, amounts: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray | None, int | None]:
    """Sort the records by cell, with one record left for each. Also gives the first cell that had more."""
    if amounts is None:
        cells.sort()
    else:
        order = cells.argsort(kind="stable")
        cells, amounts = cells[order], amounts[order]
    repeats = cells[1:] == cells[:-1]
    if not repeats.any():
        return cells, amounts, None
    firsts = np.flatnonzero(np.append(True, ~repeats))
    sums = np.add.reduceat(np.ones(len(cells)) if amounts is None else amounts, firsts)
    return cells[firsts], sums, int(cells[repeats.argmax()])
