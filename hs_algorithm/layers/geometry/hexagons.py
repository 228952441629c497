"""A grid of equal hexagons over a study area."""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeedback,
    QgsGeometry,
    QgsLineString,
    QgsPolygon,
)

from ..feedback import check_cancel
from .antimeridian import longitude_span
from .ground import Ground
from .polygons import NOISE, bounds, clipped, intersection, split, to_rings
from .projection import metres_per_unit

# In half widths and half sides. Whole numbers give neighbours exactly the same corners.
_CORNERS = ((0, 2), (-1, 1), (-1, -1), (0, -2), (1, -1), (1, 1), (0, 2))


@dataclass(frozen=True)
class Hexagon:
    id: int
    whole: QgsGeometry
    inside: QgsGeometry  # the part within the study area
    share: float  # of its area that is inside


def hexagon_id(column: int, row: int) -> int:
    """A different number from 1 up for each place in the endless grid (Szudzik's pairing)."""
    a, b = (2 * n if n >= 0 else -2 * n - 1 for n in (column, row))
    return 1 + (b * b + a if a < b else a * a + a + b)


def id_offset(km2: float, crs: QgsCoordinateReferenceSystem) -> int:
    """Seven digits to add to a grid's ids, so that a table made for another grid does not join to it.

    They come from the projection and its centre, since a CRS's name and WKT vary with the file and with PROJ.
    """
    terms = sorted(re.findall(r"\+(?:(?:proj|zone|lat_0|lon_0)=\S{1,8}|south)", crs.toProj()))
    return 1_000_000 + zlib.crc32(f"{km2:.10g}{''.join(terms)}".encode()) % 8_000_000


def hexagons(study_area: QgsGeometry, area: float, feedback: QgsFeedback) -> Iterator[Hexagon]:
    """Each hexagon of `area` square map units that overlaps the study area, from the north-west.

    One is centred on the origin of the CRS, so the grid does not move when the study area changes.
    """
    side = math.sqrt(2 * area / math.sqrt(27))
    dx, dy = side * math.sqrt(3) / 2, side / 2
    west, south, east, north = bounds(study_area)
    rows = range(math.floor((north / dy + 2) / 3), math.ceil((south / dy - 2) / 3) - 1, -1)
    for done, row in enumerate(rows):
        check_cancel(feedback)
        feedback.setProgress(100 * done / len(rows))
        strip = clipped(study_area, (west - dx, (3 * row - 3) * dy, east + dx, (3 * row + 3) * dy))
        if strip.isEmpty():
            continue
        engine = QgsGeometry.createGeometryEngine(strip.constGet())
        engine.prepareGeometry()
        for column in _columns(strip, dx, row):
            xs = [(2 * column + row % 2 + x) * dx for x, _ in _CORNERS]
            whole = QgsGeometry(QgsPolygon(QgsLineString(xs, [(3 * row + y) * dy for _, y in _CORNERS])))
            if engine.contains(whole.constGet()):
                yield Hexagon(hexagon_id(column, row), whole, whole, 1.0)
            elif engine.intersects(whole.constGet()):
                check_cancel(feedback)
                inside = intersection(strip, whole)
                if inside.area() > NOISE * min(area, study_area.area()):
                    yield Hexagon(hexagon_id(column, row), whole, inside, min(inside.area() / area, 1.0))


def equal_area_crs(in_degrees: QgsGeometry) -> QgsCoordinateReferenceSystem:
    """Lambert azimuthal for a region or a polar cap, and Equal Earth for more than that."""
    _, south, _, north = bounds(in_degrees)
    west, east = longitude_span(split([in_degrees])[2])
    # Whole degrees, so that a small edit to the study area seldom moves the grid.
    longitude, latitude = (round((west + east) / 2) + 180) % 360 - 180, round((south + north) / 2)
    if east - west <= 180 and north - south <= 150:
        projection = f"laea +lat_0={latitude} +lon_0={longitude}"
    elif south >= 20 or north <= -20:
        projection = f"laea +lat_0={math.copysign(90, latitude):g} +lon_0=0"
    elif east - west > 330:
        return QgsCoordinateReferenceSystem("EPSG:8857")
    else:
        projection = f"eqearth +lon_0={longitude}"
    return QgsCoordinateReferenceSystem.fromProj(f"+proj={projection} +datum=WGS84 +units=m +no_defs")


def area_distortion(
    study_area: QgsGeometry, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> float:
    """The largest share by which an area on this map differs from the area on the ground."""
    corners = np.vstack([rings[0] for rings in to_rings(study_area)])
    middle = corners.mean(axis=0)
    # A little inside the outline, which may run along the very edge of the map.
    samples = np.vstack([middle, middle + 0.99 * (corners[:: 1 + len(corners) // 500] - middle)])
    errors = np.abs(Ground(crs, context).scale(samples) * 1e6 / metres_per_unit(crs) ** 2 - 1)
    return math.inf if np.isnan(errors).all() else float(np.nanmax(errors))


def _columns(strip: QgsGeometry, dx: float, row: int) -> list[int]:
    """The columns within reach of each island in the strip, and not those of the sea between."""
    spans = (split([strip])[2][:, ::2] / dx - row % 2) / 2
    return sorted({n for a, b in spans.tolist() for n in range(math.ceil(a - 0.5), math.floor(b + 0.5) + 1)})
