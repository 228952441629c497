"""Which of many boxes overlap, from a k-d tree that is built and searched a level at a time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeedback

from ..feedback import check_cancel

BATCH = 20_000  # pairs of nodes opened at once; few enough to stay in the processor's cache
MIXED = -1  # the group of a node whose boxes are of several groups


class _Level(NamedTuple):
    """Node i holds the nodes 2i and 2i + 1 of the level below."""

    low: np.ndarray  # (axes, nodes)
    high: np.ndarray
    group: np.ndarray

    def parents(self) -> _Level:
        left, right = self.group[::2], self.group[1::2]
        return _Level(
            np.minimum(self.low[:, ::2], self.low[:, 1::2]),
            np.maximum(self.high[:, ::2], self.high[:, 1::2]),
            np.where(left == right, left, MIXED),
        )

    def overlapping(self, first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        group = self.group[first]
        kept = (first <= second) & ((group != self.group[second]) | (group == MIXED))
        for low, high in zip(self.low, self.high):
            kept &= (low[first] <= high[second]) & (low[second] <= high[first])
        return first[kept], second[kept]


def box_pairs(
    low: np.ndarray, high: np.ndarray, groups: np.ndarray, feedback: QgsFeedback
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Batches of the positions of two boxes that overlap and are of different groups, each pair once.

    low, high: the (n, axes) corners. groups: n numbers from 0 up.
    """
    count = len(groups)
    if count < 2:
        return
    order = _tree_order((low + high).T, feedback)
    is_padding, order = order >= count, order % count
    low, high = np.where(is_padding, np.inf, low.T[:, order]), np.where(is_padding, -np.inf, high.T[:, order])
    levels = [_Level(np.ascontiguousarray(low), np.ascontiguousarray(high), groups[order])]
    while len(levels[-1].group) > 1:
        levels.append(levels[-1].parents())

    root = np.zeros(1, np.intp)
    waiting = [(len(levels) - 1, root, root)]
    while waiting:
        height, first, second = waiting.pop()
        check_cancel(feedback)
        if not height:
            yield order[first], order[second]
            continue
        first, second = levels[height - 1].overlapping(
            (2 * first[:, None] + (0, 0, 1, 1)).ravel(), (2 * second[:, None] + (0, 1, 0, 1)).ravel()
        )
        for start in reversed(range(0, len(first), BATCH)):
            waiting.append((height - 1, first[start : start + BATCH], second[start : start + BATCH]))


def _tree_order(centres: np.ndarray, feedback: QgsFeedback) -> np.ndarray:
    """Halve the (axes, n) points along their widest axis, over and over. Positions from n on are padding."""
    count = centres.shape[1]
    depth = (count - 1).bit_length()
    order = np.arange(2**depth)
    centres = centres.take(order % count, axis=1)
    for level in range(depth - 1):
        check_cancel(feedback)
        nodes = centres.reshape(len(centres), 2**level, -1)
        size, each = nodes.shape[2], np.arange(2**level)
        along_widest = nodes[np.ptp(nodes, axis=2).argmax(axis=0), each]
        halved = (along_widest.argpartition(size // 2, axis=1) + size * each[:, None]).ravel()
        order, centres = order[halved], centres.take(halved, axis=1)
    return order
