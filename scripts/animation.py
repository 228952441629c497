"""Retakes docs/images/panel.gif on the demo island. Needs xvfb-run, and Pillow in the same Python.

scripts/with-qgis python scripts/animation.py
"""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import desktop

GIF = Path(__file__).resolve().parents[1] / "docs" / "images" / "panel.gif"
GLANCE, READ = 700, 2400  # ms that a frame is shown
COLOURS = 128
ARROW = [(0, 0), (0, 17), (4, 13), (7, 20), (10, 19), (7, 12), (12, 12)]


def inside_qgis() -> None:
    from panel_user import User
    from qgis.PyQt.QtCore import QPoint, QRect, Qt
    from qgis.PyQt.QtGui import QColor, QPainter, QPolygon
    from qgis.PyQt.QtTest import QTest
    from qgis.utils import iface

    user, frames = User(), []

    def frame(milliseconds: int, widget: Any, place: QPoint | None = None) -> None:
        """With the mouse pointer drawn on a widget."""
        user.settle()
        QTest.qWait(900)
        area = user.canvas.rect().translated(user.canvas.mapTo(user.window, QPoint()))
        area = QRect(area).united(user.panel.geometry())
        picture, tip = user.window.grab(), widget.mapTo(user.window, place or widget.rect().center())
        painter = QPainter(picture)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(QColor("white"))
        painter.drawPolygon(QPolygon([tip + QPoint(*corner) for corner in ARROW]))
        painter.end()
        frames.append(f"frame {len(frames):02} {milliseconds}.png")
        picture.copy(area).save(frames[-1])

    def press(name: str, milliseconds: int) -> None:
        user.press(name)
        frame(milliseconds, user.find(f"{name}_button"))

    user.tidy_window(900, 730)
    user.toggle_panel()
    user.settle()
    user.window.resizeDocks([user.panel], [330], Qt.Orientation.Horizontal)
    user.settle()
    user.press("demo")
    iface.messageBar().clearWidgets()
    user.settle()
    user.canvas.zoomToFullExtent()
    frame(READ, user.find("MAX_PARCELS"))

    place = user.place_of(user.panel.session.layer("INPUT"), sorted(user.parcels)[2])
    user.point_at(place)
    frame(READ + GLANCE, user.canvas, place)
    user.point_away()
    press("lock_out", GLANCE)
    user.click(place)
    frame(READ, user.canvas, place)
    user.type("MAX_PARCELS", 12)
    frame(READ, user.find("MAX_PARCELS"))
    press("next", 2 * GLANCE)
    press("next", 2 * GLANCE)
    press("frequency", READ)


def main() -> None:
    from PIL import Image

    with tempfile.TemporaryDirectory() as name:
        desktop.start(Path(__file__).resolve(), Path(name))
        paths = sorted(Path(name).glob("frame *.png"))
        frames = [Image.open(path).convert("RGB") for path in paths]
    sheet = Image.new("RGB", (frames[0].width, frames[0].height * len(frames)))
    for index, each in enumerate(frames):
        sheet.paste(each, (0, index * each.height))
    palette = sheet.quantize(
        COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2
    )  # one for all: only changes are stored
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    durations = [int(path.stem.split()[-1]) for path in paths]
    first.save(GIF, save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main()
