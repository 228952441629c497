"""The table that gives some species a target or a weight of their own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

from ...errors import Findings, InputError, listing
from ...messages import tr
from ...solver.problem.goals import TARGET_UNITS
from ..table.cells import field_key, id_key, is_blank, name_key, quoted
from ..table.column import Column
from ..table.percentages import percent_rows, with_percentages
from ..table.table import Table
from .names import name_fields, name_finder, with_genus

FIELDS = ("species", "target", "unit", "weight", "display_name")
_DISPLAY_FIELDS = ("display_name", "common_name", "vernacularName")

_UNITS = {
    **{str(number): unit for number, unit in enumerate(TARGET_UNITS)},  # as in the TARGET_UNIT parameter
    **{unit: unit for unit in TARGET_UNITS},
    **{"parcel": "parcels", "amounts": "amount", "%": "percent", "percentage": "percent"},
    **{"parcelas": "parcels", "parcelles": "parcels", "porcentaje": "percent", "pourcentage": "percent"},
}


@dataclass(frozen=True)
class SpeciesSettings:
    """The cells that are filled in, by the table's spelling of each species."""

    targets: dict[str, float] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    weights: dict[str, float] = field(default_factory=dict)
    display_names: dict[str, str] = field(default_factory=dict)
    epithets: dict[str, str] = field(default_factory=dict)  # the species cell, where a genus was put first

    @classmethod
    def read(cls, table: Table) -> SpeciesSettings:
        found = {role: table.find(role) for role in FIELDS[1:]} | {
            "display_name": table.find(*_DISPLAY_FIELDS)
        }
        present = {role: name for role, name in found.items() if name}
        naming = name_fields(table, "species")
        read = table.read([*naming, *present.values()])
        table.refuse_misspelt("target", "unit", "weight")
        if not present:
            raise InputError(
                tr(
                    "{table} has no field target, unit or weight. Its fields are: {names}. Rename the ones "
                    "to use.",
                    table=table.title,
                    names=listing(table.names),
                )
            )
        table.note_unused(read)
        if not len(table.rows):
            table.note(tr("{table} has no rows, so it changes no target or weight.", table=table.title))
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
                    tr(
                        "The target in {place} is a percentage, but its unit is {name}. Correct one of them.",
                        place=columns["target"].place(index),
                        name=settings["units"][names[index]],
                    )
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
                        tr(
                            "The species settings have rows for {own} that disagree, one of them as {text}. "
                            "Keep one row.",
                            own=own,
                            text=quoted(name),
                        )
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
    units = [math.nan if is_blank(cell) else _UNITS.get(field_key(id_key(cell))) for cell in column.cells]
    if None in units:
        code = units.index(None)
        raise InputError(
            tr(
                "The unit {text} in {place} is unknown. Use one of: {names}.",
                text=quoted(column.cells[code]),
                place=column.places(column.codes == code),
                names=listing(TARGET_UNITS),
            )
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
                tr(
                    "There is no species name in {place}. Fill it in, or remove the row.",
                    place=column.place(index),
                )
            )
        if settings.setdefault(name, value) != value:
            clashes[name] = None
    if clashes:
        raise InputError(
            tr(
                "{table} gives these species more than one {field}: {names}. Keep one row for each.",
                table=column.table.title,
                field=column.name,
                names=listing(clashes),
            )
        )
    return settings
