"""hsreserve:tabulateranges, which measures range maps in each parcel."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingParameterExpression,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...errors import InputError, listing
from ...formats.occurrences.names import merged_names, name_fields, species_names, with_genus
from ...formats.occurrences.screening import Flag, Screen, Verdict
from ...formats.occurrences.sightings import SPECIES_FIELDS, STATUS_FIELDS, is_absent
from ...formats.table.cells import is_blank, name_key
from ...formats.table.reading import Reading
from ...layers import compat
from ...layers.feedback import polling
from ...layers.geometry.ground import Ground
from ...layers.geometry.polygons import NOISE
from ...layers.geometry.projection import REGION_EDGES, Projection
from ...layers.geometry.shapes import ShapeReader, data_crs, may_hold_polygons
from ...layers.overlay.ranges import RangeOverlay
from ...layers.read.source import Source
from ...messages import tr
from ...solver.problem.occurrences import Occurrences, check_size
from ..options.parameters import number
from ..tables import LayerTable
from .job import KEEP_SUSPECTS, Job, km2_field
from .sieve import Filter, Sieve
from .tabulate import Tabulate

SLIVER = 0.01  # of a parcel's area
_LIKE_A_SPECIES_FIELD = re.compile("^sci|^spp?(?![a-z])|^speci|^tax[ao]|latin|binom", re.IGNORECASE)
_LIKE_A_NAME_FIELD = re.compile(f"{_LIKE_A_SPECIES_FIELD.pattern}|speci|tax[ao]|name", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class _Map:
    table: LayerTable
    name_field: str | None  # None if the whole map is one species, named by its title
    crs: QgsCoordinateReferenceSystem
    shapes: ShapeReader


Range = dict[_Map, list[int]]  # the ids of one species' features in each map


class TabulateRanges(Tabulate):
    def name(self) -> str:
        return "tabulateranges"

    def displayName(self) -> str:
        return tr("Species per parcel from range maps")

    def purpose(self) -> str:
        return tr(
            "Measures the km² of each species' range in each parcel. The maps may be one layer with a "
            "field that names the species, or a file per species.\n"
            "Where polygons of one species overlap, the land counts once. Polygons whose fields mark "
            "the species as absent or extinct are left out, as in IUCN maps. For others, use the filter."
        )

    def add_data_parameters(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("RANGES", tr("Range maps"), compat.POLYGONS),
            tr("One or more polygon layers."),
        )
        self.add(
            QgsProcessingParameterString(
                "SPECIES_FIELD", tr("Species field (found by name, or file names, if empty)"), optional=True
            ),
            tr("If empty: a field such as 'species', 'sci_name' or 'binomial', or else the file's name."),
        )
        self.add(
            QgsProcessingParameterExpression("FILTER", tr("Use only polygons where"), optional=True),
            tr("An expression on the fields of the range maps, such as presence = 1."),
        )
        self.add(
            number("MIN_OVERLAP", tr("Least share of a parcel in the range (%)"), 0, 100),
            tr(
                "A species counts in a parcel only if its range covers this much of it. 0 counts any overlap."
            ),
        )

    def tabulate(self, job: Job) -> Occurrences:
        feedback, job.amount_field = job.feedback, km2_field()
        job.check_overlaps()
        maps = [_map(layer, job) for layer in job.values.layers("RANGES")]
        sources = {f"'{each.name_field}'" if each.name_field else tr("the file names"): None for each in maps}
        feedback.pushInfo(tr("Species are named from {sources}.", sources=listing(sources)))
        occurrences = _measured(_by_species(maps, job), job)
        for each in maps:
            each.shapes.report(feedback)
        return occurrences


def _map(layer: Any, job: Job) -> _Map:
    title = layer.title if isinstance(layer, Source) else layer.name()
    if not isinstance(layer, Source) or not may_hold_polygons(layer):
        raise InputError(tr("There are no polygons in {title}. Choose polygon layers.", title=title))
    crs = data_crs(layer.sourceCrs(), job.given_crs, title)
    table = LayerTable(layer, polling(job.feedback))
    table.title, table.log = title, job.feedback.pushWarning
    return _Map(
        table, job.values.text("SPECIES_FIELD") or table.find(*SPECIES_FIELDS), crs, ShapeReader(title, crs)
    )


def _by_species(maps: list[_Map], job: Job) -> dict[str, Range]:
    """Only ids are gathered, so that one range at a time is in memory."""
    sieve = Sieve(job.screening, tr("Polygons"), job.feedback.pushWarning)
    found = [(each, *name, ids) for each in maps for name, ids in _features(each, job, sieve).items()]
    sieve.report()
    together = Reading(tr("the range maps"))
    together.log = job.feedback.pushWarning
    # With a file per species, one epithet in two genera shows only now.
    uses = Counter(name for name, _ in {(name_key(name), name_key(whole)) for _, name, whole, _ in found})
    if shared := sorted({whole for _, name, whole, _ in found if uses[name_key(name)] > 1}):
        together.note(
            tr("Epithets were joined to their genus, to tell apart: {names}.", names=listing(shared))
        )
    names = [whole if uses[name_key(name)] > 1 else name for _, name, whole, _ in found]
    ranges: dict[str, Range] = {}
    for name, (each, *_, ids) in zip(merged_names(names, together) if len(maps) > 1 else names, found):
        ranges.setdefault(name, {}).setdefault(each, []).extend(ids)
    return ranges


def _features(each: _Map, job: Job, sieve: Sieve) -> dict[tuple[str, str], list[int]]:
    """The ids of the features that count, by species name, and by that name joined to its genus."""
    table = each.table
    screen, condition = Screen(table, is_range_map=True), Filter(job, table)
    naming = list(map(table.position, name_fields(table, each.name_field))) if each.name_field else []
    status = [table.position(name) for name in [table.find(*STATUS_FIELDS)] if name]
    hints = [] if naming else [p for p, name in enumerate(table.names) if _LIKE_A_NAME_FIELD.search(name)]
    positions = naming + status + hints + screen.positions
    columns = dict(zip(positions, table.read_at(positions)))
    if several := [columns[p].name for p in hints if len(set(filter(_is_name, columns[p].cells))) > 1]:
        message = tr(
            "All polygons of {table} would count as one species, named after the file, although they differ "
            "in {fields}. If that names the species, choose it as 'Species field' (SPECIES_FIELD). If they "
            "are one species, set 'Suspect data' (SCREENING) to 2.",
            table=table.title,
            fields=listing(several),
        )
        if job.screening != KEEP_SUSPECTS and any(map(_LIKE_A_SPECIES_FIELD.search, several)):
            raise InputError(message)
        table.note(message)
    names, species = [table.title], np.zeros(len(table.rows), int)
    if naming:
        names, species = species_names(*(columns[position] for position in naming))
    flags = [
        *condition.flags(columns),
        *(Flag(tr("marked absent"), Verdict.UNUSABLE, columns[p].where(is_absent)) for p in status),
        *screen.flags(columns, condition.fields),
        Flag(tr("no species name"), Verdict.UNUSABLE, species < 0),
    ]
    genus = columns[naming[1]] if len(naming) > 1 else None
    features: dict[tuple[str, str], list[int]] = {}
    for row, counts in enumerate(sieve.passed(flags).tolist()):
        if species[row] >= 0:
            name = names[species[row]]
            whole = name if genus is None else with_genus(name, genus.cells[genus.codes[row]], genus.name)
            features.setdefault((name, whole), []).extend([int(table.rows[row])] if counts else [])
    return features if naming or features else {(table.title, table.title): []}


def _is_name(cell: Any) -> bool:
    return isinstance(cell, str) and not is_blank(cell)


def _measured(ranges: dict[str, Range], job: Job) -> Occurrences:
    least_share, feedback = job.values.number("MIN_OVERLAP") / 100, job.feedback
    overlays: dict[str, RangeOverlay] = {}
    records, slivers, count, too_small = [np.zeros((0, 3))], [], 0, 0
    for index, (name, features) in enumerate(ranges.items()):
        feedback.setProgress(100 * index / len(ranges))
        crs = next(iter(features)).crs
        if crs.toWkt() not in overlays:
            ground = Ground(crs, job.transforms)
            overlays[crs.toWkt()] = RangeOverlay(job.shapes.in_crs(crs), ground, feedback)
        overlay = overlays[crs.toWkt()]
        amounts = overlay.km2(_polygons(features, crs, job))
        shares = np.array([km2 / overlay.parcel_km2(parcel) for parcel, km2 in amounts.items()])
        enough = shares >= least_share - NOISE
        records.append(
            np.array([(parcel, index, km2) for parcel, km2 in amounts.items()]).reshape(-1, 3)[enough]
        )
        count, too_small = count + enough.sum(), too_small + (~enough).sum()
        check_size(occurrences=count)
        if enough.any() and shares.max() < SLIVER:
            slivers.append(name)
    if too_small:
        feedback.pushWarning(
            tr(
                "Overlaps left out, under {percent:g}% of the parcel: {count:,}.",
                percent=100 * least_share,
                count=too_small,
            )
        )
    if slivers:
        feedback.pushWarning(
            tr(
                "These species are held only by slivers, under {share:.0%} of any parcel: {names}. A plan "
                "may buy a parcel for the rim of a range. If so, set a least share (MIN_OVERLAP).",
                share=SLIVER,
                names=listing(slivers, 50),
            )
        )
    rows, columns, km2 = np.vstack(records).T
    return Occurrences(job.parcels.labels, ranges, rows.astype(int), columns.astype(int), km2)


def _polygons(features: Range, crs: QgsCoordinateReferenceSystem, job: Job) -> list[QgsGeometry]:
    polygons = []
    for each, ids in features.items():
        projection = Projection(each.crs, crs, job.transforms)
        for _, shape in each.table.source.shapes(job.feedback, ids):
            polygons.append(projection.polygon(each.shapes.read(shape), REGION_EDGES))
    return polygons
