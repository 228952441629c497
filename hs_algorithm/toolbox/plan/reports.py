"""Gathers what a report is made from: the question in words, the shapes for its map, and the warnings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsRectangle

from ...errors import InputError, listing
from ...layers import compat
from ...layers.geometry.map_paths import context_paths, km_per_unit, map_path
from ...layers.read.source import Source
from ...messages import tr
from ...report.drawing.shapes import ParcelShapes
from ...report.run import Run
from ...report.wording import qualified
from ..options.group import Options
from ..options.inputs import Inputs
from ..options.words import Words
from .writer import Writer

LONGEST_EXPRESSION = 200  # characters; a longer one is a list of ids, which nobody reads


def report_run(options: Options, inputs: Inputs, writer: Writer) -> Run:
    warnings = list(inputs.warnings)
    shapes = _shapes(options, inputs, writer, warnings)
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
    scale = km_per_unit(extent, crs) if extent != QgsRectangle() else None
    context, lines = options[Words].context, []
    if context:
        try:
            lines = context_paths(context, extent, crs, options.context.transformContext())
        except InputError as error:  # the plan is worth more than its backdrop
            warnings.append(str(error))
    km2 = writer.km2 if scale else None
    return ParcelShapes(paths, crs.isGeographic(), scale, km2, lines, context.sourceName() if context else "")
