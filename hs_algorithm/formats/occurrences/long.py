"""Occurrences from a long table, with a row for each species in each parcel."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Container, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ...solver.problem.occurrences import Label, Occurrences
from ..table.cells import field_key, is_blank, name_key, text
from ..table.column import Column, numbered, paired
from ..table.parcel_ids import parcel_positions
from ..table.placeholders import check_placeholders
from ..table.table import SHAPEFILE_LETTERS, Table, is_total
from .names import name_fields, refuse_higher_taxa, species_names
from .other_fields import (
    choose_amount,
    refuse_dated_amounts,
    refuse_mixed_rows,
    refuse_mixed_units,
    refuse_unused_amounts,
    refuse_wrong_rows,
    telling_fields,
)
from .screening import Screen
from .wide import checked_amounts

# The tabulate tools add this field when `parcel` holds feature ids. It names the layer that they are from,
# with a checksum of its numbering, as in "units.shp #0a1b2c3d".
FEATURE_ID_OF = "feature_id_of"
# A .dbf file cuts that name to one that users have too. It is ours if all that it holds is one such mark.
_CUT_FEATURE_ID_OF = FEATURE_ID_OF[:SHAPEFILE_LETTERS]
_TOTAL_OF = re.compile(r"^(?:sub)?total | (?:sub)?total$", re.IGNORECASE)
_MARK = re.compile(r".+ #[0-9a-f]{8}")


@dataclass(frozen=True)
class Records:
    """The columns of a long table."""

    table: Table
    parcel: Column
    species: Column
    amount: Column | None
    genus: Column | None  # in case `species` holds only epithets
    origin: Column | None  # the field FEATURE_ID_OF
    future: Column | None = None
    others: Sequence[Column] = ()  # those that nobody chose, but for ids, coordinates and dates
    is_species_chosen: bool = False  # so that its names are meant, whatever they are
    is_amount_given: bool = False  # chosen, or named amount

    @staticmethod
    def fields(table: Table, parcel: str = "", species: str = "", amount: str = "") -> list[str]:
        """The fields to read. They default to `parcel`, `species` and, if the table has it, `amount`."""
        amount = amount or table.find("amount", "probability") or ""
        names = [parcel or "parcel", species or "species", *filter(None, [amount])]
        findings = Findings()
        for name in names:
            with findings.collected():
                table.position(name)
        findings.raise_errors()
        if len(set(map(table.position, names))) < len(names):
            raise InputError(
                tr(
                    "The parcel, species and amount of {table} need a field each: {names}.",
                    table=table.title,
                    names=listing(names),
                )
            )
        return names

    @classmethod
    def read(cls, table: Table, *names: str, future: str = "") -> Records:
        """The future defaults to a field `future` or `scenario`."""
        parcel, species, *amount = cls.fields(table, *names)
        origin = table.find(FEATURE_ID_OF, _CUT_FEATURE_ID_OF)
        optional = [
            amount,
            name_fields(table, species)[1:],
            [origin or ""],
            [future or table.find("future", "scenario") or ""],
        ]
        roles = [parcel, species, *(found[0] if found else "" for found in optional)]
        positions = [table.position(name) if name else None for name in roles]
        unused = [p for p in range(len(table.names)) if p not in positions]
        candidates = telling_fields(table, unused)
        # Such a table is often made from range maps. Unless it is the amount, `presence` holds their codes.
        screen = Screen(table, is_range_map="presence" not in map(field_key, amount))
        wanted = [p for p in positions if p is not None] + candidates + screen.positions
        read: dict[Any, Any] = dict(zip(wanted, table.read_at(wanted)))
        columns: list[Any] = list(map(read.get, positions))
        records = cls(table, *columns)
        if records.future is not None and positions.count(positions[-1]) > 1:
            raise InputError(
                tr(
                    "The futures of {table} need a field of their own, and not {field}.",
                    table=table.title,
                    field=records.future.name,
                )
            )
        if origin != table.find(FEATURE_ID_OF):
            names_held = records.feature_ids_of()
            if len(names_held) != 1 or not _MARK.fullmatch(names_held[0]):
                records = replace(records, origin=None)
        others = [read[position] for position in candidates]
        if records.amount is not None and not any(names[2:]):
            refuse_dated_amounts(others, records.amount)
        amounts = records.amount if amount else choose_amount(others)
        if screen.positions:
            counted = True if amounts is None else (checked_amounts(amounts) > 0)[amounts.codes]
            refuse_wrong_rows(screen, read, np.asarray(counted), records.species)
        return replace(
            records,
            amount=amounts,
            others=[column for column in others if column is not amounts],
            is_species_chosen=any(names[1:2]),
            is_amount_given=bool(amount),
        )

    @property
    def has_probabilities(self) -> bool:
        return self.amount is not None and self.amount.name == self.table.find("probability")

    def check_other_fields(self, units: Collection[str]) -> None:
        """Stop at a field that would change the answer, under targets in these units."""
        if not self.others:
            return
        parcels = self.parcel.ids()[1]
        species = numbered(list(map(name_key, self.species.cells)), self.species.codes)[1]
        if self.genus is not None:
            species = np.unique(paired(species, self.genus.codes), return_inverse=True)[1]
        if self.future is not None:
            species = np.unique(paired(species, self.future.codes), return_inverse=True)[1]
        has_amounts, sums_matter = self.amount is not None, bool({*units} - {"parcels"})
        refuse_mixed_rows(self.others, parcels, species, has_amounts, sums_matter, self.future is not None)
        if has_amounts and sums_matter:
            refuse_mixed_units(self.others, species)
        if not self.is_amount_given:
            refuse_unused_amounts(self.others, species, units)

    def feature_ids_of(self) -> list[str]:
        """The layers whose feature ids the table says that it is keyed on."""
        return [] if self.origin is None else [text(cell) for cell in self.origin.cells if not is_blank(cell)]

    def summary(self) -> str:
        table = self.table
        used = [
            c.name
            for c in (self.parcel, self.species, self.amount, self.origin, self.future)
            if c is not None
        ]
        unused = [name for name in table.names if name and name not in used]
        if self.amount is None:
            line = tr("Each row counts as 1 in {table}.", table=table.title)
        else:
            line = tr("Amounts are from '{field}' in {table}.", field=self.amount.name, table=table.title)
        return " ".join([line, tr("Fields not used: {names}.", names=listing(unused))]) if unused else line

    def occurrences(
        self, parcels: Sequence[Label], keys: Sequence[str], all_keys: Callable[[], Container[str]]
    ) -> Occurrences:
        """Join the records to parcels by `id_key`. `all_keys` also gives those that a filter left out."""
        table, findings = self.parcel.table, Findings()
        self.parcel.require_rows(tr("Give a table with a row for each species in each parcel."))
        species, columns = species_names(self.species, self.genus)
        table.progress(1)
        rows = parcel_positions(self.parcel, keys, all_keys, findings)
        table.progress(1)
        if (columns < 0).any():
            with findings.collected():
                self.species.refuse_blanks(self.species.where(is_blank))
        if totals := [name for name in species if is_total(name) or _TOTAL_OF.search(name)]:
            findings.error(
                tr(
                    "{table} has totals among its species ({names}). Remove those rows.",
                    table=table.title,
                    names=listing(totals),
                )
            )
        amounts = None
        with findings.collected():
            refuse_higher_taxa(() if self.is_species_chosen else species, table, "OCCURRENCE_SPECIES_FIELD")
        with findings.collected():
            amounts = self._amounts()
        findings.raise_errors()
        if (rows < 0).any():
            table.note(
                tr(
                    "Occurrences skipped because the selection or filter of the parcel layer leaves their "
                    "parcels out: {count:,}.",
                    count=(rows < 0).sum(),
                )
            )
        names, futures = self._futures()
        if not (kept := (rows >= 0) & (columns >= 0)).all():
            futures = futures[kept] if names else futures
            rows, columns, amounts = rows[kept], columns[kept], None if amounts is None else amounts[kept]
        return Occurrences(parcels, species, rows, columns, amounts, (names, futures))

    def _futures(self) -> tuple[list[str], np.ndarray]:
        """Their names, as first spelled, and each row's place among them; -1 if it has none."""
        if self.future is None:
            return [], np.zeros(0, np.intp)
        names = ["" if is_blank(cell) else text(cell) for cell in self.future.legible_cells()]
        spelling = {name_key(name): name for name in reversed(names)}
        return numbered([spelling[name_key(name)] for name in names], self.future.codes)

    def _amounts(self) -> np.ndarray | None:
        if self.amount is None:
            return None
        distinct = checked_amounts(self.amount)
        check_placeholders([(self.amount, distinct)], are_amounts=True)
        amounts = distinct[self.amount.codes]
        if (blank := np.isnan(amounts)).any():
            self.amount.table.note(
                tr(
                    "Field {field} is empty in {place}, which counts as absent.",
                    field=self.amount.name,
                    place=self.amount.places(blank),
                )
            )
        return np.nan_to_num(amounts, copy=False)
