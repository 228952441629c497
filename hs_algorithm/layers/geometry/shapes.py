"""Reading a layer's polygons for overlay, and telling the user what had to be done to them."""

from __future__ import annotations

from collections import Counter

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsWkbTypes,
)

from ...errors import InputError
from ...messages import tr
from .. import compat
from ..read.source import Source
from .antimeridian import WIDEST_EDGE, cut_at_jumps, wrapped
from .polygons import bounds, plain, repaired
from .projection import crs_name


class ShapeReader:
    """Gives valid, flat polygons. In degrees they lie from -180 to 180."""

    def __init__(self, title: str, crs: QgsCoordinateReferenceSystem) -> None:
        self._title, self._crs, self._in_degrees = title, crs, crs.isGeographic()
        self._counts: Counter[str] = Counter()

    def read(self, geometry: QgsGeometry) -> QgsGeometry:
        drawn = plain(geometry)
        if not self._in_degrees and drawn is geometry and drawn.isGeosValid():  # most are
            return drawn
        if self._in_degrees and not drawn.isEmpty():
            check_degrees(bounds(drawn), self._title, self._crs)
        cut = cut_at_jumps(drawn) if self._in_degrees else drawn
        valid = repaired(cut)
        self._counts["cut"] += cut is not drawn
        self._counts["repaired"] += valid is not cut
        self._counts["empty"] += valid.isEmpty()
        return wrapped(valid) if self._in_degrees else valid

    def report(self, feedback: QgsProcessingFeedback) -> None:
        title = self._title
        if count := self._counts["repaired"]:
            feedback.pushWarning(
                tr(
                    "Invalid polygons repaired in {title}: {count:,}. The input is unchanged.",
                    title=title,
                    count=count,
                )
            )
        if count := self._counts["empty"]:
            feedback.pushWarning(
                tr(
                    "Features of {title} left out because they have no polygon: {count:,}.",
                    title=title,
                    count=count,
                )
            )
        if count := self._counts["cut"]:
            feedback.pushWarning(
                tr(
                    "Polygons of {title} taken to cross the 180th meridian, because an edge spans more than "
                    "{degrees:g} degrees: {count:,}. For the long way round, run 'Densify by count' first.",
                    title=title,
                    degrees=WIDEST_EDGE,
                    count=count,
                )
            )


def read_polygons(source: Source, title: str, feedback: QgsProcessingFeedback) -> dict[int, QgsGeometry]:
    """By feature id."""
    require_polygons(source, title)
    reader = ShapeReader(title, source.sourceCrs())
    polygons = {feature_id: reader.read(shape) for feature_id, shape in source.shapes(feedback)}
    reader.report(feedback)
    return polygons


def require_polygons(source: Source, title: str) -> None:
    """Refuse a layer that can't be laid over another, for want of polygons or of a CRS."""
    if not may_hold_polygons(source):
        raise InputError(tr("There are no polygons in {title}. Choose a polygon layer.", title=title))
    require_crs(source, title)


def require_crs(source: Source, title: str) -> None:
    if not has_crs(source.sourceCrs()):
        raise InputError(
            tr(
                "No CRS is set for {title}. Run 'Assign projection' with the CRS that it was drawn in.",
                title=title,
            )
        )


def may_hold_polygons(source: Source) -> bool:
    kind = QgsWkbTypes.geometryType(source.wkbType())
    return source.wkbType() != compat.WKB_NONE and kind not in (compat.POINT_GEOMETRY, compat.LINE_GEOMETRY)


def has_crs(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage with no CRS names one all the same, and some versions of QGIS take it for real."""
    return crs.isValid() and not crs.description().casefold().startswith("undefined")


def data_crs(
    own: QgsCoordinateReferenceSystem, given: QgsCoordinateReferenceSystem, title: str
) -> QgsCoordinateReferenceSystem:
    for crs in filter(has_crs, (own, given)):
        return crs
    raise InputError(
        tr(
            "{title} has no CRS. Choose the one that its coordinates are in (DATA_CRS), such as "
            "EPSG:4326 for GPS degrees.",
            title=title,
        )
    )


def check_degrees(box: tuple[float, ...], title: str, crs: QgsCoordinateReferenceSystem) -> None:
    """Refuse metres that are labelled as degrees. The rim of a world grid may overhang a little."""
    west, south, east, north = box
    if max(-west, east) > 540 or max(-south, north) > 100:
        raise InputError(
            tr(
                "The CRS of {title} is {crs}, in degrees, but its coordinates reach ({x:,.0f}, {y:,.0f}). "
                "Give it the CRS that it was drawn in.",
                title=title,
                crs=crs_name(crs),
                x=max(west, east, key=abs),
                y=max(south, north, key=abs),
            )
        )
