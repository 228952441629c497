"""The coordinates of a point layer as arrays."""

from __future__ import annotations

from array import array
from contextlib import suppress

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeedback, QgsPointXY

from ..feedback import check_cancel
from .arrow import StepAside, arrow_blocks
from .files import LayerFile
from .source import Source

_WKB_POINT = np.dtype([("little_endian", "u1"), ("kind", "<u4"), ("place", "<f8", 2)])


def read_points(
    source: Source, file: LayerFile | None, feedback: QgsFeedback
) -> tuple[np.ndarray, np.ndarray]:
    """The feature id and the (x, y) of each point. A multipoint gives several, and no geometry none.

    file: given only if it holds just what the source would give.
    """
    if file:
        with suppress(StepAside):
            return _from_stream(file, source.featureCount(), feedback)
    return _from_features(source, feedback)


def _from_stream(file: LayerFile, count: int, feedback: QgsFeedback) -> tuple[np.ndarray, np.ndarray]:
    """Ten times faster, for plain points only."""
    ids, places, done = [np.zeros(0, np.int64)], [np.zeros((0, 2))], 0
    for own, [shapes] in arrow_blocks(file, [], count, with_shapes=True):
        check_cancel(feedback)
        lengths = np.array([len(shape or b"") for shape in shapes])
        if not np.isin(lengths, (0, _WKB_POINT.itemsize)).all():
            raise StepAside
        points = np.frombuffer(b"".join(filter(None, shapes)), _WKB_POINT)
        if (points["kind"] != 1).any():
            raise StepAside
        ids.append(own[lengths > 0])
        places.append(points["place"])
        done += len(shapes)
        feedback.setProgress(100 * done / max(count, done, 1))
    return np.concatenate(ids), np.vstack(places)


def _from_features(source: Source, feedback: QgsFeedback) -> tuple[np.ndarray, np.ndarray]:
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
