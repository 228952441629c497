"""Futures, probabilities and trees, by pencil and against brute force."""

import math

import pytest

from benchmarks.brute_force import KINDS, UncertainCase
from hs_algorithm import InputError, Occurrences, Phylogeny, Problem, evaluate, solve
from hs_algorithm.solver.analysis.irreplaceability import irreplaceability


def records(text):
    """Each is parcel, species, amount and perhaps future."""
    rows = [[*row.split(), None][:4] for row in text.split(",")]
    parcels, species, amounts, futures = zip(*rows)
    return Occurrences.from_records(parcels, species, list(map(float, amounts)), futures)


# The owl moves uphill, and its range shrinks from 10 to 4.
MOVING = records("low owl 8 now, mid owl 2 now, mid owl 1 hot, top owl 3 hot, low elk 1")
HALF = {"targets": 50, "target_unit": "percent"}
CHANCES = records("a owl 0.5, b owl 0.5, c owl 0.6, a elk 0.4, b elk 0.4")
TREE = Phylogeny.from_newick("((barn_owl:1,hawk:1):4,elk:5,dodo:9):7;")
BIRDS = Occurrences.from_records("aabbc", ["barn owl", "hawk", "hawk", "elk", "elk"])


@pytest.mark.parametrize("kind", KINDS)
def test_no_claim_is_false(kind):
    for seed in range(10):
        UncertainCase(seed, kind).check()


@pytest.mark.parametrize("kind", KINDS)
def test_the_loss_without_each_parcel_is_that_of_brute_force(kind):
    cases = (UncertainCase(seed, kind) for seed in range(5))
    plain = [case for case in cases if case.aim == "max_cover" and "prefer" not in case.options]
    assert plain
    for case in plain:
        if not (values := case.values()):
            continue
        found = irreplaceability(case.problem(), time_limit=None)
        for each in (each for each in found.replacements if not each.locked):
            others = {plan: value for plan, value in values.items() if each.parcel not in plan}
            assert each.needed == (not others)
            if others:
                assert each.loss == pytest.approx(found.plan.value - max(others.values()), abs=1e-7)
                left = found.plan.species_covered - each.species_lost, found.plan.score - each.score_lost
                assert left in [(len(case.covered(plan)), pytest.approx(case.score(plan))) for plan in others]


def test_a_percent_is_of_each_futures_own_total():
    assert set(solve(Problem(MOVING, objective="min_set", **HALF)).best.parcels) == {"low", "top"}


def test_a_percent_of_the_baseline_is_lowered_to_what_a_future_has():
    problem = Problem(MOVING, objective="min_set", baseline="now", **HALF)
    assert set(solve(problem).best.parcels) == {"low", "mid", "top"}


def test_a_species_scores_only_when_it_is_covered_in_all_futures_and_lacks_their_mean():
    selection = evaluate(Problem(MOVING, weights={"owl": 3}, **HALF), ["low", "mid"])
    assert (selection.species_covered, selection.score) == (1, 1)
    assert selection.relative_shortfall == pytest.approx(3 * (0 + 0.5) / 2)


def test_a_species_that_vanishes_is_named_and_judged_in_the_other_futures():
    problem = Problem(records("a owl 1 now, a owl 0 hot, b elk 1 now, b elk 1 hot"), max_parcels=2)
    assert "owl (hot)" in problem.warnings[0]
    assert solve(problem).best.species_covered == 2


def test_chances_combine_as_if_parcels_were_independent():
    best = solve(Problem(CHANCES, max_parcels=2, probabilities=True)).best
    assert best.parcels == ("a", "b")
    assert best.score == pytest.approx(0.75 + 0.64)
    assert evaluate(Problem(CHANCES, probabilities=True), ["a"]).species_covered == 1


def test_a_confidence_out_of_reach_stops_a_minimum_set_or_leaves_the_species_out():
    asked = {"objective": "min_set", "probabilities": True, "confidence": 0.8}
    with pytest.raises(InputError, match=r"elk \(64%\)"):
        Problem(CHANCES, **asked)
    best = solve(Problem(CHANCES, lower_targets=True, **asked)).best
    assert (len(best.parcels), best.species_covered) == (2, 1)


def test_the_most_diversity_is_counted_up_to_the_root():
    best = solve(Problem(BIRDS, max_parcels=1, phylogeny=TREE)).best
    assert (best.parcels, best.score, best.species_covered) == (("b",), 1 + 4 + 5, 2)


def test_a_branch_is_expected_wherever_any_tip_under_it_is():
    problem = Problem(records("a barn_owl 0.5, a hawk 0.5"), probabilities=True, phylogeny=TREE)
    assert evaluate(problem, ["a"]).score == pytest.approx(0.5 + 0.5 + 4 * 0.75)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (
            lambda: Problem(records("a owl 80"), probabilities=True),
            "owl has 80 in parcel a.*divide .* by 100",
        ),
        (lambda: Problem(records("a owl 0.1, a owl 0.2"), probabilities=True), "more than one record"),
        (lambda: Problem(CHANCES, probabilities=True, confidence=95), "0.95 for 95%"),
        (lambda: Problem(CHANCES, probabilities=True, confidence=math.nan), "0.95 for 95%"),
        (lambda: Problem(CHANCES, confidence=0.9), "needs probabilities"),
        (lambda: Problem(CHANCES, baseline="now"), "needs futures"),
        (lambda: Problem(MOVING, baseline="1990"), "Use one of: now, hot"),
        (lambda: records("a owl 1 hot, b owl 1"), "with a future and records with none: owl"),
        (lambda: Problem(CHANCES, phylogeny=TREE), "not tips of the tree: owl"),
        (lambda: solve(Problem(CHANCES, 1, probabilities=True), "exact"), "the most expected species"),
        (lambda: solve(Problem(MOVING, 1), "exact"), "in all futures"),
    ],
)
def test_a_fault_is_named(make, message):
    with pytest.raises(InputError, match=message):
        make()
