"""The boundaries and areas of parcels, measured on the ground from their shapes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsFeedback,
    QgsGeometry,
)

from ...errors import InputError, listing
from ...messages import tr
from ...solver.problem.boundaries import Boundaries
from ...solver.problem.occurrences import Label
from ..feedback import cancellable, check_cancel
from ..read.source import Source
from .antimeridian import cut_at_jumps
from .contacts import TOLERANCE_OF_WIDTH, Contacts, contacts
from .edges import Edges, InSpace
from .ground import TRUE_AREA, FlatGround, Ground
from .overlaps import Overlap, check_sum, small_overlaps
from .polygons import bounds, plain, repaired
from .projection import crs_name
from .shapes import check_degrees, has_crs, may_hold_polygons

LONGEST_CHORD_METRES = 50_000.0  # a chord this long is 3 millionths shorter than its arc
SMALL_PARCEL_METRES = 100_000.0  # across this, the scale at the centre gives the area to about 0.01%
MOST_PIECES = 1000  # of one edge: enough to go round the world, so a longer edge is off the map
FEW_TOUCH = 0.5  # the share of the parcels with a neighbour, below which the layer is hardly a mosaic
POINTS_AT_ONCE = 200_000  # to transform between two looks at Cancel


def measure_boundaries(
    source: Source,
    feature_ids: Sequence[int],
    labels: Sequence[Label],
    context: QgsCoordinateTransformContext,
    feedback: QgsFeedback,
    for_patches: bool = False,
) -> tuple[Boundaries, list[str]]:
    """The km that each two parcels share and each parcel's outer edge, and warnings for the log.

    for_patches: a rule will rest on which parcels are connected.
    """
    shapes = _Shapes(source, feature_ids, labels, context, feedback)
    polygons = [QgsGeometry()] * len(labels)
    for position, shape in shapes.polygons():
        polygons[position] = shape
    edges = Edges.of_polygons(polygons)
    overlaps = small_overlaps(polygons, edges, labels, shapes.ground.unit_metres, feedback)
    del polygons  # they take more memory than all the rest
    pieces = edges.lengths() * shapes.ground.unit_metres / LONGEST_CHORD_METRES
    found, off_map = contacts(
        edges.divided(np.minimum(pieces, MOST_PIECES)),
        _half_outlines(overlaps, shapes.in_space),
        shapes.in_space,
        feedback,
    )
    shapes.note_off_map(off_map, is_all=not len(found.lengths))
    if for_patches:
        shapes.note_bridges(found)
    return Boundaries(labels, *found), shapes.warnings + _few_touch(found)


def measure_areas(
    source: Source,
    feature_ids: Sequence[int],
    labels: Sequence[Label],
    context: QgsCoordinateTransformContext,
    feedback: QgsFeedback,
    to_be_summed: bool = False,
) -> tuple[dict[Label, float], list[str]]:
    """Each parcel's km², or 0 if it has no polygon, and warnings for the log.

    They are those on the map if it keeps them true, so that four squares of 1 km² make 4 km².
    to_be_summed: a rule will rest on their sum, so no parcel may lie on top of another.
    """
    shapes = _Shapes(source, feature_ids, labels, context, feedback)
    ground, centres = shapes.ground, {}
    on_map, km2 = np.zeros(len(labels)), np.zeros(len(labels))
    polygons = [QgsGeometry()] * len(labels)
    for position, shape in shapes.polygons():
        if to_be_summed:
            polygons[position] = shape
        on_map[position], box = shape.area(), shape.boundingBox()
        if max(box.width(), box.height()) * ground.unit_metres <= SMALL_PARCEL_METRES:
            centre = shape.centroid().asPoint()
            centres[position] = centre.x(), centre.y()
            continue
        try:
            km2[position] = ground.km2(shape)
        except InputError:
            km2[position] = np.nan
    if to_be_summed:
        check_sum(polygons, labels, ground.unit_metres, feedback)
    small = list(centres)
    km2[small] = on_map[small] * ground.scale(np.array(list(centres.values())).reshape(-1, 2))
    off_map = np.flatnonzero(~np.isfinite(km2))
    shapes.note_off_map(off_map, is_all=len(off_map) == np.count_nonzero(on_map))
    on_map *= ground.unit_metres**2 / 1e6
    km2[off_map] = on_map[off_map]
    if not shapes.in_degrees and (np.abs(km2 - on_map) <= TRUE_AREA * km2).all():
        km2 = on_map
    return dict(zip(labels, km2.tolist())), shapes.warnings


class _Shapes:
    """One pass over the parcels' polygons, and what there is to say about them."""

    def __init__(
        self,
        source: Source,
        feature_ids: Sequence[int],
        labels: Sequence[Label],
        context: QgsCoordinateTransformContext,
        feedback: QgsFeedback,
    ) -> None:
        if not may_hold_polygons(source):
            raise _no_polygons()
        self._source, self._feature_ids, self._labels = source, feature_ids, labels
        self._feedback = feedback
        crs = source.sourceCrs()
        is_on_earth = has_crs(crs) and bool(crs.toProj())  # a surveyor's local grid is not
        self.in_degrees = is_on_earth and crs.isGeographic()
        self.ground: Ground | FlatGround = Ground(crs, context) if is_on_earth else FlatGround()
        self.warnings: list[str] = []
        self._in_pieces: list[int] = []
        if not is_on_earth:
            self.warnings.append(
                tr(
                    "The parcels have no CRS that places them on the Earth, so they are taken to be in "
                    "metres. If they are not, run 'Assign projection' with the CRS that they were drawn in."
                )
            )

    def named(self, positions: np.ndarray | list[int]) -> str:
        return listing(self._labels[position] for position in positions)

    def note_off_map(self, positions: np.ndarray, is_all: bool) -> None:
        """The rim of a world grid may hang over the map. If all the parcels do, the CRS is wrong."""
        if not len(positions):
            return
        crs = crs_name(self._source.sourceCrs())
        if is_all:
            raise InputError(
                tr("The parcels lie off the map of their CRS, {crs}. Check that the CRS is right.", crs=crs)
            )
        self.warnings.append(
            tr(
                "Parcels that reach off the map of their CRS, {crs}: {ids}. Their edges there are left out, "
                "and their area is that on the map.",
                crs=crs,
                ids=self.named(positions),
            )
        )

    def note_bridges(self, found: Contacts) -> None:
        """A parcel in several pieces may join two neighbours that no land connects."""
        pairs = found.take(found.first != found.second)
        neighbours = np.bincount(np.concatenate(pairs[:2]), minlength=len(self._labels))
        if bridges := [position for position in sorted(self._in_pieces) if neighbours[position] > 1]:
            self.warnings.append(
                tr(
                    "A parcel that is in several pieces counts as connected, so a patch may cross a strait "
                    "or another gap within one of these: {ids}. To rule that out, run 'Multipart to "
                    "singleparts' and plan with the pieces.",
                    ids=self.named(bridges),
                )
            )

    def polygons(self) -> Iterator[tuple[int, QgsGeometry]]:
        """The position and the valid, flat shape of each parcel that has one."""
        positions = {feature_id: position for position, feature_id in enumerate(self._feature_ids)}
        is_missing, mended = np.ones(len(positions), bool), []
        features = self._source.getFeatures(QgsFeatureRequest().setNoAttributes())
        for feature in cancellable(features, self._feedback):
            position = positions.get(feature.id())
            if position is None:
                continue
            given = feature.geometry()
            drawn = self._flat(given)
            shape = repaired(drawn)
            if not shape.isEmpty():
                is_missing[position] = False
                mended += [position] * (shape is not drawn)
                self._in_pieces += [position] * (given.constGet().partCount() > 1)
                yield position, shape
        if is_missing.all():
            raise _no_polygons()
        if mended:
            self.warnings.append(
                tr(
                    "Parcels with invalid polygons, measured as repaired: {ids}. The input is unchanged.",
                    ids=self.named(mended),
                )
            )
        if is_missing.any():
            ids = self.named(np.flatnonzero(is_missing))
            self.warnings.append(
                tr("Parcels with no polygon, and so no area, boundary or neighbour: {ids}.", ids=ids)
            )

    def in_space(self, places: np.ndarray) -> np.ndarray:
        if self.in_degrees:  # the rim of a world grid may overhang a pole
            places = places.clip((-np.inf, -90), (np.inf, 90))
        moved = np.empty((len(places), 3))
        for start in range(0, len(places), POINTS_AT_ONCE):
            check_cancel(self._feedback)
            batch = slice(start, start + POINTS_AT_ONCE)
            moved[batch] = self.ground.in_space(places[batch])
        return moved

    def _flat(self, shape: QgsGeometry) -> QgsGeometry:
        shape = plain(shape)
        if not self.in_degrees or shape.isEmpty():
            return shape
        check_degrees(bounds(shape), tr("the parcels"), self._source.sourceCrs())
        return cut_at_jumps(shape)


def _half_outlines(overlaps: list[Overlap], in_space: InSpace) -> Contacts:
    chords = Edges.of_polygons(overlap.shape for overlap in overlaps).moved(in_space)
    km = np.bincount(chords.parcel, np.nan_to_num(chords.lengths()), len(overlaps))
    first, second = np.array([overlap[:2] for overlap in overlaps], np.intp).reshape(-1, 2).T
    return Contacts(first, second, km / 2)


def _no_polygons() -> InputError:
    return InputError(
        tr("The parcels have no polygons to measure boundaries or areas from. Choose a polygon layer.")
    )


def _few_touch(found: Contacts) -> list[str]:
    pairs = found.take(found.first != found.second)
    touching, measured = len(np.union1d(*pairs[:2])), len(np.union1d(*found[:2]))
    if measured < 2 or touching >= FEW_TOUCH * measured:
        return []
    message = tr(
        "Hardly any parcels touch: {touching:,} of {measured:,} share a side with another, so they can't "
        "form compact or connected reserves. Gaps are bridged up to {share:.0%} of a parcel's width. Close "
        "wider ones with 'Snap geometries to layer', or give a table of boundaries.",
        touching=touching,
        measured=measured,
        share=TOLERANCE_OF_WIDTH,
    )
    return [message]
