"""The parameters that the panel hands to a tool give the plan on screen, whatever the ids are."""

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from hs_reserve_selection.hs_algorithm.panel.handover.parameters import LONGEST_LIST, tool_parameters
from hs_reserve_selection.hs_algorithm.panel.state.reading import Reading, Request, options_apart, tool
from hs_reserve_selection.hs_algorithm.panel.state.scenario import Scenario
from hs_reserve_selection.hs_algorithm.panel.state.searches import Search

IDS = {
    "text": ("string", ["O'Hara", "a\\b", 'say "x"', "x') OR (true", "-- é", "[% 1 %]"]),
    "text like numbers": ("string", ["007", "07", "7", "1e1", "10", "010"]),
    "long integers": ("long", [2**60 + each for each in range(6)]),
    "decimals": ("double", [0.1, 0.1 + 1e-9, 1e6, 2.5, 1e-7, 3.0]),
}


def parcels(kind, ids, field="parcel"):
    """Each parcel holds the otter. The first two are a park."""
    uri = f"Polygon?crs=EPSG:32633&field={field}:{kind}&field=status:string&field=otter:integer"
    layer = QgsVectorLayer(uri, "Parcels", "memory")
    for index, label in enumerate(ids):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([label, "yes" if index < 2 else "no", 1])
        feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(1000 * index, 0, 1000 * index + 1000, 1000)))
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.fixture
def repeated(run, feedback):
    """The plan of the panel, and the locked-in and other parcels that the tool then selects."""

    def repeat(layer, scenario, id_column="parcel"):
        project, silent = QgsProject(), QgsProcessingFeedback()
        project.addMapLayer(layer)
        scenario = scenario.with_parameters(INPUT=layer.id(), SPECIES_FIELDS=["otter"])
        request, algorithm = Request(scenario), tool(scenario.tool)
        reading = Reading(request, request.options(project), silent)
        options = options_apart(algorithm, dict(scenario.parameters), project)
        plan = Search(reading, scenario, options).best(silent)
        parameters = tool_parameters(scenario, plan, algorithm)
        context = QgsProcessingContext()
        context.setProject(project)
        output = run(algorithm.id(), context, **parameters, OUTPUT="memory:")["OUTPUT"]
        return set(plan.selection.parcels), {row[id_column]: row["hs_locked"] for row in output.getFeatures()}

    return repeat


def test_a_reading_has_no_way_to_the_project(provider):
    """It runs on another thread, where looking a layer up in the project can crash QGIS."""
    project, layer = QgsProject(), parcels("string", ["a", "b"])
    project.addMapLayer(layer)
    request = Request(Scenario("", "select", {"INPUT": layer.id(), "SPECIES_FIELDS": ["otter"]}))
    options = request.options(project)
    assert options.context.project() is None
    assert list(Reading(request, options, QgsProcessingFeedback()).inputs.problem.parcels) == ["a", "b"]


@pytest.mark.parametrize("kind", IDS)
def test_clicks_overrule_the_expression_and_the_same_equal_is_chosen(repeated, feedback, kind):
    ids = IDS[kind][1]
    scenario = Scenario(
        "",
        "minimumset",
        {"LOCKED_IN": '"status" -- the park', "TARGET": 3, "MAX_PARCELS": 1},
        clicks={ids[0]: "free", ids[2]: "in", ids[3]: "out"},
        parcels=(ids[4],),
    )

    on_screen, by_tool = repeated(parcels(*IDS[kind]), scenario)

    assert on_screen == {ids[1], ids[2], ids[4]}
    assert by_tool == {ids[1]: 1, ids[2]: 1, ids[4]: 0}
    assert feedback.log.count(": 1.\n") == 1  # parcels that match LOCKED_OUT


def test_many_locks_on_feature_ids(repeated):
    count = LONGEST_LIST + 10
    scenario = Scenario("", "minimumset", {}, clicks=dict.fromkeys(range(1, count), "out"))

    assert repeated(parcels("string", ["x"] * count, "name"), scenario) == ({count}, {count: 0})


def test_the_slider_becomes_a_boundary_weight(repeated, feedback):
    scenario = Scenario("", "minimumset", {"TARGET": 2}, compactness=10, clicks={0: "in"}, parcels=(0, 5))

    assert repeated(parcels("long", range(6)), scenario) == ({0, 1}, {0: 1, 1: 0})
