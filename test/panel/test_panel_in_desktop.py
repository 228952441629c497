"""The panel in the QGIS program itself, worked with the mouse and the keyboard.

Each of the STORIES runs there, in a new project, and any traceback on the way ends the program.
"""

import gc
import json
import runpy
import shutil
import sys
import threading
import time
import traceback
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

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
    user.canvas.zoomToFullExtent()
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


def panel_module(name):
    return sys.modules[f"hs_reserve_selection.hs_algorithm.panel.{name}"]


@contextmanager
def held_up(owner, name):
    """The first call of `owner.name`, whose last argument is a feedback, waits until that is cancelled.

    So the work is under way for as long as a story needs, on any machine. Gives a function that waits for it.
    """
    from desktop import wait_until

    original, has_begun = getattr(owner, name), threading.Event()

    def held(*arguments):
        if not has_begun.is_set():
            has_begun.set()
            while not arguments[-1].isCanceled():
                time.sleep(0.005)
        return original(*arguments)

    with mock.patch.object(owner, name, held):
        yield lambda: wait_until(has_begun.is_set)


def reading_held_up():
    return held_up(panel_module("state.session"), "Reading")


def search_held_up():
    return held_up(panel_module("state.searches").Search, "best")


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
    assert user.panel.minimumSizeHint().width() <= min(300, user.panel.width() - 1)
    with mock.patch.object(panel_module("dock"), "QDesktopServices") as browser:
        user.press("help")
    assert "Plan on the map" in Path(browser.openUrl.call_args[0][0].toLocalFile()).read_text("utf-8")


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
    assert user.text("proof") == "Proven the best."

    lock(user, layer, "out", "A")
    assert user.text("step") == "The same species are covered. Came in: parcel B. Went out: parcel A."
    assert user.marked() == {
        "In the plan": {"B", "C"},
        "Locked out": {"A"},
        "Came in": {"B"},
        "Went out": {"A"},
    }
    assert user.canvas.grab().toImage().pixelColor(user.place_of(layer, "C")).name() == "#08458c"
    lock(user, layer, "in", "F")
    assert user.text("step") == (
        "Lost: <b>moth</b>, vole. Gained: lynx. Came in: parcel F. Went out: parcel C."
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
def the_lock_tool_gives_way_to_the_one_before_and_cleared_clicks_are_mentioned(user):
    from qgis.utils import iface

    layer = add_strip(user, "tools")
    iface.actionZoomIn().trigger()
    user.settle()
    lock(user, layer, "out", "A")
    user.press("lock_out")
    assert iface.actionZoomIn().isChecked()

    user.choose("INPUT", iface.addVectorLayer("island.gpkg", "island", "ogr").name())
    user.settle()
    assert "clicks were cleared" in user.text("notice")
    user.press("undo")
    user.settle()
    assert (user.text("notice"), user.marked()["Locked out"]) == ("", {"A"})


@story
def locks_stay_on_their_parcels_when_a_shapefile_renumbers_and_an_id_is_chosen(user):
    import processing
    from qgis.core import QgsProject
    from qgis.utils import iface

    def named(mark):
        return {layer.getFeature(each)["name"] for each in user.marked()[mark]}

    strip = add_strip(user, "unnamed")
    renaming = {"FIELD": "parcel", "NEW_NAME": "name", "OUTPUT": str(Path("unnamed.shp").resolve())}
    processing.run("native:renametablefield", {"INPUT": strip, **renaming})
    QgsProject.instance().clear()
    layer = iface.addVectorLayer(renaming["OUTPUT"], "unnamed", "ogr")
    user.settle()
    for how, name in ("out", "A"), ("out", "C"), ("in", "E"):
        user.take_tool(how)
        user.click(user.place_of(layer, name, "name"))
        user.settle()

    layer.startEditing()
    layer.deleteFeature(0)
    layer.commitChanges()
    user.settle()
    assert layer.getFeature(1)["name"] == "C"
    assert (named("Locked out"), named("Locked in")) == ({"C"}, {"E"})
    assert "no longer in the layer: 0." in user.text("notice")

    with reading_held_up() as wait:
        user.choose("ID_FIELD", "name")
        wait()
        user.click(user.place_of(layer, "F", "name"))
        user.type("MAX_PARCELS", 3)  # which ends the wait
    user.settle()
    assert user.marked()["Locked out"] == {"C"}
    assert (user.marked()["Locked in"], user.parcels) == ({"E", "F"}, {"B", "E", "F"})


@story
def every_option_of_the_tools_has_an_editor_and_takes_effect(user):
    from qgis.core import QgsApplication, QgsFeatureRequest, QgsProject

    layer = add_strip(user, "options")
    tool = QgsApplication.processingRegistry().algorithmById("hsreserve:select")
    hidden = tool.parameterDefinition("INPUT").Flag.FlagHidden
    shown = [
        each for each in tool.parameterDefinitions() if not (each.isDestination() or each.flags() & hidden)
    ]
    assert [each.name() for each in shown if user.find(each.name()) is None] == []

    park = layer.materialize(QgsFeatureRequest().setFilterExpression("parcel = 'F'"))
    park.setName("park")
    QgsProject.instance().addMapLayer(park)
    user.choose("LOCKED_IN_AREAS", "park")
    user.settle()
    assert (user.marked()["Locked in"], user.parcels) == ({"F"}, {"A", "F"})
    lock(user, layer, "free", "F")
    user.choose("PREFER", "A compact reserve")
    user.settle()
    assert user.parcels == {"B", "C"}  # as good as A and C, and they touch
    user.choose("PREFER", "Nothing")
    user.choose("REGION_FIELD", "vole")  # no longer a species: C is a region by itself
    user.type("REGION_MAX", 50)
    user.settle()
    assert "C" not in user.parcels
    assert user.text("answer") == "2 parcels cover 4 of 5 species."
    user.fill("REGION_SETTINGS", 0, region=1, min=100, max=100)
    assert user.text("answer") == "2 parcels cover 4 of 5 species."
    assert "C" in user.parcels


@story
def targets_by_rule_are_summed_by_group_and_limits_are_typed(user):
    from panel_user import LEFT
    from qgis.PyQt.QtTest import QTest
    from qgis.utils import iface

    add_strip(user, "ruled")
    Path("list.csv").write_text(
        "species,status,group\notter,CR,wet\ncrane,LC,wet\nlynx,LC,dry\nvole,LC,dry\n"
    )
    user.choose("SPECIES_SETTINGS", iface.addVectorLayer("list.csv", "list", "ogr").name())
    user.choose("COST_FIELD", "cost")
    user.choose("aim", "All species at least cost")
    user.choose("rule", "By the species table's Red List status")
    user.settle()
    assert user.parcels == {"A", "B", "C", "F"}  # all of the otter's range
    user.type("threshold_0", 50)
    user.settle()
    assert user.parcels == {"A", "C", "F"}

    user.choose("aim", "Most species")
    user.fill("LIMITS", 0, field="cost", max=4)
    assert user.parcels == {"A", "O'D"}
    assert "cost: 4 (at most 4), which binds." in user.text("layout")
    user.open_tab("Species")
    view = user.find("species")
    assert view.model().stringList() == ["▸ dry", "▸ In no group", "▸ wet"]
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0)).center())
    assert view.model().stringList()[:3] == ["▾ dry", "vole", "lynx"]


@story
def futures_chances_and_trees_change_the_plan_and_its_bars(user):
    from qgis.utils import iface

    def species_from(name, text):
        Path(f"{name}.csv").write_text(text)
        user.choose("OCCURRENCES", iface.addVectorLayer(f"{name}.csv", name, "ogr").name())
        user.settle()
        return user.parcels, user.find("species").parent().bar(0)[2]

    add_strip(user, "unsure")
    Path("tree.nwk").write_text("((otter:1,crane:1,newt:1,'<b>moth</b>':1,vole:1):1,lynx:9);")
    user.type("PHYLOGENY", Path("tree.nwk").resolve())
    user.settle()
    assert user.parcels == {"A", "F"}
    user.press("undo")

    moving = "parcel,species,future\nA,elk,now\nB,elk,warm\nA,owl,now\nA,owl,warm\nB,bat,now\nB,bat,warm\n"
    assert species_from("moving", moving + "F,eel,warm\nA,eel,now\n") == ({"A", "B"}, "missed: 0 of 1 (warm)")
    chances = "parcel,species,probability\nA,elk,0.5\nB,elk,0.6\nF,owl,0.4\n"
    assert species_from("chances", chances) == ({"B", "F"}, "chance: 40%")
    user.type("CONFIDENCE", 0.75)
    user.settle()
    assert user.parcels == {"A", "B"}


@story
def zones_are_typed_painted_barred_and_handed_on(user):
    from desktop import press_run, wait_until
    from qgis.core import QgsProject
    from qgis.gui import QgsProcessingAlgorithmDialogBase

    def zones():
        return "".join(zone[0] for zone in user.panel.session.plan.selection.zones.values())

    project, layer = QgsProject.instance(), add_strip(user, "zoned")
    user.choose("COST_FIELD", "cost")
    user.choose("aim", "All species at least cost")
    user.reach("zoning_button")
    user.press("zoning")
    user.settle()
    # Two parcels in limited use, at 0.4 of their cost, count as one. A and B would cost 2.8, and A alone 3.
    assert zones() == "llpoop"
    user.fill("ZONES", 1, cost=0.45)
    assert (zones(), user.marked()["Changed zone"]) == ("popoop", {"A", "B"})

    user.choose("zone", "protected")
    lock(user, layer, "out", "A")
    assert (zones(), user.marked()["Barred from protected"]) == ("llpoop", {"A"})
    user.choose("zone", "limited use")
    lock(user, layer, "out", "A")
    lock(user, layer, "in", "E")
    assert (zones(), user.marked()["Locked to limited use"]) == ("oppolp", {"E"})
    user.point_at(user.place_of(layer, "F"))
    wait_until(lambda: "in the zone protected\nopen: Lost: lynx. It costs 2 less in all." in user.card())
    user.point_away()

    assert project.write(str(Path("zoned.qgz").resolve()))
    project.clear()
    assert project.read(str(Path("zoned.qgz").resolve()))
    user.settle()
    assert (zones(), user.text("notice")) == ("oppolp", "")
    user.pick("tools_button", "Repeat this plan")
    dialog = user.window.findChildren(QgsProcessingAlgorithmDialogBase)[-1]
    press_run(dialog)
    dialog.close()
    user.pick("plans_button", "Zoning")
    user.settle()
    assert (user.find("scenarios").count(), zones(), user.text("notice")) == (2, "oppolp", "")
    assert user.marked()["Barred from limited use"] == {"A"}


@story
def a_follow_up_tool_opens_with_the_question_and_the_plan(user):
    from desktop import press_run
    from qgis.gui import QgsProcessingAlgorithmDialogBase

    layer = add_strip(user, "followed")
    user.choose("COST_FIELD", "cost")
    lock(user, layer, "in", "F")
    user.pick("tools_button", "hsreserve_evaluate")
    gc.collect()
    dialog = user.window.findChildren(QgsProcessingAlgorithmDialogBase)[-1]
    press_run(dialog)
    results = dialog.results()
    dialog.close()
    assert (results["SPECIES_COVERED"], results["TOTAL_COST"]) == (4, 5)


@story
def a_scenario_reopens_on_the_alternative_that_was_on_screen(user):
    from qgis.core import QgsProject

    project = QgsProject.instance()
    add_strip(user, "reopened")
    user.type("TOLERANCE", 0.205)
    user.settle()
    for _ in range(3):
        user.press("next")
        user.settle()
    left = [each.parcels for each in user.panel.session.plan.selections], user.parcels
    assert project.write(str(Path("reopened.qgz").resolve()))
    project.clear()
    assert project.read(str(Path("reopened.qgz").resolve()))
    user.settle()
    assert ([each.parcels for each in user.panel.session.plan.selections], user.parcels) == left
    assert user.text("place").startswith("Plan 4 of 6")  # A or B, with C, O'D or F


@story
def undo_gives_back_the_very_plan_even_a_worse_one(user):
    layer = add_strip(user, "worse")
    user.type("TOLERANCE", 0.205)
    user.settle()
    assert user.find("TOLERANCE").text() == "0.205"
    user.press("back")
    user.settle()
    picked = user.parcels
    assert user.text("answer") == "2 parcels cover 4 of 6 species."

    lock(user, layer, "out", "E")
    assert user.text("answer") == "2 parcels cover 5 of 6 species."
    user.press("undo")
    user.settle()
    assert (user.parcels, user.text("proof")) == (picked, "Plan 1 is better: 2 parcels cover 5 of 6 species.")


@story
def a_question_that_was_left_open_is_answered_on_return(user):
    add_strip(user, "left")
    with search_held_up() as wait:
        user.type("MAX_PARCELS", 3)
        wait()
        user.toggle_panel()
        user.settle()
    user.toggle_panel()
    user.settle()
    assert user.parcels == {"A", "C", "F"}

    with reading_held_up() as wait:
        user.choose("COST_FIELD", "cost")
        wait()
        user.press("stop")
        user.settle()
    assert user.text("notice") == "Stopped before it was done."
    user.press("again")
    user.settle()
    assert (user.text("notice"), user.text("answer")) == ("", "3 parcels costing 10 cover all 6 species.")


@story
def a_message_opens_the_setting_that_it_names(user):
    from desktop import wait_until
    from qgis.utils import iface

    add_strip(user, "named")
    Path("seen.csv").write_text("site,taxon\nE,wolf\nE,bear\nB,wolf\nF,elk\n")
    table = iface.addVectorLayer("seen.csv", "seen", "ogr")
    user.choose("OCCURRENCES", table.name())
    user.choose("OCCURRENCE_PARCEL_FIELD", "site")
    user.choose("OCCURRENCE_SPECIES_FIELD", "taxon")
    user.settle()
    assert (user.parcels, user.find("SPECIES_FIELDS").isVisible()) == ({"E", "F"}, False)

    user.find("fields").setCollapsed(True)
    user.open_tab("Species")
    layer = user.panel.session.layer("INPUT")
    layer.startEditing()
    layer.renameAttribute(layer.fields().indexOf("parcel"), "code")
    user.settle()
    assert "ID_FIELD" in user.text("notice")
    wait_until(lambda: user.is_in_view("ID_FIELD"))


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
    assert view.model().index(0).data(Qt.ItemDataRole.ToolTipRole) == "<p>&lt;b&gt;moth&lt;/b&gt;</p>"
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0)).center())
    user.find("search_species").clear()
    user.settle()
    assert "<b>moth</b>" not in user.marked()

    user.point_at(user.place_of(layer, "A"))
    wait_until(lambda: "Stand-ins: B." in user.card())
    assert "Parcel A is in the plan\nThe plan relies on it for otter, crane, newt." in user.card()
    user.point_at(user.place_of(layer, "F"))
    wait_until(lambda: "Parcel F is not in the plan\nIt would add lynx." in user.card())
    labels = [
        label for name in ("panel", "legend", "explanation") for label in user.find(name).findChildren(QLabel)
    ]
    assert {label.textFormat() for label in labels if "moth" in label.text()} <= {Qt.TextFormat.PlainText}
    user.point_away()

    user.press("next")
    user.settle()
    assert (user.parcels, user.text("place")) == ({"B", "C"}, "Plan 2 of 2")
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
    assert user.text("layout").startswith(
        "The reserve has 1 patch and a boundary of 13."
    )  # 12 sides of 1.1 km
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
    gc.collect()
    box = user.reach("SPECIES_FIELDS")
    box.showPopup()
    QTest.qWait(600)  # or the click would count as the one that opened the list
    lynx = box.view().visualRect(box.model().index(box.findText("lynx"), 0)).center()
    QTest.mouseClick(box.view().viewport(), LEFT, pos=lynx)
    for _ in range(2):  # it stays open once after a tick
        box.hidePopup()
    user.settle()
    assert user.panel.session.scenario.question.get("SPECIES_FIELDS") == ("lynx",)
    assert "F" in user.parcels

    user.press_and_answer("copy", name_it("Island"))
    lock(user, layer, "out", "A")
    user.choose("INPUT", iface.addVectorLayer("island.gpkg", "island", "ogr").name())
    user.settle()
    assert list(user.marked()) == ["In the plan"]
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

    user.take_tool("free")
    user.drag(user.place_of(layer, "O'D"), user.place_of(layer, "F"))
    user.type("MIN_PATCH_KM2", 6)  # a square has 1.2 km²
    user.settle()
    assert (user.parcels, user.text("notice")[:9]) == (set(), "No parcel")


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
    wait_until(lambda: QgsProject.instance().mapLayersByName("Scenario 1: Selected parcels"))
    assert user.canvas.layers() == QgsProject.instance().layerTreeRoot().checkedLayers() == [layer]
    assert taken("Scenario 1: Selected parcels") == user.parcels == {"B", "C"}
    assert "2 parcels cover 5 of 6 species." in Path("out/Scenario 1 (2)/report.html").read_text("utf-8")

    user.pick("tools_button", "Repeat this plan")
    dialog = user.window.findChild(QgsProcessingAlgorithmDialogBase)
    log = press_run(dialog)
    dialog.close()
    assert "Parcels that match \"parcel\" IN ('O''D'): 1." in log
    user.settle()
    assert "The layer 'Selected parcels' shows another plan" in user.text("notice")
    project = QgsProject.instance()
    assert panel_module("dock").likely_parcels(project, *project.mapLayersByName("Alternatives")) is layer
    assert taken("Selected parcels") == {"B", "C"}
    user.settle()
    assert user.text("notice") == ""


@story
def a_print_layout_shows_the_plan_even_after_the_project_is_reopened(user):
    from qgis.core import QgsLayoutExporter, QgsLayoutItemLabel, QgsLayoutItemScaleBar, QgsProject

    project, layer = QgsProject.instance(), add_strip(user, "printed")
    user.press_and_answer("rename", name_it("[% 1 + 1 %] parks"))
    lock(user, layer, "out", "A")
    user.press("print")
    user.close_designer()
    assert project.layerTreeRoot().checkedLayers() == [layer]
    assert project.write(str(Path("printed.qgz").resolve()))
    project.clear()
    assert project.read(str(Path("printed.qgz").resolve()))

    [layout] = project.layoutManager().printLayouts()
    words = {item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)}
    assert "[% 1 + 1 %] parks" in words
    assert any("5 of 6\nArea protected: 33" in each for each in words)
    [bar] = [item for item in layout.items() if isinstance(item, QgsLayoutItemScaleBar)]
    frame = bar.linkedMap()
    assert [each.label() for each in frame.layers()[0].renderer().categories()] == [
        "In the plan",
        "Locked out",
    ]
    page = QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4)  # a pixel is a millimetre
    box = frame.sceneBoundingRect()
    middles = [box.center().x() + (index - 2.5) * box.width() / 6.5 for index in range(6)]
    colours = [page.pixelColor(round(x), round(box.center().y())).name() for x in middles]
    assert {label for label, colour in zip(PARCELS, colours) if colour == "#08458c"} == {"B", "C"}


@story
def a_plan_that_a_tool_wrote_opens_with_its_question(user):
    import processing
    from panel_user import pick_folder
    from qgis.core import QgsProject

    from hs_reserve_selection.hs_algorithm.palette import LAND

    layer = add_strip(user, "asked")
    path = str(Path("by tool.gpkg").resolve())
    question = {"INPUT": layer, "COST_FIELD": "cost", "LOCKED_OUT": "cost = 3", "REPORT_TITLE": "Cheap"}
    processing.run("hsreserve:minimumset", {**question, "OUTPUT": path, "OUTPUT_ALTERNATIVES": None})
    QgsProject.instance().clear()
    user.settle()

    user.answer(lambda dialog: pick_folder(dialog, path))
    user.pick("plans_button", "From a file…")
    user.settle()
    assert (user.find("scenarios").currentText(), user.find("INPUT").currentText()) == ("Cheap", "asked")
    assert user.panel.session.layer("INPUT").renderer().symbol().color().name() == LAND[2]
    assert (user.parcels, user.marked()["Locked out"]) == ({"B", "C", "F"}, {"A"})
    assert (user.text("answer"), user.text("notice")) == ("3 parcels costing 11 cover all 6 species.", "")


@story
def the_plan_of_a_marxan_project_opens_on_its_import(user):
    import processing
    from qgis.core import QgsProject

    layer, folder = add_strip(user, "units"), Path("marxan").resolve()
    question = {"INPUT": layer, "COST_FIELD": "cost", "LOCKED_OUT": "cost = 3", "OUTPUT": str(folder)}
    processing.run("hsreserve:exportmarxan", question)
    outputs = {"OUTPUT": "memory:", "OUTPUT_ALTERNATIVES": None}
    plan = processing.run("hsreserve:solvemarxan", {"INPUT": str(folder / "input.dat"), **outputs})["OUTPUT"]
    QgsProject.instance().addMapLayer(plan)

    user.pick("plans_button", plan.name())
    user.settle()
    assert (user.text("answer"), user.text("notice")) == ("3 parcels costing 11 cover all 6 species.", "")
    assert len(user.marked()["Locked out"]) == 1


@story
def packaged_layers_and_their_project_are_one_file_for_a_colleague(user):
    import processing
    from qgis.core import QgsProject
    from qgis.utils import iface

    project, layer = QgsProject.instance(), add_strip(user, "mine")
    Path("weights.csv").write_text("species,weight\nlynx,5\n")
    table = iface.addVectorLayer(str(Path("weights.csv").resolve()), "weights", "ogr")
    user.choose("SPECIES_SETTINGS", table.name())
    lock(user, layer, "out", "A")
    names, path = [layer.name(), table.name()], Path("package.gpkg").resolve()
    processing.run("native:package", {"LAYERS": [layer, table], "OUTPUT": str(path)})
    for name in names:
        iface.addVectorLayer(f"{path}|layername={name}", "package", "ogr")
    project.removeMapLayers([layer.id(), table.id()])
    user.settle()
    assert project.write(f"geopackage:{path}?projectName=plan")
    project.clear()

    Path("abroad").mkdir()
    sent = Path(shutil.copy(path, "abroad")).resolve()
    for own in path, Path("mine.geojson"), Path("weights.csv"):
        own.unlink()
    assert project.read(f"geopackage:{sent}?projectName=plan")
    user.settle()
    assert (user.parcels, user.marked()["Locked out"], user.text("notice")) == ({"B", "F"}, {"A"}, "")


@story
def a_layer_is_not_removed_from_under_the_writing_of_its_plan(user):
    from desktop import wait_until
    from panel_user import pick_folder
    from qgis.core import QgsProject
    from qgis.utils import iface

    layer, writing = add_strip(user, "leaving"), panel_module("handover.writing")
    iface.messageBar().clearWidgets()
    Path("never").mkdir()
    with held_up(writing, "Outputs") as wait:
        user.press_and_answer("write", lambda dialog: pick_folder(dialog, str(Path("never").resolve())))
        wait()
        user.choose("INPUT", iface.addVectorLayer("island.gpkg", "island", "ogr").name())
        QgsProject.instance().removeMapLayer(layer)
        wait_until(lambda: any("not written" in each.title() for each in iface.messageBar().items()))
    assert not list(Path("never").iterdir())


@story
def scenarios_are_compared_and_come_back_with_the_project(user):
    from qgis.core import QgsProject
    from qgis.utils import iface

    project, layer = QgsProject.instance(), add_strip(user, "saved")
    user.press_and_answer("copy", name_it("<i>No C</i>"))
    lock(user, layer, "in", "F")
    lock(user, layer, "out", "C")
    user.pick("compare", "With Scenario 1")
    user.settle()
    assert (user.marked()["Only in Scenario 1"], user.marked()["Not in Scenario 1"]) == ({"C"}, {"F"})
    assert "2 parcels cover 5 of 6 species." in user.text("step")
    lock(user, layer, "free", "F")
    lock(user, layer, "in", "A")
    assert "targets: 1 new parcel and the 1 locked in together cover 5 of 6 species." in user.text("step")
    for _ in range(2):
        user.press("undo")
        user.settle()

    path = str(Path("saved.qgz").resolve())
    assert project.write(path)
    project.clear()
    user.settle()
    assert (user.text("answer"), project.readEntry("hsreserve", "scenarios")[0]) == ("", "")
    assert user.find("OCCURRENCES").currentText() == "Fields of the parcel layer"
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
    from desktop import wait_until
    from qgis.core import QgsApplication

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
    with search_held_up() as wait:  # when cancelled, it goes on to an answer
        user.type("MAX_PARCELS", 1)
        wait()
        user.type("MAX_PARCELS", 3)
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    user.settle()
    session.changed.disconnect(note)
    assert set(shown) == {2, 3}


@story
def nothing_crashes_in_the_middle_of_a_run(user):
    import desktop
    from qgis import utils
    from qgis.core import QgsApplication, QgsProject
    from qgis.PyQt.QtTest import QTest

    project = QgsProject.instance()

    def while_reading():
        with reading_held_up() as wait:
            user.choose("COST_FIELD", "cost")
            wait()

    def while_solving():
        with search_held_up() as wait:
            user.choose("aim", "All species at least cost")
            wait()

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
            user.type("MAX_PARCELS", 1)
            user.settle()
            start()
            assert user.panel.session.is_busy, (start, name)
            upset(layer)
            if name == "unload":
                user.toggle_panel()
                QTest.qWait(50)
                assert user.panel.session.scenario.question.get("INPUT") == layer.id()
                continue
            user.settle()
            if name in ("filter", "edit"):
                assert len(user.panel.session.plan.problem.parcels) == layer.featureCount() < 20
                assert user.panel.session.is_current
            else:
                assert ("is gone" in user.text("notice")) == (name == "remove")
    project.clear()
    desktop.wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())


@story
def it_reads_in_a_dark_theme_and_a_small_dock(user):
    """The last story, since a theme can't be taken off again."""
    from desktop import wait_until
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QPoint, Qt
    from qgis.PyQt.QtGui import QPalette
    from qgis.PyQt.QtWidgets import QLabel

    layer = add_strip(user, "dark")
    QgsApplication.setUITheme("Night Mapping")
    user.tidy_window(900, 620)
    user.window.resizeDocks([user.panel], [1], Qt.Orientation.Horizontal)
    user.settle()
    user.canvas.zoomToFullExtent()
    user.settle()
    lock(user, layer, "in", "F")
    assert all(map(user.is_in_view, ("answer", "proof", "step")))

    user.point_at(user.place_of(layer, "C"))
    wait_until(user.find("explanation").isVisible)
    for card in map(user.find, ("legend", "explanation")):
        paper = user.window.grab().toImage().pixelColor(card.mapTo(user.window, QPoint(3, 3)))
        ink = card.findChildren(QLabel)[-1].palette().color(QPalette.ColorRole.WindowText)
        assert abs(paper.lightness() - ink.lightness()) > 150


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
        for layer in QgsProject.instance().mapLayers().values():
            layer.rollBack()  # or QGIS would stop to ask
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
