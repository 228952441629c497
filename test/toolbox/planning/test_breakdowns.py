"""What the tools write and say of patches, regions, changes and trade-offs, on the strip."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from hs_reserve_selection.hs_algorithm.report import tables
from hs_reserve_selection.hs_algorithm.toolbox.plan import best_selection

ON_THE_GROUND = 1e-3  # a square of UTM is not quite a square kilometre


@pytest.fixture
def solved(run, strip, tmp_path):
    """solved(*outputs, **parameters). Unruled, the least-cost plan is BCE, for 14."""

    def outputs(*keys, tool="minimumset", **given):
        sinks = {f"OUTPUT{key}": "memory:" for key in ("", *keys)}
        given = {"INPUT": strip, "COST_FIELD": "cost", "OUTPUT_REPORT": tmp_path / "report.html", **given}
        return {
            **run(f"hsreserve:{tool}", **given, **sinks),
            "page": given["OUTPUT_REPORT"].read_text("utf-8"),
        }

    return outputs


def test_asking_for_the_patches_measures_them(solved, rows):
    found = solved("_PATCHES")
    assert (found["PATCHES"], found["BOUNDARY"]) == (2, pytest.approx(10, ON_THE_GROUND))
    assert rows(found["OUTPUT"], "parcel", "hs_patch") == [("B", 1), ("C", 1), ("E", 2)]
    patches = found["OUTPUT_PATCHES"]
    assert rows(patches, "patch", "n_parcels", "cost", "n_species", "n_only", "only_here") == [
        (1, 2, 4, 6, 6, "s1, s2, s3, s4, s5, s6"),
        (2, 1, 10, 1, 1, "s7"),
    ]
    assert rows(patches, "area_km2") == pytest.approx([1, 2], ON_THE_GROUND)
    assert sorted(patch.geometry().length() for patch in patches.getFeatures()) == [4000, 6000]
    assert "The patches" in found["page"]


def test_the_report_says_what_connects_parcels(solved, table_file):
    page = solved("_PATCHES")["page"]
    assert "only at a corner" in page

    page = solved(BOUNDARIES=table_file("id1,id2,boundary\nB,C,1\n"))["page"]
    assert "only at a corner" not in page


@pytest.mark.parametrize(
    ("locked", "expected"),
    [("'E'", {1: "New", 2: "Locked in"}), ("'B'", {1: "Locked in, and extended", 2: "New"})],
)
def test_the_layer_of_patches_tells_the_new_from_the_old(solved, tmp_path, locked, expected):
    found = solved(LOCKED_IN=f"parcel = {locked}", OUTPUT_PATCHES=tmp_path / "patches.gpkg")
    layer = QgsVectorLayer(found["OUTPUT_PATCHES"])
    rules = layer.renderer().rootRule().children()
    assert {p["patch"]: r.label() for r in rules for p in layer.getFeatures(r.filterExpression())} == expected


def test_a_long_list_of_patches_keeps_the_numbered_rows_in_print(solved, monkeypatch):
    monkeypatch.setattr(tables, "MOST_OPEN_ROWS", 1)
    printed = solved("_PATCHES")["page"].partition("<h2>The patches")[2].partition("<details")[0]
    assert printed.count("<tbody>") == 2
    assert "s7" not in printed


def test_the_layer_of_patches_shows_their_numbers(solved, tmp_path):
    layer = QgsVectorLayer(solved(OUTPUT_PATCHES=tmp_path / "patches.gpkg")["OUTPUT_PATCHES"])
    assert layer.labelsEnabled()
    assert layer.labeling().settings().displayAll
    assert layer.labeling().settings().fieldName == '"patch"'


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ({"MAX_PARCELS": 2}, "allow at most 2 km², and a patch must have 4.5 km²"),
        ({"BUDGET": 5}, "allow at most 3 km²"),  # F, B and C
        ({"BUDGET": 99, "LOCKED_OUT": "parcel < 'C'"}, "allow at most 4 km²"),
        (
            {"BUDGET": 99, "LOCKED_OUT": "parcel = 'C'"},
            "nothing can be gained within the limits and the rules",
        ),
    ],
)
def test_an_empty_plan_is_explained(solved, feedback, given, reason):
    assert solved(tool="select", MIN_PATCH_KM2=4.5, **given)["PARCELS_SELECTED"] == 0
    assert reason in feedback.warnings


def test_a_parcel_that_only_connects_is_marked_and_priced(solved, rows, feedback):
    found = solved(MAX_PATCHES=1, LOCKED_IN="parcel = 'C'")
    assert rows(found["OUTPUT"], "parcel", "hs_link") == [("B", 0), ("C", 0), ("D", 1), ("E", 0)]
    price = "The price of the patch rules is 3 (25% of the new spending), against the best plan found without"
    assert price in feedback.log
    assert price in found["page"]


def test_the_value_holds_the_weighted_boundary(solved, feedback):
    found = solved(BOUNDARY_WEIGHT=0.5)
    assert found["VALUE"] == found["BOUND"] == pytest.approx(14 + 0.5 * 10, ON_THE_GROUND)
    assert (
        "The reserve has 2 patches and a boundary of 10 km. With the weighted boundary, its value is 19."
        in feedback.log
    )
    assert "boundary weight" not in feedback.warnings


@pytest.mark.parametrize(
    ("given", "warning"),
    [
        ({"BOUNDARY_WEIGHT": 100, "EDGE_FACTOR": 0}, "every available parcel is selected"),
        ({"BOUNDARY_WEIGHT": 100, "tool": "select", "MAX_PARCELS": 2}, "no parcel is worth its boundary"),
        ({"BOUNDARY_WEIGHT": 1e-4}, "does little but break ties"),
    ],
)
def test_a_weight_out_of_scale_gets_a_warning(solved, feedback, given, warning):
    solved(**given)
    assert warning in feedback.warnings


def test_the_log_says_what_the_allowance_bought(solved, feedback):
    solved(PREFER=1, ALLOWANCE=0.3, EDGE_FACTOR=0)
    bought = "cut the boundary from 4 km in 2 patches to 1 km in 1 patch. The price is 4 (28.6%)."
    assert f"The allowance {bought}" in feedback.log
    assert "No plan within the allowance has less boundary." in feedback.log


def test_a_refused_parcel_is_dropped_and_its_twin_added(solved, rows):
    found = solved("_CHANGES", PREVIOUS=solved()["OUTPUT"], PREFER=2, LOCKED_OUT="parcel = 'C'")
    changes = rows(found["OUTPUT_CHANGES"], "parcel", "hs_change")
    assert changes == [("B", "kept"), ("C", "dropped"), ("D", "added"), ("E", "kept")]
    assert found["CHANGES"] == 2
    assert "2 kept, 1 added, 1 dropped" in found["page"]


def test_the_layer_of_changes_tells_the_locked_in_parcels_from_the_kept(solved, rows):
    found = solved("_CHANGES", PREVIOUS=solved()["OUTPUT"], LOCKED_IN="parcel = 'B'")
    assert [parcel for parcel, locked in rows(found["OUTPUT_CHANGES"], "parcel", "hs_locked") if locked] == [
        "B"
    ]


def test_the_table_by_region_gives_each_share(solved, zoned, rows):
    found = solved("_REGIONS", REGION_FIELD="zone", REGION_MIN=30, LOCKED_IN="parcel = 'B'")
    east, west = rows(
        found["OUTPUT_REGIONS"], "region", "n_parcels", "percent", "locked_pct", "min", "new_cost"
    )
    assert (east[0], west[0]) == ("East", "West")
    assert east[1:] == pytest.approx((1, 100 / 3, 0, 30, 10), 1e-4)
    assert west[1:] == pytest.approx((2, 200 / 3, 100 / 3, 30, 2), 1e-4)
    assert "66.6%" in found["page"]


@pytest.mark.parametrize(("key", "needed"), [("_CHANGES", "PREVIOUS"), ("_REGIONS", "REGION_FIELD")])
def test_an_output_without_its_input_is_refused(solved, key, needed):
    with pytest.raises(QgsProcessingException, match=needed):
        solved(key)


def test_select_points_to_the_shortfall_tool_which_spends_the_rest(solved, rows, feedback):
    # Each species is wanted in all its parcels. For 4, B wins s5, and C is half or a third of three more.
    given = {"BUDGET": 4, "TARGET": 100, "TARGET_UNIT": 2}
    assert rows(solved(tool="select", **given)["OUTPUT"], "parcel") == ["B"]
    assert "2 of the budget is left over" in feedback.warnings
    assert "hsreserve:minimumshortfall" in feedback.warnings

    found = solved(tool="minimumshortfall", **given)
    assert rows(found["OUTPUT"], "parcel") == ["B", "C"]
    assert found["VALUE"] == found["RELATIVE_SHORTFALL"] == pytest.approx(3 / 2 + 4 / 3 + 1)
    assert "cover 1 of 7 species. On average, 45.2% of each target is met." in found["page"]
    assert "The budget is 4." in found["page"]


@pytest.mark.parametrize(
    ("on_new", "allows", "others"),
    [(False, "1.4 (35% of the new spending)", 1), (True, "0.4 (10% of the new spending)", 0)],
)
def test_the_tolerance_is_told_in_new_spending(solved, feedback, on_new, allows, others):
    found = solved(LOCKED_IN="parcel = 'E'", TOLERANCE=0.1, TOLERANCE_ON_NEW=on_new)
    assert f"lets an alternative be worse by {allows}" in feedback.log
    assert found["ALTERNATIVES_FOUND"] == others  # with D for C, at 1 more


def test_the_report_takes_a_title_a_noun_and_the_unit_of_the_amounts(solved, table_file):
    page = solved(
        OCCURRENCES=table_file("parcel,species,area_km2\nA,heath,0.5\nB,heath,0.5\n"),
        OCCURRENCE_AMOUNT_FIELD="area_km2",
        TARGET=50,
        TARGET_UNIT=2,
        REPORT_TITLE="Plan <A>",
        REPORT_NOUN=1,
    )["page"]
    assert "<title>Plan &lt;A&gt;: Every target is met." in page
    assert "1 of 1 habitat." in page
    assert "0.5 km²" in page


@pytest.mark.parametrize("name", ["", "occurrences.gpkg"])
def test_tabulated_ranges_are_reported_in_km2(solved, run, strip, make_layer, stretch, tmp_path, name):
    heath = make_layer(["species:string"], [(stretch(0, 2), "heath")])
    sinks = {"OUTPUT": "memory:", "OUTPUT_OCCURRENCES": tmp_path / name if name else "memory:"}
    table = run("hsreserve:tabulateranges", INPUT=strip, RANGES=[heath], **sinks)["OUTPUT_OCCURRENCES"]
    assert ">0.5 km²<" in solved(OCCURRENCES=table, TARGET=25, TARGET_UNIT=2)["page"]


@pytest.mark.parametrize(
    ("method", "is_large", "warns"), [(5, True, True), (5, False, False), (0, True, False)]
)
def test_the_exact_method_warns_if_it_may_overrun(solved, feedback, monkeypatch, method, is_large, warns):
    monkeypatch.setattr(best_selection, "may_overrun", lambda problem: is_large)
    solved(METHOD=method)
    assert (best_selection.overrun_warning() in feedback.warnings) == warns
