"""Reads a Marxan project as Marxan 4 does, and says what of it is not modelled."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError, listing
from ...solver.problem.occurrences import Label, Occurrences, check_size
from ..table.cells import name_key
from ..table.delimited import TextTable
from ..table.parcel_ids import typed_ids, unique_ids
from ..table.table import Progress
from .parameter_file import LABELS_KEY, REQUIRED_TABLES, WEIGHTS_KEY, Settings
from .species import Species, read_species
from .tables import NamedTable, positions_in, quantities, refuse, whole_numbers

FREE, STARTS_SELECTED, LOCKED_IN, LOCKED_OUT = range(4)  # the values of `status`

_AMOUNT_COLUMNS = (
    ("species", "spec", "feature", "featureid", "feature_id", "species_id"),
    ("pu", "puid", "pu_id", "unit", "parcel"),
    ("amount",),
)


@dataclass(frozen=True)
class Units:
    """The rows of pu.dat."""

    ids: np.ndarray
    labels: list[Label]  # the ids, unless an export replaced the user's own
    costs: np.ndarray
    status: np.ndarray
    locations: np.ndarray | None  # (units, 2), NaN where not given


@dataclass(frozen=True)
class Amounts:
    """The rows of puvspr.dat, each pair once."""

    species_ids: np.ndarray
    units: np.ndarray  # positions in `Units`
    values: np.ndarray


@dataclass(frozen=True)
class Project:
    units: Units
    species: list[Species]
    amounts: Amounts
    warnings: list[str]
    paths: list[Path]  # of the files that were read

    def problem_keywords(self) -> dict[str, Any]:
        """`Problem(**keywords)` is the project's minimum set."""
        units, species, amounts = self.units, self.species, self.amounts
        rows = [np.arange(*self._span(entry)) for entry in species]
        taken = np.concatenate(rows)
        columns = np.repeat(np.arange(len(species)), list(map(len, rows)))
        names = [entry.name for entry in species]
        return {
            "occurrences": Occurrences(
                units.labels, names, amounts.units[taken], columns, amounts.values[taken]
            ),
            "objective": "min_set",
            "costs": dict(zip(units.labels, units.costs.tolist())),
            "locked_in": list(itertools.compress(units.labels, units.status == LOCKED_IN)),
            "locked_out": list(itertools.compress(units.labels, units.status == LOCKED_OUT)),
            "targets": {entry.name: entry.target for entry in species},
            "target_unit": {entry.name: entry.unit for entry in species},
            "weights": {entry.name: entry.weight for entry in species},
        }

    def occurrences(self) -> Iterator[tuple[Label, str, float]]:
        """Rows of parcel, species and amount. A species found nowhere gets a 0, so that it is still known."""
        amounts = self.amounts
        for species in self.species:
            rows = slice(*self._span(species))
            for unit, value in zip(
                amounts.units[rows].tolist() or [0], amounts.values[rows].tolist() or [0.0]
            ):
                yield self.units.labels[unit], species.name, value

    def _span(self, species: Species) -> list[int]:
        """Where its amounts start and end."""
        return self.amounts.species_ids.searchsorted([species.marxan_id, species.marxan_id + 1]).tolist()


def read_project(path: Path, progress: Callable[[float], None] = lambda share: None) -> Project:
    """path: input.dat. `progress` is told the share done, and may raise to cancel."""
    warnings: list[str] = []
    settings = Settings(path, warnings)
    settings.warn_of_unmodelled()
    pu, spec, puvspr = (settings.required_table(key) for key in REQUIRED_TABLES)
    blocks, labels, weights = map(settings.optional_table, ("BLOCKDEFNAME", LABELS_KEY, WEIGHTS_KEY))

    def at_start(share: float) -> None:
        progress(0)

    units = _read_units(pu, labels, warnings, at_start)
    species = read_species(spec, blocks, weights, warnings, at_start)
    amounts = _read_amounts(puvspr, units, species, warnings, progress)
    if weights:
        species = _as_edited(species, amounts)
    _warn_of_absences(puvspr.name, species, amounts, warnings)
    return Project(
        units, species, amounts, warnings, [path, pu, spec, puvspr, *filter(None, (blocks, labels, weights))]
    )


def _read_units(path: Path, labels: Path | None, warnings: list[str], progress: Progress) -> Units:
    table = NamedTable(path, ("id", "cost", "status", "xloc", "yloc", "prob"), warnings, progress)
    check_size(parcels=len(table.key))
    ids = table.ids()
    if "cost" in table.columns:
        costs = quantities(table.columns["cost"])
    else:
        costs = np.ones(len(ids))
        warnings.append(f"{table.title} has no column named cost, so every unit costs 1, as in Marxan.")
    status = np.nan_to_num(table.numbers("status"), nan=FREE)
    if "status" in table.columns:
        remedy = "Use 0 or 1 for a free unit, 2 to lock it in, or 3 to lock it out."
        refuse(table.columns["status"], ~np.isin(status, range(4)), remedy)
    if (status == STARTS_SELECTED).any():
        warnings.append(
            "Status 1 only starts Marxan's search with a unit selected, so these units are free: "
            f"{listing(ids[status == STARTS_SELECTED].tolist())}."
        )
    if "prob" in table.columns:
        warnings.append(f"The chance that a unit is lost (prob in {table.title}) is not modelled.")
    locations = np.column_stack([table.numbers("xloc"), table.numbers("yloc")])
    return Units(
        ids,
        _read_labels(labels, ids, warnings, progress) if labels else ids.tolist(),
        costs,
        status.astype(int),
        None if np.isnan(locations).any(axis=1).all() else locations,
    )


def _read_labels(path: Path, ids: np.ndarray, warnings: list[str], progress: Progress) -> list[Label]:
    table = NamedTable(path, ("id", "parcel"), warnings, progress)
    rows = positions_in(table.ids(), ids)
    if "parcel" not in table.columns or (rows < 0).any():
        raise InputError(
            f"{table.title} does not give a parcel for every unit. Complete it, or remove the line "
            f"{LABELS_KEY} from input.dat to use Marxan's ids."
        )
    labels = typed_ids(unique_ids(table.columns["parcel"]))
    return [labels[row] for row in rows.tolist()]


def _read_amounts(
    path: Path, units: Units, species: list[Species], warnings: list[str], progress: Progress
) -> Amounts:
    table = TextTable(path, [names[0] for names in _AMOUNT_COLUMNS], progress)
    columns = table.read_at(_amount_positions(table))
    warnings += table.notes
    species_ids, unit_ids, values = (
        whole_numbers(columns[0]),
        whole_numbers(columns[1]),
        quantities(columns[2]),
    )

    positions = positions_in(units.ids, unit_ids)
    has_species = np.isin(species_ids, [entry.marxan_id for entry in species])
    for known, ids, noun in ((has_species, species_ids, "species"), (positions >= 0, unit_ids, "units")):
        if not known.all():
            warnings.append(
                f"Rows of {table.title} were skipped ({(~known).sum():,}), because the project does not list "
                f"their {noun}: {listing(np.unique(ids[~known]).tolist())}."
            )
    rows = np.flatnonzero(has_species & (positions >= 0))
    if not (values[rows] > 0).any():
        raise InputError(
            f"No row of {table.title} puts an amount of a listed species in a listed unit. Check that its "
            "columns are species, pu and amount, and that the three tables belong to one project."
        )

    rows = rows[np.lexsort((positions[rows], species_ids[rows]))]
    is_last = np.append((np.diff(species_ids[rows]) != 0) | (np.diff(positions[rows]) != 0), True)
    if not is_last.all():
        repeated = np.isin(np.arange(len(values)), rows[~is_last])
        warnings.append(
            f"The species and unit of {columns[0].places(repeated)} come again in a later row. "
            "As in Marxan, the last amount is kept."
        )
    rows = rows[is_last]
    return Amounts(species_ids[rows], positions[rows], values[rows])


def _amount_positions(table: TextTable) -> list[int]:
    """The columns of species, unit and amount. Marxan goes by position, whatever the header says."""
    filled = [position for position, name in enumerate(table.names) if name]
    named = [
        next((p for p in filled if name_key(table.names[p]) in names), None) for names in _AMOUNT_COLUMNS
    ]
    if all(position is not None for position in named):
        positions = [position for position in named if position is not None]
    elif len(filled) in (3, 4) and all(given in (None, usual) for given, usual in zip(named, filled)):
        positions = filled[:3]
    else:
        raise InputError(
            f"The columns of {table.title} are {listing(table.names)}. It needs a row for each species in "
            "each unit, with the columns species, pu and amount, separated by commas, tabs or semicolons."
        )
    if positions != filled[:3]:
        table.note(
            f"The columns of {table.title} were read by their names. Marxan goes by position, and needs "
            "them in the order species, pu, amount."
        )
    if others := [table.names[position] for position in filled if position not in positions]:
        table.note(
            f"These columns of {table.title} were left out: {listing(others)}. "
            "Probabilities of occurrence are not modelled."
        )
    return positions


def _as_edited(species: list[Species], amounts: Amounts) -> list[Species]:
    """An exported target stands for parcels only while the amounts are still the 1 that was written."""
    edited = set(amounts.species_ids[~np.isin(amounts.values, (0, 1))].tolist())
    return [
        replace(entry, unit="amount") if entry.is_presence and entry.marxan_id in edited else entry
        for entry in species
    ]


def _warn_of_absences(title: str, species: list[Species], amounts: Amounts, warnings: list[str]) -> None:
    found = set(np.unique(amounts.species_ids[amounts.values > 0]).tolist())
    if absent := [entry.name for entry in species if entry.marxan_id not in found]:
        warnings.append(
            f"These species have no amount in {title}, so no reserve can hold them: {listing(absent)}."
        )
    with_zeros = set(np.unique(amounts.species_ids[amounts.values == 0]).tolist())
    if counted := [
        entry.name
        for entry in species
        if entry.unit == "parcels" and not entry.is_presence and entry.marxan_id in with_zeros
    ]:
        warnings.append(
            f"An amount of 0 is an absence, though Marxan at times counts it toward targetocc. These species "
            f"have such rows in {title}: {listing(counted)}. To count them, give them an amount above 0."
        )
