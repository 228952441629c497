"""Gathers what a report is made from: the question in words, the shapes for its map, and the warnings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtGui import QTransform

from ...errors import InputError, listing
from ...layers import compat
from ...layers.geometry.map_paths import context_paths, km_per_unit, map_path
from ...layers.read.source import Source
from ...messages import localised, tr
from ...report.drawing.shapes import ParcelShapes
from ...report.run import Run
from ...report.wording import qualified
from ..options.group import Options
from ..options.inputs import Inputs
from ..options.problem.raster_cells import RasterCells
from ..options.words import Words
from .writer import Writer

LONGEST_EXPRESSION = 200  # characters; a longer one is a list of ids, which nobody reads


def report_run(options: Options, inputs: Inputs, writer: Writer | None) -> Run:
    """writer: None if the parcels are cells."""
    warnings = list(inputs.warnings)
    shapes = _shapes(options, inputs, writer, warnings) if writer else _cell_shapes(options, warnings)
    tool, question = options.algorithm.displayName(), list(_question(options))
    return Run(inputs.problem, inputs.wording, tool, question, warnings, shapes, inputs.regions)


def _question(options: Options) -> Iterator[tuple[str, str]]:
    """The seed, and each value that is not the default."""
    for definition in options.algorithm.parameterDefinitions():
        key = definition.name()
        value = options.question.get(key)
        if value is not None and (value != definition.defaultValue() or key == "SEED"):
            shown = qualified(_shown(definition, value), _part_used(options.parameters.get(key)))
            yield qualified(definition.description(), key), shown


def _shown(definition: Any, value: Any) -> str:
    if definition.type() == "enum":
        return definition.options()[value]
    if definition.type() == "boolean":
        return tr("Yes") if value else tr("No")
    if definition.type() == "expression" and len(value) > LONGEST_EXPRESSION:
        return tr("An expression of {length:,} characters, too long to print", length=len(value))
    if isinstance(value, float):
        return localised(str(value))
    return listing(value) if isinstance(value, Sequence) and not isinstance(value, str) else str(value)


def _part_used(layer: Any) -> str:
    if isinstance(layer, Source) and layer.is_partial:
        return tr("only some of its features")
    return tr("with unsaved edits") if isinstance(layer, Source) and layer.is_edited else ""


def _shapes(options: Options, inputs: Inputs, writer: Writer, warnings: list[str]) -> ParcelShapes | None:
    source = inputs.parcels.source
    if source.wkbType() == compat.WKB_NONE:
        return None
    extent, crs = source.sourceExtent(), source.sourceCrs()
    span = max(extent.width(), extent.height())
    paths = {label: map_path(each.geometry(), span) for label, each in writer.features(inputs.parcels.labels)}
    return _on_map(ParcelShapes(paths, km2=writer.km2), extent, crs, options, warnings)


def _cell_shapes(options: Options, warnings: list[str]) -> ParcelShapes:
    cells = options[RasterCells].cells
    grid, (x, a, b, y, c, d) = cells.surface.grid, cells.surface.grid.transform
    shapes = ParcelShapes(
        {},
        km2=lambda _: dict(enumerate(cells.km2.tolist())),
        cells=(cells.places, QTransform(a, c, b, d, x, y)),
    )
    first, last = cells.places.min(axis=0), cells.places.max(axis=0)
    extent = QgsRectangle(*grid.part((*first, *(last + 1 - first))).box)
    return _on_map(shapes, extent, cells.surface.crs, options, warnings)


def _on_map(
    shapes: ParcelShapes,
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    options: Options,
    warnings: list[str],
) -> ParcelShapes:
    """With the map's scale, and the layer for context."""
    scale = km_per_unit(extent, crs) if extent != QgsRectangle() else None
    shapes = replace(
        shapes, in_degrees=crs.isGeographic(), km_per_unit=scale, km2=shapes.km2 if scale else None
    )
    if context := options[Words].context:
        try:
            lines = context_paths(context, extent, crs, options.context.transformContext())
            return replace(shapes, context=lines, context_name=context.title)
        except InputError as error:  # the plan is worth more than its backdrop
            warnings.append(str(error))
    return shapes
