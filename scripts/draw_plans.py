"""Redraws the maps of docs/compact-reserves.md from the demo island.

scripts/with-qgis python scripts/draw_plans.py
"""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

ROOT = Path(__file__).resolve().parents[1]
WIDTH, HEIGHT, CAPTION = 480, 400, 64  # pixels, of each map
TARGETS = {"COST_FIELD": "cost", "LOCKED_IN": "locked_in", "TARGET": 20, "TARGET_UNIT": 2}
UNHURRIED = {"TIME_LIMIT": 240}  # these plans are not proven, and a slow machine would draw dearer ones
TWELVE = {"MAX_PARCELS": 12}
# For each picture: its tool, what its plans share, the figure to show, and each plan's caption and options.
PICTURES = {
    "compact.png": (
        "minimumset",
        {**TARGETS, **UNHURRIED},
        "cost {NEW_COST:,.0f}, boundary {BOUNDARY:,.0f} km, patches {PATCHES}",
        {"The cheapest plan found": {}, "An allowance of 5%": {"PREFER": 1, "ALLOWANCE": 0.05}},
    ),
    "patch-rules.png": (
        "select",
        TWELVE,
        "{SPECIES_COVERED} species",
        {
            "12 parcels, with no rule": {},
            "No patch under 250 km²": {"MIN_PATCH_KM2": 250},
            "One patch": {"MAX_PATCHES": 1},
        },
    ),
}


def map_of(plan: QgsVectorLayer, parcels: QgsVectorLayer) -> QImage:
    settings = QgsMapSettings()
    settings.setLayers([plan, parcels])
    settings.setDestinationCrs(parcels.crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setExtent(parcels.extent().buffered(parcels.extent().width() / 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def draw(tool: Any, shared: dict[str, Any], figures: str, plans: dict[str, dict[str, Any]]) -> QImage:
    parcels = QgsVectorLayer(str(ROOT / "resources" / "demo" / "parcels.gpkg"))
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e5e3d6", "outline_color": "white"}))
    picture = QImage(WIDTH * len(plans), HEIGHT + CAPTION, QImage.Format.Format_RGB32)
    picture.fill(QColor("white"))
    painter = QPainter(picture)
    font = painter.font()
    font.setPixelSize(19)
    painter.setFont(font)
    for index, (caption, options) in enumerate(plans.items()):
        context = QgsProcessingContext()
        given = {
            "INPUT": parcels,
            "ALTERNATIVES": 0,
            "BOUNDARY_WEIGHT": 0,
            "OUTPUT": "memory:",
        }
        results, _ = tool.run({**given, **shared, **options}, context, QgsProcessingFeedback(), {}, False)
        painter.drawImage(index * WIDTH, 0, map_of(context.getMapLayer(results["OUTPUT"]), parcels))
        box = QRect(index * WIDTH, HEIGHT, WIDTH, CAPTION)
        painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, f"{caption}:\n{figures.format(**results)}")
    painter.end()
    return picture


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.insert(0, str(ROOT.parent))
    provider = importlib.import_module(f"{ROOT.name}.hs_algorithm.toolbox.provider").ReserveProvider()
    application.processingRegistry().addProvider(provider)
    for name, (tool, *content) in PICTURES.items():
        draw(provider.algorithm(tool), *content).save(str(ROOT / "docs" / "images" / name))


if __name__ == "__main__":
    main()
