"""Marxan's pu.dat, with the parcels' own ids where an export had to replace them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label, check_size
from ..table.parcel_ids import typed_ids, unique_ids
from ..table.placeholders import check_placeholders
from ..table.reading import OnProgress
from .parameter_file import LABELS_KEY
from .tables import NamedTable, positions_in, quantities

FREE, STARTS_SELECTED, LOCKED_IN, LOCKED_OUT = range(4)  # the values of `status`


@dataclass(frozen=True)
class Units:
    """The rows of pu.dat."""

    ids: np.ndarray
    labels: list[Label]  # the ids, unless an export replaced the user's own
    costs: np.ndarray
    status: np.ndarray
    locations: np.ndarray | None  # (units, 2), NaN where not given


def read_units(path: Path, labels: Path | None, warnings: list[str], progress: OnProgress) -> Units:
    table = NamedTable(path, ("id", "cost", "status", "xloc", "yloc", "prob"), warnings, progress)
    check_size(parcels=len(table.key))
    table.refuse_misnamed("cost")
    ids = table.ids()
    if "cost" in table.columns:
        costs = quantities(table.columns["cost"])
        check_placeholders([(table.columns["cost"], table.columns["cost"].amounts())])
    else:
        costs = np.ones(len(ids))
        warnings.append(
            tr("{table} has no column named cost, so every unit costs 1, as in Marxan.", table=table.title)
        )
    status = np.nan_to_num(table.numbers("status"), nan=FREE)
    if "status" in table.columns:
        remedy = tr("Use 0 or 1 for a free unit, 2 to lock it in, or 3 to lock it out.")
        table.columns["status"].refuse(~np.isin(status, range(4)), remedy)
    if (status == STARTS_SELECTED).any():
        warnings.append(
            tr(
                "Status 1 only starts Marxan's search with a unit selected, so these units are free: {ids}.",
                ids=listing(ids[status == STARTS_SELECTED].tolist()),
            )
        )
    if "prob" in table.columns:
        warnings.append(
            tr("The chance that a unit is lost (prob in {table}) is not modelled.", table=table.title)
        )
    locations = np.column_stack([table.numbers("xloc"), table.numbers("yloc")])
    return Units(
        ids,
        _read_labels(labels, ids, warnings, progress) if labels else ids.tolist(),
        costs,
        status.astype(int),
        None if np.isnan(locations).any(axis=1).all() else locations,
    )


def _read_labels(path: Path, ids: np.ndarray, warnings: list[str], progress: OnProgress) -> list[Label]:
    table = NamedTable(path, ("id", "parcel"), warnings, progress)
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
