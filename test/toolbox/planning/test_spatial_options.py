"""Compactness, patches, regions and plans as layers, on the strip. Each parcel is a square kilometre."""

import pytest
from qgis.core import QgsProcessingException

from hs_reserve_selection.hs_algorithm.toolbox.options.problem import parcel_layer


@pytest.fixture
def plan(run, strip, rows):
    """plan(**parameters) gives the least-cost plan, as one word. Unruled, it is BCE, for 14."""

    def parcels(tool="minimumset", **given):
        outputs = run(
            f"hsreserve:{tool}", **{"INPUT": strip, "COST_FIELD": "cost", **given}, OUTPUT="memory:"
        )
        return "".join(rows(outputs["OUTPUT"], "parcel"))

    return parcels


# BCE has 10 km of boundary. BCDE has 10 too, but with no outer edges it has 2 against 4, and costs 17.
@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, "BCE"),
        ({"BOUNDARY_WEIGHT": 0.4, "EDGE_FACTOR": 0}, "BCE"),
        ({"BOUNDARY_WEIGHT": 2, "EDGE_FACTOR": 0}, "BCDEF"),  # 18 + 2 x 1 km, against 14 + 2 x 4 km
        ({"PREFER": 1, "EDGE_FACTOR": 0}, "BCE"),
        ({"PREFER": 1, "ALLOWANCE": 0.3, "EDGE_FACTOR": 0}, "BCDEF"),
        ({"MAX_PATCHES": 1}, "BCDE"),
        ({"MAX_NEW_PATCHES": 0, "LOCKED_IN": "parcel = 'F'"}, "BCDEF"),
        ({"MIN_PATCH_KM2": 1.9}, "BCEF"),
        ({"MIN_PATCH_KM2": 1.9, "PREFER": 1}, "BCEF"),  # both need the areas
    ],
)
def test_the_shape_of_a_plan_follows_its_options(plan, feedback, given, expected):
    assert plan(**given) == expected


def test_a_plain_run_measures_no_boundaries(plan, monkeypatch):
    monkeypatch.delattr(parcel_layer, "measure_boundaries")
    assert plan() == "BCE"


@pytest.mark.parametrize("given", [{"BOUNDARY_WEIGHT": 1}, {"PREFER": 1}, {"MAX_PATCHES": 1}])
def test_an_option_that_needs_neighbours_is_refused_without_shapes_or_table(plan, shapeless, given):
    with pytest.raises(QgsProcessingException, match=rf"\({next(iter(given))}\).*no polygons.*BOUNDARIES"):
        plan(INPUT=shapeless, **given)


@pytest.mark.parametrize(("pair", "expected"), [("A,D", "AD"), ("D,A", "AC")])
def test_a_directed_link_is_paid_only_from_its_first_parcel(plan, shapeless, table_file, pair, expected):
    links = table_file(f"id1,id2,boundary,directed\n{pair},5,1\n")
    assert plan(INPUT=shapeless, BOUNDARIES=links, BOUNDARY_WEIGHT=1) == expected


def test_only_extending_is_refused_when_there_is_nothing_to_extend(plan, make_layer, stretch):
    with pytest.raises(QgsProcessingException, match="none is locked in"):
        plan("select", MAX_PARCELS=2, MAX_NEW_PATCHES=0)
    assert plan(MAX_NEW_PATCHES=0, LOCKED_IN_AREAS=make_layer([], [(stretch(5, 6),)])) == "BCDEF"


@pytest.mark.parametrize(
    ("given", "is_warned"), [({"MAX_PATCHES": 2}, True), ({"BOUNDARY_WEIGHT": 1}, False)]
)
def test_a_thin_table_of_boundaries_is_doubted_for_patches_only(plan, table_file, feedback, given, is_warned):
    plan(BOUNDARIES=table_file("id1,id2,boundary\nB,C,1\nD,E,0\nF,F,3\n"), **given)
    assert ("gives 2 of 6 a neighbour" in feedback.warnings) == is_warned


@pytest.mark.parametrize(("given", "is_warned"), [({"MAX_PATCHES": 1}, True), ({"PREFER": 1}, False)])
def test_a_parcel_that_spans_a_strait_is_named_for_patches(
    plan, make_layer, stretch, feedback, given, is_warned
):
    """C is in pieces too, but has one neighbour, and so joins nothing."""
    shores = [
        (stretch(0, 1), "A", 1, 1, 0),
        (stretch(1, 2).combine(stretch(5, 6)), "B", 1, 0, 0),
        (stretch(6, 7).combine(stretch(9, 10)), "C", 1, 0, 1),
    ]
    layer = make_layer(["parcel:string", "cost:double", "owl:integer", "emu:integer"], shores, "MultiPolygon")
    assert plan(INPUT=layer, **given) == ("ABC" if is_warned else "AC")
    assert ("gap within one of these: B." in feedback.warnings) == is_warned


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"MAX_PATCHES": 1, "LOCKED_IN": "parcel in ('A', 'E')"}, "2 separate islands.*each island: A, E"),
        (
            {"MAX_PATCHES": 1, "LOCKED_IN": "parcel in ('A', 'D')", "LOCKED_OUT": "parcel = 'B'"},
            "Locked-out land cuts the reserve at parcel A off from the one at parcel D.*include B",
        ),
        (
            {"MIN_PATCH_KM2": 2},
            "target for emu .*least patch size of 2 km²: parcels E. Lower that size to 1 km²",
        ),
        (
            {"tool": "select", "BUDGET": 3, "MAX_PATCHES": 1, "LOCKED_IN": "parcel in ('A', 'D')"},
            "budget of 3 is too low to link the reserves. That takes 4 .*through parcels B, C",
        ),
    ],
)
def test_rules_that_the_map_cant_keep_are_explained(plan, make_layer, stretch, given, words):
    """A to D lie in a row, and E is an islet."""
    places = {"A": 0, "B": 1, "C": 2, "D": 3, "E": 8}
    parcels = [(stretch(km, km + 1), name, 1, int(name == "E")) for name, km in places.items()]
    with pytest.raises(QgsProcessingException, match=f"No selection can keep every rule.*{words}"):
        plan(INPUT=make_layer(["parcel:string", "cost:double", "emu:integer"], parcels), **given)


def test_polygons_lock_parcels_beside_the_expressions(plan, make_layer, stretch):
    park, town = make_layer([], [(stretch(4.7, 6),)]), make_layer([], [(stretch(2, 3.4),)])
    assert plan(LOCKED_IN_AREAS=park, LOCKED_OUT_AREAS=town, LOCKED_IN="parcel = 'A'") == "ABDEF"


def test_polygons_that_lock_nothing_get_a_warning(plan, make_layer, stretch, feedback):
    plan(LOCKED_IN_AREAS=make_layer([], [(stretch(8, 9),)]))
    assert "(LOCKED_IN_AREAS) locks no parcel" in feedback.warnings


@pytest.mark.parametrize("form", ["ids", "polygons", "expression", "changes"])
def test_a_previous_plan_that_keeps_every_rule_comes_back(plan, make_layer, stretch, table_file, form):
    previous = {
        "ids": {"PREVIOUS": table_file("parcel\nB\nD\nE\n")},
        "polygons": {"PREVIOUS": make_layer([], [(stretch(1, 2),), (stretch(3, 5),)])},
        "expression": {"PREVIOUS_SELECTION": "parcel in ('B', 'D', 'E')"},
        "changes": {
            "PREVIOUS": table_file("parcel,hs_change\nB,kept\nC,dropped\nD,added\nE,kept\n", "changes.csv")
        },
    }[form]
    assert plan(**previous) == "BCE"
    assert plan(**previous, PREFER=2, ALLOWANCE=0) == "BDE"  # though it costs 15


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (None, "no plan to stay close to"),
        ("parcel\nB\nZ\n", "the parcel layer lacks: Z"),
        ("solution,parcel\n1,B\n2,B\n", "filter it to one"),
        ("name\nB\n", "has no field parcel"),
    ],
)
def test_a_previous_plan_that_cant_be_matched_is_refused(plan, table_file, text, fault):
    with pytest.raises(QgsProcessingException, match=fault):
        plan(PREFER=2, PREVIOUS=text and table_file(text))


@pytest.mark.parametrize(
    ("given", "table", "expected"),
    [
        ({"REGION_MIN": 60}, None, "BCEF"),
        ({}, "region,max\nwest,40\n", "BDE"),
        ({"REGION_MIN": 60}, "zone,min,max\nWest,0,40%\nEast,,\n", "BDE"),
        ({"REGION_MIN": 100}, "region,min\nWest,0\n", "BDEF"),
    ],
)
def test_each_region_gets_its_share(plan, zoned, table_file, feedback, given, table, expected):
    assert plan(REGION_FIELD="zone", REGION_SETTINGS=table and table_file(table), **given) == expected
    assert "zone" not in feedback.warnings


@pytest.mark.parametrize(
    ("given", "table", "fault"),
    [
        ({"REGION_FIELD": None}, "region,min\nWest,0\n", "Choose the field that names them"),
        ({"REGION_MIN": 50, "REGION_MAX": 40}, None, "East is to have at least 50% and at most 40%"),
        ({}, "region,min\nNorth,10\n", "no parcel is in: North. The regions are: East, West"),
        ({}, "region,min\nWest,130\n", "has .130. in"),
        ({}, "region,share\nWest,30\n", "has no field min / max"),
        ({}, "region,min\nWest,30\nwest,40\n", "40.* row 3.* gives this region another"),
        (
            {},
            "region,max\nEast,20\n",
            r"region East \(at most 20%\).* the first would have to allow at least 33.33%",
        ),
    ],
)
def test_shares_that_cant_be_used_are_named(plan, zoned, table_file, given, table, fault):
    with pytest.raises(QgsProcessingException, match=fault):
        plan(**{"REGION_FIELD": "zone", **given}, REGION_SETTINGS=table and table_file(table))


def test_without_shapes_a_share_counts_parcels_and_says_so(plan, shapeless, feedback):
    assert plan(INPUT=shapeless, REGION_FIELD="zone", REGION_MIN=100) == "ABCD"
    assert "its number of parcels" in feedback.warnings


def test_a_share_that_the_locks_exceed_is_named_once(run, zoned):
    given = {"LOCKED_IN": "parcel in ('A', 'B')", "REGION_FIELD": "zone", "REGION_MAX": 50}
    with pytest.raises(QgsProcessingException) as refusal:
        run("hsreserve:minimumset", INPUT=zoned, OUTPUT="memory:", **given)
    assert "region West (at most 50%). The locked-in parcels alone take 66.67%." in str(refusal.value)
    assert str(refusal.value).count("West") == 1


@pytest.mark.parametrize(("budget", "spent"), [(1, "3.333"), (3.333, "3.3333")])
def test_locks_beyond_the_budget_are_priced_in_few_digits(run, make_layer, stretch, budget, spent):
    layer = make_layer(["cost:double", "owl:integer"], [(stretch(0, 1), 10 / 3, 1), (stretch(1, 2), 1, 0)])
    given = {"COST_FIELD": "cost", "LOCKED_IN": "cost > 2", "BUDGET": budget}
    with pytest.raises(QgsProcessingException, match=f"cost {spent}, but .* turn off LOCKED_IN_COUNTS"):
        run("hsreserve:minimumshortfall", INPUT=layer, OUTPUT="memory:", **given)
