"""Line charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages import number

MOST_DOTS = 60
LABEL_ROOM, LABEL_SHIFT = 12, 18  # pixels


class Line(NamedTuple):
    meaning: str
    colour: str
    points: Sequence[tuple[float, float]]
    dashed: bool = False
    joined: bool = True  # or else dots alone
    labels: Sequence[str] = ()  # beside the points


class LineChart:
    """`stepped` holds each value until the next. Points that are not finite are left out."""

    width, height = 760, 300
    top, right, bottom = 30, width - 45, height - 46  # of the plot; its left leaves room for the labels

    def __init__(self, lines: Sequence[Line], x_title: str, y_title: str, stepped: bool = False) -> None:
        lines = [line._replace(points=[p for p in line.points if math.isfinite(sum(p))]) for line in lines]
        self.lines = [line for line in lines if line.points]
        self.x_title, self.y_title, self._stepped = x_title, y_title, stepped
        self.x_ticks, self.y_ticks = map(ticks, zip(*(point for line in lines for point in line.points)))
        self.left = 16 + 8 * max(len(number(tick)) for tick in self.y_ticks)

    def x(self, value: float) -> int:
        return round(np.interp(value, (self.x_ticks[0], self.x_ticks[-1]), (self.left, self.right)))

    def y(self, value: float) -> int:
        return round(np.interp(value, (self.y_ticks[0], self.y_ticks[-1]), (self.bottom, self.top)))

    def path(self, line: Line) -> str:
        (x, y), *rest = self._pixels(line)
        return f"M{x} {y}" + "".join(f"H{x}V{y}" if self._stepped else f"L{x} {y}" for x, y in rest)

    def dots(self, line: Line) -> list[tuple[int, int]]:
        pixels = self._pixels(line)
        return pixels if not line.joined or (len(pixels) <= MOST_DOTS and not line.dashed) else []

    def labels(self, line: Line) -> list[tuple[str, int, int]]:
        """Those that would not run into the one before. They stand above the line, clear of its slope."""
        (left, start), (right, end) = min(line.points), max(line.points)
        shift = -LABEL_SHIFT if left < right and start < end else 0
        placed: list[tuple[str, int, int]] = []
        for label, (x, y) in zip(line.labels, line.points):
            if not placed or math.dist(placed[-1][1:], (self.x(x), self.y(y))) >= LABEL_ROOM:
                placed.append((label, self.x(x), self.y(y)))
        return [(label, x + shift, y) for label, x, y in placed]

    def _pixels(self, line: Line) -> list[tuple[int, int]]:
        return list(dict.fromkeys((self.x(x), self.y(y)) for x, y in line.points))


def ticks(values: Sequence[float]) -> list[float]:
    """A few round numbers that span the values, whole if the values are."""
    low, high = min(values), max(values)
    if number(low) == number(high) or high - low <= 1e-5 * max(-low, high):  # labels would be alike
        low, high = (low, 0) if low < 0 else (0, high or 1)
    least = max((high - low) / 6, min(max(-low, high) / 1000, 0.01))  # no finer than `number` writes
    if all(float(value).is_integer() for value in values):
        least = max(least, 1)
    step = min(step for step in round_steps(least) if step >= least)
    first, last = math.floor(round(low / step, 9)), math.ceil(round(high / step, 9))
    return [index * step for index in range(first, last + 1)]


def round_steps(value: float) -> list[float]:
    """The round numbers on both sides of a value."""
    return [factor * 10.0 ** math.floor(math.log10(value)) for factor in (0.5, 1, 2, 5, 10)]
