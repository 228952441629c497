"""Marxan's pu.dat, with the parcels' own ids where an export had to replace them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label, check_size
from ..table.cells import name_key
from ..table.parcel_ids import typed_ids, unique_ids
from ..table.placeholders import check_placeholders
from .parameter_file import LABELS_KEY
from .tables import NamedTable, Reader, positions_in, quantities

FREE, STARTS_SELECTED, LOCKED_IN, LOCKED_OUT = range(4)  # the values of `status`


@dataclass(frozen=True)
class Units:
    """The rows of pu.dat."""

    ids: np.ndarray
    labels: list[Label]  # the ids, unless an export replaced the user's own
    cost_kinds: np.ndarray  # kinds x units; only a project with zones has several
    status: np.ndarray
    locations: np.ndarray | None  # (units, 2), NaN where not given

    @property
    def costs(self) -> np.ndarray:
        return self.cost_kinds.sum(axis=0)


def read_units(reader: Reader, path: Path, labels: Path | None, zone_costs: Sequence[str] = ()) -> Units:
    """zone_costs: the names of the costs, in a project with zones."""
    keys = list(map(name_key, zone_costs or ["cost"]))
    known = list(dict.fromkeys(["id", *keys, "status", "xloc", "yloc", "prob"]))
    table = NamedTable(reader, path, known)
    check_size(parcels=len(table.key))
    table.refuse_misnamed(*keys)
    ids = table.ids()
    costs = np.array([_costs(table, key) for key in keys])
    status = np.nan_to_num(table.numbers("status"), nan=FREE)
    if zone_costs:
        reader.warnings.extend(_unheeded(table, zone_costs, status))
        status[:] = FREE
    if "status" in table.columns:
        remedy = tr("Use 0 or 1 for a free unit, 2 to lock it in, or 3 to lock it out.")
        table.columns["status"].refuse(~np.isin(status, range(4)), remedy)
    if (status == STARTS_SELECTED).any():
        table.note(
            tr(
                "Status 1 only starts Marxan's search with a unit selected, so these units are free: {ids}.",
                ids=listing(ids[status == STARTS_SELECTED].tolist()),
            )
        )
    if "prob" in table.columns:
        table.note(tr("The chance that a unit is lost (prob in {table}) is not modelled.", table=table.title))
    locations = np.column_stack([table.numbers("xloc"), table.numbers("yloc")])
    return Units(
        ids,
        _read_labels(reader, labels, ids) if labels else ids.tolist(),
        costs,
        status.astype(int),
        None if np.isnan(locations).any(axis=1).all() else locations,
    )


def _costs(table: NamedTable, name: str) -> np.ndarray:
    if name not in table.columns:
        table.note(
            tr(
                "{table} has no column named {name}, so every unit costs 1, as in Marxan.",
                table=table.title,
                name=name,
            )
        )
        return np.ones(len(table.key))
    costs = quantities(table.columns[name])
    check_placeholders([(table.columns[name], table.columns[name].amounts())])
    return costs


def _unheeded(table: NamedTable, costs: Sequence[str], status: np.ndarray) -> Iterator[str]:
    """By Marxan with Zones."""
    if recased := [name for name in costs if name not in table.names and name_key(name) in table.columns]:
        yield tr(
            "{table} spells these costs in another letter case: {names}. They were read, but Marxan with "
            "Zones would give every unit a cost of 1, so its scores will differ.",
            table=table.title,
            names=listing(recased),
        )
    if (status >= LOCKED_IN).any():
        yield tr(
            "As in Marxan with Zones, the status in {table} locks nothing. Lock units with PULOCKNAME.",
            table=table.title,
        )


def _read_labels(reader: Reader, path: Path, ids: np.ndarray) -> list[Label]:
    table = NamedTable(reader, path, ("id", "parcel"))
    rows = positions_in(table.ids(), ids)
    if "parcel" not in table.columns or (rows < 0).any():
        raise InputError(
            tr(
                "{table} does not give a parcel for every unit. Complete it, or remove the line {key} from "
                "input.dat to use Marxan's ids.",
                table=table.title,
                key=LABELS_KEY,
            )
        )
    labels = typed_ids(unique_ids(table.columns["parcel"]))
    return [labels[row] for row in rows.tolist()]
