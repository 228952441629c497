"""The chart of the headline: our time and HiGHS's for each case, on a logarithmic axis."""

from __future__ import annotations

import math
from collections.abc import Mapping
from html import escape

LEFT, DECADE, TOP, ROW = 220, 100, 50, 18
OURS, THEIRS = "#0072b2", "#d55e00"


def chart(times: Mapping[str, tuple[float, float]]) -> str:
    powers = [math.log10(time) for pair in times.values() for time in pair]
    low, high = math.floor(min(powers)), math.ceil(max(powers))
    width, bottom = LEFT + (high - low) * DECADE + 40, TOP + len(times) * ROW

    def x(time: float) -> int:
        return round(LEFT + (math.log10(time) - low) * DECADE)

    shapes = [
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{LEFT}" y="22" fill="{OURS}">● HS Reserve Selection</text>',
        f'<text x="{LEFT + 170}" y="22" fill="{THEIRS}">■ HiGHS</text>',
        f'<text x="{LEFT - 12}" y="22" text-anchor="end" font-weight="bold">Time to a proven optimum</text>',
    ]
    for tick in (10.0**power for power in range(low, high + 1)):
        shapes.append(f'<path d="M{x(tick)} {TOP - 12}V{bottom}" stroke="#ddd"/>')
        shapes.append(f'<text x="{x(tick)}" y="{bottom + 16}" text-anchor="middle">{tick:g} s</text>')
    for y, (name, (ours, theirs)) in zip(range(TOP, bottom, ROW), times.items()):
        shapes.append(f'<text x="{LEFT - 12}" y="{y + 4}" text-anchor="end">{escape(name)}</text>')
        shapes.append(f'<path d="M{x(ours)} {y}H{x(theirs)}" stroke="#999"/>')
        shapes.append(f'<circle cx="{x(ours)}" cy="{y}" r="5" fill="{OURS}"/>')
        shapes.append(f'<rect x="{x(theirs) - 4}" y="{y - 4}" width="9" height="9" fill="{THEIRS}"/>')
    size = f'width="{width}" height="{bottom + 28}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    return "\n".join([opening, *shapes, "</svg>\n"])
