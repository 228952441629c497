"""Which parcels a layer of polygons takes in, and how much of each."""

from __future__ import annotations

from typing import cast

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...errors import InputError
from ...formats.plans import check_whole_plan, chosen_rows
from ...formats.protected_areas import AREA_FIELD, existing_sites, reported_km2
from ...formats.table.table import Table
from ...layers import compat
from ...layers.geometry.circles import Circles
from ...layers.geometry.ground import Ground
from ...layers.geometry.shapes import ShapeReader, has_crs, require_crs, require_polygons
from ...layers.overlay.ranges import RangeOverlay
from ...messages import tr
from ...solver.problem.occurrences import Label
from ..algorithm import Algorithm
from ..parcels import Parcels
from ..prepare.job import ParcelShapes
from ..tables import LayerTable
from .group import OptionGroup, Options
from .parameters import optional_number
from .study import Study

SHARE_TOLERANCE = 1e-4  # an outline that was reprojected does not come back exactly
SITE_LAYERS = [compat.POLYGONS, compat.POINTS]  # a point counts if its row gives an area


class Overlap(OptionGroup):
    """One least share serves all the polygon layers of a tool."""

    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            optional_number("MIN_OVERLAP", tr("Least share of a parcel inside the polygons (%)"), 50, 100),
            tr("A parcel is taken, with all its species, if this much of it is inside. 0 takes any overlap."),
        )

    def __init__(self, options: Options) -> None:
        self._percent = options.number("MIN_OVERLAP")
        self.least_share = self._percent / 100 - SHARE_TOLERANCE

    def parcels_inside(self, table: Table, study: Study, are_reserves: bool = True) -> list[Label]:
        return self.taken(shares_inside(table, study, are_reserves), table, study)

    def taken(self, shares: dict[Label, float], table: Table, study: Study) -> list[Label]:
        inside = [label for label, share in shares.items() if share >= self.least_share]
        words = {"percent": self._percent, "table": table.title, "count": len(inside)}
        if len(inside) < len(shares):  # no warning, since real parks seldom follow the parcels
            study.feedback.pushInfo(
                tr(
                    "Parcels at least {percent:g}% inside {table}: {count:,}. "
                    "Left out because less is inside: {others:,}.",
                    **words,
                    others=len(shares) - len(inside),
                )
            )
        else:
            study.feedback.pushInfo(tr("Parcels at least {percent:g}% inside {table}: {count:,}.", **words))
        return inside


def shares_inside(table: Table, study: Study, are_reserves: bool = True) -> dict[Label, float]:
    """The part of each parcel that the layer covers, if any. Where polygons overlap, the land counts once.

    are_reserves: sites that are not yet protected are left out.
    """
    parcels = study.parcels
    if not parcels:
        return {}
    chosen = chosen_rows(table, study.table.names, len(parcels.labels))
    meant = existing_sites(table) if chosen is None and are_reserves else chosen
    shares, polygons = shares_of_rows(table, meant, study)
    if chosen is None:
        whole = sum(share == 1 for share in shares.values())
        check_whole_plan(table, study.table.names, len(parcels.labels), min(whole, polygons))
    return shares


def shares_of_rows(table: Table, meant: np.ndarray | None, study: Study) -> tuple[dict[Label, float], int]:
    """With the number of polygons. meant: true for each row that counts; None if all do."""
    parcels, context, feedback = cast(Parcels, study.parcels), study.options.context, study.feedback
    if not has_crs(parcels.source.sourceCrs()) and (own := _own_parcels(table, meant, parcels, study)):
        return dict.fromkeys(own, 1.0), len(own)
    polygons, crs = site_polygons(table, meant, study)
    outlines = ParcelShapes(parcels, context, feedback).in_crs(crs)
    overlay = RangeOverlay(outlines, Ground(crs, context.transformContext()), feedback)
    shares = {
        parcels.labels[index]: km2 / overlay.parcel_km2(index) for index, km2 in overlay.km2(polygons).items()
    }
    return {
        label: share if share < 1 - SHARE_TOLERANCE else 1.0
        for label, share in shares.items()
        if share >= SHARE_TOLERANCE
    }, len(polygons)


def _own_parcels(table: Table, meant: np.ndarray | None, parcels: Parcels, study: Study) -> list[Label]:
    """Those of a layer that holds nothing but copies of parcels, as a plan does. That takes no CRS."""
    if not isinstance(table, LayerTable):
        return []
    label_of = dict(zip(parcels.feature_ids, parcels.labels))
    by_corners = {_corners(shape): label_of.get(row) for row, shape in parcels.source.shapes(study.feedback)}
    left_out = _left_out(table, meant)
    copies = [_corners(shape) for row, shape in table.source.shapes(study.feedback) if row not in left_out]
    if len(by_corners) < len(label_of) or not all(copy and copy in by_corners for copy in copies):
        return []
    return [label for label in map(by_corners.get, copies) if label is not None]


def _left_out(table: Table, meant: np.ndarray | None) -> set[int]:
    return set() if meant is None else set(table.rows[~meant].tolist())


def _corners(shape: QgsGeometry) -> frozenset[tuple[float, float]]:
    return frozenset((corner.x(), corner.y()) for corner in shape.vertices())


def site_polygons(
    table: Table, meant: np.ndarray | None, study: Study
) -> tuple[list[QgsGeometry], QgsCoordinateReferenceSystem]:
    """meant: true for each row that counts; None if all do."""
    if not isinstance(table, LayerTable):
        raise InputError(tr("There are no polygons in {title}. Choose a polygon layer.", title=table.title))
    left_out = _left_out(table, meant)
    source, crs, areas = table.source, table.source.sourceCrs(), reported_km2(table)
    if areas:
        require_crs(source, table.title)
    else:
        require_polygons(source, table.title)
    shapes = ShapeReader(table.title, crs)
    circles = Circles(crs, study.options.context.transformContext()) if areas else None
    polygons, points = [], 0
    for row, shape in source.shapes(study.feedback):
        if row in left_out:
            continue
        if circles and row in areas and shape.type() == compat.POINT_GEOMETRY and not shape.isEmpty():
            shape = circles.around(shape, areas[row])
            points += 1
        polygons.append(shapes.read(shape))
    shapes.report(study.feedback)
    if points:
        study.feedback.pushInfo(
            tr(
                "Points of {table} taken as circles with the area in {field}: {count:,}.",
                table=table.title,
                field=AREA_FIELD,
                count=points,
            )
        )
    return polygons, crs
