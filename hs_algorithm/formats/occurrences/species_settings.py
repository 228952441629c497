"""The table that gives some species a target or a weight of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...solver.problem.problem import TARGET_UNITS
from ..table.cells import id_key, is_blank, name_key, quoted
from ..table.column import Column
from ..table.table import Table

FIELDS = ("species", "target", "unit", "weight")

_UNITS = {
    **{str(number): unit for number, unit in enumerate(TARGET_UNITS)},  # as in the TARGET_UNIT parameter
    **{unit: unit for unit in TARGET_UNITS},
    **{"parcel": "parcels", "amounts": "amount", "%": "percent", "percentage": "percent"},
}


@dataclass(frozen=True)
class SpeciesSettings:
    """The cells that are filled in, by the table's spelling of each species."""

    targets: dict[str, float] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    weights: dict[str, float] = field(default_factory=dict)

    @classmethod
    def read(cls, table: Table) -> SpeciesSettings:
        present = [name for name in FIELDS[1:] if table.find(name)]
        species, *others = table.read(["species", *present])
        if not present:
            raise InputError(
                f"{table.title} has no field target, unit or weight. Its fields are: {listing(table.names)}. "
                "Rename the ones to use."
            )
        if unused := [name for name in table.names if name_key(name) not in (*FIELDS, "fid", "")]:
            table.note(f"These fields of {table.title} are not used: {listing(unused)}.")
        if not len(species):
            table.note(f"{table.title} has no rows, so it changes no target or weight.")
        names, codes = species.species()
        findings, settings = Findings(), {}
        for name, column in zip(present, others):
            with findings.collected():
                values = _units(column) if name == "unit" else column.numbers().tolist()
                settings[f"{name}s"] = _by_species(names, codes, values, column)
        findings.raise_errors()
        return cls(**settings)

    def arguments(self, species: Sequence[str], target: float | None, unit: str) -> dict[str, Any]:
        """For `Problem`: these settings laid over the target and unit that hold for all species."""
        spellings = {name_key(id_key(name)): name for name in species}

        def respelled(settings: dict[str, Any]) -> dict[str, Any]:
            return {spellings.get(name_key(name), name): value for name, value in settings.items()}

        general = {} if target is None else dict.fromkeys(species, target)
        return {
            "targets": {**general, **respelled(self.targets)} if self.targets else target,
            "target_unit": {**dict.fromkeys(species, unit), **respelled(self.units)} if self.units else unit,
            "weights": respelled(self.weights) or None,
        }


def _units(column: Column) -> list[Any]:
    units = [math.nan if is_blank(cell) else _UNITS.get(name_key(id_key(cell))) for cell in column.cells]
    if None in units:
        code = units.index(None)
        raise InputError(
            f"The unit {quoted(column.cells[code])} in {column.places(column.codes == code)} is unknown. "
            f"Use one of: {listing(TARGET_UNITS)}."
        )
    return [units[code] for code in column.codes.tolist()]


def _by_species(names: list[str], codes: np.ndarray, values: list[Any], column: Column) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    clashes: dict[str, None] = {}
    for index, (code, value) in enumerate(zip(codes.tolist(), values)):
        if value != value:
            continue
        if code < 0:
            raise InputError(
                f"There is no species name in {column.place(index)}. Fill it in, or remove the row."
            )
        if settings.setdefault(names[code], value) != value:
            clashes[names[code]] = None
    if clashes:
        raise InputError(
            f"{column.table.title} gives these species more than one {column.name}: {listing(clashes)}. "
            "Keep one row for each."
        )
    return settings
