"""Marxan's spec.dat, with the block definitions that fill its gaps."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import listing
from ...messages import tr
from ...solver.problem.occurrences import check_size
from ..table.cells import id_key, is_blank, name_key
from ..table.table import is_total
from .parameter_file import WEIGHTS_KEY, Settings
from .tables import NamedTable, Reader, positions_in, quantities

# Here a species has one target. One of Marxan's with two becomes two species, the second with this ending.
SECOND_TARGET = " (targetocc)"

_UNMODELLED = ("target2", "sepnum", "sepdistance", "ptarget1d", "ptarget2d")
_VALUES = ("prop", "target", "targetocc", "spf", *_UNMODELLED)
_CUT_NAME = re.compile(
    r"[ ,;:^*/'\\](?![A-Za-z()])"
)  # a name goes on only while its words begin with a letter


@dataclass(frozen=True)
class Species:
    """A row of the species settings."""

    marxan_id: int
    name: str
    target: float
    unit: str
    weight: float
    is_presence: bool = False  # a target in parcels that an export wrote as an amount


def read_species(reader: Reader, settings: Settings, path: Path, with_spf: bool) -> list[Species]:
    blocks, weights = map(settings.optional_table, ("BLOCKDEFNAME", WEIGHTS_KEY))
    table = NamedTable(reader, path, ("id", "name", "type", "amount", "fpf", *_VALUES))
    if not blocks and not settings.has_zones:
        table.refuse_misnamed("prop", "target", "targetocc", "amount")
    ids = table.ids().tolist()
    check_size(species=len(ids))
    values = _values(table)
    if blocks:
        _fill_from_blocks(values, table.numbers("type"), NamedTable(reader, blocks, ("type", *_VALUES)))
    if not with_spf:
        values["spf"][:] = np.nan
    own = _own_columns(reader, weights) if weights else {}

    species = []
    names = _names(table, ids)
    columns = (np.nan_to_num(values[key], nan=key == "spf").tolist() for key in _VALUES[:4])
    for marxan_id, name, prop, amount, parcels, spf in zip(ids, names, *columns):
        weight, is_presence = own.get(marxan_id, (spf, False))
        # Rounded, so that 0.07 is 7 percent and not 7.000000000000001.
        target, unit = (float(f"{prop * 100:.15g}"), "percent") if prop else (amount, "amount")
        is_presence = is_presence and not prop
        if prop or amount or not parcels:
            species.append(
                Species(marxan_id, name, target, "parcels" if is_presence else unit, weight, is_presence)
            )
            name += SECOND_TARGET
        if parcels:
            species.append(Species(marxan_id, name, parcels, "parcels", weight))
    values["spf"][np.isin(ids, list(own))] = np.nan  # it did not become the weight
    reader.warnings.extend(_reinterpreted(names, values))
    reader.warnings.extend(
        _misread_with_zones(table, names, values) if settings.has_zones else _untargeted(names, values)
    )
    settings.unmodelled += _unmodelled(names, values)
    return _told_apart(species, table)


def _own_columns(reader: Reader, path: Path) -> dict[int, tuple[float, bool]]:
    """{id: its weight, and whether its target counts parcels}, as an export noted them."""
    table = NamedTable(reader, path, ("id", "weight", "presence"), required=2)
    weights, presence = quantities(table.columns["weight"]), table.numbers("presence") == 1
    return dict(zip(table.ids().tolist(), zip(weights.tolist(), presence.tolist())))


def _values(table: NamedTable) -> dict[str, np.ndarray]:
    """NaN stands for "not given", which Marxan's files write as a negative number."""
    values = {key: table.numbers(key) for key in _VALUES}
    if "spf" not in table.columns:  # its name in Marxan with Zones
        values["spf"] = table.numbers("fpf")
    if "amount" in table.columns:  # prioritizr's name for the target
        if "target" not in table.columns:
            values["target"] = table.numbers("amount")
        elif not np.array_equal(values["target"], table.numbers("amount"), equal_nan=True):
            table.note(
                tr(
                    "{table} has both target, which Marxan reads, and amount, which prioritizr reads. They "
                    "differ, and target was used.",
                    table=table.title,
                )
            )
    if (is_cut := (values["targetocc"] > 0) & (values["targetocc"] > np.trunc(values["targetocc"]))).any():
        table.note(
            tr(
                "As in Marxan, the fraction of targetocc was cut off in {place}. It counts units: for a "
                "share, use prop.",
                place=table.key.places(is_cut),
            )
        )
    values["targetocc"] = np.trunc(values["targetocc"])
    if "prop" in table.columns:
        table.columns["prop"].refuse(values["prop"] > 1, tr("It is a share from 0 to 1: write 30% as 0.3."))
    return {key: np.where(column >= 0, column, np.nan) for key, column in values.items()}


def _fill_from_blocks(values: dict[str, np.ndarray], types: np.ndarray, blocks: NamedTable) -> None:
    if not len(blocks.key):
        return
    block = positions_in(blocks.ids(), types)
    # A block's prop is its way to give a target, so it yields to either kind in spec.dat.
    lacks_target = np.isnan(values["target"]) & ~(values["prop"] > 0)
    for key, column in _values(blocks).items():
        gaps = lacks_target if key == "prop" else np.isnan(values[key])
        values[key] = np.where(gaps & (block >= 0) & (column[block] > 0), column[block], values[key])


def _names(table: NamedTable, ids: Sequence[int]) -> list[str]:
    written = table.columns["name"].texts() if "name" in table.columns else [""] * len(ids)
    return [str(number) if is_blank(name) else id_key(name) for number, name in zip(ids, written)]


def _told_apart(species: list[Species], table: NamedTable) -> list[Species]:
    """Add the id to each name that a table's reader would merge with another, or take for a total."""
    while True:
        counts = Counter(name_key(entry.name) for entry in species)
        unfit = {s.name: None for s in species if counts[name_key(s.name)] > 1 or is_total(s.name)}
        if not unfit:
            return species
        table.note(
            tr(
                "These species' names could be mistaken, so their ids were added: {names}.",
                names=listing(unfit),
            )
        )
        species = [replace(s, name=f"{s.name} ({s.marxan_id})") if s.name in unfit else s for s in species]


def _reinterpreted(names: list[str], values: dict[str, np.ndarray]) -> Iterator[str]:
    by_amount, by_parcels = (values["prop"] > 0) | (values["target"] > 0), values["targetocc"] > 0
    if both := _named(names, by_amount & by_parcels):
        yield tr(
            "These species have both an amount target and targetocc: {names}. So that both hold, "
            "each is listed a second time, with '{ending}' after its name, and counts as two species.",
            names=both,
            ending=SECOND_TARGET.strip(),
        )
    if weighted := _named(names, np.abs(values["spf"] - 1) > 0):
        yield tr(
            "Marxan's penalty for a missed target is not modelled, and spf became the weight of "
            "these species: {names}. A minimum set meets every target, whatever the weights.",
            names=weighted,
        )


def _untargeted(names: list[str], values: dict[str, np.ndarray]) -> Iterator[str]:
    if idle := _named(names, ~np.any([values[key] > 0 for key in _VALUES[:3]], axis=0)):
        yield tr("These species have no target, so they always count as covered: {names}.", names=idle)


def _misread_with_zones(table: NamedTable, names: list[str], values: dict[str, np.ndarray]) -> Iterator[str]:
    has_share = values["prop"] > 0
    if has_share.any() and (lost := _named(names, ~has_share & (values["target"] > 0))):
        yield tr(
            "Once any feature has a prop, Marxan with Zones drops the target of those that have none. These "
            "keep theirs here, so its plans may cost less: {names}.",
            names=lost,
        )
    is_cut = np.array([bool(_CUT_NAME.search(name)) for name in names])
    if is_cut.any() and name_key(table.names[-1]) != "name":
        yield tr(
            "Marxan with Zones cuts these names short, and takes the rest for the next column. They were "
            "read whole here, so its targets may differ: {names}.",
            names=_named(names, is_cut),
        )


def _unmodelled(names: list[str], values: dict[str, np.ndarray]) -> list[str]:
    return [
        tr(
            "Targets for clumps, separation and probability ({key}) are not modelled. These species have "
            "them: {names}.",
            key=key,
            names=concerned,
        )
        for key in _UNMODELLED
        if (concerned := _named(names, values[key] > 0))
    ]


def _named(names: list[str], mask: np.ndarray) -> str:
    return listing(names[index] for index in np.flatnonzero(mask))
