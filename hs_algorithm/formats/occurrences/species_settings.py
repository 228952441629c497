"""The table that gives some species a target or a weight of their own."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import repeat
from typing import Any

import numpy as np

from ...errors import Findings, InputError, listing
from ...messages import tr
from ...solver.problem.goals import TARGET_UNITS
from ..table.cells import field_key, id_key, is_blank, name_key, quoted, text
from ..table.column import Column
from ..table.numerals import is_number
from ..table.percentages import numbers_or_percents
from ..table.placeholders import checked_numbers
from ..table.table import Table
from .misspellings import likely_misspellings
from .names import name_fields, name_finder, with_genus

FIELDS = ("species", "target", "unit", "weight", "display_name", "group")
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
    groups: dict[str, str] = field(default_factory=dict)
    columns: dict[str, tuple[type, dict[str, Any]]] = field(default_factory=dict)  # for a rule, by field
    names: Sequence[str] = ()  # of all the rows
    epithets: dict[str, str] = field(default_factory=dict)  # the species cell, where a genus was put first

    @classmethod
    def read(cls, table: Table, for_rule: Iterable[str] = ()) -> SpeciesSettings:
        """for_rule: more fields to read, if the table has them."""
        found = {role: table.find(role) for role in FIELDS[1:]} | {
            "display_name": table.find(*_DISPLAY_FIELDS)
        }
        present = {role: name for role, name in found.items() if name}
        naming = name_fields(table, "species")
        others = [name for name in for_rule if table.find(name) and name_key(name) != "species"]
        read = table.read([*naming, *present.values(), *others])
        table.refuse_misspelt("target", "unit", "weight", used=others)
        if not present and not others:
            raise InputError(
                tr(
                    "{table} has no field target, unit, weight or group. Its fields are: {names}. Rename "
                    "the ones to use, or use them in a rule for targets (TARGET_RULE).",
                    table=table.title,
                    names=listing(table.names),
                )
            )
        table.note_unused(read)
        if not len(table.rows):
            table.note(tr("{table} has no rows, so it changes no target or weight.", table=table.title))
        names, epithets = _names(*read[: len(naming)])
        columns = dict(zip(present, read[len(naming) :]))
        findings, settings, typed = Findings(), {}, {}
        for role, column in columns.items():
            with findings.collected():
                settings[f"{role}s"] = _by_species(names, _values(role, column), column)
        for name, column in zip(others, read[len(naming) + len(present) :]):
            with findings.collected():
                typed[name] = _typed(names, column)
        findings.raise_errors()
        if "target" in columns:
            units, signs = settings.setdefault("units", {}), numbers_or_percents(columns["target"])[1]
            given = [units.setdefault(name, "percent") if sign else "" for name, sign in zip(names, signs)]
            refuse_other_units(columns["target"], signs, given)
        return cls(**settings, columns=typed, names=list(filter(None, names)), epithets=epithets)

    def matched(self, species: Sequence[str], table: Table) -> SpeciesSettings:
        """By the species' own spelling, and without the rows that match none, as a national list has."""
        find = name_finder(species)
        own = {name: find(name) or find(self.epithets.get(name, name)) for name in self.names}
        listed = set(own.values())
        unlisted = [name for name in species if name not in listed]
        matters = self.targets or self.units or self.weights or self.groups or self.columns
        if absent := [name for name, found in own.items() if found is None and matters]:
            _check_absent(table, absent, unlisted, has_match=len(absent) < len(own))
        if unlisted and (absent or self.columns):
            table.note(
                tr(
                    "These species have no row in {table} ({count:,}): {names}.",
                    table=table.title,
                    count=len(unlisted),
                    names=listing(unlisted, 5),
                )
            )
        settings = (self.targets, self.units, self.weights, self.display_names, self.groups)
        targets, units, weights, shown, groups = (_respelled(each, own) for each in settings)
        columns = {name: (kind, _respelled(values, own)) for name, (kind, values) in self.columns.items()}
        return SpeciesSettings(targets, units, weights, shown, groups, columns)

    def arguments(self, species: Sequence[str], target: float | None, unit: str) -> dict[str, Any]:
        """For `Problem`, once `matched`: these settings laid over the target and unit of all species."""
        general = {} if target is None else dict.fromkeys(species, target)
        return {
            "targets": {**general, **self.targets} if self.targets else target,
            "target_unit": {**dict.fromkeys(species, unit), **self.units} if self.units else unit,
            "weights": self.weights or None,
        }


def _check_absent(table: Table, absent: list[str], unlisted: list[str], has_match: bool) -> None:
    if not has_match:
        raise InputError(
            tr(
                "The names in {table} match no species: {names}. The species have names such as {species}. "
                "Spell them alike.",
                table=table.title,
                names=listing(absent, 5),
                species=listing(unlisted, 3),
            )
        )
    if slips := likely_misspellings(absent, map(str, unlisted)):
        raise InputError(
            tr(
                "{table} has names that match no species, but look like one that has no row: {pairs}. "
                "Correct their spelling. If they are other species, remove those rows.",
                table=table.title,
                pairs=listing(tr("{name} for {species}", name=a, species=b) for a, b in slips.items()),
            )
        )
    table.note(
        tr(
            "These species of {table} are not in the data, so their rows were left out ({count:,}): {names}.",
            table=table.title,
            count=len(absent),
            names=listing(absent, 5),
        )
    )


def _respelled(given: dict[str, Any], own: dict[str, str | None]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in given.items():
        if (species := own[name]) is not None and values.setdefault(species, value) != value:
            raise InputError(
                tr(
                    "The species settings have rows for {own} that disagree, one of them as {text}. "
                    "Keep one row.",
                    own=species,
                    text=quoted(name),
                )
            )
    return values


def _names(species: Column, genus: Column | None = None) -> tuple[list[str], dict[str, str]]:
    """Each row's name, and the epithets behind those that were joined to a genus.

    Names are not merged by author here: only the occurrences can tell which of them are one species.
    """
    names = ["" if is_blank(name) else id_key(name) for name in species.texts()]
    whole = names if genus is None else list(map(with_genus, names, genus.texts(), repeat(genus.name)))
    first = {name_key(name): name for name in reversed(whole)}
    return [first[name_key(name)] for name in whole], {a: b for a, b in zip(whole, names) if a != b}


def _values(role: str, column: Column) -> list[Any]:
    """A value for each row; None where blank."""
    if role == "unit":
        return target_units(column)
    if role in ("display_name", "group"):
        return [None if is_blank(name) else name for name in column.texts()]
    numbers = numbers_or_percents(column)[0] if role == "target" else checked_numbers(column)
    return [None if math.isnan(number) else number for number in numbers.tolist()]


def _typed(names: list[str], column: Column) -> tuple[type, dict[str, Any]]:
    """A word among numbers is an error, or a rule would compare them all as text."""
    column = replace(column, cells=list(map(text, column.legible_cells())))
    filled = [cell for cell in column.texts() if not is_blank(cell)]
    if field_key(column.name) == field_key("range_km2") or 2 * sum(map(is_number, filled)) > len(filled):
        column.numbers()
    kind, values = column.typed()
    return kind, _by_species(names, values, column)


def target_units(column: Column) -> list[str | None]:
    """None where blank."""
    units = [_UNITS.get(field_key(id_key(cell))) for cell in column.texts()]
    is_unknown = ~column.where(is_blank) & np.array([unit is None for unit in units], bool)
    column.refuse(is_unknown, tr("That unit is unknown. Use one of: {names}.", names=listing(TARGET_UNITS)))
    return units


def refuse_other_units(targets: Column, is_percent: np.ndarray, units: Sequence[str]) -> None:
    is_mixed = is_percent & np.array([unit != "percent" for unit in units], bool)
    targets.refuse(is_mixed, tr("That is a percentage, but the row has another unit. Correct one of them."))


def _by_species(names: list[str], values: list[Any], column: Column) -> dict[str, Any]:
    is_nameless = [value is not None and not name for name, value in zip(names, values)]
    column.refuse(is_nameless, tr("There is no species name in that row. Fill it in, or remove the row."))
    settings: dict[str, Any] = {}
    given = ((name, value) for name, value in zip(names, values) if value is not None)
    clashes = {name: None for name, value in given if settings.setdefault(name, value) != value}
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
