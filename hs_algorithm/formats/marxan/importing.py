"""Reads a Marxan project as Marxan 4 does, and says what of it is not modelled."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.boundaries import Boundaries
from ..table.placeholders import check_placeholders
from .bound import read_bound
from .parameter_file import LABELS_KEY, REQUIRED_TABLES, WEIGHTS_KEY, Settings
from .project import Amounts, Project
from .species import Species, read_species
from .tables import Reader, positions_in, quantities, read_by_position, whole_numbers
from .units import Units, read_units
from .zone_traps import traps
from .zones import ZoneFiles

_AMOUNT_COLUMNS = (
    ("species", "spec", "feature", "featureid", "feature_id", "species_id"),
    ("pu", "puid", "pu_id", "unit", "parcel"),
    ("amount",),
)


def read_project(
    path: Path,
    progress: Callable[[float], None] = lambda share: None,
    with_boundaries: bool = True,
    with_spf: bool = True,
    encoding: str = "",
) -> Project:
    """path: input.dat. `progress` is told the share done, and may raise to cancel.

    with_boundaries: if false, the boundary file is not opened, and only its weight is given.
    with_spf: if false, it does not become the species' weight, for which a minimum set has no use.
    encoding: that of the files with names in them, if they are not Unicode.
    """
    reader = Reader([], lambda share: progress(0), encoding)
    settings = Settings(reader, path)
    settings.warn_of_unmodelled()
    pu, spec, puvspr = (settings.required_table(key) for key in REQUIRED_TABLES)
    blocks, labels, weights = map(settings.optional_table, ("BLOCKDEFNAME", LABELS_KEY, WEIGHTS_KEY))

    files = ZoneFiles(reader, settings) if settings.has_zones else None
    units = read_units(reader, pu, labels, list(files.cost_names.values()) if files else ())
    species = read_species(reader, settings, spec, with_spf)
    amounts = _read_amounts(replace(reader, progress=progress), puvspr, units, species, bool(files))
    if weights:
        species = _as_edited(species, amounts)
    _warn_of_absences(puvspr.name, species, amounts, reader)

    bound, boundaries = settings.boundary_table(), None
    weight = settings.boundary_weight() if bound else 0.0
    if bound and with_boundaries:
        boundaries = read_bound(
            replace(reader, progress=lambda share: progress(1)), bound, units, settings.is_directed()
        )
        weight = weight if boundaries else 0.0
    paths = [path, pu, spec, puvspr, *filter(None, (blocks, labels, weights, bound))]
    warnings, unmodelled = reader.warnings, settings.unmodelled
    warnings += unmodelled
    project = Project(
        units, species, amounts, boundaries, weight, settings.scenario(), warnings, unmodelled, paths
    )
    return _with_zones(project, files) if files else project


def _with_zones(project: Project, files: ZoneFiles) -> Project:
    amounts, species, boundaries = project.amounts, list(project.species), project.boundaries
    ranges = Counter(amounts.species_ids.tolist())  # as that program counts them, amounts of 0 included
    zones = files.read(project.units, species, ranges)
    blm, fixed = project.boundary_weight, 0.0
    if boundaries:
        is_inner = boundaries.first != boundaries.second
        fixed = math.fsum(boundaries.lengths[~is_inner if zones.boundary_multipliers else slice(None)])
        inner = (each[is_inner] for each in (boundaries.first, boundaries.second, boundaries.lengths))
        boundaries = Boundaries(boundaries.parcels, *inner)
    project = replace(
        project,
        species=species,
        boundaries=boundaries,
        boundary_weight=blm if zones.boundary_multipliers else 0.0,
        paths=[*project.paths, *files.paths.values()],
        zones=zones,
        fixed_score=blm * fixed,
    )
    project.warnings.extend(traps(project, zones, files.paths, blm))
    return project


def _read_amounts(
    reader: Reader, path: Path, units: Units, species: list[Species], has_zones: bool
) -> Amounts:
    names = [usual[0] for usual in _AMOUNT_COLUMNS]
    table = reader.open(path, names, names if has_zones else ())
    columns = read_by_position(table, _AMOUNT_COLUMNS, tr("It needs a row for each species in each unit."))
    species_ids, unit_ids = map(whole_numbers, columns[:2])
    values = quantities(columns[2])
    check_placeholders([(columns[2], columns[2].amounts())])

    positions = positions_in(units.ids, unit_ids)
    has_species = np.isin(species_ids, [entry.marxan_id for entry in species])
    for column, ids, is_listed in zip(columns, (species_ids, unit_ids), (has_species, positions >= 0)):
        if not is_listed.all():
            table.note(
                tr(
                    "Rows of {table} were skipped ({count:,}), because their field {field} has ids that the "
                    "project does not list: {ids}.",
                    table=table.title,
                    count=(~is_listed).sum(),
                    field=column.name,
                    ids=listing(np.unique(ids[~is_listed]).tolist()),
                )
            )
    rows = np.flatnonzero(has_species & (positions >= 0))
    if not (values[rows] > 0).any():
        raise InputError(
            tr(
                "No row of {table} puts an amount of a listed species in a listed unit. Check that its "
                "columns are species, pu and amount, and that the three tables belong to one project.",
                table=table.title,
            )
        )

    rows = rows[np.lexsort((positions[rows], species_ids[rows]))]
    is_last = np.append((np.diff(species_ids[rows]) != 0) | (np.diff(positions[rows]) != 0), True)
    if not is_last.all():
        repeated = np.isin(np.arange(len(values)), rows[~is_last])
        reader.warn(
            tr(
                "The species and unit of {place} come again in a later row. As in Marxan, the last amount "
                "is kept.",
                place=columns[0].places(repeated),
            )
        )
    rows = rows[is_last]
    return Amounts(species_ids[rows], positions[rows], values[rows])


def _as_edited(species: list[Species], amounts: Amounts) -> list[Species]:
    """An exported target stands for parcels only while the amounts are still the 1 that was written."""
    edited = set(amounts.species_ids[~np.isin(amounts.values, (0, 1))].tolist())
    return [
        replace(entry, unit="amount") if entry.is_presence and entry.marxan_id in edited else entry
        for entry in species
    ]


def _warn_of_absences(title: str, species: list[Species], amounts: Amounts, reader: Reader) -> None:
    found = set(np.unique(amounts.species_ids[amounts.values > 0]).tolist())
    if absent := [entry.name for entry in species if entry.marxan_id not in found]:
        reader.warn(
            tr(
                "These species have no amount in {table}, so no reserve can hold them: {names}.",
                table=title,
                names=listing(absent),
            )
        )
    with_zeros = set(np.unique(amounts.species_ids[amounts.values == 0]).tolist())
    if counted := [
        entry.name
        for entry in species
        if entry.unit == "parcels" and not entry.is_presence and entry.marxan_id in with_zeros
    ]:
        reader.warn(
            tr(
                "An amount of 0 is an absence, though Marxan at times counts it toward targetocc. These "
                "species have such rows in {table}: {names}. To count them, give them an amount above 0.",
                table=title,
                names=listing(counted),
            )
        )
