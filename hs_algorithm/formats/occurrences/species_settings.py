"""The table that gives some species a target or a weight of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

from ...errors import Findings, InputError, listing
from ...solver.problem.goals import TARGET_UNITS
from ..table.cells import id_key, is_blank, name_key, quoted
from ..table.column import Column
from ..table.percentages import percent_rows, with_percentages
from ..table.table import Table
from .names import name_fields, name_finder, with_genus

FIELDS = ("species", "target", "unit", "weight", "display_name")
_DISPLAY_FIELDS = ("display_name", "display name", "common_name", "common name", "vernacularName")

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
    display_names: dict[str, str] = field(default_factory=dict)
    epithets: dict[str, str] = field(
        default_factory=dict
    )  # the species cell, where a genus was put before it

    @classmethod
    def read(cls, table: Table) -> SpeciesSettings:
        found = {role: table.find(role) for role in FIELDS[1:]} | {
            "display_name": table.find(*_DISPLAY_FIELDS)
        }
        present = {role: name for role, name in found.items() if name}
        naming = name_fields(table, "species")
        read = table.read([*naming, *present.values()])
        if not present:
            raise InputError(
                f"{table.title} has no field target, unit or weight. Its fields are: {listing(table.names)}. "
                "Rename the ones to use."
            )
        used = {"fid", "", *(name_key(column.name) for column in read)}
        if unused := [name for name in table.names if name_key(name) not in used]:
            table.note(f"These fields of {table.title} are not used: {listing(unused)}.")
        if not len(table.rows):
            table.note(f"{table.title} has no rows, so it changes no target or weight.")
        names, epithets = _names(*read[: len(naming)])
        columns = dict(zip(present, read[len(naming) :]))
        percents = percent_rows(table, columns["target"]) if "target" in columns else {}
        findings, settings = Findings(), {}
        for role, column in columns.items():
            with findings.collected():
                settings[f"{role}s"] = _by_species(names, _values(role, column, percents), column)
        findings.raise_errors()
        for index in percents:
            if settings.setdefault("units", {}).setdefault(names[index], "percent") != "percent":
                raise InputError(
                    f"The target in {columns['target'].place(index)} is a percentage, but its unit is "
                    f"{settings['units'][names[index]]}. Correct one of them."
                )
        return cls(**settings, epithets=epithets)

    def arguments(self, species: Sequence[str], target: float | None, unit: str) -> dict[str, Any]:
        """For `Problem`: these settings laid over the target and unit that hold for all species."""
        targets, units, weights = self._respelled(species, self.targets, self.units, self.weights)
        general = {} if target is None else dict.fromkeys(species, target)
        return {
            "targets": {**general, **targets} if targets else target,
            "target_unit": {**dict.fromkeys(species, unit), **units} if units else unit,
            "weights": weights or None,
        }

    def display_names_of(self, species: Sequence[str]) -> dict[str, str]:
        """The name to show for each of these species that has one."""
        (shown,) = self._respelled(species, self.display_names)
        return {name: shown[name] for name in species if name in shown}

    def _respelled(self, species: Sequence[str], *settings: dict[str, Any]) -> list[dict[str, Any]]:
        """Each kind of setting by the species' own spelling. A name that matches none stays as it is."""
        if not any(settings):
            return list(settings)
        find = name_finder(species)
        respelled: list[dict[str, Any]] = [{} for _ in settings]
        for given, values in zip(settings, respelled):
            for name, value in given.items():
                own = find(name) or find(self.epithets.get(name, name)) or name
                if values.setdefault(own, value) != value:
                    raise InputError(
                        f"The species settings have rows for {own} that disagree, one of them as "
                        f"{quoted(name)}. Keep one row."
                    )
        return respelled


def _names(species: Column, genus: Column | None = None) -> tuple[list[str], dict[str, str]]:
    """Each row's name, and the epithets behind those that were joined to a genus.

    Names are not merged by author here: only the occurrences can tell which of them are one species.
    """
    names = ["" if is_blank(name) else id_key(name) for name in species.texts()]
    whole = names if genus is None else list(map(with_genus, names, genus.texts(), repeat(genus.name)))
    first = {name_key(name): name for name in reversed(whole)}
    return [first[name_key(name)] for name in whole], {a: b for a, b in zip(whole, names) if a != b}


def _values(role: str, column: Column, percents: dict[int, float]) -> list[Any]:
    """A value for each row; NaN where blank."""
    if role == "unit":
        return _units(column)
    if role == "display_name":
        return [math.nan if is_blank(name) else name for name in column.texts()]
    return with_percentages(column, percents if role == "target" else {})


def _units(column: Column) -> list[Any]:
    units = [math.nan if is_blank(cell) else _UNITS.get(name_key(id_key(cell))) for cell in column.cells]
    if None in units:
        code = units.index(None)
        raise InputError(
            f"The unit {quoted(column.cells[code])} in {column.places(column.codes == code)} is unknown. "
            f"Use one of: {listing(TARGET_UNITS)}."
        )
    return [units[code] for code in column.codes.tolist()]


def _by_species(names: list[str], values: list[Any], column: Column) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    clashes: dict[str, None] = {}
    for index, (name, value) in enumerate(zip(names, values)):
        if value != value:
            continue
        if not name:
            raise InputError(
                f"There is no species name in {column.place(index)}. Fill it in, or remove the row."
            )
        if settings.setdefault(name, value) != value:
            clashes[name] = None
    if clashes:
        raise InputError(
            f"{column.table.title} gives these species more than one {column.name}: {listing(clashes)}. "
            "Keep one row for each."
        )
    return settings
