"""Revising a plan step by step, against a listing of all selections and against a pencil."""

import random

import pytest

from hs_reserve_selection.hs_algorithm import Boundaries, Occurrences, Problem, evaluate
from hs_reserve_selection.hs_algorithm.solver.analysis.irreplaceability import Replacement
from hs_reserve_selection.hs_algorithm.solver.analysis.revision import reasons
from hs_reserve_selection.hs_algorithm.solver.analysis.revision.change import change
from hs_reserve_selection.hs_algorithm.solver.analysis.revision.follow import (
    follow,
    led_by,
    still_allowed,
    weight_for,
    with_alternatives,
)
from hs_reserve_selection.hs_algorithm.solver.analysis.revision.reasons import Reasons, best_without

MIXES = [(), ("shortfall",), ("weight",), ("patches",)]
HOMES = {"a": ["otter", "crane"], "b": ["otter", "crane"], "c": [], "d": ["moth"], "e": ["vole", "otter"]}


def strip(side=1, **keywords):
    """Five square parcels in a row."""
    records = [(parcel, species) for parcel, names in HOMES.items() for species in names]
    sides = Boundaries.from_records(list("abcd"), list("bcde"), [side] * 4)
    return Problem(Occurrences.from_records(*zip(*records)), boundaries=sides, **keywords)


def case_and_last_plan(random_case, extras, seed):
    case, rng = random_case(f"revision{extras}{seed}", extras=extras), random.Random(seed)
    return case, {parcel for parcel in case.parcels if rng.random() < 0.4}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("extras", MIXES, ids="+".join)
def test_the_plan_is_the_best_and_of_equals_the_nearest_to_the_last(random_case, extras, seed):
    case, last = case_and_last_plan(random_case, extras, seed)
    selections = case.selections()
    assert (still_allowed(case.problem, last) is not None) == (frozenset(last) in selections)
    if not selections:
        return
    optimum, seen = max(map(case.value, selections)), []
    equals = {each for each in selections if case.value(each) >= optimum - case.leeway(optimum)}

    result = follow(case.problem, [*last, "gone"], on_better=seen.append)

    assert result.proven_optimal
    assert frozenset(result.best.parcels) in equals
    assert len(set(result.best.parcels) ^ last) == min(len(each ^ last) for each in equals)
    for early in seen:
        assert case.allows(early.best.parcels)
        assert case.stated(early.bound) >= optimum - 1e-9 * (1 + abs(optimum))
    wider = with_alternatives(case.problem, result, alternatives=5)
    assert wider.best == result.best
    assert {frozenset(each.parcels) for each in wider.alternatives} <= equals - {
        frozenset(result.best.parcels)
    }
    assert all(still_allowed(case.problem, each) is not None for each in equals)


@pytest.mark.parametrize(("last", "other"), ["ab", "ba"])
def test_of_two_like_parcels_the_last_stays_and_the_other_is_the_alternative(last, other):
    problem = strip(max_parcels=1, locked_out=["e"])
    seen = []

    result = with_alternatives(problem, follow(problem, [last], on_better=seen.append), alternatives=5)

    assert seen[0].best.parcels == result.best.parcels == (last,)
    assert [each.parcels for each in result.alternatives] == [(other,)]


def test_only_an_equal_alternative_inherits_the_proof():
    problem = strip(max_parcels=1)
    result = follow(problem, ["a"])

    assert led_by(problem, result, evaluate(problem, ["b"])).proven_optimal
    assert not led_by(problem, result, evaluate(problem, ["d"])).proven_optimal


def test_a_step_names_the_parcels_and_the_species_that_came_and_went():
    problem = strip(costs=dict(zip("abcde", [1, 2, 3, 4, 8])))

    step = change(problem, evaluate(problem, ["a", "d"]), problem, evaluate(problem, ["d", "e"]))

    assert (step.came, step.left, step.gained, step.lost) == (["e"], ["a"], ["vole"], ["crane"])
    assert step.extra_cost == 7


def test_reasons_tell_species_from_links_and_from_the_limit():
    problem = strip(max_parcels=3, max_patches=1)
    of = Reasons(problem, problem.mask(["b", "c", "d"])).of
    a, b, c, e = map(of, problem.positions(["a", "b", "c", "e"]))

    def decided(reason):
        return {problem.species[position] for position in reason.decided}

    assert (b.is_selected, decided(b), b.breaks_rule, b.extra_boundary) == (
        True,
        {"otter", "crane"},
        False,
        0,
    )
    assert (decided(c), c.breaks_rule, c.extra_boundary) == (set(), True, 2)
    assert (a.is_selected, decided(a), a.extra_boundary) == (False, set(), -1)
    assert (decided(e), e.breaks_limit) == ({"vole"}, True)


@pytest.mark.parametrize(("other", "loss"), [(["b", "d"], 0), (["d", "e"], 0), (["c", "d"], 2)])
def test_a_known_plan_without_the_parcel_limits_its_loss_when_the_search_finds_none(monkeypatch, other, loss):
    problem, nothing = strip(max_parcels=2, max_patches=2), Replacement("a", least_loss=0.0, proven=False)
    plan = evaluate(problem, ["a", "d"])
    monkeypatch.setattr(reasons, "replacement", lambda *_, **__: nothing)

    assert best_without(problem, plan, "a", [plan], time_limit=1) == nothing
    found = best_without(
        problem, plan, "a", [plan, evaluate(problem, []), evaluate(problem, other)], time_limit=1
    )
    assert (found.loss, found.species_lost, found.proven) == (loss, loss, False)


def test_a_compactness_means_the_same_in_any_units():
    def weight(side, cost, compactness=0.5):
        return weight_for(strip(side, objective="min_set", costs=dict.fromkeys("abcde", cost)), compactness)

    assert weight(1000, 1) == pytest.approx(weight(1, 1) / 1000)
    assert weight(1, 1000) == pytest.approx(weight(1, 1) * 1000)
    assert 0 == weight(1, 1, 0) < weight(1, 1, 0.05) < weight(1, 1, 1)
