"""Parcels that overlap: a little, as badly drawn neighbours do, or so much that land would count twice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeedback, QgsGeometry

from ...errors import InputError, listing
from ...messages import tr
from .box_pairs import box_pairs
from .contacts import EXACT_KM
from .edges import Edges
from .polygons import NOISE, intersection

MOST_OVERLAP = 0.1  # of the smaller parcel; more is no slip of the pen
WITHIN = 0.9  # of the smaller parcel, from which it is a copy or a part of the other
MOST_NAMED = 5  # pairs in the error; to find them all could take quadratic time
ROUNDING = 1e-11  # of a coordinate


class Overlap(NamedTuple):
    first: int
    second: int
    shape: QgsGeometry


def small_overlaps(
    shapes: Sequence[QgsGeometry],
    edges: Edges,
    labels: Sequence[object],
    unit_metres: float,
    feedback: QgsFeedback,
    most: float = MOST_OVERLAP,
) -> list[Overlap]:
    """Raises InputError if some parcels lie on top of others. edges: those of the shapes, on the map."""
    overlaps, stacked = [], []
    for first, second in _candidates(edges, feedback):
        shape = intersection(shapes[first], shapes[second])
        area = shape.area() if not shape.isEmpty() else 0
        smaller, larger = sorted((shapes[first].area(), shapes[second].area()))
        if area <= NOISE * smaller:
            continue
        is_sliver = 2 * area / shape.length() * unit_metres < 1000 * EXACT_KM
        if area <= (most + NOISE) * (larger if is_sliver else smaller):
            overlaps.append(Overlap(first, second, shape))
            continue
        stacked.append(tr("{first} and {second}", first=labels[first], second=labels[second]))
        if len(stacked) == MOST_NAMED:
            break
    if stacked:
        raise InputError(
            tr(
                "Some parcels lie on top of each other, so the same land would count twice. These overlap by "
                "more than {share:.0%} of the smaller one: {pairs}. Remove copies with 'Delete duplicate "
                "geometries', or cut one parcel out of the other with 'Difference'.",
                share=most,
                pairs=listing(stacked),
            )
        )
    return overlaps


def check_sum(
    shapes: Sequence[QgsGeometry], labels: Sequence[object], unit_metres: float, feedback: QgsFeedback
) -> None:
    """Generalised outlines overlap a little everywhere. That harms a sum of areas only if it adds up."""
    arguments = shapes, Edges.of_polygons(shapes), labels, unit_metres, feedback
    twice = sum(overlap.shape.area() for overlap in small_overlaps(*arguments, WITHIN))
    if twice > MOST_OVERLAP * sum(shape.area() for shape in shapes):
        small_overlaps(*arguments)  # names them


def _candidates(edges: Edges, feedback: QgsFeedback) -> Iterator[tuple[int, int]]:
    """Only an edge with no twin can border an overlap, so a tidy mosaic is searched along its rim alone."""
    if not len(edges.ring):
        return
    rounding = ROUNDING * float(np.abs(edges.start).max())
    is_loose = np.ones(len(edges.ring), bool)
    is_loose[np.concatenate(edges.twins(rounding))] = False
    loose = edges.take(is_loose)
    parcels, low, high = edges.boxes(edges.parcel)
    batches = box_pairs(
        np.vstack([low, np.minimum(loose.start, loose.end)]),
        np.vstack([high, np.maximum(loose.start, loose.end)]),
        np.repeat([0, 1], [len(parcels), len(loose.ring)]),
        feedback,
    )
    owners = np.concatenate([np.arange(len(parcels)), parcels.searchsorted(loose.parcel)])
    seen: set[tuple[int, int]] = set()
    for batch in batches:
        first, second = np.sort(owners[np.array(batch)], axis=0)
        common = np.minimum(high[first], high[second]) - np.maximum(low[first], low[second])
        may_overlap = (first != second) & (common > rounding).all(axis=1)
        pairs = set(zip(parcels[first[may_overlap]].tolist(), parcels[second[may_overlap]].tolist())) - seen
        seen |= pairs
        yield from sorted(pairs)
