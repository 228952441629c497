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

from hs_reserve_selection.hs_algorithm.panel.handover.parameters import LONGEST_LIST, repeating, stated
from hs_reserve_selection.hs_algorithm.panel.state.identity import Identity
from hs_reserve_selection.hs_algorithm.panel.state.reading import Reading, asked
from hs_reserve_selection.hs_algorithm.panel.state.scenario import Click, Scenario
from hs_reserve_selection.hs_algorithm.panel.state.searches import Search
from hs_reserve_selection.hs_algorithm.panel.state.tools import tool_for
from hs_reserve_selection.hs_algorithm.question import Question
from hs_reserve_selection.hs_algorithm.toolbox.options.group import Options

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


def least_cost(values, clicks, plan=None, compactness=0):
    return Scenario(
        "",
        Question("min_set", values),
        compactness=compactness,
        clicks={Identity(label): Click(lock) for label, lock in clicks.items()},
        parcels=plan and tuple((Identity(label), "") for label in plan),
    )


@pytest.fixture
def repeated(run, feedback):
    """The plan of the panel, and the locked-in and other parcels that the tool then selects."""

    def repeat(layer, scenario, **others):
        project, silent = QgsProject(), QgsProcessingFeedback()
        layers = {"INPUT": layer, **others}
        project.addMapLayers(list(layers.values()))
        ids = {key: each.id() for key, each in layers.items()}
        scenario = scenario.with_values(**ids, SPECIES_FIELDS=["otter"])
        algorithm, question = tool_for(scenario.question).create(), asked(scenario)
        reading = Reading(question, Options.for_question(algorithm, question, project), None, silent)
        plan = Search(reading, scenario).best(silent)
        parameters = algorithm.parameters_for(repeating(stated(scenario, reading, plan), plan))
        context = QgsProcessingContext()
        context.setProject(project)
        output = run(algorithm.id(), context, **parameters, OUTPUT="memory:")["OUTPUT"]
        return set(plan.selection.parcels), {row["parcel"]: row["hs_locked"] for row in output.getFeatures()}

    return repeat


def test_a_click_frees_a_parcel_that_polygons_lock(repeated):
    scenario = least_cost({}, {"a": "free"})
    layer, park = parcels("string", "abcd"), parcels("string", "ab")

    assert repeated(layer, scenario, LOCKED_IN_AREAS=park) == ({"b"}, {"b": 1})


@pytest.mark.parametrize("kind", IDS)
def test_clicks_overrule_the_expression_and_the_same_equal_is_chosen(repeated, feedback, kind):
    ids = IDS[kind][1]
    scenario = least_cost(
        {"LOCKED_IN": '"status" -- the park', "TARGET": 3, "MAX_PARCELS": 1},
        clicks={ids[0]: "free", ids[2]: "in", ids[3]: "out"},
        plan=(ids[4],),
    )

    on_screen, by_tool = repeated(parcels(*IDS[kind]), scenario)

    assert on_screen == {ids[1], ids[2], ids[4]}
    assert by_tool == {ids[1]: 1, ids[2]: 1, ids[4]: 0}
    assert feedback.log.count(": 1.\n") == 1  # parcels that match LOCKED_OUT


def test_many_locks_on_feature_ids(repeated):
    count = LONGEST_LIST + 10
    scenario = least_cost({}, clicks=dict.fromkeys(range(1, count), "out"))

    assert repeated(parcels("string", ["x"] * count, "name"), scenario) == ({count}, {count: 0})


def test_the_slider_becomes_a_boundary_weight(repeated, feedback):
    scenario = least_cost({"TARGET": 2}, compactness=10, clicks={0: "in"}, plan=(0, 5))

    assert repeated(parcels("long", range(6)), scenario) == ({0, 1}, {0: 1, 1: 0})
