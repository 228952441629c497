"""The table that says which species, and which future, each raster band shows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError, listing
from ..messages import tr
from .table.cells import id_key, name_key
from .table.table import Table

BAND_FIELDS = ("band", "species", "future")


class Subject(NamedTuple):
    """What a band shows."""

    species: str
    future: str = ""

    def __str__(self) -> str:
        return f"{self.species} ({self.future})" if self.future else self.species


def read_subjects(table: Table, names: Sequence[Sequence[str]]) -> dict[int, Subject]:
    """By the position of each band that has a row. names: those that each band goes by."""
    band_field, species_field = table.require("band", "layer", "name", "file"), table.require("species")
    if not table.find("scenario"):
        table.refuse_misspelt("future")
    fields = [table.find("future", "scenario"), table.find("year", "period", "timestep")]
    bands, species, *times = table.read([band_field, species_field, *filter(None, fields)])
    bands.require_rows(tr("Give it one for each band."))
    positions = _positions(bands.texts(), names, table.title)
    bands.refuse_repeats(positions)
    species.refuse_blanks(species.ids()[1] < 0)
    parts = [
        [ids[code] if code >= 0 else "" for code in codes] for ids, codes in (each.ids() for each in times)
    ]
    for used in range(min(1, len(parts)), len(parts) + 1):  # the year counts only where it tells bands apart
        futures = [" ".join(filter(None, own)) for own in zip([""] * len(positions), *parts[:used])]
        subjects = list(map(Subject, species.texts(), futures))
        if len(set(subjects)) == len(subjects):
            break
    return dict(zip(positions, subjects))


def _positions(bands: list[str], names: Sequence[Sequence[str]], title: str) -> list[int]:
    """A band is given by its name or, failing that, by its number among all the bands."""
    known: dict[str, set[int]] = {}
    for position, own in enumerate(names):
        for name in filter(None, own):
            known.setdefault(name_key(name), set()).add(position)
    known = {**{str(position + 1): {position} for position in range(len(names))}, **known}
    found = [known.get(name_key(id_key(band)), set()) for band in bands]
    if unknown := [band for band, own in zip(bands, found) if len(own) != 1]:
        raise InputError(
            tr(
                "{table} names bands that the rasters lack, or have several of: {bands}. Give a number from "
                "1 to {count:,}, or one of these names: {names}.",
                table=title,
                bands=listing(f"'{band}'" for band in unknown),
                count=len(names),
                names=listing(own[0] for own in names),
            )
        )
    return [min(own) for own in found]
