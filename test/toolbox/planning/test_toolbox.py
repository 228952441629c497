"""A toolbox that a newcomer can read."""

import pytest
from qgis.core import QgsApplication, QgsProject

from hs_reserve_selection.hs_algorithm.layers import compat
from hs_reserve_selection.hs_algorithm.toolbox.results import likely_parcels


@pytest.fixture
def tools(provider):
    found = QgsApplication.processingRegistry().providerById("hsreserve").algorithms()
    return {tool.name(): tool for tool in found}


def inputs_shown(tool):
    hiding = compat.ADVANCED | compat.HIDDEN
    return [p.name() for p in tool.parameterDefinitions() if not p.isDestination() and not p.flags() & hiding]


def test_the_main_dialog_opens_with_at_most_8_inputs_and_no_other_with_more_than_12(tools):
    counts = {name: len(inputs_shown(tool)) for name, tool in tools.items()}
    assert counts["select"] <= 8
    assert {name: count for name, count in counts.items() if not 1 <= count <= 12} == {}


def test_no_input_that_must_be_given_is_under_advanced(tools):
    for tool in tools.values():
        inputs = [p for p in tool.parameterDefinitions() if not p.isDestination()]
        needed = {p.name() for p in inputs if not p.checkValueIsAcceptable(p.defaultValue())}
        assert needed <= set(inputs_shown(tool)), tool.name()


def test_the_groups_sort_in_the_order_of_the_work(tools):
    work = ["hexgrid", "select", "evaluate", "priorities", "exportmarxan"]
    groups = [tools[name].group() for name in work]
    assert groups == sorted({tool.group() for tool in tools.values()})


def test_the_parcels_offered_are_those_of_the_plan_and_not_the_plan(run, strip, make_layer, stretch):
    project = QgsProject()
    project.addMapLayer(strip)
    made = run("hsreserve:select", INPUT=strip, MAX_PARCELS=2, OUTPUT="memory:", OUTPUT_FREQUENCY="memory:")
    county = make_layer(["name:string"], [(stretch(0, 9), "county")])
    county.setName("county")
    project.addMapLayers([county, made["OUTPUT"], made["OUTPUT_FREQUENCY"]])
    assert likely_parcels(project, made["OUTPUT"]) is strip
    assert likely_parcels(project, made["OUTPUT_FREQUENCY"]) is strip
    assert likely_parcels(project, county) is county


@pytest.mark.parametrize("name", ["plan.gpkg", "plan.shp"])
def test_a_run_on_a_result_says_so(run, strip, feedback, tmp_path, name):
    plan = run("hsreserve:select", INPUT=strip, MAX_PARCELS=2, OUTPUT=tmp_path / name)["OUTPUT"]
    assert "earlier run" not in feedback.warnings
    run("hsreserve:select", INPUT=plan, MAX_PARCELS=1, OUTPUT="memory:")
    assert "is the result of an earlier run" in feedback.warnings


@pytest.mark.parametrize("name", ["", "occurrences.gpkg"])
def test_warnings_from_tabulating_reach_the_report(run, strip, make_layer, stretch, tmp_path, name):
    ranges = make_layer(["species:string"], [(stretch(0, 2), "heath"), (stretch(50, 51), "dune")])
    table = run(
        "hsreserve:tabulateranges",
        INPUT=strip,
        RANGES=[ranges],
        OUTPUT_OCCURRENCES=tmp_path / name if name else "memory:",
    )["OUTPUT_OCCURRENCES"]
    report = tmp_path / "report.html"
    run("hsreserve:minimumset", INPUT=strip, OCCURRENCES=table, OUTPUT="memory:", OUTPUT_REPORT=report)
    assert "When the species were tabulated: Species found in no parcel" in report.read_text(encoding="utf-8")
