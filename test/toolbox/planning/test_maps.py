"""What each parcel looks like when an output is opened from its GeoPackage."""

import pytest
from qgis.core import QgsExpressionContextUtils, QgsProject, QgsRenderContext, QgsVectorLayer

from hs_reserve_selection.hs_algorithm.layers.write import styles


def legend_of_parcels(layer):
    """{parcel: the legend entries that draw it}, for the parcels that are showing."""
    context = QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer, shown = layer.renderer().clone(), {}
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems() if item.symbol()}
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if renderer.willRenderFeature(feature, context):
            keys = renderer.legendKeysForFeature(feature, context)
            shown[feature["parcel"]] = "; ".join(label for key, label in labels.items() if key in keys)
    renderer.stopRender(context)
    return shown


@pytest.fixture
def opened(run, strip, tmp_path):
    def open_output(tool, key, **parameters):
        outputs = {"OUTPUT": "memory:", key: tmp_path / "map.gpkg"}
        found = run(f"hsreserve:{tool}", INPUT=strip, COST_FIELD="cost", **parameters, **outputs)
        return QgsVectorLayer(found[key])

    return open_output


@pytest.mark.parametrize(
    ("tool", "key", "parameters", "legend"),
    [
        (
            "select",
            "OUTPUT",
            {"MAX_PARCELS": 2, "LOCKED_IN": "cost = 1"},
            {"A": "Selected", "F": "Locked in"},
        ),
        (
            "minimumset",
            "OUTPUT",
            {"MAX_PATCHES": 1, "LOCKED_IN": "parcel = 'C'"},
            {"B": "Selected", "C": "Locked in", "D": "Only there to connect", "E": "Selected"},
        ),
        ("select", "OUTPUT_ALTERNATIVES", {"MAX_PARCELS": 2}, {"B": "Also in the best", "D": "Swapped in"}),
        (
            "select",
            "OUTPUT_FREQUENCY",
            {"MAX_PARCELS": 2},
            {
                **dict.fromkeys("AEF", "In none"),
                **dict.fromkeys("CD", "In 1 of 2 selections"),
                "B": "In all 2 selections",
            },
        ),
        (
            "coveragecurve",
            "OUTPUT_SELECTIONS",
            {"MAX_PARCELS": 2},
            dict.fromkeys("BC", "6 species with 2 parcels"),
        ),
        (
            "evaluate",
            "OUTPUT",
            {"SELECTION": "parcel in ('A', 'F')"},
            {"A": "Adds to the coverage", "F": "Adds nothing to the others"},
        ),
        (
            "irreplaceability",
            "OUTPUT",
            {"MAX_PARCELS": 2},
            {"B": "Species lost: 1", "C": "Replaceable at no loss; Has a stand-in"},
        ),
        (
            "irreplaceability",
            "OUTPUT",
            {"OBJECTIVE": 1},
            {**dict.fromkeys("BE", "No plan exists without it"), "C": "Extra cost: 1; Has a stand-in"},
        ),
        (
            "evaluate",
            "OUTPUT",
            {"SELECTION": "parcel in ('C', 'D', 'F')", "LOCKED_IN": "parcel = 'C'"},
            {
                "C": "Locked in, with no species of its own",
                **dict.fromkeys("DF", "Adds nothing to the others"),
            },
        ),
        (
            "evaluate",
            "OUTPUT",
            {"SELECTION": "parcel in ('C', 'D', 'E')", "MAX_PATCHES": 1},
            {"C": "Adds nothing to the others", "D": "Holds a patch together", "E": "Adds to the coverage"},
        ),
        (
            "evaluate",  # of seven targets, B meets half of three and E half of one
            "OUTPUT",
            {"SELECTION": "parcel in ('B', 'E', 'F')", "TARGET": 2},
            {
                "B": "Contributes up to 22%",
                "E": "Contributes up to 11%",
                "F": "Holds nothing toward a target",
            },
        ),
        ("irreplaceability", "OUTPUT_STAND_INS", {"MAX_PARCELS": 2}, {"D": "For parcel C"}),
    ],
)
def test_each_parcel_is_drawn_under_the_right_legend_entry(opened, tool, key, parameters, legend):
    assert legend_of_parcels(opened(tool, key, **parameters)) == legend


def test_one_alternative_shows_at_a_time(opened):
    layer = opened("select", "OUTPUT_ALTERNATIVES", MAX_PARCELS=2, TOLERANCE=0.2)
    boxes = layer.renderer().rootRule().children()
    assert [box.active() for box in boxes] == [True, False, False, False, False]  # BD; then AB, AC, AD, AE
    assert boxes[0].label() == "Alternative 1 (1 swapped in)"


@pytest.mark.parametrize(("title", "name"), [(None, "Selected parcels"), ("Plan A", "Plan A")])
def test_after_a_run_the_map_shows_the_answer_and_holds_the_alternatives_ready(
    strip, qgis_new_project, monkeypatch, title, name
):
    import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # the mock lacks a tree
    layers = dict.fromkeys(["OUTPUT", "OUTPUT_ALTERNATIVES"], "TEMPORARY_OUTPUT")
    processing.runAndLoadResults(
        "hsreserve:select", {"INPUT": strip, "MAX_PARCELS": 2, "REPORT_TITLE": title, **layers}
    )
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    assert {node.name(): node.isVisible() for node in nodes} == {
        name: True,
        "Alternatives": False,
    }


def test_the_frequency_is_labelled_as_a_share_of_what_was_returned(opened):
    layer = opened("select", "OUTPUT_FREQUENCY", MAX_PARCELS=2)
    assert layer.fields().field("frequency").alias() == "Share of the selections returned (2)"


@pytest.mark.parametrize("kind", ["Polygon", "Point", "LineString"])
def test_richness_classes_are_whole_numbers_for_any_shape(make_layer, kind):
    layer = make_layer(["parcel:integer"], [(None, count) for count in (0, 11, 14, 15, 30)], kind)
    styles.richness("parcel")(layer)
    assert legend_of_parcels(layer) == {
        0: "No species",
        11: "11 to 14 species",
        14: "11 to 14 species",
        15: "15 to 18 species",
        30: "27 to 30 species",
    }


def test_fractional_losses_get_round_classes_that_reach_the_largest(make_layer):
    fields = ["parcel:double", "hs_loss:double", "hs_proven:integer"]
    layer = make_layer(fields, [(None, loss, loss, int(loss < 0.5)) for loss in (-1.0, 0.001, 0.9)])
    styles.irreplaceability("parcel", [], "Lost")(layer)
    assert legend_of_parcels(layer) == {
        -1: "Replaceable at no loss",
        0.001: "Lost: up to 0.31",
        0.9: "Lost: up to 0.93; Not proven: the loss may be less",
    }


def test_an_id_with_quotes_stays_text_in_a_style(make_layer):
    awkward = 'O\'Hara "1" OR 1=1 <b>'
    layer = make_layer(["parcel:string", "replaces:string"], [(None, "a", awkward), (None, "b", "other")])
    styles.stand_ins([awkward])(layer)
    assert legend_of_parcels(layer) == {"a": f"For parcel {awkward}"}
