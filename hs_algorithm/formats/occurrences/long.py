"""Occurrences from a long table, with a row for each species in each parcel."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import Findings, listing
from ...solver.problem.occurrences import Label, Occurrences
from ..table.column import Column
from ..table.table import Table, is_total
from .amount_field import choose_amount, possible_amounts
from .wide import checked_amounts


@dataclass(frozen=True)
class Records:
    """The columns of a long table."""

    parcel: Column
    species: Column
    amount: Column | None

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
        positions = [table.position(name) for name in cls.fields(table, *names)]
        if len(positions) == 3:
            return cls(*table.read_at(positions))
        others = possible_amounts(table, [p for p in range(len(table.names)) if p not in positions])
        parcel, species, *candidates = table.read_at([*positions, *others])
        return cls(parcel, species, choose_amount(candidates))

    def summary(self) -> str:
        table = self.parcel.table
        used = [column.name for column in (self.parcel, self.species, self.amount) if column is not None]
        unused = [name for name in table.names if name and name not in used]
        amounts = "Each row counts as 1" if self.amount is None else f"Amounts are from '{self.amount.name}'"
        return f"{amounts} in {table.title}." + (f" Fields not used: {listing(unused)}." if unused else "")

    def occurrences(
        self, parcels: Sequence[Label], keys: Sequence[str], all_keys: Callable[[], Collection[str]]
    ) -> Occurrences:
        """Join the records to parcels by `id_key`. `all_keys` also gives those that a filter left out."""
        table, findings = self.parcel.table, Findings()
        if not len(self.parcel):
            findings.error(
                f"{table.title} has no rows. Give a table with a row for each species in each parcel."
            )
        species, columns = self.species.species()
        table.progress(1)
        rows = self._rows(keys, all_keys, findings)
        table.progress(1)
        if (columns < 0).any():
            findings.error(
                f"Field {self.species.name} has no species name in {self.species.places(columns < 0)}. "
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
            kept = rows >= 0
            rows, columns, amounts = rows[kept], columns[kept], None if amounts is None else amounts[kept]
        return Occurrences(parcels, species, rows, columns, amounts)

    def _rows(
        self, keys: Sequence[str], all_keys: Callable[[], Collection[str]], findings: Findings
    ) -> np.ndarray:
        """Each record's position among the parcels; -1 if it is left out."""
        named, codes = self.parcel.ids()
        if (codes < 0).any():
            findings.error(
                f"Field {self.parcel.name} has no parcel id in {self.parcel.places(codes < 0)}. "
                "Fill it in, or remove the row."
            )
        polled = self.parcel.table.polled
        positions = {key: position for position, key in enumerate(polled(keys))}
        found = [positions.get(key, -1) for key in polled(named)]
        if unmatched := [key for key, position in zip(named, found) if position < 0]:
            known, title = all_keys(), self.parcel.table.title
            if unknown := [key for key in unmatched if key not in known]:
                findings.error(
                    f"{title} names parcels that the parcel layer lacks: {listing(unknown)}. "
                    + _remedy(unknown, keys)
                )
        return np.array([*found, -1], np.int32)[codes]

    def _amounts(self) -> np.ndarray | None:
        if self.amount is None:
            return None
        amounts = checked_amounts(self.amount)[self.amount.codes]
        if (blank := np.isnan(amounts)).any():
            self.amount.table.note(
                f"Field {self.amount.name} is empty in {self.amount.places(blank)}, which counts as absent."
            )
        return np.nan_to_num(amounts, copy=False)


def _remedy(unknown: Sequence[str], keys: Sequence[str]) -> str:
    loose = {key.lstrip("0").casefold(): key for key in keys}
    for key in unknown:
        if alike := loose.get(key.lstrip("0").casefold()):
            return f'"{key}" is not "{alike}": write the ids alike, with the same leading zeros and case.'
    return f"Check the id field, whose ids are {listing(keys[:3])} and so on, or remove those rows."
