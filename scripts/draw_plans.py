"""Redraws the manual's maps of plans from the demo island: all, or those that are named.

scripts/with-qgis python scripts/draw_plans.py [compact.png ...]
"""

from __future__ import annotations

import importlib
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

ROOT = Path(__file__).resolve().parents[1]
DEMO = ROOT / "resources" / "demo"
WIDTH, HEIGHT, CAPTION = 480, 400, 64  # pixels, of each map


class Plan(NamedTuple):
    tool: str
    caption: str  # may name the tool's number outputs
    options: dict[str, Any]


PARCELS = {"INPUT": str(DEMO / "parcels.gpkg"), "ALTERNATIVES": 0, "BOUNDARY_WEIGHT": 0}
TARGETS = {**PARCELS, "COST_FIELD": "cost", "LOCKED_IN": "locked_in", "TARGET": 20, "TARGET_UNIT": 2}
TWELVE = {**PARCELS, "MAX_PARCELS": 12}
ZONES = {**TARGETS, "ZONES": str(DEMO / "zones.csv")}
BUFFERS = {"LIMITS": str(DEMO / "zone_limits.csv"), "ZONE_BOUNDARIES": str(DEMO / "zone_boundaries.csv")}
CELLS = {
    "RASTERS": [str(DEMO / "habitat.tif")],
    "COST_RASTER": str(DEMO / "cost.tif"),
    "LOCKED_IN_RASTER": str(DEMO / "park.tif"),
}
COMPACT = {"PREFER": 1, "ALLOWANCE": 0.1}
SHAPE = "cost {NEW_COST:,.0f}, boundary {BOUNDARY:,.0f} km, patches {PATCHES}"
PICTURES = {
    "compact.png": [
        Plan("minimumset", f"The cheapest plan found:\n{SHAPE}", TARGETS),
        Plan("minimumset", f"An allowance of 5%:\n{SHAPE}", {**TARGETS, **COMPACT, "ALLOWANCE": 0.05}),
    ],
    "patch-rules.png": [
        Plan("select", "12 parcels, with no rule:\n{SPECIES_COVERED} species", TWELVE),
        Plan(
            "select", "No patch under 250 km²:\n{SPECIES_COVERED} species", {**TWELVE, "MIN_PATCH_KM2": 250}
        ),
        Plan("select", "One patch:\n{SPECIES_COVERED} species", {**TWELVE, "MAX_PATCHES": 1}),
    ],
    "zones.png": [
        Plan("zoning", "The cheapest zoning found:\ncost {NEW_COST:,.0f}", ZONES),
        Plan("zoning", "With limits and buffers:\ncost {NEW_COST:,.0f}", {**ZONES, **BUFFERS, **COMPACT}),
    ],
    "rasters.png": [
        Plan(
            "planrasters",
            "A compact plan\nfor 30% of each habitat",
            {**CELLS, **COMPACT, "TARGET": 30, "TARGET_UNIT": 2, "ALTERNATIVES": 0},
        ),
        Plan("rankrasters", "A ranking,\nwith the best cells darkest", CELLS),
    ],
}


def map_of(layers: list[QgsMapLayer]) -> QImage:
    extent = layers[-1].extent()
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setExtent(extent.buffered(extent.width() / 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def solved(provider: Any, plan: Plan) -> tuple[QImage, str]:
    """The plan's map, in the tool's own style, and its caption."""
    parcels = QgsVectorLayer(PARCELS["INPUT"])
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e5e3d6", "outline_color": "white"}))
    is_raster, context = "RASTERS" in plan.options, QgsProcessingContext()
    with tempfile.TemporaryDirectory() as folder:
        options = {**plan.options, "OUTPUT": f"{folder}/plan.tif" if is_raster else "memory:"}
        results, _ = provider.algorithm(plan.tool).run(options, context, QgsProcessingFeedback(), {}, False)
        written = results["OUTPUT"]
        layers = [QgsRasterLayer(written)] if is_raster else [context.getMapLayer(written), parcels]
        return map_of(layers), plan.caption.format(**results)


def side_by_side(maps: list[tuple[QImage, str]]) -> QImage:
    picture = QImage(WIDTH * len(maps), HEIGHT + CAPTION, QImage.Format.Format_RGB32)
    picture.fill(QColor("white"))
    painter = QPainter(picture)
    font = painter.font()
    font.setPixelSize(19)
    painter.setFont(font)
    for index, (image, caption) in enumerate(maps):
        painter.drawImage(index * WIDTH, 0, image)
        painter.drawText(QRect(index * WIDTH, HEIGHT, WIDTH, CAPTION), Qt.AlignmentFlag.AlignHCenter, caption)
    painter.end()
    return picture


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.insert(0, str(ROOT.parent))
    provider = importlib.import_module(f"{ROOT.name}.hs_algorithm.toolbox.provider").ReserveProvider()
    application.processingRegistry().addProvider(provider)
    for name in sys.argv[1:] or PICTURES:
        maps = [solved(provider, plan) for plan in PICTURES[name]]
        side_by_side(maps).save(str(ROOT / "docs" / "images" / name))


if __name__ == "__main__":
    main()
