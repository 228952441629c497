"""Compact stages, against all that each stage could have bought."""

import itertools
import math
import os

import pytest

from hs_reserve_selection.hs_algorithm.solver.analysis.compact_order import compact_order
from hs_reserve_selection.hs_algorithm.solver.analysis.priorities import order_of_purchase

SEEDS = range(8 * int(os.environ.get("BRUTE_FORCE_SEEDS", 6)))
CLOSE = 1e-7


def purchases(case, held, offered, money=math.inf):
    """Every reserve that the money can make of what is held."""
    free = sorted(set(offered) - held)
    subsets = (each for size in range(len(free) + 1) for each in itertools.combinations(free, size))
    return [held | set(each) for each in subsets if float(case.cost(each)) <= money * (1 + 1e-14) + 1e-14]


def assert_most_compact(case, reserve, held, reserves, loss):
    best = min(map(loss, reserves))
    most = float(best) + case.options["allowance"] * float(abs(loss(held) - best))
    assert reserve in reserves
    assert loss(reserve) <= most + CLOSE * (1 + most)
    within = [each for each in reserves if loss(each) == best or loss(each) <= most - CLOSE * (1 + most)]
    assert case.boundary(reserve) <= min(map(case.boundary, within)) + CLOSE


@pytest.mark.parametrize("is_plan", [True, False], ids=["a plan", "the landscape"])
@pytest.mark.parametrize("seed", SEEDS)
def test_each_stage_is_the_most_compact_that_its_money_and_the_allowance_give(random_case, seed, is_plan):
    case = random_case(f"compact stages{seed}", extras=["compact"])
    offered = case.available[seed % 3 :] if is_plan else case.available
    plain = order_of_purchase(case.problem, offered)
    price = plain.spent[plain.wanted(is_plan)]
    budgets = [0.29 * price, 0.37 * price]  # too little to finish, unless all is free

    order, stages = compact_order(case.problem, offered if is_plan else None, budgets)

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

    _, [stage] = compact_order(case.problem, None, [1e15])

    reserves = [each for each in purchases(case, held, case.available) if case.shortfall(each) == least]
    assert_most_compact(case, set(stage.selection.parcels), held, reserves, case.cost)


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("seed", range(12))
def test_without_budgets_the_stages_finish_however_short_the_time(random_case, seed, time_limit):
    case = random_case(f"compact whole{seed}", extras=["compact"])
    plan = case.available[1:]

    for parcels, reached in (None, case.available), (plan, {*plan, *case.locked_in}):
        order, stages = compact_order(case.problem, parcels, time_limit=time_limit)
        bought = {*case.locked_in, *order.parcels[: stages[-1].end if stages else 0]}
        assert case.shortfall(bought) == case.shortfall(reached)
        assert parcels is None or bought == reached
        assert all(stage.start < stage.end for stage in stages)
        assert (order.stopped_by == "time_limit") == (time_limit == 0)
