"""Occurrences from a table with a row per parcel and a column per species."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...errors import Findings, InputError, listing
from ...solver.problem.occurrences import Label, Occurrences, check_size
from ..table.column import Column
from ..table.placeholders import check_placeholders
from .names import merged_names


def checked_amounts(column: Column) -> np.ndarray:
    """The amount that each distinct cell stands for; NaN where blank."""
    amounts = column.amounts()
    if (amounts < 0).any():
        negative = (amounts < 0)[column.codes]
        raise InputError(
            f"Field {column.name} has the negative amount {amounts[column.codes[negative.argmax()]]:g} in "
            f"{column.places(negative)}. If it stands for 'no data', replace it with 0 or NULL."
        )
    return amounts


def occurrences_from_columns(parcels: Sequence[Label], columns: Sequence[Column]) -> Occurrences:
    table, findings = columns[0].table, Findings()
    headers = [column.name for column in columns]
    if repeated := [name for name, times in Counter(headers).items() if times > 1]:
        table.note(
            f"{table.title} has more than one column named {listing(repeated)}. They were added up as one "
            "species. If they are different species, rename them."
        )
    names = merged_names(headers, table)
    species = {name: position for position, name in enumerate(dict.fromkeys(names))}
    rows, amounts, distinct, count = [], [], [], 0
    for column in columns:
        table.progress(1)
        with findings.collected():
            values = checked_amounts(column)
            distinct.append((column, values))
            rows.append(np.flatnonzero((values > 0)[column.codes]))
            amounts.append(values[column.codes[rows[-1]]])
            count += len(rows[-1])
        check_size(occurrences=count)
    with findings.collected():
        check_placeholders(distinct)
    findings.raise_errors()
    for end in (0, -1) if table.is_typed_by_hand else ():
        if _holds_totals(end, len(parcels), rows, amounts):
            raise InputError(
                f"The amounts in {columns[0].place(end)} are the sums of the other rows, so it looks like a "
                "totals row. Remove it or, if it is a parcel, move it in between the others."
            )
    positions = np.repeat([species[name] for name in names], [len(found) for found in rows])
    return Occurrences(parcels, species, np.concatenate(rows), positions, np.concatenate(amounts))


def _holds_totals(end: int, count: int, rows: list[np.ndarray], amounts: list[np.ndarray]) -> bool:
    """Whether the first row (0) or the last (-1) sums the others, in enough cells to rule out chance."""
    parts = []
    for found, values in zip(rows, amounts):
        if len(found):
            if found[end] != end % count or not np.isclose(values.sum(), 2 * values[end], rtol=1e-6, atol=0):
                return False
            parts.append(len(found) - 1)
    return len(parts) > 1 and sum(parts) - len(parts) >= 3
