"""Where the parcels' outlines run together.

Edges are compared in space, where no map has a seam. Most have a twin, with the same ends the other way
round, and sorting finds those. The others are loose: each stretch of one belongs to the nearest edge that
faces it within the tolerance, or else to the parcel's outer edge. What is left is searched once more,
across slivers as wide as the parcels' size allows.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeedback

from ...errors import InputError
from ...messages import tr
from ..feedback import check_cancel
from .box_pairs import box_pairs
from .edges import Edges, InSpace, dots, expanded, norms

TOLERANCE_OF_WIDTH = 0.02  # a wider gap, for the narrower parcel, is taken to be meant
EXACT_KM = 0.005  # the tolerance of the first search at most, so that large parcels keep their short contacts
LEAST_FACING = 0.7  # the cosine between two edges that run together: up to about 45 degrees
MOST_FACING_EDGES = 50  # for each loose edge, on average; a few is usual, unless parcels are stacked
# In tolerances:
CORNER = 2.0  # two corners that overlap by the tolerance run together for this long
SNAP = 1e-3  # corners this close are the same
DETAIL = 0.25  # finer bends are ignored in the search, but still count in the length


class Contacts(NamedTuple):
    """Lengths in km between the parcels at two positions."""

    first: np.ndarray
    second: np.ndarray
    lengths: np.ndarray

    def take(self, positions: np.ndarray) -> Contacts:
        return Contacts(*(array[positions] for array in self))

    def grouped(self) -> tuple[Contacts, np.ndarray]:
        """Each ordered pair once, with the sum of its lengths; and the pair that each entry went into."""
        keys, pair = np.unique(self.first.astype(np.int64) << 32 | self.second, return_inverse=True)
        return Contacts(keys >> 32, keys & 0xFFFFFFFF, np.bincount(pair, self.lengths, len(keys))), pair

    def unordered(self) -> Contacts:
        return Contacts(np.minimum(*self[:2]), np.maximum(*self[:2]), self.lengths)


class _Stretches(NamedTuple):
    """Parts of edges that another edge faces. `start` and `end` are fractions of the edge."""

    edge: np.ndarray
    other: np.ndarray
    start: np.ndarray
    end: np.ndarray
    gap: np.ndarray


def contacts(
    edges: Edges, overlaps: Contacts, in_space: InSpace, feedback: QgsFeedback
) -> tuple[Contacts, np.ndarray]:
    """Each pair that touches, and each parcel with itself for its outer edge; and the parcels off the map.

    overlaps: half the outline of the land that two parcels both cover.
    """
    chords = edges.moved(in_space)
    lengths = chords.lengths()
    off_map = np.unique(edges.parcel[np.isnan(lengths)])
    sliver = _tolerances(edges, np.nan_to_num(lengths))
    tolerance = np.minimum(sliver, EXACT_KM)
    measured = np.flatnonzero(lengths > 0)
    if not len(measured):
        return Contacts(measured, measured, np.zeros(0)), off_map
    check_cancel(feedback)

    snap = SNAP * float(np.median(tolerance[edges.parcel[measured]]))
    first, second = (measured[found] for found in chords.take(measured).twins(snap))
    twins = Contacts(edges.parcel[first], edges.parcel[second], lengths[first]).unordered().grouped()[0]
    twins = twins.take((twins.first != twins.second) & (twins.lengths > 2 * snap))
    check_cancel(feedback)

    is_loose = lengths > 0
    is_loose[first] = is_loose[second] = False
    loose = _followed(edges.take(is_loose), chords.take(is_loose), in_space, tolerance)
    lengths, shared = loose.lengths(), twins
    for reach in tolerance, sliver:
        loose, lengths = _merged(loose, lengths, reach)
        groups = loose.ring if reach is tolerance else loose.parcel  # a parcel is joined only across a seam
        stretches = _facing_stretches(loose, groups, reach[loose.parcel], feedback)
        stretches = _without_corners(stretches, loose.parcel, lengths, reach, shared)
        found, loose, lengths = _share_out(stretches, loose, lengths, tolerance)
        shared = _joined(shared, found).grouped()[0]
    outer = np.bincount(loose.parcel, lengths, len(sliver))
    return _with_overlaps(shared, outer, overlaps, sliver), off_map


def _with_overlaps(shared: Contacts, outer: np.ndarray, overlaps: Contacts, sliver: np.ndarray) -> Contacts:
    """The outline of two parcels together is the sum of their own, less that of their overlap."""
    tolerance = np.minimum(sliver, EXACT_KM)
    known, pair = _joined(overlaps._replace(lengths=np.zeros(len(overlaps.lengths))), shared).grouped()
    found = known.lengths[pair[: len(overlaps.lengths)]]
    added = overlaps._replace(lengths=overlaps.lengths - found)
    is_side = overlaps.lengths > CORNER * np.minimum(sliver[added.first], sliver[added.second])
    added = added.take(
        is_side & (added.lengths > np.minimum(tolerance[added.first], tolerance[added.second]))
    )
    hidden = np.bincount(np.concatenate(added[:2]), np.tile(added.lengths, 2), len(outer))
    parcels = np.flatnonzero(outer - hidden > CORNER * tolerance)
    return _joined(shared, added, Contacts(parcels, parcels, (outer - hidden)[parcels])).grouped()[0]


def _joined(*parts: Contacts) -> Contacts:
    return Contacts(*map(np.concatenate, zip(*parts)))


def _tolerances(edges: Edges, km: np.ndarray) -> np.ndarray:
    """In km, for each parcel. Its width is 4 x area / perimeter, which is the side of a square."""
    area, perimeter, perimeter_km = (
        np.bincount(edges.parcel, values) for values in (edges.swept_areas(), edges.lengths(), km)
    )
    width_km = np.divide(4 * area * perimeter_km, perimeter**2, out=np.zeros(len(area)), where=area > 0)
    return np.maximum(TOLERANCE_OF_WIDTH * width_km, np.finfo(float).eps)


def _followed(edges: Edges, chords: Edges, in_space: InSpace, tolerance: np.ndarray) -> Edges:
    """Chords that follow the outlines as closely as the search needs."""
    bulge = norms(in_space((edges.start + edges.end) / 2) - (chords.start + chords.end) / 2)
    finest = DETAIL * np.maximum(tolerance[edges.parcel], EXACT_KM * SNAP)
    chords = edges.divided(np.sqrt(bulge / finest)).moved(in_space)
    return chords.take(chords.lengths() > 0)


def _merged(chords: Edges, lengths: np.ndarray, tolerance: np.ndarray) -> tuple[Edges, np.ndarray]:
    """Runs of tiny chords as one, with their km, or each would be compared with thousands that are near."""
    steps = np.minimum(lengths / (DETAIL * tolerance[chords.parcel]), 1)
    is_first = (
        ~chords.is_joined() | (steps == 1) | (np.diff(np.floor(steps.cumsum() - steps), prepend=-1) > 0)
    )
    merged = chords.take(is_first)._replace(end=chords.end[np.roll(is_first, -1)])
    return merged, np.bincount(is_first.cumsum() - 1, lengths)


def _facing_stretches(
    chords: Edges, groups: np.ndarray, tolerance: np.ndarray, feedback: QgsFeedback
) -> _Stretches:
    """groups, tolerance: one for each chord. The chords of a group are not compared."""
    low = np.minimum(chords.start, chords.end) - tolerance[:, None] / 2
    high = np.maximum(chords.start, chords.end) + tolerance[:, None] / 2
    steps, lengths, none = chords.end - chords.start, chords.lengths(), np.zeros(0, np.intp)
    found, count = [_faced(chords, none, none, tolerance)], 0
    for first, second in box_pairs(low, high, groups, feedback):
        is_facing = dots(steps[first], steps[second]) < -LEAST_FACING * lengths[first] * lengths[second]
        first, second = first[is_facing], second[is_facing]
        found += [_faced(chords, first, second, tolerance), _faced(chords, second, first, tolerance)]
        count += len(found[-1].edge)
        if count > MOST_FACING_EDGES * len(lengths):
            raise InputError(
                tr(
                    "Many parcels lie on top of each other, so their boundaries can't be measured. "
                    "Keep one feature for each parcel, for example with 'Delete duplicate geometries'."
                )
            )
    return _Stretches(*map(np.concatenate, zip(*found)))


def _faced(chords: Edges, edge: np.ndarray, other: np.ndarray, tolerance: np.ndarray) -> _Stretches:
    """The part of each edge that lies abreast of the other, if all of it is near. So a wedge is a corner."""
    origin = chords.start[edge]
    step, back, front = chords.end[edge] - origin, chords.end[other] - origin, chords.start[other] - origin
    at_back, at_front = dots(back, step) / dots(step, step), dots(front, step) / dots(step, step)
    start, end = at_back.clip(0, 1), at_front.clip(0, 1)
    slope = (front - back) / (at_front - at_back)[:, None]
    gaps = [norms(back + slope * (at - at_back)[:, None] - step * at[:, None]) for at in (start, end)]
    kept = (start < end) & (np.maximum(*gaps) <= np.minimum(tolerance[edge], tolerance[other]))
    return _Stretches(edge[kept], other[kept], start[kept], end[kept], np.add(*gaps)[kept] / 2)


def _without_corners(
    stretches: _Stretches, parcel: np.ndarray, lengths: np.ndarray, tolerance: np.ndarray, known: Contacts
) -> _Stretches:
    """Leave out the stretches of two parcels that run together no farther than two corners may."""
    edge, other, start, end, _ = stretches
    halves = Contacts(parcel[edge], parcel[other], (end - start) * lengths[edge] / 2)  # seen from both sides
    pairs, pair = _joined(halves.unordered(), known).grouped()
    is_side = pairs.lengths > CORNER * np.minimum(tolerance[pairs.first], tolerance[pairs.second])
    kept = is_side[pair[: len(edge)]]
    return _Stretches(*(array[kept] for array in stretches))


def _share_out(
    stretches: _Stretches, chords: Edges, lengths: np.ndarray, tolerance: np.ndarray
) -> tuple[Contacts, Edges, np.ndarray]:
    """The shared lengths, and the outer pieces with their km. Edges are cut at the ends of stretches."""
    along = [stretches.edge + stretches.start, stretches.edge + stretches.end, np.arange(len(lengths) + 1)]
    cuts = np.unique(np.concatenate(along))
    edge = cuts[:-1].astype(np.intp)
    parcel, km = chords.parcel[edge], np.diff(cuts) * lengths[edge]

    nearest_first = stretches.gap.argsort(kind="stable")
    start, end = (cuts.searchsorted(place)[nearest_first] for place in along[:2])
    stretch, offset = expanded(end - start)
    faced, nearest = np.unique(start[stretch] + offset, return_index=True)
    neighbour = chords.parcel[stretches.other[nearest_first[stretch[nearest]]]]
    shared = _longer_side(Contacts(parcel[faced], neighbour, km[faced]))

    is_outer = np.ones(len(edge), bool)
    is_outer[faced] = False
    run = _runs(chords, edge, is_outer)
    is_outer &= np.bincount(run, km * is_outer)[run] > CORNER * tolerance[parcel]  # or it is a misfit
    whole = chords.take(edge)
    ends = [
        whole.start * (1 - at) + whole.end * at
        for at in ((cuts[:-1] - edge)[:, None], (cuts[1:] - edge)[:, None])
    ]
    return shared, whole._replace(start=ends[0], end=ends[1]).take(is_outer), km[is_outer]


def _runs(chords: Edges, edge: np.ndarray, is_outer: np.ndarray) -> np.ndarray:
    """One number for the outer pieces that follow each other without a break. edge: that of each piece."""
    is_joined = (np.diff(edge, prepend=-1) == 0) | chords.is_joined()[edge]
    run = (~(is_joined & np.roll(is_outer, 1))).cumsum()
    opens_ring = np.diff(chords.ring[edge], prepend=-1) != 0
    first, last = np.flatnonzero(opens_ring), np.flatnonzero(np.roll(opens_ring, -1))
    goes_round = is_outer[last] & (chords.end[edge[last]] == chords.start[edge[first]]).all(axis=1)
    renumbered = np.arange(len(run) + 1)
    renumbered[run[last[goes_round]]] = run[first[goes_round]]
    return renumbered[run]


def _longer_side(sides: Contacts) -> Contacts:
    """Each parcel of a pair has measured the contact along its own outline."""
    sides = sides.take(sides.first != sides.second).grouped()[0]
    pairs, pair = sides.unordered().grouped()
    longer = np.zeros(len(pairs.lengths))
    np.maximum.at(longer, pair, sides.lengths)
    return pairs._replace(lengths=longer)
