"""Polygons in degrees that cross the 180th meridian or enclose a pole."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry

from .polygons import Rings, bounds, clipped, from_rings, plain, repaired, to_rings, union

# A drawn edge may well span half the world. One that spans more than this goes the short way round.
WIDEST_EDGE = 270.0


def cut_at_jumps(geometry: QgsGeometry, widest_edge: float = WIDEST_EDGE) -> QgsGeometry:
    """Cut rings that jump from 179 to -179 at the meridian. The same object, if none jumps."""
    if geometry.boundingBox().width() <= widest_edge:
        return geometry
    polygons = to_rings(geometry)
    if not any(_turns(ring, widest_edge).any() for rings in polygons for ring in rings):
        return geometry
    return union(_cut_polygon(rings, widest_edge) for rings in polygons)


def wrapped(geometry: QgsGeometry, west: float = -180.0) -> QgsGeometry:
    """A valid geometry, cut and moved by whole turns so that it lies from `west` to `west` + 360."""
    left, bottom, right, top = bounds(geometry)
    if geometry.isEmpty() or west <= left <= right <= west + 360:
        return geometry
    pieces = []
    for turn in range(math.floor((left - west) / 360), math.ceil((right - west) / 360)):
        piece = QgsGeometry(geometry)
        piece.translate(-360 * turn, 0)
        pieces.append(clipped(piece, (west, bottom - 1, west + 360, top + 1)))
    return union(pieces)


def longitude_span(boxes: np.ndarray) -> tuple[float, float]:
    """The narrowest (west, east) that holds all the `wrapped` boxes. East may be past 180."""
    ordered = boxes[boxes[:, 0].argsort()]
    reach = np.maximum.accumulate(ordered[:, 2])
    starts = np.append(ordered[1:, 0], ordered[0, 0] + 360)
    widest_gap = (starts - reach).argmax()
    if widest_gap == len(boxes) - 1:
        return ordered[0, 0], reach[-1]
    return starts[widest_gap], reach[widest_gap] + 360


def _turns(ring: np.ndarray, widest_edge: float) -> np.ndarray:
    """For each edge, the whole turns that make it short."""
    steps = np.diff(ring[:, 0])
    turns = np.where(np.abs(steps) > widest_edge, -np.sign(steps), 0)
    # From -180 to 180 is the side of a band round the world, unless the ring closes only as a jump.
    jumps = np.where(np.abs(steps) > 360 - 1e-6, 0, turns)
    return turns if jumps.sum() else jumps


def _cut_polygon(rings: Rings, widest_edge: float) -> QgsGeometry:
    shell, *holes = (wrapped(repaired(from_rings([[_continuous(ring, widest_edge)]]))) for ring in rings)
    return plain(shell.difference(union(holes))) if holes else shell


def _continuous(ring: np.ndarray, widest_edge: float) -> np.ndarray:
    """The ring running on past 180, and closed through the pole if it goes round one."""
    turns = _turns(ring, widest_edge)
    ring = ring.copy()
    ring[1:, 0] += 360 * turns.cumsum()
    if not turns.sum():
        return ring
    pole = math.copysign(90, ring[:, 1].mean())
    return np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole], ring[0]])
