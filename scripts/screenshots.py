"""Retakes the pictures in docs/images from the demo data. Needs xvfb-run and chromium.

scripts/with-qgis python scripts/screenshots.py
"""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import desktop

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"


def inside_qgis() -> None:
    from qgis.core import QgsFillSymbol, QgsProject
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QSplitter, QTabWidget, QToolBar
    from qgis.utils import iface

    window, canvas = iface.mainWindow(), iface.mapCanvas()
    window.setGeometry(0, 0, 1500, 700)
    parcels = iface.addVectorLayer("parcels.gpkg", "parcels", "ogr")
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e5e3d6", "outline_color": "white"}))
    iface.layerTreeView().refreshLayerSymbology(parcels.id())
    dialog = desktop.open_dialog(
        "hsreserve:select", MAX_PARCELS=10, ALTERNATIVES=10, OUTPUT_REPORT=str(Path("report.html").resolve())
    )
    desktop.press_run(dialog)

    for panel in [*window.findChildren(QDockWidget), *window.findChildren(QToolBar)]:
        if panel.parent() is window:
            panel.setVisible(
                panel.objectName() in ("Layers", "mFileToolBar", "mMapNavToolBar", "mAttributesToolBar")
            )
    iface.messageBar().clearWidgets()
    tree = iface.layerTreeView()
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(True)
        node.setExpanded(True)
        if node.name() == "Alternatives":
            tree.expand(tree.model().index(0, 0, tree.node2index(node)))
    dialog.findChild(QTabWidget).setCurrentIndex(0)
    dialog.findChild(QSplitter).setSizes([1, 0])  # with its help, the dialog is too wide for the picture
    QTest.qWait(100)
    dialog.setGeometry(870, 70, 620, 590)
    dialog.raise_()
    QTest.qWait(500)
    extent = parcels.extent()
    extent.scale(1.05)
    extent.setXMaximum(extent.xMaximum() + 1.15 * extent.width())  # room for the dialog
    canvas.setExtent(extent)
    canvas.refresh()
    QTest.qWait(2000)
    QApplication.primaryScreen().grabWindow(0, 0, 0, window.width(), window.height()).save("screenshot.png")


def photograph_report(folder: Path) -> None:
    quiet = ["gpu", "quic", "background-networking", "component-update", "sync"]
    options = ["--no-first-run", "--user-data-dir=browser", *(f"--disable-{feature}" for feature in quiet)]
    if os.geteuid() == 0:
        options.append("--no-sandbox")  # it refuses to start as root otherwise
    picture = ["--headless", "--hide-scrollbars", "--window-size=880,1178", "--screenshot=report.png"]
    page = (folder / "report.html").as_uri()
    subprocess.run(["chromium", *options, *picture, page], cwd=folder, check=True, capture_output=True)


def main() -> None:
    IMAGES.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copy(ROOT / "resources" / "demo" / "parcels.gpkg", folder)
        desktop.start(Path(__file__).resolve(), folder)
        photograph_report(folder)
        for picture in ("screenshot.png", "report.png"):
            shutil.copy(folder / picture, IMAGES)


if __name__ == "__main__":
    main()
