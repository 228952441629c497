import re

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm import Occurrences, Problem, evaluate, solve
from hs_reserve_selection.hs_algorithm.report.curve import curve_page
from hs_reserve_selection.hs_algorithm.report.drawing.charts import ticks
from hs_reserve_selection.hs_algorithm.report.drawing.outlines import Outlines
from hs_reserve_selection.hs_algorithm.report.evaluation import evaluation_page
from hs_reserve_selection.hs_algorithm.report.markup import tag
from hs_reserve_selection.hs_algorithm.report.selection import selection_page
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import Assessment, assess
from hs_reserve_selection.hs_algorithm.solver.problem.result import Progress

SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])


def test_text_is_escaped_wherever_it_goes():
    assert tag("p", ["<b>", tag("i", "&")], title='"') == '<p title="&quot;">&lt;b&gt;<i>&amp;</i></p>'
    assert tag("p", tag("i") + "<b>") == "<p>&lt;i&gt;&lt;/i&gt;&lt;b&gt;</p>"


def test_selection_page_tells_the_whole_story_in_order(farms, result_of, record, parse):
    problem = farms(max_parcels=2)
    result = result_of(problem, ["wood", "pond"], alternatives=[["wood", "dune"]])
    outlines = Outlines({parcel: [SQUARE + i] for i, parcel in enumerate(problem.parcels)})

    page = parse(selection_page(problem, result, record, outlines, alternatives_asked=1))

    assert page.body.find(".//h1").text == "2 parcels cover 5 of 7 species."
    assert "Proven best" in page.text
    assert list(page.sections) == [
        "The chosen parcels",
        "Species missed",
        "Alternatives",
        "How the search went",
        "What the model ignores",
        "How to repeat this run",
    ]
    assert page.table("The chosen parcels") == {
        "No.": ["1", "2"],
        "Parcel": ["wood", "pond"],
        "Species held": ["3", "2"],
        "Kept in alternatives": ["1 of 1", "0 of 1"],
        "Lost without\N{NO-BREAK SPACE}it": ["3", "2"],
    }
    assert [cell.text for cell in page.body.findall(".//td[@colspan]")] == ["owl, wren, toad", "crane, newt"]
    assert page.table("Species missed") == {
        "Species": ["lark", "adder"],
        "Where it could be had": ["dune (A on the map)", "dune (A on the map), heath"],
    }
    assert page.table("Alternatives")["Leave out"] == ["pond"]
    assert page.table("Alternatives")["Take"] == ["dune"]
    assert [text.text for text in page.body.findall(".//svg[@class='map']/text")] == ["1", "2", "A"]
    assert {"farms.gpkg", "hybrid", "42", "9.8.7", "qgis_process run x"} <= set(page.body.itertext())


def test_missed_species_show_shortfalls_and_only_parcels_that_can_be_had(
    farms, costs, result_of, record, parse
):
    problem = farms(
        max_parcels=1, costs=costs, targets={"toad": 2, "owl": 2}, weights={"newt": 5}, locked_out=["dune"]
    )

    page = parse(selection_page(problem, result_of(problem, ["wood"], bound=7), record))

    assert page.table("Species missed") == {
        "Species": ["newt", "owl", "crane", "lark", "toad", "adder"],
        "Weight": ["5", "1", "1", "1", "1", "1"],
        "Target": ["1 parcel", "2 parcels", "1 parcel", "1 parcel", "2 parcels", "1 parcel"],
        "Held": ["0", "1", "0", "0", "1", "0"],
        "Short by": ["1"] * 6,
        "Where it could be had": [
            "marsh (cost 200), pond (cost 300.5)",
            "In no other available parcel",
            "pond (cost 300.5)",
            "Only in locked-out parcels",
            "marsh (cost 200)",
            "heath (cost 40)",
        ],
    }
    assert "Not proven" in page.text
    assert "Proven best" not in page.text
    assert "live only in locked-out parcels" in page.text


def test_the_parcel_that_holds_most_of_a_shortfall_is_named_first(result_of, record, parse):
    occurrences = Occurrences.from_matrix([[1], [2], [6]], parcels="abc")
    problem = Problem(occurrences, max_parcels=1, targets=8, target_unit="amount")
    page = parse(selection_page(problem, result_of(problem, ["a"]), record))
    assert page.table("Species missed")["Where it could be had"] == ["c, b"]


def test_an_empty_selection_has_a_page(farms, costs, result_of, record, parse):
    problem = farms(costs=costs, budget=1)
    page = parse(selection_page(problem, result_of(problem, []), record, Outlines({"wood": [SQUARE]})))
    assert "There are none." in page.sections["The chosen parcels"].itertext()
    assert len(page.table("Species missed")["Species"]) == 7


def test_progress_of_a_minimum_set_falls_to_its_bound(farms, costs, result_of, record, parse):
    problem = farms(costs=costs, objective="min_set")
    history = (Progress(0.0, 0, float("inf"), 0.0), Progress(0.1, 1, 1590.5, 1000.0))
    result = result_of(problem, ["wood", "pond", "dune"], history=history)

    chart = parse(selection_page(problem, result, record)).sections["How the search went"].find(".//svg")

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
        ([0.011, 0.035], [0.01, 0.015, 0.02, 0.025, 0.03, 0.035]),
    ],
)
def test_axes_have_round_ticks(values, expected):
    assert ticks(values) == pytest.approx(expected)


def test_curve_page_shows_that_steps_are_not_nested(farms, result_of, record, parse):
    problem = farms()
    results = [result_of(problem, ["marsh"], bound=3), result_of(problem, ["wood", "pond"])]

    page = parse(curve_page(problem, [1, 2], results, "parcels", record))

    assert page.table("Step by step") == {
        "Parcels allowed": ["1", "2"],
        "Parcels": ["1", "2"],
        "Species covered": ["2", "5"],
        "Gain": ["", "+3"],
        "Best possible": ["3", "proven"],
        "Leave out": ["", "marsh"],
        "Take": ["marsh", "wood, pond"],
    }
    assert page.table("Species missed at the last step")["Species"] == ["lark", "adder"]


def test_evaluation_page_sets_the_reserve_beside_better_plans(farms, costs, result_of, record, parse):
    problem = farms(costs=costs)
    assessment = Assessment(
        selection=evaluate(problem, ["heath", "dune"]),
        idle=("heath",),
        same_count=result_of(problem, ["wood", "dune"]),
        same_cost=result_of(problem, ["dune"]),
    )

    page = parse(evaluation_page(problem, assessment, record))

    assert "1 parcel: heath." in page.sections["Parcels that add nothing"].itertext()
    assert page.table("Beside the best plans found") == {
        "Plan": ["This reserve", "Same number of parcels", "Same money"],
        "Parcels": ["2", "2", "1"],
        "Species covered": ["2", "5", "2"],
        "Cost": ["90", "1,050", "50"],
        "Leave out": ["", "heath", "heath"],
        "Take": ["", "wood", ""],
    }


def test_curve_page_names_a_second_limit(farms, costs, result_of, record, parse):
    problem = farms(costs=costs, budget=60)
    page = parse(curve_page(problem, [1], [result_of(problem, ["dune"])], "parcels", record))
    assert "Every step is also limited to a budget of 60." in page.body.itertext()


@pytest.mark.parametrize("seed", range(18))
def test_any_mix_of_options_gives_pages_that_agree_with_a_recount(seed, record, parse):
    random = np.random.default_rng(seed)
    matrix = random.random((9, 12)) * (random.random((9, 12)) < 0.3)
    costs = dict(enumerate(random.integers(9, size=9) * 10.0 ** random.integers(-3, 12)))
    extras = {"costs": costs, "weights": {0: 0, 1: 2.5}, "locked_in": [0], "locked_out": [1, 2]}
    options = {key: value for key, value in extras.items() if random.random() < 0.5}
    options.update({"objective": "min_set"} if seed % 3 == 0 else {"max_parcels": 2})
    percent = random.choice([1e-6, 40])
    options.update(targets=percent, target_unit="percent", lower_targets=seed % 3 == 0)
    problem = Problem(Occurrences.from_matrix(matrix), locked_in_counts=seed % 2 == 0, **options)
    outlines = Outlines({parcel: [SQUARE + parcel] for parcel in range(8)})

    result = solve(problem, "greedy" if seed % 4 == 0 else "hybrid", alternatives=3)
    pages = [selection_page(problem, result, record, outlines, 3)]
    if problem.objective == "max_cover":
        pages.append(evaluation_page(problem, assess(problem, result.best.parcels), record, outlines))
        pages.append(curve_page(problem, [2], [result], "parcels", record, outlines))

    held = matrix[list(result.best.parcels)].sum(axis=0)
    missed = np.flatnonzero(held < problem.target * (1 - 1e-9))
    for html in pages:
        assert not re.search(r"\b(nan|inf|None)\b(?! were|:)", html)
        page = parse(html)
        heading = next(heading for heading in page.sections if heading.startswith("Species missed"))
        assert sorted(map(int, page.table(heading).get("Species", []))) == missed.tolist()


def test_page_stays_small_for_50_000_parcels_and_says_what_it_leaves_out(result_of, record):
    random = np.random.default_rng(0)
    parcels, species = random.integers(50_000, size=200_000), np.arange(200_000) % 10_000
    names = [f"Genus species {index}" for index in range(10_000)]
    problem = Problem(Occurrences(range(50_000), names, parcels, species), max_parcels=2_000)
    plans = [random.choice(50_000, 2_000, replace=False) for _ in range(26)]
    outlines = Outlines({parcel: [SQUARE + divmod(parcel, 200)] for parcel in range(50_000)})

    html = selection_page(problem, result_of(problem, plans[0], alternatives=plans[1:]), record, outlines)

    assert len(html.encode()) < 300_000
    assert "the first 200 of 2,000 parcels" in html
