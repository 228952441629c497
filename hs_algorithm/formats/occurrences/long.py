"""Occurrences from a long table, with a row for each species in each parcel."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...errors import Findings, listing
from ...solver.problem.occurrences import Label, Occurrences
from ..table.cells import is_blank, text
from ..table.column import Column
from ..table.parcel_ids import parcel_positions
from ..table.placeholders import check_placeholders
from ..table.table import Table, is_total
from .amount_field import choose_amount, possible_amounts
from .names import name_fields, species_names
from .wide import checked_amounts

# The tabulate tools add this field when `parcel` holds feature ids. It names the layer that they are from,
# with a checksum of its numbering, as in "units.shp #0a1b2c3d".
FEATURE_ID_OF = "feature_id_of"
# A .dbf file cuts that name to one that users have too. It is ours if all that it holds is one such mark.
_CUT_FEATURE_ID_OF = FEATURE_ID_OF[:10]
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

    @staticmethod
    def fields(table: Table, parcel: str = "", species: str = "", amount: str = "") -> list[str]:
        """The fields to read. They default to `parcel`, `species` and, if the table has it, `amount`."""
        names = [parcel or "parcel", species or "species", *filter(None, [amount or table.find("amount")])]
        findings = Findings()
        for name in names:
            with findings.collected():
                table.position(name)
        findings.raise_errors()
        if len(set(map(table.position, names))) < len(names):
            findings.error(
                f"The parcel, species and amount of {table.title} need a field each: {listing(names)}."
            )
        findings.raise_errors()
        return names

    @classmethod
    def read(cls, table: Table, *names: str) -> Records:
        parcel, species, *amount = cls.fields(table, *names)
        origin = table.find(FEATURE_ID_OF, _CUT_FEATURE_ID_OF)
        optional = [amount, name_fields(table, species)[1:], [origin or ""]]
        roles = [parcel, species, *(found[0] if found else "" for found in optional)]
        positions = [table.position(name) if name else None for name in roles]
        unused = [p for p in range(len(table.names)) if p not in positions]
        candidates = [] if amount else possible_amounts(table, unused)
        wanted = [p for p in positions if p is not None] + candidates
        read: dict[Any, Any] = dict(zip(wanted, table.read_at(wanted)))
        columns: list[Any] = list(map(read.get, positions))
        records = cls(table, *columns)
        if origin != table.find(FEATURE_ID_OF):
            names_held = records.feature_ids_of()
            if len(names_held) != 1 or not _MARK.fullmatch(names_held[0]):
                records = replace(records, origin=None)
        return records if amount else replace(records, amount=choose_amount([read[p] for p in candidates]))

    def feature_ids_of(self) -> list[str]:
        """The layers whose feature ids the table says that it is keyed on."""
        return [] if self.origin is None else [text(cell) for cell in self.origin.cells if not is_blank(cell)]

    def summary(self) -> str:
        table = self.table
        used = [c.name for c in (self.parcel, self.species, self.amount, self.origin) if c is not None]
        unused = [name for name in table.names if name and name not in used]
        amounts = "Each row counts as 1" if self.amount is None else f"Amounts are from '{self.amount.name}'"
        return f"{amounts} in {table.title}." + (f" Fields not used: {listing(unused)}." if unused else "")

    def occurrences(
        self, parcels: Sequence[Label], keys: Sequence[str], all_keys: Callable[[], Container[str]]
    ) -> Occurrences:
        """Join the records to parcels by `id_key`. `all_keys` also gives those that a filter left out."""
        table, findings = self.parcel.table, Findings()
        if not len(self.parcel):
            findings.error(
                f"{table.title} has no rows. Give a table with a row for each species in each parcel."
            )
        species, columns = species_names(self.species, self.genus)
        table.progress(1)
        rows = parcel_positions(self.parcel, keys, all_keys, findings)
        table.progress(1)
        if (columns < 0).any() and (blank := self._has_no_name()).any():
            findings.error(
                f"Field {self.species.name} has no species name in {self.species.places(blank)}. "
                "Fill it in, or remove the row."
            )
        if totals := [name for name in species if is_total(name)]:
            findings.error(
                f"{table.title} has totals among its species ({listing(totals)}). Remove those rows."
            )
        amounts = None
        with findings.collected():
            amounts = self._amounts()
        findings.raise_errors()
        if (rows < 0).any():
            table.note(
                "Occurrences skipped because the selection or filter of the parcel layer leaves "
                f"their parcels out: {(rows < 0).sum():,}."
            )
        if not (kept := (rows >= 0) & (columns >= 0)).all():
            rows, columns, amounts = rows[kept], columns[kept], None if amounts is None else amounts[kept]
        return Occurrences(parcels, species, rows, columns, amounts)

    def _has_no_name(self) -> np.ndarray:
        return np.array(list(map(is_blank, self.species.cells)), bool)[self.species.codes]

    def _amounts(self) -> np.ndarray | None:
        if self.amount is None:
            return None
        distinct = checked_amounts(self.amount)
        check_placeholders([(self.amount, distinct)])
        amounts = distinct[self.amount.codes]
        if (blank := np.isnan(amounts)).any():
            self.amount.table.note(
                f"Field {self.amount.name} is empty in {self.amount.places(blank)}, which counts as absent."
            )
        return np.nan_to_num(amounts, copy=False)
