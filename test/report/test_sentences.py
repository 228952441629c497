from dataclasses import replace

import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem, Result, evaluate, solve
from hs_reserve_selection.hs_algorithm.messages import alike, number, percent
from hs_reserve_selection.hs_algorithm.report import sentences
from hs_reserve_selection.hs_algorithm.report.sentences.plans import price_of_changes
from hs_reserve_selection.hs_algorithm.report.sentences.refusals import refusal_answer, refusal_certainty
from hs_reserve_selection.hs_algorithm.report.wording import Wording
from hs_reserve_selection.hs_algorithm.solver.analysis.assessment import Assessment
from hs_reserve_selection.hs_algorithm.solver.analysis.irreplaceability import Replacement

PROVEN = "No plan does better under the same limits and rules."
GAP = "Under the same limits and rules, no plan can be better by more than"
ALL = ["wood", "pond", "dune"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (100, "100"),
        (0.1 + 0.7, "0.8"),
        (0.001, "0.001"),
        (1 / 3e7, "0.00000003333"),
        (709.911, "709.91"),
        (1234567.891, "1,234,567.89"),
        (1e12, "1,000,000,000,000"),
    ],
)
def test_numbers_are_written_out(value, text):
    assert number(value) == text


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ([1, 2000], ["1", "2,000"]),
        ([5, 12.345, 338.99], ["5.0", "12.3", "339.0"]),
        ([0.0004, 0, 250.4, 1200.1], ["0.0004", "0", "250", "1,200"]),
        ([338.91, 338.99], ["338.9", "339.0"]),
    ],
)
def test_a_column_is_rounded_alike(values, texts):
    assert alike(values) == texts


def test_a_share_is_rounded_down_but_not_to_nothing():
    assert list(map(percent, [0, 0.00004, 0.3, 0.99999, 1])) == ["0%", "0.004%", "30%", "99.9%", "100%"]


@pytest.mark.parametrize(
    ("options", "parcels", "bound", "expected"),
    [
        ({"max_parcels": 1}, ["wood"], None, f"1 parcel covers 3 of 7 species. {PROVEN}"),
        ({"max_parcels": 2}, ["wood", "marsh"], 5.8, f"2 parcels cover 4 of 7 species. {GAP} 1 species."),
        (
            {"max_parcels": 2, "locked_out": ["dune"]},  # the lark is nowhere else
            ["wood", "marsh"],
            float("inf"),
            f"2 parcels cover 4 of 7 species. {GAP} 2 species.",
        ),
        (
            {"max_parcels": 1, "weights": {"lark": 2.5}},
            ["wood"],
            4,
            f"1 parcel covers 3 of 7 species. The score is 3 out of 8.5. {GAP} 1 in score.",
        ),
        (
            {"max_parcels": 2, "locked_in": ["heath"]},
            ["wood", "heath"],
            None,
            f"1 new parcel and the 1 locked in together cover 4 of 7 species. {PROVEN}",
        ),
        ({"objective": "min_set"}, ALL, None, f"3 parcels cover all 7 species. {PROVEN}"),
        ({"objective": "min_set"}, [*ALL, "heath"], 2.2, f"4 parcels cover all 7 species. {GAP} 1 parcel."),
    ],
)
def test_answer_without_costs(farms, result_of, options, parcels, bound, expected):
    problem = farms(**options)
    assert sentences.answer(problem, result_of(problem, parcels, bound)) == expected


@pytest.mark.parametrize(
    ("options", "parcels", "bound", "expected"),
    [
        ({"budget": 400}, ["marsh", "dune"], None, f"2 parcels costing 250 cover 4 of 7 species. {PROVEN}"),
        (
            {"budget": 1000, "locked_in": ["wood"]},
            ["wood"],
            None,
            f"With no new parcel, the 1 locked in covers 3 of 7 species. {PROVEN}",
        ),
        (
            {"objective": "min_set", "locked_in": ["wood"]},
            ALL,
            1300,  # 50.5 over the 300 that must be added is 16.83%
            f"2 new parcels costing 350 and the 1 locked in together cover all 7 species. "
            f"{GAP} 50.5 (16.9% of the new spending).",
        ),
        (
            {"objective": "min_set"},
            ALL,
            1350.499,  # not "costing 1,350 ... at least 1,350"
            f"3 parcels costing 1,350 cover all 7 species. {GAP} 0.001.",
        ),
        ({"budget": 5}, [], None, f"0 parcels cover 0 of 7 species. {PROVEN}"),
    ],
)
def test_answer_with_costs(farms, costs, result_of, options, parcels, bound, expected):
    problem = farms(costs=costs, **options)
    assert sentences.answer(problem, result_of(problem, parcels, bound)) == expected


@pytest.mark.parametrize(
    ("found", "asked", "proven", "expected"),
    [
        (0, 0, False, ""),
        (1, 1, False, "1 alternative was found."),
        (2, 5, False, "2 of the 5 alternatives asked for were found. More may exist."),
        (1, 5, True, "1 of the 5 alternatives asked for was found. No more exist with these settings."),
        (0, 5, False, "No alternative was found, though some may exist."),
        (0, 5, True, "No alternative exists with these settings."),
    ],
)
def test_no_more_alternatives_is_said_only_when_proven(farms, result_of, found, asked, proven, expected):
    problem = farms(max_parcels=1)
    others = [["pond"], ["dune"]][:found]
    result = result_of(problem, ["marsh"], alternatives=others, no_more_alternatives=proven)
    assert sentences.alternatives_found(result, asked, problem) == expected


def test_unused_parcels_are_explained(farms, costs, result_of):
    roomy, poor = farms(max_parcels=5), farms(max_parcels=5, costs=costs, budget=50)
    assert sentences.cautions(roomy, result_of(roomy, ALL)) == [
        "The selection uses 3 of the 5 parcels allowed. It already covers all that can be covered."
    ]
    assert sentences.cautions(poor, result_of(poor, ["dune"])) == [
        "The selection uses 1 of the 5 parcels allowed. "
        "No further parcel was found to improve it within the limits and rules."
    ]


def test_a_budget_that_buys_nothing_says_what_the_cheapest_parcel_costs():
    problem = Problem(Occurrences.from_matrix([[1], [1], [0]]), costs={0: 9, 1: 4, 2: 1}, budget=3)

    assert sentences.cautions(problem, solve(problem)) == [
        "The budget buys no parcel: the cheapest that holds anything costs 4."
    ]


def test_a_search_cut_short_is_not_promised_to_repeat(farms, result_of):
    problem = farms(max_parcels=1)
    (caution,) = sentences.cautions(problem, result_of(problem, ["pond"], 3, stopped_by="time_limit"))
    assert "time limit, so repeating it may give another result" in caution


def test_a_search_cut_short_does_not_claim_that_more_parcels_add_nothing(farms, result_of):
    problem = farms(max_parcels=3)
    result = result_of(problem, ["pond"], 7, stopped_by="time_limit")
    assert sentences.cautions(problem, result)[-1].endswith("3 parcels allowed. The search was cut short.")
    assert "does not rise" not in sentences.curve_answer(problem, [2, 3], [result, result], "parcels")


def test_few_targets_met_gives_shortfalls_and_points_to_the_minimum_set(farms, result_of):
    problem = farms(max_parcels=1, targets=100, target_unit="percent")
    (caution,) = sentences.cautions(problem, result_of(problem, ["wood"]))
    assert "toad (1 of 2), newt (0 of 2), crane (0 of 1)" in caution
    assert "Meet every target at the least cost" in caution


def test_curve_names_the_step_where_it_stops_rising(farms, result_of):
    problem = farms()
    results = [result_of(problem, ALL[:1]), result_of(problem, ALL[:2], 6), *[result_of(problem, ALL)] * 2]
    assert sentences.curve_answer(problem, [1, 2, 3, 4], results, "parcels") == (
        "Coverage rises from 3 species with 1 parcel, up to 7 species with 3 parcels. "
        "1 step of 4 is not proven the best. No step could gain more than 1 species."
    )
    assert sentences.curve_answer(problem, [2000, 3000], results[2:], "budget") == (
        "Coverage is 7 species with a budget of 2,000. It does not rise at later steps. "
        "Every step is proven the best possible."
    )


@pytest.mark.parametrize(
    ("rival", "bound", "expected"),
    [
        (
            "wood",
            None,
            "The best plan found reaches 3 species, a gain of 1 species. That is proven the best.",
        ),
        (
            "wood",
            5,
            "The best plan found reaches 3 species, a gain of 1 species. Another might gain up to 2 species "
            "on the best known.",
        ),
        ("dune", None, "No better plan was found. No better one exists under the same rules."),
        ("dune", 4, "No better plan was found. Another might gain up to 2 species on the best known."),
    ],
)
def test_evaluation_says_how_much_more_could_be_covered(farms, result_of, rival, bound, expected):
    problem = farms()
    assessment = Assessment(
        selection=evaluate(problem, ["pond"]),
        idle=(),
        same_count=result_of(problem, [rival], bound),
        same_cost=None,
    )
    assert (
        sentences.evaluation_answer(problem, assessment)
        == f"1 parcel covers 2 of 7 species. With as many parcels: {expected}"
    )


@pytest.mark.parametrize(("locked_in", "bound"), [([], 0), (["wood"], 1), ([], -float("inf"))])
def test_a_minimum_set_with_no_bound_yet_claims_none(farms, result_of, locked_in, bound):
    problem = farms(objective="min_set", locked_in=locked_in)
    assert sentences.certainty(problem, result_of(problem, ALL, bound, stopped_by="time_limit")) == (
        "This is the best plan found. The search found no useful bound on how much better one could be."
    )


@pytest.mark.parametrize(
    ("options", "used", "advice"),
    [
        ({"objective": "min_set"}, 0, "0.02, which lets an alternative be worse by 27 (2%)."),
        ({"objective": "min_set"}, 0.05, "0.1, which lets an alternative be worse by 135 (10%)."),
        # 2% of the 350.5 that are new is 0.52% of the 1,350.5.
        (
            {"objective": "min_set", "locked_in": ["wood"]},
            0,
            "0.006, which lets an alternative be worse by 8.1 (2.4% of the new spending).",
        ),
        (
            {"budget": 1400},
            0,
            "0.2, which lets an alternative be worse by 1.4 species.",
        ),  # one species of 7 is 0.14
    ],
)
def test_with_costs_and_no_alternative_a_tolerance_is_suggested(
    farms, costs, result_of, options, used, advice
):
    problem = farms(costs=costs, **options)
    assert sentences.alternatives_found(result_of(problem, ALL), 5, problem, used) == (
        f"No alternative was found, though some may exist. Try a tolerance (TOLERANCE) of {advice}"
    )


def test_the_log_takes_the_users_title_and_noun(farms, result_of):
    problem = farms(max_parcels=2)
    assert sentences.answer(
        problem, result_of(problem, ["wood", "marsh"], 5), Wording("Plan A", "habitats")
    ) == (f"Plan A: 2 parcels cover 4 of 7 habitats. {GAP} 1 habitat.")


@pytest.fixture
def row_of_farms(farms, costs):
    """The farms lie in a row, in the order of their costs' table, and each two share 1 km."""
    names = list(costs)
    row = Boundaries.from_records(names[:-1], names[1:], [1] * 4)
    return lambda **options: farms(costs=costs, boundaries=row, objective="min_set", **options)


def test_an_unproven_value_is_told_with_its_weighted_boundary(row_of_farms, result_of):
    problem = row_of_farms(boundary_weight=10)
    result = result_of(problem, ["wood", "pond", "dune"], bound=1376.6)  # 1,350.5, and 4 sides at 10
    assert sentences.certainty(problem, result) == f"{GAP} 13.9 in value."
    assert sentences.verdict(problem, result).label == "Within 1.1% of the best possible"


@pytest.mark.parametrize(
    ("bound", "least_boundary", "label"),
    [(1310, 4, "Within 3.1% of the best possible"), (1350, 3.9, "Within 2.6% of the most compact possible")],
)
def test_the_verdict_names_the_aim_whose_gap_it_quotes(row_of_farms, result_of, bound, least_boundary, label):
    problem = row_of_farms(prefer="compact")
    result = result_of(problem, ALL, bound)  # 1,350.5, and 4 sides
    result = replace(result, reference=result.best, preferred_bound=least_boundary)
    assert sentences.verdict(problem, result).label == label


def test_a_bound_that_leaves_nearly_everything_open_is_not_quoted(row_of_farms, result_of):
    for problem in row_of_farms(), row_of_farms(boundary_weight=10):
        assert "no useful bound on how much" in sentences.certainty(problem, result_of(problem, ALL, 20))
    problem = row_of_farms(prefer="compact")
    result = result_of(problem, ALL, 1337, reference=evaluate(problem, ALL), preferred_bound=0.01)
    assert sentences.certainty(problem, result).startswith("The search found no useful bound on what the")


def test_parcels_that_the_allowance_dropped_are_not_blamed_on_the_clock(farms, result_of):
    problem = farms(max_parcels=3, previous=["wood"], prefer="previous", allowance=0.6)
    result = result_of(problem, ["wood"], 7, reference=evaluate(problem, ALL), stopped_by="time_limit")
    assert sentences.cautions(problem, result)[-1].endswith(
        "1 of the 3 parcels allowed. The preference gave up 2 parcels."
    )


def test_a_weight_that_takes_nearly_every_parcel_gets_a_warning(result_of):
    row = Boundaries.from_records(range(19), range(1, 20), [1] * 19)
    birds = Occurrences.from_matrix([[1]] * 20)

    def warnings(target):
        problem = Problem(birds, objective="min_set", targets=target, boundaries=row, boundary_weight=50)
        return sentences.cautions(problem, result_of(problem, range(19)))

    assert "19 of the 20 available parcels are selected" in warnings(1)[0]
    assert not warnings(19)  # the target needs them


def test_a_weight_that_drowns_the_costs_gets_a_warning(row_of_farms, result_of):
    problem = row_of_farms(boundary_weight=1e6)
    (caution,) = sentences.cautions(problem, result_of(problem, ALL))
    assert "so large that little but the boundary counts: 3 of the 5" in caution


def test_a_preference_is_told_with_both_of_its_gaps(row_of_farms, result_of):
    problem = row_of_farms(prefer="compact", allowance=0.05)
    reference = evaluate(problem, ["wood", "pond", "dune"])
    chosen = ["wood", "pond", "heath", "dune"]  # 2 sides
    result = result_of(problem, chosen, bound=1337, reference=reference, preferred_bound=1.5)
    assert sentences.certainty(problem, result) == (
        "Its boundary is at most 33.4% over the least that the allowance permits. "
        "The allowance is measured from a plan that is within 13.5 (1.1%) of the best."
    )


def test_an_unproven_shortfall_is_bounded_in_points_of_the_average(farms):
    problem = farms(objective="min_shortfall", max_parcels=1)
    result = Result(evaluate(problem, ["wood"]), (), 3.3, False, 7, 2, 0.5, "stall")  # 4 of 7 are short
    assert sentences.certainty(problem, result) == (f"{GAP} 10 percentage points.")


@pytest.mark.parametrize(
    ("options", "ending"),
    [
        ({}, "The changes save 160."),
        ({"locked_in": ["heath"]}, "The changes save 200."),
        ({"costs": None}, ""),
    ],
)
def test_changes_are_priced_against_the_previous_plan(farms, costs, options, ending):
    problem = farms(**{"costs": costs, "previous": ["wood", "marsh"], **options})
    assert price_of_changes(problem, evaluate(problem, ["wood", "heath"])) == ending


def test_the_needed_parcels_and_the_greatest_loss_are_named_and_a_long_list_is_not(farms, costs):
    others = [Replacement(n, loss=float(n), least_loss=n - 9.5, proven=False) for n in range(1, 12)]
    found = [*others, Replacement("wood", needed=True), Replacement("park", locked=True)]
    assert refusal_certainty(farms(costs=costs, objective="min_set"), found) == (
        "Needed in every plan: parcel wood. Replacement found, at a loss: 11 parcels. The greatest loss "
        "found is for parcel 11. Extra cost without it: 1.5 to 11."
    )


def test_an_allowance_of_shortfall_is_told_in_points_of_the_average(farms):
    problem = farms(
        objective="min_shortfall", max_parcels=1, previous=["pond"], prefer="previous", allowance=0.5
    )
    result = Result(
        evaluate(problem, ["pond"]), (), 4, True, 7, 2, 0.5, "proof", reference=evaluate(problem, ["wood"])
    )
    assert sentences.trade_offs(problem, result, None, Wording()) == [  # 2 of 7 instead of 3
        "The allowance cut the changes from 2 to 0. The price is 14.3 percentage points."
    ]


def test_an_allowance_spent_on_a_hair_of_boundary_says_how_to_avoid_the_loss(farms):
    shores = Boundaries.from_records(["wood", "pond"], ["wood", "pond"], [100, 99.9999])
    problem = farms(max_parcels=1, boundaries=shores, prefer="compact", allowance=0.5)
    result = Result(
        evaluate(problem, ["pond"]), (), 3, True, 7, 2, 0.5, "proof", reference=evaluate(problem, ["wood"])
    )
    assert sentences.trade_offs(problem, result, None, Wording()) == [
        "The allowance cut the boundary by too little to show. An allowance of 0 avoids its price. "
        "The price is 1 species."
    ]


def test_a_parcel_that_the_worst_off_needs_is_not_just_called_replaceable(farms):
    problem = farms(objective="min_largest_shortfall", max_parcels=2)
    found = [Replacement("wood", loss=0.75, least_loss=0.5), Replacement("pond", loss=0, least_loss=0)]

    assert refusal_answer(found).endswith("For 1 parcel, the best replacement found brings a loss.")
    assert refusal_certainty(problem, found).endswith("worst-off without it: 50% to 75%.")
