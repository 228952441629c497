"""A map of all parcels, on which some stand out."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QBrush, QColor, QImage, QPainterPath

from ...messages import tr
from ...palette import CONTEXT, INK, LAND, LOCKED_OUT
from ...solver.problem.occurrences import Label
from ..blocks import Block, Key, Legend
from ..colours import HATCHED, edge
from .charts import round_steps
from .overlay import overlay, painting, png_address
from .shapes import ParcelShapes, Placed, longer_side, place, widest_part

FULL_SIZE = 1200  # pixels
PIXELS_PER_VERTEX = 50  # with more vertices than that allows, a picture is smaller than the paths
LEAST_OUTLINED = 12  # pixels across; smaller parcels would be all outline
MOST_DOTS = 1_000
WIDE_SCALE = 1_000  # km; over such distances the scale changes across a map
DOT, PIN = 6, 22  # radii, in pixels
LETTER = 16  # pixels across, in a region's name
LEAST_LETTERED = 38  # pixels across; a label would hide a smaller parcel, so it stands beside it


class Mark(NamedTuple):
    meaning: str  # for the legend, which leaves out a mark that has none
    colour: str
    parcels: np.ndarray  # a mask


class Pin(NamedTuple):
    label: str
    centre: tuple[int, int]  # of its parcel
    spot: tuple[int, int]  # of the label
    colour: str | None  # None on a parcel with no meaning, where it is drawn quietly


class MapFigure(NamedTuple):
    width: int
    height: int
    legend: Legend
    pictures: list[str]  # `data:` addresses, laid over any outlines
    outlines: Sequence[tuple[str, list[str]]] = ()  # a colour, and an SVG path for each parcel that has it
    dots: Sequence[tuple[tuple[int, int], str]] = ()  # the centre and colour of parcels too small to see
    pins: Sequence[Pin] = ()
    names: Sequence[tuple[str, int, int]] = ()  # of regions, with x and y
    scale_bar: tuple[str, int] | None = None  # its label and its length


class SmallMaps(NamedTuple):
    maps: Sequence[tuple[str, str, MapFigure]]  # each with a heading and a caption


class ParcelMap:
    """Places the parcels once, for any number of figures.

    regions: the positions of each one's parcels. None, for a small map, leaves out the layer for context too.
    """

    def __init__(
        self,
        shapes: ParcelShapes | None,
        parcels: Sequence[Label],
        size: int = FULL_SIZE,
        regions: Mapping[str, np.ndarray] | None = None,
    ) -> None:
        self._shapes, self._placed = shapes, place(shapes, parcels, size) if shapes else None
        self._land = Mark("", LAND[1], np.ones(len(parcels), bool))
        self._most_vertices = size**2 / PIXELS_PER_VERTEX
        self._regions = regions or {}
        self._overlay: str | None = None
        self._names: list[tuple[str, int, int]] = []
        if self._placed and regions is not None:
            self._overlay, self._names = overlay(self._placed, regions)

    def figure(
        self, marks: Sequence[Mark], labels: Mapping[int, str] | None = None, keys: Sequence[Key] = ()
    ) -> MapFigure | None:
        """Later marks lie on top. `labels` are by position. None when there is nothing to draw."""
        placed, shapes, marks = self._placed, self._shapes, [self._land, *marks]
        if placed is None or shapes is None:
            return None
        top = topmost(marks)
        layers = [
            (mark, own)
            for index, mark in enumerate(marks)
            if (own := [placed.paths[i] for i in np.flatnonzero(top == index).tolist() if i in placed.paths])
        ]
        is_large = sum(path.elementCount() for path in placed.paths.values()) > self._most_vertices
        labelled = [(label, i, marks[top[i]]) for i, label in (labels or {}).items() if i in placed.paths]
        borders = [Key(tr("Border of a region"), [INK], "line")] if len(self._regions) > 1 else []
        return MapFigure(
            placed.width,
            placed.height,
            legend_of([mark for mark, _ in layers], [*keys, *borders], shapes),
            list(filter(None, [_picture(placed, layers) if is_large else None, self._overlay])),
            [] if is_large else [(mark.colour, list(map(_svg_path, paths))) for mark, paths in layers],
            dots_of(layers),
            pins_of(placed, labelled, layers, self._names),
            self._names,
            scale_bar(placed, shapes),
        )


def small_maps(
    shapes: ParcelShapes | None,
    parcels: Sequence[Label],
    maps: Iterable[tuple[str, str, Sequence[Mark]]],
    keys: Sequence[Key],
) -> list[Block]:
    """maps: each with a heading and a caption. They share one legend. Empty if there is nothing to draw."""
    land = ParcelMap(shapes, parcels, FULL_SIZE // 2)
    drawn = [(heading, caption, figure) for heading, caption, marks in maps if (figure := land.figure(marks))]
    return [Legend(keys), SmallMaps(drawn)] if drawn else []


def topmost(marks: Sequence[Mark]) -> np.ndarray:
    """For each parcel, the position of the last mark that it has."""
    top = np.zeros(len(marks[0].parcels), np.min_scalar_type(len(marks)))
    for index, mark in enumerate(marks):
        top[mark.parcels] = index
    return top


def legend_of(shown: Sequence[Mark], keys: Sequence[Key], shapes: ParcelShapes) -> Legend:
    marks = [Key(mark.meaning, [mark.colour]) for mark in reversed(shown) if mark.meaning]
    symbol = "point" if all(path.elementCount() == 1 for path in shapes.context) else "line"
    context = [Key(shapes.context_name, [CONTEXT], symbol)] if shapes.context else []
    return Legend([*marks, *keys, *context])


def shading(values: np.ndarray) -> list[Mark]:
    """A pale background, darker where the whole numbers are higher."""
    shade = (values - values.min()) * len(LAND) // (np.ptp(values) + 1)
    return [Mark("", colour, shade == index) for index, colour in enumerate(LAND)]


def _svg_path(path: QPainterPath) -> str:
    rings = []
    for ring in path.toSubpathPolygons():
        steps = np.diff([(point.x(), point.y()) for point in ring.toPolygon()], axis=0, prepend=0)
        rings.append(f"M0 0m{' '.join(map(str, steps[steps.any(axis=1)].ravel().tolist()))}z")
    return "".join(rings)


def _picture(placed: Placed, layers: Sequence[tuple[Mark, list[QPainterPath]]]) -> str:
    usual_side = np.median([longer_side(path.boundingRect()) for path in placed.paths.values()])
    image = QImage(placed.width, placed.height, QImage.Format.Format_RGB32)
    with painting(image, QColor("white")) as painter:
        for mark, paths in layers:
            colour, hatched = QColor(mark.colour), mark.colour in HATCHED
            painter.setPen(QColor(edge(mark.colour)) if usual_side >= LEAST_OUTLINED else Qt.PenStyle.NoPen)
            for brush in [colour, *([QBrush(QColor(INK), Qt.BrushStyle.BDiagPattern)] * hatched)]:
                painter.setBrush(brush)
                for path in paths:
                    painter.drawPath(path.toReversed())  # a copy, since a drawn path keeps 3 kB of cache
            painter.setPen(QColor(INK) if hatched else colour)
            for box in map(QPainterPath.boundingRect, paths):
                if longer_side(box) < 2:  # it may lie between the pixels' centres, and must still show
                    painter.drawPoint(int(box.center().x()), int(box.center().y()))
    return png_address(image)


def dots_of(layers: Sequence[tuple[Mark, list[QPainterPath]]]) -> list[tuple[tuple[int, int], str]]:
    dots = []
    for mark, paths in layers:
        if mark.meaning and mark.colour != LOCKED_OUT and len(paths) <= MOST_DOTS:
            dots += [(_centre(p), mark.colour) for p in paths if longer_side(widest_part(p)) < 2 * DOT]
    return dots


def pins_of(
    placed: Placed,
    labelled: Sequence[tuple[str, int, Mark]],
    layers: Sequence[tuple[Mark, list[QPainterPath]]],
    names: Sequence[tuple[str, int, int]],
) -> list[Pin]:
    """A label is moved aside if it would hide a marked parcel, a region's name or an earlier label."""
    if not labelled:
        return []
    turns = np.arange(400)  # along a sunflower's spiral, which fills the plane evenly
    angles = turns * math.pi * (3 - math.sqrt(5))
    spiral = (PIN * np.sqrt(turns)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])).astype(int)
    is_taken = _surroundings(placed, [path for mark, paths in layers if mark.meaning for path in paths])
    for name, x, y in names:
        half = LETTER * len(name) // 2 + PIN
        is_taken[max(x - half, 0) : x + half, max(y - 2 * PIN, 0) : y + 2 * PIN] = True
    pins: list[Pin] = []
    for label, parcel, mark in labelled:
        centre, box = _centre(placed.paths[parcel]), widest_part(placed.paths[parcel])
        spots = spiral + centre
        free = ((spots >= PIN) & (spots <= (placed.width - PIN, placed.height - PIN))).all(axis=1)
        is_small = min(box.width(), box.height()) < LEAST_LETTERED
        apart = 2 * PIN if mark.meaning and is_small else 1.5 * PIN
        for pin in pins:
            free &= np.linalg.norm(spots - pin.spot, axis=1) >= apart
        is_clear = free.copy()
        is_clear[free] = ~is_taken[tuple(spots[free].T)]
        is_clear[0] = free[0] and not (mark.meaning and is_small)
        x, y = spots[(is_clear if is_clear.any() else free).argmax()].tolist()
        pins.append(Pin(label, centre, (x, y), mark.colour if mark.meaning else None))
    return pins


def _surroundings(placed: Placed, paths: Sequence[QPainterPath]) -> np.ndarray:
    """By x and y, whether a label there would touch one of the paths."""
    is_near = np.zeros((placed.width, placed.height), bool)
    across, up = PIN + DOT, PIN  # two digits are wider than high, and a speck is drawn as a dot
    for path in paths:
        box = widest_part(path).adjusted(-across, -up, across, up).toRect()
        is_near[max(box.left(), 0) : box.right(), max(box.top(), 0) : box.bottom()] = True
    return is_near


def _centre(path: QPainterPath) -> tuple[int, int]:
    centre = widest_part(path).center().toPoint()
    return centre.x(), centre.y()


def scale_bar(placed: Placed, shapes: ParcelShapes) -> tuple[str, int] | None:
    """The longest round distance within a quarter of the map's width."""
    if not shapes.km_per_unit:
        return None
    km_per_pixel = shapes.km_per_unit / placed.pixels_per_unit
    most = km_per_pixel * placed.width / 4
    km = max(step for step in round_steps(most) if step <= most)
    label = tr("{km:n} km at the middle", km=km) if km >= WIDE_SCALE else tr("{km:n} km", km=km)
    return label, round(km / km_per_pixel)
