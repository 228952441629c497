"""A smoke test in the QGIS program itself. `inside_qgis` runs there, and notes what it sees."""

import json
import runpy
import shutil
import threading
from pathlib import Path

import pytest

ALGORITHMS = [
    "compactnesscurve",
    "compare",
    "coveragecurve",
    "evaluate",
    "exportmarxan",
    "hexgrid",
    "importmarxan",
    "irreplaceability",
    "minimumset",
    "minimumshortfall",
    "planrasters",
    "priorities",
    "rankrasters",
    "select",
    "sightingstoreserve",
    "solvemarxan",
    "tabulatepoints",
    "tabulateranges",
    "tabulaterasters",
    "zoning",
]
WITH_A_METHOD = {"minimumset", "minimumshortfall", "planrasters", "select", "solvemarxan", "zoning"}
HIDDEN = [
    "MEMORY_SIZE",
    "MEMORY_RATE",
    "ALPHA",
    "INITIAL_FACTOR",
    "MAX_COPIES",
    "DIVERSIFY_EVERY",
    "MAX_ITERATIONS",
]


def inside_qgis():
    import desktop
    from qgis import utils
    from qgis.core import (
        QgsApplication,
        QgsProcessingAlgRunnerTask,
        QgsProcessingContext,
        QgsProcessingFeedback,
        QgsProject,
    )
    from qgis.PyQt.QtCore import Qt

    def tools():
        provider = QgsApplication.processingRegistry().providerById("hsreserve")
        return sorted(algorithm.name() for algorithm in provider.algorithms()) if provider else []

    def without_widget(name):
        dialog = desktop.open_dialog(f"hsreserve:{name}")
        widgets = dialog.mainWidget().wrappers
        missing = [
            each.name() for each in dialog.algorithm().parameterDefinitions() if each.name() not in widgets
        ]
        dialog.close()
        return missing

    def select(parcels):
        """Type the number of parcels, leave all else as the dialog offers it, and press Run."""
        dialog = desktop.open_dialog("hsreserve:select")
        dialog.mainWidget().wrappers["MAX_PARCELS"].wrappedWidget().setValue(parcels)
        log = desktop.press_run(dialog)
        dialog.close()
        return log

    def select_and_leave():
        """Close the project and unload the plugin while a task has just begun to search."""
        context, feedback, ended = QgsProcessingContext(), QgsProcessingFeedback(), []
        context.setProject(QgsProject.instance())
        searching, left = threading.Event(), threading.Event()

        def wait(percent):
            if percent >= 20:
                searching.set()
                left.wait()

        feedback.progressChanged.connect(wait, Qt.ConnectionType.DirectConnection)
        tool = QgsApplication.processingRegistry().algorithmById("hsreserve:select")
        given = {"INPUT": parcels.id(), "MAX_PARCELS": 3, "OUTPUT": "left.gpkg", "OUTPUT_REPORT": "left.html"}
        task = QgsProcessingAlgRunnerTask(tool, given, context, feedback)
        task.executed.connect(lambda is_done, results: ended.append(results.get("PARCELS_SELECTED")))
        QgsApplication.taskManager().addTask(task)
        desktop.wait_until(searching.is_set)
        QgsProject.instance().clear()
        utils.unloadPlugin(desktop.PLUGIN)
        left.set()
        desktop.wait_until(lambda: ended)
        return ended[0] or feedback.textLog()

    parcels = utils.iface.addVectorLayer("parcels.gpkg", "Parcels", "ogr")
    seen = {"loaded": tools(), "without widget": {name: without_widget(name) for name in tools()}}
    seen["log"] = select(3)
    layers = [layer for layer in QgsProject.instance().mapLayers().values() if layer is not parcels]
    seen["layers"] = {layer.name(): layer.featureCount() for layer in layers}
    utils.iface.setActiveLayer(next(layer for layer in layers if layer.name() == "Selected parcels"))
    dialog = desktop.open_dialog("hsreserve:minimumset")
    seen["offered"] = dialog.mainWidget().wrappers["INPUT"].parameterValue() == parcels.id()
    dialog.close()
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers])

    utils.unloadPlugin(desktop.PLUGIN)
    seen["unloaded"] = tools()
    utils.loadPlugin(desktop.PLUGIN)
    utils.startPlugin(desktop.PLUGIN)
    seen["reloaded"] = tools()
    seen["log after reload"] = select(1)
    seen["abandoned"] = select_and_leave()
    Path("seen.json").write_text(json.dumps(seen))


@pytest.fixture(scope="module")
def seen(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("desktop")
    shutil.copy(root / "resources" / "demo" / "parcels.gpkg", folder)
    runpy.run_path(str(root / "scripts" / "desktop.py"))["start"](Path(__file__), folder)
    return json.loads((folder / "seen.json").read_text())


def test_plugin_loads_unloads_and_loads_again(seen):
    assert seen["loaded"] == seen["reloaded"] == ALGORITHMS
    assert seen["unloaded"] == []
    assert "No plan does better under the same limits and rules." in seen["log after reload"]


@pytest.mark.parametrize("name", ALGORITHMS)
def test_dialog_opens_with_a_widget_for_every_parameter_but_the_harmony_settings(seen, name):
    assert seen["without widget"][name] == (HIDDEN if name in WITH_A_METHOD else [])


def test_a_run_ends_well_though_the_project_is_closed_and_the_plugin_unloaded(seen):
    assert seen["abandoned"] == 3


def test_the_next_dialog_offers_the_parcels_again_and_not_the_plan(seen):
    assert seen["offered"]


def test_a_first_run_needs_only_the_number_of_parcels(seen):
    assert "3 parcels cover" in seen["log"]
    assert seen["layers"]["Selected parcels"] == 3
