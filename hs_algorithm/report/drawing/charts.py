"""Line charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..markup import Markup, legend, tag
from ..sentences import number

WIDTH, HEIGHT = 760, 300
TOP, RIGHT, BOTTOM = 30, 45, 46  # margins; the left one fits its labels
MOST_DOTS = 60
GRID = "#e3e7e5"


class Line(NamedTuple):
    meaning: str
    colour: str
    points: Sequence[tuple[float, float]]
    dashed: bool = False


def line_chart(lines: Sequence[Line], x_title: str, y_title: str, stepped: bool = False) -> Markup:
    """`stepped` holds each value until the next. Points that are not finite are left out."""
    lines = [line._replace(points=[p for p in line.points if math.isfinite(sum(p))]) for line in lines]
    lines = [line for line in lines if line.points]
    x_ticks, y_ticks = (ticks([point[axis] for line in lines for point in line.points]) for axis in (0, 1))
    left = 16 + 8 * max(len(number(tick)) for tick in y_ticks)

    def x_of(value: float) -> float:
        return float(np.interp(value, (x_ticks[0], x_ticks[-1]), (left, WIDTH - RIGHT)))

    def y_of(value: float) -> float:
        return float(np.interp(value, (y_ticks[0], y_ticks[-1]), (HEIGHT - BOTTOM, TOP)))

    every = 1 if len(number(x_ticks[-1])) < 10 else 2  # long labels would run together
    drawing = tag(
        "svg",
        [tag("line", x1=left, x2=WIDTH - RIGHT, y1=y_of(y), y2=y_of(y), stroke=GRID) for y in y_ticks],
        [tag("text", number(y), x=left - 8, y=y_of(y) + 4, text_anchor="end") for y in y_ticks],
        [tag("text", number(x), x=x_of(x), y=HEIGHT - 26, text_anchor="middle") for x in x_ticks[::every]],
        tag("text", y_title, x=0, y=14),
        tag("text", x_title, x=(left + WIDTH - RIGHT) / 2, y=HEIGHT - 5, text_anchor="middle"),
        [_drawn(line, [(x_of(x), y_of(y)) for x, y in line.points], stepped) for line in reversed(lines)],
        viewBox=f"0 0 {WIDTH} {HEIGHT}",
        class_="chart",
        role="img",
        aria_label=f"{y_title}, by {x_title.lower()}",
    )
    keys = [(tag("svg", _stroke(line, "M0 7H28"), width=28, height=14), line.meaning) for line in lines]
    return tag("figure", drawing, legend(keys))


def ticks(values: Sequence[float]) -> list[float]:
    """A few round numbers that span the values, whole if the values are."""
    low, high = min(values), max(values)
    if high - low <= 1e-5 * high:  # labels could not tell them apart
        low, high = 0, high or 1
    least = (high - low) / 6
    if all(float(value).is_integer() for value in values):
        least = max(least, 1)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)
    first, last = math.floor(round(low / step, 9)), math.ceil(round(high / step, 9))
    return [index * step for index in range(first, last + 1)]


def _drawn(line: Line, points: Sequence[tuple[float, float]], stepped: bool) -> list[Markup]:
    pixels = list(dict.fromkeys((round(x), round(y)) for x, y in points))
    moves = [f"H{x}V{y}" if stepped else f"L{x} {y}" for x, y in pixels[1:]]
    dotted = pixels if len(pixels) <= MOST_DOTS and not line.dashed else []
    return [
        _stroke(line, "M{} {}".format(*pixels[0]) + "".join(moves)),
        *(tag("circle", cx=x, cy=y, r=3.5, fill=line.colour) for x, y in dotted),
    ]


def _stroke(line: Line, path: str) -> Markup:
    dashes = "6 4" if line.dashed else "none"
    return tag("path", d=path, fill="none", stroke=line.colour, stroke_width=2, stroke_dasharray=dashes)
