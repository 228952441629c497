"""Scenarios in a project. A text that a release has stored must open in every later one."""

import json

import pytest
from qgis.core import QgsProject

from hs_reserve_selection.hs_algorithm.panel.map.shapes import Place
from hs_reserve_selection.hs_algorithm.panel.state.identity import Identity
from hs_reserve_selection.hs_algorithm.panel.state.scenario import Click, Scenario
from hs_reserve_selection.hs_algorithm.panel.state.scenarios import Scenarios
from hs_reserve_selection.hs_algorithm.question import Question

VERSION_1 = """{"current": 1, "version": 1, "scenarios": [
 {"name": "Ten", "tool": "select", "parameters": {"INPUT": "parcels_1", "MAX_PARCELS": 10},
  "layer_names": {"INPUT": "Parcels"}, "compactness": 0, "clicks": {"free": [], "in": [], "out": []},
  "parcels": null, "answered": false},
 {"name": "K\\u00fcste <b>", "tool": "minimumset",
  "parameters": {"INPUT": "parcels_1", "SPECIES_FIELDS": ["otter"], "TARGET": 30.5, "LOWER_TARGETS": true},
  "layer_names": {"INPUT": "Parcels"}, "compactness": 7, "clicks": {"free": [1.5], "in": [7], "out": ["007"]},
  "parcels": [7, 9007199254740993], "answered": true}]}"""
SCENARIOS = [
    Scenario("Ten", Question("max_cover", {"INPUT": "parcels_1", "MAX_PARCELS": 10}), {"INPUT": "Parcels"}),
    Scenario(
        "Küste <b>",
        Question(
            "min_set",
            {"INPUT": "parcels_1", "SPECIES_FIELDS": ["otter"], "TARGET": 30.5, "LOWER_TARGETS": True},
        ),
        {"INPUT": "Parcels"},
        compactness=7,
        clicks={Identity(7): Click("in"), Identity("007"): Click("out"), Identity(1.5): Click("free")},
        parcels=((Identity(7), ""), (Identity(9007199254740993), "")),
        is_answered=True,
    ),
]
VERSION_2 = """{"current": 0, "version": 2, "scenarios": [
 {"name": "Two", "aim": "min_shortfall", "values": {"INPUT": "parcels_1", "MAX_PARCELS": 1},
  "layer_names": {"INPUT": "Parcels"}, "compactness": 0,
  "parcels": [[3, "", "12", [0.5, 1.5, 2.0]], ["B", "name", "", null]],
  "clicks": [[0, "out", "a", "b"]], "plan": [[1, "b"]], "answered": true, "others": [[0, [1, "b"]]],
  "shown": 1}]}"""


def project_with(text):
    project = QgsProject()
    project.writeEntry("hsreserve", "scenarios", text)
    return project


def test_version_1_opens_whole():
    scenarios = Scenarios(project_with(VERSION_1))

    assert (scenarios.all, scenarios.index, scenarios.fault) == (SCENARIOS, 1, "")


def test_version_2_opens_whole_and_is_stored_as_it_was():
    project = project_with(VERSION_2)
    scenarios = Scenarios(project)
    first, second = Identity(3, "", "12", Place(0.5, 1.5, 2.0)), Identity("B", "name")

    scenarios.open(0)

    assert scenarios.current.plans == [{(first, "")}, {(second, "b")}]
    assert scenarios.current.clicks == {first: Click("out", ("a", "b"))}
    assert json.loads(project.readEntry("hsreserve", "scenarios")[0]) == json.loads(VERSION_2)


def test_scenarios_come_back_from_a_saved_project(tmp_path):
    project, reopened = QgsProject(), QgsProject()
    scenarios = Scenarios(project)
    scenarios.change(SCENARIOS[0])
    scenarios.add(SCENARIOS[1])

    assert project.write(str(tmp_path / "plan.qgz"))
    assert reopened.read(str(tmp_path / "plan.qgz"))
    assert (Scenarios(reopened).all, Scenarios(reopened).index) == (SCENARIOS, 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (VERSION_1.replace('"version": 1', '"version": 3'), "newer version"),
        (VERSION_1[:-20], "damaged"),
        (VERSION_1.replace("minimumset", "zones"), "damaged"),
        (VERSION_1.replace('"current": 1', '"current": 2'), "damaged"),
    ],
)
def test_scenarios_that_cannot_be_opened_are_not_overwritten(text, words):
    project = project_with(text)
    scenarios = Scenarios(project)

    scenarios.change(SCENARIOS[0])

    assert words in scenarios.fault
    assert project.readEntry("hsreserve", "scenarios")[0] == text


def test_a_plan_that_the_user_has_not_touched_leaves_the_project_unchanged():
    project = QgsProject()

    Scenarios(project).amend(SCENARIOS[0])

    assert not project.isDirty()


def test_names_stay_distinct_and_undo_keeps_a_new_name():
    scenarios = Scenarios(project_with(VERSION_1))
    scenarios.change(scenarios.current.with_values(TARGET=1))
    scenarios.rename("Ten")
    scenarios.undo()

    assert (scenarios.current.name, scenarios.current.question.get("TARGET")) == ("Ten (2)", 30.5)
