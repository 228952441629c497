"""hsreserve:hexgrid, which lays hexagon parcels over a study area."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, cast

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
)

from ... import palette
from ...errors import InputError
from ...layers import compat
from ...layers.geometry.hexagons import area_distortion, equal_area_crs, hexagons, id_offset
from ...layers.geometry.polygons import NOISE, union
from ...layers.geometry.projection import REGION_EDGES, WGS84, Projection, crs_name, metres_per_unit
from ...layers.geometry.shapes import read_polygons
from ...layers.read.source import Source
from ...layers.write import styles
from ...layers.write.output import Outputs
from ...layers.write.rows import Row
from ...messages import tr
from ...solver.problem.occurrences import MAX_PARCELS
from ..algorithm import Algorithm
from ..options.parameters import number
from ..values import Values

MOST_DISTORTION = 0.02  # of area; national grids and UTM zones stay within it
AREA_RANGE = (1e-6, 1e7)  # km²


class HexGrid(Algorithm):
    GROUP = "prepare"

    def name(self) -> str:
        return "hexgrid"

    def displayName(self) -> str:
        return tr("Create hexagon parcels")

    def shortHelpString(self) -> str:
        return tr(
            "Covers a study area with hexagons of one size, to serve as parcels.\n"
            "A hexagon's id, in the field 'parcel', comes from its place. It stays the same as long as the "
            "size and the CRS do, whichever other hexagons are kept. Another size or CRS gives other ids, so "
            "tabulate the species again for a new grid.\n"
            "A study area in degrees, or on a map that distorts areas such as Web Mercator, gets an "
            "equal-area CRS, which the log names."
        )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Study area"), [compat.POLYGONS]),
            tr("One or more polygons, which are taken together."),
        )
        self.add(
            QgsProcessingParameterNumber(
                "AREA", tr("Area of a hexagon (km²)"), compat.DOUBLE, 100, False, *AREA_RANGE
            ),
            tr("1 km² is 100 hectares."),
        )
        self.add(
            number("MIN_OVERLAP", tr("Least share inside the study area (%)"), 0, 100),
            tr("0 keeps every hexagon that reaches into the study area, and 100 only those wholly inside."),
        )
        self.add(
            QgsProcessingParameterBoolean("CLIP", tr("Clip hexagons to the study area"), False),
            tr("Cuts off what lies outside, so that parcels on the edge are smaller."),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the grid"), optional=True),
            tr("A projected CRS. Set it to give different study areas the same grid and ids."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Hexagon parcels"), compat.POLYGONS),
            tr("The hexagons, with their id and area."),
        )
        self.addOutput(QgsProcessingOutputNumber("PARCELS_CREATED", tr("Number of parcels")))

    def answer(self, values: Values, feedback: QgsProcessingFeedback, outputs: Outputs) -> dict[str, Any]:
        km2, least_share, clip = (
            values.number("AREA"),
            values.number("MIN_OVERLAP") / 100,
            values.flag("CLIP"),
        )
        drawn, own_crs = _study_area(values, feedback)
        crs, context = values.crs("CRS"), values.context
        if not crs.isValid():
            crs = _suitable_crs(drawn, own_crs, context)
            if crs != own_crs:
                feedback.pushInfo(
                    tr(
                        "Areas can't be compared in {own}, so the grid is in the equal-area CRS {crs}.",
                        own=crs_name(own_crs),
                        crs=crs_name(crs),
                    )
                )
        study_area = _projected(drawn, own_crs, crs, context, feedback)
        area = km2 * 1e6 / metres_per_unit(crs) ** 2
        if not AREA_RANGE[0] <= km2 <= AREA_RANGE[1]:  # a model does not check the parameter's range
            raise InputError(
                tr(
                    "A hexagon's area must be from {least:f} to {most:,.10g} km².",
                    least=AREA_RANGE[0],
                    most=AREA_RANGE[1],
                )
            )
        _check_count(study_area.area() / area, km2)
        count, offset = 0, id_offset(km2, crs)

        def rows() -> Iterator[Row]:
            nonlocal count
            for hexagon in hexagons(study_area, area, feedback):
                if hexagon.share >= least_share - NOISE:
                    count += 1
                    _check_count(count, km2)
                    outline = QgsGeometry(hexagon.inside if clip else hexagon.whole)
                    if clip:
                        outline.convertToMultiType()
                    yield outline, [offset + hexagon.id, km2 * hexagon.share if clip else km2]

        fields = [
            compat.field("parcel", int, tr("Parcel")),
            compat.field("area_km2", float, tr("Area (km²)")),
        ]
        wkb_type = compat.WKB_MULTIPOLYGON if clip else compat.WKB_POLYGON
        style = styles.plain(palette.CLEAR)
        outputs.write_layer("OUTPUT", fields, rows(), wkb_type, crs, name=tr("Hexagon parcels"), style=style)
        if not count:
            raise InputError(
                tr(
                    "No hexagon of {km2:,.10g} km² has {percent:g}% of its area inside the study area. "
                    "Use smaller hexagons or a lower share.",
                    km2=km2,
                    percent=100 * least_share,
                )
            )
        feedback.pushInfo(tr("Hexagons of {km2:,.10g} km² created: {count:,}.", km2=km2, count=count))
        return {"PARCELS_CREATED": count}


def _study_area(
    values: Values, feedback: QgsProcessingFeedback
) -> tuple[QgsGeometry, QgsCoordinateReferenceSystem]:
    [source] = cast(list[Source], values.layers("INPUT"))
    whole = union(read_polygons(source, tr("the study area"), feedback).values())
    if whole.isEmpty():
        raise InputError(tr("The study area has no polygon. Check the layer, its filter and selection."))
    return whole, source.sourceCrs()


def _suitable_crs(
    study_area: QgsGeometry, crs: QgsCoordinateReferenceSystem, context: QgsProcessingContext
) -> QgsCoordinateReferenceSystem:
    transforms = context.transformContext()
    if not crs.isGeographic() and area_distortion(study_area, crs, transforms) <= MOST_DISTORTION:
        return crs
    in_degrees = Projection(crs, QgsCoordinateReferenceSystem(WGS84), transforms).polygon(study_area)
    if in_degrees.isEmpty():
        raise InputError(
            tr(
                "The study area lies off the map of its CRS, {crs}. Check that the CRS is right.",
                crs=crs_name(crs),
            )
        )
    return equal_area_crs(in_degrees)


def _projected(
    drawn: QgsGeometry,
    own_crs: QgsCoordinateReferenceSystem,
    crs: QgsCoordinateReferenceSystem,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> QgsGeometry:
    study_area = Projection(own_crs, crs, context.transformContext()).polygon(drawn, REGION_EDGES)
    if crs.isGeographic() or study_area.isEmpty():
        raise InputError(
            tr(
                "Equal hexagons can't be drawn over the study area in {crs}. Choose a projected CRS made "
                "for this region, or leave the CRS of the grid empty.",
                crs=crs_name(crs),
            )
        )
    distortion = area_distortion(study_area, crs, context.transformContext())
    if distortion > MOST_DISTORTION:
        feedback.pushWarning(
            tr(
                "The CRS of the grid distorts areas here by up to {share:.0%}, so the hexagons differ from "
                "the size asked for. Leave it empty to get an equal-area CRS.",
                share=distortion,
            )
        )
    return study_area


def _check_count(count: float, km2: float) -> None:
    if count > MAX_PARCELS:
        raise InputError(
            tr(
                "The study area needs at least {count:,.0f} hexagons of {km2:,.10g} km², and the limit is "
                "{most:,}. Use larger hexagons, or a smaller study area.",
                count=count,
                km2=km2,
                most=MAX_PARCELS,
            )
        )
