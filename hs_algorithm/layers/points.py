"""Which parcel each point lies in."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeatureSource, QgsFeedback, QgsGeometry, QgsPoint, QgsPointXY

from .feedback import check_cancel
from .polygons import split

OUTSIDE = -1
_BATCH = 50_000  # points between looks at Cancel


def read_points(source: QgsFeatureSource, feedback: QgsFeedback) -> tuple[np.ndarray, np.ndarray]:
    """The feature id and the (x, y) of each point. A multipoint gives several, and no geometry none."""
    ids, coordinates, count = array("q"), array("d"), max(source.featureCount(), 1)
    for done, feature in enumerate(source.getFeatures(QgsFeatureRequest().setNoAttributes())):
        if done % 4096 == 0:
            check_cancel(feedback)
            feedback.setProgress(100 * min(done / count, 1))
        geometry = feature.geometry()
        try:
            points = [geometry.asPoint()]
        except (TypeError, ValueError):
            points = [QgsPointXY(point.x(), point.y()) for point in geometry.vertices()]
        for point in points:
            ids.append(feature.id())
            coordinates.extend((point.x(), point.y()))
    return np.array(ids, np.int64), np.array(coordinates).reshape(-1, 2)


def locate(
    places: np.ndarray, parcels: Sequence[QgsGeometry], in_degrees: bool, feedback: QgsFeedback
) -> np.ndarray:
    """For each of the (n, 2) places, the position of the first parcel that it is in or on, or OUTSIDE."""
    if not in_degrees:
        return _locate(places, parcels, feedback)
    places = places.copy()
    past = np.abs(places[:, 0]) > 180
    places[past, 0] = (places[past, 0] + 180) % 360 - 180
    on_meridian = np.flatnonzero(np.abs(places[:, 0]) == 180)
    found = _locate(np.vstack([places, places[on_meridian] * (-1, 1)]), parcels, feedback)
    found, other_side = found[: len(places)], found[len(places) :]
    found[on_meridian] = np.where(found[on_meridian] == OUTSIDE, other_side, found[on_meridian])
    return found


def _locate(places: np.ndarray, parcels: Sequence[QgsGeometry], feedback: QgsFeedback) -> np.ndarray:
    """Sorted by x, the points near a parcel are a slice and a mask away. GEOS tests only those."""
    order = places[:, 0].argsort()
    xs, ys = places[order, 0], places[order, 1]
    found = np.full(len(places), OUTSIDE)
    polygons, owners, boxes = split(parcels)
    firsts, lasts = xs.searchsorted(boxes[:, 0], "left"), xs.searchsorted(boxes[:, 2], "right")
    for index, polygon in enumerate(polygons):
        feedback.setProgress(100 * index / len(polygons))
        engine = QgsGeometry.createGeometryEngine(polygon.constGet())
        engine.prepareGeometry()
        for first in range(firsts[index], lasts[index], _BATCH):
            check_cancel(feedback)
            heights = ys[first : min(first + _BATCH, lasts[index])]
            near = first + np.flatnonzero((heights >= boxes[index, 1]) & (heights <= boxes[index, 3]))
            near = near[found[near] == OUTSIDE]
            hits = map(engine.intersects, map(QgsPoint, xs[near].tolist(), ys[near].tolist()))
            found[near[np.fromiter(hits, bool, len(near))]] = owners[index]
    in_given_order = np.empty_like(found)
    in_given_order[order] = found
    return in_given_order
