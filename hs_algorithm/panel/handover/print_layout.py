"""The map on screen as a print layout of QGIS's own, ready to edit."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsFeedback,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsMapSettings,
    QgsPrintLayout,
    QgsProject,
    QgsRendererCategory,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from ...errors import InputError
from ...layers import compat
from ...messages import tr
from ...report.drawing.shapes import ParcelShapes
from ...report.reserve import Reserve
from ...report.run import Run
from ...report.sections.overview import figures, headline
from ...report.wording import qualified
from .. import sentences
from ..map.marking import Marked
from ..map.overlay import scratch_layer
from ..state.plan import Plan
from ..state.scenarios import unused

# Millimetres, on A4 in landscape. The figures and the legend stand to the right of the map.
PAGE = QgsLayoutSize(297, 210)
TITLE = QRectF(12, 10, 273, 12)
ANSWER = QRectF(12, 22, 273, 13)
MAP = QRectF(12, 36, 192, 162)
FIGURES = QRectF(209, 36, 76, 68)
LEGEND = QRectF(207, 106, 78, 92)
SCALE_BAR = QRectF(15, 183, 60, 12)
TITLE_SIZE, ANSWER_SIZE, TEXT_SIZE = 20, 13, 10  # points
MARGIN = 1.08  # of the map around the parcels


def add_layout(
    project: QgsProject, name: str, plan: Plan, marked: Marked, screen: QgsMapSettings
) -> QgsPrintLayout:
    """The marks become a layer that is saved inside the project's file. May raise InputError."""
    manager = project.layoutManager()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(PAGE)
    layout.setName(unused(name, manager.layoutByName))
    marks = _marks_layer(project, plan, marked, tr("{layout}: plan for printing", layout=layout.name()))

    frame = _add_map(layout, plan, marks, screen)
    _add_legend(layout, frame, marks)
    if frame.crs().isValid():
        _add_scale_bar(layout, frame)
    answer, lines = _words(plan)
    _add_label(layout, TITLE, plan.inputs.wording.title or name, TITLE_SIZE)
    _add_label(layout, ANSWER, answer, ANSWER_SIZE)
    _add_label(layout, FIGURES, "\n".join([*lines, "", sentences.headline(plan)[1]]), TEXT_SIZE)
    manager.addLayout(layout)
    return layout


def _words(plan: Plan) -> tuple[str, list[str]]:
    """The headline and the figures of a report's first page."""
    shapes = ParcelShapes({}, km2=partial(plan.inputs.parcels.km2_if_known, feedback=QgsFeedback()))
    reserve = Reserve(Run(plan.problem, plan.inputs.wording, shapes=shapes), plan.selection)
    units, lines = ("km²", plan.inputs.wording.cost_unit), []
    for name, value, remark in figures(reserve).items:
        shown = f"{value} {remark}".strip() if remark in units else qualified(value, remark)
        lines.append(tr("{name}: {value}", name=name, value=shown))
    return headline(reserve), lines


def _marks_layer(project: QgsProject, plan: Plan, marked: Marked, name: str) -> QgsVectorLayer:
    """It is unticked, or it would pass for the panel's own plan after the next click."""
    scratch = scratch_layer(plan.shapes, "MultiPolygon?field=hs_mark:integer")
    categories = []
    for number, (mark, positions) in enumerate(marked.items()):
        feature = QgsFeature(scratch.fields())
        feature.setAttributes([number])
        feature.setGeometry(plan.shapes.together(positions.tolist()))
        scratch.dataProvider().addFeature(feature)
        categories.append(QgsRendererCategory(number, mark.symbol(), _as_text(mark.label)))
    path, options = project.createAttachedFile("plan.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "plan"
    fault, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        scratch, path, project.transformContext(), options
    )
    if fault:
        raise InputError(message)
    layer = QgsVectorLayer(path, name, "ogr")
    layer.setRenderer(QgsCategorizedSymbolRenderer("hs_mark", categories))
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer).setItemVisibilityChecked(False)
    return layer


def _add_map(layout: QgsPrintLayout, plan: Plan, marks: QgsVectorLayer, screen: QgsMapSettings) -> Any:
    """Of the parcels that are in view, or else of all."""
    frame = _add(layout, QgsLayoutItemMap(layout), MAP)
    frame.setCrs(screen.destinationCrs() if screen.destinationCrs().isValid() else marks.crs())
    frame.setLayers([marks, *screen.layers()])
    frame.setKeepLayerSet(True)
    frame.setFrameEnabled(True)
    whole = screen.layerExtentToOutputExtent(marks, plan.shapes.extent)
    extent = whole.intersect(screen.visibleExtent()) if whole.intersects(screen.visibleExtent()) else whole
    extent.scale(MARGIN)
    frame.zoomToExtent(extent)
    return frame


def _add_legend(layout: QgsPrintLayout, frame: QgsLayoutItemMap, marks: QgsVectorLayer) -> None:
    legend = _add(layout, QgsLayoutItemLegend(layout), LEGEND)
    legend.setLinkedMap(frame)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    QgsLegendRenderer.setNodeLegendStyle(root.addLayer(marks), compat.HIDDEN_IN_LEGEND)
    for layer in frame.layers()[1:]:
        root.addLayer(layer)
    legend.setLegendFilterByMapEnabled(True)
    for style in compat.LEGEND_TEXTS:
        legend.setStyleFont(style, _font(TEXT_SIZE))


def _add_scale_bar(layout: QgsPrintLayout, frame: QgsLayoutItemMap) -> None:
    bar = _add(layout, QgsLayoutItemScaleBar(layout), SCALE_BAR)
    bar.setLinkedMap(frame)
    bar.applyDefaultSettings()
    bar.applyDefaultSize(bar.guessUnits())
    bar.setFont(_font(TEXT_SIZE))


def _add_label(layout: QgsPrintLayout, place: QRectF, text: str, size: int) -> None:
    label = _add(layout, QgsLayoutItemLabel(layout), place)
    label.setText(_as_text(text))
    label.setFont(_font(size))


def _add(layout: QgsPrintLayout, item: Any, place: QRectF) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(place)
    return item


def _font(size: int) -> QFont:
    font = QFont()
    font.setPointSize(size)
    font.setBold(size == TITLE_SIZE)
    return font


def _as_text(text: str) -> str:
    """A layout would run what stands between [% and %]."""
    return text.replace("[%", "[% '[' %]%")
