import re

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, evaluate, solve
from hs_reserve_selection.hs_algorithm.messages import Language, set_language
from hs_reserve_selection.hs_algorithm.report.blocks import Fold
from hs_reserve_selection.hs_algorithm.report.drawing.charts import ticks
from hs_reserve_selection.hs_algorithm.report.evaluation import evaluation_page
from hs_reserve_selection.hs_algorithm.report.irreplaceability import irreplaceability_page
from hs_reserve_selection.hs_algorithm.report.questions.curve import curve_page
from hs_reserve_selection.hs_algorithm.report.regions import Region
from hs_reserve_selection.hs_algorithm.report.selection import selection_page
from hs_reserve_selection.hs_algorithm.report.tables import PageColumn, PageTable, numbers
from hs_reserve_selection.hs_algorithm.report.wording import Wording
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import Assessment, assess
from hs_reserve_selection.hs_algorithm.solver.analysis.irreplaceability import Irreplaceability, Replacement
from hs_reserve_selection.hs_algorithm.solver.problem.result import Progress

SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])


def test_selection_page_tells_the_whole_story_in_order(farms, result_of, run_of, parse, shapes_of):
    problem = farms(max_parcels=2)
    result = result_of(problem, ["wood", "pond"], alternatives=[["wood", "dune"]])
    shapes = shapes_of({parcel: [SQUARE + i] for i, parcel in enumerate(problem.parcels)})

    page = parse(selection_page(run_of(problem, shapes=shapes), result))

    assert (
        page.body.find(".//h1").text == "The plan covers 5 of 7 species. The reserve has 40% of the parcels."
    )
    assert "Proven the best" in page.text
    assert list(page.sections) == [
        "Target by target",
        "Species missed",
        "The parcels",
        "Alternatives",
        "What the model ignores",
        "The question in full",
        "How the search went",
    ]
    assert page.table("The parcels") == {
        "No.": ["1", "2"],
        "Parcel": ["wood", "pond"],
        "Species held": ["3", "2"],
        "Kept in alternatives": ["1 of 1", "0 of 1"],
        "Lost without it": ["3", "2"],
    }
    assert [cell.text for cell in page.body.findall(".//td[@colspan]")] == ["owl, wren, toad", "crane, newt"]
    assert page.table("Species missed") == {
        "Species": ["lark", "adder"],
        "Where it could be had": ["dune (A on the map)", "dune (A on the map), heath"],
    }
    assert page.table("Alternatives")["Leave out"] == ["pond"]
    assert page.table("Alternatives")["Take"] == ["dune"]
    assert [text.text for text in page.body.findall(".//svg[@class='map']/text")] == ["1", "2", "A"]
    assert "42" in page.sections["The question in full"].itertext()


def test_missed_species_show_shortfalls_and_only_parcels_that_can_be_had(
    farms, costs, result_of, run_of, parse
):
    problem = farms(
        max_parcels=1, costs=costs, targets={"toad": 2, "owl": 2}, weights={"newt": 5}, locked_out=["dune"]
    )

    page = parse(selection_page(run_of(problem), result_of(problem, ["wood"], bound=7)))

    assert page.table("Species missed") == {
        "Species": ["newt", "owl", "crane", "lark", "toad", "adder"],
        "Weight": ["5", "1", "1", "1", "1", "1"],
        "Target": ["1 parcel", "2 parcels", "1 parcel", "1 parcel", "2 parcels", "1 parcel"],
        "Held": ["0", "1", "0", "0", "1", "0"],
        "Short by": ["1"] * 6,
        "Where it could be had": [
            "marsh (cost 200), pond (cost 300)",
            "In no other available parcel",
            "pond (cost 300)",
            "Only in locked-out parcels",
            "marsh (cost 200)",
            "heath (cost 40)",
        ],
    }
    assert "Not proven" in page.text
    assert "Proven the best" not in page.text
    assert "live only in locked-out parcels" in page.text


def test_the_parcel_that_holds_most_of_a_shortfall_is_named_first(result_of, run_of, parse):
    occurrences = Occurrences.from_matrix([[1], [2], [6]], parcels="abc")
    problem = Problem(occurrences, max_parcels=1, targets=8, target_unit="amount")
    page = parse(selection_page(run_of(problem), result_of(problem, ["a"])))
    assert page.table("Species missed")["Where it could be had"] == ["c, b"]


def test_an_empty_selection_has_a_page(farms, costs, result_of, run_of, parse, shapes_of):
    problem = farms(costs=costs, budget=1)
    page = parse(
        selection_page(run_of(problem, shapes=shapes_of({"wood": [SQUARE]})), result_of(problem, []))
    )
    assert "There are none." in page.sections["The parcels"].itertext()
    assert len(page.table("Species missed")["Species"]) == 7


def test_progress_of_a_minimum_set_falls_to_its_bound(farms, costs, result_of, run_of, parse):
    problem = farms(costs=costs, objective="min_set")
    history = (Progress(0.0, 0, float("inf"), 0.0), Progress(0.1, 1, 1590.5, 1000.0))
    result = result_of(problem, ["wood", "pond", "dune"], history=history)

    chart = parse(selection_page(run_of(problem), result)).sections["How the search went"].find(".//svg")

    bound, best = (path.get("d") for path in chart.iter("path"))
    assert bound.split("H")[-1] == best.split("H")[-1]
    first, last = (float(dot.get("cy")) for dot in chart.iter("circle"))
    assert first < last  # y grows downward
    assert "Cost" in chart.itertext()


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([179, 248], [160, 180, 200, 220, 240, 260]),
        ([242, 243], [242, 243]),
        ([0, 0], [0, 1]),
        ([12.001, 12.019], [12, 12.01, 12.02]),
        ([0.011, 0.035], [0.01, 0.015, 0.02, 0.025, 0.03, 0.035]),
    ],
)
def test_axes_have_round_ticks(values, expected):
    assert ticks(values) == pytest.approx(expected)


def test_curve_page_shows_that_steps_are_not_nested(farms, result_of, run_of, parse):
    problem = farms()
    results = [result_of(problem, ["marsh"], bound=3), result_of(problem, ["wood", "pond"])]

    page = parse(curve_page(run_of(problem), [1, 2], results, "parcels"))

    assert page.table("Step by step") == {
        "Parcels allowed": ["1", "2"],
        "Parcels in all": ["1", "2"],
        "Species covered": ["2", "5"],
        "Gain": ["", "3"],
        "Best possible": ["3", "proven"],
        "Leave out": ["", "marsh"],
        "Take": ["marsh", "wood, pond"],
    }
    assert page.table("Species missed")["Species"] == ["lark", "adder"]


def test_evaluation_page_sets_the_reserve_beside_better_plans(farms, costs, result_of, run_of, parse):
    problem = farms(costs=costs)
    assessment = Assessment(
        selection=evaluate(problem, ["heath", "dune"]),
        idle=("heath",),
        same_count=result_of(problem, ["wood", "dune"]),
        same_cost=result_of(problem, ["dune"]),
    )

    page = parse(evaluation_page(run_of(problem), assessment))

    assert "1 parcel: heath" in page.sections["Parcels that add nothing"].itertext()
    assert page.table("Beside the best plans found") == {
        "Plan": ["This reserve", "With as many parcels", "With the same money"],
        "Parcels in all": ["2", "2", "1"],
        "Species covered": ["2", "5", "2"],
        "Cost": ["90", "1,050", "50"],
        "Leave out": ["", "heath", "heath"],
        "Take": ["", "wood", ""],
    }


def test_curve_page_names_a_second_limit(farms, costs, result_of, run_of, parse):
    problem = farms(costs=costs, budget=60)
    page = parse(curve_page(run_of(problem), [1], [result_of(problem, ["dune"])], "parcels"))
    assert "Every step is also limited to a budget of 60." in page.body.itertext()


@pytest.mark.parametrize("seed", range(18))
def test_any_mix_of_options_gives_pages_that_agree_with_a_recount(seed, run_of, parse, shapes_of):
    random = np.random.default_rng(seed)
    matrix = random.random((9, 12)) * (random.random((9, 12)) < 0.3)
    costs = dict(enumerate(random.integers(9, size=9) * 10.0 ** random.integers(-3, 12)))
    extras = {"costs": costs, "weights": {0: 0, 1: 2.5}, "locked_in": [0], "locked_out": [1, 2]}
    options = {key: value for key, value in extras.items() if random.random() < 0.5}
    options.update({"objective": "min_set"} if seed % 3 == 0 else {"max_parcels": 2})
    percent = random.choice([1e-6, 40])
    options.update(targets=percent, target_unit="percent", lower_targets=seed % 3 == 0)
    problem = Problem(Occurrences.from_matrix(matrix), locked_in_counts=seed % 2 == 0, **options)
    shapes = shapes_of({parcel: [SQUARE + parcel] for parcel in range(8)})

    result = solve(problem, "greedy" if seed % 4 == 0 else "hybrid", alternatives=3)
    pages = [selection_page(run_of(problem, shapes=shapes), result)]
    if problem.objective == "max_cover":
        pages.append(evaluation_page(run_of(problem, shapes=shapes), assess(problem, result.best.parcels)))
        pages.append(curve_page(run_of(problem, shapes=shapes), [2], [result], "parcels"))

    held = matrix[list(result.best.parcels)].sum(axis=0)
    missed = np.flatnonzero(held < problem.target * (1 - 1e-9))
    for html in pages:
        assert not re.search(r"\b(nan|inf|None)\b(?! were|:)", html)
        page = parse(html)
        named = page.table("Species missed")["Species"] if "Species missed" in page.sections else []
        assert sorted(map(int, named)) == missed.tolist()


def test_page_stays_small_for_50_000_parcels_and_says_what_it_leaves_out(result_of, run_of, shapes_of):
    random = np.random.default_rng(0)
    parcels, species = random.integers(50_000, size=200_000), np.arange(200_000) % 10_000
    names = [f"Genus species {index}" for index in range(10_000)]
    problem = Problem(Occurrences(range(50_000), names, parcels, species), max_parcels=2_000)
    plans = [random.choice(50_000, 2_000, replace=False) for _ in range(26)]
    shapes = shapes_of({parcel: [SQUARE + divmod(parcel, 200)] for parcel in range(50_000)})

    html = selection_page(
        run_of(problem, shapes=shapes), result_of(problem, plans[0], alternatives=plans[1:])
    )

    assert len(html.encode()) < 300_000
    assert "the first 200 of 2,000." in html


@pytest.fixture
def island():
    """Of 100 of heath, 10 are locked in; of 8 of bog, none. Half of each is the target."""
    occurrences = Occurrences.from_matrix([[10, 0], [45, 2], [45, 6]], ["park", "farm", "fen"], ["h", "b"])
    costs = {"park": 900, "farm": 30, "fen": 70}
    return Problem(
        occurrences, budget=930, costs=costs, locked_in=["park"], targets=50, target_unit="percent"
    )


def test_first_sheet_leads_with_what_is_new_and_has_a_bar_for_each_target(
    island, result_of, run_of, parse, shapes_of
):
    km2 = {"park": 200, "farm": 53.456, "fen": 746.544}
    shapes = shapes_of({"park": [SQUARE]}, km2=lambda parcels: {parcel: km2[parcel] for parcel in parcels})
    run = run_of(island, shapes=shapes, wording=Wording(cost_unit="AUD"))

    page = parse(selection_page(run, result_of(island, ["park", "farm"])))

    assert page.body.find(".//h1").text == (
        "1 of the 2 targets is met. Protection rises from 20% to 25.3% of the area. The new parcels cost 30 "
        "AUD."
    )
    assert "The target is to protect 50% of each species." in page.text
    assert "The budget is 930 AUD. What is locked in counts toward that." in page.text
    assert page.figures() == {
        "Targets met": "1 of 2",
        "Area protected": "25.3% 20% before",
        "New spending": "30 AUD",
        "New parcels": "1 beside 1 locked in",
        "Area added": "53.5 km²",
    }
    assert list(page.bars().items()) == [("b", ([25, 0, 50], "2", "4")), ("h", ([55, 10, 50], "55", "50"))]
    assert [row[0].text for row in page.body.findall(".//td[@class='short']/..")] == ["b"]


def test_every_page_speaks_in_the_users_words(island, result_of, run_of, parse, shapes_of):
    wording = Wording("Plan A", "habitats", {"h": "Dry heath", "b": "Raised bog"}, "km²")
    result, shapes = result_of(island, ["park", "farm"], bound=2), shapes_of({"fen": [SQUARE]})
    assessment = Assessment(result.best, (), result_of(island, ["park", "fen"]), None)

    run = run_of(island, shapes=shapes, wording=wording)

    for html in (
        selection_page(run, result),
        curve_page(run, [930], [result], "budget"),
        evaluation_page(run, assessment),
    ):
        page = parse(html)
        assert "<title>Plan A: " in html
        assert "species" not in page.text.lower()
        assert {name: bar[2] for name, bar in page.bars().items()} == {
            "Raised bog": "4 km²",
            "Dry heath": "50 km²",
        }


@pytest.mark.parametrize(("size", "is_folded"), [(20, False), (21, True)])
def test_long_lists_fold_away(size, is_folded, result_of, run_of, parse):
    problem = Problem(Occurrences.from_matrix(np.eye(size)), objective="min_set")
    page = parse(selection_page(run_of(problem), result_of(problem, range(size))))
    assert (page.sections["The parcels"].find("details") is not None) == is_folded
    assert len(page.table("The parcels")["Parcel"]) == size  # those that a map numbers stay in view


def test_many_species_that_need_one_occurrence_have_their_bars_folded(result_of, run_of, parse):
    problem = Problem(Occurrences.from_matrix(np.eye(50)), max_parcels=20, locked_in=range(5))
    page = parse(selection_page(run_of(problem), result_of(problem, range(20))))
    assert page.sections["Target by target"].find("table") is None
    assert len(page.body.findall(".//details/table[@class='bars']/tr")) == 50


@pytest.mark.parametrize(("parcels", "is_compared"), [(["park"], False), (["park", "fen"], True)])
def test_rivals_that_are_locked_to_the_reserve_are_left_out(island, run_of, parse, parcels, is_compared):
    page = parse(evaluation_page(run_of(island), assess(island, parcels)))
    assert ("Beside the best plans found" in page.sections) == is_compared
    assert ("the same money" in page.text) == is_compared


def test_an_amount_just_short_of_its_target_does_not_look_like_it(result_of, run_of, parse):
    occurrences = Occurrences.from_matrix([[115.9], [200]], "ab", ["bog"])
    problem = Problem(occurrences, max_parcels=1, targets=116.4, target_unit="amount")
    page = parse(selection_page(run_of(problem), result_of(problem, ["a"])))
    missed = page.table("Species missed")
    assert page.bars()["bog"][1:] == (*missed["Held"], *missed["Target"]) == ("115.9", "116.4")


def test_the_chart_of_the_search_leaves_out_the_bound_of_buying_nothing(island, result_of, run_of, parse):
    problem = island.replace(objective="min_set", budget=None)
    history = (Progress(0.0, 0, 1000.0, 900.0), Progress(0.1, 1, 970.0, 960.0))
    page = parse(selection_page(run_of(problem), result_of(problem, ["park", "fen"], history=history)))
    axis = page.sections["How the search went"].findall(".//text[@text-anchor='end']")
    assert (axis[0].text, axis[-1].text) == ("60", "100")


def test_a_table_folds_away_if_its_text_wraps_over_half_a_page():
    lists = PageColumn("Take", ["123, " * 30] * 10)
    assert not any(isinstance(block, Fold) for block in PageTable(lists).listed(10))
    assert isinstance(PageTable(*[numbers("Cost", range(10))] * 8, lists).listed(10)[-1], Fold)


def test_regions_have_their_shares_and_what_was_asked_of_them(island, result_of, run_of, parse):
    regions = [Region("North", {"park": 1, "fen": 3}, least=20), Region("South", {"farm": 2}, least=20)]
    page = parse(selection_page(run_of(island, regions=regions), result_of(island, ["park", "farm"])))
    assert "Of each region, at least 20% is to be protected." in page.text
    assert page.table("Shares by region")["Share before"] == ["25.0%", "0.0%"]
    assert page.table("Shares by region")["Share of the region"] == ["25.0%", "100.0%"]


@pytest.mark.parametrize(
    ("bound", "grade", "label"),
    [(999.72, "close", "Within 0.3% of the best possible"), (980, "open", "Not proven")],
)
def test_only_a_wide_gap_is_amber(island, result_of, run_of, parse, bound, grade, label):
    problem = island.replace(
        objective="min_set", budget=None
    )  # all three parcels cost 1,000, of which 100 new
    page = parse(selection_page(run_of(problem), result_of(problem, ["park", "farm", "fen"], bound)))
    assert page.body.find(f".//p[@class='verdict {grade}']/strong").text == label


def test_warnings_about_the_data_are_announced_on_the_first_sheet(island, result_of, run_of, parse):
    run = run_of(island, warnings=["3 rows were skipped."])
    page = parse(selection_page(run, result_of(island, ["park"])))
    assert "There is 1 warning about the data. It follows this sheet." in page.body.find(".//div").itertext()
    assert "3 rows were skipped." in page.sections["Warnings about the data"].itertext()


def test_the_greatest_losses_stay_in_view_and_on_the_map_of_a_large_plan(run_of, parse, shapes_of):
    problem = Problem(Occurrences.from_matrix(np.eye(60)), max_parcels=60)
    losses = tuple(Replacement(n, loss=n + 1.0, least_loss=n - 55.0, proven=False) for n in range(60))
    found = Irreplaceability(evaluate(problem, range(60)), losses, None)
    shapes = shapes_of({n: [SQUARE + divmod(n, 8)] for n in range(60)})

    page = parse(irreplaceability_page(run_of(problem, shapes=shapes), found))

    table = page.table("What is lost without each parcel")
    assert table["Parcel"] == [str(n) for n in range(59, 49, -1)]
    assert table["Species lost"][3:6] == ["1 to 57", "0 to 56", "0 to 55"]
    assert [text.text for text in page.body.findall(".//svg[@class='map']/text")] == table["No."]


def test_no_word_of_a_page_escapes_translation(island, result_of, run_of, parse, shapes_of):
    run = run_of(island, tool="", question=[], shapes=shapes_of({"fen": [SQUARE]}))
    result = result_of(island, ["park", "farm"], bound=2, alternatives=[["park", "fen"]])

    def in_capitals(text, count):
        return re.sub(r"{.*?}|(\w+)", lambda found: found[0].upper() if found[1] else found[0], text)

    set_language(Language(in_capitals))
    try:
        pages = [selection_page(run, result), curve_page(run, [930], [result], "budget")]
        pages.append(evaluation_page(run, assess(island, ["park", "fen"])))
    finally:
        set_language(Language())

    for html in pages:
        assert set(re.findall(r"[a-z]+", parse(html).text)) <= {*island.parcels, *island.species}


def test_shading_that_would_be_the_same_everywhere_has_no_legend(result_of, run_of, parse, shapes_of):
    problem = Problem(Occurrences.from_matrix(np.ones((2, 4))), max_parcels=1)
    page = parse(selection_page(run_of(problem, shapes=shapes_of({0: [SQUARE]})), result_of(problem, [0])))
    assert "species in a parcel" not in page.text
