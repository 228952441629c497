"""The panel in the QGIS program itself, worked with the mouse and the keyboard.

Each of the STORIES runs there, in a new project, and any traceback on the way ends the program.
"""

import json
import runpy
import shutil
import time
import traceback
from pathlib import Path

import pytest

# Six squares in a row. Two parcels cover five species at most: C, with A or B.
SPECIES = ["otter", "crane", "newt", "<b>moth</b>", "vole", "lynx"]
PARCELS = {
    "A": (3, ["otter", "crane", "newt"]),
    "B": (4, ["otter", "crane", "newt"]),
    "C": (5, ["<b>moth</b>", "vole"]),
    "O'D": (1, ["<b>moth</b>"]),
    "E": (1, []),
    "F": (2, ["lynx"]),
}
STORIES = []


def story(function):
    STORIES.append(function)
    return function


def add_strip(user, name):
    """With a limit of two parcels, and the plan A and C on screen."""
    from qgis.utils import iface

    features = [
        {
            "type": "Feature",
            "properties": {"parcel": label, "cost": cost, **{each: int(each in held) for each in SPECIES}},
            "geometry": {
                "type": "Polygon",
                "coordinates": [
                    [[x / 100, y / 100] for x, y in [(i, 0), (i + 1, 0), (i + 1, 1), (i, 1), (i, 0)]]
                ],
            },
        }
        for i, (label, (cost, held)) in enumerate(PARCELS.items())
    ]
    Path(f"{name}.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    layer = iface.addVectorLayer(str(Path(f"{name}.geojson").resolve()), name, "ogr")
    user.settle()
    user.type("MAX_PARCELS", 2)
    user.settle()
    if "B" in user.parcels:
        user.press("next")
        user.settle()
    assert user.parcels == {"A", "C"}
    return layer


def lock(user, layer, how, parcel):
    user.take_tool(how)
    user.click(user.place_of(layer, parcel))
    user.settle()


def name_it(name):
    from panel_user import type_in
    from qgis.PyQt.QtWidgets import QLineEdit

    return lambda dialog: type_in(dialog.findChild(QLineEdit), name)


@story
def the_panel_starts_closed_and_offers_the_demo_island(user):
    from qgis.core import QgsProject

    assert not user.panel.isVisible()
    user.toggle_panel()
    user.settle()
    user.press("demo")
    user.settle()

    assert user.text("answer").startswith("10 parcels cover")
    assert len(user.marked()["In the plan"]) == 10
    assert len(QgsProject.instance().mapLayers()) == 1
    assert not user.find("demo_button").isVisible()
    assert user.panel.minimumSizeHint().width() <= 300


@story
def clicks_lock_parcels_and_can_be_undone(user):
    from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayerStyle, QgsProject

    layer = add_strip(user, "clicks")
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    user.canvas.setRotation(20)
    user.canvas.zoomToFullExtent()
    user.settle()
    style, after, data = QgsMapLayerStyle(), QgsMapLayerStyle(), Path("clicks.geojson").read_bytes()
    style.readFromLayer(layer)
    reading = user.panel.session.reading
    assert user.text("answer") == "2 parcels cover 5 of 6 species."
    assert user.text("proof") == "Proven the best. No selection of 2 covers more."

    lock(user, layer, "out", "A")
    assert user.text("step") == "The same species are covered; parcel B came in; parcel A went out."
    assert user.marked() == {
        "In the plan": {"B", "C"},
        "Locked out": {"A"},
        "Came in": {"B"},
        "Went out": {"A"},
    }
    assert user.canvas.grab().toImage().pixelColor(user.place_of(layer, "C")).name() == "#08458c"
    lock(user, layer, "in", "F")
    assert user.text("step") == (
        "2 species lost (<b>moth</b> and vole); 1 species gained (lynx); parcel F came in; parcel C went out."
    )
    for button, expected in ("undo", {"B", "C"}), ("undo", {"A", "C"}), ("redo", {"B", "C"}):
        user.press(button)
        user.settle()
        assert user.parcels == expected
    lock(user, layer, "free", "A")
    assert (user.parcels, user.text("step")) == ({"B", "C"}, "The plan is the same.")

    user.take_tool("out")
    user.drag(user.place_of(layer, "A"), user.place_of(layer, "C"))
    user.settle()
    assert (user.marked()["Locked out"], user.parcels) == ({"A", "B", "C"}, {"O'D", "F"})
    after.readFromLayer(layer)
    assert user.panel.session.reading is reading
    assert (after.xmlData(), Path("clicks.geojson").read_bytes()) == (style.xmlData(), data)
    assert (layer.selectedFeatureCount(), len(QgsProject.instance().mapLayers())) == (0, 1)
    user.canvas.setRotation(0)


@story
def species_alternatives_and_reasons_show_on_the_map(user):
    from desktop import wait_until
    from panel_user import LEFT
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QLabel

    layer = add_strip(user, "views")
    user.open_tab("Species")
    view = user.find("species")
    assert view.model().stringList()[0] == "lynx"
    user.type("search_species", "MOTH")
    assert view.model().stringList() == ["<b>moth</b>"]
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0)).center())
    user.settle()
    assert user.marked()["<b>moth</b>"] == {"C", "O'D"}
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0)).center())
    user.find("search_species").clear()

    def card():
        return "\n".join(label.text() for label in user.find("explanation").findChildren(QLabel))

    user.point_at(user.place_of(layer, "A"))
    wait_until(lambda: "Stand-ins: B." in card(), 10)
    assert "Parcel A is in the plan\nThe plan relies on it for 3 species: otter, crane and newt." in card()
    user.point_at(user.place_of(layer, "F"))
    wait_until(lambda: "Parcel F is not in the plan\nIt would add 1 species: lynx." in card(), 10)
    labels = [
        label for name in ("panel", "legend", "explanation") for label in user.find(name).findChildren(QLabel)
    ]
    assert {label.textFormat() for label in labels if "moth" in label.text()} <= {Qt.TextFormat.PlainText}
    user.point_away()

    user.press("next")
    user.settle()
    assert user.parcels == {"B", "C"}
    user.press("frequency")
    user.settle()
    assert user.marked() == {"In 1 of the 2 plans": {"A", "B"}, "In every plan found": {"C"}}
    user.press("frequency")


@story
def every_aim_and_rule_is_at_hand(user):
    add_strip(user, "aims")
    user.choose("COST_FIELD", "cost")
    user.settle()
    user.type("BUDGET", 5)
    user.settle()
    assert user.text("answer").endswith("cover 4 of 6 species.")
    user.choose("aim", "All species at least cost")
    user.settle()
    assert (user.parcels, user.find("BUDGET").isVisible()) == ({"A", "C", "F"}, False)
    user.type("MAX_PATCHES", 1)
    user.settle()
    assert user.parcels == {"B", "C", "O'D", "E", "F"}
    user.press("undo")
    user.type("LOCKED_OUT", "cost = 3")
    user.settle()
    assert user.parcels == {"B", "C", "F"}
    user.choose("aim", "Closest to the targets")
    user.type("TARGET", 2)
    user.settle()
    assert user.parcels == {"B", "O'D"}


@story
def other_species_other_parcels_and_a_closed_panel(user):
    from panel_user import LEFT
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QMessageBox
    from qgis.utils import iface

    layer = add_strip(user, "first")
    box = user.reach("SPECIES_FIELDS")
    box.showPopup()
    QTest.qWait(600)  # or the click would count as the one that opened the list
    lynx = box.view().visualRect(box.model().index(box.findText("lynx"), 0)).center()
    QTest.mouseClick(box.view().viewport(), LEFT, pos=lynx)
    for _ in range(2):  # it stays open once after a tick
        box.hidePopup()
    user.settle()
    assert user.panel.session.scenario.parameters["SPECIES_FIELDS"] == ["lynx"]
    assert "F" in user.parcels

    user.press_and_answer("copy", name_it("Island"))
    lock(user, layer, "out", "A")
    user.choose("INPUT", iface.addVectorLayer("island.gpkg", "island", "ogr").name())
    user.settle()
    assert (list(user.marked()), user.text("notice")) == (["In the plan"], "")
    user.press_and_answer("delete", lambda box: box.button(QMessageBox.StandardButton.Yes).click())
    user.settle()
    assert (user.find("scenarios").count(), "F" in user.parcels) == (1, True)

    user.toggle_panel()
    user.settle()
    assert (user.marked(), user.panel.view.lock, user.find("legend").isVisible()) == ({}, "", False)
    user.toggle_panel()


@story
def an_impossible_setting_is_explained_and_the_last_plan_stays(user):
    layer = add_strip(user, "impossible")
    user.take_tool("in")
    user.drag(user.place_of(layer, "O'D"), user.place_of(layer, "F"))
    user.settle()

    assert "locked" in user.text("notice")
    assert user.text("answer") == "Out of date: 2 parcels cover 5 of 6 species."
    assert user.marked() == {"In the plan": {"A", "C"}, "Locked in": {"O'D", "E", "F"}}
    assert not user.find("write_button").isEnabled()
    user.type("MAX_PARCELS", 4)
    user.settle()
    assert (user.text("notice"), user.parcels) == ("", {"A", "O'D", "E", "F"})


@story
def the_plan_on_screen_is_written_and_repeated(user):
    from desktop import press_run, wait_until
    from panel_user import pick_folder
    from qgis.core import QgsProject
    from qgis.gui import QgsProcessingAlgorithmDialogBase

    def taken(name):
        [layer] = QgsProject.instance().mapLayersByName(name)
        parcels = {feature["parcel"] for feature in layer.getFeatures()}
        QgsProject.instance().removeMapLayer(layer)
        return parcels

    layer = add_strip(user, "written")
    lock(user, layer, "out", "O'D")
    user.press("next")
    user.settle()
    Path("out/Scenario 1").mkdir(parents=True)
    folder = str(Path("out").resolve())
    user.press_and_answer("write", lambda dialog: pick_folder(dialog, folder))
    wait_until(lambda: QgsProject.instance().mapLayersByName("Scenario 1: Selected parcels"), 30)
    assert taken("Scenario 1: Selected parcels") == user.parcels == {"B", "C"}
    assert "2 parcels cover 5 of 6 species." in Path("out/Scenario 1 (2)/report.html").read_text("utf-8")

    user.press("open_tool")
    dialog = user.window.findChild(QgsProcessingAlgorithmDialogBase)
    log = press_run(dialog)
    dialog.close()
    assert "Parcels that match \"parcel\" IN ('O''D'): 1." in log
    assert taken("Selected parcels") == {"B", "C"}


@story
def scenarios_are_compared_and_come_back_with_the_project(user):
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import Qt, QTimer
    from qgis.PyQt.QtTest import QTest
    from qgis.utils import iface

    project, layer = QgsProject.instance(), add_strip(user, "saved")
    user.press_and_answer("copy", name_it("<i>No C</i>"))
    lock(user, layer, "in", "F")
    lock(user, layer, "out", "C")
    menu = user.find("compare").menu()
    left = Qt.MouseButton.LeftButton
    QTimer.singleShot(
        100, lambda: QTest.mouseClick(menu, left, pos=menu.actionGeometry(menu.actions()[1]).center())
    )
    QTest.mouseClick(user.find("compare"), left)
    user.settle()
    assert (user.marked()["Only in Scenario 1"], user.marked()["Not in Scenario 1"]) == ({"C"}, {"F"})
    assert "2 parcels cover 5 of 6 species." in user.text("step")

    path = str(Path("saved.qgz").resolve())
    assert project.write(path)
    project.clear()
    user.settle()
    assert (user.text("answer"), project.readEntry("hsreserve", "scenarios")[0]) == ("", "")
    assert project.read(path)
    user.settle()
    assert (user.find("scenarios").currentText(), user.parcels) == ("<i>No C</i>", {"A", "F"})
    assert not project.isDirty()

    [layer] = project.mapLayers().values()
    layer.setSubsetString("parcel <> 'F'")
    user.settle()
    assert "no longer in the layer: F." in user.text("notice")
    assert (user.parcels, user.marked()["Locked out"]) == ({"A", "O'D"}, {"C"})
    project.removeMapLayer(layer)
    user.settle()
    assert "The layer 'saved' is gone" in user.text("notice")
    assert user.text("answer").startswith("Out of date")
    iface.addVectorLayer("saved.geojson", "again", "ogr")
    user.choose("INPUT", project.mapLayers().popitem()[1].name())
    user.settle()
    assert (user.text("notice"), user.parcels) == ("", {"A", "F"})
    user.choose("scenarios", "Scenario 1")
    user.settle()
    assert user.parcels == {"A", "C"}


@story
def an_edit_is_read_and_a_newer_change_wins(user):
    layer = add_strip(user, "edited")
    layer.startEditing()
    empty = next(feature for feature in layer.getFeatures() if feature["parcel"] == "E")
    for species in SPECIES:
        layer.changeAttributeValue(empty.id(), layer.fields().indexOf(species), 1)
    user.settle()
    assert user.text("answer").endswith("all 6 species.")
    layer.rollBack()
    user.settle()
    assert user.text("answer") == "2 parcels cover 5 of 6 species."

    session, shown = user.panel.session, []

    def note():
        shown.append(session.plan.problem.max_parcels)

    session.changed.connect(note)
    user.type("MAX_PARCELS", 1)
    time.sleep(0.3)  # its answer is now waiting to be delivered
    user.type("MAX_PARCELS", 3)
    user.settle()
    session.changed.disconnect(note)
    assert set(shown) == {2, 3}


@story
def nothing_crashes_in_the_middle_of_a_run(user):
    import desktop
    from qgis import utils
    from qgis.core import QgsApplication, QgsProject, qgsfunction
    from qgis.PyQt.QtTest import QTest

    project, slowly = QgsProject.instance(), []

    @qgsfunction(args="auto", group="Custom", referenced_columns=[])
    def slow_false(value, feature, parent):
        slowly.append(time.sleep(0.01))
        return False

    def while_reading():
        slowly.clear()
        user.type("LOCKED_OUT", "slow_false($id)")
        desktop.wait_until(lambda: slowly, 20)

    def while_solving():
        user.choose("aim", "All species at least cost")
        user.reach("compactness").setValue(14)
        desktop.wait_until(lambda: user.panel.session.reading and "best" in user.panel.session.activity, 20)

    def edit(layer):
        layer.startEditing()
        layer.deleteFeatures(list(range(1, 430)))
        layer.commitChanges()

    def reload_plugin(layer):
        utils.unloadPlugin(desktop.PLUGIN)
        assert user.panel is None
        QTest.qWait(50)
        utils.loadPlugin(desktop.PLUGIN)
        utils.startPlugin(desktop.PLUGIN)

    upsets = {
        "filter": lambda layer: layer.setSubsetString("parcel < 8"),
        "edit": edit,
        "remove": project.removeMapLayer,
        "close": lambda layer: project.clear(),
        "unload": reload_plugin,
    }
    for start in while_reading, while_solving:
        for name, upset in upsets.items():
            project.clear()
            if not user.panel.isVisible():
                user.toggle_panel()
            path = shutil.copy("island.gpkg", f"{start.__name__}_{name}.gpkg")
            layer = utils.iface.addVectorLayer(path, name, "ogr")
            desktop.wait_until(lambda: user.panel.session.reading, 20)
            start()
            assert user.panel.session.is_busy, (start, name)
            upset(layer)
            if name == "unload":
                user.toggle_panel()
                QTest.qWait(50)
                assert user.panel.session.scenario.parameters["INPUT"] == layer.id()
                continue
            user.settle()
            if name in ("filter", "edit"):
                assert len(user.panel.session.plan.problem.parcels) == layer.featureCount() < 20
                assert user.panel.session.is_current
            else:
                assert ("is gone" in user.text("notice")) == (name == "remove")
    project.clear()
    desktop.wait_until(lambda: not QgsApplication.taskManager().countActiveTasks(), 10)


def inside_qgis():
    from panel_user import User
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QCoreApplication, Qt

    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    user, faults = User(), {}
    user.tidy_window(1100, 800)
    for each in STORIES:
        try:
            each(user)
            faults[each.__name__] = ""
        except Exception:
            faults[each.__name__] = f"{traceback.format_exc()}{user.everything_said()}"
        QgsProject.instance().clear()
    Path("faults.json").write_text(json.dumps(faults))


@pytest.fixture(scope="module")
def faults(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("panel")
    shutil.copy(root / "resources" / "demo" / "parcels.gpkg", folder / "island.gpkg")
    runpy.run_path(str(root / "scripts" / "desktop.py"))["start"](Path(__file__), folder)
    return json.loads((folder / "faults.json").read_text())


@pytest.mark.parametrize("name", [each.__name__ for each in STORIES])
def test_story(faults, name):
    if faults[name]:
        pytest.fail(faults[name], pytrace=False)
