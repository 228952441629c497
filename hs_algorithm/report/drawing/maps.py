"""A map of all parcels, shaded by richness, on which some stand out."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...solver.problem.problem import Problem
from ..markup import Markup, legend, tag
from ..style import LOCKED_OUT, RICHNESS
from . import raster
from .outlines import WIDTH, Outlines, Shapes, fit, run_starts

MOST_VERTICES = 25_000  # beyond this, a picture is smaller than the paths
MOST_DOTS = 1_000
DOT, PIN = 6, 18  # radii, in pixels


class Mark(NamedTuple):
    meaning: str
    colour: str
    parcels: np.ndarray  # a mask
    ink: str = "#fff"  # of labels


class Pin(NamedTuple):
    label: str
    centre: np.ndarray
    mark: Mark


def parcel_map(
    problem: Problem, outlines: Outlines | None, marks: Sequence[Mark], labels: Mapping[int, str]
) -> Markup | None:
    """Later marks lie on top. `labels` are for marked parcels, by position."""
    shapes = fit(outlines, problem.parcels) if outlines else None
    if shapes is None:
        return None
    richness = problem.holdings.lengths
    shade = (richness - richness.min()) * len(RICHNESS) // (np.ptp(richness) + 1)
    marks = [Mark("Locked out", LOCKED_OUT, problem.is_locked_out), *marks]
    for index, mark in enumerate(marks, len(RICHNESS)):
        shade[mark.parcels] = index
    colours = [*RICHNESS, *(mark.colour for mark in marks)]

    centres, sides = shapes.boxes(len(shade))
    tiny = np.flatnonzero((shade > len(RICHNESS)) & (sides < 2 * DOT))
    dots = tiny[np.argsort(shade[tiny], kind="stable")] if len(tiny) <= MOST_DOTS else tiny[:0]
    pins = [
        Pin(label, centres[parcel], marks[shade[parcel] - len(RICHNESS)])
        for parcel, label in labels.items()
        if not np.isnan(sides[parcel])
    ]
    drawing = tag(
        "svg",
        _parcels(shapes, shade, colours),
        [_disc(centres[parcel], DOT, colours[shade[parcel]]) for parcel in dots],
        _pins(pins, shapes.height),
        viewBox=f"0 0 {WIDTH} {shapes.height}",
        class_="map",
        role="img",
        aria_label="Map of the parcels",
    )
    keys = [
        (_swatch([mark.colour]), mark.meaning)
        for index, mark in enumerate(marks, len(RICHNESS))
        if (shade == index).any()
    ]
    ramp = (_swatch(RICHNESS), f"{richness.min():,} to {richness.max():,} species in a parcel")
    return tag("figure", drawing, legend([*reversed(keys), ramp]))


def _parcels(shapes: Shapes, shade: np.ndarray, colours: Sequence[str]) -> list[Markup]:
    points = shapes.points.round().astype(int)
    distinct = (points != points[shapes.following()]).any(axis=1)
    distinct[run_starts(shapes.ring)] = True
    if distinct.sum() > MOST_VERTICES:
        address = raster.png_address(raster.paint(shapes, shade), colours)
        return [tag("image", href=address, width=WIDTH, height=shapes.height)]

    points, parcel, starts = points[distinct], shapes.parcel[distinct], run_starts(shapes.ring[distinct])
    paths: dict[int, str] = {}
    for owner, ring in zip(parcel[starts].tolist(), np.split(points, starts[1:])):
        steps = np.diff(ring, axis=0, prepend=0).ravel().tolist()
        paths[owner] = f"{paths.get(owner, '')}M0 0m{' '.join(map(str, steps))}z"
    return [
        tag("g", [tag("path", d=path) for owner, path in paths.items() if shade[owner] == index], fill=colour)
        for index, colour in enumerate(colours)
    ]


def _pins(pins: Sequence[Pin], height: int) -> list[Markup]:
    """Labelled discs, each moved aside on a line if it would hide an earlier one."""
    taken: list[np.ndarray] = []
    lines, discs = [], []
    for label, centre, mark in pins:
        x, y = spot = _free_spot(centre, taken, height)
        taken.append(spot)
        lines.append(tag("line", x1=centre[0], y1=centre[1], x2=x, y2=y, stroke=mark.colour, stroke_width=2))
        discs += [_disc(spot, PIN, mark.colour), tag("text", label, x=x, y=y + 8, fill=mark.ink)]
    return lines + discs


def _free_spot(centre: np.ndarray, taken: Sequence[np.ndarray], height: int) -> np.ndarray:
    turns = np.arange(400)  # along a sunflower's spiral, which fills the plane evenly
    angles = turns * math.pi * (3 - math.sqrt(5))
    spots = centre + PIN * np.sqrt(turns)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    free = ((spots >= PIN) & (spots <= (WIDTH - PIN, height - PIN))).all(axis=1)
    for other in taken:
        free &= np.linalg.norm(spots - other, axis=1) >= 2 * PIN
    return spots[free.argmax()]


def _disc(centre: np.ndarray, radius: int, colour: str) -> Markup:
    return tag("circle", cx=centre[0], cy=centre[1], r=radius, fill=colour)


def _swatch(colours: Sequence[str]) -> Markup:
    squares = [tag("rect", x=14 * i, width=14, height=14, fill=colour) for i, colour in enumerate(colours)]
    return tag("svg", squares, width=14 * len(colours), height=14)
