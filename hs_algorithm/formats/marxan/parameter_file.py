"""Marxan's input.dat: where the tables are, and which of its settings we have no counterpart for."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import require_legible
from ..table.text_file import open_text, unless_unicode
from .tables import Reader

LARGEST_FILE = 1_000_000  # characters
REQUIRED_TABLES = {"PUNAME": "pu.dat", "SPECNAME": "spec.dat", "PUVSPRNAME": "puvspr.dat"}
# Our own keys, which Marxan ignores.
LABELS_KEY = "PARCELLABELS"  # the ids that an export had to replace
WEIGHTS_KEY = "SPECIESWEIGHTS"  # the species' weights, and which of their targets count parcels
# Any of these makes it a project of Marxan with Zones.
_ZONE_KEYS = (
    r"ZONESNAME|COSTSNAME|ZONE(?:COST|BOUNDCOST|CONNECTIONCOST|CONTRIB[23]?|TARGET2?)NAME|PU(?:LOCK|ZONE)NAME"
)
_WITH_ZONES = {  # that program's other name for a key, and its default
    "SPECNAME": ("FEATNAME", "spec.dat"),
    "PUVSPRNAME": ("", "puvspr2.dat"),
    "ZONEBOUNDCOSTNAME": ("ZONECONNECTIONCOSTNAME", ""),
    "BLM": ("", "1"),
}


class Settings:
    def __init__(self, reader: Reader, path: Path) -> None:
        self.path, self._warn = path, reader.warn
        self.unmodelled: list[str] = []  # rules and prices that a plan would ignore
        with open_text(path, encoding=unless_unicode(reader.encoding, path)) as file:
            self._text = file.chunk(LARGEST_FILE)
        if len(self._text) >= LARGEST_FILE:
            raise InputError(
                tr(
                    "{file} has over {most:,} characters, so it is not Marxan's parameter file. Choose the "
                    "project's input.dat.",
                    file=path.name,
                    most=LARGEST_FILE,
                )
            )
        self.has_zones = bool(re.search(rf"(?mi)^[ \t]*(?:{_ZONE_KEYS})[ \t]+\S", self._text))
        if missing := [key for key in REQUIRED_TABLES if not self.value(key)]:
            raise InputError(
                tr(
                    "{file} does not set {keys}. Choose Marxan's parameter file, usually input.dat, or add "
                    "a line such as: {key} {name}",
                    file=path.name,
                    keys=listing(missing),
                    key=missing[0],
                    name=REQUIRED_TABLES[missing[0]],
                )
            )

    def value(self, key: str) -> str:
        """As in Marxan, a key counts anywhere in a line unless a letter touches it, and the last wins."""
        values = [value for _, value in self._lines_setting(key)]
        require_legible(values[-1:], self.path.name)
        if not values and self.has_zones and key in _WITH_ZONES:
            other, default = _WITH_ZONES[key]
            return (other and self.value(other)) or default
        return values[-1] if values else ""

    def optional_table(self, key: str) -> Path | None:
        return self.required_table(key) if self.value(key) else None

    def required_table(self, key: str) -> Path:
        """The file that a key names."""
        folder, name = (self._path_text(part) for part in ("INPUTDIR", key))
        here = self.path.parent
        if found := find_file(here, f"{folder or '.'}/{name}"):
            return found
        # A project that was moved still names the folder that it had on its author's computer.
        if found := find_file(here, f"{PureWindowsPath(folder).name or '.'}/{name}") or find_file(here, name):
            self._warn(
                tr(
                    "The tables are not in INPUTDIR {folder}, so those in {found} were read.",
                    folder=folder,
                    found=found.parent,
                )
            )
            return found
        raise InputError(
            tr(
                "{file} sets {key} to {name}, but there is no such file in {folder}. Correct INPUTDIR or "
                "{key}.",
                file=self.path.name,
                key=key,
                name=name,
                folder=here / folder,
            )
        )

    def boundary_table(self) -> Path | None:
        """As in Marxan, a boundary file that is missing does not stop the run."""
        try:
            found = self.optional_table("BOUNDNAME") or self.optional_table("CONNECTIONNAME")
        except InputError as error:
            self._warn(tr("{fault} Until then, as in Marxan, the project has no boundary term.", fault=error))
            return None
        if not found and not self.has_zones and (modifier := self._number(self._weight_key(), "0")) != "0":
            self._warn(
                tr(
                    "{key} {modifier} has no effect, because BOUNDNAME is not set.",
                    key=self._weight_key(),
                    modifier=modifier,
                )
            )
        return found

    def boundary_weight(self) -> float:
        key = self._weight_key()
        weight = self._real(key)
        if weight < 0 or (weight and self._real("CONNECTIVITYIN")):
            self.unmodelled.append(
                tr(
                    "A negative {key} is not modelled, so the boundary weight is 0, not {weight:.15g}.",
                    key=key,
                    weight=weight,
                )
                if weight < 0
                else tr(
                    "CONNECTIVITYIN is not modelled, so the boundary weight is 0, not {weight:.15g}.",
                    weight=weight,
                )
            )
            return 0.0
        return weight

    def is_directed(self) -> bool:
        return bool(self._real("ASYMMETRICCONNECTIVITY")) and not self.has_zones

    def scenario(self) -> str:
        """Without any folder, so that results stay where they are asked for."""
        return PureWindowsPath(self.value("SCENNAME")).name or "output"

    def warn_of_unmodelled(self) -> None:
        if (threshold := self._number("COSTTHRESH", "0")) != "0":
            self.unmodelled.append(
                tr(
                    "The cost threshold (COSTTHRESH {threshold}) was not imported. To limit the cost, give "
                    "HS Reserve Selection a budget.",
                    threshold=threshold,
                )
            )
        if (level := self._number("MISSLEVEL", "1")) != "1":
            self._warn(
                tr(
                    "MISSLEVEL {level} is not modelled: a target counts only when it is met in full.",
                    level=level,
                )
            )
        if self.value("PENALTYNAME"):
            self._warn(
                tr(
                    "The penalties for missed targets ({file}) are not modelled.",
                    file=self.value("PENALTYNAME"),
                )
            )

    def _lines_setting(self, key: str) -> Iterator[tuple[str, str]]:
        """What stands before the key, and its value. Lower case is a last resort."""
        found = re.findall(rf"(?m)^(.*?)(?<![A-Za-z]){key}(?![A-Za-z])(.*)", self._text) or re.findall(
            rf"(?mi)^([ \t]*){key}[ \t](.*)", self._text
        )
        return ((before.strip(), value.strip()) for before, value in found if value.strip())

    def _path_text(self, key: str) -> str:
        return self._obeyed(key).strip("\"'").replace("\\", "/")

    def _obeyed(self, key: str) -> str:
        for before, value in list(self._lines_setting(key))[-1:]:
            if before:
                self._warn(
                    tr(
                        "{file} has '{before}' before {key} {value}. Marxan knows no comments and obeys "
                        "that line, so it was obeyed here too.",
                        file=self.path.name,
                        before=before,
                        key=key,
                        value=value,
                    )
                )
        return self.value(key)

    def _weight_key(self) -> str:
        return "CM" if self.value("CM") and not self.value("BLM") else "BLM"

    def _real(self, key: str) -> float:
        """The number that the value starts with: Marxan ignores words after it."""
        written = self._obeyed(key) or "0"
        with suppress(ValueError):
            if math.isfinite(number := float(written.split()[0])):
                return number
        raise InputError(
            tr(
                "{file} sets {key} to '{written}'. Write it as a number with a decimal point.",
                file=self.path.name,
                key=key,
                written=written,
            )
        )

    def _number(self, key: str, default: str) -> str:
        """The value in its plainest form: Marxan's editors write 0.95 as 9.50000000000000E-0001."""
        try:
            return f"{float(self.value(key) or default):.15g}"
        except ValueError:
            return self.value(key)


def find_file(folder: Path, name: str) -> Path | None:
    """The file, in whatever letter case it has: most projects are made on Windows."""
    path = folder
    try:
        for part in Path(name).parts:
            if not (path / part).exists():
                alike = [entry.name for entry in path.iterdir() if entry.name.casefold() == part.casefold()]
                part = alike[0] if len(alike) == 1 else part
            path /= part
        return path if path.is_file() else None
    except (OSError, ValueError):
        return None
