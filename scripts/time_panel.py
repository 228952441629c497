"""The part of benchmarks/panel.py that runs inside the QGIS program."""

from __future__ import annotations

import json
import random
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import processing
from desktop import wait_until
from osgeo import ogr, osr
from panel_user import User
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer

CELL = 1000  # metres


class Stopwatch:
    """Notes when a new plan has been drawn, and how long the window went without answering."""

    def __init__(self, user: User) -> None:
        self._user, self._pulse, self._loop = user, QTimer(), QEventLoop()
        self._pulse.timeout.connect(self._beat)
        user.panel.view.overlay.drawn.connect(self._note)
        self._is_running = False

    def time(self, act: Any) -> None:
        """Until the panel is at rest."""
        self.drawn: list[float] = []
        self.pause, self._shown, self._is_running = 0.0, None, True
        self._started = self._last_beat = time.perf_counter()
        self._pulse.start(10)
        QTimer.singleShot(0, act)
        self._loop.exec()

    def _beat(self) -> None:
        now, session = time.perf_counter(), self._user.panel.session
        self.pause, self._last_beat = max(self.pause, now - self._last_beat), now
        if session.fault:
            raise RuntimeError(session.fault)
        if self.drawn and not session.is_busy:
            self._pulse.stop()
            self._is_running = False
            self._loop.quit()

    def _note(self) -> None:
        session = self._user.panel.session
        if self._is_running and session.is_current and session.scenario.parcels != self._shown:
            on_map = next(iter(self._user.panel.view.overlay.marked.values()))
            plan, zoning = session.plan, session.plan.problem.zoning
            first = zoning.table(plan.taken)[1] if zoning else plan.selected & ~plan.problem.is_locked_in
            if np.array_equal(on_map, np.flatnonzero(first)):
                self._shown = session.scenario.parcels
                self._user.canvas.viewport().repaint()
                self.drawn.append(time.perf_counter() - self._started)


def measure(user: User, watch: Stopwatch, layers: Any, clicks: int, **scenario: Any) -> dict[str, Any]:
    session, layer, rng = user.panel.session, layers["INPUT"], random.Random(0)
    user.toggle_panel()  # closed, so that it starts on nothing of its own accord
    QgsProject.instance().clear()
    QgsProject.instance().addMapLayers(list(layers.values()))
    user.settle()
    ids = {key: each.id() for key, each in layers.items()}
    question = session.scenario.question.with_values(**ids, **scenario.pop("parameters"))
    question = replace(question, aim=scenario.pop("aim", question.aim))
    session.change(replace(session.scenario, question=question, **scenario))
    watch.time(user.toggle_panel)
    seen = {"opening": watch.drawn[0], "pause": [watch.pause], "drawn": [], "shown": []}
    for _ in range(clicks):
        plan = session.plan
        position = rng.choice(np.flatnonzero(plan.selected & ~plan.problem.is_locked_in).tolist())
        middle = plan.shapes.together([position]).pointOnSurface().asPoint()
        if plan.problem.zones:
            user.choose("zone", plan.problem.zones[0].name)
        user.take_tool("in" if plan.problem.zones else "out")
        user.settle()
        watch.time(lambda middle=middle: user.click(user.pixel(layer, middle)))
        for key, value in ("drawn", watch.drawn[0]), ("shown", len(watch.drawn)), ("pause", watch.pause):
            seen[key].append(value)
    return seen


def large_layer() -> QgsVectorLayer:
    with np.load("large.npz") as arrays:
        costs, amounts = arrays["costs"], arrays["amounts"]
    system = osr.SpatialReference()
    system.ImportFromEPSG(6933)
    source = ogr.GetDriverByName("GPKG").CreateDataSource("large.gpkg")
    table = source.CreateLayer("large", system, ogr.wkbPolygon)
    for name in ["cost", *(f"sp_{index}" for index in range(len(amounts)))]:
        table.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    table.StartTransaction()
    for row, column in np.argwhere(np.isfinite(costs)).tolist():
        feature = ogr.Feature(table.GetLayerDefn())
        corners = ", ".join(
            f"{(column + x) * CELL} {(row + y) * CELL}" for x, y in zip([0, 1, 1, 0, 0], [0, 0, 1, 1, 0])
        )
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON(({corners}))"))
        for index, value in enumerate([costs[row, column], *amounts[:, row, column]]):
            feature.SetField(index, float(value))
        table.CreateFeature(feature)
    table.CommitTransaction()
    del feature, table, source  # which closes the file
    return QgsVectorLayer("large.gpkg", "large")


def tasmania(folder: Path, *more_keys: str) -> dict[str, Any]:
    keys = {
        "INPUT": "OUTPUT",
        "OCCURRENCES": "OUTPUT_OCCURRENCES",
        "SPECIES_SETTINGS": "OUTPUT_SPECIES_SETTINGS",
        **{key: f"OUTPUT_{key}" for key in more_keys},
    }
    sources = {"INPUT": str(folder / "input.dat"), "PARCELS": str(folder / "pulayer" / "pulayer.shp")}
    outputs = processing.run("hsreserve:importmarxan", {**sources, **dict.fromkeys(keys.values(), "memory:")})
    return {key: outputs[output] for key, output in keys.items()}


def inside_qgis() -> None:
    user, data, times = User(), Path("data.txt").read_text(), {}
    user.tidy_window(1200, 800)
    user.toggle_panel()
    wait_until(user.panel.isVisible)
    watch, least_cost = Stopwatch(user), {"COST_FIELD": "cost", "TIME_LIMIT": 5}
    if data:
        oregon = {"INPUT": QgsVectorLayer(str(Path(data, "oregon-birds", "parcels.gpkg")), "Oregon")}
        times["oregon"] = measure(user, watch, oregon, 20, parameters={"ID_FIELD": "hex_id"})
        locked = {**least_cost, "LOCKED_IN": "locked_in", "LOCKED_OUT": "locked_out"}
        layers = tasmania(Path(data, "marxan-tasmania"))
        times["tasmania"] = measure(user, watch, layers, 3, aim="min_set", compactness=15, parameters=locked)
        layers = tasmania(
            Path(data, "zones-tasmania"), "BOUNDARIES", "ZONES", "ZONE_SETTINGS", "ZONE_BOUNDARIES"
        )
        weighted = {"TIME_LIMIT": 5, "BOUNDARY_WEIGHT": 1, "EDGE_FACTOR": 0}
        times["zones"] = measure(user, watch, layers, 3, aim="min_set", parameters=weighted)
    shares = {**least_cost, "SPECIES_PATTERN": "sp_*", "TARGET": 17, "TARGET_UNIT": 2, "LOWER_TARGETS": True}
    times["large"] = measure(user, watch, {"INPUT": large_layer()}, 3, aim="min_set", parameters=shares)
    Path("times.json").write_text(json.dumps(times))
