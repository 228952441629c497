"""Occurrences from a table with a row per parcel and a column per species."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label, Occurrences, check_size
from ..table.cells import quoted, text
from ..table.column import Column
from ..table.placeholders import check_placeholders
from ..table.table import is_total
from .names import merged_names

SAME_SUM = 1e-6  # relative
FEWEST_SPECIES = 3  # for it to be more than chance that one row has them all
SHARED_CELLS = 3  # a row that adds up so many cells of other rows does not do so by chance


def checked_amounts(column: Column) -> np.ndarray:
    """The amount that each distinct cell stands for; NaN where blank."""
    amounts = column.amounts()
    if (amounts < 0).any():
        remedy = tr("An amount can't be negative. If it stands for 'no data', replace it with 0 or NULL.")
        column.refuse((amounts < 0)[column.codes], remedy)
    return amounts


def occurrences_from_columns(
    parcels: Sequence[Label], columns: Sequence[Column], labels: Column | None = None
) -> Occurrences:
    """labels: the column in which a subtotal would be called so."""
    table, findings = columns[0].table, Findings()
    headers = [column.name for column in columns]
    if repeated := [name for name, times in Counter(headers).items() if times > 1]:
        table.note(
            tr(
                "{table} has more than one column named {names}. They were added up as one species. If they "
                "are different species, rename them.",
                table=table.title,
                names=listing(repeated),
            )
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
        check_placeholders(distinct, are_amounts=True)
    findings.raise_errors()
    if table.is_typed_by_hand:
        texts = list(map(text, parcels if labels is None else (labels.cells[code] for code in labels.codes)))
        if (row := _subtotal_row(texts, rows, amounts)) is not None:
            raise InputError(
                tr(
                    "The amounts of {text} in {place} sum up other rows, so it looks like a totals row. "
                    "Remove it or, if it is a parcel, move it or name it like the others.",
                    text=quoted(texts[row]),
                    place=columns[0].place(row),
                )
            )
    positions = np.repeat([species[name] for name in names], [len(found) for found in rows])
    return Occurrences(parcels, species, np.concatenate(rows), positions, np.concatenate(amounts))


def _subtotal_row(labels: list[str], rows: list[np.ndarray], amounts: list[np.ndarray]) -> int | None:
    """A row that sums up others, if its label is odd or the sum is too exact for chance."""
    # With a random weight for each species, two sums agree only if they do so in every species.
    weights = np.random.default_rng(0).uniform(1, 2, len(rows))
    weighted = np.concatenate(
        [weight * values / values.max(initial=0) for weight, values in zip(weights, amounts)]
    )
    sums = np.bincount(np.concatenate(rows), weighted, len(labels))
    cells = np.bincount(np.concatenate(rows), minlength=len(labels))
    is_odd = _odd_labels(labels)
    kinds = np.unique([re.sub(r"\d+", "", label) for label in labels], return_inverse=True)[1]
    for order in (np.flatnonzero(cells), np.flatnonzero(cells)[::-1]):  # below its rows, or above them
        own = sums[order]
        before = own.cumsum() - own
        first = before.searchsorted(before - own * (1 + SAME_SUM))
        sums_a_run = np.abs(before - before[first] - own) <= SAME_SUM * own
        sums_a_run &= np.arange(len(order)) - first > 1
        shared = cells[order].cumsum() - 2 * cells[order]  # if it sums all the rows before it
        is_beyond_chance = (first == 0) & (cells[order] > 1) & (shared >= SHARED_CELLS)
        of_kind = np.bincount(kinds[order])  # as Block 1 and Block 2 are
        is_kind_of_sums = (of_kind > 1) & (np.bincount(kinds[order], sums_a_run) == of_kind)
        if len(
            found := order[sums_a_run & (is_odd[order] | is_beyond_chance | is_kind_of_sums[kinds[order]])]
        ):
            return int(found[0])
    # Totals may stand apart from their rows, and a mean or a maximum has every species.
    species = sum(len(found) > 0 for found in rows)
    sum_the_rest = np.isclose(sums[is_odd].sum(), sums[~is_odd].sum(), SAME_SUM, 0)
    has_all = (cells == species) & (species >= FEWEST_SPECIES) & (cells[~is_odd].max(initial=0) < species)
    found = np.flatnonzero(is_odd & (cells > 0) & (has_all | (sum_the_rest and species >= FEWEST_SPECIES)))
    return int(found[0]) if len(found) else None


def _odd_labels(labels: list[str]) -> np.ndarray:
    """Those with a word like "total" in them, and those with no number among numbered ones."""
    is_numbered = np.array([bool(re.search(r"\d", label)) for label in labels])
    words = {word for label in labels if not label.isdigit() for word in re.findall(r"[^\W\d_]+", label)}
    totals = set(filter(is_total, words))
    says_total = np.array(
        [bool(totals) and not totals.isdisjoint(re.split(r"[\W\d_]", label)) for label in labels]
    )
    return says_total | (~is_numbered & (is_numbered.mean() > 0.5))
