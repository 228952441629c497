"""Stages that are compact or keep rules, against all that each stage could have bought."""

import itertools
import math
import os
import re
from fractions import Fraction

import pytest

from hs_reserve_selection.hs_algorithm import InputError, Quota, priorities, purchase_stages
from hs_reserve_selection.hs_algorithm.solver.analysis.priorities import order_of_purchase
from hs_reserve_selection.hs_algorithm.solver.analysis.stages import rivals_of, schedule
from hs_reserve_selection.hs_algorithm.solver.problem.boundaries import Boundaries
from hs_reserve_selection.hs_algorithm.solver.problem.occurrences import Occurrences
from hs_reserve_selection.hs_algorithm.solver.problem.problem import Problem

SEEDS = range(8 * int(os.environ.get("BRUTE_FORCE_SEEDS", 6)))
CLOSE = 1e-7


def purchases(case, held, offered, money=math.inf):
    """Every reserve that the money can make of what is held."""
    free = sorted(set(offered) - held)
    subsets = (each for size in range(len(free) + 1) for each in itertools.combinations(free, size))
    return [held | set(each) for each in subsets if float(case.cost(each)) <= money * (1 + 1e-14) + 1e-14]


def assert_most_compact(case, reserve, held, reserves, loss):
    """Any of the best may have been the reference, which sets the land to keep and the tie."""
    allowance, best = case.options["allowance"], min(map(loss, reserves))
    most = float(best) + allowance * float(abs(loss(held) - best))
    assert reserve in reserves
    assert loss(reserve) <= most + CLOSE * (1 + most)
    within = [each for each in reserves if loss(each) == best or loss(each) <= most - CLOSE * (1 + most)]
    areas = case.options.get("areas", {}) if "costs" in case.options else {}
    kept = 0 if loss == case.cost else 0.99 * (1 - allowance) if "costs" in case.options else 1

    def has_land(each, reference):
        own, other = (sum(areas.get(p, 1) for p in parcels - held) for parcels in (each, reference))
        return own >= kept * other

    assert any(
        has_land(reserve, reference)
        and case.boundary(reserve)
        <= min(case.boundary(each) for each in within if has_land(each, reference))
        + 0.005 * case.boundary(reference, held)
        + CLOSE
        for reference in reserves
        if loss(reference) == best
    )


@pytest.mark.parametrize("is_plan", [True, False], ids=["a plan", "the landscape"])
@pytest.mark.parametrize("seed", SEEDS)
def test_each_stage_is_the_most_compact_that_its_money_and_the_allowance_give(random_case, seed, is_plan):
    case = random_case(f"compact stages{seed}", extras=["compact"])
    offered = case.available[seed % 3 :] if is_plan else case.available
    plain = order_of_purchase(case.problem, offered)
    price = plain.spent[plain.wanted(is_plan)]
    budgets = [0.29 * price, 0.37 * price]  # too little to finish, unless all is free

    order, _, stages = schedule(case.problem, offered if is_plan else None, budgets)

    assert sorted(order.parcels) == sorted(set(offered) - case.locked_in)
    held = set(case.locked_in)
    for stage, limit in zip(stages if price else (), itertools.accumulate(budgets)):
        reserve = held | set(order.parcels[stage.start : stage.end])
        money = limit - float(case.cost(held - case.locked_in))
        assert_most_compact(case, reserve, held, purchases(case, held, offered, money), case.shortfall)
        assert stage.selection.boundary == pytest.approx(float(case.boundary(reserve)), abs=1e-12)
        held = reserve


@pytest.mark.parametrize("seed", SEEDS)
def test_a_stage_that_can_finish_meets_the_targets_in_the_most_compact_way(random_case, seed):
    case = random_case(f"compact end{seed}", extras=["compact"])
    held, least = set(case.locked_in), case.shortfall(case.available)

    _, _, [stage] = schedule(case.problem, None, [1e15])

    reserves = [each for each in purchases(case, held, case.available) if case.shortfall(each) == least]
    assert_most_compact(case, set(stage.selection.parcels), held, reserves, case.cost)


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("seed", range(12))
def test_without_budgets_the_stages_finish_however_short_the_time(random_case, seed, time_limit):
    case = random_case(f"compact whole{seed}", extras=["compact"])
    plan = case.available[1:]

    for parcels, reached in (None, case.available), (plan, {*plan, *case.locked_in}):
        order, _, stages = schedule(case.problem, parcels, time_limit=time_limit)
        bought = {*case.locked_in, *order.parcels[: stages[-1].end if stages else 0]}
        assert case.shortfall(bought) == case.shortfall(reached)
        assert parcels is None or bought == reached
        assert all(stage.start < stage.end for stage in stages)
        assert (order.stopped_by == "time_limit") == (time_limit == 0)


def islands(allowance, **parcels):
    """Each parcel has so many species of its own, and a shore of this length."""
    records = [(name, f"{name}{index}") for name, (species, _) in parcels.items() for index in range(species)]
    shores = Boundaries.from_records([*parcels], [*parcels], [shore for _, shore in parcels.values()])
    occurrences = Occurrences.from_records(*zip(*records))
    return Problem(occurrences, objective="min_set", boundaries=shores, prefer="compact", allowance=allowance)


@pytest.mark.parametrize(("shore", "first"), [(99.99, "rich"), (99.0, "poor")])
def test_no_species_is_given_up_for_a_boundary_that_ties(shore, first):
    order, _, _ = schedule(islands(0.5, rich=(4, 100), poor=(3, shore)), None, [1])
    assert order.parcels[0] == first


def test_a_compact_stage_keeps_its_parcels_and_of_those_that_tie_gains_most():
    problem = islands(0.9, a=(9, 110), b=(6, 100.02), c=(3, 100.01), d=(2, 100))

    order, _, [stage] = schedule(problem, None, [2])

    assert order.parcels[: stage.end] == ["b", "c"]
    assert set(stage.plain.parcels) == {"a", "b"}
    [rival] = rivals_of(problem, [stage])
    assert (stage.mean_share, rival.mean_share) == pytest.approx((9 / 20, 15 / 20))


def keeps_ceilings(case, parcels):
    used = (
        (sum(Fraction(str(amounts.get(p, 0))) for p in parcels), most) for amounts, _, most in case.quotas
    )
    return case.keeps_patch_rules(parcels) and all(
        most is None or each <= Fraction(str(most)) for each, most in used
    )


@pytest.mark.parametrize("seed", range(len(SEEDS) // 2))
@pytest.mark.parametrize(
    "extras", [("quotas",), ("patches",), ("quotas", "patches", "compact")], ids="+".join
)
def test_every_stage_keeps_the_ceilings_and_patch_rules_and_the_last_the_floors(random_case, extras, seed):
    case = random_case(f"ruled stages{extras}{seed}", extras=extras)
    start, price = set(case.locked_in), float(case.cost(set(case.available) - case.locked_in))
    budgets = [0.21 * price, 0.23 * price, 0.27 * price] * (seed % 2)
    money = sum(budgets) if budgets else math.inf
    ends = [each for each in purchases(case, start, case.available, money) if keeps_ceilings(case, each)]
    ends = [each for each in ends if case.keeps_quotas(each)]

    try:
        stages = [set(each.parcels) for each in purchase_stages(case.problem, budgets=budgets)]
    except InputError as error:
        stage = re.match("(Stage .|The last stage) can't keep the rules", str(error))[1]
        assert stage == ("Stage 1" if ends else "Stage 3" if budgets else "The last stage")
        assert not ends or not keeps_ceilings(case, start)
        return

    assert all(keeps_ceilings(case, each) for each in stages)
    assert all(earlier <= later for earlier, later in zip([start, *stages], stages))
    for held, limit in zip(stages, itertools.accumulate(budgets)):
        assert case.cost(held - start) <= limit * (1 + CLOSE)
    last = [start, *stages][-1]
    assert last in ends
    if "compact" not in extras:
        assert case.shortfall(last) == pytest.approx(min(map(case.shortfall, ends)), abs=CLOSE)


def row_of_five(**options):
    """The ends hold three species and two, the parcels beside them one each, and the middle none."""
    records = [(parcel, f"{parcel}{n}") for parcel, count in zip("abde", (3, 1, 1, 2)) for n in range(count)]
    sides = Boundaries.from_records("abcd", "bcde", [1] * 4)
    return Problem(Occurrences.from_records(*zip(*records)), boundaries=sides, **options)


@pytest.mark.parametrize("rule", ["max_patches", "max_new_patches"])
def test_a_patch_that_one_stage_began_counts_in_the_next(rule):
    stages = purchase_stages(row_of_five(**{rule: 1}), budgets=[1, 1, 3])

    assert [set(each.parcels) for each in stages] == [{"a"}, {"a", "b"}, set("abcde")]
    assert priorities(row_of_five())[:2] == ["a", "e"]


def test_the_stage_that_can_not_link_the_reserves_is_named():
    with pytest.raises(InputError, match="Stage 1 can't keep the rules"):
        purchase_stages(row_of_five(max_patches=1, locked_in=["a", "d"]), budgets=[1, 5])


def test_a_plan_that_misses_a_floor_is_refused_by_its_name():
    problem = row_of_five(quotas=[Quota("east", {"d": 1, "e": 1}, at_least=1)])
    with pytest.raises(InputError, match=r"The last stage can't keep the rules.*east"):
        priorities(problem, ["a", "b"])


def test_the_order_in_python_is_compact_where_that_is_preferred():
    assert priorities(islands(0.5, rich=(4, 100), poor=(3, 50))) == ["poor", "rich"]
