"""Which parcel each point lies in."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import QgsFeedback, QgsGeometry, QgsPoint

from ..feedback import check_cancel
from ..geometry.polygons import split, to_rings

OUTSIDE = -1
_BATCH = 50_000  # points between looks at Cancel
_FEW_CORNERS = 16  # with more, a test of every edge is slower than GEOS
_CLOSE_CALL = 1e-9  # of a polygon's depth; this near an edge, rounding could put a point on either side
_STRAIGHT = 1e-12  # of a polygon's depth; a dent this shallow is rounding
Test = Callable[[np.ndarray, np.ndarray], np.ndarray]  # which of the points (xs, ys) a polygon holds


def locate(
    places: np.ndarray, parcels: Sequence[QgsGeometry], in_degrees: bool, feedback: QgsFeedback
) -> np.ndarray:
    """For each of the (n, 2) places, the position of the first parcel that it is in or on, or OUTSIDE."""
    if not in_degrees:
        return _locate(places, parcels, feedback)
    places = places.copy()
    past = (np.abs(places[:, 0]) > 180) & (np.abs(places[:, 0]) <= 360)  # but -9999 is no longitude
    places[past, 0] = (places[past, 0] + 180) % 360 - 180
    on_meridian = np.flatnonzero(np.abs(places[:, 0]) == 180)
    found = _locate(np.vstack([places, places[on_meridian] * (-1, 1)]), parcels, feedback)
    found, other_side = found[: len(places)], found[len(places) :]
    found[on_meridian] = np.where(found[on_meridian] == OUTSIDE, other_side, found[on_meridian])
    return found


def _locate(places: np.ndarray, parcels: Sequence[QgsGeometry], feedback: QgsFeedback) -> np.ndarray:
    """Sorted by x, the points near a parcel are a slice and a mask away."""
    order = places[:, 0].argsort()
    xs, ys = places[order, 0], places[order, 1]
    found = np.full(len(places), OUTSIDE)
    polygons, owners, boxes = split(parcels)
    firsts, lasts = xs.searchsorted(boxes[:, 0], "left"), xs.searchsorted(boxes[:, 2], "right")
    for index, polygon in enumerate(polygons):
        feedback.setProgress(100 * index / len(polygons))
        holds: Test | None = None  # many parcels have no point near them
        for first in range(firsts[index], lasts[index], _BATCH):
            check_cancel(feedback)
            heights = ys[first : min(first + _BATCH, lasts[index])]
            near = first + np.flatnonzero((heights >= boxes[index, 1]) & (heights <= boxes[index, 3]))
            near = near[found[near] == OUTSIDE]
            if len(near):
                holds = holds or _convex_test(polygon) or _exact_test(polygon)
                found[near[holds(xs[near], ys[near])]] = owners[index]
    in_given_order = np.empty_like(found)
    in_given_order[order] = found
    return in_given_order


def _exact_test(polygon: QgsGeometry) -> Test:
    engine = QgsGeometry.createGeometryEngine(polygon.constGet())
    engine.prepareGeometry()
    return lambda xs, ys: np.fromiter(map(engine.intersects, map(QgsPoint, xs.tolist(), ys.tolist())), bool)


def _convex_test(polygon: QgsGeometry) -> Test | None:
    """A hexagon or square holds what lies on the inner side of every edge. GEOS settles the close calls."""
    ((shell, *holes),) = to_rings(polygon)
    if holes or len(shell) > _FEW_CORNERS:
        return None
    corners = _left_of_edges(shell, *shell.T)
    if corners.sum() < 0:  # clockwise, so the inside is on the right
        shell, corners = shell[::-1], -corners
    if corners.min() < -_STRAIGHT * corners.max():
        return None

    def holds(xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
        depth = _left_of_edges(shell, xs, ys).min(axis=0)
        inside, close = depth > 0, np.abs(depth) <= _CLOSE_CALL * corners.max()
        if close.any():
            inside[close] = _exact_test(polygon)(xs[close], ys[close])
        return inside

    return holds


def _left_of_edges(ring: np.ndarray, xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
    """(edges, points): how far each point lies to the left of each edge, times the edge's length."""
    start_x, start_y = ring[:-1].T[:, :, None]
    run, rise = (ring[1:] - ring[:-1]).T[:, :, None]
    return run * (ys - start_y) - rise * (xs - start_x)
