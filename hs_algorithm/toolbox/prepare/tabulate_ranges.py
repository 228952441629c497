"""hsreserve:tabulateranges, which measures range maps in each parcel."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingParameterExpression,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsVectorLayer,
)

from ...errors import InputError, listing
from ...formats.occurrences.sightings import SPECIES_FIELDS, is_absent, rows_where
from ...formats.table.cells import name_key
from ...layers import compat
from ...layers.feedback import check_cancel, tr
from ...layers.geometry.ground import Ground
from ...layers.geometry.polygons import NOISE
from ...layers.geometry.projection import REGION_EDGES, Projection
from ...layers.geometry.shapes import ShapeReader, may_hold_polygons
from ...layers.overlay.ranges import RangeOverlay
from ...layers.read import expressions
from ...solver.problem.occurrences import Occurrences, check_size
from ..tables import LayerTable
from .hexgrid import least_overlap
from .job import Job
from .tabulate import Tabulate

SLIVER = 0.01  # of a parcel's area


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
            "Where polygons of one species overlap, the land counts once. If some polygons mark where a "
            "species is absent or extinct, leave them out with the filter."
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
            least_overlap(tr("Least share of a parcel in the range (%)")),
            tr(
                "A species counts in a parcel only if its range covers this much of it. 0 counts any overlap."
            ),
        )

    def tabulate(self, job: Job) -> Occurrences:
        feedback = job.feedback
        maps = [_map(layer, title, job) for layer, title in job.layers("RANGES")]
        sources = {f"'{each.name_field}'" if each.name_field else tr("the file names"): None for each in maps}
        feedback.pushInfo(tr("Species are named from {}.").format(listing(sources)))
        occurrences = _measured(_by_species(maps, job), job)
        for each in maps:
            each.shapes.report(feedback)
        return occurrences


def _map(layer: Any, title: str, job: Job) -> _Map:
    if not isinstance(layer, QgsVectorLayer) or not may_hold_polygons(layer):
        raise InputError(tr("There are no polygons in {}. Choose polygon layers.").format(title))
    crs = job.data_crs(layer.crs(), title)
    source = QgsProcessingFeatureSource(layer, job.context)
    source.setInvalidGeometryCheck(compat.ACCEPT_INVALID_GEOMETRY)
    table = LayerTable(source, layer, None, lambda share: check_cancel(job.feedback))
    table.title, table.log = title, job.feedback.pushWarning
    return _Map(table, job.text("SPECIES_FIELD") or table.find(*SPECIES_FIELDS), crs, ShapeReader(title, crs))


def _by_species(maps: list[_Map], job: Job) -> dict[str, Range]:
    """Only ids are gathered, so that one range at a time is in memory."""
    ranges: dict[str, Range] = {}
    spellings: dict[str, str] = {}
    left_out: Counter[str] = Counter()
    merged = set()
    for each in maps:
        names, species, ids = _usable_features(each, job, left_out)
        features: list[list[int]] = [[] for _ in names]
        for index, feature_id in zip(species.tolist(), ids.tolist()):
            features[index].append(feature_id)
        for name, own in zip(names, features):
            spelling = spellings.setdefault(name_key(name), name)
            ranges.setdefault(spelling, {})[each] = own
            if spelling != name:
                merged.add(f'"{name}" into "{spelling}"')
    for reason, count in (+left_out).items():
        job.feedback.pushWarning(tr("Polygons left out, {}: {:,}.").format(reason, count))
    if merged:
        message = tr("Species names that differ only in case or spacing were merged: {}.")
        job.feedback.pushWarning(message.format(listing(sorted(merged))))
    return ranges


def _usable_features(
    each: _Map, job: Job, left_out: Counter[str]
) -> tuple[list[str], np.ndarray, np.ndarray]:
    """The map's species, and for each feature that counts, its position among them and its id."""
    table = each.table
    status_field = table.find("occurrenceStatus")
    columns = table.read([name for name in (each.name_field, status_field) if name])
    ids = table.rows
    names, species = columns[0].species() if each.name_field else ([table.title], np.zeros(len(ids), int))
    reasons = {}
    if condition := job.text("FILTER"):
        scope = job.tool.createExpressionContext(job.parameters, job.context)
        try:
            passes = expressions.evaluate(condition, table.source, scope, job.feedback)
        except InputError as error:
            raise InputError(f"{table.title}: {error}") from error
        reasons[tr("by the filter")] = np.array([is_absent(passes[i] or 0) for i in ids.tolist()], bool)
    if status_field:
        reasons[tr("marked absent")] = rows_where(columns[-1], is_absent)
    reasons[tr("no species name")] = species < 0
    usable = np.ones(len(ids), bool)
    for reason, mask in reasons.items():
        left_out[reason] += int((mask & usable).sum())
        usable &= ~mask
    return names, species[usable], ids[usable]


def _measured(ranges: dict[str, Range], job: Job) -> Occurrences:
    least_share, feedback = job.number("MIN_OVERLAP") / 100, job.feedback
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
        message = tr("Overlaps left out, under {:g}% of the parcel: {:,}.")
        feedback.pushWarning(message.format(100 * least_share, too_small))
    if slivers:
        message = tr(
            "These species are held only by slivers, under {:.0%} of any parcel: {}. A plan may buy a parcel "
            "for the rim of a range. If so, set a least share (MIN_OVERLAP)."
        )
        feedback.pushWarning(message.format(SLIVER, listing(slivers, 50)))
    rows, columns, km2 = np.vstack(records).T
    return Occurrences(job.parcels.labels, ranges, rows.astype(int), columns.astype(int), km2)


def _polygons(features: Range, crs: QgsCoordinateReferenceSystem, job: Job) -> list[QgsGeometry]:
    polygons = []
    for each, ids in features.items():
        projection = Projection(each.crs, crs, job.transforms)
        for feature in each.table.source.getFeatures(
            QgsFeatureRequest().setFilterFids(ids).setNoAttributes()
        ):
            check_cancel(job.feedback)
            polygons.append(projection.polygon(each.shapes.read(feature.geometry()), REGION_EDGES))
    return polygons
