"""The order of purchase, the comparison and the price of compactness, on the strip of six parcels."""

import pytest
from qgis.core import QgsProcessingException, QgsRenderContext, QgsVectorLayer


def legend(path):
    """The parcels that each entry of a stored style draws."""
    layer, context, drawn = QgsVectorLayer(str(path)), QgsRenderContext(), {}
    renderer = layer.renderer()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        for rule in renderer.rootRule().rulesForFeature(feature, context):
            drawn[rule.label()] = "".join(sorted(drawn.get(rule.label(), "") + feature["parcel"]))
    renderer.stopRender(context)
    return drawn


@pytest.fixture
def order(run, strip):
    usual = {"INPUT": strip, "COST_FIELD": "cost", "OUTPUT": "memory:", "OUTPUT_STAGES": "memory:"}
    return lambda **given: run("hsreserve:priorities", **{**usual, **given})


def test_the_landscape_is_ranked_and_what_helps_no_target_gets_no_stage(order, tmp_path):
    found = order(OUTPUT=tmp_path / "order.gpkg")
    assert legend(found["OUTPUT"]).keys() == {
        "Stage 1: 1 parcel for 2",
        "Stage 2: 1 parcel for 2",
        "Stage 3: 1 parcel for 10",
        "Not needed for the targets",
    }
    assert legend(found["OUTPUT"])["Not needed for the targets"] == "ADF"
    assert (found["STAGES"], found["NEW_COST"], found["PROVEN_OPTIMAL"]) == (3, 14, True)


def test_a_plan_is_ordered_and_each_stage_is_set_beside_the_best_for_its_money(
    order, rows, feedback, tmp_path
):
    report = tmp_path / "order.html"
    plan = {"SELECTION": "parcel in ('A', 'E', 'F')", "LOCKED_IN": "parcel = 'F'"}
    found = order(**plan, STAGE_BUDGETS="4; 2, 3", OUTPUT_REPORT=report)
    assert rows(found["OUTPUT"], "parcel", "hs_rank", "hs_stage", "hs_spent", "hs_mean", "hs_worst") == [
        ("A", 1, 2, 5, pytest.approx(4 / 7), 0),
        ("E", 2, None, 15, pytest.approx(5 / 7), 0),
        ("F", None, 0, 0, 0, 0),
    ]
    # For A's price of 5, B and C hold six species.
    assert rows(
        found["OUTPUT_STAGES"], "stage", "budget", "n_parcels", "spent", "mean", "best_mean", "bound"
    ) == [
        (1, 4, 0, 0, 0, 0, 0),
        pytest.approx((2, 2, 1, 5, 4 / 7, 6 / 7, 6 / 7)),
        pytest.approx((3, 3, 0, 5, 4 / 7, 6 / 7, 6 / 7)),
    ]
    assert "Stage 1 buys nothing: the next parcel, A, costs 5." in feedback.warnings
    assert "28.6 percentage points ahead" in report.read_text(encoding="utf-8")


def test_without_costs_a_budget_counts_parcels_and_a_locked_out_parcel_is_named(order, rows, feedback):
    found = order(COST_FIELD=None, SELECTION="parcel < 'D'", LOCKED_OUT="parcel = 'C'", STAGE_BUDGETS="1;1")
    assert rows(found["OUTPUT"], "parcel", "hs_stage") == [("A", 1), ("B", 2)]
    assert "locked out, so they are not in the order: C." in feedback.warnings


def test_a_compact_stage_gives_up_a_species_to_stay_in_one_piece(order, rows, feedback, tmp_path):
    # With two parcels, B and D hold six species apart, and A and B five side by side.
    given = {"COST_FIELD": None, "LOCKED_OUT": "parcel = 'C'", "STAGE_BUDGETS": "2", "PREFER": 1}
    strict = order(**given)["OUTPUT_STAGES"]
    assert rows(strict, "mean", "boundary", "patches") == [pytest.approx((6 / 7, 8, 2), rel=1e-3)]

    found = order(**given, ALLOWANCE=0.2, OUTPUT_REPORT=tmp_path / "order.html")
    assert rows(found["OUTPUT_STAGES"], "mean", "best_mean", "boundary", "patches") == [
        pytest.approx((5 / 7, 6 / 7, 6, 1), rel=1e-3)
    ]
    assert rows(found["OUTPUT"], "parcel", "hs_stage")[:2] == [("A", 1), ("B", 1)]
    assert "stage 1 leaves a boundary of 6 km in 1 patch, against 8 km in 2 patches" in feedback.log
    assert "In an order that minds no shape" in (tmp_path / "order.html").read_text(encoding="utf-8")
    assert feedback.warnings.count("No stage is much more compact") == 1  # of the strict order


def test_an_allowance_that_would_let_a_stage_buy_nothing_is_refused(order):
    with pytest.raises(QgsProcessingException, match=r"is 5, which is 500%.*for 5%, give 0.05"):
        order(PREFER=1, ALLOWANCE=5)


def test_an_order_with_nothing_to_gain_still_has_a_report(order, feedback, tmp_path):
    found = order(LOCKED_IN="parcel in ('B', 'C', 'E')", OUTPUT_REPORT=tmp_path / "order.html")
    assert (found["STAGES"], found["NEW_COST"]) == (0, 0)
    assert "No parcel brings a target closer" in feedback.log


@pytest.mark.parametrize("budgets", ["1,000; 2,000", "1 500", "2,5", "3; -1", "3;;4", "nan", "1;" * 51])
def test_budgets_that_could_be_misread_are_refused(order, budgets):
    with pytest.raises(QgsProcessingException, match=r"STAGE_BUDGETS|50 budgets or fewer"):
        order(STAGE_BUDGETS=budgets)


@pytest.fixture
def compare(run, strip):
    usual = {
        "INPUT": strip,
        "COST_FIELD": "cost",
        **dict.fromkeys(["OUTPUT", "OUTPUT_PLANS", "OUTPUT_SPECIES"], "memory:"),
    }
    return lambda *plans, **given: run("hsreserve:compare", PLANS=list(plans), **{**usual, **given})


@pytest.fixture
def listed(make_layer):
    return lambda ids: make_layer(["parcel:string"], [(None, parcel) for parcel in ids], "None")


def test_plans_of_one_name_are_told_apart(compare, listed, feedback, tmp_path):
    compare(listed("A"), listed("BC"))
    assert "A is given (1 parcel). B is given (2 parcels)." in feedback.log
    compare(listed("A"), listed("B"))
    assert "A is given (no. 1). B is given (no. 2)." in feedback.log
    files = [tmp_path / folder / "plan.csv" for folder in ("old", "new")]
    for file in files:
        file.parent.mkdir()
        file.write_text("parcel,cost\nA,5\n")
    compare(*map(str, files))
    assert "A is plan.csv (in old). B is plan.csv (in new)." in feedback.log


def test_a_tool_s_plan_is_compared_with_one_that_was_drawn(
    run, strip, compare, make_layer, stretch, rows, feedback, tmp_path
):
    cheapest = run("hsreserve:minimumset", INPUT=strip, COST_FIELD="cost", OUTPUT="memory:")["OUTPUT"]
    drawn = make_layer(["name:string"], [(stretch(0, 2.1), "the west")])
    drawn.setName("<b>west's</b>")
    found = compare(cheapest, drawn, OUTPUT=tmp_path / "map.gpkg", OUTPUT_REPORT=tmp_path / "page.html")

    assert rows(found["OUTPUT"], "parcel", "status", "in_a", "in_b") == [
        ("A", "Only in B", 0, 1), ("B", "In both", 1, 1), ("C", "Only in A", 1, 0), ("E", "Only in A", 1, 0)
    ]  # fmt: skip
    assert legend(found["OUTPUT"])["Only in B (<b>west's</b>)"] == "A"
    columns = ["new_cost", "n_covered", "km2", "boundary", "patches", "added", "dropped", "overlap"]
    assert rows(found["OUTPUT_PLANS"], *columns) == [
        pytest.approx((7, 5, 2, 6, 1, 1, 2, 1 / 4), rel=1e-3),
        pytest.approx((14, 7, 3, 10, 2, 0, 0, 1), rel=1e-3),
    ]
    assert rows(found["OUTPUT_SPECIES"], "species", "held_a", "held_b", "covered_b")[::5] == [
        ("s1", 1, 2, 1),
        ("s6", 1, 0, 0),
    ]
    assert (found["CHANGES"], found["OVERLAP"]) == (3, 1 / 4)
    assert "share 1 parcel and differ in 3. B covers 2 species fewer. B costs 7 less." in feedback.log
    assert "<b>west" not in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_three_plans_are_mapped_by_how_many_hold_a_parcel(compare, listed, feedback, tmp_path):
    files = {"OUTPUT": tmp_path / "map.gpkg", "OUTPUT_REPORT": tmp_path / "page.html"}
    found = compare(
        listed("ABF"),
        listed("BCF"),
        listed("BCDF"),
        LOCKED_IN="parcel = 'F'",
        LOCKED_OUT="parcel = 'D'",
        **files,
    )
    assert legend(found["OUTPUT"]) == {"In all": "B", "In 2 of 3": "C", "In 1 of 3": "AD", "Locked in": "F"}
    assert "C holds locked-out parcels, and is counted as it is: D." in feedback.warnings
    assert "Each plan against A" in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.fixture
def units(tmp_path):
    (tmp_path / "units.csv").write_text("parcel,owl,toad\n10,1,0\n20,0,1\n30,1,1\n")
    (tmp_path / "ours.csv").write_text("parcel\n30\n")
    return {"INPUT": tmp_path / "units.csv", "COST_FIELD": None}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("output_best.csv", "PUID,SOLUTION\n30,0\n20,1\n10,1\n"),
        ("output_best.txt", '"planning_unit","solution"\n30,0\n20,1\n10,1\n'),
        ("output_best.csv", "PUID,RUN7\n30,0\n20,1\n10,1\n"),
        ("output_best.dat", "20\n10\n"),
    ],
)
def test_a_marxan_solution_holds_only_the_units_that_it_selects(compare, units, rows, tmp_path, name, text):
    (tmp_path / name).write_text(text)
    found = compare(
        str(tmp_path / "ours.csv"), str(tmp_path / name), **units, OUTPUT_REPORT=tmp_path / "page.html"
    )
    assert rows(found["OUTPUT"], "parcel", "in_a", "in_b") == [(10, 0, 1), (20, 0, 1), (30, 1, 0)]
    assert rows(found["OUTPUT_PLANS"], "km2", "boundary") == [(None, None)] * 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("PUID,SOLUTION\n7,1\n", "the parcels lacks: 7"),
        ("planning_unit,number\n10,1\n", "not one of Marxan's selections"),
    ],
)
def test_a_marxan_file_that_is_no_plan_of_these_parcels_is_refused(compare, units, tmp_path, text, message):
    (tmp_path / "theirs.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        compare(str(tmp_path / "ours.csv"), str(tmp_path / "theirs.csv"), **units)


def test_one_plan_or_an_unfiltered_layer_of_several_is_refused(run, strip, compare, listed, feedback):
    steps = run(
        "hsreserve:coveragecurve", INPUT=strip, MAX_PARCELS=3, OUTPUT="memory:", OUTPUT_SELECTIONS="memory:"
    )
    with pytest.raises(QgsProcessingException, match="from 2 to 8 plans"):
        compare(listed("A"))
    with pytest.raises(QgsProcessingException, match="filter it to one"):
        compare(listed("A"), steps["OUTPUT_SELECTIONS"])

    steps["OUTPUT_SELECTIONS"].setSubsetString("step = 2")
    assert compare(listed("A"), steps["OUTPUT_SELECTIONS"])["CHANGES"] == 3
    assert ", where step = 2." in feedback.log


@pytest.fixture
def compactness(run, strip):
    usual = {"INPUT": strip, "COST_FIELD": "cost", "OUTPUT": "memory:", "OUTPUT_SELECTIONS": "memory:"}
    return lambda **given: run("hsreserve:compactnesscurve", **{**usual, **given})


def test_the_gap_in_the_cheapest_plan_is_closed_at_a_price_that_the_other_tools_repeat(
    compactness, run, strip, rows, feedback, tmp_path
):
    # B, C and E cost 14, and have four inland sides. F takes one away for 1, and D two for 3: 1.5 each.
    found = compactness(EDGE_FACTOR=0, OUTPUT_REPORT=tmp_path / "page.html")
    steps = rows(found["OUTPUT"], "cost", "boundary", "patches", "bound", "proven")
    assert steps[0] == pytest.approx((14, 4, 2, 4, 1), rel=1e-3)
    assert [step[0] for step in steps] == [14, 15, 18]
    assert "For a price of 1 (7.2%), the boundary falls by 25%" in feedback.log
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert page.count('class="map"') == found["STEPS"] == 3
    assert "<dd>Cover every species at the least cost</dd>" in page

    plans = rows(found["OUTPUT_SELECTIONS"], "step", "parcel")
    for step, allowance, weight in rows(found["OUTPUT"], "step", "allowance", "weight"):
        for way in {"PREFER": 1, "ALLOWANCE": allowance}, {"BOUNDARY_WEIGHT": weight}:
            again = run(
                "hsreserve:minimumset", INPUT=strip, COST_FIELD="cost", EDGE_FACTOR=0, **way, OUTPUT="memory:"
            )
            assert rows(again["OUTPUT"], "parcel") == [parcel for own, parcel in plans if own == step]


@pytest.mark.parametrize(("aim", "answer"), [({}, "1 species"), ({"OBJECTIVE": 2}, "14.3 percentage points")])
def test_with_a_limit_compactness_is_paid_for_in_species(compactness, rows, feedback, tmp_path, aim, answer):
    found = compactness(MAX_PARCELS=3, **aim, OUTPUT_REPORT=tmp_path / "page.html")
    assert rows(found["OUTPUT"], "step", "n_covered", "patches")[:2] == [(1, 7, 2), (2, 6, 1)]
    assert f"For a price of {answer}," in feedback.log
    assert set(rows(found["OUTPUT"], "n_parcels", "weight")) == {(3, None)}


def test_the_layer_of_plans_shows_the_last_beside_the_locked_in_parcels(compactness, tmp_path):
    found = compactness(EDGE_FACTOR=0, LOCKED_IN="parcel = 'E'", OUTPUT_SELECTIONS=tmp_path / "plans.gpkg")
    assert legend(found["OUTPUT_SELECTIONS"])["Locked in"] == "E"
    assert sorted(legend(found["OUTPUT_SELECTIONS"]).values()) == ["BCDF", "E"]  # D is the first past 50%


def test_compactness_needs_a_limit_for_such_an_aim_and_needs_neighbours(compactness, units):
    with pytest.raises(QgsProcessingException, match="No limit is set"):
        compactness(OBJECTIVE=0)
    with pytest.raises(QgsProcessingException, match="which parcels are neighbours"):
        compactness(**units)


def test_every_stage_of_an_order_keeps_the_rules_on_patches(run, strip, rows, tmp_path):
    found = run(
        "hsreserve:priorities",
        INPUT=strip,
        COST_FIELD="cost",
        MAX_PATCHES=1,
        STAGE_BUDGETS="4; 13",
        OUTPUT="memory:",
        OUTPUT_STAGES="memory:",
        OUTPUT_REPORT=tmp_path / "page.html",
    )
    # B and C hold six species. Only E has the seventh, and D is the way to it.
    assert rows(found["OUTPUT_STAGES"], "stage", "spent", "n_covered", "patches") == [
        (1, 4, 6, 1),
        (2, 17, 7, 1),
    ]
